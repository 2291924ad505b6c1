import type { Proof } from '../deciding/answers.ts';
import type { Property } from '../identifying/report.ts';
import { checkOrder, refuse } from './checkClaims.ts';
import { checkInverseMaps } from './checkInverseMaps.ts';
import { gap } from './gap.ts';
import { type IsomorphismText, readIsomorphism, readSize } from './readClaim.ts';
import { type ClaimedFacts, type Group, NoCheck, type Script } from './script.ts';

/** What one proof of `identify` has found. Stored results keep this form. */
export interface FactsClaim extends Partial<Record<Property, boolean>> {
  readonly kind: 'facts';
  readonly name?: string;
  readonly smallGroup?: readonly number[];
  readonly order?: string | null;
  readonly standard?: IsomorphismText;
  /** The order that an earlier proof has found. */
  readonly given?: { readonly order: string | null; readonly proof: Proof };
  /** Where the rest is said of another presentation of the group. */
  readonly via?: IsomorphismText;
}

const PROPERTIES: readonly Property[] = ['isAbelian', 'isNilpotent', 'isSolvable', 'isSimple'];

export function checkFacts(script: Script, pasted: Group, claim: FactsClaim, proof: Proof): void {
  const via = claim.via && readIsomorphism(script, pasted, claim.via);
  if (via) {
    script.comment('H is a shorter presentation of G.');
    checkInverseMaps(script, pasted, via);
  }
  const group = via?.other ?? pasted;
  const { name, smallGroup, given } = claim;
  const order = claim.order === undefined ? undefined : readSize(script, claim.order);
  const properties = PROPERTIES.flatMap((property) => {
    const value = claim[property];
    return value === undefined ? [] : [{ property, variable: script.define(property, value) }];
  });
  const standard = claim.standard && readIsomorphism(script, group, claim.standard);
  const stated = [order && 'has n elements', name && `is ${name}`, properties.length > 0 && 'has the properties above'];
  script.comment(`Claim: the group ${stated.filter(Boolean).join(', and ')}. Method: ${proof.method}.`);
  if (order && !name && !smallGroup && properties.length === 0) {
    checkOrder(script, group, order, proof);
    return;
  }

  const unconfirmed = new Set(properties);
  const facts: ClaimedFacts = {
    name,
    smallGroup,
    standard,
    order,
    provenOrder() {
      if (!given) throw new NoCheck('It rests on the order, which another proof has found.');
      const size = readSize(script, given.order);
      script.comment(`First the order. Method: ${given.proof.method}.`);
      checkOrder(script, group, size, given.proof);
      facts.provenOrder = () => size;
      return size;
    },
    confirm(values) {
      for (const entry of properties) {
        const value = values[entry.property];
        if (value === undefined) continue;
        script.must(gap`${entry.variable} = (${value})`, `${entry.property} is as claimed`);
        unconfirmed.delete(entry);
      }
    },
  };
  (script.checkerOf(proof, 'facts') ?? refuse(proof))(script, group, facts, proof);
  for (const { property } of unconfirmed) throw new NoCheck(`There is no check of ${property} by this method.`);
}
