import { type DocumentNode, isExecutableDefinitionNode, Kind, type SelectionSetNode } from 'graphql';
import { isOperation } from '../client/model.ts';
import { checkLimit } from './requestLimits.ts';

/** Refuses a document that is too large with its fragments expanded. It precedes validation, which is quadratic. */
export function checkDocument({ definitions }: DocumentNode): void {
  const fragments = new Map(
    definitions.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node] as const] : [])),
  );
  let fields = 0;
  for (const definition of definitions.filter(isExecutableDefinitionNode)) {
    const repeats = new Map<string, number>();
    let computations = 0;
    const walk = ({ selections }: SelectionSetNode, path: string, depth: number) => {
      checkLimit('queryDepth', depth);
      for (const selection of selections) {
        checkLimit('queryFields', ++fields);
        if (selection.kind !== Kind.FIELD) {
          const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments.get(selection.name.value);
          if (fragment) walk(fragment.selectionSet, path, depth + 1);
          continue;
        }
        const name = selection.name.value;
        const place = `${path}.${selection.alias?.value ?? name}`;
        repeats.set(place, (repeats.get(place) ?? 0) + 1);
        checkLimit('repeatedFields', repeats.get(place) ?? 0);
        if (path === '' && (name === 'submit' || name === 'submitBatch' || isOperation(name)))
          checkLimit('computations', ++computations);
        if (selection.selectionSet) walk(selection.selectionSet, place, depth + 1);
      }
    };
    walk(definition.selectionSet, '', 1);
  }
}
