import { createContext } from 'react';
import { type Field, fieldsOf, OPERATIONS } from '../../src/client/model.ts';
import { selectionAt, selectionOf, valueAt } from '../../src/client/selection.ts';
import type { Input, Question } from '../question.ts';
import type { Understood } from '../readPresentation.ts';
import { client } from '../service.ts';

/** What a job was given. */
export interface Asked extends Question {
  readonly id: string;
  readonly input: Input;
  /** Its presentation, and the second where there are two. */
  readonly given: Understood | undefined;
  readonly other: Understood | undefined;
  /** What its words are written in. */
  readonly names: Pick<Understood, 'structure' | 'generators'>;
}

export interface Answer extends Asked {
  /** With the first page of each paged list, and without what is read on request. */
  readonly result: Data;
}

export type Data = Readonly<Record<string, unknown>>;

export const CurrentAnswer = createContext({} as Answer);

/** A field of some object within a result. */
export interface Part<Value = unknown> {
  readonly field: Field;
  readonly value: Value;
  readonly parent: Data;
  /** From the result to the field. */
  readonly path: readonly string[];
}

export const FIRST_PAGE = 100;

export function partsOf(type: string, parent: Data, path: readonly string[]): Part[] {
  return fieldsOf(type).map((field) => ({ field, value: parent[field.name], parent, path: [...path, field.name] }));
}

/** A field of the result itself. */
export function sibling<Value>({ operation, result }: Answer, name: string): Part<Value> {
  return partsOf(OPERATIONS[operation].resultType, result, []).find(({ field }) => field.name === name) as Part<Value>;
}

/** The value of a field, such as "text(notation: GAP)", of the object at a path. */
export async function readField<Value>({ operation, id }: Asked, path: readonly string[], field: string) {
  const result = await client().select(operation, id, selectionAt(path, `value: ${field}`));
  return valueAt(result, [...path, 'value']) as Value;
}

export function readPage<Item>(asked: Asked, { field, path }: Part, offset: number, limit: number): Promise<Item[]> {
  const page = `${field.name}(offset: ${offset}, limit: ${limit})${selectionOf(field.type, { limit })}`;
  return readField(asked, path.slice(0, -1), page);
}

/** The whole value, where the page has only the beginning. */
export async function readWhole<Value>(asked: Asked, part: Part<Value>): Promise<Value> {
  if (!part.field.isPaged) return part.value;
  const items = [...(part.value as unknown[])];
  // A row of a multiplication table is as long as the table.
  const size = Math.ceil(Math.min(20_000, 500_000 / [items[0]].flat().length));
  for (let isMore = items.length === FIRST_PAGE; isMore; ) {
    const page = await readPage(asked, part, items.length, size);
    items.push(...page);
    isMore = page.length === size;
  }
  return items as Value;
}

/** The field beside a paged list that gives its length, where that is not `count` or `index`. */
const LENGTHS: Readonly<Record<string, string | undefined>> = {
  relations: 'relationCount',
  rules: 'ruleCount',
  derivation: 'derivationLength',
  classes: 'classCount',
  representatives: 'classCount',
  dClasses: 'dClassCount',
  transversal: 'index',
};

export function lengthOf({ field, value, parent }: Part<readonly unknown[]>): number {
  if (!field.isPaged || value.length < FIRST_PAGE) return value.length;
  return Number(parent[LENGTHS[field.name] ?? 'count'] ?? parent.index);
}
