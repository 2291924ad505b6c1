import { counted } from '../errors.ts';
import { primeDivisors } from '../integers/factorize.ts';
import { type Integer, multiply } from '../integers/integer.ts';
import { seededRandom } from '../integers/random.ts';
import { orbitsOf } from '../permutations/orbitsOf.ts';
import { isIdentity, type Permutation } from '../permutations/permutation.ts';
import { type Colouring, census, mix, refine } from './colouring.ts';
import { ElementList } from './elementList.ts';
import type { FiniteGroup } from './finiteGroup.ts';

/** How often the colours are refined at the start, and after each generator is given its image. */
const FIRST_ROUNDS = 4;
const ROUNDS = 2;
/** In a large group, this many of the rarest colours are tried in the place of each generator. */
const MAX_SWAPS = 400;

/** What follows from a choice of the first generators, or of their images. */
interface Node {
  readonly colours: Colouring;
  /** Multiplication on the left by each. */
  readonly steps: readonly Permutation[];
  /** Those, the commutators with each, and the power maps. */
  readonly maps: readonly Int32Array[];
}

/**
 * The automorphisms of a group whose elements can be listed, as a chain of stabilisers of a few generators g₁, …, gᵣ, from
 * the last up. Each element that could be the image of gᵢ is reached by the automorphisms so far, or a backtrack search
 * finds one that takes gᵢ there, or shows that there is none. As in the search for the automorphisms of a graph (B. McKay,
 * "Practical graph isomorphism"), each choice refines a colouring, which leaves few elements to try for the next.
 */
export function searchAutomorphisms<E>(group: FiniteGroup<E>): { count: Integer; automorphisms: E[][] } {
  const { budget } = group;
  budget.describe(() => ({ message: `Automorphisms: listing ${counted(group.order, 'element')}` }));
  const listed = new ElementList(group);
  const path = [rootOf(listed, group)];
  const base = chooseGenerators(listed, path[0].colours, group);
  const last = base.length - 1;
  const censuses: number[][] = [];

  /** Undefined where a census differs from that of the generators themselves. */
  const child = (
    { colours: given, steps, maps: old }: Node,
    members: readonly number[],
    step: Permutation,
  ): Node | undefined => {
    const level = steps.length;
    let colours: Colouring = given.slice();
    for (const [i, x] of members.entries()) colours[x] = mix(i) + level;
    const maps = [...old, step, listed.commutatorsWith(step[0])];
    censuses[level] ??= [];
    for (let round = 0; round < ROUNDS; round++) {
      colours = refine(colours, maps, budget);
      const found = census(colours);
      censuses[level][round] ??= found;
      if (censuses[level][round] !== found) return undefined;
    }
    return { colours, steps: [...steps, step], maps };
  };
  const steps = base.map((g) => listed.timesOnLeft(g));
  const spans = base.map((_, level) => orbitsOf(steps.slice(0, level + 1), listed.size, budget, [0])[0]);
  for (let level = 0; level < last; level++) path.push(child(path[level], spans[level], steps[level]) ?? path[level]);

  /** An automorphism that extends the choices of a node by this one. */
  const complete = (node: Node, image: number): Permutation | undefined => {
    const level = node.steps.length;
    const step = listed.timesOnLeft(image);
    const map = budget.int32Array(listed.size);
    const isKept = (x: number, y: number) => path[level].colours[x] === node.colours[y];
    budget.spend(spans[level].length * (level + 1));
    if (!embed(spans[level], steps, [...node.steps, step], isKept, map)) return undefined;
    if (level === last) return map;
    const next = child(
      node,
      spans[level].map((x) => map[x]),
      step,
    );
    for (const candidate of next ? withColour(next.colours, path[level + 1].colours[base[level + 1]]) : []) {
      const found = next && complete(next, candidate);
      if (found) return found;
    }
    return undefined;
  };

  const found: Permutation[] = [];
  let count: Integer = 1;
  budget.describe(() => ({ message: `Automorphisms: ${counted(found.length, 'generator')} so far` }));
  for (let level = last; level >= 0; level--) {
    if (level === 0) found.push(...listed.conjugations.filter((inner) => !isIdentity(inner)));
    const settled = [base[level]];
    const isSettled = new Uint8Array(listed.size);
    const settle = (starts: number[]) => {
      const orbits = orbitsOf(found, listed.size, budget, starts);
      for (const orbit of orbits) for (const x of orbit) isSettled[x] = 1;
      return orbits[0].length;
    };
    let length = settle(settled);
    for (const candidate of withColour(path[level].colours, path[level].colours[base[level]])) {
      if (isSettled[candidate]) continue;
      const automorphism = complete(path[level], candidate);
      if (automorphism) {
        found.push(automorphism);
        length = settle(settled);
      } else {
        settled.push(candidate);
        settle([candidate]);
      }
    }
    count = multiply(count, length);
  }
  const places = group.generators.map((g) => listed.placeOf(g));
  return { count, automorphisms: found.map((map) => places.map((x) => listed.elementAt(map[x]))) };
}

