import type { Budget } from '../budget.ts';
import { abs, type Integer } from '../integers/integer.ts';
import { powerBySquaring } from '../integers/powerBySquaring.ts';
import { concatenate, invert, type ReducedWord } from '../words/reduce.ts';
import { type Claim, claimOf, move } from './claim.ts';

export const leftOf = (claim: Claim) => claim.sides().left;
export const rightOf = (claim: Claim) => claim.sides().right;

/** New equations from old, on words that keep their exponents. A power costs as many lemmas as it has digits. */
export class Calculus {
  private readonly simplify: (word: ReducedWord) => Claim;
  private readonly budget: Budget;

  /** `simplify` leads from a word to a better one, and is applied to the right-hand side of every product. */
  constructor(simplify: (word: ReducedWord) => Claim, budget: Budget) {
    this.simplify = simplify;
    this.budget = budget;
  }

  same(word: ReducedWord): Claim {
    return claimOf(word, word, []);
  }

  /** From u = v and v = w, u = w. */
  chain(first: Claim, second: Claim): Claim {
    this.budget.spend(100);
    return claimOf(leftOf(first), rightOf(second), [move(first), move(second)]);
  }

  /** From u = v, before·u·after = before·v·after. */
  between(before: ReducedWord, claim: Claim, after: ReducedWord): Claim {
    const [left, right] = [leftOf(claim), rightOf(claim)].map((w) => concatenate([before, w, after], this.budget));
    this.budget.spend(100);
    return claimOf(left, right, [move(claim, before)]);
  }

  simplified(claim: Claim): Claim {
    return this.chain(claim, this.simplify(rightOf(claim)));
  }

  times(first: Claim, second: Claim): Claim {
    return this.simplified(
      this.chain(this.between([], first, leftOf(second)), this.between(rightOf(first), second, [])),
    );
  }

  /** Both sides of a group's equation inverted, where `sign` is negative. */
  inverse(claim: Claim, sign: Integer): Claim {
    if (sign >= 0) return claim;
    const left = invert(leftOf(claim));
    return claimOf(left, invert(rightOf(claim)), [move(claim, left, true)]);
  }

  power(claim: Claim, exponent: Integer): Claim {
    const base = this.inverse(claim, exponent);
    return powerBySquaring(this.simplified(base), abs(exponent), this.same([]), (x, y) => this.times(x, y));
  }

  /** The word in the left-hand sides of some equations equals that in their right-hand sides. */
  evaluate(word: ReducedWord, equationOf: (generator: number) => Claim): Claim {
    if (word.length === 0) return this.same([]);
    if (word.length === 1) return this.power(equationOf(word[0].generator), word[0].exponent);
    const half = word.length >> 1;
    return this.times(this.evaluate(word.slice(0, half), equationOf), this.evaluate(word.slice(half), equationOf));
  }
}
