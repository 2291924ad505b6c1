import { type Automaton, follow, visitAll } from '../automata/automaton.ts';
import { PairLabels } from '../automata/relations.ts';
import type { Budget } from '../budget.ts';
import { counted } from '../errors.ts';
import { KnuthBendix } from '../rewriting/knuthBendix.ts';
import { measured, runWithin, type Steps } from '../turns/steps.ts';
import type { Equation, Letters } from '../words/letters.ts';
import { AutomaticStructure } from './automaticStructure.ts';
import { checkRelators } from './checkRelators.ts';
import type { GeneratingSet } from './generatingSet.ts';
import { Harvest, type Product } from './harvest.ts';
import { missingProducts } from './missingProducts.ts';
import { multipliersOf } from './multipliers.ts';
import { probe } from './probe.ts';
import { invertRanks, type RankedGroup, rankedGroup } from './rankedGroup.ts';
import { wordAcceptor } from './wordAcceptor.ts';

/** Until the differences settle, Knuth-Bendix has this work and then this much more of it between surveys. */
const FIRST_SLICE = 40_000;
const GROWTH = 0.7;
/** A gathering that takes more work than this has met many rules that are not minimal, which only completion cures. */
const COSTLY = 10_000_000;
/** They have settled when a survey changes their number by no more than this; less will do after a fruitful attempt. */
const SETTLED = 0.05;
const NEARLY_SETTLED = 0.2;
/**
 * While the automata go on teaching rules, its work over theirs grows by this with each attempt. Most structures take
 * under five; a group that takes more is often finite, and waits for Knuth-Bendix to find the collapse.
 */
const SHARE = 0.1;
/** How many times all the work before it an automaton may take. */
const PATIENCE = { acceptor: 5, multipliers: 4, axioms: 10 };

/**
 * The search for the shortlex automatic structure on one ordered generating set (Epstein, Holt and Rees, The use of
 * Knuth-Bendix methods to solve the word problem in automatic groups). Knuth-Bendix runs until its rules bring few new
 * word differences. Then the automata are built and checked, and each failure teaches new rules or differences, most of
 * them far longer than any that Knuth-Bendix would have reached.
 */
export class ShortlexSearch {
  readonly generatingSet: GeneratingSet;
  private readonly group: RankedGroup;
  private readonly pairs: PairLabels;
  private readonly completion: KnuthBendix;
  private isConfluent = false;
  /** The work that Knuth-Bendix has had. */
  private completing = 0;
  private products: readonly Product[] = [];
  private readonly budget: Budget;

  constructor(generatingSet: GeneratingSet, budget: Budget) {
    const group = rankedGroup(generatingSet.relators, generatingSet.letterOrder);
    const { inverses, relators } = group;
    const equations = inverses.map((inverse, x): Equation => [[x, inverse], []]);
    for (const relator of relators) {
      const middle = (relator.length + 1) >> 1;
      equations.push([relator.slice(0, middle), invertRanks(relator.slice(middle), group)]);
    }
    this.generatingSet = generatingSet;
    this.group = group;
    this.pairs = new PairLabels(inverses.length);
    this.completion = new KnuthBendix(inverses.length, equations, 'SHORTLEX', budget);
    this.budget = budget;
  }

  /** Never ends where there is no such structure. */
  *run(): Steps<AutomaticStructure> {
    const { budget } = this;
    let [slice, total, known] = [FIRST_SLICE, 0, 0];
    for (let isLearning = false, attempts = 0; ; ) {
      const { value: harvest, work } = yield* measured(this.survey(slice), budget);
      const { size } = harvest.differences;
      const hasSettled = this.isConfluent || Math.abs(size - known) <= (isLearning ? NEARLY_SETTLED : SETTLED) * known;
      known = size;
      total += work;
      const gathering = work - slice;
      slice = Math.max(gathering > COSTLY ? 3 * gathering : gathering, GROWTH * this.completing);
      if (!hasSettled) continue;
      const [{ lessons }, { changes }] = [harvest, harvest.differences];
      const attempt = yield* measured(this.attempt(harvest, total + 500_000), budget);
      if (attempt.value) return attempt.value;
      isLearning = harvest.lessons > lessons || harvest.differences.changes > changes;
      known = harvest.differences.size;
      total += attempt.work;
      slice = Math.min(isLearning ? SHARE * ++attempts : 1, 2) * attempt.work;
    }
  }

