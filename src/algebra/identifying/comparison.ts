import type { Proof } from '../deciding/answers.ts';
import type { Study } from '../deciding/study.ts';
import type { GroupPresentation } from '../presentations/presentation.ts';
import type { Word } from '../words/word.ts';

export type GroupStudy = Study<GroupPresentation>;

/** Inverse isomorphisms, each as the images of the generators. */
export interface Maps {
  readonly images: readonly Word[];
  readonly inverseImages: readonly Word[];
}

/** Whether two groups are isomorphic. */
export interface Comparison {
  /** Undefined where they are not. */
  readonly maps: Maps | undefined;
  readonly proof: Proof;
}
