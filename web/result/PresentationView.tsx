import { useContext, useState } from 'react';
import { counted } from '../../src/algebra/errors.ts';
import type { Field } from '../../src/client/model.ts';
import { fieldAt } from '../../src/client/model.ts';
import type { Presentation } from '../../src/generated/schema.ts';
import { Export } from '../exporting/Export.tsx';
import { Failure } from '../Failure.tsx';
import { Ask } from '../question.ts';
import { Word } from '../typesetting/Tex.tsx';
import { Typeset } from '../typesetting/Typeset.tsx';
import { CurrentAnswer, type Part, readField } from './answer.ts';
import { PagedTable } from './PagedTable.tsx';

const LIMIT = 30;

export function PresentationView({ part, title }: { part: Part<Presentation>; title: string }) {
  const { value, path } = part;
  const answer = useContext(CurrentAnswer);
  const { follow } = useContext(Ask);
  const [isListed, setListed] = useState(false);
  const [error, setError] = useState<Error>();
  const textIn = (notation: string) => () => readField<string>(answer, path, `text(notation: ${notation})`);
  const formats = {
    Text: textIn('PLAIN'),
    GAP: textIn('GAP'),
    Magma: textIn('MAGMA'),
    ...(value.structure === 'GROUP' && { Sage: textIn('SAGE'), ACE: textIn('ACE') }),
    LaTeX: textIn('LATEX'),
  };
  const study = async () =>
    follow({
      title: title === 'Presentation' ? 'Identified' : title,
      operation: 'identify',
      texts: { presentation: await formats.Text() },
    });
  const relations = {
    field: fieldAt('Presentation', ['relations']) as Field,
    value: value.relations,
    parent: value,
    path: [...path, 'relations'],
  };
  return (
    <section className="part wide" aria-label={title}>
      <h3 title={part.field.description}>{title}</h3>
      <Export name="presentation" formats={formats} />
      <div>
        <Typeset presentation={value} limit={LIMIT} />
        <div className="actions">
          <button type="button" className="chip" onClick={() => study().catch(setError)}>
            Study this {value.structure.toLowerCase()}
          </button>
          <span className="faint">
            {counted(value.generatorCount, 'generator')}, {counted(value.relationCount, 'relation')},{' '}
            {counted(BigInt(value.totalLength), 'letter')}
          </span>
          {value.relationCount > LIMIT && (
            <button type="button" className="quiet" aria-expanded={isListed} onClick={() => setListed(!isListed)}>
              List all relations
            </button>
          )}
        </div>
        <Failure error={error} />
        {isListed && (
          <PagedTable part={relations} columns={[{ title: 'Relation', cell: (text) => <Word>{text}</Word> }]} />
        )}
      </div>
    </section>
  );
}
