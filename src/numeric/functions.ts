/** The numerical value of each function that the exact layer leaves unevaluated. */
import { InputError } from '../errors.js';
import type { Ball } from './ball.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { digamma, gamma, reciprocalGamma, risingFactorial } from './gamma.js';
import { acosh, asin, asinh, atan, atanh } from './inverse-trigonometric.js';
import { mittagLeffler } from './mittag-leffler.js';
import { sharpened } from './parameters.js';
import { bernoulliNumber, floorOf } from './rational.js';
import { bessel, besselY, erf, erfc, hypergeometric } from './special.js';

export type NumericFunction = (args: Complex[], precision: number) => Complex;

export function realPart(z: Complex, user: string): Ball {
  if (R.sign(z.im)) throw new InputError('domain', `${user} needs a real argument`);
  if (!C.isReal(z)) throw new R.Imprecise(`the argument of ${user} could not be shown to be real`);
  return z.re;
}

/** The sign of a real value: 0 only where it is exactly zero. */
export function settledSign(z: Complex, user: string): number {
  const x = realPart(z, user);
  if (!R.sign(x) && !R.isZero(x)) throw new R.Imprecise(`the two sides of ${user} could not be separated`);
  return R.sign(x);
}

/** A rational argument is lowered afresh, so that sin(10^5000) and log(1 + 10^-5000) need no more working precision. */
const unary =
  (f: (z: Complex, precision: number) => Complex): NumericFunction =>
  ([z], p) =>
    f(sharpened(z, p), p);

export const NUMERIC_FUNCTIONS: Record<string, NumericFunction> = {
  pi: (_, p) => C.pi(p),
  e: (_, p) => C.exp(C.ONE, p),
  '+': C.sum,
  '^': ([z, exponent], p) => C.pow(sharpened(z, p), sharpened(exponent, p), p),
  log: unary(C.log),
  sin: unary((z, p) => C.cosSin(z, p)[1]),
  cos: unary((z, p) => C.cosSin(z, p)[0]),
  sinh: unary((z, p) => C.coshSinh(z, p)[1]),
  cosh: unary((z, p) => C.coshSinh(z, p)[0]),
  asin: unary(asin),
  atan: unary(atan),
  asinh: unary(asinh),
  acosh: unary(acosh),
  atanh: unary(atanh),
  abs: ([z], p) => C.real(C.abs(z, p)),
  max: (args, p) => {
    const [low, high] = [R.lowerEnd, R.upperEnd].map((end) =>
      args.map((z) => end(realPart(z, 'max'))).reduce((a, b) => (R.compare(a, b) < 0 ? b : a)),
    );
    return C.real(R.add(low, R.errorOfSize(R.sub(high, low, p)), p));
  },
  re: ([z]) => C.real(z.re),
  im: ([z]) => C.real(z.im),
  floor: ([z]) => C.integer(z.ratio ? floorOf(z.ratio) : R.floor(realPart(z, 'floor'))),
  step: ([z]) => (settledSign(z, 'a comparison') >= 0 ? C.ONE : C.ZERO),
  gamma: ([z], p) => gamma(z, p),
  rgamma: ([z], p) => reciprocalGamma(z, p),
  digamma: ([z], p) => digamma(z, p),
  // These two stay unevaluated only at a pole of Gamma, where the second argument must be whole for them to count.
  pochhammer: ([z, count], p) => {
    const n = C.toInteger(count);
    if (n === undefined) return C.mul(gamma(C.add(z, count, p), p), C.ZERO, p);
    return n < 0 ? C.div(C.ONE, risingFactorial(C.add(z, count, p), -n, p), p) : risingFactorial(z, n, p);
  },
  binomial: ([z, count], p) => {
    const k = C.toInteger(count);
    if (k === undefined)
      throw new InputError('domain', 'binomial(n, k) needs a whole k where n is a negative whole number');
    return k < 0
      ? C.ZERO
      : C.mul(risingFactorial(C.sub(z, C.integer(k - 1), p), k, p), reciprocalGamma(C.integer(k + 1), p), p);
  },
  erf: ([z], p) => erf(z, p),
  erfc: ([z], p) => erfc(z, p),
  erfi: unary((z, p) => C.neg(C.timesI(erf(C.timesI(z), p)))),
  besselj: ([order, z], p) => bessel(-1, order, z, p),
  besseli: ([order, z], p) => bessel(1, order, z, p),
  bessely: ([order, z], p) => besselY(order, z, p),
  mittag: ([a, b, z], p) => mittagLeffler(a, b, z, p),
  // The first argument counts the upper parameters, and the last is z.
  hyper: ([count, ...rest], p) => {
    const upper = R.toNumber(count.re);
    return hypergeometric(rest.slice(0, upper), rest.slice(upper, -1), rest[rest.length - 1], p);
  },
  bernoulli: ([z], p) => {
    const n = C.toInteger(z) ?? -1;
    if (n < 0 || n > 10_000) throw new InputError('domain', 'bernoulli(n) needs a whole number from 0 to 10000');
    return C.fromFraction(bernoulliNumber(n), p);
  },
};
