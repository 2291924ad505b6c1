import { abelianization } from './methods/abelianization.ts';
import { artin } from './methods/artin.ts';
import { automatic } from './methods/automatic.ts';
import { cosetTable } from './methods/cosetTable.ts';
import { coxeter } from './methods/coxeter.ts';
import { curvature } from './methods/curvature.ts';
import { cyclicSubgroup, otherCyclicSubgroups } from './methods/cyclicSubgroup.ts';
import { derivedSeries } from './methods/derivedSeries.ts';
import { folding } from './methods/folding.ts';
import { freeProduct } from './methods/freeProduct.ts';
import { freeReduction } from './methods/freeReduction.ts';
import { golodShafarevich } from './methods/golodShafarevich.ts';
import { hugeCycle } from './methods/hugeCycle.ts';
import { knownPowers } from './methods/knownPowers.ts';
import { knuthBendix } from './methods/knuthBendix.ts';
import { largeAction } from './methods/largeAction.ts';
import { listingEqualWords } from './methods/listingEqualWords.ts';
import { monoidTable } from './methods/monoidTable.ts';
import { multiplyingOut } from './methods/multiplyingOut.ts';
import { nilpotentQuotients } from './methods/nilpotentQuotients.ts';
import { oneGenerator } from './methods/oneGenerator.ts';
import { oneRelator } from './methods/oneRelator.ts';
import { powerConjugate } from './methods/powerConjugate.ts';
import { simpleQuotients } from './methods/simpleQuotients.ts';
import { smallCancellation } from './methods/smallCancellation.ts';
import { smallIndex } from './methods/smallIndex.ts';
import { splitting } from './methods/splitting.ts';
import { subgroupTable } from './methods/subgroupTable.ts';
import { subsetOfRelators } from './methods/subsetOfRelators.ts';
import { tietzeMoves } from './methods/tietzeMoves.ts';
import { triangleGroup } from './methods/triangleGroup.ts';
import { onSimplest, onSimplified } from './onSimplified.ts';
import type { Entry } from './study.ts';

/** Methods that read their answer off the presentation have this long before the searches begin. */
export const SEARCHES = 20_000;
/** For methods that only harder groups need: by then the others have had some ten million units. */
const LATER = 500_000;
/** For one that seldom answers in under a second. */
const LAST = 6_000_000;

/** Every method, with its weight and when it joins. One that ends early costs the others nothing. */
export const PORTFOLIO: readonly Entry[] = [
  [freeReduction, 10],
  [abelianization, 10],
  [oneGenerator, 10],
  [tietzeMoves, 10, 1000],
  [freeProduct, 4, 2000],
  [powerConjugate, 4, 2000],
  [coxeter, 4, 2000],
  [folding, 2, 2000],
  [smallCancellation, 2, 10_000],
  [artin, 2, 10_000],
  [oneRelator, 2, 10_000],
  [onSimplified(coxeter), 4, 2000],
  [onSimplified(folding), 2, 2000],
  [onSimplified(smallCancellation), 2, 10_000],
  [onSimplified(oneRelator), 2, 10_000],
  [onSimplified(oneGenerator), 10, 2000],
  [onSimplified(freeProduct), 4, 2000],
  [onSimplified(powerConjugate), 4, 2000],

  [cyclicSubgroup, 4, SEARCHES],
  [onSimplified(cyclicSubgroup), 3, SEARCHES],
  [monoidTable, 3, SEARCHES],
  [onSimplified(monoidTable), 3, SEARCHES],
  [knuthBendix('SHORTLEX'), 3, SEARCHES],
  [onSimplified(knuthBendix('SHORTLEX')), 2, SEARCHES],
  [knuthBendix('RECURSIVE'), 1, SEARCHES],
  [smallIndex, 2, SEARCHES],
  [cosetTable, 2, SEARCHES],
  [nilpotentQuotients, 1, SEARCHES],
  [listingEqualWords, 1, SEARCHES],
  [onSimplest(derivedSeries), 3, SEARCHES],
  [onSimplest(otherCyclicSubgroups), 1, SEARCHES],
  [onSimplest(hugeCycle), 1, SEARCHES],
  [subgroupTable, 3, SEARCHES],
  [multiplyingOut, 2, SEARCHES],
  [knownPowers, 4, SEARCHES],
  [splitting, 1, SEARCHES],
  [onSimplified(splitting), 1, LATER],
  // A proof that a reader can repeat has a short start on these citations.
  [triangleGroup, 1, 3 * SEARCHES],
  [onSimplified(triangleGroup), 1, 3 * SEARCHES],
  [curvature, 2, LATER / 2],
  [onSimplified(curvature), 1, LATER],
  [simpleQuotients, 2.5, LATER / 4],
  [subsetOfRelators, 2, LATER],
  [largeAction, 0.5, LATER],
  [golodShafarevich, 3, LATER],
  [onSimplified(golodShafarevich), 3, LATER],

  [automatic, 2, LAST],
];
