import type { Budget } from '../budget.ts';
import { studyOf } from '../deciding/studyOf.ts';
import { invalidInput, RelatorError } from '../errors.ts';
import { conjugatingWord } from '../free/conjugatingWord.ts';
import { abs, compare } from '../integers/integer.ts';
import { formatRelation } from '../notation/format.ts';
import { quote } from '../notation/scanner.ts';
import {
  generatorsAsWords,
  type Presentation,
  presented,
  type Relation,
  relationsOf,
  relatorOf,
} from '../presentations/presentation.ts';
import { hasRoot } from '../presentations/reduceByOrders.ts';
import { finish } from '../turns/steps.ts';
import { compact, factorsOf, flatten, isExpandable } from '../words/compact.ts';
import { reduce, reduceCyclically } from '../words/reduce.ts';
import {
  forEachGenerator,
  inverse,
  power,
  product,
  substitute,
  syllable,
  type Word,
  writtenLength,
} from '../words/word.ts';

/** Its words are in the generators as they stand before it. */
export type Move =
  | { readonly move: 'addRelation' | 'removeRelation'; readonly relations: readonly Relation[] }
  | { readonly move: 'addGenerator'; readonly name: string; readonly equals: Word }
  | { readonly move: 'removeGenerator'; readonly generator: number };

export interface Transformed {
  readonly presentation: Presentation;
  readonly oldInNew: readonly Word[];
  readonly newInOld: readonly Word[];
}

/** Applies Tietze's four moves, each only once it is proven to keep the structure. */
export function applyMoves(given: Presentation, moves: readonly Move[], budget: Budget): Transformed {
  const identity = generatorsAsWords(given);
  return moves.reduce<Transformed>(
    (state, move, i) => {
      const place = `moves[${i}].${move.move}`;
      budget.prove({ movesMade: i });
      try {
        return applyMove(state, move, place, budget);
      } catch (error) {
        if (!(error instanceof RelatorError) || error.code !== 'LIMIT_REACHED') throw error;
        throw new RelatorError('LIMIT_REACHED', `In ${place}: The move is undecided. ${error.message}`, {
          ...error.details,
          input: place,
        });
      }
    },
    { presentation: given, oldInNew: identity, newInOld: identity },
  );
}

function applyMove(state: Transformed, move: Move, place: string, budget: Budget): Transformed {
  const { presentation, oldInNew, newInOld } = state;
  const { structure, generators } = presentation;
  const relations = relationsOf(presentation);
  const show = (relation: Relation) => quote(formatRelation(relation, presentation, budget));
  const demandConsequences = (wanted: readonly Relation[], of: readonly Relation[]) => {
    const unequal = finish(studyOf(presented(structure, generators, of), budget).findUnequal(wanted));
    if (!unequal) return;
    const { position, proof } = unequal;
    throw invalidInput(
      place,
      `The relation ${show(wanted[position])} does not follow from the others. ${proof.summary}`,
      { proof },
    );
  };

  switch (move.move) {
    case 'addRelation':
      demandConsequences(move.relations, relations);
      return { ...state, presentation: presented(structure, generators, [...relations, ...move.relations]) };
    case 'removeRelation': {
      const others = [...relations];
      for (const relation of move.relations) {
        const position = others.findLastIndex((other) =>
          isSameRelation(relation, other, structure === 'GROUP', budget),
        );
        if (position < 0) throw invalidInput(place, `${show(relation)} is not among the relations.`);
        others.splice(position, 1);
      }
      demandConsequences(move.relations, others);
      return { ...state, presentation: presented(structure, generators, others) };
    }
    case 'addGenerator':
      return {
        presentation: presented(
          structure,
          [...generators, move.name],
          [...relations, [syllable(generators.length), move.equals]],
        ),
        oldInNew,
        newInOld: [
          ...newInOld,
          flatten(
            substitute(move.equals, (g) => newInOld[g]),
            budget,
          ),
        ],
      };
    case 'removeGenerator': {
      const { generator } = move;
      const [definition] = relations
        .flatMap((relation, position) =>
          solveFor(generator, relation, structure === 'GROUP', budget).map((equals) => ({ position, equals })),
        )
        .sort((p, q) => compare(writtenLength(p.equals), writtenLength(q.equals)));
      if (!definition)
        throw invalidInput(
          place,
          `No relation writes ${generators[generator]} in the other generators; add one first.`,
        );
      const renumbered = (g: number): Word =>
        g === generator ? substitute(definition.equals, renumbered) : syllable(g < generator ? g : g - 1);
      const rewrite = (word: Word) => compact(substitute(word, renumbered), budget);
      const rest = relations.toSpliced(definition.position, 1).map(([u, v]): Relation => [rewrite(u), rewrite(v)]);
      return {
        presentation: presented(structure, generators.toSpliced(generator, 1), rest),
        oldInNew: oldInNew.map(rewrite),
        newInOld: newInOld.toSpliced(generator, 1),
      };
    }
  }
}

/** In a group, up to conjugation and inversion; otherwise up to the order of the sides. */
function isSameRelation(first: Relation, second: Relation, isGroup: boolean, budget: Budget): boolean {
  const isSame = (u: Word, v: Word) =>
    JSON.stringify(compact(u, budget), textual) === JSON.stringify(compact(v, budget), textual);
  if (!isGroup) return [0, 1].some((side) => isSame(first[0], second[side]) && isSame(first[1], second[1 - side]));
  const [u, v] = [first, second].map(relatorOf);

  return hasRoot(u) && hasRoot(v) ? [v, inverse(v)].some((w) => conjugatingWord(u, w, budget) !== null) : isSame(u, v);
}

const textual = (_: string, value: unknown) => (typeof value === 'bigint' ? String(value) : value);

/** The word in the other generators that a relation gives for one, if it does. */
function solveFor(generator: number, relation: Relation, isGroup: boolean, budget: Budget): Word[] {
  const mentions = (word: Word) => {
    let isFound = false;
    forEachGenerator(word, (g) => {
      isFound ||= g === generator;
    });
    return isFound;
  };
  if (!isGroup) {
    const sides = relation.map((side) => compact(side, budget));
    return [0, 1].flatMap((i) =>
      writtenLength(sides[i]) === 1 && mentions(sides[i]) && !mentions(sides[1 - i]) ? [sides[1 - i]] : [],
    );
  }
  const relator = relatorOf(relation);
  const factors = isExpandable(relator)
    ? reduceCyclically(reduce(relator, budget)).core
    : factorsOf(compact(relator, budget));
  const at = factors.findIndex(mentions);
  const found = factors[at];
  if (found?.kind !== 'syllable' || abs(found.exponent) !== 1 || factors.findLastIndex(mentions) !== at) return [];
  return [power(product([...factors.slice(at + 1), ...factors.slice(0, at)]), found.exponent === 1 ? -1 : 1)];
}
