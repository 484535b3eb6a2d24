import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gcd } from '../../src/numeric/gcd.js';
import { bitLength, factorInteger, floorDivide, integerRoot, progressionProduct } from '../../src/numeric/integer.js';
import { readLimbs, writeLimbs } from '../../src/numeric/limbs.js';
import { bernoulliNumber, Fraction, multiplyRatios, powerOfRatio, ratio } from '../../src/numeric/rational.js';
import { SEEDED } from './support.js';

const whole = fc.oneof(fc.bigInt(-99n, 99n), fc.bigInt(-(2n ** 400n), 2n ** 400n));
const check = (...parts) => fc.assert(fc.property(...parts), SEEDED);

test('bitLength on each side of a power of two', () => {
  for (const bits of [1, 31, 32, 33, 53, 54, 64, 1000, 1023, 1024, 1025, 2000, 2001, 40_000]) {
    const power = 1n << BigInt(bits);
    expect([power - 1n, power, -power, 1n - power].map(bitLength)).toEqual([bits, bits + 1, bits + 1, bits]);
  }
});

test("gcd agrees with Euclid's algorithm", () => {
  const euclid = (a, b) => (b ? euclid(b, a % b) : a < 0n ? -a : a);
  check(whole, whole, whole, (a, b, c) => gcd(a * c, b * c) === euclid(a * c, b * c));
  const sparse = fc
    .array(fc.tuple(fc.bigInt(-3n, 3n), fc.bigInt(0n, 600n)), { maxLength: 5 })
    .map((terms) => terms.reduce((sum, [c, k]) => sum + (c << k), 0n));
  fc.assert(
    fc.property(sparse, sparse, sparse, (a, b, c) => gcd(a * c, b * c) === euclid(a * c, b * c)),
    { ...SEEDED, numRuns: 3000 },
  );
  // Neighbours in Fibonacci's sequence take the most steps.
  let [a, b] = [1n, 1n];
  for (let k = 0; k < 9000; k++) [a, b] = [b, a + b];
  expect(gcd(a * 7n ** 99n, b * 7n ** 99n)).toBe(7n ** 99n);
});

test('an integer comes back from its limbs', () => {
  const limbs = new Float64Array(30);
  check(whole, fc.integer({ min: 16, max: 24 }), (x, bits) => readLimbs(limbs, writeLimbs(x, limbs, bits), bits) === x);
});

test('floors of quotients and roots', () => {
  check(whole, whole, fc.integer({ min: 2, max: 13 }), (n, d, k) => {
    fc.pre(d !== 0n);
    const rest = n - floorDivide(n, d) * d;
    expect(rest * d >= 0n && rest * rest < d * d).toBe(true);
    const root = integerRoot(n * n, k);
    expect(root ** BigInt(k) <= n * n && n * n < (root + 1n) ** BigInt(k)).toBe(true);
  });
});

test('products of progressions and factors', () => {
  expect(progressionProduct(2n, 2n, 50)).toBe(2n ** 50n * progressionProduct(50n, -1n, 50));
  expect(factorInteger(360n * 1_000_003n ** 6n)).toEqual([
    [2n, 3],
    [3n, 2],
    [5n, 1],
    [1_000_003n, 6],
  ]);
});

test('rationals agree with fraction.js', () => {
  const nonZero = whole.filter((n) => n !== 0n);
  check(nonZero, nonZero, whole, nonZero, fc.integer({ min: -3, max: 3 }), (a, b, c, d, k) => {
    const [x, y] = [new Fraction(a, b), new Fraction(c, d)];
    expect(multiplyRatios(ratio(a, b), ratio(c, d)).toFraction()).toBe(x.mul(y).toFraction());
    expect(powerOfRatio(ratio(a, b), k).toFraction()).toBe(x.pow(k).toFraction());
  });
});

test.each([2, 13, 257, 259, 385, 1201])('the sum of binomial(%i, k) B_k over k < n vanishes', (n) => {
  let [sum, binomial] = [ratio(0), 1n];
  for (let k = 0; k < n; k++) {
    const b = bernoulliNumber(k);
    expect(gcd(b.n, b.d)).toBe(1n);
    sum = ratio(sum.s * sum.n * b.d + binomial * b.s * b.n * sum.d, sum.d * b.d);
    binomial = (binomial * BigInt(n - k)) / BigInt(k + 1);
  }
  expect(sum.n).toBe(0n);
});
