/**
 * The inner loop of long dot products, in WebAssembly SIMD. It is assembled here from its instructions, so that it
 * needs no compiler and no binary file.
 */
import { lazy, tabulate } from './arrays.js';

/** How many neighbouring diagonals one call sums. */
export const DIAGONALS = 4;

export interface Convolver {
  /** A view of at least `length` doubles, all zero. It is void after the next call. */
  doubles(length: number): Float64Array;
  /**
   * out[t] = the sum over k < blocks and p < steps of a[k stride + p] b[k stride - p + DIAGONALS - 1 - t], on vectors of
   * two doubles. Places and the stride are in bytes.
   */
  convolve(a: number, b: number, blocks: number, stride: number, steps: number, out: number): void;
}

interface Wasm {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (
    module: object,
  ) => {
    exports: { f: Convolver['convolve']; m: { buffer: ArrayBuffer; grow(pages: number): void } };
  };
}

type Code = number | Code[];
const bytesOf = (code: Code): number[] => (typeof code === 'number' ? [code] : code.flatMap(bytesOf));
const unsigned = (n: number): number[] => (n < 128 ? [n] : [(n & 127) | 128, ...unsigned(n >> 7)]);
const sized = (...code: Code[]): Code => [unsigned(bytesOf(code).length), code];

const [I32, V128] = [0x7f, 0x7b];
const get = (local: number): Code => [0x20, local];
const set = (local: number, ...value: Code[]): Code => [value, 0x21, local];
/** For -64 <= n < 64. */
const constant = (n: number): Code => [0x41, n & 127];
const advance = (local: number, by: Code): Code => set(local, get(local), by, 0x6a);
const countDown = (local: number, ...body: Code[]): Code => [
  0x03,
  0x40,
  body,
  advance(local, constant(-1)),
  get(local),
  0x0d,
  0,
  0x0b,
];
const load = (place: number, vectors = 0): Code => [get(place), 0xfd, 0x00, 4, unsigned(16 * vectors)];
const store = (place: number, vectors: number, value: number): Code => [
  get(place),
  get(value),
  0xfd,
  0x0b,
  4,
  unsigned(16 * vectors),
];
const [TIMES, PLUS] = [
  [0xfd, 0xf2, 1],
  [0xfd, 0xf0, 1],
];

function assembled(): Uint8Array {
  const [a, b, blocks, stride, steps, out, ownA, ownB, left, factor] = tabulate(10, (k) => k);
  const sums = tabulate(DIAGONALS, (t) => factor + 1 + t);
  const window = sums.map((sum) => sum + DIAGONALS);
  const last = DIAGONALS - 1;
  const body = [
    countDown(
      blocks,
      window.slice(0, last).map((w, t) => set(w, load(b, last - t))),
      [set(ownA, get(a)), set(ownB, get(b)), set(left, get(steps))],
      countDown(
        left,
        [set(factor, load(ownA)), set(window[last], load(ownB))],
        sums.map((sum, t) => set(sum, get(sum), get(factor), get(window[t]), TIMES, PLUS)),
        window.slice(0, last).map((w) => set(w, get(w + 1))),
        [advance(ownA, constant(16)), advance(ownB, constant(-16))],
      ),
      [advance(a, get(stride)), advance(b, get(stride))],
    ),
    sums.map((sum, t) => store(out, t, sum)),
  ];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = [1, sized(1, 0x60, sized(tabulate(6, () => I32)), 0)];
  const functions = [3, sized(1, 0)];
  const memory = [5, sized(1, 0, 1)];
  const exported = [7, sized(2, [sized('f'.charCodeAt(0)), 0, 0], [sized('m'.charCodeAt(0)), 2, 0])];
  const code = [10, sized(1, sized([2, 3, I32, 2 * DIAGONALS + 1, V128], body, 0x0b))];
  return Uint8Array.from(bytesOf([header, types, functions, memory, exported, code]));
}

/** Undefined where WebAssembly or its SIMD is missing or forbidden. */
export const convolver = lazy((): Convolver | undefined => {
  try {
    const { Module, Instance } = (globalThis as unknown as { WebAssembly: Wasm }).WebAssembly;
    const { f, m } = new Instance(new Module(assembled())).exports;
    const doubles = (length: number): Float64Array => {
      const used = m.buffer.byteLength / 8;
      if (length > used) m.grow(Math.ceil((length - used) / 8192));
      return new Float64Array(m.buffer, 0, length).fill(0, 0, used);
    };
    return { convolve: f, doubles };
  } catch {
    return undefined;
  }
});
