/**
 * In a group with one cyclically reduced relator, the generators other than one that occurs in it are a free basis of
 * their subgroup (W. Magnus's Freiheitssatz). Membership in that subgroup is decided by induction on the relator's length,
 * as in J. McCool and P. Schupp, "On one relator groups and HNN extensions".
 */

import type { Budget } from '../budget.ts';
import {
  abs,
  add,
  divideExactly,
  type Integer,
  max,
  min,
  mod,
  multiply,
  negate,
  subtract,
} from '../integers/integer.ts';
import { reduceExponents } from '../presentations/reduceByOrders.ts';
import { concatenate, invert, type ReducedWord, raiseWord, reduce } from '../words/reduce.ts';
import { cycleOf } from '../words/root.ts';
import { product, type Syllable, syllable } from '../words/word.ts';

/** The one reduced word without the generator x that equals a given word, if there is one. x occurs in the relator. */
export function avoiding(given: ReducedWord, x: number, word: ReducedWord, budget: Budget): ReducedWord | undefined {
  budget.spendAhead(10 * (word.length + given.length) + 100);
  if (!occurs(x, word)) return word;
  const relator = cycleOf(given);
  const at = relator.findIndex(({ generator }) => generator === x);
  const rest = [...relator.slice(at + 1), ...relator.slice(0, at)];
  if (rest.length === 0) {
    const orders = new Array<Integer>(word.reduce((most, { generator }) => Math.max(most, generator + 1), 0)).fill(0);
    const reduced = reduceExponents(word, orders.with(x, abs(relator[0].exponent)));
    return occurs(x, reduced) ? undefined : reduced;
  }
  if (abs(relator[at].exponent) === 1 && !occurs(x, rest))
    return replaced(word, new Map([[x, raiseWord(rest, negate(relator[at].exponent), budget)]]), budget);
  budget.spendAhead(relator.length ** 2);
  const stable = relator.find(({ generator }) => sumOf(generator, relator) === 0);
  return stable
    ? byBritton(relator, stable.generator, x, word, budget)
    : byRoot(relator, rest[0].generator, x, word, budget);
}

/** Adjoins a root s of v, with v = s^α, and puts x·s^-β for x, so that s has the exponent sum 0. It takes v's number. */
function byRoot(
  relator: ReducedWord,
  v: number,
  x: number,
  word: ReducedWord,
  budget: Budget,
): ReducedWord | undefined {
  const [alpha, beta] = [sumOf(x, relator), sumOf(v, relator)];
  const images = new Map([
    [x, [syllable(x), syllable(v, negate(beta))]],
    [v, [syllable(v, alpha)]],
  ]);
  const [larger, image] = [cycleOf(replaced(relator, images, budget)), replaced(word, images, budget)];
  const found = occurs(v, larger) ? byBritton(larger, v, x, image, budget) : avoiding(larger, x, image, budget);
  return found?.map((part) => {
    if (part.generator !== v) return part;
    if (mod(part.exponent, abs(alpha)) !== 0) throw new Error('A word of the group has left it for its root.');
    return syllable(v, divideExactly(part.exponent, alpha));
  });
}

/**
 * Where t has the exponent sum 0, the group is an HNN extension of one on the gᵢ = tⁱ·g·t⁻ⁱ with a shorter relator. One
 * generator d has only the subscripts from 0 to `top` that the relator uses, and conjugation by t shifts all the others.
 */
