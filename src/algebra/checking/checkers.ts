import { BASICS } from './basics.ts';
import { MAPS } from './checkInverseMaps.ts';
import { abelianGroup } from './identifying/abelianGroup.ts';
import { FINITE_GROUPS } from './identifying/finiteGroups.ts';
import { INVARIANTS } from './identifying/invariants.ts';
import { products } from './identifying/products.ts';
import { byAbelianization, byCommutator, byQuotient, bySeries, bySubgroup } from './identifying/properties.ts';
import { usualPresentation } from './identifying/usualPresentation.ts';
import { LEMMAS } from './links/byLemmas.ts';
import { TIETZE_MOVES } from './links/byTietzeMoves.ts';
import { CONCRETE_GROUPS } from './links/concreteGroup.ts';
import { ENUMERATION } from './links/enumeration.ts';
import { FREE_BASES } from './links/freeBasis.ts';
import { SUBGROUP_INVARIANTS } from './links/invariantsOf.ts';
import { SAME_RELATIONS } from './links/sameRelations.ts';
import { SUBGROUPS } from './links/subgroups.ts';
import { abelianization } from './methods/abelianization.ts';
import { aspherical } from './methods/aspherical.ts';
import { cosetEnumeration } from './methods/cosetEnumeration.ts';
import { coxeter } from './methods/coxeter.ts';
import { chainOfSubgroups, golodShafarevich, infiniteAbelianization } from './methods/finiteIndex.ts';
import { finiteQuotient, folding } from './methods/finiteQuotient.ts';
import { freeProduct } from './methods/freeProduct.ts';
import { freeReduction } from './methods/freeReduction.ts';
import { listingEqualWords, oneGenerator } from './methods/monoids.ts';
import { nilpotent } from './methods/nilpotent.ts';
import { oneRelator } from './methods/oneRelator.ts';
import { polycyclic } from './methods/polycyclic.ts';
import { rewritingSystem } from './methods/rewritingSystem.ts';
import { splitting } from './methods/splitting.ts';
import { triangleGroup } from './methods/triangleGroup.ts';
import { wordReversing } from './methods/wordReversing.ts';
import type { Checker } from './script.ts';

export const CHECKERS: readonly Checker[] = [
  abelianization,
  abelianGroup,
  aspherical,
  byAbelianization,
  byCommutator,
  ...INVARIANTS,
  byQuotient,
  bySeries,
  bySubgroup,
  products,
  usualPresentation,
  chainOfSubgroups,
  cosetEnumeration,
  coxeter,
  ...FINITE_GROUPS,
  finiteQuotient,
  folding,
  freeProduct,
  freeReduction,
  golodShafarevich,
  infiniteAbelianization,
  listingEqualWords,
  nilpotent,
  oneGenerator,
  oneRelator,
  polycyclic,
  rewritingSystem,
  splitting,
  triangleGroup,
  wordReversing,
];

/** The GAP routines that belong to no one method. Any check may use these, and those of any checker. */
export const SHARED_ROUTINES = [
  BASICS,
  CONCRETE_GROUPS,
  SAME_RELATIONS,
  LEMMAS,
  TIETZE_MOVES,
  SUBGROUPS,
  ENUMERATION,
  SUBGROUP_INVARIANTS,
  FREE_BASES,
  MAPS,
];
