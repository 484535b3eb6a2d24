/** Error functions, Bessel functions and continued hypergeometric functions. */
import { UndefinedError } from '../errors.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { digamma, gamma, plusInteger, reciprocalGamma } from './gamma.js';
import { hypergeometricSeries, isNonPositiveInteger, modulusBound } from './hypergeometric.js';
import { factorial } from './integer.js';
import { mittagLeffler } from './mittag-leffler.js';
import { ratio } from './rational.js';

const square = (z: Complex, precision: number): Complex =>
  z.ratio ? C.fromFraction(z.ratio.mul(z.ratio), precision) : C.mul(z, z, precision);

const isFarOut = (z: Complex, precision: number): boolean => modulusBound(z) ** 2 > precision;

/** Far out, erfc(z) = exp(-z^2) E(1/2, 1, -z), which keeps the relative accuracy. */
export function erfc(z: Complex, precision: number): Complex {
  if (!isFarOut(z, precision)) return C.sub(C.ONE, erf(z, precision), precision);
  if (R.sign(z.re) < 0) return C.sub(C.integer(2), erfc(C.neg(z), precision), precision);
  const [half, one] = [ratio(1, 2), ratio(1)].map((x) => C.fromFraction(x, precision));
  const decay = C.exp(C.neg(square(z, precision + 2 * C.magnitude(z))), precision);
  return C.mul(decay, mittagLeffler(half, one, C.neg(z), precision), precision);
}

/** DLMF 7.6.2 near the real axis and 7.6.1 near the imaginary one: in each the terms keep their sign. */
export function erf(z: Complex, precision: number): Complex {
  if (isFarOut(z, precision)) {
    const value = C.sub(C.ONE, erfc(z, precision), precision);
    return R.isZero(z.re) ? { re: R.ZERO, im: value.im } : value;
  }
  const working = precision + 24;
  const [half, threeHalves] = [ratio(1, 2), ratio(3, 2)].map((x) => C.fromFraction(x, working));
  const z2 = square(z, working);
  const series =
    R.sign(z2.re) < 0
      ? hypergeometricSeries([half], [threeHalves], C.neg(z2), working)
      : C.mul(hypergeometricSeries([C.ONE], [threeHalves], z2, working), C.exp(C.neg(z2), working), working);
  return C.div(C.mul(C.scale(z, 1), series, working), C.sqrt(C.pi(working), working), precision);
}

/** J for kind -1 and I for kind 1: DLMF 10.16.9 and 10.39.9. */
export function bessel(kind: 1 | -1, order: Complex, z: Complex, precision: number): Complex {
  const n = C.toInteger(order);
  if (n !== undefined && n < 0) {
    const value = bessel(kind, C.integer(-n), z, precision);
    return kind < 0 && n % 2 ? C.neg(value) : value;
  }
  const working = precision + 16;
  const half = C.scale(z, -1);
  const next = plusInteger(order, 1, working);
  const series = hypergeometricSeries([], [next], C.mul(half, kind > 0 ? half : C.neg(half), working), working);
  return C.product([C.pow(half, order, working), reciprocalGamma(next, working), series], precision);
}

/** Y_n for a whole n >= 0, DLMF 10.8.1. */
function besselYOfInteger(n: number, z: Complex, precision: number): Complex {
  const p = precision + 32;
  const half = C.scale(z, -1);
  const quarterSquare = C.mul(half, half, p);
  const logarithm = C.scale(C.sub(C.log(half, p), digamma(C.ONE, p), p), 1);
  let sum = C.ZERO;
  for (let k = 0; k < n; k++) {
    const coefficient = C.fromFraction(ratio(factorial(n - k - 1), factorial(k)), p);
    sum = C.sub(sum, C.mul(coefficient, C.powInteger(half, 2 * k - n, p), p), p);
  }
  let harmonic = C.ZERO;
  for (let k = 1; k <= n; k++) harmonic = C.add(harmonic, C.fromFraction(ratio(1, k), p), p);
  let term = C.div(C.powInteger(half, n, p), C.integer(factorial(n)), p);
  const size = modulusBound(quarterSquare);
  for (let k = 1, peak = C.magnitude(term); ; k++) {
    sum = C.add(sum, C.mul(term, C.sub(logarithm, harmonic, p), p), p);
    peak = Math.max(peak, C.magnitude(term));
    // From here on terms shrink by 4 a step, and the bracket grows by at most 2.
    if (k * (n + k) > 4 * size && C.magnitude(term) < peak - p) {
      const tail = C.magnitude(term) + Math.max(C.magnitude(logarithm), C.magnitude(harmonic), 1) + 2;
      return C.div(C.widen(sum, tail, C.isReal(logarithm), p), C.pi(p), precision);
    }
    term = C.div(C.mul(term, quarterSquare, p), C.integer(-k * (n + k)), p);
    harmonic = C.add(harmonic, C.fromFraction(ratio(n + 2 * k, k * (n + k)), p), p);
  }
}

/** DLMF 10.2.3, or its limit at a whole order. */
export function besselY(order: Complex, z: Complex, precision: number): Complex {
  if (C.isZero(z)) throw new UndefinedError('bessely is infinite at 0');
  const n = C.toInteger(order);
  if (n !== undefined) {
    const value = besselYOfInteger(Math.abs(n), z, precision);
    return n < 0 && n % 2 ? C.neg(value) : value;
  }
  const p = precision + 16;
  const [c, s] = C.cosSin(C.mul(C.pi(p), order, p), p);
  return C.div(C.sub(C.mul(bessel(-1, order, z, p), c, p), bessel(-1, C.neg(order), z, p), p), s, precision);
}

/** 2F1 in 1 - z, DLMF 15.8.4; it needs c - a - b not to be whole. */
function gaussNearOne([a, b]: Complex[], c: Complex, z: Complex, p: number): Complex {
  const w = C.sub(C.ONE, z, p);
  const [ca, cb] = [C.sub(c, a, p), C.sub(c, b, p)];
  const s = C.sub(ca, b, p);
  const part = (upper: Complex[], shift: Complex, divisors: Complex[]): Complex =>
    C.product(
      [
        gamma(c, p),
        gamma(shift, p),
        ...divisors.map((x) => reciprocalGamma(x, p)),
        hypergeometricSeries(upper, [C.sub(C.ONE, shift, p)], w, p),
      ],
      p,
    );
  return C.add(part([a, b], s, [ca, cb]), C.mul(C.pow(w, s, p), part([ca, cb], C.neg(s), [a, b]), p), p);
}

/** pFq. Gauss's 2F1 is continued to the left half plane (Pfaff, DLMF 15.8.1) and to the neighbourhood of 1. */
export function hypergeometric(upper: Complex[], lower: Complex[], z: Complex, precision: number): Complex {
  const p = precision + 16;
  if (upper.length === 2 && lower.length === 1 && !upper.some(isNonPositiveInteger) && modulusBound(z) > 0.7) {
    const [[a, b], [c]] = [upper, lower];
    const w = C.sub(C.ONE, z, p);
    if (modulusBound(w) > 1.01) {
      const value = hypergeometric([a, C.sub(c, b, p)], lower, C.neg(C.div(z, w, p)), p);
      return C.mul(C.pow(w, C.neg(a), p), value, precision);
    }
    const excess = R.toNumber(C.sub(c, C.add(a, b, p), p).re);
    if (modulusBound(w) < 0.3 && Math.abs(excess - Math.round(excess)) > 1e-9) return gaussNearOne(upper, c, z, p);
  }
  return hypergeometricSeries(upper, lower, z, precision);
}
