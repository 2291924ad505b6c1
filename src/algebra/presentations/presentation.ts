import { IDENTITY, inverse, isEmpty, product, syllable, type Word, writtenLength } from '../words/word.ts';

export type Relation = readonly [Word, Word];

export interface GroupPresentation {
  readonly structure: 'GROUP';
  readonly generators: readonly string[];
  readonly relators: readonly Word[];
}

/** Its words have no inverses, and in a semigroup none is empty. */
export interface MonoidPresentation {
  readonly structure: 'MONOID' | 'SEMIGROUP';
  readonly generators: readonly string[];
  readonly relations: readonly Relation[];
}

export type Presentation = GroupPresentation | MonoidPresentation;

export type Structure = Presentation['structure'];

export const isGroup = (given: Presentation): given is GroupPresentation => given.structure === 'GROUP';
/** Or a semigroup. */
export const isMonoid = (given: Presentation): given is MonoidPresentation => given.structure !== 'GROUP';
export const isAny = (_given: Presentation): _given is Presentation => true;

export function generatorsAsWords({ generators }: Presentation): Word[] {
  return generators.map((_, g) => syllable(g));
}

/** The number of letters in all the relations, with every power written out. */
export function totalLengthOf(presentation: Presentation): number {
  return relationsOf(presentation).reduce(
    (sum, [u, v]) => sum + Number(writtenLength(u)) + Number(writtenLength(v)),
    0,
  );
}

export function relationsOf(presentation: Presentation): readonly Relation[] {
  return presentation.structure === 'GROUP'
    ? presentation.relators.map((relator) => [relator, IDENTITY])
    : presentation.relations;
}

/** The group with the same generators and relations, to which a monoid or semigroup maps. */
export function groupOf(presentation: Presentation): GroupPresentation {
  return presentation.structure === 'GROUP'
    ? presentation
    : presented('GROUP', presentation.generators, presentation.relations);
}

export function presented(
  structure: 'GROUP',
  generators: readonly string[],
  relations: readonly Relation[],
): GroupPresentation;
export function presented(
  structure: Structure,
  generators: readonly string[],
  relations: readonly Relation[],
): Presentation;
export function presented(
  structure: Structure,
  generators: readonly string[],
  relations: readonly Relation[],
): Presentation {
  return structure === 'GROUP'
    ? { structure, generators, relators: relations.map(relatorOf) }
    : { structure, generators, relations };
}

export function relatorOf([left, right]: Relation): Word {
  return isEmpty(right) ? left : isEmpty(left) ? right : product([left, inverse(right)]);
}

/** The names stem1, stem2, …, with the stem repeated until none of them is `taken`. */
export function freshNames(stem: string, count: number, taken: readonly string[]): string[] {
  const stems = new Set(taken.map((name) => /^(.*?)\d+$/.exec(name)?.[1]));
  let prefix = stem;
  while (stems.has(prefix)) prefix += stem;
  return Array.from({ length: count }, (_, i) => `${prefix}${i + 1}`);
}
