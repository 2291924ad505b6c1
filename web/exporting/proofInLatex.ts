import type { DerivationStep, Proof } from '../../src/generated/schema.ts';
import { headline } from '../headline.ts';
import { plainWord } from '../readPresentation.ts';
import { type Answer, type Data, type Part, partsOf, readWhole, sibling } from '../result/answer.ts';
import type { Facts } from '../result/Identity.tsx';
import { mapOf } from '../result/mapOf.ts';
import { abelianInLatex, groupNameInLatex, integerInLatex, wordInLatex } from '../typesetting/latex.ts';
import { proseInLatex } from '../typesetting/prose.ts';
import { presentationInLatex } from '../typesetting/Typeset.tsx';

/** A paragraph for a paper: what was given, what holds, and why. */
export async function proofInLatex(answer: Answer, proofs: readonly Proof[]): Promise<string> {
  const { given, other, names, result } = answer;
  const subgroup = answer.operation === 'membership' ? wordsInLatex(answer, 'generators') : undefined;
  const objects = [
    given && `$${names.structure[0]} = ${presentationInLatex(given)}$`,
    other && `$H = ${presentationInLatex(other)}$`,
    subgroup !== undefined && `$H = \\langle ${subgroup} \\rangle$`,
  ].filter(Boolean);
  const argument = proofs.map(({ summary }) => proseInLatex(summary));
  const steps = result.derivation ? await readWhole(answer, sibling<DerivationStep[]>(answer, 'derivation')) : [];
  if (steps.length > 0) argument.splice(0, 1, 'Each step uses one relation:', derivationInLatex(answer, steps));
  if (result.images) {
    const [there, back] = ['images', 'inverseImages'].map((name) => mapInLatex(answer, sibling(answer, name)));
    argument.unshift(`Map $G$ to $H$ by ${there}, and $H$ to $G$ by ${back}.`);
  }
  const { standard } = result as Facts;
  if (standard) {
    const [, images] = partsOf('TietzeResult', standard as Data, ['standard']);
    argument.push(
      `An isomorphism onto $${presentationInLatex(standard.presentation)}$ is given by ${mapInLatex(answer, images)}.`,
    );
  }
  return [
    '% Needs the packages amsmath, amssymb and amsthm.',
    `${objects.length > 0 ? `Let ${objects.join(' and ')}. ` : ''}Then ${claimOf(answer)}.`,
    '\\begin{proof}',
    ...argument,
    '\\end{proof}\n',
  ].join('\n');
}

export function derivationInLatex(answer: Answer, steps: readonly DerivationStep[]): string {
  const lines = steps.map(
    (step) =>
      `&= ${wordInLatex(step.word)} && \\text{as $${wordInLatex(step.old)} = ${wordInLatex(step.new)}$ by relation ${step.relation}}`,
  );
  return `${steps.length > 20 ? '\\allowdisplaybreaks\n' : ''}\\begin{align*}\n${wordsInLatex(answer, 'left')} ${lines.join(' \\\\\n')}\n\\end{align*}`;
}

function wordsInLatex({ input, names }: Answer, field: string): string {
  return [input[field] ?? []]
    .flat()
    .map((word) => wordInLatex(plainWord(String(word), names)))
    .join(', ');
}

function mapInLatex(answer: Answer, part: Part): string {
  const { from = [], to = [] } = mapOf(answer, part) ?? {};
  return to.map((image, i) => `$${wordInLatex(from[i])} \\mapsto ${wordInLatex(String(image))}$`).join(', ');
}

function claimOf(answer: Answer): string {
  if (answer.operation !== 'identify') return `$${headline(answer).latex}$`;
  const facts: Facts = answer.result;
  const { name, isNameExact, finite, order, smallGroup, abelianization } = facts;
  const { isAbelian, isNilpotent, isSolvable, isSimple } = facts;
  // Of abelian, nilpotent and solvable, each implies the next.
  const strongest = (isAbelian && 'abelian') || (isNilpotent && 'nilpotent') || (isSolvable && 'solvable');
  const weakest =
    (isSolvable === false && 'solvable') ||
    (isNilpotent === false && 'nilpotent') ||
    (isAbelian === false && 'abelian');
  const library = smallGroup ? ` (number ${smallGroup[1]} in the Small Groups library)` : '';
  const claims = [
    name && `${isNameExact ? 'is isomorphic to' : 'has the structure'} $${groupNameInLatex(name)}$`,
    finite ? `has order $${integerInLatex(order)}$${library}` : finite === false && 'is infinite',
    abelianization && `has the abelianisation $${abelianInLatex(abelianization.text)}$`,
    strongest && `is ${strongest}`,
    weakest && `is not ${weakest}`,
    typeof isSimple === 'boolean' && `is ${isSimple ? '' : 'not '}simple`,
  ].filter((claim) => typeof claim === 'string');
  return `$G$ ${new Intl.ListFormat('en-GB').format(claims)}`;
}
