/** How the generators of a group from listSmallGroups.g multiply its elements, which are numbered by their exponents. */
export function regularAction([, , ordersOrAction, relations]) {
  if (!relations) return ordersOrAction.map((images) => Int32Array.from(images));
  const orders = ordersOrAction;
  // The group on the generators after the i-th, which has `size` elements, is extended by the i-th.
  let [steps, size] = [[], 1];
  for (let i = orders.length - 1; i >= 0; i--) {
    const [power, ...conjugates] = relations[i];
    /** Splits off the last letter of a normal word: its position among the steps, and the rest. */
    const lastLetter = (u) => {
      const j = steps.findLastIndex((step, k) => Math.floor(u / step[0]) % orders[i + 1 + k] !== 0);
      return [j, u - steps[j][0]];
    };
    const letters = Array.from({ length: size }, (_, u) => u && lastLetter(u));
    const multiply = (x, u) => (u === 0 ? x : steps[letters[u][0]][multiply(x, letters[u][1])]);
    const conjugated = new Int32Array(size);
    for (let u = 1; u < size; u++) conjugated[u] = multiply(conjugated[letters[u][1]], conjugates[letters[u][0]]);
    const extended = (imageOf) => new Int32Array(orders[i] * size).map((_, x) => imageOf(x - (x % size), x % size));
    steps = [
      extended((top, u) =>
        top + size < orders[i] * size ? top + size + conjugated[u] : multiply(power, conjugated[u]),
      ),
      ...steps.map((step) => extended((top, u) => top + step[u])),
    ];
    size *= orders[i];
  }
  return steps;
}
