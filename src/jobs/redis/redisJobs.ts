import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import { RELEASE } from '../../release.ts';
import type { JobStore } from '../backend.ts';
import { checkFormat, hasEnded, type Job, laterFormat, running } from '../job.ts';
import { addUpProgress } from '../parts/addUpProgress.ts';
import { adoptRun } from './adoptFormat1.ts';
import type { BullQueue } from './bullQueue.ts';
import { PREFIX } from './connection.ts';
import { defineScript } from './defineScript.ts';
import { guarded } from './guarded.ts';
import { type InputArguments, type Ledger, NO_INPUT, rowOf } from './ledger.ts';
import { READ } from './ledgerScripts.ts';
import { RESERVE_BYTES } from './redisResults.ts';

export interface JobParts {
  readonly redis: Redis;
  readonly ledger: Ledger;
  readonly queue: BullQueue;
  readonly subscribe: JobStore['onChange'];
}

/** The ledger as an API uses it. */
export function redisJobs({ redis, ledger, queue, subscribe }: JobParts): JobStore {
  const readStored = defineScript<[string, string, string, string[]][]>(redis, 'readJobs', READ);

  async function readAll(ids: readonly string[]): Promise<Job[]> {
    return (await readStored(...ids)).flatMap(([json, startedAt, progress, parts]) => {
      if (!json) return [];
      const job = checkFormat<Job>(JSON.parse(json));
      if (!startedAt || hasEnded(job)) return job;
      const ofParts = () =>
        addUpProgress(
          job.operation,
          parts.map((part) => JSON.parse(part)),
        );
      return running(
        job,
        Number(startedAt),
        progress ? JSON.parse(progress) : parts.length > 0 ? ofParts() : undefined,
      );
    });
  }

  return {
    onChange: subscribe,
    read: async (id) => (await readAll([id]))[0],

    // The index may still name jobs that have expired, or that change state as it is read.
    list: (owner, state, count, before) =>
      ledger.newest(`jobs:${owner}:${state ?? 'ALL'}`, count, before, async (ids) =>
        (await readAll(ids)).filter((job) => !state || job.state === state),
      ),

    readInput: async (id) => (await guarded(ledger.bulk.getBuffer(`${PREFIX}:given:${id}`))) ?? undefined,

    async record(job, input) {
      const [json] = ledger.inline(input) ?? NO_INPUT;
      await ledger.changeWithRoom('record', ...rowOf(job), ledger.keepMilliseconds, RESERVE_BYTES, json);
    },

    async admit(job, json, maxQueued) {
      const rest = [job.owner, job.id, JSON.stringify(job), maxQueued, RESERVE_BYTES];
      const admit = (input: InputArguments) =>
        ledger.changeWithRoom<[string]>('admit', job.key, randomUUID(), RELEASE, ...input, ...rest);
      // A large input is sent only once it is known that the job is within its limit and has no run to join.
      let [verdict, detail] = await admit(ledger.inline(json) ?? NO_INPUT);
      if (verdict === 'needsInput') {
        const uploaded = await ledger.upload(json);
        [verdict, detail] = await ledger.admitWritten(uploaded[1], () => admit(uploaded));
      }
      if (verdict === 'later') throw laterFormat(Number(detail));
      if (verdict === 'limited') return undefined;
      return detail ? running(job, Number(detail)) : job;
    },

    async withdraw(job) {
      await adoptRun(job.key, ledger);
      const [verdict, detail] = await ledger.change<[string]>(
        'update',
        job.key,
        '',
        '',
        '',
        ledger.keepMilliseconds,
        ...rowOf(job),
      );
      if (verdict === 'later') throw laterFormat(Number(detail));
      // An entry that stays behind is dropped by the worker that takes it.
      if (verdict === 'over' && detail) await queue.remove(detail).catch(() => {});
    },
  };
}
