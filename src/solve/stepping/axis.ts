/** The nodes of one variable, and how values at them give a value between them. */
import { InputError } from '../../errors.js';
import { Assumptions } from '../../exact/assumptions.js';
import { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { substitute } from '../../exact/substitute.js';
import { cached, lazy, tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import * as C from '../../numeric/complex.js';

const INDEX = 'index#';

/** A value is the sum of weights[k] times the value in place first + k. */
export interface Weights {
  readonly first: number;
  readonly weights: readonly Ball[];
}

/** The weights for the derivative of this order at x, which lies in the cell that starts at this node. */
export type Interpolation = (x: Ball, cell: number, order: number, precision: number) => Weights;

export class Axis {
  private readonly known = new Map<number, Ball[]>();

  private constructor(
    readonly symbol: string,
    readonly count: number,
    readonly exact: (k: number) => Exact,
    private readonly lowered: (k: number, precision: number) => Ball,
  ) {}

  /** The nodes ascend. */
  static ofList(symbol: string, nodes: readonly Exact[]): Axis {
    const lowered = (k: number, precision: number): Ball => new Point(precision).lower(nodes[k]).re;
    return new Axis(symbol, nodes.length, (k) => nodes[k], lowered);
  }

  /** Both ends, and between them node k = 1 ... cells - 1 by a formula in k. */
  static ofFormula(symbol: string, from: Exact, to: Exact, cells: number, node: (k: Exact) => Exact): Axis {
    const formula = node(Exact.symbol(INDEX));
    const end = (k: number): Exact | undefined => (k === 0 ? from : k === cells ? to : undefined);
    return new Axis(
      symbol,
      cells + 1,
      (k) => end(k) ?? substitute(formula, INDEX, Exact.of(k), new Assumptions()),
      (k, precision) => new Point(precision, new Map([[INDEX, C.integer(k)]])).lower(end(k) ?? formula).re,
    );
  }

  static uniform(symbol: string, from: Exact, to: Exact, cells: number): Axis {
    return Axis.ofFormula(symbol, from, to, cells, (k) => from.add(to.sub(from).mul(k).div(Exact.of(cells))));
  }

  ball(k: number, precision: number): Ball {
    const nodes = cached(this.known, precision, (): Ball[] => []);
    nodes[k] ??= this.lowered(k, precision);
    return nodes[k];
  }

  readonly numbers = lazy(() => Float64Array.from({ length: this.count }, (_, k) => R.toNumber(this.lowered(k, 96))));

  /** The last node that is not beyond x, and whether x is that node as far as the precision tells. */
  locate(x: Ball, precision: number): { cell: number; isNode: boolean } {
    const side = (k: number): number => R.sign(R.sub(x, this.ball(k, precision), precision));
    if (side(0) < 0 || side(this.count - 1) > 0)
      throw new InputError('domain', `the solution is asked for outside the interval of ${this.symbol.split('#')[0]}`);
    let [low, high] = [0, this.count];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (side(middle) >= 0) low = middle;
      else high = middle;
    }
    return { cell: low, isNode: side(low) === 0 };
  }

  /** By the polynomial through the nearest nodes, so many that each derivative has an error of this order. */
  polynomial(accuracy: number): Interpolation {
    return (x, cell, order, p) => {
      if (order >= this.count)
        throw new InputError('out-of-range', `a derivative of order ${order} needs more than ${this.count} nodes`);
      const count = Math.min(this.count, accuracy + order);
      const first = Math.max(0, Math.min(cell + 1 - Math.ceil(count / 2), this.count - count));
      const nodes = tabulate(count, (k) => this.ball(first + k, p));
      const weights = nodes.map((own, k) => {
        // The derivatives at x of the product of (x - other) / (own - other), by Leibniz's rule.
        let slopes = tabulate(order + 1, (m) => (m ? R.ZERO : R.ONE));
        for (const other of nodes.filter((_, j) => j !== k))
          slopes = slopes.map((slope, m, all) => {
            const lower = m ? R.mul(R.integer(m), all[m - 1], p) : R.ZERO;
            return R.div(R.add(R.mul(slope, R.sub(x, other, p), p), lower, p), R.sub(own, other, p), p);
          });
        return slopes[order];
      });
      return { first, weights };
    };
  }
}

export const nodeCount = (axes: readonly Axis[]): number => axes.reduce((count, axis) => count * axis.count, 1);

/** The index on each axis of a node of their product; the last axis runs fastest. */
export const indicesOf = (axes: readonly Axis[], node: number): number[] =>
  axes.map((axis, k) => Math.floor(node / nodeCount(axes.slice(k + 1))) % axis.count);
