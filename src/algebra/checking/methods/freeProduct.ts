import type { Proof } from '../../deciding/answers.ts';
import { freeFactors } from '../../presentations/freeFactors.ts';
import { finish } from '../../turns/steps.ts';
import { concatenate, type ReducedWord, reduce } from '../../words/reduce.ts';
import { isSameWord } from '../../words/root.ts';
import { conjugate, IDENTITY, inverse, power, product, type Syllable, syllable, type Word } from '../../words/word.ts';
import { checkElementOrder, checkEqual, checkOrder, checkUnequal } from '../checkClaims.ts';
import { type Code, gap, literal } from '../gap.ts';
import { gapWords } from '../gapWords.ts';
import type { Checker, Group, Script, Words } from '../script.ts';

export const freeProduct: Checker = {
  methods: ['free product'],

  order(script, group, order, { evidence }) {
    const split = new FreeProduct(script, group);
    const proof = evidence.factorProof as Proof | undefined;
    const only = (evidence.infiniteFactor ?? evidence.onlyFactor) as number | undefined;
    if (only !== undefined) {
      if (order.value === null) script.must(gap`${order} = infinity`, 'one infinite factor is enough');
      else for (const [i, factor] of split.factors.entries()) if (i !== only) checkOrder(script, factor, literal(1));
      checkOrder(script, split.factors[only], order, proof);
      return;
    }
    script.comment('Two factors with an element other than 1 give alternating products of every length.');
    const pair = (evidence.nontrivialFactors as number[] | undefined) ?? [0, 1];
    script.must(gap`${order} = infinity`, 'the order is infinite');
    if (group.value.structure === 'SEMIGROUP')
      script.must(gap`${group}.kind = "semigroup"`, 'no factor has an identity');
    else
      for (const factor of pair.map((i) => split.factors[i])) {
        const pairs = factor.value.generators.map((_, g) => [syllable(g), IDENTITY] as const);
        const found = finish(script.studyOf(factor).findUnequal(pairs));
        checkUnequal(script, factor, script.words(pairs[found?.position ?? 0]), found?.proof);
      }
  },

  equal(script, group, pair) {
    script.must(new FreeProduct(script, group).areEqual(pair), 'the words agree part for part');
  },

  unequal(script, group, pair) {
    script.must(gap`not ${new FreeProduct(script, group).areEqual(pair)}`, 'the alternating products differ');
  },

  infiniteOrder(script, group, word) {
    const split = new FreeProduct(script, group);
    const [blocks, square] = [word.value[0], power(word.value[0], 2)].map((w) => split.alternating(w));
    if (square.length > blocks.length) {
      script.comment('An element that is conjugate into a factor has a square of no more parts than its own.');
      const [once, twice] = [1, 2].map(
        (k) => gap`Length(Alternating(${split.code}, InSyllables(${group}, ${word})[1]^${k}))`,
      );
      script.must(gap`${twice} > ${once}`, "the word's square has more parts");
      return;
    }
    const middle = blocks[blocks.length >> 1];
    const by = inverse(product(blocks.slice(0, blocks.length >> 1).flat()));
    const factor = split.factorOf[middle[0].generator];
    const core = script.words([split.within(product(middle))]);
    const conjugated = gap`{x, e} -> [${word}(x, e)[1], ${core}(x{${split.code}.parts[${factor + 1}]}, e)[1]^(${gapWords([by])})(x, e)[1]]`;
    const pair = script.words([word.value[0], conjugate(product(middle), by)], conjugated);
    script.must(split.areEqual(pair), 'the word is conjugate to that element of a factor');
    checkElementOrder(script, split.factors[factor], core, literal(null));
  },

  routines: `
# G as the free product of factors on the parts of its generators. Whatever is shown in a factor is added to the facts.
FreeFactors := function(G, parts, factors)
  Must(SortedList(Concatenation(parts)) = [1 .. G.rank] and List(parts, Length) = List(factors, A -> A.rank)
    and ForAll(factors, A -> A.kind = G.kind and A.rank > 0)
    and SameRelations(G, Joined(ListN(parts, factors, {part, A} -> Embedded(part, A.words)))),
      "it is their free product");
  return rec(group := G, parts := parts, factorOf := List([1 .. G.rank], g -> PositionProperty(parts, p -> g in p)),
    facts := []);
end;

AddFact := function(P, factor, pair, areEqual)
  AddSet(P.facts, [InSyllables(P.group, Embedded(P.parts[factor], pair)), areEqual]);
end;

AreEqualInFactor := function(P, u, v)
  if u = v or [[u, v], true] in P.facts then return true; fi;
  Must(IsOne(v) and P.group.kind = "semigroup" or [[u, v], false] in P.facts,
    "each question in a factor has been settled");
  return false;
end;

# The word as [factor, element other than 1], with no two neighbours in one factor. By the normal form theorem
# (R. Lyndon and P. Schupp, "Combinatorial Group Theory", IV.1.2) each element has just one such list.
Alternating := function(P, word)
  local blocks, factorAt, first, i, block;
  blocks := [];
  factorAt := i -> P.factorOf[GeneratorSyllable(word, i)];
  first := 1;
  for i in [1 .. NumberSyllables(word)] do
    if i < NumberSyllables(word) and factorAt(i + 1) = factorAt(i) then continue; fi;
    block := SubSyllables(word, first, i);
    first := i + 1;
    if blocks <> [] and blocks[Length(blocks)][1] = factorAt(i) then block := Remove(blocks)[2] * block; fi;
    if not AreEqualInFactor(P, block, One(block)) then Add(blocks, [factorAt(i), block]); fi;
  od;
  return blocks;
end;

AreEqualInProduct := function(P, pair)
  local forms;
  forms := List(InSyllables(P.group, pair), w -> Alternating(P, w));
  return List(forms[1], b -> b[1]) = List(forms[2], b -> b[1])
    and ForAll([1 .. Length(forms[1])], i -> AreEqualInFactor(P, forms[1][i][2], forms[2][i][2]));
end;
`,
};

