import type { Budget } from '../budget.ts';
import type { Word } from '../words/word.ts';
import type { Alphabet } from './alphabet.ts';
import { Scanner } from './scanner.ts';
import { WordReader } from './wordReader.ts';

export function parseWord(text: string, alphabet: Alphabet, place: string, budget: Budget): Word {
  const scanner = new Scanner(text, place, budget);
  const word = new WordReader(scanner, alphabet, budget).word();
  scanner.expectEnd();
  return word;
}
