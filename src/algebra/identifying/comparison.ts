import type { Proof } from '../deciding/answers.ts';
import type { Word } from '../words/word.ts';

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
