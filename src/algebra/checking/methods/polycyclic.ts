import type { Proof } from '../../deciding/answers.ts';
import { formatWord } from '../../notation/format.ts';
import { nameCommutators } from '../../polycyclic/nameCommutators.ts';
import { freshNames, groupOf } from '../../presentations/presentation.ts';
import { separateLongRelators } from '../../presentations/reduceByOrders.ts';
import { inverse, syllable, type Word } from '../../words/word.ts';
import { type Code, gap } from '../gap.ts';
import { restated } from '../links/sameRelations.ts';
import type { Checker, Group, Script, Words } from '../script.ts';
import { COLLECTION } from './collection.ts';

/**
 * From the order of the generators in the evidence, GAP makes the relations consistent again, with a collector of its
 * own.
 */
export const polycyclic: Checker = {
  methods: ['polycyclic presentation'],

  order(script, group, order, proof) {
    script.must(
      gap`${order} = SizeOfSum(${tableOf(script, group, proof)}.orders)`,
      'that is the product of the relative orders',
    );
  },

  equal(script, group, pair, proof) {
    script.must(gap`not Differ(${formsOf(tableOf(script, group, proof), pair)})`, 'the words have one normal form');
  },

  unequal(script, group, pair, proof) {
    script.must(gap`Differ(${formsOf(tableOf(script, group, proof), pair)})`, 'the words have different normal forms');
  },

  elementOrder(script, group, word, order, proof) {
    const table = tableOf(script, group, proof);
    script.must(gap`${order} = PcOrder(${table}, ${formsOf(table, word)}[1])`, 'the element has that order');
  },

  outside(script, group, words, proof) {
    const table = tableOf(script, group, proof);
    const pairs = script.define('pairs', gap`List(${formsOf(table, words)}, u -> [u, ${table}.one])`);
    script.must(
      gap`PcSift(${table}, PcEchelon(${table}, ${pairs}{[2 .. Length(${pairs})]}).rows, ${pairs}[1])[1] <> ${table}.one`,
      "the word does not sift through the subgroup's echelon form",
    );
  },

  facts(script, group, facts, proof) {
    tableOf(script, group, proof);
    script.comment('A group with a polycyclic presentation is solvable.');
    facts.confirm({ isSolvable: true });
  },

  routines: COLLECTION,
};

const formsOf = (table: Code, words: Words) => gap`PcValues(${table}, ${words})`;

function tableOf(script: Script, given: Group, { evidence }: Proof): Code {
  const series = evidence.series as string[];
  const { generators } = given.value;
  script.needSyllables(given);
  const { group, words } =
    series.length > generators.length
      ? withCommutators(script, given)
      : { group: given, words: generators.map((_, g): Word => syllable(g)) };
  const letters = new Map(
    words.flatMap((word, g) => [
      [formatWord(inverse(word), generators), -g - 1],
      [formatWord(word, generators), g + 1],
    ]),
  );
  const { short, long } = separateLongRelators(
    groupOf(group.value).relators,
    words.length,
    Number.POSITIVE_INFINITY,
    script.budget,
  );
  const reduced = restated(script, group, [...short, ...long]);
  const order = script.define(
    'series',
    series.map((text) => letters.get(text) ?? 0),
  );
  return script.define('table', gap`PcTable(${reduced}, ${order})`);
}

/** The same group, with a further generator for each commutator that the relators treat as one. */
function withCommutators(script: Script, given: Group): { group: Group; words: Word[] } {
  const { generators, relators } = groupOf(given.value);
  const named = nameCommutators(generators.length, relators, script.budget);
  const count = named.definitions.length;
  const names = [...generators, ...freshNames('c', count, generators)];
  script.comment('Some commutators become generators.');
  const definitions = script.words(named.definitions, undefined, 'definitions');
  const rest = script.words(named.relators.slice(count), undefined, 'relators');
  const code = script.define('G', gap`WithDefinitions(${given}, ${names}, ${definitions}, ${rest})`);
  return {
    group: { value: { structure: 'GROUP', generators: names, relators: named.relators }, code },
    words: named.words,
  };
}
