import type { Budget } from '../../algebra/budget.ts';
import { doubled } from '../../algebra/collections/doubled.ts';
import { faithfulActionOf } from '../../algebra/deciding/facts/faithfulActionOf.ts';
import { studyOfInput } from '../../algebra/deciding/studyOf.ts';
import { counted, grouped, invalidInput, RelatorError } from '../../algebra/errors.ts';
import { parseLabelledPermutations } from '../../algebra/notation/parsePermutations.ts';
import { checkNumberable } from '../../algebra/permutations/numberedGroup.ts';
import type { Permutation } from '../../algebra/permutations/permutation.ts';
import { StabilizerChain } from '../../algebra/permutations/stabilizerChain.ts';
import type { GroupPresentation } from '../../algebra/presentations/presentation.ts';
import { dealTargets } from '../../algebra/quotients/dealTargets.ts';
import { searchEpimorphisms } from '../../algebra/quotients/searchEpimorphisms.ts';
import { searchSimpleGroup } from '../../algebra/quotients/searchSimpleQuotients.ts';
import { MAX_SIMPLE_ORDER, simpleGroups } from '../../algebra/quotients/simpleGroups.ts';
import { type Source, simplifiedSource } from '../../algebra/quotients/source.ts';
import type { Codomain, OnEpimorphism } from '../../algebra/quotients/target.ts';
import { Branches } from '../../algebra/turns/branches.ts';
import { finish } from '../../algebra/turns/steps.ts';
import type { Target } from '../../generated/schema.ts';
import { type Cut, countsOf, cutOf, type Findings, interleave, Stretches, sum } from '../findings.ts';
import { readGroup } from '../input/readPresentation.ts';
import { defineSearch } from '../operation.ts';
import type { StoredEpimorphism, StoredTarget } from './epimorphismsPage.ts';

type Onto =
  | { readonly maxOrder: number }
  | { readonly permutations: Permutation[]; readonly labels: string[] }
  | { readonly presented: GroupPresentation };

/** A section is a target, and an item the images of its base under the image of each generator. */
interface Found extends Findings<number[]> {
  /** Those with some epimorphism. */
  readonly targets: Iterable<readonly [section: number, target: StoredTarget]>;
}

export const epimorphisms = defineSearch('epimorphisms', {
  version: 3,
  read: ({ presentation, onto }, budget) => ({ group: readGroup(presentation, budget), onto: readOnto(onto, budget) }),
  find({ group, onto }, portion, budget): Found {
    const given =
      'maxOrder' in onto ? [] : 'presented' in onto ? actionOfTarget(onto.presented, budget) : onto.permutations;
    const source = simplifiedSource(group.generators.length, group.relators, budget);
    const found = new Collection(source, budget);
    const cuts: Cut[] = [];
    if ('maxOrder' in onto) {
      const counts: { name: string; order: string; count: number }[] = [];
      const targets = simpleGroups(onto.maxOrder);
      const portions = finish(dealTargets(source, targets, portion, budget));
      for (const [section, simple] of targets.entries()) {
        const own = portions[section];
        if (!own) continue;
        const branches = new Branches(own);
        const { name, order } = simple;
        const before = found.count;
        budget.prove({ completeUpToOrder: order - 1, quotients: counts });
        found.describe(name, order);
        const receiverFor = (codomain: Codomain) => found.receiver(section, branches, codomain, String(order), name);
        finish(searchSimpleGroup(source, simple, receiverFor, budget, branches));
        cuts.push(cutOf(section, branches));
        if (found.count > before) counts.push({ name, order: String(order), count: found.count - before });
      }
      if (portion.count > 1) budget.prove({ completeUpToOrder: onto.maxOrder, quotients: counts });
    } else {
      budget.describe(() => ({ message: 'Finding the order of the target' }));
      const chain = new StabilizerChain(given, budget);
      // Words are found through the numbered elements.
      if ('presented' in onto) checkNumberable(chain.order);
      const order = String(chain.order);
      budget.prove({ targetOrder: order });
      found.describe(`a group of order ${grouped(order)}`, Number(order));
      const branches = new Branches(portion);
      const receiverFor = (codomain: Codomain) => found.receiver(0, branches, codomain, order);
      finish(searchEpimorphisms(source, given, chain, receiverFor, budget, branches));
      cuts.push(cutOf(0, branches));
    }
    const targets = found.targets.map(({ section, target }) => [section, target] as const);
    return { targets, items: found.items(), stretches: found.stretches, cuts };
  },
  join({ group, onto }, parts) {
    const targets = [...new Map(parts.flatMap((part) => [...part.targets]))].sort(([s], [t]) => s - t);
    const sections = targets.map(([section]) => section);
    const count = sum(countsOf(parts, 1 + Math.max(0, ...sections)));
    const items = interleave(parts, (images, section): StoredEpimorphism => [sections.indexOf(section), ...images]);
    const data = {
      generatorCount: group.generators.length,
      targets: targets.map(([, target]) => target),
      ...('labels' in onto && { labels: onto.labels }),
      ...('presented' in onto && { names: onto.presented.generators }),
    };
    return { count, quotients: { $view: 'epimorphismsPage', data, items } };
  },
});

