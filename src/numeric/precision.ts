/** Raising the working precision until a result is settled, and rounding it to decimal. */
import { Decimal } from 'decimal.js';
import { MathError } from '../errors.js';
import { cached } from './arrays.js';
import type { Ball } from './ball.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { bitLength } from './integer.js';
import { type Fraction, numerator } from './rational.js';

/** A number rounded to its significant digits. `text` keeps trailing zeros, except where the value is exact. */
export interface Rounded {
  readonly value: Decimal;
  /** Present for a complex number only. */
  readonly imaginary?: Decimal;
  readonly text: string;
}

export const bitsFor = (digits: number): number => Math.ceil(digits * Math.log2(10));
export const digitsFor = (bits: number): number => Math.floor(bits * Math.log10(2));

const decimalClasses = new Map<number, typeof Decimal>();

/** Arithmetic on our results keeps their digits, and never touches the global settings of decimal.js. */
export const decimalClass = (digits: number): typeof Decimal =>
  cached(decimalClasses, digits, () =>
    Decimal.clone({ defaults: true, precision: digits, toExpNeg: -5, toExpPos: Math.max(digits, 21) }),
  );

export function decimalText(value: Decimal, digits: number): string {
  const plain = value.e > -5 && value.e < digits;
  const text = value.isZero() ? '0' : plain ? value.toFixed(digits - 1 - value.e) : value.toExponential(digits - 1);
  // The text comes as a tree of pieces, five times its size. This makes it one piece.
  return text.trim();
}

/** The same digits with an exponent, as a column of errors has them. */
export function inExponentForm(rounded: Rounded): Rounded {
  const { value, imaginary, text } = rounded;
  const digits = text.replace(/e.*$/, '').replace(/\D/g, '').replace(/^0+/, '').length;
  return imaginary || value.isZero() ? rounded : { value, text: value.toExponential(digits - 1) };
}

function roundedOf(digits: number, value: Decimal, imaginary?: Decimal): Rounded {
  if (!imaginary || imaginary.isZero()) return { value, text: decimalText(value, digits) };
  const part = `${decimalText(imaginary.abs(), digits)}*i`;
  const text = value.isZero()
    ? `${imaginary.isNeg() ? '-' : ''}${part}`
    : `${decimalText(value, digits)} ${imaginary.isNeg() ? '-' : '+'} ${part}`;
  return { value, imaginary, text };
}

export function roundFraction(x: Fraction, digits: number): Rounded {
  const D = decimalClass(digits);
  if (x.n === 0n) return roundedOf(digits, new D(0));
  const places = digits + 3 - Math.floor((R.log2(R.integer(x.n)) - R.log2(R.integer(x.d))) * Math.log10(2));
  const ten = 10n ** BigInt(Math.abs(places));
  const [n, d] = places >= 0 ? [numerator(x) * ten, x.d] : [numerator(x), x.d * ten];
  const quotient = n / d;
  const terminates = quotient * d === n;
  // A last digit 1 stands for the remainder, so that a tie is broken the right way.
  const long = new D(`${quotient}${terminates ? 0 : 1}e${-places - 1}`);
  const value = long.toSignificantDigits(digits, Decimal.ROUND_HALF_EVEN);
  return terminates && value.eq(long) ? { value, text: value.toString() } : roundedOf(digits, value);
}

const tens = new Map<string, Ball>();

function powerOfTen(exponent: number, precision: number): Ball {
  if (tens.size > 2000) tens.clear();
  return cached(tens, `${exponent} ${precision}`, () => C.powInteger(C.integer(10), exponent, precision).re);
}

/** Integers of about `digits` digits below and above the ball times 10^places. */
function scaledEnds(x: Ball, digits: number): { ends: bigint[]; places: number } {
  const places = digits - Math.floor(R.log2(x) * Math.log10(2));
  const working = bitsFor(digits) + 80;
  const scaled = R.mul(x, powerOfTen(places, working), working);
  return { ends: [R.toFixed(R.lowerEnd(scaled), 0), -R.toFixed(R.neg(R.upperEnd(scaled)), 0)], places };
}

/** The common case, in integers: the ball is narrow, and far from a tie. */
function roundClearBall(x: Ball, digits: number, D: typeof Decimal): Decimal | undefined {
  const { ends, places } = scaledEnds(R.abs(x), digits + 12);
  const dropped = String(ends[0]).length - digits;
  if (dropped < 1) return undefined;
  const unit = 10n ** BigInt(dropped);
  const nearest = (ends[1] + unit / 2n) / unit;
  return ends[0] + unit / 2n > nearest * unit
    ? new D(`${x.m < 0n ? '-' : ''}${nearest}e${dropped - places}`)
    : undefined;
}

function decimalEnds(x: Ball, digits: number, D: typeof Decimal): Decimal[] {
  const { ends, places } = scaledEnds(x, digits);
  return ends.map((end) => new D(`${end}e${-places}`));
}

/** A ball that is this many digits narrower than the last digit, and still holds a tie, is taken to be that tie. */
const TIE_DIGITS = 9;

