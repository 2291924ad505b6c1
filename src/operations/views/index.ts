import { abelianGroupsPage } from '../abelian/abelianGroups.ts';
import { reducedSystemsPage } from '../free/reducedSystems.ts';
import { epimorphismsPage } from '../quotients/epimorphismsPage.ts';
import { lowIndexPage } from '../subgroups/lowIndexSubgroups.ts';
import { checkOfProof } from './checkOfProof.ts';
import { inNotation } from './inNotation.ts';
import { latexOfProof } from './latexOfProof.ts';
import type { View } from './view.ts';

export const views: Readonly<Record<string, View<never, never> | undefined>> = {
  abelianGroupsPage,
  checkOfProof,
  epimorphismsPage,
  inNotation,
  latexOfProof,
  lowIndexPage,
  reducedSystemsPage,
};
