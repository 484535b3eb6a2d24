import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as R from '../../src/numeric/ball.js';
import * as C from '../../src/numeric/complex.js';
import { accurately, roundFraction, roundMidpoint, settleAll, Unsettled } from '../../src/numeric/precision.js';
import { ratio } from '../../src/numeric/rational.js';
import { ballOf, SEEDED, settle } from './support.js';

const inexact = (x) => (p) => C.real(ballOf(x, p));
const noise = (p) => C.sub(C.pi(p), C.pi(p), p);

test('fractions and balls are rounded as decimal.js divides', () => {
  const numerators = fc.oneof(fc.bigInt(-2000n, 2000n), fc.bigInt(-(10n ** 50n), 10n ** 50n));
  const denominators = fc.oneof(fc.constantFrom(1n, 8n, 20n, 1000n), fc.bigInt(1n, 10n ** 50n));
  fc.assert(
    fc.property(
      numerators,
      denominators,
      fc.oneof(fc.constantFrom(1, 2, 3), fc.integer({ min: 1, max: 60 })),
      (n, d, digits) => {
        const expected = Decimal.clone({ precision: digits, rounding: Decimal.ROUND_HALF_EVEN }).div(`${n}`, `${d}`);
        for (const { value, text } of [roundFraction(ratio(n, d), digits), settle(inexact(ratio(n, d)), digits)]) {
          expect(value.toExponential()).toBe(expected.toExponential());
          expect(expected.eq(text)).toBe(true);
        }
      },
    ),
    SEEDED,
  );
});

test('a value a hair from a tie goes to its own side', () => {
  const hair = ratio(1n, 3n * 10n ** 200n);
  expect(settle(inexact(ratio(1, 8).add(hair)), 2).text).toBe('0.13');
  expect(settle(inexact(ratio(3, 8).sub(hair)), 2).text).toBe('0.37');
  expect(settle(inexact(ratio(-1, 8).sub(hair)), 2).text).toBe('-0.13');
});

test('trailing zeros are kept unless the value is exact', () => {
  expect(roundFraction(ratio(1, 2), 5).text).toBe('0.5');
  expect(roundFraction(ratio(999_999, 1_000_000), 3).text).toBe('1.00');
  expect(roundFraction(ratio(1, 3_000_000), 3).text).toBe('3.33e-7');
  expect(roundMidpoint({ re: { m: 3n, r: 9n, e: -1 }, im: R.integer(-2) }, 3).text).toBe('1.50 - 2.00*i');
});

test('cancellation is met with more precision', () => {
  const small = (p) => C.sub(C.exp(C.real(ballOf(ratio(1n, 10n ** 500n), p)), p), C.ONE, p);
  expect(settle(small, 4).text).toBe('1.000e-500');
  const z = accurately(small, 200, -5000);
  expect(C.errorMagnitude(z)).toBeLessThanOrEqual(C.magnitude(z) - 200);
});

test('what cannot be settled is not printed', () => {
  expect(() => settle(noise, 10)).toThrow('could not prove that it is zero');
  expect(() => settle((p) => C.div(C.ONE, noise(p), p), 10)).toThrow(Unsettled);
  expect(() => settle(() => C.real({ m: 1000n, r: 1n, e: 0 }), 10)).toThrow('could not be settled');
  // The real part may be 1: it is no zero merely because the imaginary part is huge.
  expect(() => settle(() => ({ re: { m: 0n, r: 2n, e: 0 }, im: R.scale(R.ONE, 9000) }), 10)).toThrow(Unsettled);
  expect(settle((p) => C.add(noise(p), C.I, p), 3).text).toBe('1.00*i');
});

test('a settled value is not asked for again', () => {
  const asked = [0, 0];
  const valueAt = (p) => (i) => {
    asked[i]++;
    return i ? noise(p) : C.pi(p);
  };
  const results = settleAll(2, valueAt, 3, { nearZero: () => roundFraction(ratio(0), 3) });
  expect(results.map(({ text }) => text)).toEqual(['3.14', '0']);
  expect(asked[0]).toBe(1);
});
