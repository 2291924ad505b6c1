import { useCallback, useContext, useEffect, useRef, useState } from 'react';
import { counted } from '../../src/algebra/errors.ts';
import type { Graph } from '../../src/generated/schema.ts';
import { Export } from '../exporting/Export.tsx';
import { Failure } from '../Failure.tsx';
import { Word } from '../typesetting/Tex.tsx';
import { useAnswer } from '../useAnswer.ts';
import { CurrentAnswer, type Part, readField } from './answer.ts';
import { drawGraph, MAX_DRAWN_VERTICES } from './drawGraph.ts';

const TITLES: Readonly<Record<string, string | undefined>> = {
  automaticStructure: 'Word acceptor',
  cosets: 'Coset graph',
  freeSubgroup: 'Stallings graph',
  greensRelations: 'Egg-boxes',
};

export function Picture({ part: { field, value, path }, title }: { part: Part<Graph>; title: string }) {
  const answer = useContext(CurrentAnswer);
  const frame = useRef<HTMLDivElement>(null);
  const [isEnlarged, setEnlarged] = useState(false);
  const readDot = useCallback(() => readField<string>(answer, path, 'dot'), [answer, path]);
  const draw = useCallback(
    async () => (value.vertexCount <= MAX_DRAWN_VERTICES ? drawGraph(await readDot(), value.vertexCount) : null),
    [value, readDot],
  );
  const { value: drawing, error } = useAnswer(draw);
  useEffect(() => frame.current?.replaceChildren(...(drawing ? [drawing.svg] : [])), [drawing]);
  const heading = TITLES[answer.operation] ?? title;
  return (
    <section className="part wide" aria-label={heading}>
      <h3 title={field.description}>{heading}</h3>
      <Export name="graph" formats={{ ...(drawing && { SVG: drawing.labelled }), Graphviz: readDot }} />
      <div>
        <div className={isEnlarged ? 'picture enlarged' : 'picture'} ref={frame} />
        <Failure error={error} />
        {drawing === null && (
          <span className="faint">With {counted(value.vertexCount, 'node')} it is too large to draw.</span>
        )}
        {drawing && (
          <div className="actions">
            {drawing.legend.map(([label, colour]) => (
              <span key={label} className="legend" style={{ borderColor: colour }}>
                <Word>{label}</Word>
              </span>
            ))}
            <button type="button" className="quiet" onClick={() => setEnlarged(!isEnlarged)}>
              {isEnlarged ? 'Fit to the page' : 'Enlarge'}
            </button>
          </div>
        )}
      </div>
    </section>
  );
}
