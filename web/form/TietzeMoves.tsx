import type { TietzeMove } from '../../src/generated/schema.ts';

type Kind = keyof TietzeMove;

const KINDS: Readonly<Record<Kind, { title: string; hint: string }>> = {
  addGenerator: { title: 'Add generator', hint: 'a word' },
  removeGenerator: { title: 'Remove generator', hint: 'its name' },
  addRelation: { title: 'Add relation', hint: 'a relator, or u = v' },
  removeRelation: { title: 'Remove relation', hint: 'a relator, or u = v' },
};

/** A move as its controls hold it. Only a new generator has a name. */
interface Row {
  readonly kind: Kind;
  readonly name: string;
  readonly text: string;
}

const BLANK: Row = { kind: 'addGenerator', name: '', text: '' };

/** A line of controls for each move. The field's text is the list of moves in JSON. */
export function TietzeMoves({ text, onChange }: { text: string | undefined; onChange(text: string): void }) {
  const rows = rowsIn(text);
  const write = (next: readonly Row[]) => onChange(JSON.stringify(next.map(moveOf)));
  return (
    <fieldset className="moves">
      <legend>Moves, each in the generators as they then stand</legend>
      {Array.from(rows.entries(), ([i, row]) => {
        const control = (part: keyof Row, label: string) => ({
          'aria-label': `${label} of move ${i + 1}`,
          value: row[part],
          required: true,
          autoCapitalize: 'off',
          spellCheck: false,
          onChange: (event: { target: { value: string } }) =>
            write(rows.with(i, { ...row, [part]: event.target.value })),
        });
        return (
          <div key={i}>
            <select {...control('kind', 'Kind')}>
              {Object.entries(KINDS).map(([kind, { title }]) => (
                <option key={kind} value={kind}>
                  {title}
                </option>
              ))}
            </select>
            {row.kind === 'addGenerator' && (
              <>
                <input className="name" placeholder="name" {...control('name', 'Name')} />=
              </>
            )}
            <input placeholder={KINDS[row.kind].hint} {...control('text', 'Text')} />
            <button
              type="button"
              className="quiet"
              aria-label={`Delete move ${i + 1}`}
              onClick={() => write(rows.toSpliced(i, 1))}
            >
              ✕
            </button>
          </div>
        );
      })}
      <button id="moves" type="button" className="quiet" onClick={() => write([...rows, BLANK])}>
        Add a move
      </button>
    </fieldset>
  );
}

/** Such as "Add generator x = ab". */
export function moveInWords(move: TietzeMove): string {
  const { kind, name, text } = rowOf(move);
  return `${KINDS[kind].title} ${name && `${name} = `}${text}`;
}

function rowsIn(text: string | undefined): Row[] {
  try {
    return (JSON.parse(text ?? '') as TietzeMove[]).map(rowOf).filter(({ kind }) => kind in KINDS);
  } catch {
    return [];
  }
}

function rowOf(move: TietzeMove): Row {
  const [[kind, value]] = Object.entries(move) as [Kind, string | { name: string; equals: string }][];
  return typeof value === 'string' ? { kind, name: '', text: value } : { kind, name: value.name, text: value.equals };
}

const moveOf = ({ kind, name, text }: Row) => ({ [kind]: kind === 'addGenerator' ? { name, equals: text } : text });
