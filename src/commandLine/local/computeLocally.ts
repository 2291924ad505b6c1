import type { Progress } from '../../algebra/budget.ts';
import { checkInput } from '../../client/checkInput.ts';
import type { OperationName } from '../../client/model.ts';
import type { Reading, Submitting } from '../../client/types.ts';
import { Lane } from './lane.ts';
import { planLocally } from './planLocally.ts';

/** One computation in a sandbox, with no server, queue or cache. It returns and throws what the client would. */
export async function computeLocally(
  operation: OperationName,
  input: object,
  options: Submitting & Reading<string>,
  onProgress?: (progress: Progress) => void,
): Promise<object> {
  const checked = checkInput(operation, input);
  const lane = new Lane(operation, (await planLocally(options.limits, 1)).limits, options);
  try {
    const outcome = await lane.run(checked, ({ progress }) => progress && onProgress?.(progress));
    return (await lane.resultOf(outcome)).result;
  } finally {
    lane.close();
  }
}
