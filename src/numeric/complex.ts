/** Complex balls, with principal branches. A value whose imaginary part is exactly zero costs what a real one does. */
import { UndefinedError } from '../errors.js';
import type { Ball } from './ball.js';
import * as R from './ball.js';
import * as elementary from './elementary.js';
import { type Fraction, numerator } from './rational.js';

export interface Complex {
  readonly re: Ball;
  readonly im: Ball;
  /** The exact value, where it is a known rational. Series use it to multiply by short integers. */
  readonly ratio?: Fraction;
}

export const real = (re: Ball): Complex => ({ re, im: R.ZERO });
export const integer = (n: bigint | number): Complex => real(R.integer(n));
export const fromNumber = (x: number): Complex => real(R.fromNumber(x));
export const ZERO = real(R.ZERO);
export const ONE = real(R.ONE);
export const I: Complex = { re: R.ZERO, im: R.ONE };

export const fromFraction = (ratio: Fraction, precision: number): Complex => ({
  re: R.fromRatio(numerator(ratio), ratio.d, precision),
  im: R.ZERO,
  ratio,
});

export const isReal = (z: Complex): boolean => R.isZero(z.im);
export const isZero = (z: Complex): boolean => R.isZero(z.re) && R.isZero(z.im);
export const excludesZero = (z: Complex): boolean => R.sign(z.re) !== 0 || R.sign(z.im) !== 0;
export const toInteger = (z: Complex): number | undefined => (isReal(z) ? R.toInteger(z.re) : undefined);
export const neg = (z: Complex): Complex => ({ re: R.neg(z.re), im: isReal(z) ? z.im : R.neg(z.im) });
export const conjugate = (z: Complex): Complex => ({ re: z.re, im: R.neg(z.im) });
export const timesI = (z: Complex): Complex => ({ re: R.neg(z.im), im: z.re });
export const scale = (z: Complex, bits: number): Complex => ({ re: R.scale(z.re, bits), im: R.scale(z.im, bits) });
export const midpoint = (z: Complex): Complex => ({ re: R.midpoint(z.re), im: R.midpoint(z.im) });
export const round = (z: Complex, precision: number): Complex => ({
  re: R.round(z.re, precision),
  im: R.round(z.im, precision),
});
export const pi = (precision: number): Complex => real(elementary.pi(precision));

/** A k with |z| < 2^k on the whole ball. */
export const magnitude = (z: Complex): number =>
  isReal(z) ? R.magnitude(z.re) : Math.max(R.magnitude(z.re), R.magnitude(z.im)) + 1;

/** A k such that the ball's radius is below 2^k. */
export const errorMagnitude = (z: Complex): number => magnitude({ re: R.radius(z.re), im: R.radius(z.im) });

/** Widens z by 2^bits; a real value that is known to stay real keeps its exact imaginary part. */
export function widen(z: Complex, bits: number, staysReal: boolean, precision: number): Complex {
  if (bits === Number.NEGATIVE_INFINITY) return z;
  const error: Ball = { m: 0n, r: 1n, e: Math.ceil(bits) };
  return add(z, { re: error, im: staysReal ? R.ZERO : error }, precision);
}

export const add = (a: Complex, b: Complex, precision: number): Complex => ({
  re: R.add(a.re, b.re, precision),
  im: isReal(b) ? a.im : R.add(a.im, b.im, precision),
});

export const sub = (a: Complex, b: Complex, precision: number): Complex => add(a, neg(b), precision);

export function mul(a: Complex, b: Complex, precision: number): Complex {
  if (isReal(a) && isReal(b)) return real(R.mul(a.re, b.re, precision));
  return {
    re: R.sub(R.mul(a.re, b.re, precision), R.mul(a.im, b.im, precision), precision),
    im: R.add(R.mul(a.re, b.im, precision), R.mul(a.im, b.re, precision), precision),
  };
}

const squaredModulus = (z: Complex, precision: number): Ball =>
  R.add(R.mul(z.re, z.re, precision), R.mul(z.im, z.im, precision), precision);

export function div(a: Complex, b: Complex, precision: number): Complex {
  if (!isReal(b)) return div(mul(a, conjugate(b), precision), real(squaredModulus(b, precision)), precision);
  return { re: R.div(a.re, b.re, precision), im: isReal(a) ? a.im : R.div(a.im, b.re, precision) };
}

export const sum = (terms: Complex[], precision: number): Complex =>
  terms.reduce((total, term) => add(total, term, precision), ZERO);

export const product = (factors: Complex[], precision: number): Complex =>
  factors.reduce((total, factor) => mul(total, factor, precision), ONE);

export function dot(a: readonly Complex[], b: readonly Complex[], precision: number): Complex {
  let total = ZERO;
  for (let k = 0; k < a.length; k++) {
    if (!isZero(a[k]) && !isZero(b[k])) total = add(total, mul(a[k], b[k], precision), precision);
  }
  return total;
}

export function abs(z: Complex, precision: number): Ball {
  if (isReal(z)) return R.abs(z.re);
  const square = squaredModulus(z, precision);
  return R.sign(square) ? R.sqrt(square, precision) : { m: 0n, r: 1n, e: magnitude(z) };
}

