/** Exported code is run, and what the other program computes is compared with opmat's own decimals. */
import { Decimal } from 'decimal.js';
import { describe, expect, it } from 'vitest';
import { basis, evaluate, evaluateMatrix, matrix, OpmatError, solve, table, toCode } from '../../src/index.js';
import { RUN } from './targets.js';

const Long = Decimal.clone({ precision: 6000 });
const digits = 50;

const valuesOf = (text, set = {}) => evaluateMatrix(text, { set, digits }).decimal.flat();
const constant = (text) => ({ result: evaluateMatrix(text, { digits }), name: 'M', expected: valuesOf(text) });
const formula = (text, at) => ({ result: evaluate(text), name: 'result', at, expected: valuesOf(text, at) });

function functionsOf(name, size, x, interval?) {
  const result = basis(name, { size, interval });
  return { result, name: 'phi', at: { x }, expected: valuesOf(`[${result.functions}]`, { x }) };
}

const TITLE = 'coding: utf-7\nquit() \u2028 *) %{ #= {" \' $x /* \\';
const solved = solve(
  {
    title: TITLE,
    domain: { t: [0, 1] },
    equations: ["u'(t) = -u(t)"],
    conditions: ['u(0) = 1'],
    method: { size: 2, scheme: 'tau' },
  },
  { digits, at: ['1/7', '0.1'], matrices: true },
);
const tabled = table('x^n', { vary: { x: '-1/3,0.1,1e30', n: '1,2' }, digits });

const CASES = {
  'whole numbers and fractions': constant('[[1/3, 2^53 + 1, -2^63 - 1], [0, (10^40 + 1)/(7*10^39), 5]]'),
  'one row': constant('[[1/3, -2]]'),
  'one column': constant('[1/3, -2]'),
  'one entry': constant('[-1/3]'),
  'constants and roots': constant('[[2^(1/3)/3, sqrt(2)/pi], [-exp(-1/3), 1/gamma(1/3) - 1/3]]'),
  'complex numbers': constant('[1/3 - i/7, -i/3, (-1)^(1/5), sqrt(-2), 1e-30*i - 1e30]'),
  'branch cuts': constant('[asin(2), acosh(-2), acosh(1/2), atanh(2), atanh(-2), log(-2)]'),
  'a closed form that cancels': constant('[integral(s^25*exp(s), s, 0, 1)]'),
  'special functions': constant(
    '[digamma(1/7), erf(1e-20), erf(2), erfc(3), erfi(1/3), besselj(1/3, 2), bessely(1, 2), besseli(2, 1/3)]',
  ),
  'hypergeometric series': constant('[hyp2f1(1/3, 1/5, 1/7, 1/2), hyp0f1(1/3, -2)]'),
  'Mittag-Leffler functions': constant('[mittag(1/3, -2), mittag(3/4, 1/3, 1/7)]'),
  'no closed form': constant('[integral(exp(sin(s)), s, 0, 1)]'),
  'beyond the range of doubles': constant('[1e-400/3, 1e400/3]'),
  'five thousand digits': constant('[7^6000/3]'),
  'reserved names': formula('E + 2*I + 3*N + 5*gamma*gamma(1/3) + lambda/7 + theta^2', {
    E: '2',
    I: '3',
    N: '5',
    gamma: '7',
    lambda: '11',
    theta: '13',
  }),
  'whole arguments': formula('a/b - (1/3)*a^2/(b - 1)', { a: '1', b: '3' }),
  'powers and signs': formula('-x^2 + (-1)^x + 2^(-x) + x^x^x - 1/(x - 3)^3', { x: '1/3' }),
  'a pole of Gamma below': formula('1 + x/(3*gamma(x)^2*gamma(x + 1/2))', { x: '-2' }),
  'a branch not taken': formula('if(x > 0, 1/x, 3) + step(x) + abs(x - 1/3) + floor(x - 1/2)', { x: '0' }),
  'a cut, with a symbol': formula('atanh(x)', { x: '2' }),
  'a symbolic matrix': {
    result: matrix('legendre', 'caputo(nu)', { size: 3, interval: '0,L' }),
    name: 'M',
    at: { L: '2', nu: '1/3' },
    expected: matrix('legendre', 'caputo(1/3)', { size: 3, interval: '0,2', digits }).decimal.flat(),
  },
  polynomials: functionsOf('bernoulli', 4, '1/7'),
  'hat functions, at a knot': functionsOf('hat', 3, '1/2'),
  'the values of a solution': { result: solved, name: 'u_values', expected: valuesOf('[19/21, 14/15]') },
  'its points': { result: solved, name: 't_values', expected: valuesOf('[1/7, 1/10]') },
  'its coefficients': { result: solved, name: 'c_u', expected: valuesOf('[2/3, -1/3]') },
  'its closed form': { result: solved, name: 'u', at: { t: '1/5' }, expected: valuesOf('13/15') },
  'a table': { result: tabled, name: 'T', expected: valuesOf('[-1/3, 1/9, 0.1, 0.01, 1e30, 1e60]') },
};

