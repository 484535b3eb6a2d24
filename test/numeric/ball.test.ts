import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as R from '../../src/numeric/ball.js';
import * as C from '../../src/numeric/complex.js';
import { atan2, cosSin, exp, log, pi } from '../../src/numeric/elementary.js';
import { Fraction, floorOf, ratio } from '../../src/numeric/rational.js';
import { RunningProduct } from '../../src/numeric/running-product.js';
import { encloses, exactly, SEEDED } from './support.js';

const mantissa = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(2n ** 130n), 2n ** 130n));
const radius = fc.oneof(fc.constant(0n), fc.bigInt(0n, 5n), fc.bigInt(0n, 2n ** 50n));
const precision = fc.integer({ min: 2, max: 150 });
/** A ball, with one of its ends or its midpoint. */
const samples = (least, most) =>
  fc
    .tuple(fc.record({ m: mantissa, r: radius, e: fc.integer({ min: least, max: most }) }), fc.bigInt(-1n, 1n))
    .map(([ball, side]) => ({ ball, point: exactly({ ...ball, m: ball.m + side * ball.r }) }));
const sample = fc.oneof(samples(-10, 10), samples(-600, 600));
const check = (...parts) => fc.assert(fc.property(...parts), SEEDED);

describe('real balls', () => {
  const operations = { add: R.add, sub: R.sub, mul: R.mul, div: R.div };

  test.each(['add', 'sub', 'mul', 'div'])('%s encloses the exact result', (name) => {
    check(sample, sample, precision, (x, y, p) => {
      fc.pre(name !== 'div' || R.sign(y.ball) !== 0);
      return encloses(operations[name](x.ball, y.ball, p), x.point[name](y.point));
    });
  });

  test.each(['add', 'mul', 'div'])('%s of exact numbers is as narrow as the precision asks', (name) => {
    check(sample, sample, precision, (x, y, p) => {
      fc.pre(y.ball.m !== 0n);
      const z = operations[name](R.midpoint(x.ball), R.midpoint(y.ball), p);
      return R.magnitude(R.radius(z)) <= R.magnitude(z) - p + 3;
    });
  });

  test('sqrt, round, floor and compare', () => {
    check(sample, sample, precision, ({ ball, point }, other, p) => {
      expect(encloses(R.round(ball, p), point)).toBe(true);
      expect(R.compare(ball, other.ball)).toBe(exactly(ball).compare(exactly(other.ball)));
      if (ball.r === 0n) expect(R.floor(ball)).toBe(floorOf(point));
      if (!R.sign(ball)) return;
      const root = R.sqrt(R.abs(ball), p);
      const [low, high] = [R.lowerEnd(root), R.upperEnd(root)].map(exactly);
      expect(low.mul(low.abs()).compare(point.abs())).toBeLessThanOrEqual(0);
      expect(high.mul(high).compare(point.abs())).toBeGreaterThanOrEqual(0);
    });
  });

  test('doubles are taken exactly, down to the smallest', () => {
    check(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => R.toNumber(R.fromNumber(x)) === x);
  });

  test('a ball that holds a singular point is refused', () => {
    const aroundZero = { m: 1n, r: 2n, e: 0 };
    expect(() => R.div(R.ONE, R.ZERO, 64)).toThrow('division by zero');
    for (const f of [
      (x) => R.div(R.ONE, x, 64),
      (x) => R.sqrt(x, 64),
      R.floor,
      (x) => log(x, 64),
      (x) => atan2(x, R.integer(-1), 64),
    ]) {
      expect(() => f(aroundZero)).toThrow(R.Imprecise);
    }
  });
});

describe('elementary functions enclose the values of decimal.js', () => {
  const D = Decimal.clone({ precision: 160 });
  const decimal = (x) => new D(`${x.s * x.n}`).div(`${x.d}`);
  const holds = (ball, value) => encloses(ball, new Fraction(value.toFixed()));
  const moderate = fc.oneof(samples(-140, -124), samples(-4, 2)).filter(({ ball }) => R.magnitude(ball) < 8);
  const few = { ...SEEDED, numRuns: 60 };

  test('exp, cos and sin', () => {
    fc.assert(
      fc.property(moderate, precision, ({ ball, point }, p) => {
        const [x, [c, s]] = [decimal(point), cosSin(ball, p)];
        return holds(exp(ball, p), x.exp()) && holds(c, x.cos()) && holds(s, x.sin());
      }),
      few,
    );
  });

  test('log and atan2', () => {
    const narrow = moderate.filter(({ ball }) => R.magnitude(R.radius(ball)) < R.magnitude(ball) - 4);
    fc.assert(
      fc.property(narrow, narrow, precision, (x, y, p) => {
        const angle = D.atan2(decimal(y.point), decimal(x.point));
        return holds(log(R.abs(x.ball), p), decimal(x.point).abs().ln()) && holds(atan2(y.ball, x.ball, p), angle);
      }),
      few,
    );
  });

  test('pi', () => expect(holds(pi(500), D.acos(-1))).toBe(true));
});

describe('complex balls', () => {
  const near = samples(-10, 10);

  test('products and quotients enclose the exact result', () => {
    check(near, near, near, near, precision, (a, b, c, d, p) => {
      const [z, w] = [
        { re: a.ball, im: b.ball },
        { re: c.ball, im: d.ball },
      ];
      const [x, y, u, v] = [a, b, c, d].map(({ point }) => point);
      const holds = (value, re, im) => encloses(value.re, re) && encloses(value.im, im);
      expect(holds(C.mul(z, w, p), x.mul(u).sub(y.mul(v)), x.mul(v).add(y.mul(u)))).toBe(true);
      if (p < 8 || C.isZero(w) || C.errorMagnitude(w) > C.magnitude(w) - 8) return;
      const norm = u.mul(u).add(v.mul(v));
      expect(holds(C.div(z, w, p), x.mul(u).add(y.mul(v)).div(norm), y.mul(u).sub(x.mul(v)).div(norm))).toBe(true);
    });
  });

  test('the square root of a square is the number in the right half plane', () => {
    check(fc.bigInt(1n, 10n ** 20n), mantissa, (x, y) => {
      const root = C.sqrt({ re: R.integer(x * x - y * y), im: R.integer(2n * x * y) }, 50);
      return encloses(root.re, ratio(x)) && encloses(root.im, ratio(y));
    });
  });

  test('a long product does not widen with each turn', () => {
    const product = new RunningProduct(64);
    let [re, im] = [1n, 0n];
    for (let k = 0; k < 1000; k++) {
      product.times({ re: R.integer(3), im: R.integer(4) }, C.integer(5));
      [re, im] = [3n * re - 4n * im, 4n * re + 3n * im];
    }
    expect(encloses(product.value.re, ratio(re, 5n ** 1000n))).toBe(true);
    expect(encloses(product.value.im, ratio(im, 5n ** 1000n))).toBe(true);
    expect(C.errorMagnitude(product.value)).toBeLessThan(-45);
  });
});
