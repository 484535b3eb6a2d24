/** Linear systems sum X A T^T = F. With two terms this is a Sylvester equation, and no Kronecker product is formed. */
import { InputError } from '../../errors.js';
import { grid, type Matrix, mapMatrix, tabulate, transpose } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { factor, multiplyMatrices } from '../../numeric/linear.js';
import { logNorm, SingularSystem } from '../../numeric/newton.js';

import { type Dense, denseOf, entryOf, inverted, SINGULAR_PIVOT, times, transposed } from './doubles.js';
import { sylvesterSolver } from './schur.js';

export interface Product {
  readonly x: Matrix<Complex>;
  readonly t: Matrix<Complex>;
}

/** Up to this many unknowns the Kronecker matrix is the cheaper way. */
export const MOST_FORMED = 100;
const MOST_DENSE = 900;
const MOST_RETRIES = 4;
/** Doubles must gain this many bits in a step of refinement. */
const LEAST_GAIN = 6;

export const sumOf = (matrices: readonly Matrix<Complex>[], precision: number): Matrix<Complex> =>
  matrices.reduce((a, b) => mapMatrix(a, (z, i, j) => C.add(z, b[i][j], precision)));

export const scaled = (matrix: Matrix<Complex>, by: Complex, precision: number): Matrix<Complex> =>
  mapMatrix(matrix, (z) => C.mul(z, by, precision));

export const diagonal = (size: number, entry = C.ONE): Matrix<Complex> =>
  grid(size, size, (i, j) => (i === j ? entry : C.ZERO));

export const reshaped = (values: readonly Complex[], columns: number): Matrix<Complex> =>
  tabulate(values.length / columns, (i) => values.slice(i * columns, (i + 1) * columns));

export const sandwich = ({ x, t }: Product, a: Matrix<Complex>, precision: number): Matrix<Complex> =>
  multiplyMatrices(multiplyMatrices(x, a, precision), transpose(t), precision);

export function requireDenseSize(unknowns: number): void {
  if (unknowns <= MOST_DENSE) return;
  throw new InputError(
    'out-of-range',
    `method: this equation does not separate, so its ${unknowns} unknowns need a dense system. Keep to ${MOST_DENSE}, or leave out the method.`,
  );
}

/** The index of time runs fastest, in rows and in columns. */
export function formed(terms: readonly Product[], precision: number): Matrix<Complex> {
  const [m, n] = [terms[0].x.length, terms[0].t.length];
  requireDenseSize(m * n);
  const entry = (row: number, column: number): Complex =>
    C.dot(
      terms.map(({ x }) => x[Math.floor(row / n)][Math.floor(column / n)]),
      terms.map(({ t }) => t[row % n][column % n]),
      precision,
    );
  return grid(m * n, m * n, entry);
}

/** Terms that share a matrix object are joined. */
function merged(terms: readonly Product[], precision: number): Product[] {
  const byTime = [...new Set(terms.map(({ t }) => t))].map((t) => ({
    t,
    x: sumOf(
      terms.filter((term) => term.t === t).map(({ x }) => x),
      precision,
    ),
  }));
  return [...new Set(byTime.map(({ x }) => x))].map((x) => ({
    x,
    t: sumOf(
      byTime.filter((term) => term.x === x).map(({ t }) => t),
      precision,
    ),
  }));
}

/** a^-1 b for any b. */
export function divider(a: Matrix<Complex>, precision: number): ((b: Matrix<Complex>) => Matrix<Complex>) | undefined {
  const factors = factor(a, precision);
  return factors && ((b) => transpose(transpose(b).map(factors.solve)));
}

/**
 * A + K A B = F. With det(1 + z B) = sum d(k) z^k and its adjugate sum z^k B(k), by Faddeev and LeVerrier,
 * d(K) A = sum K^k F B(k). The powers of K cancel heavily, which precision pays for.
 */
function stein(k: Matrix<Complex>, b: Matrix<Complex>, f: Matrix<Complex>, p: number): Matrix<Complex> | undefined {
  const determinant = [C.ONE];
  const rights = [f];
  for (let adjugate = diagonal(b.length), degree = 1; degree <= b.length; degree++) {
    const product = multiplyMatrices(b, adjugate, p);
    const d = C.midpoint(
      C.div(
        C.sum(
          product.map((row, i) => row[i]),
          p,
        ),
        C.integer(degree),
        p,
      ),
    );
    determinant.push(d);
    adjugate = mapMatrix(product, (z, i, j) => (i === j ? C.sub(d, z, p) : C.neg(z)));
    if (degree < b.length) rights.push(multiplyMatrices(f, adjugate, p));
  }
  const horner = (terms: readonly Matrix<Complex>[]): Matrix<Complex> =>
    terms.reduceRight((sum, term) => sumOf([multiplyMatrices(k, sum, p), term], p));
  return divider(horner(determinant.map((d) => diagonal(k.length, d))), p)?.(horner(rights));
}

