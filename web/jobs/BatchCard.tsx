import { useCallback, useMemo, useState } from 'react';
import { failedWith } from '../../src/client/batch/failedWith.ts';
import { type Cell, csvOf, resultTable } from '../../src/client/batch/resultTable.ts';
import type { BatchOutcome, BatchStatus } from '../../src/client/types.ts';
import { CopyButton } from '../exporting/CopyButton.tsx';
import { Export } from '../exporting/Export.tsx';
import { tableInLatex } from '../exporting/formatsOf.ts';
import { Failure } from '../Failure.tsx';
import { inWords } from '../inWords.ts';
import { LongTable } from '../result/LongTable.tsx';
import { client } from '../service.ts';
import { proseInLatex } from '../typesetting/prose.ts';
import { Abelian, GroupName } from '../typesetting/Tex.tsx';
import { useAnswer } from '../useAnswer.ts';
import type { Stop } from '../useJourney.ts';
import { CancelButton } from './CancelButton.tsx';
import { batchStatusOf } from './statusOf.ts';

/** Of what `identify` finds, that which fits into a row. */
const IDENTITY = 'name order smallGroup abelianization isAbelian isNilpotent isSolvable isSimple isComplete'.split(' ');

/** A batch as a table that fills as its items end. Each row leads to its whole answer. */
export function BatchCard({ id, stop, onOpen }: { id: string; stop: Stop; onOpen(stop: Stop): void }) {
  const { operation, title, notes = [], unread } = stop;
  const table = useMemo(() => resultTable(operation, operation === 'identify' ? IDENTITY : undefined), [operation]);
  const [{ status, outcomes }, setSoFar] = useState<{ status?: BatchStatus; outcomes: BatchOutcome[] }>({
    outcomes: [],
  });
  const [failure, setFailure] = useState<Error>();
  const follow = useCallback(
    async (signal: AbortSignal) => {
      const all: BatchOutcome[] = [];
      const unreadAt = new Map(unread?.map(({ row, label, error }) => [row, failedWith(label, error)]));
      const add = (...outcome: BatchOutcome[]) => {
        all.push(...outcome);
        while (unreadAt.has(all.length)) all.push(unreadAt.get(all.length) as BatchOutcome);
      };
      add();
      const onProgress = (latest: BatchStatus) => setSoFar({ status: latest, outcomes: [...all] });
      for await (const outcome of client().outcomes(operation, id, {
        fields: table.fields as never,
        signal,
        onProgress,
      }))
        add(outcome);
    },
    [id, operation, table, unread],
  );
  const { error } = useAnswer(follow);
  const rows = useMemo(() => outcomes.map(table.rowOf), [outcomes, table]);

  async function open(row: number) {
    const offset = row - (unread?.filter((line) => line.row < row).length ?? 0);
    const query =
      'query ($id: ID!, $offset: Int) { batch(id: $id) { items(offset: $offset, limit: 1) { job { id } } } }';
    const { batch } = await client().request<{ batch: { items: { job: { id: string } }[] } }>(query, { id, offset });
    onOpen({ operation, texts: {}, title: String(rows[row][0]), job: batch.items[0].job.id });
  }

  const shown = [...table.header.entries()].filter(
    ([k, name]) => k > 0 && name !== 'error' && name !== 'message' && rows.some((row) => row[k] !== ''),
  );
  const label = (row: Cell[], i: number) =>
    unread?.some((line) => line.row === i) ? (
      String(row[0])
    ) : (
      <button type="button" className="quiet" onClick={() => open(i).catch(setFailure)}>
        {String(row[0]).slice(0, 80)}
      </button>
    );
  const formats = {
    CSV: () => csvOf([table.header, ...rows]),
    LaTeX: () => tableInLatex([table.header, ...rows].map((row) => row.map((cell) => proseInLatex(String(cell))))),
    JSON: () => JSON.stringify(outcomes, null, 2),
  };
  return (
    <article className="batch">
      <header>
        <h2>
          {inWords(operation)}: {title ?? 'a batch'}
        </h2>
        <span className="faint" role="status">
          {status && batchStatusOf(status)}
          {unread?.[0] && `, ${unread.length} not read`}
        </span>
        <CopyButton text={() => location.href}>Copy link</CopyButton>
        <Export name="batch" formats={formats} />
      </header>
      {status && !status.isFinished && (
        <div className="progress">
          <progress value={status.succeeded + status.failed + status.cancelled} max={status.total} />
          <span className="faint">Rows come in the order of the file.</span>
          <CancelButton cancel={() => client().cancelBatch(id)} />
        </div>
      )}
      {notes.map((note) => (
        <p key={note} className="faint">
          {note}
        </p>
      ))}
      <Failure error={error ?? failure} />
      <LongTable
        rows={rows}
        remarkOn={(row) => row.at(-1)}
        columns={[
          { title: 'Label', cell: label },
          ...shown.map(([k, name]) => ({
            title: inWords(name),
            cell: (row: Cell[]) => <BatchCell name={name} cell={row[k]} />,
          })),
        ]}
      />
    </article>
  );
}

function BatchCell({ name, cell }: { name: string; cell: Cell }) {
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  if (name === 'name') return <GroupName name={cell} />;
  if (name === 'abelianization') return <Abelian text={cell} />;
  if (cell === 'infinite') return '∞';
  return cell.length > 80 ? `${cell.slice(0, 80)}…` : cell;
}
