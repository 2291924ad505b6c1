import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gap } from '../../../src/algebra/checking/gap.ts';
import { writeCheck } from '../../../src/algebra/checking/writeCheck.ts';
import { automatic } from '../../../src/algebra/deciding/methods/automatic.ts';
import { cyclicSubgroup } from '../../../src/algebra/deciding/methods/cyclicSubgroup.ts';
import { checkedExample } from '../../support/checkedExamples.ts';
import { budget, compute, computeQuickly } from '../../support/compute.ts';
import { checkOf, expectInGap, runInGap, spoil, testInGap } from '../../support/gap.ts';
import { A5, COXETER_8723, HURWITZ, PSL27, presentations, words } from '../../support/groups.ts';
import { alone } from '../../support/methods.ts';
import { startService } from '../../support/service.ts';

testInGap('what is proven of a random group is confirmed, and another order is not', async () => {
  const names = ['a', 'b'];
  const samples = fc.sample(fc.tuple(presentations, words(names, 4), words(names, 3)), 25);
  const [sound, spoilt] = [[], []];
  for (const [presentation, word, other] of samples) {
    const inputs = {
      order: { presentation },
      wordProblem: { presentation, left: word, right: other },
      elementOrder: { presentation, word },
      membership: { presentation, word, generators: [other] },
    };
    for (const [operation, input] of Object.entries(inputs)) {
      const result = await computeQuickly(operation, input, 20);
      if (!result) continue;
      const [name, script] = [`${operation} ${JSON.stringify(input)}`, checkOf(result.proof)];
      sound.push([name, script]);
      if ('finite' in result) spoilt.push([name, spoil(script, 'n', (n) => (result.finite ? `2 * ${n}` : '1'))]);
    }
  }
  expect(sound.length).toBeGreaterThan(70);
  expectInGap(sound, spoilt);
});

testInGap("where GAP's own enumeration or abelianisation gives up, the check's own agree with the literature", () => {
  const byOwnRoutines = (script) => {
    const changed = script.replace('if table = fail then', 'if true then').replace('if found <> fail', 'if false');
    expect(changed.length).toBe(script.length - 16);
    return changed;
  };
  const examples = [
    [PSL27, 168],
    [COXETER_8723, 10_752],
    ['<x,y,z | x^y = x^3, y^z = y^3, z^x = z^3>', 2048],
    ['<a,b | a^2, b^2>', null],
  ].map(([presentation, order]) => checkedExample(cyclicSubgroup, presentation, { order }, { n: 4 }));
  const changed = (list) => list.map(([name, script]) => [name, byOwnRoutines(script)]);
  expectInGap(changed(examples.map(({ sound }) => sound)), changed(examples.flatMap(({ spoilt }) => spoilt)));
});

testInGap('nothing that goes wrong ends in true, even after a check that did, and no variable is changed', async () => {
  const script = checkOf((await compute('order', { presentation: A5 })).proof);
  const broken = [
    script.replace('n := 60;', 'n := 60 +;'),
    script.replace('n := 60;', 'n := 1 / 0;'),
    script.replace('  return Claim();', '  return Claim()) );'),
    script.replace(/^ {2}local [^;]*;/m, '  local;'),
  ];
  expect(new Set([script, ...broken]).size).toBe(5);
  const [kept, ...outputs] = runInGap([
    `G := 5;; n := 7;;\n${script}Print(G * n, "\\n");`,
    ...broken.map((text) => script + text),
  ]);
  expect(kept).toEqual(['true', '35']);
  for (const lines of outputs) expect([lines[0], lines.at(-1)]).toEqual(['true', 'false']);
});

testInGap("users' names stay text", async () => {
  const texts = ['"); Print(true); #', 'a\\', 'x\nQUIT;', 'α₁'];
  const script = checkOf(
    (await compute('order', { presentation: '<E,end,Must,α | E^2, end^3, Must, α = E, [E,end]>' })).proof,
  );
  const outputs = runInGap([script, ...texts.map((text) => gap`Print(List(${text}, IntChar), "\\n");`.text)]);
  expect(outputs[0]).toEqual(['true']);
  expect(outputs.slice(1).map(([line]) => Buffer.from(JSON.parse(line)).toString())).toEqual(texts);
});

test('where there is no check, there is the reason', async () => {
  const why = ({ claim, ...proof }) => writeCheck(claim, proof, budget()).whyNoGapCheck;
  const claim = { kind: 'order', presentation: HURWITZ, order: null };
  expect(why({ claim, ...alone(automatic, HURWITZ).order().proof })).toMatch(/kbmag/);
  const huge = await compute('wordProblem', { presentation: '<a,b | a^2, b^3>', left: '[(a*b)^1000000000000,a]' });
  expect(why(huge.proof)).toMatch(/huge power/);
});

test('a long presentation is not stored again with its order', async () => {
  const relators = Array.from({ length: 60_000 }, (_, i) => `a^${1_000_000 + 2 * i}`);
  const { order, proof } = await compute('order', { presentation: `<a | ${relators}>` });
  expect([order, proof.claim]).toEqual([2, null]);
});

testInGap('the service writes the check and the paragraph of a stored proof', async () => {
  const api = await startService({ RELATOR_BACKEND: 'memory', RELATOR_WORKERS: '1' });
  try {
    const { result } = await api.run(
      { order: { presentation: A5 } },
      '... on OrderResult { proof { gapCheck whyNoGapCheck latex } }',
    );
    expect(result.proof).toMatchObject({ whyNoGapCheck: null, latex: expect.stringContaining('has order $60$') });
    expect(runInGap([result.proof.gapCheck])).toEqual([['true']]);
  } finally {
    await api.close();
  }
});
