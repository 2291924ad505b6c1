/**
 * A small subgroup of large index has thousands of relators, of which a few would do. Those few present a finite group
 * that maps onto the subgroup. Every other relator is checked in its Cayley graph, and joins them if it fails there.
 */
import { abelianize } from '../abelian/abelianize.ts';
import type { Budget } from '../budget.ts';
import { CosetTable } from '../cosets/cosetTable.ts';
import { presentCayleyGraph } from '../cosets/presentCayleyGraph.ts';
import { smallRegularAction } from '../cosets/regularAction.ts';
import { transversal } from '../cosets/transversal.ts';
import { mod } from '../integers/integer.ts';
import type { DefiningOrder } from '../presentations/definingOrder.ts';
import { type PackedRelators, packedLength } from '../presentations/packedRelators.ts';
import { type Represented, simplifyRepresented } from '../tietze/shortenFurther.ts';
import { shortenRelators } from '../tietze/shortenRelators.ts';
import { appendLetter, invertLetters, type Letters, spell, trimCyclically, wordOfLetters } from '../words/letters.ts';
import { product, substitute, syllable, type Word } from '../words/word.ts';

/** Below this many letters Tietze moves are as quick. */
const LEAST_LENGTH = 1000;
const MAX_PRIMARIES = 10;
const MAX_ORDER = 20_000;
/** The sample is the shortest relators among the first that can be written in the primaries with so many letters. */
const MAX_SAMPLED_LENGTH = 80;
const BATCH = 100;
const BATCHES = 10;

/** A presentation on the primaries, where the group is soon seen to be small. */
export function presentSmallGroup(
  relators: PackedRelators,
  defining: DefiningOrder,
  budget: Budget,
): Represented | undefined {
  const { primaries } = defining;
  const length = packedLength(relators);
  if (length < LEAST_LENGTH || primaries.length > MAX_PRIMARIES) return undefined;
  const sample = sampleRelators(relators, defining, budget);
  if (abelianize(primaries.length, sample, budget).rank > 0) return undefined;
  for (;;) {
    const regular = smallRegularAction(primaries.length, sample, 100 * length, Math.min(length, MAX_ORDER), budget);
    if (!regular) return undefined;
    const table = new CosetTable(regular, budget);
    const found = evaluateIn(table, relators, defining, budget);
    if ('failed' in found) {
      sample.push(found.failed);
      continue;
    }
    const simplified = simplifyRepresented(primaries.length, [...presentCayleyGraph(table, budget), ...sample], budget);
    const inPrimaries = (word: Word) => substitute(word, (g) => wordOfLetters(found.words[g]));
    return {
      generators: simplified.generators.map((word) => substitute(word, (g) => syllable(primaries[g]))),
      relators: simplified.relators,
      translate: (words) => simplified.translate(words.map(inPrimaries)),
    };
  }
}

function sampleRelators(
  { generatorCount, letters, starts, exponents }: PackedRelators,
  { primaries, order, defines }: DefiningOrder,
  budget: Budget,
): Word[] {
  const words = new Array<Letters | undefined>(generatorCount).fill(undefined);
  for (const [k, g] of primaries.entries()) words[g] = [2 * k];
  /** A relator in the primaries, read round from just after its letter `skipped`, if that is one. */
  const inPrimaries = (r: number, skipped: number) => {
    const length = starts[r + 1] - starts[r];
    const first = skipped < 0 ? 0 : letters.indexOf(skipped, starts[r]) - starts[r] + 1;
    const result: number[] = [];
    for (let k = 0; k < length - Math.sign(first); k++) {
      const letter = letters[starts[r] + ((first + k) % length)];
      const word = words[letter >> 1];
      budget.spend(2 + (word?.length ?? 0));
      if (!word) return undefined;
      for (const next of letter & 1 ? invertLetters(word) : word) appendLetter(result, next);
    }
    return result.length <= MAX_SAMPLED_LENGTH ? result : undefined;
  };

  // Each batch is shortened by what came before, so that most of it falls away.
  let sample: Letters[] = [];
  for (let k = 0, batches = 0; k < order.length && batches < BATCHES; batches++) {
    for (const end = sample.length + BATCH; k < order.length && sample.length < end; k++) {
      const r = order[k];
      const word = inPrimaries(r, defines[r]);
      if (word && defines[r] >= 0) words[defines[r] >> 1] = defines[r] & 1 ? word : invertLetters(word);
      else if (word?.length && exponents[r] <= MAX_SAMPLED_LENGTH)
        sample.push(new Array<Letters>(Number(exponents[r])).fill(trimCyclically(word)).flat());
    }
    sample = shortenRelators(sample, budget)
      .filter(({ length }) => length > 0)
      .sort((u, v) => u.length - v.length)
      .slice(0, BATCH);
  }
  return sample.map(wordOfLetters);
}

/** The least word of each generator in a Cayley graph on the primaries; or the value of a relator that fails there. */
function evaluateIn(
  table: CosetTable,
  { generatorCount, letters, starts, exponents }: PackedRelators,
  { primaries, order, defines }: DefiningOrder,
  budget: Budget,
): { words: Letters[] } | { failed: Word } {
  const representative = transversal(table, budget);
  const leastWords = new Array<Letters | undefined>(table.index).fill(undefined);
  const wordOf = (element: number) => {
    leastWords[element] ??= spell(representative(element), budget);
    return leastWords[element];
  };
  const times = (start: number, word: Letters, isInverse: boolean) => {
    let element = start;
    for (let k = 0; k < word.length; k++)
      element = table.image(element, isInverse ? word[word.length - 1 - k] ^ 1 : word[k]);
    budget.spend(word.length + 1);
    return element;
  };

  const words = new Array<Letters>(generatorCount).fill([]);
  for (const [k, g] of primaries.entries()) words[g] = [2 * k];
  for (const r of order) {
    const length = starts[r + 1] - starts[r];
    const first = defines[r] < 0 ? 0 : letters.indexOf(defines[r], starts[r]) - starts[r];
    let value = 0;
    for (let k = 0; k < length; k++) {
      const letter = letters[starts[r] + ((first + k) % length)];
      value = times(value, words[letter >> 1], (letter & 1) === 1);
    }
    if (defines[r] >= 0) words[defines[r] >> 1] = wordOf(defines[r] & 1 ? value : times(0, wordOf(value), true));
    else if (value !== 0) {
      let raised = 0;
      let count = 0;
      // The power comes round at the element's order, which leaves less than that of the exponent.
      for (let left = exponents[r]; count < left; ) {
        raised = times(raised, wordOf(value), false);
        count++;
        if (raised === 0) [left, count] = [mod(left, count), 0];
      }
      if (raised !== 0) return { failed: product(representative(raised)) };
    }
  }
  return { words };
}
