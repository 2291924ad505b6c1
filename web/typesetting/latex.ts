/** LaTeX for the texts that the service returns. */
import { grouped } from '../../src/algebra/errors.ts';
import { nameInLatex } from '../../src/algebra/notation/nameInLatex.ts';

const NAME = /[\p{L}_][\p{L}\p{M}0-9_']*/gu;

/** A word, a relation or a permutation in the plain notation. */
export function wordInLatex(text: string): string {
  const withExponents = text.replace(/\^(-?\d+|[\p{L}_][\p{L}0-9_']*)/gu, '^{$1}').replaceAll('^(', '\\hat{\\ }(');
  return withExponents
    .split(/(\\hat\{\\ \})/)
    .map((part, i) =>
      i % 2 ? part : part.replace(NAME, nameInLatex).replaceAll('*', ' ').replaceAll(')(', ')\\allowbreak('),
    )
    .join('');
}

/** Such as "Z^2 x (Z/2)^3". */
export function abelianInLatex(text: string): string {
  return text
    .replace(/\^(\d+)/g, '^{$1}')
    .replaceAll('Z', '\\mathbb{Z}')
    .replaceAll(' x ', ' \\times ');
}

export function integerInLatex(value: unknown): string {
  const digits = String(value);
  return digits.length < 5 ? digits : grouped(digits).replaceAll(',', '\\,\\allowbreak ');
}

/** Such as "C2^2 x PSL(2,7)", "C7 : C3" or "Z * BS(1,2)". */
export function groupNameInLatex(name: string): string {
  const parts = /[A-Za-z]+\d*|\^\d+| [:.*] /g;
  return name.replace(parts, (part) => {
    const [, letters, index] = /^([A-Za-z]+)(\d*)$/.exec(part) ?? [];
    if (!letters) return part[0] === '^' ? `^{${part.slice(1)}}` : (PRODUCTS[part.trim()] ?? part);
    if (part === 'x') return '\\times';
    if (part === 'Z') return '\\mathbb{Z}';
    return (letters.length > 1 ? `\\mathrm{${letters}}` : letters) + (index && `_{${index}}`);
  });
}

const PRODUCTS: Readonly<Record<string, string | undefined>> = { ':': ' \\rtimes ', '.': ' \\mathbin{.} ' };

/** In t, from the coefficients of degree 0 on. */
export function polynomialInLatex(coefficients: readonly unknown[]): string {
  const terms = coefficients.map(String).flatMap((coefficient, degree) => {
    const digits = coefficient.replace('-', '');
    const power = degree > 1 ? `t^{${degree}}` : degree === 1 ? 't' : '';
    return digits === '0'
      ? []
      : `${digits === coefficient ? '+' : '-'} ${power && digits === '1' ? '' : digits}${power}`;
  });
  return terms.join(' ').replace(/^\+ /, '') || '0';
}

export function matrixInLatex(rows: readonly (readonly unknown[])[]): string {
  // An array, since pmatrix takes only ten columns.
  const body = rows.map((row) => row.join(' & ')).join(' \\\\\n');
  return `\\left(\\begin{array}{${'r'.repeat(rows[0]?.length || 1)}}\n${body}\n\\end{array}\\right)`;
}

/** Whether a text is notation and not prose. */
export function isNotation(text: string): boolean {
  return /^[\p{L}\p{M}0-9_'*^()[\],-]+( = \S+)?$/u.test(text);
}
