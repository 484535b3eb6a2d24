import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { grid } from '../../src/numeric/arrays.js';
import * as R from '../../src/numeric/ball.js';
import * as C from '../../src/numeric/complex.js';
import { logNorm, stepped } from '../../src/numeric/newton.js';
import { problemFile, solutionOf } from '../../src/solve/load.js';
import { measure } from '../../src/solve/measures.js';
import { dense, largestOf, plus, times, transposed } from '../../src/solve/plane/doubles.js';
import { sandwich, solveProducts, sumOf } from '../../src/solve/plane/kronecker.js';
import { largestOnSquare } from '../../src/solve/plane/maximum.js';
import { sylvesterSolver } from '../../src/solve/plane/schur.js';

const example = (paper, name) => readFileSync(`rules/papers/${paper}/problems/${name}.yaml`, 'utf8');
const measured = (source, options, what, more = {}) =>
  measure(solutionOf(problemFile(source), { digits: 6, ...options }), what, more).value.value.toNumber();

// The expected values were computed by separate programs, in mpmath or in doubles.
describe('the methods of the papers', { timeout: 120_000 }, () => {
  test.each([
    ['bernstein-abc-advection', 'example-2', { g: '0.99', m: '8' }, 'z(0.75, 0.5)', {}, 0.3126729768, 10],
    ['bernstein-abc-advection', 'example-3', { g: '0.97', m: '12' }, 'error', { x: '0.01', t: '1' }, 1.25587e-3, 6],
    ['multiwavelet-ritz', 'example-1', {}, 'system(2, 2)', {}, 0.464006796, 10],
    ['multiwavelet-ritz', 'example-2', { alpha: '1.2' }, 'c(0)', {}, -1.2356793788, 11],
    [
      'multiwavelet-ritz',
      'example-2',
      { alpha: '1', alpha1: '1', M: '7' },
      'error',
      { x: '0.5', t: '0.5' },
      2.0276e-8,
      5,
    ],
    ['fractal-ritz', 'example-1', {}, 'error', { x: '0.7', t: '0.7' }, 5.57782e-2, 6],
    ['triangular-2d', 'example-1', { m: '8' }, 'error', { s: '0.9', t: '0.9' }, 5.3123e-2, 5],
    ['triangular-2d', 'example-4', {}, 'error', { s: '0.5', t: '0.5' }, 1.0395e-3, 5],
  ])('%s, %s', (paper, name, set, what, at, expected, digits) => {
    expect(measured(example(paper, name), { set, digits }, what, { at })).toBe(expected);
  });

  // These were taken on a grid, so the true maximum lies a little above.
  test.each([
    ['repaired', {}, 8.8786e-6],
    ['as printed', { derivative: 'apply((1-x^2)*diff(f(x), x))', operators: 'matrix' }, 3.7441e-1],
  ])('collocation on the line, %s', (_, method, onGrid) => {
    const ratio =
      measured(example('cardinal-unbounded', 'example-1'), { set: { s: '20', m: '10' }, method }, 'max') / onGrid;
    expect(ratio).toBeGreaterThan(0.9999);
    expect(ratio).toBeLessThan(1.003);
  });
});

