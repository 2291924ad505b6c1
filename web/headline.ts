import type { ResultOf } from '../src/client/client.ts';
import type { OperationName } from '../src/client/model.ts';
import { abelianInLatex, integerInLatex } from './latex.ts';

const size = (value: unknown) => (value === null ? '\\infty' : integerInLatex(value));
const index = (result: { index: number }) => `[G : H] = ${size(result.index)}`;

const HEADLINES: { [Name in OperationName]?: (result: ResultOf<Name>) => string } = {
  order: ({ order }) => `\\text{order } ${size(order)}`,
  wordProblem: ({ equal }) => `\\text{The words are ${equal ? '' : 'not '}equal.}`,
  elementOrder: ({ order }) => `\\text{order } ${size(order)}`,
  membership: ({ isMember }) => `w \\${isMember ? 'in' : 'notin'} H`,
  homomorphism: ({ isHomomorphism }) => `\\text{It is ${isHomomorphism ? 'a' : 'no'} homomorphism.}`,
  abelianization: ({ text }) => abelianInLatex(text),
  cosets: index,
  schreierGenerators: index,
  subgroupPresentation: index,
  nilpotentQuotient: (result) => `\\left|G/\\gamma_{${result.class + 1}}(G)\\right| = ${size(result.order)}`,
  pQuotient: (result) => `\\left|G/P_{${result.class}}(G)\\right| = ${size(result.order)}`,
  nilpotentProduct: ({ order }) => `|G| = ${size(order)}`,
  permutationRepresentation: ({ degree }) => `G \\hookrightarrow S_{${degree}}`,
  freeSubgroup: ({ rank, index }) => `H \\cong F_{${rank}},\\quad [F : H] = ${size(index)}`,
  finiteGroup: ({ order }) => `|G| = ${size(order)}`,
  elements: ({ count }) => `${size(count)} \\text{ in all}`,
  congruence: ({ classCount }) => `\\text{index } ${size(classCount)}`,
  greensRelations: (result) => `|S| = ${size(result.size)}`,
};

/** The answer in one line of LaTeX, where it has one. */
export function headline(operation: OperationName, result: unknown): string | undefined {
  return HEADLINES[operation]?.(result as never);
}
