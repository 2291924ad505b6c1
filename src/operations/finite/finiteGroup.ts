import { automorphismsOf } from '../../algebra/deciding/facts/automorphismsOf.ts';
import { finiteGroupOf } from '../../algebra/deciding/facts/finiteGroupOf.ts';
import { finiteOrderOf } from '../../algebra/deciding/finiteOrderOf.ts';
import { studyOfInput } from '../../algebra/deciding/studyOf.ts';
import { classesOf } from '../../algebra/finite/classesOf.ts';
import type { Subgroup } from '../../algebra/finite/finiteGroup.ts';
import { presentSolvable } from '../../algebra/finite/presentSolvable.ts';
import { SolvableGroup } from '../../algebra/finite/solvableGroup.ts';
import { formatWord } from '../../algebra/notation/format.ts';
import { freshNames } from '../../algebra/presentations/presentation.ts';
import { finish } from '../../algebra/turns/steps.ts';
import type { Word } from '../../algebra/words/word.ts';
import { readGroup } from '../input/readPresentation.ts';
import { defineOperation } from '../operation.ts';
import { lazyList } from '../output/lazyList.ts';
import { presentationData } from '../output/presentationData.ts';

/** With more classes, less trouble is taken over the length of each representative. */
const FEW_CLASSES = 50;

export const finiteGroup = defineOperation('finiteGroup', {
  version: 1,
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
      classes: classes
        ? lazyList(classes.length, (i) => {
            const { number, size, elementOrder } = classes[i];
            const word = group.wordOf(group.elementAt(number), classes.length > FEW_CLASSES);
            return { representative: write(word), size, elementOrder };
          })
        : null,
      automorphismCount: automorphisms?.count ?? null,
      automorphisms: automorphisms?.automorphisms.map((images) => images.map(write)) ?? null,
    };
  },
});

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
