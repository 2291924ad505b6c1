/** A result, or a part of it, as other programs read it. Paged lists are read to their end. */
import { csvOf } from '../../src/client/batch/resultTable.ts';
import { fieldsOf, OPERATIONS } from '../../src/client/model.ts';
import { printResult } from '../../src/commandLine/printResult.ts';
import type { DerivationStep, RationalFunction } from '../../src/generated/schema.ts';
import { headline } from '../headline.ts';
import { type Answer, type Data, lengthOf, type Part, readWhole, sibling } from '../result/answer.ts';
import { mapOf } from '../result/mapOf.ts';
import { client } from '../service.ts';
import {
  abelianInLatex,
  groupNameInLatex,
  isNotation,
  matrixInLatex,
  polynomialInLatex,
  wordInLatex,
} from '../typesetting/latex.ts';
import { proseInLatex } from '../typesetting/prose.ts';
import type { Formats } from './Export.tsx';
import { derivationInLatex } from './proofInLatex.ts';
import { MAX_SVG_ELEMENTS, tableInSvg } from './tableInSvg.ts';

export function resultFormats(answer: Answer): Formats {
  const { operation, id, input } = answer;
  const read = () => client().result(operation, id);
  const { latex } = headline(answer);
  return {
    Text: async () => printResult(OPERATIONS[operation].resultType, await read()),
    ...(latex && { LaTeX: () => latex }),
    JSON: async () => JSON.stringify({ operation, input, result: await read() }, null, 2),
  };
}

export function formatsOf(answer: Answer, part: Part): Formats {
  const { type, depth } = part.field;
  const from = (write: (value: never) => string | Promise<string>) => async () =>
    write((await readWhole(answer, part)) as never);
  const json = { JSON: from((value) => JSON.stringify(value)) };
  const one = `One(${answer.names.structure[0]})`;
  const GAP = from((value) => inGap(value, type, one));

  const mapping = mapOf(answer, part);
  if (mapping) {
    const { sign, from: sources, to } = mapping;
    const line = (image: string | null, i: number) =>
      image === null ? [] : `${wordInLatex(sources[i])} ${sign === '=' ? '=' : '\\mapsto'} ${wordInLatex(image)}`;
    return {
      Text: () => to.map((image) => image ?? 'none').join(', '),
      GAP: () => inGap(to, depth > 1 ? 'String' : type, one),
      LaTeX: () => to.flatMap(line).join(',\\quad '),
      CSV: () => csvOf(to.map((image, i) => [sources[i], image ?? ''])),
      ...json,
    };
  }
  if (type === 'RationalFunction') {
    const { numerator, denominator } = part.value as RationalFunction;
    const [above, below] = [numerator, denominator].map(polynomialInLatex);
    const plain = () => `(${above})/(${below})`.replace(/[{}]/g, '').replace(/(\d)t/g, '$1*t');
    const inT = () => `t := Indeterminate(Rationals, "t");;\n${plain()};`;
    return { Text: plain, GAP: inT, LaTeX: () => `\\frac{${above}}{${below}}`, ...json };
  }
  if (fieldsOf(type).length > 0) {
    const rows = (value: Data | Data[], cell: (value: unknown, name: string) => string) => {
      const items = [value].flat();
      const names = fieldsOf(type).flatMap(({ name }) => (items.some((item) => item[name] !== null) ? name : []));
      return [names, ...items.map((item) => names.map((name) => cell(item[name], name)))];
    };
    const steps = (value: DerivationStep[]) => derivationInLatex(answer, value);
    return {
      Text: from((value) => printResult(type, value)),
      GAP,
      LaTeX: from(type === 'DerivationStep' ? steps : (value) => tableInLatex(rows(value, cellInLatex))),
      CSV: from((value) => csvOf(rows(value, inText))),
      ...json,
    };
  }
  if (depth === 2 && type !== 'String') return { ...matrixFormats(answer, part as Part<number[][]>), GAP, ...json };
  const items = (value: unknown) => [value].flat();
  return {
    Text: from((value) =>
      items(value)
        .map(inText)
        .join(depth > 1 || part.field.name === 'moves' ? '\n' : ', '),
    ),
    GAP,
    LaTeX: from((value) =>
      items(value)
        .map((item) => cellInLatex(item, ''))
        .join(depth > 1 ? ' \\\\\n' : ', '),
    ),
    ...(depth > 0 && { CSV: from((value: unknown[]) => csvOf(value.map((item) => items(item).map(String)))) }),
    ...json,
  };
}

