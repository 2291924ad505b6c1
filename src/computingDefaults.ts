import { availableParallelism, totalmem } from 'node:os';

/** The defaults of the settings that bound computing. A local query needs them, and not the library that reads settings. */
export const COMPUTING_DEFAULTS = {
  RELATOR_WORKERS: Math.min(availableParallelism(), 4),
  RELATOR_JOB_SECONDS: 600,
  RELATOR_MAX_SECONDS: 86_400,
  RELATOR_MEMORY_MB: 2048,
  RELATOR_MAX_MEMORY_MB: 8192,
  // Of the machine or container. The rest is for Node itself, the reading of input, and Redis.
  RELATOR_TOTAL_MEMORY_MB: Math.floor(
    (0.7 * Math.min(totalmem(), process.constrainedMemory() || totalmem())) / 2 ** 20,
  ),
};
