/**
 * The relations of the next class: each right side followed by its tail, in the generators that the unsolved columns
 * become. The solutions and the tails' rows must be up to date.
 */
import { stack } from './collector';
import {
  BLOCK_LENGTH,
  bitsOfPlace,
  columnOf,
  countEntries,
  entriesOf,
  entryAt,
  firstPlace,
  orderOf,
  solutionOf,
} from './echelon';
import { spend } from './host';
import { Ints, NONE } from './ints';
import { columns, tailRows } from './ledger';
import { END, letterOf, rightSide } from './presentation';

/** The number of letters and ENDs that `rewriteRelations` will give for these relations. */
export function rewrittenLength(start: i32, end: i32): i32 {
  let total = 0;
  for (let relation = start; relation < end; relation++) {
    let length = isSurvivor(relation) ? 1 : countEntries(tailOf(relation));
    for (let word = rightSide(relation); word[0] !== END; word = word.from(1)) length++;
    total += length + i32(length > 0);
    spend(4 + (length >> 1));
  }
  return total;
}

/**
 * `survivors` gives the generator that each unsolved column becomes. First comes the number of letters and ENDs, then for
 * each relation one more than the place of its word, or 0 for an empty one, and then those letters. Like the next
 * function's, the answer lasts until the kernel is next called.
 */
export function rewriteRelations(start: i32, end: i32, survivors: Ints): Ints {
  const header = 1 + end - start;
  for (let k = 0; k < header; k++) stack.push(0);
  for (let relation = start; relation < end; relation++) {
    const bottom = stack.size;
    for (let word = rightSide(relation); word[0] !== END; word = word.from(1)) stack.push(word[0]);
    if (isSurvivor(relation)) stack.push(letterOf(survivors[columns[relation] - 1], 1));
    else pushRow(tailOf(relation), survivors);
    spend(4 + stack.size - bottom);
    if (stack.size === bottom) continue;
    stack.push(END);
    stack.items[1 + relation - start] = 1 + bottom - header;
  }
  stack.items[0] = stack.size - header;
  stack.size = 0;
  return stack.items;
}

/** The power of a survivor to its relative order, as a word. */
export function powerOfSurvivor(column: i32, survivors: Ints): Ints {
  pushRow(solutionOf(column), survivors);
  stack.push(END);
  stack.size = 0;
  return stack.items;
}

function isSurvivor(relation: i32): bool {
  return columns[relation] > 0 && orderOf(columns[relation] - 1) > 1;
}

function tailOf(relation: i32): Ints {
  return columns[relation] > 0 ? solutionOf(columns[relation] - 1) : tailRows.items.link(relation);
}

function pushRow(row: Ints, survivors: Ints): void {
  for (let block = row; row !== NONE && block[0] >= 0; block = block.from(BLOCK_LENGTH)) {
    stack.makeRoom(64);
    const items = stack.items;
    const generators = survivors.from(columnOf(block[0], 0));
    let length = stack.size;
    for (let entries = entriesOf(block); entries !== 0; ) {
      const place = firstPlace(entries);
      items[length++] = letterOf(generators[place], entryAt(entries, place));
      entries &= ~bitsOfPlace(place);
    }
    stack.size = length;
  }
}
