import { visitAll } from '../automata/automaton.ts';
import type { Budget } from '../budget.ts';
import { ORDERINGS } from '../rewriting/orderings.ts';
import type { RuleSet } from '../rewriting/ruleSet.ts';
import { finish, type Steps } from '../turns/steps.ts';
import type { Equation } from '../words/letters.ts';
import { DifferenceReducer } from './differenceReducer.ts';
import { invertRanks, type RankedGroup } from './rankedGroup.ts';
import { GREATER, LESS, TARGET, WordDifferences } from './wordDifferences.ts';

/** A word and a letter, whose product has called for differences that no rule has. */
export type Product = readonly [word: readonly number[], letter: number];

const shortlex = ORDERINGS.SHORTLEX;

/**
 * Gathers the word differences of rules and of products into one machine. Wherever the machine then knows more than the
 * rules, it adds that to them, after which some of its own states may be out of date.
 */
export class Harvest {
  readonly differences: WordDifferences;
  /** The state of each letter. */
  readonly letterStates: number[];
  readonly products: Product[] = [];
  /** The number of equations given to the rules. */
  lessons = 0;
  /** Whether the rules are, so that the machine has nothing to teach them. */
  readonly isConfluent: boolean;
  private readonly reducer: DifferenceReducer;
  private readonly narrowReducer: DifferenceReducer;
  /** How many of the recent rules have been gathered. */
  private recentCount = 0;
  private readonly system: RuleSet;
  readonly group: RankedGroup;
  private readonly budget: Budget;

  constructor(system: RuleSet, group: RankedGroup, isConfluent: boolean, budget: Budget) {
    this.system = system;
    this.group = group;
    this.isConfluent = isConfluent;
    const { inverses } = group;
    this.budget = budget;
    this.differences = new WordDifferences(system, budget);
    this.reducer = new DifferenceReducer(this.differences, false, budget);
    this.narrowReducer = new DifferenceReducer(this.differences, true, budget);
    this.letterStates = inverses.map((_, x) => this.differences.stateOf(system.rewrite([x])));
    for (let x = 0; x < inverses.length; x++) this.connectLetter(x);
  }

  /** Takes the rules, shortest first, and then the products. */
  *gather(products: readonly Product[]): Steps<void> {
    const { system, budget } = this;
    const rules = system.rules.sort((p, q) => p.left.length - q.left.length);
    budget.spend(20 * rules.length);
    this.recentCount = system.recent.length;
    yield* visitAll(
      () => rules.length,
      (i) => this.addRule(rules[i].left, rules[i].right),
      budget,
    );
    yield* visitAll(
      () => products.length,
      (i) => this.addProduct(products[i]),
      budget,
    );
  }

  /** Sees to it that the machine takes the word to its reduced product with the letter, or else reduces the word. */
  addProduct(product: Product): void {
    const [u, x] = product;
    if (this.learnRuleIn(u)) return;
    const v = this.reduceByMachine(this.system.rewrite(u.concat(x)));
    const end = this.letterStates[x];
    if (this.trace(u, v) === end && this.trace(v, u) === this.letterStates[this.group.inverses[x]]) return;
    this.addPair(u, v, end);
    this.addPair(v, u, this.letterStates[this.group.inverses[x]]);
    this.products.push(product);
  }

  /** Takes note that two words are equal. */
  addEquation(u: readonly number[], v: readonly number[]): void {
    const greater = shortlex(u, v) > 0 ? u : v;
    if (this.learnRuleIn(greater)) return;
    this.learn(u, this.reduceByMachine(v));
  }

  /** Sees to it that the edges which rules have taken reduce a word that the whole machine does. */
  addRuleIn(word: readonly number[]): void {
    if (this.narrowReducer.reduces(word)) return;
    const rule = this.reducer.ruleIn(word);
    if (!rule) return;
    const [left, right] = [rule[0], this.reduceByMachine(rule[1])];
    // Such a rule is too long to put any state out of date.
    const { lessons } = this;
    this.learn(left, right);
    this.lessons = lessons;
    this.addMinimalRule(left, right);
    this.gatherRecent();
  }

  /** Takes the rules that it has taught. */
  gatherRecent(): void {
    const { recent } = this.system;
    while (this.recentCount < recent.length) {
      const { left, right } = recent[this.recentCount++];
      this.addRule(left, right);
    }
  }

  /** -1 where the inverse of a state is none, as far as the rules can tell. */
  inverseOf(state: number): number {
    const { differences, system, group } = this;
    return differences.find(system.rewrite(invertRanks(differences.words[state], group)));
  }

  private addRule(left: readonly number[], right: readonly number[]): void {
    if (this.followRule(left, right, false)) return;
    // A rule that is not minimal has differences that the structure does not need.
    if (this.learnRuleIn(left.slice(0, -1)) || this.learnRuleIn(left.slice(1)) || this.learnRuleIn(right)) return;
    this.addMinimalRule(left, right);
  }

