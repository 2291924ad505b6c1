import { proofInLatex } from '../../algebra/checking/proofInLatex.ts';
import type { ProofData } from '../output/proofData.ts';
import type { View } from './view.ts';

export const latexOfProof: View<ProofData, unknown> = ({ claim, ...proof }, _, budget) =>
  claim ? proofInLatex(claim, proof, budget) : null;
