import { counted, RelatorError } from '../../algebra/errors.ts';
import { nearestName } from '../didYouMean.ts';
import { fillInput, inputFromText, type Texts, typedFields } from '../inputFromText.ts';
import type { Field, OperationName } from '../model.ts';
import type { BatchItem } from '../types.ts';
import type { Line } from './records.ts';

/** Without a label of its own, an item is labelled with its presentation. */
export type FileItem<Input = object> = BatchItem<Input> & { readonly label: string; readonly line: number };

/** What the readers of all kinds of file share: they make items for one computation, and leave notes. */
export class ItemMaker {
  readonly operation: OperationName;
  readonly fields: readonly Field[];
  /** What a line with nothing else on it gives: the presentation, or else the one required field that is left open. */
  readonly main: Field | undefined;
  private readonly noted = new Set<string>();
  private readonly passedNames = new Set<string>();
  private readonly common: Record<string, unknown>;

  constructor(operation: OperationName, texts: Texts) {
    this.operation = operation;
    this.fields = typedFields(operation);
    this.common = fillInput(operation, texts);
    const open = this.fields.filter(({ name, isRequired }) => isRequired && !texts[name]);
    this.main = open.find(({ name }) => name === 'presentation') ?? (open.length === 1 ? open[0] : undefined);
  }

  fromTexts(line: number, label: string, texts: Texts): FileItem {
    return this.attempt(line, label || (texts[this.main?.name ?? ''] ?? ''), () =>
      inputFromText(this.operation, texts, this.common),
    );
  }

  /** As with the columns of a table, a field may be given as text, and a key that is no field is passed over. */
  fromObject(line: number, label: string, read: () => Record<string, unknown>): FileItem {
    const item = this.attempt(line, label, () => {
      const given = read();
      const [input, texts] = [{ ...this.common }, {} as Record<string, string>];
      for (const [key, value] of Object.entries(given)) {
        const isField = this.fields.some(({ name }) => name === key);
        if (isField && typeof value === 'string' && value.trim()) texts[key] = value;
        else if (isField || this.fields.some(({ name }) => name.startsWith(`${key}.`)))
          input[key] = value ?? input[key];
        else this.passOverName(key, Object.keys(given));
      }
      return inputFromText(this.operation, texts, input);
    });
    const main: unknown = 'input' in item && Reflect.get(item.input, this.main?.name ?? '');
    return label || typeof main !== 'string' ? item : { ...item, label: main };
  }

  /** Notes a column or key that is no field. Throws if it may be meant as one of those that are not `given`. */
  passOverName(name: string, given: readonly (string | undefined)[]): void {
    this.refuseSlip(name, given);
    this.passedNames.add(name);
  }

  refuseSlip(name: string, given: readonly (string | undefined)[]): void {
    const open = this.fields.map((field) => field.name).filter((path) => !given.includes(path));
    const meant = nearestName(name, open) ?? open.find((path) => path.split('.').includes(name));
    if (meant)
      throw new RelatorError('INVALID_INPUT', `Is "${name}" meant as ${meant}? Call it so, or something less like it.`);
  }

  note(text: string): void {
    this.noted.add(text);
  }

  get notes(): string[] {
    const names = [...this.passedNames].join(', ').slice(0, 500);
    return [...this.noted, ...(names && [`Passed over, as no input of ${this.operation}: ${names}`])];
  }

  failed(line: number, label: string, message: string): FileItem {
    return { line, label, error: { code: 'INVALID_INPUT', message, details: {} } };
  }

  /** Notes lines that are no items, such as a title. */
  passOver(lines: readonly Line[], as: string): void {
    if (lines.length === 0) return;
    const [{ number, text }] = lines;
    const which =
      lines.length === 1 ? `Line ${number} was` : `${counted(lines.length, 'line')} from line ${number} on were`;
    this.note(`${which} passed over as ${as}: ${text.trim().slice(0, 60)}`);
  }

  private attempt(line: number, label: string, read: () => object): FileItem {
    try {
      return { line, label, input: read() };
    } catch (error) {
      if (!(error instanceof RelatorError)) throw error;
      return { line, label, error: { code: error.code, message: error.message, details: error.details } };
    }
  }
}
