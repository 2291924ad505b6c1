import type { Budget } from '../budget.ts';
import { type ErrorCode, RelatorError } from '../errors.ts';
import { BLANK, BLANK_IN_LATEX, type Gap, gapOf } from './blanks.ts';
import { scanLateSubscript, scanName } from './scanName.ts';
import { SYMBOLS } from './symbols.ts';

export interface Token {
  /** A superscript's text is what it raises to, such as "-1"; a string's is without its quotes. */
  readonly kind: 'name' | 'number' | 'symbol' | 'superscript' | 'string' | 'end';
  /** In its plain spelling. */
  readonly text: string;
  readonly offset: number;
  readonly end: number;
}

/** The tokens of a programming language, in place of those of mathematics. Both patterns are sticky. */
export interface Lexicon {
  readonly blank: RegExp;
  /** Its groups are a name, a number and a string with its quotes. What else it matches is a symbol. */
  readonly token: RegExp;
}

/** A stretch of the text. */
export interface Span {
  readonly offset: number;
  readonly end: number;
}

/** Nearly every token of a long input is one of these, with nothing after it that could change it. */
const PLAIN_TOKEN = /([A-Za-z][A-Za-z0-9]*)(?=(?:\^-?[0-9]+)? ?[*,)\]=>])|([0-9]+)|[(),[\]^=-]|\*(?!\*)/y;
const SUPERSCRIPT = /[⁻⁺]?[⁰¹²³⁴-⁹]+|⁻?\p{Lm}(?<!ˆ)/uy;
const STRING = /"([^"\n]*)"|“([^”\n]*)”|(?<=[(,[=]\s?)'([^'\n]*)'/y;
const SYMBOL = /\*\*|:=|\.\.\.|\\[A-Za-z]+|\\?./suy;
/** How much of a long line an error shows on each side of the caret. */
const CONTEXT = 40;

/** Reads a text token by token, and words the errors that point into it. */
export class Scanner {
  /** The next token, not yet taken. */
  token: Token;
  readonly source: string;
  /** Where the last token that was taken ends. */
  takenEnd = 0;
  private next: Token | undefined;
  /** The ends of subscripts that were read early with their names, by their starts. */
  private readonly readEarly = new Map<number, number>();
  /** Where the text seems to end. */
  private limit: number;
  private readonly lexicon: Lexicon | undefined;
  private readonly blank: RegExp;
  private readonly place: string;
  private readonly budget: Budget;

  /** `place` names the text in errors, such as "subgroup.generators[2]". */
  constructor(source: string, place: string, budget: Budget, lexicon?: Lexicon) {
    this.source = source;
    this.limit = source.length;
    this.lexicon = lexicon;
    this.blank = source.includes('~') && /[\\$]/.test(source) ? BLANK_IN_LATEX : BLANK;
    this.place = place;
    this.budget = budget;
    this.token = this.scan(0);
  }

  take(): Token {
    const taken = this.token;
    this.token = this.peek();
    this.next = undefined;
    this.takenEnd = taken.end;
    return taken;
  }

  /** The token after the next. */
  peek(): Token {
    this.next ??= this.scan(this.token.end);
    return this.next;
  }

  /** Goes back to where it began if `read` returns nothing. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const { token, next, takenEnd } = this;
    const result = read();
    if (result === undefined) Object.assign(this, { token, next, takenEnd });
    return result;
  }

  /** Reads a part of the text as if it were all, and comes back. */
  within<T>({ offset, end }: Span, read: () => T): T {
    const { token, next, takenEnd, limit } = this;
    try {
      this.limit = end;
      this.seek(offset);
      return read();
    } finally {
      Object.assign(this, { token, next, takenEnd, limit });
    }
  }

  seek(offset: number): void {
    this.takenEnd = offset;
    this.next = undefined;
    this.token = this.scan(offset);
  }

  /** The same text in other tokens; without a lexicon, in those of mathematics. */
  inLexicon(lexicon?: Lexicon): Scanner {
    return new Scanner(this.source, this.place, this.budget, lexicon);
  }

  /** Whether nothing stands between the next token and the last. */
  isAdjacent(): boolean {
    return this.token.offset === this.takenEnd;
  }

  gap(): Gap {
    return gapOf(this.source.slice(this.takenEnd, this.token.offset));
  }

  isOnNewLine(): boolean {
    return /(?<![\\\r])[\r\n]/.test(this.source.slice(this.takenEnd, this.token.offset));
  }

  /** The text from the next token on, if it matches a sticky pattern. */
  lookingAt(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.token.offset;
    return pattern.exec(this.source);
  }

  /** Takes all the tokens of a match of `lookingAt`. */
  takeMatch(match: RegExpExecArray): void {
    this.seek(match.index + match[0].length);
  }

  at(symbol: string): boolean {
    return this.token.text === symbol && this.token.kind !== 'string' && this.token.kind !== 'superscript';
  }

  accept(symbol: string): boolean {
    if (!this.at(symbol)) return false;
    this.take();
    return true;
  }

