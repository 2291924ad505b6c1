/**
 *     word   = factor { [ "*" | "/" ] factor }
 *     factor = atom { "'" | integer | superscript | "^" ( integer | [ "-" ] atom ) }
 *     atom   = names | identity | "(" word ")" | [ "\bar" ] "{" word "}"
 *            | ( "[" | "(" | "Comm(" ) word "," word { "," word } ( "]" | ")" )
 *
 * An exponent may stand in round or curly brackets. `names` are one or more with nothing between them.
 */
import type { Budget } from '../budget.ts';
import type { RelatorError } from '../errors.ts';
import { type Integer, negate, parseInteger } from '../integers/integer.ts';
import {
  commutator,
  conjugate,
  IDENTITY,
  inverse,
  power,
  product,
  type Syllable,
  syllable,
  type Word,
} from '../words/word.ts';
import type { Alphabet } from './alphabet.ts';
import { checkNesting } from './checkNesting.ts';
import { formatReduced, formatWord } from './format.ts';
import { BAR } from './scanName.ts';
import { quote, type Scanner, type Token } from './scanner.ts';
import { splitNames } from './splitNames.ts';
import { unknownName } from './unknownName.ts';

const CLOSING: Readonly<Record<string, string | undefined>> = { '(': ')', '[': ']', '{': '}' };
const IDENTITIES = new Set(['e', 'ε', 'Id', 'id', 'IdWord', 'Identity', 'One']);
/** The argument in Id(G) or One(F). */
const OF_GROUP = /\(\s*([A-Za-z$]\w*)\s*\)/y;

/** What a front end adds to the grammar. */
interface Dialect {
  /** Reads an atom of its own, such as G.1, if one is next. */
  atom?(): Word | undefined;
  /** Outside brackets, a word ends with its line. */
  readonly endsWithLine?: boolean;
  /** Outside brackets, a word ends at a wide gap, and the front end judges what that gap means. */
  readonly endsAtWideGap?: boolean;
}

export class WordReader {
  /** The nesting of the word last read; each entry of a left-normed commutator nests those before it. */
  private nesting = 0;
  /** The last factor, outside brackets, that came after a loose gap. */
  afterLooseGap: Token | undefined;
  private readonly scanner: Scanner;
  private readonly alphabet: Alphabet;
  private readonly budget: Budget;
  private readonly dialect: Dialect;
  private openBrackets = 0;
  /** Inside a bracket that shows in print, as LaTeX's braces do not, no gap can end a relation. */
  private isEnclosed = false;

  constructor(scanner: Scanner, alphabet: Alphabet, budget: Budget, dialect: Dialect = {}) {
    this.scanner = scanner;
    this.alphabet = alphabet;
    this.budget = budget;
    this.dialect = dialect;
  }

  word(): Word {
    const { scanner } = this;
    const factors: Word[] = [];
    let nesting = 0;
    for (let slash: Token | undefined; ; ) {
      const count = factors.length;
      // An exponent binds only the last of several names.
      const last = this.raise(this.atom(factors));
      nesting = Math.max(nesting, this.nesting);
      if (slash && (factors.length > count || this.isJuxtaposed())) throw this.ambiguous('x/(y*z)', '(x/y)*z', slash);
      factors.push(slash ? inverse(last) : last);
      slash = scanner.at('/') ? scanner.take() : undefined;
      if (slash) this.needInverses('A quotient', slash);
      else if (!scanner.accept('*') && !this.isJuxtaposed()) break;
    }
    this.nesting = nesting;
    return product(factors);
  }

  private isJuxtaposed(): boolean {
    const { scanner, dialect } = this;
    const { kind, text } = scanner.token;
    if (kind === 'symbol' ? CLOSING[text] === undefined && text !== '¯' : kind !== 'name') return false;
    if (this.isEnclosed || scanner.isAdjacent()) return true;
    const gap = scanner.gap();
    if (gap === 'loose') this.afterLooseGap = scanner.token;
    if (gap === 'space' || gap === 'loose') return true;
    if (this.openBrackets === 0 && (gap === 'line' ? dialect.endsWithLine : dialect.endsAtWideGap)) return false;
    throw ambiguousGap(scanner, scanner.token, gap === 'line' ? 'line break' : 'gap');
  }

