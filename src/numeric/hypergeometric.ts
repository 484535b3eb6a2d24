import { MathError, UndefinedError } from '../errors.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { isExact, isNonPositiveInteger, modulusBound, ratioOf } from './parameters.js';
import { numerator } from './rational.js';
import { RunningProduct } from './running-product.js';

export { isNonPositiveInteger, modulusBound };

const MOST_TERMS = 2_000_000;
const GUARD_BITS = 32;
/** The most bits that are spent on cancellation between terms. */
const MOST_CANCELLED = 50_000;

/** A value as numerator / denominator, so that a rational costs short multiplications only. */
export function asQuotient(z: Complex): [Complex, bigint] {
  const x = ratioOf(z);
  return x ? [C.integer(numerator(x)), x.d] : [z, 1n];
}

/** k => a bound on the ratio of each term after the k-th to the one before it. */
function ratioBounds(upper: Complex[], lower: Complex[], z: Complex): (k: number) => number {
  const size = modulusBound(z);
  const largest = upper.map(modulusBound);
  const least = lower.map((b) => R.toNumber(R.lowerEnd(b.re)) - 1e-12 * modulusBound(b));
  return (k) =>
    upper.length > least.length || !least.every((b) => k + b > 0)
      ? Number.POSITIVE_INFINITY
      : least.reduce(
          (all, b, i) => all * (i < upper.length ? Math.max(1, (k + largest[i]) / (k + b)) : 1 / (k + b)),
          size,
        );
}

/** The sum, and the size of its largest term. `lower` includes the 1 of the factorial. */
function summed(upper: Complex[], lower: Complex[], z: Complex, precision: number): [Complex, number] {
  const [above, below] = [upper.map(asQuotient), lower.map(asQuotient)];
  const [zAbove, zBelow] = asQuotient(z);
  const constantAbove = C.mul(zAbove, C.integer(below.reduce((all, [, d]) => all * d, 1n)), precision);
  const constantBelow = C.integer(above.reduce((all, [, d]) => all * d, zBelow));
  const at = (parameters: [Complex, bigint][], k: number, start: Complex): Complex =>
    parameters.reduce((all, [n, d]) => C.mul(all, C.add(n, C.integer(d * BigInt(k)), precision), precision), start);

  const ratioBound = ratioBounds(upper, lower, z);
  if (!upper.some(isNonPositiveInteger) && !C.isZero(z) && !(ratioBound(MOST_TERMS) < 1)) {
    if (lower.some(isNonPositiveInteger)) throw lowerPole();
    if (C.errorMagnitude(z) > C.magnitude(z) - 20) throw new R.Imprecise();
    throw new MathError('series', 'a hypergeometric series diverges at this argument, or converges too slowly');
  }

  const staysReal = [z, ...upper, ...lower].every(C.isReal);
  const term = new RunningProduct(precision);
  let [sum, peak] = [C.ONE, 1];
  for (let k = 0; k < MOST_TERMS; k++) {
    const factor = at(above, k, constantAbove);
    if (C.isZero(factor)) return [sum, peak];
    const divisor = at(below, k, constantBelow);
    if (C.isZero(divisor)) throw lowerPole();
    sum = C.add(sum, term.times(factor, divisor), precision);
    const size = C.magnitude(term.value);
    peak = Math.max(peak, size);
    const bound = size < peak - precision ? ratioBound(k + 1) : 1;
    if (bound < 1) return [C.widen(sum, size + 1 - Math.log2(1 - bound), staysReal, precision), peak];
  }
  throw new MathError('series', 'a hypergeometric series converges too slowly at this argument');
}

export const lowerPole = (): UndefinedError =>
  new UndefinedError('a lower parameter of a hypergeometric series is a pole');

/**
 * The series pFq(upper; lower; z), DLMF 16.2.1, inside its disc of convergence.
 * It stops where the ratio of all later terms is bounded below 1, and adds the geometric tail to the radius.
 * Where the terms cancel and the arguments are exact, it is summed again with the bits that were lost.
 */
export function hypergeometricSeries(upper: Complex[], lower: Complex[], z: Complex, precision: number): Complex {
  const withFactorial = [...lower, C.ONE];
  const [sum, peak] = summed(upper, withFactorial, z, precision + GUARD_BITS);
  const lost = C.excludesZero(sum) ? peak - C.magnitude(sum) : peak + GUARD_BITS;
  const again = lost > GUARD_BITS && lost < MOST_CANCELLED && [z, ...upper, ...lower].every(isExact);
  return C.round(again ? summed(upper, withFactorial, z, precision + GUARD_BITS + lost)[0] : sum, precision);
}
