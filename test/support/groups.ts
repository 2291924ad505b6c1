/** Named presentations, random input, and naive arithmetic that shares no code with the algorithms. */
import fc from 'fast-check';
import { evaluate } from '../../src/algebra/words/word.ts';
import { wordIn } from './compute.ts';

export { fibonacci } from '../../bench/workloads/groups.ts';

export const A5 = '<a,b | a^2, b^3, (a*b)^5>';
export const HURWITZ = '<a,b | a^2, b^3, (a*b)^7>';
export const PSL27 = '<a,b | a^2, b^3, (a*b)^7, [a,b]^4>';
export const COXETER_8723 = '<a,b | a^8, b^7, (a*b)^2, (a^-1*b)^3>';
export const M12 = '<a,b,c | a^11, b^2, c^2, (a*b)^3, (a*c)^3, (b*c)^10, a^2*b*c*b*c*a*c^-1*b^-1*c^-1*b^-1>';
export const BRAID_3 = '<a,b | a*b*a = b*a*b>';
/** It is infinite and has no finite quotient but 1, so a search for a proof that it is not simple goes on. */
export const HIGMAN = '<a,b,c,d | a^b = a^2, b^c = b^2, c^d = c^2, d^a = d^2>';

export function words(names, maxLength = 6, maxExponent = 3) {
  const syllable = fc.tuple(fc.constantFrom(...names), fc.integer({ min: -maxExponent, max: maxExponent }));
  return fc
    .array(syllable, { minLength: 1, maxLength, size: 'max' })
    .map((list) => list.map(([x, e]) => `${x}^${e}`).join('*'));
}

/** Presentations on a and b, many of them of small groups that are not trivial. */
export const presentations = fc
  .array(fc.tuple(words(['a', 'b'], 4), fc.integer({ min: 1, max: 4 })), { minLength: 1, maxLength: 2 })
  .chain((list) =>
    fc
      .tuple(fc.integer({ min: 2, max: 8 }), fc.integer({ min: 2, max: 6 }))
      .map(([m, n]) => `<a,b | a^${m}, b^${n}, ${list.map(([w, e]) => `(${w})^${e}`)}>`),
  );

export const permutationsOn = (n) => fc.shuffledSubarray([...Array(n).keys()], { minLength: n });

export const compose = (p, q) => p.map((image) => q[image]);

export function invertImages(p) {
  const inverse = [...p];
  for (const [point, image] of p.entries()) inverse[image] = point;
  return inverse;
}

/** The value of a word's text, by repeated multiplication. */
export function valueIn(text, names, images, { one, times, inverse }) {
  const power = (x, e) =>
    Array(Math.abs(Number(e)))
      .fill(e < 0 ? inverse(x) : x)
      .reduce(times, one);
  return evaluate(wordIn(names, text), {
    syllable: (g, e) => power(images[g], e),
    power,
    product: (xs) => xs.reduce(times, one),
  });
}

export function permutationOf(text, names, images) {
  return valueIn(text, names, images, { one: [...(images[0] ?? []).keys()], times: compose, inverse: invertImages });
}

/** The free group, on arrays of the letters ±1, ±2, … */
export const FREE = {
  one: [],
  inverse: (w) => w.map((x) => -x).reverse(),
  times(u, v) {
    const w = [...u];
    for (const x of v) w.at(-1) === -x ? w.pop() : w.push(x);
    return w;
  },
};

export const lettersOf = (text, names, images = names.map((_, i) => [i + 1])) => valueIn(text, names, images, FREE);

export function closure(generators, times = compose, seeds = generators) {
  const found = new Map(seeds.map((x) => [String(x), x]));
  for (const x of found.values())
    for (const g of generators) if (!found.has(String(times(x, g)))) found.set(String(times(x, g)), times(x, g));
  return [...found.values()];
}

export function cyclesOf(p) {
  const seen = new Set();
  const cycles = p.map((_, start) => {
    const cycle = [];
    for (let i = start; !seen.has(i); i = p[i]) cycle.push(seen.add(i) && i + 1);
    return cycle.length > 1 ? `(${cycle})` : '';
  });
  return cycles.join('') || '()';
}

export const columnsOf = (table) => table[0].map((_, g) => table.map((row) => row[g] - 1));

/** Permutations written in cycles, as lists of images on one set of points. */
export function imagesOf(texts) {
  const lists = texts.map((text) =>
    [...text.matchAll(/\(([\d,]+)\)/g)].map(([, cycle]) => cycle.split(',').map((point) => point - 1)),
  );
  const degree = Math.max(0, ...lists.flat(2)) + 1;
  return lists.map((cycles) => {
    const images = [...Array(degree).keys()];
    for (const cycle of cycles) for (const [i, point] of cycle.entries()) images[point] = cycle[(i + 1) % cycle.length];
    return images;
  });
}

/** The Coxeter group whose diagram is a path with these labels. */
export function coxeterChain(labels) {
  const nodes = [...Array(labels.length + 1).keys()];
  const relators = nodes.flatMap((i) =>
    nodes.slice(i).map((j) => (i === j ? `s${i}^2` : `(s${i}*s${j})^${j === i + 1 ? labels[i] : 2}`)),
  );
  return `<${nodes.map((i) => `s${i}`)} | ${relators}>`;
}

export const positiveWords = (names, maxLength = 5) =>
  fc.array(fc.constantFrom(...names), { minLength: 1, maxLength }).map((list) => list.join('*'));

export const transformationsOn = (n) => fc.array(fc.nat(n - 1), { minLength: n, maxLength: n });
