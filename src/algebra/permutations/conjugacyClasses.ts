import type { Budget } from '../budget.ts';
import { seededRandom } from '../integers/random.ts';
import type { Steps } from '../turns/steps.ts';
import { ElementMap } from './elementMap.ts';
import { ElementOrbits, type OrbitTree } from './elementOrbits.ts';
import { fewGenerators } from './fewGenerators.ts';
import type { NumberedGroup } from './numberedGroup.ts';

export interface ConjugacyClass {
  /** Its least element comes first. */
  readonly members: Int32Array;
  readonly elementOrder: number;
  /** Two classes that an automorphism exchanges have the same colour. Only the identity has colour 0. */
  colour: number;
}

export interface ConjugacyClasses {
  /** By their least elements, so the identity comes first. */
  readonly list: readonly ConjugacyClass[];
  /** For each element, the number of its class. */
  readonly classOf: Uint8Array | Int32Array;
  /** Generators of the inner automorphisms, and by them a way from each element to the least of its class. */
  readonly tree: OrbitTree;
}

/** The conjugacy classes of a group, as the orbits of its inner automorphisms on all its elements. */
export function* conjugacyClasses(group: NumberedGroup, budget: Budget): Steps<ConjugacyClasses> {
  const random = seededRandom(group.order);
  const orbits = new ElementOrbits(group, budget);
  const generators = yield* fewGenerators(
    group,
    () => random(group.order),
    () => 1,
    budget,
  );
  const maps = Array.from(generators, (by) => new ElementMap(group, (x) => group.conjugate(x, by)));
  const list: ConjugacyClass[] = [];
  for (let x = 0; x >= 0; x = orbits.marks.indexOf(0, x)) {
    const size = yield* orbits.add(x, maps);
    const members = orbits.members.subarray(orbits.size - size, orbits.size);
    list.push({ members, elementOrder: elementOrder(group, x, budget), colour: 0 });
    if (budget.isTurnOver) yield;
  }
  const classOf = list.length <= 256 ? new Uint8Array(group.order) : budget.int32Array(group.order);
  for (const [number, { members }] of list.entries()) {
    for (let i = 0; i < members.length; i++) classOf[members[i]] = number;
    budget.spend(members.length >> 1);
    if (budget.isTurnOver) yield;
  }
  const classes = { list, classOf, tree: { maps, marks: orbits.marks } };
  yield* colourClasses(group, classes, budget);
  return classes;
}

/** The numbers of the classes to which some automorphisms take one class, which comes first. */
export function fusedClasses(
  { list, classOf }: ConjugacyClasses,
  first: number,
  maps: readonly ElementMap[],
): Set<number> {
  const fused = new Set([first]);
  for (const number of fused) for (const map of maps) fused.add(classOf[map.apply(list[number].members[0])]);
  return fused;
}

/** The least common multiple of the lengths of the cycles through the base. */
function elementOrder(group: NumberedGroup, x: number, budget: Budget): number {
  let order = 1;
  for (const start of group.base) {
    let length = 1;
    for (let point = group.image(x, start); point !== start; point = group.image(x, point)) length++;
    for (const step = order; order % length !== 0; ) order += step;
    budget.spend(2 * length + 20);
  }
  return order;
}

/** Tells classes apart by their size and order, and then by the colours of their squares, cubes and roots. */
function* colourClasses(group: NumberedGroup, { list, classOf }: ConjugacyClasses, budget: Budget): Steps<void> {
  const powers = list.map(({ members: [x] }) => {
    const square = group.multiply(x, x);
    return [classOf[square], classOf[group.multiply(square, x)]];
  });
  let keys = list.map(({ members, elementOrder }) => `${members.length} ${elementOrder}`);
  for (let count = 0; ; ) {
    const colours = new Map<string, number>();
    for (const [i, key] of keys.entries()) {
      if (!colours.has(key)) colours.set(key, colours.size);
      list[i].colour = colours.get(key) ?? 0;
    }
    if (colours.size === count) return;
    count = colours.size;
    // A sum of hashes: a collision only leaves two classes with one colour.
    const roots = new Int32Array(list.length);
    for (const [i, [square, cube]] of powers.entries()) {
      const hash = Math.imul(list[i].colour + 1, 0x9e3779b1);
      roots[square] += hash ^ (hash >>> 15);
      roots[cube] += hash ^ (hash >>> 11);
    }
    keys = powers.map(
      ([square, cube], i) => `${list[i].colour} ${list[square].colour} ${list[cube].colour} ${roots[i]}`,
    );
    budget.spend(100 * list.length);
    if (budget.isTurnOver) yield;
  }
}
