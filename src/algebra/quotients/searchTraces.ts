import type { Budget } from '../budget.ts';
import type { FiniteField } from '../integers/finiteField.ts';
import { gcd } from '../integers/gcd.ts';
import type { Branches } from '../turns/branches.ts';
import type { Steps } from '../turns/steps.ts';
import { matrix, type ProjectiveLineGroup } from './projectiveLineGroup.ts';
import type { Source } from './source.ts';
import type { OnEpimorphism } from './target.ts';
import { type Routine, WordProgram } from './wordProgram.ts';

/** The order of A5, the largest of A4, S4 and A5. */
const MAX_EXCEPTIONAL_ORDER = 60;

/**
 * Finds one epimorphism from a group on two generators onto PSL(2,q), q > 5, for each kernel, without listing the
 * target (Macbeath, "Generators of the linear fractional groups").
 *
 * Matrices A and B with no common eigenvector are fixed up to conjugacy in GL(2,q) by the traces x, y and z of A, B
 * and AB, and every triple occurs. So the pairs in PSL(2,q), up to its automorphisms, are the triples up to changing
 * two signs and applying an automorphism of the field. By Dickson's list of subgroups a pair generates, unless it has
 * a common eigenvector, is dihedral, comes from a subfield, or generates A4, S4 or A5.
 */
export function* searchTraces(
  source: Source,
  group: ProjectiveLineGroup,
  onFound: OnEpimorphism,
  budget: Budget,
  branches?: Branches,
): Steps<void> {
  const { field, orders } = group;
  const { negatives } = field;
  const program = new WordProgram(2, group, budget);
  const checks = source.relators.map(({ root, exponent, letters }) => ({
    routine: program.compile(root),
    exponent: Number(gcd(exponent, group.order)),
    spelling: letters?.join(),
  }));
  /** The traces that the relators allow a word, given its spellings. It is not the identity in a generating pair. */
  const tracesOf = (...spellings: string[]) =>
    [...orders.keys()].filter((trace) =>
      checks.every(({ spelling = '', exponent }) => !spellings.includes(spelling) || exponent % orders[trace] === 0),
    );
  const [xs, ys] = [tracesOf('0'), tracesOf('2')].map((traces) => traces.filter((t) => t <= negatives[t]));
  const zs = tracesOf('0,2', '2,0', '1,3', '3,1');
  const areConjugate = source.families[0].family === source.families[1].family;
  const pairs = new TracePairs(field, budget);
  const values = new Int32Array(source.wanted.length);
  const image = (word: number, point: number) => group.image(values[word], point);
  let wanted: Routine[] | undefined;

  /** The next place in `zs` that gives an epimorphism, or -1. */
  const scan = (x: number, y: number, from: number): number => {
    const a = matrix(x, negatives[1], 1, 0);
    program.values[0] = a;
    for (let i = from; i < zs.length; i++) {
      const z = zs[i];
      if (!pairs.isNewAndIrreducible(x, y, z)) continue;
      const b = pairs.second(x, y, z);
      program.values[1] = b;
      let passed = 0;
      while (
        passed < checks.length &&
        checks[passed].exponent % group.orderOf(program.run(checks[passed].routine)) === 0
      )
        passed++;
      if (passed < checks.length) continue;
      if (Math.max(orders[x], orders[y], orders[z]) > 5 || !isExceptional(group, a, b, budget)) return i;
    }
    return -1;
  };

  for (const x of xs) {
    for (const y of areConjugate ? ys.filter((trace) => trace === x) : ys) {
      if (branches && !branches.takesNext()) continue;
      for (let i = scan(x, y, 0); i >= 0; i = scan(x, y, i + 1)) {
        wanted ??= source.wanted.map((word) => program.compile(word));
        for (let w = 0; w < values.length; w++) values[w] = program.run(wanted[w]);
        onFound(image);
        yield;
      }
      budget.spend(8 * zs.length);
      if (budget.isTurnOver) yield;
    }
  }
}

/** The pairs of matrices with given traces. */
class TracePairs {
  private readonly field: FiniteField;
  /** Each automorphism of the field, as a table. The identity is the first. */
  private readonly automorphisms: Uint8Array[];
  /** At s·q + c, 1 plus a solution of r² + s·r = c, or 0. */
  private readonly roots: Uint8Array;

  constructor(field: FiniteField, budget: Budget) {
    const { size: q, characteristic: p } = field;
    this.field = field;
    this.automorphisms = [new Uint8Array(q).map((_, x) => x)];
    for (let power = p; power < q; power *= p)
      this.automorphisms.push(this.automorphisms[0].map((x) => field.power(x, power)));
    this.roots = new Uint8Array(q * q);
    for (let s = 0; s < q; s++)
      for (let r = 0; r < q; r++) this.roots[s * q + field.multiply(r, field.add(r, s))] = r + 1;
    budget.spend(5 * q * q);
  }

  /**
   * Whether the pair has no common eigenvector, is not dihedral, and its triple is less than every other of its class.
   * A pair comes from a subfield exactly when an automorphism of the field fixes its triple up to the signs.
   */
  isNewAndIrreducible(x: number, y: number, z: number): boolean {
    const { field, automorphisms } = this;
    const { negatives } = field;
    if (x === 0 ? y === 0 || z === 0 : y === 0 && z === 0) return false;
    const key = keyOf(x, y, z);
    for (let i = 0; i < automorphisms.length; i++) {
      const r = automorphisms[i][x];
      const s = automorphisms[i][y];
      const t = automorphisms[i][z];
      const least = Math.min(
        keyOf(r, s, t),
        keyOf(negatives[r], s, negatives[t]),
        keyOf(r, negatives[s], negatives[t]),
        keyOf(negatives[r], negatives[s], t),
      );
      if (least < key || (least === key && i > 0)) return false;
    }
    // The trace of the commutator is x² + y² + z² - xyz - 2, and it is 2 just when there is a common eigenvector.
    const two = field.add(1, 1);
    const squares = field.add(field.multiply(x, x), field.multiply(y, y));
    return field.add(squares, field.multiply(z, field.subtract(z, field.multiply(x, y)))) !== field.add(two, two);
  }

  /** B, where A has the rows (x -1) and (1 0). Its first entry is tried until the determinant can be made 1. */
  second(x: number, y: number, z: number): number {
    const { field, roots } = this;
    for (let a = 0; a < field.size; a++) {
      const d = field.subtract(y, a);
      const s = field.subtract(field.multiply(x, a), z);
      const b = roots[s * field.size + field.subtract(field.multiply(a, d), 1)] - 1;
      if (b >= 0) return matrix(a, b, field.add(b, s), d);
    }
    throw new Error('No matrices have these traces.');
  }
}

function keyOf(x: number, y: number, z: number): number {
  return (x << 16) | (y << 8) | z;
}

/** Whether two elements generate a group no larger than A5. */
function isExceptional(group: ProjectiveLineGroup, a: number, b: number, budget: Budget): boolean {
  const elements = new Set([group.keyOf(group.identity)]);
  for (const m of elements) {
    elements.add(group.keyOf(group.multiply(m, a))).add(group.keyOf(group.multiply(m, b)));
    budget.spend(30);
    if (elements.size > MAX_EXCEPTIONAL_ORDER) return false;
  }
  return true;
}
