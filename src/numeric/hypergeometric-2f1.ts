/** Gauss's function 2F1(a, b; c; z) in the whole plane. On the cut z > 1 it takes the limit from below. */
import { MathError, UndefinedError } from '../errors.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { gamma, reciprocalGamma } from './gamma.js';
import { hypergeometricSeries, lowerPole } from './hypergeometric.js';
import {
  isNonPositiveInteger,
  minus,
  modulusBound,
  negative,
  over,
  plus,
  plusInteger,
  sharpened,
} from './parameters.js';

const MOST_STEPS = 3000;
const MOST_TERMS = 200_000;

const series = (a: Complex, b: Complex, c: Complex, z: Complex, p: number): Complex =>
  hypergeometricSeries([a, b], [c], z, p);

const gammaQuotient = (above: Complex[], below: Complex[], p: number): Complex =>
  C.product([...above.map((x) => gamma(x, p)), ...below.map((x) => reciprocalGamma(x, p))], p);

/** Near a whole number the two terms of a connection formula have poles that cancel. */
function nearlyWhole(x: Complex): boolean {
  const re = R.toNumber(x.re);
  return Math.hypot(re - Math.round(re), R.toNumber(x.im)) < 1e-9;
}

/** DLMF 15.8.1. */
function byPfaff(a: Complex, b: Complex, c: Complex, z: Complex, p: number): Complex {
  const w = minus(C.ONE, z, p);
  return C.mul(C.pow(w, negative(a, p), p), series(a, minus(c, b, p), c, over(negative(z, p), w, p), p), p);
}

/** DLMF 15.8.4. */
function aroundOne(a: Complex, b: Complex, c: Complex, z: Complex, p: number): Complex {
  const [w, ca, cb] = [minus(C.ONE, z, p), minus(c, a, p), minus(c, b, p)];
  const s = minus(ca, b, p);
  const part = (u: Complex, v: Complex, shift: Complex, divisors: Complex[]): Complex =>
    C.mul(gammaQuotient([c, shift], divisors, p), series(u, v, minus(C.ONE, shift, p), w, p), p);
  return C.add(part(a, b, s, [ca, cb]), C.mul(C.pow(w, s, p), part(ca, cb, negative(s, p), [a, b]), p), p);
}

/** DLMF 15.8.2. */
function aroundInfinity(a: Complex, b: Complex, c: Complex, z: Complex, p: number): Complex {
  const part = (u: Complex, v: Complex): Complex => {
    const [gap, rest] = [minus(v, u, p), minus(c, u, p)];
    const sum = series(u, minus(C.ONE, rest, p), minus(C.ONE, gap, p), over(C.ONE, z, p), p);
    return C.product([gammaQuotient([c, gap], [v, rest], p), C.pow(C.neg(z), negative(u, p), p), sum], p);
  };
  return C.add(part(a, b), part(b, a), p);
}

/**
 * [f, f'] at x + h from their values at x, for |h| at most a quarter of the distance to 0 and 1. By DLMF 15.10.1 the
 * Taylor terms obey (k+1)(k+2) t(k+2) = (k+1)(u k + v) t(k+1) + w (k+a)(k+b) t(k).
 */
function taylorStep([a, b, c]: Complex[], x: Complex, h: Complex, [f, slope]: Complex[], p: number): Complex[] {
  const reach = C.div(h, C.mul(x, C.sub(C.ONE, x, p), p), p);
  const u = C.mul(reach, C.sub(C.scale(x, 1), C.ONE, p), p);
  const v = C.mul(reach, C.sub(C.mul(C.sum([a, b, C.ONE], p), x, p), c, p), p);
  const w = C.mul(reach, h, p);
  const [U, V, W, A, B] = [u, v, w, a, b].map(modulusBound);
  const staysReal = [u, v, w, a, b, f, slope].every(C.isReal);
  let [older, newer] = [f, C.mul(slope, h, p)];
  let [sum, weighted, peak] = [C.add(older, newer, p), newer, Number.NEGATIVE_INFINITY];
  for (let k = 0; k < MOST_TERMS; k++) {
    const size = Math.max(C.magnitude(older), C.magnitude(newer));
    peak = Math.max(peak, size);
    const growth = U + V / (k + 2) + W * Math.max(1, (k + A) / (k + 1)) * Math.max(1, (k + B) / (k + 2));
    if (size < peak - p && growth < 0.75) {
      // From here each pair of terms is at most 3/4 of the pair before.
      const tails = [
        C.widen(sum, size + 3, staysReal, p),
        C.widen(weighted, size + 3 + Math.log2(k + 10), staysReal, p),
      ];
      return [tails[0], C.div(tails[1], h, p)];
    }
    const n = C.integer(k);
    const first = C.mul(C.mul(C.add(C.mul(u, n, p), v, p), C.integer(k + 1), p), newer, p);
    const second = C.product([C.add(a, n, p), C.add(b, n, p), w, older], p);
    [older, newer] = [newer, C.div(C.add(first, second, p), C.integer((k + 1) * (k + 2)), p)];
    sum = C.add(sum, newer, p);
    weighted = C.add(weighted, C.mul(newer, C.integer(k + 2), p), p);
  }
  throw new MathError('series', 'the parameters of a hypergeometric function are too large');
}

