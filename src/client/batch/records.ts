/** The lines of a file, and the cells in them as a spreadsheet has saved them or a person has typed them. */
import Papa from 'papaparse';
import { CLOSING, OPENING } from '../looksLikePresentation.ts';
import { unmarkText } from './spreadsheetText.ts';

export interface Line {
  readonly text: string;
  /** From 1. */
  readonly number: number;
}

export const SEPARATORS = ['\t', ';', ','];

/** A cell that seems to go on for longer has a stray quote. */
const MAX_LINES_IN_RECORD = 200;

/** The cells of the record that begins at `lines[start]`, and how many lines it takes. Undefined where its quotes are amiss. */
export function recordAt(
  lines: readonly Line[],
  start: number,
  separator: string,
): { cells: string[]; length: number } | undefined {
  let text = lines[start].text;
  if (!text.includes('"')) return { cells: text.split(separator), length: 1 };
  for (let length = 1; length <= MAX_LINES_IN_RECORD; length++) {
    const { data, errors } = Papa.parse<string[]>(withoutPadding(text, separator), {
      delimiter: separator,
      newline: '\n',
    });
    if (errors.length === 0 && data.length === 1) return { cells: data[0], length };
    if (errors.some(({ code }) => code !== 'MissingQuotes') || start + length === lines.length) break;
    text += `\n${lines[start + length].text}`;
  }
  return undefined;
}

/** People type a blank after a comma, which by the standard would make the next quote a part of the cell. */
function withoutPadding(text: string, separator: string): string {
  const padded = text.replace(/"[^"]*(?:""[^"]*)*(?:"|$)|[ \xa0]+/g, (found, at: number) => {
    const isBeforeQuote = text[at + found.length] === '"' && (at === 0 || text[at - 1] === separator);
    return found[0] !== '"' && isBeforeQuote ? '' : found;
  });
  return padded.replace(/"[ \xa0]+$/, '"');
}

/** What a cell says, without padding, and without the marks that kept it text in a spreadsheet. */
export function contentOf(cell: string): string {
  return unmarkText(cell.trim());
}

/** Blank, an empty row of a spreadsheet, Excel's line on its separator, or a fence of Markdown. */
export function isEmpty({ text }: Line): boolean {
  return /^(?:(?:[\s,;|]|" *")*|"?sep=.?"?\s*|```\w*\s*)$/i.test(text);
}

/** A label may well be "#12", so the sign needs a blank after it, or the presentation that it strikes out. */
export function isComment({ text }: Line): boolean {
  return COMMENT.test(text);
}

const COMMENT = new RegExp(String.raw`^\s*(?:(?:#+|%+)(?: |$|${OPENING})|//)`);
const BRACKET = new RegExp(`(${OPENING}|[([{])|${CLOSING}|[)\\]}]`, 'g');

/** Joins the cells from `start` on until their brackets close, since a separator within them was not meant as one. */
export function joinBracketed(cells: readonly string[], start: number, separator: string): readonly string[] {
  let depth = 0;
  for (let end = start; end < cells.length; end++) {
    for (const [, opening] of cells[end].matchAll(BRACKET)) depth += opening ? 1 : -1;
    if (depth > 0) continue;
    return end === start ? cells : cells.toSpliced(start, end + 1 - start, cells.slice(start, end + 1).join(separator));
  }
  return cells;
}
