/**
 * Adds the check of a claim to a script. A method's check calls these for the claims that it rests on. Where no proof
 * of such a claim was kept, one is found.
 */

import type { Proof } from '../deciding/answers.ts';
import { primeDivisors } from '../integers/factorize.ts';
import { divideExactly, type Integer } from '../integers/integer.ts';
import { finish } from '../turns/steps.ts';
import { IDENTITY, power, substitute } from '../words/word.ts';
import { type GapValue, gap } from './gap.ts';
import { byLemmas } from './links/byLemmas.ts';
import { simplified } from './links/byTietzeMoves.ts';
import { type Group, NoCheck, type Script, type Size, type Words } from './script.ts';

export function checkOrder(script: Script, given: Group, order: Size, known?: Proof): void {
  const proof = known ?? finish(script.studyOf(given).order()).proof;
  const check = script.checkerOf(proof, 'order') ?? refuse(proof);
  check(script, subjectOf(script, given, proof).group, order, proof);
}

export function checkEqual(script: Script, given: Group, pair: Words, known?: Proof): void {
  const proof = known ?? verdictOn(script, given, pair, true);
  const check = script.checkerOf(proof, 'equal');
  const asProven = () => {
    const { group, translate } = subjectOf(script, given, proof);
    (check ?? byLemmas)(script, group, translate(pair), proof);
  };
  if (check || proof.evidence.simplifiedPresentation) script.either(asProven, () => byLemmas(script, given, pair));
  else asProven();
}

export function checkUnequal(script: Script, given: Group, pair: Words, known?: Proof): void {
  const proof = known ?? verdictOn(script, given, pair, false);
  const check = script.checkerOf(proof, 'unequal') ?? refuse(proof);
  const { group, translate } = subjectOf(script, given, proof);
  check(script, group, translate(pair), proof);
}

export function checkElementOrder(script: Script, given: Group, word: Words, order: Size, known?: Proof): void {
  const proof = known ?? finish(script.studyOf(given).elementOrder(word.value[0])).proof;
  const check = script.checkerOf(proof, 'elementOrder');
  if (!check && order.value !== null) {
    checkByDivisors(script, given, word, order, order.value);
    return;
  }
  const { group, translate } = subjectOf(script, given, proof);
  if (check) check(script, group, translate(word), order, proof);
  else {
    script.must(gap`${order} = infinity`, 'the order is infinite');
    (script.checkerOf(proof, 'infiniteOrder') ?? refuse(proof))(script, group, translate(word), proof);
  }
}

/** That the first word lies outside the subgroup that the others generate. */
export function checkOutside(script: Script, given: Group, words: Words, proof: Proof): void {
  const check = script.checkerOf(proof, 'outside') ?? refuse(proof);
  const { group, translate } = subjectOf(script, given, proof);
  check(script, group, translate(words), proof);
}

/** That the first word is the witness, read in the others. */
export function checkMember(script: Script, group: Group, words: Words, witness: Words): void {
  const [word, ...generators] = words.value;
  const pair = script.words(
    [word, substitute(witness.value[0], (i) => generators[i])],
    gap`{x, e} -> [${words}(x, e)[1], ${witness}(${words}(x, e){[2 .. ${words.value.length}]}, e)[1]]`,
  );
  checkEqual(script, group, pair);
}

export function checkNotIsomorphic(script: Script, group: Group, other: Group, proof: Proof): void {
  (script.checkerOf(proof, 'notIsomorphic') ?? refuse(proof))(script, group, other, proof);
}

/** A power of a word, and the identity. */
export function powerAndOne(script: Script, word: Words, exponent: Integer, code: GapValue = exponent): Words {
  return script.words([power(word.value[0], exponent), IDENTITY], gap`WithOne(Raised(${word}, [${code}]))`);
}

function checkByDivisors(script: Script, group: Group, word: Words, order: Size, value: Integer): void {
  const primes = primeDivisors(value, script.budget);
  script.comment('The order is n if the n-th power is trivial, and no (n/p)-th for a prime p is.');
  script.must(gap`IsPosInt(${order}) and PrimeDivisors(${order}) = ${primes}`, 'these are the primes of the order');
  checkEqual(script, group, powerAndOne(script, word, value, order));
  for (const prime of primes)
    checkUnequal(script, group, powerAndOne(script, word, divideExactly(value, prime), gap`${order} / ${prime}`));
}

/** The presentation that a proof is about. */
function subjectOf(script: Script, group: Group, { evidence }: Proof) {
  const text = evidence.simplifiedPresentation;
  return text === undefined ? { group, translate: (words: Words) => words } : simplified(script, group, text);
}

function verdictOn(script: Script, group: Group, { value: [u, v] }: Words, expected: boolean): Proof {
  const [{ equal, proof }] = finish(script.studyOf(group).equalities([[u, v]]));
  if (equal !== expected) throw new Error('A proof rests on a claim that is false.');
  return proof;
}

export function refuse({ method }: Proof): never {
  throw new NoCheck(
    method === 'automatic structure'
      ? 'The axioms of an automatic structure take products of large automata, which GAP has only with the package kbmag.'
      : `There is no check for this use of the method "${method}".`,
  );
}
