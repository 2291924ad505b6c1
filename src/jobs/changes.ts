import { EventEmitter } from 'node:events';
import type { JobStore } from './backend.ts';
import { patiently } from './outage.ts';

/** A watcher reads again this often even unprompted, since a notice can be lost in an outage. */
const REREAD_MILLISECONDS = 1000;

/** A job or a batch that is followed. */
export interface Watched<T> {
  /** Its changes are announced under this name. */
  readonly key: string;
  read(): Promise<T | undefined>;
  hasEnded(state: T): boolean;
}

/** The changes that any process makes to jobs and batches. */
export class Changes {
  private readonly notices = new EventEmitter().setMaxListeners(0);

  constructor(store: JobStore) {
    store.onChange((key) => this.notices.emit(key));
  }

  /**
   * The first state, then each change, until the end or until the signal is aborted. An outage that lasts longer
   * than `outageSeconds` is thrown.
   */
  async *watch<T>(first: T, watched: Watched<T>, signal: AbortSignal, outageSeconds = 0): AsyncGenerator<T> {
    yield first;
    let isStale = true;
    let wake = () => {};
    const prompt = () => {
      isStale = true;
      wake();
    };
    const timer = setInterval(prompt, REREAD_MILLISECONDS);
    this.notices.on(watched.key, prompt);
    signal.addEventListener('abort', prompt);
    try {
      for (let latest = first; !watched.hasEnded(latest) && !signal.aborted; ) {
        if (!isStale)
          await new Promise<void>((resolve) => {
            wake = resolve;
          });
        isStale = false;
        const deadline = performance.now() + 1000 * outageSeconds;
        const current = await patiently(watched.read, signal, () => performance.now() < deadline);
        if (!current) return;
        if (JSON.stringify(current) !== JSON.stringify(latest)) yield current;
        latest = current;
      }
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      clearInterval(timer);
      this.notices.off(watched.key, prompt);
      signal.removeEventListener('abort', prompt);
    }
  }
}
