import type { Logger } from 'pino';
import type { Backend } from './backend.ts';
import type { WorkerOptions } from './runWorker.ts';
import type { SandboxPool } from './sandbox/sandboxPool.ts';

/** What a worker has for its runs. */
export interface Workshop {
  readonly backend: Backend;
  readonly pool: SandboxPool;
  readonly options: WorkerOptions;
  readonly log: Logger;
}
