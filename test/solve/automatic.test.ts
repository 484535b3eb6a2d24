import { readFileSync } from 'node:fs';
import Decimal from 'decimal.js';
import { describe, expect, it } from 'vitest';
import { evaluate, solve } from '../../src/index.js';
import { FAMILY_NAMES, trial } from '../bench/automatic-problems.mjs';

const problem = (interval, equations, conditions = '', more = {}) => ({
  domain: { t: interval.split(',') },
  equations: equations.split(';'),
  conditions: conditions.split(';').filter(Boolean),
  ...more,
});

function solvedValue(source, expression, digits) {
  const result = solve(source, { digits, evaluate: expression });
  expect(result.reason).toBeUndefined();
  return result.evaluations[0].value.text;
}

const closed = (expression, digits) => evaluate(expression, { digits }).decimal.text;

describe('the sample cases, against values from mpmath', () => {
  it.each([
    ['riccati-half', 50],
    ['bagley-torvik-step', 50],
    ['irrational-order', 30],
    ['stiff-relaxation', 30],
  ])('%s to %i digits', (name, digits) => {
    const text = readFileSync(new URL(`../cases/${name}.yaml`, import.meta.url), 'utf8');
    const [, at, stated] = text.match(/At t=(\S+): u = (\S+)/);
    expect(solvedValue(text, `u(${at})`, digits)).toBe(new Decimal(stated).toPrecision(digits));
  });
});

describe('classical constants', () => {
  const bratu = (more) => problem('0,1', "u''(t) + exp(u(t)) = 0", 'u(0) = 0;u(1) = 0', more);

  it('finds the first zero of Lane-Emden with index 3', () => {
    const source = problem('0,7', "u''(t) + 2/t*u'(t) + u(t)^3 = 0", "u(0) = 1;u'(0) = 0");
    const { zeros } = solve(source, { digits: 25, zeros: true });
    expect(zeros.map(({ text }) => text)).toEqual(['6.896848619376960375454528']);
  });

  it("solves Troesch's problem", () => {
    const source = problem('0,1', "u''(t) = 5*sinh(5*u(t))", 'u(0) = 0;u(1) = 1');
    expect(solvedValue(source, "u'(0)", 29)).toBe('0.045750461406318740099277325334');
  });

  it("takes each branch of Bratu's problem", () => {
    expect(solvedValue(bratu(), 'u(1/2)', 27)).toBe('0.140539214400471798034138490');
    expect(solvedValue(bratu({ guess: '16*t*(1 - t)' }), 'u(1/2)', 27)).toBe('4.09146724618926032133873902');
  });

  it("solves Blasius's problem on the half line", () => {
    const source = problem('0,inf', "2*u'''(t) + u(t)*u''(t) = 0", "u(0) = 0;u'(0) = 0;u'(inf) = 1");
    expect(solvedValue(source, "u''(0)", 17)).toBe('0.33205733621519630');
  });
});

