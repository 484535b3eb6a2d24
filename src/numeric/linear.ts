/** Linear systems on midpoints. Balls would widen exponentially inside LU, so a solution is judged by its residual. */
import { MathError } from '../errors.js';
import { lazy, type Matrix, mapMatrix, tabulate } from './arrays.js';
import type { Ball } from './ball.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { bitLength } from './integer.js';
import { blockSolver } from './lu.js';
import { alignedDot } from './matrix-product.js';
import { diagonalBlocks, equilibrate, type Scales, scalesByMaxima } from './matrix-structure.js';

export { multiplyEnclosures, multiplyMatrices } from './matrix-product.js';

export interface Factorization {
  solve(right: readonly Complex[]): Complex[];
  /** An estimate of log2 of the condition number, after the rows and columns are equilibrated. */
  readonly lostBits: number;
}

interface RealFactorization {
  solve(right: readonly Ball[]): Ball[];
  lostBits(): number;
}

const GUARD_BITS = 32;
/** A matrix that leaves fewer good bits than this counts as singular. */
const LEAST_GOOD_BITS = 8;
const PROBE_BITS = 24;
const PROBE_SEEDS = [123456789, 987654321];

/**
 * Solves block by block, where row i times 2^-(rowScales[i] + columnScales[j]) is equilibrated and the diagonal is a
 * transversal.
 */
function marcher(
  rows: Matrix<Ball>,
  rowScales: readonly number[],
  columnScales: readonly number[],
  bits: number,
): (right: Ball[], accuracy: number) => Ball[] | undefined {
  const all = tabulate(rows.length, (j) => j);
  const needs = rows.map((row) => all.filter((j) => row[j].m !== 0n));
  const blocks = diagonalBlocks(needs).map((unknowns) => {
    const isInside = new Uint8Array(rows.length);
    for (const j of unknowns) isInside[j] = 1;
    const entries = unknowns.map((i) =>
      unknowns.map((j) => R.toFixed(rows[i][j], bits - rowScales[i] - columnScales[j])),
    );
    const equations = unknowns.map((i) => {
      const known = needs[i].filter((j) => !isInside[j]);
      const row = known.length ? rows[i].map((x, j) => R.scale(x, -rowScales[i] - columnScales[j])) : [];
      return { i, row, known, sizes: known.map((j) => R.magnitude(R.midpoint(row[j]))) };
    });
    return { equations, solve: blockSolver(entries, bits) };
  });
  return (right, accuracy) => {
    const x = right.map(() => R.ZERO);
    const xSizes = right.map(() => -Infinity);
    for (const { equations, solve } of blocks) {
      const reduced = equations.map(({ i, row, known, sizes }) => {
        const unit = known.reduce((top, j, k) => Math.max(top, sizes[k] + xSizes[j]), -Infinity) - bits;
        if (unit === -Infinity) return right[i];
        return R.midpoint(R.sub(right[i], R.fromFixed(alignedDot(row, x, known, unit), -unit), bits));
      });
      const part = solve(reduced, accuracy);
      if (!part) return undefined;
      equations.forEach(({ i }, k) => {
        x[i] = R.midpoint(R.round(part[k], bits));
        xSizes[i] = R.magnitude(x[i]);
      });
    }
    return x;
  };
}

/** A fixed sequence in (-1, 1) with no pattern that a matrix could share (Park and Miller's generator). */
function probe(length: number, seed: number): Ball[] {
  let state = seed;
  return tabulate(length, () => {
    state = (state * 48271) % 2147483647;
    return R.fromFixed(BigInt(state - 2 ** 30), 30);
  });
}

function factorReal(matrix: Matrix<Ball>, precision: number): RealFactorization | undefined {
  const sizes = matrix.map((row) => row.map(({ m, e }) => (m === 0n ? -Infinity : bitLength(m) + e)));
  const scales = equilibrate(sizes);
  if (!scales) return undefined;
  const { rows, columns, pivotRow } = scales;
  const bits = precision + GUARD_BITS;
  const march = marcher(
    pivotRow.map((i) => matrix[i]),
    pivotRow.map((i) => rows[i]),
    columns,
    bits,
  );

  const solveTo = (right: readonly Ball[], accuracy: number): Ball[] | undefined =>
    march(
      pivotRow.map((i) => R.scale(R.midpoint(right[i]), -rows[i])),
      accuracy,
    )?.map((x, j) => R.scale(x, -columns[j]));

  // A random right side is magnified by nearly the norm of the inverse.
  const conditionBits = (by: Scales): number => {
    const rowSums = sizes.map((row, i) =>
      row.reduce((sum, size, j) => sum + 1 / (1 << Math.min(30, by.rows[i] + by.columns[j] - size)), 0),
    );
    const growth = PROBE_SEEDS.flatMap((seed) => {
      const right = probe(matrix.length, seed).map((value, i) => R.scale(value, by.rows[i]));
      return solveTo(right, PROBE_BITS)?.map((x, j) => R.magnitude(x) + by.columns[j]) ?? [Infinity];
    });
    return Math.ceil(Math.max(0, ...growth) + Math.log2(Math.max(1, ...rowSums)));
  };
  const intrinsic = conditionBits(scales);
  if (intrinsic > precision - LEAST_GOOD_BITS) return undefined;
  // The transversal's scales can grade the unknowns steeply, and so hide the growth of errors along a march.
  const lostBits = lazy(() => Math.max(intrinsic, conditionBits(scalesByMaxima(sizes))));

  const solve = (right: readonly Ball[]): Ball[] => {
    const x = solveTo(right, bits);
    if (!x) throw new MathError('singular', 'a matrix is singular to working precision');
    return x.map((value) => R.midpoint(R.round(value, precision)));
  };
  return { solve, lostBits };
}

/**
 * Prepares a square matrix for solving; undefined where it is singular to working precision. Exact zeros put it in
 * block triangular form, and only the diagonal blocks are factored. A complex entry x + i y stands as the real block
 * [x, -y; y, x].
 */
export function factor(matrix: Matrix<Complex>, precision: number): Factorization | undefined {
  const isReal = matrix.every((row) => row.every((z) => z.im.m === 0n));
  const realForm = isReal
    ? mapMatrix(matrix, (z) => z.re)
    : matrix.flatMap((row) => [row.flatMap((z) => [z.re, R.neg(z.im)]), row.flatMap((z) => [z.im, z.re])]);
  const factors = factorReal(realForm, precision);
  if (!factors) return undefined;
  const solve = (right: readonly Complex[]): Complex[] => {
    if (!isReal) {
      const x = factors.solve(right.flatMap((z) => [z.re, z.im]));
      return right.map((_, j) => ({ re: x[2 * j], im: x[2 * j + 1] }));
    }
    const im = right.every(C.isReal) ? undefined : factors.solve(right.map((z) => z.im));
    return factors.solve(right.map((z) => z.re)).map((re, j) => ({ re, im: im?.[j] ?? R.ZERO }));
  };
  return {
    solve,
    get lostBits() {
      return factors.lostBits();
    },
  };
}
