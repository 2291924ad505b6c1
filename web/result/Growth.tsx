import type { RationalFunction } from '../../src/generated/schema.ts';
import { polynomialInLatex } from '../typesetting/latex.ts';
import { Integer, Tex } from '../typesetting/Tex.tsx';
import type { Part } from './answer.ts';

export function SphereSizes({ part }: { part: Part<readonly string[]> }) {
  return <Bars values={part.value} first={0} />;
}

export function CountsByIndex({ part }: { part: Part<readonly number[]> }) {
  return <Bars values={part.value} first={1} />;
}

const MAX_BARS = 40;

/** A bar for each number. The scale is logarithmic where they grow too fast for any other. */
function Bars({ values, first }: { values: readonly unknown[]; first: number }) {
  const all = values.map((value, i) => ({ at: first + i, value, size: Number(value) }));
  const bars = all.length > MAX_BARS ? all.filter(({ size }) => size > 0) : all;
  const largest = bars.reduce((most, { size }) => Math.max(most, size), 1);
  const isLogarithmic = largest > 5000;
  const share = (size: number) => (isLogarithmic ? Math.log1p(size) / Math.log1p(largest) : size / largest);
  return (
    <figure className="bars">
      <ol>
        {bars.map(({ at, value, size }) => (
          <li key={at}>
            <span className="faint">{at}</span>
            <span className="bar" style={{ width: `calc(${share(size)} * var(--longest))` }} />
            <Integer value={value} />
          </li>
        ))}
      </ol>
      {isLogarithmic && <figcaption className="faint">The scale is logarithmic.</figcaption>}
    </figure>
  );
}

/** A fraction cannot be broken across lines. */
const MAX_TERMS_IN_FRACTION = 12;

export function GrowthSeries({ part: { value } }: { part: Part<RationalFunction> }) {
  const [above, below] = [value.numerator, value.denominator].map(polynomialInLatex);
  const terms = Math.max(value.numerator.length, value.denominator.length);
  if (terms > 200) return <span className="faint">It has degree {terms - 1}. An export has it.</span>;
  return <Tex>{terms > MAX_TERMS_IN_FRACTION ? `(${above}) \\big/ (${below})` : `\\dfrac{${above}}{${below}}`}</Tex>;
}
