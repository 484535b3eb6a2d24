import { describe, expect, it } from 'vitest';
import { evaluate, expand, matrix, toJson } from '../../src/index.js';
import { expectDigits, expectEqualEntries, expectRefusal, fixture } from '../support.js';

const { legendreCaputo, jacobiRlint, legendreSeries } = fixture('derive');

describe('matrix', () => {
  it('gives the half integral of Legendre polynomials, with its convention', () => {
    const result = matrix('legendre', 'rlint(1/2)', { size: 3 });
    expect(result.common).toEqual({
      factor: '1/sqrt(pi)',
      entries: [
        ['4/3', '4/5', '-4/21'],
        ['-4/15', '4/7', '4/9'],
        ['-4/105', '-4/15', '100/231'],
      ],
    });
    const { exact, decimal, convention } = JSON.parse(toJson(result));
    expect([exact[0][0], decimal[0][0]]).toEqual(['4/(3*sqrt(pi))', '0.752252778063675049264105935414']);
    expect(convention).toMatch(/row i holds/);
  });

  it('gives Legendre Caputo at size 128 to 50 digits', () => {
    const { decimal } = matrix('legendre', 'caputo(1/2)', { size: 128, digits: 50 });
    for (const { row, column, value } of legendreCaputo) expectDigits(decimal[row][column], value, 50);
    expect(decimal[0].map(({ text }) => text)).toEqual(new Array(128).fill('0'));
  });

  it('gives the Jacobi fractional integral in four symbols', () => {
    const { exact, decimal } = matrix('jacobi(a,b)', 'rlint(nu)', { size: 4, interval: '0,L' });
    expect(decimal).toBeUndefined();
    for (const { set, rows } of jacobiRlint)
      for (const [k, value] of rows.flat().entries())
        expectDigits(evaluate(exact.flat()[k], { set }).decimal, value, 30);
  });

  it.each([
    ['monomial', 'integral', { size: 2, fit: 'truncation' }, [0, 1, 0, 0]],
    ['monomial', 'integral', { size: 2, nodes: 'uniform' }, [0, 1, 0, '1/2']],
    ['monomial', 'integral', { size: 2, nodes: '1/2, 1' }, [0, 1, '-1/4', '3/4']],
    ['monomial', 'derivative', { size: 3, interval: '1,2' }, [0, 0, 0, 1, 0, 0, 0, 2, 0]],
    ['monomial', 'dual', { size: 2 }, [4, -6, -6, 12]],
    ['legendre', 'change(monomial)', { size: 3 }, [1, 0, 0, -1, 2, 0, 1, -6, 6]],
    ['legendre', 'product', { size: 2 }, ['c0', 'c1', 'c1/3', 'c0']],
    ['legendre', 'kernel(x*t)', { size: 2, interval: '1,2' }, ['9/4', '3/4', '3/4', '1/4']],
    ['legendre', 'apply(x*diff(f(x), x))', { size: 2 }, [0, 0, 1, 1]],
    ['legendre', 'integral(q)', { size: 2 }, ['q/2', 'q/2', 'q^2/3 - q/2', 'q^2/2 - q/2']],
    ['jacobi(a,-1-a)', 'derivative', { size: 2 }, [0, 0, 1, 0]],
    ['laguerre', 'fredholm(exp(-x-t))', { size: 2 }, ['1/2', '1/4', 0, 0]],
    ['hat', 'integral', { size: 2, fit: 'interpolation', interval: '0,h' }, [0, 'h/2', 0, 'h/2']],
  ])('%s, %s, %j', (basis, operator, options, entries) => {
    expectEqualEntries(matrix(basis, operator, options).exact, entries);
  });

  it.each([
    ['legendr', 'derivative', {}, /Did you mean "legendre"/],
    ['legendre', 'caputo', {}, /Write caputo\(a\)/],
    ['legendre', 'derivative', { size: 0 }, /size must be a whole number/],
    ['legendre', 'derivative', { interval: '1,0' }, /left to right/],
    ['laguerre', 'derivative', { interval: '0,1' }, /0,inf/],
    ['jacobi(-1,0)', 'derivative', {}, /needs a > -1/],
    ['haar', 'integral', { size: 3 }, /no set of 3 functions/],
    ['legendre', 'rlint(-1)', {}, /needs a >= 0/],
    ['legendre', 'rl(3/2)', {}, /diverges/],
    ['legendre', 'apply(f(x)^2)', {}, /not linear/],
    ['legendre', 'apply(f(x) + 1)', {}, /not linear/],
    ['legendre', 'integral', { nodes: '0, 1' }, /4 different nodes/],
    ['fractional(legendre, 1/2)', 'caputo(3/2)', {}, /holds p = 1\/2/],
    ['missing.yaml', 'derivative', {}, /missing.yaml: there is no such file/],
  ])('refuses %s, %s, %j', (basis, operator, options, message) => {
    expectRefusal(() => matrix(basis, operator, options), message);
  });
});

describe('expand', () => {
  it.each(Object.entries(legendreSeries))('projects %s as mpmath does', (f, values) => {
    const { exact, decimal } = expand('legendre', f, { size: 3, digits: 20 });
    for (const [k, value] of values.entries()) {
      expectDigits(decimal[k], value, 20);
      if (exact) expectDigits(evaluate(exact[k]).decimal, value, 30);
    }
  });

  it("uses an antiderivative of nerdamer's that is right", () => {
    expectEqualEntries(expand('legendre', '1/(1+x^2)', { size: 1 }).exact, ['pi/4']);
  });

  it("does not use nerdamer's wrong antiderivative of 1/(1 + cos(x))", () => {
    expect(expand('legendre', '1/(1+cos(x))', { size: 1 }).decimal[0].text).toBe(evaluate('tan(1/2)').decimal.text);
  });

  it.each([
    ['monomial', 'sin(t)/t', { fit: 'truncation' }, [1, 0, '-1/6']],
    ['bernoulli', 'exp(x)', { fit: 'truncation' }, ['e - 1', 'e - 1', '(e - 1)/2']],
    ['bernstein', 'x^2', {}, [0, 0, 1]],
    ['laguerre', 'exp(-x)', {}, ['1/2', '1/4', '1/8']],
    ['block-pulse', 'x', {}, ['1/6', '1/2', '5/6']],
    ['hat', 'exp(x)', { fit: 'interpolation' }, [1, 'sqrt(e)', 'e']],
    ['fractional(legendre, 1/2)', 'sqrt(x)', {}, ['1/2', '1/2', 0]],
  ])('%s, %s, %j', (basis, f, options, coefficients) => {
    expectEqualEntries(expand(basis, f, { size: 3, ...options }).exact, coefficients);
  });

  it('refuses to truncate the series of a function with a kink', () => {
    expectRefusal(() => expand('bernoulli', 'abs(x - 1/3)', { fit: 'truncation' }), /no series to truncate/);
  });

  it('refuses a function with no projection', () => expectRefusal(() => expand('legendre', '1/x'), /diverges/));
});
