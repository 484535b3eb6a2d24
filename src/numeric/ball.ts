import { MathError, UndefinedError } from '../errors.js';
import { abs as absInteger, bitLength, integerRoot, shift } from './integer.js';

/** The real interval (m ± r) * 2^e. Each operation returns a ball that contains every possible result. */
export interface Ball {
  readonly m: bigint;
  readonly r: bigint;
  readonly e: number;
}

/** A ball is too wide to go on, as when a divisor contains zero. More precision may help. */
export class Imprecise extends MathError {
  constructor(what = 'a value could not be separated from a singular point') {
    super('imprecise', what);
  }
}

export const ZERO: Ball = { m: 0n, r: 0n, e: 0 };
export const ONE: Ball = { m: 1n, r: 0n, e: 0 };
const RADIUS_BITS = 30;
/** Beyond this, sums of exponents would no longer be exact in doubles. */
const MOST_EXPONENT = 2 ** 48;

export const integer = (n: bigint | number): Ball => ({ m: BigInt(n), r: 0n, e: 0 });
export const isZero = (x: Ball): boolean => x.m === 0n && x.r === 0n;
export const midpoint = (x: Ball): Ball => (x.r === 0n ? x : { m: x.m, r: 0n, e: x.e });
export const radius = (x: Ball): Ball => ({ m: x.r, r: 0n, e: x.e });
export const neg = (x: Ball): Ball => ({ m: -x.m, r: x.r, e: x.e });
export const abs = (x: Ball): Ball => (x.m < 0n ? neg(x) : x);
export const scale = (x: Ball, bits: number): Ball => ({ m: x.m, r: x.r, e: x.e + bits });
export const lowerEnd = (x: Ball): Ball => ({ m: x.m - x.r, r: 0n, e: x.e });
export const upperEnd = (x: Ball): Ball => ({ m: x.m + x.r, r: 0n, e: x.e });
/** The ball around zero that reaches as far as x does. */
export const errorOfSize = (x: Ball): Ball => ({ m: 0n, r: absInteger(x.m) + x.r, e: x.e });

/** 1 or -1 where the whole ball has that sign, otherwise 0. */
export const sign = (x: Ball): number => (x.m > x.r ? 1 : -x.m > x.r ? -1 : 0);

/** The least k with |x| < 2^k on the whole ball. */
export const magnitude = (x: Ball): number =>
  isZero(x) ? Number.NEGATIVE_INFINITY : bitLength(x.r === 0n ? x.m : absInteger(x.m) + x.r) + x.e;

export function fromNumber(x: number): Ball {
  if (x === 0) return ZERO;
  const e = Math.max(Math.floor(Math.log2(Math.abs(x))) - 53, -1074);
  return { m: BigInt(Math.round(x / 2 ** e)), r: 0n, e };
}

export function toNumber(x: Ball): number {
  if (x.m === 0n) return 0;
  const dropped = bitLength(x.m) - 60;
  return Number(shift(x.m, -dropped)) * 2 ** -59 * 2 ** (x.e + dropped + 59);
}

/** log2 |midpoint|, with no overflow. */
export function log2(x: Ball): number {
  const dropped = Math.max(0, bitLength(x.m) - 60);
  return Math.log2(Math.abs(Number(x.m >> BigInt(dropped)))) + dropped + x.e;
}

/** The midpoint times 2^bits, rounded down. */
export const toFixed = (x: Ball, bits: number): bigint => (x.m === 0n ? 0n : shift(x.m, x.e + bits));
export const fromFixed = (m: bigint, bits: number): Ball => ({ m, r: 0n, e: -bits });

/** The value of an exact integer below 2^53, otherwise undefined. */
export function toInteger(x: Ball): number | undefined {
  if (isZero(x)) return 0;
  if (x.r !== 0n || magnitude(x) > 53 || magnitude(x) < 1) return undefined;
  return x.e >= 0 || BigInt.asUintN(-x.e, x.m) === 0n ? Number(toFixed(x, 0)) : undefined;
}

export const overflow = (): MathError =>
  new MathError('overflow', 'a value has an exponent beyond 10^12, too large to hold');

