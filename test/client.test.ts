import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { freePort } from '../bench/service/freePort.ts';
import { checkInput } from '../src/client/checkInput.ts';
import { RelatorClient } from '../src/client/index.ts';
import { inputFromText } from '../src/client/inputFromText.ts';
import { OPERATIONS } from '../src/client/model.ts';
import { completeResult } from '../src/commandLine/local/completeResult.ts';
import { openPieces, readWhole } from '../src/jobs/results/openResult.ts';
import { Sandbox } from '../src/jobs/sandbox/sandbox.ts';
import { AREAS } from '../web/examples.ts';
import { A5 } from './support/groups.ts';
import { endless, runQuery, runRelator, startService } from './support/service.ts';

let api;
let client;
beforeAll(async () => {
  api = await startService({ RELATOR_BACKEND: 'memory' });
  client = new RelatorClient({ url: api.url });
});
afterAll(() => api.close());

/** What a local query makes of a computation, in a sandbox that serves for many. */
async function locally(sandbox, operation, input) {
  const stored = async (request) => {
    const { pieces } = await sandbox.perform({ ...request, limits: { seconds: 100, memoryMB: 1024 } });
    return openPieces(pieces);
  };
  const view = async (view, data, asked) => readWhole((await stored({ task: 'view', view, data, asked })).value);
  const result = await stored({ task: 'run', operation, input: checkInput(operation, input) });
  return completeResult(OPERATIONS[operation].resultType, result, { view });
}

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

describe('the client', () => {
  test("reads every field of every computation, on the workbench's examples, as a local query does", async () => {
    const examples = Object.assign({}, ...Object.values(AREAS));
    expect(Object.keys(examples).sort()).toEqual(Object.keys(OPERATIONS).sort());
    let sandbox = new Sandbox(1024);
    onTestFinished(() => sandbox.kill());
    for (const [operation, { texts }] of Object.entries(examples)) {
      if (!sandbox.isUsable) sandbox = new Sandbox(1024);
      const input = inputFromText(operation, texts);
      expect(await client.compute(operation, input), operation).toEqual(await locally(sandbox, operation, input));
    }
  });

  test('reads a paged list to its end, and only the fields that are asked for', async () => {
    const input = { presentation: '<a | a^45000>', keepTable: true };
    const result = await client.compute('cosets', input, { fields: ['table'] });
    expect(Object.keys(result)).toEqual(['table']);
    expect(new Set(result.table.map(([image]) => image)).size).toBe(45_000);
  });

  test('reads fields within fields, pages of a list, and another notation', async () => {
    const { id } = await client.wait(await client.submit('simplify', { presentation: '<a,b | a^2, b^3, [a,b]^2>' }));
    expect(await client.result('simplify', id, { fields: ['presentation.text'], notation: 'MAGMA' })).toEqual({
      presentation: { text: expect.stringMatching(/Group<a, ?b/) },
    });
    const relations = await all(client.items('simplify', id, 'presentation.relations'));
    expect(relations).toHaveLength(3);
    expect(await client.page('simplify', id, 'presentation.relations', { offset: 1, limit: 1 })).toEqual([
      relations[1],
    ]);
    expect(await client.page('simplify', id, 'oldInNew', { offset: 1 })).toEqual(['b']);
    await expect(client.result('cosets', id)).rejects.toThrow(/computes simplify, and not cosets/);
    await expect(client.result('simplify', id, { fields: ['presentation.txt'] })).rejects.toThrow(/Did you mean text/);
  });

  test('lists jobs, newest first', async () => {
    const ids = [];
    for (const n of [2, 3, 4]) ids.unshift((await client.submit('parse', { presentation: `<a | a^${n}>` })).id);
    const { jobs, next } = await client.jobs({ first: 2 });
    const rest = await client.jobs({ first: 1, after: next });
    expect([...jobs, ...rest.jobs].map(({ id }) => id)).toEqual(ids);
    expect((await all(client.allJobs())).slice(0, 3).map(({ id }) => id)).toEqual(ids);
  });

  test('yields the outcomes of a batch in order, and each bad item fails alone', async () => {
    const items = Array.from({ length: 200 }, (_, i) => ({
      label: `C${i + 2}`,
      input: { presentation: `<a | a^${i + 2}>` },
    }));
    const odd = { 3: { presentation: '<a | b>' }, 70: { presentation: 5 }, 120: { presentation: 'Mon<a | a^2 = a>' } };
    for (const [i, input] of Object.entries(odd)) items[i].input = input;
    const outcomes = await all(client.batch('parse', items, { fields: ['totalLength', 'text'], notation: 'SAGE' }));
    const codes = { 3: 'SYNTAX_ERROR', 70: 'INVALID_INPUT', 120: 'INVALID_INPUT' };
    expect(outcomes.map(({ label, result, error }) => [label, error?.code ?? result.totalLength])).toEqual(
      items.map(({ label }, i) => [label, codes[i] ?? `${i + 2}`]),
    );
  });

  test('reads the long lists of a batch to their ends', async () => {
    const items = [{ input: { presentation: '<a | a^1500>', keepTable: true } }];
    expect((await all(client.batch('cosets', items, { fields: ['table'] })))[0].result.table).toHaveLength(1500);
  });

  test('cancels the rest of a batch when its loop is left', async () => {
    const items = [{ presentation: '<a | a^2>' }, endless('left').nilpotentQuotient].map((input) => ({ input }));
    for await (const { result } of client.batch('nilpotentQuotient', items)) if (result.order === '2') break;
    const { batches } = await client.request('{ batches(first: 1) { batches { succeeded cancelled } } }');
    expect(batches.batches).toEqual([{ succeeded: 1, cancelled: 1 }]);
  });

  test('reports progress, and cancels the job when it is aborted', async () => {
    const abort = new AbortController();
    let id;
    const onProgress = (job) => {
      id = job.id;
      if (job.progress) abort.abort();
    };
    const computing = client.compute('nilpotentQuotient', endless().nilpotentQuotient, {
      signal: abort.signal,
      onProgress,
    });
    await expect(computing).rejects.toMatchObject({ name: 'AbortError' });
    expect(await client.job(id)).toMatchObject({ state: 'CANCELLED' });
  });
});

