import { useContext } from 'react';
import type { DerivationStep } from '../../src/generated/schema.ts';
import { Tex, Word } from '../typesetting/Tex.tsx';
import { CurrentAnswer, type Part } from './answer.ts';
import { PagedTable } from './PagedTable.tsx';

/** A chain of equations as on a blackboard. Each line marks what it takes out and what it puts in. */
export function Derivation({ part }: { part: Part<readonly DerivationStep[]> }) {
  const { given } = useContext(CurrentAnswer);
  const equals = <Tex plain=" = ">{'{}={}'}</Tex>;
  const line = (step: DerivationStep) => (
    <>
      <Around step={step} middle="old" />
      {equals}
      <Around step={step} middle="new" />
      {joined(step) !== step.word && (
        <>
          {equals}
          <Word>{step.word}</Word>
        </>
      )}
    </>
  );
  const reason = ({ relation }: DerivationStep) => {
    const text = given?.relations[relation - 1];
    return (
      <span className="faint" title={`Relation ${relation}`}>
        by{' '}
        {text && text.length <= 40 ? <Word>{text.includes('=') ? text : `${text} = 1`}</Word> : `relation ${relation}`}
      </span>
    );
  };
  const columns = [
    { title: '', cell: line },
    { title: '', cell: reason },
  ];
  return <PagedTable part={part} columns={columns} className="derivation stacking" />;
}

const joined = (step: DerivationStep) =>
  [step.prefix, step.new, step.suffix].filter((word) => word !== '1').join('*') || '1';

function Around({ step, middle }: { step: DerivationStep; middle: 'old' | 'new' }) {
  const dot = <span data-plain="*" />;
  return (
    <>
      {step.prefix !== '1' && (
        <>
          <Word>{step.prefix}</Word>
          {dot}
        </>
      )}
      <mark className={middle}>
        <Word>{step[middle]}</Word>
      </mark>
      {step.suffix !== '1' && (
        <>
          {dot}
          <Word>{step.suffix}</Word>
        </>
      )}
    </>
  );
}
