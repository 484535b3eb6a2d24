import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isProvedZero, seeded } from '../support.js';

describe('the proof of zero', () => {
  it.each([
    ['gamma(a+3)', 'a*(a+1)*(a+2)*gamma(a)'],
    ['gamma(a)*gamma(1-a)', 'pi/sin(pi*a)'],
    ['gamma(1/2+a)*gamma(1/2-a)', 'pi/cos(pi*a)'],
    ['gamma(1/6)', 'gamma(1/3)^2*sqrt(3/pi)/2^(1/3)'],
    ['beta(a, b)', 'beta(a+1, b) + beta(a, b+1)'],
    ['binomial(a, 3) + binomial(a, 4)', 'binomial(a+1, 4)'],
    ['1/(sqrt(2) + sqrt(3))', 'sqrt(3) - sqrt(2)'],
    ['cos(pi/7) - cos(2*pi/7) + cos(3*pi/7)', '1/2'],
    ['sin(a+b)', 'sin(a)*cos(b) + cos(a)*sin(b)'],
    ['cosh(a)^2', '1 + sinh(a)^2'],
    ['exp(i*pi/3)^3', '-1'],
    ['mittag(1/2, -a)', 'exp(a^2)*erfc(a)'],
    ['mittag(1, 2, a)', '(exp(a) - 1)/a'],
    ['hyp2f1(-3, a, b, 1)', 'pochhammer(b-a, 3)/pochhammer(b, 3)'],
  ])('finds %s = %s, and not a near miss', (left, right) => {
    expect(isProvedZero(`${left} - (${right})`)).toBe(true);
    expect(isProvedZero(`${left} - (${right})*(1 + 1e-100)`)).toBe(false);
  });

  it("finds Gauss's multiplication formula at any shift", () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 6 }), fc.integer({ min: -9, max: 9 }), fc.boolean(), (n, k, isSymbolic) => {
        const z = isSymbolic ? `(a + ${k}/2)` : `(1/7 + ${k})`;
        const right = `(2*pi)^((${n}-1)/2)*${n}^(1/2 - ${n}*${z})*gamma(${n}*${z})`;
        expect(isProvedZero(`product(gamma(${z} + k/${n}), k, 0, ${n - 1}) - ${right}`)).toBe(true);
      }),
      seeded(25),
    );
  });

  it.each([
    'sqrt(x^2) - x',
    'sqrt(x*y) - sqrt(x)*sqrt(y)',
    'sqrt(1/x) - 1/sqrt(x)',
    '(x^a)^b - x^(a*b)',
    '(x^3)^(1/3) - x',
    'log(x*y) - log(x) - log(y)',
    'log(x^2) - 2*log(x)',
    'abs(x + y) - x - y',
  ])('finds %s = 0 for positive symbols alone', (text) => {
    expect(isProvedZero(text)).toBe(false);
    expect(isProvedZero(text, { assume: 'x > 0, y > 0' })).toBe(true);
  });
});
