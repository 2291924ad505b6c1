import { abelianization } from './methods/abelianization.ts';
import { finiteQuotient } from './methods/finiteQuotient.ts';
import { freeReduction } from './methods/freeReduction.ts';
import type { Checker } from './script.ts';

export const CHECKERS: readonly Checker[] = [abelianization, finiteQuotient, freeReduction];
