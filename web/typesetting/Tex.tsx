import katex from 'katex';
import { Fragment, useLayoutEffect, useRef } from 'react';
import { grouped } from '../../src/algebra/errors.ts';
import { abelianInLatex, groupNameInLatex, wordInLatex } from './latex.ts';
import { splitProse } from './prose.ts';

/** A formula. `plain` is what a reader hears of it, and what is copied when it is selected. */
export function Tex({ children, plain = children }: { children: string; plain?: string }) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (element.current)
      katex.render(children, element.current, { throwOnError: false, strict: false, output: 'html' });
  }, [children]);
  return <span ref={element} role="math" aria-label={plain} data-plain={plain} />;
}

/** Typesetting takes about a millisecond for 20 characters. */
const MAX_TYPESET_LENGTH = 600;
const MAX_SHOWN_LENGTH = 5000;

/** A comma after it is typeset with it, so that no line begins with one. */
export function Word({ children, hasComma = false }: { children: string; hasComma?: boolean }) {
  const text = hasComma ? `${children},` : children;
  if (text.length > MAX_TYPESET_LENGTH) return <Long>{text}</Long>;
  // What a user has typed may be in a notation that is not ours.
  if (/[\\{}$%#&]/.test(text)) return <code>{text}</code>;
  return <Tex plain={text}>{wordInLatex(text).replace(TEN_FACTORS, '$&\\allowbreak ')}</Tex>;
}

const TEN_FACTORS = /(?:\S*[^\\\s] ){10}/g;

export function Integer({ value }: { value: unknown }) {
  const digits = String(value);
  if (digits.length > MAX_TYPESET_LENGTH) return <Long>{digits}</Long>;
  return (
    <span className="integer" data-plain={digits}>
      {(digits.length < 5 ? digits : grouped(digits).replaceAll(',', digits.length < 20 ? '\u202f' : '\u2009')).replace(
        '-',
        '−',
      )}
    </span>
  );
}

export const Abelian = ({ text }: { text: string }) => <Tex plain={text}>{abelianInLatex(text)}</Tex>;

export const GroupName = ({ name }: { name: string }) => <Tex plain={name}>{groupNameInLatex(name)}</Tex>;

export function Prose({ children }: { children: string }) {
  return Array.from(splitProse(children).entries(), ([i, { text, latex }]) => (
    <Fragment key={i}>{latex ? <Tex plain={text}>{latex}</Tex> : text}</Fragment>
  ));
}

function Long({ children }: { children: string }) {
  const rest = children.length - MAX_SHOWN_LENGTH;
  return (
    <code className="long" data-plain={children}>
      {children.slice(0, MAX_SHOWN_LENGTH)}
      {rest > 0 && <span className="faint"> … and {grouped(rest)} more characters, which are copied too</span>}
    </code>
  );
}
