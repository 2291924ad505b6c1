import { generatorCommutators } from '../../identifying/transformations.ts';
import { isEvidentlyAbelian } from '../../presentations/isEvidentlyAbelian.ts';
import { groupOf } from '../../presentations/presentation.ts';
import { IDENTITY } from '../../words/word.ts';
import { checkAllEqual, conditionsOf } from '../checkInverseMaps.ts';
import { gap } from '../gap.ts';
import type { Checker, Group, Isomorphism, Script } from '../script.ts';

export const abelianGroup: Checker = {
  methods: ['abelian group', 'abelian groups'],

  facts(script, group, facts, { evidence }) {
    if (evidence.isByOrder)
      script.must(
        gap`${facts.provenOrder()} < infinity and ${facts.provenOrder()} = SizeOfSum(Invariants(${group}, []))`,
        'the group has the order of its abelianisation',
      );
    else checkAbelian(script, group);
    if (facts.standard) {
      checkAbelian(script, facts.standard.other);
      checkMaps(script, group, facts.standard);
    }
    const invariants = script.define('invariants', gap`Invariants(${group}, [])`);
    if (facts.name)
      script.must(gap`AbelianName(${invariants}) = ${script.define('name', facts.name)}`, 'that is its name');
    const size = script.define('size', gap`SizeOfSum(${invariants})`);
    facts.confirm({ isAbelian: true, isSimple: gap`${size} < infinity and IsPrimeInt(${size})` });
  },

  isomorphic(script, group, isomorphism) {
    for (const each of [group, isomorphism.other]) checkAbelian(script, each);
    checkMaps(script, group, isomorphism);
  },

  routines: `
AbelianName := function(orders)
  local parts;
  if orders = [] then return "1"; fi;
  parts := List(Reversed(Filtered(orders, n -> n > 0)), n -> Concatenation("C", String(n)));
  if RankOfSum(orders) = 1 then Add(parts, "Z", 1); fi;
  if RankOfSum(orders) > 1 then Add(parts, Concatenation("Z^", String(RankOfSum(orders))), 1); fi;
  return JoinStringsWithSeparator(parts, " x ");
end;
`,
};

/** The commutators of the generators may be trivial for any reason. */
export function checkAbelian(script: Script, group: Group): void {
  const { generators, relators } = groupOf(group.value);
  if (isEvidentlyAbelian(generators.length, relators, script.budget)) {
    script.must(gap`HasAllCommutators(${group})`, 'the generators commute');
    return;
  }
  const sides = generatorCommutators(group.value, script.budget).flatMap((word) => [word, IDENTITY]);
  const code = gap`WithOne(LeftNormedWords(Combinations([1 .. ${group}.rank], 2)))`;
  checkAllEqual(script, group, script.words(sides, code, 'commutators'));
}

/** Between abelian groups. One that is finitely generated is no proper quotient of itself. */
function checkMaps(script: Script, group: Group, isomorphism: Isomorphism): void {
  for (const [target, sides] of conditionsOf(script, group, isomorphism))
    script.must(
      gap`Invariants(${target}, ExponentSums(${target}, Quotients(${sides}))) = Invariants(${target}, [])`,
      'the map respects the relations, and undoes the other',
    );
}
