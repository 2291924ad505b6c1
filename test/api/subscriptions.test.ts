import { once } from 'node:events';
import { describe, expect } from 'vitest';
import WebSocket from 'ws';
import { meanwhile, whenFinished } from '../support/meanwhile.ts';
import { hasRedis, serviceOnRedis } from '../support/redis.ts';
import { bearer, cyclic, eventually, launch } from '../support/service.ts';

/** A socket that speaks the protocol by hand, and keeps what it is sent. */
async function open(url) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  whenFinished(() => socket.terminate());
  const messages = [];
  socket.on('message', (text) => messages.push(JSON.parse(text)));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  const send = (message) => socket.send(JSON.stringify(message));
  const ofType = (wanted) => messages.filter(({ type }) => type === wanted).map(({ payload }) => payload);
  return {
    socket,
    closed,
    send,
    ofType,
    greet: (payload) => send({ type: 'connection_init', payload }),
    follow: ({ id }) =>
      send({ type: 'subscribe', id, payload: { query: `subscription { job(id: "${id}") { state } }` } }),
    states: () => ofType('next').map(({ data }) => data.job.state),
  };
}

meanwhile('a socket that never gives its key is closed, and one that has is kept alive', async () => {
  const { url } = await launch('serve', { RELATOR_BACKEND: 'memory', RELATOR_API_KEYS: 'key', RELATOR_WORKERS: '0' })
    .ready;
  const [silent, known, repeating] = await Promise.all([open(url), open(url), open(url)]);
  const pinged = once(known.socket, 'ping');
  for (const one of [known, repeating, repeating]) one.greet(bearer('key'));
  expect(await Promise.all([silent.closed, repeating.closed])).toEqual([4408, 4429]);
  await pinged;
  await eventually(() => known.ofType('ping').length).toBeGreaterThan(1);
  expect(known.socket.readyState).toBe(WebSocket.OPEN);
});

meanwhile('a subscription that cannot be read or run is refused with a code', async () => {
  const { url } = await launch('serve', { RELATOR_BACKEND: 'memory', RELATOR_WORKERS: '0' }).ready;
  const client = await open(url);
  client.greet();
  await eventually(() => client.ofType('connection_ack')).toHaveLength(1);
  const queries = ['subscription { job(', 'subscription { nothing }', '{ __typename }'];
  for (const query of queries) client.send({ type: 'subscribe', id: query, payload: { query } });
  await eventually(() => client.ofType('error')).toMatchObject(
    queries.map(() => [{ extensions: { code: 'INVALID_INPUT' } }]),
  );
  expect(client.ofType('error').flat()).toContainEqual(
    expect.objectContaining({ message: expect.stringMatching(/^Syntax Error/) }),
  );
});

describe.skipIf(!hasRedis)('a subscription', () => {
  async function following() {
    const started = await serviceOnRedis({ RELATOR_WORKERS: '0' });
    const client = await open(started.api.url);
    client.greet();
    client.follow(await started.api.submit(cyclic(2)));
    await eventually(client.states).toEqual(['QUEUED']);
    return { ...started, client };
  }

  meanwhile('follows its job through a restart of Redis', async () => {
    const { redis, worker, client } = await following();
    await redis.restart(1500);
    worker();
    await eventually(() => client.ofType('complete')).toHaveLength(1);
    expect([client.states().at(-1), client.ofType('error')]).toEqual(['SUCCEEDED', []]);
  });

  meanwhile('ends with a code when Redis stays away', async () => {
    const { redis, client } = await following();
    redis.pause();
    await eventually(() => client.ofType('error'), 45_000).toMatchObject([[{ extensions: { code: 'UNAVAILABLE' } }]]);
    redis.resume();
  });
});
