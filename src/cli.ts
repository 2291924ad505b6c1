#!/usr/bin/env node
import { UsageError } from './usageError.ts';

const USAGE = `Usage: relator <command>

  query    Run one computation, with or without a server. See relator query --help.
  batch    Run one computation on each presentation in a file. See relator batch --help.
  serve    Run the GraphQL API, the workbench and RELATOR_WORKERS workers, on HOST and PORT.
  worker   Run workers alone, for the jobs in REDIS_URL.

relator --version prints the version. Settings are environment variables; see docs/settings.md.`;

/** Returns the exit code. Each command loads only what it needs. */
async function main(words: string[]): Promise<number> {
  const [command, ...rest] = words;
  if (words.includes('--version') || command === '-v' || command === '-V') {
    console.log((await import('./release.ts')).RELEASE);
    return 0;
  }
  if (command === 'query') return (await import('./commandLine/query.ts')).query(rest);
  if (command === 'batch') return (await import('./commandLine/batch.ts')).batch(rest);
  if (words.includes('--help') || words.includes('-h')) {
    console.log(USAGE);
    return 0;
  }
  if ((command !== 'serve' && command !== 'worker') || rest.length > 0) throw new UsageError(await usageAfter(command));

  const settings = (await import('./settings.ts')).readSettings(process.env);
  const log = (await import('pino')).pino({ level: settings.RELATOR_LOG_LEVEL });
  const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  const start =
    command === 'serve' ? (await import('./serve.ts')).serve : (await import('../workers/worker.ts')).startWorker;
  const service = await start(settings, log);
  log.info({ signal: await stopped }, 'Stopping.');
  await service.close();
  return 0;
}

async function usageAfter(command = ''): Promise<string> {
  if (['', 'serve', 'worker'].includes(command)) return USAGE;
  const [{ didYouMean }, { OPERATIONS }] = await Promise.all([
    import('./client/didYouMean.ts'),
    import('./client/model.ts'),
  ]);
  const advice =
    didYouMean(command, ['query', 'batch', 'serve', 'worker']) ||
    didYouMean(command, Object.keys(OPERATIONS)).replace('mean', 'mean query');
  return `There is no command "${command}".${advice}\n\n${USAGE}`;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => {});
const code = await main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof UsageError ? error.message : error);
  return error instanceof UsageError ? 2 : 1;
});
process.stdout.write('', () => process.exit(code));
