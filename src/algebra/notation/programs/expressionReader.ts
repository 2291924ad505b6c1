/**
 * Reads an expression and gives its value at once, so a long list of relators is never held as syntax.
 *
 *     expression = name "->" expression | sum { ( "=" | comparison | range sign ) sum }
 *     sum        = product { ( "+" | "-" ) product }
 *     product    = factor { ( "*" | "/" | "mod" ) factor }
 *     factor     = { "-" | "+" } operand { "^" [ "-" | "+" ] operand }
 *     operand    = atom { "(" arguments ")" | "[" expression "]" | "." ( name | number ) }
 *     atom       = number | string | name | "(" items ")" | "[" items "]" | "[" [ sum "," ] sum ".." sum "]"
 *
 * What it cannot compute is an `Unknown` value. What it cannot even parse throws one.
 */
import { negate, parseInteger } from '../../integers/integer.ts';
import { checkNesting } from '../checkNesting.ts';
import type { Scanner, Span, Token } from '../scanner.ts';
import { inverseOf, operate, productOf } from './arithmetic.ts';
import { notComputed } from './groupFunctions.ts';
import type { Language, Operator, Reader } from './language.ts';
import { range } from './listFunctions.ts';
import { spoil } from './passOver.ts';
import type { Session } from './session.ts';
import { skipItem } from './statements.ts';
import { SuffixReader } from './suffixReader.ts';
import { asNumber, type Element, frozen, integer, list, orUnknown, Unknown, type Value } from './values.ts';

const COMPARISON = /^(==|!=|<>|<=|>=|in|is|eq|ne|lt|le|gt|ge|and|or)$/;
const LEVELS = new Map<string, Operator['level']>([
  ['+', 'sum'],
  ['-', 'sum'],
  ['*', 'product'],
  ['/', 'product'],
]);
/** A function's call takes as much of the stack as this many brackets. */
const CALL_DEPTH = 5;

export class ExpressionReader implements Reader {
  readonly scanner: Scanner;
  readonly session: Session;
  private readonly language: Language;
  private readonly suffixes: SuffixReader;
  private depth = 0;

  constructor(session: Session, language: Language) {
    this.scanner = session.scanner;
    this.session = session;
    this.language = language;
    this.suffixes = new SuffixReader(this, language);
  }

  expression(): Value {
    const { scanner } = this;
    checkNesting(scanner, this.depth++, scanner.token);
    try {
      if (scanner.token.kind === 'name' && scanner.peek().text === '->') return this.lambda();
      return this.comparison(this.sum(this.product(this.factor())));
    } finally {
      this.depth--;
    }
  }

  operand(): Value {
    checkNesting(this.scanner, this.depth++, this.scanner.token);
    try {
      return this.suffixes.read(this.atom());
    } finally {
      this.depth--;
    }
  }

  evaluate(body: Span, locals: ReadonlyMap<string, Value>): Value {
    const { scanner, session } = this;
    const outer = session.locals;
    session.locals = locals;
    this.depth += CALL_DEPTH;
    try {
      return scanner.within(body, () => this.whole(this.expression()));
    } finally {
      session.locals = outer;
      this.depth -= CALL_DEPTH;
    }
  }

  /** Nothing may follow what was read. */
  whole<T>(read: T): T {
    if (this.scanner.token.kind !== 'end') throw this.unexpected('an operator or the end of the statement');
    return read;
  }

  items(closing: string): Value[] {
    const items: Value[] = [];
    while (!this.scanner.accept(closing)) {
      items.push(this.expression());
      if (!this.scanner.accept(',') && !this.scanner.at(closing)) throw this.unexpected(`"*", "," or "${closing}"`);
    }
    return items;
  }

  expect(symbol: string): void {
    if (!this.scanner.accept(symbol)) throw this.unexpected(`"${symbol}"`);
  }

  name(): Token {
    if (this.scanner.token.kind !== 'name') throw this.unexpected('a name');
    return this.scanner.take();
  }

  operate(operator: string, left: Value, right: Value, at: Token): Value {
    const call = { session: this.session, at };
    const own = this.language.operators?.get(operator);
    return orUnknown(() => own?.apply(left, right, call) ?? operate(operator, left, right, call));
  }

  unexpected(expected: string): Unknown {
    return new Unknown(this.scanner.expectation(expected), this.scanner.token);
  }

  private isAt(level: Operator['level']): boolean {
    const { kind, text } = this.scanner.token;
    return kind !== 'string' && (LEVELS.get(text) ?? this.language.operators?.get(text)?.level) === level;
  }

  private isAtComparison(): boolean {
    const { kind, text } = this.scanner.token;
    return kind !== 'string' && (COMPARISON.test(text) || (/^[<>]$/.test(text) && !this.language.hasAngleBrackets));
  }

  private lambda(): Value {
    const { text } = this.scanner.take();
    this.scanner.take();
    const body = skipItem(this.scanner);
    const { locals } = this.session;
    return { kind: 'function', body, apply: (argument) => this.evaluate(body, new Map(locals).set(text, argument)) };
  }

