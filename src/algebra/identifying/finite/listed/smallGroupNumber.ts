import type { Budget } from '../../../budget.ts';
import type { Steps } from '../../../turns/steps.ts';
import { canonicalForm } from './canonicalForm.ts';
import { colourElements } from './colourElements.ts';
import type { ListedGroup } from './listedGroup.ts';
import { SMALL_GROUPS } from './smallGroupsTable.ts';
import { ENTRY_LENGTH, tableEntry } from './tableEntry.ts';

export const MAX_SMALL_ORDER = SMALL_GROUPS.length;

/**
 * The number in the Small Groups library of a group of order at most `MAX_SMALL_ORDER`, and the entry that shows it.
 * The library has every group, an entry is an invariant, and the table's maker has checked that no two are the same.
 */
export function* smallGroupNumber(group: ListedGroup, budget: Budget): Steps<{ number: number; entry: string }> {
  const entries = SMALL_GROUPS[group.order - 1];
  const find = (hash: number) => {
    const entry = tableEntry(hash);
    let at = entries.indexOf(entry);
    while (at > 0 && at % ENTRY_LENGTH !== 0) at = entries.indexOf(entry, at + 1);
    return at < 0 ? undefined : { number: at / ENTRY_LENGTH + 1, entry };
  };
  const colouring = yield* colourElements(group, budget);
  const found = find(colouring.fingerprint) ?? find((yield* canonicalForm(group, colouring, budget)).hash);
  if (!found) throw new Error(`The table of Small Groups lacks a group of order ${group.order}.`);
  return found;
}
