/** A matrix kept as the product that derives it, so that it can be lowered without being multiplied out exactly. */
import { UndefinedError } from '../errors.js';
import { cached, lazy, type Matrix, mapMatrix, tabulate } from '../numeric/arrays.js';
import * as R from '../numeric/ball.js';
import type { Complex } from '../numeric/complex.js';
import * as C from '../numeric/complex.js';
import { multiplyEnclosures } from '../numeric/linear.js';
import { Assumptions } from './assumptions.js';
import { provesZero } from './canonical.js';
import { ContiguousProduct } from './contiguous.js';
import { Exact } from './exact.js';
import { Point } from './lower.js';
import { inverse, multiply } from './matrix.js';
import { isCall, isSurd } from './monomial.js';

type Link = Matrix<Exact> | { readonly inverseOf: Matrix<Exact> } | ContiguousProduct;

const exactOf = (link: Link): Matrix<Exact> =>
  link instanceof ContiguousProduct ? link.exact() : 'inverseOf' in link ? exactInverse(link.inverseOf) : link;

const shapeOf = (link: Link): [number, number] =>
  link instanceof ContiguousProduct
    ? [link.size, link.size]
    : 'inverseOf' in link
      ? shapeOf(link.inverseOf)
      : [link.length, link[0].length];

const singular = (): UndefinedError =>
  new UndefinedError('the basis functions are linearly dependent, or the nodes do not tell them apart', 'singular');

function exactInverse(matrix: Matrix<Exact>): Matrix<Exact> {
  const result = inverse(matrix, (x) => provesZero(x, new Assumptions()));
  if (!result) throw singular();
  return result;
}

/** Gauss-Jordan elimination on balls. They widen fast, which the caller's rising precision makes up for. */
function enclosedInverse(matrix: Matrix<Complex>, precision: number): Matrix<Complex> {
  const size = matrix.length;
  const rows = matrix.map((row, i) => [...row, ...tabulate(size, (j) => (i === j ? C.ONE : C.ZERO))]);
  for (let k = 0; k < size; k++) {
    const usable = tabulate(size - k, (i) => k + i).filter((i) => C.excludesZero(rows[i][k]));
    if (usable.length === 0) throw new R.Imprecise('a matrix could not be told from a singular one');
    const best = usable.reduce((a, b) => (C.magnitude(rows[b][k]) > C.magnitude(rows[a][k]) ? b : a));
    const reciprocal = C.div(C.ONE, rows[best][k], precision);
    [rows[best], rows[k]] = [rows[k], rows[best].map((x) => C.mul(x, reciprocal, precision))];
    for (const [i, row] of rows.entries()) {
      if (i !== k && !C.isZero(row[k]))
        rows[i] = row.map((x, j) => (j < k ? x : C.sub(x, C.mul(row[k], rows[k][j], precision), precision)));
    }
  }
  return rows.map((row) => row.slice(size));
}

const isDiagonal = (matrix: Matrix<Exact>): boolean =>
  matrix.every((row, i) => row.every((x, j) => i === j || x.isZero));
const hasSums = (matrix: Matrix<Exact>): boolean => matrix.some((row) => row.some((x) => x.factors.size > 0));

/** Past this size, sums of irrational constants make an exact product too long to be of use. */
const LARGEST_WITH_SUMS = 16;
/** So do the sines of Chebyshev nodes, between which no relation is applied. */
const MOST_SINES = 8;

export class MatrixChain {
  private readonly known = new Map<number, Matrix<Complex>>();

  private constructor(private readonly links: readonly Link[]) {}

  static of(...matrices: (Matrix<Exact> | ContiguousProduct | MatrixChain)[]): MatrixChain {
    return new MatrixChain(matrices.flatMap((matrix) => (matrix instanceof MatrixChain ? matrix.links : [matrix])));
  }

