/** An expression on a grid, for an unknown Phi(x)^T A Psi(t): its values in full precision, and its derivative by A in doubles. */
import { InputError, MathError } from '../../errors.js';
import type { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { cached, lazy, type Matrix, transpose } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { multiplyMatrices } from '../../numeric/linear.js';
import { FAR } from '../../problems/problem.js';
import { type Dense, denseOf, times, toDoubles, transposed } from './doubles.js';
import {
  both,
  type Expression,
  type IntegralSlot,
  indicesOf,
  isValue,
  type Operator,
  operatorKey,
  type Pair,
  type Reading,
  type ValueSlot,
  withoutKernel,
} from './expression.js';
import {
  along,
  countOf,
  type Field,
  FieldEvaluator,
  type Index,
  positions,
  realValues,
  spread,
  unionOf,
} from './field.js';
import { dotOf, type Row, rowOf } from './rows.js';

/** The functions of one variable. */
export interface Line {
  /** Whether `images` serves this operator. */
  takes(operator: Operator): boolean;
  /** Row i holds the images of all functions at point i, a distance from the left end. */
  images(operator: Operator, points: readonly Complex[]): Matrix<Complex>;
}

/** The nodes of one variable. */
export interface Rule {
  readonly nodes: readonly Complex[];
  /** Row i takes values at the nodes to their Riemann-Liouville integral at point i. */
  integration?(order: Exact, points: readonly Complex[]): Matrix<Complex>;
}

/** A matrix in both precisions, and the index of its rows. */
export interface Table {
  readonly indices: readonly Index[];
  readonly matrix: Matrix<Complex>;
  readonly doubles: () => Dense;
  readonly flipped: () => Dense;
}

function tableOf(indices: readonly Index[], matrix: Matrix<Complex>): Table {
  const doubles = lazy(() => denseOf(matrix));
  return { indices, matrix, doubles, flipped: lazy(() => transposed(doubles())) };
}

export type Tangent = (change: Dense) => Field<Float64Array>;

export interface State {
  readonly field: Field;
  /** The derivatives by the slots. */
  readonly partials: () => readonly Field[];
  readonly tangent: Tangent;
}

export type Sampler = (coefficients: Matrix<Complex>) => State;

const MOST_POINTS = 1_500_000;

export class Grid {
  readonly indices: Pair<Index>;
  /** The most points of a field so far. */
  largestField = 0;
  private readonly tables = new Map<readonly Complex[] | undefined, Map<string, Matrix<Complex>>>();
  private readonly wrapped = new Map<Matrix<Complex>, Map<Index | undefined, Table>>();
  private readonly halves = new WeakMap<Matrix<Complex>, Map<Matrix<Complex>, Matrix<Complex>>>();
  private readonly doubleHalves = new WeakMap<Dense, Map<Table, Dense>>();

  constructor(
    readonly lines: Pair<Line>,
    readonly rules: Pair<Rule>,
    symbols: readonly string[],
    readonly precision: number,
    /** The bits sought of data that are integrals or series. */
    readonly accuracy = precision,
  ) {
    this.indices = both((k) => ({ symbol: symbols[k], points: rules[k].nodes }));
  }

  /** The values of a place, along the index that it depends on. Infinity is a point beyond the precision. */
  private pointsOf(place: Exact, index: Index | undefined): readonly Complex[] {
    const p = this.precision;
    if (index) return place.toKernel()?.kind === 'symbol' ? index.points : along(index, place, p).map(C.midpoint);
    return [C.midpoint(new Point(p, new Map([[FAR, C.scale(C.ONE, 4 * p)]])).lower(place))];
  }

  private remembered(key: string, index: Index | undefined, make: () => Matrix<Complex>): Table {
    const matrix = cached(
      cached(this.tables, index?.points, () => new Map()),
      key,
      make,
    );
    return cached(
      cached(this.wrapped, matrix, () => new Map()),
      index,
      () => tableOf(index ? [index] : [], matrix),
    );
  }

  table(axis: 0 | 1, reading: Reading, indices: readonly Index[] = this.indices): Table {
    const { at } = reading;
    const index = indices.find(({ symbol }) => at.dependsOn(symbol));
    const key = `${axis} ${operatorKey(reading)} ${index && at.toKernel()?.kind === 'symbol' ? '' : at.key}`;
    return this.remembered(key, index, () => this.lines[axis].images(reading, this.pointsOf(at, index)));
  }

  private ofValue({ readings }: ValueSlot, indices: readonly Index[]): (a: Matrix<Complex>) => Omit<State, 'partials'> {
    const [x, t] = both((k) => this.table(k, readings[k], indices));
    const own = [...x.indices, ...t.indices];
    const p = this.precision;
    const tangent: Tangent = (change) => {
      const known = cached(this.doubleHalves, change, () => new Map());
      const product = x.indices.length
        ? times(
            x.doubles(),
            cached(known, t, () => times(change, t.flipped())),
          )
        : times(times(x.doubles(), change), t.flipped());
      return { indices: own, values: product.entries };
    };
    return (a) => {
      const half = cached(
        cached(this.halves, a, () => new Map()),
        t.matrix,
        () => multiplyMatrices(a, transpose(t.matrix), p),
      );
      return { field: { indices: own, values: multiplyMatrices(x.matrix, half, p).flat() }, tangent };
    };
  }

  private ofIntegral(slot: IntegralSlot, indices: readonly Index[]): (a: Matrix<Complex>) => Omit<State, 'partials'> {
    const { axis, variable, order, from, to, text } = slot;
    const { nodes, integration } = this.rules[axis];
    if (!integration)
      throw new InputError('unsupported', `the term ${text} does not fit: this method takes no integrals.`);
    const p = this.precision;
    const index = indices.find(({ symbol }) => indicesOf(from, to).includes(symbol));
    const weights = this.remembered(`${axis} ${order.key} from ${from.key} to ${to.key}`, index, () => {
      const upper = integration(order, this.pointsOf(to, index));
      const lower = from.isZero ? undefined : integration(order, this.pointsOf(from, index));
      return lower ? upper.map((row, i) => row.map((w, j) => C.sub(w, lower[i][j], p))) : upper;
    });
    const inner = { symbol: variable, points: nodes };
    const [kernel, rest] = withoutKernel(slot.body);
    const body = this.sampler(rest, [...indices, inner]);
    const n = nodes.length;
    let plan: { outer: Index[]; starts: Int32Array; steps: Int32Array; rows: Row[]; doubles: Float64Array } | undefined;
    /** For each point of the result: the weights times the kernel, and where its sum starts in the body. */
    const planFor = (own: readonly Index[]): NonNullable<typeof plan> => {
      const used = [...indices, inner].filter(({ symbol }) => kernel.dependsOn(symbol));
      const outer = unionOf([own, used, weights.indices]).filter((other) => other !== inner);
      this.noteField(countOf(outer) * n);
      const factor = new FieldEvaluator(used, p).given()(kernel);
      const [ofWeights, ofKernel, across] = [
        positions(weights.indices, outer),
        positions(factor.indices, outer),
        positions(factor.indices, [inner]),
      ];
      const doubles = new Float64Array(countOf(outer) * n);
      const rows = Array.from(ofWeights, (row, k) => {
        const entries = weights.matrix[row].map((w, j) => C.mul(w, factor.values[ofKernel[k] + across[j]], p));
        doubles.set(toDoubles(entries), k * n);
        return rowOf(realValues(entries));
      });
      return { outer, starts: positions(own, outer), steps: positions(own, [inner]), rows, doubles };
    };
    return (a) => {
      const { field, tangent } = body(a);
      plan ??= planFor(field.indices);
      const { outer, starts, steps, rows, doubles } = plan;
      const lines = new Map<number, Row>();
      const lineAt = (start: number): Row =>
        cached(lines, start, () => rowOf(realValues(Array.from(steps, (step) => field.values[start + step]))));
      return {
        field: { indices: outer, values: rows.map((row, k) => dotOf(row, lineAt(starts[k]), p)) },
        tangent: (change) => {
          const { values } = tangent(change);
          const sums = new Float64Array(starts.length);
          for (let k = 0; k < sums.length; k++)
            for (let j = 0; j < n; j++) sums[k] += doubles[k * n + j] * values[starts[k] + steps[j]];
          return { indices: outer, values: sums };
        },
      };
    };
  }

  private noteField(points: number): void {
    this.largestField = Math.max(this.largestField, points);
    if (points > MOST_POINTS)
      throw new MathError(
        'too-large',
        'the kernel of an integral ties all four variables together, and its grid has grown too large',
      );
  }

  /** The field and the tangent of a state have the same indices. */
  sampler({ value, slots }: Expression, indices: readonly Index[] = this.indices): Sampler {
    const parts = slots.map((slot) => (isValue(slot) ? this.ofValue(slot, indices) : this.ofIntegral(slot, indices)));
    const evaluator = new FieldEvaluator(indices, this.precision, this.accuracy);
    return (a) => {
      const states = parts.map((part) => part(a));
      const own = unionOf([
        indices.filter(({ symbol }) => value.dependsOn(symbol)),
        ...states.map(({ field }) => field.indices),
      ]).sort((x, y) => indices.indexOf(x) - indices.indexOf(y));
      this.noteField(countOf(own));
      const fieldOf = evaluator.given(new Map(slots.map(({ symbol }, k) => [symbol, states[k].field])));
      const partials = lazy(() => slots.map(({ partial }) => fieldOf(partial)));
      const factors = lazy(() =>
        partials().map((partial, k) => ({
          values: toDoubles(partial.values),
          ofFactor: positions(partial.indices, own),
          ofSlot: positions(states[k].field.indices, own),
        })),
      );
      const tangent: Tangent = (change) => {
        const sum = new Float64Array(countOf(own));
        for (const [n, { values, ofFactor, ofSlot }] of factors().entries()) {
          const slope = states[n].tangent(change).values;
          for (let k = 0; k < sum.length; k++) sum[k] += values[ofFactor[k]] * slope[ofSlot[k]];
        }
        return { indices: own, values: sum };
      };
      return { field: { indices: own, values: spread(fieldOf(value), own) }, partials, tangent };
    };
  }
}
