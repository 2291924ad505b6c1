import {
  type DocumentNode,
  type FieldNode,
  type GraphQLSchema,
  getArgumentValues,
  Kind,
  parseType,
  type SourceLocation,
  TypeInfo,
  type VariableDefinitionNode,
  type VariableNode,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import { isOperation } from '../../client/model.ts';
import type { BatchItem, Computation as SchemaComputation } from '../../generated/schema.ts';
import { type EncodedBatch, encodeBatch } from '../../jobs/batches/encodeBatch.ts';
import { type EncodedComputation, encodeComputation } from '../../jobs/encodedComputation.ts';
import type { Computation } from '../../jobs/job.ts';

/** A valid request with its inputs taken out, so that what is left is small whatever their size. */
export interface LightRequest {
  /** One operation and its fragments, without their source. Each input is a variable of the type JSON. */
  readonly document: DocumentNode;
  /** As they were sent, but only those that are still used. */
  readonly variables: Record<string, unknown>;
  /** By the name of its variable. */
  readonly inputs: Record<string, Encoded>;
}

type Encoded = EncodedComputation | EncodedBatch;

/** What a resolver finds in place of an argument that was lifted. No request can make one. */
export class Lifted {
  readonly encoded: Encoded;

  constructor(encoded: Encoded) {
    this.encoded = encoded;
  }
}

/** What an argument was encoded as, if it was lifted. */
export function lifted<T extends Encoded>(argument: unknown): T | undefined {
  return argument instanceof Lifted ? (argument.encoded as T) : undefined;
}

/** The argument of each mutation that may be large, and how it is encoded. */
const SUBMISSIONS: Record<string, readonly [string, (given: never) => Encoded]> = {
  submit: ['computation', (given: SchemaComputation) => encodeComputation(computationOf(given))],
  submitBatch: ['items', batchOf],
};

/** Takes the `input` of each query, and what each mutation submits, out of a document with one operation. */
export function liftInputs(
  schema: GraphQLSchema,
  document: DocumentNode,
  variables: { readonly sent: Record<string, unknown>; readonly coerced: Record<string, unknown> },
): LightRequest {
  const inputs: Record<string, Encoded> = {};
  const types = new TypeInfo(schema);
  const lift = (node: FieldNode): FieldNode => {
    const [field, parent] = [types.getFieldDef(), types.getParentType()];
    const operation = node.name.value;
    const isQuery = parent === schema.getQueryType() && isOperation(operation);
    const submission = parent === schema.getMutationType() && SUBMISSIONS[operation];
    const how = isQuery
      ? (['input', (input: unknown) => encodeComputation({ operation, input })] as const)
      : submission;
    if (!field || !how) return node;
    const [argument, encode] = how;
    const only = { ...field, args: field.args.filter(({ name }) => name === argument) };
    const given = getArgumentValues(only, node, variables.coerced)[argument];
    // No name in a document begins with a digit.
    const name = `${Object.keys(inputs).length}input`;
    inputs[name] = encode(given as never);
    const replaced = (node.arguments ?? []).map((one) =>
      one.name.value === argument ? { ...one, value: variable(name) } : one,
    );
    return { ...node, arguments: replaced };
  };
  const light = visit(document, visitWithTypeInfo(types, { Field: { enter: (node) => changed(node, lift(node)) } }));

  const used = new Set<string>();
  visit(light, { VariableDefinition: () => false, Variable: (node) => void used.add(node.name.value) });
  const declared = Object.keys(inputs).map(
    (name): VariableDefinitionNode => ({
      kind: Kind.VARIABLE_DEFINITION,
      variable: variable(name),
      type: parseType('JSON'),
    }),
  );
  const redeclared = visit(light, {
    OperationDefinition: {
      leave: (node) => ({
        ...node,
        variableDefinitions: [
          ...(node.variableDefinitions ?? []).filter((one) => used.has(one.variable.name.value)),
          ...declared,
        ],
      }),
    },
  });
  return {
    document: withoutSource(redeclared),
    variables: Object.fromEntries(Object.entries(variables.sent).filter(([name]) => used.has(name))),
    inputs,
  };
}

/** The one field of a `Computation` that is given. */
export function computationOf(given: SchemaComputation): Computation {
  const [[operation, input]] = Object.entries(given);
  return { operation, input } as Computation;
}

export function batchOf(items: readonly BatchItem[]): EncodedBatch {
  return encodeBatch(items.map(({ label, computation }) => ({ ...computationOf(computation), label: label ?? null })));
}

function variable(value: string): VariableNode {
  return { kind: Kind.VARIABLE, name: { kind: Kind.NAME, value } };
}

/** A visitor returns nothing to leave a node as it is. */
function changed<T>(before: T, after: T): T | undefined {
  return after === before ? undefined : after;
}

/** A field keeps its line and column, for its errors. */
function withoutSource(document: DocumentNode): DocumentNode {
  return visit(document, {
    leave({ loc, ...node }) {
      const place: SourceLocation | undefined = loc && { line: loc.startToken.line, column: loc.startToken.column };
      return node.kind === Kind.FIELD ? { ...node, place } : node;
    },
  });
}
