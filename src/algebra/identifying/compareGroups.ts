import { formatAbelianGroup } from '../abelian/abelianGroup.ts';
import type { Transformed } from '../constructions/tietzeMoves.ts';
import type { Order, Proof } from '../deciding/answers.ts';
import { abelianizationOf } from '../deciding/facts/abelianizationOf.ts';
import type { GroupStudy } from '../deciding/study.ts';
import { presentationText } from '../notation/format.ts';
import { generatorsAsWords } from '../presentations/presentation.ts';
import { runWhile, type Steps } from '../turns/steps.ts';
import { type Contender, firstAnswer, takeTurns } from '../turns/takeTurns.ts';
import { allTrivial } from './comparing/allTrivial.ts';
import { completeMaps } from './comparing/completeMaps.ts';
import { INVERSE_MAPS, searchBothWays } from './comparing/searchBothWays.ts';
import type { Comparison, Maps } from './comparison.ts';
import { compareFinite } from './finite/compareFinite.ts';
import { shortestFormOf } from './formsOf.ts';
import { identifyGroup } from './identifyGroup.ts';
import { nameInfinite } from './infinite/nameInfinite.ts';
import { nameAbelian } from './nameAbelian.ts';
import type { Facts } from './report.ts';
import { followedBy, generatorCommutators, isomorphismText, reversed } from './transformations.ts';

/** Finite groups of one order have methods of their own, which should not wait for the searches. */
const FINITE_WEIGHT = 40;

/** Whether two groups are isomorphic. It may not end. */
export function* compareGroups(one: GroupStudy, other: GroupStudy): Steps<Comparison> {
  const abelian = [yield* one.know(abelianizationOf), yield* other.know(abelianizationOf)].map(formatAbelianGroup);
  if (abelian[0] !== abelian[1]) {
    const summary = `Their abelianisations are ${abelian.join(' and ')}.`;
    return differing({ method: 'abelianization', summary, evidence: { abelianizations: abelian } });
  }
  let areFinite = false;
  function* byOrders(): Steps<Comparison | undefined> {
    const orders = [yield* one.order(), yield* other.order()];
    const [{ order }, { order: otherOrder }] = orders;
    if (order !== otherOrder) return differing(differentOrders(orders));
    areFinite = order !== null;
    return order === null ? undefined : yield* compareFinite(one, other, order);
  }
  const contenders: Contender<Comparison>[] = [
    { name: 'the orders', weight: () => (areFinite ? FINITE_WEIGHT : 4), begin: byOrders },
    { name: 'the same generators', weight: 0.5, begin: () => byGenerators(one, other) },
    { name: 'abelian groups', weight: 1, begin: () => asAbelian(one, other) },
    { name: 'names', weight: 2, after: 5000, begin: () => runWhile(byNames(one, other), () => !areFinite) },
    { name: 'the shortest presentations', weight: 6, after: 20_000, begin: () => onShortest(one, other) },
  ];
  return yield* firstAnswer(contenders, one.budget);
}

const differing = (proof: Proof): Comparison => ({ maps: undefined, proof });

function differentOrders(orders: readonly Order[]): Proof {
  const [first, second] = orders.map(({ order }) => (order === null ? 'is infinite' : `has order ${order}`));
  return {
    method: 'order',
    summary: `The one ${first}: ${orders[0].proof.summary} The other ${second}: ${orders[1].proof.summary}`,
    evidence: { orders: orders.map(({ order, proof }) => ({ order: order === null ? null : String(order), proof })) },
  };
}

/** The map that takes each generator to the one of its name, or else to the one in its place. */
function* byGenerators(one: GroupStudy, other: GroupStudy): Steps<Comparison | undefined> {
  const [names, otherNames] = [one.presentation.generators, other.presentation.generators];
  if (names.length !== otherNames.length) return undefined;
  const letters = generatorsAsWords(other.presentation);
  const places = new Map(otherNames.map((name, g) => [name, letters[g]]));
  const byName = names.flatMap((name) => places.get(name) ?? []);
  const maps = yield* completeMaps(one, other, byName.length === names.length ? byName : letters);
  return maps && { maps, proof: INVERSE_MAPS };
}

function* asAbelian(one: GroupStudy, other: GroupStudy): Steps<Comparison | undefined> {
  const facts: Facts[] = [];
  for (const given of [one, other]) {
    const { form, study } = yield* given.know(shortestFormOf);
    if (!(yield* allTrivial(study, generatorCommutators(study.presentation, study.budget)))) return undefined;
    const { standard, ...rest } = yield* nameAbelian(study);
    facts.push({ ...rest, standard: followedBy(form, standard) });
  }
  const found = throughStandard(one, other, facts);
  const summary = `Both are abelian, and the Smith forms of their relation matrices show each to be ${facts[0].name}.`;
  return found && { ...found, proof: { method: 'abelian groups', summary, evidence: {} } };
}

function* byNames(one: GroupStudy, other: GroupStudy): Steps<Comparison | undefined> {
  const first = yield* nameInfinite(one, identifyGroup);
  const second = first?.facts.isNameExact ? yield* nameInfinite(other, identifyGroup) : undefined;
  if (!first || !second?.facts.isNameExact) return undefined;
  const names = [first.facts.name, second.facts.name];
  if (names[0] === names[1]) return throughStandard(one, other, [first.facts, second.facts]);
  if (!first.classification || first.classification !== second.classification) return undefined;
  const proofs = [first.proof, second.proof];
  const summary = `The one is ${names[0]} and the other ${names[1]}, which differ by ${first.classification}.`;
  const standards = [first, second].map(
    ({ facts: { standard } }, i) => standard && isomorphismText([one, other][i].presentation, standard, one.budget),
  );
  return differing({ method: 'classification', summary, evidence: { names, standards, proofs } });
}

/** For groups of one name. Two products may list their factors' generators alike and yet differ in their relators. */
function throughStandard(one: GroupStudy, other: GroupStudy, facts: readonly Facts[]): Comparison | undefined {
  const [first, second] = facts.map(({ standard }) => standard);
  if (!first || !second) return undefined;
  const [text, otherText] = [first, second].map(({ presentation }) => presentationText(presentation, one.budget));
  if (text !== otherText) return undefined;
  const summary = `Each is proven isomorphic to the usual presentation of ${facts[0].name}, and the maps pass through that.`;
  return { maps: mapsOf(followedBy(first, reversed(other.presentation, second))), proof: { ...INVERSE_MAPS, summary } };
}

function* onShortest(one: GroupStudy, other: GroupStudy): Steps<Comparison | undefined> {
  const [first, second] = [yield* one.know(shortestFormOf), yield* other.know(shortestFormOf)];
  const found = yield* takeTurns(searchBothWays(first.study, second.study), one.budget);
  if (!found) return undefined;
  if (!found.maps) {
    const onPresentations = [
      isomorphismText(one.presentation, first.form, one.budget),
      isomorphismText(other.presentation, second.form, one.budget),
    ];
    const isChanged = first.study !== one || second.study !== other;
    return isChanged ? differing({ ...found.proof, evidence: { onPresentations, ...found.proof.evidence } }) : found;
  }
  const across = {
    presentation: second.form.presentation,
    oldInNew: found.maps.images,
    newInOld: found.maps.inverseImages,
  };
  return {
    ...found,
    maps: mapsOf(followedBy(followedBy(first.form, across), reversed(other.presentation, second.form))),
  };
}

const mapsOf = ({ oldInNew, newInOld }: Transformed): Maps => ({ images: oldInNew, inverseImages: newInOld });
