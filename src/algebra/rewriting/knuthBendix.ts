import type { Budget } from '../budget.ts';
import { counted } from '../errors.ts';
import { measured, type Steps } from '../turns/steps.ts';
import type { Equation } from '../words/letters.ts';
import { criticalPairs } from './criticalPairs.ts';
import { ORDERINGS, type OrderingName } from './orderings.ts';
import { type Rule, RuleSet, sizeOf } from './ruleSet.ts';

/** Under a recursive ordering a word of a few dozen letters can take billions of steps to rewrite. */
const FIRST_MAX_STEPS = 20_000;
/** Fewer rules are soon rewritten after a collapse. */
const LEAST_FORGOTTEN = 2000;

const sizeOfRule = ({ left, right }: Rule) => left.length + right.length;

/**
 * Knuth-Bendix completion, in rounds. Each round takes the shortest rules whose overlaps have not been found,
 * and resolves those that they have with each other and with the rules of earlier rounds. Every rule that
 * stays is taken in the end, so it halts whenever the reduced confluent system is finite.
 *
 * Where only the finished system is wanted, a round takes half as many of the oldest rules too. A long relator would
 * otherwise wait for all the short consequences of the others, which takes Campbell and Robertson's SL(2,11) twice the work.
 */
export class KnuthBendix {
  /** True of the monoid at every stage. */
  readonly system: RuleSet;
  private round = 0;
  private batchSize = 8;
  /** The work of the last tidying. */
  private tidying = 0;
  /** The work in hand, which returns whether there is more. */
  private current: Steps<boolean>;
  /** The equations, where only the finished system is wanted. */
  private readonly given: readonly Equation[] | undefined;
  /** Each collapse brings a shorter rule than the last, so there are finitely many. */
  private collapsedTo = Number.POSITIVE_INFINITY;
  private readonly budget: Budget;

  /** With `isOnlyForEnd`, rules that have been found may be forgotten on the way. */
  constructor(
    letterCount: number,
    equations: Equation[],
    ordering: OrderingName,
    budget: Budget,
    isOnlyForEnd = false,
  ) {
    this.given = isOnlyForEnd && ordering === 'SHORTLEX' ? [...equations] : undefined;
    this.system = new RuleSet(inversesIn(equations, letterCount), ORDERINGS[ordering], budget);
    this.budget = budget;
    if (ordering !== 'SHORTLEX') {
      this.system.maxSize = equations.reduce((most, equation) => Math.max(most, sizeOf(equation)), 16);
      this.system.maxSteps = FIRST_MAX_STEPS;
    }
    this.current = this.begin(equations);
  }

  /** Goes on from where any earlier run paused, until the system is reduced and confluent. */
  *run(): Steps<RuleSet> {
    const { system, budget } = this;
    for (;;) {
      budget.describe(() => {
        const rules = system.indexed.length + system.recent.length;
        return { message: `Knuth-Bendix: ${counted(rules, 'rule')}`, counters: { rules } };
      });
      const { done, value } = this.current.next();
      if (done && value === undefined) throw new Error('A completion that was broken off has lost equations.');
      if (done) this.current = this.takeRound();
      if (done && !value) return system;
      if (budget.isTurnOver) yield;
    }
  }

  private *begin(equations: Equation[]): Steps<boolean> {
    yield* this.system.add(equations);
    return true;
  }

  private *takeRound(): Steps<boolean> {
    const { system, budget } = this;
    if (system.recent.length > 0) this.tidying = (yield* measured(system.tidy(), budget)).work;
    if (system.recent.length > system.indexed.length / 16) return true;
    const fresh = system.indexed.filter((rule, r) => rule.round === 0 && system.automaton.lastStates[r] >= 0);
    if (fresh.length === 0) return system.recent.length > 0 || (yield* this.resumePostponed());

    this.round++;
    budget.spendAhead(60 * fresh.length);
    if (this.given) for (const rule of fresh.slice(0, this.batchSize >> 1)) rule.round = this.round;
    fresh.sort((p, q) => sizeOfRule(p) - sizeOfRule(q));
    for (const rule of fresh.slice(0, this.batchSize)) rule.round = this.round;
    const found: Equation[] = [];
    const { work: resolving } = yield* measured(criticalPairs(system, this.round, found, budget), budget);
    yield* system.add(found);
    if (this.given && (yield* this.forgetAfterCollapse(this.given, sizeOfRule(fresh[0])))) return true;
    // Small rounds keep to the shortest rules, and large ones tidy less often.
    const tidying = system.recent.length > system.indexed.length / 64 ? this.tidying : 4 * this.tidying;
    if (resolving < 2 * tidying && fresh.length > this.batchSize) this.batchSize = Math.ceil(1.5 * this.batchSize);
    else if (resolving > 6 * tidying) this.batchSize = Math.ceil(this.batchSize / 1.5);
    return true;
  }

  /**
   * A rule that is far shorter than those whose turn it was makes most others redundant, and rewriting those is up to a third
   * of all the work. So it begins again from the equations and the short rules. Returns whether it did.
   */
  private *forgetAfterCollapse(given: readonly Equation[], size: number): Steps<boolean> {
    const { system } = this;
    if (system.indexed.length + system.recent.length < LEAST_FORGOTTEN) return false;
    const least = system.recent.reduce((soFar, rule) => Math.min(soFar, sizeOfRule(rule)), size);
    if (3 * least > size || least >= this.collapsedTo) return false;
    this.collapsedTo = least;
    const short = system.rules
      .filter((rule) => sizeOfRule(rule) < size)
      .map(({ left, right }): Equation => [left, right]);
    yield* system.tidy([]);
    yield* system.add(short.concat(given));
    return true;
  }

  private *resumePostponed(): Steps<boolean> {
    const { system } = this;
    yield* system.add(system.postponed.splice(0));
    if (system.recent.length === 0) {
      system.maxSize = Math.ceil(1.5 * system.maxSize);
      system.maxSteps *= 4;
    }
    return system.recent.length + system.postponed.length > 0;
  }
}

/** For each letter x, a letter y such that x·y = 1 and y·x = 1 are among the equations; else -1. */
function inversesIn(equations: readonly Equation[], letterCount: number): Int32Array {
  const pairs = equations.filter(([u, v]) => u.length + v.length === 2 && u.length !== 1).map(([u, v]) => u.concat(v));
  const known = new Set(pairs.map(([x, y]) => x * letterCount + y));
  const inverses = new Int32Array(letterCount).fill(-1);
  for (const [x, y] of pairs) if (known.has(y * letterCount + x)) inverses[x] = y;
  return inverses;
}
