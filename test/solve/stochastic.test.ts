import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { Exact } from '../../src/exact/exact.js';
import { itoParts } from '../../src/exact/ito-formula.js';
import { evaluate, solve, study, verify } from '../../src/index.js';
import { evaluateText } from '../../src/language/declarations.js';
import { Scope } from '../../src/language/scope.js';
import { DOUBLES } from '../../src/solve/stepping/arithmetic.js';
import { Path } from '../../src/solve/stochastic/path.js';

const example = (name) => readFileSync(`rules/papers/bernoulli-stochastic/problems/example-${name}.yaml`, 'utf8');
const problem = (equations, exact) => ({ domain: { t: [0, 1] }, equations, exact });
const GEOMETRIC = problem('u(t) = 1 + integral(u(s)/2, s, 0, t) + ito(u(s)/2, s, 0, t)', 'exp(3*t/8 + W(t)/2)');
const texts = (source, method, expressions, digits) =>
  solve(source, { method, evaluate: expressions, digits }).evaluations.map(({ value }) => value.text);
const numbers = (...args) => texts(...args).map(Number);
const errors = (source, vary, method) =>
  study(source, { vary, method }).cells.map(({ value }) => value.value.toNumber());

const directory = mkdtempSync(join(tmpdir(), 'opmat-'));
afterAll(() => rmSync(directory, { recursive: true }));
const written = (text) => {
  writeFileSync(join(directory, 'path.csv'), text);
  return join(directory, 'path.csv');
};

describe('Brownian paths', () => {
  const NONE = { ticks: [], paths: [[]] };
  const mean = (sample) => sample.reduce((a, b) => a + b) / sample.length;

  it('keep their values on a finer grid, and differ with the seed and the index', () => {
    const coarse = [...new Path(1, 5, 0, NONE).onGrid(DOUBLES, 10)];
    expect([...new Path(1, 5, 0, NONE).onGrid(DOUBLES, 70)].filter((_, n) => n % 7 === 0)).toEqual(coarse);
    const ends = [new Path(1, 6, 0, NONE), new Path(1, 5, 1, NONE)].map((path) => path.onGrid(DOUBLES, 1)[1]);
    expect(new Set([coarse[10], ...ends]).size).toBe(3);
  });

  it('have independent normal increments', () => {
    const count = 20000;
    const steps = Array.from({ length: count }, (_, k) => {
      const W = new Path(3, 1, k, NONE).onGrid(DOUBLES, 3);
      return [W[1], W[2] - W[1], W[3] - W[2]];
    });
    const within = (f, expected, deviation) =>
      expect(Math.abs(mean(steps.map(f)) - expected)).toBeLessThan((4 * deviation) / Math.sqrt(count));
    for (const i of [0, 1, 2]) {
      within((d) => d[i], 0, 1);
      within((d) => d[i] ** 2, 1, Math.sqrt(2));
      within((d) => d[i] ** 4, 3, Math.sqrt(96));
      within((d) => d[i] * d[(i + 1) % 3], 0, 1);
    }
  });

  it('pass through given values, with a bridge between them', () => {
    const method = { path: { '1/2': 1 }, paths: 4000, steps: 4 };
    const [given, middle, margin] = numbers(problem('u(t) = W(t)'), method, ['u(1/2)', 'u(1/4)', 'margin(1/4)']);
    expect(given).toBe(1);
    expect(Math.abs(middle - 0.5)).toBeLessThan(2 * margin);
    expect(margin / (1.96 * Math.sqrt(1 / 8 / 4000))).toBeCloseTo(1, 1);
  });

  it('are read from a file, as exact decimals, one in each column', () => {
    const path = written('t, first, second # two paths\n0, 0, 0\n0.5, 0.1, -0.3\n1, 0.4, 0.1\n');
    const [first, second] = ['(5/4 + 0.1/2)*(5/4 + 0.3/2)', '(5/4 - 0.3/2)*(5/4 + 0.4/2)'];
    const expected = [`(${first} + ${second})/2`, `1.96*abs(${first} - ${second})/2`];
    const found = solve(GEOMETRIC, { method: { path, steps: 2 }, evaluate: ['u(1)', 'margin(1)'], digits: 30 });
    expect(found.evaluations.map(({ value }) => value.value.toString())).toEqual(
      expected.map((x) => evaluate(x).decimal.text),
    );
  });
});

