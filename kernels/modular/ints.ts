import { allocate, free, reserve } from './heap';

/** 32-bit integers at an address, with no length and no check of bounds. */
@unmanaged
export class Ints {
  static zeros(length: i32): Ints {
    return changetype<Ints>(allocate(usize(length) << 2));
  }

  /** With anything in them. */
  static reserve(length: i32): Ints {
    return changetype<Ints>(reserve(usize(length) << 2));
  }

  @inline
  @operator('[]')
  at(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (usize(index) << 2));
  }

  @inline
  @operator('[]=')
  put(index: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (usize(index) << 2), value);
  }

  /** The same integers from an index on. */
  @inline
  from(index: i32): Ints {
    return changetype<Ints>(changetype<usize>(this) + (usize(index) << 2));
  }

  /** An entry that is the address of other integers, or 0. */
  @inline
  link(index: i32): Ints {
    return changetype<Ints>(this[index]);
  }

  @inline
  setLink(index: i32, target: Ints): void {
    this[index] = changetype<i32>(target);
  }

  copy(length: i32): Ints {
    const address = reserve(usize(length) << 2);
    memory.copy(address, changetype<usize>(this), usize(length) << 2);
    return changetype<Ints>(address);
  }

  free(): void {
    free(changetype<usize>(this));
  }
}

export const NONE: Ints = changetype<Ints>(0);

/** Integers that grow at the end. `items` moves when they do. Each stack is static data, and is opened before use. */
@unmanaged
export class Stack {
  items: Ints = NONE;
  capacity: i32 = 0;
  size: i32 = 0;

  open(capacity: i32): void {
    this.items = Ints.reserve(capacity);
    this.capacity = capacity;
    this.size = 0;
  }

  @inline
  push(item: i32): void {
    this.makeRoom(1);
    this.items[this.size++] = item;
  }

  @inline
  makeRoom(count: i32): void {
    if (this.size + count > this.capacity) this.grow(count);
  }

  grow(count: i32): void {
    this.capacity = 2 * (this.size + count);
    const larger = Ints.reserve(this.capacity);
    memory.copy(changetype<usize>(larger), changetype<usize>(this.items), usize(this.size) << 2);
    this.items.free();
    this.items = larger;
  }
}

export const STACK_BYTES = i32(offsetof<Stack>());
