import type { Identification } from '../../src/generated/schema.ts';
import { identityInLatex } from '../headline.ts';
import { inWords } from '../inWords.ts';
import { Abelian, Integer, Tex } from '../typesetting/Tex.tsx';
import { Studies } from './Leads.tsx';
import { abelianStudy } from './studiesOf.ts';

/** Null or absent where nothing is proven. */
export type Facts = Partial<Identification>;

const PROPERTIES = ['isAbelian', 'isNilpotent', 'isSolvable', 'isSimple'] as const;

/** What `identify` has proven of a group. While it is open, more may come. */
export function Identity({ facts, isOpen }: { facts: Facts; isOpen: boolean }) {
  const { name, isNameExact, finite, order, smallGroup, abelianization } = facts;
  const unknown = <span className="faint">{isOpen ? 'working…' : 'not decided'}</span>;
  const headline = identityInLatex(facts);
  return (
    <div className="identity">
      {headline && (
        <p className="headline">
          <Tex plain={name ?? headline}>{headline}</Tex>
          {name && isNameExact === false && <span className="faint"> Other groups may have this description too.</span>}
        </p>
      )}
      <dl className="facts">
        <div>
          <dt>Order</dt>
          <dd>{finite ? <Integer value={order} /> : finite === false ? 'infinite' : unknown}</dd>
        </div>
        {abelianization && (
          <div>
            <dt>Abelianisation</dt>
            <dd>
              <Abelian text={abelianization.text} />{' '}
              {!facts.isAbelian && <Studies studies={abelianStudy(abelianization)} />}
            </dd>
          </div>
        )}
        {smallGroup && (
          <div>
            <dt>In the library</dt>
            <dd>SmallGroup({smallGroup.join(', ')})</dd>
          </div>
        )}
      </dl>
      <ul className="properties">
        {PROPERTIES.map((property) => {
          const [holds, adjective] = [facts[property] ?? undefined, inWords(property).toLowerCase()];
          return (
            <li key={property} data-holds={holds} title={holds === undefined ? 'Not proven either way' : 'Proven'}>
              {holds === undefined ? `${adjective}?` : holds ? adjective : `not ${adjective}`}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
