/** The map y^j -> factors[j] y^j on Legendre series. It is a triangular matrix, the same for every point of a cell. */

import { cached, lazy, tabulate } from '../../numeric/arrays.js';
import { legendreCoefficients } from '../../numeric/legendre.js';
import { dot, toDoubles } from './series.js';
import { spend } from './work.js';

export class Multiplier {
  /** columns[j][i - j] is the coefficient of P_j in the image of P_i. */
  private readonly columns: bigint[][];
  private readonly images = new WeakMap<readonly bigint[], bigint[]>();

  /**
   * The factors have `factorBits` bits, enough for the sums over Legendre's coefficients in the first column. The other
   * inner products S(i, j) follow by the recurrence of exact/contiguous.ts, in which errors grow like a power of i.
   */
  constructor(
    factors: readonly bigint[],
    factorBits: number,
    readonly bits: number,
  ) {
    const count = factors.length;
    spend(5 * count ** 2);
    const means = factors.map((factor, j) => factor / BigInt(j + 1));
    const whole = tabulate(2 * count + 1, BigInt);
    let before = means.map((_, i) => dot(legendreCoefficients(i), means) >> BigInt(factorBits - bits));
    this.columns = [before];
    for (let j = 1; j < count; j++) {
      const column: bigint[] = [];
      for (let i = j, above = 0n; i < count; i++) {
        const d = i - j;
        above =
          (whole[d + 1] * before[d + 1] + whole[i + j - 1] * before[d] - (d ? whole[d - 1] * above : 0n)) /
          whole[i + j + 1];
        column.push(above);
      }
      this.columns.push(column.map((x) => x * whole[2 * j + 1]));
      before = column;
    }
  }

  /** The coefficients of the image, in the units of the given ones. */
  applied(m: readonly bigint[]): bigint[] {
    return cached(this.images, m, () =>
      this.columns.slice(0, m.length).map((column, j) => dot(column, m.slice(j)) >> BigInt(this.bits)),
    );
  }

  /** A functional of the image as one of the series, in the units of the given one. */
  pullExactly(row: readonly bigint[]): bigint[] {
    const ofTerm = (i: number): bigint[] => tabulate(i + 1, (j) => this.columns[j][i - j]);
    return row.map((_, i) => dot(ofTerm(i), row) >> BigInt(this.bits));
  }

  private readonly doubles = lazy(() => this.columns.map((column) => toDoubles(column, this.bits)));

  /** The same in doubles. */
  pull(row: Float64Array): Float64Array {
    const columns = this.doubles();
    const pulled = new Float64Array(columns.length);
    spend(columns.length ** 2 / 80);
    for (let j = 0; j < row.length; j++) {
      const column = columns[j];
      const factor = row[j];
      for (let d = 0; d < column.length; d++) pulled[j + d] += factor * column[d];
    }
    return pulled;
  }
}
