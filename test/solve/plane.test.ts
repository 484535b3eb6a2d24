import { readFileSync } from 'node:fs';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../src/solve/solve.js';
import known from '../fixtures/plane.json';

const Wide = Decimal.clone({ precision: 60 });
const SQUARE = { x: ['0', '1'], t: ['0', '1'] };
const HEAT = 'diff(u(x,t), t) = diff(u(x,t), x, 2)';
const ZERO_ENDS = ['u(0,t) = 0', 'u(1,t) = 0'];
const AT = { x: '1/3', t: '1' };

const problem = (equations, conditions = [], more = {}) => ({ domain: SQUARE, equations, conditions, ...more });
const rounded = (value, digits) => new Wide(value).toSignificantDigits(digits).toString();

function expectDigits(source, expected, digits = 12, at = AT) {
  const result = solve(source, { digits, at: [at] });
  expect(result.reason).toBeUndefined();
  const { at: _, ...values } = result.values[0];
  expect(Object.values(values)[0].value.toString()).toBe(rounded(expected, digits));
  return result;
}

describe('with no method', { timeout: 120_000 }, () => {
  test('subdiffusion reaches 20 digits in powers of sqrt(t)', () => {
    const source = problem(
      'caputo(u(x,t), t, 1/2) = diff(u(x,t), x, 2)',
      ['u(x,0) = sin(x)', 'u(0,t) = 0', 'u(pi,t) = 0'],
      {
        domain: { x: ['0', 'pi'], t: ['0', '1'] },
      },
    );
    const { method, solution } = expectDigits(source, known.subdiffusion, 20, { x: '1', t: '1' });
    expect(method).toContain('t^(1/2)');
    expect(solution.evaluate('-caputo(u(1,t), t, 1/2)', { t: '1' }).value.text).toBe(rounded(known.subdiffusion, 20));
  });

  test.each([
    [
      'wave',
      problem('caputo(u(x,t), t, 3/2) = diff(u(x,t), x, 2)', [
        'u(x,0) = sin(pi*x)',
        'diff(u(x,0), t) = sin(pi*x)',
        ...ZERO_ENDS,
      ]),
    ],
    [
      'neumann',
      problem(
        'caputo(u(t,x), t, 0.85) = diff(u(t,x), x, 2)',
        ['u(0,x) = cos(x)', 'diff(u(t,0), x) = 0', 'diff(u(t,pi), x) = 0'],
        {
          domain: { t: ['0', '1'], x: ['0', 'pi'] },
        },
      ),
    ],
    [
      'space',
      problem('diff(u(x,t), t) = caputo(u(x,t), x, 3/2)', [
        'u(x,0) = mittag(3/2, -x^(3/2))',
        'u(0,t) = exp(-t)',
        'u(1,t) = exp(-t)*mittag(3/2, -1)',
      ]),
    ],
    [
      'riemann',
      problem('diff(u(x,t), t) = rl(diff(u(x,t), x, 2), t, 0.4)', ['u(x,0) = sin(x)', 'u(0,t) = 0', 'u(pi,t) = 0'], {
        domain: { x: ['0', 'pi'], t: ['0', '1'] },
      }),
    ],
    [
      'burgers',
      problem('diff(u(x,t), t) + u(x,t)*diff(u(x,t), x) = diff(u(x,t), x, 2)/10', [
        'u(x,0) = pi/5*sin(pi*x)/(2 + cos(pi*x))',
        ...ZERO_ENDS,
      ]),
    ],
    ['abel', problem('u(x,t) = x - integral(u(x,s)/sqrt(pi*(t - s)), s, 0, t)')],
  ])('%s', (name, source) => {
    expectDigits(source, known[name], 10);
  });

  test('an irrational order, away from the origin', () => {
    const source = problem(
      'caputo(u(x,t), t, a) = diff(u(x,t), x, 2) + (t - 1)^(1 - a)/gamma(2 - a)',
      ['u(x,1) = sin(x) + 1', 'u(1,t) = sin(1)*E(t) + t', 'u(2,t) = sin(2)*E(t) + t'],
      {
        domain: { x: ['1', '2'], t: ['1', '2'] },
        parameters: { a: '1/sqrt(2)' },
        define: { 'E(t)': 'mittag(a, -(t - 1)^a)' },
      },
    );
    expectDigits(source, known.irrational, 6, { x: '4/3', t: '2' });
  });

  test('a bounded kernel gives the solution that jumps, and says so', () => {
    const source = readFileSync('rules/papers/bernstein-abc-advection/problems/example-2.yaml', 'utf8');
    const { values, warnings } = solve(source, {
      method: 'auto',
      set: { g: '0.95' },
      digits: 8,
      at: [{ x: '0.75', t: '0.5' }],
    });
    expect(values[0].z.value.toString()).toBe(rounded(known.bounded, 8));
    expect(warnings[0]).toContain('jumps');
  });

  test('a nonlinear mixed integral equation', () => {
    const source = readFileSync('rules/papers/triangular-2d/problems/example-4.yaml', 'utf8').replace(
      /^method:.*/ms,
      '',
    );
    expectDigits(source, new Wide(2).exp().div(9), 20, { s: '1/3', t: '1' });
  });

  test('a kernel that ties the variables together', () => {
    const source = problem(
      'u(x,t) = 1 + x*t - log((2 + x)/2) + integral(integral(u(s,y)/((2 + s)*(1 + s*y)), y, 0, 1), s, 0, x)',
    );
    expectDigits(source, new Wide(4).div(3));
  });

  test('the whole line', () => {
    const source = problem(
      `${HEAT} + 1/(1 + x^2) - t*(6*x^2 - 2)/(1 + x^2)^3`,
      ['u(x,0) = 0', 'u(-inf,t) = 0', 'u(inf,t) = 0'],
      {
        domain: { x: ['-inf', 'inf'], t: ['0', '1'] },
      },
    );
    expectDigits(source, '0.9');
  });

  test('manufactured problems: variable coefficients, Robin data, a reaction and a singular start', () => {
    const tenths = (min, max) => fc.integer({ min, max }).map((k) => new Wide(k).div(10));
    const order = fc.constantFrom('1/4', '1/3', '1/2', '2/3', '3/4', '1');
    fc.assert(
      fc.property(order, tenths(-10, 10), tenths(1, 20), tenths(1, 9), (a, b, c, x) => {
        const sides = (f) => `caputo(${f}, t, a) - (1 + x*t)*diff(${f}, x, 2) + b*${f}*diff(${f}, x) + ${f}^3`;
        const source = problem(
          `${sides('u(x,t)')} = ${sides('v(x,t)')}`,
          ['u(x,0) = v(x,0)', 'u(0,t) = v(0,t)', 'diff(u(1,t), x) + c*u(1,t) = (b + c)*(1 + c*t^a)*exp(b) + c*t'],
          { parameters: { a, b: `${b}`, c: `${c}` }, define: { 'v(x, t)': '(1 + c*t^a)*exp(b*x) + t' } },
        );
        expectDigits(source, c.add(1).mul(b.mul(x).exp()).add(1), 10, { x: `${x}`, t: '1' });
      }),
      { seed: 6, numRuns: 3 },
    );
  });

  test('a clash in a corner is named, and the digits shown are true', () => {
    const source = problem('caputo(u(x,t), t, 1/2) = diff(u(x,t), x, 2)', ['u(x,0) = 1', ...ZERO_ENDS]);
    const { warnings } = expectDigits(source, known.clash, 1, { x: '1/4', t: '1/2' });
    expect(warnings[0]).toContain('clash at a corner');
  });

  test('initial values that do not fit the equation at the ends', () => {
    expectDigits(problem(HEAT, ['u(x,0) = x*(1 - x)', ...ZERO_ENDS]), known.corner, 2, { x: '1/4', t: '1/10' });
  });

  test.each([
    ['a narrow peak', problem(`${HEAT} + exp(-10^8*(x - 0.3)^2)`, ['u(x,0) = sin(pi*x)', ...ZERO_ENDS]), 'too narrow'],
    ['many solutions', problem('u(x,t) = x - 1/2 + integral(integral(u(s,y), y, 0, 1), s, 0, 1)'), 'do not determine'],
    [
      'a condition too many',
      problem(HEAT, ['u(x,0) = sin(pi*x)', 'diff(u(x,0), t) = 0', ...ZERO_ENDS]),
      'condition 2 is more than',
    ],
  ])('%s gives no number', (_, source, reason) => {
    const result = solve(source, { digits: 6, at: [AT] });
    expect([result.converged, result.values[0].u]).toEqual([false, null]);
    expect(result.reason).toContain(reason);
  });

  test.each([
    [problem(HEAT, ['u(x,0) = 0', 'u(0,t) = 0']), 'takes 2 conditions at fixed x'],
    [problem('diff(u(x,t), t, 2) = diff(u(x,t), x, 2)', ['u(x,0) = 0', ...ZERO_ENDS]), 'derivative 1 in t'],
    [
      problem('caputo(u(x,t)^2, t, 1/2) = diff(u(x,t), x, 2)', ['u(x,0) = 0', ...ZERO_ENDS]),
      'must act on the unknown itself',
    ],
    [problem(HEAT, ['u(x,0) = 0', 'u(0,t) = 0', 'integral(u(x,t), x, 0, 1) = t']), 'must hold at fixed x'],
    [problem('integral(u(x,s), s, 0, t) = x*t'), 'outside the integrals'],
    [problem(HEAT, ['u(x,0) = i*sin(pi*x)', ...ZERO_ENDS]), 'must be real'],
  ])('bad input %#', (source, message) => {
    expect(() => solve(source, { digits: 6 })).toThrow(message);
  });
});
