/**
 * Collection and linear algebra for relative orders up to 127, in AssemblyScript. An instance of the module works in one
 * presentation or its cover at a time; src/algebra/nilpotent/kernelInstance.ts declares it to its callers.
 */
import { openWords } from './arithmetic';
import { openCollector } from './collector';
import { openEchelon } from './echelon';
import { openExponents } from './exponents';
import { Ints } from './ints';
import { openLedger } from './ledger';

export {
  beginProduct,
  finishProduct,
  freeWords,
  leftQuotient,
  multiplyProduct,
  newWord,
  powerIncrement,
} from './arithmetic';
export { orderOf, updateSolutions } from './echelon';
export { freeAll } from './heap';
export { report } from './host';
export { powerOfSurvivor, rewriteRelations, rewrittenLength } from './nextClass';
export { setPrecision, setPresentation } from './presentation';
export { impose, resolveLeftPower, resolveRightPower, resolveTriple, tailRowCount, updateTailRows } from './tails';

export function reserve(length: i32): Ints {
  // The number of bytes would wrap around.
  if (length >= 1 << 30) abort();
  return Ints.reserve(length);
}

/** To be called after `freeAll` and `setPresentation`. */
export function setTails(relationCount: i32, columns: Ints, columnCount: i32, firstCandidate: i32): void {
  openWords();
  openExponents();
  openCollector(relationCount);
  openLedger(relationCount, columns);
  openEchelon(columnCount, firstCandidate);
}
