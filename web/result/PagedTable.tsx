import { useContext } from 'react';
import { CurrentAnswer, lengthOf, type Part, readPage } from './answer.ts';
import { type Column, LongTable } from './LongTable.tsx';

interface Props<Row> {
  part: Part<readonly Row[]>;
  columns: readonly Column<Row>[];
  className?: string;
}

/** A list in the result, a row for each item. */
export function PagedTable<Row>({ part, columns, className = '' }: Props<Row>) {
  const answer = useContext(CurrentAnswer);
  const read = (offset: number, limit: number) => readPage<Row>(answer, part, offset, limit);
  return <LongTable rows={part.value} count={lengthOf(part)} {...{ columns, read, className }} />;
}
