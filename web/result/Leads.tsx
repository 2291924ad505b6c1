import { useContext } from 'react';
import { Ask, type Lead } from '../question.ts';
import type { Study } from './studiesOf.ts';

/** The questions that make sense next. */
export function Leads({ leads }: { leads: readonly Lead[] }) {
  const { follow } = useContext(Ask);
  if (leads.length === 0) return null;
  return (
    <nav className="leads" aria-label="Next questions">
      <span className="faint">Ask next</span>
      {leads.map((lead) => (
        <button key={lead.title} type="button" className="chip" onClick={() => follow(lead)}>
          {lead.title}
          {lead.needs && '…'}
        </button>
      ))}
    </nav>
  );
}

/** Short buttons beside a subgroup or a quotient. */
export function Studies({ studies }: { studies: readonly Study[] }) {
  const { follow } = useContext(Ask);
  return (
    <span className="studies">
      {studies.map(({ label, lead }) => (
        <button key={label} type="button" className="chip" title={lead.title} onClick={() => follow(lead)}>
          {label}
        </button>
      ))}
    </span>
  );
}
