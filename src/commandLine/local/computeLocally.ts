import type { Progress } from '../../algebra/budget.ts';
import type { OperationName } from '../../client/model.ts';
import type { Reading, Submitting } from '../../client/types.ts';
import { Lane } from './lane.ts';
import { planLocally } from './planLocally.ts';

/** One computation in a sandbox, with no server, queue or cache. It returns and throws what the client would. */
export async function computeLocally(
  operation: OperationName,
  input: object,
  options: Submitting & Reading<string>,
  onProgress: (progress: Progress) => void,
): Promise<object> {
  const lane = new Lane((await planLocally(options.limits, 1)).limits);
  try {
    return (await lane.compute(operation, input, options, onProgress)).result;
  } finally {
    lane.close();
  }
}
