import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rulesOf } from '../../../src/algebra/deciding/facts/rulesOf.ts';
import { freeProduct } from '../../../src/algebra/deciding/methods/freeProduct.ts';
import { knuthBendix } from '../../../src/algebra/deciding/methods/knuthBendix.ts';
import { nilpotentQuotients } from '../../../src/algebra/deciding/methods/nilpotentQuotients.ts';
import { oneGenerator } from '../../../src/algebra/deciding/methods/oneGenerator.ts';
import { powerConjugate } from '../../../src/algebra/deciding/methods/powerConjugate.ts';
import { compute } from '../../support/compute.ts';
import { columnsOf, permutationOf, positiveWords, words } from '../../support/groups.ts';
import { bigGcd } from '../../support/matrices.ts';
import { alone } from '../../support/methods.ts';

/** A twentieth of a second's work or so, whatever the exponents. */
const LITTLE = { checks: 200 };
const N = 10n ** 30n + 57n;

const orderOf = async (presentation) => (await compute('order', { presentation }, LITTLE)).order;
const areEqual = async (presentation, left, right) =>
  (await compute('wordProblem', { presentation, left, right }, LITTLE)).equal;
const powerMod = (r, n, m) => (n === 0n ? 1n % m : (powerMod((r * r) % m, n / 2n, m) * (n % 2n ? r : 1n)) % m);

/** The ways in which papers say that y conjugates x to w. */
const SPELLINGS = [
  (x, y, w) => `${x}^${y} = ${w}`,
  (x, y, w) => `${x}*${y} = ${y}*${w}`,
  (x, y, w) => `[${x},${y}] = ${x}^-1*${w}`,
  (x, y, w) => `${y}*${w}*${y}^-1 = ${x}`,
];

