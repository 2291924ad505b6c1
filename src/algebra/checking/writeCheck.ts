import type { Budget } from '../budget.ts';
import type { Proof } from '../deciding/answers.ts';
import { RelatorError } from '../errors.ts';
import { CHECKERS, SHARED_ROUTINES } from './checkers.ts';
import { type Claim, checkClaim } from './claims.ts';
import { NoCheck, Script } from './script.ts';

export type Check = { readonly gapCheck: string } | { readonly whyNoGapCheck: string };

/** Some ten seconds. Writing a check may have to find the steps that a proof only says there are. */
const MAX_WORK = 1_500_000_000;
const MAX_CHARACTERS = 20_000_000;

/** GAP statements that print `true` only if the claim holds, or the reason why there are none. */
export function writeCheck(claim: Claim, proof: Proof, budget: Budget): Check {
  const script = new Script(CHECKERS, budget);
  try {
    const gapCheck = budget.attempt(MAX_WORK, () => {
      checkClaim(script, claim, proof);
      return script.finish(SHARED_ROUTINES);
    });
    if (!gapCheck) return { whyNoGapCheck: 'The steps that GAP would replay were not found within the limit on work.' };
    return gapCheck.length <= MAX_CHARACTERS ? { gapCheck } : { whyNoGapCheck: 'It would be longer than 20 MB.' };
  } catch (error) {
    if (error instanceof NoCheck) return { whyNoGapCheck: error.message };
    if (error instanceof RelatorError && (error.code === 'LIMIT_REACHED' || error.code === 'INPUT_TOO_LARGE'))
      return { whyNoGapCheck: `The check could not be written. ${error.message}` };
    throw error;
  }
}
