import type { Budget } from '../budget.ts';
import type { Integer } from '../integers/integer.ts';
import type { Word } from '../words/word.ts';
import { evaluateWord } from './evaluateWord.ts';
import { ModularGroup } from './modularGroup.ts';
import { ModularKernel } from './modularKernel.ts';
import {
  END,
  EXPONENT_BITS,
  ExponentOverflow,
  exponentOf,
  type PackedPresentation,
  unpackPresentation,
} from './packedPresentation.ts';
import { PcGroup } from './pcGroup.ts';
import { type PcPresentation, type PcWord, truncate } from './pcPresentation.ts';

export interface LetterWriter {
  write(generator: number, exponent: Integer): void;
  /** A whole packed word, for a writer that is faster so. */
  writePacked?(letters: Int32Array, start: number): void;
}

/** The unique normal words, with each exponent in [0, order) where the order is finite. */
export interface NormalForms {
  /** Of a generator of the presented group. */
  ofImage(g: number): PcWord;
  /** Of a word in those generators. */
  ofWord(word: Word): PcWord;
  /** Of gᵢ to its relative order for j = i; else of [gⱼ, gᵢ], for j > i with weights that add up to at most the class. */
  writeRelation(j: number, i: number, writer: LetterWriter): void;
}

export function normalForms(pc: PcPresentation | PackedPresentation, budget: Budget): NormalForms {
  return 'letters' in pc ? packedForms(pc, budget) : integerForms(pc, budget);
}

function integerForms(pc: PcPresentation, budget: Budget): NormalForms {
  const group = new PcGroup(pc, budget);
  const isNormal = ({ indices, values }: PcWord) => indices.every((g, k) => values[k] > 0 || pc.orders[g] === 0);
  const normal = (word: PcWord) => (isNormal(word) ? word : group.collector.normalForm(word));
  return {
    ofImage: (g) => normal(pc.images[g]),
    ofWord: (word) => normal(group.evaluate(word)),
    writeRelation(j, i, writer) {
      const { indices, values } = normal(j === i ? pc.powers[i] : pc.commutators[i][j]);
      for (let k = 0; k < indices.length; k++) writer.write(indices[k], values[k]);
    },
  };
}

function packedForms(pc: PackedPresentation, budget: Budget): NormalForms {
  const { letters, starts, rows } = pc;
  let evaluate: ((word: Word) => PcWord) | undefined;
  return {
    ofImage: (g) => pc.images[g],
    ofWord(word) {
      try {
        evaluate ??= packedEvaluator(pc, budget);
        return evaluate(word);
      } catch (error) {
        if (!(error instanceof ExponentOverflow)) throw error;
        evaluate = integerForms(unpackPresentation(pc, budget), budget).ofWord;
        return evaluate(word);
      }
    },
    writeRelation(j, i, writer) {
      const start = starts[j === i ? i : rows[i] + j];
      if (writer.writePacked) return writer.writePacked(letters, start);
      for (let at = start; letters[at] !== END; at++)
        writer.write(letters[at] >> EXPONENT_BITS, exponentOf(letters[at]));
    },
  };
}

function packedEvaluator(pc: PackedPresentation, budget: Budget): (word: Word) => PcWord {
  // There are no tails, so their modulus does not matter.
  const kernel = new ModularKernel(pc, pc.class, 2, budget);
  kernel.call.setTails(kernel.relationCount, kernel.instance.store(budget.int32Array(kernel.relationCount)), 0, 0);
  const group = new ModularGroup(kernel, pc.prime);
  const images = pc.images.map((image) => kernel.pack(image, true));
  return (word) => {
    const value = kernel.unpack(evaluateWord(word, images, pc, (precision) => group.upTo(precision)));
    group.freeWords();
    return truncate(value, pc.weights.length);
  };
}
