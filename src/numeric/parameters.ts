/** Arithmetic on the arguments of special functions. Rationals stay exact, so that poles and zeros are recognised. */
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { bitLength } from './integer.js';
import { type Fraction, floorOf, multiplyRatios, powerOfRatio, ratio } from './rational.js';

/** The value as a rational, where it is known as one or is an exact binary number of modest size. */
export function ratioOf(z: Complex): Fraction | undefined {
  if (z.ratio || !C.isReal(z) || z.re.r !== 0n) return z.ratio;
  if (z.re.m === 0n) return ratio(0);
  const twos = bitLength(z.re.m & -z.re.m) - 1;
  const [m, e] = [z.re.m >> BigInt(twos), z.re.e + twos];
  if (bitLength(m) > 64 || Math.abs(e) > 128) return undefined;
  return e >= 0 ? ratio(m << BigInt(e)) : ratio(m, 1n << BigInt(-e));
}

/** Whether more working precision can narrow what is computed from z. */
export const isExact = (z: Complex): boolean => z.ratio !== undefined || (z.re.r === 0n && z.im.r === 0n);

/** A rational lowered afresh, with enough bits to tell it from the nearest whole number to this precision. */
export const sharpened = (z: Complex, precision: number): Complex =>
  z.ratio ? C.fromFraction(z.ratio, precision + bitLength(z.ratio.n)) : z;

type Operation = (a: Complex, b: Complex, precision: number) => Complex;

const keepingRatios =
  (exact: (a: Fraction, b: Fraction) => Fraction, inexact: Operation): Operation =>
  (a, b, precision) => {
    const x = ratioOf(a);
    const y = x && ratioOf(b);
    return x && y ? C.fromFraction(exact(x, y), precision) : inexact(a, b, precision);
  };

export const plus = keepingRatios((a, b) => a.add(b), C.add);
export const minus = keepingRatios((a, b) => a.sub(b), C.sub);
export const times = keepingRatios(multiplyRatios, C.mul);
/** For a divisor that is not zero. */
export const over = keepingRatios((a, b) => multiplyRatios(a, powerOfRatio(b, -1)), C.div);
export const negative = (z: Complex, precision: number): Complex => minus(C.ZERO, z, precision);
export const plusInteger = (z: Complex, n: number, precision: number): Complex => plus(z, C.integer(n), precision);

export const HALF = C.scale(C.ONE, -1);

export function isNonPositiveInteger(z: Complex): boolean {
  const x = ratioOf(z);
  return x !== undefined && x.d === 1n && (x.s < 0n || x.n === 0n);
}

export const modulusBound = (z: Complex): number => R.toNumber(R.upperEnd(C.abs(z, 64))) * (1 + 1e-12);

/** [cos(pi z), sin(pi z)]. The nearest multiple of 1/2 is taken out first, so zeros are exact and their neighbours sharp. */
export function cosSinPi(z: Complex, precision: number): [Complex, Complex] {
  if (!z.ratio && R.magnitude(z.re) > 1e6) throw new R.Imprecise();
  const halves = ((z.ratio ? floorOf(z.ratio.mul(ratio(4))) : R.toFixed(z.re, 2)) + 1n) >> 1n;
  const working = precision + 8 + Math.max(0, R.magnitude(z.im));
  const rest = minus(z, C.fromFraction(ratio(halves, 2), bitLength(halves) + 8), working);
  const [c, s] = C.cosSin(C.mul(C.pi(working), rest, working), precision);
  const cosines = [c, C.neg(s), C.neg(c), s];
  return [cosines[Number(halves & 3n)], cosines[Number((halves + 3n) & 3n)]];
}
