/** The methods that go down to a subgroup of finite index. */
import type { Proof } from '../../deciding/answers.ts';
import { MAX_KEPT_GENERATORS } from '../../deciding/orderThrough.ts';
import type { Details } from '../../errors.ts';
import { fromBigInt } from '../../integers/integer.ts';
import { groupOf } from '../../presentations/presentation.ts';
import { IDENTITY, power, substitute } from '../../words/word.ts';
import { checkOrder } from '../checkClaims.ts';
import { gap } from '../gap.ts';
import { byLemmas } from '../links/byLemmas.ts';
import { invariantsOf } from '../links/invariantsOf.ts';
import { presentSubgroup, type Subgroup, subgroupOf } from '../links/subgroups.ts';
import { readGroup, readSize, readWords } from '../readClaim.ts';
import type { Checker, Group, Script, Size } from '../script.ts';

export const infiniteAbelianization: Checker = {
  methods: ['subgroup with infinite abelianization'],

  order(script, group, order, { evidence }) {
    const subgroup = subgroupOf(script, group, evidence);
    const invariants = invariantsOf(script, subgroup, relatorsOf(script, subgroup), subgroup.table().index);
    script.must(gap`${order} = infinity and 0 in ${invariants}`, "the subgroup's abelianisation is infinite");
  },

  infiniteOrder(script, group, word, { evidence }) {
    const subgroup = subgroupOf(script, group, evidence);
    const exponent = fromBigInt(BigInt(evidence.exponent as string));
    const relators = relatorsOf(script, subgroup);
    const more = script.words(
      [...relators.value, power(word.value[0], exponent)],
      gap`Joined([${relators}, Raised(${word}, [${exponent}])])`,
      'relators',
    );
    const [before, after] = [relators, more].map((words) =>
      invariantsOf(script, subgroup, words, subgroup.table().index),
    );
    script.comment(
      'The conjugates of that power of the word lie in the subgroup. If they had finite order, killing them would not lower the rank of its abelianisation.',
    );
    script.must(gap`RankOfSum(${after}) < RankOfSum(${before})`, 'it lowers the rank');
  },
};

export const chainOfSubgroups: Checker = {
  methods: ['chain of subgroups'],

  order(script, group, order, { evidence }) {
    if (evidence.isUpperBound) {
      checkBounds(script, group, order, evidence);
      return;
    }
    const subgroup = subgroupOf(script, group, evidence);
    const maxKept = evidence.derivedFactors ? 0 : MAX_KEPT_GENERATORS;
    const presented = presentSubgroup(script, subgroup, maxKept, evidence.subgroupPresentation);
    const size = checkSubgroupOrder(script, presented, evidence);
    script.must(
      size.value === null
        ? gap`${order} = infinity and ${size} = infinity`
        : gap`${order} = ${subgroup.index} * ${size}`,
      "the order is the index times the subgroup's",
    );
  },
};

export const golodShafarevich: Checker = {
  methods: ['Golod-Shafarevich'],

  order(script, group, order, { evidence }) {
    const text = evidence.subgroupPresentation;
    const tested = text === undefined ? group : presentSubgroup(script, subgroupOf(script, group, evidence), 0, text);
    script.needSyllables(tested);
    const [numerator, denominator] = String(evidence.at).split('/').map(Number);
    const t = script.define('t', gap`${numerator}/${denominator}`);
    const counts = script.define('counts', gap`DegreeCounts(${tested}, ${Number(evidence.prime)})`);
    script.comment(
      'The largest pro-p quotient has d generators, r2 relators of degree 2 and r3 of degree 3 or more. It is infinite if 1 - d t + r2 t^2 + r3 t^3 <= 0 for some t between 0 and 1: Golod and Shafarevich, as in M. Newman, "Proving a group infinite".',
    );
    script.must(
      gap`${order} = infinity and 0 < ${t} and ${t} < 1 and 1 - ${counts}.d * ${t} + ${counts}.r2 * ${t}^2 + ${counts}.r3 * ${t}^3 <= 0`,
      'the inequality holds',
    );
  },

  routines: `
# Each generator goes to 1 + X in the Magnus algebra, where X is its class in the largest elementary abelian
# p-quotient. The relators that do not serve to remove a generator have the degree 2 as far as their quadratic terms
# are independent.
DegreeCounts := function(G, p)
  local one, rank, linear, classes, d, quadratic, r2;
  Must(IsPrimeInt(p), "p is prime");
  one := One(GF(p));
  rank := function(rows) if rows = [] then return 0; fi; return RankMat(ImmutableMatrix(GF(p), rows)); end;
  linear := ExponentSums(G, G.words) * one;
  classes := TransposedMat(NullspaceMat(TransposedMat(Concatenation(linear, NullMat(1, G.rank, GF(p))))));
  d := G.rank - rank(linear);
  Must(d > 0, "there is a p-quotient");
  classes := ImmutableMatrix(GF(p), classes);
  quadratic := function(word)
    local sum, terms, s, x, i;
    sum := 0 * classes[1];
    terms := List([1 .. d], i -> sum);
    for s in Syllables(word) do
      x := classes[s[1]];
      for i in [1 .. d] do
        if not IsZero(x[i]) then terms[i] := terms[i] + x[i] * (s[2] * sum + s[2] * (s[2] - 1) / 2 * x); fi;
      od;
      sum := sum + s[2] * x;
    od;
    return Concatenation(terms);
  end;
  r2 := rank(ListN(linear, InSyllables(G, G.words), {row, r} -> Concatenation(row, quadratic(r)))) - rank(linear);
  return rec(d := d, r2 := r2, r3 := Length(linear) - rank(linear) - r2);
end;
`,
};

function relatorsOf(script: Script, { within }: Subgroup) {
  return script.words(groupOf(within.value).relators, gap`Relators(${within})`, 'relators');
}

function checkSubgroupOrder(script: Script, subgroup: Group, evidence: Details): Size {
  const proof = evidence.subgroupProof as Proof;
  const size = readSize(script, evidence.subgroupOrder as string | null);
  script.comment(`The order of that group. Method: ${proof.method}.`);
  checkOrder(script, subgroup, size, proof);
  return size;
}

function checkBounds(script: Script, group: Group, order: Size, evidence: Details): void {
  script.needLetters(group);
  const generators = readWords(script, group, evidence.subgroup as string[], 'subgroup');
  const cosets = script.define('cosets', gap`Enumerated(${group}, ${generators})`);
  script.comment("The subgroup's generators satisfy the relators of this group, which so bounds its order.");
  const cover = readGroup(script, evidence.subgroupPresentation as string, 'G');
  script.must(gap`${cover}.rank = Length(InFree(${group}, ${generators}))`, 'it has as many generators');
  const images = groupOf(cover.value).relators.flatMap((word) => [
    substitute(word, (i) => generators.value[i]),
    IDENTITY,
  ]);
  byLemmas(script, group, script.words(images, gap`WithOne({x, e} -> ${cover}.words(${generators}(x, e), e))`));
  const size = checkSubgroupOrder(script, cover, evidence);
  script.must(gap`${order} = ${cosets}.index * ${size}`, 'the order is the upper bound');
  script.must(
    gap`SizeStabChain(StabChain(Group(${cosets}.x), rec(limit := ${order}))) = ${order}`,
    'the action on the cosets has that order',
  );
}
