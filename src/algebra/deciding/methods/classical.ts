import { type GroupPresentation, isGroup } from '../../presentations/presentation.ts';
import { classicalOf } from '../facts/classicalOf.ts';
import type { Method } from '../study.ts';

/** The well-known presentations of Sn, An, PSL(2,p) and SL(2,p). */
export const classical: Method<GroupPresentation> = {
  name: 'classical presentations',
  appliesTo: isGroup,

  *order(study) {
    const found = yield* study.know(classicalOf);
    return found && { order: found.order(), proof: found.proof };
  },
};
