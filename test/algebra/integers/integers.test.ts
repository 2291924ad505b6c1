import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extendedGcd, gcd, normalizingUnit } from '../../../src/algebra/integers/gcd.ts';
import {
  add,
  addProduct,
  balancedMod,
  floorQuotient,
  fromBigInt,
  mod,
  multiply,
  nextBinomial,
} from '../../../src/algebra/integers/integer.ts';
import { budget } from '../../support/compute.ts';

const nearEdge = fc.tuple(
  fc.constantFrom(0n, 2n ** 26n, 2n ** 31n, 2n ** 53n, -(2n ** 53n), 2n ** 90n),
  fc.bigInt(-9n, 9n),
);
const integers = fc.oneof(
  nearEdge.map(([edge, offset]) => edge + offset),
  fc.bigInt(-(2n ** 55n), 2n ** 55n),
);

test('arithmetic agrees with bigint on both sides of 2^53', () => {
  const property = fc.property(integers, integers, integers, (a, b, c) => {
    const [x, y, z] = [a, b, c].map(fromBigInt);
    expect(add(x, y)).toBe(fromBigInt(a + b));
    expect(multiply(x, y)).toBe(fromBigInt(a * b));
    expect(addProduct(z, x, y)).toBe(fromBigInt(c + a * b));
    if (b <= 0n) return;
    const rest = ((a % b) + b) % b;
    expect(mod(x, y)).toBe(fromBigInt(rest));
    expect(balancedMod(x, y)).toBe(fromBigInt(2n * rest > b ? rest - b : rest));
    expect(floorQuotient(x, y)).toBe(fromBigInt((a - rest) / b));
  });
  fc.assert(property, { numRuns: 3000 });
});

test("Bézout's identity holds, and every residue is a unit times a divisor of the modulus", () => {
  const property = fc.property(integers, integers, (a, b) => {
    const [x, y] = [a, b].map(fromBigInt);
    const { divisor, s, t } = extendedGcd(x, y);
    expect(BigInt(s) * a + BigInt(t) * b).toBe(BigInt(divisor));
    if (b <= 1n || a % b === 0n) return;
    expect([a % BigInt(divisor), b % BigInt(divisor)]).toEqual([0n, 0n]);
    const unit = normalizingUnit(x, y);
    expect([gcd(unit, y), mod(multiply(unit, x), y)]).toEqual([1, divisor]);
  });
  fc.assert(property, { numRuns: 1000 });
});

test('C(-n, k) = (-1)^k C(n + k - 1, k)', () => {
  expect([0, 1, 2].reduce((binomial, k) => nextBinomial(binomial, -4, k), 1)).toBe(-20);
});

test("Euclid's algorithm stops at the limit, on the Fibonacci numbers that take it longest", () => {
  let [x, y] = [1n, 1n];
  for (let n = 2; n < 20_000; n++) [x, y] = [x + y, x];
  expect(gcd(x, y, budget())).toBe(1);
  expect(() => gcd(x, y, budget({ checks: 5 }))).toThrow(expect.objectContaining({ code: 'LIMIT_REACHED' }));
});
