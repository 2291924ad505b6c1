import { nq } from '../peers/nq.ts';
import type { Suite, Workload } from '../workload.ts';

/** `factors` are those of the lower central series, up to the class that is asked for. */
export function quotient(name: string, presentation: string, factors: string, source = 'nq 2.5'): Workload {
  const list = factors.split(/;\s*/);
  return {
    name,
    operation: 'nilpotentQuotient',
    input: { presentation, class: list.length },
    expected: { factors: list },
    source,
  };
}

export const nilpotent: Suite = {
  name: 'nilpotent',
  peer: nq,
  target: { mean: 0.1, worst: 0.5 },
  workloads: [
    quotient(
      'nine-nine',
      '<a,b | a^9, b^9>',
      `(Z/9)^2; Z/9; (Z/9)^2; Z/3 x (Z/9)^2; (Z/3)^2 x (Z/9)^4; (Z/3)^5 x (Z/9)^4; (Z/3)^10 x (Z/9)^8;
      (Z/3)^21 x (Z/9)^9; (Z/3)^40 x (Z/9)^16; (Z/3)^79 x (Z/9)^20; (Z/3)^152 x (Z/9)^34`,
    ),
    quotient(
      'three-involutions',
      '<a,b,c | a^2, b^2, c^2>',
      `(Z/2)^3; (Z/2)^3; (Z/2)^5; (Z/2)^8; (Z/2)^14; (Z/2)^23; (Z/2)^41; (Z/2)^71; (Z/2)^127;
      (Z/2)^226`,
    ),
    quotient('free', '<a,b | >', `Z^2; Z; Z^2; Z^3; Z^6; Z^9; Z^18; Z^30; Z^56; Z^99; Z^186; Z^335`),
    quotient(
      'cartan',
      '<a,b | [b,a,a], [a,b,b,b,b,b]>',
      `Z^2; Z; Z; Z; Z^2; Z; Z^2; Z x Z/10; Z x Z/10 x Z/30; Z x (Z/10)^2 x Z/30; Z^2 x (Z/10)^2 x (Z/30)^2;
      Z x Z/2 x (Z/10)^3 x (Z/30)^2; Z^2 x (Z/10)^5 x (Z/30)^2; Z x Z/2 x (Z/10)^6 x (Z/30)^2;
      Z x (Z/10)^8 x (Z/30)^3; Z x (Z/2)^2 x (Z/10)^9 x (Z/30)^2; Z x Z/2 x (Z/10)^11 x Z/30 x Z/7350`,
    ),
    quotient('surface', '<a,b,c,d | [a,b]*[c,d]>', `Z^4; Z^5; Z^16; Z^45; Z^144; Z^440; Z^1440`),
    quotient('free-3', '<a,b,c | >', 'Z^3; Z^3; Z^8; Z^18; Z^48; Z^116; Z^312; Z^810', "Witt's formula"),
    quotient(
      'borromean',
      '<a,b,c | [a,[b^-1,c]], [b,[c^-1,a]]>',
      'Z^3; Z^3; Z^6; Z^12; Z^30; Z^65; Z^162; Z^381; Z^940',
    ),
    quotient(
      'four-four',
      '<a,b | a^4, b^4>',
      `(Z/4)^2; Z/4; Z/2 x Z/4; (Z/2)^2 x Z/4; (Z/2)^5 x Z/4; (Z/2)^7 x Z/4; (Z/2)^15 x Z/4;
      (Z/2)^22 x Z/4; (Z/2)^41 x Z/4; (Z/2)^64 x Z/4; (Z/2)^115 x Z/4`,
    ),
  ],
  heldOut: [
    quotient(
      'whitehead',
      '<a,b | [a,b]*[a,b^-1]*[a^-1,b^-1]*[a^-1,b]>',
      `Z^2; Z; Z^2; Z^2; Z^4; Z^5; Z^10; Z^15; Z^26; Z^42; Z^74; Z^121; Z^212`,
    ),
    quotient('path-of-4', '<a,b,c,d | [a,b], [b,c], [c,d]>', `Z^4; Z^3; Z^8; Z^18; Z^48; Z^116; Z^312; Z^810`),
    quotient(
      'five-twenty-five',
      '<a,b | a^5, b^25>',
      `Z/5 x Z/25; Z/5; (Z/5)^2; (Z/5)^3; (Z/5)^6; (Z/5)^9; (Z/5)^18; (Z/5)^29; (Z/5)^54; (Z/5)^91; (Z/5)^170`,
    ),
    quotient(
      'three-five-conjugations',
      '<a,b,c | a^b = a^3, b^c = b^5>',
      `Z x Z/2 x Z/4; (Z/2)^2 x Z/4; (Z/2)^4 x Z/4; (Z/2)^7 x Z/4; (Z/2)^13 x Z/4; (Z/2)^22 x Z/4;
      (Z/2)^40 x Z/4; (Z/2)^70 x Z/4; (Z/2)^126 x Z/4`,
    ),
    quotient(
      'non-orientable',
      '<a,b,c | a^2*b^2*c^2>',
      `Z^2 x Z/2; Z x (Z/2)^2; Z^2 x (Z/2)^5; Z^3 x (Z/2)^12; Z^6 x (Z/2)^30; Z^9 x (Z/2)^71; Z^18 x (Z/2)^173`,
    ),
    quotient(
      'cone-point',
      '<a,b | [a,b]^6>',
      `Z^2; Z/6; (Z/6)^2; (Z/6)^3; (Z/6)^6; (Z/6)^9; (Z/6)^18; (Z/3)^3 x (Z/6)^27; (Z/3)^6 x (Z/6)^50;
      (Z/3)^15 x (Z/6)^81`,
    ),
    quotient(
      'six-twelve',
      '<a,b | a^6, b^12>',
      `Z/6 x Z/12; Z/6; (Z/6)^2; (Z/6)^2; Z/3 x (Z/6)^3; Z/3 x (Z/6)^3; (Z/3)^3 x (Z/6)^5; (Z/3)^4 x (Z/6)^5;
      (Z/3)^8 x (Z/6)^8; (Z/3)^11 x (Z/6)^9; (Z/3)^20 x (Z/6)^14`,
    ),
    quotient('two-engel-pairs', '<a,b,c | [a,b,b], [b,c,c]>', `Z^3; Z^3; Z^6; Z^12; Z^30; Z^65; Z^162; Z^381`),
  ],
};
