import { describeAbelianGroup } from '../../algebra/abelian/abelianGroup.ts';
import { productOf } from '../../algebra/integers/integer.ts';
import { nilpotentQuotient as largestQuotient } from '../../algebra/nilpotent/nilpotentQuotient.ts';
import { defineOperation } from '../operation.ts';
import { pcQuotientData } from '../output/pcQuotientData.ts';
import { readQuotientInput } from './readQuotientInput.ts';

export const nilpotentQuotient = defineOperation('nilpotentQuotient', {
  version: 3,
  read: readQuotientInput,
  run({ group, laws, maxClass, words }, budget) {
    const { pc, factors } = largestQuotient(group.generators.length, group.relators, maxClass, budget, laws);
    const hirschLength = factors.reduce((sum, { rank }) => sum + rank, 0);
    return {
      ...pcQuotientData(pc, group, words, budget),
      factors: factors.map(describeAbelianGroup),
      hirschLength,
      order: hirschLength > 0 ? null : productOf(pc.orders),
      relativeOrders: pc.orders,
    };
  },
});
