import { orderOf } from '../abelian/abelianGroup.ts';
import { abelianize } from '../abelian/abelianize.ts';
import type { Budget } from '../budget.ts';
import { enumerateCosets } from '../cosets/enumerateCosets.ts';
import type { GroupStudy, Study } from '../deciding/study.ts';
import { fold } from '../free/folding.ts';
import { extendedGcd } from '../integers/gcd.ts';
import { type Integer, negate } from '../integers/integer.ts';
import { powerBySquaring } from '../integers/powerBySquaring.ts';
import { entryAt } from '../integers/sparseVector.ts';
import type { GroupPresentation, Relation } from '../presentations/presentation.ts';
import { generatorsAsWords } from '../presentations/presentation.ts';
import { reduceByOrders, reduceExponents } from '../presentations/reduceByOrders.ts';
import { Completion, pairedLetters } from '../rewriting/completion.ts';
import { expressInSubgroup } from '../subgroups/expressInSubgroup.ts';
import { finish, runFor } from '../turns/steps.ts';
import { exponentSums } from '../words/exponentSums.ts';
import { lengthOf, reduce } from '../words/reduce.ts';
import { evaluate, IDENTITY, product, substitute, syllable, type Word, writtenLength } from '../words/word.ts';

/** An endomorphism, as the image of each generator. */
export type Images = readonly Word[];

export interface Automorphism {
  readonly forward: Images;
  readonly backward: Images;
}

/** Words up to this length are shortened by rewriting rules. */
const MAX_REWRITTEN_LENGTH = 10_000;

/** Arithmetic with the automorphisms of a presented group. */
export class Automorphisms {
  private readonly study: Study;
  private readonly group: GroupPresentation;
  private readonly orders: readonly Integer[];
  /** Not always confluent: it only keeps the images of a long composition short. */
  private readonly rules: Completion | undefined;
  private readonly budget: Budget;

  constructor(study: GroupStudy) {
    const { presentation: group, budget } = study;
    this.study = study;
    const count = group.generators.length;
    this.group = group;
    this.budget = budget;
    this.orders = reduceByOrders(group.relators, count, budget).orders;
    if (count > 1 && group.relators.every((relator) => writtenLength(relator) <= MAX_REWRITTEN_LENGTH / 10)) {
      this.rules = new Completion(group, 'SHORTLEX', pairedLetters(group), budget);
      runFor(this.rules.search.run(), 5_000_000, budget);
    }
  }

  get identity(): Images {
    return generatorsAsWords(this.group);
  }

  apply(images: Images, word: Word): Word {
    const image = reduceExponents(
      reduce(
        substitute(word, (g) => images[g]),
        this.budget,
      ),
      this.orders,
    );
    const { rules } = this;
    return product(
      rules && lengthOf(image) <= MAX_REWRITTEN_LENGTH ? rules.toWord(rules.rewrite(product(image))) : image,
    );
  }

  /** The automorphism with these images, or the reason why there is none. */
  check(forward: Images): Automorphism | { readonly failingRelator: number } | 'not onto' | 'not injective' {
    const { group, identity } = this;
    const relatorsUnder = (images: Images) =>
      group.relators.map((relator): Relation => [substitute(relator, (g) => images[g]), IDENTITY]);
    const failing = finish(this.study.findUnequal(relatorsUnder(forward)));
    if (failing) return { failingRelator: failing.position };
    const backward = this.preimages(forward);
    if (!backward) return 'not onto';
    // An injective map has this for its inverse.
    const roundTrips = identity.map((generator, g): Relation => [this.apply(backward, forward[g]), generator]);
    return finish(this.study.findUnequal([...relatorsUnder(backward), ...roundTrips]))
      ? 'not injective'
      : { forward, backward };
  }

  /** The automorphism that a word stands for, given one for each of its generators. */
  evaluate(word: Word, generators: readonly Automorphism[]): Images {
    const then = (p: Automorphism, q: Automorphism): Automorphism => ({
      forward: p.forward.map((image) => this.apply(q.forward, image)),
      backward: q.backward.map((image) => this.apply(p.backward, image)),
    });
    const one = { forward: this.identity, backward: this.identity };
    const raise = (base: Automorphism, exponent: Integer): Automorphism => {
      if (exponent < 0) return raise({ forward: base.backward, backward: base.forward }, negate(exponent));
      return powerBySquaring(base, exponent, one, then);
    };
    return evaluate<Automorphism>(word, {
      syllable: (g, exponent) => raise(generators[g], exponent),
      power: raise,
      product: (factors) => factors.reduce(then, one),
    }).forward;
  }

  /** Each generator as a word in the images, or undefined where they do not generate the group. */
  private preimages(images: Images): Images | undefined {
    const { group, budget } = this;
    const count = group.generators.length;
    if (orderOf(abelianize(count, [...group.relators, ...images], budget)) !== 1) return undefined;
    if (count === 1) return [syllable(0, extendedGcd(entryAt(exponentSums(images[0]), 0), this.orders[0]).s)];

    const letters = this.identity.map((generator) => reduce(generator, budget));
    const freely = letters.map(
      fold(
        images.map((image) => reduce(image, budget)),
        budget,
      ).express,
    );
    if (freely.every((word) => word !== null)) return freely.map(product);
    if (group.relators.length === 0) return undefined;
    if (
      enumerateCosets(group, { by: 'words', generators: images, normalClosureOf: [] }, 'AUTO', budget).action.index > 1
    )
      return undefined;
    const words = expressInSubgroup(group, images, letters, budget);
    if (!words) throw budget.exhausted('memoryMB');
    return words.map((word) => this.apply(this.identity, product(word)));
  }
}
