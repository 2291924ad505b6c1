/**
 * Where the least rotation of a sequence begins. Of two candidates, each mismatch rules out one and the stretch that it
 * had matched (Shiloach).
 */
export function leastRotation<T extends number | string>(items: readonly T[]): number {
  const { length } = items;
  let [i, j, k] = [0, 1, 0];
  while (j < length && k < length) {
    const x = items[(i + k) % length];
    const y = items[(j + k) % length];
    if (x > y) [i, j] = [Math.max(i + k + 1, j), Math.max(i + k + 1, j) + 1];
    else if (x < y) j += k + 1;
    k = x === y ? k + 1 : 0;
  }
  return i < length ? i : 0;
}

/** A text that is the same for two sequences exactly when one is a rotation of the other. No item may hold a comma. */
export function cyclicKey<T extends number | string>(items: readonly T[]): string {
  const start = leastRotation(items);
  return items.slice(start).concat(items.slice(0, start)).join();
}
