import type { Proof } from '../../deciding/answers.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import type { Steps } from '../../turns/steps.ts';
import type { Contender } from '../../turns/takeTurns.ts';
import type { Comparison } from '../comparison.ts';
import { INVARIANTS } from './invariants.ts';
import { searchMaps } from './searchMaps.ts';

export const INVERSE_MAPS: Proof = {
  method: 'inverse maps',
  summary: 'Each map takes the relators to words that are proven trivial, and each is proven to undo the other.',
  evidence: {},
};

/** The searches for an isomorphism from either group, and for an invariant that differs. They suit any two groups. */
export function searchBothWays(one: GroupStudy, other: GroupStudy, invariants = INVARIANTS): Contender<Comparison>[] {
  function* forwards(): Steps<Comparison> {
    return { maps: yield* searchMaps(one, other), proof: INVERSE_MAPS };
  }
  function* backwards(): Steps<Comparison> {
    const { images, inverseImages } = yield* searchMaps(other, one);
    return { maps: { images: inverseImages, inverseImages: images }, proof: INVERSE_MAPS };
  }
  return [
    ...invariants.map(({ name, weight, differ }) => ({
      name,
      weight,
      *begin(): Steps<Comparison | undefined> {
        const proof = yield* differ([one, other]);
        return proof && { maps: undefined, proof };
      },
    })),
    { name: 'maps from the one', weight: 3, begin: forwards },
    { name: 'maps from the other', weight: 3, begin: backwards },
  ];
}
