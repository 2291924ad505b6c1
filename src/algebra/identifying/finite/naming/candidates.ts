/**
 * The finite groups that have a usual presentation. No group is listed under two names. None is a direct product,
 * but for a GL(2,p) whose other factors are cyclic and a group that has no such name.
 */

import type { Budget } from '../../../budget.ts';
import { FAMILIES, presentFamily } from '../../../constructions/families.ts';
import { primeDivisors } from '../../../integers/factorize.ts';
import { gcd } from '../../../integers/gcd.ts';
import { divideExactly, type Integer, mod, multiply, productOf, subtract } from '../../../integers/integer.ts';
import { raiseModulo } from '../../../integers/powerBySquaring.ts';
import { parsePresentation } from '../../../notation/parsePresentation.ts';
import { groupOf } from '../../../presentations/presentation.ts';
import { ATLAS } from '../../../quotients/atlas.ts';
import { coprimePart } from '../ambient/elements.ts';
import type { Candidate, Sizes } from './candidate.ts';

/** Those of these sizes. */
export function* candidates(sizes: Sizes, budget: Budget): Generator<Candidate> {
  for (const family of [withCyclicHalf, symmetric, linear, fromAtlas, metacyclic])
    for (const { text, ...candidate } of family(sizes, budget))
      yield { ...candidate, ...sizes, presentation: typeof text === 'string' ? read(text, budget) : text };
}

type Member = Omit<Candidate, keyof Sizes | 'presentation'> & { readonly text: string | Candidate['presentation'] };

const read = (text: string, budget: Budget) => groupOf(parsePresentation(text, 'presentation', budget));

/** The dihedral group of order 2n. */
export function dihedral(n: Integer, budget: Budget): Pick<Candidate, 'name' | 'presentation'> {
  return { name: n === 3 ? 'S3' : `D${multiply(2, n)}`, presentation: read(`<a,b | a^${n}, b^2, (a*b)^2>`, budget) };
}

/** Dihedral, dicyclic and quasidihedral groups. */
function* withCyclicHalf({ order, derived }: Sizes, budget: Budget): Generator<Member> {
  const index = divideExactly(order, derived);
  if ((index !== 2 && index !== 4) || derived === 1) return;
  const n = divideExactly(order, 2);
  const effort = { tries: 150, rounds: 2 };
  if ((index === 2) === (mod(derived, 2) === 1)) {
    const { name, presentation } = dihedral(n, budget);
    yield { name, text: presentation, orders: [n, 2], ...effort };
  }
  if (index === 2) return;
  const name = order === 12 ? 'C3 : C4' : `Q${order}`;
  yield { name, text: `<a,b | a^${n}, a^${derived} = b^2, a^b*a>`, orders: [n, 4], ...effort };
  if (order >= 16 && coprimePart(order, 2) === 1)
    yield {
      name: `QD${order}`,
      text: `<a,b | a^${n}, b^2, a^b = a^${subtract(derived, 1)}>`,
      orders: [n, 2],
      ...effort,
    };
}

/** Symmetric and alternating groups, on transpositions and on 3-cycles. */
function* symmetric({ order, derived }: Sizes, budget: Budget): Generator<Member> {
  let [n, half]: [number, Integer] = [4, 12];
  while (multiply(2, half) < order) half = multiply(half, ++n);
  const text = (family: string) => groupOf(presentFamily(FAMILIES[family], [n], budget));
  if (order === multiply(2, half) && derived === half) {
    const orders = new Array<number>(n - 1).fill(2);
    yield { name: `S${n}`, text: text('symmetric'), orders, tries: 10 * n ** 2, rounds: 60, productOrders: [1, 2, 3] };
  }
  if (order === half && derived === (n === 4 ? 4 : half)) {
    const [orders, productOrders] = [new Array<number>(n - 2).fill(3), [1, 2, 3, 5]];
    yield {
      name: `A${n}`,
      isSimple: n > 4,
      text: text('alternating'),
      orders,
      tries: 4 * n ** 3,
      rounds: 10,
      productOrders,
    };
  }
}

/**
 * PSL, SL, PGL and GL of degree 2 over a prime field, from Sunday, "Presentations of the groups SL(2,m) and PSL(2,m)".
 * The generators are the matrices (1 1; 0 1) and (0 -1; 1 0), with (1 0; 0 r) between them for a primitive root r.
 */