describe('block pulses', () => {
  it('are the default, and report the error on the same path', () => {
    const { method, values, evaluations, converged } = solve(GEOMETRIC, { at: [1], evaluate: 'exp(3/8 + W(1)/2)' });
    const [{ u, exact, error }] = values;
    expect([converged, method]).toEqual([true, expect.stringMatching(/^block pulses.*seed 1; in doubles$/)]);
    expect(exact.text).toBe(evaluations[0].value.text);
    expect(u.value.sub(exact.value).abs().toNumber()).toBeCloseTo(error.value.toNumber(), 4);
    expect(error.value.toNumber()).toBeLessThan(0.03);
  });

  it('have strong order 1/2 on geometric Brownian motion', () => {
    const [coarse, fine] = errors(GEOMETRIC, { steps: '32,512' }, { paths: 600 });
    expect(Math.log2(coarse / fine) / 4).toBeCloseTo(0.5, 1);
  });

  it('give a mean whose interval holds the expectation, which is that of Ito and not of Stratonovich', () => {
    const [mean, margin] = numbers(GEOMETRIC, { steps: 16, paths: 5000 }, ['u(1)', 'margin(1)']);
    expect(Math.abs(mean - (1 + 1 / 32) ** 16)).toBeLessThan(margin);
    expect(margin).toBeLessThan(0.03);
  });

  it.each([
    ['a stated solution with an integral', example(3)],
    ['a stated solution with an Ito integral', example(4)],
    ['a kernel in t - s', problem('u(t) = ito(exp(s - t), s, 0, t)', 'W(t) - integral(exp(s - t)*W(s), s, 0, t)')],
    [
      'a Fredholm term that is no contraction',
      problem('u(t) = W(t) + 3*integral(u(s), s, 0, 1)', 'W(t) - 3/2*integral(W(s), s, 0, 1)'),
    ],
    [
      'a system',
      problem(
        [
          'u(t) = 1 - integral(u(s)/2, s, 0, t) - ito(v(s), s, 0, t)',
          'v(t) = ito(u(s), s, 0, t) - integral(v(s)/2, s, 0, t)',
        ],
        { u: 'cos(W(t))', v: 'sin(W(t))' },
      ),
    ],
    ['no stated solution', problem('u(t) = 1 + ito(cos(u(s)), s, 0, t)')],
  ])('converge with %s', (_, source) => {
    const all = errors(source, { steps: '8,128' }, { ito: 'block-pulse', paths: 40 });
    expect(all[all.length / 2] / all[0]).toBeLessThan(0.4);
  });

  it('take a kernel that does not separate, on and between the nodes', () => {
    const source = problem('u(t) = 1 + ito(u(s)/(1 + t*s), s, 0, t)');
    const method = { steps: 2, path: { 0.5: 0.2, 0.75: 0.1, 1: -0.3 } };
    const expected = ['1.2 + 1.2*(-0.5)/1.5', '1.2 + 1.2*(-0.1)/(1 + 3/8)'].map(
      (x) => evaluate(x, { digits: 20 }).decimal.value,
    );
    const found = solve(source, { method, evaluate: ['u(1)', 'u(3/4)'], digits: 20 }).evaluations;
    expect(found.map(({ value }) => value.value.toString())).toEqual(expected.map(String));
  });

  it('print in doubles only the digits that the kernel confirms', () => {
    const [rough, fine] = ['doubles', 'high'].map(
      (arithmetic) =>
        solve(example(2), { method: { ito: 'block-pulse', steps: 512, arithmetic }, at: ['1/64'], digits: 20 })
          .values[0].u.value,
    );
    expect(rough.sd()).toBeLessThan(14);
    expect(rough.sd()).toBeGreaterThan(3);
    expect(fine.toSD(rough.sd()).toString()).toBe(rough.toString());
  });
});

