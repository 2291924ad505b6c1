import { expect, it, onTestFinished, vi } from 'vitest';
import { openResult } from '../../src/jobs/results/openResult.ts';
import { EXERCISES } from '../../src/jobs/sandbox/exercises.ts';
import { perform } from '../../src/jobs/sandbox/perform.ts';
import { Sandbox } from '../../src/jobs/sandbox/sandbox.ts';
import { warmUp } from '../../src/jobs/sandbox/warmUp.ts';
import { budget } from '../support/compute.ts';

it.each(EXERCISES)('exercise %# of $operation is valid, and too small to hold up a request', (exercise) => {
  const spent = budget();
  expect(perform({ task: 'run', ...exercise }, spent).ending).toBe('computed');
  expect(spent.work).toBeLessThan(10_000_000);
});

it('does no exercise while requests follow each other, and all of them afterwards', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const practise = vi.fn();
  const postpone = warmUp(practise);
  for (let request = 0; request < 100; request++) {
    vi.advanceTimersByTime(20);
    postpone();
  }
  expect(practise).not.toHaveBeenCalled();
  vi.runAllTimers();
  postpone();
  vi.runAllTimers();
  expect(new Set(practise.mock.calls.map(([exercise]) => exercise))).toEqual(new Set(EXERCISES));
  expect(practise.mock.calls.filter(([, isLast]) => isLast)).toEqual([practise.mock.lastCall]);
});

it('answers during the warm-up and after it, and charges a request nothing for it', async () => {
  const sandbox = new Sandbox(1024, true);
  onTestFinished(() => sandbox.kill());
  const ask = async () => {
    const request = { task: 'run', operation: 'abelianGroups', input: { order: '72' } };
    const { pieces } = await sandbox.perform({ ...request, limits: { seconds: 30, memoryMB: 16 } });
    return (await openResult(async (index) => pieces[index])).count;
  };
  const first = await ask();
  await sandbox.warmed;
  expect([first, await ask()].map(Number)).toEqual([6, 6]);
  expect(sandbox.peakBytes).toBeLessThan(32 * 2 ** 20);
});
