import { type Check, writeCheck } from '../../algebra/checking/writeCheck.ts';
import type { ProofData } from '../output/proofData.ts';
import type { View } from './view.ts';

export const checkOfProof: View<ProofData, unknown> = ({ claim, ...proof }, _, budget): Check => {
  if (claim === undefined) return { whyNoGapCheck: 'This result was stored without its claim. Compute it again.' };
  if (claim === null) return { whyNoGapCheck: 'The input is too long to be stored with its proof.' };
  return writeCheck(claim, proof, budget);
};
