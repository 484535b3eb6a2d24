/** The two arithmetics of a long run: doubles, and midpoints of balls. One algorithm serves both. */
import { MathError } from '../../errors.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import * as C from '../../numeric/complex.js';
import { digitsFor } from '../../numeric/precision.js';
import type { Approximation } from '../scheme.js';
import { byFourier, byPacking } from './convolution.js';

export interface Vector<T> {
  [index: number]: T;
  readonly length: number;
}

/**
 * For rows of `width` numbers, and 2 n weights: adds to row end + j, for j < n and as far as the rows go, the sum
 * over i < n of weights[n + j - i] times row end - n + i.
 */
export type Convolver<T> = (rows: Vector<T>, width: number, end: number) => void;

export interface Arithmetic<T> {
  readonly name: string;
  readonly bits: number;
  /** The precision of the balls that its numbers are taken from and turned into. */
  readonly precision: number;
  readonly zero: T;
  readonly one: T;
  of(x: number): T;
  fromBall(x: Ball): T;
  toBall(x: T): Ball;
  toNumber(x: T): number;
  /** log2 |x|. */
  logSize(x: T): number;
  add(x: T, y: T): T;
  sub(x: T, y: T): T;
  mul(x: T, y: T): T;
  div(x: T, y: T): T;
  abs(x: T): T;
  sqrt(x: T): T;
  exceeds(x: T, y: T): boolean;
  isZero(x: T): boolean;
  /** (x + step)^q - x^q, without cancellation. */
  powerGap(x: T, step: T, q: T): T;
  zeros(length: number): Vector<T>;
  /** y[to + k] += a x[from + k], for k < count. */
  addMultiple(y: Vector<T>, to: number, a: T, x: Vector<T>, from: number, count: number): void;
  dot(x: Vector<T>, xFrom: number, y: Vector<T>, yFrom: number, count: number): T;
  convolver(weights: Vector<T>): Convolver<T>;
}

export const overflow = (): MathError => new MathError('overflow', 'the values grow beyond the range of doubles');

export const DOUBLES: Arithmetic<number> = {
  name: 'doubles',
  bits: 53,
  precision: 96,
  zero: 0,
  one: 1,
  of: (x) => x,
  fromBall: R.toNumber,
  toBall(x) {
    if (Number.isFinite(x)) return R.fromNumber(x);
    throw overflow();
  },
  toNumber: (x) => x,
  logSize: (x) => Math.log2(Math.abs(x)),
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul: (x, y) => x * y,
  div: (x, y) => x / y,
  abs: Math.abs,
  sqrt: Math.sqrt,
  exceeds: (x, y) => x > y,
  isZero: (x) => x === 0,
  powerGap: (x, step, q) => (x === 0 ? step ** q : x ** q * Math.expm1(q * Math.log1p(step / x))),
  zeros: (length) => new Float64Array(length),
  addMultiple(y, to, a, x, from, count) {
    for (let k = 0; k < count; k++) y[to + k] += a * x[from + k];
  },
  dot(x, xFrom, y, yFrom, count) {
    let sum = 0;
    for (let k = 0; k < count; k++) sum += x[xFrom + k] * y[yFrom + k];
    return sum;
  },
  convolver: byFourier,
};

export const isDoubles = ({ name }: { readonly name: string }): boolean => name === DOUBLES.name;

export function kernelArithmetic(bits: number): Arithmetic<Ball> {
  const add = (x: Ball, y: Ball): Ball => R.midpoint(R.add(x, y, bits));
  const product = (x: Ball, y: Ball): Ball => ({ m: x.m * y.m, r: 0n, e: x.e + y.e });
  return {
    name: `the high-precision kernel, with ${digitsFor(bits)} digits`,
    bits,
    precision: bits,
    zero: R.ZERO,
    one: R.ONE,
    of: R.fromNumber,
    fromBall: (x) => R.midpoint(R.round(R.midpoint(x), bits)),
    toBall: (x) => x,
    toNumber: R.toNumber,
    logSize: R.log2,
    add,
    sub: (x, y) => add(x, R.neg(y)),
    mul: (x, y) => R.midpoint(R.mul(x, y, bits)),
    div: (x, y) => R.midpoint(R.div(x, y, bits)),
    abs: R.abs,
    sqrt: (x) => R.midpoint(R.sqrt(x, bits)),
    exceeds: (x, y) => R.compare(x, y) > 0,
    isZero: R.isZero,
    powerGap(x, step, q) {
      const p = bits + 8 + Math.max(0, R.magnitude(x) - R.magnitude(step));
      const [high, low] = [R.add(x, step, p), x].map((base) => C.pow(C.real(base), C.real(q), p).re);
      return R.midpoint(R.sub(high, low, bits));
    },
    zeros: (length) => new Array<Ball>(length).fill(R.ZERO),
    addMultiple(y, to, a, x, from, count) {
      for (let k = 0; k < count; k++) y[to + k] = add(y[to + k], product(a, x[from + k]));
    },
    dot(x, xFrom, y, yFrom, count) {
      let sum = R.ZERO;
      for (let k = 0; k < count; k++) sum = add(sum, product(x[xFrom + k], y[yFrom + k]));
      return sum;
    },
    convolver: (weights) => byPacking(weights, bits),
  };
}

export function vectorOf<T>(A: Arithmetic<T>, length: number, entry: (k: number) => T): Vector<T> {
  const vector = A.zeros(length);
  for (let k = 0; k < length; k++) vector[k] = entry(k);
  return vector;
}

/** The largest size of an entry. One that is not a number makes it none either. */
export function largest<T>(A: Arithmetic<T>, x: Vector<T>): T {
  let most = A.zero;
  for (let k = 0; k < x.length; k++) {
    const size = A.abs(x[k]);
    if (Number.isNaN(size)) return size;
    if (A.exceeds(size, most)) most = size;
  }
  return most;
}

export const ARITHMETICS = ['auto', 'doubles', 'high'] as const;
/** What a scheme that starts in doubles gives where no digits are asked for. */
export const DOUBLE_DIGITS = 6;
/** A run of more operations than this goes to the kernel on request only. */
const MOST_UNASKED_OPERATIONS = 1e7;
const KERNEL_RUNS = 5;

/** One discretisation in doubles, where they may do, and then at rising precision. */
export function* inRisingPrecision(
  choice: (typeof ARITHMETICS)[number],
  bits: number,
  operations: number,
  run: <T>(arithmetic: Arithmetic<T>) => Approximation,
): Generator<Approximation> {
  if (choice === 'doubles' || (choice === 'auto' && operations > MOST_UNASKED_OPERATIONS)) {
    yield run(DOUBLES);
    throw new MathError(
      'rounding',
      'the rounding of doubles leaves no more digits. Ask for fewer, or give --method arithmetic=high, which is far slower.',
    );
  }
  if (choice === 'auto' && bits <= DOUBLES.bits) {
    try {
      yield run(DOUBLES);
    } catch (error) {
      if (!(error instanceof MathError && ['overflow', 'singular'].includes(error.code))) throw error;
    }
  }
  for (let k = 0; k < KERNEL_RUNS; k++) yield run(kernelArithmetic(Math.max(bits, DOUBLES.bits) + 32 * 2 ** k));
}
