import { describe, expect, it } from 'vitest';
import { evaluate, evaluateMatrix, matrix, solve, table, verify } from '../../src/index.js';
import { LIMITS } from '../../src/limits.js';
import { expectRefusal, isProvedZero } from '../support.js';
import { OBJECT_NAMES } from './generators.js';

describe('an expression past a limit', () => {
  it.each([
    ['1e999999999', /exponent/],
    [`0.${'3'.repeat(LIMITS.decimalExponent + 1)}`, /places/],
    ['exp(10^30)', /exponent beyond 10\^12/],
    ['factorial(10^13)', /exponent beyond 10\^12/],
    ['pochhammer(1e9999, 30000)', /exponent beyond 10\^12/],
    ['((1+t)^(10^15))^(10^15+1)/((1+t)^(10^15))^(10^15)', /power beyond/],
    ['integral((t^50000+1)^3, t, 0, 1)', /too large to expand/],
    ['mittag(1e30, -1, 1)', /order of mittag/],
    ['sum(k, k, 1, 10^9)', /200000 terms/],
    ['sum(k, k, 1, 10^30)', /beyond 2\^53/],
    ['sum(sum(1, j, 1, 10^4), k, 1, 10^4)', /nested sums/],
    ['matrix(sum(1, k, 1, 100), i, j, 1000, 1000)', /nested sums/],
    ['product(1e99999, k, 1, 101)', /factors of a product/],
    ['sum(1e99999, k, 1, 10^4)', /terms of a sum/],
    ['identity(10^6)', /from 1 to 2048/],
    ['kron(identity(50), identity(50))', /2500 x 2500/],
    ['identity(300)^1000', /power of a 300 x 300 matrix/],
    [`${'('.repeat(201)}1${')'.repeat(201)}`, /nested more than 200/],
    [`sin${"'".repeat(201)}(x)`, /order 200/],
    [`${'1 and '.repeat(20_000)}1`, /nested too deeply/],
    ['1'.repeat(LIMITS.expressionLength + 1), /longer than/],
  ])('is refused, case %#', (text, message) => expectRefusal(() => evaluateMatrix(text), message));

  it.each([
    ['if(n < 250, x, sin(f(n-1)) + cos(f(n-1)))', /too long to write/],
    ['f(n-1)', /more than 400 deep/],
    ['if(n < 1, 1e9999, f(n-1)*f(n-1))', /factors of a product/],
    [`if(n < 1, x, ${'sin('.repeat(150)}f(n-1)${')'.repeat(150)})`, /nested too deeply/],
  ])('is refused in a recurrence, case %#', (body, message) =>
    expectRefusal(() => evaluate('f(300)', { define: { 'f(n)': body } }), message),
  );

  it('is not quoted whole', () => expectRefusal(() => evaluate(`${'f'.repeat(1e5)}(1)`), /^.{1,700}$/));
});

describe('an expression within the limits', () => {
  // The decimals are mpmath's.
  it.each([
    ['9^9^9', '4.2812e+369693099'],
    ['factorial(10^9)', '9.9046e+8565705522'],
    ['integral(t^(10^9), t, 0, 1)', '1.0000e-9'],
  ])('%s is not multiplied out', (text, value) => expect(evaluate(text, { digits: 5 }).decimal.text).toBe(value));

  it('may be a recurrence over all earlier values', () => {
    const define = { 'c(n)': 'if(n == 0, 1, sum(c(k)*c(n-1-k), k, 0, n-1))' };
    expect(isProvedZero('c(30) - binomial(60, 30)/31', { define })).toBe(true);
  });

  it('may shift a Mittag-Leffler function whose order is a sum', () =>
    expect(evaluate('abr(1, t, a - 1/2)').exact).toBe(evaluate('abr(1, t, b)', { set: { b: 'a - 1/2' } }).exact));
});

describe('a file or an option past a limit', () => {
  const doubling = Array.from({ length: 40 }, (_, k) => `a${k + 1}: &a${k + 1} [*a${k}, *a${k}]`).join('\n');

  it.each([
    ['['.repeat(1e5), /nested more than 50/],
    ['- '.repeat(1e5), /nested more than 50/],
    ['a: &a [*a]', /nested more than 50/],
    [`a0: &a0 ${'x'.repeat(1e4)}\n${doubling}`, /aliases spelt out/],
    [' '.repeat(LIMITS.yamlLength + 1), /may have 4000000 characters/],
    ['identity: n = n\nfor: {n: 1..10^9}', /200000/],
  ])('is refused, case %#', (text, message) => expectRefusal(() => verify(text), message));

  it('is refused in an option', () => {
    expectRefusal(() => table('t', { vary: { t: '0:1e-12:1' } }), /200000 values/);
    expectRefusal(() => matrix('legendre', 'integral', { size: 2049 }), /from 1 to 2048/);
    expectRefusal(() => evaluate('pi', { digits: 10_001 }), /from 1 to 10000/);
  });
});

describe.each(OBJECT_NAMES)('the name %s', (name) => {
  it('is a symbol, a function, an index and a column', () => {
    expect(evaluate(`${name}^2`, { set: { [name]: 3 } }).exact).toBe('9');
    expect(evaluate(`${name}(3)`, { define: { [`${name}(x)`]: 'x^2' } }).exact).toBe('9');
    expect(verify(`identity: ${name}^2 = ${name}\nfor: {${name}: 0..1}`).verdict).toBe('proved');
    expect(table(`${name}^2`, { vary: { [name]: '3' } }).cells[0].value.text).toBe('9');
    expectRefusal(() => matrix(name, 'integral', { size: 2 }), /not a known basis/);
    expectRefusal(() => verify(`identity: 1 = 1\n${name}: 1`), /not a key/);
  });

  it.each(['t', 'u', 'c'])('takes the place of %s in a problem', (own) => {
    const problem = "domain: {t: [0, 1]}\nparameters: {c: 3}\nequations: u'(t) = c\nconditions: u(0) = 0";
    const renamed = (text: string) => text.replace(new RegExp(`\\b${own}\\b`, 'g'), name);
    const [row] = solve(renamed(problem), { method: { size: 2 }, digits: 2, at: [{ [renamed('t')]: 1 }] }).values;
    expect(row[renamed('u')].text).toBe('3.0');
  });
});
