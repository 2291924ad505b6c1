import { abelianGroups } from './abelian/abelianGroups.ts';
import { abelianization } from './abelian/abelianization.ts';
import { smithForm } from './abelian/smithForm.ts';
import { automaticStructure } from './automatic/automaticStructure.ts';
import { extension } from './constructions/extension.ts';
import { homomorphism } from './constructions/homomorphism.ts';
import { presentationOf } from './constructions/presentationOf.ts';
import { product } from './constructions/product.ts';
import { quotient } from './constructions/quotient.ts';
import { tietze } from './constructions/tietze.ts';
import { elementOrder } from './deciding/elementOrder.ts';
import { membership } from './deciding/membership.ts';
import { order } from './deciding/order.ts';
import { permutationRepresentation } from './deciding/permutationRepresentation.ts';
import { rewritingSystem } from './deciding/rewritingSystem.ts';
import { wordProblem } from './deciding/wordProblem.ts';
import { elements } from './finite/elements.ts';
import { finiteGroup } from './finite/finiteGroup.ts';
import { freeEndomorphism } from './free/freeEndomorphism.ts';
import { freeSubgroup } from './free/freeSubgroup.ts';
import { freeSubgroupPair } from './free/freeSubgroupPair.ts';
import { freeWord } from './free/freeWord.ts';
import { nielsenReduce } from './free/nielsenReduce.ts';
import { reducedSystems } from './free/reducedSystems.ts';
import { identify } from './identifying/identify.ts';
import { isomorphism } from './identifying/isomorphism.ts';
import { nilpotentProduct } from './nilpotent/nilpotentProduct.ts';
import { nilpotentQuotient } from './nilpotent/nilpotentQuotient.ts';
import { pQuotient } from './nilpotent/pQuotient.ts';
import type { Operation, OperationName } from './operation.ts';
import { parse } from './presentations/parse.ts';
import { simplify } from './presentations/simplify.ts';
import { epimorphisms } from './quotients/epimorphisms.ts';
import { congruence } from './semigroups/congruence.ts';
import { greensRelations } from './semigroups/greensRelations.ts';
import { idempotentGenerated } from './semigroups/idempotentGenerated.ts';
import { monoidSubgroup } from './semigroups/monoidSubgroup.ts';
import { schutzenbergerGroup } from './semigroups/schutzenbergerGroup.ts';
import { subsemigroup } from './semigroups/subsemigroup.ts';
import { cosets } from './subgroups/cosets.ts';
import { lowIndexSubgroups } from './subgroups/lowIndexSubgroups.ts';
import { schreierGenerators } from './subgroups/schreierGenerators.ts';
import { subgroupPresentation } from './subgroups/subgroupPresentation.ts';

/** Every computation of the schema. */
export const operations: { readonly [Name in OperationName]: Operation<Name, unknown> } = {
  abelianGroups,
  abelianization,
  automaticStructure,
  congruence,
  cosets,
  elementOrder,
  elements,
  epimorphisms,
  extension,
  finiteGroup,
  freeEndomorphism,
  freeSubgroup,
  freeSubgroupPair,
  freeWord,
  greensRelations,
  homomorphism,
  idempotentGenerated,
  identify,
  isomorphism,
  lowIndexSubgroups,
  membership,
  monoidSubgroup,
  nielsenReduce,
  nilpotentProduct,
  nilpotentQuotient,
  order,
  parse,
  permutationRepresentation,
  pQuotient,
  presentationOf,
  product,
  quotient,
  reducedSystems,
  rewritingSystem,
  schreierGenerators,
  schutzenbergerGroup,
  simplify,
  smithForm,
  subgroupPresentation,
  subsemigroup,
  tietze,
  wordProblem,
};
