// Writes the table of Small Groups, and checks that it tells all the groups of each order apart. After a build:
//
//     gap -q scripts/listSmallGroups.g | node scripts/tabulateSmallGroups.js
import { readFileSync, writeFileSync } from 'node:fs';
import { unlimited } from '../dist/bench/peers/spellOut.js';
import { canonicalForm } from '../dist/src/algebra/identifying/finite/listed/canonicalForm.js';
import { colourElements } from '../dist/src/algebra/identifying/finite/listed/colourElements.js';
import { ListedGroup } from '../dist/src/algebra/identifying/finite/listed/listedGroup.js';
import { tableEntry } from '../dist/src/algebra/identifying/finite/listed/tableEntry.js';
import { finish } from '../dist/src/algebra/turns/steps.js';
import { regularAction } from './regularAction.js';

const TABLE = new URL('../src/algebra/identifying/finite/listed/smallGroupsTable.ts', import.meta.url);
const HEAD = `// Written by scripts/tabulateSmallGroups.js from the Small Groups library of Besche, Eick and O'Brien.

/**
 * A line for each order from 1 on, with an entry for each group in the library's numbering: the hash of its colours,
 * or that of its canonical form where another group's colours have the same hash.
 */
export const SMALL_GROUPS: readonly string[] = [
`;

const budget = unlimited();
const byOrder = [];
for (const line of readFileSync(0, 'utf8').trim().split('\n')) {
  const data = JSON.parse(line);
  const [order, number] = data;
  byOrder[order - 1] ??= [];
  if (byOrder[order - 1].push(data) !== number) throw new Error(`The group ${order}, ${number} is out of turn.`);
}
const lines = Array.from(byOrder, (groups) => `  '${entriesOf(groups).join('')}',\n`);
writeFileSync(TABLE, `${HEAD}${lines.join('')}];\n`);

function entriesOf(groups) {
  const listed = (data) => finish(ListedGroup.of(regularAction(data), budget));
  const coloured = (group) => finish(colourElements(group, budget));
  const formOf = (group) => finish(canonicalForm(group, coloured(group), budget));
  const fingerprints = groups.map((data) => tableEntry(coloured(listed(data)).fingerprint));
  const seen = new Set();
  const shared = new Set(fingerprints.filter((entry) => seen.size === seen.add(entry).size));
  const entries = fingerprints.map((entry, i) =>
    shared.has(entry) ? tableEntry(formOf(listed(groups[i])).hash) : entry,
  );
  // A shared fingerprint must be nobody's entry, so that looking it up fails.
  if (new Set([...entries, ...shared]).size !== groups.length + shared.size)
    throw new Error(`The entries do not tell the groups of order ${groups[0][0]} apart.`);
  const tied = fingerprints.filter((entry) => shared.has(entry)).length;
  if (tied > 0) console.log(`Order ${groups[0][0]}: ${tied} of ${groups.length} groups need their canonical form.`);
  return entries;
}
