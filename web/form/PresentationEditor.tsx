import { type KeyboardEvent, useCallback, useEffect } from 'react';
import { RelatorError } from '../../src/algebra/errors.ts';
import type { OperationName } from '../../src/client/model.ts';
import { readPresentation } from '../readPresentation.ts';
import { Typeset } from '../typesetting/Typeset.tsx';
import { useAnswer } from '../useAnswer.ts';

/** The generators of the subgroup that a text defines. */
export interface FoundSubgroup {
  readonly text: string;
  readonly generators: readonly string[];
}

interface Props {
  id: string;
  label: string;
  operation: OperationName;
  text: string;
  placeholder: string;
  onChange(text: string): void;
  onSubgroup?(found: FoundSubgroup | undefined): void;
}

/** A box to paste into, and below it the presentation as it was understood. */
export function PresentationEditor({ id, label, operation, text, placeholder, onChange, onSubgroup }: Props) {
  const parse = useCallback(
    async (signal: AbortSignal) =>
      text.trim() ? { ...(await readPresentation(text, operation, signal)), text } : undefined,
    [text, operation],
  );
  const { value, error } = useAnswer(parse, 200);
  useEffect(
    () => onSubgroup?.(value?.subgroup ? { text: value.text, generators: value.subgroup } : undefined),
    [value, onSubgroup],
  );
  const [before, wrong, after] = splitAtError(text, error);
  return (
    <div>
      <div className="editor">
        {/* The same text lies behind the box, to carry the underline and to give the box its height. */}
        <pre aria-hidden="true">
          {before}
          {wrong && <mark>{wrong}</mark>}
          {after}{' '}
        </pre>
        <textarea
          id={id}
          aria-label={label}
          placeholder={placeholder}
          spellCheck={false}
          autoCapitalize="off"
          enterKeyHint="go"
          value={text}
          onChange={(event) => onChange(event.target.value)}
          onKeyDown={submitOnEnter}
        />
      </div>
      <output className="understood">
        {error && <span className="error">{error.message.split('\n')[0].replace(/^In presentation, l/, 'L')}</span>}
        {value && <Typeset presentation={value} limit={60} />}
      </output>
      {value?.skipped?.[0] !== undefined && (
        <details className="skipped faint">
          <summary>Passed over: {value.skipped.length}</summary>
          <pre>{value.skipped.join('\n')}</pre>
        </details>
      )}
    </div>
  );
}

/** Shift+Enter breaks the line. */
export function submitOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

function splitAtError(text: string, error: Error | undefined): [string, string, string] {
  const { line, column } = error instanceof RelatorError ? error.details : {};
  if (typeof line !== 'number' || typeof column !== 'number') return [text, '', ''];
  const lines = text.split('\n');
  const offset = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? '')].slice(0, column - 1).join('')].join(
    '\n',
  ).length;
  const [wrong] = /^(?:\\?[\p{L}\w]+|.)/u.exec(text.slice(offset)) ?? [''];
  return [text.slice(0, offset), wrong || '\u00a0', text.slice(offset + wrong.length)];
}
