/**
 * The kernel's memory. It is all given back at once when a presentation is loaded, so that one instance serves class after
 * class, on pages that the system has already mapped.
 *
 * Blocks come in eight sizes to each doubling, with a list of the free ones for each. A block is preceded by its list.
 */
import { requestBytes } from './host';

const HEADER = 4;
const SIZE_COUNT = 256;
/** Addresses have 32 bits, and those just past a block must not wrap around. */
const MOST_BYTES: u64 = (1 << 32) - (1 << 26);

const freeLists = memory.data(4 * SIZE_COUNT, 4);
let top: usize = 0;

export function freeAll(): void {
  memory.fill(freeLists, 0, 4 * SIZE_COUNT);
  top = (__heap_base + 15) & ~15;
}

/** Memory with anything in it. */
export function reserve(bytes: usize): usize {
  if (bytes > 1 << 30) abort();
  const units = (bytes + HEADER - 1) >> 3;
  const shift = max<usize>(32 - clz(units), 4) - 4;
  const list = freeLists + (((shift << 3) + (units >> shift)) << 2);
  const reused = load<usize>(list);
  if (reused !== 0) {
    store<usize>(list, load<usize>(reused));
    return reused;
  }
  if (bytes >= 1 << 20) requestBytes(f64(bytes));
  const address = top + 8;
  const end = u64(top) + (u64((units >> shift) + 1) << u64(shift + 3));
  if (end + 8 > u64(memory.size()) << 16) grow(end + 8);
  store<usize>(address - HEADER, list);
  top = usize(end);
  return address;
}

/** Memory that is filled with zeros. */
export function allocate(bytes: usize): usize {
  const address = reserve(bytes);
  memory.fill(address, 0, bytes);
  return address;
}

export function free(address: usize): void {
  const list = load<usize>(address - HEADER);
  store<usize>(address, load<usize>(list));
  store<usize>(list, address);
}

/** Growing is slow, and pages cost nothing until they are written to. So the memory doubles. */
function grow(bytes: u64): void {
  if (bytes > MOST_BYTES) abort();
  const pages = i32(min(max(bytes + 0xffff, u64(memory.size()) << 17), MOST_BYTES) >> 16);
  if (memory.grow(pages - memory.size()) < 0) abort();
}
