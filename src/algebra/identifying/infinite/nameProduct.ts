import type { Budget } from '../../budget.ts';
import { directProduct, freeProduct, shifted } from '../../constructions/products.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import type { Details } from '../../errors.ts';
import { compare } from '../../integers/integer.ts';
import { presentationText } from '../../notation/format.ts';
import { directFactors } from '../../presentations/directFactors.ts';
import { freeFactors } from '../../presentations/freeFactors.ts';
import { type GroupPresentation, groupOf, type Presentation } from '../../presentations/presentation.ts';
import { runWhile, type Steps, unpaused } from '../../turns/steps.ts';
import { syllable, type Word } from '../../words/word.ts';
import { formsOf, shortestFormOf } from '../formsOf.ts';
import { type Facts, ofDirectProduct, Report } from '../report.ts';
import { type Form, followedBy, isomorphismText, mapped, unchanged } from '../transformations.ts';
import { usualNames } from '../usualNames.ts';
import { FREE_PRODUCT, freePart, freeProductOfCyclic } from './families/cyclicFactors.ts';
import type { Naming } from './family.ts';
import { namingOf } from './recognize.ts';

export type Identify = (study: GroupStudy, report: Report) => Steps<void>;

interface Factor {
  /** Its generators among those of the whole. */
  readonly places: readonly number[];
  readonly presentation: GroupPresentation;
  readonly facts: Facts;
}

/** Where the shortest form falls into sets of generators that no relator joins, and two are not trivial. */
export function* nameFreeProduct(given: GroupStudy, identify: Identify): Steps<Naming | undefined> {
  const { budget } = given;
  const { form } = yield* given.know(shortestFormOf);
  const parts = yield* unpaused(() => partition(form.presentation, budget), budget);
  const isFree = ({ presentation }: (typeof parts)[number]) => presentation.relators.length === 0;
  if (parts.length < 2) return undefined;
  const factors = yield* identifyEach(
    given,
    parts.filter((part) => !isFree(part)),
    identify,
  );
  for (const part of parts.filter(isFree))
    factors.push({
      ...part,
      facts: { name: 'Z', isNameExact: true, standard: unchanged(part.presentation), order: null },
    });
  const freeRank = ({ facts: { name = '' } }: Factor) => (name === 'Z' ? 1 : Number(/^F(\d+)$/.exec(name)?.[1] ?? 0));
  const size = ({ facts }: Factor) => facts.order ?? Number.POSITIVE_INFINITY;
  factors.sort((a, b) => freeRank(a) - freeRank(b) || compare(size(a), size(b)) || byName(a, b));
  const proper = factors.filter(({ facts }) => facts.order !== 1);
  if (proper.length < 2 || proper.some(({ facts }) => facts.order === undefined)) return undefined;

  const others = proper.filter((factor) => !freeRank(factor));
  const names = others.map((factor) => enclosed(factor, / [x:.] /));
  const rank = factors.reduce((sum, factor) => sum + freeRank(factor), 0);
  const { naming, evidence } = joined([...names, ...freePart(rank)].join(' * '), factors, given, form, freeProduct);
  if (naming.standard && others.every(({ facts }) => /^C\d+$/.test(facts.name ?? ''))) {
    const group = freeProductOfCyclic(
      others.flatMap(({ facts }) => facts.order ?? []),
      rank,
    );
    const [one, other] = [group, naming.standard].map(({ presentation }) => presentationText(presentation, budget));
    if (one !== other) throw new Error('A free product of cyclic groups has two usual presentations.');
    return namingOf({ group, standard: { ...naming.standard, presentation: group.presentation } });
  }
  const summary = `On suitable generators no relator joins ${listed(proper)}. The group ${FREE_PRODUCT}.`;
  return {
    facts: { ...naming, order: null, isNilpotent: false, isSolvable: false, isSimple: false },
    proof: { method: 'free factors', summary, evidence },
  };
}

