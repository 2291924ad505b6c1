import { RelatorError } from '../algebra/errors.ts';

/** A job outlives a restart of the service or of Redis, so the wait for it does too. */
const OUTAGE_MILLISECONDS = 60_000;

/** Repeats a request for up to a minute, while the service is away or busy. */
export async function despiteOutage<T>(ask: () => Promise<T>): Promise<T> {
  for (let failingSince: number | undefined; ; ) {
    try {
      return await ask();
    } catch (error) {
      failingSince ??= Date.now();
      if (!isPassing(error) || Date.now() - failingSince > OUTAGE_MILLISECONDS) throw error;
      await new Promise((resolve) => setTimeout(resolve, 500));
    }
  }
}

export function isPassing(error: unknown): boolean {
  return error instanceof RelatorError && (error.code === 'UNAVAILABLE' || error.code === 'RATE_LIMITED');
}