describe('relator query', () => {
  const text = '# ½ of S₅\r\n<é,b | é², b³, (é·b)^5>';
  test.each([
    ['UTF-8', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from('<\xe9,b | \xe9\xb2, b^\x963, (\xe9\xb7b)^5>', 'latin1')],
  ])('reads %s', async (_, bytes) => {
    const { code, stdout } = await runQuery(['order', '--json', '--url', api.url], bytes);
    expect([code, JSON.parse(stdout).order]).toEqual([0, '60']);
  });

  test('needs no server, and takes the other fields as flags', async () => {
    expect(await runQuery(['cosets', '--subgroup.generators', 'b', '--fields', 'index'], A5)).toEqual({
      code: 0,
      stdout: 'index: 20\n',
      stderr: '',
    });
  });

  test('takes the whole input as JSON', async () => {
    const { stdout } = await runQuery(['smithForm'], '{ "matrix": [[2, 0], [0, 3]] }', { RELATOR_URL: api.url });
    expect(stdout).toBe('diagonal: 1 6\ncokernel: Z/6\n');
  });

  test.each([
    [['order', '--help'], '', 0, /--presentation/],
    [['size'], '', 2, /no computation "size"/],
    [['cosets', '--help'], '', 0, /Result, for --fields:\n {2}index/],
    [['abelianisation'], '', 2, /Did you mean abelianization\?/],
    [['order', '<a | >', '--fields', 'order'], '', 0, /^order: infinite\n$/],
    [['cosets', '--fields', 'table'], A5, 2, /^There is no table without --keepTable/],
    [['order', '--fields', 'proof.method'], '<a | a>', 0, /^proof:\n {2}method: .*\n$/],
    [['wordProblem', A5, 'a^3', 'a', '--fields', 'equal'], '', 0, /^equal: true/],
    [['order', '--class', '2'], '', 2, /Unknown option '--class'/],
    [['order', 'missing.txt'], '', 2, /Cannot read missing.txt/],
    [['order'], '<a | b>', 2, /line 1, column 6/],
    [['nilpotentQuotient', '--seconds', '0.2'], '<a,b | a^2, b^2>', 3, /LIMIT_REACHED/],
  ])('%j on %j exits with %i', async (args, input, expected, message) => {
    const { code, stdout, stderr } = await runQuery(args, input, { RELATOR_URL: api.url });
    expect([code, stdout + stderr]).toEqual([expected, expect.stringMatching(message)]);
  });

  test.each([
    ['simplify', []],
    ['simplify', ['--json']],
    ['identify', ['--notation', 'gap']],
  ])('pipes the presentation of %s %j into the next', async (operation, flags) => {
    const { stdout } = await runQuery([operation, A5, '--url', api.url, ...flags]);
    expect((await runQuery(['order', '--fields', 'order', '--url', api.url], stdout)).stdout).toBe('order: 60\n');
  });

  test('says when nothing answers', async () => {
    const answer = await runQuery(['order', '--url', `http://127.0.0.1:${await freePort()}`], A5);
    expect(answer).toMatchObject({ code: 4, stderr: expect.stringMatching(/No Relator answers.*ECONNREFUSED/) });
  });
});