  /** Runs Knuth-Bendix for this much more work, and gathers the word differences. */
  *survey(work: number): Steps<Harvest> {
    const { completion, budget } = this;
    this.isConfluent = (yield* runWithin(completion.run(), work, budget)) !== undefined;
    this.completing += work;
    for (let pass = 0; ; pass++) {
      const harvest = new Harvest(completion.system, this.group, this.isConfluent, budget);
      this.describe('gathering', harvest);
      const { work: gathering } = yield* measured(harvest.gather(this.products), budget);
      this.products = harvest.products;
      const isWasteful = gathering > Math.max(COSTLY, 5 * this.completing);
      if (harvest.lessons === 0 || pass === 1 || isWasteful) return harvest;
    }
  }

  /** The rules as relators, where they have at most this many letters and do more than cancel. */
  shortRelators(length: number): Letters[] {
    const { completion, group } = this;
    return completion.system.rules
      .filter(({ left, right }) => left.length + right.length <= length && left.length + right.length > 2)
      .map(({ left, right }) => left.concat(invertRanks(right, group)).map((rank) => group.letters[rank]));
  }

  /** Builds an acceptor, and mends the multipliers until the axioms hold or the acceptor is seen to be wrong. */
  private *attempt(harvest: Harvest, workBefore: number): Steps<AutomaticStructure | undefined> {
    const { group, pairs, budget } = this;
    const { lessons } = harvest;
    const within = <T>(stage: keyof typeof PATIENCE, steps: Steps<T>) =>
      measured(this.isConfluent ? steps : runWithin(steps, PATIENCE[stage] * workBefore, budget), budget);
    this.describe('building the word acceptor from', harvest);
    const { value: acceptor } = yield* within('acceptor', wordAcceptor(harvest, budget));
    if (!acceptor) return undefined;
    yield* probe(acceptor, harvest, budget);

    while (harvest.lessons === lessons) {
      this.describe('building the multipliers from', harvest);
      const { value: multipliers, work } = yield* within(
        'multipliers',
        multipliersOf(acceptor, harvest, pairs, budget),
      );
      if (!multipliers) return undefined;
      if (Array.isArray(multipliers)) return yield* this.learn(multipliers, harvest);

      const { value: missing } = yield* within(
        'multipliers',
        missingProducts(multipliers.relations, pairs, work / 2, budget),
      );
      if (!missing) return undefined;
      if (missing.length > 0) {
        const known = harvest.products.length;
        const add = (i: number) => harvest.addProduct(missing[i]);
        yield* runWithin(
          visitAll(() => missing.length, add, budget),
          work / 2 + 100_000,
          budget,
        );
        if (harvest.products.length === known) return undefined;
        continue;
      }

      if (!this.acceptsIrreducibles(acceptor)) {
        this.describe('checking the axioms for', harvest);
        const { value: equations } = yield* within(
          'axioms',
          checkRelators(multipliers.relations, group, pairs, budget),
        );
        if (!equations || equations.length > 0) return yield* this.learn(equations ?? [], harvest);
      }
      return new AutomaticStructure(this.generatingSet, group, acceptor, multipliers, budget);
    }
    return undefined;
  }

  /**
   * Whether the rules are confluent and every left-hand side is rejected, and with it every word that contains one. No
   * two accepted words are then equal, which is all that the relators would be checked for.
   */
  private acceptsIrreducibles(acceptor: Automaton): boolean {
    if (!this.isConfluent) return false;
    return this.completion.system.rules.every(({ left }) => {
      this.budget.spend(5 * left.length);
      return left.reduce((state, x) => (state < 0 ? state : follow(acceptor, state, x)), 0) < 0;
    });
  }

  private *learn(equations: readonly Equation[], harvest: Harvest): Steps<undefined> {
    yield* visitAll(
      () => equations.length,
      (i) => harvest.addEquation(...equations[i]),
      this.budget,
    );
    return undefined;
  }

  private describe(stage: string, { differences }: Harvest): void {
    this.budget.describe(() => ({
      message: `Automatic structure: ${stage} ${counted(differences.size, 'word difference')}`,
      counters: { wordDifferences: differences.size },
    }));
  }
}
