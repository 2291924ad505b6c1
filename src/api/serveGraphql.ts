import { fastifyWebsocket } from '@fastify/websocket';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { validate } from 'graphql';
import { type IResolvers, mercurius } from 'mercurius';
import { checkDocument } from './checkDocument.ts';
import type { Context, Services } from './context.ts';
import { codeRefusals, formatErrors, withExtensions } from './formatErrors.ts';
import { type Guards, missingKey } from './guards.ts';
import { readLargeRequests } from './large/readLargeRequests.ts';
import { loadSchema } from './loadSchema.ts';
import { REQUEST_LIMITS } from './requestLimits.ts';
import { resolvers } from './resolvers.ts';
import { KEEP_ALIVE_MILLISECONDS, watchSockets } from './watchSockets.ts';
import { whenGone } from './whenGone.ts';

/** Mercurius keeps the last 1,024 queries whatever their size, so a longer one is made to empty that cache. */
const MAX_CACHED_QUERY_LENGTH = 20_000;
const MAX_MESSAGE_BYTES = 2 ** 20;

/** /graphql, over HTTP and WebSocket. */
export async function serveGraphql(
  server: FastifyInstance,
  services: Services,
  guards: Guards,
  closing: AbortSignal,
): Promise<void> {
  // The GraphQL over HTTP specification allows a null here, and the schema of Mercurius's route does not.
  server.addHook('preValidation', async ({ body }) => {
    if (typeof body === 'object' && body && 'extensions' in body && body.extensions === null) delete body.extensions;
  });

  await server.register(fastifyWebsocket, { options: { maxPayload: MAX_MESSAGE_BYTES } });
  const sockets = watchSockets(server.websocketServer);
  server.websocketServer.on('connection', codeRefusals);
  const large = readLargeRequests(server);
  const schema = loadSchema();
  await server.register(mercurius, {
    schema,
    resolvers: resolvers(schema, services) as IResolvers,
    graphql: { parseOptions: { maxTokens: REQUEST_LIMITS.queryTokens[0] } },
    context: (_, reply) => contextOf(reply, closing),
    errorFormatter: (execution, context) => formatErrors(execution, context.reply?.log ?? server.log),
    subscription: {
      keepAlive: KEEP_ALIVE_MILLISECONDS,
      context(socket, request) {
        sockets.greeted(socket);
        return { owner: request.owner, request, closing, log: request.log };
      },
      // Mercurius calls this on the connection, which has the context of its handshake.
      onConnect(this: { context: Partial<Context> }, { payload }) {
        const given = payload?.headers ?? payload;
        const owner = this.context.owner ?? guards.authenticate(given?.authorization ?? given?.Authorization);
        return owner !== undefined && { owner };
      },
    },
  });

  server.graphql.addHook('preExecution', async (_, __, { reply }) => large.get(reply.request));
  server.graphql.addHook('preParsing', async (_, source, { reply }) => {
    // The guards let in what only claims to be a WebSocket.
    if (reply.request.owner === undefined) throw missingKey();
    if (source.length > MAX_CACHED_QUERY_LENGTH)
      reply.raw.once('close', () => server.graphql.replaceSchema(server.graphql.schema));
  });
  server.graphql.addHook('preValidation', async (_, document) => checkDocument(document));
  // Mercurius does not validate a subscription.
  server.graphql.addHook('preSubscriptionExecution', async (_, document, context) => {
    try {
      checkDocument(document);
      const [refusal] = [await guards.throttle(Reflect.get(context, 'request')), ...validate(schema, document)].filter(
        Boolean,
      );
      if (refusal) throw refusal;
    } catch (error) {
      throw withExtensions(error, server.log);
    }
    Object.assign(context, { read: { items: 0 } });
  });
}

function contextOf(reply: FastifyReply, closing: AbortSignal): Context {
  return { owner: reply.request.owner ?? 'nobody', gone: whenGone(reply), closing, log: reply.log, read: { items: 0 } };
}
