import { type ChildProcess, fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { limitReached, type Status } from '../../algebra/budget.ts';
import { failureOf } from '../job.ts';
import { cutIntoPieces } from '../joinPieces.ts';
import type { Pieces } from '../results/encodeResult.ts';
import type { GroupRequest, Message, Outcome, Request, Versions } from './protocol.ts';

export interface Watching {
  /** Aborting kills the sandbox, and the call rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  readonly onStatus?: (status: Status) => void;
  readonly onPartial?: (pieces: Pieces) => void;
}

/** How long past its limit a computation gets to stop by itself. */
const GRACE_SECONDS = 0.5;
/** Memory is returned to the system for certain only when a process ends. */
const MAX_GROWN_BYTES = 128 * 2 ** 20;
/** Otherwise the garbage collector discards compiled code, with the shapes of objects of which none is left. */
const KEEPING_CODE = ['--no-flush-bytecode', '--retain-maps-for-n-gc=1000000', '--no-memory-reducer'];
/** The default of 16 MB costs 20 MB more in all, and is no faster. */
const YOUNG_HEAP = '--max-semi-space-size=4';

/** A child process that carries out one request at a time, and can be killed at any moment. */
export class Sandbox {
  /** False once the process has ended or been told to. */
  isUsable = true;
  /** The most memory that it has used, beyond that of an idle sandbox. */
  peakBytes = 0;
  /** Resolves once the process is ready, to what it can compute; to nothing if it ends first. */
  readonly started: Promise<Versions | undefined>;
  /** Resolves once it has nothing more to do for warming up. */
  readonly warmed: Promise<unknown>;
  private readonly child: ChildProcess;
  private onStatus: ((status: Status) => void) | undefined;
  private onPartial: ((pieces: Pieces) => void) | undefined;
  /** Ends the request in hand: without an outcome where the process has ended. */
  private settle: ((outcome?: Outcome) => void) | undefined;
  private ending = 'killed';
  private stderr = '';

  /** `heapMB` is the greatest memory limit that a request may have. One that warms up compiles its code while it is idle. */
  constructor(heapMB: number, warmsUp = false) {
    this.child = fork(createRequire(import.meta.url).resolve('#sandbox'), warmsUp ? ['--warm-up'] : [], {
      execArgv: [`--max-old-space-size=${heapMB + 256}`, YOUNG_HEAP, '--expose-gc', ...KEEPING_CODE],
      // Huge pages spare a coset enumeration many of its TLB misses. Other C libraries ignore the setting.
      env: { GLIBC_TUNABLES: 'glibc.malloc.hugetlb=1' },
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.child.stderr?.on('data', (text) => {
      this.stderr = (this.stderr + text).slice(-8192);
    });
    this.started = new Promise((resolve) => {
      const end = (ending: string) => {
        this.ending = ending;
        this.kill();
        resolve(undefined);
        this.settle?.();
      };
      this.child.on('error', (error) => end(error.message));
      this.child.on('close', (code, signal) => end(signal ?? `exit code ${code}`));
      this.child.on('message', (message: Message) =>
        message.type === 'ready' ? resolve(message.versions) : this.receive(message),
      );
    });
    this.warmed = warmsUp
      ? new Promise((resolve) => {
          this.child.on('close', resolve).on('message', (message: Message) => message.type === 'warm' && resolve(true));
        })
      : this.started;
  }

  async perform(whole: Request | GroupRequest, { signal, onStatus, onPartial }: Watching = {}): Promise<Outcome> {
    await this.started;
    const request = await this.sendAhead(whole, signal);
    signal?.throwIfAborted();
    const start = performance.now();
    let status: Status = {};
    let isOverdue = false;
    const stop = () => this.kill();
    const backstop = setTimeout(
      () => {
        isOverdue = true;
        this.kill();
      },
      1000 * (request.limits.seconds + GRACE_SECONDS),
    );
    signal?.addEventListener('abort', stop);
    this.onStatus = (latest) => {
      status = latest;
      onStatus?.(latest);
    };
    let partial: Pieces | undefined;
    this.onPartial = (latest) => {
      partial = latest;
      onPartial?.(latest);
    };

    const outcome = await new Promise<Outcome | undefined>((resolve) => {
      this.settle = resolve;
      if (this.isUsable) this.child.send(request);
      else resolve(undefined);
    });
    this.settle = undefined;
    clearTimeout(backstop);
    signal?.removeEventListener('abort', stop);
    signal?.throwIfAborted();
    if (outcome) return outcome;

    const failed = { ending: 'failed', seconds: (performance.now() - start) / 1000, status } as const;
    if (isOverdue || /out of memory|invalid (table )?size|invalid array length/i.test(this.stderr)) {
      const error = failureOf(limitReached(isOverdue ? 'seconds' : 'memoryMB', request.limits, status));
      return { ...failed, error, partial };
    }
    const message = `The process that ran this computation ended unexpectedly (${this.ending}).`;
    return {
      ...failed,
      error: { code: 'INTERNAL', message, details: { crashed: this.ending } },
      fault: `${message}\n${this.stderr}`,
    };
  }

  kill(): void {
    if (this.isUsable) this.child.kill('SIGKILL');
    this.isUsable = false;
  }

  /** One message with all of a large input would hold up the event loop. Returns the request with what is left. */
  private async sendAhead(
    request: Request | GroupRequest,
    signal: AbortSignal | undefined,
  ): Promise<Request | GroupRequest> {
    if (request.task === 'view' || request.task === 'group' || !(request.input instanceof Uint8Array)) return request;
    const pieces = cutIntoPieces(request.input);
    const last = pieces.pop() ?? request.input;
    for (const piece of pieces) {
      if (!this.isUsable || signal?.aborted) break;
      await new Promise((sent) => this.child.send(piece, sent));
    }
    // It may hold pieces that belong to no request.
    if (pieces.length > 0 && signal?.aborted) this.kill();
    return { ...request, input: last };
  }

  private receive(message: Exclude<Message, { type: 'ready' }>): void {
    if (message.type === 'status') this.onStatus?.(message.status);
    if (message.type === 'partial') this.onPartial?.(message.pieces);
    if (message.type !== 'outcome') return;
    this.peakBytes = message.peakBytes;
    if (message.grownBytes > MAX_GROWN_BYTES) this.kill();
    this.settle?.(message.outcome);
  }
}
