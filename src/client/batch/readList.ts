import { RelatorError } from '../../algebra/errors.ts';
import { isBracketed, looksLikePresentation, PROGRAM } from '../looksLikePresentation.ts';
import type { FileItem, ItemMaker } from './itemMaker.ts';
import { contentOf, isComment, isEmpty, type Line, recordAt, SEPARATORS } from './records.ts';
import { type Labelled, splitAnyLabel, splitLabel } from './splitLabel.ts';

/** A line, or the cells that are not empty in a record with quotes. */
type Entry = Line & { readonly cells?: readonly string[] };

/** The items of a file that has no header: a presentation on each line, with an optional label. */
export function readList(lines: readonly Line[], maker: ItemMaker, mayHaveTitle = true): FileItem[] {
  const { main, operation, fields } = maker;
  if (!main) {
    const names = fields.map(({ name }) => name).join(', ');
    throw new RelatorError('INVALID_INPUT', `A file for ${operation} needs a header, with some of ${names}.`);
  }
  const isPresentation = main.name === 'presentation';
  const entries = entriesOf(lines, maker);
  const first = isPresentation && mayHaveTitle ? entries.findIndex(({ text }) => looksLikePresentation(text)) : 0;
  maker.passOver(entries.splice(0, Math.max(first, 0)), 'a title');

  const hasColumns = entries.some(({ cells }) => cells && cells.length > 1);
  const split = isPresentation ? splitLabel : splitAnyLabel;
  const read = ({ text, cells }: Entry): Labelled => {
    if (cells) return cells.length === 1 ? split(cells[0]) : fromCells(cells, isPresentation);
    const found = split(text.replace(/[,;\t ]+$/, (end) => (PROGRAM.test(text) ? end : '')));
    // In "A5,a | a^5", nothing tells a label from a generator.
    const isBare = isPresentation && hasColumns && !found.label && /^[^|(]*,.*\|/.test(text) && !isBracketed(text);
    return isBare
      ? { label: text, doubt: 'It is unclear whether the line begins with a label. Put < > around the presentation.' }
      : found;
  };
  return entries.map((entry) => {
    const found = read(entry);
    const label = contentOf(found.label);
    if ('doubt' in found) return maker.failed(entry.number, label, found.doubt);
    return maker.fromTexts(entry.number, label, { [main.name]: found.text });
  });
}

/** A quote that opens a cell, unlike the first in a program or in most labels. */
const QUOTED_CELL = /^(?:[^"]*[,;\t])?[ \xa0]*"/;

function entriesOf(lines: readonly Line[], maker: ItemMaker): Entry[] {
  const entries: Entry[] = [];
  const struckOut: Line[] = [];
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    if (isEmpty(line)) continue;
    if (isComment(line)) {
      if (looksLikePresentation(line.text)) struckOut.push(line);
      continue;
    }
    const record = QUOTED_CELL.test(line.text) ? quotedRecordAt(lines, i) : undefined;
    const cells = record?.cells.map(contentOf).filter(Boolean);
    entries.push(cells ? { ...line, text: cells.join('\t'), cells } : line);
    if (record) i += record.length - 1;
  }
  maker.passOver(struckOut, 'comments');
  return entries;
}

/** Its separator is the one that stands beside a quoted cell, which may be on a later line. */
function quotedRecordAt(lines: readonly Line[], start: number): ReturnType<typeof recordAt> {
  const outside = lines[start].text.replace(/"[^"]*(?:""[^"]*)*(?:"|$)/g, '"');
  const [, before, after] = /([,;\t]) *"|" *([,;\t])/.exec(outside) ?? [];
  const beside = before ?? after;
  return (beside ? [beside] : SEPARATORS).map((separator) => recordAt(lines, start, separator)).find(Boolean);
}

function fromCells(cells: readonly string[], isPresentation: boolean): Labelled {
  const at = isPresentation && !looksLikePresentation(cells[1]) && looksLikePresentation(cells[0]) ? 0 : 1;
  if (cells.length === 2) return { label: cells[1 - at], text: cells[at] };
  return { label: cells[0], doubt: `The row has ${cells.length} cells. Name the columns in a header.` };
}
