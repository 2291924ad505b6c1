import { DESCRIPTIONS } from '../generated/fields.ts';
import { typedFields } from './inputFromText.ts';
import { type Field, fieldAt, OPERATIONS, type OperationName } from './model.ts';
import { valueAt } from './selection.ts';

export type Absence =
  | { readonly kind: 'infinite' }
  /** The input lacks a switch, such as `keepTable`. */
  | { readonly kind: 'needs'; readonly name: string }
  | { readonly kind: 'other'; readonly description: string };

/** Why the field at a path of a result is null, as far as the descriptions in the schema tell. */
export function whyNull(operation: OperationName, input: object, result: unknown, path: readonly string[]): Absence {
  const { resultType } = OPERATIONS[operation];
  const field = fieldAt(resultType, path) as Field;
  if (isInfinite(field, valueAt(result, path.slice(0, -1)))) return { kind: 'infinite' };
  const owner = fieldAt(resultType, path.slice(0, -1))?.type ?? resultType;
  // What a type says of its nulls holds for each of its fields.
  const general = DESCRIPTIONS[owner]?.split(/(?<=\.)\s+/).filter((sentence) => /\bnull/i.test(sentence)) ?? [];
  const description = [field.description, ...general].join(' ').replace(/\s+/g, ' ');
  const needed = typedFields(operation).find(
    ({ name, type }) => type === 'Boolean' && !valueAt(input, name.split('.')) && description.includes(`\`${name}\``),
  );
  return needed ? { kind: 'needs', name: needed.name } : { kind: 'other', description };
}

/** Whether a null in this field of an object stands for infinity. */
export function isInfinite({ name, type, depth, description }: Field, parent: unknown): boolean {
  const finite = valueAt(parent, ['finite']);
  if (name === 'order' && finite !== undefined) return finite === false;
  return (
    depth === 0 && /Int$/.test(type) && /null where (?:it is |they are )?infinite(?:ly many)?\.$/i.test(description)
  );
}

/** The paths, and those that it takes to tell why one of them is null. */
export function withWitnesses(operation: OperationName, paths: readonly string[]): string[] {
  const hasFinite = fieldAt(OPERATIONS[operation].resultType, ['finite']);
  return hasFinite && paths.includes('order') && !paths.includes('finite') ? [...paths, 'finite'] : [...paths];
}
