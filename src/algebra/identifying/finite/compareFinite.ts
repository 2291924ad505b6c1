import { orderOf } from '../../abelian/abelianGroup.ts';
import type { Transformed } from '../../constructions/tietzeMoves.ts';
import { abelianizationOf } from '../../deciding/facts/abelianizationOf.ts';
import { finiteGroupOf } from '../../deciding/facts/finiteGroupOf.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import { type Integer, productOf } from '../../integers/integer.ts';
import { presentationText } from '../../notation/format.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { firstAnswer } from '../../turns/takeTurns.ts';
import type { Comparison, Maps } from '../comparison.ts';
import { nameAbelian } from '../nameAbelian.ts';
import { mapped } from '../transformations.ts';
import { derivedSeries, lowerCentralSeries } from './ambient/commutatorSubgroups.ts';
import { MAX_NAMED_BY_LISTING } from './ambient/listedAmbient.ts';
import { structuredAmbient } from './ambient/structuredAmbient.ts';
import { type Block, blocksOf, confirmMaps } from './blocksOf.ts';
import { compareListed } from './compareListed.ts';
import { areExact, factorsOfBlocks } from './factorsOfBlocks.ts';
import { nameOfProduct } from './naming/factor.ts';
import { findGenerators } from './naming/findGenerators.ts';
import { seriesOrders } from './seriesOrders.ts';
import { standardOf } from './standardOf.ts';

/** Listing two groups of this order takes some 400 MB. */
const MAX_LISTED_ORDER = 2 ** 20;
/** Groups with exact names are mostly done by then. */
const LATER = 1_000_000;

/** Compares two groups of one finite order, whose abelianisations are the same. */
export function* compareFinite(one: GroupStudy, other: GroupStudy, order: Integer): Steps<Comparison> {
  const { budget } = one;
  if (order === orderOf(yield* one.know(abelianizationOf))) {
    const [first, second] = [yield* nameAbelian(one), yield* nameAbelian(other)];
    if (first.standard && second.standard) return bothAre(first.name, first.standard, second.standard);
  }
  if (order <= MAX_NAMED_BY_LISTING) return yield* compareListed(one, other);
  function* byStructure(): Steps<Comparison | undefined> {
    const sides = [yield* one.know(blocksOf), yield* other.know(blocksOf)];
    return (yield* unpaused(() => byOrdersOfSubgroups(sides), budget)) ?? (yield* byNames(sides, one));
  }
  const ways = [
    { name: 'series and names', weight: 8, begin: byStructure },
    { name: 'images of the first group', weight: 1, after: LATER, begin: () => searchImages(one, other, false) },
    { name: 'images of the second group', weight: 1, after: LATER, begin: () => searchImages(other, one, true) },
  ];
  const listing = { name: 'listing both groups', weight: 8, after: LATER, begin: () => compareListed(one, other) };
  return yield* firstAnswer(order <= MAX_LISTED_ORDER ? [...ways, listing] : ways, budget);
}

function byOrdersOfSubgroups(sides: readonly Block[][]): Comparison | undefined {
  const invariants = {
    'derived series': (blocks: Block[]) => seriesOrders(blocks, derivedSeries),
    'lower central series': (blocks: Block[]) => seriesOrders(blocks, lowerCentralSeries),
    centre: (blocks: Block[]) => [productOf(blocks.map(({ ambient, whole }) => ambient.centre(whole).order))],
  };
  for (const [invariant, ordersIn] of Object.entries(invariants)) {
    const orders = sides.map((blocks) => ordersIn(blocks).map(String));
    const [first, second] = orders.map((list) => list.join(', '));
    if (first === second) continue;
    const summary = `The ${invariant} has the ${invariant === 'centre' ? 'order' : 'orders'} ${first} in the first group, and ${second} in the second.`;
    return { maps: undefined, proof: { method: 'series of a finite group', summary, evidence: { invariant, orders } } };
  }
  return undefined;
}

/** No group has two exact names, since its indecomposable factors are unique (Krull and Schmidt) and have one each. */
function* byNames(sides: readonly Block[][], { budget }: GroupStudy): Steps<Comparison | undefined> {
  const first = yield* factorsOfBlocks(sides[0], { patience: undefined });
  if (!areExact(first)) return undefined;
  let second = yield* factorsOfBlocks(sides[1], { patience: undefined });
  if (!areExact(second)) return undefined;
  const names = [first, second].map((factors) => nameOfProduct(factors, budget));
  if (names[0] !== names[1]) {
    const summary = `The first group is ${names[0]}, and the second ${names[1]}.`;
    return { maps: undefined, proof: { method: 'names of finite groups', summary, evidence: { names } } };
  }
  // A presentation of our own making must be found again in the second group.
  const known = yield* unpaused(() => first.flatMap(({ candidate }) => candidate?.() ?? []), budget);
  if (known.length > 0) second = yield* factorsOfBlocks(sides[1], { patience: undefined, known });
  const common = known.length > 0 ? yield* factorsOfBlocks(sides[0], { patience: undefined, known }) : first;
  if (!areExact(common) || !areExact(second)) return undefined;
  return yield* unpaused(() => {
    const standards = [common, second].map((factors, i) => standardOf(sides[i], factors, budget));
    const [one, other] = standards.map(({ presentation }) => presentationText(presentation, budget));
    return one === other ? bothAre(names[0], standards[0], standards[1]) : undefined;
  }, budget);
}

/** Both are isomorphisms onto one presentation. */
function bothAre(name: string | undefined, first: Transformed, second: Transformed): Comparison {
  const maps = {
    images: mapped(first.oldInNew, second.newInOld),
    inverseImages: mapped(second.oldInNew, first.newInOld),
  };
  const summary = `Both groups are ${name}, and the maps go through its usual presentation.`;
  return { maps, proof: { method: 'maps between finite groups', summary, evidence: { name } } };
}

/** Tries random elements of the target for the generators of the source, ever more of them. It never gives up. */
function* searchImages(source: GroupStudy, target: GroupStudy, isReversed: boolean): Steps<Comparison | undefined> {
  const { presentation, budget } = source;
  const [from, onto] = [yield* source.know(finiteGroupOf), yield* target.know(finiteGroupOf)];
  if (!from || !onto) return undefined;
  const concrete = structuredAmbient(onto);
  const orders = from.generators.map((g) => from.orderOf(g));
  for (let tries = 1000; ; tries *= 4) {
    const found = yield* findGenerators(concrete.ambient, concrete.whole, { presentation, orders, tries, rounds: 30 });
    if (!found) continue;
    return yield* unpaused(() => {
      const images = concrete.ambient.spell(found, concrete.generators);
      const inverseImages = concrete.ambient.spell(concrete.generators, found);
      confirmMaps(presentation.relators, { images, inverseImages }, [
        { ...concrete, places: [...inverseImages.keys()] },
      ]);
      const maps: Maps = isReversed ? { images: inverseImages, inverseImages: images } : { images, inverseImages };
      const summary = `Both groups have order ${onto.order}, and one has generators that satisfy the relations of the other.`;
      return { maps, proof: { method: 'maps between finite groups', summary, evidence: {} } };
    }, budget);
  }
}
