import { identifyGroup } from '../../identifying/identifyGroup.ts';
import { type Facts, ofDirectProduct, Report } from '../../identifying/report.ts';
import { groupOf } from '../../presentations/presentation.ts';
import { finish, runWhile } from '../../turns/steps.ts';
import { checkOrder } from '../checkClaims.ts';
import { checkFacts } from '../checkFacts.ts';
import { checkInverseMaps } from '../checkInverseMaps.ts';
import { claimOfFinding } from '../claimOfFinding.ts';
import { gap } from '../gap.ts';
import { type IsomorphismText, readGroup, readIsomorphism } from '../readClaim.ts';
import { type Checker, type Group, NoCheck, type Script } from '../script.ts';

/** The group is the product of the factors in the evidence. The proofs on those are found again, and checked in turn. */
export const products: Checker = {
  methods: ['free factors', 'direct factors'],

  facts(script, group, facts, { method, evidence }) {
    const { factors, product } = evidence as {
      factors: { presentation: string; name: string | null }[];
      product: IsomorphismText;
    };
    const isomorphism = facts.standard ?? readIsomorphism(script, group, product);
    checkInverseMaps(script, group, isomorphism);
    const parts = factors.map(({ presentation }) => readGroup(script, presentation, 'factor'));
    const isDirect = method === 'direct factors';
    script.must(gap`IsProductOf(${isomorphism.other}, ${parts}, ${isDirect})`, 'it is the product of the factors');
    if (facts.name) {
      const names = factors.map(({ name }) => name);
      script.must(gap`ProductName(${names}, ${isDirect}) = ${script.define('name', facts.name)}`, 'that is its name');
    }

    const known = parts.map((part, i) => checkFactor(script, part, factors[i].name));
    const sizes = script.define(
      'sizes',
      known.map(({ size }) => size),
    );
    script.must(
      gap`Number(${sizes}, n -> n > 1) >= 2 and ${facts.order ?? null} = infinity`,
      'two factors are not trivial',
    );
    if (!isDirect) {
      script.comment('A free product other than C2 * C2 has a free subgroup of rank 2, and maps onto each factor.');
      const isLarge = gap`Denied(Filtered(${sizes}, n -> n > 1) <> [2, 2])`;
      facts.confirm({ isNilpotent: false, isSolvable: isLarge, isSimple: false });
      return;
    }
    script.must(gap`infinity in ${sizes}`, 'a factor is infinite');

    script.comment('A direct product has a property where all its factors have it, as they were just checked.');
    facts.confirm({ ...ofDirectProduct(known.map((factor) => factor.facts)), isSimple: false });
  },

  routines: `
# The generators of H are those of the factors, one after another.
IsProductOf := function(H, factors, isDirect)
  local places, F, words, pair;
  places := [];
  words := [];
  for F in factors do
    Add(places, Length(Flat(places)) + [1 .. F.rank]);
    Add(words, Embedded(places[Length(places)], F.words));
  od;
  for pair in Combinations(places, 2) do
    if isDirect then Add(words, LeftNormedWords(Cartesian(pair))); fi;
  od;
  return H.rank = Length(Flat(places)) and SameRelations(H, Joined(words));
end;

# A factor with another kind of product in its name is bracketed. The free factors of a free product come last, as one.
ProductName := function(names, isDirect)
  local sign, enclosed, rankOf, rank;
  if isDirect then sign := " x "; else sign := " * "; fi;
  enclosed := function(name)
    if ForAll(Difference([" x ", " * ", " : ", " . "], [sign]), other -> PositionSublist(name, other) = fail) then return name; fi;
    return Concatenation("(", name, ")");
  end;
  rankOf := function(name)
    if isDirect then return 0; elif name = "Z" then return 1; fi;
    if name[1] = 'F' and ForAll(name{[2 .. Length(name)]}, IsDigitChar) then return Int(name{[2 .. Length(name)]}); fi;
    return 0;
  end;
  rank := Sum(names, rankOf);
  names := List(Filtered(names, name -> rankOf(name) = 0), enclosed);
  if rank = 1 then Add(names, "Z"); elif rank > 1 then Add(names, Concatenation("F", String(rank))); fi;
  return JoinStringsWithSeparator(names, sign);
end;
`,
};

function checkFactor(script: Script, factor: Group, name: string | null) {
  const { budget } = script;
  const report = new Report();
  const study = script.studyOf(factor).of(groupOf(factor.value));
  finish(runWhile(identifyGroup(study, report), () => !report.isNamed));
  const { facts, needed } = report;
  if ((facts.name ?? null) !== name || facts.order === undefined)
    throw new NoCheck('A factor was not recognised again.');
  const size = script.named('n', facts.order);
  checkOrder(script, factor, size);
  for (const finding of needed.filter((each) => isMoreThanOrder(each.facts)))
    checkFacts(script, factor, claimOfFinding(factor.value, finding, budget), finding.proof);
  return { size, facts };
}

/** The Small Groups number of a factor is no part of the claim. */
const isMoreThanOrder = (facts: Facts) =>
  Object.keys(facts).some((field) => field !== 'order' && field !== 'smallGroup');
