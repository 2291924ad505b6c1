import { existsSync } from 'node:fs';
import { RelatorError } from '../algebra/errors.ts';
import { isObject } from '../client/checkInput.ts';
import { decodeText } from '../client/decodeText.ts';
import { inputFromText, takesPresentation, typedFields } from '../client/inputFromText.ts';
import { looksLikePresentation } from '../client/looksLikePresentation.ts';
import type { Field } from '../client/model.ts';
import { parseJson } from '../client/parseJson.ts';
import { presentationInResult } from '../client/presentationInResult.ts';
import { UsageError } from '../usageError.ts';
import { readPrinted } from './printResult.ts';
import type { Arguments } from './readArguments.ts';
import { readSource } from './readSource.ts';

/** Comments are no JSON, but an object that has them is no presentation either. */
const JSON_BLANKS = /(?:\s|(?:\/\/|#).*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*/.source;
const JSON_OBJECT = new RegExp(String.raw`^${JSON_BLANKS}\{${JSON_BLANKS}"`);

/** The input of a query, from its flags, its positionals and standard input. */
export async function readInput({ operation, positionals, flags }: Arguments): Promise<object> {
  const fields = typedFields(operation);
  const isMain = takesPresentation(operation);
  const isComplete = isMain ? flags.presentation : fields.some(({ name }) => name in flags);
  const sources = positionals.length > 0 || isComplete || process.stdin.isTTY ? positionals : ['-'];
  // Positionals fill the texts that the computation needs, in order. A list, such as `factors`, takes all that are left.
  const open = fields.filter(
    (field) =>
      field.type === 'String' && (field.isRequired || typeof field.default === 'string') && !(field.name in flags),
  );
  const input: Record<string, unknown> = {};
  for (const [i, source] of sources.entries()) {
    const text = await textOf(source, i === 0);
    if (source === '-' && !text.trim())
      throw new RelatorError('INVALID_INPUT', 'There is no input: standard input is empty.');
    const json = JSON_OBJECT.test(text) ? objectIn(text) : undefined;
    const isWhole = i === 0 && json && isInput(json, fields);
    const presentation = isWhole ? undefined : presentationIn(text, json);
    if (i === 0 && (presentation === undefined || (!isMain && !looksLikePresentation(presentation)))) {
      Object.assign(input, json ?? objectIn(text));
      continue;
    }
    if (i === 0 && isMain && flags.presentation)
      throw new UsageError('Give the presentation either as an argument or as --presentation.');
    const field = open.find(({ name, depth }) => depth === 1 || !(name in input));
    if (!field) throw new UsageError(`${operation} has no use for the argument "${source}". See its --help.`);
    const value = presentation ?? text;
    input[field.name] = field.depth === 0 ? value : [input[field.name] ?? [], value].flat();
  }
  return inputFromText(operation, flags, input);
}

/** Rather than a result, in which `presentation` is an object. */
function isInput(json: Record<string, unknown>, fields: readonly Field[]): boolean {
  if ('presentation' in json) return !isObject(json.presentation);
  return Object.keys(json).every((key) => fields.some(({ name }) => name.split('.')[0] === key));
}

/** An argument stands for itself unless it names a file. After the first it may be a word, which a file may be called too. */
async function textOf(source: string, isFirst: boolean): Promise<string> {
  const isFile = source === '-' || existsSync(source) || (isFirst && !looksLikePresentation(source));
  if (!isFile) return source;
  const { text } = decodeText(await readSource(source));
  return isFirst || source === '-' || looksLikePresentation(text) ? text : source;
}

/** The text itself, or the presentation in it where it is what another query has printed. Undefined for other JSON. */
function presentationIn(text: string, json: Record<string, unknown> | undefined): string | undefined {
  const result = json ?? readPrinted(text);
  // "generators: a, b" may well begin a presentation in some program's notation.
  const found = result && (json || !('generators' in result) || 'text' in result) && presentationInResult(result);
  if (!found) return json ? undefined : text;
  if (found.note) console.error(found.note);
  return found.text;
}

function objectIn(text: string): Record<string, unknown> {
  try {
    return { ...(parseJson(text) as object) };
  } catch (error) {
    throw new UsageError(`The input is not JSON: ${(error as Error).message}`);
  }
}
