import { type Errand, errandFor } from '../errand.ts';
import { type Ending, MAX_LOSSES, OUR_FAULT, progressOf, TOO_MANY_LOSSES } from '../job.ts';
import { patiently } from '../outage.ts';
import type { RunInHand } from '../runInHand.ts';
import type { Outcome } from '../sandbox/protocol.ts';
import { GROUP_SECONDS } from '../sandbox/protocol.ts';
import { storeResults } from '../storeResults.ts';
import type { Workshop } from '../workshop.ts';
import type { Batch, ItemEnding, Range, Report } from './batch.ts';
import { PARCEL_ITEMS } from './encodeBatch.ts';
import { Parcel } from './parcel.ts';
import { type Item, performAlone, performTogether, type Setting } from './performItems.ts';

/** The results of a batch are held for this share of their time longer, and held anew as often. */
const RENEWAL_SHARE = 1 / 7;

/**
 * One turn of a batch at a worker. It claims the first items that nobody has, and does as many as fit in a moment, all
 * in one go. At a slow item it hands the rest back to the other workers, and stays with that one.
 */
export async function runErrand(errand: Errand, losses: number, run: RunInHand, workshop: Workshop): Promise<void> {
  const { batches } = workshop.backend;
  const batch = await patiently(() => batches.read(errand.batchId), run.signal);
  const claim = batch && (await patiently(() => batches.claim(errand, errandFor(batch)), run.signal));
  if (batch && claim) await new Turn(batch, errand, run, workshop).take(claim, losses);
  await run.end(() => ({ state: 'SUCCEEDED' }));
}

class Turn implements Setting {
  readonly batch: Batch;
  readonly run: RunInHand;
  readonly workshop: Workshop;
  private readonly errand: Errand;
  private readonly renewalSeconds: number;
  private readonly holdSeconds: number;
  /** The time that the sandbox has spent on items that it finished. */
  private seconds = 0;

  constructor(batch: Batch, errand: Errand, run: RunInHand, workshop: Workshop) {
    this.batch = batch;
    this.errand = errand;
    this.run = run;
    this.workshop = workshop;
    this.renewalSeconds = RENEWAL_SHARE * workshop.options.holdSeconds;
    this.holdSeconds = workshop.options.holdSeconds + this.renewalSeconds;
  }

  async take([start, claimed]: Range, losses: number): Promise<void> {
    const parcel = new Parcel(this.batch, start, this.workshop.backend.batches);
    // An item may itself be what kills its workers, and must then fail alone.
    const end = losses > 0 ? start + 1 : Math.min(claimed, parcel.end);
    let keeps: Range = [start, end];
    try {
      if (end < claimed) await this.report({ endings: [], keeps });
      let items = await this.itemsOf(parcel, keeps);
      if (losses >= MAX_LOSSES) return await this.endAll(keeps, TOO_MANY_LOSSES);
      do {
        const endings = await this.compute(items);
        const next = items[endings.length]?.index ?? keeps[1];
        // A group that ends early has either used its time, or been broken off at a slow item.
        const isSlow = next < keeps[1] && this.seconds < GROUP_SECONDS;
        const pace = Math.min(Math.ceil((endings.length * GROUP_SECONDS) / (this.seconds + 1e-6)), PARCEL_ITEMS);
        keeps = [next, isSlow ? next + 1 : next];
        const numbered = endings.map((ending, i) => [items[i].index, ending] as const);
        await this.report({ endings: numbered, keeps, pace: Math.max(pace, 1) });
        items = items.slice(endings.length, endings.length + 1);
      } while (keeps[0] < keeps[1]);
      await this.renewHolds();
    } catch (error) {
      if (this.run.signal.aborted) throw error;
      this.workshop.log.error({ err: error, batchId: this.batch.id }, 'items of a batch failed');
      await this.endAll(keeps, OUR_FAULT);
    }
  }

  /** Those that have not been cancelled. */
  private async itemsOf(parcel: Parcel, range: Range): Promise<Item[]> {
    const { batches } = this.workshop.backend;
    const read = () => Promise.all([parcel.headings(), parcel.inputs(), batches.readEndings(this.batch.id, range)]);
    const [headings, inputs, endings] = await patiently(read, this.run.signal);
    return endings.flatMap((ending, i) => {
      const place = range[0] + i - parcel.start;
      return ending ? [] : { index: range[0] + i, operation: headings[place][0], input: inputs[place] };
    });
  }

