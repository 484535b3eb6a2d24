import { Fraction } from 'fraction.js';
import { evenBernoulli } from './bernoulli.js';
import { gcd, lcm } from './gcd.js';
import { abs, floorDivide } from './integer.js';

export { Fraction };

/** Makes an object of the class Fraction with no fields yet, and is quicker at it than Object.create. */
const Blank = Object.assign(function blank() {}, { prototype: Fraction.prototype }) as unknown as new () => Fraction;

/** n/d for coprime n and d > 0. It bypasses the constructor, whose Euclid is ten times slower on long numbers. */
export function coprimeRatio(n: bigint, d: bigint): Fraction {
  const value = new Blank();
  value.s = n < 0n ? -1n : 1n;
  value.n = abs(n);
  value.d = d;
  return value;
}

export function ratio(numerator: bigint | number, denominator: bigint | number = 1n): Fraction {
  const n = typeof numerator === 'bigint' ? numerator : BigInt(numerator);
  const d = typeof denominator === 'bigint' ? denominator : BigInt(denominator);
  if (d === 1n) return coprimeRatio(n, d);
  const common = d < 0n ? -gcd(n, d) : gcd(n, d);
  return common === 1n ? coprimeRatio(n, d) : coprimeRatio(n / common, d / common);
}

export const numerator = (x: Fraction): bigint => (x.s < 0n ? -x.n : x.n);
export const isInteger = (x: Fraction): boolean => x.d === 1n;
export const signOf = (x: Fraction): number => (x.n === 0n ? 0 : Number(x.s));
export const floorOf = (x: Fraction): bigint => floorDivide(numerator(x), x.d);
export const fractionalPart = (x: Fraction): Fraction => coprimeRatio(numerator(x) - floorOf(x) * x.d, x.d);
export const fractionText = (x: Fraction): string => (x.d === 1n ? `${numerator(x)}` : `${numerator(x)}/${x.d}`);
export const commonDenominator = (values: Fraction[]): bigint => values.reduce((d, x) => lcm(d, x.d), 1n);

/** The product with crosswise cancelling, which needs only the two smaller gcds. */
export function multiplyRatios(a: Fraction, b: Fraction): Fraction {
  const left = b.d === 1n ? 1n : gcd(a.n, b.d);
  const right = a.d === 1n ? 1n : gcd(b.n, a.d);
  return coprimeRatio((numerator(a) / left) * (numerator(b) / right), (a.d / right) * (b.d / left));
}

export function powerOfRatio(x: Fraction, exponent: number): Fraction {
  const k = BigInt(Math.abs(exponent));
  return exponent >= 0 ? coprimeRatio(numerator(x) ** k, x.d ** k) : coprimeRatio((x.s * x.d) ** k, x.n ** k);
}

/** B_n with B_1 = -1/2. */
export function bernoulliNumber(n: number): Fraction {
  if (n % 2) return n === 1 ? ratio(-1, 2) : ratio(0);
  return coprimeRatio(...evenBernoulli(n));
}
