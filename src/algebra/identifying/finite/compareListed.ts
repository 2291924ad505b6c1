import type { Budget } from '../../budget.ts';
import type { Proof } from '../../deciding/answers.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import { alphabetOf } from '../../notation/alphabet.ts';
import { parseWord } from '../../notation/parseWord.ts';
import type { Steps } from '../../turns/steps.ts';
import { evaluateIn } from '../../words/evaluateIn.ts';
import type { Comparison } from '../comparison.ts';
import { listedAmbient } from './ambient/listedAmbient.ts';
import { confirmMaps } from './blocksOf.ts';
import { type CayleyForm, canonicalForm, compareForms, mapBetween } from './listed/canonicalForm.ts';
import { type Colouring, colourElements } from './listed/colourElements.ts';
import type { ListedGroup } from './listed/listedGroup.ts';
import { MAX_SMALL_ORDER, smallGroupNumber } from './listed/smallGroupNumber.ts';
import { listedGroupOf } from './listedGroupOf.ts';

interface Coloured extends Colouring {
  readonly group: ListedGroup;
}

/** Decides for two groups of one order, by listing their elements. */
export function* compareListed(one: GroupStudy, other: GroupStudy): Steps<Comparison> {
  const { budget } = one;
  const sides: Coloured[] = [];
  for (const study of [one, other]) {
    const group = yield* study.know(listedGroupOf);
    budget.describe(() => ({ message: `Colouring the ${group.order} elements` }));
    sides.push({ group, ...(yield* colourElements(group, budget)) });
  }
  if (sides[0].fingerprint !== sides[1].fingerprint) {
    const summary =
      'Their elements, coloured by classes, powers, products and commutators, fall into different colours.';
    return yield* different(sides, summary, budget);
  }
  budget.describe(() => ({ message: 'Searching for canonical generators' }));
  const forms: CayleyForm[] = [];
  for (const side of sides) forms.push(yield* canonicalForm(side.group, side, budget));
  if (compareForms(forms[0], forms[1]) !== 0)
    return yield* different(
      sides,
      'An exhaustive search finds no generators on which they have the same Cayley graph.',
      budget,
    );

  const concretes = sides.map(({ group }) => listedAmbient(group, budget));
  const [images, inverseImages] = [0, 1].map((from) => {
    const { ambient, generators } = concretes[1 - from];
    const map = mapBetween(forms[from], forms[1 - from], budget);
    return ambient.spell(
      concretes[from].generators.map((g) => map[g]),
      generators,
    );
  });
  const maps = { images, inverseImages };
  confirmMaps(one.presentation.relators, maps, [{ ...concretes[1], places: [...inverseImages.keys()] }]);
  const summary = `Both groups have order ${sides[0].group.order}, and the images generate the second and satisfy the relations of the first.`;
  return { maps, proof: { method: 'maps between finite groups', summary, evidence: {} } };
}

/** For groups that are known to differ, the plainest reason that can be found. */
function* different(sides: readonly Coloured[], summary: string, budget: Budget): Steps<Comparison> {
  const proof = yield* bySolutions(sides, budget);
  if (proof) return { maps: undefined, proof };
  const { order } = sides[0].group;
  if (order > MAX_SMALL_ORDER) return { maps: undefined, proof: { method: 'canonical form', summary, evidence: {} } };
  const numbers: number[] = [];
  for (const { group } of sides) numbers.push((yield* smallGroupNumber(group, budget)).number);
  const numbered = `${summary} They are numbers ${numbers.join(' and ')} among the Small Groups of order ${order}.`;
  return { maps: undefined, proof: { method: 'Small Groups library', summary: numbered, evidence: { numbers } } };
}

/** The most values of a word that are worked out to count the solutions of one equation, and how many have two unknowns. */
const MAX_VALUES = 300_000;
const MAX_EQUATIONS = 40;

/** An equation in one or two unknowns that has more solutions in one group than in the other. */
function* bySolutions(sides: readonly Coloured[], budget: Budget): Steps<Proof | undefined> {
  const concretes = sides.map(({ group }) => listedAmbient(group, budget));
  const ordersIn = ({ classes }: Coloured, i: number) => classes.map(([x]) => Number(concretes[i].ambient.orderOf(x)));
  const orders = [...new Set(sides.flatMap(ordersIn))].sort((m, n) => m - n).slice(1);
  const inTwo = [
    '[x,y]',
    'x^y*x',
    'x^2*y^2',
    '[x,y,y]',
    '[x,y]^2',
    '[x^2,y]',
    '[x,y]*x^2*y^2',
    ...orders.flatMap((n) => [`x^${n}*y^-${n}`, `[x,y]*x^${n}`, `(x*y)^${n}*y^-${n}*x^-${n}`]),
  ];
  const isAffordable = sides.every(({ classes, group }) => classes.length * group.order <= MAX_VALUES);
  for (const text of [...orders.map((n) => `x^${n}`), ...(isAffordable ? inTwo.slice(0, MAX_EQUATIONS) : [])]) {
    const unknowns = text.includes('y') ? ['x', 'y'] : ['x'];
    const word = parseWord(text, alphabetOf('GROUP', unknowns), 'equation', budget);
    const counts = [0, 0];
    for (const [i, { classes, group }] of sides.entries()) {
      for (const members of classes) {
        for (let y = 0; y < group.order ** (unknowns.length - 1); y++)
          if (evaluateIn(concretes[i].ambient, word, [members[0], y]) === 0) counts[i] += members.length;
        if (budget.isTurnOver) yield;
      }
    }
    if (counts[0] === counts[1]) continue;
    const summary = `The equation ${text} = 1 has ${counts[0]} solutions in the first group and ${counts[1]} in the second.`;
    return { method: 'solutions of an equation', summary, evidence: { word: text, unknowns, counts } };
  }
  return undefined;
}
