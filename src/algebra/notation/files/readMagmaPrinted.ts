/**
 * A presentation as Magma prints it: "Finitely presented group G on 2 generators", "Relations", and an equation to a
 * line. The generators are G.1, G.2, …, which become x1, x2, …, or have names that show only in the relations.
 */
import type { Budget } from '../../budget.ts';
import { presented, type Structure } from '../../presentations/presentation.ts';
import { syllable } from '../../words/word.ts';
import { alphabetOf, declare, numberedNames } from '../alphabet.ts';
import { readChain, readList } from '../parseRelations.ts';
import { MAGMA_LEXICON } from '../programs/magma.ts';
import type { Reading } from '../reading.ts';
import type { Scanner, Token } from '../scanner.ts';
import { WordReader } from '../wordReader.ts';

const HEADING = /Finitely presented (group|monoid|semigroup)(?: \S+)? on ([0-9]+) generators?( \(free\))?/y;
/** How a subgroup lies in its group, which is no part of its own presentation. */
const EMBEDDING = /Index in group.*|Generators as words.*(?:\r?\n[ \t]+(?!Relations\b).*)*/y;
const RELATIONS = /Relations:?/y;

export function readMagmaPrinted(text: Scanner, budget: Budget): Reading {
  const scanner = text.inLexicon(MAGMA_LEXICON);
  const start = scanner.token;
  const heading = scanner.lookingAt(HEADING);
  if (!heading) throw scanner.error('Expected a heading such as "Finitely presented group G on 2 generators".');
  scanner.takeMatch(heading);
  const skipped = [];
  for (let found = scanner.lookingAt(EMBEDDING); found; found = scanner.lookingAt(EMBEDDING)) {
    scanner.takeMatch(found);
    skipped.push({ offset: found.index, end: scanner.takenEnd });
  }
  const label = scanner.lookingAt(RELATIONS);
  if (label) scanner.takeMatch(label);
  else if (!heading[3]) throw scanner.unexpected('"Relations"');

  const count = Number(heading[2]);
  const named = namesInRelations(scanner);
  if (named.length > 0 && named.length !== count)
    throw scanner.error(`The relations name ${named.length} generators, and the heading counts ${count}.`, start);
  const names = declare(scanner, named.length > 0 ? named : numberedNames(scanner, count, 'x', 1, start));
  const structure = heading[1].toUpperCase() as Structure;
  let owner: string | undefined;
  const atom = () => {
    if (scanner.token.kind !== 'name' || scanner.peek().text !== '.') return undefined;
    owner ??= scanner.token.text;
    if (named.length > 0) throw scanner.unexpected('a generator by its name');
    for (const symbol of [owner, '.']) scanner.expect(symbol);
    const number = Number(scanner.token.text);
    if (!(number >= 1 && number <= count)) throw scanner.unexpected(`a number from 1 to ${count}`);
    scanner.take();
    return syllable(number - 1);
  };
  const reader = new WordReader(scanner, alphabetOf(structure, names), budget, { atom, endsWithLine: true });
  const chains = readList(
    scanner,
    () => readChain(scanner, reader, structure),
    () => scanner.token.kind === 'end',
    () => scanner.accept(',') || scanner.isOnNewLine(),
  );
  scanner.expectEnd();
  return { presentation: presented(structure, names, chains.flat()), skipped };
}

/** In alphabetical order, with x2 before x10. */
function namesInRelations(scanner: Scanner): Token[] {
  const names = new Map<string, Token>();
  scanner.within({ offset: scanner.token.offset, end: scanner.source.length }, () => {
    while (scanner.token.kind !== 'end') {
      const token = scanner.take();
      if (token.text === 'Id' && scanner.accept('(')) scanner.take();
      else if (token.kind === 'name' && !scanner.at('.')) names.set(token.text, token);
    }
  });
  const key = ({ text }: Token) => text.replace(/[0-9]+/g, (digits) => digits.padStart(12, '0'));
  return [...names.values()].sort((a, b) => (key(a) < key(b) ? -1 : 1));
}
