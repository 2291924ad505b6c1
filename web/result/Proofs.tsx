import { useContext, useRef, useState } from 'react';
import type { Proof } from '../../src/generated/schema.ts';
import { CopyButton } from '../exporting/CopyButton.tsx';
import { Export } from '../exporting/Export.tsx';
import { proofInLatex } from '../exporting/proofInLatex.ts';
import { Failure } from '../Failure.tsx';
import { Prose } from '../typesetting/Tex.tsx';
import { CurrentAnswer, type Part, readField } from './answer.ts';

const MAX_SHOWN_CHARACTERS = 100_000;

/** One proof or several, with what a reader needs to check them and to cite them. */
export function Proofs({ part, title }: { part: Part<Proof | Proof[]>; title: string }) {
  const answer = useContext(CurrentAnswer);
  const proofs = [part.value].flat();
  const read = async (fields: string) =>
    [await readField<Proof | Proof[]>(answer, part.path.slice(0, -1), `${part.field.name} { ${fields} }`)].flat();

  // The service writes a check anew each time, which may take it long.
  const checks = useRef<Proof[]>();
  async function gapCheck() {
    checks.current ??= await read('method gapCheck whyNoGapCheck');
    if (!checks.current.some((proof) => proof.gapCheck))
      throw new Error(`There is no check in GAP. ${checks.current.map((proof) => proof.whyNoGapCheck).join(' ')}`);
    const comment = ({ method, whyNoGapCheck }: Proof) =>
      `By ${method}: not checked. ${whyNoGapCheck}`.replace(/^/gm, '# ');
    return checks.current.map((proof) => proof.gapCheck ?? comment(proof)).join('\n\n');
  }
  const evidence = async () => JSON.stringify(await read('method evidence'), null, 2);
  const formats = {
    Text: () => proofs.map(({ summary }) => summary).join('\n'),
    GAP: gapCheck,
    LaTeX: () => proofInLatex(answer, proofs),
    JSON: evidence,
  };
  return (
    <section className="part wide" aria-label={title}>
      <h3>{title}</h3>
      <Export name="proof" formats={formats} />
      <div>
        {Array.from(proofs.entries(), ([i, { method, summary }]) => (
          <p key={i} className="proof">
            <em>{method[0].toUpperCase() + method.slice(1)}.</em> <Prose>{summary}</Prose>
            {i === proofs.length - 1 && '\u00a0∎'}
          </p>
        ))}
        <div className="actions">
          <CopyButton text={formats.GAP}>Copy the check for GAP</CopyButton>
          <CopyButton text={formats.LaTeX}>Copy the proof for LaTeX</CopyButton>
        </div>
        <OnRequest title="The check in GAP" read={gapCheck} />
        <OnRequest title="Evidence" read={evidence} />
      </div>
    </section>
  );
}

function OnRequest({ title, read }: { title: string; read(): Promise<string> }) {
  const [{ text, error }, setOutcome] = useState<{ text?: string; error?: Error }>({});
  const open = () =>
    read().then(
      (whole) => setOutcome({ text: whole }),
      (failure: Error) => setOutcome({ error: failure }),
    );
  return (
    <details onToggle={({ currentTarget }) => currentTarget.open && !text && open()}>
      <summary>{title}</summary>
      <Failure error={error} />
      {!error && <pre>{text?.slice(0, MAX_SHOWN_CHARACTERS) ?? '…'}</pre>}
      {text && text.length > MAX_SHOWN_CHARACTERS && (
        <p className="faint">This is the beginning. An export has it all.</p>
      )}
    </details>
  );
}
