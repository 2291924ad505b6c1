import { automorphismsOf } from '../../algebra/deciding/facts/automorphismsOf.ts';
import { finiteGroupOf } from '../../algebra/deciding/facts/finiteGroupOf.ts';
import { finiteOrderOf } from '../../algebra/deciding/finiteOrderOf.ts';
import { studyOfInput } from '../../algebra/deciding/studyOf.ts';
import { type ClassOfElements, classesOf } from '../../algebra/finite/classesOf.ts';
import type { FiniteGroup, Subgroup } from '../../algebra/finite/finiteGroup.ts';
import { presentSolvable } from '../../algebra/finite/presentSolvable.ts';
import { SolvableGroup } from '../../algebra/finite/solvableGroup.ts';
import { divideExactly, type Integer, mod, multiply, subtract } from '../../algebra/integers/integer.ts';
import { formatWord, PLAIN } from '../../algebra/notation/format.ts';
import { freshNames } from '../../algebra/presentations/presentation.ts';
import { finish } from '../../algebra/turns/steps.ts';
import type { Word } from '../../algebra/words/word.ts';
import { readGroup } from '../input/readPresentation.ts';
import { defineOperation } from '../operation.ts';
import { lazyList } from '../output/lazyList.ts';
import { presentationData } from '../output/presentationData.ts';

/** With more classes than each of these, less trouble is taken over the length of the representatives. */
const FEW_CLASSES = 50;
const MANY_CLASSES = 10_000;
/** A piece of a normal form takes at least this many values. */
const MIN_PIECES = 500;

export const finiteGroup = defineOperation('finiteGroup', {
  version: 2,
  read: (input, budget) => ({
    presentation: readGroup(input.presentation, budget),
    withClasses: input.withClasses ?? false,
    withAutomorphisms: input.withAutomorphisms ?? false,
  }),
  run({ presentation, withClasses, withAutomorphisms }, budget) {
    const study = studyOfInput(presentation, budget);
    const order = finish(finiteOrderOf(study));
    const group = finish(study.know(finiteGroupOf));
    if (!group) throw new Error('A group of finite order is infinite.');
    const write = (word: Word) => formatWord(word, presentation.generators);

    budget.describe(() => ({ message: 'Finding the centre, the series and the composition factors' }));
    const [centre, derived, lower] = [group.centre(), group.derivedSeries(), group.lowerCentralSeries()];
    const compositionFactors = group.compositionFactors();
    budget.prove({
      centreOrder: String(centre.order),
      derivedSeriesOrders: derived.map((term) => String(term.order)),
      lowerCentralSeriesOrders: lower.map((term) => String(term.order)),
      compositionFactors: compositionFactors.map(({ name }) => name),
    });
    const classes = withClasses ? classesOf(group) : undefined;
    if (classes) budget.prove({ classCount: classes.length });
    const automorphisms = withAutomorphisms ? finish(study.know(automorphismsOf)) : undefined;

    budget.describe(() => ({ message: 'Writing generators as words' }));
    const written = new Map<Subgroup, string[]>();
    const subgroupData = (subgroup: Subgroup) => {
      const generators = written.get(subgroup) ?? group.wordsFor(subgroup).map(write);
      written.set(subgroup, generators);
      return { order: subgroup.order, generators };
    };
    return {
      order,
      isAbelian: centre.order === order,
      isNilpotent: lower[lower.length - 1].order === 1,
      isSolvable: group.isSolvable,
      isSimple: compositionFactors.length === 1,
      centre: subgroupData(centre),
      derivedSeries: derived.map(subgroupData),
      lowerCentralSeries: lower.map(subgroupData),
      compositionFactors,
      polycyclic: group instanceof SolvableGroup ? polycyclicData(group, presentation.generators) : null,
      classCount: classes?.length ?? null,
      classes: classes ? classesData(group, classes, write) : null,
      automorphismCount: automorphisms?.count ?? null,
      automorphisms: automorphisms?.automorphisms.map((images) => images.map(write)) ?? null,
    };
  },
});

function classesData(group: FiniteGroup, classes: readonly ClassOfElements[], write: (word: Word) => string) {
  const spell =
    group instanceof SolvableGroup && classes.length > MANY_CLASSES
      ? normalForms(group, write)
      : (number: Integer) => write(group.wordOf(group.elementAt(number), classes.length > FEW_CLASSES));
  return lazyList(classes.length, (i) => {
    const { number, size, elementOrder } = classes[i];
    return { representative: spell(number), size, elementOrder };
  });
}

/** Cuts each normal form into a few pieces, of which there are few enough to be written once. */
function normalForms(group: SolvableGroup, write: (word: Word) => string): (number: Integer) => string {
  const units: Integer[] = [1];
  for (const prime of group.pc.primes.toReversed()) {
    if (units.length === 1 || divideExactly(units[0], units[1]) >= MIN_PIECES) units.unshift(units[0]);
    units[0] = multiply(units[0], prime);
  }
  const texts = new Map<Integer, string>();
  const textOf = (piece: Integer) => {
    const text = texts.get(piece) ?? write(group.wordOf(group.elementAt(piece), true));
    texts.set(piece, text);
    return text;
  };
  return (number) => {
    const pieces = units.slice(1).map((unit, i) => subtract(mod(number, units[i]), mod(number, unit)));
    return (
      pieces
        .filter((piece) => piece !== 0)
        .map(textOf)
        .join(PLAIN.times) || PLAIN.identity
    );
  };
}

/** The words keep their brackets, as a commutator of high weight is far longer without them. */
function polycyclicData(group: SolvableGroup, names: readonly string[]) {
  const { relators, oldInNew, newInOld } = presentSolvable(group);
  const generators = freshNames('g', newInOld.length, names);
  return {
    presentation: presentationData({ structure: 'GROUP', generators, relators }, group.budget),
    oldInNew: oldInNew.map((word) => formatWord(word, generators)),
    newInOld: newInOld.map((word) => formatWord(word, names)),
  };
}
