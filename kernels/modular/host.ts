/** What the kernel asks of its caller. Each may throw, after which the instance is not used again. */
declare function spendWork(units: i32): void;
export declare function requestBytes(bytes: f64): void;
/** An exponent does not fit into a letter. */
export declare function overflow(): void;

const WORK_BETWEEN_REPORTS = 20_000;
let unreported = 0;

/** Accounts for work, in units of about one letter that is added. */
export function spend(units: i32): void {
  unreported += units;
  if (unreported >= WORK_BETWEEN_REPORTS) report();
}

/** For the innermost loops, which leave it to their callers to report. */
export function spendLater(units: i32): void {
  unreported += units;
}

export function report(): void {
  const due = unreported;
  unreported = 0;
  spendWork(due);
}
