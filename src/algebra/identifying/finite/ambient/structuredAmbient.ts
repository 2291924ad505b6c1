import type { Budget } from '../../../budget.ts';
import type { FiniteGroup, Subgroup as Generated } from '../../../finite/finiteGroup.ts';
import { PermutationGroup } from '../../../finite/permutationGroup.ts';
import { presentPermutationGroup } from '../../../finite/presentPermutationGroup.ts';
import { SolvableGroup } from '../../../finite/solvableGroup.ts';
import { divideExactly, type Integer } from '../../../integers/integer.ts';
import { centralElements } from '../../../permutations/centralElements.ts';
import type { Permutation } from '../../../permutations/permutation.ts';
import { SchreierChain } from '../../../permutations/schreierChain.ts';
import { layerGroup } from '../../../polycyclic/layerGroup.ts';
import { depthOf, type Exponents, primeRelations } from '../../../polycyclic/primeCollector.ts';
import type { Word } from '../../../words/word.ts';
import type { Ambient, Concrete, Subgroup } from './ambient.ts';

/** Where the list of candidates spells a composition factor otherwise. Groups with different names count as different. */
const USUAL_NAMES: Readonly<Record<string, string>> = { 'PSL(3,2)': 'PSL(2,7)', 'O(5,3)': 'PSU(4,2)' };

/** A group of any size, by its permutations or its polycyclic presentation. */
export function structuredAmbient(group: FiniteGroup): Concrete {
  if (group instanceof PermutationGroup) return concreteOf(new PermutationAmbient(group), group);
  if (group instanceof SolvableGroup) return concreteOf(new SolvableAmbient(group), group);
  throw new Error('This kind of finite group is not known.');
}

function concreteOf<E>(
  ambient: StructuredAmbient<E, FiniteGroup<E>>,
  { whole, generators }: FiniteGroup<E>,
): Concrete<E> {
  return { ambient, whole: ambient.wrap(whole), generators };
}

abstract class StructuredAmbient<E, G extends FiniteGroup<E>> implements Ambient<E> {
  readonly budget: Budget;
  readonly identity: E;
  readonly trivial: Subgroup<E>;
  protected readonly group: G;

  constructor(group: G) {
    this.group = group;
    this.budget = group.budget;
    this.identity = group.identity;
    this.trivial = this.wrap(group.subgroup([]));
  }

  abstract spell(elements: readonly E[], generators: readonly E[]): Word[];
  abstract relators(generators: readonly E[]): readonly Word[];
  protected abstract centralIn(subgroup: Subgroup<E>): readonly E[];

  multiply(x: E, y: E): E {
    return this.group.multiply(x, y);
  }

  power(x: E, exponent: Integer): E {
    return this.group.power(x, exponent);
  }

  orderOf(x: E): Integer {
    return this.group.orderOf(x);
  }

  isIdentity(x: E): boolean {
    return this.group.isIdentity(x);
  }

  centre(subgroup: Subgroup<E>): Subgroup<E> {
    return subgroup.order === this.group.order
      ? this.wrap(this.group.centre())
      : this.trivial.with(this.centralIn(subgroup));
  }

  simpleQuotient(subgroup: Subgroup<E>, centre: Subgroup<E>): string | undefined {
    const order = divideExactly(subgroup.order, centre.order);
    const name = this.group.factorsOf(subgroup).find((factor) => factor.order === order)?.name;
    return name && (USUAL_NAMES[name] ?? name);
  }

  wrap(subgroup: Generated<E>): Subgroup<E> {
    const { order, generators } = subgroup;
    const wrapped: Subgroup<E> = {
      order,
      generators,
      contains: (x) => order === this.group.order || subgroup.contains(x),
      with: (more, normalizers) =>
        !normalizers && more.every(wrapped.contains)
          ? wrapped
          : this.wrap(this.group.subgroup([...generators, ...more], normalizers)),
    };
    return wrapped;
  }
}

class PermutationAmbient extends StructuredAmbient<Permutation, PermutationGroup> {
  spell(elements: readonly Permutation[], generators: readonly Permutation[]): Word[] {
    const regenerated = new PermutationGroup(generators, this.group.chain, this.budget);
    return elements.map((x) => regenerated.wordOf(x));
  }

  relators(generators: readonly Permutation[]): readonly Word[] {
    return presentPermutationGroup(generators, this.budget);
  }

  protected centralIn({ generators, order }: Subgroup<Permutation>): Permutation[] {
    return centralElements(SchreierChain.ofOrder(generators, order, this.group.degree, this.budget), this.budget);
  }
}

class SolvableAmbient extends StructuredAmbient<Exponents, SolvableGroup> {
  spell(elements: readonly Exponents[], images: readonly Exponents[]): Word[] {
    const regenerated = new SolvableGroup({ pc: this.group.pc, layers: this.group.layers, images }, this.budget);
    return elements.map((x) => regenerated.wordOf(x));
  }

  relators(): never {
    throw new Error('A solvable group has no perfect subgroup to present.');
  }

  /** By way of the subgroup's own polycyclic presentation. */
  protected centralIn({ generators }: Subgroup<Exponents>): Exponents[] {
    const { group, budget } = this;
    const { pc } = group;
    const { sequence } = group.subgroup(generators);
    const exponentsOf = (member: Exponents): Exponents => {
      let rest = member;
      return sequence.map((row) => {
        const exponent = rest[depthOf(row)];
        rest = pc.quotient(pc.power(row, exponent), rest);
        return exponent;
      });
    };
    const primes = sequence.map((row) => pc.primes[depthOf(row)]);
    const relations = primeRelations(
      primes,
      (i) => exponentsOf(pc.power(sequence[i], primes[i])),
      (j, i) => exponentsOf(pc.conjugate(sequence[j], sequence[i])),
    );
    const own = new SolvableGroup(layerGroup(relations, generators.map(exponentsOf), budget), budget);
    return own.centre().generators.map((z) => group.evaluate(own.tabledWordOf(z), generators));
  }
}
