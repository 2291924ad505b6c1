/** The thread in which an API parses and checks large requests. It answers each message with one of its own. */
import { parentPort } from 'node:worker_threads';
import { type Body, lighten } from '../src/api/large/lighten.ts';
import { loadSchema } from '../src/api/loadSchema.ts';
import { scalars } from '../src/api/scalars.ts';

const schema = loadSchema();
for (const [name, scalar] of Object.entries(scalars)) Object.assign(schema.getType(name) ?? {}, scalar);

parentPort?.on('message', (body: Body) => {
  const answer = lighten(schema, body);
  const inputs = 'light' in answer ? Object.values(answer.light.inputs) : [];
  const buffers = inputs.flatMap((one) => ('json' in one ? [one.json] : one.pieces)).map(({ buffer }) => buffer);
  parentPort?.postMessage(answer, [...new Set(buffers)] as ArrayBuffer[]);
});
