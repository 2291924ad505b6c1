import { BAR, CLOSING, looksLikePresentation, OPENING, PROGRAM } from '../looksLikePresentation.ts';

export type Labelled = { readonly label: string } & ({ readonly text: string } | { readonly doubt: string });

/** What belongs to the bracket after it: the structure, or the title of a statement of Magma. */
const KIND = String.raw`(?:\w+\s*<[\w\s,]*>\s*:=\s*)?(?:finitely presented\s+)?(?:gr?p|(?:fp)?group|mon(?:oid)?|sgp|semigroup)`;
const WRAPPING = String.raw`(?:\$+\s*|\\[([]\s*)?(?:\\(?:left|[bB]igg?l?)\s*)?`;
/** After a mere blank, a word such as "group" is the end of a label, unless it touches the bracket. */
const LEAD = new RegExp(String.raw`(?:(?:(?<=^|[:,;=\t]\s{0,20})${KIND}\s*|(?<=\s)${KIND}))?${WRAPPING}$`, 'i');
const OPENINGS = new RegExp(OPENING, 'g');
const HAS_BAR = new RegExp(BAR);
const COMMENTED = new RegExp(String.raw`(${BAR}.*${CLOSING})\s+(?:#|%|//).*`);
/** Then what looks like a program before it, such as FreeGroup(2), is its label. */
const ENDS_IN_BRACKETS = new RegExp(`^(?!.*:=).*${BAR}.*${CLOSING}$`);
const ENDING = new RegExp(String.raw`^(.*${CLOSING}\$*)\s*([,;\t][^#%]*)$`, 's');
const WHOLE = new RegExp(`${OPENING}.*(?:${BAR}|[;:].*[*^]).*${CLOSING}`);
const OTHER_STRUCTURE = /mono[iï]d|(?:semi|halb)[- ]?gr[ou]/i;

/** Divides a line into its label, which may be empty and may look like anything, and its presentation. */
export function splitLabel(line: string): Labelled {
  const text = line.trim();
  if (PROGRAM.test(text) && !ENDS_IN_BRACKETS.test(text))
    return splitAt(text, /^(?!(?:gr|enum)[a-z ]*:)([^\t]*?)(?:\t|:\s)/i, /:=|=.*\(/);
  // No presentation has such a bracket within it, but a label may, and so may a comment at the end.
  const code = text.replace(COMMENTED, '$1');
  const openings = Array.from(code.matchAll(OPENINGS), ({ index }) => index);
  const start = openings.findLast((at) => HAS_BAR.test(code.slice(at))) ?? openings.at(-1);
  if (start === undefined) return splitAt(text, /^([^\t]*)\t|^([^|]*)(?::(?!=)|;)(?=[^|]*\||\s[^|]*$)/, /^\(.*[^)]$/);

  const lead = LEAD.exec(code.slice(Math.max(start - 200, 0), start))?.[0] ?? '';
  const before = code.slice(0, start - lead.length);
  const [, presentation = code.slice(before.length), after = ''] = ENDING.exec(code.slice(before.length)) ?? [];
  const [, name = '', separator = ''] = /^[,;\t]*(.*?)\s*(:=|[:,;=≅]|\\cong)?\s*$/s.exec(before) ?? [];
  const isColumn = /\t\s*$/.test(before);
  const label = isColumn ? before.trim() : name.trim();
  const last = after.replace(/^[\s,;]+|[\s,;]+$/g, '');

  if (WHOLE.test(label) || (last && looksLikePresentation(last)))
    return { label: text, doubt: 'The line has two presentations. Give each a line, or the file a header.' };
  if (last && (label || /[*^=\t]/.test(last))) {
    const doubt = `"${last}" follows the presentation. If it is a column, name the columns in a header.`;
    return { label: label || text, doubt };
  }
  // Before an equals sign, words are a title such as "Monoid M", which the parser reads.
  if (!isColumn && /[=≅\\]/.test(separator) && /\p{L}{3}/u.test(label)) return { label, text: before + presentation };
  if (!isColumn && !/[,;]/.test(separator) && !/[a-z]{2}/i.test(lead) && OTHER_STRUCTURE.test(label))
    return { label, doubt: 'The label speaks of a monoid or semigroup. Write Mon<...>, Sgp<...> or Gp<...>.' };
  return { label: label || last, text: presentation };
}

/** As `splitLabel`, for an input that is no presentation. Its label ends at a tab, or at a colon and a blank. */
export function splitAnyLabel(line: string): Labelled {
  return splitAt(line.trim(), /^([^\t]*)\t|^(.*):\s/);
}

/** At the end of what the pattern matches, unless the label would then be a part of the presentation. */
function splitAt(text: string, pattern: RegExp, noLabel?: RegExp): Labelled {
  const found = pattern.exec(text);
  const label = (found?.[1] ?? found?.[2] ?? '').trim();
  return !found || noLabel?.test(label) ? { label: '', text } : { label, text: text.slice(found[0].length).trim() };
}