describe('power-conjugate presentations', () => {
  test.each([
    ['Heisenberg', `<a,b | a^${N}, b^${N}, [a,b,a], [a,b,b]>`, N ** 3n],
    ['Heisenberg, on three generators', `<z,x,y | x^${N}, y^${N}, z = x*y*x^-1*y^-1, x*z = z*x, y*z = z*y>`, N ** 3n],
    [
      'Heisenberg, spelt out',
      `<a,b | a^${N}, b^${N}, b*a*b^-1*a^-1*b^-1*a*b*a^-1, a*b*a^-1*b^-1*a^-1*b*a*b^-1>`,
      N ** 3n,
    ],
    [
      'Heisenberg, with a smaller centre',
      '<a,b | a^1000000, b^6000000, [a,b]^150000, [a,b,a], [a,b,b]>',
      3n * 10n ** 17n,
    ],
    ['dicyclic', `<a,b | a^${2n * N}, b^2 = a^${N}, b*a*b^-1 = a^-1>`, 4n * N],
    ['dicyclic, as a binary polyhedral group', `<a,b | a^${N} = b^2, b^2 = (a*b)^2>`, 4n * N],
    ['semidihedral', `<r,s | r^${2n ** 99n}, s^2, s*r*s = r^${2n ** 98n - 1n}>`, 2n ** 100n],
    ['with no power of a given', '<a,b | b^200, a^b = a^3>', 200n * (3n ** 200n - 1n)],
    ['of order p^4', `<a,b | a^${1009n ** 2n}, b^1009, [a,b]^1009, [a,b,a] = a^1009, [a,b,b]>`, 1009n ** 4n],
    [
      'unitriangular of size 4',
      `<a,b,c,d,e,f | a^${N}, b^${N}, c^${N}, [a,b] = d, [b,c] = e, [a,c], [d,c] = f, [a,e] = f, [a,d], [b,d], [b,e], [c,e], [d,e], [f,a], [f,b], [f,c], [f,d], [f,e]>`,
      N ** 6n,
    ],
    ['a wreath product', `<a,b,c,t | a^${N}, t^3, [a,b], [b,c], [a,c], a^t = b, b^t = c, c^t = a>`, 3n * N ** 3n],
  ])('%s', async (_, presentation, order) => {
    expect(String(await orderOf(presentation))).toBe(String(order));
  });

  test('in a metacyclic group a has the order bigGcd(m, k(r - 1), r^n - 1), as Hölder showed', async () => {
    const huge = fc.oneof(
      fc.bigInt(2n, 10n ** 18n),
      fc.tuple(fc.bigInt(1n, 60n), fc.bigInt(0n, 9n)).map(([i, j]) => 2n ** i * 3n ** j),
    );
    const factor = fc.oneof(fc.constantFrom(-1n, 2n, 5n, 7n, 13n), huge);
    const property = fc.asyncProperty(
      huge,
      huge,
      fc.oneof(fc.constant(0n), huge),
      factor,
      huge,
      fc.constantFrom(...SPELLINGS),
      async (m, n, k, r, j, says) => {
        const presentation = `<a,b | a^${m}, b^${n} = a^${k}, ${says('a', 'b', `a^${r}`)}>`;
        const order = bigGcd(bigGcd(m, k * (r - 1n)), powerMod(r, n, m) - 1n);
        expect(String(await orderOf(presentation))).toBe(String(n * order));
        expect(await areEqual(presentation, `a^(b^${j})`, `a^${powerMod(r, j, m)}`)).toBe(true);
        expect(await areEqual(presentation, `[a,b^${j}]`, '1')).toBe((powerMod(r, j, m) - 1n) % order === 0n);
      },
    );
    await fc.assert(property, { numRuns: 150 });
  });

  test('consistent or not, and with other relators or without, collection agrees with coset enumeration', async () => {
    const NAMES = ['a', 'b', 'c', 'd'];
    const relationsOf = (x, i) => {
      const later = NAMES.slice(i + 1);
      const tail = later.length > 0 ? fc.oneof(fc.constant('1'), words(later, 2, 2)) : fc.constant('1');
      const power = fc.tuple(fc.constantFrom(2, 2, 3, 4, 4, 6, 8, 9), tail).map(([n, u]) => `${x}^${n} = ${u}`);
      const conjugates = later.map((y, k) => {
        const last = NAMES.slice(Math.min(i + k + 2, 3));
        const image = fc.oneof(
          { weight: 4, arbitrary: fc.constant(y) },
          fc.constant(`${y}^-1`),
          words(last, 1, 2).map((w) => `${y}*${w}`),
          words(later, 2, 2),
        );
        return fc.tuple(fc.constantFrom(...SPELLINGS), image).map(([says, w]) => says(y, x, w));
      });
      return [power, ...conjugates];
    };
    const others = fc.array(
      fc.tuple(words(NAMES, 3), fc.constantFrom(2, 3, 4, 6)).map(([w, e]) => `(${w})^${e}`),
      { maxLength: 1 },
    );
    let large = 0;
    const property = fc.asyncProperty(
      fc.tuple(...NAMES.flatMap(relationsOf)),
      others,
      fc.shuffledSubarray(NAMES, { minLength: 4 }),
      words(NAMES),
      words(NAMES),
      async (relations, more, names, u, v) => {
        const presentation = `<${names} | ${[...relations, ...more]}>`;
        const group = alone(powerConjugate, presentation);
        const found = group.order();
        // A relation such as b^a = c^0 leaves a out, and says nothing of how it acts.
        fc.pre(found !== undefined);
        const { index, table } = await compute('cosets', { presentation, keepTable: true });
        expect(found.order).toBe(index);
        expect(group.areEqual(`[${u},${v}]`, '1')).toBe(permutationOf(`[${u},${v}]`, names, columnsOf(table))[0] === 0);
        if (index >= 32) large++;
      },
    );
    await fc.assert(property, { numRuns: 300, maxSkipsPerRun: 1 });
    expect(large).toBeGreaterThan(50);
  });

  test.each([
    ['<a,b | a^b = a^-1>', `a^(b^${N})`, 'a^-1', true],
    [`<a,t | a^${N}, t*a*t^-1 = a^2>`, `(a^${2n ** 70n})^(t^70)`, 'a', true],
    ['<a,b | a^24, a^b = a^2>', 'a^3', '1', true],
    ['<a,b | [a,b,a], [a,b,b]>', `[a^${N},b^${N}]`, `[a,b]^${N * N}`, true],
    ['<x,y,t | [x,y], x^t = y, y^t = x*y>', 'x^(t^100)', 'x^218922995834555169026*y^354224848179261915075', true],
  ])('in the infinite group %s, %s = %s is %s', async (presentation, left, right, equal) => {
    expect(await areEqual(presentation, left, right)).toBe(equal);
  });

  test('a group in which conjugation is not onto is not taken for polycyclic', () => {
    for (const presentation of ['<a,t | a^t = a^2>', '<a,t | (a^2)^t = a^3>', '<a,b | a^2, b^3, (a*b)^7>'])
      expect(alone(powerConjugate, presentation).order()).toBeUndefined();
  });

  test('a group whose nilpotent quotients stop is not taken for nilpotent', () => {
    expect(alone(nilpotentQuotients, '<a,b | a^2, b^2, (a*b)^12>').order()).toBeUndefined();
    expect(alone(nilpotentQuotients, '<a,b | a^2, b^2, (a*b)^8>').order().order).toBe(16);
  });
});