/** Points from |x| = 1/2 to z, each within a Taylor step of the one before. To the right of 1 the path goes round it. */
function pathTo(z: Complex, p: number): Complex[] {
  const size = (x: Complex): number => R.log2(C.abs(C.midpoint(x), 53));
  const short = (x: Complex): Complex => C.midpoint(C.round(x, 12));
  const side = R.sign(R.sub(z.re, R.ONE, p));
  if (side >= 0 && !R.sign(z.im) && !(side > 0 && C.isReal(z))) {
    throw new R.Imprecise('a value could not be separated from a branch cut');
  }
  const goals = side < 0 ? [z] : [{ re: R.ONE, im: R.integer(R.sign(z.im) || -1) }, z];
  let x = short(C.div(goals[0], C.real(R.scale(C.abs(goals[0], 53), 1)), 53));
  const path = [x];
  for (const goal of goals) {
    while (x !== goal) {
      if (path.length > MOST_STEPS) {
        throw new MathError('series', 'the argument of a hypergeometric function is too near to 1 or to infinity');
      }
      const rest = C.sub(goal, x, p);
      const excess = size(rest) - Math.min(size(x), size(C.sub(C.ONE, x, p))) + 2.01;
      if (C.errorMagnitude(rest) > C.magnitude(rest) - 20) throw new R.Imprecise();
      // A step stops well short of the goal or lands on it, so that rounding never carries it across the cut.
      const part = Math.max(excess, 1);
      const fraction = C.scale(C.fromNumber(2 ** -(part % 1)), -Math.floor(part));
      x = excess <= 0 ? goal : C.midpoint(C.add(x, short(C.mul(rest, fraction, 53)), p));
      path.push(x);
    }
  }
  return path;
}

/** Steps along the differential equation. It is slow, but serves for whole parameters and near exp(±i pi/3). */
function byContinuation(a: Complex, b: Complex, c: Complex, z: Complex, precision: number): Complex {
  const path = pathTo(sharpened(z, precision), precision + 64);
  const p = precision + 3 * path.length;
  const parameters = [a, b, c].map((x) => sharpened(x, p));
  const [a1, b1, c1] = parameters.map((x) => plusInteger(x, 1, p));
  const front = C.div(C.mul(parameters[0], parameters[1], p), parameters[2], p);
  let state = [series(a, b, c, path[0], p), C.mul(front, series(a1, b1, c1, path[0], p), p)];
  for (let k = 1; k < path.length; k++)
    state = taylorStep(parameters, path[k - 1], C.sub(path[k], path[k - 1], p), state, p);
  return state[0];
}

/** Gauss's sum, DLMF 15.4.20. */
function atOne(a: Complex, b: Complex, c: Complex, excess: Complex, p: number): Complex {
  if (R.sign(excess.re) > 0) return gammaQuotient([c, excess], [minus(c, a, p), minus(c, b, p)], p);
  if (!R.sign(excess.re) && !R.isZero(excess.re)) throw new R.Imprecise();
  throw new UndefinedError('hyp2f1(a, b, c, 1) has no value unless c - a - b > 0');
}

/** Takes the series whose argument is the smallest. */
export function hypergeometric2F1(a: Complex, b: Complex, c: Complex, z: Complex, precision: number): Complex {
  const size = modulusBound(z);
  if (size <= 0.6 || [a, b].some(isNonPositiveInteger)) return series(a, b, c, z, precision);
  if (isNonPositiveInteger(c)) throw lowerPole();
  const p = precision + 24;
  const [w, excess] = [minus(C.ONE, z, p), minus(c, plus(a, b, p), p)];
  if (C.isZero(w)) return atOne(a, b, c, excess, p);
  if (isNonPositiveInteger(minus(c, b, p))) return byPfaff(a, b, c, z, p);
  if (isNonPositiveInteger(minus(c, a, p))) return byPfaff(b, a, c, z, p);
  const distance = modulusBound(w);
  const methods = [
    { rate: size, method: series },
    { rate: size / distance, method: byPfaff },
    { rate: nearlyWhole(excess) ? 1 : distance, method: aroundOne },
    { rate: nearlyWhole(minus(a, b, p)) ? 1 : 1 / size, method: aroundInfinity },
  ].filter(({ rate }) => rate < 0.95);
  const method = methods.sort((x, y) => x.rate - y.rate)[0]?.method ?? byContinuation;
  return C.round(method(a, b, c, z, p), precision);
}
