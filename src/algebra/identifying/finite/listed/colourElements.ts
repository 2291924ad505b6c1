/**
 * Colours are 32-bit hashes that an isomorphism must preserve. A collision only makes two colours one.
 * The table of Small Groups holds such hashes, so any change here calls for a new table.
 */
import type { Budget } from '../../../budget.ts';
import type { Steps } from '../../../turns/steps.ts';
import type { ListedGroup } from './listedGroup.ts';

export interface Colouring {
  /** The colour of each element. */
  readonly colours: Int32Array;
  /** The conjugacy classes. */
  readonly classes: readonly (readonly number[])[];
  /** For each prime that divides the order, that power of each element. */
  readonly powerMaps: readonly Int32Array[];
  /** A hash of all the colours, which is an invariant of the group. */
  readonly fingerprint: number;
}

/** The most pairs of a class and an element that one round looks at: all of them, up to order 2,048. */
const MAX_PAIRS = 2 ** 22;

/**
 * Colours each element x by the size of its class, then by the colours of its powers and roots, and then by how often
 * each pattern of colours occurs among y, xy, [x,y] and x²y², until no colour splits.
 */
export function* colourElements(group: ListedGroup, budget: Budget): Steps<Colouring> {
  const classes = yield* listClasses(group, group.generators, group.inverses.keys(), budget);
  const powerMaps: Int32Array[] = [];
  for (const p of group.primes) {
    powerMaps.push(budget.int32Array(group.order).map((_, x) => group.power(x, p)));
    budget.spend(2 * group.cost * group.order * Math.ceil(Math.log2(p)));
    if (budget.isTurnOver) yield;
  }
  let colours = budget.int32Array(group.order);
  for (const members of classes.slice(1)) for (const x of members) colours[x] = members.length;
  const countColours = () => new Set(classes.map(([x]) => colours[x])).size;
  for (let before = 0, count = 1; count > before; [before, count] = [count, countColours()]) {
    colours = refineByPowers(colours, powerMaps, budget);
    if (budget.isTurnOver) yield;
  }
  if (classes.length * group.order <= MAX_PAIRS) {
    const squares = colours.map((_, x) => group.multiply(x, x));
    for (let before = 0, count = countColours(); count > before; [before, count] = [count, countColours()]) {
      const refined = colours.slice();
      for (const members of classes) {
        const colour = mix(colours[members[0]], sumOverPairs(group, members[0], colours, squares));
        for (const x of members) refined[x] = colour;
        budget.spend(6 * group.cost * group.order);
        if (budget.isTurnOver) yield;
      }
      colours = refineByPowers(refined, powerMaps, budget);
    }
  }
  return { colours, classes, powerMaps, fingerprint: sumOf(colours) };
}

export function mix(hash: number, value: number): number {
  const first = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) + value + 0x3c6ef372;
  const second = Math.imul(first ^ (first >>> 16), 0x7feb352d);
  return second ^ (second >>> 13);
}

/** A hash that does not depend on the order of the colours. */
export function sumOf(colours: Int32Array): number {
  let sum = 0;
  for (let x = 0; x < colours.length; x++) sum = (sum + colours[x]) | 0;
  return sum;
}

export function refineByPowers(colours: Int32Array, powerMaps: readonly Int32Array[], budget: Budget): Int32Array {
  const refined = colours.slice();
  for (const powers of powerMaps) {
    const roots = new Int32Array(colours.length);
    for (let x = 0; x < colours.length; x++) roots[powers[x]] += mix(colours[x], 1);
    for (let x = 0; x < colours.length; x++) refined[x] = mix(mix(refined[x], colours[powers[x]]), roots[x]);
    budget.spend(6 * colours.length);
  }
  return refined;
}

function sumOverPairs(group: ListedGroup, x: number, colours: Int32Array, squares: Int32Array): number {
  let sum = 0;
  for (let y = 0; y < group.order; y++) {
    const product = colours[group.multiply(y, x)];
    const commutator = colours[group.commutator(x, y)];
    const ofSquares = colours[group.multiply(squares[y], squares[x])];
    sum = (sum + mix(colours[y] + Math.imul(product, 0x9e3779b1), commutator + Math.imul(ofSquares, 0x2c1b3c6d))) | 0;
  }
  return sum;
}

/** The conjugacy classes of a subgroup, in the order in which they first occur among its elements. */
export function* listClasses(
  group: ListedGroup,
  generators: readonly number[],
  elements: Iterable<number>,
  budget: Budget,
): Steps<number[][]> {
  const isSeen = new Uint8Array(group.order);
  const classes: number[][] = [];
  for (const start of elements) {
    if (isSeen[start]) continue;
    const members = [start];
    isSeen[start] = 1;
    for (const x of members) {
      for (const by of generators) {
        const conjugate = group.conjugate(x, by);
        if (!isSeen[conjugate]) members.push(conjugate);
        isSeen[conjugate] = 1;
      }
    }
    classes.push(members);
    budget.spend(3 * group.cost * members.length * generators.length + 20);
    if (budget.isTurnOver) yield;
  }
  return classes;
}
