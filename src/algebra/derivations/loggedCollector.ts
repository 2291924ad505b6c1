/**
 * Collection that logs, in a group whose generators, in some order, each conjugate the later ones into words in those.
 * It needs conjugates by x or by x⁻¹ but not both, so it takes ascending HNN extensions too: a word is brought to the
 * form xⁱ·u·x⁻ᵏ, with u of the same form in the later generators.
 */
import type { Budget } from '../budget.ts';
import { abs, floorQuotient, type Integer, min, multiply, negate, subtract } from '../integers/integer.ts';
import { concatenate, invert, type ReducedWord } from '../words/reduce.ts';
import { syllable } from '../words/word.ts';
import { Calculus, leftOf, rightOf } from './calculus.ts';
import { type Claim, claimOf, type Move, move } from './claim.ts';

export interface Level {
  readonly generator: number;
  /** Below, x is the generator to this power. */
  readonly sign: 1 | -1;
  /** For each later generator h, x⁻¹·h·x = a word in the later generators. */
  readonly conjugates: ReadonlyMap<number, Claim>;
}

export class LoggedCollector {
  readonly calculus: Calculus;
  /** For some generators g, gⁿ = a word in the later generators, with n > 0. */
  readonly powers = new Map<number, Claim>();
  private readonly levels: readonly Level[];
  private readonly depths: number[] = [];
  private readonly images = new Map<string, Claim>();
  private readonly budget: Budget;

  constructor(levels: readonly Level[], budget: Budget) {
    this.levels = levels;
    this.budget = budget;
    this.calculus = new Calculus((word) => this.collect(word), budget);
    for (const [depth, { generator }] of levels.entries()) this.depths[generator] = depth;
  }

  /** From a word to a conjugate of gᵉ·u, where u is in later generators and e is less than g's relative order; or to 1. */
  sift(word: ReducedWord): { moves: Move[]; conjugator: ReducedWord; rest: ReducedWord } {
    const moves: Move[] = [];
    let conjugator: ReducedWord = [];
    for (let rest = word; ; ) {
      const collected = this.collect(rest);
      moves.push(move(collected, conjugator));
      const form = rightOf(collected);
      const last = form.at(-1);
      if (!last || form.length === 1 || last.generator !== this.levels[this.depthOf(form)].generator)
        return { moves, conjugator, rest: form };
      conjugator = concatenate([conjugator, invert([last])], this.budget);
      rest = concatenate([[last], form.slice(0, -1)], this.budget);
      if (rest[0]?.generator === last.generator && !this.isExcessive(last.generator, rest[0].exponent))
        return { moves, conjugator, rest };
    }
  }

  /** Takes in that a word is 1, by Euclid's algorithm on the leading exponents. Returns whether it was news. */
  learn(relator: Claim): boolean {
    const { moves, conjugator, rest } = this.sift(leftOf(relator));
    if (rest.length === 0) return false;
    const [{ generator, exponent }, tail] = [rest[0], rest.slice(1)];
    const { calculus } = this;
    const back = claimOf(leftOf(relator), concatenate([conjugator, rest, invert(conjugator)], this.budget), moves);
    const outside = invert(conjugator);
    const found = claimOf([rest[0]], invert(tail), [move(back, outside, true), move(relator, outside)]);
    const old = this.powers.get(generator);
    this.powers.set(generator, calculus.inverse(found, exponent));
    if (old) this.learn(calculus.between([], old, invert(rightOf(old))));
    return true;
  }

  /** x⁻ᵐ·u·xᵐ = a word in the later generators, for m > 0. */
  conjugate(level: Level, m: Integer, u: ReducedWord): Claim {
    return this.calculus.evaluate(u, (generator) => this.image(level, m, generator));
  }

  private image(level: Level, m: Integer, generator: number): Claim {
    if (m === 1) return level.conjugates.get(generator) as Claim;
    const key = `${level.generator},${m},${generator}`;
    const known = this.images.get(key);
    if (known) return known;
    const half = floorQuotient(m, 2);
    const inner = this.image(level, subtract(m, half), generator);
    const outer = powerOf(level, half);
    const image = this.calculus.chain(
      this.calculus.between(invert(outer), inner, outer),
      this.conjugate(level, half, rightOf(inner)),
    );
    this.images.set(key, image);
    return image;
  }

  collect(word: ReducedWord): Claim {
    const { budget } = this;
    budget.spend(100 + 10 * word.length);
    if (word.length === 0 || (word.length === 1 && !this.isExcessive(word[0].generator, word[0].exponent)))
      return this.calculus.same(word);
    const level = this.levels[this.depthOf(word)];
    const moves: Move[] = [];
    const x = (exponent: Integer) => powerOf(level, exponent);
    const use = (claim: Claim, ...prefix: ReducedWord[]) => {
      if (claim.length > 0) moves.push(move(claim, concatenate(prefix, budget)));
      return rightOf(claim);
    };
    // What has been read is xⁱ·u·x⁻ᵏ.
    let [i, k]: Integer[] = [0, 0];
    let u: ReducedWord = [];
    const take = (later: ReducedWord) => {
      if (later.length === 0) return;
      const moved = k === 0 ? later : use(this.conjugate(level, k, later), x(i), u);
      u = use(this.collect(concatenate([u, moved], budget)), x(i));
    };
    let start = 0;
    for (const [at, { generator, exponent }] of word.entries()) {
      if (generator !== level.generator) continue;
      take(word.slice(start, at));
      start = at + 1;
      k = subtract(k, multiply(level.sign, exponent));
      if (k < 0) {
        i = subtract(i, k);
        u = use(this.conjugate(level, negate(k), u), x(i));
        k = 0;
      }
      if (u.length === 0) [i, k] = [subtract(i, min(i, k)), subtract(k, min(i, k))];
    }
    take(word.slice(start));

    // Whole powers go from the inner side of each of the two.
    const form = concatenate([x(i), u, x(negate(k))], budget);
    const at = form.findIndex((s) => s.generator === level.generator && this.isExcessive(s.generator, s.exponent));
    if (at < 0) return claimOf(word, form, moves);
    const { generator, exponent } = form[at];
    const relation = this.powers.get(generator) as Claim;
    const count = floorQuotient(abs(exponent), leftOf(relation)[0].exponent);
    const whole = this.calculus.power(relation, exponent < 0 ? negate(count) : count);
    const remainder = concatenate([[form[at]], invert(leftOf(whole))], budget);
    const [before, after] = at === 0 ? [remainder, form.slice(1)] : [form.slice(0, at), remainder];
    return claimOf(word, use(this.collect(concatenate([before, use(whole, before), after], budget))), moves);
  }

  private isExcessive(generator: number, exponent: Integer): boolean {
    const relation = this.powers.get(generator);
    return relation !== undefined && abs(exponent) >= leftOf(relation)[0].exponent;
  }

  /** The first level that has a generator of the word. */
  depthOf(word: ReducedWord): number {
    return word.reduce((least, { generator }) => Math.min(least, this.depths[generator]), this.levels.length);
  }
}

export function powerOf({ generator, sign }: Level, exponent: Integer): ReducedWord {
  return exponent === 0 ? [] : [syllable(generator, multiply(sign, exponent))];
}
