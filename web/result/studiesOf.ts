/** How each subgroup and quotient in a result is studied in its turn: it is presented, and then identified. */
import type { Texts } from '../../src/client/inputFromText.ts';
import type { OperationName } from '../../src/client/model.ts';
import type { AbelianGroup, DClass, FiniteQuotient, LowIndexSubgroup } from '../../src/generated/schema.ts';
import type { Lead } from '../question.ts';
import type { Asked, Data } from './answer.ts';

export interface Study {
  readonly label: string;
  readonly lead: Lead;
}

/** Those of an item of a list. */
export function studiesOf(asked: Asked, type: string, item: Data, position: number): Study[] {
  if (type === 'AbelianGroup') return abelianStudy(item as AbelianGroup);
  if (!asked.texts.presentation) return [];
  if (type === 'LowIndexSubgroup') {
    const { index, isNormal, permutations } = item as LowIndexSubgroup;
    const title = `Subgroup ${position + 1}, of index ${index}`;
    return [
      { label: 'Study', lead: subgroup(asked, title, { 'subgroup.stabilizerOf': permutations.join(', ') }) },
      { label: isNormal ? 'Quotient' : 'Image', lead: image(asked, `The action on ${index} cosets`, permutations) },
    ];
  }
  if (type === 'FiniteQuotient') {
    const { name, order, permutations } = item as FiniteQuotient;
    const target = name ?? `a group of order ${order}`;
    const kernel = { 'subgroup.kernelOf': permutations.join(', ') };
    return [
      { label: 'Study', lead: image(asked, `Quotient ${position + 1}, ${target}`, permutations) },
      { label: 'Kernel', lead: subgroup(asked, `The kernel of map ${position + 1} onto ${target}`, kernel) },
    ];
  }
  if (type === 'DClass') {
    const element = (item as DClass).representative;
    return [
      { label: 'Study its group', lead: studied(asked, `The group of ${element}`, 'schutzenbergerGroup', { element }) },
    ];
  }
  return [];
}

/** A normal subgroup by its generators, and the quotient by it. */
export function normalStudies(asked: Asked, name: string, generators: readonly string[]): Study[] {
  if (!asked.texts.presentation || generators.length === 0) return [];
  const words = generators.join(', ');
  return [
    { label: 'Study', lead: subgroup(asked, name, { 'subgroup.generators': words }) },
    { label: 'Quotient', lead: studied(asked, `G/${name}`, 'quotient', { relations: words }) },
  ];
}

export function studied({ texts }: Asked, title: string, operation: OperationName, more: Texts): Lead {
  return { title, operation, texts: { presentation: texts.presentation, ...more }, isStudied: true };
}

export const subgroup = (asked: Asked, title: string, texts: Texts) =>
  studied(asked, title, 'subgroupPresentation', texts);

export function image({ names }: Asked, title: string, permutations: readonly string[]): Lead {
  const texts = { 'of.permutations': permutations.join(', '), generators: names.generators.join(', ') };
  return { title, operation: 'presentationOf', texts, isStudied: true };
}

/** Its presentation has a relator for each pair of generators. */
const MAX_ABELIAN_GENERATORS = 100;

export function abelianStudy({ rank, torsion, text }: AbelianGroup): Study[] {
  if (rank + torsion.length > MAX_ABELIAN_GENERATORS || text === '1') return [];
  const names = Array.from({ length: rank + torsion.length }, (_, i) => `x${i + 1}`);
  const powers = torsion.map((order, i) => `${names[i]}^${order}`);
  const commutators = names.flatMap((x, i) => names.slice(i + 1).map((y) => `[${x},${y}]`));
  const presentation = `<${names} | ${[...powers, ...commutators].join(', ')}>`;
  return [{ label: 'Study', lead: { title: text, operation: 'identify', texts: { presentation } } }];
}
