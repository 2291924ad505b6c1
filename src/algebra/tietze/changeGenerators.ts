import type { Budget } from '../budget.ts';
import { type Letters, wordOfLetters } from '../words/letters.ts';
import type { Word } from '../words/word.ts';
import { Basis } from './basis.ts';

export interface ChangedGenerators {
  readonly relators: readonly Word[];
  readonly newInOld: readonly Word[];
  readonly oldInNew: readonly Word[];
}

const MAX_MOVES = 100;

/**
 * Nielsen moves that shorten the relators; undefined where there is none. Where y follows the letter x in more
 * than half of its occurrences, x·y is a better generator than x.
 */
export function changeGenerators(
  generatorCount: number,
  given: readonly Letters[],
  budget: Budget,
): ChangedGenerators | undefined {
  const basis = new Basis(generatorCount, given, budget);
  for (let moves = 0; moves < MAX_MOVES; moves++) {
    const pair = commonestPair(2 * generatorCount, basis.words, budget);
    if (!pair && moves === 0) return undefined;
    if (!pair) break;
    basis.replace(pair[0], [], [pair[1] ^ 1]);
  }
  const { words, newInOld, oldInNew } = basis;
  return { relators: words.map(wordOfLetters), newInOld, oldInNew };
}

function commonestPair(
  letterCount: number,
  relators: readonly Letters[],
  budget: Budget,
): [number, number] | undefined {
  const pairs = new Int32Array(letterCount ** 2);
  const occurrences = new Int32Array(letterCount);
  for (const relator of relators) {
    for (const [i, x] of relator.entries()) {
      const y = relator[(i + 1) % relator.length];
      pairs[x * letterCount + y]++;
      pairs[(y ^ 1) * letterCount + (x ^ 1)]++;
      occurrences[x >> 1]++;
    }
    budget.spend(10 * relator.length);
  }
  let best: [number, number] | undefined;
  let most = 0;
  for (const [at, count] of pairs.entries()) {
    const [x, y] = [Math.floor(at / letterCount), at % letterCount];
    const saving = 2 * count - occurrences[x >> 1];
    if (x >> 1 !== y >> 1 && saving > most) [best, most] = [[x, y], saving];
  }
  return best;
}
