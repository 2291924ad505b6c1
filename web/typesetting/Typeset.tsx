import { Fragment } from 'react';
import { counted } from '../../src/algebra/errors.ts';
import { PREFIXES } from '../../src/algebra/notation/format.ts';
import type { Presentation } from '../../src/generated/schema.ts';
import { wordInLatex } from './latex.ts';
import { Tex, Word } from './Tex.tsx';

export interface Shown extends Pick<Presentation, 'structure' | 'generators' | 'relations' | 'relationCount'> {
  /** The names that stand for every element in a law. */
  readonly variables?: readonly string[];
}

/** A presentation as a paper would print it, with at most `limit` generators and relations. */
export function Typeset({ presentation, limit }: { presentation: Shown; limit: number }) {
  const { structure, generators, variables = [], relations, relationCount } = presentation;
  const prefix = PREFIXES[structure];
  return (
    <span className="presentation">
      <Tex plain={`${prefix}<`}>{`\\mathrm{${prefix}}\\big\\langle\\,`}</Tex>
      <Words words={generators} limit={limit} noun="generator" />
      {variables.length > 0 && '; '}
      <Words words={variables} limit={limit} noun="variable" />
      <Tex plain=" | ">{'\\;\\big|\\;'}</Tex>
      <Words words={relations} limit={limit} count={relationCount} noun="relation" />
      <Tex plain=">">{'\\,\\big\\rangle'}</Tex>
    </span>
  );
}

/** The relations that are at hand, with dots for the others. */
export function presentationInLatex({ structure, generators, relations, relationCount }: Shown): string {
  const listed = (words: readonly string[]) => words.map(wordInLatex).join(',\\; ');
  const prefix = PREFIXES[structure] && `\\mathrm{${PREFIXES[structure]}}`;
  const more = relationCount > relations.length ? ', \\dots' : '';
  return `${prefix}\\langle ${listed(generators)} \\mid ${listed(relations)}${more} \\rangle`;
}

interface Props {
  words: readonly string[];
  limit: number;
  /** Where there are more than `words`. */
  count?: number;
  noun: string;
}

export function Words({ words, limit, count = words.length, noun }: Props) {
  return (
    <>
      {Array.from(words.slice(0, limit).entries(), ([position, word]) => (
        <Fragment key={position}>
          {position > 0 && ' '}
          <Word hasComma={position < count - 1}>{word}</Word>
        </Fragment>
      ))}
      {count > Math.min(limit, words.length) && <span className="faint"> … {counted(count, noun)} in all</span>}
    </>
  );
}
