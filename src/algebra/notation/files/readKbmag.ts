/**
 * KBMAG's records: _RWS := rec(generatorOrder := [a,A], inverses := [A,a], equations := [[a^3,IdWord]]); and perhaps a
 * second with `subGenerators`. Where every letter has an inverse this is a group, on one letter of each pair.
 * Otherwise it is a monoid on all the letters.
 */
import type { Budget } from '../../budget.ts';
import { presented, type Relation } from '../../presentations/presentation.ts';
import { IDENTITY, product, syllable, type Word } from '../../words/word.ts';
import { alphabetOf, declare } from '../alphabet.ts';
import { readList } from '../parseRelations.ts';
import { GAP_LEXICON } from '../programs/gap.ts';
import { skipItem } from '../programs/statements.ts';
import type { Reading } from '../reading.ts';
import { quote, type Scanner, type Span, type Token } from '../scanner.ts';
import { WordReader } from '../wordReader.ts';

const FIELDS = new Set(['generatorOrder', 'inverses', 'equations', 'subGenerators']);
/** They steer KBMAG, or record what it found. */
const OPTIONS =
  /^(is(RWS|Confluent|Initialized)|ordering|weight|level|tidyint|confnum|sorteqns|max[a-z]+|silent|verbose|veryVerbose|RabinKarp|subGenerator(Inverse)?Names)$/;

export function readKbmag(text: Scanner, budget: Budget): Reading {
  const scanner = text.inLexicon(GAP_LEXICON);
  const { fields, skipped } = readFields(scanner);
  const list = <T>(field: string, readOne: () => T): T[] => {
    const span = fields.get(field);
    if (!span) return [];
    return scanner.within(span, () => {
      scanner.expect('[');
      const items = readList(scanner, readOne, () => scanner.at(']'));
      scanner.expect(']', '"," or "]"');
      scanner.expectEnd();
      return items;
    });
  };
  for (const field of ['generatorOrder', 'equations'])
    if (!fields.has(field)) throw scanner.error(`The record has no field ${quote(field)}.`, { offset: 0 });

  const letters = list('generatorOrder', () => readLetter(scanner));
  const given = list('inverses', () => (scanner.at(',') ? undefined : readLetter(scanner)));
  const inverses = inversesOf(scanner, letters, given);
  const structure = inverses.every((inverse) => inverse >= 0) ? 'GROUP' : 'MONOID';
  // Of a and A, or of a and a^-1, it is a that stays.
  const isSecondary = (i: number, j: number) =>
    letters[i].text === `${letters[j].text}^-1` || letters[i].text.toLowerCase() === letters[j].text;
  const stays = (i: number, j = inverses[i]) =>
    structure === 'MONOID' || i === j || isSecondary(j, i) || (i < j && !isSecondary(i, j));
  const kept = letters.map((_, i) => i).filter((i) => stays(i));
  const names = declare(
    scanner,
    kept.map((i) => letters[i]),
  );

  const meanings = new Map<string, Word>([['IdWord', IDENTITY]]);
  const relations: Relation[] = [];
  for (const [g, i] of kept.entries()) {
    const j = inverses[i];
    if (structure === 'GROUP') meanings.set(letters[j].text, syllable(g, -1));
    meanings.set(letters[i].text, syllable(g));
    if (structure === 'MONOID' ? j >= 0 : i === j)
      relations.push([i === j ? syllable(g, 2) : product([syllable(i), syllable(j)]), IDENTITY]);
  }
  const atom = () => {
    if (scanner.token.kind !== 'name') return undefined;
    const name = readName(scanner);
    const word = meanings.get(name.text);
    if (!word) throw scanner.error(`${quote(name.text)} is not in generatorOrder.`, name);
    return word;
  };
  const reader = new WordReader(scanner, alphabetOf(structure, names), budget, { atom });
  const equations = list('equations', (): Relation => {
    scanner.expect('[', 'an equation such as [a^2,IdWord]');
    const left = reader.word();
    scanner.expect(',');
    const right = reader.word();
    scanner.expect(']');
    return [left, right];
  });
  const generators = list('subGenerators', () => reader.word());
  const subgroup = generators.length > 0 ? { generators } : undefined;
  return { presentation: presented(structure, names, relations.concat(equations)), subgroup, skipped };
}

function readFields(scanner: Scanner): { fields: Map<string, Span>; skipped: Span[] } {
  const fields = new Map<string, Span>();
  const skipped: Span[] = [];
  const readField = () => {
    const name = scanner.take();
    if (!FIELDS.has(name.text) && !OPTIONS.test(name.text))
      throw scanner.error(`${quote(name.text)} is no field of a record of KBMAG.`, name);
    if (fields.has(name.text)) throw scanner.error(`${quote(name.text)} is given a second time. Keep one.`, name);
    scanner.expect(':=');
    const value = skipItem(scanner);
    // A missing comma must not hide a field inside an option.
    const hidden = scanner.source.slice(value.offset, value.end).replace(/#.*/g, (found) => ' '.repeat(found.length));
    if (hidden.includes(':='))
      throw scanner.error('A "," is missing before this field.', { offset: value.offset + hidden.indexOf(':=') });
    if (FIELDS.has(name.text)) fields.set(name.text, value);
    else if (name.text !== 'isRWS') skipped.push({ offset: name.offset, end: value.end });
  };
  while (scanner.token.kind !== 'end') {
    readName(scanner);
    for (const symbol of [':=', 'rec', '(']) scanner.expect(symbol);
    readList(scanner, readField, () => scanner.at(')'));
    scanner.expect(')', '"," or ")"');
    while (scanner.accept(';'));
  }
  return { fields, skipped };
}

/** g.10 becomes g_10. */
function readName(scanner: Scanner): Token {
  if (scanner.token.kind !== 'name') throw scanner.unexpected('a name');
  const name = scanner.take();
  let { text } = name;
  while (scanner.accept('.')) text += `_${scanner.take().text}`;
  return { ...name, text };
}

function readLetter(scanner: Scanner): Token {
  const name = readName(scanner);
  if (!scanner.accept('^')) return name;
  for (const symbol of '-1') scanner.expect(symbol);
  return { ...name, text: `${name.text}^-1` };
}

/** The position of each letter's inverse, or -1. */
function inversesOf(scanner: Scanner, letters: readonly Token[], given: readonly (Token | undefined)[]): number[] {
  const positions = new Map(letters.map(({ text }, i) => [text, i]));
  const twice = letters.find(({ text }, i) => positions.get(text) !== i);
  if (twice) throw scanner.error(`The generator ${quote(twice.text)} is declared twice.`, twice);
  const inverses = letters.map((_, i) => positions.get(given[i]?.text ?? '') ?? -1);
  const wrong = given.find((token, i) => token && inverses[inverses[i]] !== i);
  if (wrong) throw scanner.error('Each inverse must be in generatorOrder, and have this letter as its own.', wrong);
  const misnamed = letters.find(({ text }, i) => text.endsWith('^-1') && `${given[i]?.text}^-1` !== text);
  if (misnamed) throw scanner.error(`${quote(misnamed.text)} is not listed as the inverse that it names.`, misnamed);
  return inverses;
}
