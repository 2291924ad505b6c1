import type { Budget } from '../../../budget.ts';
import { compare, divideExactly, type Integer, mod, multiply, productOf } from '../../../integers/integer.ts';
import type { GroupPresentation } from '../../../presentations/presentation.ts';
import { syllable } from '../../../words/word.ts';
import { dihedral } from './candidates.ts';

/** A direct factor of a group. */
export interface Factor {
  /** Undefined for a large group that nothing is known to describe. */
  readonly name: string | undefined;
  readonly order: Integer;
  /** Only where the name is exact. Working it out may take long. */
  readonly presentation?: () => GroupPresentation;
  /** Only of a cyclic factor, whose order is a power of it. */
  readonly prime?: Integer;
  readonly isSimple?: boolean | undefined;
}

/** Factors that are written as one, whose first generator is the product of theirs. Those have coprime orders. */
export interface Merged<F extends Factor> extends Factor {
  readonly parts: readonly { readonly factor: F; readonly firstOrder: Integer }[];
}

export function cyclicFactor(order: Integer): Factor {
  const presentation = (): GroupPresentation => ({
    structure: 'GROUP',
    generators: ['a'],
    relators: [syllable(0, order)],
  });
  return { name: `C${order}`, order, presentation };
}

/**
 * As GAP writes a product: the invariant factors and then the others, each by increasing order, but an abelian group
 * from its largest factor down, and C2 x D10 as D20.
 */
export function arrange<F extends Factor>(factors: readonly F[], budget: Budget): Merged<F>[] {
  const partOf = (factor: F, firstOrder = factor.order) => ({ factor, firstOrder });
  const [first, second] = factors.toSorted((a, b) => compare(a.order, b.order));
  if (
    factors.length === 2 &&
    first.order === 2 &&
    mod(second.order, 4) === 2 &&
    /^(S3|D\d+)$/.test(second.name ?? '')
  ) {
    const { name, presentation } = dihedral(second.order, budget);
    const parts = [partOf(second, divideExactly(second.order, 2)), partOf(first)];
    return [{ name, order: multiply(2, second.order), presentation: () => presentation, parts }];
  }
  const byName = (a: F, b: F) => Number((a.name ?? '') > (b.name ?? '')) - Number((a.name ?? '') < (b.name ?? ''));
  const sorted = factors.toSorted((a, b) => compare(a.order, b.order) || byName(a, b));
  const others = sorted.filter(({ prime }) => !prime);
  const columns: F[][] = [];
  for (const factor of sorted.filter(({ prime }) => prime).reverse()) {
    const column = columns.find((each) => each.every(({ prime }) => prime !== factor.prime));
    if (column) column.push(factor);
    else columns.push([factor]);
  }
  return [
    ...(others.length > 0 ? columns.reverse() : columns).map((column) => ({
      ...cyclicFactor(productOf(column.map(({ order }) => order))),
      parts: column.map((factor) => partOf(factor)),
    })),
    ...others.map((factor) => ({ ...factor, parts: [partOf(factor)] })),
  ];
}

export function nameOfProduct(factors: readonly Factor[], budget: Budget): string | undefined {
  const names = arrange(factors, budget).map(({ name }) => name);
  return names.length === 0 ? '1' : joinNames(names, 'x');
}

/** Puts brackets round the names that have parts of their own. */
export function joinNames(names: readonly (string | undefined)[], operator: 'x' | ':' | '.'): string | undefined {
  if (names.includes(undefined)) return undefined;
  return names.map((name) => (names.length > 1 && name?.includes(' ') ? `(${name})` : name)).join(` ${operator} `);
}
