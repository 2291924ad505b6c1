import { abelianAutomorphisms } from '../../finite/abelianAutomorphisms.ts';
import type { FiniteGroup } from '../../finite/finiteGroup.ts';
import { searchAutomorphisms } from '../../finite/searchAutomorphisms.ts';
import { SolvableGroup } from '../../finite/solvableGroup.ts';
import type { Integer } from '../../integers/integer.ts';
import type { GroupPresentation } from '../../presentations/presentation.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import { conjugate, syllable, type Word } from '../../words/word.ts';
import type { Study } from '../study.ts';
import { cyclicFactorsOf } from './cyclicFactorsOf.ts';
import { finiteGroupOf } from './finiteGroupOf.ts';

/** The simple groups without outer automorphisms (Conway and others, "Atlas of Finite Groups"). */
const COMPLETE = /^(M11|M23|M24|J1|J4|Co[123]|Ru|Ly|Th|Fi23|B|M|O\((?!5,)\d+,2\)|E\([78],2\))$/;

/** The order of the automorphism group, and its generators as the images of the group's. Null for an infinite group. */
export function* automorphismsOf(
  study: Study<GroupPresentation>,
): Steps<{ count: Integer; automorphisms: Word[][] } | null> {
  const { budget } = study;
  const group = yield* study.know(finiteGroupOf);
  if (!group) return null;
  const isAbelian = group instanceof SolvableGroup && group.pc.abelianFrom === 0;
  const factors = isAbelian && (yield* study.know(cyclicFactorsOf));
  return yield* unpaused(() => {
    if (isKnownComplete(group)) {
      const generators = group.generators.map((_, g) => syllable(g));
      const inner = group.wordsFor(group.whole).map((by) => generators.map((g) => group.tidy(conjugate(g, by))));
      return { count: group.order, automorphisms: inner };
    }
    const { count, automorphisms } =
      isAbelian && factors ? abelianAutomorphisms(group, factors) : searchAutomorphisms(group);
    return { count, automorphisms: automorphisms.map((images) => images.map((x) => group.wordOf(x))) };
  }, budget);
}

/** Whether it is one of those, or a symmetric group other than S6 (Hölder), and so is its own automorphism group. */
function isKnownComplete(group: FiniteGroup): boolean {
  const factors = group
    .compositionFactors()
    .map(({ name }) => name)
    .join(' ');
  return COMPLETE.test(factors) || (/^C2 A(?!6$)\d+$/.test(factors) && group.centre().order === 1);
}