/** Goes through the words as GAP will, and has each question about a factor checked before GAP needs its answer. */
class FreeProduct {
  readonly code: Code;
  readonly factors: readonly Group[];
  readonly factorOf: Int32Array;
  readonly within: (word: Word) => Word;
  private readonly settled = new Map<string, boolean>();
  private readonly script: Script;
  private readonly isSemigroup: boolean;

  constructor(script: Script, group: Group) {
    script.needSyllables(group);
    const { count, factorOf, presentationOf, within } = freeFactors(group.value, script.budget);
    const parts = Array.from({ length: count }, (): number[] => []);
    for (const [g, i] of factorOf.entries()) parts[i].push(g + 1);
    this.factors = parts.map((_, i) => script.group(presentationOf(i)));
    this.code = script.define('product', gap`FreeFactors(${group}, ${parts}, ${this.factors})`);
    [this.script, this.factorOf, this.within] = [script, factorOf, within];
    this.isSemigroup = group.value.structure === 'SEMIGROUP';
  }

  areEqual(pair: Words): Code {
    const [u, v] = pair.value.map((word) => this.alternating(word));
    if (u.map(this.homeOf).join() === v.map(this.homeOf).join()) u.every((block, i) => this.settle(block, v[i]));
    return gap`AreEqualInProduct(${this.code}, ${pair})`;
  }

  alternating(word: Word): ReducedWord[] {
    const { budget } = this.script;
    this.script.needSyllables(undefined, [word]);
    const runs: Syllable[][] = [];
    for (const next of reduce(word, budget)) {
      if (runs.length > 0 && this.homeOf(runs[runs.length - 1]) === this.homeOf([next]))
        runs[runs.length - 1].push(next);
      else runs.push([next]);
    }
    const blocks: ReducedWord[] = [];
    for (const run of runs) {
      const joins = blocks.length > 0 && this.homeOf(blocks[blocks.length - 1]) === this.homeOf(run);
      const block = joins ? concatenate([blocks.pop() ?? [], run], budget) : run;
      if (this.isSemigroup || (block.length > 0 && !this.settle(block, []))) blocks.push(block);
    }
    return blocks;
  }

  private readonly homeOf = (block: ReducedWord) => this.factorOf[block[0].generator];

  private settle(u: ReducedWord, v: ReducedWord): boolean {
    const { script } = this;
    const key = gapWords([product(u), product(v)]).text;
    const known = isSameWord(u, v) || this.settled.get(key);
    if (known !== undefined) return known;
    const factor = this.factors[this.homeOf(u)];
    const pair = script.words([u, v].map((side) => this.within(product(side))));
    const [{ equal, proof }] = finish(script.studyOf(factor).equalities([[pair.value[0], pair.value[1]]]));
    (equal ? checkEqual : checkUnequal)(script, factor, pair, proof);
    script.run(gap`AddFact(${this.code}, ${this.homeOf(u) + 1}, ${pair}, ${equal})`);
    this.settled.set(key, equal);
    return equal;
  }
}
