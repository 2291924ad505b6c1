import { RelatorError } from '../../algebra/errors.ts';
import { checkInput } from '../checkInput.ts';
import type { OperationName } from '../model.ts';
import type { BatchItem } from '../types.ts';

/** The item with the defaults of its input, or with an error where that does not fit the schema. */
export function checkItem(operation: OperationName, item: BatchItem): BatchItem {
  try {
    return 'error' in item ? item : { label: item.label, input: checkInput(operation, item.input) };
  } catch (error) {
    if (!(error instanceof RelatorError)) throw error;
    return { label: item.label, error };
  }
}
