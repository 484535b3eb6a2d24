/** Matrix products by integer dot products, with the rounding done once for each entry. */
import { type Matrix, transpose } from './arrays.js';
import type { Ball } from './ball.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { shift } from './integer.js';

const NONE = Number.NEGATIVE_INFINITY;
/** How far the largest term of an entry may lie below the scales of its row and column. */
const SLACK_BITS = 40;

/** A row or column in fixed point: values[k] = fixed[k] * 2^unit, to within 2^errors[k]. */
interface Line {
  readonly values: readonly Ball[];
  readonly support: number[];
  readonly sizes: number[];
  readonly top: number;
  readonly fixed: bigint[];
  readonly unit: number;
  readonly errors: number[];
}

function lineOf(values: readonly Ball[], bits: number): Line {
  const sizes = values.map(R.magnitude);
  const top = Math.max(...sizes);
  const support = values.flatMap((x, k) => (R.isZero(x) ? [] : [k]));
  // Short entries, such as small integers, stay short.
  const unit = Math.max(top - bits, Math.min(...support.map((k) => values[k].e)));
  const errors = values.map(
    (x, k) => Math.max(R.magnitude(R.radius(x)), x.e < unit && sizes[k] > NONE ? unit : NONE) + 1,
  );
  return { values, support, sizes, top, unit, errors, fixed: values.map((x) => R.toFixed(x, -unit)) };
}

/** The sum of the products of the midpoints over `support`, in units of 2^unit. Each term is off by under one unit. */
export function alignedDot(a: readonly Ball[], b: readonly Ball[], support: readonly number[], unit: number): bigint {
  let sum = 0n;
  for (const k of support) {
    if (a[k].m !== 0n && b[k].m !== 0n) sum += shift(a[k].m * b[k].m, a[k].e + b[k].e - unit);
  }
  return sum;
}

function enclosedDot(a: Line, b: Line, precision: number, bits: number): Ball {
  const support = a.support.length <= b.support.length ? a.support : b.support;
  let [largest, error, terms] = [NONE, NONE, 0];
  for (const k of support) {
    const size = a.sizes[k] + b.sizes[k];
    if (size === NONE) continue;
    terms++;
    largest = Math.max(largest, size);
    // |x y - x' y'| <= |x| dy + dx |y| + dx dy
    error = Math.max(error, a.sizes[k] + b.errors[k], a.errors[k] + b.sizes[k], a.errors[k] + b.errors[k]);
  }
  if (!terms) return R.ZERO;
  let sum: Ball;
  if (largest >= a.top + b.top - SLACK_BITS) {
    let m = 0n;
    for (const k of support) if (a.sizes[k] + b.sizes[k] > NONE) m += a.fixed[k] * b.fixed[k];
    sum = { m, r: 0n, e: a.unit + b.unit };
  } else {
    // The large entries of the row meet small ones of the column, so the common scales would lose this entry.
    const unit = largest - bits;
    sum = { m: alignedDot(a.values, b.values, support, unit), r: 0n, e: unit };
    error = unit;
    for (const k of support) {
      const [da, db] = [R.magnitude(R.radius(a.values[k])), R.magnitude(R.radius(b.values[k]))];
      error = Math.max(error, a.sizes[k] + db, da + b.sizes[k]);
    }
  }
  return R.add(sum, error === NONE ? R.ZERO : { m: 0n, r: BigInt(3 * terms), e: error }, precision);
}

/** Balls that hold the entries of a b. An entry whose every term has a factor that is exactly zero is exactly zero. */
export function multiplyEnclosures(a: Matrix<Complex>, b: Matrix<Complex>, precision: number): Matrix<Complex> {
  const bits = precision + SLACK_BITS + 8 + Math.ceil(Math.log2(b.length + 1));
  const line = (values: Ball[]): Line => lineOf(values, bits);
  const dot = (row: Line, column: Line): Ball => enclosedDot(row, column, precision, bits);
  const re = (values: Complex[]): Ball[] => values.map((z) => z.re);
  const im = (values: Complex[]): Ball[] => values.map((z) => z.im);
  if ([a, b].every((matrix) => matrix.every((row) => row.every(C.isReal)))) {
    const columns = transpose(b).map((column) => line(re(column)));
    return a.map((values) => line(re(values))).map((row) => columns.map((column) => C.real(dot(row, column))));
  }
  // (x + i y)(u + i v) = (x, y).(u, -v) + i (x, y).(v, u)
  const columns = transpose(b).map((column) => ({
    forReal: line([...re(column), ...im(column).map(R.neg)]),
    forImaginary: line([...im(column), ...re(column)]),
  }));
  return a
    .map((values) => line([...re(values), ...im(values)]))
    .map((row) => columns.map(({ forReal, forImaginary }) => ({ re: dot(row, forReal), im: dot(row, forImaginary) })));
}

const midpoints = (matrix: Matrix<Complex>): Matrix<Complex> => matrix.map((row) => row.map(C.midpoint));

/** The product of the midpoints. Each entry is good to `precision` bits of its largest term. */
export const multiplyMatrices = (a: Matrix<Complex>, b: Matrix<Complex>, precision: number): Matrix<Complex> =>
  midpoints(multiplyEnclosures(midpoints(a), midpoints(b), precision));
