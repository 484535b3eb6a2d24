import { UndefinedError } from '../errors.js';
import { tabulate } from './arrays.js';
import * as R from './ball.js';
import { evenBernoulli } from './bernoulli.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { bitLength, factorial, progressionProduct } from './integer.js';
import { cosSinPi, HALF, isNonPositiveInteger, minus, plusInteger, ratioOf, sharpened } from './parameters.js';
import { type Fraction, numerator } from './rational.js';
import { realGamma } from './stirling.js';

export { plusInteger };

/** From this precision on, a long product costs more than the polynomials that replace it. */
const BLOCK_BITS = 2000;

function shortRatio(z: Complex): Fraction | undefined {
  const x = ratioOf(z);
  return x && bitLength(x.n) + bitLength(x.d) <= 128 ? x : undefined;
}

/**
 * The product of z + k for k < n, in blocks [value, derivative by z]. A block is a polynomial in z with short whole
 * coefficients, so that with the powers of z at hand it needs no long multiplication (Smith, 2001).
 */
function risingBlocks(z: Complex, n: number, withSlopes: boolean, precision: number): [Complex, Complex][] {
  const length = precision < BLOCK_BITS ? 1 : Math.min(32, Math.ceil(Math.sqrt(n)));
  if (length <= 1) return tabulate(n, (k) => [C.add(z, C.integer(k), precision), C.ONE]);
  const powers = [C.ONE];
  for (let k = 0; k < length; k++) powers.push(C.mul(powers[k], z, precision));
  const at = (coefficients: bigint[]): Complex => C.dot(coefficients.map(C.integer), powers, precision);
  return tabulate(Math.ceil(n / length), (block) => {
    let coefficients = [1n];
    for (let k = block * length; k < Math.min(n, (block + 1) * length); k++) {
      const last = coefficients;
      coefficients = [...last, 0n].map((c, j) => c * BigInt(k) + (last[j - 1] ?? 0n));
    }
    return [at(coefficients), withSlopes ? at(coefficients.slice(1).map((c, j) => c * BigInt(j + 1))) : C.ZERO];
  });
}

/** By halves, so that a complex ball is turned few times. */
function balancedProduct(factors: Complex[], precision: number): Complex {
  if (factors.length < 2) return factors[0] ?? C.ONE;
  const half = factors.length >> 1;
  const [left, right] = [factors.slice(0, half), factors.slice(half)].map((part) => balancedProduct(part, precision));
  return C.mul(left, right, precision);
}

/** z (z + 1) ... (z + n - 1). */
export function risingFactorial(z: Complex, n: number, precision: number): Complex {
  const x = shortRatio(z);
  if (x) return C.real(R.fromRatio(progressionProduct(numerator(x), x.d, n), x.d ** BigInt(n), precision));
  const working = precision + 32;
  const values = risingBlocks(z, n, false, working).map(([value]) => value);
  return C.round(balancedProduct(values, working), precision);
}

/** A longer shift saves Bernoulli numbers, which pays at high precision. */
const shiftForStirling = (z: Complex, precision: number): number =>
  R.magnitude(z.im) > Math.log2(precision) + 2 && R.sign(z.re) > 0
    ? 0
    : Math.max(0, Math.ceil(precision * (precision < BLOCK_BITS ? 0.3 : 0.8) + 8 - R.toNumber(z.re)));

/**
 * The sum of B_2k / (divisor(k) w^(2k - 1)) for Re w > 0. The rest is below the first term left out,
 * times 2^(k + 1) off the real line (DLMF 5.11.ii).
 */
function stirlingTail(w: Complex, divisor: (k: number) => number, precision: number): Complex {
  if (R.sign(w.re) <= 0) throw new R.Imprecise();
  let power = C.div(C.ONE, w, precision);
  const step = C.mul(power, power, precision);
  let sum = C.ZERO;
  // The terms fall, and so need ever fewer bits.
  for (let k = 1, p = precision; k <= precision; k++) {
    const [above, below] = evenBernoulli(2 * k);
    const term = C.div(C.mul(C.round(C.integer(above), p), power, p), C.integer(below * BigInt(divisor(k))), p);
    const size = C.magnitude(term);
    const rest = size + (C.isReal(w) ? 0 : k + 1);
    if (rest < -precision) return C.widen(sum, rest, C.isReal(w), precision);
    sum = C.add(sum, term, precision);
    p = Math.min(p, Math.max(precision + size, 0) + 32);
    power = C.mul(power, C.round(step, p), p);
  }
  throw new R.Imprecise();
}

