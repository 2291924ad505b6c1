import type { Budget } from '../budget.ts';

/**
 * A colour for each element of a listed group, which is a hash of what is known about it. Whatever respects the maps that
 * went into it keeps the colours. So different colours prove that no automorphism takes one element to the other, and a
 * collision of hashes costs only time.
 */
export type Colouring = Int32Array;

/** Mixes into each colour those of the element's images under the maps, and of its preimages. */
export function refine(colours: Colouring, maps: readonly Int32Array[], budget: Budget): Colouring {
  const mixed = budget.int32Array(colours.length);
  const refined = budget.int32Array(colours.length);
  for (let x = 0; x < colours.length; x++) refined[x] = mixed[x] = mix(colours[x]);
  for (const [m, images] of maps.entries()) {
    const salt = mix(m + 1);
    for (let x = 0; x < images.length; x++) {
      const edge = mix(Math.imul(mixed[x], 0x2c1b3c6d) + mixed[images[x]] + salt);
      refined[x] += edge;
      refined[images[x]] += Math.imul(edge, 0x297a2d39) ^ (edge >>> 11);
    }
    budget.spend(4 * images.length);
  }
  return refined;
}

/** A hash of how often each colour occurs. */
export function census(colours: Colouring): number {
  let sum = 0;
  for (let x = 0; x < colours.length; x++) sum = (sum + mix(colours[x])) | 0;
  return sum;
}

/** The finaliser of MurmurHash3. */
export function mix(value: number): number {
  let hash = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
