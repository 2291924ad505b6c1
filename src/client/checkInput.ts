import { invalidInput } from '../algebra/errors.ts';
import { didYouMean } from './didYouMean.ts';
import { type Field, fieldsOf, OPERATIONS, type OperationName } from './model.ts';

/**
 * An input as GraphQL would pass it on, with its defaults; throws where GraphQL would refuse it. A local computation
 * has no GraphQL to do that, and a service would refuse a whole batch for one item.
 */
export function checkInput(operation: OperationName, input: unknown): object {
  return checkObject(OPERATIONS[operation].inputType, input, '');
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function checkObject(type: string, value: unknown, place: string): object {
  const fields = fieldsOf(type);
  const names = fields.map(({ name }) => name);
  const refusal = (cause: string) => invalidInput(place || 'the input', cause);
  if (!isObject(value)) throw refusal(`It must be an object, with fields among ${names.join(', ')}.`);
  const given = Object.keys(value).filter((name) => value[name] !== undefined);
  const unknown = given.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw refusal(`It has no field "${unknown}".${didYouMean(unknown, names) || ` It has ${names.join(', ')}.`}`);
  if (fields[0].isAlternative && (given.length !== 1 || value[given[0]] === null))
    throw refusal(`Give exactly one of ${names.join(', ')}.`);

  const checked: Record<string, unknown> = {};
  for (const field of fields) {
    const inner = place ? `${place}.${field.name}` : field.name;
    const part = value[field.name] === undefined ? field.default : value[field.name];
    if (part !== undefined && part !== null) checked[field.name] = checkValue(field, field.depth, part, inner);
    else if (field.isRequired) throw invalidInput(inner, 'This computation needs it.');
    else if (part === null) checked[field.name] = null;
  }
  return checked;
}

function checkValue(field: Field, depth: number, value: unknown, place: string): unknown {
  if (depth > 0) {
    const items = Array.isArray(value) ? value : [value];
    return items.map((item, i) => checkValue(field, depth - 1, item, `${place}[${i}]`));
  }
  if (fieldsOf(field.type).length > 0) return checkObject(field.type, value, place);
  const [expected, fits] = field.choices
    ? [`one of ${field.choices.join(', ')}`, field.choices.includes(value as string)]
    : [SCALARS[field.type].expected, SCALARS[field.type].fits(value)];
  if (fits) return value;
  const shown = typeof value === 'bigint' ? `${value}n` : String(JSON.stringify(value)).slice(0, 60);
  throw invalidInput(place, `It must be ${expected}, and is ${shown}.`);
}

const SCALARS: Readonly<Record<string, { expected: string; fits(value: unknown): boolean }>> = {
  String: { expected: 'a string', fits: (value) => typeof value === 'string' },
  Boolean: { expected: 'true or false', fits: (value) => typeof value === 'boolean' },
  Float: { expected: 'a number', fits: Number.isFinite },
  Int: {
    expected: 'an integer of less than 2^31',
    fits: (value) => typeof value === 'number' && (value | 0) === value,
  },
  BigInt: {
    expected: 'a string of decimal digits, or a JSON integer of less than 2^53',
    fits: (value) => (typeof value === 'string' ? /^[-+]?\d+$/.test(value) : Number.isSafeInteger(value)),
  },
};
