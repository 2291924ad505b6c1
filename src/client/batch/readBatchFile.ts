import { RelatorError } from '../../algebra/errors.ts';
import { type Decoded, decodeText } from '../decodeText.ts';
import type { Texts } from '../inputFromText.ts';
import type { OperationName } from '../model.ts';
import type { InputOf } from '../types.ts';
import { type FileItem, ItemMaker } from './itemMaker.ts';
import { readJsonItems } from './readJsonItems.ts';
import { readList } from './readList.ts';
import { readTable } from './readTable.ts';
import type { Line } from './records.ts';

export interface BatchFile<Input = object> {
  readonly items: readonly FileItem<Input>[];
  /** What was passed over or assumed, for the user to see. */
  readonly notes: readonly string[];
}

export interface FileReading {
  /** The fields, by path, of every item that does not give its own. */
  readonly texts?: Texts | undefined;
  /** Of a file that has no byte-order mark, as `TextDecoder` names it. */
  readonly encoding?: string | undefined;
}

/**
 * The items in a file, which holds JSON Lines, a table with a header, or a presentation on each line with an optional
 * label. A line that cannot be read becomes an item with an error. Throws where the whole file is in doubt.
 */
export function readBatchFile<Name extends OperationName>(
  operation: Name,
  file: Uint8Array | string,
  { texts = {}, encoding }: FileReading = {},
): BatchFile<InputOf<Name>> {
  const { text, doubt }: Decoded = typeof file === 'string' ? { text: file } : decodeText(file, encoding);
  const maker = new ItemMaker(operation, texts);
  if (doubt) maker.note(doubt);
  // Files that were joined keep a mark each, and DOS ended a file with Ctrl+Z.
  const lines: Line[] = text
    // biome-ignore lint/suspicious/noControlCharactersInRegex: it is that character which is meant.
    .replace(/\x1a\s*$/, '')
    .split(/\r*\n|[\r\x85\u2028]/)
    .map((line, i) => ({ text: line.replace(/^\ufeff+/, ''), number: i + 1 }));
  const items = readJsonItems(lines, maker) ?? readTable(lines, maker) ?? readList(lines, maker);
  if (items.length > 0) return { items: items as FileItem<InputOf<Name>>[], notes: maker.notes };
  throw new RelatorError('INVALID_INPUT', `The file holds no input for ${operation}.`);
}
