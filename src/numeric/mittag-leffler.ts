/** E(a, b, z) = sum of z^k / Gamma(a k + b), for real a > 0, real b and complex z. */
import { InputError, MathError } from '../errors.js';
import { cached } from './arrays.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { reciprocalGamma } from './gamma.js';
import { progressionProduct } from './integer.js';
import { numerator, ratio } from './rational.js';

const MOST_TERMS = 500_000;

/** An upper bound of log2 Gamma(x) for x > 0, from DLMF 5.6.1. */
const log2GammaBound = (x: number): number =>
  ((x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + 1 / (12 * x)) / Math.LN2;

const coefficientTables = new Map<string, Complex[]>();

/**
 * k => 1 / Gamma(b + direction a k), asked for in order. For a = p/q the argument moves by the integer p every q
 * terms, so only q Gamma values are needed. Tables are kept, because callers sweep z with a and b fixed.
 */
function coefficients(a: Complex, b: Complex, direction: 1 | -1, precision: number): (k: number) => Complex {
  if (coefficientTables.size > 64) coefficientTables.clear();
  const key = [direction, precision, ...[a.re, b.re].flatMap(({ m, r, e }) => [m.toString(32), r, e])].join();
  const table = cached(coefficientTables, key, (): Complex[] => []);
  const next = (k: number): Complex => {
    const steps = direction * k;
    if (!a.ratio || !b.ratio) {
      return reciprocalGamma(C.add(b, C.mul(a, C.integer(steps), precision), precision), precision);
    }
    const x = b.ratio.add(a.ratio.mul(ratio(steps)));
    const [p, q] = [Number(a.ratio.n), Number(a.ratio.d)];
    if (k < q || p > 2000 || C.isZero(table[k - q])) return reciprocalGamma(C.fromFraction(x, precision), precision);
    const first = numerator(x) - (direction > 0 ? BigInt(p) * x.d : 0n);
    const [rising, unit] = [C.integer(progressionProduct(first, x.d, p)), C.integer(x.d ** BigInt(p))];
    const [above, below] = direction > 0 ? [unit, rising] : [rising, unit];
    return C.div(C.mul(table[k - q], above, precision), below, precision);
  };
  return (k) => {
    while (table.length <= k) table.push(next(table.length));
    return table[k];
  };
}

/** Gamma is log-convex, so once a k + b > 0 the ratio of terms only falls, and the tail is geometric. */
function bySeries(a: Complex, b: Complex, z: Complex, precision: number): Complex {
  const working = precision + 32;
  const coefficient = coefficients(a, b, 1, working);
  const modulus = C.real(C.abs(z, 64));
  const firstPositive = Math.max(0, Math.ceil(-R.toNumber(b.re) / R.toNumber(a.re)) + 1);
  const step = z.ratio ? C.integer(numerator(z.ratio)) : z;
  let [sum, power, peak] = [C.ZERO, C.ONE, Number.NEGATIVE_INFINITY];
  for (let k = 0; k < MOST_TERMS; k++) {
    const term = C.mul(power, coefficient(k), working);
    sum = C.add(sum, term, working);
    const size = C.magnitude(term);
    peak = Math.max(peak, size);
    if (k >= firstPositive && size < peak - working) {
      const bound = R.toNumber(R.upperEnd(C.div(C.mul(modulus, coefficient(k + 1), 64), coefficient(k), 64).re));
      if (bound < 0.9999) return C.widen(sum, size + 1 - Math.log2(1 - bound), C.isReal(z), precision);
    }
    power = C.mul(power, step, working);
    if (z.ratio && z.ratio.d > 1n) power = C.div(power, C.integer(z.ratio.d), working);
  }
  throw new MathError('series', 'the Mittag-Leffler series converges too slowly for so small an order');
}

/**
 * E = (1/a) sum of s^(1-b) e^s over the roots s^a = z with |arg s| < theta, minus the sum of z^-k / Gamma(b - a k)
 * for k = 1..n, plus a Hankel integral along the rays arg s = ±theta. With g = a (n + 1) - b + 1 > 0, that integral
 * is at most Gamma(g) / (pi |z|^(n+1) sin(delta) |cos theta|^g), where delta is the angle from z to the rays' images.
 * Undefined where no n makes it small enough.
 */
function byAsymptotics(a: Complex, b: Complex, z: Complex, precision: number): Complex | undefined {
  const modulus = C.abs(z, 64);
  if (!R.sign(modulus) || C.errorMagnitude(z) > C.magnitude(z) - 30) return undefined;
  const [alpha, beta, log2z] = [R.toNumber(a.re), R.toNumber(b.re), R.log2(modulus)];
  if (log2z / alpha < Math.log2(precision * Math.LN2)) return undefined;
  const working = precision + 48 + Math.min(Math.ceil(log2z / alpha), 64);
  const logZ = C.log(z, working);
  const angle = R.toNumber(logZ.im);
  const gap = (theta: number): number =>
    Math.min(...[1, -1].map((side) => Math.acos(Math.cos(angle - side * alpha * theta))), Math.PI / 2);
  const theta = [1, 0.95, 0.9, 0.85].map((part) => part * Math.PI).find((ray) => gap(ray) > 0.02 * Math.min(alpha, 1));
  if (theta === undefined) return undefined;

  const turns = Math.ceil(alpha / 2) + 1;
  let sum = C.ZERO;
  for (let j = -turns; j <= turns; j++) {
    if (Math.abs(angle + 2 * Math.PI * j) >= alpha * theta) continue;
    const logRoot = C.div(C.add(logZ, C.timesI(C.mul(C.pi(working), C.integer(2 * j), working)), working), a, working);
    const exponent = C.add(C.exp(logRoot, working), C.mul(C.sub(C.ONE, b, working), logRoot, working), working);
    sum = C.add(sum, C.div(C.exp(exponent, working), a, working), working);
  }
  if (C.isReal(z)) sum = C.real(sum.re);

  const coefficient = coefficients(a, b, -1, precision + 48);
  let [power, previous] = [C.ONE, Number.POSITIVE_INFINITY];
  for (let n = 1; n < MOST_TERMS; n++) {
    power = C.div(power, z, working);
    sum = C.sub(sum, C.mul(power, coefficient(n), working), working);
    const g = alpha * (n + 1) - beta + 1;
    if (g < 1) continue;
    const rest =
      log2GammaBound(g) - (n + 1) * log2z - Math.log2(Math.sin(gap(theta))) - g * Math.log2(-Math.cos(theta));
    if (rest < C.magnitude(sum) - precision) return C.widen(sum, rest + 1, C.isReal(z), precision);
    if (rest > previous) break;
    previous = rest;
  }
  return undefined;
}

export function mittagLeffler(a: Complex, b: Complex, z: Complex, precision: number): Complex {
  if (!C.isReal(a) || !C.isReal(b) || R.sign(a.re) <= 0) {
    throw new InputError('domain', 'mittag(a, b, z) needs a real a > 0 and a real b');
  }
  if (C.isZero(z)) return reciprocalGamma(b, precision);
  const whole = C.toInteger(b);
  if (C.toInteger(a) === 1 && whole !== undefined && whole <= 1) {
    return C.mul(C.powInteger(z, 1 - whole, precision), C.exp(z, precision), precision);
  }
  return byAsymptotics(a, b, z, precision) ?? bySeries(a, b, z, precision);
}
