import { subsets } from '../../../collections/selections.ts';
import { type CoxeterComponent, classifyCoxeter } from '../../../combinatorial/classifyCoxeter.ts';
import { type CoxeterMatrix, coxeterMatrix } from '../../../combinatorial/coxeterMatrix.ts';
import { abelianizationOf } from '../../../deciding/facts/abelianizationOf.ts';
import type { Integer } from '../../../integers/integer.ts';
import { freshNames } from '../../../presentations/presentation.ts';
import { runWithin, type Steps, unpaused } from '../../../turns/steps.ts';
import { wordOfLetters } from '../../../words/letters.ts';
import { power, product, syllable, type Word } from '../../../words/word.ts';
import { shadowsOf } from '../../comparing/shadow.ts';
import { type Family, type Guess, groupWith } from '../family.ts';
import { torsionOf } from '../torsionOf.ts';

const MAX_INVOLUTIONS = 40;
const GUESSES_FOR_EACH_RANK = 3;

export const coxeter: Family = {
  name: 'Coxeter groups',

  evident({ generators, relators }, budget) {
    const matrix = coxeterMatrix(generators.length, relators, budget);
    return matrix && coxeterGroup(matrix, (s) => syllable(s));
  },

  /**
   * Tries sets of short involutions that seem to generate. The group is a quotient of the Coxeter group of each, so the
   * likeliest are those with the widest angles.
   */
  *suggested(study, work) {
    const { presentation, budget } = study;
    const { rank, torsion } = yield* study.know(abelianizationOf);
    if (rank > 0 || torsion.at(-1) !== 2) return [];
    const found = yield* torsionOf(study, work);
    const involutions = found.involutions.slice(0, MAX_INVOLUTIONS);
    const labels: number[][] = [];
    // Unfinished rules may see the order of s·t and miss that of t·s, and the diagram must have one label for both.
    for (const [i, s] of involutions.entries()) {
      const row = () => involutions.map((t, j) => (j < i ? labels[j][i] : found.orderOf([...s, ...t])));
      labels.push(yield* unpaused(row, budget));
    }
    const [shadow] = yield* shadowsOf([study], work);
    const images = involutions.map((word) => shadow.imageOf(word));

    const best = new Map<string, { set: number[]; angles: number }>();
    function* consider(set: number[]): Steps<void> {
      budget.spend(50 * set.length ** 2);
      if (budget.isTurnOver) yield;
      const all = set.flatMap((s, i) => set.slice(0, i).map((t) => labels[s][t]));
      const key = all.toSorted().join();
      if (all.includes(1) || best.has(key) || oddComponents(set, labels) !== torsion.length) return;
      if (shadow.mayGenerate(set.map((s) => images[s])))
        best.set(key, { set, angles: all.reduce((sum, label) => sum + (label && 1 / label), 0) });
    }
    const least = Math.max(3, torsion.length);
    const sizes = Array.from({ length: Math.max(presentation.generators.length + 3 - least, 0) }, (_, i) => least + i);
    const guesses: Guess[] = [];
    for (const size of sizes.slice(-4)) {
      function* search(): Steps<void> {
        for (const set of subsets(involutions.length, size)) yield* consider(set);
      }
      best.clear();
      yield* runWithin(search(), work, budget);
      for (const { set } of [...best.values()].sort((a, b) => b.angles - a.angles).slice(0, GUESSES_FOR_EACH_RANK)) {
        const row = (s: number) =>
          set.flatMap((t, j) => (s === t || labels[s][t] === 2 ? [] : [[j, labels[s][t]] as const]));
        const guess = coxeterGroup(
          set.map((s) => new Map(row(s))),
          (i) => wordOfLetters(involutions[set[i]]),
        );
        if (guess) guesses.push(guess);
      }
    }
    return guesses;
  },
};

/** The rank of the abelianisation: reflections that an odd label joins are conjugate. */
function oddComponents(set: readonly number[], labels: readonly number[][]): number {
  const left = new Set(set);
  let count = 0;
  for (const start of left) {
    count++;
    const reached = [start];
    for (const s of reached) for (const t of left) if (labels[s][t] % 2 === 1 && left.delete(t)) reached.push(t);
    left.delete(start);
  }
  return count;
}

