import { type Details, RelatorError } from './errors.ts';

export interface Limits {
  readonly seconds: number;
  readonly memoryMB: number;
}

export interface Progress {
  readonly message: string;
  /** Given only where the total is known. */
  readonly fraction?: number;
  readonly counters?: Readonly<Record<string, number>>;
  /** Added where a job shows its progress. */
  readonly proven?: Details;
}

/** What a computation is doing, and what it has proven on the way. */
export interface Status {
  readonly progress?: Progress | undefined;
  readonly proven?: Details | undefined;
}

/** The budget's view of the machine, which the algebra itself never touches. */
export interface Meter {
  /** Seconds since the computation began. */
  seconds(): number;
  /** Bytes in use beyond those in use when it began. */
  bytes(): number;
  /** Frees garbage, so that it does not count against the limit. */
  reclaim(): void;
  report(status: Status): void;
}

const MEGABYTE = 2 ** 20;
/** Freeing takes some milliseconds. At half of this, large automatic structures took a third longer. */
const LEAST_UNTIDY_BYTES = 24 * MEGABYTE;
/** A unit of work is one table look-up or so, which makes this under a millisecond. */
const WORK_BETWEEN_CHECKS = 50_000;
const SECONDS_BETWEEN_REPORTS = 0.05;

/** Thrown through work that has gone past its allowance. Whatever that work was changing must be dropped. */
export class Overrun {}

/** The time and memory that one computation may use. Every long loop spends from it. */
export class Budget {
  readonly limits: Limits;
  private readonly meter: Meter;
  // -0 makes these fields doubles from the start. Becoming one later would discard all the code compiled so far.
  private credit = -0;
  private settled = -0;
  private reportedAt = -0;
  private pauseAt = Number.POSITIVE_INFINITY;
  /** The same moment as a value of `credit`, which hot loops can compare at once. */
  private creditAtPause = Number.NEGATIVE_INFINITY;
  private breakAt = Number.POSITIVE_INFINITY;
  private untidyBytes = -0;
  private progress: (() => Progress) | undefined;
  private proven: Details | undefined;

  constructor(limits: Limits, meter: Meter) {
    this.limits = limits;
    this.meter = meter;
    this.credit = WORK_BETWEEN_CHECKS;
  }

  /** All the work that has been accounted for. It is the same on every machine, unlike time. */
  get work(): number {
    return this.settled + WORK_BETWEEN_CHECKS - this.credit;
  }

  /** Whether work that can pause should do so now. Never, where nothing else waits for a turn. */
  get isTurnOver(): boolean {
    return this.credit <= this.creditAtPause;
  }

  /** How much more work that will take. */
  get restOfTurn(): number {
    return this.pauseAt - this.work;
  }

  private get isInTurn(): boolean {
    return this.pauseAt < Number.POSITIVE_INFINITY;
  }

  /** The value of `work` past which what is running is broken off. */
  get allowanceEnd(): number {
    return this.breakAt;
  }

  /** Accounts for work done; throws LIMIT_REACHED once time or memory has run out. */
  spend(work: number): void {
    this.credit -= work;
    if (this.credit < 0) this.check();
  }

  /** Accounts for work that is about to be done in one piece, and does not let it begin unless it fits the allowance. */
  spendAhead(work: number): void {
    if (this.work + work > this.breakAt) throw new Overrun();
    this.spend(work);
  }

  /** Runs a step that is asked to pause after `slice` more work, and is broken off by an `Overrun` after `allowance`. */
  turn<T>(slice: number, allowance: number, step: () => T): T {
    const { pauseAt, breakAt } = this;
    this.setPause(this.work + slice);
    this.breakAt = Math.min(breakAt, this.work + allowance);
    try {
      return step();
    } finally {
      this.setPause(pauseAt);
      this.breakAt = breakAt;
    }
  }

