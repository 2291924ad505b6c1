/**
 * Parsing, validating and hashing a request take time in proportion to its size. For a large one a thread does
 * all that, and Mercurius is given a trivial request whose document and variables are replaced before it runs.
 */
import { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { DocumentNode } from 'graphql';
import { joinPieces } from '../../jobs/joinPieces.ts';
import { pastLimit, REQUEST_LIMITS } from '../requestLimits.ts';
import { whenGone } from '../whenGone.ts';
import { Lifted } from './liftInputs.ts';
import { RequestThreads } from './requestThreads.ts';

/** The densest request of this size, a matrix in the text of a query, holds the event loop for about 0.1 s. */
const LARGE_BYTES = 2 ** 17;
const STAND_IN = '{ __typename }';

/** What Mercurius's `preExecution` hook must return for each request that was large. */
type Replacements = WeakMap<FastifyRequest, { document: DocumentNode; variables: Record<string, unknown> }>;

export function readLargeRequests(server: FastifyInstance): Replacements {
  const replacements: Replacements = new WeakMap();
  const threads = new RequestThreads();
  server.addHook('onClose', async () => threads.close());
  server.addHook('preParsing', async (request, reply, payload) => {
    if (request.routeOptions.url !== '/graphql' || request.method !== 'POST') return payload;
    if (Number(request.headers['content-length']) < LARGE_BYTES) return payload;
    const type = /^\s*application\/(json|graphql)\s*(;|$)/i.exec(request.headers['content-type'] ?? '')?.[1];
    if (!type) return payload;

    const bytes = await collect(payload).catch((error: unknown) => {
      reply.header('connection', 'close');
      throw error;
    });
    const receivedEncodedLength = bytes.length;
    const streamOf = (body: Buffer) =>
      Object.assign(Readable.from([body], { objectMode: false }), { receivedEncodedLength });
    if (bytes.length < LARGE_BYTES) return streamOf(bytes);

    const isJson = type.toLowerCase() === 'json';
    const answer = await threads.lighten(request.owner ?? '', { bytes, isJson }, whenGone(reply));
    if ('refusal' in answer) {
      if (answer.fault) request.log.error({ err: answer.fault }, 'a request failed');
      return reply.code(answer.refusal.statusCode).send(answer.refusal.response);
    }
    const { document, variables, inputs } = answer.light;
    for (const [name, encoded] of Object.entries(inputs)) variables[name] = new Lifted(encoded);
    replacements.set(request, { document, variables });
    return streamOf(Buffer.from(isJson ? JSON.stringify({ query: STAND_IN }) : STAND_IN));
  });
  return replacements;
}

/** A body that states no length is found too large only as it is read. */
async function collect(payload: Readable): Promise<Buffer<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of payload.iterator({ destroyOnReturn: false })) {
      length += chunk.length;
      if (length > REQUEST_LIMITS.bodySize[0]) break;
      chunks.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    }
  } catch (error) {
    throw Object.assign(error as Error, { statusCode: 400 });
  }
  if (length > REQUEST_LIMITS.bodySize[0]) throw Object.assign(pastLimit('bodySize'), { statusCode: 413 });
  return joinPieces(chunks);
}
