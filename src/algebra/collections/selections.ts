/** The ways to choose some of a few items. */

/** Of 0 to count − 1, those with the least greatest member first. */
export function* subsets(count: number, size: number): Generator<number[]> {
  if (size === 0) yield [];
  else
    for (let last = size - 1; last < count; last++) for (const rest of subsets(last, size - 1)) yield [...rest, last];
}

/** The increasing lists of this length from some items, with repeats. */
export function* multisets<T>(items: readonly T[], length: number): Generator<T[]> {
  if (length === 0) yield [];
  else
    for (const [i, item] of items.entries())
      for (const rest of multisets(items.slice(i), length - 1)) yield [item, ...rest];
}
