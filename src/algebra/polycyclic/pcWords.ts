import type { Budget } from '../budget.ts';
import { MinHeap } from '../collections/minHeap.ts';
import { inverseModulo } from '../integers/gcd.ts';
import { addProduct, balancedMod, type Integer, multiply, negate } from '../integers/integer.ts';
import { exponentSums } from '../words/exponentSums.ts';
import { commutator, power, product, syllable, type Word } from '../words/word.ts';
import type { LayeredGroup } from './layerGroup.ts';
import { depthOf, type Exponents } from './primeCollector.ts';

interface Spelt {
  readonly element: Exponents;
  readonly word: Word;
  /** The syllables that it takes to write, with brackets. */
  readonly size: number;
}

/**
 * Writes the elements of a solvable group in the presented generators. It brings those into echelon form, and of all the
 * powers, commutators and remainders that this calls for it always takes the shortest next.
 */
export function pcWords({ pc, images }: LayeredGroup, budget: Budget): (x: Exponents) => Word {
  const rows: Spelt[] = [];
  const candidates: (() => Omit<Spelt, 'size'>)[] = [];
  const queue = new MinHeap();
  const offer = (size: number, make: (typeof candidates)[0]) => queue.push(size, candidates.push(make) - 1);
  /** The power of a row that begins as x does. */
  const matching = (x: Exponents, depth: number) =>
    balancedMod(multiply(x[depth], inverseModulo(rows[depth].element[depth], pc.primes[depth])), pc.primes[depth]);

  for (const [g, element] of images.entries()) offer(1, () => ({ element, word: syllable(g) }));
  for (let count = 0; count < pc.size; ) {
    const size = queue.leastKey;
    const { element, word } = candidates[queue.pop()]();
    const depth = depthOf(element);
    budget.spend(50);
    if (depth === pc.size) continue;
    if (rows[depth]) {
      const [row, exponent] = [rows[depth], negate(matching(element, depth))];
      offer(size + row.size, () => ({
        element: pc.multiply(element, pc.power(row.element, exponent)),
        word: product([word, power(row.word, exponent)]),
      }));
      continue;
    }
    offer(size, () => ({ element: pc.power(element, pc.primes[depth]), word: power(word, pc.primes[depth]) }));
    for (const [other, row] of rows.entries()) {
      if (!row || Math.min(depth, other) >= pc.abelianFrom) continue;
      offer(size + row.size + 0.5, () => ({
        element: pc.commutator(element, row.element),
        word: commutator(word, row.word),
      }));
    }
    rows[depth] = { element, word, size };
    count++;
  }
  const known = rows.map(() => new Map<Integer, Exponents>());
  const inversePower = (depth: number, exponent: Integer) => {
    const found = known[depth].get(exponent) ?? pc.power(rows[depth].element, negate(exponent));
    known[depth].set(exponent, found);
    return found;
  };
  return (x) => {
    const powers: { base: Word; exponent: Integer }[] = [];
    for (let rest = x, depth = depthOf(x); depth < pc.size; depth = depthOf(rest)) {
      const { word } = rows[depth];
      const times = matching(rest, depth);
      const { base, exponent } = word.kind === 'power' ? word : { base: word, exponent: 1 };
      const before = powers.at(-1)?.base === base ? powers.pop() : undefined;
      powers.push({ base, exponent: addProduct(before?.exponent ?? 0, exponent, times) });
      rest = pc.multiply(inversePower(depth, times), rest);
    }
    const word = product(powers.map(({ base, exponent }) => power(base, exponent)));
    return pc.abelianFrom === 0 ? inOrder(word) : word;
  };
}

/** The same element of an abelian group, with each generator once. */
function inOrder(word: Word): Word {
  const { indices, values } = exponentSums(word);
  return product(indices.map((g, k) => syllable(g, values[k])));
}
