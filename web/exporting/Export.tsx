import { useEffect, useRef, useState } from 'react';
import { Failure } from '../Failure.tsx';
import { CopyButton, type Writer } from './CopyButton.tsx';

const EXTENSIONS = {
  Text: 'txt',
  GAP: 'g',
  Magma: 'm',
  Sage: 'sage',
  ACE: 'ace',
  LaTeX: 'tex',
  CSV: 'csv',
  JSON: 'json',
  SVG: 'svg',
  Graphviz: 'dot',
};

/** Nothing is read or written until it is chosen. */
export type Formats = { readonly [Name in keyof typeof EXTENSIONS]?: Writer };

/** A menu that copies or downloads something in each of its formats. `name` is that of the file. */
export function Export({ name, formats, label = 'Export' }: { name: string; formats: Formats; label?: string }) {
  const menu = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  const [error, setError] = useState<Error>();
  useEffect(() => {
    if (!isOpen) return;
    const closed = new AbortController();
    addEventListener('pointerdown', ({ target }) => setOpen(Boolean(menu.current?.contains(target as Node))), closed);
    addEventListener('keydown', ({ key }) => setOpen(key !== 'Escape'), closed);
    return () => closed.abort();
  }, [isOpen]);

  return (
    <div className="export" ref={menu}>
      <button type="button" className="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {label}
      </button>
      {isOpen && (
        <ul>
          {Object.entries(EXTENSIONS).map(([format, extension]) => {
            const write = formats[format as keyof Formats];
            return (
              write && (
                <li key={format}>
                  <span>{format}</span>
                  <CopyButton label={`Copy ${format}`} text={write}>
                    Copy
                  </CopyButton>
                  <button
                    type="button"
                    className="quiet"
                    aria-label={`Download ${format}`}
                    onClick={() => download(`${name}.${extension}`, write).catch(setError)}
                  >
                    Download
                  </button>
                </li>
              )
            );
          })}
          <Failure error={error} />
        </ul>
      )}
    </div>
  );
}

async function download(name: string, write: Writer): Promise<void> {
  const href = URL.createObjectURL(new Blob([(await write()).replace(/(?<!\n)$/, '\n')]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
