import { freshNames } from '../presentations/presentation.ts';

/** For the generators of a usual presentation: a, b, c and d, or x1, x2, … where there are more. */
export function usualNames(count: number): string[] {
  return count <= 4 ? [...'abcd'].slice(0, count) : freshNames('x', count, []);
}
