import { useState } from 'react';
import { Failure } from '../Failure.tsx';

export type Writer = () => string | Promise<string>;

interface Props {
  children: string;
  text: Writer;
  label?: string;
}

/** Where the browser gives no clipboard, as over plain HTTP, it shows the text to be copied by hand. */
export function CopyButton({ children, text, label }: Props) {
  const [outcome, setOutcome] = useState<{ said?: string; shown?: string; error?: Error }>({});
  async function copy() {
    let content: string | undefined;
    setOutcome({ said: 'Writing…' });
    try {
      content = await text();
      await navigator.clipboard.writeText(content);
      setOutcome({ said: 'Copied' });
      setTimeout(() => setOutcome({}), 1500);
    } catch (error) {
      setOutcome(content === undefined ? { error: error as Error } : { shown: content });
    }
  }
  return (
    <>
      <button type="button" className="quiet" aria-label={outcome.said ?? label} onClick={copy}>
        {outcome.said ?? children}
      </button>
      <Failure error={outcome.error} />
      {outcome.shown && (
        <textarea className="by-hand" readOnly value={outcome.shown} onFocus={(event) => event.target.select()} />
      )}
    </>
  );
}
