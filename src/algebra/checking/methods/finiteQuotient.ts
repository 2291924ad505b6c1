import { gap, permutations } from '../gap.ts';
import type { Checker } from '../script.ts';

export const finiteQuotient: Checker = {
  methods: ['finite quotient'],

  unequal(script, group, pair, { evidence }) {
    const action = script.define('action', permutations(evidence.permutations));
    script.must(gap`Differ(ImagesUnder(${group}, ${action}, (), ${pair}))`, 'the words act differently');
  },

  outside(script, group, words, { evidence }) {
    const action = script.define('action', permutations(evidence.permutations));
    const images = script.define('images', gap`ImagesUnder(${group}, ${action}, (), ${words})`);
    script.must(
      gap`not ${images}[1] in Group(${images}{[2 .. Length(${images})]}, ())`,
      'no member of the subgroup acts as the word does',
    );
  },
};
