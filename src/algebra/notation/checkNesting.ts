import { counted } from '../errors.ts';
import type { Scanner, Span } from './scanner.ts';

/** Words are evaluated by recursion, and the stack holds this many levels with room to spare. */
const MAX_NESTING = 1000;

export function checkNesting(scanner: Scanner, nesting: number, at: Span): number {
  if (nesting <= MAX_NESTING) return nesting;
  const cause = `Brackets are nested deeper than the limit of ${counted(MAX_NESTING, 'level')}.`;
  throw scanner.error(cause, at, 'INPUT_TOO_LARGE');
}
