/**
 * Best-first search from both ends, in which a step is a use of any of the given claims. In a group the words are
 * cyclic, and the search runs between left·right⁻¹ and the empty word.
 */
import type { Budget } from '../budget.ts';
import { MinHeap } from '../collections/minHeap.ts';
import type { Steps } from '../turns/steps.ts';
import { invertLetters, type Letters, syllablesOf } from '../words/letters.ts';
import { concatenate, invert, type ReducedWord } from '../words/reduce.ts';
import { behind, type Move, move, undone } from './claim.ts';
import type { Piece, Pieces } from './pieces.ts';

export interface Quest {
  readonly left: Letters;
  readonly right: Letters;
  /** What one letter more in a word counts for, against the length of the way to it. The greater, the greedier. */
  readonly slope: number;
  /** Only a shorter way is of interest. */
  bound(): number;
  found(moves: Move[]): void;
}

interface Node {
  readonly word: Letters;
  readonly length: number;
  readonly from?: Edge;
}

interface Edge {
  readonly node: Node;
  readonly at: number;
  readonly piece: Piece;
}

/** Each end stops looking further once it has this many edges. */
const MOST_EDGES = 1_000_000;

/** Ends where it has run out of words or of room. */
export function* searchWords(quest: Quest, pieces: Pieces, budget: Budget): Steps<void> {
  const { left, right, slope } = quest;
  const roots = pieces.isGroup ? [left.concat(invertLetters(right)), []] : [left, right];
  const ends = roots.map((root) => ({
    root,
    seen: new Map<string, Node>(),
    edges: [] as Edge[],
    queue: new MinHeap(),
  }));

  const visit = (side: number, node: Node) => {
    const { seen, edges, queue } = ends[side];
    const key = node.word.join();
    budget.spend(100 + 20 * node.word.length);
    if ((seen.get(key)?.length ?? Number.POSITIVE_INFINITY) <= node.length) return;
    seen.set(key, node);
    const met = ends[1 - side].seen.get(key);
    if (met && met.length + node.length < quest.bound()) {
      const [there, back] = (side === 0 ? [node, met] : [met, node]).map((end, s) =>
        wayTo(end, ends[s].root, pieces, budget),
      );
      const shift = concatenate([there.conjugator, invert(back.conjugator)], budget);
      quest.found(there.moves.concat(behind(shift, undone(back.moves), budget)));
    }
    if (edges.length > MOST_EDGES) return;
    pieces.forEachMatch(node.word, quest.bound() - node.length, (at, piece, size) => {
      queue.push(node.length + piece.claim.length + slope * size, edges.push({ node, at, piece }) - 1);
    });
  };

  for (const [side, { root }] of ends.entries()) visit(side, { word: pieces.settle(root).word, length: 0 });
  for (let count = 0; ends[0].queue.size > 0; count++) {
    // Near the empty word there is less to find.
    const side = ends[1].queue.size > 0 && count % (pieces.isGroup ? 4 : 2) === 0 ? 1 : 0;
    const from = ends[side].edges[ends[side].queue.pop()];
    const length = from.node.length + from.piece.claim.length;
    budget.spend(30);
    if (length < quest.bound()) visit(side, { word: follow(from, pieces).word, length, from });
    if (budget.isTurnOver) yield;
  }
}

function follow({ node: { word }, at, piece }: Edge, pieces: Pieces) {
  return pieces.settle(word.slice(0, at).concat(piece.inserted, word.slice(at + piece.removed)));
}

/** The moves lead from the root to conjugator·word·conjugator⁻¹. */
function wayTo(end: Node, root: Letters, pieces: Pieces, budget: Budget): { moves: Move[]; conjugator: ReducedWord } {
  const edges: Edge[] = [];
  for (let edge = end.from; edge; edge = edge.node.from) edges.push(edge);
  let conjugator = syllablesOf(pieces.settle(root).conjugator);
  const moves = edges.reverse().map((edge) => {
    const { node, at, piece } = edge;
    const prefix = concatenate([conjugator, syllablesOf(node.word.slice(0, at).concat(piece.leadIn()))], budget);
    conjugator = concatenate([conjugator, syllablesOf(follow(edge, pieces).conjugator)], budget);
    return move(piece.claim, prefix, piece.isBackwards);
  });
  return { moves, conjugator };
}
