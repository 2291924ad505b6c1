import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, vi } from 'vitest';
import { PACKAGE_ROOT } from '../../src/packageRoot.ts';
import { poll, whenFinished } from './meanwhile.ts';

// On a machine under load, starting a service and its sandboxes can itself take a quarter of a minute.
vi.setConfig({ testTimeout: 180_000 });

const BUILT = join(PACKAGE_ROOT, 'dist/src');
const BATCH = 'id total succeeded failed cancelled isFinished';
const JOB =
  'id operation state cached computeSeconds startedAt finishedAt progress { message counters } error { code message details }';

/** Work that never ends and needs little memory. Different tags make different work. */
export const endless = (tag = 'a') => ({ nilpotentQuotient: { presentation: `<${tag},z | ${tag}^2, z^2>` } });

/** The same for a search that can be divided. */
export const endlessSearch = () => ({
  lowIndexSubgroups: { presentation: '<a,b | a^3*b*a^-1*b^-2*a^-1*b>', maxIndex: 40 },
});

export const cyclic = (n) => ({ order: { presentation: `<a | a^${n}>` } });
export const ORDER = '... on OrderResult { order }';
export const IS_COMPUTING = { state: 'RUNNING', progress: { message: expect.stringMatching(/class/i) } };
export const bearer = (key) => ({ authorization: `Bearer ${key}` });

/** The time allowed is for a machine under load; a test that passes does not wait for it. */
export const eventually = (read, timeout = 60_000) => poll(read, { timeout, interval: 100 });

/** Repeats a request while the service is getting over a fault. */
export async function despiteOutage(ask) {
  for (let tries = 0; ; tries++) {
    try {
      return await ask();
    } catch (error) {
      if (error.code !== 'UNAVAILABLE' || tries === 200) throw error;
      await sleep(100);
    }
  }
}

/** A service with two workers, until it is closed. */
export async function startService(environment) {
  const service = spawnRelator('serve', { RELATOR_WORKERS: '2', ...environment });
  return { ...(await service.ready), close: () => service.stop() };
}

/** The command line in a process that ends with the test. `ready` resolves to a client of its API. */
export function launch(command, environment = {}) {
  const service = spawnRelator(command, environment);
  whenFinished(() => service.stop());
  return service;
}

function spawnRelator(command, environment) {
  const env = { PATH: process.env.PATH, PORT: '0', RELATOR_WORKERS: '1', RELATOR_WARM_UP: 'false', ...environment };
  const child = spawn(process.execPath, [join(BUILT, 'cli.js'), command], { env });
  const exited = once(child, 'close').then(([code]) => code);
  let output = '';
  const ready = new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output += text;
        const found = /listening at (\S+)\/graphql|Waiting for jobs/.exec(output);
        if (found) resolve(clientOf(found[1]));
      });
    }
    exited.then(() => reject(new Error(output)));
  });
  ready.catch(() => {});
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return exited;
  };
  return { pid: child.pid, ready, exited, stop, output: () => output };
}

/** Runs `relator query` to its end. */
export const runQuery = (args, input, environment) => runRelator(['query', ...args], input, environment);

/** Runs the command line to its end. `onStart` is given the process. */
export async function runRelator(args, input = '', environment = {}, onStart = (_child) => {}) {
  const child = spawn(process.execPath, [join(BUILT, 'cli.js'), ...args], { env: environment });
  child.stdin.on('error', () => {}).end(input);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  onStart(child);
  const [code] = await once(child, 'close');
  return { code, ...output };
}

export function clientOf(url, headers = {}) {
  const post = async (query, variables, init = {}) => {
    const body = JSON.stringify({ query, variables });
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body,
      ...init,
    });
    return response.json();
  };
  const ask = async (query, variables) => {
    const { data, errors } = await post(query, variables);
    if (errors) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
    return Object.values(data)[0];
  };
  const job = (id, waitSeconds = 0, result = '__typename') =>
    ask(
      `query ($id: ID!, $waitSeconds: Float) { job(id: $id, waitSeconds: $waitSeconds) { ${JOB} result { ${result} } } }`,
      { id, waitSeconds },
    );
  const submit = (computation, options = {}) =>
    ask(
      `mutation ($computation: Computation!, $limits: Limits, $fresh: Boolean) { submit(computation: $computation, limits: $limits, fresh: $fresh) { ${JOB} } }`,
      { computation, ...options },
    );
  return {
    url,
    post,
    ask,
    job,
    submit,
    run: async (computation, result, options = {}) => job((await submit(computation, options)).id, 50, result),
    cancel: (id) => ask(`mutation ($id: ID!) { cancel(id: $id) { ${JOB} } }`, { id }),
    until: (id, expected, timeout = 60_000) => poll(() => job(id), { timeout }).toMatchObject(expected),
    submitBatch: (computations, options = {}) =>
      ask(
        `mutation ($items: [BatchItem!]!, $limits: Limits, $fresh: Boolean) { submitBatch(items: $items, limits: $limits, fresh: $fresh) { ${BATCH} } }`,
        { items: computations.map((computation, i) => ({ label: `item ${i}`, computation })), ...options },
      ),
    batch: (id, waitSeconds = 0, more = '') =>
      ask(`{ batch(id: "${id}", waitSeconds: ${waitSeconds}) { ${BATCH} ${more} } }`),
    cancelBatch: (id) => ask(`mutation { cancelBatch(id: "${id}") { ${BATCH} } }`),
    readiness: async () => (await fetch(`${url}/readyz`)).status,
  };
}
