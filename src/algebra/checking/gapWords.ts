import { evaluate, type Word } from '../words/word.ts';
import { Code } from './gap.ts';

/** GAP evaluates a chain of products by recursion, so a longer one is written as a list. */
const MAX_CHAIN = 200;

/**
 * Words as a GAP function of the generators x and the identity e of any group. Nothing is spelt out until that is
 * called in a free group, so a huge exponent costs only its digits among permutations or matrices.
 */
export function gapWords(words: readonly Word[]): Code {
  return new Code(`{x, e} -> [${words.map(expression).join(', ')}]`);
}

function expression(word: Word): string {
  const atom = (text: string) => (/^x\[\d+\]$/.test(text) ? text : `(${text})`);
  return evaluate<string>(word, {
    syllable: (generator, exponent) => `x[${generator + 1}]${exponent === 1 ? '' : `^${exponent}`}`,
    product: (factors) => (factors.length > MAX_CHAIN ? `Product([${factors.join(', ')}])` : factors.join('*') || 'e'),
    power: (base, exponent) => `${atom(base)}^${exponent}`,
    commutator: (left, right) => `Comm(${left}, ${right})`,
    conjugate: (base, by) => `${atom(base)}^${atom(by)}`,
  });
}
