import type { Budget } from '../budget.ts';
import { leastRotation } from '../words/leastRotation.ts';
import { appendLetter, invertLetters, type Letters, trimCyclically } from '../words/letters.ts';
import { cyclicPeriod } from '../words/root.ts';
import { directed } from './certificate.ts';
import type { SpeltClaim } from './claim.ts';

/** A way to use a claim at a place in a word. */
export interface Piece {
  readonly claim: SpeltClaim;
  readonly isBackwards: boolean;
  /** What should stand there: all of it in a monoid, and in a group a rotated relator, the more of it the better. */
  readonly pattern: Letters;
  /** So many letters give way to these. In a group, free reduction does the removing. */
  readonly removed: number;
  readonly inserted: Letters;
  /** The move's prefix is the word up to that place, and then this. */
  leadIn(): Letters;
}

/** A claim is not used if its rotations have more letters than this. */
const MOST_LETTERS = 1_000_000;

/** A tree of patterns. A piece hangs where enough of its pattern has been read for it to be worth a try. */
interface Branch {
  readonly pieces: Piece[];
  readonly next: (Branch | undefined)[];
}

/** The ways to use some claims. */
export class Pieces {
  readonly isGroup: boolean;
  /** Those of one claim stand together. */
  readonly all: Piece[] = [];
  private readonly root: Branch = { pieces: [], next: [] };
  /** Those that need no letter to begin with. In a group, they are used on the empty word only. */
  private readonly anywhere: Piece[] = [];
  private readonly budget: Budget;

  constructor(claims: readonly SpeltClaim[], isGroup: boolean, budget: Budget) {
    this.isGroup = isGroup;
    this.budget = budget;
    for (const claim of claims) this.add(claim);
  }

  /** In a group, it is then used only where it adds at most `growth` letters. */
  add(claim: SpeltClaim, growth = Number.POSITIVE_INFINITY): void {
    for (const isBackwards of [false, true]) {
      const [old, inserted] = directed(claim, isBackwards);
      if (!this.isGroup) {
        this.file({ claim, isBackwards, pattern: old, removed: old.length, inserted, leadIn: () => [] }, old.length);
        continue;
      }
      const { word, conjugator } = this.settle(old.concat(invertLetters(inserted)));
      const period = word.length && cyclicPeriod(word.length, (i, j) => word[i] === word[j]);
      if (period * word.length > MOST_LETTERS) return;
      this.budget.spend(period * (50 + 4 * word.length));
      for (let cut = 0; cut < period; cut++) {
        const pattern = word.slice(cut).concat(word.slice(0, cut));
        const leadIn = () => invertLetters(conjugator.concat(word.slice(0, cut)));
        const piece = { claim, isBackwards, pattern, removed: 0, inserted: invertLetters(pattern), leadIn };
        this.file(piece, Math.max(1, (word.length - growth) / 2));
        if (cut === 0 && word.length <= growth) this.anywhere.push(piece);
      }
    }
  }

  /** Visits the uses of claims shorter than `bound`, each with the most letters that the word then has. */
  forEachMatch(word: Letters, bound: number, visit: (at: number, piece: Piece, size: number) => void): void {
    const { isGroup } = this;
    const size = word.length;
    let work = 0;
    for (let at = 0; at <= size && (!isGroup || size === 0); at++) {
      for (const piece of this.anywhere) if (piece.claim.length < bound) visit(at, piece, size + piece.inserted.length);
      work += 20 * this.anywhere.length;
    }
    for (let at = 0; at < size; at++) {
      const before = word[(at || size) - 1];
      const most = isGroup ? size : size - at;
      let branch = this.root.next[word[at]];
      for (let depth = 1; branch; branch = depth < most ? branch.next[word[(at + depth++) % size]] : undefined) {
        work += 4 + 3 * branch.pieces.length;
        for (const piece of branch.pieces) {
          const { pattern, claim } = piece;
          // A match that goes on to the left gives the same word from there.
          if (claim.length >= bound || (isGroup && at > 0 && pattern[pattern.length - 1] === before)) continue;
          let same = depth;
          while (same < Math.min(pattern.length, most) && pattern[same] === word[(at + same) % size]) same++;
          visit(at, piece, size + piece.inserted.length - (isGroup ? 2 * same : same));
          work += 30 + same;
        }
      }
    }
    this.budget.spend(work);
  }

  /** In a group, the least cyclically reduced word with letters = conjugator·word·conjugator⁻¹. */
  settle(letters: Letters): { word: Letters; conjugator: Letters } {
    if (!this.isGroup) return { word: letters, conjugator: [] };
    const reduced: number[] = [];
    for (const letter of letters) appendLetter(reduced, letter);
    const core = trimCyclically(reduced);
    const cut = leastRotation(core);
    return {
      word: core.slice(cut).concat(core.slice(0, cut)),
      conjugator: reduced.slice(0, (reduced.length - core.length) / 2 + cut),
    };
  }

  private file(piece: Piece, depth: number): void {
    this.all.push(piece);
    let branch = this.root;
    for (const letter of piece.pattern.slice(0, Math.ceil(depth))) {
      branch.next[letter] ??= { pieces: [], next: [] };
      branch = branch.next[letter];
    }
    (depth === 0 ? this.anywhere : branch.pieces).push(piece);
    this.budget.spend(20 * depth);
  }
}
