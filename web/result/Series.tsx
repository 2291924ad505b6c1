/** A descending series, drawn as a chain with its factors along the edges. */
import { type ReactNode, useContext } from 'react';
import type { AbelianGroup, FiniteSubgroup } from '../../src/generated/schema.ts';
import { pTermInLatex } from '../headline.ts';
import { Abelian, Integer, Tex } from '../typesetting/Tex.tsx';
import { Words } from '../typesetting/Typeset.tsx';
import { CurrentAnswer, type Part } from './answer.ts';
import { Studies } from './Leads.tsx';
import { normalStudies, studied } from './studiesOf.ts';

interface Term {
  readonly latex: string;
  readonly about?: ReactNode;
  /** Of this term by the next. */
  readonly factor?: ReactNode;
}

/** A computation that is stopped may have gone down thousands of terms. */
const MAX_TERMS = 60;

function Chain({ terms }: { terms: readonly Term[] }) {
  return (
    <ol className="chain">
      {Array.from(terms.slice(0, MAX_TERMS).entries(), ([i, { latex, about, factor }]) => (
        <li key={i}>
          <div className="term">
            <Tex>{latex}</Tex> {about}
          </div>
          {factor && <div className="factor">{factor}</div>}
        </li>
      ))}
      {terms.length > MAX_TERMS && <li className="faint">… {terms.length} terms in all</li>}
    </ol>
  );
}

export function SubgroupSeries({ part: { field, value } }: { part: Part<readonly FiniteSubgroup[]> }) {
  const answer = useContext(CurrentAnswer);
  const isDerived = field.name === 'derivedSeries';
  const terms = value.map(({ order, generators }, i) => {
    const primes = "'".repeat(i);
    const [plain, latex] = isDerived
      ? [`G${primes}`, i < 3 ? `G${primes}` : `G^{(${i})}`]
      : [`γ${i + 1}(G)`, i === 0 ? 'G' : `\\gamma_{${i + 1}}(G)`];
    const index = value[i + 1] && String(BigInt(order) / BigInt(value[i + 1].order));
    return {
      latex: i > 0 && order === '1' ? `${latex} = 1` : latex,
      about: order !== '1' && (
        <>
          <span className="faint">
            of order <Integer value={order} />
          </span>
          {i > 0 && <Studies studies={normalStudies(answer, plain, generators)} />}
        </>
      ),
      factor: index && (
        <span className="faint">
          index <Integer value={index} />
        </span>
      ),
    };
  });
  return <Chain terms={terms} />;
}

export function Centre({ part: { value } }: { part: Part<FiniteSubgroup> }) {
  const answer = useContext(CurrentAnswer);
  if (value.order === '1') return 'trivial';
  return (
    <>
      <Tex plain="<">\langle</Tex>
      <Words words={value.generators} limit={10} noun="generator" />
      <Tex plain=">">\rangle</Tex> of order <Integer value={value.order} />{' '}
      <Studies studies={normalStudies(answer, 'Z(G)', value.generators)} />
    </>
  );
}

export const Factors = ({ part }: { part: Part<readonly AbelianGroup[]> }) => (
  <LowerCentralFactors factors={part.value} about={useQuotient()} />
);

export function LowerCentralFactors({
  factors,
  about,
}: {
  factors: readonly AbelianGroup[];
  about?(i: number): ReactNode;
}) {
  const terms = [...factors, undefined].map((factor, i) => ({
    latex: i === 0 ? 'G' : `\\gamma_{${i + 1}}(G)`,
    about: about?.(i),
    factor: factor && <Abelian text={factor.text} />,
  }));
  return <Chain terms={terms} />;
}

export function Ranks({ part }: { part: Part<readonly number[]> }) {
  const { texts } = useContext(CurrentAnswer);
  const cyclic = `Z/${texts.prime ?? 'p'}`;
  const about = useQuotient();
  const terms = [...part.value, undefined].map((rank, i) => ({
    latex: i === 0 ? 'G' : pTermInLatex(i, texts),
    about: about(i),
    factor: rank && <Abelian text={rank === 1 ? cyclic : `(${cyclic})^${rank}`} />,
  }));
  return <Chain terms={terms} />;
}

/** A button that studies the quotient of a given class. */
function useQuotient(): (i: number) => ReactNode {
  const answer = useContext(CurrentAnswer);
  return (i) => {
    const lead = studied(answer, `The quotient of class ${i}`, answer.operation, { ...answer.texts, class: String(i) });
    return i > 0 && answer.texts.presentation && <Studies studies={[{ label: 'Quotient', lead }]} />;
  };
}
