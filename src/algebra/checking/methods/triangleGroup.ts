import { gap } from '../gap.ts';
import type { Checker } from '../script.ts';

export const triangleGroup: Checker = {
  methods: ['generalized triangle group'],

  order(script, group, order) {
    script.needSyllables(group);
    const powers = script.define('powers', gap`TidyRelators(${group}, ${group}.words)`);
    script.comment(
      'The group <a,b | a^p, b^q, w^r> is infinite if w is cyclically reduced in the free product of the cycles and involves both, and 1/p + 1/q + 1/r <= 1: G. Baumslag, J. Morgan and P. Shalen, "Generalized triangle groups".',
    );
    script.must(
      gap`${group}.rank = 2 and Length(${powers}) = 3 and List(${powers}{[1, 2]}, p -> p[1]) = [[[1, 1]], [[2, 1]]]`,
      'the relators have that shape',
    );
    script.must(gap`${order} = infinity and Sum(${powers}, p -> 1 / p[2]) <= 1`, 'the exponents are large enough');
  },
};
