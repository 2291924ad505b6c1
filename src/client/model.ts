/** The schema as plain data, from which selections, forms and command-line flags are made. */
import { FIELDS } from '../generated/fields.ts';
import type { Computation } from '../generated/schema.ts';

export type OperationName = keyof Computation;

export interface Field {
  readonly name: string;
  readonly description: string;
  /** Without its lists. */
  readonly type: string;
  /** How many lists are around the type. */
  readonly depth: number;
  readonly isRequired: boolean;
  /** Whether it takes `offset` and `limit`. */
  readonly isPaged: boolean;
  /** Whether exactly one field of its type must be given. */
  readonly isAlternative?: boolean;
  readonly default?: unknown;
  /** The values of an enum. */
  readonly choices?: readonly string[];
}

/** None for a scalar or an enum. */
export function fieldsOf(type: string): readonly Field[] {
  return FIELDS[type] ?? [];
}

/** The field at the end of a path from a type. */
export function fieldAt(type: string, [name, ...rest]: readonly string[]): Field | undefined {
  const field = fieldsOf(type).find((one) => one.name === name);
  return field && rest.length > 0 ? fieldAt(field.type, rest) : field;
}

export interface OperationModel {
  readonly description: string;
  readonly inputType: string;
  readonly resultType: string;
}

export const OPERATIONS = Object.fromEntries(
  fieldsOf('Query').flatMap(({ name, description, type }) => {
    const input = fieldsOf('Computation').find((field) => field.name === name);
    return input ? [[name, { description, inputType: input.type, resultType: type }]] : [];
  }),
) as Readonly<Record<OperationName, OperationModel>>;

export function isOperation(name: string): name is OperationName {
  return Object.hasOwn(OPERATIONS, name);
}

/** Whether a job of the first computation has the same type of result as one of the second. */
export function hasResultOf(name: string, operation: OperationName): boolean {
  return isOperation(name) && OPERATIONS[name].resultType === OPERATIONS[operation].resultType;
}
