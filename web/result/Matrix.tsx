import { Integer } from '../typesetting/Tex.tsx';
import { LongTable } from './LongTable.tsx';

type Rows = readonly (readonly unknown[])[];

const MAX_COLUMNS = 200;

export function Matrix({ rows }: { rows: Rows }) {
  if (isSmall(rows)) return <SmallMatrix rows={rows} />;
  const columns = Array.from(rows[0].slice(0, MAX_COLUMNS).keys(), (k) => ({
    title: k + 1,
    cell: (row: readonly unknown[]) => <Integer value={row[k]} />,
  }));
  return (
    <>
      <LongTable rows={rows} columns={columns} className="numeric" />
      {rows[0].length > MAX_COLUMNS && (
        <p className="faint">
          These are the first {MAX_COLUMNS} of {rows[0].length} columns. An export has them all.
        </p>
      )}
    </>
  );
}

export const isSmall = (rows: Rows) => rows.length <= 20 && (rows[0]?.length ?? 0) <= 20;

export function SmallMatrix({ rows }: { rows: Rows }) {
  return (
    <table className="matrix">
      <tbody>
        {Array.from(rows.entries(), ([i, row]) => (
          <tr key={i}>
            {Array.from(row.entries(), ([k, entry]) => (
              <td key={k}>
                <Integer value={entry} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
