import type { ResultOf } from '../src/client/client.ts';
import type { Texts } from '../src/client/inputFromText.ts';
import type { OperationName } from '../src/client/model.ts';
import type { Identification } from '../src/generated/schema.ts';
import { plainWord } from './readPresentation.ts';
import type { Answer } from './result/answer.ts';
import { abelianInLatex, groupNameInLatex, integerInLatex, wordInLatex } from './typesetting/latex.ts';

/** What a headline may quote of the input. */
interface Quoting {
  /** G, M or S. */
  readonly G: string;
  readonly texts: Texts;
  word(field: string, otherwise: string): string;
}

const size = (value: unknown) => (value === null ? '\\infty' : integerInLatex(value));
const index = (result: { index: number }) => `[G : H] = ${size(result.index)}`;
const counted = (count: unknown, one: string, many = `${one}s`) =>
  `${size(count)} \\text{ ${String(count) === '1' ? one : many}}`;

const HEADLINES: { [Name in OperationName]?: (result: ResultOf<Name>, input: Quoting) => string | undefined } = {
  identify: identityInLatex,
  isomorphism: ({ isomorphic }) => `G \\${isomorphic ? 'cong' : 'ncong'} H`,
  order: ({ order }, { G }) => `|${G}| = ${size(order)}`,
  wordProblem: ({ equal }, { word }) => `${word('left', 'u')} ${equal ? '=' : '\\neq'} ${word('right', 'v')}`,
  elementOrder: ({ order }, { word }) =>
    `${word('word', 'w')} \\text{ has ${order === null ? 'infinite order}' : `order } ${size(order)}`}`,
  membership: ({ isMember }, { word }) => `${word('word', 'w')} \\${isMember ? 'in' : 'notin'} H`,
  homomorphism: ({ isHomomorphism }) => `\\text{It is ${isHomomorphism ? 'a' : 'not a'} homomorphism.}`,
  abelianization: ({ text }, { texts }) =>
    `${Object.keys(texts).some((name) => name.startsWith('subgroup.')) ? 'H' : 'G'}^{\\mathrm{ab}} \\cong ${abelianInLatex(text)}`,
  abelianGroups: ({ count }) => counted(count, 'group'),
  cosets: index,
  schreierGenerators: index,
  subgroupPresentation: index,
  lowIndexSubgroups: ({ count }) => `${counted(count, 'conjugacy class', 'conjugacy classes')} \\text{ of subgroups}`,
  epimorphisms: ({ count }) => counted(count, 'quotient'),
  reducedSystems: ({ count }) => counted(count, 'reduced basis', 'reduced bases'),
  rewritingSystem: ({ ruleCount }) => counted(ruleCount, 'rule'),
  nilpotentQuotient: (result) => `\\left|G/\\gamma_{${result.class + 1}}(G)\\right| = ${size(result.order)}`,
  pQuotient: (result, { texts }) => `\\left|G/${pTermInLatex(result.class, texts)}\\right| = ${size(result.order)}`,
  nilpotentProduct: ({ order }) => `|G| = ${size(order)}`,
  permutationRepresentation: ({ degree }) => `G \\hookrightarrow S_{${degree}}`,
  freeSubgroup: ({ rank, index }) => `H \\cong F_{${rank}},\\quad [F : H] = ${size(index)}`,
  greensRelations: (result, { G }) => `|${G}| = ${size(result.size)}`,
  finiteGroup: ({ order }) => `|G| = ${size(order)}`,
  elements: ({ count }) => counted(count, 'element'),
  congruence: ({ classCount }) => counted(classCount, 'class', 'classes'),
};

/** The answer in one line of LaTeX, where it has one, and the fields of the result that this line tells. */
export function headline({ operation, result, input, texts, names }: Answer) {
  const fields = new Set<string | symbol>();
  const watched = new Proxy(result, { get: (_, name) => fields.add(name) && Reflect.get(result, name) });
  const latex = HEADLINES[operation]?.(watched as never, {
    G: names.structure[0],
    texts,
    word: (field, otherwise) => wordInLatex(input[field] ? plainWord(String(input[field]), names) : otherwise),
  });
  return { latex, fields };
}

/** A term of the lower exponent-p central series, with the powers that an exponent law kills. */
export const pTermInLatex = (i: number, { exponent }: Texts) => `${exponent ? `G^{${exponent}}` : ''}P_{${i}}(G)`;

export function identityInLatex({ name, finite, order }: Partial<Identification>): string | undefined {
  if (name) return `G \\cong ${groupNameInLatex(name)}`;
  return typeof finite === 'boolean' ? `|G| = ${size(order ?? null)}` : undefined;
}
