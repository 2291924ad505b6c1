import { parseArgs } from 'node:util';
import { checkFields } from '../client/checkFields.ts';
import { didYouMean } from '../client/didYouMean.ts';
import { type Texts, typedFields } from '../client/inputFromText.ts';
import { fieldsOf, isOperation, OPERATIONS, type OperationName } from '../client/model.ts';
import { NOTATIONS } from '../generated/fields.ts';
import type { Limits, Notation } from '../generated/schema.ts';
import { UsageError } from '../usageError.ts';

/** A command that runs a computation. */
export interface Command {
  readonly name: 'query' | 'batch';
  /** The lines of the help on how it is called, and on what its arguments are. */
  readonly usage: string;
  readonly about: string;
  readonly options: readonly Option[];
  readonly exitCodes: string;
}

export interface Option {
  readonly name: string;
  /** How the help calls its value. A switch has none. */
  readonly value?: string;
  readonly description: string;
}

export interface Arguments {
  readonly operation: OperationName;
  readonly positionals: readonly string[];
  /** Those of the input's fields and of the options. A switch is "true" or "false". */
  readonly flags: Texts;
  /** Of the service. */
  readonly url: string | undefined;
  /** As the client takes them. */
  readonly options: { limits: Limits; fresh: boolean; fields: string[] | undefined; notation: Notation | undefined };
}

export const SHARED_OPTIONS: readonly Option[] = [
  {
    name: 'url',
    value: 'URL',
    description:
      'Use this service, or the one in RELATOR_URL. Without either, no server is needed. A key is read from RELATOR_API_KEY.',
  },
  ...fieldsOf('Limits').map(({ name, description }) => ({ name, value: 'N', description })),
  { name: 'fresh', description: 'Ignore a cached result.' },
  { name: 'fields', value: 'A,B.C', description: 'Only these fields of the result. A dot leads into a field.' },
  { name: 'notation', value: 'NAME', description: `How to write presentations: ${NOTATIONS.join(', ')}.` },
];

/** Reads and checks what follows the command: the computation, and then positionals and flags in any order. */
export function readArguments(command: Command, [operation, ...args]: readonly string[]): Arguments {
  if (!isOperation(operation)) {
    const suggestion = didYouMean(operation, Object.keys(OPERATIONS));
    throw new UsageError(`There is no computation "${operation}".${suggestion} See relator ${command.name} --help.`);
  }
  const { flags, positionals } = readFlags(command, operation, args);
  const fields = flags.fields?.split(/[\s,]+/).filter(Boolean);
  try {
    checkFields(operation, fields, '--fields');
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  const notation = choiceOf(flags, 'notation', NOTATIONS);
  const options = { limits: readLimits(flags), fresh: flags.fresh === 'true', fields, notation };
  return { operation, positionals, flags, url: (flags.url ?? process.env.RELATOR_URL) || undefined, options };
}

/** The value of a flag that takes one of a few, in any case. */
export function choiceOf<Choice extends string>(flags: Texts, name: string, choices: readonly Choice[]) {
  const given = flags[name];
  const choice = choices.find((one) => one.toLowerCase() === given?.toLowerCase());
  if (given !== undefined && !choice) throw new UsageError(`--${name} takes one of ${choices.join(', ')}.`);
  return choice;
}

function readFlags(command: Command, operation: OperationName, args: string[]) {
  const known = [
    ...typedFields(operation).map(({ name, type }) => ({ name, isSwitch: type === 'Boolean' })),
    ...command.options.map(({ name, value }) => ({ name, isSwitch: !value })),
  ];
  const options = Object.fromEntries(
    known.map(({ name, isSwitch }) => [name, { type: isSwitch ? 'boolean' : 'string', multiple: !isSwitch } as const]),
  );
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true, allowNegative: true });
    const texts = Object.entries(values).map(([name, value]) => [name, [value].flat().join('\n')]);
    return { flags: Object.fromEntries(texts) as Texts, positionals };
  } catch (error) {
    const [cause] = (error as Error).message.split('. To specify');
    const unknown = /^Unknown option '--(.*)'/.exec(cause)?.[1];
    const suggestion = unknown ? `.${didYouMean(unknown, Object.keys(options)).replace(/(mean|or) /g, '$1 --')}` : '';
    throw new UsageError(`${cause}${suggestion}\nSee relator ${command.name} ${operation} --help.`);
  }
}

function readLimits(flags: Texts): Limits {
  const given = fieldsOf('Limits').filter(({ name }) => name in flags);
  return Object.fromEntries(
    given.map(({ name, type }) => {
      const value = Number(flags[name]);
      if (value > 0 && (type === 'Int' ? Number.isInteger(value) : Number.isFinite(value))) return [name, value];
      throw new UsageError(`--${name} needs a positive ${type === 'Int' ? 'integer' : 'number'}.`);
    }),
  );
}
