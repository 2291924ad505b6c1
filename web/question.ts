import { createContext } from 'react';
import { checkInput } from '../src/client/checkInput.ts';
import { inputFromText, type Texts, typedFields } from '../src/client/inputFromText.ts';
import type { OperationName } from '../src/client/model.ts';
import { valueAt } from '../src/client/selection.ts';
import type { Limits } from '../src/generated/schema.ts';

/** A computation with its input, as the form holds them. */
export interface Question {
  readonly operation: OperationName;
  readonly texts: Texts;
}

/** A question that one click leads to. */
export interface Lead extends Question {
  /** On its button, and then in the trail. */
  readonly title: string;
  /** The field that the user must fill in before it can be asked. */
  readonly needs?: string;
  /** Its result is a presentation, which is identified as soon as it is there. */
  readonly isStudied?: boolean;
}

export interface Asking {
  /** Asks a question that arose from the answer on the page. */
  follow(lead: Lead): void;
  /** Asks the question on the page again. */
  repeat(question: Question, limits?: Limits): void;
}

export const Ask = createContext({} as Asking);

export type Input = Readonly<Record<string, unknown>>;

/** With its defaults, as `Job.input` has it. Undefined where the texts make no input. */
export function inputOf({ operation, texts }: Question): Input | undefined {
  try {
    return checkInput(operation, inputFromText(operation, texts)) as Input;
  } catch {
    return undefined;
  }
}

/** The texts that give this input. Fields at their defaults are left out. */
export function textsOf(operation: OperationName, input: Input): Texts {
  const entries = typedFields(operation).flatMap((field) => {
    const value = valueAt(input, field.name.split('.')) ?? null;
    if (value === null || JSON.stringify(value) === JSON.stringify(field.default)) return [];
    if (!Array.isArray(value)) return [[field.name, String(value)]];
    const items = value.flat();
    // Within one word of a list, a comma or a line break could be taken to end it.
    if (field.depth > 2 || items.some((item) => typeof item === 'object' || String(item).includes('\n')))
      return [[field.name, JSON.stringify(value)]];
    const rows: unknown[][] = field.depth === 2 ? value : [value];
    return [[field.name, rows.map((row) => row.join(', ')).join('\n')]];
  });
  return Object.fromEntries(entries);
}

/** Whether the form asks what a job was given, up to blanks at the ends. */
export function asksFor(form: Question, operation: OperationName, input: Input): boolean {
  const asked = form.operation === operation && inputOf(form);
  const written = (one: Input) =>
    JSON.stringify(
      Object.entries(textsOf(operation, one)).flatMap(([name, text]) => (text ? [name, text.trim()] : [])),
    );
  return Boolean(asked) && written(asked as Input) === written(input);
}
