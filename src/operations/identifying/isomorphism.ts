import { studyOf } from '../../algebra/deciding/studyOf.ts';
import { compareGroups } from '../../algebra/identifying/compareGroups.ts';
import { isomorphismText } from '../../algebra/identifying/transformations.ts';
import { presentationText } from '../../algebra/notation/format.ts';
import { finish } from '../../algebra/turns/steps.ts';
import { readGroup } from '../input/readPresentation.ts';
import { defineOperation } from '../operation.ts';
import { proofData } from '../output/proofData.ts';

export const isomorphism = defineOperation('isomorphism', {
  version: 3,
  read: (input, budget) => ({
    one: readGroup(input.presentation, budget),
    other: readGroup(input.other, budget, 'other'),
  }),
  run({ one, other }, budget) {
    const { maps, proof } = finish(compareGroups(studyOf(one, budget), studyOf(other, budget)));
    if (!maps) {
      const claim = { kind: 'notIsomorphic', presentation: one, other: presentationText(other, budget) } as const;
      return { isomorphic: false, images: null, inverseImages: null, proof: proofData(proof, claim) };
    }
    const transformed = { presentation: other, oldInNew: maps.images, newInOld: maps.inverseImages };
    const isomorphism = isomorphismText(one, transformed, budget);
    return {
      isomorphic: true,
      images: isomorphism.images,
      inverseImages: isomorphism.inverseImages,
      proof: proofData(proof, { kind: 'isomorphic', presentation: one, isomorphism }),
    };
  },
});
