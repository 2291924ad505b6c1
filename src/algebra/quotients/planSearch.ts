import type { Budget } from '../budget.ts';
import type { Steps } from '../turns/steps.ts';
import type { Relator, Source } from './source.ts';

/** The choice of one generator's image, once those of the earlier stages are chosen. */
export interface Stage {
  readonly generator: number;
  /** The relators whose last unknown generator this is. */
  readonly closing: readonly Relator[];
  /** One of them, which is solved for the generator to give its candidates. */
  readonly solved: Relator | undefined;
  /** An earlier generator of the same family. */
  readonly relative: number | undefined;
}

/** What the planning needs to know of the target. */
export interface Odds {
  readonly order: number;
  /** Of a typical element. */
  readonly classSize: number;
  /** How many elements could be the value of a relator's root. */
  rootCount(relator: Relator): number;
}

/** From each of these a plan is made. */
const MAX_FIRST_GENERATORS = 12;

/**
 * An order in which to choose the images of the generators. After the first, the next is always the one that is
 * expected to leave the fewest branches; of the plans so made, the one that tries the fewest candidates is taken.
 */
export function* planSearch(source: Source, odds: Odds, budget: Budget): Steps<{ stages: Stage[]; tried: number }> {
  const { generatorCount, relators, families } = source;
  const containing = families.map((): Relator[] => []);
  for (const relator of relators) for (const g of relator.generators) containing[g].push(relator);
  let best: Stage[] = [];
  let leastTried = Number.POSITIVE_INFINITY;
  for (let first = 0; first < Math.min(generatorCount, MAX_FIRST_GENERATORS); first++) {
    const stages: Stage[] = [];
    const unknown = new Set(families.keys());
    const relatives = new Map<number, number>();
    const weigh = (generator: number) => {
      const closing = containing[generator].filter((r) =>
        r.generators.every((g) => g === generator || !unknown.has(g)),
      );
      const relative = relatives.get(families[generator].family);
      const inFamily = relative === undefined ? odds.order : odds.classSize;
      const [solved] = closing
        .filter(({ solvable }) => solvable.includes(generator))
        .sort((r, s) => odds.rootCount(r) - odds.rootCount(s));
      budget.spend(20 * containing[generator].length + 50);
      return {
        stage: { generator, closing, solved, relative },
        candidates: Math.min(inFamily, solved ? odds.rootCount(solved) : odds.order),
        branches: closing.reduce((count, relator) => (count * odds.rootCount(relator)) / odds.order, inFamily),
      };
    };
    let [nodes, tried] = [1, 0];
    while (unknown.size > 0) {
      const { stage, candidates, branches } = (stages.length === 0 ? [first] : [...unknown])
        .map(weigh)
        .reduce((a, b) => (b.branches < a.branches ? b : a));
      stages.push(stage);
      unknown.delete(stage.generator);
      relatives.set(families[stage.generator].family, stage.generator);
      tried += nodes * candidates;
      nodes *= Math.max(branches, 1);
      if (budget.isTurnOver) yield;
    }
    if (first === 0 || tried < leastTried) [best, leastTried] = [stages, tried];
  }
  return { stages: best, tried: leastTried };
}
