/** Well-orders on words that multiplication on either side preserves. A letter is its rank. */
export type Ordering = (u: readonly number[], v: readonly number[]) => number;

export const ORDERINGS = { SHORTLEX: shortlex, RECURSIVE: recursive } satisfies Record<string, Ordering>;

export type OrderingName = keyof typeof ORDERINGS;

function shortlex(u: readonly number[], v: readonly number[]): number {
  if (u.length !== v.length) return u.length - v.length;
  for (let i = 0; i < u.length; i++) if (u[i] !== v[i]) return u[i] - v[i];
  return 0;
}

/**
 * The wreath product ordering with each letter on a level of its own: more of the greatest letter is greater,
 * and then the stretches between those letters decide, from the left. So b·a > a·b·c where c < b < a.
 */
function recursive(u: readonly number[], v: readonly number[]): number {
  // Where both words run out together, the one that last had a letter to spare is the greater.
  let [i, j, spare] = [u.length, v.length, 0];
  while (i > 0 && j > 0) {
    const difference = u[i - 1] - v[j - 1];
    if (difference <= 0) i--;
    if (difference >= 0) j--;
    if (difference !== 0) spare = -difference;
  }
  return i - j || spare;
}
