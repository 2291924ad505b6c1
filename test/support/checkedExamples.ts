import { expect } from 'vitest';
import { gapWords } from '../../src/algebra/checking/gapWords.ts';
import { Questions } from '../../src/algebra/deciding/questions.ts';
import { formatWord } from '../../src/algebra/notation/format.ts';
import { freshNames } from '../../src/algebra/presentations/presentation.ts';
import { parsed } from './compute.ts';
import { checkOf, spoil } from './gap.ts';
import { alone } from './methods.ts';

/**
 * One method's proof of one claim, with its check and the spoilt forms of that. `question` is one of { order },
 * { equal: [u, v] }, { unequal: [u, v] }, { word, order }, { outside: [word, ...generators] } and { member: … }.
 * Each of `spoilers` changes a variable of the check: G to another presentation, w to other words, n to another
 * order, and any other by a function of its text.
 */
export function checkedExample(method, presentation, question, ...spoilers) {
  const one = alone(method, presentation);
  const { claim, proof } = prove(method, one, question);
  const script = checkOf({ ...proof, claim: { ...claim, presentation } });
  const name = `${proof.method}: ${presentation} ${Object.entries(question).join(' ')}`;
  const changeOf = (variable, value) => {
    if (typeof value === 'function') return value;
    if (variable === 'w') return () => gapWords(value.map(one.word)).text;
    if (variable === 'n') return () => String(value ?? 'infinity');
    const { relators, relations } = parsed(value);
    return (text) => text.replace(/\{x,\s+e\}[\s\S]*/, `${gapWords(relators ?? relations.flat()).text})`);
  };
  const spoilt = spoilers
    .flatMap(Object.entries)
    .map(([variable, value]) => [
      `${name}, ${variable} = ${value}`,
      spoil(script, variable, changeOf(variable, value)),
    ]);
  return { method: proof.method, sound: [name, script], spoilt };
}

function prove(method, one, { order, word, equal, unequal, outside, member }) {
  const asText = (size) => (size === null ? null : String(size));
  if (order !== undefined) {
    const found = word ? one.elementOrder(word) : one.order();
    expect(asText(found.order)).toBe(asText(order));
    return {
      proof: found.proof,
      claim: { kind: word ? 'elementOrder' : 'order', words: [word], order: asText(order) },
    };
  }
  if (equal ?? unequal) {
    const questions = new Questions([(equal ?? unequal).map(one.word)], false, one.study.budget);
    one.run(method.words(one.study, questions));
    expect(questions.verdicts[0].equal).toBe(equal !== undefined);
    return {
      proof: questions.verdicts[0].proof,
      claim: { kind: equal ? 'equal' : 'unequal', words: equal ?? unequal },
    };
  }
  const words = outside ?? member;
  const { witness, proof } = one.membership(words.slice(1), words[0]);
  expect(witness !== undefined).toBe(member !== undefined);
  const names = freshNames('w', words.length - 1, []);
  return {
    proof,
    claim: witness ? { kind: 'member', words, witness: formatWord(witness, names) } : { kind: 'outside', words },
  };
}
