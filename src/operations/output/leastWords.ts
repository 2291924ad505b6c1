import { formatReduced } from '../../algebra/notation/format.ts';
import type { CongruenceClasses } from '../../algebra/semigroups/congruenceClasses.ts';
import { lazyList } from './lazyList.ts';

export function leastWords(classes: CongruenceClasses, names: readonly string[]): Iterable<string> {
  const { size, first } = classes;
  return lazyList(size - first, (i) => formatReduced(classes.leastWordOf(first + i), names));
}
