import { invalidInput } from '../algebra/errors.ts';
import { didYouMean } from './didYouMean.ts';
import { fieldsOf, OPERATIONS, type OperationName } from './model.ts';

/** Throws unless each path, such as "proof.method", leads to a field of the result. `place` names the option. */
export function checkFields(operation: OperationName, paths: readonly string[] | undefined, place = 'fields'): void {
  if (paths?.length === 0) throw invalidInput(place, 'Name at least one field.');
  for (const path of paths ?? []) {
    let [type, owner] = [OPERATIONS[operation].resultType, `The result of ${operation}`];
    for (const name of path.split('.')) {
      const names = fieldsOf(type).map((field) => field.name);
      const field = fieldsOf(type)[names.indexOf(name)];
      const known = names.length > 0 ? ` It has ${names.join(', ')}.` : '';
      if (!field) throw invalidInput(place, `${owner} has no field "${name}".${didYouMean(name, names)}${known}`);
      [type, owner] = [field.type, `Its ${name}`];
    }
  }
}
