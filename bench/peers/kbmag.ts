import { readGroup } from '../../src/operations/input/readPresentation.ts';
import type { Peer, Workload } from '../workload.ts';
import { execute, extract, PEER_SECONDS } from './execute.ts';
import { relatorLetters, unlimited } from './spellOut.ts';

/** KBMAG's autgroup with its defaults. */
export const autgroup: Peer = {
  command: 'autgroup',
  run(workload) {
    const { output, seconds } = timed(['autgroup'], recordOf(workload).text);
    if (!output?.includes('Axiom checking succeeded')) return undefined;
    const [stateCount] = extract(output, /[\s\S]*Word-acceptor with (\d+) states/);
    return { seconds, found: { stateCount } };
  },
};

/** KBMAG's kbprog, with room for as many rules as it needs. */
export const kbprog: Peer = {
  command: 'kbprog',
  run(workload) {
    const { text, involutions } = recordOf(workload);
    const { output, seconds } = timed(['kbprog', '-me', '1000000', '-ms', '10000000'], text);
    if (!output?.includes('is confluent')) return undefined;
    const [count] = extract(output, /Halting with (\d+)/);
    // We have a rule x⁻¹ → x for each involution, where it has only one letter.
    return { seconds, found: { ruleCount: Number(count) + involutions } };
  },
};

/** An input that has the order of the letters which KBMAG is given, so that both must find the same normal forms. */
export function withPairedLetters(presentation: string) {
  return { presentation, letterOrder: readGroup(presentation, unlimited()).generators.flatMap((x) => [x, `${x}^-1`]) };
}

/** A generator whose square is a relator is declared its own inverse, as a user would. */
function recordOf(workload: Workload): { text: string; involutions: number } {
  const { rank, relators } = relatorLetters(workload);
  const squares = new Set(relators.filter(([x, y, z]) => x === y && z === undefined).map(([x]) => x >> 1));
  const nameOf = (letter: number) => `${letter & 1 && !squares.has(letter >> 1) ? 'X' : 'x'}${letter >> 1}`;
  const letters = [...Array(2 * rank).keys()].filter((letter) => !(letter & 1 && squares.has(letter >> 1)));
  const equations = relators.map((word) => `[${word.map(nameOf).join('*')},IdWord]`).join(',\n');
  const text = `_RWS := rec(isRWS := true, ordering := "shortlex", generatorOrder := [${letters.map(nameOf)}],
    inverses := [${letters.map((letter) => nameOf(letter ^ 1))}], equations := [${equations}]);\n`;
  return { text, involutions: squares.size };
}

/** KBMAG has no clock of its own. `timeout` ends the programs that a script starts, too. */
function timed(command: readonly string[], input: string) {
  const start = performance.now();
  const output = execute('timeout', [String(PEER_SECONDS), ...command, 'input'], input, PEER_SECONDS + 5);
  return { output, seconds: (performance.now() - start) / 1000 };
}
