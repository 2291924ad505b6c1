import { FAMILIES, presentFamily } from '../../../constructions/families.ts';
import { abelianizationOf } from '../../../deciding/facts/abelianizationOf.ts';
import { groupOf } from '../../../presentations/presentation.ts';
import type { Family } from '../family.ts';

export const heisenberg: Family = {
  name: 'the Heisenberg group',

  *suggested(study) {
    const { rank, torsion } = yield* study.know(abelianizationOf);
    if (rank !== 2 || torsion.length > 0) return [];
    const presentation = groupOf(presentFamily(FAMILIES.heisenberg, [], study.budget));
    const reason = 'is that of the upper unitriangular 3 by 3 integer matrices, which is nilpotent of class 2';
    return [
      {
        name: 'Heisenberg',
        family: 'Heisenberg',
        parameters: [],
        presentation,
        isNilpotent: true,
        isSolvable: true,
        reason,
      },
    ];
  },
};
