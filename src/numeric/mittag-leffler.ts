/** E(a, b, z) = sum of z^k / Gamma(a k + b), for real a > 0, real b and complex z. */
import { InputError, MathError } from '../errors.js';
import { cached, tabulate } from './arrays.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { reciprocalGamma, risingFactorial } from './gamma.js';
import { asQuotient, hypergeometricSeries } from './hypergeometric.js';
import { progressionProduct } from './integer.js';
import { isExact, plus, plusInteger, ratioOf, sharpened, times } from './parameters.js';
import { type Fraction, fractionText, multiplyRatios, numerator, powerOfRatio, ratio } from './rational.js';
import { RunningProduct } from './running-product.js';

const MOST_TERMS = 500_000;
/** Up to this precision a long multiplication is cheap, and a table of coefficients serves many arguments. */
const SHARED_TABLE_BITS = 4000;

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
  const name = ({ ratio, re }: Complex): string =>
    ratio ? fractionText(ratio) : `${re.m.toString(32)} ${re.r} ${re.e}`;
  const table = cached(coefficientTables, [direction, precision, name(a), name(b)].join(), (): Complex[] => []);
  const order = ratioOf(a);
  const [p, q] = order ? [Number(order.n), Number(order.d)] : [0, Number.POSITIVE_INFINITY];
  const next = (k: number): Complex => {
    const x = plus(b, times(a, C.integer(direction * k), precision), precision);
    if (k < q || p > 2000 || !C.excludesZero(table[k - q])) return reciprocalGamma(x, precision);
    const first = direction > 0 ? plusInteger(x, -p, precision) : x;
    const [rising, unit] = first.ratio
      ? [C.integer(progressionProduct(numerator(first.ratio), first.ratio.d, p)), C.integer(first.ratio.d ** BigInt(p))]
      : [risingFactorial(first, p, precision), C.ONE];
    const [above, below] = direction > 0 ? [unit, rising] : [rising, unit];
    return C.div(C.mul(table[k - q], above, precision), below, precision);
  };
  return (k) => {
    while (table.length <= k) table.push(next(table.length));
    return table[k];
  };
}

const tooSlow = (): MathError =>
  new MathError('series', 'the Mittag-Leffler series converges too slowly for so small an order');

/**
 * The largest term is near exp(|z|^(1/a)), while the sum is near the larger of 1 and |exp(z^(1/a))|.
 * The difference in bits, in steps of 64 so that neighbouring arguments share a table.
 */
function cancelledBits(a: Complex, z: Complex): number {
  const alpha = R.toNumber(a.re);
  const angle = Math.abs(Math.atan2(R.toNumber(z.im), R.toNumber(z.re))) / alpha;
  const bits = 2 ** (R.log2(C.abs(z, 64)) / alpha) * (1 - Math.cos(Math.min(angle, Math.PI / 2))) * Math.LOG2E;
  return bits > 8 ? 64 * Math.ceil(Math.min(bits, 50_000) / 64) : 0;
}

/**
 * For a = p/q, the terms k = r, r + q, ... are z^r / Gamma(x) times 1Fp(1; x/p, ..., (x + p - 1)/p; z^q / p^p) with
 * x = a r + b. Where all is rational, these series need no long multiplication.
 */
function byResidueClasses(a: Fraction, b: Fraction, z: Fraction, precision: number): Complex {
  const [p, q] = [Number(a.n), Number(a.d)];
  const lowered = (x: Fraction): Complex => C.fromFraction(x, precision);
  const argument = lowered(multiplyRatios(powerOfRatio(z, q), powerOfRatio(ratio(p), -p)));
  const parts = tabulate(q, (r) => {
    const x = a.mul(ratio(r)).add(b);
    const lower = tabulate(p, (j) => lowered(x.add(ratio(j)).div(ratio(p))));
    const series = hypergeometricSeries([C.ONE], lower, argument, precision);
    return C.product([lowered(powerOfRatio(z, r)), reciprocalGamma(lowered(x), precision), series], precision);
  });
  return C.sum(parts, precision);
}

