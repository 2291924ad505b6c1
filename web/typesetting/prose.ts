/** The service's sentences, such as "It maps onto Z^2 x Z/3, so a*b^-1 is not 1", have formulas in plain text. */
import { abelianInLatex, groupNameInLatex, wordInLatex } from './latex.ts';

export interface Stretch {
  readonly text: string;
  /** Where it is a formula. */
  readonly latex?: string;
}

const NAMED_GROUP = /^\(*(?:[ACDFMQS]\d+|QD\d+|[A-Z][A-Za-z]+\(\d[\d,-]*\))[\d^)]*$/;
const ABELIAN = /^\(?Z(?:\/\d+\)?)?(?:\^\d+)?$/;
const WORD = /^(?=.*[*^[])[\p{L}\d_'*^()[\],-]+$/u;
const NUMBER = /^\d+(?:\/\d+)?$/;
const OPERATORS: Readonly<Record<string, string | undefined>> = {
  x: '\\times',
  ':': '\\rtimes',
  ':=': ':=',
  '->': '\\to',
  '<->': '\\leftrightarrow',
  '<=': '\\le',
  '>=': '\\ge',
  ...Object.fromEntries([...'*+-=<>'].map((sign) => [sign, sign])),
};

/** A sentence as its stretches of text and its formulas. */
export function splitProse(sentence: string): Stretch[] {
  // Blanks, and the punctuation before them, stand at the odd places.
  const tokens = sentence.split(/((?<=\S)[.,;:]?(?:\s+|$))/);
  const isOperator = (i: number) => Object.hasOwn(OPERATORS, tokens[i] ?? '') && tokens[i - 1] + tokens[i + 1] === '  ';
  const term = (i: number): string | undefined => {
    const token = tokens[i] ?? '';
    if (ABELIAN.test(token)) return abelianInLatex(token);
    if (NAMED_GROUP.test(token)) return groupNameInLatex(token);
    if (WORD.test(token) && isBalanced(token)) return wordInLatex(token);
    const isOperand = (NUMBER.test(token) || /^-?\p{L}\d*$/u.test(token)) && (isOperator(i - 2) || isOperator(i + 2));
    return isOperand && !(isOperator(i) && term(i - 2)) ? wordInLatex(token) : undefined;
  };

  const stretches: Stretch[] = [];
  for (let i = 0; i < tokens.length; i += 2) {
    let [text, latex] = [tokens[i], term(i)];
    for (; latex && isOperator(i + 2) && term(i + 4); i += 4) {
      text += ` ${tokens[i + 2]} ${tokens[i + 4]}`;
      latex += ` ${OPERATORS[tokens[i + 2]]} ${term(i + 4)}`;
    }
    stretches.push(latex ? { text, latex } : { text }, { text: tokens[i + 1] ?? '' });
  }
  return stretches;
}

export function proseInLatex(sentence: string): string {
  const escaped = (text: string) =>
    text.replace(/[\\^~<>|]|[{}$&#%_]/g, (sign) => (ESCAPES[sign] ? `\\text${ESCAPES[sign]}{}` : `\\${sign}`));
  return splitProse(sentence)
    .map(({ text, latex }) => (latex ? `$${latex}$` : escaped(text)))
    .join('');
}

const ESCAPES: Readonly<Record<string, string | undefined>> = {
  '\\': 'backslash',
  '^': 'asciicircum',
  '~': 'asciitilde',
  '<': 'less',
  '>': 'greater',
  '|': 'bar',
};

const isBalanced = (token: string) => token.split(/[([]/).length === token.split(/[)\]]/).length;
