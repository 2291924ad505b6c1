import Papa from 'papaparse';
import { type Field, fieldAt, fieldsOf, OPERATIONS, type OperationName } from '../model.ts';
import { chosenFields, valueAt } from '../selection.ts';
import type { BatchOutcome } from '../types.ts';
import { isInfinite, withWitnesses } from '../whyNull.ts';
import { markText } from './spreadsheetText.ts';

/** The outcomes of a batch as a table: the label, a column for each field of the result, and the error. */
export interface ResultTable {
  /** What to ask the batch for. */
  readonly fields: readonly string[];
  readonly header: readonly string[];
  rowOf(outcome: BatchOutcome): Cell[];
}

/** Empty where there is no value. A list is written as in JSON, with its integers bare. */
export type Cell = string | boolean;

export interface CsvWriting {
  readonly separator?: string | undefined;
  /** Leaves out the marks that keep text as it is in a spreadsheet. */
  readonly isRaw?: boolean | undefined;
}

/** `fields` are paths into the result. Left out: all but what is long, such as paged lists, graphs and evidence. */
export function resultTable(operation: OperationName, fields?: readonly string[]): ResultTable {
  const { resultType } = OPERATIONS[operation];
  const paths = fields
    ? fields.flatMap((name) => leavesOf(fieldAt(resultType, name.split('.')) as Field, name.split('.'), false))
    : fieldsOf(resultType).flatMap((field) => (isBrief(resultType, field) ? leavesOf(field, [field.name], true) : []));
  const columns = paths.map((path) => ({ path, field: fieldAt(resultType, path) as Field }));
  // So that the table can be read as the next batch.
  const titleOf = (name: string) =>
    resultType === 'Presentation' && name === 'text' ? 'presentation' : name.replace(/\.text$/, '');
  return {
    fields: withWitnesses(
      operation,
      paths.map((path) => path.join('.')),
    ),
    header: ['label', ...paths.map((path) => titleOf(path.join('.'))), 'error', 'message'],
    rowOf: ({ label, result, error }) => [
      label ?? '',
      ...columns.map(({ path, field }) => (result ? cellOf(field, result, path) : '')),
      error?.code ?? '',
      // The lines after the first show the place with a caret.
      error?.message.split('\n')[0] ?? '',
    ],
  };
}

/** Rows as lines of CSV. */
export function csvOf(rows: readonly (readonly Cell[])[], { separator = ',', isRaw }: CsvWriting = {}): string {
  const cells = rows.map((row) => row.map((cell) => (isRaw || typeof cell !== 'string' ? cell : markText(cell))));
  // A spreadsheet may divide at a separator other than the file's.
  const quotes = (cell: unknown) => /[,;\t]/.test(String(cell));
  return rows.length > 0 ? `${Papa.unparse(cells, { delimiter: separator, newline: '\n', quotes })}\n` : '';
}

function leavesOf(field: Field, path: readonly string[], isBriefOnly: boolean): (readonly string[])[] {
  if (field.type === 'Presentation' || field.type === 'AbelianGroup') return [[...path, 'text']];
  const within = chosenFields(field.type, {});
  if (within.length === 0) return [path];
  return within
    .filter((inner) => !isBriefOnly || isBrief(field.type, inner))
    .flatMap((inner) => leavesOf(inner, [...path, inner.name], isBriefOnly));
}

const BRIEF: Readonly<Record<string, readonly string[] | undefined>> = {
  Proof: ['method'],
  TietzeResult: ['presentation'],
  Presentation: ['generatorCount', 'relationCount', 'totalLength', 'text'],
};

function isBrief(owner: string, { name, type, isPaged }: Field): boolean {
  return BRIEF[owner]?.includes(name) ?? (!isPaged && type !== 'Graph' && type !== 'JSON');
}

function cellOf(field: Field, result: object, path: readonly string[]): Cell {
  const value = along(result, path);
  if (value === null) return isInfinite(field, valueAt(result, path.slice(0, -1))) ? 'infinite' : '';
  if (field.type === 'JSON') return JSON.stringify(value);
  if (Array.isArray(value)) return listed(field, value);
  return typeof value === 'boolean' ? value : String(value);
}

/** As `valueAt`, but through lists too. */
function along(value: unknown, path: readonly string[]): unknown {
  if (value === undefined || value === null || path.length === 0) return value ?? null;
  return Array.isArray(value)
    ? value.map((item) => along(item, path))
    : along(valueAt(value, [path[0]]), path.slice(1));
}

function listed(field: Field, value: unknown): string {
  if (Array.isArray(value)) return `[${value.map((item) => listed(field, item)).join(', ')}]`;
  return field.type === 'BigInt' ? String(value) : JSON.stringify(value);
}
