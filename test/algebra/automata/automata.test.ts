import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AutomatonBuilder } from '../../../src/algebra/automata/automaton.ts';
import { countByLength, countWords } from '../../../src/algebra/automata/countWords.ts';
import { determinize, VETO } from '../../../src/algebra/automata/determinize.ts';
import { growthSeries } from '../../../src/algebra/automata/growthSeries.ts';
import { minimize } from '../../../src/algebra/automata/minimize.ts';
import { vetoedWords } from '../../../src/algebra/automata/vetoedWords.ts';
import { finish } from '../../../src/algebra/turns/steps.ts';
import { budget } from '../../support/compute.ts';

/** From a list, for each state, of its edges [label, target]. */
function automatonOf(rows) {
  const automaton = new AutomatonBuilder(budget());
  for (const row of rows) {
    for (const [label, target] of row) automaton.addEdge(label, target);
    automaton.endSortedState();
  }
  return automaton;
}

const rowsOn = (maxSize, labelCount) =>
  fc.integer({ min: 1, max: maxSize }).chain((size) => {
    const row = fc.array(fc.tuple(fc.nat(labelCount - 1), fc.nat(size - 1)), { maxLength: 4 });
    return fc.array(row, { minLength: size, maxLength: size });
  });

function wordsFrom(automaton, state, length, prefix = '', found = new Set()) {
  found.add(prefix);
  for (let edge = automaton.starts[state]; length > 0 && edge < automaton.starts[state + 1]; edge++)
    wordsFrom(automaton, automaton.targets[edge], length - 1, prefix + automaton.labels[edge], found);
  return [...found].sort();
}

const leastFor = (rows) => finish(minimize(finish(determinize(automatonOf(rows), 2, budget())), budget()));

test('the minimal automaton has the same words, and no two states with the same future', () => {
  fc.assert(
    fc.property(rowsOn(5, 2), (rows) => {
      const least = leastFor(rows);
      expect(wordsFrom(least, 0, 5)).toEqual(wordsFrom(automatonOf(rows), 0, 5));
      fc.pre(least.size <= 7);
      const futures = Array.from({ length: least.size }, (_, state) => String(wordsFrom(least, state, least.size)));
      expect(new Set(futures).size).toBe(least.size);
    }),
    { numRuns: 60 },
  );
});

test('the search through pairs finds a vetoed word exactly when one is accepted, and a shortest one first', () => {
  fc.assert(
    fc.property(rowsOn(3, 2), rowsOn(3, 2), fc.nat(2), fc.nat(1), (rows, guesses, source, label) => {
      const acceptor = leastFor(rows);
      const edges = guesses.map((row, state) => (state === source ? [...row, [label, VETO]] : row));
      const step = (states, x) =>
        states
          .flatMap((state) => (edges[state] ?? []).filter(([y, to]) => y === Number(x) && to !== 0))
          .map(([, to]) => to);
      const isVetoed = (word) => [...word].reduce((states, x) => [...new Set(step(states, x))], [0]).includes(VETO);
      fc.pre(acceptor.size <= 3);
      const expected = wordsFrom(acceptor, 0, 7).filter(isVetoed);
      const found = finish(vetoedWords(acceptor, automatonOf(edges), 2, budget())).map((word) => word.join(''));
      expect(expected).toEqual(expect.arrayContaining(found));
      expect(found[0]?.length ?? Number.POSITIVE_INFINITY).toBe(Math.min(...expected.map(({ length }) => length)));
    }),
  );
});

test('the growth series expands to the counts by length, which add up to the number of words', () => {
  fc.assert(
    fc.property(rowsOn(7, 2), (rows) => {
      const least = leastFor(rows);
      const counts = countByLength(least, 2 * least.size + 5, budget()).map(BigInt);
      const { numerator, denominator } = growthSeries(least, budget());
      for (const n of counts.keys()) {
        const terms = denominator.slice(0, n + 1).map((coefficient, k) => BigInt(coefficient) * counts[n - k]);
        expect(terms.reduce((sum, term) => sum + term)).toBe(BigInt(numerator[n] ?? 0));
      }
      const total = countWords(least, budget());
      if (typeof total === 'object') expect(counts.at(-1)).toBeGreaterThan(0n);
      else expect(BigInt(total)).toBe(counts.reduce((sum, count) => sum + count));
    }),
  );
});

test('the growth series is in lowest terms', () => {
  // Two states that count alike: each has two edges, so there are 2ⁿ words of length n.
  const rows = [0, 1].map((state) => [
    [0, 1 - state],
    [1, 1],
  ]);
  expect(growthSeries(automatonOf(rows), budget())).toEqual({ numerator: [1], denominator: [1, -2] });
});

test('a growth series may have coefficients beyond 2⁵³', () => {
  // A cycle of 60 states with three edges from each to the next, but one from the last.
  const rows = Array.from({ length: 60 }, (_, i) => (i < 59 ? [0, 1, 2] : [0]).map((label) => [label, (i + 1) % 60]));
  const { numerator, denominator } = growthSeries(automatonOf(rows), budget());
  expect(numerator.map(BigInt)).toEqual(rows.map((_, i) => 3n ** BigInt(i)));
  expect(denominator).toEqual([1, ...Array(59).fill(0), -(3n ** 59n)]);
});
