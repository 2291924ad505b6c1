import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { RelatorError } from '../algebra/errors.ts';
import { firstAtLeast } from '../algebra/integers/sparseVector.ts';
import { formatCommutator, formatPresentation } from '../algebra/notation/format.ts';
import type { List } from '../jobs/results/openResult.ts';
import { pcRelator, WORDS_PER_ITEM } from '../operations/output/pcPresentationData.ts';
import type { PresentationData } from '../operations/output/presentationData.ts';
import { type PageArguments, pageBounds } from './page.ts';

export type StoredPresentation = Omit<
  PresentationData,
  'generators' | 'relations' | 'commutingFrom' | 'skipped' | 'subgroup'
> & {
  readonly generators: List<string>;
  readonly commutingFrom?: List<number>;
  readonly skipped?: List<string>;
} & ({ readonly relations: List<string> } | StoredPcRelations);

/** See `PcPresentationData`. */
interface StoredPcRelations {
  readonly orders: List<number | string>;
  readonly normalWords: List<string>;
}

const RELATIONS_PER_TURN = 10_000;
const CHARACTERS_PER_TURN = 1000;
/** Half of the longest string that the engine can make. */
const MAX_TEXT_CHARACTERS = 250_000_000;

/** The fields of `Presentation` that are put together from what is stored. */
export const presentationFields = {
  relations: async (stored: StoredPresentation, page: PageArguments) =>
    (await relationReader(stored))(...pageBounds(page)),

  async text(stored: StoredPresentation): Promise<string> {
    const read = await relationReader(stored);
    const parts: string[] = [];
    for (let start = 0, size = 0; start < stored.relationCount; start += RELATIONS_PER_TURN) {
      parts.push((await read(start, start + RELATIONS_PER_TURN)).join(', '));
      size += parts[parts.length - 1].length;
      if (size > MAX_TEXT_CHARACTERS) {
        throw new RelatorError(
          'LIMIT_REACHED',
          'This presentation is too long for one string; read its relations in pages.',
        );
      }
      if (stored.relationCount > RELATIONS_PER_TURN) await yieldToEventLoop();
    }
    return formatPresentation(stored.structure, await whole(stored.generators), parts);
  },
};

async function relationReader(stored: StoredPresentation) {
  const { generators, commutingFrom } = stored;
  const names = commutingFrom ? await whole(generators) : [];
  const starts = await whole(commutingFrom ?? []);
  const relations = 'relations' in stored ? stored.relations : await pcRelations(stored, names, starts);
  return async (start: number, end: number): Promise<string[]> => {
    const page = await relations.slice(start, end);
    for (
      let i = 0, position = relations.length;
      i < starts.length && position < end;
      position += names.length - starts[i++]
    ) {
      const last = Math.min(names.length, starts[i] + end - position);
      for (let j = starts[i] + Math.max(start - position, 0); j < last; j++)
        page.push(formatCommutator(names[j], names[i]));
    }
    return page;
  };
}

/** The relators that have a normal form, written out as they are asked for. */
async function pcRelations({ orders, normalWords }: StoredPcRelations, names: string[], commutingFrom: number[]) {
  const powers = (await whole(orders)).flatMap((order, i) => (order === 0 ? [] : [`${names[i]}^${order}`]));
  let length = powers.length;
  const rowEnds = commutingFrom.map((end, i) => {
    length += end - i - 1;
    return length;
  });
  const leftSide = (position: number) => {
    if (position < powers.length) return powers[position];
    const i = firstAtLeast(rowEnds, position + 1);
    return formatCommutator(names[commutingFrom[i] - (rowEnds[i] - position)], names[i]);
  };
  async function slice(start: number, end: number): Promise<string[]> {
    const page: string[] = [];
    const first = Math.floor(start / WORDS_PER_ITEM);
    const items = start < length ? await normalWords.slice(first, Math.ceil(end / WORDS_PER_ITEM)) : [];
    for (const [k, item] of items.entries()) {
      for (const [l, code] of item.split(',').slice(0, -1).entries()) {
        const position = (first + k) * WORDS_PER_ITEM + l;
        if (position >= start && position < end) page.push(pcRelator(leftSide(position), code, names));
      }
      if (item.length > CHARACTERS_PER_TURN) await yieldToEventLoop();
    }
    return page;
  }
  return { length, slice };
}

async function whole<T>(list: List<T>): Promise<T[]> {
  return list.slice(0, list.length);
}
