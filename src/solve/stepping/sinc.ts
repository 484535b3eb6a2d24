/** Sinc-Galerkin in space (Lund and Bowers, Sinc Methods for Quadrature and Differential Equations, chapter 4). */
import { InputError } from '../../errors.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { exp, sqrt } from '../../exact/power.js';
import { cached, tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import * as C from '../../numeric/complex.js';
import { cosSin, log, pi } from '../../numeric/elementary.js';
import { vectorOf } from './arithmetic.js';
import { Axis, type Interpolation } from './axis.js';
import type { Evolution } from './evolution.js';
import {
  CLASSICAL,
  classicalIn,
  onlySpan,
  type Part,
  requireTerms,
  requireValues,
  type Space,
  type SpaceSettings,
  shifted,
} from './space.js';

/** The derivative of this order of sin(pi z) / (pi z) at a whole number. */
function sincSlope(order: number, z: number): Exact {
  if (z === 0) return [Exact.ONE, Exact.ZERO, Exact.PI.pow(2).div(Exact.of(-3))][order];
  const sign = z % 2 ? -1 : 1;
  return [Exact.ZERO, Exact.of(sign, z), Exact.of(-2 * sign, z * z)][order];
}

/**
 * The functions are sinc(phi(x)/h - j), with phi = log((x - a)/(b - x)), and the weight is w = 1/phi'. Derivatives are
 * moved onto the test function by parts, and the integrals are taken by the sinc rule. The straight line through the
 * boundary values is taken off first.
 */
export function sinc(evolution: Evolution, { size, spacing }: SpaceSettings): Space {
  const { symbol, from, to } = onlySpan(evolution, 'sinc');
  requireTerms(evolution, 'sinc', CLASSICAL);
  if (size % 2 === 0) throw new InputError('out-of-range', `size: sinc takes an odd number of functions, not ${size}`);
  const { assumptions } = evolution.problem.scope;
  const h = spacing ?? Exact.PI.div(sqrt(Exact.of(size - 1), assumptions));
  const [length, x, centre, last] = [to.sub(from), Exact.symbol(symbol), (size + 1) / 2, size + 1];
  const rise = (k: Exact): Exact =>
    exp(h.mul(Exact.of(centre).sub(k)), assumptions)
      .add(1)
      .inverse();
  const axis = Axis.ofFormula(symbol, from, to, last, (k) => from.add(length.mul(rise(k))));
  const unit = Axis.ofFormula(symbol, Exact.ZERO, Exact.ONE, last, rise);

  const w = x.sub(from).mul(to.sub(x)).div(length);
  const slope = (f: Exact, order = 1): Exact => derivative(f, symbol, assumptions, order);
  const [b, a] = classicalIn(evolution, evolution.space[0]);
  const factors = [
    w.mul(slope(a.mul(w), 2).sub(slope(b.mul(w)))),
    slope(a.mul(w))
      .mul(Exact.of(2))
      .sub(a.mul(slope(w)))
      .sub(b.mul(w))
      .div(h),
    a.div(h.pow(2)),
  ];
  const partOf = (coefficient: Exact, order: number): Part => ({
    coefficient,
    reach: [-last, last],
    scalesColumns: true,
    entries(A) {
      const point = new Point(A.precision);
      const slopes = vectorOf(A, 2 * last + 1, (k) => A.fromBall(point.lower(sincSlope(order, k - last)).re));
      return (i, j) => slopes[last + j - i];
    },
  });
  const ofLine: Part = {
    coefficient: b.mul(w.pow(2)).div(length),
    reach: [-last, last],
    entries: (A) => (_, j) => (j === 0 ? A.of(-1) : j === last ? A.one : A.zero),
  };

  const steps = new Map<number, Ball>();
  const interpolation: Interpolation = (at, _, order, p) => {
    requireValues(order, 'sinc');
    const [left, right] = [R.sub(at, axis.ball(0, p), p), R.sub(axis.ball(last, p), at, p)];
    const z = R.div(
      log(R.div(left, right, p), p),
      cached(steps, p, () => new Point(p).lower(h).re),
      p,
    );
    const wave = R.div(cosSin(R.mul(z, pi(p), p), p)[1], pi(p), p);
    const inner = tabulate(size, (k) => {
      const j = k + 1 - centre;
      return C.real(R.div(j % 2 ? R.neg(wave) : wave, R.sub(z, R.integer(j), p), p));
    });
    const end = (distance: Ball, node: (k: number) => number): Ball => {
      const line = inner.map((__, k) => C.real(unit.ball(node(k), p)));
      return R.sub(R.div(distance, R.add(left, right, p), p), C.dot(inner, line, p).re, p);
    };
    return { first: 0, weights: [end(right, (k) => size - k), ...inner.map(({ re }) => re), end(left, (k) => k + 1)] };
  };
  return {
    description: `sinc-Galerkin, ${size} functions`,
    axes: [axis],
    interpolations: [interpolation],
    mass: [shifted(0, w.pow(2))],
    stiffness: [...factors.map(partOf), ofLine],
    lifts: (A) =>
      [last, 0].map((end) =>
        vectorOf(A, last + 1, (j) => (j % last ? A.fromBall(unit.ball(Math.abs(end - j), A.precision)) : A.zero)),
      ),
  };
}
