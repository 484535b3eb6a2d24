/** Bessel functions of complex order and argument: power series, and Hankel's expansions far out. */
import { UndefinedError } from '../errors.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { digamma, reciprocalGamma } from './gamma.js';
import { asQuotient, hypergeometricSeries } from './hypergeometric.js';
import { factorial } from './integer.js';
import { cosSinPi, HALF, modulusBound, negative, plusInteger, sharpened, times } from './parameters.js';
import { ratio } from './rational.js';
import { RunningProduct } from './running-product.js';

const MOST_TERMS = 100_000;

/**
 * [J, Y] for Re z >= 0 by DLMF 10.17.3 and 10.17.4, or undefined where the terms do not get small enough. The rest
 * after k terms is at most 2 (k + 1) exp(pi |order^2 - 1/4| / (2 |z|)) times the next term (DLMF 10.17.14, 10.17.15).
 */
function byHankel(order: Complex, argument: Complex, precision: number): [Complex, Complex] | undefined {
  const size = R.toNumber(R.lowerEnd(C.abs(argument, 64)));
  if (size < 0.35 * precision || R.lowerEnd(argument.re).m < 0n) return undefined;
  const swell = (2.3 * (modulusBound(order) ** 2 + 0.25)) / size;
  if (swell > MOST_TERMS) return undefined;
  const p = precision + 24 + Math.ceil(swell / 3);
  const [z, nu] = [sharpened(argument, p), sharpened(order, p)];
  const [[above, below], [zAbove, zBelow]] = [asQuotient(times(nu, nu, p)), asQuotient(z)];
  const staysReal = C.isReal(z) && C.isReal(nu);
  const term = new RunningProduct(p);
  const sums = [C.ONE, C.ZERO, C.ZERO, C.ZERO];
  for (let k = 1; k < Math.min(2 * size + modulusBound(nu), MOST_TERMS); k++) {
    const factor = C.sub(C.scale(above, 2), C.integer(BigInt((2 * k - 1) ** 2) * below), p);
    term.times(C.mul(factor, C.integer(zBelow), p), C.mul(zAbove, C.integer(BigInt(8 * k) * below), p));
    const rest = C.magnitude(term.value) + Math.log2(2 * k + 2) + swell;
    if (rest < -precision) {
      const [even, odd] = [0, 1].map((j) => C.widen(C.sub(sums[j], sums[j + 2], p), rest, staysReal, p));
      const long = p + Math.min(1e6, Math.max(0, C.magnitude(z)));
      const phase = C.mul(C.pi(p), C.scale(C.add(nu, HALF, p), -1), p);
      const [c, s] = C.cosSin(C.sub(z, phase, long), p);
      const front = C.sqrt(C.div(C.integer(2), C.mul(C.pi(p), z, p), p), p);
      return [
        C.mul(front, C.sub(C.mul(c, even, p), C.mul(s, odd, p), p), precision),
        C.mul(front, C.add(C.mul(s, even, p), C.mul(c, odd, p), p), precision),
      ];
    }
    sums[k % 4] = C.add(sums[k % 4], term.value, p);
  }
  return undefined;
}

/** J_order(w) / (w/2)^order for large w, which is even in w. `isReal` tells that the value is known to be real. */
export function reducedBesselFarOut(order: Complex, w: Complex, isReal: boolean, p: number): Complex | undefined {
  const right = R.sign(w.re) < 0 ? negative(sharpened(w, p), p + Math.max(0, C.magnitude(w))) : w;
  const [j] = byHankel(order, right, p) ?? [];
  const value = j && C.div(j, C.pow(C.scale(right, -1), order, p), p);
  return value && isReal ? C.real(value.re) : value;
}

const leadingPower = (z: Complex, order: Complex, p: number): Complex => C.pow(C.scale(z, -1), order, p);

/** J for kind -1 and I for kind 1: DLMF 10.16.9 and 10.39.9. */
export function bessel(kind: 1 | -1, order: Complex, argument: Complex, precision: number): Complex {
  const n = C.toInteger(order);
  if (n !== undefined && n < 0) {
    const value = bessel(kind, C.integer(-n), argument, precision);
    return kind < 0 && n % 2 ? C.neg(value) : value;
  }
  const p = precision + 16;
  const [z, nu] = [sharpened(argument, p), sharpened(order, p)];
  const far = reducedBesselFarOut(nu, kind < 0 ? z : C.timesI(z), C.isReal(nu) && (C.isReal(z) || R.isZero(z.re)), p);
  if (far) return C.mul(leadingPower(z, nu, p), far, precision);
  const next = plusInteger(nu, 1, p);
  // Twice the bits keep the square of an exact number exact.
  const square = times(times(z, z, 2 * p + 64), C.scale(C.integer(kind), -2), 2 * p + 64);
  return C.product(
    [leadingPower(z, nu, p), reciprocalGamma(next, p), hypergeometricSeries([], [next], square, p)],
    precision,
  );
}

