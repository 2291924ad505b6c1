import { type FormEvent, type KeyboardEvent, useRef } from 'react';
import { inputFromText, type Texts, takesPresentation } from '../../src/client/inputFromText.ts';
import { OPERATIONS, type OperationName } from '../../src/client/model.ts';
import { AREAS } from '../examples.ts';
import { CopyButton } from '../exporting/CopyButton.tsx';
import { Failure } from '../Failure.tsx';
import { inWords } from '../inWords.ts';
import type { Question } from '../question.ts';
import { BRIEF_SECONDS } from '../submit.ts';
import { Fields } from './Fields.tsx';
import { graphqlRequest } from './graphqlRequest.ts';
import { type FoundSubgroup, PresentationEditor } from './PresentationEditor.tsx';

interface Props {
  question: Question;
  seconds: string;
  error: Error | undefined;
  onOperation(operation: OperationName): void;
  onTexts(changed: Texts): void;
  onSeconds(seconds: string): void;
  onSubgroup(found: FoundSubgroup | undefined): void;
  onAsk(question: Question): void;
  onFile(file: File): void;
}

export function QuestionForm({ question, seconds, error, ...on }: Props) {
  const { operation, texts } = question;
  const chooser = useRef<HTMLInputElement>(null);
  function submit(event: FormEvent | KeyboardEvent) {
    if (event.defaultPrevented) return;
    event.preventDefault();
    on.onAsk(question);
  }
  return (
    <form
      onSubmit={submit}
      onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && submit(event)}
    >
      {takesPresentation(operation) && (
        <PresentationEditor
          id="presentation"
          label="Presentation"
          placeholder={
            '<a,b | a^2, b^3, (ab)^5>\nor paste from a paper, GAP, Magma, Sage, Oscar, ACE or KBMAG, and press Enter'
          }
          operation={operation}
          text={texts.presentation ?? ''}
          onChange={(presentation) => on.onTexts({ presentation })}
          onSubgroup={on.onSubgroup}
        />
      )}
      <select
        aria-label="Computation"
        className="operation"
        value={operation}
        onChange={({ target }) => on.onOperation(target.value as OperationName)}
      >
        {Object.entries(AREAS).map(([area, examples]) => (
          <optgroup key={area} label={area}>
            {Object.keys(examples).map((name) => (
              <option key={name} value={name}>
                {inWords(name)}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <p className="faint">{OPERATIONS[operation].description.replaceAll('`', '')}</p>
      <Fields key={operation} operation={operation} texts={texts} onChange={on.onTexts} />
      <div className="actions computing">
        <button type="submit">Compute</button>
        <label className="faint">
          within{' '}
          <input
            aria-label="Time limit in seconds"
            placeholder={operation === 'identify' ? String(BRIEF_SECONDS) : 'default'}
            type="number"
            min="0"
            step="any"
            value={seconds}
            onChange={({ target }) => on.onSeconds(target.value)}
          />{' '}
          s
        </label>
        {operation !== 'identify' && takesPresentation(operation) && (
          <button type="button" className="chip" onClick={() => on.onAsk({ operation: 'identify', texts })}>
            Identify
          </button>
        )}
      </div>
      <Failure error={error} />
      <div className="actions">
        <button
          type="button"
          className="quiet"
          title="Or drop it on the page. A file of many presentations is computed as a batch."
          onClick={() => chooser.current?.click()}
        >
          Open a file…
        </button>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) on.onFile(target.files[0]);
            target.value = '';
          }}
        />
        <CopyButton
          text={() =>
            graphqlRequest(operation, inputFromText(operation, texts), seconds ? { seconds: Number(seconds) } : {})
          }
        >
          Copy GraphQL request
        </CopyButton>
      </div>
    </form>
  );
}
