import { MathError, UndefinedError } from '../errors.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { numerator } from './rational.js';

const MOST_TERMS = 2_000_000;

/** A value as numerator / denominator, so that a rational costs short multiplications only. */
const asQuotient = (z: Complex): [Complex, bigint] => (z.ratio ? [C.integer(numerator(z.ratio)), z.ratio.d] : [z, 1n]);

export const modulusBound = (z: Complex): number => R.toNumber(R.upperEnd(C.abs(z, 64))) * (1 + 1e-12);

export const isNonPositiveInteger = (z: Complex): boolean => (C.toInteger(z) ?? 1) <= 0;

/**
 * The series pFq(upper; lower; z), DLMF 16.2.1, inside its disc of convergence.
 * It stops where the ratio of all later terms is bounded below 1, and adds the geometric tail to the radius.
 */
export function hypergeometricSeries(upper: Complex[], lower: Complex[], z: Complex, precision: number): Complex {
  const working = precision + 32;
  const belowAll = [...lower, C.ONE];
  const [above, below] = [upper.map(asQuotient), belowAll.map(asQuotient)];
  const [zAbove, zBelow] = asQuotient(z);
  const constantAbove = C.mul(zAbove, C.integer(below.reduce((all, [, d]) => all * d, 1n)), working);
  const constantBelow = C.integer(above.reduce((all, [, d]) => all * d, zBelow));
  const at = (parameters: [Complex, bigint][], k: number, start: Complex): Complex =>
    parameters.reduce((all, [n, d]) => C.mul(all, C.add(n, C.integer(d * BigInt(k)), working), working), start);

  const size = modulusBound(z);
  const largest = upper.map(modulusBound);
  const least = belowAll.map((b) => R.toNumber(R.lowerEnd(b.re)) - 1e-12 * modulusBound(b));
  const ratioBound = (k: number): number =>
    upper.length > least.length || least.some((b) => k + b <= 0)
      ? Number.POSITIVE_INFINITY
      : least.reduce(
          (all, b, i) => all * (i < upper.length ? Math.max(1, (k + largest[i]) / (k + b)) : 1 / (k + b)),
          size,
        );
  if (!upper.some(isNonPositiveInteger) && !C.isZero(z) && ratioBound(MOST_TERMS) >= 1) {
    throw new MathError('series', 'a hypergeometric series diverges at this argument, or converges too slowly');
  }

  const staysReal = [z, ...upper, ...lower].every(C.isReal);
  let [sum, term, peak] = [C.ONE, C.ONE, 1];
  for (let k = 0; k < MOST_TERMS; k++) {
    const factor = at(above, k, constantAbove);
    if (C.isZero(factor)) return sum;
    const divisor = at(below, k, constantBelow);
    if (C.isZero(divisor)) throw new UndefinedError('a lower parameter of a hypergeometric series is a pole');
    term = C.div(C.mul(term, factor, working), divisor, working);
    sum = C.add(sum, term, working);
    const termSize = C.magnitude(term);
    peak = Math.max(peak, termSize);
    const bound = termSize < peak - working ? ratioBound(k + 1) : 1;
    if (bound < 1) return C.widen(sum, termSize + 1 - Math.log2(1 - bound), staysReal, precision);
  }
  throw new MathError('series', 'a hypergeometric series converges too slowly at this argument');
}
