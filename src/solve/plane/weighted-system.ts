/** The algebraic system of a weighted-residual method. */
import type { Exact } from '../../exact/exact.js';
import { termsIn } from '../../exact/terms.js';
import { cached, grid, lazy, type Matrix, mapMatrix, transpose } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { multiplyMatrices } from '../../numeric/linear.js';
import { newton } from '../../numeric/newton.js';
import type { Discrete } from './discretisation.js';
import {
  both,
  holdsSlot,
  isIdentity,
  misfit,
  nonlinearPart,
  type Pair,
  type Slot,
  sourceOf,
  type ValueSlot,
} from './expression.js';
import { type Field, FieldEvaluator, type Index, realValues, spread } from './field.js';
import {
  diagonal,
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
import type { Grid, Table } from './sampling.js';

/** A statement, and for each axis the matrix that takes its values at the nodes to its share of the equations. */
export interface Tested {
  readonly statement: Statement;
  readonly weights: Pair<Matrix<Complex>>;
}

interface Jacobian {
  /** Absent where a coefficient depends on both variables. */
  readonly products?: Product[];
  readonly whole: () => Matrix<Complex>;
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

  /** The Jacobian of these slots, whose coefficients have these fields. */
  private jacobian(terms: readonly { slot: Slot; coefficient: Field; weights: Tested['weights'] }[]): Jacobian {
    const p = this.precision;
    const shares = terms.map(
      ({ slot, coefficient, weights }) =>
        this.product(slot as ValueSlot, coefficient, weights) ?? this.block(slot as ValueSlot, coefficient, weights),
    );
    const products = shares.filter((share): share is Product => 'x' in share);
    const blocks = shares.filter((share): share is Matrix<Complex> => !('x' in share));
    const count = this.parts[0].weights[0].length * this.parts[0].weights[1].length;
    const whole = lazy(() => sumOf([...blocks, products.length ? formed(products, p) : diagonal(count, C.ZERO)], p));
    return { products: blocks.length ? undefined : products, whole };
  }

  /** The terms that are linear in the unknown, and the right side. Most of them need no sum over the plane. */
  private linearPart(): Jacobian & { right: Matrix<Complex> } {
    const { mesh, layout, precision: p } = this;
    const fieldOf = new FieldEvaluator(mesh.indices, p, mesh.accuracy).given();
    const column = (f: Exact, index: Index): Matrix<Complex> => realValues(spread(fieldOf(f), [index])).map((z) => [z]);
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
    const terms = this.parts.flatMap(({ statement, weights }) =>
      statement.slots
        .filter(({ partial }) => !holdsSlot(partial, statement))
        .map((slot) => ({ slot, coefficient: fieldOf(slot.partial), weights })),
    );
    return { ...this.jacobian(terms), right: sumOf([grid(m, n, () => C.ZERO), ...moments], p) };
  }

  solveLinear(): Pick<Discrete, 'coefficients' | 'system'> {
    const { products, whole, right } = this.linearPart();
    return {
      coefficients: products
        ? solveProducts(products, right, this.precision)
        : solveDense(whole(), right, this.precision),
      system: () => ({ matrix: whole(), right }),
    };
  }

  /** Only the equation, which is the first part, can be nonlinear. */
  solveNonlinear(start: Matrix<Complex>): Pick<Discrete, 'coefficients'> {
    const p = this.precision;
    const columns = start[0].length;
    const [{ statement, weights }] = this.parts;
    const { whole, right } = this.linearPart();
    const rest = nonlinearPart(statement, this.layout.assumptions);
    const sampler = this.mesh.sampler(rest);
    const residual = (a: readonly Complex[]): Complex[] => {
      const moments = sandwich({ x: weights[0], t: weights[1] }, this.values(sampler(reshaped(a, columns)).field), p);
      const linear = multiplyMatrices(whole(), reshaped(a, 1), p).flat();
      return mapMatrix(moments, (z, i, j) => C.sub(C.add(z, linear[i * columns + j], p), right[i][j], p)).flat();
    };
    const jacobian = (a: readonly Complex[]): Matrix<Complex> => {
      const terms = sampler(reshaped(a, columns))
        .partials()
        .map((coefficient, k) => ({ slot: rest.slots[k], coefficient, weights }));
      return sumOf([whole(), this.jacobian(terms).whole()], p);
    };
    return { coefficients: reshaped(newton({ residual, jacobian }, start.flat(), p).x, columns) };
  }
}
