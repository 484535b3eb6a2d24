import { describe, expect, it } from 'vitest';
import { evaluate, evaluateMatrix, toLatex } from '../../src/index.js';
import { parseDocument } from '../../src/language/documents.js';
import { expectEqualEntries, expectRefusal, valueAt } from '../support.js';

describe('the notation', () => {
  it.each([
    ['0.1 + 0.2', '3/10'],
    ['1e-9', '1/1000000000'],
    ['123456789012345678901234567891 - 1', '123456789012345678901234567890'],
    ['2^3^2', '512'],
    ['-2^2', '-4'],
    ['2^-1', '1/2'],
    ['2**3!', '64'],
    ['12/3/2', '2'],
    ['2(3+4)(5)', '70'],
    ['6 × 2 − 1', '11'],
    ['1 < 2 <= 2 ? 5 : 6', '5'],
    ['if(1 > 2, 1/0, 7)', '7'],
    ['not 2', '0'],
    ['2 and 3', '1'],
    ['mod(-7, 3)', '2'],
    ['floor(-pi) + ceil(log(8, 2))', '-1'],
    ['sum(k, k, 5, 2) + product(k, k, 5, 2)', '1'],
    ['1/gamma(-3) + 1/(2*(-1)!)', '0'],
    ['binomial(2, 5) + binomial(5, -1)', '0'],
    ['binomial(-3, 2)', '6'],
    ['bernoulli(12)', '-691/2730'],
    ['genocchi(8)', '17'],
    ['coefficient(1/(1 - x - x^2), x, 10)', '89'],
    ['at(sin(3*x)/x, x, 0)', '3'],
    ['integral(s^i, s, 0, 1)', '(1-i)/2'],
    ["sin'''(0)", '-1'],
    ['caputo(3*t^2, t, nu)*(1-nu)/(3-nu)*t^(nu-2)', '6*(1-nu)/gamma(4-nu)'],
  ])('reads %s as %s', (text, exact) => expect(evaluate(text).exact).toBe(exact));

  it("lets the user's names win over constants", () => {
    expect(evaluate('i*e + gamma*gamma(4)', { set: { i: 2, e: 'i + 1', gamma: '0.5' } }).exact).toBe('9');
  });

  it('differentiates across a switch at which the function is smooth', () => {
    expect(evaluate('diff(if(x == 0, 0, x), x)', { set: { x: 0 } }).exact).toBe('1');
  });

  it('runs a recurrence', () => {
    expect(evaluate('F(90)', { define: { 'F(n)': 'if(n < 2, n, F(n-1) + F(n-2))' } }).exact).toBe(
      '2880067194370816120',
    );
  });

  it.each([
    ['sum(s*k, k, 1, n)', { s: 2, n: 4 }, 20],
    ['integral(s*sin(sin(s*x)), x, 0, 1)', { s: 1 }, 0.4306061031206906],
    ['sum(pochhammer(-2, k)*x^k/k!, k, 0, n)', { x: 4, n: 5 }, 9],
  ])('prints the open value of %s so that it reads back', (text, set, value) => {
    expect(valueAt(evaluate(text).unevaluated, set)[0]).toBeCloseTo(value, 12);
  });

  it.each([
    ['[[1, 2], [3, 4]]*[5, 6]', [17, 39]],
    ['[[1, 2], [3, 4]]^-1', [-2, 1, '3/2', '-1/2']],
    ['inverse([[a, 1], [0, a]])', ['1/a', '-1/a^2', 0, '1/a']],
    ['transpose(matrix(2*i + j, i, j, 2, 2))', [0, 2, 1, 3]],
    ['kron(diag([1, 2]), vector(k + 3, k, 2))', [3, 0, 4, 0, 0, 6, 0, 8]],
    ['integral([1, s], s, 0, 1) + entry(identity(2), 1, 1)*[1, 1]', [2, '3/2']],
  ])('computes the matrix %s', (text, entries) => expectEqualEntries(evaluateMatrix(text).exact, entries));

  it('writes LaTeX', () => expect(toLatex('gamma(nu)/2')).toMatch(/^\\frac\{\s*\\Gamma.*\\nu.*\}\{\s*2\}$/));

  it('keeps the scalars of a file as text', () => {
    expect(parseDocument('\uFEFFa: 0.10\r\nb: no\r\nc: 1e-400')).toEqual({ a: '0.10', b: 'no', c: '1e-400' });
  });
});

describe('bad input', () => {
  it.each([
    ['', /empty/],
    ['(1 + 2', /character 1: "\(" is never closed/],
    ['1 + * 2', /character 5: a value is missing/],
    ['1/2x', /two ways/],
    ['0,5', /decimal takes a point/],
    ['|x|', /abs\(x\)/],
    ['\\frac{1}{2', /in the LaTeX, a brace/],
    ['sin x', /operator is missing/],
    ['gama(2)', /Did you mean "gamma"/],
    ['a(1-t)', /write a\*\(/],
    ['caputo(t, 1/2)', /caputo\(f, t, order\)/],
    ['process.exit(1)', /not part of the notation/],
    ['constructor(1)', /not a function/],
    [`${'('.repeat(500)}1${')'.repeat(500)}`, /nested/],
    ['1e999999', /exponent/],
    ['1/(sin(a)^2 + cos(a)^2 - 1)', /division by zero/],
    ['gamma(-2)', /pole at -2/],
    ['inf + 1', /only as an end/],
    ['sum(k, k, 1, 5/2)', /whole numbers/],
    ['[1, 2] + [1, 2, 3]', /cannot be added/],
    ['inverse([[1, 2], [2, 4]])', /singular/],
  ])('refuses case %#', (text, message) => expectRefusal(() => evaluate(text), message));

  it.each([
    [{ assume: 'x > 1, x < 0' }, /cannot hold/],
    [{ assume: 'x > 1', set: { x: 0 } }, /cannot hold/],
    [{ assume: 'x = 1' }, /is an inequality/],
    [{ set: { x: 'y', y: 'x' } }, /depend on each other/],
    [{ define: { x: 'y', y: 'x' } }, /call each other/],
    [{ digits: 0 }, /from 1 to 10000/],
  ])('refuses the options %j', (options, message) => expectRefusal(() => evaluate('x', options), message));
});
