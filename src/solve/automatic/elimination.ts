/**
 * Gaussian elimination in doubles, row by row with pivoting among the columns. The Jacobian of a boundary value problem
 * is block triangular but for a few columns; this order keeps it so, and stays stable where shooting would not.
 */
import { spend } from './work.js';

/** An entry that has cancelled to this share of its terms is rounding. */
const CANCELLED = 2 ** -45;
const OPERATIONS_PER_UNIT = 30;

export class Elimination {
  /** The row that is being entered, and the sum of the sizes of the terms of each entry. */
  readonly row: Float64Array;
  readonly bounds: Float64Array;
  private readonly pivotColumns: number[] = [];
  private readonly pivots: number[] = [];
  private readonly lower: Float64Array[] = [];
  private readonly upperColumns: Int32Array[] = [];
  private readonly upper: Float64Array[] = [];

  constructor(readonly size: number) {
    this.row = new Float64Array(size);
    this.bounds = new Float64Array(size);
  }

  add(column: number, value: number): void {
    this.row[column] += value;
    this.bounds[column] += Math.abs(value);
  }

  /** Takes in the row. False where it depends on the earlier ones, as far as doubles tell. */
  eliminate(): boolean {
    const { row, bounds, pivotColumns, size } = this;
    const multipliers = new Float64Array(pivotColumns.length);
    let operations = 2 * size;
    for (let k = 0; k < multipliers.length; k++) {
      const factor = row[pivotColumns[k]];
      if (factor === 0) continue;
      multipliers[k] = factor;
      row[pivotColumns[k]] = 0;
      const columns = this.upperColumns[k];
      const values = this.upper[k];
      operations += columns.length;
      for (let j = 0; j < columns.length; j++) {
        const term = factor * values[j];
        row[columns[j]] -= term;
        bounds[columns[j]] += Math.abs(term);
      }
    }
    spend(operations / OPERATIONS_PER_UNIT);
    const others: number[] = [];
    let [best, largest] = [-1, 0];
    for (let j = 0; j < size; j++) {
      const entry = Math.abs(row[j]);
      if (entry <= CANCELLED * bounds[j]) continue;
      others.push(j);
      if (entry > largest) [best, largest] = [j, entry];
    }
    const pivot = row[best];
    const isSound = best >= 0 && Number.isFinite(pivot);
    this.lower.push(multipliers);
    if (isSound) {
      others.splice(others.indexOf(best), 1);
      const values = new Float64Array(others.length);
      for (let j = 0; j < values.length; j++) values[j] = row[others[j]] / pivot;
      pivotColumns.push(best);
      this.pivots.push(pivot);
      this.upperColumns.push(new Int32Array(others));
      this.upper.push(values);
    }
    row.fill(0);
    bounds.fill(0);
    return isSound;
  }

  private forward(right: Float64Array): Float64Array {
    const y = new Float64Array(this.pivots.length);
    for (let i = 0; i < y.length; i++) {
      const multipliers = this.lower[i];
      let sum = right[i];
      for (let k = 0; k < i; k++) sum -= multipliers[k] * y[k];
      y[i] = sum / this.pivots[i];
    }
    spend(y.length ** 2 / OPERATIONS_PER_UNIT);
    return y;
  }

  /** After a dependent row: whether its right side depends on the earlier ones in the same way. */
  isConsistent(right: Float64Array): boolean {
    const y = this.forward(right);
    const terms = [right[y.length], ...this.lower[y.length].map((factor, k) => -factor * y[k])];
    const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
    return Math.abs(sum(terms)) <= 2 ** -24 * sum(terms.map(Math.abs));
  }

  solve(right: Float64Array): Float64Array {
    const y = this.forward(right);
    const x = new Float64Array(this.size);
    for (let i = y.length - 1; i >= 0; i--) {
      const columns = this.upperColumns[i];
      const values = this.upper[i];
      let sum = y[i];
      for (let j = 0; j < columns.length; j++) sum -= values[j] * x[columns[j]];
      x[this.pivotColumns[i]] = sum;
    }
    return x;
  }
}
