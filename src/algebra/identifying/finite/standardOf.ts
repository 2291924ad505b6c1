import type { Budget } from '../../budget.ts';
import { directProduct } from '../../constructions/products.ts';
import { extendedGcd } from '../../integers/gcd.ts';
import { balancedMod, divideExactly, multiply, productOf } from '../../integers/integer.ts';
import { type GroupPresentation, groupOf } from '../../presentations/presentation.ts';
import { product, substitute, syllable, type Word } from '../../words/word.ts';
import type { Form } from '../transformations.ts';
import { usualNames } from '../usualNames.ts';
import { type Block, confirmMaps } from './blocksOf.ts';
import { arrange } from './naming/factor.ts';
import type { Located } from './naming/nameFactors.ts';

export interface FactorOfBlock extends Located<unknown> {
  readonly block: Block;
}

/** The usual presentation of a product of factors that all have exact names, with the verified isomorphism. */
export function standardOf(blocks: readonly Block[], factors: readonly FactorOfBlock[], budget: Budget): Form {
  const presentations: GroupPresentation[] = [];
  /** The part of each new generator that lies in each block, as an element and as a power of that generator. */
  const pieces: { block: Block; element: unknown; place: number; word: Word }[] = [];
  let count = 0;
  for (const { presentation, parts } of arrange(factors, budget)) {
    if (!presentation) throw new Error('A factor has no usual presentation.');
    for (const block of new Set(parts.map(({ factor }) => factor.block))) {
      const own = parts.filter(({ factor }) => factor.block === block);
      const [whole, here] = [parts, own].map((some) => productOf(some.map(({ firstOrder }) => firstOrder)));
      // By the Chinese remainder theorem.
      const others = divideExactly(whole, here);
      const exponent = others === 1 ? 1 : balancedMod(multiply(others, extendedGcd(others, here).s), whole);
      const first = own.map(({ factor }) => factor.generators[0]).reduce((x, y) => block.ambient.multiply(x, y));
      for (const [i, element] of [first, ...own[0].factor.generators.slice(1)].entries())
        pieces.push({ block, element, place: count + i, word: syllable(count + i, i === 0 ? exponent : 1) });
    }
    presentations.push(presentation());
    count += presentations[presentations.length - 1].generators.length;
  }

  const newInOld = Array.from({ length: count }, (): Word[] => []);
  const oldInNew: Word[] = [];
  for (const block of blocks) {
    const { ambient, generators, places } = block;
    const own = pieces.filter((piece) => piece.block === block);
    const elements = own.map(({ element }) => element);
    for (const [i, word] of ambient.spell(elements, generators).entries())
      newInOld[own[i].place].push(substitute(word, (g) => syllable(places[g])));
    for (const [g, word] of ambient.spell(generators, elements).entries())
      oldInNew[places[g]] = substitute(word, (i) => own[i].word);
  }
  const presentation =
    presentations.length === 1
      ? presentations[0]
      : { ...groupOf(directProduct(presentations, budget)), generators: usualNames(count) };
  const standard = { presentation, oldInNew, newInOld: newInOld.map((words) => product(words)) };
  confirmMaps(presentation.relators, { images: standard.newInOld, inverseImages: oldInNew }, blocks);
  return standard;
}
