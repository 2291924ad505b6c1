import type { Budget } from '../budget.ts';
import { runFor } from '../turns/steps.ts';
import { cyclicKey } from '../words/leastRotation.ts';
import { wordOfLetters } from '../words/letters.ts';
import type { Word } from '../words/word.ts';
import type { PartialTable } from './partialTable.ts';
import { ScanPlan } from './scanPlan.ts';
import { ToddCoxeter } from './toddCoxeter.ts';

/** About 10 ms. */
const MAX_WORK = 2_000_000;
const MAX_LENGTH = 12;
/** Each adds to the cost of all deductions. The two of the group of order 2¹⁷ in ACE's examples save four cosets in five. */
const MAX_COUNT = 2;
const MAX_COINCIDENCES = 100;
/** In the search for a path between two cosets. */
const MAX_VISITED = 400;

/**
 * The relators, and a few short ones that follow from them, but not by deductions alone. An enumeration finds such a relator
 * anew at every coset, by a coincidence some way behind its frontier. As a relator it acts at the frontier itself, so a
 * table that must collapse does so sooner. They are the loops that the first coincidences close over the trivial subgroup.
 */
export function withConsequences(generatorCount: number, relators: readonly Word[], budget: Budget): Word[] {
  return relators.concat(budget.attempt(2 * MAX_WORK, () => findConsequences(generatorCount, relators, budget)) ?? []);
}

function findConsequences(generatorCount: number, relators: readonly Word[], budget: Budget): Word[] {
  const plan = new ScanPlan(generatorCount, relators, [], budget);
  const enumeration = new ToddCoxeter(plan, 'FELSCH', budget);
  const loops = new Map<string, readonly number[]>();
  let seen = 0;
  enumeration.table.onCoincidence = (a, b) => {
    const loop = seen++ < MAX_COINCIDENCES && loopBetween(a, b, enumeration.table, plan, budget);
    if (loop) loops.set(keyOf(loop, plan), loop);
  };
  runFor(enumeration.run(), MAX_WORK, budget);
  for (const { start, end } of plan.relators)
    if (end - start <= MAX_LENGTH) loops.delete(keyOf([...plan.columns.subarray(start, end)], plan));
  return [...loops.values()]
    .sort((p, q) => p.length - q.length)
    .slice(0, MAX_COUNT)
    .map((loop) => wordOfLetters(loop.map((x) => plan.columnOf.indexOf(x))));
}

/** The columns of a short path from a to b, cyclically reduced. The search spreads from both ends at once. */
function loopBetween(
  a: number,
  b: number,
  { entries, width }: PartialTable,
  { inverseOf }: ScanPlan,
  budget: Budget,
): number[] | undefined {
  // The column that leads back towards a, or minus the one towards b. The ends have `width`.
  const back = new Map([a, b].map((end) => [end, end === a ? width : -width]));
  const homeFrom = (coset: number): number[] => {
    const x = Math.abs(back.get(coset) ?? width);
    return x === width ? [] : [x, ...homeFrom(entries[coset + x])];
  };
  for (const [coset, way] of back) {
    budget.spend(5 * width);
    for (let x = 1; x < width && back.size < MAX_VISITED; x++) {
      const next = entries[coset + x];
      const theirs = back.get(next) ?? 0;
      if (next !== 0 && theirs === 0) back.set(next, Math.sign(way) * inverseOf[x]);
      if (theirs * way >= 0) continue;
      let loop = [...invert(homeFrom(coset), inverseOf), x, ...homeFrom(next)];
      while (loop.length > 1 && loop[0] === inverseOf[loop[loop.length - 1]]) loop = loop.slice(1, -1);
      return loop.length <= MAX_LENGTH ? loop : undefined;
    }
  }
  return undefined;
}

const invert = (columns: readonly number[], inverseOf: Int32Array) => columns.map((x) => inverseOf[x]).reverse();

/** The same for the rotations of a loop and of its inverse. */
function keyOf(loop: readonly number[], { inverseOf }: ScanPlan): string {
  return [loop, invert(loop, inverseOf)].map(cyclicKey).sort()[0];
}