export function exp(z: Complex, precision: number): Complex {
  const modulus = elementary.exp(z.re, precision);
  if (isReal(z)) return real(modulus);
  const [c, s] = elementary.cosSin(z.im, precision);
  return { re: R.mul(modulus, c, precision), im: R.mul(modulus, s, precision) };
}

export function log(z: Complex, precision: number): Complex {
  if (isZero(z)) throw new UndefinedError('log(0) is infinite');
  return { re: elementary.log(abs(z, precision + 8), precision), im: elementary.atan2(z.im, z.re, precision) };
}

export function sqrt(z: Complex, precision: number): Complex {
  if (isZero(z)) return ZERO;
  if (!excludesZero(z)) return widen(ZERO, magnitude(z) / 2, false, precision);
  if (!isReal(z)) {
    // The larger part of the root is sqrt((|z| + |Re z|) / 2); the smaller follows with no cancellation.
    const p = precision + 8;
    const onLeft = z.re.m < 0n;
    if (onLeft && !R.sign(z.im)) throw new R.Imprecise('a value could not be separated from a branch cut');
    const larger = R.sqrt(R.scale(R.add(abs(z, p), R.abs(z.re), p), -1), p);
    const smaller = R.div(z.im, R.scale(larger, 1), p);
    if (!onLeft) return { re: larger, im: smaller };
    return R.sign(z.im) > 0 ? { re: smaller, im: larger } : { re: R.neg(smaller), im: R.neg(larger) };
  }
  const root = real(R.sqrt(R.abs(z.re), precision));
  return R.sign(z.re) > 0 ? root : timesI(root);
}

export function powInteger(z: Complex, n: number, precision: number): Complex {
  if (n < 0) return div(ONE, powInteger(z, -n, precision), precision);
  if (n < 2) return n ? z : ONE;
  const half = powInteger(z, Math.floor(n / 2), precision + 2);
  const square = mul(half, half, precision + 2);
  return n % 2 ? mul(square, z, precision) : square;
}

export function pow(z: Complex, exponent: Complex, precision: number): Complex {
  const twice = toInteger(scale(exponent, 1));
  if (twice !== undefined) {
    return twice % 2
      ? powInteger(sqrt(z, precision + 8 + Math.ceil(Math.log2(Math.abs(twice)))), twice, precision)
      : powInteger(z, twice / 2, precision);
  }
  if (!excludesZero(z) && R.sign(exponent.re) > 0) {
    if (isZero(z)) return ZERO;
    const least = R.toNumber(R.lowerEnd(exponent.re));
    if (isReal(exponent) && magnitude(z) < 0) return widen(ZERO, magnitude(z) * least + 1, false, precision);
  }
  if (isZero(z) && !R.sign(exponent.re) && !R.isZero(exponent.re)) throw new R.Imprecise();
  if (isZero(z)) throw new UndefinedError('zero is raised to a power that is not positive');
  const guard = Math.min(Math.max(0, magnitude(exponent)), 1e5) + Math.ceil(Math.log2(2 + Math.abs(magnitude(z))));
  const working = precision + 16 + guard;
  if (exponent.ratio && exponent.ratio.d <= 2n && isReal(z) && R.sign(z.re) < 0) {
    // A huge multiple of 1/2: the phase is an exact power of i.
    const quarters = Number((numerator(exponent.ratio) * (2n / exponent.ratio.d)) & 3n);
    return mul(powInteger(I, quarters, precision), pow(neg(z), exponent, precision), precision);
  }
  const logarithm = isReal(z) && R.sign(z.re) > 0 ? real(elementary.log(z.re, working)) : log(z, working);
  return exp(mul(exponent, logarithm, working), precision);
}

/** [cosh z, sinh z]. */
export function coshSinh(z: Complex, precision: number): [Complex, Complex] {
  if (R.isZero(z.re)) {
    const [c, s] = elementary.cosSin(z.im, precision);
    return [real(c), timesI(real(s))];
  }
  if (!isReal(z)) {
    // By parts, so that a tiny real or imaginary part keeps its digits.
    const [ch, sh] = coshSinh(real(z.re), precision + 4);
    const [c, s] = elementary.cosSin(z.im, precision + 4);
    const mixed = (x: Complex, y: Complex): Complex => ({
      re: R.mul(x.re, c, precision),
      im: R.mul(y.re, s, precision),
    });
    return [mixed(ch, sh), mixed(sh, ch)];
  }
  const size = magnitude(z);
  if (size < -precision) return [widen(ONE, 2 * size, true, precision), widen(z, 3 * size, true, precision)];
  const working = precision + 8 + Math.max(0, -size);
  const [up, down] = [exp(z, working), exp(neg(z), working)];
  return [scale(add(up, down, precision), -1), scale(sub(up, down, precision), -1)];
}

/** [cos z, sin z]. */
export function cosSin(z: Complex, precision: number): [Complex, Complex] {
  const [c, s] = coshSinh(timesI(z), precision);
  return [c, neg(timesI(s))];
}
