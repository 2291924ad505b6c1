/** That two groups are not isomorphic. An invariant has no witness, so GAP works it out again by its own methods. */
import type { Proof } from '../../deciding/answers.ts';
import { checkOrder } from '../checkClaims.ts';
import { checkInverseMaps } from '../checkInverseMaps.ts';
import { type Code, gap, permutations } from '../gap.ts';
import { type IsomorphismText, readIsomorphism, readSize } from '../readClaim.ts';
import type { Checker, Group, Script } from '../script.ts';

const abelianization: Checker = {
  methods: ['abelianization'],
  notIsomorphic: (script, group, other) =>
    script.must(gap`Invariants(${group}, []) <> Invariants(${other}, [])`, 'the abelianisations differ'),
};

const order: Checker = {
  methods: ['order'],

  notIsomorphic(script, group, other, { evidence }) {
    const [first, second] = (evidence.orders as { order: string | null; proof: Proof }[]).map((found, i) => {
      const size = readSize(script, found.order);
      checkOrder(script, [group, other][i], size, found.proof);
      return size;
    });
    script.must(gap`${first} <> ${second}`, 'the orders differ');
  },
};

const subgroups = differingIn(
  'subgroups of small index',
  (script, { evidence }) => gap`G -> SubgroupHomologies(G, ${script.define('index', Number(evidence.index))})`,
  `
SubgroupHomologies := function(G, index)
  local P;
  P := AsFpGroup(G);
  return SortedList(List(Filtered(LowIndexSubgroupsFpGroup(P, index), S -> Index(P, S) = index), AbelianInvariants));
end;
`,
);

const lowerCentralSeries = differingIn(
  'lower central series',
  (script, { evidence }) => gap`G -> LowerCentralInvariants(G, ${script.define('class', Number(evidence.class))})`,
  `
LowerCentralInvariants := {G, class} -> List(LowerCentralSeriesOfGroup(LargestNilpotent(G, class).group), AbelianInvariants);
`,
);

const simpleQuotients = differingIn(
  'simple quotients',
  (script, { evidence }) => {
    const target = script.define('target', gap`Group(${permutations(evidence.permutations)})`);
    if (!evidence.abelianization) return gap`G -> Length(GQuotients(AsFpGroup(G), ${target}))`;
    const stabilizer = script.define('stabilizer', gap`Stabilizer(${target}, 1)`);
    script.must(gap`IsSylowNormalizer(${target}, ${stabilizer})`, 'automorphisms keep the class of the stabiliser');
    return gap`G -> SortedList(List(GQuotients(AsFpGroup(G), ${target}), map -> AbelianInvariants(PreImage(map, ${stabilizer}))))`;
  },
  `
IsSylowNormalizer := {S, B} -> ForAny(PrimeDivisors(Size(B)),
  p -> Index(S, B) mod p <> 0 and Normalizer(S, SylowSubgroup(B, p)) = B);
`,
);

const alexanderPolynomial = differingIn(
  'Alexander polynomial',
  () => gap`AlexanderPolynomials`,
  `
# The image of each generator under the map onto Z, which is unique up to sign.
DegreesOf := function(G)
  local kernel;
  kernel := NullspaceIntMat(TransposedMat(Concatenation(ExponentSums(G, G.words), NullMat(1, G.rank))));
  Must(Length(kernel) = 1, "the abelianisation has rank 1");
  return kernel[1];
end;

# Fox's derivatives at t. An element is its power of t and its row of derivatives.
FoxMatrix := function(G, degrees, t)
  local x;
  x := ListN(degrees, IdentityMat(G.rank), {d, row} -> [t^d, row * t^0]);
  return List(ValuesIn(G.words, x, [t^0, 0 * t^0 * degrees], {u, v} -> [u[1] * v[1], u[2] + u[1] * v[2]],
    u -> [u[1]^-1, -u[1]^-1 * u[2]]), u -> u[2]);
end;

# The order of the torsion of the module that they present, made monic, for either sign of the map.
AlexanderPolynomials := function(G)
  local t, plain;
  t := Indeterminate(Rationals, 1);
  plain := function(rows)
    local low, form;
    low := Minimum(Concatenation([0], List(Flat(rows), f -> CoefficientsOfLaurentPolynomial(f)[2])));
    form := ElementaryDivisorsMat(PolynomialRing(Rationals, [t]), Concatenation(rows * t^-low, [0 * t * [1 .. G.rank]]));
    form := CoefficientsOfLaurentPolynomial(Product(Filtered(form, f -> not IsZero(f)), t^0))[1];
    return form / form[1];
  end;
  return Set([1, -1], sign -> plain(FoxMatrix(G, sign * DegreesOf(G), t)));
end;
`,
);

const twistedHomology: Checker = {
  methods: ['twisted homology'],

  notIsomorphic(script, one, other, proof) {
    const groups = subjectsOf(script, [one, other], proof);
    const { degrees, witnesses } = proof.evidence as {
      degrees: number[][];
      witnesses: { modulus: number; unit: number }[];
    };
    const maps = script.define('degrees', degrees);
    script.comment('An isomorphism keeps the map onto Z or inverts it, and the modules differ either way.');
    for (const [i, { modulus, unit }] of witnesses.entries()) {
      const t = script.define('t', gap`ZmodnZObj(${unit}, ${modulus})`);
      script.must(
        gap`TwistedHomology(${groups[0]}, ${maps}[1], ${t}) <> TwistedHomology(${groups[1]}, ${1 - 2 * i} * ${maps}[2], ${t})`,
        'the modules differ',
      );
    }
  },

  routines: `
TwistedHomology := function(G, degrees, t)
  Must(degrees in [DegreesOf(G), -DegreesOf(G)] and IsUnit(t), "that is the map onto Z, and t is a unit");
  return Cokernel(G.rank, Concatenation(List(FoxMatrix(G, degrees, t), row -> List(row, Int)), Characteristic(t) * IdentityMat(G.rank)));
end;
`,
};

export const INVARIANTS: readonly Checker[] = [
  abelianization,
  order,
  subgroups,
  lowerCentralSeries,
  simpleQuotients,
  alexanderPolynomial,
  twistedHomology,
];

/** `invariantOf` gives a GAP function of a group. */
function differingIn(method: string, invariantOf: (script: Script, proof: Proof) => Code, routines: string): Checker {
  return {
    methods: [method],
    routines,
    notIsomorphic(script, one, other, proof) {
      const groups = subjectsOf(script, [one, other], proof);
      for (const group of groups) script.needLetters(group);
      const invariant = script.define('invariant', invariantOf(script, proof));
      script.must(gap`${invariant}(${groups[0]}) <> ${invariant}(${groups[1]})`, 'the invariant differs');
    },
  };
}

/** The presentations that a proof is about, once they are shown to be of these groups. */
function subjectsOf(script: Script, groups: readonly Group[], { evidence }: Proof): readonly Group[] {
  const links = evidence.onPresentations as IsomorphismText[] | undefined;
  return groups.map((group, i) => {
    if (!links) return group;
    const isomorphism = readIsomorphism(script, group, links[i]);
    checkInverseMaps(script, group, isomorphism);
    return isomorphism.other;
  });
}
