import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Workload } from '../workload.ts';

export const PEER_SECONDS = Number(process.env.PEER_SECONDS ?? 60);

/** Runs a program in an empty folder, with `input` both piped in and in a file of that name. Undefined on a time-out. */
export function execute(
  command: string,
  args: readonly string[],
  input: string,
  seconds = PEER_SECONDS,
): string | undefined {
  const cwd = mkdtempSync(join(tmpdir(), 'relator-bench-'));
  try {
    writeFileSync(join(cwd, 'input'), input);
    const options = {
      cwd,
      input,
      timeout: Math.ceil(1000 * seconds),
      killSignal: 'SIGKILL',
      maxBuffer: 2 ** 29,
    } as const;
    const { stdout, stderr, error } = spawnSync(command, args, options);
    return error && 'code' in error && error.code === 'ETIMEDOUT' ? undefined : `${stdout}${stderr}`;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Watches the program that the shell becomes, and prints its peak memory until it ends. */
const WATCHING_MEMORY = '(while grep -s VmHWM /proc/$$/status; do sleep 0.1; done >&2) & exec "$0" "$@"';

/** As `execute`, with the peak memory as last seen where the system tells it. That may be too small, never too large. */
export function executeWatched(command: string, args: readonly string[], input: string, seconds?: number) {
  const output = execute('sh', ['-c', WATCHING_MEMORY, command, ...args], input, seconds);
  if (output === undefined) return undefined;
  const kilobytes = Array.from(output.matchAll(/VmHWM:\s*(\d+) kB/g)).at(-1)?.[1];
  return { output, memory: kilobytes === undefined ? {} : { peakBytes: 1024 * Number(kilobytes) } };
}

/** The groups of a pattern that the peer's output must contain. */
export function extract(output: string, pattern: RegExp): string[] {
  const found = pattern.exec(output);
  if (!found) throw new Error(`A peer's output lacks ${pattern}:\n${output.slice(-1000)}`);
  return found.slice(1);
}

export function confirm({ name }: Workload, found: unknown, expected: unknown): void {
  if (String(found) !== String(expected)) throw new Error(`${name}: the peer finds ${found}, not ${expected}.`);
}