function* linear({ order, derived }: Sizes, budget: Budget): Generator<Member> {
  const isPrime = (p: number) => p > 2 && p < 2 ** 26 && primeDivisors(p, budget)[0] === p;
  const perfect = order === 24 && derived === 8 ? order : derived;
  for (const isProjective of [true, false]) {
    const size = multiply(perfect, isProjective ? 2 : 1);
    const p = Math.round(Math.cbrt(Number(size)));
    if (!isPrime(p) || productOf([p - 1, p, p + 1]) !== size || (isProjective && p < 7)) continue;
    const relations = (w: string) => {
      const sign = isProjective ? '' : ` = ${w}^2`;
      return `a^${p}, ${w}^${isProjective ? 2 : 4}, (a*${w})^3${sign}, (a^${4 % p}*${w}*a^${(p + 1) / 2}*${w})^2${sign}`;
    };
    const [prefix, last] = isProjective ? ['P', 2] : ['', 4];
    if (order === perfect) {
      const text = `<a,b | ${relations('b')}>`;
      yield { name: `${prefix}SL(2,${p})`, isSimple: isProjective, text, orders: [p, last], tries: 20 * p, rounds: 3 };
    } else if (order === multiply(perfect, isProjective ? 2 : p - 1)) {
      const r = unitOfOrder(p - 1, p, p - 1, budget);
      const s = raiseModulo(r, p - 2, p);
      const action = isProjective ? `(b*c)^2, b^2 = a^${s}*c*a^${r}*c*a^${s}*c` : `a^(c*b) = (a^${s})^c`;
      const text = `<a,b,c | ${relations('c')}, b^${p - 1}, a^b = a^${r}, ${action}>`;
      yield {
        name: `${prefix}GL(2,${p})`,
        text,
        orders: [p, p - 1, last],
        tries: 10 * p ** 2,
        rounds: isProjective ? 3 : 30,
      };
    }
  }
}

function* fromAtlas({ order, derived }: Sizes): Generator<Member> {
  for (const [name, { order: size, orders, relators }] of Object.entries(ATLAS)) {
    if (size !== order || derived !== order) continue;
    const text = `<a,b | ${relators.join(', ')}>`;
    yield { name, isSimple: true, text, orders, tries: 1000, rounds: 100 };
  }
}

/**
 * Cn : Cm for n a power of an odd prime p and m a power of a prime q, where m and φ(n) have just q in common.
 * The automorphisms of Cn form a cyclic group, so Cm can act in one way only, and the name leaves no doubt.
 */
function* metacyclic({ order, derived }: Sizes, budget: Budget): Generator<Member> {
  const primes = budget.attempt(1_000_000, () => primeDivisors(order, budget)) ?? [];
  const p = primes.find((prime) => prime !== 2 && derived !== 1 && coprimePart(derived, prime) === 1);
  if (p === undefined || primes.length > 2) return;
  const q = primes.find((prime) => prime !== p) ?? p;
  const choices = q !== p ? [derived] : derived === p ? [multiply(p, p), divideExactly(order, p)] : [];
  for (const n of new Set(choices)) {
    const [m, units] = [divideExactly(order, n), subtract(n, divideExactly(n, p))];
    // The groups with m = 2 or 4 are dihedral or dicyclic.
    if (gcd(m, units) !== q || coprimePart(m, q) !== 1 || m === 2 || m === 4 || q > 10_000) continue;
    const text = `<a,b | a^${n}, b^${m}, a^b = a^${unitOfOrder(q, n, units, budget)}>`;
    yield { name: `C${n} : C${m}`, text, orders: [n, m], tries: 30 * Number(q), rounds: q === p ? 20 * Number(q) : 2 };
  }
}

/** A unit modulo n of the given order, where the units form a cyclic group with `count` elements. */
function unitOfOrder(order: Integer, n: Integer, count: Integer, budget: Budget): Integer {
  const cofactors = primeDivisors(order, budget).map((prime) => divideExactly(order, prime));
  for (let base = 2; ; base++) {
    const unit = raiseModulo(base, divideExactly(count, order), n);
    if (gcd(base, n) === 1 && cofactors.every((cofactor) => raiseModulo(unit, cofactor, n) !== 1)) return unit;
  }
}