/** A coset table and a multiplication table get their headings. */
function matrixFormats(answer: Answer, part: Part<number[][]>): Formats {
  const read = () => readWhole(answer, part);
  const plain = async () => (await read()).map((row) => row.join(' ')).join('\n');
  if (part.field.name !== 'table')
    return {
      Text: plain,
      LaTeX: async () => matrixInLatex(await read()),
      CSV: async () => csvOf((await read()).map((row) => row.map(String))),
    };

  const readWords = () => readWhole(answer, sibling<string[]>(answer, 'words'));
  async function headed(): Promise<string[][]> {
    const rows = await read();
    if (answer.operation === 'cosets')
      return [['coset', ...answer.names.generators], ...rows.map((row, i) => [i + 1, ...row].map(String))];
    const words = await readWords();
    return [['', ...words], ...rows.map((row, i) => [words[i], ...row.map((k) => words[k - 1])])];
  }
  const isDrawn = answer.operation === 'elements' && lengthOf(part) <= MAX_SVG_ELEMENTS;
  return {
    Text: plain,
    LaTeX: async () => tableInLatex((await headed()).map((row) => row.map((cell) => cellInLatex(cell, '')))),
    CSV: async () => csvOf(await headed()),
    ...(isDrawn && { SVG: async () => tableInSvg(await read(), await readWords()) }),
  };
}

/** From cells that are LaTeX already. The first row is the heading. */
export function tableInLatex([heading, ...rows]: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]) => `${cells.join(' & ')} \\\\\n`;
  return `\\begin{tabular}{${'l'.repeat(heading.length)}}\n${line(heading)}\\hline\n${rows.map(line).join('')}\\end{tabular}`;
}

function inText(value: unknown): string {
  if (Array.isArray(value)) return value.map(inText).join(Array.isArray(value[0]) ? '; ' : ', ');
  return String((value as Data | null)?.text ?? value ?? '');
}

function cellInLatex(value: unknown, name: string): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value))
    return Array.isArray(value[0])
      ? `$${matrixInLatex(value)}$`
      : value.map((item) => cellInLatex(item, '')).join(', ');
  const text = inText(value);
  if (!text) return '';
  if (name === 'name') return `$${groupNameInLatex(text)}$`;
  if (typeof value === 'object' || /^\(?Z(\/|$|\^| x)/.test(name === 'text' ? text : ''))
    return `$${abelianInLatex(text)}$`;
  return isNotation(text) ? `$${wordInLatex(text)}$` : proseInLatex(text);
}

/** An expression for GAP. Its words are in the names that `AssignGeneratorVariables(G)` sets. */
function inGap(value: unknown, type: string, one: string): string {
  if (value === null) return 'fail';
  if (Array.isArray(value)) return `[ ${value.map((item) => inGap(item, type, one)).join(', ')} ]`;
  if (typeof value === 'object') {
    const inner = ({ name, type: inside }: { name: string; type: string }) =>
      `${name} := ${inGap((value as Data)[name], name === 'name' || (name === 'text' && type === 'AbelianGroup') ? 'Name' : inside, one)}`;
    return `rec( ${fieldsOf(type).map(inner).join(', ')} )`;
  }
  const text = String(value);
  if (type === 'Name' || (type === 'String' && (!isNotation(text) || text.includes('=')))) return JSON.stringify(text);
  if (type !== 'String') return text;
  return text === '1' ? one : text.replaceAll('[', 'Comm(').replaceAll(']', ')');
}
