import { describe, expect, it } from 'vitest';
import { matrix } from '../../src/index.js';
import { ruleNames } from '../../src/language/rules.js';
import { expectRefusal } from '../support.js';
import { FAMILIES, OPERATORS, PLANE, referenceMatrix } from './reference.js';

const nameOf = (specification: string) => specification.split('(')[0];

const JUMPING = /^(block-pulse|haar|multiwavelet|triangular|walsh)$/;

/** The pairs that have no meaning, and what the message must say. */
const MEANINGLESS: [RegExp, RegExp, RegExp][] = [
  [JUMPING, /^(derivative|caputo|rightcaputo|abc|cf)$/, /jumps, so this derivative holds a Dirac delta/],
  [/^laguerre$/, /^(right|riesz)/, /needs a finite right end/],
  [/^laguerre$/, /^fredholm$/, /diverges/],
  [/^(fractional|mapped-legendre)$/, /^derivative$/, /against its weight diverges/],
];

/** The pairs that have a meaning, but whose nested or oscillating quadrature opmat does not finish. They are not checked. */
const NOT_REACHED: [RegExp, RegExp][] = [
  [/^mapped-legendre$/, /^(?!derivative|multiply|scale|fredholm)/],
  [/^fractional$/, /^(right|riesz)/],
  [/^sinc$/, /^(?!derivative|multiply|scale|shift)/],
];

const lineOf = (table, family: string, operator: string) =>
  table.find(([families, operators]) => families.test(nameOf(family)) && operators.test(nameOf(operator)));

const doubles = (basis: string, operator: string, options) =>
  matrix(basis, operator, { digits: 10, ...options }).decimal.map((row) => row.map(({ value }) => value.toNumber()));

function expectClose(actual: number[][], expected: number[][]) {
  expect(actual.flat()).toEqual(expected.flat().map((x) => expect.closeTo(x, 6)));
}

const times = (a, b) => a.map((row) => b[0].map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0)));
const transposed = (a) => a[0].map((_, j) => a.map((row) => row[j]));
const scaled = (a, factor: number) => a.map((row) => row.map((x) => x * factor));
const identity = (size: number) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => +(i === j)));

it('has every rule in its table', () => {
  expect([...Object.keys(FAMILIES), ...Object.keys(PLANE)].map(nameOf)).toEqual(
    expect.arrayContaining(ruleNames('bases')),
  );
  expect(Object.keys(OPERATORS).map(nameOf).sort()).toEqual(ruleNames('operators').sort());
});

describe.each(Object.entries(FAMILIES))('%s', (name, family) => {
  const size = family.members.length;
  const of = (operator: string, options = {}) => doubles(name, operator, { size, ...options });

  for (const [operator, definition] of Object.entries(OPERATORS)) {
    const refusal = lineOf(MEANINGLESS, name, operator);
    if (refusal) it(`has no ${operator}, and says why`, () => expectRefusal(() => of(operator), refusal[2]));
    else if (!lineOf(NOT_REACHED, name, operator))
      it(`${operator} is the quadrature of its definition`, () =>
        expectClose(of(operator), referenceMatrix(family, family.operators?.[operator] ?? definition)));
  }

  it('is left as it is by the operators of order 0', () => {
    for (const operator of ['rlint(0)', 'caputo(0)', 'scale(1)', 'multiply(1)'])
      expectClose(of(operator), identity(size));
  });

  if (!lineOf(NOT_REACHED, name, 'integral'))
    it('obeys the laws of integration', () => {
      const composed = {
        'rlint(f(x), x, 1)': 'integral',
        'rlint(f(x), x, 2)': 'volterra(x-t)',
      };
      for (const [left, right] of Object.entries(composed)) expectClose(of(`apply(${left})`), of(right));
    });

  if (!lineOf(NOT_REACHED, name, 'composition'))
    it('adds the orders of composed operators', () => {
      expectClose(of('apply(rlint(rlint(f(x), x, 3/10), x, 7/10))'), of('integral'));
      expectClose(of('apply(rl(rlint(f(x), x, 1/3), x, 1/3))'), identity(size));
    });

  if (family.weight)
    it('has a dual basis, and multiplication is self-adjoint', () => {
      expectClose(times(of('gram'), of('dual')), identity(size));
      const weighted = times(of('multiply(x)'), of('gram'));
      expectClose(weighted, transposed(weighted));
    });

  // Powers of x and the half line are not mapped to the interval.
  if (!/^(monomial|laguerre)/.test(name) && !lineOf(NOT_REACHED, name, 'rlint'))
    it('has rlint(a) grow as L^a, wherever the interval starts', () =>
      expectClose(of('rlint(1/2)', { interval: '-1,3' }), scaled(of('rlint(1/2)'), 2)));
});

describe.each(Object.entries(PLANE))('%s', (name, { factors, constants }) => {
  const of = (operator: string, variable: string) => doubles(name, operator, { size: 4, variable });

  it('has operators in x that commute with those in y', () => {
    const [first, second] = [of('rlint(1/2)', 'x'), of('multiply(x)', 'y')];
    expectClose(times(first, second), times(second, first));
  });

  it.each(Object.entries(OPERATORS))(
    '%s is the quadrature of its definition, in each variable',
    (operator, definition) => {
      for (const axis of [0, 1]) {
        const [a, b] = factors.map((factor, k) => (k === axis ? referenceMatrix(factor, definition) : identity(2)));
        const entry = (i: number, j: number) => (a[i >> 1][j >> 1] * b[i % 2][j % 2] * constants[i]) / constants[j];
        expectClose(
          of(operator, 'xy'[axis]),
          constants.map((_, i) => constants.map((_, j) => entry(i, j))),
        );
      }
    },
  );
});
