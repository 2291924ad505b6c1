/** Presentations as other programs read them. `parsePresentation` reads each of these back, with the same names. */
import { invalidInput } from '../errors.ts';
import type { Presentation } from '../presentations/presentation.ts';
import { formatWord, PLAIN, PREFIXES, type Style } from './format.ts';
import { nameInLatex } from './nameInLatex.ts';
import { NAMES_COMMENT } from './readText.ts';

export const WRITERS = { GAP: inGap, MAGMA: inMagma, SAGE: inSage, ACE: inAce, LATEX: inLatex };

const TYPE_NAMES = { GROUP: 'Group', MONOID: 'Monoid', SEMIGROUP: 'Semigroup' } as const;

const MAGMA_KEYWORDS = `adj and assert assigned break by case cat catch clear cmpeq cmpne continue declare default delete
  diff div do elif else end eq error eval exists exit false for forall forward fprintf freeze function ge gt if iload
  import in intrinsic is join le load local lt meet mod ne not notadj notin notsubset or print printf procedure quit
  random read readi repeat require requirege requirerange restore return save sdiff select subset then time to true
  try until vprint vprintf vtime when where while xor`;
const PYTHON_KEYWORDS = `F FreeGroup False Integer None True and as assert async await break class continue def del elif
  else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield`;

/** The names stand only in strings, so none can clash with a variable of GAP. */
function inGap(presentation: Presentation): string {
  const { structure, generators } = presentation;
  const style = { ...PLAIN, identity: 'One(F)', commutator: (u: string, v: string) => `Comm(${u},${v})` };
  const relations = relationsIn(
    presentation,
    generators.map((_, g) => `F.${g + 1}`),
    style,
    (u, v) => `[${u}, ${v}]`,
  );
  const names = generators.map((name) => `"${name}"`).join(', ') || '0';
  return `F := Free${TYPE_NAMES[structure]}(${names});;\n${structure[0]} := F / [${relations}];`;
}

function inMagma(presentation: Presentation): string {
  const { structure } = presentation;
  const { names, comment } = identifiers(presentation, MAGMA_KEYWORDS, '//');
  const relations = relationsIn(presentation, names, { ...PLAIN, commutator: (u, v) => `(${u},${v})` });
  const title = names.length > 0 ? `${structure[0]}<${names}>` : structure[0];
  return `${comment}${title} := ${TYPE_NAMES[structure]}<${names} | ${relations}>;`;
}

function inSage(presentation: Presentation): string {
  needGroup(presentation, 'Sage');
  const { names, comment } = identifiers(presentation, PYTHON_KEYWORDS, '#');
  const relations = relationsIn(presentation, names, {
    ...PLAIN,
    identity: 'F.one()',
    commutator: (u, v) => `((${u})^-1*(${v})^-1*${u}*${v})`,
    conjugate: (u, v) => `${v}^-1*${u}*${v}`,
  });
  return `${comment}${names.length > 0 ? `F.<${names}> = FreeGroup()` : 'F = FreeGroup(0)'}\nG = F / [${relations}]`;
}

/** ACE's generators are small letters, or numbers where there are more than 26. */
function inAce(presentation: Presentation): string {
  needGroup(presentation, 'ACE');
  const { generators } = presentation;
  const isNumeric = generators.length > 26;
  const isKept = generators.every((name) => /^[a-z]$/.test(name));
  const names = isKept ? generators : generators.map((_, g) => (isNumeric ? `${g + 1}` : String.fromCharCode(97 + g)));
  const relations = relationsIn(presentation, names, {
    ...PLAIN,
    identity: names.length > 0 ? `${names[0]}^0` : '1',
    conjugate: (u, v) => `${v}^-1*${u}*${v}`,
  });
  const comment = isKept ? '' : namesComment('#', generators);
  return `${comment}Group Generators: ${isNumeric ? names.length : names};\nGroup Relators: ${relations};`;
}

export const LATEX: Style = {
  ...PLAIN,
  times: ' ',
  power: (base, exponent) => `${base}^{${exponent}}`,
  conjugate: (base, by) => `${base}^{${by}}`,
};

function inLatex(presentation: Presentation): string {
  const names = presentation.generators.map(nameInLatex);
  const prefix = PREFIXES[presentation.structure];
  const relations = relationsIn(presentation, names, LATEX, undefined, ',\\; ');
  return `${prefix && `\\mathrm{${prefix}}`}\\langle ${names.join(', ')} \\mid ${relations} \\rangle`;
}

function relationsIn(
  presentation: Presentation,
  names: readonly string[],
  style: Style,
  equation = (left: string, right: string) => `${left} = ${right}`,
  separator = ', ',
): string {
  const relations =
    presentation.structure === 'GROUP'
      ? presentation.relators.map((relator) => formatWord(relator, names, style))
      : presentation.relations.map(([u, v]) => equation(formatWord(u, names, style), formatWord(v, names, style)));
  return relations.join(separator);
}

/** The names themselves if the language can take them all; else x1, x2, … and a comment that keeps them. */
function identifiers({ generators }: Presentation, keywords: string, commentSign: string) {
  const reserved = new Set(keywords.split(/\s+/));
  return generators.every((name) => /^[A-Za-z]\w*$/.test(name) && !reserved.has(name))
    ? { names: generators, comment: '' }
    : { names: generators.map((_, g) => `x${g + 1}`), comment: namesComment(commentSign, generators) };
}

function namesComment(sign: string, names: readonly string[]): string {
  return `${sign} ${NAMES_COMMENT} ${names.join(', ')}\n`;
}

function needGroup({ structure }: Presentation, program: string): void {
  if (structure === 'GROUP') return;
  throw invalidInput('notation', `${program} has no presented ${structure.toLowerCase()}s. GAP and MAGMA do.`);
}
