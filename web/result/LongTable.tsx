import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { counted, grouped } from '../../src/algebra/errors.ts';
import { Failure } from '../Failure.tsx';
import { FIRST_PAGE } from './answer.ts';

export interface Column<Row> {
  readonly title: ReactNode;
  readonly description?: string;
  cell(row: Row, position: number): ReactNode;
}

interface Props<Row> {
  /** All of them, or the first page. */
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  count?: number;
  read?(offset: number, limit: number): Promise<readonly Row[]>;
  /** What takes the place of all the cells of a row but the first, if anything does. */
  remarkOn?(row: Row): ReactNode;
  className?: string;
}

/** So many rows are simply all rendered. */
const SHORT = 24;
/** Browsers lay out no more than some 17 million pixels, so a longer table scrolls a stretch at a time. */
const STRETCH = 200_000;

/** A table with numbered rows, of which only those in view are read and rendered. */
export function LongTable<Row>({ rows, columns, count = rows.length, read, remarkOn, className = '' }: Props<Row>) {
  const frame = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useState<number>();
  const start = Math.floor((wanted ?? 0) / STRETCH) * STRETCH;
  const isLong = count > SHORT;
  const virtualizer = useVirtualizer({
    count: Math.min(count - start, STRETCH),
    getScrollElement: () => frame.current,
    estimateSize: () => 31,
    overscan: 8,
    enabled: isLong,
  });
  useEffect(() => {
    if (wanted !== undefined) virtualizer.scrollToIndex(wanted % STRETCH, { align: 'start' });
  }, [wanted, virtualizer]);

  const items = virtualizer.getVirtualItems();
  const positions = isLong ? items.map(({ index }) => start + index) : [...rows.keys()];
  const { rowAt, error } = usePages(rows, read, positions);
  return (
    <>
      <div ref={frame} className={`table ${isLong ? 'long-table' : ''} ${className}`}>
        <table aria-rowcount={count}>
          <thead>
            <tr>
              <td />
              {Array.from(columns.entries(), ([k, { title, description }]) => (
                <th key={k} title={description}>
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {isLong && <tr className="spacer" style={{ height: items[0]?.start }} />}
            {positions.map((position) => {
              const row = rowAt(position);
              const remark = row !== undefined && remarkOn?.(row);
              return (
                <tr key={position} data-index={position - start} ref={isLong ? virtualizer.measureElement : undefined}>
                  <th scope="row">{position + 1}</th>
                  {Array.from((remark ? columns.slice(0, 1) : columns).entries(), ([k, { title, cell }]) => (
                    <td key={k} data-title={(typeof title === 'string' && title) || undefined}>
                      {row === undefined ? '…' : cell(row, position)}
                    </td>
                  ))}
                  {remark && (
                    <td className="remark" colSpan={columns.length}>
                      {remark}
                    </td>
                  )}
                </tr>
              );
            })}
            {isLong && (
              <tr className="spacer" style={{ height: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0) }} />
            )}
          </tbody>
        </table>
      </div>
      {isLong && (
        <label className="go-to faint">
          {counted(count, 'row')}
          {count > STRETCH && `, here from ${grouped(start + 1)} to ${grouped(Math.min(count, start + STRETCH))}`}. Go
          to row{' '}
          <input
            type="number"
            min="1"
            max={count}
            onChange={({ target }) => setWanted(Math.min(Math.max(Math.floor(Number(target.value)), 1), count) - 1)}
          />
        </label>
      )}
      <Failure error={error} />
    </>
  );
}

/** Reads the pages of these positions, once scrolling has paused. */
function usePages<Row>(first: readonly Row[], read: Props<Row>['read'], positions: readonly number[]) {
  const [pages, setPages] = useState<Readonly<Record<number, readonly Row[] | undefined>>>({});
  const [error, setError] = useState<Error>();
  const pageOf = (position: number) => Math.floor(position / FIRST_PAGE);
  const rowAt = (position: number): Row | undefined =>
    position < first.length ? first[position] : pages[pageOf(position)]?.[position % FIRST_PAGE];
  const missing = positions
    .filter((position) => position >= first.length)
    .map(pageOf)
    .find((page) => !pages[page]);
  const reader = useRef(read);
  useEffect(() => {
    if (missing === undefined) return;
    const keep = (rows: readonly Row[]) => {
      setPages((known) => ({ ...known, [missing]: rows }));
      setError(undefined);
    };
    const timer = setTimeout(() => reader.current?.(missing * FIRST_PAGE, FIRST_PAGE).then(keep, setError), 60);
    return () => clearTimeout(timer);
  }, [missing]);
  return { rowAt, error };
}
