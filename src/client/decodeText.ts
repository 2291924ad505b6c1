import { RelatorError } from '../algebra/errors.ts';

export interface Decoded {
  readonly text: string;
  /** What had to be assumed, and where it first matters. */
  readonly doubt?: string;
}

/** A file in the given encoding; else in UTF-8, in UTF-16, in UTF-32 with a mark, or in Windows-1252. */
export function decodeText(bytes: Uint8Array, encoding?: string): Decoded {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (/^(504b0304|d0cf11e0|1f8b)/.test(start))
    throw new RelatorError(
      'INVALID_INPUT',
      'This is a workbook or an archive, and no text. Save it as CSV, or unpack it.',
    );
  if (/^(fffe0000|0000feff)/.test(start)) return { text: fromUtf32(bytes, start.startsWith('ff')) };

  const marked = Object.entries(MARKS).find(([mark]) => start.startsWith(mark))?.[1];
  const known = marked ?? encoding ?? unmarkedUnicode(bytes);
  if (!known) return guess(bytes);
  const text = decodeAs(known, bytes);
  if (text !== undefined) return { text };
  if (marked) return damaged(new TextDecoder(marked).decode(bytes));
  throw new RelatorError(
    'INVALID_INPUT',
    `The text is not in ${known}, or no encoding has that name. Save it in UTF-8.`,
  );
}

/** Nothing in a file tells one code page from another. But what is mostly UTF-8 is no code page. */
function guess(bytes: Uint8Array): Decoded {
  const lossy = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp) => lossy.match(pattern)?.length ?? 0;
  if (count(/\P{ASCII}/gu) > 3 * count(/\ufffd/g)) return damaged(lossy);
  const text = decodeAs('windows-1252', bytes) ?? lossy;
  const doubt = 'The file is not in Unicode, and was read as Windows-1252. If that is wrong, name its encoding.';
  return { text, doubt: `${doubt} ${firstLineWith(/\P{ASCII}/u, text)}` };
}

function damaged(text: string): Decoded {
  return { text, doubt: `Some bytes are no characters, and were read as \ufffd. ${firstLineWith(/\ufffd/, text)}` };
}

function firstLineWith(pattern: RegExp, text: string): string {
  const lines = text.split(/\r\n?|\n/);
  const index = lines.findIndex((line) => pattern.test(line));
  return `Line ${index + 1} is: ${lines[index]?.slice(0, 60)}`;
}

const MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** In UTF-16 each ASCII character has a zero byte, always on the same side. A stray NUL stays, for the reader to name. */
function unmarkedUnicode(bytes: Uint8Array): string | undefined {
  const isUtf8 = decodeAs('utf-8', bytes) !== undefined;
  const head = bytes.subarray(0, 2 ** 16);
  const lopsided = head.reduce((sum, byte, i) => (byte === 0 ? sum + (i % 2 ? 1 : -1) : sum), 0);
  const share = Math.abs(lopsided) / (head.length / 2);
  if (Math.abs(lopsided) > 1 && share > (isUtf8 ? 0.3 : 0.1)) return lopsided > 0 ? 'utf-16le' : 'utf-16be';
  return isUtf8 ? 'utf-8' : undefined;
}

/** No `TextDecoder` knows it. */
function fromUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = Array.from({ length: (bytes.length >> 2) - 1 }, (_, i) => view.getUint32(4 * i + 4, isLittleEndian));
  return points.map((point) => String.fromCodePoint(point > 0x10ffff ? 0xfffd : point)).join('');
}
