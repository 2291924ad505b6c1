/**
 * Collection and linear algebra for relative orders up to 127, in AssemblyScript. An instance of the module works in one
 * presentation or its cover; src/algebra/nilpotent/modularKernel.ts is its only caller.
 */
import { setRelationCount } from './collector';
import { setColumnCount } from './echelon';
import { Ints } from './ints';
import { setRelations } from './ledger';

export {
  beginProduct,
  finishProduct,
  freeWords,
  leftQuotient,
  multiplyProduct,
  newWord,
  powerIncrement,
} from './arithmetic';
export { orderOf } from './echelon';
export { setPrecision, setPresentation } from './presentation';
export {
  impose,
  powerOfSurvivor,
  resolveLeftPower,
  resolveRightPower,
  resolveTriple,
  rewriteRelations,
  tailRowCount,
  updateSolutions,
  updateTailRows,
} from './tails';

export function zeros(length: i32): Ints {
  return Ints.zeros(length);
}

/** To be called after `setPresentation`. */
export function setTails(relationCount: i32, columns: Ints, columnCount: i32, firstCandidate: i32): void {
  setRelationCount(relationCount);
  setRelations(relationCount, columns);
  setColumnCount(columnCount, firstCandidate);
}