/** The same by Schur forms in doubles, refined. It fails, rather than errs, where the basis is too ill conditioned. */
function refinedStein(
  k: Matrix<Complex>,
  b: Matrix<Complex>,
  f: Matrix<Complex>,
  p: number,
  bits: number,
): Matrix<Complex> | undefined {
  const [left, right] = [k, b].map(denseOf);
  const byLeft = inverted(left, SINGULAR_PIVOT);
  const byRight = byLeft ? undefined : inverted(right, SINGULAR_PIVOT);
  if (!byLeft && !byRight) return undefined;
  const solve = sylvesterSolver(byLeft ?? left, transposed(byRight ?? right));
  let [a, gap] = [mapMatrix(f, () => C.ZERO), f];
  for (let last = Number.POSITIVE_INFINITY; ; ) {
    const size = Math.ceil(logNorm(gap.flat()));
    if (size <= logNorm(f.flat()) - bits) return a;
    if (size > last - LEAST_GAIN) return undefined;
    last = size;
    const unit = denseOf(mapMatrix(gap, (z) => C.scale(z, -size)));
    const change = solve(byLeft ? times(byLeft, unit) : times(unit, byRight as Dense));
    if (!change.entries.every(Number.isFinite)) return undefined;
    a = mapMatrix(a, (z, i, j) => C.midpoint(C.add(z, C.scale(C.fromNumber(entryOf(change, i, j)), size), p)));
    const image = multiplyMatrices(multiplyMatrices(k, a, p), b, p);
    gap = mapMatrix(f, (z, i, j) => C.midpoint(C.sub(z, C.add(a[i][j], image[i][j], p), p)));
  }
}

function sylvester(terms: readonly Product[], right: Matrix<Complex>, precision: number): Matrix<Complex> | undefined {
  if (right[0].length > right.length) {
    const flipped = sylvester(
      terms.map(({ x, t }) => ({ x: t, t: x })),
      transpose(right),
      precision,
    );
    return flipped && transpose(flipped);
  }
  // Rounding can make a singular matrix look regular, so the better conditioned term is the one to divide by.
  const losses = terms.map(({ x, t }) =>
    [x, t].reduce((sum, matrix) => sum + (factor(matrix, precision)?.lostBits ?? Number.POSITIVE_INFINITY), 0),
  );
  if (!losses.some(Number.isFinite)) return undefined;
  const first = terms[losses.indexOf(Math.min(...losses))];
  const second = terms.find((term) => term !== first) ?? { ...first, x: diagonal(right.length, C.ZERO) };
  for (let retry = 0; retry <= MOST_RETRIES; retry++) {
    const p = precision + (retry ? (16 + 4 * right[0].length) * 2 ** retry : 64);
    const method = retry ? stein : refinedStein;
    const [byX, byT] = [divider(first.x, p), divider(first.t, p)];
    const a =
      byX &&
      byT &&
      method(byX(second.x), transpose(byT(second.t)), transpose(byT(transpose(byX(right)))), p, precision + 32);
    if (!a) continue;
    const images = terms.map((term) => sandwich(term, a, p));
    const gap = sumOf([...images, mapMatrix(right, (z) => C.neg(C.midpoint(z)))], p);
    if (logNorm(gap.flat()) <= logNorm(right.flat()) - precision)
      return mapMatrix(a, (z) => C.midpoint(C.round(z, precision)));
  }
  throw new SingularSystem();
}

export function solveDense(matrix: Matrix<Complex>, right: Matrix<Complex>, precision: number): Matrix<Complex> {
  const factors = factor(matrix, precision);
  if (!factors) throw new SingularSystem();
  return reshaped(factors.solve(right.flat()), right[0].length);
}

export function solveProducts(given: readonly Product[], right: Matrix<Complex>, precision: number): Matrix<Complex> {
  const terms = merged(given, precision);
  const isLarge = right.length * right[0].length > MOST_FORMED;
  const solution = isLarge && terms.length < 3 ? sylvester(terms, right, precision) : undefined;
  return solution ?? solveDense(formed(terms, precision), right, precision);
}
