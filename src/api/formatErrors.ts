import { type ExecutionResult, GraphQLError, type GraphQLFormattedError, type SourceLocation } from 'graphql';
import type { WebSocket } from 'ws';
import { type Details, type ErrorCode, RelatorError } from '../algebra/errors.ts';
import { pastLimit } from './requestLimits.ts';

type Log = { error(fields: { err: unknown }, message: string): void };

/** Messages about variables quote the whole value, which may be megabytes. */
const MAX_MESSAGE_LENGTH = 2000;
const FAULT = 'The request failed through a fault in Relator.';

/** Gives every error an `extensions.code`, and keeps the particulars of our own faults in the log. */
export function formatErrors({ data, errors = [] }: ExecutionResult, log: Log) {
  const formatted = errors.flatMap(unwrap).map((error) => formatError(error, log));
  const status = data === undefined && errors.length === 1 ? statusOf(errors[0].originalError) : undefined;
  return { statusCode: status ?? 200, response: { ...(data !== undefined && { data }), errors: formatted } };
}

/** Mercurius wraps the errors of a request that cannot be run. */
function unwrap(error: GraphQLError): readonly GraphQLError[] {
  const inner = error.originalError && 'errors' in error.originalError && error.originalError.errors;
  return Array.isArray(inner)
    ? inner.map((one) => (one instanceof GraphQLError ? one : new GraphQLError(one.message)))
    : [error];
}

function formatError(error: GraphQLError, log: Log): GraphQLFormattedError {
  const cause = error.originalError;
  // The fields of a large request have lost their source, and kept their place in it.
  const locations =
    error.locations ?? error.nodes?.flatMap((node) => ('place' in node ? [node.place as SourceLocation] : []));
  const shown = (code: ErrorCode, message: string, details?: Details) => ({
    ...error.toJSON(),
    ...(locations?.length && { locations }),
    message:
      message.length > MAX_MESSAGE_LENGTH
        ? `${message.slice(0, MAX_MESSAGE_LENGTH / 2)} … ${message.slice(-MAX_MESSAGE_LENGTH / 2)}`
        : message,
    extensions: { code, ...(details && { details }) },
  });
  const status = statusOf(cause);
  const known = cause instanceof RelatorError ? cause : limitBehind(error, status);
  if (known) return shown(known.code, known.message, known.details);
  if (!cause || (!error.path && cause instanceof GraphQLError) || (status && status < 500))
    return shown('INVALID_INPUT', error.message);
  log.error({ err: cause }, 'a request failed');
  return shown('INTERNAL', FAULT);
}

/** The limits that Fastify and the GraphQL parser enforce for us. */
function limitBehind({ message, path }: GraphQLError, status: number | undefined): RelatorError | undefined {
  if (status === 413) return pastLimit('bodySize');
  if (message.startsWith('Syntax Error: Document contains more')) return pastLimit('queryTokens');
  return !path && message === 'Maximum call stack size exceeded' ? pastLimit('queryDepth') : undefined;
}

/** Mercurius sends the errors that prevent or end a subscription past the formatter, so they must bring their own code. */
export function withExtensions(error: unknown, log: Log): GraphQLError {
  if (error instanceof GraphQLError) return Object.assign(error, { extensions: { code: 'INVALID_INPUT' } });
  if (error instanceof RelatorError)
    return new GraphQLError(error.message, { extensions: { code: error.code, details: error.details } });
  log.error({ err: error }, 'a subscription failed');
  return new GraphQLError(FAULT, { extensions: { code: 'INTERNAL' } });
}

function statusOf(error: Error | undefined): number | undefined {
  return error && 'statusCode' in error && typeof error.statusCode === 'number' ? error.statusCode : undefined;
}

/**
 * Mercurius parses a subscription before any hook, and sends what is wrong with it straight to the socket. All other
 * errors have their code by then, so one without is the client's mistake.
 */
export function codeRefusals(socket: WebSocket): void {
  const send = socket.send;
  socket.send = (message: unknown, ...rest: unknown[]) => Reflect.apply(send, socket, [withCodes(message), ...rest]);
}

function withCodes(message: unknown): unknown {
  if (typeof message !== 'string' || !message.startsWith('{"type":"error"')) return message;
  const { payload, ...rest } = JSON.parse(message);
  const coded = (error: GraphQLFormattedError) => ({
    ...error,
    extensions: { code: 'INVALID_INPUT', ...error.extensions },
  });
  return JSON.stringify({ ...rest, payload: Array.isArray(payload) ? payload.map(coded) : payload });
}