  private raise(atom: Word): Word {
    const { scanner } = this;
    let word = atom;
    for (let before: 'nothing' | 'integer' | 'word' = 'nothing'; ; ) {
      const start = scanner.token;
      if (scanner.accept("'")) {
        this.needInverses('A prime', start);
        if (before === 'word') throw this.ambiguous("(x^y)'", "x^(y')", start);
        word = inverse(word);
        continue;
      }
      const exponent = this.exponent();
      if (exponent === undefined) return word;
      const isWord = typeof exponent === 'object';
      // Only a^2^b has a single reading, as 2^b means nothing.
      if (before === 'word' || (before === 'integer' && !isWord)) throw this.ambiguous('(x^y)^z', 'x^(y^z)', start);
      before = isWord ? 'word' : 'integer';
      if (isWord) this.needInverses('A conjugate', start);
      else if (exponent < 0) this.needInverses('A negative exponent', start);
      else if (exponent === 0) this.needIdentity(start);
      word = isWord ? conjugate(exponent.isNegative ? inverse(word) : word, exponent.by) : power(word, exponent);
    }
  }

  private exponent(): Integer | { by: Word; isNegative: boolean } | undefined {
    const { scanner } = this;
    const start = scanner.token;
    if (start.kind === 'superscript') {
      const isNegative = scanner.take().text.startsWith('-');
      const text = start.text.slice(isNegative ? 1 : 0);
      if (/^[0-9]/.test(text)) return signed(text, isNegative);
      return { by: product(this.names({ ...start, text })), isNegative };
    }
    const isBare = start.kind === 'number' || (start.text === '-' && scanner.peek().kind === 'number');
    if (isBare ? !scanner.isAdjacent() : !scanner.accept('^')) return undefined;

    const open =
      (scanner.at('(') || scanner.at('{')) && /^[-+0-9]/.test(scanner.peek().text) ? scanner.take() : undefined;
    const isNegative = scanner.accept('-');
    if (!isNegative) scanner.accept('+');
    const inner = this.nesting;
    let exponent: ReturnType<WordReader['exponent']>;
    if (scanner.token.kind === 'number') exponent = signed(scanner.take().text, isNegative);
    else {
      const leading: Word[] = [];
      const { kind, text } = scanner.token;
      exponent = { by: open ? this.inBrackets(open) : this.atom(leading, 'an exponent'), isNegative };
      if (leading.length > 0) {
        const [first, ...rest] = [...leading, exponent.by].map((word) => formatWord(word, this.alphabet.names));
        throw this.ambiguous(`x^(${first}*${rest.join('*')})`, `x^${first}*${rest.join('*')}`, start);
      }
      if (!open && kind === 'name' && !this.alphabet.numbers.has(text)) this.checkConjugator(text, start);
      this.nest(Math.max(inner, this.nesting), start);
    }
    if (open) this.close(open);
    return exponent;
  }

