import { type Field, fieldsOf, OPERATIONS, type OperationName } from '../../src/client/model.ts';
import { selectionOf } from '../../src/client/selection.ts';

/** A query that does what the form does. */
export function graphqlRequest(operation: OperationName, input: object, limits: { seconds?: number }): string {
  const { inputType, resultType } = OPERATIONS[operation];
  const selection = selectionOf(resultType, { limit: 1000, isWanted: () => true });
  const limitsArgument = limits.seconds ? `, limits: { seconds: ${limits.seconds} }` : '';
  return `{\n  ${operation}(input: ${literal(input, { type: inputType })}${limitsArgument})\n   ${selection}\n}\n`;
}

function literal(value: unknown, field: Pick<Field, 'type' | 'choices'> | undefined): string {
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, field)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return field?.choices ? String(value) : JSON.stringify(value);
  const fieldNamed = (name: string) => fieldsOf(field?.type ?? '').find((inner) => inner.name === name);
  return `{ ${Object.entries(value)
    .map(([name, part]) => `${name}: ${literal(part, fieldNamed(name))}`)
    .join(', ')} }`;
}
