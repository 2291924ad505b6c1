import { type ReactNode, useCallback, useContext, useEffect, useMemo } from 'react';
import { type Field, fieldAt, OPERATIONS } from '../../src/client/model.ts';
import { selectionOf } from '../../src/client/selection.ts';
import { Export } from '../exporting/Export.tsx';
import { resultFormats } from '../exporting/formatsOf.ts';
import { Failure } from '../Failure.tsx';
import { headline } from '../headline.ts';
import { Ask } from '../question.ts';
import { client } from '../service.ts';
import { Tex } from '../typesetting/Tex.tsx';
import { useAnswer } from '../useAnswer.ts';
import { type Answer, type Asked, CurrentAnswer, type Data, FIRST_PAGE, partsOf, readField } from './answer.ts';
import { Identity } from './Identity.tsx';
import { Leads } from './Leads.tsx';
import { nextQuestions } from './nextQuestions.ts';
import { Sections } from './Sections.tsx';

/** These may be huge, and are read only when they are copied, drawn or opened. */
const ON_REQUEST = [fieldAt('Presentation', ['text']), fieldAt('Graph', ['dot']), fieldAt('Proof', ['evidence'])];

interface Props {
  asked: Asked;
  isStudied: boolean;
  /** Stands above a result that says it is not complete. */
  ifCutShort: ReactNode;
}

/** The result of a job that has succeeded. */
export function Result({ asked, isStudied, ifCutShort }: Props) {
  const { operation, id } = asked;
  const type = OPERATIONS[operation].resultType;
  const read = useCallback(
    (signal: AbortSignal) => {
      const isWanted = (_: unknown, field: Field) => !ON_REQUEST.includes(field);
      return client().select(
        operation,
        id,
        selectionOf(type, { limit: FIRST_PAGE, isWanted }),
        signal,
      ) as Promise<Data>;
    },
    [id, operation, type],
  );
  const { value: result, error } = useAnswer(read);
  const answer = useMemo(() => result && { ...asked, result }, [asked, result]);
  // The form renders this anew at each key that is typed.
  const body = useMemo(() => answer && <Body answer={answer} />, [answer]);

  const { follow } = useContext(Ask);
  const readStudied = useCallback(
    async () => isStudied && readField<string>(asked, type === 'Presentation' ? [] : ['presentation'], 'text'),
    [isStudied, asked, type],
  );
  const { value: presentation, error: unread } = useAnswer(readStudied);
  // biome-ignore lint/correctness/useExhaustiveDependencies: it is followed once, and not at each change of the form.
  useEffect(() => {
    if (presentation) follow({ title: 'Identified', operation: 'identify', texts: { presentation } });
  }, [presentation]);

  if (!answer) return <Failure error={error} />;
  return (
    <CurrentAnswer.Provider value={answer}>
      {answer.result.isComplete === false && ifCutShort}
      <Failure error={unread} />
      {body}
    </CurrentAnswer.Provider>
  );
}

function Body({ answer }: { answer: Answer }) {
  const { operation, result } = answer;
  const type = OPERATIONS[operation].resultType;
  const { latex, fields } = headline(answer);
  const isIdentity = operation === 'identify';
  const whole = { field: fieldAt('Query', [operation]) as Field, value: result, parent: {}, path: [] };
  const parts =
    type === 'Presentation'
      ? [{ ...whole, field: { ...whole.field, name: 'presentation' } }]
      : partsOf(type, result, []).filter(({ field: { name } }) =>
          isIdentity ? name === 'standard' || name === 'proofs' : !fields.has(name) && name !== 'finite',
        );
  const leads = <Leads leads={nextQuestions(answer)} />;
  return (
    <div className="result">
      <Export label="Export all" name={operation} formats={resultFormats(answer)} />
      {isIdentity && <Identity facts={result} isOpen={false} />}
      {!isIdentity && latex && (
        <p className="headline">
          <Tex>{latex}</Tex>
        </p>
      )}
      {isIdentity && leads}
      {type !== 'AbelianGroup' && <Sections parts={parts} />}
      {!isIdentity && leads}
    </div>
  );
}
