/** The memory of a Caputo derivative: at the end of step n it is the sum over k <= n of w(n, k) (u_(k+1) - u_k). */
import { Assumptions } from '../../exact/assumptions.js';
import { Exact } from '../../exact/exact.js';
import { reciprocalGamma } from '../../exact/gamma.js';
import { Point } from '../../exact/lower.js';
import { power } from '../../exact/power.js';
import { cached } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import { type Arithmetic, type Convolver, type Vector, vectorOf } from './arithmetic.js';
import type { Axis } from './axis.js';
import { sequenceOf } from './sequences.js';

export interface History<T> {
  /** Sets `out` to the sum over k < n, for the step n that comes next. */
  past(out: Vector<T>): void;
  push(increment: Vector<T>): void;
}

export interface Memory<T> {
  /** w(n, n). */
  lead(step: number): T;
  /** An empty history of vectors of this length. */
  start(width: number): History<T>;
}

/** Within a block of this many steps the sum is taken term by term. */
const BLOCK = 32;

/**
 * With w(n, k) = weights[n - k] the sum is a convolution whose terms arrive one by one. Whenever a run of 2^j steps
 * is complete, its share in the next 2^j is added by one fast convolution: O(N log^2 N) in all (Hairer, Lubich and
 * Schlichte, 1985). One array holds the increments that are past and the sums that are to come.
 */
export function convolvedMemory<T>(A: Arithmetic<T>, weights: Vector<T>): Memory<T> {
  const steps = weights.length;
  const convolvers = new Map<number, Convolver<T>>();
  const convolver = (run: number): Convolver<T> =>
    cached(convolvers, run, () => A.convolver(vectorOf(A, 2 * run, (k) => (k < steps ? weights[k] : A.zero))));
  return {
    lead: () => weights[0],
    start(width) {
      const rows = A.zeros(steps * width);
      let n = 0;
      return {
        past(out) {
          for (let i = 0; i < width; i++) out[i] = rows[n * width + i];
          for (let k = n - (n % BLOCK); k < n; k++) A.addMultiple(out, 0, weights[n - k], rows, k * width, width);
        },
        push(increment) {
          for (let i = 0; i < width; i++) rows[n * width + i] = increment[i];
          n++;
          if (n % BLOCK === 0 && n < steps) convolver(n & -n)(rows, width, n);
        },
      };
    },
  };
}

export function uniformMemory<T>(A: Arithmetic<T>, rule: 'l1' | 'grunwald', order: Exact, time: Axis): Memory<T> {
  const [steps, p] = [time.count - 1, A.precision];
  const perStep = power(time.exact(1).sub(time.exact(0)), order.neg(), new Assumptions());
  const scale = new Point(p).lower(rule === 'l1' ? perStep.mul(reciprocalGamma(order.neg().add(2))) : perStep).re;
  const weights = sequenceOf(rule, order, steps, A.bits + (rule === 'l1' ? 0 : 24));
  // Grunwald's weights act on u - u_0, so their partial sums act on the increments.
  if (rule === 'grunwald') for (let k = 1; k < steps; k++) weights[k] = R.add(weights[k - 1], weights[k], p + 24);
  return convolvedMemory(
    A,
    vectorOf(A, steps, (k) => A.fromBall(R.mul(weights[k], scale, p))),
  );
}

/** L1 on any mesh: w(n, k) is the mean over step k of the kernel (t_(n+1) - s)^(-a) / Gamma(1 - a). It takes O(N^2). */
export function gradedMemory<T>(A: Arithmetic<T>, order: Exact, lengths: Vector<T>): Memory<T> {
  const point = new Point(A.precision);
  const [q, scale] = [Exact.ONE.sub(order), reciprocalGamma(order.neg().add(2))].map((x) =>
    A.fromBall(point.lower(x).re),
  );
  const weight = (gap: T, k: number): T => A.div(A.mul(scale, A.powerGap(gap, lengths[k], q)), lengths[k]);
  const row = { step: -1, weights: A.zeros(lengths.length) };
  const weightsFor = (n: number): Vector<T> => {
    for (let k = n - 1, gap = lengths[n]; row.step !== n && k >= 0; gap = A.add(gap, lengths[k--]))
      row.weights[k] = weight(gap, k);
    row.step = n;
    return row.weights;
  };
  return {
    lead: (n) => weight(A.zero, n),
    start(width) {
      const rows = A.zeros(lengths.length * width);
      let n = 0;
      return {
        past(out) {
          const weights = weightsFor(n);
          for (let i = 0; i < width; i++) out[i] = A.zero;
          for (let k = 0; k < n; k++) A.addMultiple(out, 0, weights[k], rows, k * width, width);
        },
        push(increment) {
          for (let i = 0; i < width; i++) rows[n * width + i] = increment[i];
          n++;
        },
      };
    },
  };
}
