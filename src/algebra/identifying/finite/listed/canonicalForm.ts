import type { Budget } from '../../../budget.ts';
import type { Steps } from '../../../turns/steps.ts';
import { type Colouring, mix, refineByPowers, sumOf } from './colourElements.ts';
import type { ListedGroup } from './listedGroup.ts';
import { ListedSubgroup } from './listedSubgroup.ts';

/** The Cayley graph of the subgroup that some elements generate, numbered breadth first. */
export interface CayleyForm {
  readonly generators: readonly number[];
  readonly elements: readonly number[];
  /** For each element in turn, the number of its product with each generator. */
  readonly edges: readonly number[];
  readonly hash: number;
}

/**
 * The Cayley graph on generators that are chosen by the structure of the group alone, so that two groups are isomorphic
 * exactly when their forms have the same edges. The table of Small Groups holds hashes of these forms.
 *
 * This is individualisation and refinement, as for graphs (McKay, "Practical graph isomorphism"). The next generator is
 * any element of the rarest colour, and fixing it refines the colours. Of all the ways to go on, that with the least
 * colours and then the least graph is taken. Two equal graphs give an automorphism, and of the choices that
 * automorphisms exchange only one is followed.
 */
export function* canonicalForm(group: ListedGroup, colouring: Colouring, budget: Budget): Steps<CayleyForm> {
  const series = characteristicSeries(group, budget);
  const automorphisms: Int32Array[] = group.generators.map((by) =>
    budget.int32Array(group.order).map((_, x) => group.conjugate(x, by)),
  );
  const leaves = new Map<number, readonly number[]>();

  /** The least form that begins with `chosen`; or the depth at which this branch has turned out to repeat another. */
  function* search(chosen: CayleyForm, colours: Int32Array): Steps<CayleyForm | number> {
    const { generators } = chosen;
    const cell = rarestColour(colours, series, generators, budget);
    const orbits = new Orbits(generators, automorphisms, budget);
    let best: { invariant: number; form: CayleyForm } | undefined;
    for (const x of cell) {
      if (!orbits.visit(x)) continue;
      if (budget.isTurnOver) yield;
      const next = cayleyForm(group, [...generators, x], budget);
      const isLeaf = next.elements.length === group.order;
      const refined = isLeaf ? colours : individualize(group, next, colours, colouring, budget);
      const invariant = isLeaf ? next.hash : mix(next.hash, sumOf(refined));
      if (!isLeaf && best && invariant > best.invariant) continue;
      const form = isLeaf ? meetLeaf(next) : yield* search(next, refined);
      if (typeof form === 'number') {
        if (form < generators.length) return form;
      } else if (!best || (invariant - best.invariant || compareForms(form, best.form)) < 0) best = { invariant, form };
    }
    return best?.form ?? chosen;
  }

  function meetLeaf(leaf: CayleyForm): CayleyForm | number {
    const earlier = leaves.get(leaf.hash);
    const twin = earlier && cayleyForm(group, earlier, budget);
    if (!twin || compareForms(twin, leaf) !== 0) {
      leaves.set(leaf.hash, leaf.generators);
      return leaf;
    }
    automorphisms.push(mapBetween(twin, leaf, budget));
    return leaf.generators.findIndex((x, i) => x !== twin.generators[i]);
  }

  const form = yield* search(cayleyForm(group, [], budget), colouring.colours);
  if (typeof form === 'number') throw new Error('The root of the search repeats nothing.');
  return form;
}

/** Zero exactly when the graphs are the same. */
export function compareForms({ edges }: CayleyForm, { edges: others }: CayleyForm): number {
  if (edges.length !== others.length) return edges.length - others.length;
  const at = edges.findIndex((end, i) => end !== others[i]);
  return at < 0 ? 0 : edges[at] - others[at];
}

/** The isomorphism between two groups with the same graph. */
export function mapBetween(from: CayleyForm, to: CayleyForm, budget: Budget): Int32Array {
  const images = budget.int32Array(from.elements.length);
  for (let i = 0; i < images.length; i++) images[from.elements[i]] = to.elements[i];
  return images;
}