/** Where some form falls into sets of generators that commute, and that no other relator joins, and one is infinite. */
export function nameDirectProduct(given: GroupStudy, identify: Identify): Steps<Naming | undefined> {
  const { budget } = given;
  return given.keep(formsOf).find(function* (form) {
    const parts = yield* unpaused(() => commutingParts(form.presentation, budget), budget);
    if (parts.length < 2) return undefined;
    const factors = yield* identifyEach(given, parts, identify);
    const proper = factors.filter(({ facts }) => facts.order !== 1);
    const abelian = proper.filter(({ facts }) => facts.isAbelian !== false);
    if (proper.length < 2 || abelian.length > 1 || proper.every(({ facts }) => facts.order !== null)) return undefined;
    const place = ({ facts }: Factor) => (facts.isAbelian ? 2 : facts.order === null ? 0 : 1);
    factors.sort((a, b) => place(a) - place(b) || byName(a, b));
    const names = factors.filter((factor) => proper.includes(factor)).map((factor) => enclosed(factor, / [*:.] /));

    const { naming, evidence } = joined(names.join(' x '), factors, given, form, (all) => directProduct(all, budget));
    return {
      facts: {
        ...naming,
        order: null,
        isAbelian: false,
        isSimple: false,
        ...ofDirectProduct(proper.map(({ facts }) => facts)),
      },
      proof: {
        method: 'direct factors',
        summary: `On suitable generators the relators say that ${listed(proper)} commute, and no other joins them.`,
        evidence,
      },
    };
  });
}

type Part = Omit<Factor, 'facts'>;

function partition(presentation: GroupPresentation, budget: Budget): Part[] {
  const { count, factorOf, presentationOf } = freeFactors(presentation, budget);
  const places = Array.from({ length: count }, (): number[] => []);
  for (const [g, factor] of factorOf.entries()) places[factor].push(g);
  return places.map((own, factor) => ({ places: own, presentation: groupOf(presentationOf(factor)) }));
}

/** The generators that commute with all others and share no other relator make one abelian part. */
function commutingParts(presentation: GroupPresentation, budget: Budget): Part[] {
  if (presentation.relators.length < presentation.generators.length - 1) return [];
  const factors = directFactors(presentation, budget);
  const others = factors.filter(({ places }) => places.length > 1);
  const central = factors.filter(({ places }) => places.length === 1);
  if (others.length === 0 || central.length === 0) return others;
  const cyclic = central.map((factor) => factor.presentation);
  const places = central.flatMap((factor) => factor.places);
  return [...others, { places, presentation: groupOf(directProduct(cyclic, budget)) }];
}

function* identifyEach(study: GroupStudy, parts: readonly Part[], identify: Identify): Steps<Factor[]> {
  const factors: Factor[] = [];
  for (const part of parts) {
    const report = new Report();
    yield* runWhile(identify(study.of(part.presentation), report), () => !report.isNamed);
    factors.push({ ...part, facts: report.facts });
  }
  return factors;
}

/** A product has a name if its factors have, and a usual presentation if they have. Else the evidence has the maps. */
function joined(
  name: string,
  factors: readonly Factor[],
  { presentation: given, budget }: GroupStudy,
  form: Form,
  join: (factors: GroupPresentation[]) => Presentation,
): { naming: Facts; evidence: Details } {
  const parts = factors.map(({ facts, presentation }) => facts.standard ?? unchanged(presentation));
  const oldInNew: Word[] = [];
  const newInOld: Word[] = [];
  for (const [i, { places }] of factors.entries()) {
    for (const [k, g] of places.entries()) oldInNew[g] = shifted(parts[i].oldInNew[k], newInOld.length);
    const own = places.map((g) => syllable(g));
    newInOld.push(...mapped(parts[i].newInOld, own));
  }
  const whole = join(parts.map(({ presentation }) => groupOf(presentation)));
  const standard = followedBy(form, {
    presentation: { ...whole, generators: usualNames(newInOld.length) },
    oldInNew,
    newInOld,
  });
  const described = parts.flatMap(({ presentation }, i) =>
    presentation.generators.length === 0
      ? []
      : [{ presentation: presentationText(presentation, budget), name: factors[i].facts.name ?? null }],
  );
  if (factors.every(({ facts }) => facts.standard))
    return { naming: { name, isNameExact: true, standard }, evidence: { factors: described } };
  return {
    naming: factors.every(({ facts }) => facts.name) ? { name, isNameExact: false } : {},
    evidence: { factors: described, product: isomorphismText(given, standard, budget) },
  };
}

const byName = (a: Factor, b: Factor) =>
  Number((a.facts.name ?? '') > (b.facts.name ?? '')) - Number((a.facts.name ?? '') < (b.facts.name ?? ''));

const enclosed = ({ facts: { name = '' } }: Factor, looser: RegExp) => (looser.test(name) ? `(${name})` : name);

function listed(factors: readonly Factor[]): string {
  if (factors.length > 6) return `${factors.length} factors`;
  const names = factors.map(
    ({ facts, presentation }) => facts.name ?? `the group on ${presentation.generators.join(', ')}`,
  );
  return `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}