/** Undefined where it is finite, or a free product, which has a better name. */
function coxeterGroup(matrix: CoxeterMatrix, generatorAt: (s: number) => Word): Guess | undefined {
  const label = (s: number, t: number) => matrix[s].get(t) ?? 2;
  const joined = new Set([0]);
  for (const s of joined) for (const t of matrix.keys()) if (label(s, t) !== 0) joined.add(t);
  if (matrix.length < 3 || joined.size < matrix.length || classifyCoxeter(matrix).every(({ finite }) => finite))
    return undefined;
  const { order, name } = drawn(matrix);
  const relators: Word[] = order.map((_, s) => syllable(s, 2));
  for (const [i, s] of order.entries())
    for (const [j, t] of order.entries())
      if (i < j && label(s, t) !== 0) relators.push(power(product([syllable(i), syllable(j)]), label(s, t)));
  const isSolvable = classifyCoxeter(matrix).every((component) => isSolvablePart(component, matrix));
  return {
    name,
    family: 'Coxeter',
    parameters: [],
    presentation: groupWith(freshNames('s', order.length, []), relators),
    generators: order.map(generatorAt),
    isNilpotent: false,
    isSolvable,
    reason: `is not in Coxeter's list of the finite ones, and has a finite abelianisation other than 1. ${isSolvable ? 'Each' : 'Not each'} part of its diagram is finite or affine with a solvable finite part, which decides whether it is solvable by the theorem of de la Harpe`,
  };
}

/** Each by the labels at its nodes: Ã1, Ã2, Ã3, C̃2, C̃3, C̃4, B̃3, B̃4, D̃4, F̃4 and G̃2. */
const SOLVABLE_AFFINE = [
  '0 0',
  '3,3 3,3 3,3',
  '3,3 3,3 3,3 3,3',
  '4 4 4,4',
  '3,4 3,4 4 4',
  '3,3 3,4 3,4 4 4',
  '3 3 3,3,4 4',
  '3 3 3,3,3 3,4 4',
  '3 3 3 3 3,3,3,3',
  '3 3 3,3 3,4 3,4',
  '3 3,6 6',
];

/** An infinite part that is not affine has a free subgroup (P. de la Harpe, "Groupes de Coxeter infinis non affines"). */
function isSolvablePart({ nodes, finite }: CoxeterComponent, matrix: CoxeterMatrix): boolean {
  if (finite) return /^(A[1-3]|B[2-4]|D4|F4|I2.*)$/.test(finite.type);
  const labels = nodes.map((s) => [...matrix[s].values()].sort().join());
  return SOLVABLE_AFFINE.includes(labels.sort().join(' '));
}

/** Coxeter's symbols: [5,3,5] for a path and [(3,3,4)] for a cycle, each read so that it is greatest. Else the edges. */
function drawn(matrix: CoxeterMatrix): { order: number[]; name: string } {
  const nodes = [...matrix.keys()];
  const shown = (label: Integer | undefined) => (label === 0 ? 'inf' : String(label));
  const ends = nodes.filter((s) => matrix[s].size === 1);
  const isLine = matrix.every(({ size }) => size <= 2) && classifyCoxeter(matrix).length === 1;
  if (!isLine) {
    const edges = nodes.flatMap((s) =>
      [...matrix[s]].filter(([t]) => s < t).map(([t, m]) => `${s + 1}-${t + 1}${m === 3 ? '' : `:${shown(m)}`}`),
    );
    return { order: nodes, name: `Coxeter(${nodes.length}; ${edges.join(', ')})` };
  }
  const walks = (ends.length > 0 ? ends : nodes).flatMap((start) =>
    [...matrix[start].keys()].map((second) => {
      const walk = new Set([start, second]);
      for (const s of walk) if (s !== start) for (const t of matrix[s].keys()) walk.add(t);
      const order = [...walk];
      const labels = order.flatMap((s, i) => matrix[s].get(order[(i + 1) % order.length]) ?? []);
      return { order, labels };
    }),
  );
  const size = (label: Integer) => label || Number.POSITIVE_INFINITY;
  const { order, labels } = walks.reduce((best, next) => {
    const at = next.labels.findIndex((label, i) => label !== best.labels[i]);
    return at >= 0 && size(next.labels[at]) > size(best.labels[at]) ? next : best;
  });
  const list = labels.map(shown).join();
  return { order, name: ends.length > 0 ? `Coxeter[${list}]` : `Coxeter[(${list})]` };
}
