import { checkItem } from '../../client/batch/checkItem.ts';
import { failedWith } from '../../client/batch/failedWith.ts';
import type { OperationName } from '../../client/model.ts';
import type { BatchItem, Batching, BatchOutcome } from '../../client/types.ts';

/** The lanes go on past a slow item until the results that wait for it would take this much in store. */
const MAX_WAITING_BYTES = 32 * 2 ** 20;

interface Task {
  readonly index: number;
  readonly input: object;
}

/** Hands the items out to the lanes, and keeps their outcomes until it is their turn. */
export class Board {
  private readonly operation: OperationName;
  private readonly items: readonly BatchItem[];
  private readonly options: Batching<string>;
  private readonly outcomes = new Map<number, { outcome: BatchOutcome; bytes: number }>();
  private readonly sleepers: (() => void)[] = [];
  private givenBack: Task[] = [];
  private next = 0;
  private ended = 0;
  private waitingBytes = 0;
  private fault: { error: unknown } | undefined;

  constructor(operation: OperationName, items: readonly BatchItem[], options: Batching<string>) {
    this.operation = operation;
    this.items = items;
    this.options = options;
  }

  /** The earliest that are open; none once all have ended. */
  async take(count: number): Promise<Task[]> {
    while (this.ended < this.items.length) {
      const tasks = this.givenBack.splice(0, count);
      while (tasks.length < count && this.next < this.items.length && this.waitingBytes <= MAX_WAITING_BYTES) {
        const index = this.next++;
        const item = checkItem(this.operation, this.items[index]);
        if ('input' in item) tasks.push({ index, input: item.input });
        else this.end(index, failedWith(item.label, item.error));
      }
      if (tasks.length > 0) return tasks;
      await this.change();
    }
    return [];
  }

  giveBack(tasks: readonly Task[]): void {
    this.givenBack = [...this.givenBack, ...tasks].sort((a, b) => a.index - b.index);
    this.announce();
  }

  labelOf(index: number): string | null {
    return this.items[index].label ?? null;
  }

  end(index: number, outcome: BatchOutcome, bytes = 0): void {
    this.outcomes.set(index, { outcome, bytes });
    this.waitingBytes += bytes;
    this.options.onProgress?.({ total: this.items.length, ended: ++this.ended });
    this.announce();
  }

  fail(error: unknown): void {
    this.fault = { error };
    this.announce();
  }

  async outcomeOf(index: number): Promise<BatchOutcome> {
    for (;;) {
      const found = this.outcomes.get(index);
      if (found) {
        this.outcomes.delete(index);
        this.waitingBytes -= found.bytes;
        this.announce();
        return found.outcome;
      }
      if (this.fault) throw this.fault.error;
      await this.change();
    }
  }

  private change(): Promise<void> {
    return new Promise((resolve) => this.sleepers.push(resolve));
  }

  private announce(): void {
    for (const wake of this.sleepers.splice(0)) wake();
  }
}
