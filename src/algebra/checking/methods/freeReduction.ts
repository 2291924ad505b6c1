import { gap } from '../gap.ts';
import type { Checker } from '../script.ts';

export const freeReduction: Checker = {
  methods: ['free reduction'],
  equal(script, group, pair) {
    script.needSyllables(undefined, pair.value);
    script.must(gap`not Differ(InSyllables(${group}, ${pair}))`, 'the words are freely equal');
  },
};