describe('free products', () => {
  test.each([
    [`<a,b | a^${N}, b^${N + 2n}>`, null],
    [`<a,b,c | a^2, b^3, (a*b)^5, c^${N}>`, null],
    [`<a,b,c | a^2, b^3, (a*b)^5, c^${N}, c^${N + 1n}>`, 60],
    [`Mon<a,b | a^${N} = a^7, b^2 = b>`, null],
    [`Sgp<a,b | a^2 = a, b^${N} = b^${N - 1n}>`, null],
  ])('%s has order %s', async (presentation, order) => {
    expect(await orderOf(presentation)).toBe(order);
  });

  test.each([
    ['<a,b | >', '[a^232792560,b]', '1', false],
    ['<a,b | >', `(a*b)^${N}*a`, `a*(b*a)^${N}`, true],
    ['<a,b | >', `[(a*b*a*b)^${N}, (a*b)^${N + 1n}]`, '1', true],
    ['<a,b | a^2, b^3>', `[a,b]^${N}*[b,a]^${N - 1n}`, 'a*b^2*a*b', true],
    ['<a,b | a^2, b^3>', `(b^((a*b)^${N}))^${3n * N}`, '1', true],
    ['<a,b | a^2, b^3>', `[a,b]^${720720n * N}`, '1', false],
    ['<a,b,c | a^2, b^3, (a*b)^5>', `((a*b)^4*c*a*b)^${N}`, `(c^${N})^(a*b)`, true],
    ['Mon<b,c,x | b*c = 1, x^2 = 1>', `(c*x*b)^${2n * N}`, 'c*b', true],
    ['Mon<b,c,x | b*c = 1, x^2 = 1>', `(c*x*b)^${2n * N}`, '1', false],
  ])('in %s, %s = %s is %s', async (presentation, left, right, equal) => {
    expect(await areEqual(presentation, left, right)).toBe(equal);
  });

  test.each([
    ['<a,b,c | a^2, b^3, c^2, (b*c)^2>', words(['a', 'b', 'c'], 4, 2), -4],
    ['<a,b,c | a^2, b^2>', words(['a', 'b'], 4, 1), -4],
    ['Mon<a,b,c | a^2 = 1, b*c = 1>', positiveWords(['a', 'b', 'c'], 4), 1],
    ['Sgp<a,b,c | a^3 = a, b*c = b>', positiveWords(['a', 'b', 'c'], 3), 1],
  ])('in %s the normal forms agree with a confluent system', (presentation, word, least) => {
    const [parts, rules] = [alone(freeProduct, presentation), alone(knuthBendix('SHORTLEX'), presentation)];
    const power = (base) => fc.tuple(base, fc.integer({ min: least, max: 6 })).map(([w, e]) => `(${w})^${e}`);
    const powers = (base) => fc.array(power(base), { minLength: 1, maxLength: 3 }).map((list) => list.join('*'));
    const seen = new Set();
    const property = fc.property(powers(powers(word)), powers(word), (u, v) => {
      const completion = rules.run(rulesOf(rules.study, 'SHORTLEX').confluent());
      const least = completion.format(completion.rewrite(rules.word(u)), ['a', 'b', 'c']);
      expect(parts.areEqual(u, least)).toBe(true);
      seen.add(rules.areEqual(u, v));
      expect(parts.areEqual(u, v)).toBe(rules.areEqual(u, v));
    });
    fc.assert(property, { numRuns: 300 });
    expect(seen).toContain(false);
  });
});

describe('one generator', () => {
  test('huge exponents', async () => {
    const presentation = `Sgp<a | a^${3n * N + 9n} = a^9, a^${2n * N + 5n} = a^5>`;
    expect(String(await orderOf(presentation))).toBe(String(N + 4n));
    expect(await areEqual(presentation, `a^${N * N + 5n}`, 'a^5')).toBe(true);
    expect(await areEqual(presentation, `a^${N + 4n}`, 'a^4')).toBe(false);
  });

  test('the index and period agree with a confluent system', () => {
    const exponent = fc.nat(30);
    const property = fc.property(
      fc.array(fc.tuple(exponent, exponent), { maxLength: 3 }),
      exponent,
      exponent,
      (relations, i, j) => {
        const presentation = `Mon<a | ${relations.map(([m, n]) => `a^${m} = a^${n}`)}>`;
        const [formula, rules] = [oneGenerator, knuthBendix('SHORTLEX')].map((method) => alone(method, presentation));
        expect(formula.order().order).toBe(rules.order().order);
        expect(formula.areEqual(`a^${i}`, `a^${j}`)).toBe(rules.areEqual(`a^${i}`, `a^${j}`));
      },
    );
    fc.assert(property);
  });
});
