// Writes what follows from the schema to src/generated: its TypeScript types, and the model that clients consult.
// The kernels are compiled there too.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { codegen } from '@graphql-codegen/core';
import * as typescript from '@graphql-codegen/typescript';
import { buildSchema, getNamedType, isEnumType, isNonNullType, parse, printSchema } from 'graphql';
import './compileKernels.js';

const root = new URL('..', import.meta.url);
const sources = readdirSync(new URL('schema', root)).map((name) =>
  readFileSync(new URL(`schema/${name}`, root), 'utf8'),
);
const schemaAst = buildSchema(sources.join('\n'));

const types = await codegen({
  filename: 'schema.ts',
  schema: parse(printSchema(schemaAst)),
  schemaAst,
  documents: [],
  plugins: [{ typescript: {} }],
  pluginMap: { typescript },
  config: {
    enumsAsTypes: true,
    immutableTypes: true,
    strictScalars: true,
    scalars: { BigInt: { input: 'string | number', output: 'string' }, DateTime: 'string', JSON: 'unknown' },
  },
});

const describeField = ({ name, description, type, args, defaultValue }) => ({
  name,
  description,
  type: getNamedType(type).name,
  depth: String(type).split('[').length - 1,
  isRequired: isNonNullType(type),
  isPaged: args?.some((argument) => argument.name === 'offset') ?? false,
  ...(defaultValue !== undefined && { default: defaultValue }),
  ...(isEnumType(getNamedType(type)) && {
    choices: getNamedType(type)
      .getValues()
      .map((value) => value.name),
  }),
});
const fields = Object.values(schemaAst.getTypeMap())
  .filter((type) => type.getFields && !type.name.startsWith('__'))
  .map((type) => [
    type.name,
    Object.values(type.getFields()).map((field) => ({
      ...describeField(field),
      ...(type.isOneOf && { isAlternative: true }),
    })),
  ]);
const descriptions = fields.map(([name]) => [name, schemaAst.getType(name).description]);
const notations = schemaAst.getType('Notation').getValues();
const model = `import type { Field } from '../client/model.ts';
import type { Notation } from './schema.ts';

export const FIELDS: Readonly<Record<string, readonly Field[] | undefined>> = ${JSON.stringify(Object.fromEntries(fields))};

export const DESCRIPTIONS: Readonly<Record<string, string | undefined>> = ${JSON.stringify(Object.fromEntries(descriptions))};

export const NOTATIONS: readonly Notation[] = ${JSON.stringify(notations.map(({ name }) => name))};
`;

mkdirSync(new URL('src/generated', root), { recursive: true });
writeFileSync(new URL('src/generated/schema.ts', root), types);
writeFileSync(new URL('src/generated/fields.ts', root), model);
