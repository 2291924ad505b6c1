import { abelianAutomorphisms } from '../../finite/abelianAutomorphisms.ts';
import type { Element, FiniteGroup } from '../../finite/finiteGroup.ts';
import { PermutationGroup } from '../../finite/permutationGroup.ts';
import { searchAutomorphisms } from '../../finite/searchAutomorphisms.ts';
import { SolvableGroup } from '../../finite/solvableGroup.ts';
import { type Integer, multiply } from '../../integers/integer.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { conjugate, syllable, type Word } from '../../words/word.ts';
import type { GroupStudy } from '../study.ts';
import { cyclicFactorsOf } from './cyclicFactorsOf.ts';
import { finiteGroupOf } from './finiteGroupOf.ts';

/** The simple groups without outer automorphisms (Conway and others, "Atlas of Finite Groups"). */
const COMPLETE = /^(M11|M23|M24|J1|J4|Co[123]|Ru|Ly|Th|Fi23|B|M|O\((?!5,)\d+,2\)|E\([78],2\))$/;

/** The order of the automorphism group, and its generators as the images of the group's. Null for an infinite group. */
export function* automorphismsOf(study: GroupStudy): Steps<{ count: Integer; automorphisms: Word[][] } | null> {
  const { budget } = study;
  const group = yield* study.know(finiteGroupOf);
  if (!group) return null;
  const isAbelian = group instanceof SolvableGroup && group.pc.abelianFrom === 0;
  const factors = isAbelian && (yield* study.know(cyclicFactorsOf));
  return yield* unpaused(() => {
    const outer = knownOuter(group);
    if (outer) {
      const generators = group.generators.map((_, g) => syllable(g));
      const inner = group.wordsFor(group.whole).map((by) => generators.map((g) => group.tidy(conjugate(g, by))));
      const others = outer.map((by) => group.generators.map((g) => group.wordOf(group.conjugate(g, by))));
      return { count: multiply(group.order, 1 + outer.length), automorphisms: [...inner, ...others] };
    }
    const { count, automorphisms } =
      isAbelian && factors ? abelianAutomorphisms(group, factors) : searchAutomorphisms(group);
    return { count, automorphisms: automorphisms.map((images) => images.map((x) => group.wordOf(x))) };
  }, budget);
}

/**
 * For a group without a centre whose outer automorphisms are known, what induces them: nothing for those above and for the
 * symmetric groups, and a transposition for an alternating group in its natural action (Hölder). Degree 6 is the exception.
 */
function knownOuter(group: FiniteGroup): Element[] | undefined {
  const factors = group
    .compositionFactors()
    .map(({ name }) => name)
    .join(' ');
  if (COMPLETE.test(factors) || (/^C2 A(?!6$)\d+$/.test(factors) && group.centre().order === 1)) return [];
  const isNatural = group instanceof PermutationGroup && group.degree !== 6 && factors === `A${group.degree}`;
  return isNatural ? [group.identity.with(0, 1).with(1, 0)] : undefined;
}