describe('against closed forms', () => {
  it.each([
    [
      'a marched half line',
      '0,inf',
      'caputo(u(t), t, 3/2) = -u(t)',
      "u(0) = 1;u'(0) = 0",
      'u(21)',
      'mittag(3/2, -21^(3/2))',
    ],
    ['decay at infinity', '0,inf', "u''(t) = u(t)", 'u(0) = 1;u(inf) = 0', 'u(3)', 'exp(-3)'],
    ['a complex segment', '0,1+i', "u'(t) = t*u(t)", 'u(0) = 1', 'u(1 + i)', 'exp(i)'],
    ['the modulus of a complex unknown', '0,2', "i*u'(t) + abs(u(t))^2*u(t) = 0", 'u(0) = 1', 'u(2)', 'exp(2*i)'],
    ['a delay', '0,3', "u'(t) = -if(t < 1, 1, u(t - 1))", 'u(0) = 1', 'u(3)', '1 - 3 + 2^2/2 - 1/6'],
    ['a kink that the solution makes', '0,3', "u''(t) = -abs(u(t))", "u(0) = 1;u'(0) = 0", 'u(3)', '-sinh(3 - pi/2)'],
    ['a peak between the nodes', '0,1', "u'(t) = exp(-1e8*(t - 0.3)^2)", 'u(0) = 1', 'u(1)', '1 + sqrt(pi)/1e4'],
    ['a layer before the first node', '0,1', "u'(t) = 1e9*exp(-1e9*t)", 'u(0) = 1/3', 'u(1)', '4/3'],
    ['an eigenvalue', '0,1', "u''(t) + k(t)*u(t) = 0;k'(t) = 0", "u(0) = 0;u(1) = 0;u'(0) = 1", 'k(0)', 'pi^2'],
    ["a Green's function", '0,1', 'u(t) = t + integral(min(t, s)*u(s), s, 0, 1)', '', 'u(1)', 'tan(1)'],
    [
      'a kernel to the right',
      '0,1',
      'u(t) + integral(u(s)/sqrt(s - t), s, t, 1) = 1',
      '',
      'u(0)',
      'mittag(1/2, -sqrt(pi))',
    ],
    [
      'a logarithmic kernel',
      '0,1',
      'u(t) - integral(log(t - s)*u(s), s, 0, t) = t - t^2*(log(t)/2 - 3/4)',
      '',
      'u(1/3)',
      '1/3',
    ],
    [
      'a singular kernel that does not separate',
      '0,1',
      'u(t) + integral(u(s)/sqrt(t^2 - s^2), s, 0, t) = t + t',
      '',
      'u(1/3)',
      '1/3',
    ],
    ['an unbounded solution', '0,1', 'integral(u(s)/sqrt(t - s), s, 0, t) = 1', '', 'u(1)', '1/pi'],
    [
      'the start of a solution that is not smooth',
      '0,1',
      'u(t) = 1/3 + t - rlint(u(t)^2, t, 1/sqrt(2))',
      '',
      'u(0)',
      '1/3',
    ],
    [
      'a Riemann-Liouville condition',
      '0,1',
      'rl(u(t), t, 1/2) + u(t) = 0',
      'at(rlint(u(t), t, 1/2), t, 0) = 1',
      'u(1)',
      'mittag(1/2, 1/2, -1)',
    ],
    [
      'the derivative of a product',
      '0,1',
      'caputo((t + 1)*u(t), t, 1/2) = t',
      'u(0) = 1',
      'u(1)',
      '(1 + 1/gamma(5/2))/2',
    ],
    [
      'a nonlocal coefficient',
      '0,pi',
      "u''(t)*integral(u'(s)^2, s, 0, pi) + u''(t) = -(1 + pi/2)*sin(t)",
      'u(0) = 0;u(pi) = 0',
      'u(1)',
      'sin(1)',
    ],
    ['the derivative of a square', '0,1', 'caputo(u(t)^2, t, 1/2) = t', 'u(0) = 2', 'u(1)', 'sqrt(4 + 1/gamma(5/2))'],
    ['a singular point inside', '0,1', "u'(t) = 1/sqrt(abs(t - 1/3))", 'u(0) = 0', 'u(1)', '(2 + sqrt(8))/sqrt(3)'],
    ['surplus conditions that hold', '0,1', "u'(t) = u(t)", 'u(1) = e;u(0) = 1', 'u(1/2)', 'sqrt(e)'],
  ])('%s', (_, interval, equations, conditions, expression, expected) => {
    expect(solvedValue(problem(interval, equations, conditions), expression, 14)).toBe(closed(expected, 14));
  });

  it('gives a function to differentiate and integrate', () => {
    const source = problem('0,1', 'caputo(u(t), t, 0.77) = -u(t)', 'u(0) = 1');
    const { solution } = solve(source, { digits: 12, at: ['1'] });
    expect(solution.integral().value.text).toBe(closed('mittag(0.77, 2, -1)', 12));
    expect(solution.derivative('1').value.text).toBe(closed('-mittag(0.77, 0.77, -1)', 12));
    expect(solution.evaluate('rlint(u(t), t, 0.3)', { t: '1' }).value.text).toBe(closed('mittag(0.77, 1.3, -1)', 12));
    expect(solution.derivative('0').value).toBeNull();
  });

  it.each(FAMILY_NAMES.map((family, seed) => [family, seed]))('a generated problem: %s', (_, seed) => {
    const { converged, lastPlaceError } = trial({ solve, evaluate }, seed, { digits: 12 });
    expect(converged).toBe(true);
    expect(lastPlaceError).toBeLessThan(0.51);
  });
});

describe('what stands in the way', () => {
  const ends = 'u(0) = 0;u(1) = 0';

  it.each([
    ["u'(t) = 3*u(t)^2", 'u(0) = 1', /blows up near t = 0\.333333/],
    ["u''(t) + pi^2*u(t) = 1", ends, /has no solution/],
    ["u''(t) + 400*pi^2*u(t) = 0", ends, /no unique solution/],
    ["u''(t) + 4*exp(u(t)) = 0", ends, /ceases at about 0\.8[78]/],
    ["u'(t) = sqrt(u(t))", 'u(0) = 0', /no unique solution/],
    ["t*u'(t) = 3/2*u(t)", 'u(0) = 0', /no unique solution/],
  ])('%s gives no number', (equation, conditions, reason) => {
    const result = solve(problem('0,1', equation, conditions), { at: ['1/2'] });
    expect(result.converged).toBe(false);
    expect(result.values[0].u).toBeNull();
    expect(result.reason).toMatch(reason);
  });

  it.each([
    ["u''(t) = u(t)", 'u(0) = 1', /call for 2 conditions, but the problem gives 1/],
    ["u'(t) = u(t)", 'u(0) = 1;u(1) = 2', /does not meet condition 2/],
    ["u'(t) = u(t - 1/2)", 'u(0) = 1', /outside its interval/],
    ['u(t) = integral(exp(-t*u(s)), s, 0, t)', '', /cannot be parted/],
  ])('%s is refused', (equation, conditions, message) => {
    expect(() => solve(problem('0,1', equation, conditions))).toThrow(message);
  });

  it('warns where the integral form jumps at the start', () => {
    const warningsOf = (equation) =>
      solve(problem('0,1', equation, 'u(0) = 1'), { digits: 8, at: ['1'] }).warnings.join();
    expect(warningsOf('abc(u(t), t, 1/2) = -u(t)')).toMatch(/jumps at t = 0/);
    expect(warningsOf('abc(u(t), t, 1/2) = 1 + t - u(t)')).toBe('');
    expect(warningsOf('caputo(u(t), t, 1/2) = 1/sqrt(t)')).toMatch(/does not approach its initial values/);
  });
});
