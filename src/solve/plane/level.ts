/**
 * Collocation at Gauss nodes, for one pair of axes. Residuals are computed in full precision and corrections in doubles,
 * by GMRES with the separable part as its preconditioner. No matrix of the order of the unknowns is formed.
 */
import { attempt } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { type Matrix, mapMatrix, tabulate, transpose } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { factor, multiplyMatrices } from '../../numeric/linear.js';
import { logNorm, NewtonFailed, newton } from '../../numeric/newton.js';
import type { Axis, GaussRule } from './axis.js';
import { type Dense, dense, entryOf, toDoubles } from './doubles.js';
import { both, type Expression, IDENTITY, isLinear, type Pair } from './expression.js';
import { along, realValues } from './field.js';
import { gmres, normOf } from './gmres.js';
import type { Plan } from './plan.js';
import { separableSolver, undetermined } from './preconditioner.js';
import { Grid, type Sampler, type State, type Table } from './sampling.js';

const MOST_NEWTON_STEPS = 60;
const MOST_HALVINGS = 12;
const MOST_KRYLOV_STEPS = 250;
const KRYLOV_TOLERANCE = 1e-13;
/** The preconditioner is built anew after a step above this part of the solution, in bits. */
const LARGE_STEP = -3;
/** A step that gains nothing is rounding if it is this far below the solution. */
const SMALL_STEP = -20;
/** A product in doubles costs this part of one in full precision. */
const DOUBLE_COST = 1 / 8;

export const gridOf = ({ layout }: Plan, axes: Pair<Axis>, rules: Pair<GaussRule>): Grid =>
  new Grid(
    axes,
    rules,
    layout.directions.map(({ symbol }) => symbol),
    axes[0].precision,
  );

export const valuesTable = (grid: Grid, axis: 0 | 1): Table =>
  grid.table(axis, { ...IDENTITY, at: Exact.symbol(grid.indices[axis].symbol) });

export class Level {
  readonly rules: Pair<GaussRule>;
  readonly grid: Grid;
  /** About the number of products of long numbers so far. */
  work: number;
  private readonly samplers: Sampler[];
  private readonly skipped: number;

  constructor(
    private readonly plan: Plan,
    readonly axes: Pair<Axis>,
  ) {
    this.rules = both((k) => axes[k].rule());
    this.grid = gridOf(plan, axes, this.rules);
    this.samplers = [plan.layout.equation, ...plan.boundary].map((own) => this.grid.sampler(own));
    this.skipped = axes[1].shape.conditions;
    this.work = 6 * (axes[0].count ** 3 + axes[1].count ** 3);
  }

  /** How conditions respond to each function of space, times function `column` of time, at this node. */
  private rowsOf(states: readonly State[], column: number, node: number): Dense {
    const [x, t] = this.axes;
    const responses = tabulate(states.length ? x.size : 0, (k) => {
      const unit = dense(x.size, t.size);
      unit.entries[k * t.size + column] = 1;
      return states.map(({ tangent }) => tangent(unit).values[node]);
    });
    return dense(states.length, x.size, (i, k) => responses[k][i]);
  }

  /** The leading powers of time: the initial data at the nodes, and the boundary conditions at the start. */
  private started(start: Matrix<Complex>): Matrix<Complex> {
    const { grid, plan, axes } = this;
    const p = grid.precision;
    const values = valuesTable(grid, 0).matrix;
    return plan.initial.reduce((a, { data, order }) => {
      const taylor = axes[1].shape.length.pow(order).div(Exact.product(tabulate(order, (k) => Exact.of(k + 1))));
      const wanted = realValues(along(grid.indices[0], data.mul(taylor), p));
      const corners = plan.corners[order].map((own: Expression) => grid.sampler(own));
      const filled = (column: readonly Complex[]): Matrix<Complex> =>
        a.map((row, i) => row.map((z, j) => (j === order ? column[i] : j < order ? z : C.ZERO)));
      const residual = (column: readonly Complex[]): Complex[] => [
        ...multiplyMatrices(
          values,
          column.map((z) => [z]),
          p,
        ).map(([z], i) => C.sub(z, wanted[i], p)),
        ...corners.map((sampler) => sampler(filled(column)).field.values[0]),
      ];
      const jacobian = (column: readonly Complex[]): Matrix<Complex> => {
        const rows = this.rowsOf(
          corners.map((sampler) => sampler(filled(column))),
          order,
          0,
        );
        return [...values, ...corners.map((_, i) => column.map((__, k) => C.fromNumber(entryOf(rows, i, k))))];
      };
      const { x } = newton(
        { residual, jacobian },
        a.map((row) => row[order]),
        p,
      );
      return a.map((row, i) => row.with(order, x[i]));
    }, start);
  }

  /** The coefficients that meet the initial conditions and take these values at the nodes, near enough for a start. */
  fitted(start: Matrix<Complex>, values: readonly Complex[]): Matrix<Complex> {
    const { grid, skipped } = this;
    const p = grid.precision;
    const a = this.started(start);
    const [ex, et] = both((k) => valuesTable(grid, k).matrix);
    const known = multiplyMatrices(multiplyMatrices(ex, a, p), transpose(et), p);
    const square = [ex.map((row) => row.slice(0, ex.length)), et.map((row) => row.slice(skipped))];
    const [inX, inT] = square.map((matrix) => factor(matrix, p));
    if (!inX || !inT) return a;
    const rows = mapMatrix(known, (z, i, j) => C.sub(values[i * et.length + j], z, p)).map(inT.solve);
    const rest = transpose(transpose(rows).map(inX.solve));
    return mapMatrix(a, (z, i, j) => (j < skipped ? z : (rest[i]?.[j - skipped] ?? C.ZERO)));
  }

