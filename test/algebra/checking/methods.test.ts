import { expect } from 'vitest';
import { compute } from '../../support/compute.ts';
import { checkOf, expectInGap, spoil, testInGap } from '../../support/gap.ts';

testInGap('each check prints true, and false once its claim is spoilt', async () => {
  const twice = (w) => `{x, e} -> (${w})(x, e){[1, 1]}`;
  const examples = [
    ['abelianization', 'order', { presentation: '<a,b | a^2*b^3>' }, 'n', () => '6'],
    ['abelianization', 'wordProblem', { presentation: '<a,b | a^2*b^3>', left: 'a', right: 'b' }, 'w', twice],
    ['free reduction', 'wordProblem', { presentation: '<a,b | a^2>', left: 'b/b' }, 'w', () => '{x, e} -> x'],
  ];
  const [sound, spoilt] = [[], []];
  for (const [method, operation, input, variable, change] of examples) {
    const { proof } = await compute(operation, input);
    expect(proof.method).toBe(method);
    sound.push([method, checkOf(proof)]);
    spoilt.push([method, spoil(checkOf(proof), variable, change)]);
  }
  expectInGap(sound, spoilt);
});
