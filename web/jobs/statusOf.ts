import { grouped } from '../../src/algebra/errors.ts';
import type { BatchStatus, JobStatus } from '../../src/client/types.ts';

export function statusOf({ state, cached, computeSeconds, error }: JobStatus): string {
  if (error?.code === 'LIMIT_REACHED') return 'stopped at a limit';
  if (state !== 'SUCCEEDED') return state.toLowerCase();
  return cached ? 'from the cache' : `computed in ${Number((computeSeconds ?? 0).toPrecision(2))} s`;
}

export function batchStatusOf({ total, succeeded, failed, cancelled }: BatchStatus): string {
  const others = [
    failed > 0 && `${grouped(failed)} without an answer`,
    cancelled > 0 && `${grouped(cancelled)} cancelled`,
  ];
  return [`${grouped(succeeded)} of ${grouped(total)} answered`, ...others.filter(Boolean)].join(', ');
}
