import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { writeCheck } from '../../src/algebra/checking/writeCheck.ts';
import { budget } from './compute.ts';

const hasGap = !spawnSync('gap', ['--version'], { input: '' }).error;
if (!hasGap && process.env.CI) throw new Error('The checks of proofs need GAP, which .ci/run installs.');

/** As `test`, but skipped with a notice where GAP is not installed. */
export function testInGap(name, run) {
  test(name, { timeout: 300_000 }, ({ skip }) => (hasGap ? run() : skip('GAP is not installed')));
}

/** Types each script into one GAP, which goes on after an error as it does for a user. Returns the lines that each printed. */
export function runInGap(scripts) {
  const input = scripts.map((script) => `${script}\nPrint("@next\\n");\n`).join('');
  const { stdout } = spawnSync('sh', ['-c', 'exec timeout 280 gap -q -A -T -x 4000 2>&1'], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const outputs = stdout.split('@next\n').slice(0, -1);
  expect(outputs.length, stdout.slice(-500)).toBe(scripts.length);
  return outputs.map((output) => output.trim().split('\n'));
}

/** The check of a stored proof, which must have one. */
export function checkOf({ claim, ...proof }) {
  const check = writeCheck(claim, proof, budget({ checks: 1e9 }));
  expect(check.whyNoGapCheck, claim.presentation).toBeUndefined();
  return check.gapCheck;
}

/** A check in which the first assignment to a variable, such as the claim's G, w or n, is changed. */
export function spoil(script, variable, change) {
  const assignment = new RegExp(`^( *${variable} := )([^;]*);`, 'm');
  const spoilt = script.replace(assignment, (_, start, value) => `${start}${change(value)};`);
  expect(spoilt, `${variable} in ${script.slice(0, 600)}`).not.toBe(script);
  return spoilt;
}

/**
 * Each of `sound` prints true and nothing else. Each of `spoilt` ends in false, and is stopped by one of its own
 * conditions and not by a slip in its code. Both are lists of [name, script].
 */
export function expectInGap(sound, spoilt) {
  const outputs = runInGap([...sound, ...spoilt].map(([, script]) => script));
  for (const [i, [name]] of sound.entries()) expect.soft(outputs[i], name).toEqual(['true']);
  for (const [i, [name]] of spoilt.entries()) {
    const lines = outputs[sound.length + i];
    expect
      .soft([lines[0], lines.at(-1)], `spoilt: ${name}`)
      .toEqual([expect.stringMatching(/^Error, not confirmed/), 'false']);
  }
}