  /** Takes a "+" or a "-" if one is next, and tells whether it was a "-". */
  acceptMinus(): boolean {
    return !this.accept('+') && this.accept('-');
  }

  expect(symbol: string, expected = `"${symbol}"`): void {
    if (!this.accept(symbol)) throw this.unexpected(expected);
  }

  expectEnd(): void {
    if (this.token.kind !== 'end') throw this.unexpected('the end of the text');
  }

  unexpected(expected: string): RelatorError {
    return this.error(this.expectation(expected));
  }

  expectation(expected: string): string {
    const { kind, text, offset } = this.token;
    if (text === '…')
      return 'Dots are read only between generators, as in x_1, ..., x_4. Write out what they stand for.';
    const end = `the end of the ${offset < this.source.length ? 'statement' : 'text'}`;
    return `Expected ${expected} but found ${kind === 'end' ? end : quote(text)}.`;
  }

  error(cause: string, { offset }: Pick<Span, 'offset'> = this.token, code: ErrorCode = 'SYNTAX_ERROR'): RelatorError {
    const { line, column } = this.locate(offset);
    const before = lastLine(this.source.slice(Math.max(0, offset - CONTEXT), offset));
    const after = this.source.slice(offset, offset + CONTEXT).split(/[\r\n]/)[0];
    const lead = `${column - 1 > CONTEXT ? '…' : ''}${before}`;
    const excerpt = `${(lead + after).replaceAll('\t', ' ')}\n${' '.repeat([...lead].length)}^`;
    const message = `In ${this.place}, line ${line}, column ${column}: ${cause}\n${excerpt}`;
    return new RelatorError(code, message, { input: this.place, line, column, excerpt });
  }

  /** Columns count characters, from 1. */
  locate(offset: number): { line: number; column: number } {
    const lines = this.source.slice(0, offset).split(/\r\n?|\n/);
    let column = this.source.startsWith('\ufeff') && lines.length === 1 && offset > 0 ? 0 : 1;
    for (const _ of lines[lines.length - 1]) column++;
    return { line: lines.length, column };
  }

  private scan(from: number): Token {
    this.budget.spend(20);
    if (this.lexicon) return this.scanCode(from, this.lexicon);
    const { source, blank, limit } = this;
    let offset = this.readEarly.size > 0 ? (this.readEarly.get(from) ?? from) : from;
    const match = (pattern: RegExp) => {
      pattern.lastIndex = offset;
      return pattern.exec(source);
    };
    if (source[offset] === ' ') offset++;
    let found = match(PLAIN_TOKEN);
    if (!found) {
      while (match(blank)) offset = blank.lastIndex;
      found = match(PLAIN_TOKEN);
    }
    if (offset >= limit) return { kind: 'end', text: '', offset: limit, end: limit };
    const token = (kind: Token['kind'], text: string, end = offset + (found?.[0].length ?? 0)) => ({
      kind,
      text,
      offset,
      end,
    });
    if (found) return token(found[1] ? 'name' : found[2] ? 'number' : 'symbol', found[0]);

    const name = scanName(source, offset);
    if (name) {
      const late = scanLateSubscript(source, name.end);
      if (late) this.readEarly.set(late.start, late.end);
      return token(/^[0-9]+$/.test(name.text) ? 'number' : 'name', name.text + (late?.text ?? ''), name.end);
    }
    found = match(SUPERSCRIPT);
    if (found) return token('superscript', found[0].normalize('NFKC').replace('−', '-').replace('+', ''));
    found = match(STRING);
    if (found) return token('string', found[1] ?? found[2] ?? found[3]);
    found = match(SYMBOL);
    return found ? token('symbol', SYMBOLS.get(found[0]) ?? found[0]) : token('end', '');
  }

  private scanCode(from: number, { blank, token }: Lexicon): Token {
    const { source, limit } = this;
    let offset = from;
    for (blank.lastIndex = from; blank.test(source); ) offset = blank.lastIndex;
    if (offset >= limit) return { kind: 'end', text: '', offset: limit, end: limit };
    // Half of a long input is these symbols, which begin no longer one here.
    const first = source[offset];
    if ('()[],'.includes(first) || ('*^.-'.includes(first) && !'*=:.>'.includes(source[offset + 1])))
      return { kind: 'symbol', text: first, offset, end: offset + 1 };

    token.lastIndex = offset;
    const found = token.exec(source) ?? [first];
    const [whole] = found;
    const end = offset + whole.length;
    if (found[3]) return { kind: 'string', text: whole.slice(1, -1), offset, end };
    if (!found[1] && !found[2]) return { kind: 'symbol', text: SYMBOLS.get(whole) ?? whole, offset, end };
    // GAP breaks a long name or number with a backslash.
    const text = whole.includes('\\') ? whole.replace(/\\\r?\n/g, '') : whole;
    return { kind: found[1] ? 'name' : 'number', text, offset, end };
  }
}

export function quote(text: string): string {
  return JSON.stringify(text.length > CONTEXT ? `${text.slice(0, CONTEXT)}…` : text);
}

function lastLine(text: string): string {
  return text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
}