  /** An undeclared name after "^" may be an inverse such as B. In a^b2 and a^b' the ending may belong to a^b. */
  private checkConjugator(text: string, at: Token): void {
    const { scanner, alphabet } = this;
    if (alphabet.numbers.has(text.toLowerCase())) return;
    if (IDENTITIES.has(text)) throw scanner.error(unknownName(text, 0, alphabet), at);
    const ending = /(?:'[0-9]*|(?<!_[0-9]*)[0-9]+)$/.exec(text);
    if (ending) throw this.ambiguous(`x^(${text})`, `(x^${text.slice(0, ending.index)})${ending[0]}`, at);
  }

  /** Of several names with nothing between them, it returns the last and adds the others to `leading`. */
  private atom(leading: Word[], expected = 'a generator, "1", "(" or "["'): Word {
    const { scanner } = this;
    const own = this.dialect.atom?.();
    this.nesting = 0;
    if (own) return own;
    if (scanner.at('¯')) return this.barred();
    if (scanner.at('1')) {
      this.needIdentity(scanner.take());
      return IDENTITY;
    }
    if (scanner.token.kind !== 'name') return this.bracketed(expected);

    const token = scanner.take();
    const generator = this.alphabet.numbers.get(token.text);
    const isComm = token.text === 'Comm' && scanner.at('(') && generator === undefined;
    if (isComm) return this.bracketed(expected, true);
    if (generator !== undefined) return syllable(generator);
    const syllables = this.names(token);
    for (let i = 0; i < syllables.length - 1; i++) leading.push(syllables[i]);
    return syllables.at(-1) ?? IDENTITY;
  }

  /** A bar over one name is part of its token. This one is over a word. */
  private barred(): Word {
    const { scanner } = this;
    const bar = scanner.take();
    this.needInverses('A bar', bar);
    if (this.alphabet.names.some((name) => name.normalize('NFD').includes(BAR)))
      throw scanner.error('This bar is ambiguous, as a generator has one too. Write ^-1 for an inverse.', bar);
    if (!scanner.at('{')) throw scanner.unexpected('"{"');
    return inverse(this.bracketed('"{"'));
  }

  private bracketed(expected: string, isComm = false): Word {
    const { scanner } = this;
    if (scanner.token.kind !== 'symbol' || !CLOSING[scanner.token.text]) throw scanner.unexpected(expected);
    const open = scanner.take();
    let word = this.inBrackets(open);
    if (isComm || open.text === '[' || (open.text === '(' && scanner.at(','))) {
      this.needInverses('A commutator', open);
      scanner.expect(',', '"," and a second entry of the commutator');
      do {
        const inner = this.nesting;
        word = commutator(word, this.inBrackets(open));
        this.nest(Math.max(inner, this.nesting) + 1, open);
      } while (scanner.accept(','));
    } else this.nest(this.nesting + 1, open);
    this.close(open);
    return word;
  }

  private inBrackets(open: Token): Word {
    this.nest(++this.openBrackets, open);
    const { isEnclosed } = this;
    this.isEnclosed ||= open.text !== '{';
    const word = this.word();
    this.isEnclosed = isEnclosed;
    this.openBrackets--;
    return word;
  }

  /** None for a name of the identity. */
  private names(token: Token): readonly Syllable[] {
    const { scanner, alphabet } = this;
    const { readings, reached } = splitNames(token.text, alphabet, this.budget);
    const [first, second] = readings;
    const hasInverse = first?.some(({ exponent }) => exponent < 0);
    const write = (reading: Syllable[]) => formatReduced(reading, alphabet.names);
    if (second) throw this.ambiguous(write(first), write(second), token);
    if (first && hasInverse && token.text.length > 1 && IDENTITIES.has(token.text))
      throw this.ambiguous(write(first), '1', token);
    if (hasInverse) this.needInverses(quote(token.text), token);
    if (first) return first;
    if (!IDENTITIES.has(token.text)) throw scanner.error(unknownName(token.text, reached, alphabet), token);

    this.needIdentity(token);
    const argument = scanner.lookingAt(OF_GROUP);
    if (argument && /^[A-Z]/.test(token.text)) scanner.takeMatch(argument);
    return [];
  }

  private ambiguous(one: string, other: string, at: Token): RelatorError {
    return this.scanner.error(`This is ambiguous: write ${quote(one)} or ${quote(other)}.`, at);
  }

  private close(open: Token): void {
    const bracket = CLOSING[open.text] ?? '';
    if (this.scanner.accept(bracket)) return;
    const { line, column } = this.scanner.locate(open.offset);
    throw this.scanner.unexpected(`"${bracket}" to close the "${open.text}" at line ${line}, column ${column},`);
  }

  private nest(nesting: number, at: Token): void {
    this.nesting = checkNesting(this.scanner, nesting, at);
  }

  private needInverses(what: string, at: Token): void {
    const { structure } = this.alphabet;
    if (structure === 'GROUP') return;
    throw this.scanner.error(`${what} needs inverses, which a ${structure.toLowerCase()} does not have.`, at);
  }

  private needIdentity(at: Token): void {
    if (this.alphabet.structure !== 'SEMIGROUP') return;
    throw this.scanner.error('A semigroup has no identity; write Mon<...> for a monoid.', at);
  }
}

export function ambiguousGap(scanner: Scanner, before: Token, gap = 'gap'): RelatorError {
  return scanner.error(`The ${gap} before this is ambiguous: write "," to begin a new word, or "*" to go on.`, before);
}

function signed(digits: string, isNegative: boolean): Integer {
  const value = parseInteger(digits);
  return isNegative && value !== 0 ? negate(value) : value;
}
