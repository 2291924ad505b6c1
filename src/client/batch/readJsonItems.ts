import { RelatorError } from '../../algebra/errors.ts';
import { isObject } from '../checkInput.ts';
import { looksLikePresentation } from '../looksLikePresentation.ts';
import { parseJson } from '../parseJson.ts';
import { presentationInResult } from '../presentationInResult.ts';
import { LABELS } from './findHeader.ts';
import type { FileItem, ItemMaker } from './itemMaker.ts';
import { isComment, isEmpty, type Line } from './records.ts';

const OBJECT = /^\s*\{\s*"[^"]*"\s*:/;

/** The items of JSON Lines, or of one JSON array. Undefined where the file is neither. */
export function readJsonItems(lines: readonly Line[], maker: ItemMaker): FileItem[] | undefined {
  const filled = lines.filter((line) => !isEmpty(line) && !isComment(line));
  if (/^\s*(?:\[\s*(?:["{]|$)|\{\s*$)/.test(filled[0]?.text ?? '')) {
    const whole = parsed(lines.map(({ text }) => text).join('\n'));
    if (whole instanceof SyntaxError) throw new RelatorError('INVALID_INPUT', `The file is not JSON: ${whole.message}`);
    return [whole].flat().map((value) => itemOf(value, filled[0].number, maker));
  }
  const first = filled.findIndex(({ text }) => OBJECT.test(text) || looksLikePresentation(text));
  if (!OBJECT.test(filled[first]?.text ?? '')) return undefined;
  maker.passOver(filled.splice(0, first), 'a title');
  return filled.map(({ text, number }) => {
    const value = parsed(text.replace(/,\s*$/, ''));
    if (!(value instanceof SyntaxError)) return itemOf(value, number, maker);
    return maker.failed(number, text.trim(), `The line is not JSON: ${value.message.replace(/^Line 1/, 'It')}`);
  });
}

function parsed(text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    return error;
  }
}

/** An input with its label beside its fields, an item of `submitBatch`, a row that a batch has written, or a text. */
function itemOf(value: unknown, line: number, maker: ItemMaker): FileItem {
  if (typeof value === 'string' && maker.main) return maker.fromTexts(line, '', { [maker.main.name]: value });
  if (!isObject(value)) return maker.failed(line, JSON.stringify(value), 'An item must be an object.');
  const key = LABELS.find((name) => name in value) ?? 'label';
  const { [key]: label, ...rest } = value;
  if (typeof label === 'object' ? label !== null : typeof label === 'number' && !Number.isSafeInteger(label))
    return maker.failed(line, JSON.stringify(label), `The ${key} must be a string, or an integer of less than 2^53.`);
  return maker.fromObject(line, String(label ?? ''), () => inputIn(rest, maker));
}

function inputIn(item: Record<string, unknown>, maker: ItemMaker): Record<string, unknown> {
  const { operation } = maker;
  const { input, computation, result, error } = item;
  const isAlone = Object.keys(item).length === 1;
  if (isAlone && isObject(input)) return input;
  if (isAlone && isObject(computation)) {
    const inner = computation[operation];
    if (isObject(inner)) return inner;
    throw new RelatorError('INVALID_INPUT', `The item is for ${Object.keys(computation)}, and not for ${operation}.`);
  }
  const isEarlier = isObject(error) || isObject(item.presentation) || ('text' in item && !('presentation' in item));
  const earlier = isObject(result) ? result : isEarlier ? item : undefined;
  const found = earlier && presentationInResult(earlier);
  if (found?.note) maker.note(found.note);
  return found ? { presentation: found.text } : item;
}
