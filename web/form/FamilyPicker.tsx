import { FAMILIES } from '../../src/algebra/constructions/families.ts';
import type { Texts } from '../../src/client/inputFromText.ts';
import { inWords } from '../inWords.ts';

const TITLES: Readonly<Record<string, string | undefined>> = {
  dihedral: 'Dihedral, of order 2n',
  dicyclic: 'Dicyclic, of order 4n',
  braid: 'Braids on n strands',
  surface: 'Orientable surface of genus g',
  baumslagSolitar: 'Baumslag–Solitar',
  fullTransformation: 'Full transformation monoid',
};

/** A named family, and a box for each of its parameters. */
export function FamilyPicker({ texts, onChange }: { texts: Texts; onChange(changed: Texts): void }) {
  const name = texts['of.family.name'] ?? '';
  const parameters = Object.entries(Object.hasOwn(FAMILIES, name) ? FAMILIES[name].parameters : {});
  const given = (texts['of.family.parameters'] ?? '').split(',');
  const values = parameters.map((_, i) => given[i]?.trim() ?? '');
  return (
    <>
      <div>
        <label htmlFor="of.family.name">Family</label>
        <select
          id="of.family.name"
          required
          value={name}
          onChange={({ target }) => onChange({ 'of.family.name': target.value, 'of.family.parameters': '' })}
        >
          <option />
          {Object.keys(FAMILIES).map((family) => (
            <option key={family} value={family}>
              {TITLES[family] ?? inWords(family)}
            </option>
          ))}
        </select>
      </div>
      <p className="parameters">
        {parameters.map(([parameter, least], i) => (
          <label key={parameter}>
            <var>{parameter}</var> ={' '}
            <input
              type="number"
              aria-label={`Parameter ${parameter}`}
              required
              min={Number.isFinite(least) ? least : undefined}
              value={values[i]}
              onChange={({ target }) => onChange({ 'of.family.parameters': values.with(i, target.value).join(',') })}
            />
          </label>
        ))}
      </p>
    </>
  );
}
