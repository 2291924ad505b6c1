/** Any part of a result, shown according to its type in the schema. */
import { type ReactNode, useContext } from 'react';
import { fieldsOf } from '../../src/client/model.ts';
import { isInfinite } from '../../src/client/whyNull.ts';
import type { AbelianGroup, SimpleGroup } from '../../src/generated/schema.ts';
import { inWords } from '../inWords.ts';
import { plainWord } from '../readPresentation.ts';
import { isNotation } from '../typesetting/latex.ts';
import { Abelian, GroupName, Integer, Prose, Tex, Word } from '../typesetting/Tex.tsx';
import { type Answer, CurrentAnswer, type Data, lengthOf, type Part } from './answer.ts';
import { Studies } from './Leads.tsx';
import { type Column, LongTable } from './LongTable.tsx';
import { Matrix } from './Matrix.tsx';
import { type Mapping, mapOf } from './mapOf.ts';
import { PagedTable } from './PagedTable.tsx';
import { studiesOf } from './studiesOf.ts';

/** A longer list of words or numbers is a table. */
const MAX_INLINE = 60;

export function Value({ part }: { part: Part }): ReactNode {
  const answer = useContext(CurrentAnswer);
  const { field, value, parent } = part;
  if (value === null) return isInfinite(field, parent) ? 'infinite' : <span className="faint">none</span>;
  const mapping = mapOf(answer, part);
  if (mapping) return <MapView mapping={mapping} />;
  if (Array.isArray(value)) return <List part={{ ...part, value }} />;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (isNumeric(part)) return <Integer value={value} />;
  if (field.type === 'AbelianGroup') return <Abelian text={(value as AbelianGroup).text} />;
  if (field.type === 'SimpleGroup') return <GroupName name={(value as SimpleGroup).name} />;
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  if (field.name === 'name') return <GroupName name={text} />;
  return isNotation(text) ? <Word>{text}</Word> : <Prose>{text}</Prose>;
}

const isNumeric = ({ field }: Part) => field.type === 'Int' || field.type === 'BigInt';

export function isTabular(answer: Answer, part: Part): boolean {
  const { field, value } = part;
  if (!Array.isArray(value)) return false;
  if (lengthOf({ ...part, value }) > MAX_INLINE || field.name === 'moves') return true;
  if (mapOf(answer, part) || field.type === 'SimpleGroup') return false;
  return fieldsOf(field.type).length > 0 || (field.depth > 1 && !isNumeric(part));
}

function List({ part }: { part: Part<readonly unknown[]> }) {
  const answer = useContext(CurrentAnswer);
  const { field, value } = part;
  if (field.depth === 2 && isNumeric(part)) return <Matrix rows={value as unknown[][]} />;
  if (isTabular(answer, part)) {
    const columns = columnsOf(answer, part);
    return <PagedTable part={part} columns={columns} className={columns.length > 3 ? 'stacking' : ''} />;
  }
  if (value.length === 0) return <span className="faint">none</span>;
  return Array.from(value.entries(), ([i, item]) => (
    <span key={i} className="item">
      <Value part={itemOf(part, item)} />
      {i < value.length - 1 && ', '}
    </span>
  ));
}

function itemOf(part: Part, value: unknown): Part {
  // Each automorphism is a list of images.
  const name = part.field.name === 'automorphisms' ? 'images' : '';
  return { ...part, value, field: { ...part.field, name, depth: part.field.depth - 1, isPaged: false } };
}

function columnsOf(answer: Answer, part: Part<readonly unknown[]>): Column<unknown>[] {
  const { field, value, path } = part;
  const rows = value as Data[];
  const inner = field.type === 'AbelianGroup' ? [] : fieldsOf(field.type);
  const columns: Column<unknown>[] = inner
    .filter(({ name }) => name === 'witness' || rows.some((row) => row[name] !== null))
    .map((column) => ({
      title: field.type === 'Rule' || column.name === 'text' ? '' : inWords(column.name),
      description: column.description,
      cell: (row) => <Value part={{ field: column, value: (row as Data)[column.name], parent: row as Data, path }} />,
    }));
  if (inner.length === 0) columns.push({ title: '', cell: (row) => <Value part={itemOf(part, row)} /> });
  if (field.type === 'Rule') columns.splice(1, 0, { title: '', cell: () => <Tex plain="->">\to</Tex> });
  if (field.type === 'Membership') {
    const words = (answer.input.test ?? []) as string[];
    columns.unshift({ title: 'Word', cell: (_, i) => <Word>{plainWord(words[i] ?? '', answer.names)}</Word> });
  }
  const studies = (row: unknown, i: number) => studiesOf(answer, field.type, row as Data, i);
  if (rows.some((row, i) => studies(row, i).length > 0))
    columns.push({ title: '', cell: (row, i) => <Studies studies={studies(row, i)} /> });
  return columns;
}

export function MapView({ mapping: { sign, from, to } }: { mapping: Mapping }) {
  const line = (image: string | null, i: number) => (
    <span key={i} className="maps">
      {/* Permutations are copied alone, as the fields of the form take them. */}
      <span
        data-plain={
          image?.startsWith('(') && /^[\d(),]+$/.test(image) ? '' : `${from[i]} ${sign === '=' ? '=' : '->'} `
        }
      >
        <Word>{from[i]}</Word>
        {image === null ? ' ' : <Tex plain={sign}>{sign === '=' ? '{}={}' : '{}\\mapsto{}'}</Tex>}
      </span>
      {image === null ? (
        <span className="faint">lies outside</span>
      ) : (
        <Word hasComma={i < to.length - 1}>{image}</Word>
      )}{' '}
    </span>
  );
  return to.length > MAX_INLINE ? <LongTable rows={to} columns={[{ title: '', cell: line }]} /> : to.map(line);
}

/** A row for each coset, and under each generator the coset that it leads to. */
export function CosetTable({ part }: { part: Part<readonly number[][]> }) {
  const { generators } = useContext(CurrentAnswer).names;
  const columns = part.value[0].map((_, g) => ({
    title: <Word>{generators[g] ?? `x${g + 1}`}</Word>,
    cell: (row: readonly number[]) => <span className="integer">{row[g]}</span>,
  }));
  return <PagedTable part={part} columns={columns} className="numeric" />;
}
