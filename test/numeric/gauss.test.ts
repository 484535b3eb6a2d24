import { expect, test } from 'vitest';
import * as R from '../../src/numeric/ball.js';
import * as C from '../../src/numeric/complex.js';
import { pi } from '../../src/numeric/elementary.js';
import { gaussJacobi, gaussLegendre } from '../../src/numeric/gauss.js';
import { Fraction, ratio } from '../../src/numeric/rational.js';
import { ballOf, distanceBits } from './support.js';

const P = 300;
const W = P + 40;
const relativeBits = (x, y) => distanceBits(x, y) - R.magnitude(y);
const moment = (nodes, k, end = 'fromLeft') =>
  C.sum(
    nodes.map((node) => C.mul(C.real(node.weight), C.powInteger(C.real(node[end]), k, W), W)),
    W,
  ).re;

test.each([
  [1, '0', '0'],
  [2, '-1/3', '-2/3'],
  [7, '1/2', '1/2'],
  [40, '-9/10', '3'],
  [25, '200', '1/7'],
  [12, '1000', '1000'],
  [9, '2', `-${'9'.repeat(40)}/1${'0'.repeat(40)}`],
  [9, `-${'9'.repeat(30)}/1${'0'.repeat(30)}`, `-${'9'.repeat(40)}/1${'0'.repeat(40)}`],
  [120, '0', '-1/2'],
])('%i nodes for the exponents %s and %s integrate powers exactly', (count, ...exponents) => {
  const [a, b] = exponents.map((text) => new Fraction(text));
  const nodes = gaussJacobi(count, a, b, P);
  expect(nodes).toHaveLength(count);
  for (const [end, near] of [
    ['fromLeft', b],
    ['fromRight', a],
  ]) {
    for (const k of [1, count, 2 * count - 1]) {
      // B(near + k + 1, far + 1) / B(near + 1, far + 1)
      let expected = ratio(1);
      for (let j = 1; j <= k; j++) expected = expected.mul(near.add(ratio(j))).div(a.add(b).add(ratio(j + 1)));
      expect(relativeBits(R.div(moment(nodes, k, end), moment(nodes, 0), W), ballOf(expected, W))).toBeLessThan(4 - P);
    }
  }
});

test('the Chebyshev rule has the nodes sin^2((2k + 1) pi / 4n) and the weights pi / n', () => {
  gaussJacobi(33, ratio(-1, 2), ratio(-1, 2), P).forEach(({ fromLeft, weight }, k) => {
    const [, sine] = C.cosSin(C.real(R.mul(pi(W), ballOf(ratio(2 * k + 1, 132), W), W)), W);
    expect(relativeBits(fromLeft, R.mul(sine.re, sine.re, W))).toBeLessThan(-P);
    expect(relativeBits(weight, R.div(pi(W), R.integer(33), W))).toBeLessThan(-P);
  });
});

test('the weights add up to the Beta function', () => {
  expect(relativeBits(moment(gaussLegendre(10, P), 0), R.ONE)).toBeLessThan(-P);
  expect(relativeBits(moment(gaussJacobi(10, ratio(1), ratio(-1, 3), P), 0), ballOf(ratio(9, 10), W))).toBeLessThan(-P);
});

test('a rule is kept, and a weight that cannot be integrated is refused', () => {
  expect(gaussLegendre(5, 64)).toBe(gaussLegendre(5, 64));
  expect(() => gaussJacobi(3, ratio(-1), ratio(0), 64)).toThrow('above -1');
});
