/** Exact linear algebra. Rational rows are held as integers over one denominator, which spares a gcd per addition. */
import { grid, type Matrix, transpose } from '../numeric/arrays.js';
import { gcd } from '../numeric/gcd.js';
import { commonDenominator, numerator, ratio } from '../numeric/rational.js';
import { Exact } from './exact.js';

/** unit * integers. */
interface IntegerRow {
  readonly unit: Exact;
  readonly integers: bigint[];
}

/** Defined where the entries are rational multiples of one monomial. */
function asIntegers(row: readonly Exact[]): IntegerRow | undefined {
  const first = row.find((x) => !x.isZero) ?? Exact.ONE;
  if (!row.every((x) => x.isZero || (x.factors.size === 0 && x.monomial === first.monomial))) return undefined;
  const denominator = commonDenominator(row.map((x) => x.content));
  return {
    unit: first.shape.scale(ratio(1n, denominator)),
    integers: row.map(({ content }) => numerator(content) * (denominator / content.d)),
  };
}

export function dot(a: readonly Exact[], b: readonly Exact[]): Exact {
  return Exact.sum(a.flatMap((x, k) => (x.isZero || b[k].isZero ? [] : [x.mul(b[k])])));
}

export function multiply(a: Matrix<Exact>, b: Matrix<Exact>): Matrix<Exact> {
  const columns = transpose(b);
  const [left, right] = [a.map(asIntegers), columns.map(asIntegers)];
  return grid(a.length, columns.length, (i, j) => {
    const [row, column] = [left[i], right[j]];
    if (!row || !column) return dot(a[i], columns[j]).factored();
    let sum = 0n;
    for (let k = 0; k < b.length; k++) {
      if (row.integers[k] !== 0n && column.integers[k] !== 0n) sum += row.integers[k] * column.integers[k];
    }
    if (sum === 0n) return Exact.ZERO;
    return row.unit.shape.mul(column.unit.shape).scale(ratio(sum, row.unit.content.d * column.unit.content.d));
  });
}

export const kronecker = (a: Matrix<Exact>, b: Matrix<Exact>): Matrix<Exact> =>
  a.flatMap((outer) => b.map((inner) => outer.flatMap((x) => inner.map((y) => x.mul(y)))));

export const identity = (size: number): Matrix<Exact> => grid(size, size, (i, j) => (i === j ? Exact.ONE : Exact.ZERO));

/** Gauss-Jordan elimination on the first `size` columns; `combine` clears one entry of a row. False if singular. */
function eliminate<T>(
  rows: T[][],
  size: number,
  isZero: (x: T) => boolean,
  combine: (row: T[], pivot: T[], column: number) => T[],
): boolean {
  for (let column = 0; column < size; column++) {
    const index = rows.findIndex((row, i) => i >= column && !isZero(row[column]));
    if (index < 0) return false;
    [rows[column], rows[index]] = [rows[index], rows[column]];
    for (let i = 0; i < size; i++)
      if (i !== column && !isZero(rows[i][column])) rows[i] = combine(rows[i], rows[column], column);
  }
  return true;
}

function combineIntegers(row: bigint[], pivot: bigint[], column: number): bigint[] {
  const common = gcd(row[column], pivot[column]);
  const [x, y] = [pivot[column] / common, row[column] / common];
  const combined = row.map((entry, j) => (pivot[j] === 0n ? entry * x : entry * x - pivot[j] * y));
  const content = combined.reduce(
    (all, entry) => (all === 1n || entry === 0n || (all !== 0n && entry % all === 0n) ? all : gcd(all, entry)),
    0n,
  );
  return content > 1n ? combined.map((entry) => entry / content) : combined;
}

/** The inverse of a square matrix, or undefined if it is singular. */
export function inverse(
  matrix: Matrix<Exact>,
  isZero: (x: Exact) => boolean = (x) => x.isZero,
): Matrix<Exact> | undefined {
  const size = matrix.length;
  const scaled = matrix.map(asIntegers);
  if (scaled.every((row): row is IntegerRow => row !== undefined)) {
    const rows = scaled.map(({ integers }, i) => [...integers, ...integers.map((_, j) => BigInt(i === j))]);
    if (!eliminate(rows, size, (x) => x === 0n, combineIntegers)) return undefined;
    const units = scaled.map(({ unit }) => unit.inverse());
    return grid(size, size, (i, j) => units[j].scale(ratio(rows[i][size + j], rows[i][i])));
  }
  const rows = identity(size).map((unit, i) => [...matrix[i], ...unit]);
  const combine = (row: Exact[], pivot: Exact[], column: number): Exact[] => {
    const multiple = row[column].div(pivot[column]);
    return row.map((entry, j) =>
      j === column ? Exact.ZERO : pivot[j].isZero ? entry : entry.sub(multiple.mul(pivot[j])).factored(),
    );
  };
  if (!eliminate(rows, size, isZero, combine)) return undefined;
  return rows.map((row, i) => {
    const reciprocal = row[i].inverse();
    return row.slice(size).map((entry) => entry.mul(reciprocal));
  });
}
