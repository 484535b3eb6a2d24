/** Inverse circular and hyperbolic functions. The values on the cuts are those of mpmath. */
import { UndefinedError } from '../errors.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { atan2 } from './elementary.js';

const overI = (z: Complex): Complex => C.neg(C.timesI(z));
const isInsideUnitInterval = (x: Complex, p: number): boolean =>
  C.isReal(x) && R.sign(R.sub(R.abs(x.re), R.ONE, p)) < 0;
const complement = (z: Complex, p: number): Complex => C.sqrt(C.mul(C.sub(C.ONE, z, p), C.add(C.ONE, z, p), p), p);

/** A function z + O(z^3) whose formula takes the logarithm of a number near 1, and so needs the bits that z lacks. */
const oddNearZero =
  (formula: (z: Complex, precision: number) => Complex) =>
  (z: Complex, precision: number): Complex => {
    const size = C.magnitude(z);
    if (size >= -precision) return C.round(formula(z, precision + 8 + Math.max(0, -size)), precision);
    const error: R.Ball = C.isZero(z) ? R.ZERO : { m: 0n, r: 1n, e: 3 * size };
    const [re, im] = [z.re, z.im].map((x) => (R.isZero(x) ? x : R.add(x, error, precision)));
    return { re, im };
  };

export const atanh = oddNearZero((z, p) => {
  if (R.isZero(z.re)) return { re: R.ZERO, im: atan2(z.im, R.ONE, p) };
  const [above, below] = [C.add(C.ONE, z, p), C.sub(C.ONE, z, p)];
  if (C.isZero(above) || C.isZero(below))
    throw new UndefinedError('atanh is infinite at 1 and -1, and atan at i and -i');
  if (C.magnitude(z) < 4 || !(C.isReal(z) || R.sign(z.im)))
    return C.scale(C.sub(C.log(above, p), C.log(below, p), p), -1);
  // Far out the two logarithms cancel; atanh(z) = atanh(1/z) ± i pi/2.
  const side = R.sign(z.im) || -R.sign(z.re);
  if (!side) throw new R.Imprecise();
  return C.add(atanh(C.div(C.ONE, z, p), p), C.timesI(C.scale(side > 0 ? C.pi(p) : C.neg(C.pi(p)), -1)), p);
});

export const asinh = oddNearZero((z, p) => {
  // In the left half plane the sum under the logarithm would cancel.
  if ((R.isZero(z.re) ? R.sign(z.im) : R.sign(z.re)) < 0) return C.neg(asinh(C.neg(z), p));
  const root = C.isReal(z) ? C.sqrt(C.add(C.mul(z, z, p), C.ONE, p), p) : complement(overI(z), p);
  if (R.isZero(z.re) && C.isReal(root)) return { re: R.ZERO, im: atan2(z.im, root.re, p) };
  return C.log(C.add(z, root, p), p);
});

export const asin = (z: Complex, precision: number): Complex => overI(asinh(C.timesI(z), precision));
export const atan = (z: Complex, precision: number): Complex => overI(atanh(C.timesI(z), precision));

export function acosh(z: Complex, precision: number): Complex {
  const p = precision + 8;
  if (isInsideUnitInterval(z, p)) return { re: R.ZERO, im: atan2(complement(z, p).re, z.re, precision) };
  // acosh(z) = 2 asinh(sqrt((z - 1) / 2)), which has no cancellation near 1.
  return C.scale(asinh(C.sqrt(C.scale(C.sub(z, C.ONE, p), -1), p), precision), 1);
}
