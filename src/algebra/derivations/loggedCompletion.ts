/**
 * Knuth-Bendix completion in which every rule remembers where it came from (Heyworth and Wensley, "Logged rewriting and
 * identities among relators"). Equations wait their turn by their size and the length of their proof.
 */
import type { Budget } from '../budget.ts';
import { MinHeap } from '../collections/minHeap.ts';
import { counted } from '../errors.ts';
import { halved } from '../rewriting/groupEquations.ts';
import type { Ordering } from '../rewriting/orderings.ts';
import type { Steps } from '../turns/steps.ts';
import { invertLetters, type Letters, syllablesOf } from '../words/letters.ts';
import { invert } from '../words/reduce.ts';
import { behind, type Move, move, type SpeltClaim, speltClaim, undone } from './claim.ts';
import { LoggedRules, movesOf, type Rewriting } from './loggedRules.ts';
import { overlapsOf } from './overlapsOf.ts';
import type { Task } from './task.ts';

export interface Manner {
  /** On letters. */
  readonly ordering: Ordering;
  /** Whether it prefers shorter words, so that a group's rules are the halves of relators. */
  readonly isByLength: boolean;
  /** A proof twice as long counts as this many more letters. */
  readonly thrift: number;
  /** How many equations become rules for each whose overlaps are found. */
  readonly eagerness: number;
}

/** Past this many waiting equations the heavier half is forgotten, to be found again if the rest run out. */
const MOST_WAITING = 200_000;
/** A longer relator is turned round a letter at a time, by its overlaps with the free cancellations. */
const LONGEST_ROTATED = 200;

export class LoggedCompletion {
  system: LoggedRules;
  private waiting: (SpeltClaim | undefined)[] = [];
  private readonly queue = new MinHeap();
  private readonly overlapped = new Set<SpeltClaim>();
  private hasForgotten = false;
  private patience = 2000;
  private readonly task: Task;
  private readonly manner: Manner;
  private readonly budget: Budget;

  constructor(task: Task, manner: Manner) {
    [this.task, this.manner, this.budget] = [task, manner, task.budget];
    const letters = Array.from({ length: task.isGroup ? 2 * task.generatorCount : 0 }, (_, letter) => letter);
    this.system = this.indexed(letters.map((letter) => speltClaim([letter, letter ^ 1], [], 0, () => [])));
    for (const relation of task.speltRelations) this.enqueue(relation);
  }

  /** Adds some rules and finds some overlaps. False once the system is confluent. */
  *takeRound(): Steps<boolean> {
    const { overlapped, budget } = this;
    budget.describe(() => ({ message: `Looking for a derivation: ${counted(this.system.rules.length, 'rule')}` }));
    const batchSize = 4 + (overlapped.size >> 3);
    yield* this.activate(batchSize * this.manner.eagerness);
    const fresh = this.system.rules.filter((rule, r) => this.system.isInUse(r) && !overlapped.has(rule));
    budget.spend(100 * fresh.length);
    const lightest = fresh
      .map((rule) => ({ rule, weight: this.weightOf(rule) }))
      .sort((p, q) => p.weight - q.weight)
      .slice(0, batchSize)
      .filter(({ weight }) => weight <= this.queue.leastKey + 1);
    const batch = new Set(lightest.map(({ rule }) => rule));
    for (const rule of batch) overlapped.add(rule);
    if (batch.size > 0) yield* overlapsOf(this.system, batch, overlapped, (u, v, at) => this.resolve(u, v, at), budget);
    if (this.waiting.length > MOST_WAITING) this.forget();
    if (fresh.length > 0 || this.queue.size > 0) return true;
    if (!this.hasForgotten) return false;
    this.hasForgotten = false;
    this.patience *= 4;
    overlapped.clear();
    return true;
  }

  /** Makes rules of the lightest equations. The rules that they displace become equations again. */
  private *activate(count: number): Steps<void> {
    const added = new Map<string, SpeltClaim>();
    const clashing: SpeltClaim[] = [];
    while (added.size < count && this.queue.size > 0) {
      if (this.budget.isTurnOver) yield;
      const rule = this.oriented(this.dequeue());
      if (rule && added.has(rule.left.join())) clashing.push(rule);
      else if (rule) {
        for (const variant of this.variantsOf(rule)) {
          const key = variant.left.join();
          this.budget.spend(100 + 10 * variant.left.length);
          if (!added.has(key)) added.set(key, variant);
        }
      }
    }
    for (const rule of clashing) this.enqueue(rule);
    if (added.size === 0) return;
    const kept = this.system.rules.filter((_, r) => this.system.isInUse(r));
    const system = this.indexed([...kept, ...added.values()]);
    this.system = system;
    for (const [r, rule] of system.rules.entries()) {
      if (system.isInUse(r)) continue;
      this.overlapped.delete(rule);
      const rest = this.oriented(rule);
      if (rest) this.enqueue(rest);
      if (this.budget.isTurnOver) yield;
    }
  }