function outOfRange(x: Ball): Ball {
  if (isZero(x)) return ZERO;
  if (x.e < 0) return { m: 0n, r: 1n, e: Math.max(magnitude(x), -MOST_EXPONENT) };
  throw sign(x) ? overflow() : new Imprecise();
}

function rounded(m: bigint, r: bigint, e: number, precision: number): Ball {
  if (Math.abs(e) > MOST_EXPONENT) return outOfRange({ m, r, e });
  const dropped = Math.max(bitLength(m) - precision, r === 0n ? 0 : bitLength(r) - RADIUS_BITS);
  if (dropped <= 0) return { m, r, e };
  const bits = BigInt(dropped);
  const error = r !== 0n ? (r >> bits) + 2n : BigInt.asUintN(dropped, m) === 0n ? 0n : 1n;
  return { m: m >> bits, r: error, e: e + dropped };
}

export const round = (x: Ball, precision: number): Ball => rounded(x.m, x.r, x.e, precision);

export function add(x: Ball, y: Ball, precision: number): Ball {
  if (isZero(x)) return round(y, precision);
  if (isZero(y)) return round(x, precision);
  const high = x.e >= y.e ? x : y;
  const low = x.e >= y.e ? y : x;
  const gap = high.e - low.e;
  if (gap > 2 * precision + 64 && magnitude(low) < high.e - precision) {
    // The smaller term lies below the last bit kept, so it only widens the ball.
    const bits = BigInt(precision);
    return rounded(high.m << bits, (high.r << bits) + 1n, high.e - precision, precision);
  }
  const bits = BigInt(gap);
  return rounded((high.m << bits) + low.m, (high.r << bits) + low.r, low.e, precision);
}

export const sub = (x: Ball, y: Ball, precision: number): Ball => add(x, neg(y), precision);

export function mul(x: Ball, y: Ball, precision: number): Ball {
  const r = x.r === 0n && y.r === 0n ? 0n : absInteger(x.m) * y.r + (absInteger(y.m) + y.r) * x.r;
  return rounded(x.m * y.m, r, x.e + y.e, precision);
}

export function div(x: Ball, y: Ball, precision: number): Ball {
  if (isZero(y)) throw new UndefinedError('division by zero');
  const least = absInteger(y.m) - y.r;
  if (least <= 0n) throw new Imprecise('a divisor could not be separated from zero');
  if (isZero(x)) return ZERO;
  const extra = Math.max(0, precision + 2 + bitLength(y.m) - Math.max(bitLength(x.m), bitLength(x.r)));
  const bits = BigInt(extra);
  const dividend = x.m << bits;
  const m = dividend / y.m;
  // |x/y - xm/ym| <= (xr + |xm/ym| yr) / (|ym| - yr)
  const spread = (x.r << bits) + (absInteger(m) + 1n) * y.r;
  const r = spread === 0n ? (m * y.m === dividend ? 0n : 1n) : spread / least + 2n;
  return rounded(m, r, x.e - y.e - extra, precision);
}

export const fromRatio = (n: bigint, d: bigint, precision: number): Ball =>
  d === 1n ? rounded(n, 0n, 0, precision) : div(integer(n), integer(d), precision);

export function sqrt(x: Ball, precision: number): Ball {
  if (isZero(x)) return ZERO;
  if (sign(x) <= 0) throw new Imprecise('the sign under a square root could not be settled');
  let extra = Math.max(0, 2 * precision + 4 - bitLength(x.m));
  if ((x.e - extra) % 2) extra++;
  const square = x.m << BigInt(extra);
  const m = integerRoot(square);
  // |sqrt(a) - sqrt(b)| <= |a - b| / sqrt(b)
  const r = x.r === 0n ? (m * m === square ? 0n : 1n) : (x.r << BigInt(extra)) / m + 2n;
  return rounded(m, r, (x.e - extra) / 2, precision);
}

/** The floor of every point of the ball. */
export function floor(x: Ball): bigint {
  if (magnitude(x) > 1e7) throw new Imprecise('a number is too large to take its integer part');
  const low = toFixed(lowerEnd(x), 0);
  if (low !== toFixed(upperEnd(x), 0)) throw new Imprecise('a value could not be separated from a whole number');
  return low;
}

/** The order of the midpoints. */
export const compare = (x: Ball, y: Ball): number => Math.sign(Number(sub(midpoint(x), midpoint(y), 32).m));
