import type { Budget } from '../budget.ts';
import { abs, type Integer } from '../integers/integer.ts';
import { hasRoot, reduceByOrders } from '../presentations/reduceByOrders.ts';
import { simplify } from '../tietze/simplify.ts';
import { type Letters, spell } from '../words/letters.ts';
import { lengthOf } from '../words/reduce.ts';
import { forEachGenerator, product, syllable, type Word } from '../words/word.ts';

/** The group whose quotients are sought, as the searches read it. */
export interface Source {
  readonly generatorCount: number;
  readonly relators: readonly Relator[];
  /** Generators that are seen to be conjugate, up to inversion, have the same `family`. */
  readonly families: readonly { readonly family: number; readonly isInverse: boolean }[];
  /** The words whose images are reported. */
  readonly wanted: readonly Word[];
}

/** root^exponent, with a positive exponent. */
export interface Relator {
  readonly root: Word;
  readonly exponent: Integer;
  /** The root spelt out, where it is short. */
  readonly letters: Letters | undefined;
  /** Those in the root, each once. */
  readonly generators: readonly number[];
  /** Those for which the root can be solved, as it has just one of their letters. */
  readonly solvable: readonly number[];
}

const MAX_SPELT_ROOT = 2000;
/** Looking for a conjugation takes up to the square of this. */
const MAX_CONJUGATION_LENGTH = 200;

/** A presentation as it stands. The time of a search grows exponentially with its generators, so simplify it first. */
export function sourceOf(generatorCount: number, given: readonly Word[], budget: Budget): Source {
  const relators = readRelators(generatorCount, given, budget);
  const wanted = Array.from({ length: generatorCount }, (_, g) => syllable(g));
  return {
    generatorCount,
    relators,
    families: familiesOf(generatorCount, relators.flatMap(conjugation), budget),
    wanted,
  };
}

/** A presentation after Tietze moves, whose epimorphisms are still reported on the given generators. */
export function simplifiedSource(generatorCount: number, relators: readonly Word[], budget: Budget): Source {
  const given = sourceOf(generatorCount, relators, budget);
  if (generatorCount <= 2) return given;
  const { kept, translate, relators: fewer } = simplify(generatorCount, relators, budget);
  if (kept.length === generatorCount) return given;
  const simplified = readRelators(kept.length, fewer, budget);
  // The moves can hide that generators are conjugate, as a knot's meridians are.
  const links = simplified.flatMap(conjugation);
  const letters = new Map<number, number>();
  for (const [g, old] of kept.entries()) {
    const { family, isInverse } = given.families[old];
    const letter = 2 * g + Number(isInverse);
    links.push([letter, letters.get(family) ?? letter]);
    letters.set(family, letter);
  }
  const families = familiesOf(kept.length, links, budget);
  return { generatorCount: kept.length, relators: simplified, families, wanted: translate(given.wanted) };
}

/** The short ones first, as they are the cheapest to test. */
function readRelators(generatorCount: number, given: readonly Word[], budget: Budget): Relator[] {
  const baseOf = (word: Word) => (word.kind === 'power' ? word.base : word);

  const { powers } = reduceByOrders(given.filter(hasRoot), generatorCount, budget);
  const relators = powers.map(({ root, exponent }) =>
    relatorOf(product(root), exponent, lengthOf(root) <= MAX_SPELT_ROOT ? spell(root, budget) : undefined),
  );
  for (const word of given.filter((relator) => !hasRoot(relator)))
    relators.push(relatorOf(baseOf(word), word.kind === 'power' ? abs(word.exponent) : 1, undefined));
  const length = ({ letters }: Relator) => letters?.length ?? MAX_SPELT_ROOT + 1;
  return relators.sort((r, s) => length(r) - length(s));
}

function relatorOf(root: Word, exponent: Integer, letters: Letters | undefined): Relator {
  const counts = new Map<number, number>();
  forEachGenerator(root, (g) => void counts.set(g, 0));
  for (const letter of letters ?? []) counts.set(letter >> 1, (counts.get(letter >> 1) ?? 0) + 1);
  const generators = [...counts.keys()];
  return { root, exponent, letters, generators, solvable: generators.filter((g) => counts.get(g) === 1) };
}

/** The letters x and y⁻¹, for each way in which a relator reads x·w·y·w⁻¹ round its cycle. */
function conjugation({ letters, exponent }: Relator): [number, number][] {
  if (!letters || exponent !== 1 || letters.length % 2 === 1 || letters.length > MAX_CONJUGATION_LENGTH) return [];
  const { length } = letters;
  const links: [number, number][] = [];
  for (let at = 0; at < length / 2; at++) {
    let i = 1;
    while (i < length / 2 && letters[at + i] === (letters[(at + length - i) % length] ^ 1)) i++;
    if (i === length / 2) links.push([letters[at], letters[at + i] ^ 1]);
  }
  return links;
}

/** `links` are pairs of conjugate letters. */
function familiesOf(generatorCount: number, links: readonly [number, number][], budget: Budget): Source['families'] {
  // For each generator, a letter that it is conjugate to.
  const parents = Array.from({ length: generatorCount }, (_, g) => 2 * g);
  const find = (letter: number) => {
    let root = letter;
    for (; parents[root >> 1] >> 1 !== root >> 1; root = parents[root >> 1] ^ (root & 1)) budget.spend(1);
    parents[letter >> 1] = root ^ (letter & 1);
    return root;
  };
  for (const link of links) {
    const [x, y] = link.map(find);
    if (x >> 1 !== y >> 1) parents[x >> 1] = y ^ (x & 1);
  }
  return parents.map((_, g) => find(2 * g)).map((root) => ({ family: root >> 1, isInverse: (root & 1) === 1 }));
}
