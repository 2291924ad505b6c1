import { type ReactNode, useContext } from 'react';
import { fieldsOf } from '../../src/client/model.ts';
import { isInfinite, whyNull } from '../../src/client/whyNull.ts';
import { Export } from '../exporting/Export.tsx';
import { formatsOf } from '../exporting/formatsOf.ts';
import { inWords } from '../inWords.ts';
import { type Answer, CurrentAnswer, type Data, type Part, partsOf } from './answer.ts';
import { Derivation } from './Derivation.tsx';
import { CountsByIndex, GrowthSeries, SphereSizes } from './Growth.tsx';
import { MultiplicationTable } from './MultiplicationTable.tsx';
import { Picture } from './Picture.tsx';
import { PresentationView } from './PresentationView.tsx';
import { Proofs } from './Proofs.tsx';
import { Centre, Factors, Ranks, SubgroupSeries } from './Series.tsx';
import { CosetTable, isTabular, Value } from './Value.tsx';

type View = (props: { part: never; title: string }) => ReactNode;

/** By a computation and a field of its result, or by a type. Any other part is shown as its type suggests. */
const VIEWS: Readonly<Record<string, View | undefined>> = {
  'automaticStructure.sphereSizes': SphereSizes,
  'cosets.table': CosetTable,
  'elements.table': MultiplicationTable,
  'finiteGroup.centre': Centre,
  'finiteGroup.derivedSeries': SubgroupSeries,
  'finiteGroup.lowerCentralSeries': SubgroupSeries,
  'lowIndexSubgroups.countsByIndex': CountsByIndex,
  'nilpotentQuotient.factors': Factors,
  'pQuotient.ranks': Ranks,
  DerivationStep: Derivation,
  Graph: Picture,
  Presentation: PresentationView,
  Proof: Proofs,
  RationalFunction: GrowthSeries,
};

/** These head themselves, as their exports depend on what they have read. */
const HEADED = new Set<View | undefined>([Picture, PresentationView, Proofs]);

const TITLES: Readonly<Record<string, string | undefined>> = {
  'cosets.table': 'Coset table',
  'elements.table': 'Multiplication table',
  'elements.words': 'Elements',
  'nilpotentQuotient.factors': 'Lower central series',
  'pQuotient.ranks': 'Lower exponent-p central series',
  'isomorphism.images': 'Isomorphism',
  'smithForm.left': 'Left transform',
  'smithForm.right': 'Right transform',
  'identify.standard.presentation': 'Usual presentation',
  'identify.standard.oldInNew': 'Isomorphism',
  'identify.standard.newInOld': 'Inverse',
  'finiteGroup.polycyclic.presentation': 'Polycyclic presentation',
};

const keyOf = ({ operation }: Answer, { path }: Part) => [operation, ...path].join('.');
const viewOf = (answer: Answer, part: Part) => VIEWS[keyOf(answer, part)] ?? VIEWS[part.field.type];

/** The fields of a result: first its numbers in one line, then its pictures, then the rest. */
export function Sections({ parts }: { parts: readonly Part[] }) {
  const answer = useContext(CurrentAnswer);
  const shown = parts.flatMap((part) => opened(answer, part));
  const isFact = ({ field }: Part) => field.depth === 0 && /^(Int|BigInt|Boolean|AbelianGroup)$/.test(field.type);
  const isPicture = (part: Part) => part.field.type === 'Graph' || viewOf(answer, part) === MultiplicationTable;
  const rank = (part: Part) => (isPicture(part) ? 0 : part.field.type === 'Proof' ? 2 : 1);
  const facts = shown.filter(isFact);
  return (
    <>
      {facts.length > 0 && (
        <dl className="facts">
          {facts.map((part) => (
            <div key={keyOf(answer, part)}>
              <dt title={part.field.description}>{inWords(part.field.name)}</dt>
              <dd>
                <Value part={part} />
              </dd>
            </div>
          ))}
        </dl>
      )}
      {shown
        .filter((part) => !isFact(part))
        .sort((a, b) => rank(a) - rank(b))
        .map((part) => (
          <Section key={keyOf(answer, part)} part={part} />
        ))}
    </>
  );
}

/** The fields of an object that has no view stand among the others. What is empty or was not asked for is left out. */
function opened(answer: Answer, part: Part): Part[] {
  const { field, value, parent, path } = part;
  if (value === null) {
    const why = whyNull(answer.operation, answer.input, answer.result, path);
    const isTooLarge = field.name === 'derivation' ? parent.derivationLength : /null above/i.test(field.description);
    return isInfinite(field, parent) || (isTooLarge && why.kind === 'other') ? [part] : [];
  }
  if (Array.isArray(value)) return value.length > 0 ? [part] : [];
  const isObject = fieldsOf(field.type).length > 0 && field.type !== 'AbelianGroup' && !viewOf(answer, part);
  return isObject ? partsOf(field.type, value as Data, path).flatMap((inner) => opened(answer, inner)) : [part];
}

function Section({ part }: { part: Part }) {
  const answer = useContext(CurrentAnswer);
  const title = TITLES[keyOf(answer, part)] ?? inWords(part.field.name);
  const View = viewOf(answer, part) ?? Value;
  const view = <View part={part as never} title={title} />;
  if (part.value !== null && HEADED.has(View)) return view;
  const isWide = View === Value ? isTabular(answer, part) : View !== Centre && View !== GrowthSeries;
  return (
    <section className={isWide ? 'part wide' : 'part'} aria-label={title}>
      <h3 title={part.field.description}>{title}</h3>
      {part.value !== null && <Export name={part.field.name} formats={formatsOf(answer, part)} />}
      <div>{part.value === null ? <span className="faint">It is too large to be returned.</span> : view}</div>
    </section>
  );
}