function byBritton(
  relator: ReducedWord,
  t: number,
  x: number,
  word: ReducedWord,
  budget: Budget,
): ReducedWord | undefined {
  const d = x !== t ? x : (relator.find(({ generator }) => generator !== t)?.generator ?? x);
  const letters = new SubscriptedLetters();
  const { base, top } = letters.rewrite(relator, t, d);
  const hasD = (h: ReducedWord) => h.some(({ generator }) => letters.parts[generator].generator === d);

  /** What has been read: the words of the stack, each followed by its power of t, and then h. */
  const stack: { readonly word: ReducedWord; exponent: Integer }[] = [];
  let h: ReducedWord = [];
  const readStable = (given: Integer) => {
    let exponent = given;
    for (let last = stack.at(-1); last && exponent !== 0 && last.exponent > 0 !== exponent > 0; last = stack.at(-1)) {
      const member = avoiding(base, letters.numberOf(d, exponent < 0 ? top : 0), h, budget);
      if (!member) break;
      const shift = multiply(exponent < 0 ? 1 : -1, hasD(member) ? 1 : min(abs(exponent), abs(last.exponent)));
      budget.spendAhead(60 * member.length);
      h = letters.shifted(member, shift);
      exponent = add(exponent, shift);
      last.exponent = subtract(last.exponent, shift);
      if (last.exponent === 0) h = concatenate([stack.pop()?.word ?? [], h], budget);
    }
    if (exponent === 0) return;
    stack.push({ word: h, exponent });
    h = [];
  };
  for (const { generator, exponent } of word) {
    budget.spend(60);
    if (generator === t) readStable(exponent);
    else h = concatenate([h, [syllable(letters.numberOf(generator, 0), exponent)]], budget);
  }
  const sum = x === t ? 0 : sumOf(t, word);
  readStable(negate(sum));
  if (stack.length > 0) return undefined;

  const isAllowed = ({ generator }: Syllable) =>
    x === t ? letters.parts[generator].level === 0 : letters.parts[generator].generator !== d;
  const found = avoiding(base, base.find((part) => !isAllowed(part))?.generator ?? 0, h, budget);
  if (!found?.every(isAllowed)) return undefined;
  const powerOfT = (exponent: Integer) => (exponent === 0 ? [] : [syllable(t, exponent)]);
  const factors = found.flatMap(({ generator, exponent }) => {
    const { generator: g, level } = letters.parts[generator];
    return [powerOfT(level), [syllable(g, exponent)], invert(powerOfT(level))];
  });
  return concatenate([...factors, powerOfT(sum)], budget);
}

/** Numbers the gᵢ as they are met. */
class SubscriptedLetters {
  readonly parts: { readonly generator: number; readonly level: Integer }[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(generator: number, level: Integer): number {
    const key = `${generator} ${level}`;
    const number = this.numbers.get(key) ?? this.parts.push({ generator, level }) - 1;
    this.numbers.set(key, number);
    return number;
  }

  shifted(word: ReducedWord, shift: Integer): ReducedWord {
    return word.map(({ generator, exponent }) => {
      const part = this.parts[generator];
      return syllable(this.numberOf(part.generator, add(part.level, shift)), exponent);
    });
  }

  /** A conjugate of the relator in which the subscripts of d run from 0 to `top`. */
  rewrite(relator: ReducedWord, t: number, d: number): { base: ReducedWord; top: Integer } {
    let level: Integer = 0;
    const levels: Integer[] = [];
    const word = relator.flatMap(({ generator, exponent }) => {
      if (generator === t) level = add(level, exponent);
      if (generator === d) levels.push(level);
      return generator === t ? [] : [syllable(this.numberOf(generator, level), exponent)];
    });
    const least = levels.reduce(min);
    return { base: this.shifted(word, negate(least)), top: subtract(levels.reduce(max), least) };
  }
}

const occurs = (g: number, word: ReducedWord) => word.some(({ generator }) => generator === g);

function sumOf(g: number, word: ReducedWord): Integer {
  return word.reduce<Integer>((sum, { generator, exponent }) => (generator === g ? add(sum, exponent) : sum), 0);
}

function replaced(word: ReducedWord, images: ReadonlyMap<number, ReducedWord>, budget: Budget): ReducedWord {
  return reduce(product(word), budget, (g) => images.get(g) ?? [syllable(g)]);
}