  private statesAt(a: Matrix<Complex>): State[] {
    this.work += this.cost;
    return this.samplers.map((sampler) => sampler(a));
  }

  private get cost(): number {
    const [x, t] = this.axes;
    return x.size * t.size * (x.size + t.size) * this.plan.layout.equation.slots.length + this.grid.largestField * 2;
  }

  private preconditioner([interior, ...edges]: readonly State[]): (rows: Float64Array) => Float64Array {
    const { grid, skipped, plan } = this;
    const [nx, nt] = this.axes.map(({ count }) => count);
    const node = (3 * nt) >> 2;
    const rows = this.rowsOf(edges, skipped, node);
    const size = entryOf(valuesTable(grid, 1).doubles(), node, skipped);
    const boundary = { ...rows, entries: rows.entries.map((x) => x / size) };
    const solve = separableSolver(grid, plan.layout.equation, interior, boundary, skipped);
    return (all) =>
      solve(
        { rows: nx, columns: nt, entries: all.subarray(0, nx * nt) },
        { rows: edges.length, columns: nt, entries: all.subarray(nx * nt) },
      ).entries;
  }

  /** The Jacobian times a change of the Legendre coefficients. */
  private applied(states: readonly State[], change: Float64Array): Float64Array {
    const { skipped } = this;
    const [x, t] = this.axes;
    this.work += this.cost * DOUBLE_COST;
    const whole = dense(x.size, t.size);
    for (let i = 0; i < x.size; i++)
      whole.entries.set(change.subarray(i * t.count, (i + 1) * t.count), i * t.size + skipped);
    const rows = new Float64Array(change.length);
    states.reduce((offset, { tangent }) => {
      const { values } = tangent(whole);
      rows.set(values, offset);
      return offset + values.length;
    }, 0);
    return rows;
  }

  /** A change that the linearised problem cannot recover from its own image lies near a null space. */
  requireDetermined(a: Matrix<Complex>): void {
    const states = this.statesAt(a);
    const precondition = this.preconditioner(states);
    const apply = (v: Float64Array): Float64Array => precondition(this.applied(states, v));
    const change = new Float64Array(this.axes[0].size * this.axes[1].count).map((_, k) => Math.sin(1 + k * k));
    const found = gmres(apply, apply(change), KRYLOV_TOLERANCE, MOST_KRYLOV_STEPS);
    if (!(normOf(found.map((x, k) => x - change[k])) < 1e-4 * normOf(change))) throw undetermined();
  }

  /** Damped Newton steps until one is `accuracy` bits below the solution. `step` is log2 of the size of the last. */
  solve(
    start: Matrix<Complex>,
    accuracy: number,
    allowedWork: number,
  ): { coefficients: Matrix<Complex>; step: number } {
    const { skipped, plan } = this;
    const p = this.grid.precision;
    const nt = this.axes[1].count;
    const isAffine = [plan.layout.equation, ...plan.boundary].every(isLinear);
    let a = this.started(start);
    let states = this.statesAt(a);
    let precondition = this.preconditioner(states);
    const defectOf = (own: readonly State[]): { vector: Float64Array; unit: number; size: number } => {
      const rows = realValues(own.flatMap(({ field }) => field.values));
      const unit = Math.max(-1e9, Math.round(logNorm(rows)));
      const vector = precondition(toDoubles(rows, -unit));
      return { vector, unit, size: unit + Math.log2(normOf(vector)) };
    };
    let defect = defectOf(states);
    for (let count = 0; count < MOST_NEWTON_STEPS; count++) {
      const scale = logNorm(a.flat());
      if (defect.size === Number.NEGATIVE_INFINITY) return { coefficients: a, step: defect.size };
      const wanted = 2 ** (scale - accuracy - 8 - defect.size);
      const useful = isAffine ? 0 : 2 ** Math.min(defect.size - scale, 0) / 1000;
      const tolerance = Math.min(1e-3, Math.max(KRYLOV_TOLERANCE, wanted, useful));
      const change = gmres((v) => precondition(this.applied(states, v)), defect.vector, tolerance, MOST_KRYLOV_STEPS);
      const step = defect.unit + Math.log2(normOf(change));
      if (Number.isNaN(step) || step === Number.POSITIVE_INFINITY) throw undetermined();
      const moved = (halvings: number): Matrix<Complex> =>
        mapMatrix(a, (z, i, j) =>
          j < skipped
            ? z
            : C.midpoint(C.sub(z, C.scale(C.fromNumber(change[i * nt + j - skipped]), defect.unit - halvings), p)),
        );
      const size = Math.max(step, defect.size);
      if (size <= scale - accuracy || this.work > allowedWork) return { coefficients: moved(0), step: size };
      for (let halvings = 0; ; halvings++) {
        const trial = moved(halvings);
        const next = attempt(() => {
          const own = this.statesAt(trial);
          return { own, defect: defectOf(own) };
        });
        const isSmall = size < scale + SMALL_STEP;
        if (next && next.defect.size < defect.size + (isSmall ? -1 : Math.log2(1 - 2 ** -halvings / 8))) {
          [a, states, defect] = [trial, next.own, next.defect];
          break;
        }
        if (isSmall) return { coefficients: a, step: size };
        if (isAffine) throw undetermined();
        if (halvings === MOST_HALVINGS) throw new NewtonFailed('no Newton step came nearer to a solution');
      }
      if (!isAffine && step > scale + LARGE_STEP) {
        precondition = this.preconditioner(states);
        defect = defectOf(states);
      }
    }
    throw new NewtonFailed(`Newton's method had not converged after ${MOST_NEWTON_STEPS} steps`);
  }
}
