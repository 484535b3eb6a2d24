/** Dense matrices of doubles, for preconditioners and Krylov steps. No digit of a result rests on them. */
import type { Matrix } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';

/** Row after row. */
export interface Dense {
  readonly rows: number;
  readonly columns: number;
  readonly entries: Float64Array;
}

export function dense(rows: number, columns: number, entry?: (i: number, j: number) => number): Dense {
  const entries = new Float64Array(rows * columns);
  if (entry) for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) entries[i * columns + j] = entry(i, j);
  return { rows, columns, entries };
}

export const entryOf = ({ columns, entries }: Dense, i: number, j: number): number => entries[i * columns + j];

export const toDoubles = (values: readonly Complex[], shift = 0): Float64Array =>
  Float64Array.from(values, (z) => R.toNumber(R.scale(z.re, shift)));

export const denseOf = (matrix: Matrix<Complex>): Dense => ({
  rows: matrix.length,
  columns: matrix[0].length,
  entries: toDoubles(matrix.flat()),
});

export const transposed = (a: Dense): Dense => dense(a.columns, a.rows, (i, j) => entryOf(a, j, i));

export const largestOf = (values: Float64Array): number => values.reduce((top, x) => Math.max(top, Math.abs(x)), 0);

/** a + factor b. */
export function plus(a: Dense, b: Dense, factor = 1): Dense {
  const entries = a.entries.slice();
  for (let k = 0; k < entries.length; k++) entries[k] += factor * b.entries[k];
  return { ...a, entries };
}

export function times(a: Dense, b: Dense): Dense {
  const { columns, entries: right } = b;
  const result = dense(a.rows, columns);
  const out = result.entries;
  for (let i = 0; i < a.rows; i++) {
    for (let k = 0; k < a.columns; k++) {
      const factor = a.entries[i * a.columns + k];
      if (factor === 0) continue;
      for (let to = i * columns, from = k * columns, end = to + columns; to < end; )
        out[to++] += factor * right[from++];
    }
  }
  return result;
}

export const SINGULAR_PIVOT = 1e-13;

/** Gauss-Jordan elimination on rows of equal size. Undefined where a pivot is below `least`. */
export function inverted(a: Dense, least = 0): Dense | undefined {
  const n = a.rows;
  const rows = Array.from({ length: n }, (_, i) => {
    const own = a.entries.subarray(i * n, (i + 1) * n);
    const row = new Float64Array(2 * n);
    const size = largestOf(own);
    row.set(own);
    row[n + i] = 1;
    return row.map((x) => x / size);
  });
  for (let j = 0; j < n; j++) {
    let best = j;
    for (let i = j + 1; i < n; i++) if (Math.abs(rows[i][j]) > Math.abs(rows[best][j])) best = i;
    const pivot = rows[best][j];
    if (!(Math.abs(pivot) > least)) return undefined;
    const lead = rows[best].map((x) => x / pivot);
    rows[best] = rows[j];
    rows[j] = lead;
    for (const row of rows) {
      const multiple = row[j];
      if (row !== lead && multiple) for (let k = j; k < 2 * n; k++) row[k] -= multiple * lead[k];
    }
  }
  return dense(n, n, (i, j) => rows[i][n + j]);
}
