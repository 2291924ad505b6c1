import type { Budget } from '../../../budget.ts';
import { FAMILIES, presentFamily } from '../../../constructions/families.ts';
import { abelianizationOf } from '../../../deciding/facts/abelianizationOf.ts';
import { groupOf } from '../../../presentations/presentation.ts';
import { Basis } from '../../../tietze/basis.ts';
import { unpaused } from '../../../turns/steps.ts';
import { invertLetters, type Letters, spell, syllableOf } from '../../../words/letters.ts';
import { lengthOf } from '../../../words/reduce.ts';
import { product, syllable, type Word } from '../../../words/word.ts';
import { mapped } from '../../transformations.ts';
import { usualNames } from '../../usualNames.ts';
import { type Family, groupWith, type NamedGroup, onlyRelator } from '../family.ts';

/** The closed surfaces of negative Euler characteristic. The torus is Z^2, and the Klein bottle BS(1,-1). */
export const surface: Family = {
  name: 'surface groups',

  evident(presentation, budget) {
    const rank = presentation.generators.length;
    const cycle = rank >= 3 ? onlyRelator(presentation, budget) : undefined;
    if (!cycle || lengthOf(cycle) !== 2 * rank) return undefined;
    budget.spendAhead(20 * rank ** 2);
    const basis = new Basis(rank, [], budget);
    const found = cutAndPaste(spell(cycle, budget), basis);
    if (!found) return undefined;
    const { letters, isOrientable } = found;
    const places: Word[] = [];
    for (const [place, letter] of letters.entries()) places[letter >> 1] = syllable(place, letter & 1 ? -1 : 1);
    return {
      ...surfaceGroup(rank, isOrientable, budget),
      generators: mapped(letters.map(syllableOf), basis.newInOld),
      inverse: mapped(basis.oldInNew, places),
    };
  },

  *suggested(study) {
    const { budget } = study;
    const { rank, torsion } = yield* study.know(abelianizationOf);
    const isOrientable = torsion.length === 0;
    const fits = isOrientable ? rank >= 4 && rank % 2 === 0 : rank >= 2 && torsion.join() === '2';
    return fits ? [yield* unpaused(() => surfaceGroup(rank + torsion.length, isOrientable, budget), budget)] : [];
  },
};

/**
 * Brings a word that has each generator twice to [a,b]·[c,d]… or to a²·b²…, as in the classification of surfaces, and
 * returns the letters a, b, … The word is always the finished part followed by `rest`. Undefined for other words, and
 * where the polygon has more than one vertex.
 */
function cutAndPaste(word: Letters, basis: Basis): { letters: number[]; isOrientable: boolean } | undefined {
  if (!hasOneVertex(word)) return undefined;
  let rest = word;
  const letters: number[] = [];
  const replace = (x: number, before: Letters, after: Letters) => {
    basis.replace(x, before, after);
    rest = basis.replacedIn(rest, x, before, after);
  };
  const repeated = () => rest.find((x, i) => rest.includes(x, i + 1));
  const isOrientable = repeated() === undefined;
  while (rest.length > 0) {
    let x = repeated();
    if (x === undefined && !isOrientable) {
      // Dyck: a square before a handle makes three squares.
      const z = letters.pop() ?? 0;
      x = rest[0] ^ 1;
      rest = [z, z, ...rest];
      replace(z, [], [x]);
    }
    if (x !== undefined) {
      // A·x·B·x·C becomes A·x²·B⁻¹·C, and then x²·A·B⁻¹·C.
      const [first, second] = [rest.indexOf(x), rest.lastIndexOf(x)];
      const before = rest.slice(0, first);
      replace(x, [], invertLetters(rest.slice(first + 1, second)));
      replace(x, invertLetters(before), before);
      letters.push(x);
      rest = rest.slice(2);
      continue;
    }
    // x·A·y·B·x⁻¹·C·y⁻¹·D becomes x·y·x⁻¹·E·y⁻¹·D, then E·x·y·x⁻¹·y⁻¹·D, and E is conjugated past.
    x = rest[0];
    const end = rest.indexOf(x ^ 1);
    const y = rest.slice(1, end).find((letter) => rest.includes(letter ^ 1, end));
    if (y === undefined) return undefined;
    const between = (from: number, to: number) => rest.slice(rest.indexOf(from) + 1, rest.indexOf(to));
    replace(x, [], invertLetters(between(x, y)));
    replace(y, [], invertLetters(between(y, x ^ 1)));
    const middle = between(x ^ 1, y ^ 1);
    replace(x, middle, []);
    for (const letter of [x, y]) replace(letter, invertLetters(middle), middle);
    letters.push(x ^ 1, y ^ 1);
    rest = rest.slice(4);
  }
  return { letters, isOrientable };
}

/** Whether the corners x — y⁻¹ of the subwords x·y join all the letters in one cycle. */
function hasOneVertex(word: Letters): boolean {
  const corners = word.map((): number[] => []);
  for (const [i, x] of word.entries()) {
    const y = word[(i + 1) % word.length] ^ 1;
    corners[x].push(y);
    corners[y].push(x);
  }
  const reached = new Set([0]);
  for (const x of reached) for (const y of corners[x]) reached.add(y);
  return reached.size === word.length && corners.every(({ length }) => length === 2);
}

function surfaceGroup(rank: number, isOrientable: boolean, budget: Budget): NamedGroup {
  const names = usualNames(rank);
  const [family, genus] = isOrientable ? ['Surface', rank / 2] : ['NonorientableSurface', rank];
  return {
    name: `${family}(${genus})`,
    family,
    parameters: [genus],
    presentation: isOrientable
      ? groupOf(presentFamily(FAMILIES.surface, [genus], budget))
      : groupWith(names, [product(names.map((_, g) => syllable(g, 2)))]),
    isNilpotent: false,
    isSolvable: false,
    reason: 'has an infinite abelianisation, and its first two generators generate a free group by the Freiheitssatz',
  };
}