function readOnto({ permutations, presentation, simpleGroupsUpTo }: Target, budget: Budget): Onto {
  if (permutations) return parseLabelledPermutations(permutations, 'onto.permutations', budget);
  if (typeof presentation === 'string') return { presented: readGroup(presentation, budget, 'onto.presentation') };
  const place = 'onto.simpleGroupsUpTo';
  if (simpleGroupsUpTo < 1) throw invalidInput(place, `An order is positive, and this is ${simpleGroupsUpTo}.`);
  if (simpleGroupsUpTo <= MAX_SIMPLE_ORDER) return { maxOrder: simpleGroupsUpTo };
  throw invalidInput(
    place,
    `It must be below ${grouped(MAX_SIMPLE_ORDER + 1)}, and is ${grouped(simpleGroupsUpTo)}. A larger group can be given by its permutations.`,
    { maximum: MAX_SIMPLE_ORDER },
  );
}

/** What is proven on the way is about the target, and must not pass for a fact about the group. */
function actionOfTarget(target: GroupPresentation, budget: Budget): Permutation[] {
  const place = 'onto.presentation';
  try {
    return finish(studyOfInput(target, budget).know(faithfulActionOf));
  } catch (error) {
    if (!(error instanceof RelatorError)) throw error;
    const { proof, limit, limits, progress, maximum } = error.details;
    if (error.code === 'INVALID_INPUT')
      throw invalidInput(place, error.message.replace(/^In presentation: /, ''), { proof });
    throw new RelatorError(error.code, `In ${place}: ${error.message}`, {
      input: place,
      limit,
      limits,
      progress,
      maximum,
    });
  } finally {
    budget.prove(Object.fromEntries(Object.keys(budget.status().proven ?? {}).map((fact) => [fact, undefined])));
  }
}

/** The epimorphisms so far, each as the images of its target's base under the image of each generator. */
class Collection {
  /** Those with some epimorphism. */
  readonly targets: { readonly section: number; readonly target: StoredTarget; count: number }[] = [];
  readonly stretches = new Stretches();
  count = 0;
  private points: Int32Array = new Int32Array(0);
  private size = 0;
  private readonly generatorCount: number;
  private readonly budget: Budget;

  constructor(source: Source, budget: Budget) {
    this.generatorCount = source.wanted.length;
    this.budget = budget;
    budget.prove({ countAtLeast: 0 });
  }

  describe(target: string, targetOrder: number): void {
    this.budget.describe(() => ({
      message: `Looking for maps onto ${target}: ${counted(this.count, 'epimorphism')} so far`,
      counters: { targetOrder, epimorphisms: this.count },
    }));
  }

  receiver(
    section: number,
    branches: Branches,
    { generators, base }: Codomain,
    order: string,
    name?: string,
  ): OnEpimorphism {
    const { generatorCount, budget } = this;
    const target = { name: name ?? null, order, generators: generators.map((images) => [...images]), base };
    const entry = { section, target, count: 0 };
    return (images) => {
      if (entry.count++ === 0) this.targets.push(entry);
      this.stretches.add(section, branches.current);
      while (this.size + generatorCount * base.length > this.points.length) this.points = doubled(this.points, budget);
      for (let g = 0; g < generatorCount; g++) for (const point of base) this.points[this.size++] = images(g, point);
      budget.prove({ countAtLeast: ++this.count });
      budget.spend(30 + 3 * generatorCount * base.length);
    };
  }

  *items(): Generator<number[]> {
    let at = 0;
    for (const { target, count } of this.targets) {
      for (let i = 0; i < count; i++) {
        const item: number[] = [];
        for (const end = at + this.generatorCount * target.base.length; at < end; at++) item.push(this.points[at]);
        yield item;
      }
    }
  }
}
