/** What `identify` and `isomorphism` say of finite groups. */

import { alphabetOf } from '../../notation/alphabet.ts';
import { parseWord } from '../../notation/parseWord.ts';
import { checkOrder } from '../checkClaims.ts';
import { checkInverseMaps } from '../checkInverseMaps.ts';
import { type Code, gap } from '../gap.ts';
import { checkedOrder, concreteGroup } from '../links/concreteGroup.ts';
import { type Checker, type ClaimedFacts, type Group, type Isomorphism, NoCheck, type Script } from '../script.ts';

const SERIES: Readonly<Record<string, (group: Code) => Code>> = {
  'derived series': (group) => gap`Set(DerivedSeriesOfGroup(${group}), Size)`,
  'lower central series': (group) => gap`Set(LowerCentralSeriesOfGroup(${group}), Size)`,
  centre: (group) => gap`CentreSize(${group})`,
};

const properties: Checker = {
  methods: ['finite group and its abelianization', 'series of a finite group'],

  facts(script, group, facts) {
    confirmProperties(facts, concreteGroup(script, group, facts.provenOrder()));
  },

  notIsomorphic(script, group, other, { evidence }) {
    const [first, second] = [group, other].map((each) =>
      SERIES[String(evidence.invariant)](gap`${concreteGroup(script, each)}.group`),
    );
    script.must(gap`${first} <> ${second}`, `the orders in the ${evidence.invariant} differ`);
  },

  routines: `
# The package polycyclic looks for a centre as it would in an infinite group, which is slow.
CentreSize := function(group)
  if IsPermGroup(group) then return Size(Centre(group)); fi;
  return Size(Centre(ValueGlobal("PcpGroupToPcGroup")(group)));
end;
`,
};

const maps: Checker = {
  methods: ['finite standard presentation', 'maps between finite groups'],

  facts(script, group, facts) {
    const { standard, name } = facts;
    if (!standard) throw new NoCheck('The claim has no presentation.');
    script.comment(`The presentation that ${name} stands for is the one that the images lead to.`);
    const order = facts.provenOrder();
    const concrete = concreteGroup(script, group, order);
    checkOrder(script, standard.other, order);
    checkOnto(script, standard.other, concrete, standard.inverseImages, standard.images);
    confirmProperties(facts, concrete);
  },

  isomorphic(script, group, isomorphism) {
    const { other, images, inverseImages } = isomorphism;
    const inConcrete = () => {
      const order = checkedOrder(script, group);
      checkOrder(script, other, order);
      checkOnto(script, group, concreteGroup(script, other, order), images, inverseImages);
    };
    script.either(inConcrete, () => checkInverseMaps(script, group, isomorphism));
  },

  routines: `
# G maps onto a concrete group, whose generators the inverse images lead back to.
MapsOnto := {G, concrete, images, inverseImages} ->
  ImagesUnder(G, images(concrete.x, concrete.e), concrete.e, inverseImages) = concrete.x;
`,
};

const solutions: Checker = {
  methods: ['solutions of an equation'],

  notIsomorphic(script, group, other, { evidence }) {
    const unknowns = evidence.unknowns as string[];
    const word = parseWord(String(evidence.word), alphabetOf('GROUP', unknowns), 'word', script.budget);
    const equation = script.words([word], undefined, 'equation');
    const [first, second] = [group, other].map(
      (each) => gap`Solutions(${concreteGroup(script, each)}, ${equation}, ${unknowns.length})`,
    );
    script.must(gap`${first} <> ${second}`, 'the numbers of solutions differ');
  },

  routines: `
# The number of tuples at which a word is trivial. It is the same for all first entries of one conjugacy class.
Solutions := function(concrete, word, rank)
  local rests;
  rests := Cartesian(List([2 .. rank], i -> AsList(concrete.group)));
  return Sum(ConjugacyClasses(concrete.group), class -> Size(class)
    * Number(rests, rest -> word(Concatenation([Representative(class)], rest), concrete.e)[1] = concrete.e));
end;
`,
};

const without = (methods: string[], reason: string): Checker => {
  const refuse = () => {
    throw new NoCheck(reason);
  };
  return { methods, facts: refuse, notIsomorphic: refuse };
};

export const FINITE_GROUPS: readonly Checker[] = [
  properties,
  maps,
  solutions,
  without(
    ['Small Groups library'],
    'It rests on the Small Groups library. With the package smallgrp, IdGroup gives the number.',
  ),
  without(['canonical form'], 'It rests on a search through the elements, which GAP could only repeat.'),
  without(['normal subgroups'], 'The name does not determine the group, and the subgroups behind it are not kept.'),
  without(
    ['simple groups', 'names of finite groups'],
    'It rests on which groups the names stand for. The proof of each standard presentation has a check.',
  ),
];

/** For groups of one order, this makes the maps inverse isomorphisms. */
function checkOnto(
  script: Script,
  source: Group,
  target: Code,
  images: Isomorphism['images'],
  back: Isomorphism['images'],
): void {
  script.must(gap`MapsOnto(${source}, ${target}, ${images}, ${back})`, 'the maps are inverse');
}

function confirmProperties(facts: ClaimedFacts, concrete: Code): void {
  const group = gap`${concrete}.group`;
  const endsIn = (series: string) => gap`1 in ${SERIES[series](group)}`;
  facts.confirm({
    isSolvable: endsIn('derived series'),
    isNilpotent: endsIn('lower central series'),
    isSimple: gap`IsPrimeInt(Size(${group})) or DerivedSubgroup(${group}) = ${group} and IsSimpleGroup(${group})`,
  });
}
