import { pino } from 'pino';
import type { Connection } from '../client/request.ts';
import { assemble } from '../serve.ts';
import { readSettings } from '../settings.ts';

/** The service in this process, with its jobs in memory and no socket. */
export async function localService(): Promise<{ connection: Connection; close(): Promise<void> }> {
  const own = { RELATOR_BACKEND: 'memory', RELATOR_WORKERS: '1', RELATOR_QUERY_WORKERS: '1', RELATOR_API_KEYS: '' };
  const { server, close } = await assemble(
    readSettings({ ...process.env, ...own, RELATOR_WARM_UP: 'false' }),
    pino({ level: 'error' }, process.stderr),
  );
  const fetch = async (url: string, { headers, body, signal }: RequestInit) => {
    const aborted = new Promise<never>((_, reject) => {
      signal?.throwIfAborted();
      if (signal) signal.onabort = () => reject(signal.reason);
    });
    const answer = server.inject({
      method: 'POST',
      url,
      headers: headers as Record<string, string>,
      body: String(body),
    });
    const { rawPayload, statusCode } = await Promise.race([answer, aborted]);
    return new Response(rawPayload, { status: statusCode });
  };
  return { connection: { url: 'http://localhost', fetch }, close };
}
