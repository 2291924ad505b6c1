import { type GraphQLField, type GraphQLSchema, getNamedType, isObjectType } from 'graphql';
import { OPERATIONS, type OperationName } from '../client/model.ts';
import type { Limits, PresentationTextArgs } from '../generated/schema.ts';
import { type EncodedComputation, encodeComputation } from '../jobs/encodedComputation.ts';
import { resolveLimits } from '../jobs/limits.ts';
import { type List, readWhole, StoredList, type StoredView } from '../jobs/results/openResult.ts';
import { batchFields } from './batchFields.ts';
import { type Context, callerOf, type Services } from './context.ts';
import { jobFields } from './jobFields.ts';
import { lifted } from './large/liftInputs.ts';
import { countItems, type PageArguments, pageBounds } from './page.ts';
import { presentationFields, type StoredPresentation } from './presentationFields.ts';
import { proofFields } from './proofFields.ts';
import { scalars } from './scalars.ts';

/** The resolvers of the whole schema. Those of the computations follow from the schema itself. */
export function resolvers(schema: GraphQLSchema, services: Services): Record<string, object> {
  const operations = Object.keys(OPERATIONS) as OperationName[];
  const query =
    (operation: OperationName) =>
    (_: unknown, { input, limits }: { input: unknown; limits?: Limits }, context: Context) =>
      services.queries.compute(
        callerOf(context),
        lifted<EncodedComputation>(input) ?? encodeComputation({ operation, input }),
        resolveLimits(limits, services.queryLimits, 'query'),
      );

  const stored = storedFields(
    schema,
    operations.map((operation) => OPERATIONS[operation].resultType),
    services,
  );
  const forJobs = jobFields(services);
  const forBatches = batchFields(services);
  return {
    ...scalars,
    ...stored,
    ...forJobs,
    ...forBatches,
    Mutation: { ...forJobs.Mutation, ...forBatches.Mutation },
    Query: {
      ...forJobs.Query,
      ...forBatches.Query,
      ...Object.fromEntries(operations.map((operation) => [operation, query(operation)])),
    },
    Proof: { ...stored.Proof, ...proofFields(services) },
    Presentation: {
      ...stored.Presentation,
      skipped({ skipped = [] }: StoredPresentation, _: unknown, context: Context) {
        countItems(context, skipped.length);
        return readWhole(skipped);
      },
      relations(presentation: StoredPresentation, page: PageArguments, context: Context) {
        countItems(context, presentation.relationCount, pageBounds(page));
        return presentationFields.relations(presentation, page);
      },
      async text(presentation: StoredPresentation, { notation }: PresentationTextArgs, context: Context) {
        countItems(context, presentation.relationCount);
        const plain = await presentationFields.text(presentation);
        return !notation || notation === 'PLAIN'
          ? plain
          : services.reader.view(callerOf(context), 'inNotation', plain, notation);
      },
    },
  };
}

/** For the result types and all the types below them: fields that read a page, or the whole, of what is stored. */
function storedFields(
  schema: GraphQLSchema,
  resultTypes: readonly string[],
  services: Services,
): Record<string, object> {
  const found: Record<string, object> = {};
  const pending = [...resultTypes];
  for (const name of pending) {
    const type = schema.getType(name);
    if (name in found || !isObjectType(type)) continue;
    const fields = Object.values(type.getFields());
    found[name] = Object.fromEntries(fields.map((field) => [field.name, storedField(field, services)]));
    pending.push(...fields.map((field) => getNamedType(field.type).name));
  }
  return found;
}

function storedField({ name, args, type }: GraphQLField<unknown, unknown>, { reader }: Services) {
  if (args.some((argument) => argument.name === 'offset')) {
    return async (
      parent: Record<string, List<unknown> | StoredView | undefined>,
      page: PageArguments,
      context: Context,
    ) => {
      const [start, end] = pageBounds(page);
      const list = parent[name];
      if (!list) return undefined;
      countItems(context, '$view' in list ? end : list.length, [start, end]);
      if (!('$view' in list)) return list.slice(start, end);
      const asked = { start, end, items: await list.items?.slice(start, end) };
      return reader.view(callerOf(context), list.$view, await readWhole(list.data), asked);
    };
  }
  const isJson = getNamedType(type).name === 'JSON';
  return (parent: Record<string, unknown>, _: unknown, context: Context) => {
    const value = parent[name];
    if (value instanceof StoredList) countItems(context, value.length);
    return isJson || value instanceof StoredList ? readWhole(value) : value;
  };
}
