import { describe, expect, test } from 'vitest';
import { tabulate } from '../../src/numeric/arrays.js';
import * as R from '../../src/numeric/ball.js';
import * as C from '../../src/numeric/complex.js';
import { cosSin, exp, log, pi } from '../../src/numeric/elementary.js';
import { tanhSinh } from '../../src/numeric/quadrature.js';
import { ratio } from '../../src/numeric/rational.js';
import { bracketedRoot, signChanges } from '../../src/numeric/roots.js';
import { distanceBits } from './support.js';

const P = 200;
const W = P + 40;
const fraction = (n, d = 1) => C.fromFraction(ratio(n, d), W);
const integrate = (f) => tanhSinh(({ fromLeft, fromRight }) => [f(C.real(fromLeft), C.real(fromRight))], P)[0];

describe('tanhSinh', () => {
  test.each([
    ['x^3', (x) => C.powInteger(x, 3, W), fraction(1, 4)],
    ['log x', (x) => C.log(x, W), fraction(-1)],
    ['(1 - x)^(-99/100)', (_, y) => C.pow(y, fraction(-99, 100), W), fraction(100)],
    ['1 / sqrt(x (1 - x))', (x, y) => C.pow(C.mul(x, y, W), fraction(-1, 2), W), C.pi(W)],
    ['x - 1/2', (x) => C.sub(x, fraction(1, 2), W), C.ZERO],
    ['exp(i pi x)', (x) => C.exp(C.timesI(C.mul(C.pi(W), x, W)), W), C.timesI(C.div(fraction(2), C.pi(W), W))],
    ['a boundary layer', (x) => C.scale(C.exp(C.neg(C.scale(x, 30)), W), 30), C.ONE],
    ['zero', () => C.ZERO, C.ZERO],
  ])('integrates %s', (_, f, expected) => {
    const difference = C.sub(integrate(f), expected, W);
    expect(C.excludesZero(difference)).toBe(false);
    expect(C.magnitude(difference)).toBeLessThan(12 - P);
  });

  test('refuses a divergent integral and a kink', () => {
    expect(() => integrate((x) => C.div(C.ONE, x, W))).toThrow('diverges');
    expect(() => integrate((x) => C.real(R.abs(C.sub(x, fraction(1, 3), W).re)))).toThrow('did not converge');
  });
});

describe('roots', () => {
  const third = fraction(1, 3).re;

  test.each([
    ['a steep end', (x) => R.sub(exp(R.scale(x, 10), W), R.integer(2), W), R.scale(log(R.integer(2), W), -10)],
    ['a ninefold root', (x) => C.powInteger(C.real(R.sub(x, R.midpoint(third), W)), 9, W).re, third],
    ['a jump', (x) => R.integer(R.compare(x, third)), third],
  ])('finds the root in spite of %s', (_, f, expected) => {
    expect(distanceBits(bracketedRoot(f, R.integer(-1), R.ONE, P), expected)).toBeLessThanOrEqual(1 - P);
  });

  test('finds the zeros of the sine with few evaluations', () => {
    let calls = 0;
    const sine = (x) => {
      calls++;
      return cosSin(x, W)[1];
    };
    const roots = signChanges(
      sine,
      tabulate(10, (k) => R.integer(k + 1)),
      P,
    );
    expect(roots).toHaveLength(3);
    for (const [k, x] of roots.entries())
      expect(distanceBits(x, R.mul(pi(W), R.integer(k + 1), W))).toBeLessThanOrEqual(4 - P);
    expect(calls).toBeLessThan(55);
  });
});
