/** The algebraic system of a weighted-residual method. */
import type { Exact } from '../../exact/exact.js';
import { termsIn } from '../../exact/terms.js';
import { cached, grid, type Matrix, mapMatrix, transpose } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { multiplyMatrices } from '../../numeric/linear.js';
import { newton } from '../../numeric/newton.js';
import type { Discrete } from './discretisation.js';
import { both, isIdentity, misfit, type Pair, sourceOf, type ValueSlot } from './expression.js';
import { type Field, FieldEvaluator, type Index, realValues, spread } from './field.js';
import {
  formed,
  type Product,
  requireDenseSize,
  reshaped,
  sandwich,
  solveDense,
  solveProducts,
  sumOf,
} from './kronecker.js';
import type { Layout, Statement } from './layout.js';
import type { Grid, State, Table } from './sampling.js';

/** A statement, and for each axis the matrix that takes its values at the nodes to its share of the equations. */
export interface Tested {
  readonly statement: Statement;
  readonly weights: Pair<Matrix<Complex>>;
}

export class WeightedSystem {
  private readonly plain = new Map<Matrix<Complex>, Map<Table, Matrix<Complex>>>();
  private readonly precision: number;

  constructor(
    private readonly layout: Layout,
    private readonly mesh: Grid,
    private readonly parts: readonly Tested[],
  ) {
    this.precision = mesh.precision;
  }

  private values(field: Field): Matrix<Complex> {
    const { indices } = this.mesh;
    return reshaped(realValues(spread(field, indices)), indices[1].points.length);
  }

  private table(slot: ValueSlot, axis: 0 | 1): Table {
    const table = this.mesh.table(axis, slot.readings[axis]);
    if (table.indices.some((index) => index !== this.mesh.indices[axis]))
      throw misfit(slot.text, 'this method needs each variable in its own place.');
    return table;
  }

  private rows(slot: ValueSlot, axis: 0 | 1): Matrix<Complex> {
    const { matrix } = this.table(slot, axis);
    return this.mesh.indices[axis].points.map((_, i) => matrix[i] ?? matrix[0]);
  }

  /** The share of one slot in the Jacobian, where its coefficient depends on one variable at most. */
  private product(slot: ValueSlot, coefficient: Field, weights: Tested['weights']): Product | undefined {
    const { mesh, precision: p } = this;
    if (coefficient.indices.length > 1) return undefined;
    const isOfTime = !isIdentity(slot.readings[1]) || slot.readings[1].at.isConstant;
    const carrier = coefficient.indices.length ? mesh.indices.indexOf(coefficient.indices[0]) : Number(isOfTime);
    const [x, t] = both((k) => {
      const rows = this.rows(slot, k);
      if (k !== carrier)
        return cached(
          cached(this.plain, weights[k], () => new Map()),
          this.table(slot, k),
          () => multiplyMatrices(weights[k], rows, p),
        );
      const factors = realValues(spread(coefficient, [mesh.indices[k]]));
      return multiplyMatrices(
        weights[k],
        mapMatrix(rows, (z, i) => C.mul(z, factors[i], p)),
        p,
      );
    });
    return { x, t };
  }

  /** The same for any coefficient: the sum over the nodes is taken one variable at a time. */
  private block(slot: ValueSlot, coefficient: Field, weights: Tested['weights']): Matrix<Complex> {
    const p = this.precision;
    const [m, n] = weights.map(({ length }) => length);
    requireDenseSize(m * n);
    const [x, t] = both((k) => {
      const trials = transpose(this.rows(slot, k));
      return weights[k].flatMap((test) => trials.map((trial) => trial.map((z, i) => C.mul(z, test[i], p))));
    });
    const sums = sandwich({ x, t }, this.values(coefficient), p);
    return grid(
      m * n,
      m * n,
      (row, column) => sums[Math.floor(row / n) * m + Math.floor(column / n)][(row % n) * n + (column % n)],
    );
  }

  private jacobian(partialsOf: (part: number) => readonly Field[]): {
    products: Product[];
    whole: () => Matrix<Complex>;
    isSeparable: boolean;
  } {
    const shares = this.parts.flatMap(({ statement, weights }, part) =>
      partialsOf(part).map((coefficient, k) => {
        const slot = statement.slots[k] as ValueSlot;
        return this.product(slot, coefficient, weights) ?? this.block(slot, coefficient, weights);
      }),
    );
    const products = shares.filter((share): share is Product => 'x' in share);
    const blocks = shares.filter((share): share is Matrix<Complex> => !('x' in share));
    const whole = (): Matrix<Complex> =>
      sumOf([...blocks, ...(products.length ? [formed(products, this.precision)] : [])], this.precision);
    return { products, whole, isSeparable: blocks.length === 0 };
  }

  solveLinear(): Pick<Discrete, 'coefficients' | 'system'> {
    const { mesh, layout, precision: p } = this;
    const fieldOf = new FieldEvaluator(mesh.indices, p, mesh.accuracy).given();
    const column = (f: Exact, index: Index): Matrix<Complex> => realValues(spread(fieldOf(f), [index])).map((z) => [z]);
    // A term that is a function of x times one of t needs no sum over the plane.
    const moments = this.parts.flatMap(({ statement, weights: [x, t] }) =>
      termsIn(sourceOf(statement, layout.assumptions).neg(), mesh.indices[1].symbol).map(({ coefficient, shape }) => {
        if (shape.dependsOn(mesh.indices[0].symbol))
          return sandwich({ x, t }, this.values(fieldOf(shape.mul(coefficient))), p);
        const [inX, inT] = both((k) =>
          multiplyMatrices(k ? t : x, column(k ? shape : coefficient, mesh.indices[k]), p),
        );
        return multiplyMatrices(inX, transpose(inT), p);
      }),
    );
    const [m, n] = this.parts[0].weights.map(({ length }) => length);
    const right = sumOf([grid(m, n, () => C.ZERO), ...moments], p);
    const { products, whole, isSeparable } = this.jacobian((part) =>
      this.parts[part].statement.slots.map(({ partial }) => fieldOf(partial)),
    );
    return {
      coefficients: isSeparable ? solveProducts(products, right, p) : solveDense(whole(), right, p),
      system: () => ({ matrix: whole(), right }),
    };
  }

  solveNonlinear(start: Matrix<Complex>): Pick<Discrete, 'coefficients'> {
    const p = this.precision;
    const columns = start[0].length;
    const samplers = this.parts.map(({ statement }) => this.mesh.sampler(statement));
    const known = new WeakMap<readonly Complex[], State[]>();
    const statesAt = (a: readonly Complex[]): State[] =>
      cached(known, a, () => samplers.map((sampler) => sampler(reshaped(a, columns))));
    const residual = (a: readonly Complex[]): Complex[] =>
      sumOf(
        this.parts.map(({ weights: [x, t] }, k) => sandwich({ x, t }, this.values(statesAt(a)[k].field), p)),
        p,
      ).flat();
    const jacobian = (a: readonly Complex[]): Matrix<Complex> =>
      this.jacobian((k) => statesAt(a)[k].partials()).whole();
    return { coefficients: reshaped(newton({ residual, jacobian }, start.flat(), p).x, columns) };
  }
}