/** The decimal that every point of the ball rounds to, or undefined. A tie goes to the even digit. */
function roundBall(x: Ball, digits: number, acceptTie: boolean): Decimal | undefined {
  const D = decimalClass(digits);
  if (R.isZero(x)) return new D(0);
  if (!R.sign(x)) return undefined;
  const clear = roundClearBall(x, digits, D);
  if (clear) return clear;
  const nearest = (value: Decimal, count = digits): Decimal =>
    value.toSignificantDigits(count, Decimal.ROUND_HALF_EVEN);
  // Near a tie, every digit that the ball has may be needed.
  for (const length of [digits + 24, digits + 24 + digitsFor(bitLength(x.m))]) {
    const [low, high] = decimalEnds(x, length, D).map((end) => nearest(end));
    if (low.eq(high)) return low;
  }
  const isNarrow = R.magnitude(R.radius(x)) < R.magnitude(x) - bitsFor(digits + TIE_DIGITS);
  return acceptTie && isNarrow ? nearest(nearest(decimalEnds(x, digits + 24, D)[0], digits + 1)) : undefined;
}

/** The rounded midpoint, for a value whose accuracy is judged by other means. */
export function roundMidpoint(z: Complex, digits: number): Rounded {
  const [re, im] = [z.re, z.im].map((x) => roundBall(R.midpoint(x), digits, true) as Decimal);
  return roundedOf(digits, re, im);
}

/** On the last try, a part of a complex number that is far below both the other part and 1, and may be zero, counts as zero. */
function roundComplex(z: Complex, digits: number, lastTry: boolean): Rounded | undefined {
  const negligible = (x: Ball): boolean =>
    lastTry && !R.sign(x) && C.excludesZero(z) && R.magnitude(x) < Math.min(C.magnitude(z), 0) - 2 * bitsFor(digits);
  const [re, im] = [z.re, z.im].map((x) => roundBall(negligible(x) ? R.ZERO : x, digits, lastTry));
  return re && im && roundedOf(digits, re, im);
}

/** The digits could not be settled; `enclosure` is the narrowest ball that was found, if any. */
export class Unsettled extends MathError {
  constructor(
    message: string,
    readonly enclosure?: Complex,
  ) {
    super('unsettled', message);
  }
}

/** Calls `attempt` at doubling precisions up to `cap`, until it returns a value. */
export function refine<T>(
  start: number,
  cap: number,
  attempt: (precision: number, lastTry: boolean) => T | undefined,
): T | undefined {
  for (let precision = start; ; precision = Math.min(2 * precision, cap)) {
    const lastTry = precision >= cap;
    try {
      const result = attempt(precision, lastTry);
      if (result !== undefined || lastTry) return result;
    } catch (error) {
      if (!(error instanceof R.Imprecise)) throw error;
      if (lastTry)
        throw new Unsettled(`${error.message}, even with ${digitsFor(precision)} digits of working precision`);
    }
  }
}

export interface SettleOptions {
  /** The highest working precision, in bits. */
  cap?: number;
  /** Stands in for a value whose ball still holds zero at the cap. */
  nearZero?: (enclosure: Complex) => Rounded;
}

export const defaultCap = (digits: number): number => 3 * bitsFor(digits) + 12_000;

/** Correctly rounded values of the balls that `compute` gives at a precision. Settled values are not asked for again. */
export function settleAll(
  count: number,
  compute: (precision: number) => (index: number) => Complex,
  digits: number,
  options: SettleOptions = {},
): Rounded[] {
  const results: Rounded[] = [];
  refine(bitsFor(digits) + 40, options.cap ?? defaultCap(digits), (precision, lastTry) => {
    const valueAt = compute(precision);
    let open = false;
    for (let i = 0; i < count; i++) {
      if (results[i]) continue;
      const z = valueAt(i);
      const rounded = z.ratio ? roundFraction(z.ratio, digits) : roundComplex(z, digits, lastTry);
      if (rounded) results[i] = rounded;
      else if (!lastTry) open = true;
      else if (C.excludesZero(z) || (!options.nearZero && C.magnitude(z) > 0))
        throw new Unsettled(
          `${digits} digits could not be settled with ${digitsFor(precision)} digits of working precision`,
          z,
        );
      else if (options.nearZero) results[i] = options.nearZero(z);
      else
        throw new Unsettled(
          `the value is zero or smaller than ${boundText(z)} in size; opmat could not prove that it is zero`,
          z,
        );
    }
    return open ? undefined : true;
  });
  return results;
}

/** A power of ten above |z|. */
export const boundText = (z: Complex): string => `1e${Math.ceil(C.magnitude(z) * Math.log10(2))}`;

/**
 * A ball with `bits` good bits, or with a radius below 2^floor. Where cancellation eats every retry, as at an exact
 * zero, it is the last and narrowest ball.
 */
export function accurately(
  compute: (precision: number) => Complex,
  bits: number,
  floor = -2 * bits,
  cap = 16 * bits + 1000,
): Complex {
  return refine(bits + 24, cap, (precision, lastTry) => {
    const z = compute(precision);
    return lastTry || C.errorMagnitude(z) <= Math.max(C.magnitude(z) - bits, floor) ? z : undefined;
  }) as Complex;
}
