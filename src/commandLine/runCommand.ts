import { type ErrorCode, RelatorError } from '../algebra/errors.ts';
import { UsageError } from '../usageError.ts';
import { help } from './help.ts';
import { type Arguments, type Command, readArguments } from './readArguments.ts';

const EXIT_CODES: Record<ErrorCode, number> = {
  INTERNAL: 1,
  SYNTAX_ERROR: 2,
  INVALID_INPUT: 2,
  INPUT_TOO_LARGE: 2,
  LIMIT_REACHED: 3,
  UNAVAILABLE: 4,
  UNAUTHENTICATED: 4,
  RATE_LIMITED: 4,
};
const INTERRUPTED = 130;
/** For a terminal, where progress has been shown. */
export const CLEAR_LINE = '\r\x1b[K';

/** What the commands share: the help, the reading of their arguments, and how they fail. Returns the exit code. */
export async function runCommand(
  command: Command,
  words: readonly string[],
  run: (given: Arguments) => Promise<number>,
): Promise<number> {
  if (words.includes('--help') || words.includes('-h')) {
    console.log(help(command, words[0]));
    return 0;
  }
  if (words.length === 0) throw new UsageError(help(command));
  const given = readArguments(command, words);
  try {
    return await run(given);
  } catch (error) {
    if (error instanceof Error && error.name === 'AbortError') {
      console.error(`The ${command.name === 'query' ? 'job' : 'batch'} was cancelled.`);
      return INTERRUPTED;
    }
    if (!(error instanceof RelatorError)) throw error;
    const { code, message, details } = error;
    const isProven = code === 'LIMIT_REACHED' && Object.keys(details).length > 0;
    if (given.flags.json === 'true') console.log(JSON.stringify({ error: { code, message, details } }));
    else console.error(`${code}: ${message}${isProven ? `\n${JSON.stringify(details, null, 2)}` : ''}`);
    return EXIT_CODES[code];
  }
}

/** From now on, Ctrl+C aborts this controller and leaves the process time to cancel its work. A second one ends it. */
export function catchInterruption(): AbortController {
  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interruption.abort());
  return interruption;
}
