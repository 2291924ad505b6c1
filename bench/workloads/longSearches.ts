import type { Target } from '../../src/generated/schema.ts';
import { BORROMEAN, CONWAY_KNOT, FIGURE_EIGHT, family } from './groups.ts';

const M11 = ['(1,2,3,4,5,6,7,8,9,10,11)', '(3,7,11,8)(4,10,5,6)'];

const lowIndex = (name: string, presentation: string, maxIndex: number) =>
  ({ name: `${name}-${maxIndex}`, operation: 'lowIndexSubgroups', input: { presentation, maxIndex } }) as const;
const epimorphisms = (name: string, presentation: string, onto: Target) =>
  ({ name, operation: 'epimorphisms', input: { presentation, onto } }) as const;

/** Searches that are worth dividing: each takes one worker some seconds. */
export const LONG_SEARCHES = [
  lowIndex('braid-4', family('braid', 4), 18),
  lowIndex('conway', CONWAY_KNOT, 8),
  lowIndex('figure-eight', FIGURE_EIGHT, 16),
  epimorphisms('borromean-m11', BORROMEAN, { permutations: M11 }),
  epimorphisms('conway-simple-10000', CONWAY_KNOT, { simpleGroupsUpTo: 10_000 }),
];
