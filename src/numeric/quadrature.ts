/** Tanh-sinh quadrature on (0, 1) (Takahasi and Mori, 1974). It takes algebraic and logarithmic end singularities. */
import { MathError, UndefinedError } from '../errors.js';
import { cached } from './arrays.js';
import type { Ball } from './ball.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { exp, pi } from './elementary.js';

/** A node by its distance from each end, so that neither is lost to rounding. */
export interface QuadratureNode {
  readonly fromLeft: Ball;
  readonly fromRight: Ball;
  readonly weight: Ball;
}

/** At t = 14 a node lies within 10^-800000 of the end. */
const FARTHEST = 14;
const LEAST_LEVEL = 4;

const nodeTables = new Map<number, Map<number, QuadratureNode>>();

/** x = 1 / (1 + exp(-pi sinh t)), with weight dx/dt. */
export function tanhSinhNode(t: number, precision: number): QuadratureNode {
  if (t < 0) {
    const { fromLeft, fromRight, weight } = tanhSinhNode(-t, precision);
    return { fromLeft: fromRight, fromRight: fromLeft, weight };
  }
  if (nodeTables.size > 8) nodeTables.clear();
  const table = cached(nodeTables, precision, () => new Map<number, QuadratureNode>());
  return cached(table, t, () => {
    const p = precision + 32;
    const [cosh, sinh] = C.coshSinh(C.fromNumber(t), p);
    const small = exp(R.neg(R.mul(pi(p), sinh.re, p)), p);
    const fromLeft = R.div(R.ONE, R.add(R.ONE, small, p), p);
    const fromRight = R.mul(small, fromLeft, p);
    const weight = R.mul(R.mul(pi(p), cosh.re, p), R.mul(fromLeft, fromRight, p), p);
    return { fromLeft: R.midpoint(fromLeft), fromRight: R.midpoint(fromRight), weight };
  });
}

/**
 * The integral of each component of f. The step is halved until two sums agree, and their difference joins the
 * radius: an estimate, not a bound, though each halving about doubles the good digits.
 * `f` is told the absolute error, as a power of two, that it may commit at the node.
 */
export function tanhSinh(f: (node: QuadratureNode, allowedError: number) => Complex[], precision: number): Complex[] {
  const working = precision + 24;
  let sums: Complex[] = [];
  let peak = Number.NEGATIVE_INFINITY;
  const include = (t: number): number => {
    const node = tanhSinhNode(t, precision);
    const terms = f(node, peak - working - R.magnitude(node.weight)).map((v) => C.mul(v, C.real(node.weight), working));
    sums = terms.map((term, k) => C.add(sums[k] ?? C.ZERO, term, working));
    const size = Math.max(...terms.map(C.magnitude));
    peak = Math.max(peak, size);
    return size;
  };

  // The first level, with step 1/2, finds how far each side must reach.
  include(0);
  const bounded = Math.asinh((precision * Math.LN2) / Math.PI);
  const [left, right] = [-1, 1].map((side) => {
    for (let t = 0.5; t <= FARTHEST; t += 0.5) {
      if (include(side * t) <= peak - working && t >= bounded - 1) return t;
    }
    throw new UndefinedError(
      'an integral diverges at an end of its interval, or quadrature cannot follow it there',
      'divergent',
    );
  });

  let previous = sums.map((sum) => C.scale(sum, -1));
  for (let level = 2; level <= Math.max(12, Math.log2(precision) + 3); level++) {
    const step = 2 ** -level;
    for (let t = step - left; t < right; t += 2 * step) include(t);
    const current = sums.map((sum) => C.scale(sum, -level));
    const changes = current.map((sum, k) => C.magnitude(C.midpoint(C.sub(sum, previous[k], working))));
    const settled = changes.every(
      (change, k) => change <= Math.max(peak - precision, C.errorMagnitude(current[k]) + 2),
    );
    if (level >= LEAST_LEVEL && settled) {
      return current.map((sum, k) => C.widen(sum, Math.max(changes[k], peak - precision - 16), C.isReal(sum), working));
    }
    previous = current;
  }
  throw new MathError(
    'quadrature',
    'quadrature did not converge: the integrand has a singular point inside the interval, or oscillates too fast. Split the integral there.',
  );
}