/** Y_n for a whole n >= 0, DLMF 10.8.1. */
function besselYOfInteger(n: number, argument: Complex, precision: number): Complex {
  const p = precision + 32 + Math.ceil(Math.min(1.45 * modulusBound(argument), 50_000));
  const z = sharpened(argument, p);
  const half = C.scale(z, -1);
  const quarterSquare = times(times(z, z, p), C.scale(C.ONE, -2), p);
  const [above, below] = asQuotient(quarterSquare);

  const singular = new RunningProduct(p);
  let finite = n ? C.ONE : C.ZERO;
  for (let k = 1; k < n; k++) finite = C.add(finite, singular.times(above, C.integer(below * BigInt(k * (n - k)))), p);

  // The sums of the terms of J_n, plain and weighted with the harmonic numbers H_k + H_(n+k).
  let harmonic = C.ZERO;
  for (let k = 1; k <= n; k++) harmonic = C.add(harmonic, C.fromFraction(ratio(1, k), p), p);
  const term = new RunningProduct(p);
  const size = modulusBound(quarterSquare);
  let [plain, weighted] = [C.ZERO, C.ZERO];
  for (let k = 1, peak = 1; ; k++) {
    plain = C.add(plain, term.value, p);
    weighted = C.add(weighted, C.mul(term.value, harmonic, p), p);
    peak = Math.max(peak, C.magnitude(term.value));
    // From here on terms shrink by 4 a step, and the weight grows by at most 2.
    if (k * (n + k) > 4 * size && C.magnitude(term.value) < peak - p) break;
    term.times(above, C.integer(-below * BigInt(k * (n + k))));
    harmonic = C.add(harmonic, C.fromFraction(ratio(n + 2 * k, k * (n + k)), p), p);
  }
  const tail = C.magnitude(term.value) + Math.max(C.magnitude(harmonic), 1) + 1;
  [plain, weighted] = [plain, weighted].map((sum) => C.widen(sum, tail, C.isReal(quarterSquare), p));

  const logarithm = C.scale(C.sub(C.log(half, p), digamma(C.ONE, p), p), 1);
  const power = C.powInteger(half, n, p);
  const regular = C.div(C.mul(C.sub(C.mul(logarithm, plain, p), weighted, p), power, p), C.integer(factorial(n)), p);
  const pole = C.div(C.mul(finite, C.integer(factorial(n - 1)), p), power, p);
  return C.div(C.sub(regular, pole, p), C.pi(p), precision);
}

/** Y far out. In the left half plane, Y(z) = exp(∓i pi order) Y(-z) ± 2 i cos(pi order) J(-z), DLMF 10.11.2. */
function besselYFarOut(order: Complex, z: Complex, p: number): Complex | undefined {
  if (R.sign(z.re) >= 0) return byHankel(order, z, p)?.[1];
  const side = C.isReal(z) ? 1 : R.sign(z.im);
  if (!side) throw new R.Imprecise('a value could not be separated from a branch cut');
  const [j, y] = byHankel(order, negative(z, p + Math.max(0, C.magnitude(z))), p) ?? [];
  if (!j || !y) return undefined;
  const [c, s] = cosSinPi(order, p);
  const turned = C.timesI(C.sub(C.scale(C.mul(c, j, p), 1), C.mul(s, y, p), p));
  return C.add(C.mul(c, y, p), side > 0 ? turned : C.neg(turned), p);
}

/** DLMF 10.2.3, or its limit at a whole order. */
export function besselY(order: Complex, z: Complex, precision: number): Complex {
  const p = precision + 16;
  const [c, s] = cosSinPi(order, p);
  // At order -1/2, -3/2, ... Y is a multiple of J, and vanishes at 0.
  if (C.isZero(z) && !(C.isZero(c) && R.sign(order.re) < 0)) throw new UndefinedError('bessely is infinite at 0');
  const far = besselYFarOut(order, z, p);
  if (far) return far;
  const n = C.toInteger(order);
  if (n !== undefined) {
    if (Math.max(Math.abs(n), modulusBound(z)) > MOST_TERMS) {
      throw new R.Imprecise('the order or the argument of bessely is too large');
    }
    const value = besselYOfInteger(Math.abs(n), z, precision);
    return n < 0 && n % 2 ? C.neg(value) : value;
  }
  const first = C.isZero(c) ? c : C.mul(bessel(-1, order, z, p), c, p);
  return C.div(C.sub(first, bessel(-1, negative(order, p), z, p), p), s, precision);
}
