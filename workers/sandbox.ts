/** The process in which computations run. It computes on its main thread, so its parent stops it by killing it. */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Budget, type Meter } from '../src/algebra/budget.ts';
import type { Computation } from '../src/jobs/job.ts';
import { perform } from '../src/jobs/sandbox/perform.ts';
import { performGroup } from '../src/jobs/sandbox/performGroup.ts';
import type { GroupRequest, Message, Outcome, Request } from '../src/jobs/sandbox/protocol.ts';
import { warmUp } from '../src/jobs/sandbox/warmUp.ts';
import { operations } from '../src/operations/index.ts';

/** The watchdog lets the budget notice first, which needs room for garbage. */
const withGrace = (limitMB: number) => Math.ceil(1.1 * limitMB) + 128;

/** A request that waits for an exercise must still be able to end within its grace. */
const EXERCISE_LIMITS = { seconds: 0.15, memoryMB: 1024 };

const MAX_GARBAGE_BYTES = 48 * 2 ** 20;

const ceiling = new Int32Array(new SharedArrayBuffer(4));
const watchdog = new Worker(new URL('watchdog.js', import.meta.url), { workerData: { parent: process.ppid, ceiling } });
await once(watchdog, 'online');
const setCeiling = (megabytes: number) => {
  Atomics.store(ceiling, 0, megabytes);
  Atomics.notify(ceiling, 0);
};

/** Its memory without what requests have added. */
let idleBytes = process.memoryUsage.rss();
let grownBytes = 0;
/** What the last collection could not give back. */
let keptBytes = 0;
// Writes to the channel leave at once, without the event loop.
const send = (message: Message) => process.send?.(message);

const ahead: Uint8Array[] = [];
function decoded(request: Request | GroupRequest): Request | GroupRequest {
  if (request.task === 'view' || request.task === 'group' || !(request.input instanceof Uint8Array)) return request;
  const bytes = Buffer.concat([...ahead.splice(0), request.input]);
  return { ...request, input: request.task === 'join' ? bytes : JSON.parse(bytes.toString()) };
}

const postponeWarming = process.argv.includes('--warm-up') ? warmUp(practise) : undefined;

process.on('message', (received: Request | GroupRequest | Uint8Array) => {
  if (received instanceof Uint8Array) ahead.push(received);
  else answer(decoded(received));
  postponeWarming?.();
});

function answer(request: Request | GroupRequest): void {
  const outcome = carryOut(request, send);
  grownBytes = process.memoryUsage.rss() - idleBytes;
  send({ type: 'outcome', outcome, grownBytes, peakBytes: 1024 * process.resourceUsage().maxRSS - idleBytes });
  // The engine does not see the memory of coset tables, and would let those of many requests add up.
  if (grownBytes > MAX_GARBAGE_BYTES + keptBytes) {
    globalThis.gc?.();
    keptBytes = process.memoryUsage.rss() - idleBytes;
  }
}

function practise(exercise: Computation, isLast: boolean): void {
  carryOut({ task: 'run', ...exercise, limits: EXERCISE_LIMITS }, () => {});
  // Garbage would be room that a request could fill without its showing. A full collection would discard the code.
  if (isLast) globalThis.gc?.({ type: 'minor' });
  idleBytes = process.memoryUsage.rss() - Math.max(grownBytes, 0);
  if (isLast) send({ type: 'warm' });
}

function carryOut(request: Request | GroupRequest, tell: (message: Message) => void): Outcome {
  const start = performance.now();
  const startBytes = process.memoryUsage.rss();
  const meter: Meter = {
    seconds: () => (performance.now() - start) / 1000,
    bytes: () => process.memoryUsage.rss() - startBytes,
    reclaim: () => globalThis.gc?.(),
    report: (status) => tell({ type: 'status', status }),
  };
  setCeiling(Math.ceil(startBytes / 2 ** 20) + withGrace(request.limits.memoryMB));
  const outcome =
    request.task === 'group'
      ? performGroup(request, meter)
      : perform(request, new Budget(request.limits, meter), (pieces) => tell({ type: 'partial', pieces }));
  setCeiling(0);
  return outcome;
}

process.on('disconnect', () => process.exit());
// A terminal signals the whole process group, but the parent must first hand its jobs back.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
const versions = Object.fromEntries(Object.entries(operations).map(([name, { version }]) => [name, version]));
send({ type: 'ready', versions });
