import { RelatorError } from '../../algebra/errors.ts';
import { looksLikePresentation } from '../looksLikePresentation.ts';
import { findHeader, fitted, type Header, isLabel } from './findHeader.ts';
import type { FileItem, ItemMaker } from './itemMaker.ts';
import { readList } from './readList.ts';
import { isComment, isEmpty, type Line, recordAt } from './records.ts';

/** The items of a table whose header names its columns. Undefined where the file has no header. */
export function readTable(lines: readonly Line[], maker: ItemMaker): FileItem[] | undefined {
  const header = findHeader(lines, maker);
  if (!header) return undefined;
  const isTitle = (line: Line) => !isEmpty(line) && !isComment(line);
  maker.passOver(lines.slice(0, header.start).filter(isTitle), 'a title');
  checkColumns(header, lines[header.start].number, maker);

  const { separator, titles, columns } = header;
  if (titles.length === 1 && maker.main) return readList(lines.slice(header.end), maker, false);
  const items: FileItem[] = [];
  const comments: Line[] = [];
  for (let i = header.end; i < lines.length; i++) {
    const line = lines[i];
    // Files that were joined have the header again.
    if (isEmpty(line) || line.text.trim() === lines[header.start].text.trim()) continue;
    const record = recordAt(lines, i, separator);
    const cells = record && fitted(record.cells, header);
    const texts = Object.fromEntries(columns.flatMap((name, k) => (name && cells?.[k] ? [[name, cells[k]]] : [])));
    const { label = '' } = texts;
    // "# 12" is a label where the row is a full one, and begins with that column.
    if (isComment(line) && !(columns[0] === 'label' && looksLikePresentation(texts.presentation ?? ''))) {
      if (looksLikePresentation(line.text)) comments.push(line);
      continue;
    }
    if (!cells)
      items.push(maker.failed(line.number, line.text.trim(), 'A quote in this row is not closed, or not doubled.'));
    else if (cells.length <= titles.length) items.push(maker.fromTexts(line.number, label, texts));
    else {
      const cause = `The row has ${cells.length} cells, and the header ${titles.length}.`;
      items.push(maker.failed(line.number, label, `${cause} Put quotes around a cell that has the separator in it.`));
    }
    i += (record?.length ?? 1) - 1;
  }
  maker.passOver(comments, 'comments');
  return items;
}

/** Refuses a header that may not be read as it was meant, and notes the columns that are not read. */
function checkColumns({ titles, columns }: Header, line: number, maker: ItemMaker): void {
  const refusal = (cause: string) =>
    new RelatorError('INVALID_INPUT', `The header, on line ${line}, has ${cause}.`, { line });
  const twice = columns.find((name, k) => name && columns.indexOf(name) < k);
  if (twice) throw refusal(`two columns for ${twice}`);
  for (const [k, title] of titles.entries()) {
    if (title && !columns[k]) maker.passOverName(title, columns);
    if (!title || columns[k] !== 'label' || isLabel(title)) continue;
    maker.refuseSlip(title, columns);
    maker.note(`The labels are taken from the column "${title}".`);
  }
  if (maker.main && !columns.includes(maker.main.name)) throw refusal(`no column called ${maker.main.name}`);
}
