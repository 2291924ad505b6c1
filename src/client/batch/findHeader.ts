import { RelatorError } from '../../algebra/errors.ts';
import { isBracketed, looksLikePresentation } from '../looksLikePresentation.ts';
import type { ItemMaker } from './itemMaker.ts';
import { contentOf, isComment, isEmpty, joinBracketed, type Line, recordAt, SEPARATORS } from './records.ts';

export interface Header {
  /** Its index among the lines, and that of the line after it. */
  readonly start: number;
  readonly end: number;
  readonly separator: string;
  readonly titles: readonly string[];
  /** For each column, the path of a field of the input, or "label", or nothing. */
  readonly columns: readonly (string | undefined)[];
}

/** How a column of labels may be headed, the best first. */
export const LABELS = ['label', 'name', 'id'];
/** A header is looked for among so many lines that are not empty. */
const MAX_TITLE_LINES = 50;

/**
 * Of the opening lines, the one that names most columns, and of equals the last. One that names none is a header only
 * over three columns or more, since a label and a presentation need none.
 */
export function findHeader(lines: readonly Line[], maker: ItemMaker): Header | undefined {
  const candidates: Header[] = [];
  const rows: number[] = [];
  const seen = new Set<string>();
  const declared = /^"?sep=(.)/i.exec(lines[0].text)?.[1];
  const separators = declared ? [declared] : [...SEPARATORS, '|'];
  for (let i = 0; i < lines.length && seen.size < MAX_TITLE_LINES; i++) {
    const { text } = lines[i];
    if (isEmpty(lines[i]) || seen.has(text)) continue;
    seen.add(text);
    if (!looksLikePresentation(text))
      candidates.push(...separators.flatMap((separator) => headerAt(lines, i, separator, maker) ?? []));
    // One presentation does not end the search, as a title may quote it.
    else if (!isComment(lines[i]) && (rows.push(i) > 1 || candidates.some(namesField))) break;
  }

  const score = ({ titles, columns }: Header) => titles.filter((title, k) => columns[k] || isLabel(title)).length;
  candidates.sort((a, b) => score(b) - score(a) || b.start - a.start || b.titles.length - a.titles.length);
  for (const header of candidates) {
    const isOpen = maker.main?.name === 'presentation' && !header.columns.includes('presentation');
    const found = isOpen ? withPresentations(header, lines, rows) : namesField(header) && header;
    if (found) return withLabels(found);
  }
  return undefined;
}

const namesField = ({ columns }: Header) => columns.some(Boolean);

export const isLabel = (title: string) => LABELS.includes(folded(title));

/** The contents of a row without its empty end. A presentation, or a label like (2,3,7), may have been left unquoted. */
export function fitted(given: readonly string[], { separator, titles, columns }: Header): string[] {
  const lengthOf = (cells: readonly string[]) => cells.findLastIndex((cell) => cell.trim()) + 1;
  if (titles.length === 1) return [contentOf(given.slice(0, lengthOf(given)).join(separator))];
  let cells = given;
  for (let k = 0; k < titles.length; k++)
    if (lengthOf(cells) > titles.length || columns[k] === 'presentation') cells = joinBracketed(cells, k, separator);
  return cells.slice(0, lengthOf(cells)).map(contentOf);
}

const folded = (name: string) => name.toLowerCase().replace(/[\s_.-]/g, '');

function headerAt(lines: readonly Line[], start: number, separator: string, { fields }: ItemMaker): Header | undefined {
  const record = recordAt(lines, start, separator);
  if (!record) return undefined;
  const cells = record.cells.map((cell, k) => contentOf(k === 0 ? cell.replace(/^\s*#\s*(?=\w)/, '') : cell));
  const titles = cells.slice(0, cells.findLastIndex(Boolean) + 1);
  const columns = titles.map((title) => fields.find(({ name }) => folded(name) === folded(title))?.name);
  return { start, end: start + record.length, separator, titles, columns };
}

/** Where no column is called presentation, one may be called "standard.presentation", or have one in the first row. */
function withPresentations(header: Header, lines: readonly Line[], rows: readonly number[]): Header | undefined {
  const { titles, columns, separator, start, end } = header;
  const first = rows.find((row) => row >= end);
  if (first === undefined || first !== rows[0] || isComment(lines[start])) return undefined;
  let cells: readonly string[] = recordAt(lines, first, separator)?.cells ?? [];
  for (let k = 0; k < cells.length; k++) cells = joinBracketed(cells, k, separator);
  const width = cells.findLastIndex((cell) => cell.trim()) + 1;
  const isFitting =
    width <= titles.length && (width > 2 || (width === 2 && (namesField(header) || titles.some(isLabel))));
  const isMain = (title: string, k: number) =>
    title.endsWith('.presentation') || (isFitting && isBracketed(cells[k] ?? ''));
  const found = titles.flatMap((title, k) => (!columns[k] && !isLabel(title) && isMain(title, k) ? [k] : []));
  if (found.length === 0) return undefined;
  if (found.length === 1) return { ...header, columns: columns.with(found[0], 'presentation') };
  const which = found.map((k) => `"${titles[k]}"`).join(' and ');
  throw new RelatorError('INVALID_INPUT', `The columns ${which} have presentations. Head one of them "presentation".`);
}

/** The labels are in the column that is called so, or else in the first that is no field. */
function withLabels(header: Header): Header {
  const free = header.titles.map((title, k) => (header.columns[k] ? undefined : folded(title)));
  // A table of R or pandas has no title over the names of its rows.
  const at = [...LABELS.map((name) => free.indexOf(name)), free.findIndex(Boolean), free.indexOf('')].find(
    (k) => k >= 0,
  );
  return at === undefined ? header : { ...header, columns: header.columns.with(at, 'label') };
}
