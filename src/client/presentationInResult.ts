import { RelatorError } from '../algebra/errors.ts';
import { isObject } from './checkInput.ts';
import { fieldsOf, OPERATIONS } from './model.ts';

export interface Found {
  readonly text: string;
  /** Says which it is, where the result has several. */
  readonly note?: string;
}

/**
 * The presentation that another computation has yielded; of several, the last, which is the most derived.
 * Undefined where the object is no result. Throws where it is a result without one, or an error.
 */
export function presentationInResult(value: Readonly<Record<string, unknown>>): Found | undefined {
  if (isObject(value.error) && 'code' in value.error) {
    const { code, message } = value.error;
    throw new RelatorError('INVALID_INPUT', `The computation before this one failed with ${code}: ${message}`);
  }
  const keys = Object.keys(value);
  const types = RESULT_TYPES.filter((type) => keys.every((key) => fieldsOf(type).some(({ name }) => name === key)));
  if (keys.length === 0 || types.length === 0) return undefined;

  const paths = new Map(types.flatMap((type) => presentationsIn(type)).map((path) => [path.join('.'), path]));
  const found = [...paths].flatMap(([name, path]) => {
    // In print, its text may stand for a presentation, and for the object around that.
    const text = [...path, 'text'].reduce((part: unknown, key) => (isObject(part) ? part[key] : part), value);
    return typeof text === 'string' ? [{ name, text }] : [];
  });
  const last = found.pop();
  if (!last)
    throw new RelatorError('INVALID_INPUT', `This result has no text of a presentation, only ${keys.join(', ')}.`);
  if (found.length === 0) return { text: last.text };
  const note = `Of the presentations in that result, ${last.name} is taken. Its --fields ${found[0].name} gives another.`;
  return { text: last.text, note };
}

const RESULT_TYPES = [...new Set(Object.values(OPERATIONS).map(({ resultType }) => resultType))];

function presentationsIn(type: string, path: readonly string[] = []): (readonly string[])[] {
  if (type === 'Presentation') return [path];
  return fieldsOf(type).flatMap((field) => (field.depth > 0 ? [] : presentationsIn(field.type, [...path, field.name])));
}
