/**
 * The 56 non-abelian simple groups of order below a million (Hall, "A search for simple groups of order less than one
 * million"), each in a transitive action of its least degree.
 */

import type { Budget } from '../budget.ts';
import { CosetTable, permutationsOf } from '../cosets/cosetTable.ts';
import { enumerateOverSubgroup } from '../cosets/enumerateOverSubgroup.ts';
import { ScanPlan } from '../cosets/scanPlan.ts';
import { FiniteField } from '../integers/finiteField.ts';
import { alphabetOf } from '../notation/alphabet.ts';
import { parsePermutations } from '../notation/parsePermutations.ts';
import { parseWord } from '../notation/parseWord.ts';
import type { Permutation } from '../permutations/permutation.ts';
import { StabilizerChain } from '../permutations/stabilizerChain.ts';
import type { Steps } from '../turns/steps.ts';
import { reduce } from '../words/reduce.ts';
import { ATLAS } from './atlas.ts';
import { linearGroup, suzukiGroup, symplecticGroup, unitaryGroup } from './geometries.ts';
import { ProjectiveLineGroup, projectiveLineOrder } from './projectiveLineGroup.ts';

export interface SimpleGroup {
  readonly name: string;
  readonly order: number;
  readonly degree: number;
  /** The q of a group PSL(2,q) whose action is that on the projective line. */
  readonly fieldSize?: number;
  /** Perhaps far more than are needed, and between them the pauses of `Steps`. */
  generators(budget: Budget): Iterable<Permutation | number | undefined>;
}

export const MAX_SIMPLE_ORDER = 999_999;

/** By increasing order, with A8 before PSL(3,4). */
export function simpleGroups(maxOrder: number): SimpleGroup[] {
  return [...OTHERS, ...FIELD_SIZES.map(onProjectiveLine)]
    .filter(({ order }) => order <= maxOrder)
    .sort((a, b) => a.order - b.order);
}

/** Takes generators until they give the whole order. */
export function* buildSimpleGroup(
  group: SimpleGroup,
  budget: Budget,
): Steps<{ generators: Permutation[]; chain: StabilizerChain }> {
  const chain = new StabilizerChain([], budget);
  const generators: Permutation[] = [];
  for (const generator of group.generators(budget)) {
    if (typeof generator !== 'object') {
      yield generator;
      continue;
    }
    budget.spend(200 * group.degree);
    if (budget.isTurnOver) yield;
    if (chain.add(generator)) generators.push(generator);
    if (chain.order === group.order) return { generators, chain };
  }
  throw new Error(`The generators of ${group.name} give the order ${chain.order}.`);
}

/** For q = 5, 7, 9 and 11 there is an action of smaller degree (Galois), and PSL(2,4) is PSL(2,5). */
const FIELD_SIZES = [
  8, 13, 16, 17, 19, 23, 25, 27, 29, 31, 32, 37, 41, 43, 47, 49, 53, 59, 61, 64, 67, 71, 73, 79, 81, 83, 89, 97, 101,
  103, 107, 109, 113, 121, 125,
];

const M11 = ['(1,2,3,4,5,6,7,8,9,10,11)', '(3,7,11,8)(4,10,5,6)'];

/** The presentations, and the permutations of PSL(2,11), are those of Wilson and others, "ATLAS of Finite Group Representations". */
const OTHERS: readonly SimpleGroup[] = [
  named('A5', 60, 5, inCycles('(1,2,3)', '(1,2,3,4,5)')),
  named('PSL(2,7)', 168, 7, () => linearGroup(2)),
  named('A6', 360, 6, inCycles('(1,2,3)', '(2,3,4,5,6)')),
  named('PSL(2,11)', 660, 11, inCycles('(2,10)(3,4)(5,9)(6,7)', '(1,2,11)(3,5,10)(6,8,9)')),
  named('A7', 2520, 7, inCycles('(1,2,3)', '(1,2,3,4,5,6,7)')),
  named('PSL(3,3)', 5616, 13, () => linearGroup(3)),
  named('PSU(3,3)', 6048, 28, () => unitaryGroup(3)),
  named('M11', 7920, 11, inCycles(...M11)),
  named('A8', 20_160, 8, inCycles('(1,2,3)', '(2,3,4,5,6,7,8)')),
  named('PSL(3,4)', 20_160, 21, () => linearGroup(4)),
  named('PSU(4,2)', 25_920, 27, fromAtlas('PSU(4,2)', ['b', '(a*b)^2*a*b^-1*a'])),
  named('Sz(8)', 29_120, 65, suzukiGroup),
  named('PSU(3,4)', 62_400, 65, () => unitaryGroup(4)),
  named('M12', 95_040, 12, inCycles(...M11, '(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)')),
  named(
    'PSU(3,5)',
    126_000,
    50,
    onCosets(['a', 'b*a*b^-1*a^-1*b'], 'a^3', 'b^5', '(a*b)^7', '(a*b^-1)^7', 'a*b*a^-1*b^2*a*b*a^-1*b*a*b^2*a^-1*b'),
  ),
  named('J1', 175_560, 266, fromAtlas('J1', ['b', '(a*b)^2*a*b^-1*(a*b^-1*a*b)^3*a'])),
  named('A9', 181_440, 9, inCycles('(1,2,3)', '(1,2,3,4,5,6,7,8,9)')),
  named('PSL(3,5)', 372_000, 31, () => linearGroup(5)),
  named(
    'M22',
    443_520,
    22,
    inCycles(
      '(1,2,3,4,5,6,7,8,9,10,11)(12,13,14,15,16,17,18,19,20,21,22)',
      '(1,4,5,9,3)(2,8,10,7,6)(12,15,16,20,14)(13,19,21,18,17)',
      '(1,21)(2,10,8,6)(3,13,4,17)(5,19,9,18)(11,22)(12,14,16,20)',
    ),
  ),
  named('J2', 604_800, 100, fromAtlas('J2', ['b', '(a*b)^2*a*b^-1*a*b*a'])),
  named('PSp(4,4)', 979_200, 85, () => symplecticGroup(4)),
];

function named(name: string, order: number, degree: number, generators: SimpleGroup['generators']): SimpleGroup {
  return { name, order, degree, generators };
}

function onProjectiveLine(q: number): SimpleGroup {
  const generators = () => new ProjectiveLineGroup(new FiniteField(q)).generators();
  return { ...named(`PSL(2,${q})`, projectiveLineOrder(q), q + 1, generators), fieldSize: q };
}

function inCycles(...texts: string[]): SimpleGroup['generators'] {
  return (budget) => parsePermutations(texts, 'generators', budget);
}

function fromAtlas(name: string, subgroup: readonly string[]): SimpleGroup['generators'] {
  return onCosets(subgroup, ...ATLAS[name].relators);
}

/** The action of a group on a and b on the cosets of a largest proper subgroup. */
function onCosets(subgroup: readonly string[], ...relators: string[]): SimpleGroup['generators'] {
  return function* (budget) {
    const read = (text: string) => parseWord(text, alphabetOf('GROUP', ['a', 'b']), 'presentation', budget);
    const words = subgroup.map((text) => reduce(read(text), budget));
    const { action } = yield* enumerateOverSubgroup(new ScanPlan(2, relators.map(read), words, budget), budget);
    yield* permutationsOf(new CosetTable(action, budget));
  };
}
