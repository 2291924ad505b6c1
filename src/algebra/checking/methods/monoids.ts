/** Two methods for monoids and semigroups alone. */
import { counted } from '../../errors.ts';
import { gap } from '../gap.ts';
import { type Checker, NoCheck } from '../script.ts';

/** GAP keeps them in a sorted list. */
const MAX_LISTED = 300_000;

export const oneGenerator: Checker = {
  methods: ['one generator'],

  order(script, group, order) {
    script.must(gap`${order} = MonogenicSize(${group})`, 'the index and the period give that many powers');
  },

  equal(script, group, pair) {
    script.must(gap`not Differ(LeastExponents(${group}, ${pair}))`, 'the words are the same power');
  },

  unequal(script, group, pair) {
    script.must(gap`Differ(LeastExponents(${group}, ${pair}))`, 'the words are different powers');
  },

  routines: `
# Relations a^i = a^j with i > j together say the same as one, with the least j and the greatest common divisor of the
# i - j.
IndexAndPeriod := function(G)
  local pairs;
  Must(G.rank = 1 and G.kind <> "group", "it is a monoid or semigroup on one generator");
  pairs := Filtered(InPairs(Concatenation(ExponentSums(G, G.words))), Differ);
  if pairs = [] then return [infinity, 0]; fi;
  return [Minimum(Concatenation(pairs)), Gcd(List(pairs, p -> AbsInt(p[1] - p[2])))];
end;

MonogenicSize := function(G)
  if IndexAndPeriod(G)[2] = 0 then return infinity; fi;
  return Sum(IndexAndPeriod(G)) - Added(G);
end;

LeastExponents := function(G, words)
  local cycle;
  cycle := IndexAndPeriod(G);
  return List(Concatenation(ExponentSums(G, words)), function(k)
    if k < cycle[1] then return k; fi;
    return cycle[1] + (k - cycle[1]) mod cycle[2];
  end);
end;
`,
};

export const listingEqualWords: Checker = {
  methods: ['listing equal words'],

  unequal(script, group, pair, { evidence }) {
    if (Number(evidence.listed) > MAX_LISTED)
      throw new NoCheck(`GAP would take too long to list more than ${counted(MAX_LISTED, 'word')}.`);
    script.needLetters(group, pair.value);
    const [from, other] = evidence.from === 'left' ? [1, 2] : [2, 1];
    const words = script.define('words', gap`Spelt(${group}, ${pair})`);
    script.must(
      gap`not ${words}[${other}] in EqualWords(${group}, ${words}[${from}], ${Number(evidence.listed)})`,
      'the relations do not lead from the one word to the other',
    );
  },

  routines: `
EqualWords := function(G, start, most)
  local rules, found, queue, w, rule, at, next;
  Must(G.kind <> "group", "it is a monoid or semigroup");
  rules := InPairs(Spelt(G, G.words));
  rules := Concatenation(rules, List(rules, Reversed));
  found := Set([start]);
  queue := [start];
  for w in queue do
    Must(Length(found) <= most, "there are no more words than the evidence says");
    for rule in rules do
      for at in [0 .. Length(w) - Length(rule[1])] do
        if w{[at + 1 .. at + Length(rule[1])]} <> rule[1] then continue; fi;
        next := Concatenation(w{[1 .. at]}, rule[2], w{[at + Length(rule[1]) + 1 .. Length(w)]});
        if not next in found then AddSet(found, next); Add(queue, next); fi;
      od;
    od;
  od;
  return found;
end;
`,
};
