/** Presentations of well-known finite groups. */
import { directProduct } from '../../src/algebra/constructions/products.ts';
import { studyOf } from '../../src/algebra/deciding/studyOf.ts';
import { compareFinite } from '../../src/algebra/identifying/finite/compareFinite.ts';
import { presentationText } from '../../src/algebra/notation/format.ts';
import { finish } from '../../src/algebra/turns/steps.ts';
import { budget, parsed } from './compute.ts';

export { carmichael } from '../../bench/workloads/groups.ts';

/** Of order 2n. */
export const dihedral = (n) => `<a,b | a^${n}, b^2, (a*b)^2>`;

/** PSL(2,p) */
export const sunday = (p) => `<s,t | s^${p}, t^2, (s*t)^3, (s^4*t*s^${(p + 1) / 2}*t)^2>`;

export const productOf = (...texts) => presentationText(directProduct(texts.map(parsed), budget()), budget());

/** Compares two groups of one order and one abelianisation, by the methods for finite groups alone. */
export function asFinite(...texts) {
  const spending = budget({ checks: 1e9 });
  const [one, other] = texts.map((text) => studyOf(parsed(text), spending));
  return finish(compareFinite(one, other, finish(one.order()).order));
}
