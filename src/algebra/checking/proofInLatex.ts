import type { Budget } from '../budget.ts';
import type { Proof } from '../deciding/answers.ts';
import { alphabetOf } from '../notation/alphabet.ts';
import { formatWord } from '../notation/format.ts';
import { nameInLatex } from '../notation/nameInLatex.ts';
import { parsePresentation } from '../notation/parsePresentation.ts';
import { parseWord } from '../notation/parseWord.ts';
import { LATEX, WRITERS } from '../notation/writeNotation.ts';
import { freshNames, type Presentation } from '../presentations/presentation.ts';
import type { FactsClaim } from './checkFacts.ts';
import type { Claim } from './claims.ts';

/** The claim and its argument as a paragraph for a paper. It needs no package. */
export function proofInLatex(claim: Claim, proof: Proof, budget: Budget): string {
  const given = parsePresentation(claim.presentation, 'presentation', budget);
  const simplified = proof.evidence?.simplifiedPresentation;
  const link =
    typeof simplified === 'string'
      ? `Tietze moves give the presentation $${WRITERS.LATEX(parsePresentation(simplified, 'presentation', budget))}$. `
      : '';
  return `Let $G = ${WRITERS.LATEX(given)}$. Then ${statementOf(claim, given, budget)}. \\emph{Proof.} ${link}${prose(proof.summary, given.generators)}`;
}

function statementOf(claim: Claim, given: Presentation, budget: Budget): string {
  const typeset = (texts: readonly string[], names = given.generators) =>
    texts.map((text) =>
      formatWord(parseWord(text, alphabetOf('GROUP', names), 'word', budget), names.map(nameInLatex), LATEX),
    );
  const read = (text: string) => parsePresentation(text, 'presentation', budget);
  const [word, ...others] = 'words' in claim ? typeset(claim.words) : [];
  const subgroup = `\\langle ${others.join(', ')} \\rangle`;
  switch (claim.kind) {
    case 'order':
      return `$G$ ${sizeOf(claim.order)}`;
    case 'equal':
    case 'unequal':
      return `$${word} ${claim.kind === 'equal' ? '=' : '\\neq'} ${others[0]}$ in $G$`;
    case 'elementOrder':
      return `$${word}$ has ${claim.order === null ? 'infinite order' : `order $${claim.order}$`} in $G$`;
    case 'outside':
      return `$${word} \\notin ${subgroup}$ in $G$`;
    case 'member': {
      const [witness] = typeset([claim.witness], freshNames('w', others.length, []));
      return `$${word} \\in ${subgroup}$ in $G$: it is $${witness}$, where $w_i$ is the subgroup's $i$th generator`;
    }
    case 'isomorphic': {
      const other = read(claim.isomorphism.other);
      const images = typeset(claim.isomorphism.images, other.generators);
      const map = images.map((image, g) => `$${nameInLatex(given.generators[g])} \\mapsto ${image}$`);
      return `$G$ is isomorphic to $${WRITERS.LATEX(other)}$${map.length > 0 ? `, by ${map.join(', ')}` : ''}`;
    }
    case 'notIsomorphic':
      return `$G$ is not isomorphic to $${WRITERS.LATEX(read(claim.other))}$`;
    case 'facts':
      return `$G$ ${factsOf(claim).join(' and ')}`;
  }
}

const sizeOf = (order: string | null) => (order === null ? 'is infinite' : `has order $${order}$`);

function factsOf({ name, smallGroup, order, isAbelian, isNilpotent, isSolvable, isSimple }: FactsClaim): string[] {
  const properties = Object.entries({
    abelian: isAbelian,
    nilpotent: isNilpotent,
    solvable: isSolvable,
    simple: isSimple,
  });
  return [
    ...(name === undefined ? [] : [`is ${prose(name, [])}`]),
    ...(smallGroup ? [`is number $${smallGroup[1]}$ of order $${smallGroup[0]}$ in the Small Groups library`] : []),
    ...(order === undefined ? [] : [sizeOf(order)]),
    ...properties.flatMap(([property, holds]) => (holds === undefined ? [] : `is ${holds ? '' : 'not '}${property}`)),
  ];
}

const SIGNS: Readonly<Record<string, string>> = { x: '\\times', '*': '\\ast', '<=': '\\le', '+': '+', '=': '=' };

/**
 * Sets the formulas of a summary as mathematics. A generator called "a" is told from the article by what follows it.
 */
function prose(summary: string, generators: readonly string[]): string {
  const names = new Set(generators);
  const parts = summary.split(' ');
  const typeset = parts.map((part, i) => {
    const [, token, stop] = /^(.*?)([.,;:]?)$/su.exec(part) ?? ['', part, ''];
    const endsPhrase = stop !== '' || /^(and|is|has|are|which)$/.test(parts[i + 1] ?? '');
    if (names.has(token) && (endsPhrase || !/^[a-z]{2,}$|^[aA]$/i.test(token))) return `$${nameInLatex(token)}$${stop}`;
    if (Object.hasOwn(SIGNS, token)) return `$${SIGNS[token]}$${stop}`;
    return /[\^*/]|^Z$|^C'?\(/.test(token) ? `$${formula(token, names)}$${stop}` : escaped(part);
  });
  return typeset.join(' ').replaceAll('$ $', ' ');
}

function formula(text: string, names: ReadonlySet<string>): string {
  return text.replace(/\^(-?\d+|n\b)|\*|[\p{L}_][\p{L}\p{N}_']*|[^\d()[\],/+'-]/gu, (part, exponent) => {
    if (exponent) return `^{${exponent}}`;
    if (part === '*') return ' ';
    if (names.has(part)) return nameInLatex(part);
    return part === 'Z' ? '\\mathbf{Z}' : /^[A-Za-z]'?$/.test(part) ? part : `\\textrm{${escaped(part)}}`;
  });
}

function escaped(text: string): string {
  return text.replace(/[#$%&_{}]|[\\^~<>|]/g, (sign) =>
    '#$%&_{}'.includes(sign) ? `\\${sign}` : `\\texttt{\\char${sign.charCodeAt(0)}}`,
  );
}
