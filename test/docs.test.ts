import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../src/packageRoot.ts';
import { startService } from './support/service.ts';

const pages = [
  'README.md',
  ...readdirSync(join(PACKAGE_ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const examples = pages.flatMap((page) => {
  const found = readFileSync(join(PACKAGE_ROOT, page), 'utf8').matchAll(
    /```graphql\n([^`]*)```\s*(?:```json\n([^`]*)```)?/g,
  );
  return Array.from(found, ([, query, answer], i) => [page, i + 1, query, answer]);
});

let api;
beforeAll(async () => {
  api = await startService({ RELATOR_BACKEND: 'memory', RELATOR_QUERY_SECONDS: '50' });
});
afterAll(() => api.close());

test.each(examples)('%s, example %i, gives the answer that it shows', async (_page, _number, query, answer) => {
  expect(await api.post(query)).toEqual({ data: answer ? JSON.parse(answer) : expect.any(Object) });
});
