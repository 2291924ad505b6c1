import type { Budget } from '../budget.ts';
import { type Disc, further, ownersOf, type Picture, splice } from './picture.ts';

/**
 * Cancels mirror images that touch one region at the same corner, until there are none, and drops what is then cut off
 * from the boundary. At first only the regions at the `seams` can have any. The given picture is used up.
 */
export function reducePicture(picture: Picture, seams: readonly number[], budget: Budget): Picture {
  const { boundary, discs, partners } = picture;
  const owners = ownersOf(picture, budget);
  const pending: number[] = [];
  const isPending = new Uint8Array(partners.length);
  const enqueue = (end: number) => {
    if (owners[end] < 0 && end >= boundary.length) return;
    isPending[end] = 1;
    pending.push(end);
  };
  const cancel = (x: number, y: number) => {
    const [one, other] = [discs[owners[x]], discs[owners[y]]];
    const { length } = one.shape.letters;
    for (const { first } of [one, other]) owners.fill(-1, first, first + length);
    for (let k = 0; k < length; k++) {
      const end = further(one, x, k);
      const mirror = further(other, y, length - 1 - k);
      enqueue(partners[end]);
      enqueue(partners[mirror]);
      splice(partners, end, mirror);
    }
  };

  for (const end of seams) enqueue(end);
  const corners = new Map<number, number>();
  for (let start = pending.pop(); start !== undefined; start = pending.pop()) {
    if (!isPending[start] || (owners[start] < 0 && start >= boundary.length)) continue;
    if (corners.size > 0) corners.clear();
    let end = start;
    do {
      budget.spend(15);
      isPending[end] = 0;
      if (owners[end] >= 0) {
        const corner = cornerBefore(discs[owners[end]], end);
        const mirror = corners.get(-corner);
        if (mirror !== undefined) {
          cancel(end, mirror);
          enqueue(start);
          break;
        }
        corners.set(corner, end);
      }
      const across = partners[end];
      end = owners[across] < 0 ? (across || boundary.length) - 1 : further(discs[owners[across]], across, 1);
    } while (end !== start);
  }
  return connectedPart(picture, owners, budget);
}

/** A number for the place in a relator, negated in its mirror image. */
function cornerBefore({ shape, isMirrored, first }: Disc, end: number): number {
  const place = (end - first + Number(isMirrored)) % shape.period;
  return (isMirrored ? -1 : 1) * (1 + shape.relation + 2 ** 22 * place);
}

function connectedPart({ boundary, discs, partners }: Picture, owners: Int32Array, budget: Budget): Picture {
  const kept: Disc[] = [];
  const [ends, numbers] = [budget.int32Array(partners.length), budget.int32Array(partners.length).fill(-1)];
  let count = 0;
  const keep = (first: number, length: number) => {
    for (let end = first; end < first + length; end++) {
      ends[count] = end;
      numbers[end] = count++;
    }
  };
  keep(0, boundary.length);
  for (let i = 0; i < count; i++) {
    const across = partners[ends[i]];
    if (numbers[across] < 0) {
      const { shape, isMirrored, first } = discs[owners[across]];
      kept.push({ shape, isMirrored, first: count });
      keep(first, shape.letters.length);
    }
    // The place is not needed again, and takes the new number of the partner.
    ends[i] = numbers[across];
  }
  budget.spend(4 * count);
  return { boundary, discs: kept, partners: ends.slice(0, count) };
}
