import { fieldsOf } from '../client/model.ts';
import { chosenFields, valueAt } from '../client/selection.ts';

/** A result for a person to read: a line for each field, and indented lines for what is within it. */
export function printResult(type: string, value: unknown): string {
  return linesOf(type, value).join('\n');
}

/** What `printResult` has printed, as an object of texts. Undefined where the text does not have that form. */
export function readPrinted(text: string): Record<string, unknown> | undefined {
  const fields = text
    .trimEnd()
    .split(/\r?\n(?! {2})/)
    .map((block) => /^([a-z]\w*):(?: (.*)|\r?\n(.*))$/s.exec(block));
  if (!fields.every((field) => field !== null)) return undefined;
  return Object.fromEntries(
    fields.map(([, name, inline, below]) => {
      const within = below?.replace(/^ {2}/gm, '');
      return [name, inline ?? readPrinted(within) ?? within];
    }),
  );
}

function linesOf(type: string, value: unknown): string[] {
  if (type === 'JSON') return [JSON.stringify(value)];
  if (Array.isArray(value)) {
    if (value.length === 0) return ['none'];
    const isRow = value.every((item) => /^-?\d+$/.test(typeof item === 'object' ? '' : String(item)));
    if (isRow) return [value.join(' ')];
    const items = value.map((item) => (type === 'Proof' && isWhole(type, item) ? [item.summary] : linesOf(type, item)));
    return items.flatMap((lines) => lines.map((line, i) => `${i === 0 ? '-' : ' '} ${line}`));
  }
  if (typeof value !== 'object' || value === null)
    return String(value ?? 'none')
      .trimEnd()
      .split('\n');
  const isText = (type === 'Presentation' || type === 'AbelianGroup') && 'text' in value;
  if (isText && (isWhole(type, value) || Object.keys(value).length === 1)) return linesOf('String', value.text);

  return fieldsOf(type).flatMap((field) => {
    const part: unknown = Reflect.get(value, field.name);
    if (part === undefined || part === null) return [];
    // Among all the other fields, such a presentation is wanted and the maps to and from it are a distraction.
    const isAside = field.type === 'TietzeResult' && isWhole(type, value);
    const lines = isAside ? linesOf('Presentation', valueAt(part, ['presentation'])) : linesOf(field.type, part);
    if (lines.length === 0) return [];
    const isNested = fieldsOf(field.type).some(({ name }) => lines[0].startsWith(`${name}: `));
    const isInline = lines.length === 1 && !lines[0].startsWith('- ') && !isNested;
    return isInline ? [`${field.name}: ${lines[0]}`] : [`${field.name}:`, ...lines.map((line) => `  ${line}`)];
  });
}

/** Unless some of its fields have been picked out, one of them may stand for an object. */
function isWhole(type: string, value: object): boolean {
  return (
    Object.keys(value).join() ===
    chosenFields(type, {})
      .map(({ name }) => name)
      .join()
  );
}
