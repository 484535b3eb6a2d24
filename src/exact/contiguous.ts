/**
 * The product M(i, j) = sum over k of A(i, k) B(k, j) in O(n^2) steps, where neighbouring rows of A and neighbouring
 * columns of B have a ratio that is linear over linear in k:
 *
 *     a_i(k) A(i, k) = u_i(k) A(i - 1, k),    y_j(k) B(k, j) = p_j(k) B(k, j - 1).
 *
 * With [f, g] the determinant of two linear forms, [a, y] u p = [u, y] a p + [a, p] u y - [u, p] a y. So
 *
 *     [a, y] M(i, j) = [u, y] M(i - 1, j) + [a, p] M(i, j - 1) - [u, p] M(i - 1, j - 1).
 */
import { lazy, type Matrix } from '../numeric/arrays.js';
import type { Complex } from '../numeric/complex.js';
import * as C from '../numeric/complex.js';
import { commonDenominator, numerator, ratio } from '../numeric/rational.js';
import { NotSmooth, type Smooth, SmoothSums } from '../numeric/smooth.js';
import { Exact } from './exact.js';
import { Point } from './lower.js';
import { dot } from './matrix.js';

/** own[0] + own[1] k times this line is before[0] + before[1] k times the line before. */
export interface Relation<T = Exact> {
  readonly own: readonly [T, T];
  readonly before: readonly [T, T];
}

/** The first column, which is a plain product. */
interface Column {
  readonly isCheap: boolean;
  ingredients(): Exact[];
  exact(): Matrix<Exact>;
  lowered(precision: number): Matrix<Complex>;
}

/** Weights of type W combine entries of type T: those above, to the left, and in the corner, which is not read again. */
interface Arithmetic<W, T> {
  relation(relation: Relation): Relation<W>;
  determinant(f: readonly W[], g: readonly W[]): W;
  combination(weights: W[], entries: T[], divisor: W): T;
}

const mapped = <T>({ own, before }: Relation, f: (x: Exact) => T): Relation<T> => ({
  own: [f(own[0]), f(own[1])],
  before: [f(before[0]), f(before[1])],
});

const coefficientsOf = ({ own, before }: Relation): Exact[] => [...own, ...before];

/** The same relation with whole coefficients, if they are rational. */
function cleared(relation: Relation): Relation {
  const multiple = ratio(commonDenominator(coefficientsOf(relation).map((x) => x.content)));
  return mapped(relation, (x) => x.scale(multiple));
}

const SYMBOLIC: Arithmetic<Exact, Exact> = {
  relation: (relation) => relation,
  determinant: (f, g) => f[0].mul(g[1]).sub(f[1].mul(g[0])).factored(),
  combination: (weights, entries, divisor) => dot(weights, entries).div(divisor).factored(),
};

const rational = (sums: SmoothSums): Arithmetic<bigint, Smooth> => ({
  relation: (relation) => mapped(cleared(relation), (x) => numerator(x.content)),
  determinant: (f, g) => f[0] * g[1] - f[1] * g[0],
  combination: (weights, entries, divisor) => sums.combination(weights, entries, divisor),
});

const enclosing = (point: Point, p = point.precision): Arithmetic<Complex, Complex> => ({
  relation: (relation) => mapped(cleared(relation), (x) => point.lower(x)),
  determinant: (f, g) => C.sub(C.mul(f[0], g[1], p), C.mul(f[1], g[0], p), p),
  combination: (weights, entries, divisor) => C.div(C.dot(weights, entries, p), divisor, p),
});

/** Entries have hundreds of digits each; past this size they fill gigabytes. */
const LARGEST_EXACT = 400;

export class ContiguousProduct {
  /** `top` is row `start` of the product, above which all is zero. Relation n joins line n + 1 to line n. */
  constructor(
    private readonly parts: {
      readonly start: number;
      readonly top: readonly Exact[];
      readonly left: Column;
      readonly rows: readonly Relation[];
      readonly columns: readonly Relation[];
      /** The entries stay short at any size. */
      readonly isShort: boolean;
    },
  ) {}

  get size(): number {
    return this.parts.top.length;
  }

  /** The values that the product is made from. */
  get ingredients(): Exact[] {
    return [...this.parts.top, ...this.parts.left.ingredients(), ...this.coefficients];
  }

  private get coefficients(): Exact[] {
    return [...this.parts.rows, ...this.parts.columns].flatMap(coefficientsOf);
  }

  get isCheap(): boolean {
    const { left, isShort } = this.parts;
    const hasSums = this.coefficients.some((x) => x.factors.size > 0);
    return left.isCheap && (!hasSums || this.size <= 16) && (isShort || this.size <= LARGEST_EXACT);
  }

  /** Row after row; only what `kept` makes of an entry outlives the next row. */
  private filled<W, T, U>(arithmetic: Arithmetic<W, T>, top: T[], left: T[], zero: U, kept: (x: T) => U): Matrix<U> {
    const { start, rows, columns } = this.parts;
    const { relation, determinant, combination } = arithmetic;
    const steps = columns.map(relation);
    let above = top;
    return left.map((first, i) => {
      if (i <= start) return top.map((x) => (i < start ? zero : kept(x)));
      const { own: a, before: u } = relation(rows[i - 1]);
      const row = [first];
      for (let j = 0; j < steps.length; j++) {
        const { own: y, before: p } = steps[j];
        const weights = [determinant(u, y), determinant(a, p), determinant(p, u)];
        row.push(combination(weights, [above[j + 1], row[j], above[j]], determinant(a, y)));
      }
      above = row;
      return row.map(kept);
    });
  }

  readonly exact = lazy((): Matrix<Exact> => {
    const [top, left] = [[...this.parts.top], this.parts.left.exact().flat()];
    const { shape } = top[0];
    const isMultiple = (x: Exact): boolean => x.isZero || (x.factors.size === 0 && x.monomial === shape.monomial);
    if ([...top, ...left].every(isMultiple) && this.coefficients.every((x) => x.toFraction())) {
      const sums = new SmoothSums();
      const factored = (values: Exact[]): Smooth[] => values.map((x) => sums.of(x.content));
      try {
        return this.filled(rational(sums), factored(top), factored(left), Exact.ZERO, ({ value }) =>
          Exact.fromMonomial(shape.monomial, value),
        );
      } catch (error) {
        if (!(error instanceof NotSmooth)) throw error;
      }
    }
    return this.filled(SYMBOLIC, top, left, Exact.ZERO, (x) => x);
  });

  /** The first column cancels about 2.6 bits for each row, and the recurrence widens a ball by about 2 more. */
  lowered(precision: number): Matrix<Complex> {
    const { top, left, isShort } = this.parts;
    const point = new Point(precision + 2 * this.size + 32);
    const lower = (values: readonly Exact[]): Complex[] => values.map((x) => point.lower(x));
    // Short entries are mostly zeros, which balls would not show.
    if (isShort && this.isCheap) return this.exact().map(lower);
    const first = left.isCheap ? lower(left.exact().flat()) : left.lowered(point.precision + 3 * this.size).flat();
    return this.filled(enclosing(point), lower(top), first, C.ZERO, (z) => C.round(z, precision));
  }
}
