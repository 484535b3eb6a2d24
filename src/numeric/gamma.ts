import { UndefinedError } from '../errors.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { hypergeometricSeries, isNonPositiveInteger } from './hypergeometric.js';
import { factorial } from './integer.js';
import { bernoulliNumber, ratio } from './rational.js';

/** Above this many bits the Bernoulli numbers of Stirling's series cost more than the incomplete Gamma series. */
const STIRLING_BITS = { rational: 600, other: 12_000 };

export const plusInteger = (z: Complex, n: number, precision: number): Complex =>
  z.ratio ? C.fromFraction(z.ratio.add(ratio(n)), precision) : C.add(z, C.integer(n), precision);

/** z (z + 1) ... (z + n - 1). */
export function risingFactorial(z: Complex, n: number, precision: number): Complex {
  if (n < 2) return n ? z : C.ONE;
  const half = n >> 1;
  const rest = risingFactorial(C.add(z, C.integer(half), precision), n - half, precision);
  return C.mul(risingFactorial(z, half, precision), rest, precision);
}

const shiftForStirling = (z: Complex, precision: number): number =>
  Math.max(0, Math.ceil(precision / 3 + 8 - R.toNumber(z.re)));

/**
 * The sum of B_2k / (divisor(k) w^(2k - 1)) for Re w > 0. The rest is below the first term left out,
 * times 2^(k + 1) off the real line (DLMF 5.11.ii).
 */
function stirlingTail(w: Complex, divisor: (k: number) => number, precision: number): Complex {
  let power = C.div(C.ONE, w, precision);
  const step = C.mul(power, power, precision);
  let sum = C.ZERO;
  for (let k = 1; ; k++, power = C.mul(power, step, precision)) {
    const coefficient = C.fromFraction(bernoulliNumber(2 * k), precision);
    const term = C.div(C.mul(coefficient, power, precision), C.integer(divisor(k)), precision);
    const rest = C.magnitude(term) + (C.isReal(w) ? 0 : k + 1);
    if (rest < -precision) return C.widen(sum, rest, C.isReal(w), precision);
    if (k > precision) throw new R.Imprecise();
    sum = C.add(sum, term, precision);
  }
}

/** DLMF 5.11.1 at z + n, brought back by the recurrence. */
function byStirling(z: Complex, precision: number): Complex {
  const working = precision + 32 + 2 * Math.max(0, C.magnitude(z));
  const n = shiftForStirling(z, working);
  const w = C.add(z, C.integer(n), working);
  const main = C.sub(C.mul(C.sub(w, C.scale(C.ONE, -1), working), C.log(w, working), working), w, working);
  const exponent = C.add(
    main,
    stirlingTail(w, (k) => 2 * k * (2 * k - 1), working),
    working,
  );
  const value = C.mul(C.exp(exponent, working), C.sqrt(C.scale(C.pi(working), 1), working), working);
  return C.div(value, risingFactorial(z, n, working), precision);
}

/** Gamma(s) = N^s e^-N 1F1(1; s + 1; N) / s + Gamma(s, N), where |Gamma(s, N)| <= N^2 e^-N for 1 <= Re s <= 2.5. */
function byIncompleteGamma(z: Complex, precision: number): Complex {
  const working = precision + 64;
  const n = Math.floor(R.toNumber(z.re)) - 1;
  const s = plusInteger(z, -n, working);
  const cut = Math.ceil(working * Math.LN2);
  const N = C.integer(cut);
  const series = hypergeometricSeries([C.ONE], [plusInteger(s, 1, working)], N, working);
  const front = C.div(C.mul(C.pow(N, s, working), C.exp(C.neg(N), working), working), s, working);
  const value = C.widen(C.mul(front, series, working), 2 * Math.log2(cut) - working + 1, C.isReal(z), working);
  return n >= 0
    ? C.mul(value, risingFactorial(s, n, working), precision)
    : C.div(value, risingFactorial(z, -n, working), precision);
}

function rightHalfPlane(z: Complex, precision: number): Complex {
  const n = C.toInteger(z);
  if (n !== undefined && n < 2000) return C.real(R.round(R.integer(factorial(n - 1)), precision));
  const series = precision > STIRLING_BITS[z.ratio ? 'rational' : 'other'] && C.isReal(z);
  return series && R.toNumber(z.re) < 4 * precision ? byIncompleteGamma(z, precision) : byStirling(z, precision);
}

/** 1 / Gamma(z), which is entire. The left half plane uses reflection, DLMF 5.5.3. */
export function reciprocalGamma(z: Complex, precision: number): Complex {
  if (isNonPositiveInteger(z)) return C.ZERO;
  const working = precision + 16;
  if (R.sign(z.re) > 0) return C.div(C.ONE, rightHalfPlane(z, working), precision);
  const pi = C.pi(working + Math.max(0, C.magnitude(z)));
  const [, sine] = C.cosSin(C.mul(pi, z, working + Math.max(0, C.magnitude(z))), working);
  const mirrored = z.ratio ? C.fromFraction(ratio(1).sub(z.ratio), working) : C.sub(C.ONE, z, working);
  if (R.sign(mirrored.re) <= 0) throw new R.Imprecise();
  return C.div(C.mul(sine, rightHalfPlane(mirrored, working), working), pi, precision);
}

export function gamma(z: Complex, precision: number): Complex {
  if (isNonPositiveInteger(z)) throw new UndefinedError(`gamma has a pole at ${C.toInteger(z)}`);
  return R.sign(z.re) > 0 ? rightHalfPlane(z, precision) : C.div(C.ONE, reciprocalGamma(z, precision + 4), precision);
}

/** psi(z): DLMF 5.11.2 at z + n, brought back by the recurrence; reflection, DLMF 5.5.4, on the left. */
export function digamma(z: Complex, precision: number): Complex {
  if (isNonPositiveInteger(z)) throw new UndefinedError(`digamma has a pole at ${C.toInteger(z)}`);
  const working = precision + 32;
  if (R.sign(z.re) < 0) {
    const [c, s] = C.cosSin(C.mul(C.pi(working), z, working), working);
    const pole = C.mul(C.pi(working), C.div(c, s, working), working);
    return C.sub(digamma(C.sub(C.ONE, z, working), precision), pole, precision);
  }
  const n = shiftForStirling(z, working > STIRLING_BITS.other ? 8 * working : working);
  const w = C.add(z, C.integer(n), working);
  const tail = stirlingTail(w, (k) => 2 * k, working);
  let value = C.sub(C.log(w, working), C.div(C.add(C.scale(C.ONE, -1), tail, working), w, working), working);
  for (let k = 0; k < n; k++) value = C.sub(value, C.div(C.ONE, C.add(z, C.integer(k), working), working), working);
  return value;
}
