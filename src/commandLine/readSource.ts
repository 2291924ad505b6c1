import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { UsageError } from '../usageError.ts';

/** The bytes of a file, or of standard input for "-". */
export function readSource(file: string): Promise<Buffer> {
  return (file === '-' ? buffer(process.stdin) : readFile(file)).catch((error: Error) => {
    throw new UsageError(`Cannot read ${file === '-' ? 'standard input' : file}: ${error.message}`);
  });
}
