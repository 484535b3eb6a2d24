/** The languages that no test can run, and what all have in common. test/external runs the others. */
import { all, create } from 'mathjs';
import { describe, expect, it } from 'vitest';
import { evaluate, evaluateMatrix, fromMathjs, matrix, table, toCode, toMathjs, verify } from '../../src/index.js';
import { expectRefusal } from '../support.js';

const lastLine = (text, language, options = {}) =>
  toCode(evaluate(text, options), language, options).split('\n').at(-1);

describe('code', () => {
  it.each([
    ['mathematica', '2^70/3', 'result = 1180591620717411303424/3;'],
    ['mathematica', 'N*gamma(a_1)', 'result = myN*Gamma[a1];'],
    ['mathematica', 'asinh(x)*besselj(1, x)', 'result = ArcSinh[x]*BesselJ[1, x];'],
    ['mathematica', 'mittag(1/3, x)', 'result = MittagLefflerE[1/3, 1, x];'],
    ['mathematica', 'hyp1f2(a, b, c, x)', 'result = HypergeometricPFQ[{a}, {b, c}, x];'],
    ['maple', 'gamma*gamma(D)', 'result := gamma_*GAMMA(D_):'],
    ['maple', 'x^y^z', 'result := x^(y^z):'],
    ['maple', 'i*pi*exp(1)', 'result := I*Pi*exp(1):'],
    ['julia', '1/3', 'result = big(1)//3'],
    ['julia', '2^(1/3)', 'result = big(2)^(big(1)//3)'],
    ['julia', 'i/3', 'result = big(im)/3'],
    ['matlab', '1/3', 'result = 1./3;'],
    ['matlab', 'size*x', 'result = @(size_, x) size_.*x;'],
  ])('writes for %s %s', (language, text, line) => {
    expect(lastLine(text, language)).toBe(line);
  });

  it.each([
    ['mathematica', '1e-9/3', 'result = 3.3333`5*^-10;'],
    ['mathematica', '1/2', 'result = 0.5`5;'],
    ['mathematica', '1e30/3 - i/3', 'result = 3.3333`5*^29-0.33333`5*I;'],
    ['maple', '100000/3', 'result := 33333.0:'],
    ['julia', '-2/3', 'result = BigFloat("-0.66667")'],
    ['matlab', '-2/3', "result = vpa('-0.66667', 5);"],
  ])('marks for %s the decimal of %s', (language, text, line) => {
    expect(lastLine(text, language, { digits: 5, numbers: 'decimal' })).toBe(line);
  });

  it('keeps two symbols apart where one must take the name of the other', () => {
    expect(lastLine('lambda/lambda_', 'sympy')).toBe('result = lambda__/lambda_');
  });

  it('marks a cell that has no value', () => {
    expect(toCode(table('1/x', { vary: { x: '0,2' }, digits: 3 }), 'mathematica')).toMatch(
      /T = \{\s+\{Indeterminate\},\s+\{0.5`3\}/,
    );
  });

  it('reads only the form of a matrix that it writes', () => {
    const result = matrix('legendre', 'rlint(1/2)', { size: 2 });
    const without = (key) => Object.defineProperty({ ...result }, key, { get: () => expect.unreachable(key) });
    expect(toCode(without('exact'), 'pari', { numbers: 'decimal' })).toContain('0.7522527780636750');
    expect(toCode(without('decimal'), 'pari')).toContain('4/(3*sqrt(Pi))');
  });

  it.each([
    [() => toCode(evaluate('mittag(a, x)'), 'julia'), /"mittag" cannot be written/],
    [() => toCode(evaluate('1e-400'), 'matlab'), /a double cannot hold 1e-400/],
    [() => toCode(evaluate('(2^53 + 1)*x'), 'numpy'), /a double cannot hold the whole number/],
    [() => toCode(evaluate('1'), 'pari', { numbers: 'double' }), /exact or decimal, not double/],
    [() => toCode(evaluate('1'), 'mathlab'), /Did you mean "matlab"/],
    [() => toCode(verify({ identity: '1 = 1' }), 'pari'), /only bases, matrices/],
  ])('refuses what it cannot write (%#)', (action, message) => expectRefusal(action, message));
});

describe('mathjs', () => {
  const math = create(all);

  it('takes a rational matrix as fractions, and gives its inverse back exactly', () => {
    const inverse = math.inv(toMathjs(matrix('monomial', 'gram', { size: 3 }), math));
    expect(fromMathjs(inverse)).toBe('[[9, -36, 30], [-36, 192, -180], [30, -180, 180]]');
  });

  it('keeps every digit and every large number in both directions', () => {
    const result = evaluateMatrix('[pi, -1e-400]', { digits: 80 });
    expect(
      evaluateMatrix(fromMathjs(toMathjs(result, math)), { digits: 80 })
        .decimal.flat()
        .map(({ value }) => `${value}`),
    ).toEqual(['3.141592653589793238462643383279502884197169399375105820974944592307816406286209', '-1e-400']);
    expect(fromMathjs(toMathjs(evaluateMatrix('[-(2^64 + 1)/3]'), math))).toBe('[[-18446744073709551617/3]]');
  });

  it('takes doubles, complex numbers and sparse matrices', () => {
    expect(fromMathjs(toMathjs(evaluateMatrix('[[1/2 - i, 2]]'), math, 'number'))).toBe('[[0.5 - 1*i, 2]]');
    expect(fromMathjs(math.sparse([[0, 0.1]]))).toBe('[[0, 0.1]]');
  });

  it.each([
    [() => toMathjs(matrix('legendre', 'caputo(a)'), math), /Give each symbol a value/],
    [() => toMathjs(evaluateMatrix('[pi]'), math, 'Fraction'), /not every entry is rational/],
    [() => toMathjs(evaluateMatrix('[i]'), math), /complex numbers of mathjs are doubles/],
    [() => toMathjs(evaluate('1/3'), math), /no matrix/],
    [() => fromMathjs([[1, 2], [3]]), /rows have one length/],
    [() => fromMathjs([Number.NaN]), /not a finite number/],
  ])('refuses what would be lost (%#)', (action, message) => expectRefusal(action, message));
});
