/** One of `count` parts of a computation, which cannot talk to each other. They are numbered from 0. */
export interface Portion {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Portion = { index: 0, count: 1 };