/** Gamma is log-convex, so once a k + b > 0 the ratio of terms only falls, and the tail is geometric. */
function bySeries(a: Complex, b: Complex, z: Complex, precision: number): Complex {
  const modulus = C.real(R.upperEnd(C.abs(z, 64)));
  const [alpha, beta] = [R.toNumber(R.lowerEnd(a.re)), R.toNumber(R.lowerEnd(b.re))];
  // Terms grow until a k + b reaches |z|^(1/a).
  if ((2 ** (R.log2(modulus.re) / alpha) - beta) / alpha > MOST_TERMS) {
    throw C.errorMagnitude(z) > C.magnitude(z) - 30 ? new R.Imprecise() : tooSlow();
  }
  const working = precision + 32 + ([a, b, z].every(isExact) ? cancelledBits(a, z) : 0);
  const [exactA, exactB, exactZ] = [a, b, z].map(ratioOf);
  if (working > SHARED_TABLE_BITS && exactA && exactB && exactZ && exactA.n <= 20n && exactA.d <= 100n && beta > 0) {
    return C.round(byResidueClasses(exactA, exactB, exactZ, working), precision);
  }
  const coefficient = coefficients(a, b, 1, working);
  const firstPositive = Math.max(0, Math.ceil(-beta / alpha) + 1);
  const [above, below] = asQuotient(z);
  const divisor = below === 1n ? C.ONE : C.integer(below);
  const power = new RunningProduct(working);
  let [sum, peak] = [C.ZERO, Number.NEGATIVE_INFINITY];
  for (let k = 0; k < MOST_TERMS; k++, power.times(above, divisor)) {
    const term = C.mul(power.value, coefficient(k), working);
    sum = C.add(sum, term, working);
    const size = C.magnitude(term);
    peak = Math.max(peak, size);
    if (k >= firstPositive && size < peak - working) {
      const bound = R.toNumber(R.upperEnd(C.div(C.mul(modulus, coefficient(k + 1), 64), coefficient(k), 64).re));
      if (bound < 0.9999) return C.widen(sum, size + 1 - Math.log2(1 - bound), C.isReal(z), precision);
    }
  }
  throw tooSlow();
}

/**
 * E = (1/a) sum of s^(1-b) e^s over the roots s^a = z with |arg s| < theta, minus the sum of z^-k / Gamma(b - a k)
 * for k = 1..n, plus a Hankel integral along the rays arg s = ±theta. With g = a (n + 1) - b + 1 > 0, that integral
 * is at most Gamma(g) / (pi |z|^(n+1) sin(delta) |cos theta|^g), where delta is the angle from z to the rays' images.
 * Undefined where no n makes it small enough.
 */
function byAsymptotics(a: Complex, b: Complex, z: Complex, precision: number): Complex | undefined {
  const modulus = C.abs(z, 64);
  if (!R.sign(modulus)) return undefined;
  const [alpha, beta, log2z] = [R.toNumber(a.re), R.toNumber(b.re), R.log2(modulus)];
  if (log2z / alpha < Math.log2(precision * Math.LN2)) return undefined;
  const working = precision + 48 + Math.min(Math.ceil(log2z / alpha), 64);
  [a, b, z] = [a, b, z].map((x) => sharpened(x, working));
  // The bound is worked out in doubles, from the midpoints. With wide arguments the long series would be in vain.
  const isSharp = (x: Complex, least = -Infinity): boolean =>
    C.errorMagnitude(x) <= Math.max(C.magnitude(x), least) - 30;
  if (!isSharp(z) || !isSharp(a) || !isSharp(b, 0)) throw new R.Imprecise();
  // Any logarithm of z will do, and the principal one has its cut where z is most often found.
  const logZ = R.sign(z.re) < 0 ? C.add(C.log(C.neg(z), working), C.timesI(C.pi(working)), working) : C.log(z, working);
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
  const [above, below] = asQuotient(z);
  const power = new RunningProduct(working);
  let previous = Number.POSITIVE_INFINITY;
  for (let n = 1; n < MOST_TERMS; n++) {
    sum = C.sub(sum, C.mul(power.times(C.integer(below), above), coefficient(n), working), working);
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
  if (!R.sign(a.re) && !R.isZero(a.re)) throw new R.Imprecise('the order of mittag could not be separated from zero');
  if (!C.isReal(a) || !C.isReal(b) || R.sign(a.re) <= 0) {
    throw new InputError('domain', 'mittag(a, b, z) needs a real a > 0 and a real b');
  }
  if (C.isZero(z)) return reciprocalGamma(b, precision);
  const whole = C.toInteger(b);
  if (C.toInteger(a) === 1 && whole !== undefined && whole <= 1) {
    return C.mul(C.powInteger(z, 1 - whole, precision), C.exp(sharpened(z, precision), precision), precision);
  }
  return byAsymptotics(a, b, z, precision) ?? bySeries(a, b, z, precision);
}
