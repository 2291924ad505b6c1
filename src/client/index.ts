/** What the package exports. */
export { type ErrorCode, RelatorError } from '../algebra/errors.ts';
export type * as Schema from '../generated/schema.ts';
export { type BatchFile, type FileReading, readBatchFile } from './batch/readBatchFile.ts';
export { type Cell, csvOf, type ResultTable, resultTable } from './batch/resultTable.ts';
export { RelatorClient } from './client.ts';
export type { OperationName } from './model.ts';
export type { Connection } from './request.ts';
export type * from './types.ts';