  private addMinimalRule(left: readonly number[], right: readonly number[]): void {
    if (this.trace(left, right) !== 0) this.addPair(left, right, 0);
    if (this.trace(right, left) !== 0) this.addPair(right, left, 0);
    this.followRule(left, right, true);
  }

  /** Whether the path of a rule is there, and each edge is marked as used in that way, or is marked now. */
  private followRule(left: readonly number[], right: readonly number[], isToMark: boolean): boolean {
    const { differences } = this;
    const { links, pad } = differences;
    const standing = right[0] < left[0] ? LESS : GREATER;
    let state = 0;
    this.budget.spend(6 * left.length);
    for (let i = 0; i < left.length; i++) {
      const link = differences.linkOf(state, left[i], i < right.length ? right[i] : pad);
      if (link > 0 && isToMark) differences.mark(link, standing);
      if (link === 0 || !differences.isMarked(link, standing)) return false;
      state = links[link + TARGET];
    }
    return state === 0;
  }

  /** The state to which a pair leads; -1 where it leaves the machine. */
  private trace(u: readonly number[], v: readonly number[]): number {
    const { differences } = this;
    const { pad } = differences;
    let state = 0;
    for (let i = 0; state >= 0 && (i < u.length || i < v.length); i++)
      state = differences.follow(state, i < u.length ? u[i] : pad, i < v.length ? v[i] : pad);
    return state;
  }

  /** Adds the path of a pair whose difference is the state `end`. */
  private addPair(u: readonly number[], v: readonly number[], end: number): void {
    const { differences } = this;
    const { inverses } = this.group;
    const { pad, words } = differences;
    const length = Math.max(u.length, v.length);
    const letterOf = (word: readonly number[], i: number) => (i < word.length ? word[i] : pad);
    const inverseOf = (x: number) => (x === pad ? pad : inverses[x]);
    const across = (word: readonly number[], x: number, y: number) => {
      const state = differences.find(word);
      const next = state < 0 ? -1 : differences.follow(state, x, y);
      return next >= 0 ? words[next] : this.reduce(between(inverseOf(x), word, y, pad));
    };

    const path: (readonly number[])[] = [[]];
    for (let i = 0; i < length; i++) path.push(across(path[i], letterOf(u, i), letterOf(v, i)));
    // Where the rules miss an equality on the way there, the way back shows it.
    for (let i = length, word = words[end]; i > 0 && shortlex(word, path[i]) !== 0; i--) {
      this.learn(word, path[i]);
      if (i === length || shortlex(word, path[i]) < 0) path[i] = word;
      word = across(word, inverseOf(letterOf(u, i - 1)), inverseOf(letterOf(v, i - 1)));
    }

    const states = path.map((word) => differences.stateOf(word));
    for (let i = 0; i < length; i++) {
      const [x, y] = [letterOf(u, i), letterOf(v, i)];
      if (differences.follow(states[i], x, y) === states[i + 1]) continue;
      this.learn(between(pad, path[i], y, pad), between(x, path[i + 1], pad, pad));
      differences.connect(states[i], x, y, states[i + 1]);
    }
    for (const [p, q] of differences.coincidences.splice(0)) this.learn(p, q);
  }

  /** The edges that every word needs: to stay beside itself, and to stop short of its last letter. */
  private connectLetter(x: number): void {
    const { differences, letterStates } = this;
    differences.connect(0, x, x, 0);
    differences.mark(differences.linkOf(0, x, x), GREATER);
    differences.connect(0, x, differences.pad, letterStates[this.group.inverses[x]]);
    differences.connect(letterStates[x], x, differences.pad, 0);
  }

  private reduce(word: readonly number[]): readonly number[] {
    const rewritten = this.system.rewrite(word);
    const reduced = this.reduceByMachine(rewritten);
    if (shortlex(reduced, rewritten) === 0) return rewritten;
    this.learnRuleIn(rewritten);
    this.learn(rewritten, reduced);
    return this.system.rewrite(reduced);
  }

  private reduceByMachine(word: readonly number[]): readonly number[] {
    return this.isConfluent ? word : this.reducer.reduce(this.narrowReducer.reduce(word));
  }

  /** Whether the word can be reduced. If only the machine knew that, the rules now do. */
  private learnRuleIn(word: readonly number[]): boolean {
    if (shortlex(this.system.rewrite(word), word) !== 0) return true;
    const rule = this.isConfluent ? undefined : this.reducer.ruleIn(word);
    if (rule) this.learn(rule[0], this.reduceByMachine(rule[1]));
    return rule !== undefined;
  }

  private learn(...equation: Equation): void {
    const { system } = this;
    const known = system.recent.length;
    finish(system.add([equation]));
    if (system.recent.length > known) this.lessons++;
  }
}

function between(x: number, word: readonly number[], y: number, pad: number): number[] {
  const result = x === pad ? [] : [x];
  for (const letter of word) result.push(letter);
  if (y !== pad) result.push(y);
  return result;
}
