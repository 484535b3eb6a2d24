import { describe, expect, it } from 'vitest';
import { checkedFamily } from '../../src/bases/family.js';
import { basisFromRule } from '../../src/bases/from-rule.js';
import { basisOf } from '../../src/bases/specification.js';
import { Exact } from '../../src/exact/exact.js';
import { Point } from '../../src/exact/lower.js';
import { matrix } from '../../src/index.js';
import { scopeFor } from '../../src/language/context.js';
import { evaluateText, parseInterval } from '../../src/language/declarations.js';
import { multiplePrinter, printEntry } from '../../src/language/print.js';
import { readRule } from '../../src/language/rules.js';
import * as C from '../../src/numeric/complex.js';
import { operationalMatrix } from '../../src/operators/matrix.js';

function built(name, size, ends) {
  const scope = scopeFor({});
  return { scope, basis: basisOf(name, { size, scope, interval: ends && parseInterval(ends, scope) }) };
}

const differences = (a, b) => a.flatMap((row, i) => row.filter((x, j) => !x.sub(b[i][j]).isZero));

describe('the recurrence between entries gives what the plain product gives', () => {
  it.each([
    ['legendre', 'caputo(1/3)', 14],
    ['jacobi(7/3,1/11)', 'rlint(0.85)', 24, '0,12'],
    ['legendre', 'caputo(0.123456789012)', 8],
    ['legendre', 'caputo(nu)', 6, '0,L'],
    ['legendre', 'derivative(2)', 9, '-1,1'],
    ['chebyshev', 'derivative', 9],
    ['chebyshev', 'rl(1/4)', 9, '1,3'],
    ['chebyshev2', 'scale(q)', 6],
    ['gegenbauer(2/3)', 'caputo(5/2)', 10],
    ['jacobi(-1/3,-2/3)', 'integral', 9],
    ['jacobi(a,b)', 'rlint(nu)', 4],
    ['laguerre(1/2,3)', 'caputo(3/2)', 10],
    ['laguerre(a,b)', 'rlint(nu)', 5],
    ['orthonormal(legendre)', 'multiply(sqrt(x))', 7],
    ['fractional(jacobi(1,2),1/3)', 'caputo(1/2)', 8, '0,2'],
  ])('%s, %s', (name, operator, size, ends) => {
    const { basis, scope } = built(name, size, ends);
    const [quick, plain] = [basis, { ...basis, classical: undefined }].map(
      (own) => operationalMatrix(own, operator, { fit: 'projection', scope }).chain,
    );
    expect([quick.lostBits, plain.lostBits > 0]).toEqual([0, true]);
    expect(differences(quick.exact(), plain.exact())).toEqual([]);
    expect(quick.entry(3, 2).sub(plain.exact()[3][2]).isZero).toBe(true);
    if (quick.symbols.size) return;
    const point = new Point(400);
    const gaps = quick
      .lowered(100)
      .flatMap((row, i) => row.map((z, j) => C.sub(z, point.lower(plain.exact()[i][j]), 400)));
    expect(gaps.filter((gap) => C.excludesZero(gap) || C.magnitude(gap) > -70)).toEqual([]);
  });
});

it.each(['legendre', 'chebyshev', 'chebyshev2', 'gegenbauer(g)', 'jacobi(a,b)', 'laguerre(a,b)'])(
  'the coefficients of %s by their ratios are those of its formula',
  (name) => {
    const [head, list] = name.split(/[()]/);
    const { scope, basis: quick } = built(name, 8);
    const args = list?.split(',').map((symbol) => Exact.symbol(symbol)) ?? [];
    const family = { ...checkedFamily(readRule('bases', head, [])), norm: undefined };
    const plain = basisFromRule(head, family, args, { size: 8, assumptions: scope.assumptions });
    expect([quick.classical !== undefined, plain.classical]).toEqual([true, undefined]);
    expect(differences(quick.coefficients, plain.coefficients)).toEqual([]);
  },
);

it('leaves a family that only starts like a classical one to its own formula', () => {
  const coefficient = '(-1)^(n+k)*binomial(n, k)*binomial(n+k, k) + if(n == 8 and k == 3, 1, 0)';
  expect(built({ coefficient, weight: '1', norm: 'L/(2*n+1)' }, 9).basis.classical).toBeUndefined();
});

it('gives decimals alone, the same as beside the exact entries', () => {
  const [alone, both] = [false, true].map((exact) => matrix('legendre', 'caputo(pi/4)', { size: 18, exact }));
  expect(alone.exact).toBeNull();
  expect(alone.decimal.flat().map(({ text }) => text)).toEqual(both.decimal.flat().map(({ text }) => text));
  expect(() => matrix('legendre', 'caputo(nu)', { exact: false })).toThrow(/need a value for "nu"/);
});

it('prints multiples of one value as it prints any entry', () => {
  for (const text of ['1', 'sqrt(2)', '1/gamma(2/3)', 'L^(1/3)/(pi*gamma(1/3))', 'q^1000003', '1/L']) {
    const { shape } = evaluateText(text, scopeFor({}));
    for (const { content } of [Exact.ZERO, Exact.ONE, Exact.of(-7), Exact.of(-1, 3), Exact.of(-22, 7), Exact.of(5, 9)])
      expect(multiplePrinter(shape)(content)).toBe(printEntry(shape.scale(content)));
  }
});
