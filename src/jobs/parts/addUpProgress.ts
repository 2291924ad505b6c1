import type { Progress } from '../../algebra/budget.ts';
import { DIVISIONS, mostProven } from '../../operations/divisions.ts';
import type { OperationName } from '../../operations/operation.ts';
import type { PartState } from './part.ts';

/** Counters that say where a part is, and not how much it has done. The whole is where its last part is. */
const POSITIONS = ['targetOrder', 'class'];

/** The progress of a divided job. */
export function addUpProgress(operation: OperationName, parts: readonly PartState[]): Progress {
  const counters: Record<string, number> = {};
  for (const { progress } of parts) {
    for (const [name, value] of Object.entries(progress?.counters ?? {}))
      counters[name] = POSITIONS.includes(name)
        ? Math.min(counters[name] ?? value, value)
        : (counters[name] ?? 0) + value;
  }
  const [queued, running] = ['QUEUED', 'RUNNING'].map((state) => parts.filter((part) => part.state === state).length);
  const ended = parts.length - queued - running;
  const states = Object.entries({ running, 'waiting for a worker': queued, ended }).filter(([, count]) => count > 0);
  const facts = parts.map(({ progress }) => progress?.proven ?? {});
  const proven = DIVISIONS[operation]?.proven(facts) ?? {};
  const news = DIVISIONS[operation]?.news(counters) ?? parts[mostProven(facts)].progress?.message;
  return {
    message: `In ${parts.length} parts (${states.map(([state, count]) => `${count} ${state}`).join(', ')})${news ? `: ${news}` : ''}`,
    counters: { ...counters, parts: parts.length, partsRunning: running, partsEnded: ended },
    ...(Object.keys(proven).length > 0 && { proven }),
  };
}