  /** Runs something optional, and gives it up after about this much work. */
  attempt<T>(work: number, optional: () => T): T | undefined {
    const isOwnLimit = this.work + work < this.breakAt;
    try {
      return this.turn(this.restOfTurn, work, optional);
    } catch (error) {
      if (error instanceof Overrun && isOwnLimit) return undefined;
      throw error;
    }
  }

  /** Runs something that no allowance may break off. */
  aside<T>(work: () => T): T {
    const { breakAt } = this;
    const before = this.work;
    this.breakAt = Number.POSITIVE_INFINITY;
    try {
      return work();
    } finally {
      this.breakAt = breakAt + this.work - before;
    }
  }

  /** Asks for memory before it is allocated, and pays for filling it; throws LIMIT_REACHED if it does not fit. */
  request(bytes: number): void {
    if (bytes >= MEGABYTE && !this.allows(bytes)) throw this.exhausted('memoryMB');
    this.spendAhead(Math.floor(bytes / 16));
    this.noteArrays(bytes);
  }

  /** Counts memory that `tidy` may find to be free later. */
  noteArrays(bytes: number): void {
    if (bytes >= MEGABYTE / 8) this.untidyBytes += bytes;
  }

  /**
   * For work that drops large arrays between its phases, which the engine frees only late. Frees them now, once they
   * may be a quarter of the memory in use.
   */
  tidy(): void {
    if (this.untidyBytes < LEAST_UNTIDY_BYTES || this.untidyBytes < this.meter.bytes() / 4) return;
    this.untidyBytes = 0;
    this.meter.reclaim();
  }

  allows(bytes: number): boolean {
    const room = this.limits.memoryMB * MEGABYTE - bytes;
    if (room < 0) return false;
    if (this.meter.bytes() <= room) return true;
    this.meter.reclaim();
    return this.meter.bytes() <= room;
  }

  int32Array(length: number): Int32Array {
    this.request(4 * length);
    return new Int32Array(length);
  }

  /** Names the current stage. `progress` is called only when a report is due. */
  describe(progress: () => Progress): void {
    this.progress = progress;
  }

  /**
   * Records facts that hold whether or not the computation ends. LIMIT_REACHED carries them. Within a turn they are
   * passed over, since a method works on subgroups and quotients that nobody asked about.
   */
  prove(facts: Details): void {
    if (!this.isInTurn) this.proveOfInput(facts);
  }

  /** As `prove`, within a turn too. */
  proveOfInput(facts: Details): void {
    this.proven = { ...this.proven, ...facts };
  }

  status(): Status {
    return { progress: this.progress?.(), proven: this.proven };
  }

  exhausted(limit: keyof Limits): RelatorError {
    return limitReached(limit, this.limits, this.status());
  }

  private setPause(at: number): void {
    this.pauseAt = at;
    this.creditAtPause = this.settled + WORK_BETWEEN_CHECKS - at;
  }

  private check(): void {
    this.settled = this.work;
    this.credit = WORK_BETWEEN_CHECKS;
    this.setPause(this.pauseAt);
    const seconds = this.meter.seconds();
    if (seconds > this.limits.seconds) throw this.exhausted('seconds');
    if (this.settled > this.breakAt) throw new Overrun();
    if (seconds - this.reportedAt < SECONDS_BETWEEN_REPORTS) return;
    this.reportedAt = seconds;
    if (!this.allows(0)) throw this.exhausted('memoryMB');
    this.meter.report(this.status());
  }
}

/** The error for a computation that was stopped by `limit` at `status`. */
export function limitReached(limit: keyof Limits, limits: Limits, { progress, proven }: Status): RelatorError {
  const what = limit === 'seconds' ? `time limit of ${limits.seconds} s` : `memory limit of ${limits.memoryMB} MB`;
  const where = progress ? ` ${progress.message}.` : '';
  return new RelatorError('LIMIT_REACHED', `The ${what} was reached.${where}`, {
    ...proven,
    limit,
    limits,
    ...(progress && { progress }),
  });
}
