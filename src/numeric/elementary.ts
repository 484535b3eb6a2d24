/** Real elementary functions on balls. Series run in fixed point, with the rounding counted in units of the last bit. */
import type { Ball } from './ball.js';
import * as R from './ball.js';
import { bitLength, floorDivide, shift } from './integer.js';
import { MOST_TABLED_BITS, tablesFor } from './tabled.js';

/** Binary exponents stay far inside the integers that a double holds. */
const EXPONENT_BITS = 44;

let knownPi = { precision: 0, value: R.ZERO };

/** The Chudnovsky series by binary splitting; each term adds over 47 bits. */
export function pi(precision: number): Ball {
  if (knownPi.precision < precision) {
    const working = precision + 64;
    const split = (from: bigint, to: bigint): [bigint, bigint, bigint] => {
      if (to - from === 1n) {
        const p = from === 0n ? 1n : -(6n * from - 5n) * (2n * from - 1n) * (6n * from - 1n);
        return [p, from === 0n ? 1n : from ** 3n * 10939058860032000n, p * (13591409n + 545140134n * from)];
      }
      const [p1, q1, t1] = split(from, (from + to) / 2n);
      const [p2, q2, t2] = split((from + to) / 2n, to);
      return [p1 * p2, q1 * q2, t1 * q2 + p1 * t2];
    };
    const [, q, t] = split(0n, BigInt(Math.ceil(working / 47) + 2));
    const value = R.mul(R.sqrt(R.integer(10005), working), R.fromRatio(426880n * q, t, working), working);
    knownPi = { precision, value: R.add(value, { m: 0n, r: 1n, e: -working }, working) };
  }
  return R.round(knownPi.value, precision);
}

const halvingsFor = (x: Ball, precision: number): number =>
  Math.max(0, R.magnitude(x) + Math.ceil(Math.sqrt(precision) * 0.8));

/** At the midpoint, by exp(x) = exp(x / 2^s)^(2^s). */
export function expByHalving(x: Ball, precision: number): Ball {
  const halvings = halvingsFor(x, precision);
  const working = precision + halvings + 20;
  const bits = BigInt(working);
  const small = R.toFixed(x, working - halvings);
  let sum = 1n << bits;
  let k = 1n;
  for (let term = small; term !== 0n; term = ((term * small) >> bits) / ++k) sum += term;
  let value: Ball = { m: sum, r: 4n * k + 8n, e: -working };
  for (let i = 0; i < halvings; i++) value = R.mul(value, value, working);
  return value;
}

/** At the midpoint, by exp(x) = 2^n exp(x - n log 2). */
function expByTable(x: Ball, precision: number): Ball {
  const tables = tablesFor(precision + 16 + Math.max(0, R.magnitude(x)));
  const fixed = R.toFixed(x, tables.bits);
  const n = floorDivide(fixed, tables.logs[0]);
  const m = tables.exp(fixed - n * tables.logs[0]);
  return { m, r: tables.error + 5n * (n < 0n ? -n : n), e: Number(n) - tables.bits };
}

export function exp(x: Ball, precision: number): Ball {
  if (R.isZero(x)) return R.ONE;
  if (R.magnitude(x) > EXPONENT_BITS) {
    if (R.toNumber(R.upperEnd(x)) < -(2 ** (EXPONENT_BITS - 1)))
      return { m: 0n, r: 1n, e: -(2 ** (EXPONENT_BITS - 1)) };
    if (R.toNumber(R.lowerEnd(x)) > 2 ** (EXPONENT_BITS - 1)) throw R.overflow();
    throw new R.Imprecise();
  }
  if (R.magnitude(R.radius(x)) > 0) return R.errorOfSize(exp(R.upperEnd(x), 64));
  const value = (precision > MOST_TABLED_BITS ? expByHalving : expByTable)(x, precision);
  // |exp(d) - 1| <= 2 |d| for |d| <= 1
  const spread = x.r === 0n ? 0n : shift((value.m + value.r) * x.r, x.e + 1) + 1n;
  return R.round({ m: value.m, r: value.r + spread, e: value.e }, precision);
}