describe('any problem of the class', { timeout: 120_000 }, () => {
  const sides = (f) => `diff(${f}, t, 2) - (1 + x)*diff(${f}, x, 2) + t*${f}`;
  const source = (conditions, method, term = () => '0') => ({
    domain: { x: ['1', '3'], t: ['0', '2'] },
    define: { 'v(x, t)': 'x^2*(1 + t^2) + t' },
    equations: `${sides('u(x,t)')} + ${term('u(x,t)')} = ${sides('v(x,t)')} + ${term('v(x,t)')}`,
    conditions: ['u(x,0) = x^2', 'diff(u(x,0), t) = 1', ...conditions],
    exact: 'v(x, t) + x*t',
    method: { size: '6', ...method },
  });
  const ROBIN = ['diff(u(1,t), x) = 2 + 2*t^2', 'diff(u(3,t), x) + u(3,t) = 15 + 15*t^2 + t'];
  const NEUMANN = [ROBIN[0], 'diff(u(3,t), x) = 6 + 6*t^2'];

  test.each([
    ['galerkin', ROBIN],
    ['tau', NEUMANN],
    ['collocation', NEUMANN],
    ['matching', ROBIN],
  ])('%s is exact for a polynomial', (scheme, conditions) => {
    expect(measured(source(conditions, { scheme }), { digits: 20 }, 'u(2, 3/2)')).toBe(14.5);
  });

  test('a nonlinear term, by collocation', () => {
    const file = source(ROBIN, { scheme: 'collocation', basis: 'chebyshev' }, (f) => `${f}*diff(${f}, x)/100`);
    expect(measured(file, { digits: 20 }, 'u(2, 3/2)')).toBe(14.5);
  });

  test('the error norms, of x t', () => {
    const file = source(ROBIN, { scheme: 'collocation' });
    expect(measured(file, {}, 'max')).toBe(6);
    expect(measured(file, {}, 'l2')).toBeCloseTo(Math.sqrt(208) / 3, 5);
  });

  test.each([
    [{ scheme: 'matching' }, (f) => `sin(${f})`, 'the term u('],
    [{ scheme: 'galerkin', nodes: 'uniform' }, undefined, 'nodes serves collocation'],
    [{ scheme: 'galerkin', basis: 'hat' }, undefined, 'several cells'],
    [{ map: 'tanh' }, undefined, 'a map serves an infinite interval'],
  ])('a misfit is refused: %j', (method, term, message) => {
    expect(() => solutionOf(problemFile(source(ROBIN, method, term)), {})).toThrow(message);
  });
});

describe('Sylvester equations', () => {
  const entry = (seed) => (i, j) => Math.sin(seed * (1 + i) * (2 + j * j) + i) + (i === j ? 4 : 0);

  test('in doubles', () => {
    const [a, b, y] = [dense(17, 17, entry(1)), dense(9, 9, entry(2)), dense(17, 9, entry(3))];
    const found = sylvesterSolver(a, b)(plus(times(a, y), times(y, transposed(b))));
    expect(largestOf(plus(found, y, -1).entries)).toBeLessThan(1e-11);
  });

  // The graded similarity defeats doubles, as an ill-conditioned basis does.
  test.each([0, 5])(
    'in full precision, past the size of a dense system, graded by %d bits',
    (grade) => {
      const matrix = (rows, columns, seed) =>
        grid(rows, columns, (i, j) =>
          C.scale(C.fromNumber(entry(seed)(i, j)), rows === columns && rows < 30 ? grade * (i - j) : 0),
        );
      const terms = [1, 2].map((seed) => ({ x: matrix(24, 24, seed), t: matrix(40, 40, seed + 2) }));
      const a = matrix(24, 40, 5);
      const right = sumOf(
        terms.map((term) => sandwich(term, a, 500)),
        500,
      );
      expect(logNorm(stepped(solveProducts(terms, right, 250).flat(), a.flat(), 120))).toBeLessThan(-90);
    },
    60_000,
  );
});

describe('the maximum over a square', () => {
  test.each([
    ['a slanted ridge', (x, y) => 2 * Math.exp(-30 * (x - y + 0.1) ** 2 - (x + y - 0.9) ** 2), 2],
    ['an edge', (x, y) => y * Math.exp(-((x - 0.37) ** 2)), 1],
    ['a corner', (x, y) => 1 + x - y, 2],
    ['a kink', (x, y) => 3 - Math.abs(x - 0.31) - Math.abs(y - 0.77), 3],
    [
      'the highest of many',
      (x, y) =>
        (Math.cos(60 * (x - 0.61)) * Math.cos(25 * (y - 0.2))) ** 2 * (1 - (x - 0.61) ** 2 / 4 - (y - 0.2) ** 2 / 4),
      1,
    ],
  ])('%s', (_, f, expected) => {
    const top = largestOnSquare((x, y) => R.fromNumber(f(R.toNumber(x), R.toNumber(y))), 20, 36);
    expect(R.toNumber(top)).toBeCloseTo(expected, 9);
  });
});
