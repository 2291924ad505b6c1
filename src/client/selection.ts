import type { Notation } from '../generated/schema.ts';
import { type Field, fieldsOf } from './model.ts';

/** Which fields of a result are wanted. Left open: all but those that are worked out on request. */
export interface Choosing {
  /** Paths such as "proof.method". Each stands for all that is within it. */
  readonly fields?: readonly string[] | undefined;
  readonly notation?: Notation | undefined;
  /** `path` leads from the result to the field, and ends with its name. */
  isWanted?(path: readonly string[], field: Field): boolean;
}

export interface Selecting extends Choosing {
  /** The size of the first page of each paged list. */
  readonly limit: number;
}

/** Fields that are worked out when they are asked for, and so are never selected unless by name. */
const ON_REQUEST = new Set(['Proof.gapCheck', 'Proof.whyNoGapCheck', 'Proof.latex']);

/** The GraphQL selection of a type's fields, and of theirs in turn. */
export function selectionOf(type: string, selecting: Selecting, path: readonly string[] = []): string {
  const selections = chosenFields(type, selecting, path).map((field) => {
    const page = field.isPaged ? `(limit: ${selecting.limit})` : '';
    const isWritten = selecting.notation && type === 'Presentation' && field.name === 'text';
    const notation = isWritten ? `(notation: ${selecting.notation})` : '';
    return `${field.name}${page}${notation}${selectionOf(field.type, selecting, [...path, field.name])}`;
  });
  return selections.length > 0 ? ` { ${selections.join(' ')} }` : '';
}

/** Those of the type at the end of `path`. */
export function chosenFields(type: string, { fields, isWanted }: Choosing, path: readonly string[] = []): Field[] {
  return fieldsOf(type).filter((field) => {
    const inner = [...path, field.name];
    const name = inner.join('.');
    const isChosen = ON_REQUEST.has(`${type}.${field.name}`)
      ? fields?.includes(name)
      : !fields || fields.some((one) => `${one}.`.startsWith(`${name}.`) || name.startsWith(`${one}.`));
    return isChosen && (isWanted?.(inner, field) ?? true);
  });
}

/** The paged lists in a type. None lies within another list. */
export function pagedLists(type: string, path: readonly string[] = []): { path: string[]; field: Field }[] {
  return fieldsOf(type).flatMap((field) =>
    field.isPaged ? [{ path: [...path, field.name], field }] : pagedLists(field.type, [...path, field.name]),
  );
}

/** Selects `inner` in the object at the end of a path. */
export function selectionAt(path: readonly string[], inner: string): string {
  return path.reduceRight((selection, name) => `{ ${name} ${selection} }`, `{ ${inner} }`);
}

export function valueAt(value: unknown, path: readonly string[]): unknown {
  return path.reduce((part, name) => (part as Record<string, unknown> | null | undefined)?.[name], value);
}
