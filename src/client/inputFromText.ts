/** The input of a computation as a person types it, into a form or as flags: a text for each field. */
import { invalidInput } from '../algebra/errors.ts';
import { type Field, fieldsOf, OPERATIONS, type OperationName } from './model.ts';
import { parseJson } from './parseJson.ts';

/** By path, such as "subgroup.generators". */
export type Texts = Readonly<Record<string, string | undefined>>;

/** The fields that take a text, each named by its path. */
export function typedFields(operation: OperationName): readonly Field[] {
  const within = (type: string, prefix: string, isRequired: boolean): Field[] =>
    fieldsOf(type).flatMap((field) =>
      field.depth === 0 && fieldsOf(field.type).length > 0
        ? within(field.type, `${prefix}${field.name}.`, false)
        : [{ ...field, name: prefix + field.name, isRequired: isRequired && field.isRequired }],
    );
  typed[operation] ??= within(OPERATIONS[operation].inputType, '', true);
  return typed[operation];
}

/** A batch asks for them at each of its items. */
const typed: Partial<Record<OperationName, readonly Field[]>> = {};

/** How the text of a field is written, where that is not obvious. */
export function hintOf({ type, depth }: Field): string | undefined {
  if (depth > 2 || fieldsOf(type).length > 0) return 'JSON';
  return [undefined, 'separated by commas', 'rows separated by ";", entries by commas'][depth];
}

export function takesPresentation(operation: OperationName): boolean {
  return fieldsOf(OPERATIONS[operation].inputType).some(({ name }) => name === 'presentation');
}

/** Adds the fields that have a text to `base`, which must then have all that the computation needs. */
export function inputFromText(operation: OperationName, texts: Texts, base: object = {}): object {
  const input = fillInput(operation, texts, base);
  for (const { name, depth, isRequired } of fieldsOf(OPERATIONS[operation].inputType)) {
    if (!isRequired || name in input) continue;
    if (depth === 0) throw invalidInput(name, 'This computation needs it.');
    input[name] = [];
  }
  return input;
}

/** A copy of `base` with the fields that have a text. */
export function fillInput(operation: OperationName, texts: Texts, base: object = {}): Record<string, unknown> {
  const input: Record<string, unknown> = { ...base };
  for (const field of typedFields(operation)) {
    const text = texts[field.name];
    if (!text?.trim()) continue;
    const path = field.name.split('.');
    let parent = input;
    for (const name of path.slice(0, -1)) {
      parent[name] = { ...(parent[name] as object | undefined) };
      parent = parent[name] as Record<string, unknown>;
    }
    parent[path[path.length - 1]] = readField(field, text);
  }
  return input;
}

function readField(field: Field, text: string): unknown {
  const { name, type, depth } = field;
  const isJson = hintOf(field) === 'JSON' || (depth > 0 && /^\s*\[[\s[]*["\d-]/.test(text));
  if (isJson) {
    try {
      const value = parseJson(text);
      return type === 'String' && depth > 2 ? withIntegersAsText(value) : value;
    } catch (error) {
      throw invalidInput(name, `It is not JSON: ${(error as Error).message}`);
    }
  }
  const entries = (row: string) =>
    split(row, type === 'String' ? /[,\n]/ : /[,\s]/).map((entry) => readScalar(field, entry));
  return depth === 0 ? readScalar(field, text) : depth === 1 ? entries(text) : split(text, /[;\n]/).map(entries);
}

/** So that a matrix of fractions needs quotes only around those. */
function withIntegersAsText(value: unknown): unknown {
  return Array.isArray(value) ? value.map(withIntegersAsText) : Number.isSafeInteger(value) ? String(value) : value;
}

function readScalar({ name, type, choices }: Field, text: string): unknown {
  if (type === 'Boolean') {
    if (/^\s*(true|yes|1)\s*$/i.test(text)) return true;
    if (/^\s*(false|no|0)\s*$/i.test(text)) return false;
    throw invalidInput(name, `${JSON.stringify(text)} is neither true nor false.`);
  }
  if (choices) return text.trim().toUpperCase();
  if (type !== 'Int' && type !== 'BigInt') return text;
  // A spreadsheet may write 3 as 3.00. But 3.000 may be three thousand.
  const digits = /^\s*\+?(-?\d+)(?:[.,]00?)?\s*$/.exec(text)?.[1];
  if (!digits) throw invalidInput(name, `${JSON.stringify(text)} is not an integer.`);
  return type === 'Int' ? Number(digits) : digits;
}

/** At the separators that are outside all brackets. */
function split(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    if ('([{<⟨'.includes(character)) depth++;
    if (')]}>⟩'.includes(character)) depth--;
    if (depth <= 0 && separator.test(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}
