/** Error functions, and the choice of method for a hypergeometric function. */
import * as R from './ball.js';
import { reducedBesselFarOut } from './bessel.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { gamma } from './gamma.js';
import { hypergeometricSeries } from './hypergeometric.js';
import { hypergeometric2F1 } from './hypergeometric-2f1.js';
import { mittagLeffler } from './mittag-leffler.js';
import {
  HALF,
  isNonPositiveInteger,
  minus,
  modulusBound,
  negative,
  plusInteger,
  sharpened,
  times,
} from './parameters.js';

export { bessel, besselY } from './bessel.js';

const isFarOut = (z: Complex, precision: number): boolean => modulusBound(z) ** 2 > precision;

/** erfc(z) = exp(-z^2) E(1/2, 1, -z), which keeps the relative accuracy. */
function erfcFarOut(argument: Complex, precision: number): Complex {
  const working = precision + 8 + 2 * Math.min(C.magnitude(argument), 1000);
  const z = sharpened(argument, working);
  if (R.sign(z.re) < 0) return C.sub(C.integer(2), erfcFarOut(negative(z, working), precision), precision);
  const decay = C.exp(C.neg(C.mul(z, z, working)), precision + 8);
  const value = C.mul(decay, mittagLeffler(HALF, C.ONE, negative(z, working), precision + 8), precision);
  return R.isZero(z.re) ? { re: R.ONE, im: value.im } : value;
}

export function erfc(z: Complex, precision: number): Complex {
  if (isFarOut(z, precision)) return erfcFarOut(z, precision);
  const cancelled = R.sign(z.re) > 0 ? Math.ceil(1.45 * R.toNumber(z.re) ** 2) : 0;
  return C.sub(C.ONE, erfBySeries(z, precision + 8 + cancelled), precision);
}

/** DLMF 7.6.2 near the real axis and 7.6.1 near the imaginary one: in each the terms keep their sign. */
function erfBySeries(argument: Complex, precision: number): Complex {
  const working = precision + 24;
  const z = sharpened(argument, working);
  const threeHalves = plusInteger(HALF, 1, working);
  const square = times(z, z, working);
  const series =
    R.sign(square.re) < 0
      ? hypergeometricSeries([HALF], [threeHalves], negative(square, working), working)
      : C.mul(hypergeometricSeries([C.ONE], [threeHalves], square, working), C.exp(C.neg(square), working), working);
  return C.div(C.mul(C.scale(z, 1), series, working), C.sqrt(C.pi(working), working), precision);
}

export const erf = (z: Complex, precision: number): Complex =>
  isFarOut(z, precision) ? C.sub(C.ONE, erfcFarOut(z, precision), precision) : erfBySeries(z, precision);

/** 0F1(; b; z) is a Bessel function of 2 sqrt(-z), DLMF 10.16.9. */
function confluentLimitFarOut(b: Complex, z: Complex, p: number): Complex | undefined {
  if (modulusBound(z) < p) return undefined;
  const long = p + Math.min(C.magnitude(z), 1e5);
  const w = C.scale(C.sqrt(C.neg(sharpened(z, long)), long), 1);
  const reduced = reducedBesselFarOut(plusInteger(b, -1, p), w, C.isReal(b) && C.isReal(z), p);
  return reduced && C.mul(reduced, gamma(b, p), p);
}

/** pFq. Only 1F0 and 2F1 are continued beyond the disc in which their series converge. */
export function hypergeometric(upper: Complex[], lower: Complex[], z: Complex, precision: number): Complex {
  const p = precision + 16;
  const [[a, a2], [b]] = [upper, lower];
  const kind = [...upper, ...lower].some(isNonPositiveInteger) ? 'series' : `${upper.length}F${lower.length}`;
  if (kind === '2F1') return hypergeometric2F1(a, a2, b, z, precision);
  if (kind === '1F0') return C.pow(minus(C.ONE, z, p), negative(a, p), precision);
  if (kind === '1F1' && R.sign(z.re) < 0) {
    // Kummer's transformation, DLMF 13.2.39, takes the cancellation away.
    const series = hypergeometricSeries([minus(b, a, p)], lower, negative(z, p), p);
    return C.mul(C.exp(sharpened(z, p), p), series, precision);
  }
  const far = kind === '0F1' ? confluentLimitFarOut(b, z, p) : undefined;
  return far ?? hypergeometricSeries(upper, lower, z, precision);
}
