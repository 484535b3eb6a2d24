/** The numerical value of each function that the exact layer leaves unevaluated. */
import { InputError } from '../errors.js';
import type { Ball } from './ball.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { atan2 } from './elementary.js';
import { digamma, gamma, reciprocalGamma } from './gamma.js';
import { mittagLeffler } from './mittag-leffler.js';
import { bernoulliNumber } from './rational.js';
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

function atanh(z: Complex, p: number): Complex {
  return C.scale(C.sub(C.log(C.add(C.ONE, z, p), p), C.log(C.sub(C.ONE, z, p), p), p), -1);
}

function asinh(z: Complex, p: number): Complex {
  if (R.sign(z.re) < 0) return C.neg(asinh(C.neg(z), p));
  return C.log(C.add(z, C.sqrt(C.add(C.mul(z, z, p), C.ONE, p), p), p), p);
}

function asin(z: Complex, p: number): Complex {
  const cosine = C.sqrt(C.mul(C.sub(C.ONE, z, p), C.add(C.ONE, z, p), p), p);
  if (C.isReal(z) && C.isReal(cosine)) return C.real(atan2(z.re, cosine.re, p));
  return C.neg(C.timesI(C.log(C.add(C.timesI(z), cosine, p), p)));
}

export const NUMERIC_FUNCTIONS: Record<string, NumericFunction> = {
  pi: (_, p) => C.pi(p),
  e: (_, p) => C.exp(C.ONE, p),
  '+': C.sum,
  '^': ([z, exponent], p) => C.pow(z, exponent, p),
  log: ([z], p) => C.log(z, p),
  sin: ([z], p) => C.cosSin(z, p)[1],
  cos: ([z], p) => C.cosSin(z, p)[0],
  sinh: ([z], p) => C.coshSinh(z, p)[1],
  cosh: ([z], p) => C.coshSinh(z, p)[0],
  asin: ([z], p) => asin(z, p),
  atan: ([z], p) => (C.isReal(z) ? C.real(atan2(z.re, R.ONE, p)) : C.neg(C.timesI(atanh(C.timesI(z), p)))),
  asinh: ([z], p) => asinh(z, p),
  acosh: ([z], p) => C.log(C.add(z, C.mul(C.sqrt(C.add(z, C.ONE, p), p), C.sqrt(C.sub(z, C.ONE, p), p), p), p), p),
  atanh: ([z], p) => atanh(z, p),
  abs: ([z], p) => C.real(C.abs(z, p)),
  re: ([z]) => C.real(z.re),
  im: ([z]) => C.real(z.im),
  floor: ([z]) => C.integer(R.floor(realPart(z, 'floor'))),
  step: ([z]) => (settledSign(z, 'a comparison') >= 0 ? C.ONE : C.ZERO),
  gamma: ([z], p) => gamma(z, p),
  rgamma: ([z], p) => reciprocalGamma(z, p),
  digamma: ([z], p) => digamma(z, p),
  erf: ([z], p) => erf(z, p),
  erfc: ([z], p) => erfc(z, p),
  erfi: ([z], p) => C.neg(C.timesI(erf(C.timesI(z), p))),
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
