/** Solvers for one dense real block. Its entries are at most 1 in size, and are given as integers over 2^bits. */
import { lazy, type Matrix, tabulate } from './arrays.js';
import type { Ball } from './ball.js';
import * as R from './ball.js';
import { abs, bitLength, fixedToDoubles } from './integer.js';
import { type Factors, limbLU } from './limb-lu.js';

/** The solution, with a residual of `accuracy` bits below the right side; undefined where the method fails. */
export type BlockSolver = (right: readonly Ball[], accuracy: number) => Ball[] | undefined;

/** Doubles must gain this many bits in a step of refinement. */
const LEAST_GAIN = 12;
/** Below this size the integer LU is the faster one even for a single right side. */
const LEAST_REFINED_SIZE = 24;
/** Outside these, digits in doubles do not repay their conversion, or lose to BigInt's longer ones. */
const [LEAST_IN_LIMBS, MOST_LIMB_BITS] = [48, 1500];
const RUN = 16;

function integerDot(a: readonly bigint[], b: readonly bigint[], from: number, to: number): bigint {
  let sum = 0n;
  for (let k = from; k < to; k++) if (a[k] && b[k]) sum += a[k] * b[k];
  return sum;
}

/** Integers of up to `bits` bits, and the power of two that they count. */
function toIntegers(values: readonly Ball[], bits: number): [bigint[], number] {
  const top = Math.max(...values.map(R.magnitude));
  const unit = Number.isFinite(top) ? top - bits : 0;
  return [values.map((x) => R.toFixed(x, -unit)), unit];
}

/** Doolittle's LU with partial pivoting: each entry is one dot product and one shift. Undefined at a zero pivot. */
export function integerLU(matrix: Matrix<bigint>, bits: number): Factors | undefined {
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
  return { rows, order };
}

export function fixedPointLU(matrix: Matrix<bigint>, bits: number): BlockSolver | undefined {
  const [n, width] = [matrix.length, BigInt(bits)];
  const factors =
    (n >= LEAST_IN_LIMBS && bits <= MOST_LIMB_BITS ? limbLU(matrix, bits) : undefined) ?? integerLU(matrix, bits);
  if (!factors) return undefined;
  const { rows, order } = factors;
  return (right) => {
    const [b, unit] = toIntegers(right, bits);
    const x = order.map((i) => b[i]);
    for (let i = 0; i < n; i++) x[i] -= integerDot(rows[i], x, 0, i) >> width;
    for (let i = n - 1; i >= 0; i--) x[i] = ((x[i] << width) - integerDot(rows[i], x, i + 1, n)) / rows[i][i];
    return x.map((m) => R.fromFixed(m, -unit));
  };
}

function subtractFour(row: Float64Array, rows: Float64Array[], first: number): void {
  const [p, q, r, s] = [rows[first], rows[first + 1], rows[first + 2], rows[first + 3]];
  const [a, b, c, d] = [row[first], row[first + 1], row[first + 2], row[first + 3]];
  for (let k = first + 4; k < row.length; k++) row[k] -= a * p[k] + b * q[k] + (c * r[k] + d * s[k]);
}

/**
 * The product of the matrix with integers of up to 53 bits. Runs of a column are packed side by side in one long
 * integer, so that one multiplication serves them all.
 */
function packedProduct(matrix: Matrix<bigint>, bits: number): (x: readonly bigint[]) => bigint[] {
  const n = matrix.length;
  const field = 64 * Math.ceil((bits + 56 + Math.log2(n)) / 64);
  const widths = tabulate(RUN + 1, (k) => BigInt(k * field));
  const pack = (j: number, from: number, count: number, half = count >> 1): bigint =>
    count === 1 ? matrix[from][j] : pack(j, from, half) + (pack(j, from + half, count - half) << widths[half]);
  const runs = tabulate(Math.ceil(n / RUN), (run) =>
    tabulate(n, (j) => pack(j, run * RUN, Math.min(RUN, n - run * RUN))),
  );
  return (x) =>
    runs.flatMap((columns) => {
      let packed = integerDot(columns, x, 0, n);
      return tabulate(RUN, () => {
        const entry = BigInt.asIntN(field, packed);
        packed = (packed - entry) >> widths[1];
        return entry;
      });
    });
}

function doubleLU(rows: Float64Array[]): (right: Float64Array) => number[] {
  const n = rows.length;
  const order = tabulate(n, (i) => i);
  for (let j = 0; j < n; j++) {
    let best = j;
    for (let i = j + 1; i < n; i++) if (Math.abs(rows[i][j]) > Math.abs(rows[best][j])) best = i;
    [rows[j], rows[best], order[j], order[best]] = [rows[best], rows[j], order[best], order[j]];
    // Columns are eliminated four at a time, so that the rest of a row is read a quarter as often.
    const first = j & ~3;
    const end = Math.min(n, first + 4);
    const pivotRow = rows[j];
    for (let k = first; k < j; k++) for (let c = end; c < n; c++) pivotRow[c] -= pivotRow[k] * rows[k][c];
    for (let i = j + 1; i < n; i++) {
      const row = rows[i];
      row[j] /= pivotRow[j];
      for (let k = j + 1; k < end; k++) row[k] -= row[j] * pivotRow[k];
      if (j === first + 3) subtractFour(row, rows, first);
    }
  }
  return (right) => {
    const x = order.map((i) => right[i]);
    const known = (row: Float64Array, from: number, to: number): number => {
      let sum = 0;
      for (let k = from; k < to; k++) sum += row[k] * x[k];
      return sum;
    };
    for (let i = 0; i < n; i++) x[i] -= known(rows[i], 0, i);
    for (let i = n - 1; i >= 0; i--) x[i] = (x[i] - known(rows[i], i + 1, n)) / rows[i][i];
    return x;
  };
}

/**
 * LU in doubles, refined: each step appends the 52 bits of a correction to the solution and updates the residual
 * exactly. It fails, rather than errs, where the residual does not fall.
 */
export function refinedDoubleLU(matrix: Matrix<bigint>, bits: number): BlockSolver {
  const approximate = doubleLU(matrix.map((row) => fixedToDoubles(row, bits)));
  const times = lazy(() => packedProduct(matrix, bits));
  return (right, accuracy) => {
    let [residual, unit] = toIntegers(right, bits);
    let x = residual.map(() => 0n);
    const goal = unit + bits - accuracy;
    for (let previous = Infinity; residual.some((r) => r !== 0n); ) {
      const size = Math.max(...residual.map(bitLength));
      if (unit + size <= goal) break;
      if (unit + size > previous - LEAST_GAIN) return undefined;
      previous = unit + size;
      const correction = approximate(fixedToDoubles(residual, size));
      const room = 52 - Math.ceil(Math.log2(Math.max(...correction.map(Math.abs))));
      const gained = room + bits - size;
      if (!Number.isFinite(room) || room < LEAST_GAIN || gained < 0) return undefined;
      const digits = correction.map((d) => BigInt(Math.round(d * 2 ** room)));
      const width = BigInt(gained);
      const product = times()(digits);
      residual = residual.map((r, i) => (r << width) - product[i]);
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
