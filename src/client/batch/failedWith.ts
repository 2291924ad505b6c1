import type { BatchOutcome, ItemError } from '../types.ts';

/** The outcome of an item that has no result. Its error is plain data, even where it was thrown. */
export function failedWith(label: string | null | undefined, { code, message, details }: ItemError): BatchOutcome {
  return { label: label ?? null, cached: false, result: null, error: { code, message, details } };
}
