import type { Budget } from '../budget.ts';
import { invertLetters, type Letters, spell, syllableOf, trimCyclically, wordOfLetters } from '../words/letters.ts';
import { concatenate, invert, type ReducedWord, reduce } from '../words/reduce.ts';
import { cyclicPeriod } from '../words/root.ts';
import type { Word } from '../words/word.ts';
import type { CosetTable } from './cosetTable.ts';
import { transversal } from './transversal.ts';

/** The stabiliser of coset 0, which the generators from `firstGenerator` on generate. */
export interface PresentedSubgroup {
  readonly firstGenerator: number;
  readonly relators: readonly Word[];
  /** A member of it, in those generators. */
  express(member: ReducedWord): ReducedWord;
}

/**
 * Short defining relators of a finite group, from its regular action (J. Cannon, "Construction of defining
 * relators for finite groups"). The edges of a spanning tree count as known, and a relator's cycle with one
 * unknown edge makes that known. The first edge that stays unknown closes the next relator; once all are
 * known, coset enumeration on the relators would rebuild the table.
 *
 * With `over`, the table is that of a subgroup, and the relators extend the subgroup's to the whole group.
 */
export function presentCayleyGraph(table: CosetTable, budget: Budget, over?: PresentedSubgroup): Word[] {
  const { index, entries } = table;
  const width = 2 * table.generatorCount;
  const representative = transversal(table, budget);
  const isKnown = new Uint8Array(entries.length);
  /** By first letter: a relator or its inverse written twice over, and where in it the rotation starts. */
  const rotations = Array.from({ length: width }, (): [Letters, number][] => []);
  const pending: number[] = [];
  const learn = (edge: number) => {
    isKnown[edge] = 1;
    isKnown[entries[edge] * width + ((edge % width) ^ 1)] = 1;
  };
  const scan = (from: number, twice: Letters, start: number) => {
    let unknown = -1;
    for (let i = start, coset = from, end = start + twice.length / 2; i < end; i++) {
      const edge = coset * width + twice[i];
      if (!isKnown[edge] && unknown >= 0) return;
      if (!isKnown[edge]) unknown = edge;
      coset = entries[edge];
    }
    if (unknown < 0) return;
    learn(unknown);
    pending.push(unknown);
  };

  for (let coset = 1; coset < index; coset++) learn(coset * width + (table.lastLetters[coset] ^ 1));
  for (let letter = 2 * (over?.firstGenerator ?? width); letter < width; letter++) learn(letter);
  const relators: Word[] = [];
  const adopt = (word: ReducedWord) => {
    const relator = trimCyclically(spell(word, budget));
    relators.push(wordOfLetters(relator));
    const period = cyclicPeriod(relator.length, (i, j) => relator[i] === relator[j]);
    const sides = [relator, invertLetters(relator)].map((side) => side.concat(side));
    for (const twice of sides) for (let i = 0; i < period; i++) rotations[twice[i]].push([twice, i]);

    for (let coset = 0; coset < index; coset++) {
      scan(coset, sides[0], 0);
      budget.spend(relator.length);
      for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
        for (const [twice, start] of rotations[next % width]) scan(Math.floor(next / width), twice, start);
        budget.spend(10 * rotations[next % width].length);
      }
    }
  };

  for (const relator of over?.relators ?? []) adopt(reduce(relator, budget));
  for (let edge = isKnown.indexOf(0); edge >= 0; edge = isKnown.indexOf(0, edge + 1)) {
    const path = [
      representative(Math.floor(edge / width)),
      [syllableOf(edge % width)],
      invert(representative(entries[edge])),
    ];
    const loop = concatenate(path, budget);
    adopt(over ? concatenate([loop, invert(over.express(loop))], budget) : loop);
  }
  return relators;
}
