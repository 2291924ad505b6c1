/**
 * The central extension from which the next class is cut. Each relation that defines no generator gets a new
 * central generator, its tail, and the tails are then constrained by the consistency of the presentation, by the
 * relators and by the laws (W. Nickel, "Computing nilpotent quotients of finitely presented groups"; M. F. Newman and
 * E. A. O'Brien, "Application of computers to questions like those of Burnside, II").
 */
import type { Budget } from '../budget.ts';
import { counted } from '../errors.ts';
import { abs } from '../integers/integer.ts';
import { sliceVector, unitVector } from '../integers/sparseVector.ts';
import type { Steps } from '../turns/steps.ts';
import { exponentSums } from '../words/exponentSums.ts';
import type { Word } from '../words/word.ts';
import { type Arithmetic, evaluateWord } from './evaluateWord.ts';
import { lawInstances } from './lawInstances.ts';
import { type Overlap, overlaps } from './overlaps.ts';
import type { PcShape, PcWord } from './pcPresentation.ts';
import { powerIncrement } from './powerIncrement.ts';

/** A cover's words have the base's generators and then tails. Over the trivial group, tail g is the image of generator g. */
export interface Cover<Presentation, Element> {
  readonly base: PcShape;
  readonly images: readonly Element[];
  /** Whether the equations so far are known to leave no new generator. */
  readonly isCollapsed: boolean;
  /** The cover modulo the weights above `precision`. */
  quotient(precision: number): Arithmetic<Element>;
  /** It lasts until the next `impose`, as does all that is worked out. */
  element(word: PcWord): Element;
  /** Makes both ways of rewriting an overlap agree. */
  resolve(overlap: Overlap): void;
  /** To be called once all the overlaps agree: notes the `essential` relations of the next class. */
  noteEssential(): Steps<void>;
  /** Makes a word trivial that is trivial in the base. */
  impose(word: Element): void;
  /** Substitutes what has been solved, which makes later equations cheaper. */
  tidy(): Steps<void>;
  /** The cover, which has not collapsed, modulo all the equations; nothing where that is the base. */
  descend(): Steps<Presentation | undefined>;
  /** Ends its use. */
  release?(): void;
}

/**
 * Every 32nd instance of a law is taken first. A sample from all over the list finds nearly every equation, so the
 * rest are cheap to reduce, and are not needed at all in the class at which the series stops.
 */
const STRIDE = 32;

/** The largest quotient of the cover in which the relators and laws hold; nothing where that is the base. */
export function* cutCover<Presentation extends PcShape, Element>(
  cover: Cover<Presentation, Element>,
  relators: readonly Word[],
  laws: readonly Word[],
  budget: Budget,
): Steps<Presentation | undefined> {
  const tested = { instances: 0 };
  const describe = ({ prime, class: reached, weights: { length } }: PcShape) =>
    budget.describe(() => ({
      message: `${prime > 0 ? `${prime}-` : 'Nilpotent '}quotient: class ${reached} reached, on ${counted(length, 'generator')}`,
      counters: { class: reached, generators: length, ...(laws.length > 0 && tested) },
    }));
  describe(cover.base);
  if (cover.base.class === 0) yield* imposeExponentSums(cover, [...relators, ...laws], budget);
  else {
    yield* makeConsistent(cover, budget);
    yield* imposeRelations(cover, relators, laws, tested, budget);
  }
  const next = cover.isCollapsed ? undefined : yield* cover.descend();
  cover.release?.();
  if (next) describe(next);
  return next;
}

/** In an abelian group a law holds if it does at the identity, and each variable's exponent sum kills every generator. */
function* imposeExponentSums<Element>(
  cover: Cover<unknown, Element>,
  words: readonly Word[],
  budget: Budget,
): Steps<void> {
  const count = cover.images.length;
  for (const word of words) {
    const sums = exponentSums(word);
    budget.spend(50 + 20 * sums.indices.length);
    cover.impose(cover.element(sliceVector(sums, 0, count)));
    for (const sum of sliceVector(sums, count).values)
      for (let g = 0; g < count; g++) cover.impose(cover.element(unitVector(g, sum)));
    if (budget.isTurnOver) yield;
  }
}

function* makeConsistent<Element>(cover: Cover<unknown, Element>, budget: Budget): Steps<void> {
  for (let total = cover.base.class + 1; total >= 2; total--) {
    for (const overlap of overlaps(cover.base, total)) {
      if (cover.isCollapsed) return;
      cover.resolve(overlap);
      if (budget.isTurnOver) yield;
    }
    yield* cover.tidy();
  }
  yield* cover.noteEssential();
}

function* imposeRelations<Element>(
  cover: Cover<unknown, Element>,
  relators: readonly Word[],
  laws: readonly Word[],
  tested: { instances: number },
  budget: Budget,
): Steps<void> {
  const { base, images } = cover;
  const series = { prime: base.prime, class: base.class + 1, weights: base.weights };
  const quotient = (precision: number) => cover.quotient(precision);
  const valueOfLaw = (law: Word, words: readonly PcWord[]) =>
    (law.kind === 'syllable' ? powerIncrement(words.at(-1), abs(law.exponent), cover) : undefined) ??
    evaluateWord(law, images.concat(words.map((word) => cover.element(word))), series, quotient);

  for (const relator of relators) {
    if (cover.isCollapsed) return;
    cover.impose(evaluateWord(relator, images, series, quotient));
    if (budget.isTurnOver) yield;
  }
  for (const isSample of [true, false]) {
    for (const law of laws) {
      for (const values of lawInstances(law, base, (place) => (place % STRIDE === 0) === isSample, budget)) {
        if (cover.isCollapsed) return;
        if (values) {
          cover.impose(valueOfLaw(law, values));
          tested.instances++;
        }
        if (budget.isTurnOver) yield;
      }
      yield* cover.tidy();
    }
  }
}
