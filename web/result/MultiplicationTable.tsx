import { type PointerEvent, useCallback, useContext, useEffect, useRef, useState } from 'react';
import { counted } from '../../src/algebra/errors.ts';
import { colourOf } from '../exporting/tableInSvg.ts';
import { Failure } from '../Failure.tsx';
import { Tex, Word } from '../typesetting/Tex.tsx';
import { useAnswer } from '../useAnswer.ts';
import { CurrentAnswer, lengthOf, type Part, readWhole, sibling } from './answer.ts';

type Table = readonly (readonly number[])[];

/** Up to this many elements, the cells have room for their words. */
const MAX_WRITTEN = 12;
/** A larger table takes megabytes to read. */
const MAX_DRAWN_UNASKED = 400;

/** Each element has a colour. The row is the left factor. */
export function MultiplicationTable({ part }: { part: Part<Table> }) {
  const answer = useContext(CurrentAnswer);
  const count = lengthOf(part);
  const [isWanted, setWanted] = useState(count <= MAX_DRAWN_UNASKED);
  const read = useCallback(
    async () =>
      isWanted && Promise.all([readWhole(answer, part), readWhole(answer, sibling<string[]>(answer, 'words'))]),
    [answer, part, isWanted],
  );
  const { value, error } = useAnswer(read);
  if (!isWanted)
    return (
      <button type="button" className="chip" onClick={() => setWanted(true)}>
        Draw its {counted(count * count, 'product')}
      </button>
    );
  if (!value) return error ? <Failure error={error} /> : '…';
  const [table, words] = value;
  return count <= MAX_WRITTEN ? <Written table={table} words={words} /> : <Painted table={table} words={words} />;
}

function Written({ table, words }: { table: Table; words: readonly string[] }) {
  return (
    <table className="products">
      <thead>
        <tr>
          <td />
          {words.map((word) => (
            <th key={word}>
              <Word>{word}</Word>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {words.map((left, i) => (
          <tr key={left}>
            <th scope="row">
              <Word>{left}</Word>
            </th>
            {words.map((right, k) => (
              <td key={right} style={{ background: `rgb(${colourOf(table[i][k], words.length)})` }}>
                <Word>{words[table[i][k] - 1]}</Word>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A pixel for each product, which is named when it is pointed at. */
function Painted({ table, words }: { table: Table; words: readonly string[] }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [at, setAt] = useState<number[]>();
  const n = words.length;
  useEffect(() => {
    const colours = words.map((_, k) => [...colourOf(k + 1, n), 255]);
    const image = new ImageData(n, n);
    for (let i = 0; i < n; i++) for (let k = 0; k < n; k++) image.data.set(colours[table[i][k] - 1], 4 * (i * n + k));
    canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
  }, [table, words, n]);
  function point({ currentTarget, clientX, clientY }: PointerEvent) {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    setAt(
      [clientY - top, clientX - left].map((offset) => Math.min(Math.max(Math.floor((offset / width) * n), 0), n - 1)),
    );
  }
  return (
    <figure className="painted">
      <canvas ref={canvas} width={n} height={n} onPointerMove={point} onPointerDown={point} />
      <figcaption>
        {at ? (
          <>
            <Word>{words[at[0]]}</Word>
            <Tex plain=" * ">{'{}\\cdot{}'}</Tex>
            <Word>{words[at[1]]}</Word>
            <Tex plain=" = ">{'{}={}'}</Tex>
            <Word>{words[table[at[0]][at[1]] - 1]}</Word>
          </>
        ) : (
          <span className="faint">Each element has a colour. Point at a cell to read its product.</span>
        )}
      </figcaption>
    </figure>
  );
}
