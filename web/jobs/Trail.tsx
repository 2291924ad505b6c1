import { inWords } from '../inWords.ts';
import type { Journey, Stop } from '../useJourney.ts';

/** The questions that led to this one. */
export function Trail({ journey: { trail, here }, onReturn }: { journey: Journey; onReturn(to: Journey): void }) {
  if (trail.length === 0) return null;
  const titleOf = ({ title, operation }: Stop) => title ?? inWords(operation);
  return (
    <nav aria-label="Trail" className="trail">
      {Array.from(trail.entries(), ([i, stop]) => (
        <button
          key={i}
          type="button"
          className="quiet"
          title={stop.texts.presentation?.slice(0, 500)}
          onClick={() => onReturn({ trail: trail.slice(0, i), here: stop })}
        >
          {(i === 0 && stop.operation === 'identify' && stop.texts.presentation?.slice(0, 100)) || titleOf(stop)}
        </button>
      ))}
      <span aria-current="step">{titleOf(here)}</span>
    </nav>
  );
}
