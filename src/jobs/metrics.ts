import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { RunQueue } from './backend.ts';

const BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.5, 2, 10, 60, 600, 3600];

export type Metrics = ReturnType<typeof createMetrics>;

/** What one process tells Prometheus. `kind` is "job", "batch" or "query". */
export function createMetrics(queue: RunQueue) {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  new Gauge({
    name: 'relator_queue_depth',
    help: 'Computations that wait for a worker, in the whole service. NaN while Redis cannot be reached.',
    registers,
    async collect() {
      this.set(await queue.depth().catch(() => Number.NaN));
    },
  });
  const seconds = (name: string, help: string) =>
    new Histogram({ name, help, labelNames: ['operation', 'kind'], buckets: BUCKETS, registers });
  const count = (name: string, help: string, label: string) =>
    new Counter({ name, help, labelNames: ['operation', 'kind', label], registers });
  return {
    registry,
    waiting: seconds('relator_wait_seconds', 'Time from the request until computing began.'),
    computing: seconds('relator_compute_seconds', 'Time spent computing.'),
    cache: count('relator_cache_requests_total', 'Looks into the cache, by outcome: hit or miss.', 'outcome'),
    failures: count('relator_failures_total', 'Computations that ended without a result, by error code.', 'code'),
  };
}
