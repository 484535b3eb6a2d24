/** Gamma and its quotients. Each argument is shifted until its rational term lies in (0, 1]. */
import { UndefinedError } from '../errors.js';
import { tabulate } from '../numeric/arrays.js';
import { bitLength, factorial, progressionProduct } from '../numeric/integer.js';
import { coprimeRatio, floorOf, numerator, ratio } from '../numeric/rational.js';
import { Exact } from './exact.js';

/** Gamma is infinite here. A quotient with this as its divisor is zero. */
export class Pole extends UndefinedError {
  constructor(argument: number | bigint) {
    super(`gamma has a pole at ${argument}`, 'pole');
  }
}

/** Beyond these lengths a product is left as a Gamma value, which lowers faster than it multiplies. */
const LONGEST_PRODUCT = { rational: 30_000, symbolic: 5000 };
const MOST_BITS = 8_000_000;
const longestFor = (z: Exact): number =>
  Math.min(
    LONGEST_PRODUCT[z.toFraction() ? 'rational' : 'symbolic'],
    MOST_BITS / (bitLength(z.content.n) + bitLength(z.content.d)),
  );

export const SQRT_PI = Exact.fromKernel(Exact.PI.kernels[0], ratio(1, 2));

/** z (z + 1) ... (z + n - 1), and 1 / ((z - 1) ... (z + n)) for n < 0. */
export function risingFactorial(z: Exact, n: number): Exact {
  if (n < 0) return risingFactorial(z.add(n), -n).inverse();
  const value = z.toFraction();
  if (!value) return Exact.product(tabulate(n, (k) => z.add(k)));
  // Each factor is prime to the denominator.
  return Exact.rational(coprimeRatio(progressionProduct(numerator(value), value.d, n), value.d ** BigInt(n)));
}

export const isPole = (z: Exact): boolean => z.toFraction()?.d === 1n && numerator(z.content) <= 0n;

export function gamma(z: Exact): Exact {
  if (isPole(z)) throw new Pole(numerator(z.content));
  const n = Number(-floorOf(z.constantTerm.neg()) - 1n);
  if (Math.abs(n) > longestFor(z)) return Exact.call('gamma', z);
  const base = z.sub(n);
  if (base.isOne) return Exact.of(factorial(n));
  return risingFactorial(base, n).mul(base.toFraction()?.d === 2n ? SQRT_PI : Exact.call('gamma', base));
}

export const reciprocalGamma = (z: Exact): Exact => (isPole(z) ? Exact.ZERO : gamma(z).inverse());

export function pochhammer(z: Exact, count: Exact): Exact {
  const n = count.toInteger();
  // At a pole the value is 0 but for whole counts, which no quotient of Gamma values can say.
  if (isPole(z) && !count.isConstant) return Exact.call('pochhammer', z, count);
  return n !== undefined && Math.abs(n) <= longestFor(z)
    ? risingFactorial(z, n)
    : gamma(z.add(count)).mul(reciprocalGamma(z));
}

/** For a whole k it is the polynomial n (n - 1) ... (n - k + 1) / k!, and 0 for k < 0. */
export function binomial(n: Exact, k: Exact): Exact {
  const [count, rest] = [k.toInteger(), n.sub(k).toInteger()];
  if (count !== undefined && count < 0) return Exact.ZERO;
  if (count !== undefined && rest !== undefined && rest >= 0 && rest < count) return binomial(n, Exact.of(rest));
  if (count !== undefined && count <= longestFor(n))
    return risingFactorial(n.sub(count - 1), count).scale(ratio(1n, factorial(count)));
  if (isPole(n.add(1)) && !k.isConstant) return Exact.call('binomial', n, k);
  return Exact.product([gamma(n.add(1)), reciprocalGamma(k.add(1)), reciprocalGamma(n.sub(k).add(1))]);
}

export function beta(a: Exact, b: Exact): Exact {
  for (const [x, y] of [
    [a, b],
    [b, a],
  ]) {
    if ((y.toInteger() ?? 0) > 0) return gamma(y).div(pochhammer(x, y));
  }
  return Exact.product([gamma(a), gamma(b), reciprocalGamma(a.add(b))]);
}
