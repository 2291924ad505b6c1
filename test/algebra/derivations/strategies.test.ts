import { expect, test } from 'vitest';
import { checkCertificate } from '../../../src/algebra/derivations/certificate.ts';
import { certify } from '../../../src/algebra/derivations/certify.ts';
import { spellOut } from '../../../src/algebra/derivations/spellOut.ts';
import { stepsOf } from '../../../src/algebra/derivations/stepsOf.ts';
import { STRATEGIES } from '../../../src/algebra/derivations/strategies.ts';
import { taskOf } from '../../../src/algebra/derivations/task.ts';
import { toCertificate } from '../../../src/algebra/derivations/toCertificate.ts';
import { finish, runFor } from '../../../src/algebra/turns/steps.ts';
import { budget, parsed, wordIn } from '../../support/compute.ts';

const A5 = ['<a,b | a^2, b^3, (ab)^5>', '[a,b]^5', '1'];
const FIBONACCI = ['<a,b,c,d,e | ab=c, bc=d, cd=e, de=a, ea=b>', 'a^11', '1'];
const HEISENBERG = ['<a,b,c | [a,b] = c, [a,c], [b,c]>', '[a^3,b^-4]', 'c^-12'];
const BAND = ['Sgp<a,b | a^2 = a, b^2 = b, (ab)^2 = ab, (ba)^2 = ba>', '(aba)^2*b', 'ab'];

/** Textbook equalities that each strategy must reach alone. */
const EXAMPLES = {
  collection: [
    HEISENBERG,
    ['<a,b | a^12, b^2, (ab)^2>', '(a^5*b)^2', '1'],
    ['<a,b | a^9, b^2, a^b = a^2>', 'a^3', '1'],
    ['<a,b | [a,b], a^4*b^6, a^6*b^4>', 'a^10', '1'],
  ],
  'pumping a power': [['Mon<a,b | a^13 = a^3, a^26 = a^20, b^3 = 1>', 'a^4*b^3*a*b^4', 'a^3*b']],
  'word reversing': [['<a,b,c | aba = bab, bcb = cbc, ac = ca>', '[(abc)^4, a*b^-1]', '1']],
  'braid moves': [['<a,b,c | a^2, b^2, c^2, (ab)^5, (bc)^3, [a,c]>', '(a*b^-1*c)^10', '1']],
  'search among words': [['<a,b | abab^-1, baba^-1>', 'a^2', 'b^2'], BAND],
  'rewriting to shorter words, by short proofs': [A5, BAND],
  'rewriting to shorter words': [FIBONACCI, BAND],
  'rewriting away the first generators': [HEISENBERG],
  'rewriting away the last generators': [['<a,b | a^b = a^2>', '[a^(b^4),a]', '1']],
  "Felsch's coset enumeration": [A5, FIBONACCI],
  'coset enumeration': [A5, BAND],
  'coset enumeration over a generator': [A5, FIBONACCI],
};

const pairIn = ({ generators }, ...texts) => texts.map((text) => wordIn(generators, text));

test.each(STRATEGIES)('$name alone finds derivations that replay', ({ name, run }) => {
  for (const [text, left, right] of EXAMPLES[name]) {
    const [presentation, spending] = [parsed(text), budget()];
    const task = taskOf(presentation, [pairIn(presentation, left, right)], spending);
    const [goal] = task.goals;
    const steps = run(task);
    while (!goal.best && spending.work < 3e7 && !spending.turn(10_000, Infinity, () => steps.next()).done);
    expect(goal.best, text).toBeDefined();
    const certificate = toCertificate([goal.best], spending);
    checkCertificate(presentation, certificate, spending);
    const { length, links } = spellOut(presentation, certificate, certificate.conclusions[0], spending);
    expect(length).toBeLessThanOrEqual(goal.bound);
    expect([...stepsOf(presentation, goal.sides, links, spending)]).toHaveLength(length);
  }
});

test('a certificate stays small where the derivation is astronomically long', () => {
  // 2 has order dividing p - 1 modulo the prime p = 1000003.
  const group = parsed('<a,b | a^1000003, a^b = a^2>');
  const { lemmas, conclusions } = finish(certify(group, [pairIn(group, 'a^(b^1000002)', 'a')], budget()));
  expect(lemmas.length).toBeLessThan(5000);
  expect(lemmas[conclusions[0]].length).toBeGreaterThan(1e12);
});

test('a spoilt certificate is refused', () => {
  for (const [text, left, right] of [A5, BAND]) {
    const presentation = parsed(text);
    const { lemmas, conclusions } = finish(certify(presentation, [pairIn(presentation, left, right)], budget()));
    const last = lemmas.at(-1);
    const spoilt = { lemmas: lemmas.with(-1, { ...last, uses: last.uses.slice(1) }), conclusions };
    expect(() => checkCertificate(presentation, spoilt, budget())).toThrow(/A lemma does not/);
  }
});

test('a certificate has a conclusion for each pair', () => {
  const group = parsed(A5[0]);
  const pairs = [pairIn(group, 'b^2', 'b^-1'), pairIn(group, 'a', 'a'), pairIn(group, '(ba)^5', '1')];
  const spending = budget();
  const { lemmas, conclusions } = runFor(certify(group, pairs, spending), 1e7, spending);
  expect(conclusions.map((index) => lemmas[index].length)).toEqual([1, 0, 1]);
});
