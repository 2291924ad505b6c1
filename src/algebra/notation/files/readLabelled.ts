/**
 * ACE's commands, as in "Gr: a,b; Rel: aa, bbb; Gen: a; End;", and SnapPy's "Generators:" and "Relators:".
 * ACE holds one group and one subgroup at a time, and these are read as they stand after the last command.
 */
import type { Budget } from '../../budget.ts';
import { presented, type Relation } from '../../presentations/presentation.ts';
import type { Word } from '../../words/word.ts';
import { alphabetOf, declare, numberedNames, readNames } from '../alphabet.ts';
import { readChain, readList, type SideReader } from '../parseRelations.ts';
import type { Reading } from '../reading.ts';
import { quote, type Scanner, type Span, type Token } from '../scanner.ts';
import { ambiguousGap, WordReader } from '../wordReader.ts';
import { type Effect, effectOf } from './aceCommands.ts';
import { ACE_LEXICON, AceWordReader } from './aceWordReader.ts';

const COMMAND = /([A-Za-z][A-Za-z \t]{0,40})(?::(?!=)|(?=[;#\r\n]|$))/y;
const REST_OF_LINE = /[^;#\r\n]*/y;
/** A list goes on to its semicolon. Where that is missing, the next label ends it. */
const LIST_END =
  /((?:#|%|\/\/).*)|;|[\r\n][ \t]*[A-Za-z][A-Za-z \t]{0,40}:|\b(?:rel|gen|subg)\w*(?: gen\w*)?[ \t]*:|$/gi;
/** Generators end with their line, unless a comma ends it. */
const NAMES_END = /^[^#\r\n]*?[^\s,#][ \t]*(?=[#\r\n])/m;
const ECHO = /(?:(?:INDEX|name) =|OVERFLOW\b|ACE \d|={5}|Host information:|[A-Z]{2}: a=).*/y;

export function readLabelled(scanner: Scanner, budget: Budget): Reading {
  return new LabelledReader(scanner, budget).read();
}

/** A list, and the commands that made it. */
interface Part<T> {
  items: T[];
  commands: Span[];
}

class LabelledReader {
  private readonly scanner: Scanner;
  private readonly budget: Budget;
  private group: { names: string[]; title: string; command: Span; scanner: Scanner; reader: SideReader } | undefined;
  private relators: Part<Relation> = { items: [], commands: [] };
  private subgroup: Part<Word> = { items: [], commands: [] };
  private unread: string | undefined;
  private title = '';
  /** A run sorts ACE's lists, and so changes which word has which number. */
  private hasRun = false;
  private readonly skipped: Span[] = [];

  constructor(scanner: Scanner, budget: Budget) {
    this.scanner = scanner;
    this.budget = budget;
  }

  read(): Reading {
    const { scanner, skipped } = this;
    for (let previous: Effect | undefined; scanner.token.kind !== 'end'; ) {
      if (scanner.accept(';')) continue;
      const { offset } = scanner.token;
      const echo = scanner.lookingAt(ECHO);
      if (echo) scanner.takeMatch(echo);
      if (echo) skipped.push({ offset, end: scanner.takenEnd });
      else previous = this.command(previous);
    }
    if (!this.group) throw scanner.unexpected('the generators');
    const generators = this.subgroup.items;
    const subgroup = this.unread ? { unread: this.unread } : generators.length > 0 ? { generators } : undefined;
    return { presentation: presented('GROUP', this.group.names, this.relators.items), subgroup, skipped };
  }

  private command(previous: Effect | undefined): Effect {
    const { scanner } = this;
    const { offset, text } = scanner.token;
    const found = scanner.lookingAt(COMMAND);
    const label = found?.[1].trim() ?? text;
    const effect = found && (!this.group && /^gen\w*$/i.test(label) ? 'generators' : effectOf(label));
    if (!effect) throw scanner.error(`${quote(label)} is no command that can be followed or passed over; remove it.`);
    const isList = /^(more )?(generators|relators|subgroup)$/.test(effect);
    const start = offset + found[0].length;
    const argument = { offset: start, end: isList ? this.listEnd(start) : this.lineEnd(start) };
    if (effect === 'generators') {
      const lineBreak = NAMES_END.exec(scanner.source.slice(start, argument.end));
      if (lineBreak) argument.end = start + lineBreak.index + lineBreak[0].length;
    }
    const isClosed = scanner.source[argument.end] === ';';
    const command = { offset, end: argument.end + (isClosed ? 1 : 0) };
    if (effect === previous && /^(relators|subgroup)$/.test(effect))
      throw scanner.error('ACE would drop the list just before this one. Join the two, or remove one.');

    if (effect === 'generators') this.readGenerators(argument, command, /^gr/i.test(label));
    else if (isList) this.readWords(effect, argument, command, isClosed);
    else this.follow(effect, label, argument, command);
    scanner.seek(command.end);
    if (effect === 'exit' && scanner.token.kind !== 'end') {
      this.skipped.push({ offset: command.end, end: scanner.source.length });
      scanner.seek(scanner.source.length);
    }
    return effect;
  }

  private listEnd(from: number): number {
    LIST_END.lastIndex = from;
    let found = LIST_END.exec(this.scanner.source);
    while (found?.[1]) found = LIST_END.exec(this.scanner.source);
    return found?.index ?? this.scanner.source.length;
  }

  private lineEnd(from: number): number {
    REST_OF_LINE.lastIndex = from;
    REST_OF_LINE.test(this.scanner.source);
    return REST_OF_LINE.lastIndex;
  }

  private readGenerators(argument: Span, command: Span, isAce: boolean): void {
    const { scanner, group: before, title } = this;
    let isNumeric = false;
    let tokens = scanner.within(argument, (): Token[] => {
      const first = scanner.token;
      isNumeric = first.kind === 'number';
      const list = isNumeric ? numberedNames(scanner, Number(scanner.take().text), 'x', 1, first) : readNames(scanner);
      if (scanner.token.kind !== 'end') throw scanner.unexpected('the name of a generator');
      return list;
    });
    // ACE's generators are single letters, and need no commas.
    if (isAce && tokens.length === 1 && /^[a-z]+$/.test(tokens[0].text))
      tokens = [...tokens[0].text].map((text) => ({ ...tokens[0], text }));
    const names = declare(scanner, tokens);

    if (before) {
      const isRestated =
        String(before.names.toSorted()) === String(names.toSorted()) || (title && title === before.title);
      const [one, other] = [before.names, names].map((list) => quote(list.join()));
      const { line } = scanner.locate(before.command.offset);
      if (!isRestated)
        throw scanner.error(`There are two groups, on ${one} in line ${line} and on ${other} here. Keep one.`);
      this.skipped.push(before.command);
    }
    this.replace(this.relators);
    this.replace(this.subgroup);
    this.hasRun = false;

    const alphabet = alphabetOf('GROUP', names);
    const inLetters = isNumeric || (isAce && names.every((name) => /^[a-z]$/.test(name)));
    const own = inLetters ? scanner.inLexicon(ACE_LEXICON) : scanner;
    const reader = inLetters
      ? new AceWordReader(own, alphabet, isNumeric)
      : new WordReader(own, alphabet, this.budget, { endsWithLine: true });
    this.group = { names, title, command, scanner: own, reader };
  }

  private readWords(effect: Effect, argument: Span, command: Span, isClosed: boolean): void {
    if (!this.group) throw this.scanner.error('This comes before the generators.');
    const { scanner, reader } = this.group;
    if (!isClosed && reader instanceof AceWordReader) scanner.within(argument, () => refuseLineBreaks(scanner));
    const readInto = <T>(part: Part<T>, readOne: () => T[]) => {
      if (!effect.startsWith('more')) this.replace(part);
      const isOver = () => scanner.token.kind === 'end';
      const items = readList(scanner, readOne, isOver, () => scanner.accept(',') || scanner.isOnNewLine());
      if (!isOver()) throw scanner.unexpected('"*", "," or ";"');
      part.items = part.items.concat(items.flat() as T[]);
      part.commands.push(command);
    };
    scanner.within(argument, () => {
      if (effect.endsWith('relators')) readInto(this.relators, () => readChain(scanner, reader, 'GROUP'));
      else readInto(this.subgroup, () => [reader.word()]);
    });
  }

  private replace<T>(part: Part<T>): void {
    this.skipped.push(...part.commands);
    Object.assign(part, { items: [], commands: [] });
    if (part === this.subgroup) this.unread = undefined;
  }

  private follow(effect: Effect, label: string, argument: Span, command: Span): void {
    const { scanner } = this;
    const text = scanner.source.slice(argument.offset, argument.end).trim();
    if (effect === 'name') this.title = text;
    else if (effect !== 'text' && !/^[-+0-9, \t]*[kmg]?$/i.test(text))
      throw scanner.error(`Expected numbers after ${quote(label)}, and then ";".`, argument);

    if (effect === 'fewer relators' || effect === 'less subgroup') {
      const part: Part<unknown> = effect === 'fewer relators' ? this.relators : this.subgroup;
      const numbers = text.split(',').map(Number);
      // ACE turns u = v = w into other relators than we do.
      const hasChain = part.commands.some(({ offset, end }) => /=[^,]*=/.test(scanner.source.slice(offset, end)));
      if (this.hasRun || hasChain || !numbers.every((n) => n >= 1 && n <= part.items.length))
        throw scanner.error('It is unclear which words these numbers delete. Leave the words out of their list.');
      part.items = part.items.filter((_, i) => !numbers.includes(i + 1));
      part.commands.push(command);
      return;
    }
    const letters = text.toLowerCase().match(/[a-z]/g) ?? [];
    const isWords = letters.length > 0 && letters.every((letter) => this.group?.names.includes(letter));
    if (/^subg/i.test(label) && isWords && this.subgroup.commands.length === 0)
      this.unread = `To ACE, ${quote(label)} only names the text's subgroup, and "Gen:" gives its words.`;
    if (effect === 'computed subgroup' || (effect === 'normal closure' && Number(text) === 1))
      this.unread = `The command ${quote(label)} changes the text's subgroup by what ACE has computed.`;
    this.hasRun ||= effect === 'run';
    this.skipped.push(command);
  }
}

/** ACE multiplies across a line break, but a list without its semicolon was hardly written for ACE. */
function refuseLineBreaks(scanner: Scanner): void {
  while (scanner.token.kind !== 'end') {
    const endsFactor = /^[\w)\]']/.test(scanner.take().text);
    if (endsFactor && /^[-\w([]/.test(scanner.token.text) && scanner.isOnNewLine())
      throw ambiguousGap(scanner, scanner.token, 'line break');
  }
}
