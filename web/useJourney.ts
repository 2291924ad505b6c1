import { useEffect, useState } from 'react';
import { isOperation } from '../src/client/model.ts';
import type { ItemError } from '../src/client/types.ts';
import type { Question } from './question.ts';

/** A question that has been asked, of one input or of a file. */
export interface Stop extends Question {
  readonly title?: string | undefined;
  readonly job?: string | undefined;
  readonly batch?: string | undefined;
  /** What was passed over in the file of a batch, or assumed. */
  readonly notes?: readonly string[];
  /** Its lines that could not be read, each with its place among the rows. */
  readonly unread?: readonly { readonly row: number; readonly label: string; readonly error: ItemError }[];
}

export interface Journey {
  /** The stops that led here, from the first. */
  readonly trail: readonly Stop[];
  readonly here: Stop;
}

/** Where the user is, kept in the browser's history so that Back works and an address can be shared. */
export function useJourney(): [Journey, (next: Journey) => void] {
  const [journey, setJourney] = useState(journeyInHistory);
  useEffect(() => addEventListener('popstate', () => setJourney(journeyInHistory())), []);
  function go(next: Journey) {
    history.pushState(next, '', `#${linkTo(next.here)}`);
    setJourney(next);
  }
  return [journey, go];
}

function journeyInHistory(): Journey {
  if (history.state?.here) return history.state;
  const { job, batch, compute = '', ...texts } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return { trail: [], here: { operation: isOperation(compute) ? compute : 'identify', texts, job, batch } };
}

/** A longer input is left out of the link, and is then read from the job. */
const MAX_LINK_LENGTH = 8000;

function linkTo({ operation, texts, job, batch }: Stop): string {
  const written = (parts: object) => String(new URLSearchParams(Object.entries(parts).filter(([, text]) => text)));
  const long = written({ job, batch, compute: operation, ...texts });
  return long.length > MAX_LINK_LENGTH ? written({ job, batch, compute: operation }) : long;
}