/** [cos x, sin x], by the series at x / 2^s and s doublings. */
export function cosSin(x: Ball, precision: number): [Ball, Ball] {
  if (R.isZero(x)) return [R.ONE, R.ZERO];
  const size = R.magnitude(x);
  if (R.magnitude(R.radius(x)) > 0 || size > 1e6) return [R.errorOfSize(R.ONE), R.errorOfSize(R.ONE)];
  if (size < -precision) {
    return [R.add(R.ONE, { m: 0n, r: 1n, e: 2 * size }, precision), R.add(x, { m: 0n, r: 1n, e: 3 * size }, precision)];
  }
  if (size > 12) {
    const working = precision + size + 16;
    const turn = R.scale(pi(working), 1);
    const turns = R.integer(R.toFixed(R.div(x, turn, working), 0));
    return cosSin(R.sub(x, R.mul(turns, turn, working), working), precision);
  }
  const halvings = halvingsFor(x, precision / 2);
  const working = precision + 2 * halvings + 24 + Math.max(0, -size);
  const bits = BigInt(working);
  const small = R.toFixed(x, working - halvings);
  const sums = [1n << bits, 0n, 0n, 0n];
  let k = 1;
  for (let term = small; term !== 0n; term = ((term * small) >> bits) / BigInt(++k)) sums[k % 4] += term;
  let [c, s] = [sums[0] - sums[2], sums[1] - sums[3]];
  for (let i = 0; i < halvings; i++) [c, s] = [((c + s) * (c - s)) >> bits, (c * s) >> (bits - 1n)];
  // Squaring a complex number near the unit circle at most triples its error.
  const r = shift(BigInt(8 * k + 16), 2 * halvings);
  const spread: Ball = { m: 0n, r: x.r, e: x.e };
  return [R.add({ m: c, r, e: -working }, spread, precision), R.add({ m: s, r, e: -working }, spread, precision)];
}

/** z + s z^3/3 + z^5/5 + ...: atanh for s = 1, atan for s = -1. The tail is below the last power for |z| < 1/2. */
function oddSeries(z: Ball, s: 1 | -1, precision: number): Ball {
  if (R.magnitude(z) > -1) throw new R.Imprecise();
  const square = R.mul(z, s > 0 ? z : R.neg(z), precision);
  const negligible = R.magnitude(z) - precision;
  let [sum, power] = [z, z];
  for (let k = 3; ; k += 2) {
    power = R.mul(power, square, precision);
    if (R.magnitude(power) <= negligible) return R.add(sum, R.errorOfSize(power), precision);
    sum = R.add(sum, R.div(power, R.integer(k), precision), precision);
  }
}

export function log(x: Ball, precision: number): Ball {
  if (R.sign(x) <= 0) throw new R.Imprecise('the argument of a logarithm could not be separated from zero');
  const length = bitLength(x.m);
  const twos = length + x.e;
  // Near 1 the logarithm is small, and its leading bits cancel.
  const lost = twos === 0 || twos === 1 ? -R.magnitude(R.sub(R.midpoint(x), R.ONE, 8)) : 0;
  if (precision > MOST_TABLED_BITS || lost > 60) return logByCorrection(x, precision);
  const tables = tablesFor(precision + 16 + lost);
  const m = tables.log(shift(x.m, tables.bits - length)) + BigInt(twos) * tables.logs[0];
  // |log(a) - log(b)| <= |a - b| / min(a, b)
  const spread = x.r === 0n ? 0n : (x.r << tables.width) / (x.m - x.r) + 1n;
  return R.round({ m, r: tables.error + BigInt(2 * Math.abs(twos)) + spread, e: -tables.bits }, precision);
}

/** log x = y + 2 atanh((x - e^y) / (x + e^y)), with y the logarithm in doubles. */
export function logByCorrection(x: Ball, precision: number): Ball {
  const working = precision + 32;
  if (Math.abs(R.magnitude(x)) > 2 ** 30) {
    const twos = R.mul(log(R.integer(2), working), R.integer(R.magnitude(x)), working);
    return R.add(twos, log(R.scale(x, -R.magnitude(x)), working), precision);
  }
  const estimate = R.log2(x) * Math.LN2;
  const y = Math.abs(estimate) < 1e-6 ? R.ZERO : R.fromNumber(estimate);
  const power = exp(y, working);
  const z = R.div(R.sub(x, power, working), R.add(x, power, working), working);
  return R.add(y, R.scale(oddSeries(z, 1, working), 1), precision);
}

/** The angle of (x, y) in (-pi, pi]: turn the point back by the angle in doubles, and add the small rest. */
export function atan2(y: Ball, x: Ball, precision: number): Ball {
  if (R.isZero(y) && R.sign(x)) return R.sign(x) > 0 ? R.ZERO : pi(precision);
  if (R.sign(y) === 0 && R.sign(x) <= 0) throw new R.Imprecise('a value could not be separated from a branch cut');
  const working = precision + 32;
  const size = Math.max(R.magnitude(x), R.magnitude(y));
  const estimate =
    Math.atan2(R.toNumber(R.scale(R.abs(y), -size)), R.toNumber(R.scale(x, -size))) * (y.m < 0n ? -1 : 1);
  const angle = Math.abs(estimate) < 1e-6 ? R.ZERO : R.fromNumber(estimate);
  const [c, s] = cosSin(angle, working);
  const across = R.sub(R.mul(y, c, working), R.mul(x, s, working), working);
  const along = R.add(R.mul(x, c, working), R.mul(y, s, working), working);
  return R.add(angle, oddSeries(R.div(across, along, working), -1, working), precision);
}