function cayleyForm(group: ListedGroup, generators: readonly number[], budget: Budget): CayleyForm {
  const numbers = budget.int32Array(group.order).fill(-1, 1);
  const elements = [0];
  const edges: number[] = [];
  let hash = 0;
  for (let i = 0; i < elements.length; i++) {
    for (let g = 0; g < generators.length; g++) {
      const next = group.multiply(elements[i], generators[g]);
      if (numbers[next] < 0) numbers[next] = elements.push(next) - 1;
      edges.push(numbers[next]);
      hash = mix(hash, numbers[next]);
    }
  }
  budget.spend((group.cost + 4) * edges.length);
  return { generators, elements, edges, hash };
}

/** Gives each element of the subgroup a colour of its own, and passes that on through products and commutators. */
function individualize(
  group: ListedGroup,
  { generators, elements }: CayleyForm,
  given: Int32Array,
  { powerMaps }: Colouring,
  budget: Budget,
): Int32Array {
  let colours: Int32Array = given.slice();
  for (let i = 0; i < elements.length; i++) colours[elements[i]] = mix(given[elements[i]], i);
  for (let round = 0; round < 2; round++) {
    const before = refineByPowers(colours, powerMaps, budget);
    colours = before.slice();
    for (const g of generators)
      for (let x = 0; x < colours.length; x++)
        colours[x] = mix(mix(colours[x], before[group.multiply(x, g)]), before[group.commutator(x, g)]);
    budget.spend(6 * group.cost * generators.length * group.order);
  }
  return colours;
}

/**
 * Proper subgroups down to the trivial one, each with an abelian quotient of squarefree exponent for as long as there
 * is one. In a nilpotent group the first is the Frattini subgroup.
 */
function characteristicSeries(group: ListedGroup, budget: Budget): ListedSubgroup[] {
  const radical = group.primes.reduce((product, p) => product * p, 1);
  const trivial = ListedSubgroup.trivial(group, budget);
  const series: ListedSubgroup[] = [];
  for (let term = trivial.with(group.generators); ; ) {
    const { generators } = term;
    const members = generators.flatMap((x) => [
      group.power(x, radical),
      ...generators.map((y) => group.commutator(x, y)),
    ]);
    const next = trivial.with(members, generators);
    if (next.order === term.order) return [...series, trivial];
    series.push(next);
    term = next;
  }
}

/** The candidates for the next generator. They come from as high in the series as can be, so that few are needed. */
function rarestColour(
  colours: Int32Array,
  series: readonly ListedSubgroup[],
  generators: readonly number[],
  budget: Budget,
): number[] {
  for (const term of series) {
    const spanned = term.with(generators);
    if (spanned.order === colours.length) continue;
    const counts = new Map<number, number>();
    for (let x = 0; x < colours.length; x++)
      if (!spanned.contains(x)) counts.set(colours[x], (counts.get(colours[x]) ?? 0) + 1);
    let [rarest, least] = [0, colours.length];
    for (const [colour, count] of counts) if ((count - least || colour - rarest) < 0) [rarest, least] = [colour, count];
    const cell: number[] = [];
    for (let x = 0; x < colours.length; x++) if (colours[x] === rarest && !spanned.contains(x)) cell.push(x);
    budget.spend(15 * colours.length);
    return cell;
  }
  return [];
}

/** The elements of a cell that have been visited, with their images under the automorphisms that fix `fixed`. */
class Orbits {
  private readonly reached = new Set<number>();
  private readonly fixed: readonly number[];
  private readonly automorphisms: readonly Int32Array[];
  private readonly budget: Budget;
  private readonly maps: Int32Array[] = [];
  private seen = 0;

  /** `automorphisms` may grow between the visits. */
  constructor(fixed: readonly number[], automorphisms: readonly Int32Array[], budget: Budget) {
    this.fixed = fixed;
    this.automorphisms = automorphisms;
    this.budget = budget;
  }

  /** Whether the element is in a new orbit. */
  visit(x: number): boolean {
    const { reached, maps, fixed } = this;
    const fresh = this.automorphisms.slice(this.seen).filter((map) => fixed.every((y) => map[y] === y));
    this.budget.spend(10 + this.automorphisms.length - this.seen);
    this.seen = this.automorphisms.length;
    maps.push(...fresh);
    if (fresh.length > 0) this.close([...reached]);
    if (reached.has(x)) return false;
    reached.add(x);
    this.close([x]);
    return true;
  }

  private close(pending: number[]): void {
    const { reached, maps } = this;
    for (const x of pending) for (const map of maps) if (reached.size < reached.add(map[x]).size) pending.push(map[x]);
    this.budget.spend(5 * pending.length * maps.length);
  }
}
