import type { Budget } from '../budget.ts';
import type { Relation, Structure } from '../presentations/presentation.ts';
import { IDENTITY, isEmpty, type Word } from '../words/word.ts';
import type { Alphabet } from './alphabet.ts';
import { Scanner } from './scanner.ts';
import { ambiguousGap, WordReader } from './wordReader.ts';

/** The relations of one chain, such as "a^2 = b^3 = 1". */
export function parseRelations(text: string, alphabet: Alphabet, place: string, budget: Budget): Relation[] {
  const scanner = new Scanner(text, place, budget);
  const relations = readChain(scanner, new WordReader(scanner, alphabet, budget), alphabet.structure);
  scanner.expectEnd();
  return relations;
}

/** Items with commas between them, and perhaps one after, up to a token for which `isOver` holds. */
export function readList<T>(
  scanner: Scanner,
  readOne: () => T,
  isOver: () => boolean,
  acceptSeparator = () => scanner.accept(','),
): T[] {
  const items: T[] = [];
  while (!isOver()) {
    items.push(readOne());
    if (!acceptSeparator()) break;
  }
  return items;
}

export function readChain(scanner: Scanner, reader: SideReader, structure: Structure): Relation[] {
  const sides = readSides(scanner, reader);
  if (sides.length > 1 || structure === 'GROUP') return relationsOfChain(sides);
  throw scanner.unexpected(`"=", as a relation of a ${structure.toLowerCase()} has two sides,`);
}

export type SideReader = Pick<WordReader, 'word'> & Partial<Pick<WordReader, 'afterLooseGap'>>;

function readSides(scanner: Scanner, reader: SideReader): Word[] {
  const sides = [reader.word()];
  for (let equals = scanner.token; scanner.accept('='); equals = scanner.token) {
    sides.push(reader.word());
    // In u = v  w = x the gap may stand between two equations.
    const loose = reader.afterLooseGap;
    if (loose && loose.offset > equals.offset && scanner.at('=')) throw ambiguousGap(scanner, loose);
  }
  return sides;
}

/** u = v = 1 says that each of u and v is 1; u = v = w relates each word to the next; u alone is 1. */
export function relationsOfChain(chain: readonly Word[]): Relation[] {
  if (chain.length === 1) return [[chain[0], IDENTITY]];
  const identity = chain.length > 2 ? chain.findIndex(isEmpty) : -1;
  if (identity >= 0) return chain.filter((_, i) => i !== identity).map((word) => [word, IDENTITY]);
  return chain.slice(1).map((right, i) => [chain[i], right]);
}
