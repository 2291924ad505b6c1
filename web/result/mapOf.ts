import { valueAt } from '../../src/client/selection.ts';
import type { BasicCommutator } from '../../src/generated/schema.ts';
import { plainWord } from '../readPresentation.ts';
import type { Answer, Part } from './answer.ts';

/** A list that has a word or permutation for each of some others, such as the images of the generators. */
export interface Mapping {
  readonly sign: '↦' | '=';
  readonly from: readonly string[];
  /** Null where there is none. */
  readonly to: readonly (string | null)[];
}

/** Undefined where the list is no such thing. */
export function mapOf(answer: Answer, { field, value, parent }: Part): Mapping | undefined {
  if (!Array.isArray(value) || field.isPaged) return undefined;
  const { input, names, other } = answer;
  const generatorsOf = (name: string) => valueAt(parent, [name, 'generators']) as string[] | undefined;
  const typed = (name: string) => (input[name] as string[] | undefined)?.map((word) => plainWord(word, names));
  const numbered = (letter: string) => value.map((_, i) => `${letter}${i + 1}`);
  const letters = generatorsOf('presentation') ?? (parent.commutators as BasicCommutator[])?.map(({ text }) => text);
  const mapping = (sign: Mapping['sign'], from: readonly string[] | undefined) => ({
    sign,
    // The input of an old job is not known.
    from: from?.length ? from : numbered(sign === '=' ? 'w' : 'x'),
    to: value.map((item) => (Array.isArray(item) ? wordOf(item, letters) : item === null ? null : String(item))),
  });

  switch (field.name) {
    case 'images':
    case 'inverse':
    case 'oldInNew':
    case 'permutations':
    case 'words':
      return mapping('↦', names.generators);
    case 'inverseImages':
      return mapping('↦', other?.generators);
    case 'newInOld':
    case 'generatorWords':
      return mapping('↦', generatorsOf('presentation'));
    case 'idempotentWords':
      return mapping('↦', generatorsOf('semigroup'));
    case 'classOf':
      return mapping('↦', typed('words'));
    case 'normalForms':
      return mapping('=', typed('words'));
    case 'rewritten':
      return mapping('=', typed('rewrite'));
    case 'basis':
    case 'basisInWords':
      return mapping('=', numbered('b'));
    case 'wordsInBasis':
      return mapping('=', numbered('w'));
    default:
      return undefined;
  }
}

/** The word with these exponents. */
function wordOf(exponents: readonly unknown[], letters: readonly string[]): string {
  const powers = exponents
    .map(String)
    .flatMap((e, i) => (e === '0' ? [] : e === '1' ? letters[i] : `${letters[i]}^${e}`));
  return powers.join('*') || '1';
}
