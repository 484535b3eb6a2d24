/** Solvers for one dense real block. Its entries are at most 1 in size, and are given as integers over 2^bits. */
import { lazy, type Matrix, tabulate } from './arrays.js';
import type { Ball } from './ball.js';
import * as R from './ball.js';
import { abs, bitLength } from './integer.js';

/** The solution, with a residual of `accuracy` bits below the right side; undefined where the method fails. */
export type BlockSolver = (right: readonly Ball[], accuracy: number) => Ball[] | undefined;

/** Doubles must gain this many bits in a step of refinement. */
const LEAST_GAIN = 12;
/** Below this size the integer LU is the faster one even for a single right side. */
const LEAST_REFINED_SIZE = 24;

function integerDot(a: readonly bigint[], b: readonly bigint[], from: number, to: number): bigint {
  let sum = 0n;
  for (let k = from; k < to; k++) if (a[k] !== 0n && b[k] !== 0n) sum += a[k] * b[k];
  return sum;
}

/** Integers of up to `bits` bits, and the power of two that they count. */
function toIntegers(values: readonly Ball[], bits: number): [bigint[], number] {
  const top = Math.max(...values.map(R.magnitude));
  const unit = Number.isFinite(top) ? top - bits : 0;
  return [values.map((x) => R.toFixed(x, -unit)), unit];
}

/** Doolittle's LU with partial pivoting: each entry is one dot product and one shift. Undefined at a zero pivot. */
export function fixedPointLU(matrix: Matrix<bigint>, bits: number): BlockSolver | undefined {
  const n = matrix.length;
  const width = BigInt(bits);
  const rows = matrix.map((row) => [...row]);
  const order = tabulate(n, (i) => i);
  for (let j = 0; j < n; j++) {
    const column: bigint[] = [];
    let best = j;
    for (let i = 0; i < n; i++) {
      rows[i][j] -= integerDot(rows[i], column, 0, Math.min(i, j)) >> width;
      column.push(rows[i][j]);
      if (i > j && abs(column[i]) > abs(column[best])) best = i;
    }
    if (column[best] === 0n) return undefined;
    [rows[j], rows[best], order[j], order[best]] = [rows[best], rows[j], order[best], order[j]];
    for (let i = j + 1; i < n; i++) rows[i][j] = (rows[i][j] << width) / column[best];
  }
  return (right) => {
    const [b, unit] = toIntegers(right, bits);
    const x = order.map((i) => b[i]);
    for (let i = 0; i < n; i++) x[i] -= integerDot(rows[i], x, 0, i) >> width;
    for (let i = n - 1; i >= 0; i--) x[i] = ((x[i] << width) - integerDot(rows[i], x, i + 1, n)) / rows[i][i];
    return x.map((m) => R.fromFixed(m, -unit));
  };
}

function doubleLU(rows: Float64Array[]): (right: number[]) => number[] {
  const n = rows.length;
  const order = tabulate(n, (i) => i);
  for (let j = 0; j < n; j++) {
    let best = j;
    for (let i = j + 1; i < n; i++) if (Math.abs(rows[i][j]) > Math.abs(rows[best][j])) best = i;
    [rows[j], rows[best], order[j], order[best]] = [rows[best], rows[j], order[best], order[j]];
    const pivotRow = rows[j];
    for (let i = j + 1; i < n; i++) {
      const row = rows[i];
      row[j] /= pivotRow[j];
      const multiple = row[j];
      if (multiple) for (let k = j + 1; k < n; k++) row[k] -= multiple * pivotRow[k];
    }
  }
  return (right) => {
    const x = order.map((i) => right[i]);
    for (let i = 0; i < n; i++) for (let k = 0; k < i; k++) x[i] -= rows[i][k] * x[k];
    for (let i = n - 1; i >= 0; i--) {
      for (let k = i + 1; k < n; k++) x[i] -= rows[i][k] * x[k];
      x[i] /= rows[i][i];
    }
    return x;
  };
}

/**
 * LU in doubles, refined: each step appends the 52 bits of a correction to the solution and updates the residual
 * exactly. It fails, rather than errs, where the residual does not fall.
 */
export function refinedDoubleLU(matrix: Matrix<bigint>, bits: number): BlockSolver {
  const toDoubles = (values: bigint[], size: number): number[] => {
    const dropped = BigInt(size - 62);
    return values.map((m) => Number(m >> dropped) * 2 ** -62);
  };
  const approximate = doubleLU(matrix.map((row) => Float64Array.from(toDoubles(row, bits))));
  return (right, accuracy) => {
    let [residual, unit] = toIntegers(right, bits);
    let x = residual.map(() => 0n);
    const goal = unit + bits - accuracy;
    for (let previous = Infinity; residual.some((r) => r !== 0n); ) {
      const size = Math.max(...residual.map(bitLength));
      if (unit + size <= goal) break;
      if (unit + size > previous - LEAST_GAIN) return undefined;
      previous = unit + size;
      const correction = approximate(toDoubles(residual, size));
      const room = 52 - Math.ceil(Math.log2(Math.max(...correction.map(Math.abs))));
      const gained = room + bits - size;
      if (!Number.isFinite(room) || room < LEAST_GAIN || gained < 0) return undefined;
      const digits = correction.map((d) => BigInt(Math.round(d * 2 ** room)));
      const width = BigInt(gained);
      residual = residual.map((r, i) => (r << width) - integerDot(matrix[i], digits, 0, digits.length));
      x = x.map((m, i) => (m << width) + digits[i]);
      unit -= gained;
    }
    return x.map((m) => R.fromFixed(m, -unit - bits));
  };
}

/**
 * Refinement costs about accuracy / 40 products of the matrix with a vector for each right side, and the integer LU
 * costs n / 3 of them once. So refinement serves until it fails or has cost as much as that LU.
 */
export function blockSolver(matrix: Matrix<bigint>, bits: number): BlockSolver {
  const plain = lazy(() => fixedPointLU(matrix, bits));
  const refined = lazy(() => refinedDoubleLU(matrix, bits));
  // A product with a short correction is cheaper than a full one, and more so at high precision.
  let budget = matrix.length < LEAST_REFINED_SIZE ? 0 : (matrix.length / 3) * (1.5 + bits / 400);
  return (right, accuracy) => {
    budget -= accuracy / 40;
    const x = budget > 0 ? refined()(right, accuracy) : undefined;
    if (x) return x;
    budget = 0;
    return plain()?.(right, accuracy);
  };
}
