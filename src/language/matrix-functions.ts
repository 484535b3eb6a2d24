/** Arithmetic on values that may be matrices. */
import { InputError, UndefinedError } from '../errors.js';
import type { Assumptions } from '../exact/assumptions.js';
import { provesZero } from '../exact/canonical.js';
import { Exact } from '../exact/exact.js';
import { identity, inverse, kronecker, multiply } from '../exact/matrix.js';
import { LIMITS } from '../limits.js';
import { grid, type Matrix, mapMatrix, transpose } from '../numeric/arrays.js';
import { asMatrix, entrywise, isMatrix, scalar, shapeText, type Value, wholeValue } from './scope.js';
import { digitsIn } from './work.js';

const isSingle = (value: Value): boolean => !isMatrix(value) || shapeText(value) === '1 x 1';

const mismatch = (what: string, a: Value, b: Value): InputError =>
  new InputError('shape', `a ${shapeText(asMatrix(a))} and a ${shapeText(asMatrix(b))} matrix cannot be ${what}`);

function checkShape(rows: number, columns: number): void {
  if (rows * columns > LIMITS.size ** 2)
    throw new InputError('too-large', `a ${rows} x ${columns} matrix is larger than ${LIMITS.size} x ${LIMITS.size}`);
}

export function sumOfValues(values: readonly Value[]): Value {
  if (!values.some(isMatrix)) return Exact.sum(values as Exact[]);
  const matrices = values.filter((value) => isMatrix(value) || !value.isZero).map(asMatrix);
  const odd = matrices.find((matrix) => shapeText(matrix) !== shapeText(matrices[0]));
  if (odd) throw mismatch('added', matrices[0], odd);
  return mapMatrix(matrices[0], (_, i, j) => Exact.sum(matrices.map((matrix) => matrix[i][j])));
}

export function productOfValues(values: readonly Value[]): Value {
  if (!values.some(isMatrix)) {
    if (values.reduce((sum, x) => sum + digitsIn(x), 0) > LIMITS.productDigits)
      throw new InputError('too-large', `the factors of a product have more than ${LIMITS.productDigits} digits`);
    return Exact.product(values as Exact[]);
  }
  return values.reduce((a, b) => {
    if (isMatrix(a) && isMatrix(b) && a[0]?.length === b.length) {
      checkShape(a.length, b[0]?.length ?? 0);
      return multiply(a, b);
    }
    if (!isSingle(a) && !isSingle(b)) throw mismatch('multiplied', a, b);
    return isSingle(a) ? entrywise(b, (x) => x.mul(scalar(a))) : entrywise(a, (x) => x.mul(scalar(b)));
  });
}

export function inverseOfMatrix(matrix: Matrix<Exact>, assumptions: Assumptions): Matrix<Exact> {
  if (matrix.length !== matrix[0]?.length)
    throw new InputError('shape', `a ${shapeText(matrix)} matrix has no inverse`);
  const result = inverse(matrix, (x) => provesZero(x, assumptions));
  if (!result) throw new UndefinedError('a singular matrix is inverted');
  return result;
}

export function powerOfMatrix(matrix: Matrix<Exact>, exponent: Value, assumptions: Assumptions): Value {
  // No power takes more multiplications than the square of the largest matrix.
  const most = Math.min(1000, Math.floor(2 * (LIMITS.size / matrix.length) ** 3));
  const n = wholeValue(exponent, `the power of a ${shapeText(matrix)} matrix`, -most, most);
  const base = n < 0 ? inverseOfMatrix(matrix, assumptions) : matrix;
  return productOfValues([identity(matrix.length), ...new Array(Math.abs(n)).fill(base)]);
}

/** [a, b] is a column, and [[a, b], [c, d]] has the rows (a, b) and (c, d). */
export function listValue(items: readonly Value[]): Matrix<Exact> {
  const first = asMatrix(items[0] ?? []);
  checkShape(items.length, first.length * (first[0]?.length ?? 0));
  const rows = items.map((item) => asMatrix(item).flat());
  if (rows.some((row) => row.length !== rows[0].length))
    throw new InputError('shape', 'the rows of a matrix differ in length');
  return rows;
}

/** M(i, j), or v(k) for a row or a column; indices start at 0. */
export function entryOf(name: string, matrix: Matrix<Exact>, indices: readonly Value[]): Exact {
  const index = (k: number, count: number): number => wholeValue(indices[k], `an index of ${name}`, 0, count - 1);
  if (indices.length === 2) return matrix[index(0, matrix.length)][index(1, matrix[0].length)];
  const entries = matrix.flat();
  if (indices.length === 1 && Math.min(matrix.length, matrix[0].length) === 1) return entries[index(0, entries.length)];
  throw new InputError('arity', `${name} is a ${shapeText(matrix)} matrix: write ${name}(row, column)`);
}

type MatrixFunction = (args: readonly Value[], assumptions: Assumptions) => Value;

export const MATRIX_FUNCTIONS = new Map<string, { arity: number; apply: MatrixFunction }>(
  Object.entries<[number, MatrixFunction]>({
    transpose: [1, ([m]) => transpose(asMatrix(m))],
    inverse: [1, ([m], assumptions) => inverseOfMatrix(asMatrix(m), assumptions)],
    identity: [1, ([n]) => identity(wholeValue(n, 'the size of a matrix', 1, LIMITS.size))],
    entry: [3, ([m, ...indices]) => entryOf('the matrix', asMatrix(m), indices)],
    diag: [
      1,
      ([v]) => {
        const entries = asMatrix(v).flat();
        checkShape(entries.length, entries.length);
        return grid(entries.length, entries.length, (i, j) => (i === j ? entries[i] : Exact.ZERO));
      },
    ],
    kron: [
      2,
      (args) => {
        const [a, b] = args.map(asMatrix);
        checkShape(a.length * b.length, (a[0]?.length ?? 0) * (b[0]?.length ?? 0));
        return kronecker(a, b);
      },
    ],
  }).map(([name, [arity, apply]]) => [name, { arity, apply }]),
);
