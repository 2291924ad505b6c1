import { fold } from '../../free/folding.ts';
import type { SubgroupGraph } from '../../free/subgroupGraph.ts';
import type { Permutation } from '../../permutations/permutation.ts';
import { groupOf } from '../../presentations/presentation.ts';
import { reduceByOrders, reduceExponents } from '../../presentations/reduceByOrders.ts';
import { reduce } from '../../words/reduce.ts';
import { type Code, gap, gapAction, permutations } from '../gap.ts';
import type { Checker, Group, Script, Words } from '../script.ts';

export const finiteQuotient: Checker = {
  methods: ['finite quotient'],

  unequal(script, group, pair, { evidence }) {
    const action = script.define('action', permutations(evidence.permutations));
    script.must(gap`Differ(ImagesUnder(${group}, ${action}, (), ${pair}))`, 'the words act differently');
  },

  outside(script, group, words, { evidence }) {
    const action = script.define('action', permutations(evidence.permutations));
    const images = script.define('images', gap`ImagesUnder(${group}, ${action}, (), ${words})`);
    script.must(
      gap`not ${images}[1] in Group(${images}{[2 .. Length(${images})]}, ())`,
      'no member of the subgroup acts as the word does',
    );
  },
};

/** The folded graph, with the word's path, completes to an action (M. Hall, "Coset representations in free groups"). */
export const folding: Checker = {
  methods: ['folding'],

  outside(script, group, words) {
    const { budget } = script;
    const { generators, relators } = groupOf(group.value);
    const { orders } = reduceByOrders(relators, generators.length, budget);
    const along = words.value.map((word) => reduceExponents(reduce(word, budget), orders));
    const { graph } = fold(along.slice(1), budget, { orders, along });
    const action = script.define('action', gapAction(generators.map((_, g) => completed(graph, g))));
    checkMovesAlone(script, group, action, words);
  },
};

export function checkMovesAlone(script: Script, group: Group, action: Code, words: Words): void {
  script.must(
    gap`PositionsProperty(ImagesUnder(${group}, ${action}, (), ${words}), g -> 1^g <> 1) = [1]`,
    'the subgroup fixes the point 1, and the word moves it',
  );
}

/** Closes each path of a generator's edges into a cycle. */
function completed(graph: SubgroupGraph, generator: number): Permutation {
  const next = (vertex: number, letter: number) => graph.edges.targets[graph.edgeAt(vertex, letter)];
  return new Int32Array(graph.size).map((_, vertex) => {
    let image = next(vertex, 2 * generator);
    if (image !== undefined) return image;
    for (image = vertex; next(image, 2 * generator + 1) !== undefined; ) image = next(image, 2 * generator + 1);
    return image;
  });
}
