import type { Budget } from '../budget.ts';
import { seededRandom } from '../integers/random.ts';
import { compose, type Permutation } from './permutation.ts';

/** Draws elements of a group with at least one generator, by product replacement with an accumulator (C. Leedham-Green). */
export function randomElements(generators: readonly Permutation[], budget: Budget): () => Permutation {
  const degree = generators[0].length;
  const random = seededRandom(degree);
  const pool = Array.from({ length: Math.max(6, generators.length) }, (_, i) => generators[i % generators.length]);
  let element = pool[0];
  const draw = () => {
    budget.spendAhead(4 * degree + 80);
    const i = random(pool.length);
    pool[i] = compose(pool[i], pool[(i + 1 + random(pool.length - 1)) % pool.length]);
    element = compose(element, pool[i]);
    return element;
  };
  for (let i = 0; i < 2 * pool.length; i++) draw();
  return draw;
}
