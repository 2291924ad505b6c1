import { type Field, fieldsOf } from './model.ts';

export interface Selecting {
  /** The size of the first page of each paged list. */
  readonly limit: number;
  /** `path` leads from the result to the field, and ends with its name. */
  isWanted(path: readonly string[], field: Field): boolean;
}

/** Fields that are worked out when they are asked for, and so are never selected unless by name. */
const ON_REQUEST = new Set(['Proof.gapCheck', 'Proof.whyNoGapCheck']);

/** The GraphQL selection of a type's fields, and of theirs in turn. */
export function selectionOf(type: string, selecting: Selecting, path: readonly string[] = []): string {
  const wanted = fieldsOf(type).filter(
    (field) => !ON_REQUEST.has(`${type}.${field.name}`) && selecting.isWanted([...path, field.name], field),
  );
  const selections = wanted.map(({ name, type, isPaged }) => {
    const page = isPaged ? `(limit: ${selecting.limit})` : '';
    return `${name}${page}${selectionOf(type, selecting, [...path, name])}`;
  });
  return selections.length > 0 ? ` { ${selections.join(' ')} }` : '';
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
