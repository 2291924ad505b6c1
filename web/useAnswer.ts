import { useEffect, useState } from 'react';

export interface Settled<T> {
  readonly value?: T;
  readonly error?: Error;
}

/** The answer to a request, made anew whenever `ask` changes. The last answer stays until the next has come. */
export function useAnswer<T>(ask: (signal: AbortSignal) => Promise<T>, delayMilliseconds = 0): Settled<T> {
  const [answer, setAnswer] = useState<Settled<T>>({});
  useEffect(() => {
    const outdated = new AbortController();
    const settle = (next: Settled<T>) => outdated.signal.aborted || setAnswer(next);
    const timer = setTimeout(
      () =>
        ask(outdated.signal).then(
          (value) => settle({ value }),
          (error: Error) => settle({ error }),
        ),
      delayMilliseconds,
    );
    return () => {
      clearTimeout(timer);
      outdated.abort();
    };
  }, [ask, delayMilliseconds]);
  return answer;
}