/** Gamma(z)^sign for Re z > 0: DLMF 5.11.1 at z + n, brought back by the recurrence. */
export function byStirling(argument: Complex, sign: 1 | -1, precision: number): Complex {
  const working = precision + 40 + 2 * Math.min(64, Math.max(0, C.magnitude(argument)));
  const z = sharpened(argument, working);
  const n = shiftForStirling(z, working);
  const w = C.add(z, C.integer(n), working);
  const main = C.sub(C.mul(C.sub(w, HALF, working), C.log(w, working), working), w, working);
  const tail = stirlingTail(w, (k) => 2 * k * (2 * k - 1), working);
  const exponent = C.add(main, tail, working);
  const [root, rising] = [C.sqrt(C.scale(C.pi(working), 1), working), risingFactorial(z, n, working)];
  return sign > 0
    ? C.div(C.mul(C.exp(exponent, working), root, working), rising, precision)
    : C.div(C.mul(C.exp(C.neg(exponent), working), rising, working), root, precision);
}

function onTheRight(z: Complex, sign: 1 | -1, precision: number): Complex {
  const whole = C.toInteger(z);
  if (whole !== undefined && whole < Math.max(200, precision))
    return C.powInteger(C.round(C.integer(factorial(whole - 1)), precision), sign, precision);
  const real = C.isReal(z) && realGamma(sharpened(z, precision + 64).re, sign, precision);
  return real ? C.real(real) : byStirling(z, sign, precision);
}

/** Gamma(z)^sign. The left half plane uses reflection, DLMF 5.5.3. */
function gammaPower(z: Complex, sign: 1 | -1, precision: number): Complex {
  if (R.sign(z.re) > 0) return onTheRight(z, sign, precision);
  const working = precision + 16;
  const mirrored = minus(C.ONE, z, working + 64);
  if (R.sign(mirrored.re) <= 0) throw new R.Imprecise();
  const sine = C.div(cosSinPi(z, working)[1], C.pi(working), working);
  const other = onTheRight(mirrored, sign > 0 ? -1 : 1, working);
  return sign > 0 ? C.div(other, sine, precision) : C.mul(other, sine, precision);
}

function refusePole(name: string, z: Complex): void {
  if (isNonPositiveInteger(z)) throw new UndefinedError(`${name} has a pole at ${numerator(ratioOf(z) as Fraction)}`);
}

/** 1 / Gamma(z), which is entire. */
export const reciprocalGamma = (z: Complex, precision: number): Complex =>
  isNonPositiveInteger(z) ? C.ZERO : gammaPower(z, -1, precision);

export function gamma(z: Complex, precision: number): Complex {
  refusePole('gamma', z);
  return gammaPower(z, 1, precision);
}

/** Far from the real line cot(pi z) is ∓i, to within 4 exp(-2 pi |Im z|). */
function cotangentPi(z: Complex, precision: number): Complex {
  if (R.toNumber(R.lowerEnd(R.abs(z.im))) > precision) {
    return C.widen(R.sign(z.im) > 0 ? C.neg(C.I) : C.I, -8 * precision, false, precision);
  }
  const [c, s] = cosSinPi(z, precision);
  return C.div(c, s, precision);
}

/** psi(z): DLMF 5.11.2 at z + n, brought back by the recurrence; reflection, DLMF 5.5.4, on the left. */
export function digamma(argument: Complex, precision: number): Complex {
  refusePole('digamma', argument);
  const working = precision + 32;
  const z = sharpened(argument, working);
  if (R.sign(z.re) < 0) {
    const pole = C.mul(C.pi(working), cotangentPi(z, working), working);
    return C.sub(digamma(minus(C.ONE, z, working), working), pole, precision);
  }
  const n = shiftForStirling(z, working);
  const w = C.add(z, C.integer(n), working);
  const tail = stirlingTail(w, (k) => 2 * k, working);
  const shifted = C.sub(C.log(w, working), C.div(C.add(HALF, tail, working), w, working), working);
  const steps = risingBlocks(z, n, true, working).map(([value, slope]) => C.div(slope, value, working));
  return C.sub(shifted, C.sum(steps, working), precision);
}
