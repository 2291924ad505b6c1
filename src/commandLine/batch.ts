import { counted, grouped } from '../algebra/errors.ts';
import type { FileItem } from '../client/batch/itemMaker.ts';
import { readBatchFile } from '../client/batch/readBatchFile.ts';
import { csvOf, resultTable } from '../client/batch/resultTable.ts';
import type { Batching, BatchOutcome } from '../client/types.ts';
import { UsageError } from '../usageError.ts';
import { BatchOutput } from './batchOutput.ts';
import { type Arguments, type Command, choiceOf, SHARED_OPTIONS } from './readArguments.ts';
import { readSource } from './readSource.ts';
import { catchInterruption, runCommand } from './runCommand.ts';

const BATCH: Command = {
  name: 'batch',
  usage: '[FILE] [--FIELD VALUE]... [options]',
  about: `FILE, or standard input, has a presentation on each line with an optional label before it, or is CSV with a
    header, or JSON Lines. A flag holds for each item that does not give that field itself, and the limits hold for each
    item. The table has a row for each, in their order.`,
  options: [
    ...SHARED_OPTIONS,
    { name: 'output', value: 'FILE', description: 'Write the table there, and not to standard output.' },
    { name: 'format', value: 'NAME', description: 'csv or jsonl. Left out: csv, unless --output ends in .jsonl.' },
    { name: 'json', description: 'The same as --format jsonl.' },
    { name: 'separator', value: 'SIGN', description: 'Between the cells that are written: a comma, ";" or tab.' },
    { name: 'raw', description: 'For a program to read: no marks that keep text as it is in a spreadsheet.' },
    { name: 'encoding', value: 'NAME', description: 'Of a FILE that is not in Unicode, such as windows-1250.' },
  ],
  exitCodes: `0 all answered, 1 a fault, 2 bad flags or file, 4 service unavailable or refusing, 5 the table is whole
    but some items failed, 130 interrupted.`,
};
const SOME_FAILED = 5;
const FAILURES_SHOWN = 3;

/** `relator batch`: one computation on each item in a file, on a service or on this machine. Returns the exit code. */
export function batch(words: readonly string[]): Promise<number> {
  return runCommand(BATCH, words, async (given) => {
    const { operation, positionals, flags, options } = given;
    const [file = '-', second] = positionals;
    if (second !== undefined) throw new UsageError(`Only one file can be read, and "${second}" is a second.`);
    if (positionals.length === 0 && process.stdin.isTTY) throw new UsageError('Name a file. See relator batch --help.');
    const format = formatOf(given);
    const { items, notes } = readBatchFile(operation, await readSource(file), {
      texts: flags,
      encoding: flags.encoding,
    });
    for (const note of notes) console.error(note);

    const output = await BatchOutput.open(flags.output, file, items.length);
    const interruption = catchInterruption();
    const tally = { cached: 0, failures: [] as string[], written: 0 };
    try {
      const onProgress = output.showProgress;
      const asked = { ...options, fields: format.fields, signal: interruption.signal, onProgress };
      for await (const outcome of await outcomesOf(given, items, asked)) {
        const { line } = items[tally.written];
        await output.write((tally.written++ === 0 ? format.heading(items) : '') + format.lineOf(outcome));
        if (outcome.cached) tally.cached++;
        if (outcome.error) tally.failures.push(`Line ${line}: ${outcome.error.code}: ${outcome.error.message}`);
        if (output.isUnwanted) return 0;
      }
    } finally {
      await output.close();
    }
    const { cached, failures } = tally;
    for (const failure of failures.slice(0, FAILURES_SHOWN)) console.error(failure);
    const answered = `${grouped(items.length - failures.length)} answered${cached ? ` (${grouped(cached)} from the cache)` : ''}`;
    if (failures.length > 0 || cached > 0 || process.stderr.isTTY)
      console.error(`${counted(items.length, 'item')}: ${answered}, ${grouped(failures.length)} failed.`);
    return failures.length > 0 ? SOME_FAILED : 0;
  });
}

async function outcomesOf({ operation, url }: Arguments, items: readonly FileItem[], options: Batching<string>) {
  if (!url) return (await import('./local/batchLocally.ts')).batchLocally(operation, items, options);
  const { RelatorClient } = await import('../client/client.ts');
  const client = new RelatorClient({ url, apiKey: process.env.RELATOR_API_KEY });
  return client.batch(operation, items as never, options as object) as AsyncIterable<BatchOutcome>;
}

interface Format {
  /** Those of the result that it shows. */
  readonly fields: readonly string[] | undefined;
  heading(items: readonly FileItem[]): string;
  lineOf(outcome: BatchOutcome): string;
}

function formatOf({ operation, flags, options: { fields } }: Arguments): Format {
  const { output = '' } = flags;
  const byDefault = flags.json === 'true' || /\.(jsonl|ndjson)$/i.test(output) ? 'jsonl' : 'csv';
  if ((choiceOf(flags, 'format', ['csv', 'jsonl']) ?? byDefault) === 'jsonl') {
    const lineOf = ({ label, result, error }: BatchOutcome) => `${JSON.stringify({ label, result, error })}\n`;
    return { fields, heading: () => '', lineOf };
  }
  const sign = choiceOf(flags, 'separator', [',', ';', 'tab', '\t']) ?? (/\.tsv$/i.test(output) ? 'tab' : ',');
  const writing = { separator: sign === 'tab' ? '\t' : sign, isRaw: flags.raw === 'true' };
  const table = resultTable(operation, fields);
  // Without the mark Excel takes UTF-8 for its own code page. Other programs are better off without.
  const needsMark = (item: FileItem) =>
    !writing.isRaw && (/\P{ASCII}/u.test(item.label) || /(?=\p{L})\P{ASCII}/u.test(JSON.stringify(item)));
  return {
    fields: table.fields,
    heading: (items) => (items.some(needsMark) ? '\ufeff' : '') + csvOf([table.header], writing),
    lineOf: (outcome) => csvOf([table.rowOf(outcome)], writing),
  };
}