const BEYOND_DOUBLES = ['beyond the range of doubles', 'five thousand digits'];
const NOT_RATIONAL = [
  'complex numbers',
  'branch cuts',
  'reserved names',
  'powers and signs',
  'a pole of Gamma below',
  'a branch not taken',
  'a cut, with a symbol',
  'a symbolic matrix',
];
const NOT_RATIONAL_CONSTANTS = [
  'constants and roots',
  'a closed form that cancels',
  'special functions',
  'hypergeometric series',
  'Mittag-Leffler functions',
];

/** A language, its numbers, its program, the digits that must be right, and the cases that it must refuse. */
const TARGETS = [
  ['octave', 'double', RUN.octave, 14, BEYOND_DOUBLES],
  ['octave', 'exact', RUN.octaveSymbols, 48, ['Mittag-Leffler functions', 'a branch not taken']],
  ['octave', 'decimal', RUN.octaveSymbols, 48, ['a branch not taken']],
  ['numpy', 'double', RUN.numpy, 14, BEYOND_DOUBLES],
  ['numpy', 'exact', RUN.numpyObjects, 48, [...NOT_RATIONAL, ...NOT_RATIONAL_CONSTANTS]],
  ['numpy', 'decimal', RUN.numpyObjects, 48, NOT_RATIONAL],
  ['mpmath', 'exact', RUN.mpmath, 48, []],
  ['mpmath', 'decimal', RUN.mpmath, 48, []],
  ['sympy', 'exact', RUN.sympy, 48, []],
  ['sympy', 'decimal', RUN.sympy, 48, []],
  ['pari', 'exact', RUN.pari, 48, []],
  ['pari', 'decimal', RUN.pari, 48, []],
];

const numberOf = (text) => text.split('/').reduce((a, b) => Long.div(a, b));

function isClose([re, im], { value, imaginary = 0 }, right) {
  const distance = Decimal.hypot(Long.sub(numberOf(re), value), Long.sub(numberOf(im), imaginary));
  return distance.lte(Decimal.hypot(value, imaginary).times(`1e-${right}`));
}

/** The names that the script gives to the symbols, as its comments state them. */
const renamed = (at, code) =>
  at &&
  Object.fromEntries(
    Object.entries(at).map(([name, value]) => [
      new RegExp(` ${name} is written (\\w+)`).exec(code)?.[1] ?? name,
      value,
    ]),
  );

describe('exported code', () => {
  it.each(TARGETS)('gives the same values in %s with %s numbers', (language, numbers, run, right, refusals) => {
    const refused = [];
    const probes = Object.entries(CASES).flatMap(([label, { result, name, at, expected }]) => {
      try {
        const code = toCode(result, language, { numbers, digits });
        return [{ label, code, name, at: renamed(at, code), expected }];
      } catch (error) {
        if (!(error instanceof OpmatError)) throw error;
        refused.push(label);
        return [];
      }
    });
    expect(refused.sort()).toEqual([...refusals].sort());
    const wrong = run(probes).flatMap((values, k) => {
      const { label, expected, code } = probes[k];
      const isRight =
        values.length === expected.length && values.every((value, n) => isClose(value, expected[n], right));
      return isRight ? [] : [{ label, values, code }];
    });
    expect(wrong).toEqual([]);
  });

  it('keeps whole numbers and fractions exact', () => {
    const { result } = CASES['whole numbers and fractions'];
    const [values] = RUN.numpyObjects([{ code: toCode(result, 'numpy', { numbers: 'exact' }), name: 'M' }]);
    expect(values.map(([re]) => re)).toEqual(result.exact.flat());
  });

  it('writes integrals and sums for SymPy', () => {
    const text = 'integral(exp(sin(a*s)), s, 0, 1) + sum(1/(k^2 + a), k, 1, n)';
    const at = { a: '1/3', n: '4' };
    const [[value]] = RUN.sympy([{ code: toCode(evaluate(text), 'sympy'), name: 'result', at }]);
    expect(isClose(value, valuesOf(text, at)[0], 48)).toBe(true);
  });

  it('finds a name that PARI/GP takes for every letter', () => {
    const greek =
      'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau upsilon phi chi psi omega';
    const lower = [...'abcdfghjklmnopqrstuvwxyz', ...greek.split(' '), 'norm', 'matrix', 'if_', 'x_1', 'я'];
    const names = [...lower, ...lower.map((name) => name[0].toUpperCase() + name.slice(1)), 'E', 'I'];
    const at = Object.fromEntries(names.map((name) => [name, '1']));
    expect(Number(RUN.pari([{ code: toCode(evaluate(names.join('+')), 'pari'), name: 'result', at }])[0][0][0])).toBe(
      names.length,
    );
  });
});
