/** The proofs that a group without a name is abelian, nilpotent, solvable or simple, or is not. */

import type { Proof } from '../../deciding/answers.ts';
import { commutatorEntries } from '../../identifying/transformations.ts';
import { IDENTITY, leftNormed } from '../../words/word.ts';
import { checkOrder, checkUnequal } from '../checkClaims.ts';
import { checkAllEqual } from '../checkInverseMaps.ts';
import { type Code, gap, permutations } from '../gap.ts';
import { presentSubgroup, subgroupOf } from '../links/subgroups.ts';
import { readSize } from '../readClaim.ts';
import type { Checker, ClaimedFacts, Group, Script } from '../script.ts';
import { checkAbelian } from './abelianGroup.ts';

export const byAbelianization: Checker = {
  methods: ['abelianization of an infinite group', 'order of the abelianization'],

  facts(script, group, facts, { method }) {
    const invariants = script.define('invariants', gap`Invariants(${group}, [])`);
    if (method === 'order of the abelianization') {
      facts.confirm({ isAbelian: gap`${facts.provenOrder()} = SizeOfSum(${invariants})` });
      script.must(gap`${facts.provenOrder()} < infinity`, 'the group is finite');
      return;
    }
    checkInfinite(script, group, facts);
    script.comment('A finitely generated nilpotent group with a finite abelianisation is finite.');
    const byRank = gap`Denied(not 0 in ${invariants})`;
    facts.confirm({
      isAbelian: byRank,
      isNilpotent: byRank,
      isSolvable: gap`Denied(${invariants} = [])`,
      isSimple: gap`Denied(${invariants} <> [])`,
    });
  },

  routines: `
# The value of a property that a reason refutes.
Denied := function(reason)
  if reason then return false; fi;
  return fail;
end;
`,
};

export const byCommutator: Checker = {
  methods: ['commutator'],

  facts(script, group, facts, proof) {
    checkCommutator(script, group, proof);
    confirmNotAbelian(script, group, facts, gap`Group(())`);
  },
};

export const byQuotient: Checker = {
  methods: ['finite quotient'],

  facts(script, group, facts, { evidence }) {
    const action = script.define('action', permutations(evidence.permutations));
    const image = script.define('image', gap`Group(ImagesUnder(${group}, ${action}, (), {x, e} -> x), ())`);
    script.must(gap`not IsAbelian(${image})`, 'the image is not abelian');
    if (!evidence.isInfinite) return confirmNotAbelian(script, group, facts, image);
    checkInfinite(script, group, facts);
    facts.confirm({ isSimple: false });
  },
};

export const bySeries: Checker = {
  methods: ['lower central series'],

  facts(script, group, facts, proof) {
    const { weight, commutator } = proof.evidence;
    if (commutator) {
      const entries = checkCommutator(script, group, proof);
      script.needLetters(group);
      const quotient = gap`LargestNilpotent(${group}, Length(${entries})).group`;
      facts.confirm({ isNilpotent: gap`Denied(NilpotencyClassOfGroup(${quotient}) < Length(${entries}))` });
      return;
    }
    const entries = commutatorEntries(group.value.generators.length, Number(weight), script.budget);
    const lists = script.define(
      'commutators',
      entries.map((list) => list.map((g) => g + 1)),
    );
    script.must(
      gap`CoversWeight(${group}, ${lists}, ${Number(weight)})`,
      'these are all the commutators of that weight',
    );
    const sides = entries.flatMap((list) => [leftNormed(list), IDENTITY]);
    checkAllEqual(script, group, script.words(sides, gap`WithOne(LeftNormedWords(${lists}))`));
    facts.confirm({ isNilpotent: true });
  },
};

export const bySubgroup: Checker = {
  methods: ['subgroup of finite index'],

  facts(script, group, facts, { evidence }) {
    const found = subgroupOf(script, group, evidence);
    const subgroup = presentSubgroup(script, found, 0);
    if (evidence.is === 'abelian') {
      checkAbelian(script, subgroup);
      script.must(gap`IsSolvableGroup(Group(${found.action}.x))`, 'the action is solvable');
      facts.confirm({ isSolvable: true });
    } else if (evidence.is === 'perfect') {
      checkInfinite(script, group, facts);
      facts.confirm({ isSolvable: gap`Denied(Invariants(${subgroup}, []) = [])` });
    } else {
      script.comment('B. Baumslag and S. Pride, "Groups with two more generators than relators".');
      facts.confirm({ isSolvable: gap`Denied(${subgroup}.rank >= WordCount(${subgroup}, ${subgroup}.words) + 2)` });
    }
  },
};

/** By the proof that the report has, or else by one that is found anew. */
function checkInfinite(script: Script, group: Group, facts: ClaimedFacts): void {
  const byProof = () => script.must(gap`${facts.provenOrder()} = infinity`, 'the group is infinite');
  script.either(byProof, () => {
    const order = readSize(script, null);
    checkOrder(script, group, order);
    script.must(gap`${order} = infinity`, 'the group is infinite');
  });
}

/** That the commutator in the evidence is not 1. Returns its entries. */
function checkCommutator(script: Script, group: Group, { evidence }: Proof): Code {
  const list = (evidence.commutator as string[]).map((name) => group.value.generators.indexOf(name));
  const entries = script.define(
    'entries',
    list.map((g) => g + 1),
  );
  script.must(gap`Length(${entries}) >= 2`, 'it is a commutator');
  const pair = script.words([leftNormed(list), IDENTITY], gap`WithOne(LeftNormedWords([${entries}]))`);
  checkUnequal(script, group, pair, evidence.proof as Proof);
  return entries;
}

/** For a group that is not abelian, with a finite image. */
function confirmNotAbelian(script: Script, group: Group, facts: ClaimedFacts, image: Code): void {
  const invariants = script.define('invariants', gap`Invariants(${group}, [])`);
  script.comment('A nilpotent group with a cyclic abelianisation is cyclic.');
  facts.confirm({
    isAbelian: false,
    isNilpotent: gap`Denied(Length(${invariants}) <= 1 or not IsNilpotentGroup(${image}))`,
    isSolvable: gap`Denied(${invariants} = [] or not IsSolvableGroup(${image}))`,
    isSimple: gap`Denied(${invariants} <> [] or not (IsTrivial(${image}) or IsSimpleGroup(${image})))`,
  });
}