  /** The inverse is taken at once where that is cheap or where symbols leave no choice. */
  static inverseOf(matrix: Matrix<Exact>): MatrixChain {
    const kernels = [...new Set(matrix.flat().flatMap((x) => x.kernels))];
    const isPlain =
      !hasSums(matrix) && matrix.every((row) => new Set(row.filter((x) => !x.isZero).map((x) => x.monomial)).size < 2);
    const isSmall =
      matrix.length <= 8 &&
      kernels.length <= 3 &&
      kernels.every((kernel) => isSurd(kernel) || (kernels.length < 2 && !kernel.open));
    const isSymbolic = kernels.some((kernel) => kernel.symbols.size > 0) && !kernels.some((kernel) => kernel.open);
    return new MatrixChain([
      isPlain || isSmall || isSymbolic || isDiagonal(matrix) ? exactInverse(matrix) : { inverseOf: matrix },
    ]);
  }

  map(change: (entry: Exact) => Exact): MatrixChain {
    const changed = (matrix: Matrix<Exact>): Matrix<Exact> => mapMatrix(matrix, (x) => change(x));
    return MatrixChain.of(
      ...this.links.map((link) =>
        'inverseOf' in link ? MatrixChain.inverseOf(changed(link.inverseOf)) : changed(exactOf(link)),
      ),
    );
  }

  get rows(): number {
    return shapeOf(this.links[0])[0];
  }

  get columns(): number {
    return shapeOf(this.links[this.links.length - 1])[1];
  }

  /** The values that the matrix is made from, less those that are rational. */
  readonly ingredients = lazy((): Exact[] =>
    this.links.flatMap((link) =>
      link instanceof ContiguousProduct
        ? link.ingredients
        : ('inverseOf' in link ? link.inverseOf : link).flatMap((row) => row.filter((x) => !x.toFraction())),
    ),
  );

  get symbols(): Set<string> {
    return new Set([...new Set(this.ingredients().flatMap((x) => x.kernels))].flatMap((kernel) => [...kernel.symbols]));
  }

  get isClosedForm(): boolean {
    return this.ingredients().every((x) => x.isClosedForm);
  }

  /** Whether `exact` will be quick and its entries short. */
  get isCheap(): boolean {
    const isLong = (link: Link): boolean =>
      link instanceof ContiguousProduct
        ? !link.isCheap
        : 'inverseOf' in link || (this.links.length > 1 && link.length > LARGEST_WITH_SUMS && hasSums(link));
    const sines = new Set(this.ingredients().flatMap((x) => x.kernels.filter((kernel) => isCall(kernel, 'sin'))));
    return !this.links.some(isLong) && (this.links.length === 1 || sines.size <= MOST_SINES);
  }

  /** About how many bits `lowered` loses to cancellation. */
  get lostBits(): number {
    return this.links.length === 1 && this.links[0] instanceof ContiguousProduct ? 0 : 8 * this.rows;
  }

  /** Multiplied from the right: the coefficients of a power are short closed forms, and stay factored. */
  readonly exact = lazy(
    (): Matrix<Exact> => this.links.map(exactOf).reduceRight((right, left) => multiply(left, right)),
  );

  /** One exact entry, for far less work than all of them. Undefined where an inverse stands in the way. */
  entry(i: number, j: number): Exact | undefined {
    if (this.links.some((link) => 'inverseOf' in link)) return undefined;
    const cut = this.links
      .map(exactOf)
      .map((matrix, k) => (k === 0 ? [matrix[i]] : matrix))
      .map((matrix, k) => (k === this.links.length - 1 ? matrix.map((row) => [row[j]]) : matrix));
    return cut.reduceRight((right, left) => multiply(left, right))[0][0] ?? Exact.ZERO;
  }

  lowered(precision: number): Matrix<Complex> {
    if (this.known.size > 3) this.known.clear();
    return cached(this.known, precision, () => {
      const point = new Point(precision);
      const lower = (link: Link): Matrix<Complex> => {
        if (link instanceof ContiguousProduct) return link.lowered(precision);
        return 'inverseOf' in link
          ? enclosedInverse(lower(link.inverseOf), precision)
          : mapMatrix(link, (x) => point.lower(x));
      };
      return this.links.map(lower).reduce((left, right) => multiplyEnclosures(left, right, precision));
    });
  }
}
