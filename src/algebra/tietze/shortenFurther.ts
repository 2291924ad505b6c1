import type { Budget } from '../budget.ts';
import { flatten } from '../words/compact.ts';
import { spell, wordOfLetters } from '../words/letters.ts';
import { reduce } from '../words/reduce.ts';
import { substitute, syllable, type Word, writtenLength } from '../words/word.ts';
import { changeGenerators } from './changeGenerators.ts';
import { shortenByConsequences } from './shortenByConsequences.ts';
import { simplify } from './simplify.ts';

/** Beyond these, the further steps find next to nothing. */
const MAX_GENERATORS = 30;
const MAX_LENGTH = 10_000;
const LEAST_WORK = 500_000;

/** A presentation of the same group, on any generators. */
export interface Represented {
  /** Each as a word in the old ones. */
  readonly generators: readonly Word[];
  readonly relators: readonly Word[];
  translate(words: readonly Word[]): Word[];
}

/** For a small simplified presentation, a search for shorter relators and better generators, worth about `work`. */
export function shortenFurther(given: Represented, work: number, budget: Budget): Represented {
  let best = given;
  const length = best.relators.reduce((sum, relator) => sum + Number(writtenLength(relator)), 0);
  if (best.generators.length > MAX_GENERATORS || length > MAX_LENGTH) return best;

  const spelt = () => best.relators.map((relator) => spell(reduce(relator, budget), budget));
  const tryGenerators = () => {
    const changed = changeGenerators(best.generators.length, spelt(), budget);
    if (!changed) return;
    const { generators, translate } = best;
    best = simplifiedAgain(
      {
        generators: changed.newInOld.map((word) => substitute(word, (g) => generators[g])),
        relators: changed.relators,
        translate: (words) =>
          translate(words).map((word) =>
            flatten(
              substitute(word, (g) => changed.oldInNew[g]),
              budget,
            ),
          ),
      },
      budget,
    );
  };

  tryGenerators();
  const before = spelt();
  const shorter =
    before.length > 1
      ? shortenByConsequences(best.generators.length, before, Math.max(LEAST_WORK, work), budget)
      : before;
  if (shorter === before) return best;
  best = simplifiedAgain({ ...best, relators: shorter.map(wordOfLetters) }, budget);
  tryGenerators();
  return best;
}

function simplifiedAgain({ generators, relators, translate }: Represented, budget: Budget): Represented {
  const again = simplify(generators.length, relators, budget);
  return {
    generators: again.kept.map((g) => generators[g]),
    relators: again.relators,
    translate: (words) => again.translate(translate(words)),
  };
}

export function simplifyRepresented(
  generatorCount: number,
  relators: readonly Word[],
  budget: Budget,
  spareLength = 0,
): Represented {
  const { kept, ...rest } = simplify(generatorCount, relators, budget, undefined, false, spareLength);
  return { generators: kept.map((g) => syllable(g)), ...rest };
}