  // Each level is handed its first operand, so that a bracket costs the stack few frames.

  private comparison(first: Value): Value {
    const { scanner } = this;
    const next = () => this.sum(this.product(this.factor()));
    let value = first;
    if (this.isAt('range')) {
      const at = scanner.take();
      value = this.operate(at.text, value, next(), at);
    }
    if (scanner.at('=')) {
      const sides = [value];
      while (scanner.accept('=')) sides.push(next());
      value = { kind: 'equation', sides };
    }
    while (this.isAtComparison()) {
      const { effects } = this.session;
      const at = scanner.take();
      const why = notComputed({ session: this.session, at });
      const operands = [value, next()];
      // "and" and "or" may leave their right side undone, and in Python may return either side itself.
      if (/^(and|or)$/.test(at.text)) {
        if (this.session.effects > effects) throw why;
        for (const operand of operands) spoil(operand, why);
      }
      value = why;
    }
    return value;
  }

  private sum(first: Value): Value {
    let value = first;
    while (this.isAt('sum')) {
      const at = this.scanner.take();
      value = this.operate(at.text, value, this.product(this.factor()), at);
    }
    return value;
  }

  private product(first: Value): Value {
    if (!this.isAt('product')) return first;
    const call = { session: this.session, at: this.scanner.token };
    let value = first;
    // The words after `value` are multiplied at once, which keeps a long product flat.
    let words: Element[] = [];
    const multiplied = () =>
      value.kind === 'word' ? orUnknown(() => productOf([value as Element].concat(words), call)) : value;
    while (this.isAt('product')) {
      const at = this.scanner.take();
      const right = this.factor();
      const isWords = value.kind === 'word' && right.kind === 'word' && (at.text === '*' || at.text === '/');
      const factor = isWords && (at.text === '*' ? right : orUnknown(() => inverseOf(right, { ...call, at })));
      if (factor && factor.kind === 'word') words.push(factor);
      else [value, words] = [factor || this.operate(at.text, multiplied(), right, at), []];
    }
    return multiplied();
  }

  private factor(): Value {
    const { scanner } = this;
    const start = scanner.token;
    const isNegative = scanner.acceptMinus();
    let value = this.suffixes.read(this.atom());
    for (let before: Value | undefined; scanner.at('^'); ) {
      const at = scanner.take();
      const isInverse = scanner.acceptMinus();
      const exponent = this.suffixes.read(this.atom());
      // Only a^2^b has a single reading, as 2^b means nothing.
      if (before && !(before.kind === 'integer' && exponent.kind === 'word'))
        throw new Unknown('This is ambiguous: write "(x^y)^z" or "x^(y^z)".', at);
      if (isInverse && exponent.kind === 'word') value = this.operate('^', value, integer(-1), at);
      value = this.operate(
        '^',
        value,
        isInverse && exponent.kind === 'integer' ? integer(negate(exponent.value)) : exponent,
        at,
      );
      before = exponent;
    }
    return isNegative ? this.operate('-', integer(0), value, start) : value;
  }

  atom(): Value {
    const { scanner, session, language } = this;
    const own = language.atom?.(this);
    if (own) return own;
    const at = scanner.token;
    if (at.kind === 'end' || (at.kind === 'symbol' && at.text !== '(' && at.text !== '['))
      throw this.unexpected('a word');
    scanner.take();
    if (at.kind === 'number') return integer(parseInteger(at.text));
    if (at.kind === 'string') return { kind: 'string', text: at.text, literal: at };
    if (at.kind === 'name') {
      const value = session.variable(at.text);
      const isFunction = !value || (value.kind === 'word' && language.functions.has(at.text));
      if (!scanner.at('(')) return session.valueOf(at);
      return isFunction ? this.suffixes.call(language.functions.get(at.text), [], at) : this.suffixes.called(value, at);
    }
    const closing = at.text === '(' ? ')' : ']';
    const items: Value[] = [];
    let hasComma = false;
    while (!scanner.accept(closing)) {
      items.push(this.expression());
      if (scanner.at('..') && items.length <= 2) return this.range(items, closing);
      if (scanner.accept(',')) hasComma = true;
      else if (!scanner.at(closing)) throw this.unexpected(`"*", "," or "${closing}"`);
    }
    if (closing === ']') return list(items);
    if (items.length === 1 && !hasComma) return items[0].kind === 'word' ? { ...items[0], isRun: false } : items[0];
    return orUnknown(() => language.tuple?.(items, { session, at }) ?? frozen(items));
  }

  private range([from, second]: readonly Value[], closing: string): Value {
    const at = this.scanner.take();
    const to = this.expression();
    this.expect(closing);
    return orUnknown(() => {
      const step = second ? asNumber(second, at) - asNumber(from, at) : 1;
      return range(asNumber(from, at), step, asNumber(to, at), { session: this.session, at });
    });
  }
}
