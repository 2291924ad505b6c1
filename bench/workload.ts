import type { Computation } from '../src/jobs/job.ts';

export interface Workload extends Computation {
  readonly name: string;
  /** Fields that the result must have. An abelian group is given by its text. */
  readonly expected: Readonly<Record<string, unknown>>;
  /** Where the expected values come from. */
  readonly source: string;
  /** A further check of the result, which throws if it fails. */
  verify?(result: Record<string, unknown>): Promise<void>;
}

export interface PeerRun {
  /** By the peer's own clock where it has one, which leaves out its start-up and its printing. */
  readonly seconds: number;
  readonly remark?: string;
  /** Its most memory beyond that of its start-up. We may take twice as much, beyond our fixed part. */
  readonly peakBytes?: number;
  /** The total length of the presentation that it found. */
  readonly length?: number;
  /** Further fields that our result must have, where the peer is the source of the answer. */
  readonly found?: Workload['expected'];
}

export interface Peer {
  /** As it is found on PATH. */
  readonly command: string;
  /** For a peer that is a library of that command. */
  isInstalled?(): boolean;
  /** Undefined where it gave no answer in time. Throws where its answer differs from the expected one. */
  run(workload: Workload): PeerRun | undefined;
}

/** Workloads of one kind, measured against one peer where any can do the work. */
export interface Suite {
  readonly name: string;
  readonly peer?: Peer;
  /** The most that our time over the peer's should be: as a geometric mean, and on any one workload. */
  readonly target?: { readonly mean: number; readonly worst?: number };
  /** The most memory that any one workload should take. */
  readonly maxMB?: number;
  readonly workloads: readonly Workload[];
  /** Further workloads, on which the code was neither profiled nor tuned. */
  readonly heldOut?: readonly Workload[];
}

/** Two of our own workloads, of which the second should take at most `target` times as long as the first. */
export interface Comparison {
  readonly name: string;
  readonly target: number;
  pair(): readonly [Workload, Workload];
}