describe('relator batch', () => {
  const file = 'label,presentation,class\nD8,"<a,b | a^2, b^2>",2\nslow,"<a,b | a^2, b^2>",\n007,<a | b>,\nZ,<a | >,1';

  test('writes the same table with a service and without, and a slow item fails alone', async () => {
    const args = ['batch', 'nilpotentQuotient', '--fields', 'order', '--seconds', '1'];
    for (const environment of [{}, { RELATOR_URL: api.url }]) {
      const { code, stdout, stderr } = await runRelator(args, file, environment);
      expect(stdout.split('\n').map((row) => row.split(',', 3).join())).toEqual([
        'label,order,error',
        'D8,8,',
        'slow,,LIMIT_REACHED',
        "'007,,SYNTAX_ERROR",
        'Z,infinite,',
        '',
      ]);
      expect([code, stderr]).toEqual([5, expect.stringMatching(/Line 4: SYNTAX_ERROR.*2 answered.*2 failed/s)]);
    }
  });

  test('keeps the order of many items', async () => {
    const orders = Array.from({ length: 1200 }, (_, i) => `${i + 2}`);
    const { stdout } = await runRelator(
      ['batch', 'abelianization', '--json'],
      orders.map((n) => `<a | a^${n}>`).join('\n'),
    );
    expect(
      stdout
        .trim()
        .split('\n')
        .flatMap((line) => JSON.parse(line).result.torsion),
    ).toEqual(orders);
  });

  test('keeps what it has when it is interrupted, and then computes only what is missing', async () => {
    const args = ['batch', 'nilpotentQuotient', '--fields', 'order', '--url', api.url];
    const lines = 'first: <q | q^41>\nsecond: <q,z | q^2, z^2>';
    const interrupt = (child) => child.stdout.once('data', () => child.kill('SIGINT'));
    expect(await runRelator(args, lines, {}, interrupt)).toMatchObject({
      code: 130,
      stdout: 'label,order,error,message\nfirst,41,,\n',
    });
    expect((await runRelator([...args, '--seconds', '0.1'], lines)).stderr).toMatch(/1 answered \(1 from the cache\)/);
  });
});

test('relator --version', async () => {
  expect((await runRelator(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
