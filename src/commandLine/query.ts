import type { Progress } from '../algebra/budget.ts';
import { fieldAt, OPERATIONS } from '../client/model.ts';
import { valueAt } from '../client/selection.ts';
import type { JobStatus } from '../client/types.ts';
import { whyNull, withWitnesses } from '../client/whyNull.ts';
import { UsageError } from '../usageError.ts';
import { printResult } from './printResult.ts';
import { type Arguments, type Command, SHARED_OPTIONS } from './readArguments.ts';
import { readInput } from './readInput.ts';
import { CLEAR_LINE, catchInterruption, runCommand } from './runCommand.ts';

const QUERY: Command = {
  name: 'query',
  usage: '[PRESENTATION | FILE]... [--FIELD VALUE]... [options]',
  about: `FILE, or standard input, holds the presentation in any notation, what another query has printed, or the whole
    input as JSON. Further arguments are the other texts that the computation needs, in their order below.`,
  options: [
    ...SHARED_OPTIONS,
    { name: 'json', description: 'Print the result, or the error, as JSON.' },
    { name: 'bare', description: 'Print the one field of --fields without its name, as for a file.' },
  ],
  exitCodes: '0 answered, 1 a fault, 2 bad input, 3 limit reached, 4 service unavailable or refusing, 130 interrupted.',
};

/** `relator query`: one computation, on a service or on this machine. Returns the exit code. */
export function query(words: readonly string[]): Promise<number> {
  return runCommand(QUERY, words, async (given) => {
    if (given.flags.bare === 'true' && given.options.fields?.length !== 1)
      throw new UsageError('--bare needs --fields with exactly one field.');
    const input = await readInput(given);
    const result = await compute(given, input);
    return report(given, input, result);
  });
}

async function compute({ operation, url, options }: Arguments, input: object): Promise<object> {
  const { signal } = catchInterruption();
  const asked = { ...options, fields: options.fields && withWitnesses(operation, options.fields), signal };
  const { isTTY, columns } = process.stderr;
  const show = (line: string) => isTTY && process.stderr.write(CLEAR_LINE + line.slice(0, (columns || 80) - 1));
  try {
    if (!url) {
      const { computeLocally } = await import('./local/computeLocally.ts');
      return await computeLocally(operation, input, asked, ({ message }: Progress) => show(message));
    }
    const { RelatorClient } = await import('../client/client.ts');
    const client = new RelatorClient({ url, apiKey: process.env.RELATOR_API_KEY });
    const onProgress = ({ state, progress, waitingFor }: JobStatus) =>
      show(waitingFor?.message ?? progress?.message ?? (state === 'QUEUED' ? 'Waiting for a worker' : 'Computing'));
    return await client.compute(operation, input as never, { ...asked, ...(isTTY && { onProgress }) } as object);
  } finally {
    show('');
  }
}

/** Prints the result, and says why any field that was asked for by name is null. Returns the exit code. */
function report({ operation, flags, options: { fields } }: Arguments, input: object, found: object): number {
  const { resultType } = OPERATIONS[operation];
  const isAsked = ([name]: [string, unknown]) => fields?.some((path) => path.split('.')[0] === name) ?? true;
  const result = Object.fromEntries(Object.entries(found).filter(isAsked));
  const isJson = flags.json === 'true';
  let isFlagMissing = false;
  const nullPaths = new Set(fields?.map((path) => firstNull(found, path.split('.'))).filter(Boolean));
  for (const name of nullPaths) {
    const absence = whyNull(operation, input, found, name.split('.'));
    isFlagMissing ||= absence.kind === 'needs';
    if (absence.kind === 'needs') console.error(`There is no ${name} without --${absence.name}.`);
    else if (absence.kind === 'other') console.error(`This result has no ${name}. (${absence.description})`);
    else if (isJson || !fieldAt(resultType, [name])) console.error(`The ${name} is infinite.`);
    else result[name] = 'infinite';
  }
  const [type, value] =
    flags.bare === 'true' ? within(resultType, result, fields?.[0].split('.')) : [resultType, result];
  const text = isJson ? JSON.stringify(value) : value === null ? '' : printResult(type, value);
  if (text) console.log(text);
  return !text && isFlagMissing ? 2 : 0;
}

/** The type and the value at the end of a path, or at the first list on the way. */
function within(type: string, value: unknown, [name, ...rest]: readonly string[] = []): [string, unknown] {
  const field = fieldAt(type, [name]);
  return !field || !value || Array.isArray(value) ? [type, value] : within(field.type, valueAt(value, [name]), rest);
}

/** The part of a path that leads to a null, if any does. In a list, every item must have it. */
function firstNull(value: unknown, [name, ...rest]: readonly string[]): string {
  const parts = [value].flat().map((item) => valueAt(item, [name]));
  if (parts.length === 0) return '';
  if (parts.every((part) => part === null)) return name;
  const within = rest.length > 0 && firstNull(parts.filter((part) => part !== null).flat(), rest);
  return within ? `${name}.${within}` : '';
}