describe('the two-point Ito matrix', () => {
  const path = { '1/4': 0.1, '1/2': 0.2 };
  // From a separate program with mpmath.
  it.each([
    [3, 6, 12, [0.625015149278, 0.744513093465, 0.82119983845]],
    [5, 4, 12, [0.0979357507893, 0.0979430024422, 0.097948804918]],
    [6, 6, 11, [1.0004001601, 1.0004011611, 1.0004019619]],
  ])('gives the known values for example %i with %i functions', (name, size, digits, expected) => {
    expect(numbers(example(name), { path, size, steps: 4 }, ['u(0)', 'u(0.5)', 'u(0.9)'], digits)).toEqual(expected);
  });

  it('is exact without noise on a polynomial solution with Volterra and Fredholm terms', () => {
    const source = problem('u(t) = 3*t/4 - t^2/2 + integral(u(s), s, 0, t) + integral(t*s*u(s)^2, s, 0, 1)');
    expect(numbers(source, { ito: 'two-point', size: 4 }, ['u(0.3)'], 15)).toEqual([0.3]);
  });

  it('does not converge, and says so', () => {
    const { cells, notes } = study(example(5), { vary: { size: '3,7' }, method: { paths: 20, steps: 16 } });
    expect(Math.abs(Number(cells[1].order))).toBeLessThan(0.05);
    expect(notes.join()).toMatch(/only W\(1\/4\) and W\(1\/2\), and does not converge/);
  });
});

it.each([
  [2, 'proved'],
  ['2-printed', 'refuted'],
  [3, 'proved'],
  ['3-printed', 'refuted'],
  [4, 'proved'],
])('the stated solution of example %s is %s', (name, verdict) => expect(verify(example(name)).verdict).toBe(verdict));

it("Ito's formula gives the drift and the diffusion", () => {
  const scope = new Scope().bind('t', Exact.symbol('t#')).bind('w', Exact.symbol('W#'));
  const positive = scope.assuming(scope.assumptions.withPositive(Exact.symbol('t#')));
  const parts = itoParts(
    evaluateText('2 + W(t)^3 + ito(s*W(s), s, 0, t) + integral(W(s), s, 0, t)', positive),
    't#',
    positive.assumptions,
  );
  for (const [name, expected] of Object.entries({ start: '2', drift: '4*w', diffusion: '3*w^2 + t*w' }))
    expect(parts[name].sub(evaluateText(expected, positive)).isZero).toBe(true);
});

it.each([
  ['u(t) = 1 + ito(u(s/2), s, 0, t)', {}, /term u\(s\/2\)/],
  ['u(t) = 1 + ito(u(s), s, 0, 1)', {}, /term ito\(.* from the start to t/],
  ["u'(t) = W(t)", {}, /term diff\(u\(t\), t\)/],
  ['u(t) = diff(W(t), t)', {}, /no derivative/],
  ['u(t)^2 = 1 + W(t)', {}, /of the form u\(t\) = /],
  ['u(t) = ito(u(s), s, 0, t)', { basis: 'bernoulli' }, /does not converge/],
  ['u(t) = ito(sin(t*u(s)), s, 0, t)', { ito: 'two-point' }, /term ito\(.*two-point/],
  ['u(t) = W(t)', { path: { 2: 1 } }, /outside the interval/],
  ['u(t) = W(t)', { path: { 0: 1 } }, /starts at 0/],
  ['u(t) = W(t)', { path: { 0.5: 'x' } }, /not a real number/],
  ['u(t) = W(t)', { path: 'absent.csv' }, /path: /],
  ['u(t) = W(t)', { paths: 1e5, steps: 1e5 }, /too many/],
])('refuses %s with %j', (equation, method, message) => {
  const run = () => solve(problem(equation), { method });
  expect(run).toThrow(expect.objectContaining({ status: 2, message: expect.stringMatching(message) }));
});
