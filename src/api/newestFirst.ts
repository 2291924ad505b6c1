import { validate as isUuid } from 'uuid';
import { invalidInput } from '../algebra/errors.ts';

/** A page of jobs or batches, and the cursor of the next. */
export async function newestFirst<T extends { readonly id: string }>(
  { first, after }: { readonly first?: number | null; readonly after?: string | null },
  maximum: number,
  list: (count: number, before: string | undefined) => Promise<T[]>,
): Promise<[page: T[], next: string | null]> {
  const count = first ?? 20;
  if (count < 1 || count > maximum) throw invalidInput('first', `It must be from 1 to ${maximum}, and is ${count}.`);
  if (after && !isUuid(after)) throw invalidInput('after', 'It must be the "next" of an earlier page.');
  const found = await list(count + 1, after ?? undefined);
  return [found.slice(0, count), found.length > count ? found[count - 1].id : null];
}
