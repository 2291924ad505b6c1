import { type DragEvent, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { type Texts, takesPresentation } from '../src/client/inputFromText.ts';
import type { Limits } from '../src/generated/schema.ts';
import { Examples } from './form/Examples.tsx';
import type { FoundSubgroup } from './form/PresentationEditor.tsx';
import { QuestionForm } from './form/QuestionForm.tsx';
import { BatchCard } from './jobs/BatchCard.tsx';
import { JobCard } from './jobs/JobCard.tsx';
import { JobList } from './jobs/JobList.tsx';
import { Trail } from './jobs/Trail.tsx';
import { Ask, type Asking, type Question } from './question.ts';
import { submit, submitFile } from './submit.ts';
import { type Stop, useJourney } from './useJourney.ts';

interface Arrival {
  readonly title?: string | undefined;
  readonly isStudied?: boolean | undefined;
  /** The form then stays as it is. Otherwise it takes on the question. */
  readonly isFromForm?: boolean;
}

/** The form, the answer with the trail that led to it, and the user's jobs. */
export function Desk({ apiKey }: { apiKey: string }) {
  const [journey, go] = useJourney();
  const { trail, here } = journey;
  const [draft, setDraft] = useState<Question>(here);
  const [found, setFound] = useState<FoundSubgroup>();
  const [seconds, setSeconds] = useState('');
  const [error, setError] = useState<Error>();
  const [isDragging, setDragging] = useState(false);
  /** The job whose presentation is to be identified once it is there. */
  const [studied, setStudied] = useState<string>();
  const answer = useRef<HTMLElement>(null);
  const latest = useRef<unknown>();

  // Each new stop goes into the form.
  const [drafted, setDrafted] = useState(here);
  if (drafted !== here) {
    setDrafted(here);
    setDraft(here);
    setError(undefined);
  }
  useEffect(() => (here.job || here.batch ? bringIntoView(answer.current) : undefined), [here]);

  const form = { operation: draft.operation, texts: withSubgroup(draft.texts, found) };
  const limits: Limits = seconds ? { seconds: Number(seconds) } : {};

  async function arrive(submission: Promise<Stop>, before: readonly Stop[], how: Arrival = {}) {
    const { title, isStudied, isFromForm } = how;
    latest.current = submission;
    try {
      const stop = await submission;
      if (latest.current !== submission) return;
      setStudied(isStudied ? stop.job : undefined);
      const next = { title, ...stop };
      if (isFromForm) {
        setDrafted(next);
        setDraft((now) => ({ ...now, operation: stop.operation }));
        setError(undefined);
      }
      go({ trail: before, here: next });
    } catch (refusal) {
      flushSync(() => setError(refusal as Error));
      document.querySelector('form [role=alert]')?.scrollIntoView({ block: 'nearest' });
    }
  }

  /** Another question about the same presentation continues the trail. */
  function ask(question: Question) {
    const isSame =
      here.job && takesPresentation(question.operation) && question.texts.presentation === here.texts.presentation;
    const before = question.operation === here.operation ? trail : [...trail, here];
    void arrive(submit(question, limits), isSame ? before : [], { isFromForm: true });
  }

  const asking: Asking = {
    follow({ title, needs, isStudied, ...question }) {
      if (!needs) return void arrive(submit(question, limits), [...trail, here], { title, isStudied });
      flushSync(() => setDraft(question));
      document.getElementById(needs)?.focus();
    },
    repeat: (question, more) =>
      void arrive(submit(question, { ...limits, ...more }), trail, {
        title: here.title,
        isStudied: studied === here.job,
      }),
  };

  const open = (file: File) => void arrive(submitFile(file, form, limits), []);
  function drag(event: DragEvent) {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    if (event.type === 'drop' && event.dataTransfer.files[0]) open(event.dataTransfer.files[0]);
  }

  return (
    <Ask.Provider value={asking}>
      <main key={apiKey} className={isDragging ? 'dragging' : ''} onDragOver={drag} onDragLeave={drag} onDrop={drag}>
        <div className="column">
          <QuestionForm
            question={form}
            seconds={seconds}
            error={error}
            onOperation={(operation) => setDraft({ ...draft, operation })}
            onTexts={(changed) => setDraft({ ...draft, texts: { ...draft.texts, ...changed } })}
            onSeconds={setSeconds}
            onSubgroup={setFound}
            onAsk={ask}
            onFile={open}
          />
          <JobList current={here.job ?? here.batch} onOpen={(stop) => go({ trail: [], here: stop })} />
        </div>
        <div className="column">
          <section ref={answer} className="answer" aria-label="Answer" tabIndex={-1}>
            <Trail journey={journey} onReturn={go} />
            {here.job && (
              <JobCard
                key={here.job}
                id={here.job}
                stop={here}
                form={form}
                isStudied={studied === here.job}
                onRestore={setDraft}
              />
            )}
            {here.batch && (
              <BatchCard
                key={here.batch}
                id={here.batch}
                stop={here}
                onOpen={(stop) => go({ trail: [...trail, here], here: stop })}
              />
            )}
          </section>
          <Examples isOpen={!here.job && !here.batch} onChoose={(example) => arrive(submit(example, limits), [])} />
        </div>
      </main>
    </Ask.Provider>
  );
}

/** Fills in the subgroup that the pasted text defines, until another is typed or the text changes. */
function withSubgroup(texts: Texts, found: FoundSubgroup | undefined): Texts {
  const isTyped = Object.entries(texts).some(([name, text]) => name.startsWith('subgroup.') && text);
  if (isTyped || !found || found.text !== texts.presentation) return texts;
  return { ...texts, 'subgroup.generators': found.generators.join(', ') };
}

/** The focus goes to the answer too, unless the user is in a form that stands beside it. */
function bringIntoView(answer: HTMLElement | null): void {
  const form = document.querySelector('form');
  if (!answer || !form) return;
  const isBeside = form.offsetLeft < answer.offsetLeft;
  if (!isBeside || !form.contains(document.activeElement)) answer.focus({ preventScroll: true });
  if (isBeside) scrollTo(0, 0);
  else answer.scrollIntoView();
}