  /** The rule, and in a group the others that its relator gives at no cost. */
  private variantsOf(rule: SpeltClaim): SpeltClaim[] {
    const { left, right, length } = rule;
    if (!this.task.isGroup) return [rule];
    const shifted = (u: Letters, v: Letters, by: Letters) =>
      speltClaim(u, v, length, () => [move(rule, invert(syllablesOf(by)))]);
    if (!this.manner.isByLength || left.length + right.length > LONGEST_ROTATED) {
      this.enqueue(shifted(left.slice(1), [left[0] ^ 1].concat(right), [left[0]]));
      this.enqueue(shifted(left.slice(0, -1), right.concat(left[left.length - 1] ^ 1), []));
      return [rule];
    }
    const relator = left.concat(invertLetters(right));
    const variants = [rule];
    for (let cut = 0; cut < relator.length; cut++) {
      const head = relator.slice(0, cut);
      const [u, v] = halved(relator.slice(cut).concat(head));
      // u = v gives v⁻¹ = u⁻¹, on multiplying by u⁻¹ from the left and v⁻¹ from the right.
      for (const equation of [shifted(u, v, head), shifted(invertLetters(v), invertLetters(u), head.concat(u))]) {
        const variant = this.oriented(equation);
        if (variant) variants.push(variant);
      }
    }
    return variants;
  }

  /** The equation with its sides rewritten and the greater first, unless they become the same. */
  private oriented(equation: SpeltClaim): SpeltClaim | undefined {
    const [u, v] = [equation.left, equation.right].map((side) => this.system.rewrite(side, this.patience));
    return this.joining(u, v, equation.length, () => [move(equation)]);
  }

  /** The second rule applies `at` this many letters into the first's left-hand side, and runs past its end. */
  private resolve(first: SpeltClaim, second: SpeltClaim, at: number): void {
    const head = first.left.slice(0, at);
    const u = this.system.rewrite(first.right.concat(second.left.slice(first.left.length - at)), this.patience);
    const v = this.system.rewrite(head.concat(second.right), this.patience);
    const bridge = () => [move(first, [], true), move(second, syllablesOf(head))];
    const rule = this.joining(u, v, first.length + second.length, bridge);
    if (rule) this.enqueue(rule);
  }

  /** `bridge` leads from where u begins to where v does. */
  private joining(u: Rewriting, v: Rewriting, length: number, bridge: () => Move[]): SpeltClaim | undefined {
    const { budget } = this;
    let [start, end] = [0, 0];
    const shorter = Math.min(u.to.length, v.to.length);
    while (start < shorter && u.to[start] === v.to[start]) start++;
    if (start === u.to.length && start === v.to.length) return undefined;
    if (u.to.length + v.to.length > u.from.length + v.from.length + this.patience / 20) {
      this.hasForgotten = true;
      return undefined;
    }
    if (!this.task.isGroup) start = 0;
    else while (start + end < shorter && u.to[u.to.length - 1 - end] === v.to[v.to.length - 1 - end]) end++;
    const [x, y] = [u.to.slice(start, u.to.length - end), v.to.slice(start, v.to.length - end)];
    const isFalling = this.manner.ordering(x, y) > 0;
    budget.spend(150 + 4 * (x.length + y.length));
    return speltClaim(isFalling ? x : y, isFalling ? y : x, u.length + length + v.length, () => {
      const moves = undone(movesOf(u, budget)).concat(bridge(), movesOf(v, budget));
      return behind(invert(syllablesOf(u.to.slice(0, start))), isFalling ? moves : undone(moves), budget);
    });
  }

  private weightOf({ left, right, length }: SpeltClaim): number {
    return left.length + right.length + this.manner.thrift * Math.min(Math.log2(length + 1), 1000);
  }

  private enqueue(equation: SpeltClaim): void {
    this.queue.push(this.weightOf(equation), this.waiting.push(equation) - 1);
  }

  private dequeue(): SpeltClaim {
    const place = this.queue.pop();
    const equation = this.waiting[place] as SpeltClaim;
    this.waiting[place] = undefined;
    return equation;
  }

  private forget(): void {
    const kept = Array.from({ length: Math.min(this.queue.size, MOST_WAITING / 2) }, () => this.dequeue());
    this.hasForgotten ||= this.queue.size > 0;
    this.queue.clear();
    this.waiting = [];
    for (const equation of kept) this.enqueue(equation);
    this.budget.spend(100 * kept.length);
  }

  private indexed(rules: readonly SpeltClaim[]): LoggedRules {
    return new LoggedRules(2 * this.task.generatorCount, rules, this.budget);
  }
}
