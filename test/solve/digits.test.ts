import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Exact } from '../../src/exact/exact.js';
import { solve } from '../../src/index.js';
import * as C from '../../src/numeric/complex.js';
import { legendreCoefficients } from '../../src/numeric/legendre.js';
import { Multiplier } from '../../src/solve/automatic/multiplier.js';
import { problemFile, solutionOf } from '../../src/solve/load.js';
import { Solution } from '../../src/solve/solution.js';

it('does not call a value zero where the approximations end just above it', () => {
  const { problem, scheme } = solutionOf(
    problemFile({ domain: { t: ['0', '1'] }, equations: ["u'(t) = u(t)"], conditions: ['u(0) = 1'] }),
    {},
  );
  const ending = (errors) => {
    const approximations = () =>
      errors.map((error) => ({ precision: 400, error, value: () => C.scale(C.ONE, error - 1) }));
    return new Solution(problem, { ...scheme, approximations }, 20).evaluate('u(1)');
  };
  expect(ending([-80, -90])).toMatchObject({ value: null, converged: false, reason: expect.stringMatching(/below/) });
  expect(ending([-80, -100, -140, -180])).toMatchObject({ value: { text: '0' }, isNegligible: true });
});

it('takes a value on the boundary from the conditions', () => {
  const heat = {
    domain: { x: ['0', '1'], t: ['0', '1'] },
    equations: ['diff(u(x,t), t) = diff(u(x,t), x, 2)'],
    conditions: ['u(x,0) = sin(pi*x) + x', 'u(0,t) = 0', 'u(1,t) = 1'],
  };
  const at = [
    { x: '0', t: '1/3' },
    { x: '1/6', t: '0' },
    { x: '1', t: '0' },
  ];
  const { values, errorEstimate } = solve(heat, { digits: 6, at });
  expect([...values.map(({ u }) => u.text), errorEstimate]).toEqual(['0', '0.666667', '1', '0']);
});

it('maps a Legendre series by a multiplier as its monomials are mapped', () => {
  const [count, bits] = [150, 100];
  const wide = bits + 3 * count;
  const factors = Array.from({ length: count }, (_, j) => (1n << BigInt(wide)) / BigInt(2 + j));
  const series = Array.from({ length: count }, (_, k) => (BigInt((k * 7919) % 201) - 100n) << 100n);
  const image = new Multiplier(factors, wide, bits).applied(series);
  const monomial = (m, j) => m.reduce((sum, c, k) => sum + c * (legendreCoefficients(k)[j] ?? 0n), 0n);
  const atHalf = (coefficient) => factors.reduce((sum, _, j) => sum + (coefficient(j) << BigInt(count - j)), 0n);
  const gap = atHalf((j) => monomial(image, j) * (1n << BigInt(wide)) - monomial(series, j) * factors[j]);
  expect(
    Exact.of(gap, 1n << BigInt(wide + count + 100))
      .content.abs()
      .compare(Exact.HALF.pow(70).content),
  ).toBe(-1);
});

it('keeps its digits under a coefficient as singular as t^(-11/3)', () => {
  const problem = readFileSync('rules/papers/genocchi-fractional/problems/example-2.yaml', 'utf8');
  // y1 = 2 t^7 - t^2 and y2 = t^5 + 1.
  const [{ y1, y2 }] = solve(problem, { method: 'auto', digits: 30, at: ['1/2'] }).values;
  expect([y1, y2].map(({ value }) => value.toString())).toEqual(['-0.234375', '1.03125']);
});
