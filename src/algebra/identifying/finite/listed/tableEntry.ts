const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

export const ENTRY_LENGTH = 5;

/** Thirty bits of a hash, as the table of Small Groups writes them. */
export function tableEntry(hash: number): string {
  return Array.from({ length: ENTRY_LENGTH }, (_, i) => DIGITS[(hash >>> (6 * i)) & 63]).join('');
}
