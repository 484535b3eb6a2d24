import { describe, expect, it } from 'vitest';
import { evaluate } from '../../src/index.js';
import { expectDigits, expectEqualEntries, expectRefusal, fixture } from '../support.js';

const { elementary, integrals, fractional } = fixture('derive');

describe('eval against mpmath', () => {
  it.each(elementary)('$text at $options.set', ({ text, options, value }) => {
    expectDigits(evaluate(text, { ...options, digits: 40 }).decimal, value, 40);
    // The symbolic form must take the same branch, with the signs of the symbols known and unknown.
    const signs = Object.entries(options.set).map(([name, x]) => `${name} ${x.startsWith('-') ? '<' : '>'} 0`);
    for (const assume of [[], signs])
      expectDigits(evaluate(evaluate(text, { assume }).exact, options).decimal, value, 30);
  });

  it.each([...integrals, ...fractional])('$text', ({ text, options, value }) => {
    const { exact, decimal } = evaluate(text, options);
    expectDigits(decimal, value, 30);
    if (exact) expectDigits(evaluate(exact).decimal, value, 30);
  });
});

describe('fractional operators', () => {
  it.each([
    ['caputo(1 + t + t^3, t, a)', '6*t^(3-a)/gamma(4-a)', '1 < a < 2'],
    ['rl(1, t, a)', 't^(-a)/gamma(1-a)', '0 < a < 1'],
    ['rl(t^(a-1), t, a)', '0', '0 < a < 1'],
    ['caputo(mittag(a, -t^a), t, a)', '-mittag(a, -t^a)', '0 < a < 1'],
    ['caputo(exp(t), t, 1/2)', 'exp(t)*erf(sqrt(t))', []],
    ['rlint(step(t-1), t, a)', '(t-1)^a/gamma(a+1)', 'a > 0, t > 1'],
    ['abint(abc(1 + t^2, t, 1/2), t, 1/2)', 't^2', []],
    ['cf(t, t, a)', '(1 - exp(-a*t/(1-a)))/a', '0 < a < 1'],
    ['riesz(x^2, x, 2)', '2', []],
  ])('%s = %s', (text, expected, assumed) => {
    const assume = [assumed, 't > 0'].flat();
    expectEqualEntries([evaluate(text, { assume }).exact], [expected], { assume });
  });

  it('takes the limit at the left end', () => {
    expect(evaluate('caputo(sin(sqrt(t)), t, 1/2)', { set: { t: 0 } }).exact).toBe('sqrt(pi)/2');
  });

  it('states the conditions that it takes on', () => {
    expect(evaluate('caputo(t^p, t, a)').assumptions.sort()).toEqual(['0 < a < 1', 'p > 0', 't > 0']);
  });
});

describe('a value that does not exist', () => {
  it.each([
    ['integral(1/s^2, s, -1, 1)', {}, /diverges/],
    ['integral(sin(s), s, 0, inf)', {}, /diverges/],
    ['integral(s/(1+s^2), s, -inf, inf)', {}, /diverge/],
    ['caputo(log(t), t, 1/2)', { set: { t: 1 } }, /diverges/],
    ['caputo(abs(t-1), t, 3/2)', {}, /Dirac delta/],
    ['caputo(t^2, t, 1/2)', { set: { t: -1 } }, /beyond the left end/],
    ['caputo(t^2, t, 1/2)', { assume: 't < 0' }, /beyond the left end/],
    ['caputo(t, t, a)', { assume: '0 < a < 2' }, /whole order/],
    ['abint(t, t, 3)', {}, /between 0 and 1/],
    ['diff(abs(x), x)', { set: { x: 0 } }, /kink or a jump/],
    ['diff(floor(x), x)', { set: { x: 1 } }, /kink or a jump/],
    ['0*digamma(0)', {}, /pole|infinite/],
    ['0*atanh(1)', {}, /pole|infinite/],
  ])('is refused: %s', (text, options, message) => expectRefusal(() => evaluate(text, options), message));
});

it('prints the parameters of a series in one order, whichever was met first', () => {
  expect(evaluate('hyp2f2(zz2, zz1, yy2, yy1, x)').exact).toBe('hyp2f2(zz1, zz2, yy1, yy2, x)');
});
