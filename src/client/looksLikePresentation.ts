import { SYMBOLS } from '../algebra/notation/symbols.ts';

/** Patterns for the brackets of a presentation and for its bar, in all their spellings. */
export const [OPENING, CLOSING, BAR] = ['<', '>', '|'].map((symbol) => {
  const spellings = [...SYMBOLS].filter(([, meant]) => meant === symbol).map(([spelling]) => spelling);
  const patterns = [symbol, ...spellings].map((text) =>
    text.replace(/[\\|]/g, '\\$&').replace(/[a-z]$/, '$&(?![a-z])'),
  );
  return `(?:${patterns.join('|')})`;
});

/** Statements of GAP, Magma, Sage or Oscar, a record of KBMAG, or the input of ACE. */
export const PROGRAM = /free_?(?:group|monoid|semigroup)\s*\(|\brec\s*\(|\bgr[a-z ]{0,20}:[^;]{0,2000};\s*rel/i;

/** A bracket that is followed by names and then by the middle or the end, as in "<a,b |" but not "order < 100". */
const BRACKETED = new RegExp(String.raw`${OPENING}(?!\s*[\d=])[^<]*?(?:${BAR}|${CLOSING}|[\^;:])`);
/** One bar, unlike in "|G| = 8", and then something that only a relation has. */
const BRACKETLESS = new RegExp(String.raw`^[^|]*${BAR}(?=[^|]*$)[^|]*?(?:[*^=²³⁻]|\[\w+,)`);

/** Tells a presentation, be it a faulty one, from a title, a label or the name of a file. Only the parser can tell more. */
export function looksLikePresentation(text: string): boolean {
  return isBracketed(text) || BRACKETLESS.test(text) || PROGRAM.test(text);
}

export function isBracketed(text: string): boolean {
  return BRACKETED.test(text);
}
