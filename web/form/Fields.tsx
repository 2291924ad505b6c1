import { useState } from 'react';
import { hintOf, type Texts, typedFields } from '../../src/client/inputFromText.ts';
import type { Field, OperationName } from '../../src/client/model.ts';
import { inWords } from '../inWords.ts';
import { FamilyPicker } from './FamilyPicker.tsx';
import { PresentationEditor, submitOnEnter } from './PresentationEditor.tsx';
import { TietzeMoves } from './TietzeMoves.tsx';

interface Props {
  operation: OperationName;
  texts: Texts;
  onChange(changed: Texts): void;
}

/** A control for each field of the input but the presentation. */
export function Fields(props: Props) {
  const fields = typedFields(props.operation).filter(({ name }) => name !== 'presentation');
  return (
    <div className="fields">
      {groupsOf(fields, ({ name }) => name.split('.')[0]).map(([name, group]) =>
        group[0].name === name ? (
          <Labelled key={name} field={group[0]} {...props} />
        ) : (
          <Alternatives key={name} name={name} fields={group} {...props} />
        ),
      )}
    </div>
  );
}

export function isPresentation({ name, depth }: Field): boolean {
  return depth === 0 && /^(other|kernel|quotient)$|(^|\.)(presentation|target)$/.test(name);
}

function groupsOf(fields: readonly Field[], keyOf: (field: Field) => string): [string, Field[]][] {
  return [...new Set(fields.map(keyOf))].map((key) => [key, fields.filter((field) => keyOf(field) === key)]);
}

const KINDS: Readonly<Record<string, string | undefined>> = {
  subgroup: 'Subgroup',
  'subgroup.generators': 'Given by words',
  'subgroup.stabilizerOf': 'A stabiliser in an action',
  'subgroup.kernelOf': 'The kernel of an action',
  'onto.permutations': 'A permutation group',
  'onto.presentation': 'A presented group',
  'onto.simpleGroupsUpTo': 'All small simple groups',
  images: 'Map to',
  'images.words': 'Words of a presentation',
  'images.matrices': 'Integer matrices',
  of: 'Start from',
  'of.table': 'A multiplication table',
  'of.family': 'A named family',
};

/** An input that can be given in several ways: a choice of the way, and the fields of that one. */
function Alternatives({ name, fields, ...props }: Props & { name: string; fields: readonly Field[] }) {
  // Only generators and a normal closure can be combined.
  const ways = groupsOf(fields, (field) => field.name.replace('normalClosureOf', 'generators').split('.', 2).join('.'));
  const [picked, setPicked] = useState(ways[0][0]);
  const [way, shown] =
    ways.find(([, group]) => group.some((field) => props.texts[field.name])) ??
    ways.find(([key]) => key === picked) ??
    ways[0];
  if (way !== picked) setPicked(way);
  function pick(key: string) {
    setPicked(key);
    props.onChange(Object.fromEntries(fields.map((field) => [field.name, ''])));
  }
  return (
    <>
      <div>
        <label htmlFor={name}>{KINDS[name] ?? inWords(name)}</label>
        <select id={name} value={way} onChange={({ target }) => pick(target.value)}>
          {ways.map(([key]) => (
            <option key={key} value={key}>
              {KINDS[key] ?? inWords(key)}
            </option>
          ))}
        </select>
      </div>
      {way === 'of.family' ? (
        <FamilyPicker texts={props.texts} onChange={props.onChange} />
      ) : (
        shown.map((field) => <Labelled key={field.name} field={field} {...props} />)
      )}
    </>
  );
}

function Labelled({ field, operation, texts, onChange }: Props & { field: Field }) {
  const { name, type, description } = field;
  const change = (text: string) => onChange({ [name]: text });
  const control = <Control operation={operation} field={field} text={texts[name]} onChange={change} />;
  if (type === 'TietzeMove') return <TietzeMoves text={texts[name]} onChange={change} />;
  if (type === 'Boolean')
    return (
      <label className="switch" htmlFor={name} title={description.replaceAll('`', '')}>
        {control} {inWords(name)}
      </label>
    );
  return (
    <div>
      <label htmlFor={name}>{inWords(name)}</label>
      {control}
      <small>{description.replaceAll('`', '')}</small>
    </div>
  );
}

interface ControlProps {
  operation: OperationName;
  field: Field;
  text: string | undefined;
  onChange(text: string): void;
}

function Control({ operation, field, text, onChange }: ControlProps) {
  const { name: id, type, choices, depth } = field;
  const fallback = Array.isArray(field.default) ? '' : String(field.default ?? '');
  const change = (event: { target: { value: string } }) => onChange(event.target.value);
  if (isPresentation(field)) {
    const label = inWords(id);
    return <PresentationEditor {...{ id, label, operation, onChange }} text={text ?? ''} placeholder="<x,y | …>" />;
  }
  if (type === 'Boolean') {
    const checked = (text || fallback) === 'true';
    return <input id={id} type="checkbox" checked={checked} onChange={() => onChange(String(!checked))} />;
  }
  if (choices) {
    return (
      <select id={id} value={text || fallback} onChange={change}>
        {!fallback && <option />}
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {choice.length > 3 ? inWords(choice.toLowerCase()) : choice}
          </option>
        ))}
      </select>
    );
  }
  const placeholder = depth > 2 ? '[[[1,1],[0,1]], [[0,-1],[1,0]]]' : (hintOf(field) ?? fallback);
  const shared = { id, value: text ?? '', placeholder, spellCheck: false, autoCapitalize: 'off', onChange: change };
  if (depth === 0 && type !== 'String') return <input inputMode="numeric" {...shared} />;
  // In a matrix, Enter begins the next row.
  const rows = Math.min(8, shared.value.split('\n').length);
  return <textarea rows={rows} onKeyDown={depth < 2 ? submitOnEnter : undefined} {...shared} />;
}
