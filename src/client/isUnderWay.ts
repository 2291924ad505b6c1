import type { JobStatus } from './types.ts';

export const isUnderWay = ({ state }: Pick<JobStatus, 'state'>) => state === 'QUEUED' || state === 'RUNNING';
