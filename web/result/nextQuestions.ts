/** The questions that make sense after an answer. */
import { type Texts, typedFields } from '../../src/client/inputFromText.ts';
import type { OperationName } from '../../src/client/model.ts';
import type { AbelianGroup } from '../../src/generated/schema.ts';
import { inWords, isDetail } from '../inWords.ts';
import type { Lead } from '../question.ts';
import type { Answer, Asked } from './answer.ts';
import type { Facts } from './Identity.tsx';
import { abelianStudy, image, studied, subgroup } from './studiesOf.ts';

export function nextQuestions(answer: Answer): Lead[] {
  const { operation, texts, result } = answer;
  if (Object.keys(texts).length === 0) return [];
  const details = typedFields(operation)
    .filter(({ name }) => isDetail(name) && !texts[name] && (name !== 'withDerivation' || result.equal))
    .map(({ name }) => ({ title: inWords(name), operation, texts: { ...texts, [name]: 'true' } }));
  return [...details, ...leadsOf(answer)];
}

function leadsOf(answer: Answer): Lead[] {
  const { operation, texts, result, names } = answer;
  const ofSubgroup = Object.fromEntries(Object.entries(texts).filter(([name]) => name.startsWith('subgroup.')));
  const free = (title: string, basis: unknown): Lead => ({
    title,
    operation: 'freeSubgroup',
    texts: { alphabet: texts.alphabet, words: String(basis) },
  });
  switch (operation) {
    case 'identify':
    case 'order':
      return leadsFromFacts(answer, result);
    case 'cosets':
    case 'schreierGenerators': {
      const action = result.permutations as string[] | null | undefined;
      const isTrivial = Object.keys(ofSubgroup).length === 0 && !answer.given?.subgroup;
      const study = isTrivial ? [] : [subgroup(answer, 'Study the subgroup', ofSubgroup)];
      return action ? [...study, image(answer, 'Study the permutation group', action)] : study;
    }
    case 'abelianization':
      return abelianStudy(result as AbelianGroup).map(({ lead }) => ({ ...lead, title: 'Study this quotient' }));
    case 'freeSubgroupPair':
      return [free('Study the intersection', result.intersectionBasis)];
    case 'nielsenReduce':
      return [free('Study the subgroup', result.basis)];
    case 'freeSubgroup':
    case 'reducedSystems': {
      const presentation = `<${names.generators} | ${answer.input.words}>`;
      return [{ title: 'Study the quotient by these words', operation: 'identify', texts: { presentation } }];
    }
    case 'congruence':
      return texts.side === 'BOTH'
        ? [studied(answer, 'Study the quotient', 'quotient', { relations: texts.pairs })]
        : [];
    case 'nilpotentProduct': {
      const orders = answer.input.orders as string[];
      const letters = (answer.input.generators as string[] | undefined) ?? orders.map((_, i) => `c${i + 1}`);
      const presentation = `<${letters} | ${orders.map((order, i) => `${letters[i]}^${order}`)}>`;
      return [studied(answer, 'Study the product', 'nilpotentQuotient', { presentation, class: texts.class })];
    }
    default:
      return [];
  }
}

/** By what is known of the group, monoid or semigroup. What is not known rules nothing out. */
export function leadsFromFacts(asked: Asked, facts: Facts): Lead[] {
  const { finite, abelianization, isAbelian, isNilpotent, isSimple, isSolvable } = facts;
  const { structure, generators } = asked.names;
  if (!asked.texts.presentation) return [];
  const ask = (title: string, operation: OperationName, more: Texts = {}, needs?: string): Lead => ({
    title,
    operation,
    texts: { presentation: asked.texts.presentation, ...more },
    ...(needs && { needs }),
  });
  const order = finite ? Number(facts.order) : Number.POSITIVE_INFINITY;
  const table = order > 1 && order <= 2000 && ask('Multiplication table', 'elements');
  const equality = ask('Are two words equal', 'wordProblem', { withDerivation: 'true' }, 'left');
  if (structure !== 'GROUP') {
    const leads = [
      table,
      finite && ask('Green’s relations', 'greensRelations'),
      ask('Rewriting system', 'rewritingSystem'),
      ask('Schützenberger group', 'schutzenbergerGroup', {}, 'element'),
      equality,
    ];
    return leads.filter((lead) => !!lead);
  }
  if (order === 1)
    return generators
      .slice(0, 4)
      .map((left) => ask(`Why is ${left} = 1?`, 'wordProblem', { left, withDerivation: 'true' }));

  const isPerfect = abelianization?.text === '1';
  // If the abelianisation is cyclic, it is the largest nilpotent quotient.
  const isCyclic = abelianization && abelianization.rank + abelianization.torsion.length < 2;
  const hasSmallAbelianization = abelianization?.rank === 0 && product(abelianization.torsion) <= 10_000;
  const commutators = generators.flatMap((x, i) => generators.slice(i + 1, 30).map((y) => `[${x},${y}]`));
  const maxIndex = String(generators.length > 3 ? 3 : generators.length > 2 ? 4 : isPerfect ? 8 : 6);
  const leads = [
    asked.operation !== 'identify' && ask('Identify the group', 'identify'),
    finite && ask('Centre, series and classes', 'finiteGroup', { withClasses: String(order <= 100_000) }),
    table,
    order <= 200 && ask('Cayley graph', 'cosets', { keepTable: 'true' }),
    finite && ask('As permutations', 'permutationRepresentation'),
    ask(`Subgroups of index ≤ ${maxIndex}`, 'lowIndexSubgroups', { maxIndex, withAbelianization: 'true' }),
    hasSmallAbelianization &&
      !isPerfect &&
      !isAbelian &&
      generators.length <= 30 &&
      subgroup(asked, 'Derived subgroup', { 'subgroup.normalClosureOf': commutators.join(', ') }),
    !isSolvable && !isSimple && ask('Simple quotients', 'epimorphisms', { 'onto.simpleGroupsUpTo': '2000' }),
    !finite &&
      !isCyclic &&
      !isAbelian &&
      ask('Nilpotent quotients', 'nilpotentQuotient', isNilpotent ? {} : { class: '4' }),
    !finite && ask('Growth and normal forms', 'automaticStructure'),
    equality,
    ask('Order of an element', 'elementOrder', {}, 'word'),
    ask('Index of a subgroup', 'cosets', { keepTable: 'true' }, 'subgroup.generators'),
    ask('Add relations', 'quotient', {}, 'relations'),
    ask('Compare with another group', 'isomorphism', {}, 'other'),
  ];
  return leads.filter((lead) => !!lead);
}

const product = (numbers: readonly unknown[]) => numbers.reduce((all: number, one) => all * Number(one), 1);
