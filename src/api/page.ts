import { invalidInput } from '../algebra/errors.ts';
import type { Context } from './context.ts';
import { checkLimit } from './requestLimits.ts';

export interface PageArguments {
  readonly offset?: number | null;
  readonly limit?: number | null;
}

/** The first item of a page and the one after its last. */
export function pageBounds(page: PageArguments): [number, number] {
  const offset = page.offset ?? 0;
  const limit = page.limit ?? 1000;
  if (offset < 0) throw invalidInput('offset', `It cannot be negative, and is ${offset}.`);
  if (limit < 0) throw invalidInput('limit', `It cannot be negative, and is ${limit}.`);
  checkLimit('pageSize', limit);
  return [offset, offset + limit];
}

/** A job costs a response as much as so many items of a stored list. */
export const ITEMS_PER_JOB = 100;

/** Counts the items from `start` to `end` of a list against the response, before they are read. */
export function countItems({ read }: Context, length: number, [start, end] = [0, length]): void {
  read.items += Math.max(Math.min(end, length) - start, 0);
  checkLimit('responseItems', read.items);
}
