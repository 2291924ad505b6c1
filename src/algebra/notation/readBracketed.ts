/**
 * Presentations as papers, nq and Magma write them, and as Sage prints them.
 *
 *     presentation = [ title ] ( "<" body ">" | "(" body ")" | body ) [ ";" | "." | "," ]
 *     body         = names [ ";" variables ] [ ( "|" | ";" | ":" ) relations ]
 *
 * Without angle brackets, the bar is needed.
 */
import type { Budget } from '../budget.ts';
import { presented, type Relation } from '../presentations/presentation.ts';
import { forEachGenerator, type Word } from '../words/word.ts';
import { type Alphabet, alphabetOf, declare, readNames, renamed } from './alphabet.ts';
import { readChain, readList } from './parseRelations.ts';
import type { Reading } from './reading.ts';
import { readTitle } from './readTitle.ts';
import type { Scanner, Token } from './scanner.ts';
import { ambiguousGap, WordReader } from './wordReader.ts';

export function readBracketed(scanner: Scanner, budget: Budget): Reading {
  const { structure, newNames } = readTitle(scanner);
  const closing = readOpening(scanner);
  const generators = readNames(scanner);
  const variables = readVariables(scanner);
  if (variables.length > 0 && structure !== 'GROUP') throw scanner.error('Only a group can have laws.', variables[0]);
  const names = declare(scanner, [...generators, ...variables]);
  if (!scanner.at('>') && !['|', ';', ':'].some((separator) => scanner.accept(separator))) {
    throw scanner.unexpected('the name of a generator, "|" or ">"');
  }
  // Papers write a free group with a dash or ∅ for its relations.
  if (/^(-|∅|\\emptyset|\\varnothing)$/.test(scanner.token.text) && scanner.peek().text === closing) scanner.take();

  const relations = readRelations(scanner, alphabetOf(structure, names), closing, budget);
  if (closing) scanner.expect(closing, `"*", "=", "," or "${closing}"`);
  while (scanner.at(';') || scanner.at('.') || scanner.at(',')) scanner.take();
  scanner.expectEnd();
  const count = generators.length;
  const presentation = presented(structure, renamed(scanner, names.slice(0, count), newNames), relations);
  if (variables.length === 0 || presentation.structure !== 'GROUP') return { presentation };

  const [relators, words]: Word[][] = [[], []];
  for (const word of presentation.relators) {
    let isLaw = false;
    forEachGenerator(word, (generator) => {
      isLaw ||= generator >= count;
    });
    (isLaw ? words : relators).push(word);
  }
  const laws = words.length > 0 ? { variables: names.slice(count), words } : undefined;
  return { presentation: { ...presentation, relators }, laws };
}

/** Only the bar after them tells the variables of <a; x | x^2> from the relators of <a,b; a, b>. */
function readVariables(scanner: Scanner): Token[] {
  const read = () => {
    const variables = scanner.accept(';') ? readNames(scanner) : undefined;
    return scanner.at('|') ? variables : undefined;
  };
  return scanner.attempt(read) ?? [];
}

/** Returns the closing bracket, or the empty text of the end. */
function readOpening(scanner: Scanner): string {
  if (scanner.accept('<')) return '>';
  const closing = scanner.at('(') ? ')' : '';
  // Commas are needed here, or a word of a title would pass for a generator.
  const hasBar = scanner.within({ offset: scanner.token.offset, end: scanner.source.length }, () => {
    if (closing) scanner.take();
    while (scanner.token.kind === 'name' || scanner.at('…')) {
      scanner.take();
      if (!scanner.accept(',')) return scanner.at('|');
    }
    return false;
  });
  if (!hasBar) throw scanner.unexpected('a presentation such as <a,b | a^2, b^3>');
  if (closing) scanner.take();
  return closing;
}

/**
 * A row's end or a wide gap stands for a comma only between two equations. Anywhere else between two factors, it may
 * as well break a long word.
 */
function readRelations(scanner: Scanner, alphabet: Alphabet, closing: string, budget: Budget): Relation[] {
  const words = new WordReader(scanner, alphabet, budget, { endsAtWideGap: true });
  let afterGap: Token | undefined;
  let sides = 0;
  const reader = {
    get afterLooseGap() {
      return words.afterLooseGap;
    },
    word() {
      const word = words.word();
      const isFirst = ++sides === 1;
      if (isFirst && afterGap && (!scanner.at('=') || scanner.gap().endsWith('row')))
        throw ambiguousGap(scanner, afterGap);
      return word;
    },
  };
  const isOver = () => scanner.at(closing);
  const acceptSeparator = () => {
    const isEquation = sides > 1;
    [sides, afterGap] = [0, undefined];
    if (scanner.accept(',') || scanner.accept(';')) return true;
    const gap = scanner.gap();
    const beginsWord = scanner.token.kind === 'name' || /^[([{¯1]$/.test(scanner.token.text);
    if (!beginsWord || !/wide|row/.test(gap)) return false;
    if (!isEquation || gap === 'indented row') throw ambiguousGap(scanner, scanner.token);
    afterGap = scanner.token;
    return true;
  };
  return readList(scanner, () => readChain(scanner, reader, alphabet.structure), isOver, acceptSeparator).flat();
}
