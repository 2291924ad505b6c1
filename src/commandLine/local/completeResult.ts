import { presentationFields, type StoredPresentation } from '../../api/presentationFields.ts';
import { type Field, fieldsOf } from '../../client/model.ts';
import { type Choosing, chosenFields } from '../../client/selection.ts';
import { readWhole, type StoredView } from '../../jobs/results/openResult.ts';

export interface Completing extends Choosing {
  /** Writes a part of the result, in a sandbox. */
  view(name: string, data: unknown, asked: unknown): Promise<unknown>;
}

type Stored = Readonly<Record<string, unknown>>;

const PAGE_SIZE = 20_000;

/** The wanted fields of a stored result, with every list whole. It is what the resolvers of the API make of it. */
export async function completeResult(
  type: string,
  stored: Stored,
  completing: Completing,
  path: readonly string[] = [],
): Promise<object> {
  const result: Record<string, unknown> = {};
  for (const field of chosenFields(type, completing, path)) {
    const inner = [...path, field.name];
    const write = WRITTEN[`${type}.${field.name}`];
    const value = await (write ? write(stored as never, completing) : readField(field, stored[field.name], completing));
    result[field.name] =
      fieldsOf(field.type).length > 0
        ? await completeObjects(field, value, completing, inner)
        : serialize(field, value);
  }
  return result;
}

async function completeObjects(field: Field, value: unknown, completing: Completing, path: string[]): Promise<unknown> {
  if (value === undefined || value === null) return null;
  if (!Array.isArray(value)) return completeResult(field.type, value as Stored, completing, path);
  const items: unknown[] = [];
  for (const item of value) items.push(await completeObjects(field, item, completing, path));
  return items;
}

function serialize(field: Field, value: unknown): unknown {
  if (value === undefined || value === null) return null;
  if (field.type !== 'BigInt' && field.type !== 'String') return value;
  return Array.isArray(value) ? value.map((item) => serialize(field, item)) : String(value);
}

async function readField({ type, depth }: Field, value: unknown, { view }: Completing): Promise<unknown> {
  if (depth === 0 && fieldsOf(type).length > 0) return value;
  if (depth === 0 || typeof value !== 'object' || value === null || !('$view' in value)) return readWhole(value);
  const { $view, data, items } = value as StoredView;
  const whole = await readWhole(data);
  const list: unknown[] = [];
  for (let start = 0; list.length === start; start += PAGE_SIZE) {
    const end = start + PAGE_SIZE;
    list.push(...((await view($view, whole, { start, end, items: await items?.slice(start, end) })) as unknown[]));
  }
  return list;
}

/** The fields that are not stored as they are returned. */
const WRITTEN: Readonly<Record<string, ((stored: never, completing: Completing) => Promise<unknown>) | undefined>> = {
  'Presentation.skipped': ({ skipped }: StoredPresentation) => readWhole(skipped ?? []),
  'Presentation.relations': allRelations,
  async 'Presentation.text'(stored: StoredPresentation, { notation, view }) {
    const plain = await presentationFields.text(stored);
    return !notation || notation === 'PLAIN' ? plain : view('inNotation', plain, notation);
  },
  'Proof.gapCheck': partOfCheck('gapCheck'),
  'Proof.whyNoGapCheck': partOfCheck('whyNoGapCheck'),
  'Proof.latex': async (proof: Stored, { view }) => view('latexOfProof', await readWhole(proof), null),
};

function partOfCheck(field: string) {
  return async (proof: Stored, { view }: Completing) =>
    ((await view('checkOfProof', await readWhole(proof), null)) as Stored)[field];
}

async function allRelations(stored: StoredPresentation): Promise<string[]> {
  const pages: string[][] = [];
  for (let offset = 0; offset < stored.relationCount; offset += PAGE_SIZE)
    pages.push(await presentationFields.relations(stored, { offset, limit: PAGE_SIZE }));
  return pages.flat();
}
