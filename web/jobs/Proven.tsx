import type { ReactNode } from 'react';
import { isObject } from '../../src/client/checkInput.ts';
import type { AbelianGroup } from '../../src/generated/schema.ts';
import { inWords } from '../inWords.ts';
import type { Asked } from '../result/answer.ts';
import { type Facts, Identity } from '../result/Identity.tsx';
import { Leads } from '../result/Leads.tsx';
import { leadsFromFacts } from '../result/nextQuestions.ts';
import { LowerCentralFactors } from '../result/Series.tsx';
import { Abelian, Integer, Prose } from '../typesetting/Tex.tsx';

interface Props {
  asked: Asked;
  facts: unknown;
  /** Whether more may come. */
  isOpen?: boolean;
  ifNone?: string;
}

/** What a computation has proven on its way, by name. */
export function Proven({ asked, facts, isOpen = false, ifNone }: Props) {
  const entries = Object.entries(facts ?? {}).filter(([, value]) => String(value ?? '') !== '');
  if (entries.length === 0) return ifNone && <p className="faint">{ifNone}</p>;
  if (asked.operation === 'identify')
    return (
      <>
        <Identity facts={facts as Facts} isOpen={isOpen} />
        <Leads leads={leadsFromFacts(asked, facts as Facts)} />
      </>
    );
  return (
    <div className="proven">
      <h3>Proven so far</h3>
      <dl>
        {entries.map(([name, value]) => (
          <div key={name}>
            <dt>{inWords(name)}</dt>
            <dd>
              {name === 'factors' ? <LowerCentralFactors factors={value as AbelianGroup[]} /> : <Fact value={value} />}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

const MAX_ITEMS = 200;

/** These have no type in the schema, so each is shown by its shape. */
function Fact({ value }: { value: unknown }): ReactNode {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value))
    return (
      <>
        {Array.from(value.slice(0, MAX_ITEMS).entries(), ([i, item]) => (
          <span key={i} className={isObject(item) ? 'line' : 'listed'}>
            <Fact value={item} />
          </span>
        ))}
        {value.length > MAX_ITEMS && ` … ${value.length} in all`}
      </>
    );
  if (!isObject(value))
    return /^-?\d+$/.test(String(value)) ? <Integer value={value} /> : <Prose>{String(value)}</Prose>;
  if ('torsion' in value) return <Abelian text={String(value.text)} />;
  return Object.entries(value).map(([name, part]) => (
    <span key={name} className="listed">
      {name !== 'name' && `${inWords(name).toLowerCase()} `}
      <Fact value={part} />
    </span>
  ));
}
