import type { Logger } from 'pino';
import { RelatorError } from '../../algebra/errors.ts';
import { FairQueue } from '../fairQueue.ts';
import type { MemoryPlan } from '../planMemory.ts';
import type { GroupRequest, Outcome, Request, Versions } from './protocol.ts';
import { Sandbox, type Watching } from './sandbox.ts';

/** A process may be killed from outside for reasons that have nothing to do with its request. */
const MAX_TRIES = 3;

export interface Asking extends Watching {
  /** Whose turn the request waits for. */
  readonly owner?: string;
}

/** Up to `size` sandboxes, started as they are needed, with one kept ready. Owners take turns at them. */
export class SandboxPool {
  private readonly turns: FairQueue;
  private knownVersions: Versions | undefined;
  private readonly sandboxes = new Set<Sandbox>();
  private idle: Sandbox[] = [];
  private readonly closing = new AbortController();
  private readonly memory: Pick<MemoryPlan, 'maxMB' | 'shares'>;
  private readonly log: Logger;
  private readonly warmsUp: boolean;

  /** One owner holds at most `share` of the sandboxes. */
  constructor(size: number, memory: SandboxPool['memory'], log: Logger, { share = size, warmsUp = false } = {}) {
    this.turns = new FairQueue(size, { share });
    this.memory = memory;
    this.log = log;
    this.warmsUp = warmsUp;
    this.idle.push(this.spawn());
  }

  /** A request for more memory than this process has gets all that it has. */
  async perform(asked: Request | GroupRequest, watching: Asking = {}): Promise<Outcome> {
    const memoryMB = Math.min(asked.limits.memoryMB, this.memory.maxMB);
    const request = { ...asked, limits: { ...asked.limits, memoryMB } };
    const onWait = () => watching.onStatus?.({ progress: { message: `Waiting for ${memoryMB} MB of memory` } });
    const reserving = this.memory.shares.reduceRight(
      (action, share) => () => share.holding(memoryMB, action, watching.signal, onWait),
      () => this.performWithRetries(request, watching),
    );
    return this.turns.run(watching.owner ?? '', reserving, watching.signal);
  }

  /** The operations that the sandboxes know; nothing while none has managed to start. */
  async versions(): Promise<Versions | undefined> {
    this.knownVersions ??= await [...this.sandboxes].at(-1)?.started;
    return this.knownVersions;
  }

  close(): void {
    this.closing.abort(new RelatorError('UNAVAILABLE', 'The service is shutting down.'));
    for (const sandbox of this.sandboxes) sandbox.kill();
  }

  private async performWithRetries(request: Request | GroupRequest, watching: Watching): Promise<Outcome> {
    for (let tries = 1; ; tries++) {
      const outcome = await this.performOnce(request, watching);
      if (outcome.ending !== 'failed' || !outcome.fault) return outcome;
      const task = 'operation' in request ? request.operation : request.task === 'view' ? request.view : request.task;
      this.log.error({ task, fault: outcome.fault, tries }, 'a computation failed');
      if (!outcome.error.details.crashed) return outcome;
      if (tries < MAX_TRIES) continue;
      return {
        ...outcome,
        error: { ...outcome.error, message: `${outcome.error.message} It was tried ${tries} times.` },
      };
    }
  }

  private async performOnce(request: Request | GroupRequest, watching: Watching): Promise<Outcome> {
    this.closing.signal.throwIfAborted();
    watching.signal?.throwIfAborted();
    this.dropEnded();
    const sandbox = this.idle.pop() ?? this.spawn();
    try {
      const outcome = await sandbox.perform(request, watching);
      this.closing.signal.throwIfAborted();
      return outcome;
    } finally {
      this.idle.push(sandbox);
      this.dropEnded();
      if (this.idle.length === 0 && !this.closing.signal.aborted) this.idle.push(this.spawn());
    }
  }

  private spawn(): Sandbox {
    const sandbox = new Sandbox(this.memory.maxMB, this.warmsUp);
    this.sandboxes.add(sandbox);
    return sandbox;
  }

  private dropEnded(): void {
    for (const sandbox of this.idle) if (!sandbox.isUsable) this.sandboxes.delete(sandbox);
    this.idle = this.idle.filter((sandbox) => sandbox.isUsable);
  }
}
