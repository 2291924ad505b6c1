/**
 * Words as ACE reads them. Each letter is a generator or its inverse, and blanks and line breaks mean nothing, so what
 * would be ambiguous elsewhere is not: r^tRR is (r^t)*R*R, a/bc is a*B*c, and a^-b is A*b.
 *
 *     word    = factor { [ "*" | "/" ] factor }
 *     factor  = element [ [ "^" ] ( integer | "-" ) | "^" element ]
 *     element = ( generator | "(" word { "," word } ")" | "[" word { "," word } "]" ) [ "'" ]
 *
 * Where the generators are numbers, -1 is an inverse and an exponent needs its "^".
 */
import { negate, parseInteger } from '../../integers/integer.ts';
import { commutator, conjugate, IDENTITY, inverse, power, product, syllable, type Word } from '../../words/word.ts';
import type { Alphabet } from '../alphabet.ts';
import { checkNesting } from '../checkNesting.ts';
import type { Lexicon, Scanner } from '../scanner.ts';
import { unknownName } from '../unknownName.ts';

export class AceWordReader {
  private readonly scanner: Scanner;
  private readonly alphabet: Alphabet;
  private readonly isNumeric: boolean;
  private openBrackets = 0;
  /** The deepest nesting among the words read since it was last reset. */
  private nesting = 0;

  constructor(scanner: Scanner, alphabet: Alphabet, isNumeric: boolean) {
    this.scanner = scanner;
    this.alphabet = alphabet;
    this.isNumeric = isNumeric;
  }

  word(): Word {
    const { scanner } = this;
    const factors = [this.factor()];
    for (;;) {
      if (scanner.accept('/')) factors.push(inverse(this.factor()));
      else if (scanner.accept('*') || this.beginsElement()) factors.push(this.factor());
      else return product(factors);
    }
  }

  private beginsElement(): boolean {
    const { kind, text } = this.scanner.token;
    return kind === 'name' || text === '(' || text === '[' || (this.isNumeric && this.beginsInteger());
  }

  private beginsInteger(): boolean {
    const { kind, text } = this.scanner.token;
    return kind === 'number' || text === '-' || text === '+';
  }

  private factor(): Word {
    const { scanner } = this;
    const base = this.element();
    const isRaised = scanner.accept('^');
    if (!this.beginsInteger()) return isRaised ? conjugate(base, this.element()) : base;
    if (!isRaised && this.isNumeric) return base;
    const isNegative = scanner.acceptMinus();
    if (scanner.token.kind !== 'number' && this.isNumeric) throw scanner.unexpected('an exponent');
    const size = scanner.token.kind === 'number' ? parseInteger(scanner.take().text) : 1;
    return power(base, isNegative ? negate(size) : size);
  }

  private element(): Word {
    const { scanner } = this;
    const word = scanner.at('(') || scanner.at('[') ? this.bracketed() : this.generator();
    return scanner.accept("'") ? inverse(word) : word;
  }

  private bracketed(): Word {
    const { scanner } = this;
    const open = scanner.take();
    const closing = open.text === '(' ? ')' : ']';
    const outer = this.nesting;
    this.nesting = 0;
    checkNesting(scanner, ++this.openBrackets, open);
    let word = this.word();
    for (; scanner.accept(','); this.nesting++) word = commutator(word, this.word());
    scanner.expect(closing);
    this.openBrackets--;
    this.nesting = Math.max(outer, checkNesting(scanner, this.nesting + 1, open));
    return word;
  }

  private generator(): Word {
    const { scanner, alphabet } = this;
    if (this.isNumeric) {
      const exponent = scanner.acceptMinus() ? -1 : 1;
      const number = Number(scanner.token.text);
      const { length } = alphabet.names;
      if (!(number >= 1 && number <= length)) throw scanner.unexpected(`a generator from 1 to ${length}`);
      scanner.take();
      return syllable(number - 1, exponent);
    }
    if (scanner.accept('1')) return IDENTITY;
    const { kind, text } = scanner.token;
    if (kind !== 'name') throw scanner.unexpected('a generator, "(" or "["');
    const generator = alphabet.numbers.get(text.toLowerCase());
    if (generator === undefined) throw scanner.error(unknownName(text, 0, alphabet));
    scanner.take();
    return syllable(generator, text < 'a' ? -1 : 1);
  }
}

export const ACE_LEXICON: Lexicon = { blank: /\s+|(?:#|%|\/\/).*/y, token: /([A-Za-z])|([0-9]+)|\*\*|./suy };
