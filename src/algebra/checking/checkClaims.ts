/** Adds the check of a claim to a script. A method's check calls these for the claims that it rests on. */
import type { Proof } from '../deciding/answers.ts';
import { type Group, NoCheck, type Script, type Size, type Words } from './script.ts';

export function checkOrder(script: Script, group: Group, order: Size, proof: Proof): void {
  (script.checkerOf(proof, 'order') ?? refuse(proof))(script, group, order, proof);
}

export function checkEqual(script: Script, group: Group, pair: Words, proof: Proof): void {
  (script.checkerOf(proof, 'equal') ?? refuse(proof))(script, group, pair, proof);
}

export function checkUnequal(script: Script, group: Group, pair: Words, proof: Proof): void {
  (script.checkerOf(proof, 'unequal') ?? refuse(proof))(script, group, pair, proof);
}

export function checkElementOrder(script: Script, group: Group, word: Words, order: Size, proof: Proof): void {
  (script.checkerOf(proof, 'elementOrder') ?? refuse(proof))(script, group, word, order, proof);
}

export function checkOutside(script: Script, group: Group, words: Words, proof: Proof): void {
  (script.checkerOf(proof, 'outside') ?? refuse(proof))(script, group, words, proof);
}

export function checkNotIsomorphic(script: Script, group: Group, other: Group, proof: Proof): void {
  (script.checkerOf(proof, 'notIsomorphic') ?? refuse(proof))(script, group, other, proof);
}

export function refuse({ method }: Proof): never {
  throw new NoCheck(`There is no check for this use of the method "${method}".`);
}
