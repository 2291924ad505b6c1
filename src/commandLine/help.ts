import { hintOf, typedFields } from '../client/inputFromText.ts';
import { type Field, fieldsOf, isOperation, OPERATIONS } from '../client/model.ts';
import type { Command } from './readArguments.ts';

const WIDTH = 120;

/** The help on a command: with the fields of a computation where one is named, and else with the list of them. */
export function help({ name, usage, about, options, exitCodes }: Command, operation = ''): string {
  const [introduction, ...lists] = isOperation(operation)
    ? [
        OPERATIONS[operation].description,
        section('Fields', typedFields(operation).map(inputRow)),
        section('Result, for --fields', fieldsOf(OPERATIONS[operation].resultType).map(resultRow)),
      ]
    : [
        `"relator ${name} COMPUTATION --help" lists the fields of one, and those of its result.`,
        section(
          'Computations',
          Object.entries(OPERATIONS).map(([name, { description }]) => [name, description]),
        ),
      ];
  return [
    `Usage: relator ${name} ${isOperation(operation) ? operation : 'COMPUTATION'} ${usage}`,
    `${wrap(introduction, 0)}\n${wrap(about, 0)}`,
    ...lists,
    section(
      'Options',
      options.map(({ name, value, description }) => [`--${name}${value ? ` ${value}` : ''}`, description]),
    ),
    wrap(`Exit codes: ${exitCodes}`, 0),
  ].join('\n\n');
}

function inputRow(field: Field): string[] {
  const hint = field.choices?.join(' | ') ?? hintOf(field);
  const isOn = field.default === true ? ` On unless --no-${field.name} is given.` : '';
  return [`--${field.name}`, `${field.description}${hint ? ` (${hint})` : ''}${isOn}`];
}

function resultRow({ name, description, type }: Field): string[] {
  const within = fieldsOf(type).map((field) => `.${field.name}`);
  return [name, within.length > 0 ? `${description} (${within.join(' ')})` : description];
}

function section(title: string, rows: readonly string[][]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return `${title}:\n${rows.map(([name, text]) => `  ${name.padEnd(width)}  ${wrap(text, width + 4)}`).join('\n')}`;
}

function wrap(text: string, indent: number): string {
  const lines = text.replace(/\s+/g, ' ').match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)|\\S+`, 'g'));
  return lines?.join(`\n${' '.repeat(indent)}`) ?? '';
}
