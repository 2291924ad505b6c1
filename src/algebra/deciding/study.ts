import type { Budget } from '../budget.ts';
import { type Integer, multiply } from '../integers/integer.ts';
import type { GroupPresentation, Presentation, Relation } from '../presentations/presentation.ts';
import { Shared } from '../turns/shared.ts';
import type { Steps } from '../turns/steps.ts';
import { firstAnswer } from '../turns/takeTurns.ts';
import { IDENTITY, type Word } from '../words/word.ts';
import type { Membership, MembershipQuestion, Order, Proof, Verdict } from './answers.ts';
import { Questions } from './questions.ts';

/** A way to answer some of the questions. Its steps return undefined where they find that they cannot. */
export interface Method<P extends Presentation = Presentation> {
  readonly name: string;
  appliesTo(presentation: Presentation): presentation is P;
  /** It has no turn until this holds. */
  isReady?(study: Study<P>): unknown;
  /** How much more or less than its weight it deserves, by what is known so far. */
  promise?(study: Study<P>): number;
  /** Work that answers no question itself, but that other methods wait for. */
  prepare?(study: Study<P>): Steps<undefined>;
  order?(study: Study<P>): Steps<Order | undefined>;
  words?(study: Study<P>, questions: Questions): Steps<true | undefined>;
  /** These two are asked of groups only. */
  elementOrder?(study: Study<P>, word: Word): Steps<Order | undefined>;
  membership?(study: Study<P>, question: MembershipQuestion): Steps<Membership | undefined>;
}

/** A method with its share of the work, and the work for each unit of weight that the others have before it joins. */
export type Entry = readonly [method: Method, weight: number, after?: number];

/** Something that can be worked out about a presentation, and that is worked out once. */
export type Fact<T, P extends Presentation = Presentation> = (study: Study<P>) => Steps<T>;

/** A group, monoid or semigroup under study: what the methods have learnt of it, and the questions that they answer. */
export class Study<P extends Presentation = Presentation> {
  readonly presentation: P;
  readonly budget: Budget;
  /** It has at least this many elements. */
  lowerBound: Integer = 0;
  private readonly methods: readonly Entry[];
  private readonly ownMethods: readonly Entry[];
  private readonly onBound: ((bound: Integer) => void) | undefined;
  private readonly kept = new Map<unknown, unknown>();

  /** `onBound` is told each better lower bound. `ownMethods` weighs the methods otherwise for this study alone. */
  constructor(
    presentation: P,
    methods: readonly Entry[],
    budget: Budget,
    onBound?: (bound: Integer) => void,
    ownMethods = methods,
  ) {
    this.ownMethods = ownMethods;
    this.presentation = presentation;
    this.methods = methods;
    this.budget = budget;
    this.onBound = onBound;
  }

  /** The number of elements. */
  order(): Steps<Order> {
    return this.know(orderFact);
  }

  /** Whether the two words of each pair are equal. */
  *equalities(pairs: readonly Relation[]): Steps<Verdict[]> {
    return (yield* this.verdictsOn(new Questions(pairs, false, this.budget))).flatMap((verdict) => verdict ?? []);
  }

  /** The position of a pair that is proven unequal, with the proof; undefined where all are proven equal. */
  *findUnequal(pairs: readonly Relation[]): Steps<{ position: number; proof: Proof } | undefined> {
    const verdicts = yield* this.verdictsOn(new Questions(pairs, true, this.budget));
    const position = verdicts.findIndex((verdict) => verdict?.equal === false);
    const proof = verdicts[position]?.proof;
    return proof && { position, proof };
  }

  *isTrivial(word: Word): Steps<boolean> {
    return (yield* this.equalities([[word, IDENTITY]]))[0].equal;
  }

  elementOrder(word: Word): Steps<Order> {
    return this.answer(({ elementOrder }) => elementOrder && ((study) => elementOrder(study, word)));
  }

  membership(question: MembershipQuestion): Steps<Membership> {
    return this.answer(({ membership }) => membership && ((study) => membership(study, question)));
  }

  /** The first answer of the methods that have a way to one, taking turns. */
  answer<T>(wayOf: (method: Method) => ((study: Study) => Steps<T | undefined>) | undefined): Steps<T> {
    const contenders = this.ownMethods.flatMap(([method, weight, after]) => {
      const way = method.appliesTo(this.presentation) && (wayOf(method) ?? method.prepare);
      const isReady = () => !method.isReady || method.isReady(this);
      const weightNow = () => weight * (method.promise?.(this) ?? 1);
      return way ? [{ name: method.name, weight: weightNow, after, isReady, begin: () => way(this) }] : [];
    });
    return firstAnswer(contenders, this.budget);
  }

  know<T>(fact: Fact<T, P>): Steps<T> {
    return this.sharing(fact).get();
  }

  /** Undefined until somebody has worked it out. */
  ifKnown<T>(fact: Fact<T, P>): T | undefined {
    return this.sharing(fact).value;
  }

  /** One object for all who ask with the same function. */
  keep<T>(make: (study: Study<P>) => T): T {
    if (!this.kept.has(make)) this.kept.set(make, make(this));
    return this.kept.get(make) as T;
  }

  raiseBound(bound: Integer): void {
    if (bound <= this.lowerBound) return;
    this.lowerBound = bound;
    this.onBound?.(bound);
  }

  /** A study of something else, by the same methods. */
  of<Q extends Presentation>(other: Q): Study<Q> {
    return new Study(other, this.methods, this.budget);
  }

  /** As `of`, for something that has no more elements than this has over `index`. */
  ofPart<Q extends Presentation>(part: Q, index: Integer = 1): Study<Q> {
    return new Study(part, this.methods, this.budget, (bound) => this.raiseBound(multiply(index, bound)));
  }

  private sharing<T>(fact: Fact<T, P>): Shared<T> {
    if (!this.kept.has(fact)) this.kept.set(fact, new Shared(() => fact(this), this.budget));
    return this.kept.get(fact) as Shared<T>;
  }

  private *verdictsOn(questions: Questions): Steps<readonly (Verdict | undefined)[]> {
    if (questions.pairs.length > 0) yield* this.answer(({ words }) => words && ((study) => words(study, questions)));
    return questions.verdicts;
  }
}

export type GroupStudy = Study<GroupPresentation>;

const orderFact = (study: Study) => study.answer(({ order }) => order);
