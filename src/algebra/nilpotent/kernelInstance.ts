import { BASE64 } from '../../generated/kernels/modular.ts';
import type { Budget } from '../budget.ts';
import { ExponentOverflow } from './packedPresentation.ts';

/** Of 32-bit integers in the kernel's memory, such as the letters of a packed word. */
export type Address = number;

/** The functions of kernels/modular, which says what they do. */
export interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  freeAll(): void;
  report(): void;
  reserve(length: number): Address;
  setPresentation(modulus: number, maxClass: number, size: number, ...arrays: Address[]): void;
  setTails(relationCount: number, columns: Address, columnCount: number, firstCandidate: number): void;
  setPrecision(weight: number): void;
  newWord(length: number): Address;
  freeWords(): void;
  beginProduct(word: Address): Address;
  multiplyProduct(product: Address, word: Address): void;
  finishProduct(product: Address): Address;
  leftQuotient(x: Address, y: Address): Address;
  powerIncrement(u: Address, z: Address, n: number): Address;
  resolveTriple(k: number, j: number, i: number, derives: number): number;
  resolveLeftPower(j: number, i: number): number;
  resolveRightPower(k: number, j: number, derives: number): number;
  impose(word: Address): number;
  updateSolutions(start: number, end: number): void;
  tailRowCount(): number;
  updateTailRows(start: number, end: number): void;
  orderOf(column: number): number;
  powerOfSurvivor(column: number, survivors: Address): Address;
  rewrittenLength(start: number, end: number): number;
  rewriteRelations(start: number, end: number, survivors: Address): Address;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

/** An instance cannot give memory back, so a larger one is left to the garbage collector. */
const MOST_KEPT_BYTES = 16 * 2 ** 20;

let compiled: object | undefined;
let spare: KernelInstance | undefined;

/**
 * An instance of the WebAssembly kernel. It is used again where it can be: a new one has to have its pages mapped, and
 * makes the engine discard the code that it has compiled for calling the old one.
 */
export class KernelInstance {
  readonly call: Exports;
  private view = new Int32Array(0);
  /** Of whoever has taken it. */
  private budget: Budget | undefined;

  /** An instance with nothing in it, which nobody else has until it is released. */
  static take(budget: Budget): KernelInstance {
    const instance = spare ?? new KernelInstance();
    spare = undefined;
    instance.budget = budget;
    instance.call.freeAll();
    return instance;
  }

  private constructor() {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(BASE64), (character) => character.charCodeAt(0)));
    const host = {
      overflow() {
        throw new ExponentOverflow();
      },
      spendWork: (units: number) => this.budget?.spend(units),
      requestBytes: (bytes: number) => this.budget?.request(bytes),
    };
    const abort = () => {
      throw this.budget?.exhausted('memoryMB');
    };
    // The engine keeps the exports as a dictionary, in which each call would look its function up.
    this.call = { ...new WebAssembly.Instance(compiled, { host, env: { abort } }).exports };
  }

  /** All of the memory, until it next grows. An address is 4 times an index. */
  get ints(): Int32Array {
    if (this.view.length === 0) this.view = new Int32Array(this.call.memory.buffer);
    return this.view;
  }

  store(array: ArrayLike<number>): Address {
    const address = this.call.reserve(array.length);
    this.ints.set(array, address >>> 2);
    return address;
  }

  /** Only for an instance in which nothing has been thrown. */
  release(): void {
    this.call.report();
    this.budget = undefined;
    if (this.ints.byteLength <= MOST_KEPT_BYTES) spare = this;
  }
}
