import { rulesOf } from '../../deciding/facts/rulesOf.ts';
import type { GroupStudy } from '../../deciding/study.ts';
import type { Integer } from '../../integers/integer.ts';
import { hasRoot } from '../../presentations/reduceByOrders.ts';
import { type Steps, unpaused } from '../../turns/steps.ts';
import type { Letters } from '../../words/letters.ts';
import { extractRoot } from '../../words/root.ts';
import { ballOf } from '../comparing/ball.ts';

const MAX_ORDER = 40;

/** What rewriting has seen of the elements of finite order. It only suggests: an order may be a multiple of the true one. */
export interface Torsion {
  /** Of short elements and of the roots of relators, increasing. */
  readonly orders: readonly Integer[];
  /** The shortest first. */
  readonly involutions: readonly Letters[];
  /** 0 where none is seen. */
  orderOf(word: Letters): number;
}

/** Looks once for each amount of work. */
export function torsionOf(study: GroupStudy, work: number): Steps<Torsion> {
  const looks = study.keep(looksOf);
  const look = looks.get(work) ?? ((same: GroupStudy) => findTorsion(same, work));
  looks.set(work, look);
  return study.know(look);
}

const looksOf = () => new Map<number, (study: GroupStudy) => Steps<Torsion>>();

function* findTorsion(study: GroupStudy, work: number): Steps<Torsion> {
  const { presentation, budget } = study;
  const completion = yield* rulesOf(study, 'SHORTLEX').after(work);
  const orderOf = (word: Letters) => {
    let power = word;
    for (let order = 1; order <= MAX_ORDER; order++) {
      budget.spend(10 * power.length + 50);
      power = completion.search.system.rewrite(power);
      if (power.length === 0) return order;
      power = power.concat(word);
    }
    return 0;
  };
  const roots = yield* unpaused(() => presentation.relators.filter(hasRoot).map((r) => extractRoot(r, budget)), budget);
  const orders = new Set(roots.map(({ exponent }) => exponent));
  const involutions: Letters[] = [];
  for (const word of yield* ballOf(completion, Math.sqrt(work) / 8, budget)) {
    const order = yield* unpaused(() => orderOf(word), budget);
    orders.add(order);
    if (order === 2) involutions.push(word);
  }
  return { orders: [...orders].filter((order) => order > 1).sort((m, n) => (m < n ? -1 : 1)), involutions, orderOf };
}
