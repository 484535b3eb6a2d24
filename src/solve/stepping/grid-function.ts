/** The values of a run, as a function and as an error on its grid. */
import { InputError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { realPart } from '../../numeric/functions.js';
import type { Approximation } from '../scheme.js';
import { type Arithmetic, isDoubles, largest, type Vector, vectorOf } from './arithmetic.js';
import { Axis, type Interpolation, indicesOf, nodeCount, type Weights } from './axis.js';
import type { Marched } from './march.js';
import { fieldOf, type Grid } from './sampling.js';
import { type Discretisation, unknownCount } from './system.js';

/** An integral of the solution is split at the nodes of each axis that has no more than this. */
const MOST_BREAKPOINTS = 1025;

/** The weights of a product of axes, with the places that they apply to. */
function tensor(factors: readonly Weights[], axes: readonly Axis[], p: number): [number, Ball][] {
  return factors.reduce<[number, Ball][]>(
    (all, { first, weights }, k) =>
      all.flatMap(([place, weight]) =>
        weights.map((own, j): [number, Ball] => [place * axes[k].count + first + j, R.mul(weight, own, p)]),
      ),
    [[0, R.ONE]],
  );
}

/** Node k stands for the stretch between the middles of its two cells: the trapezoidal rule. */
function shares<T>(A: Arithmetic<T>, axis: Axis): Vector<T> {
  const node = (k: number): Ball => axis.ball(Math.max(0, Math.min(axis.count - 1, k)), A.precision);
  const share = (k: number): T => A.fromBall(R.scale(R.sub(node(k + 1), node(k - 1), A.precision), -1));
  return vectorOf(A, axis.count, axis.count === 1 ? () => A.one : share);
}

export class GridFunction<T> implements Approximation {
  readonly precision: number;
  readonly arithmetic: string;
  readonly standsAlone: boolean;
  readonly error?: number;
  readonly breakpoints: readonly (readonly Complex[])[];
  private readonly values: Vector<T>;
  private readonly width: number;
  /** Those of space, then that of time. */
  private readonly axes: readonly Axis[];
  private readonly interpolations: readonly Interpolation[];
  /** For each axis, the place of its variable among the problem's. */
  private readonly places: readonly number[];

  constructor(
    private readonly A: Arithmetic<T>,
    { evolution, space, time }: Discretisation,
    { values, error }: Marched<T>,
  ) {
    this.precision = A.precision;
    this.arithmetic = A.name;
    this.standsAlone = error !== undefined;
    if (error !== undefined) this.error = Math.log2(error);
    this.values = values;
    this.width = unknownCount(space);
    this.axes = [...space.axes, time];
    this.interpolations = [...space.interpolations, time.polynomial(2)];
    this.breakpoints = this.axes.map((axis) =>
      tabulate(axis.count <= MOST_BREAKPOINTS ? axis.count : 0, (k) => C.real(axis.ball(k, A.precision))),
    );
    this.places = this.axes.map((axis) => evolution.problem.variables.findIndex((own) => own.symbol === axis.symbol));
  }

  private weightsAt(k: number, x: Ball, order = 0): Weights {
    const { cell, isNode } = this.axes[k].locate(x, this.precision);
    if (isNode && order === 0) return { first: cell, weights: [R.ONE] };
    return this.interpolations[k](x, cell, order, this.precision);
  }

  value(name: string, orders: readonly number[], at: readonly Complex[]): Complex {
    const { A, axes, places, precision: p } = this;
    if (at.length !== axes.length) throw new InputError('unsupported', `${name} has no value in a stepping method`);
    const factors = places.map((place, k) => this.weightsAt(k, realPart(at[place], name), orders[place]));
    const inTime = factors.pop() as Weights;
    let [sum, gain] = [R.ZERO, R.ZERO];
    for (const [node, weight] of tensor(factors, axes, p))
      for (const [j, own] of inTime.weights.entries()) {
        const both = R.midpoint(R.mul(weight, own, p));
        sum = R.add(sum, R.mul(both, A.toBall(this.values[(inTime.first + j) * this.width + node]), p), p);
        gain = R.add(gain, R.abs(both), 32);
      }
    // A difference quotient magnifies the rounding of doubles.
    const spread = (this.error ?? Number.NEGATIVE_INFINITY) + R.log2(gain);
    return Number.isFinite(spread) ? C.widen(C.real(sum), Math.ceil(spread), true, p) : C.real(sum);
  }

  /** The values on another grid, level by level. */
  private on({ space, time }: Grid): (level: number) => Vector<T> {
    const { A, axes, values, width, precision: p } = this;
    const along = (target: Axis, k: number, index: number): Weights =>
      target === axes[k] ? { first: index, weights: [R.ONE] } : this.weightsAt(k, target.ball(index, p));
    const factors = space.map((target, k) => tabulate(target.count, (index) => along(target, k, index)));
    const rows = tabulate(nodeCount(space), (node) => {
      const own = indicesOf(space, node).map((index, k) => factors[k][index]);
      return tensor(own, axes, p).map(([place, weight]) => ({ place, weight: A.fromBall(weight) }));
    });
    const out = A.zeros(rows.length);
    return (level) => {
      const { first, weights } = along(time, space.length, level);
      for (const [j, ball] of weights.entries()) {
        const [share, start] = [A.fromBall(ball), (first + j) * width];
        for (let i = 0; i < rows.length; i++) {
          let sum = A.zero;
          for (const { place, weight } of rows[i]) sum = A.add(sum, A.mul(weight, values[start + place]));
          out[i] = j ? A.add(out[i], A.mul(share, sum)) : A.mul(share, sum);
        }
      }
      return out;
    };
  }

  /** Another solution on a grid, level by level, with a bound on the errors that its sampling adds. */
  private sampled(
    unknown: string,
    against: Exact | Approximation,
    grid: Grid,
  ): { at(level: number): Vector<T>; readonly error: number } {
    const { A, places } = this;
    if (against instanceof Exact) return fieldOf(A, against, grid);
    if (against instanceof GridFunction) {
      const at = against.on(grid);
      if (against.A === A) return { at, error: 0 };
      const converted = (own: Vector<unknown>): Vector<T> =>
        vectorOf(A, own.length, (i) => A.fromBall(against.A.toBall(own[i])));
      return { at: (level) => converted(at(level)), error: 0 };
    }
    const axes = [...grid.space, grid.time];
    const valueAt = (indices: readonly number[]): T => {
      const point = axes.map((_, place) => {
        const k = places.indexOf(place);
        return C.real(axes[k].ball(indices[k], against.precision));
      });
      return A.fromBall(
        against.value(
          unknown,
          places.map(() => 0),
          point,
        ).re,
      );
    };
    return {
      at: (level) => vectorOf(A, nodeCount(grid.space), (node) => valueAt([...indicesOf(grid.space, node), level])),
      error: 0,
    };
  }

  gridError(
    norm: 'max' | 'l2',
    unknown: string,
    against: Exact | Approximation,
    fixed: readonly (Exact | undefined)[],
  ): Complex {
    const { A } = this;
    const axes = this.axes.map((axis, k) => {
      const value = fixed[this.places[k]];
      return value ? Axis.ofList(axis.symbol, [value]) : axis;
    });
    const grid = { space: axes.slice(0, -1), time: axes[axes.length - 1] };
    const [own, other] = [this.on(grid), this.sampled(unknown, against, grid)];
    const count = nodeCount(grid.space);
    const weights = norm === 'l2' ? axes.map((axis) => shares(A, axis)) : undefined;
    const areas =
      weights &&
      vectorOf(A, count, (node) =>
        indicesOf(grid.space, node).reduce((all, index, k) => A.mul(all, weights[k][index]), A.one),
      );
    let [total, volume, error] = [A.zero, A.zero, 0];
    for (let level = 0; level < grid.time.count; level++) {
      const gaps = own(level);
      A.addMultiple(gaps, 0, A.of(-1), other.at(level), 0, count);
      error = Math.max(error, other.error);
      if (weights && areas) {
        const share = weights[axes.length - 1][level];
        for (let i = 0; i < count; i++) {
          total = A.add(total, A.mul(A.mul(share, areas[i]), A.mul(gaps[i], gaps[i])));
          volume = A.add(volume, A.mul(share, areas[i]));
        }
      } else total = largest(A, [total, largest(A, gaps)]);
    }
    const result = C.real(A.toBall(weights ? A.sqrt(total) : total));
    if (!isDoubles(A)) return result;
    const spread = (error + 2 ** (this.error as number)) * (weights ? Math.sqrt(A.toNumber(volume)) : 1);
    return spread ? C.widen(result, Math.ceil(Math.log2(spread)), true, this.precision) : result;
  }
}
