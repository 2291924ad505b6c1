import { FAMILIES, presentFamily } from '../../src/algebra/constructions/families.ts';
import { presentationText } from '../../src/algebra/notation/format.ts';
import { unlimited } from '../peers/spellOut.ts';

export const HURWITZ = '<a,b | a^2, b^3, (a*b)^7>';
export const J1 = '<a,b | a^2, b^3, (a*b)^7, (a*b*(a*b*a*b^-1)^3)^5, (a*b*(a*b*a*b^-1)^6*a*b*a*b*(a*b^-1)^2)^2>';
export const PSL_3_4 = '<a,b | a^2, b^4, (a*b)^7, (a*b^2)^5, (a*b*a*b^2)^7, (a*b*a*b*a*b^2*a*b^-1)^5>';
export const ORDER_36 = '<x,y | y^-2*x^-4*y^-2*x^4, y^4*x^-1*y*x^5*y^-5*x^-4*y^4*x>';

/** The Coxeter group on s1, s2, …, given the orders of the products "i,j" that are not 2. */
export function coxeter(rank: number, orders: Readonly<Record<string, number>>): string {
  const nodes = Array.from({ length: rank }, (_, i) => i + 1);
  const products = nodes.flatMap((i) => nodes.slice(i).map((j) => `(s${i}*s${j})^${orders[`${i},${j}`] ?? 2}`));
  return `<${nodes.map((i) => `s${i}`)} | ${[...nodes.map((i) => `s${i}^2`), ...products].join(', ')}>`;
}

/** The Weyl group of E6, E7 or E8, in Bourbaki's numbering. */
export function weyl(rank: number): string {
  return coxeter(rank, { '1,3': 3, '2,4': 3, '3,4': 3, '4,5': 3, '5,6': 3, '6,7': 3, '7,8': 3 });
}

/** One of the families of `presentationOf`. */
export function family(name: string, ...parameters: number[]): string {
  const budget = unlimited();
  return presentationText(presentFamily(FAMILIES[name], parameters, budget), budget);
}

/** The Fibonacci group F(2,n). */
export function fibonacci(n: number): string {
  const x = (i: number) => `x${(i % n) + 1}`;
  const indices = Array.from({ length: n }, (_, i) => i);
  return `<${indices.map(x)} | ${indices.map((i) => `${x(i)}*${x(i + 1)} = ${x(i + 2)}`).join(', ')}>`;
}

/** Sunday's presentation of PSL(2,p). */
export const sunday = (p: number) => `<a,b | a^${p}, b^2, (a*b)^3, (a^4*b*a^${(p + 1) / 2}*b)^2>`;

/** Carmichael's presentation of the alternating group of degree n. */
export function carmichael(n: number): string {
  const names = Array.from({ length: n - 2 }, (_, i) => `x${i + 1}`);
  return `<${names} | ${names.flatMap((x, i) => [`${x}^3`, ...names.slice(i + 1).map((y) => `(${x}*${y})^2`)])}>`;
}

export const CONWAY_KNOT =
  '<a,b,c | a*a*b^-1*c*b*b*c*a^-1*c, a*a*c*a^-1*b*c^-1*b^-1*b^-1*a*c^-1*a^-1*a^-1*b*b*c*b^-1*c>';
export const FIGURE_EIGHT = '<a,b | a^3*b*a^-1*b^-2*a^-1*b>';
export const BORROMEAN = '<a,b,c | [a,[b^-1,c]], [b,[c^-1,a]]>';