  /** The endings of the first few items, and always of an only one. */
  private async compute(items: readonly Item[]): Promise<ItemEnding[]> {
    const { batch, run, workshop, holdSeconds } = this;
    const { cache, waiting, computing, failures } = workshop.options.metrics;
    const startedAt = Date.now();
    const isAlone = items.length === 1;
    const readings = await this.perform('read', items, isAlone);
    if (!readings) return [{ state: 'CANCELLED' }];
    const keys = [...new Set(readings.flatMap((one) => (one.ending === 'read' ? one.key : [])))];
    const find = () => workshop.backend.results.find(keys, holdSeconds);
    const found = batch.fresh ? [] : await patiently(find, run.signal);
    const cached = new Map(keys.map((key, i) => [key, found[i]]));

    const missing = new Map<string, Item>();
    for (const [i, one] of readings.entries())
      if (one.ending === 'read' && !cached.get(one.key) && !missing.has(one.key)) missing.set(one.key, items[i]);
    const outcomes = await this.perform('run', [...missing.values()], isAlone);
    if (!outcomes) return [{ state: 'CANCELLED' }];
    const missingKeys = [...missing.keys()];
    const keyed = outcomes.map((outcome, i) => ({ key: missingKeys[i], outcome }));
    const stored = await storeResults(keyed, holdSeconds, run, workshop);
    const computed = new Map(keyed.map(({ key, outcome }, i) => [key, { outcome, ending: stored[i] }]));

    const endings: ItemEnding[] = [];
    const finishedAt = Date.now();
    for (const [i, reading] of readings.entries()) {
      const labels = { operation: items[i].operation, kind: 'batch' };
      const key = reading.ending === 'read' ? reading.key : '';
      const [resultId, own] = [cached.get(key), computed.get(key)];
      let ending: Ending & Pick<ItemEnding, 'progress'>;
      if (reading.ending === 'failed') ending = { state: 'FAILED', error: reading.error, computeSeconds: 0 };
      else if (resultId) ending = { state: 'SUCCEEDED', cached: true, resultId, computeSeconds: 0 };
      else if (own) {
        const { seconds, status } = own.outcome;
        ending = { ...own.ending, computeSeconds: seconds, progress: isAlone ? progressOf(status) : undefined };
        computing.observe(labels, seconds);
      } else break;
      if (key && !batch.fresh) cache.inc({ ...labels, outcome: resultId ? 'hit' : 'miss' });
      if (ending.error) failures.inc({ ...labels, code: ending.error.code });
      waiting.observe(labels, Math.max(startedAt - batch.submittedAt, 0) / 1000);
      endings.push({ ...ending, startedAt, finishedAt });
    }
    return endings;
  }

  /** The outcomes of the first few items; nothing where an only one is cancelled meanwhile. */
  private async perform(
    task: 'read' | 'run',
    items: readonly Item[],
    isAlone: boolean,
  ): Promise<Outcome[] | undefined> {
    if (items.length === 0) return [];
    const outcomes = await (isAlone ? performAlone(task, items[0], this) : performTogether(task, items, this));
    for (const { seconds } of outcomes ?? []) this.seconds += seconds;
    return outcomes;
  }

  private endAll([start, end]: Range, ending: Ending): Promise<void> {
    const timed = { ...ending, finishedAt: Date.now() };
    const endings = Array.from({ length: end - start }, (_, i) => [start + i, timed] as const);
    return this.report({ endings, keeps: [end, end] });
  }

  private report(report: Report): Promise<void> {
    const { batches } = this.workshop.backend;
    return patiently(() => batches.report(this.errand, report, errandFor(this.batch)), this.run.signal);
  }

  /** A batch may run for longer than a result is held. At any time it has an errand, so one sees each period end. */
  private async renewHolds(): Promise<void> {
    const { id, total, submittedAt } = this.batch;
    const { batches, results } = this.workshop.backend;
    const periodOf = (instant: number) => Math.floor(Math.max(instant - submittedAt, 0) / 1000 / this.renewalSeconds);
    if (periodOf(Date.now()) === periodOf(this.errand.submittedAt)) return;
    for (let start = 0; start < total; start += PARCEL_ITEMS) {
      await patiently(async () => {
        const endings = await batches.readEndings(id, [start, Math.min(start + PARCEL_ITEMS, total)]);
        await results.hold(
          endings.flatMap((ending) => ending?.resultId ?? []),
          this.holdSeconds,
        );
      }, this.run.signal);
    }
  }
}
