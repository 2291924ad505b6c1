/** Hands the service a question, or a file of them. */
import { RelatorError } from '../src/algebra/errors.ts';
import { checkItem } from '../src/client/batch/checkItem.ts';
import { readBatchFile } from '../src/client/batch/readBatchFile.ts';
import { decodeText } from '../src/client/decodeText.ts';
import { inputFromText, takesPresentation, typedFields } from '../src/client/inputFromText.ts';
import { looksLikePresentation } from '../src/client/looksLikePresentation.ts';
import type { Limits } from '../src/generated/schema.ts';
import type { Question } from './question.ts';
import { readPresentation } from './readPresentation.ts';
import { client } from './service.ts';
import type { Stop } from './useJourney.ts';

/** The time for `identify`, which on a hard group uses all that it is given, and for each item of a batch. */
export const BRIEF_SECONDS = 10;

/** A monoid or semigroup cannot be identified, and is asked for its order instead. */
export async function submit({ operation, texts }: Question, limits: Limits): Promise<Stop> {
  const send = (within: Limits) =>
    client().submit(operation, inputFromText(operation, texts) as never, { limits: within });
  try {
    const { id } = await (operation === 'identify' ? briefly(limits, send) : send(limits));
    return { operation, texts: textsFor({ operation, texts }), job: id };
  } catch (refusal) {
    if (operation !== 'identify' || !texts.presentation) throw refusal;
    const understood = await readPresentation(texts.presentation, operation).catch(() => undefined);
    if (!understood || understood.structure === 'GROUP') throw refusal;
    return submit({ operation: 'order', texts }, limits);
  }
}

/** A file with one presentation is asked about as if it were pasted. Any other becomes a batch. */
export async function submitFile(file: File, question: Question, limits: Limits): Promise<Stop> {
  const { operation } = question;
  const { presentation: _, ...texts } = textsFor(question);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { text } = decodeText(bytes);
  const isOne =
    takesPresentation(operation) &&
    text.split('\n').filter(looksLikePresentation).length < 2 &&
    (await readPresentation(text, operation).catch(() => false));
  if (isOne) return submit({ operation, texts: { ...texts, presentation: text } }, limits);

  const { items, notes } = readBatchFile(operation, bytes, { texts });
  const checked = items.map((item) => checkItem(operation, item));
  const sent = checked.flatMap((item) => ('input' in item ? [{ label: item.label, input: item.input as never }] : []));
  const unread = checked.flatMap((item, row) =>
    'error' in item
      ? [{ row, label: items[row].label, error: { code: item.error.code, message: item.error.message } }]
      : [],
  );
  if (sent.length === 0) throw new Error(`${file.name}, line ${items[0].line}: ${unread[0].error.message}`);
  const { id } = await briefly(limits, (within) => client().submitBatch(operation, sent, { limits: within }));
  return { operation, texts, title: file.name, batch: id, notes, unread };
}

/** The form keeps what was typed for other computations. */
function textsFor({ operation, texts }: Question) {
  return Object.fromEntries(typedFields(operation).flatMap(({ name }) => (texts[name] ? [[name, texts[name]]] : [])));
}

/** Within `BRIEF_SECONDS`, unless the user has set a time, or the service's ceiling is lower still. */
async function briefly<T>(limits: Limits, send: (within: Limits) => Promise<T>): Promise<T> {
  try {
    return await send({ seconds: BRIEF_SECONDS, ...limits });
  } catch (refusal) {
    if (refusal instanceof RelatorError && refusal.details.input === 'limits.seconds') return send(limits);
    throw refusal;
  }
}