function rootOf<E>(listed: ElementList<E>, group: FiniteGroup<E>): Node {
  const { order, budget } = group;
  const classes = listed.classes();
  const powers = primeDivisors(order, budget).map((prime) => listed.powers(Number(prime), classes));
  let colours: Colouring = budget.int32Array(listed.size);
  for (const members of classes.slice(1)) for (const x of members) colours[x] = members.length;
  for (const { generators } of group.derivedSeries().slice(1)) {
    const steps = generators.map((g) => listed.timesOnLeft(listed.placeOf(g)));
    for (const x of orbitsOf(steps, listed.size, budget, [0])[0]) colours[x] = mix(colours[x] + 1);
  }
  const maps = [listed.inverses, ...powers];
  for (let round = 0; round < FIRST_ROUNDS; round++) colours = refine(colours, maps, budget);
  return { colours, steps: [], maps: maps.slice(0, 2) };
}

/** Few generators, the rarest colours first. Chance decides only how few and how rare they are. */
function chooseGenerators<E>(listed: ElementList<E>, colours: Colouring, group: FiniteGroup<E>): number[] {
  const cells = new Map<number, number[]>();
  for (const [x, colour] of colours.entries()) if (!cells.get(colour)?.push(x)) cells.set(colour, [x]);
  const bySize = [...cells.values()].sort((p, q) => p.length - q.length);
  const costOf = (x: number) => Math.log(4 * (cells.get(colours[x])?.length ?? 1));
  const total = (xs: readonly number[]) => xs.reduce((sum, x) => sum + costOf(x), 0);
  const span = (xs: readonly number[]) => group.subgroup(xs.map((x) => listed.elementAt(x)));
  const random = seededRandom(listed.size);
  const draw = () => {
    const cell = bySize[random(1 + random(bySize.length))];
    return cell[random(cell.length)];
  };
  const bits = Math.ceil(Math.log2(listed.size));
  let best: number[] | undefined;
  for (let tries = 0; !best || tries < bits - 8; tries++) {
    let chosen: number[] = [];
    let spanned = span(chosen);
    // The group's own generators come last, so that the set is sure to be completed.
    for (const x of [...Array.from({ length: 2 * bits }, draw), ...listed.generators]) {
      if (spanned.order === group.order || spanned.contains(listed.elementAt(x))) continue;
      chosen.push(x);
      spanned = span(chosen);
    }
    for (const x of chosen.slice(0, -1).sort((u, v) => costOf(v) - costOf(u))) {
      const others = chosen.filter((other) => other !== x);
      if (span(others).order === group.order) chosen = others;
    }
    if (!best || total(chosen) < total(best)) best = chosen;
  }
  for (let i = 0; i < best.length && bits > 12; i++) {
    const chosen: number[] = best;
    const rarer = bySize.slice(0, MAX_SWAPS).map((cell) => cell[random(cell.length)]);
    const swap = rarer.find((x) => costOf(x) < costOf(chosen[i]) && span(chosen.with(i, x)).order === group.order);
    best = chosen.with(i, swap ?? chosen[i]);
  }
  const sorted = best.sort((u, v) => costOf(u) - costOf(v));
  return sorted.filter((x, i) => !span(sorted.slice(0, i)).contains(listed.elementAt(x)));
}

/**
 * Whether taking each generator to its image is an embedding of their subgroup that keeps the colours. If so, `map` holds
 * it. The members come breadth first, and each generator is given by its multiplication.
 */
function embed(
  members: readonly number[],
  steps: readonly Permutation[],
  images: readonly Permutation[],
  isKept: (x: number, image: number) => boolean,
  map: Int32Array,
): boolean {
  for (const x of members) {
    for (let g = 0; g < images.length; g++) {
      const [next, image] = [steps[g][x], images[g][map[x]]];
      // Only the identity may go to 0, which otherwise stands for "not reached yet".
      if (next === 0 || map[next] !== 0 ? map[next] !== image : image === 0 || !isKept(next, image)) return false;
      map[next] = image;
    }
  }
  return true;
}

function withColour(colours: Colouring, colour: number): number[] {
  const found: number[] = [];
  for (let x = colours.indexOf(colour); x >= 0; x = colours.indexOf(colour, x + 1)) found.push(x);
  return found;
}
