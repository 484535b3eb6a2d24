/** The functions of a stated basis, with operators applied to them exactly or by operational matrices. */
import { type Basis, DISTANCE, functionsOf, inShapes, X } from '../../bases/basis.js';
import { InputError } from '../../errors.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { applyOperator } from '../../exact/fractional.js';
import { Point } from '../../exact/lower.js';
import { dot } from '../../exact/matrix.js';
import type { MatrixChain } from '../../exact/matrix-chain.js';
import { substitute } from '../../exact/substitute.js';
import { cached, lazy, type Matrix, mapMatrix, transpose } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { multiplyMatrices } from '../../numeric/linear.js';
import { matrixOfAction, operationalMatrix } from '../../operators/matrix.js';
import { derivativeOf, IDENTITY, isIdentity, type Operator, operatorKey } from './expression.js';
import type { Layout } from './layout.js';
import { chainRule, type LineMap, MAPPED, mappedPoints } from './maps.js';
import type { Method } from './method.js';
import { dotOf, type Row, rowOf } from './rows.js';
import type { Line } from './sampling.js';

export const applied = ({ name, order }: Operator, f: Exact, { assumptions }: Basis): Exact =>
  name === 'derivative'
    ? derivative(f, X, assumptions, order.toInteger())
    : applyOperator(name, order, { body: f, variable: X }, assumptions);

/** The functions on one cell of a basis that has cells. */
export function functionsOn(basis: Basis, cell = 0): readonly Exact[] {
  const atoms = basis.cells?.pieces.map((own) => own.get(cell) ?? Exact.ZERO);
  return atoms ? (basis.coefficients?.map((row) => dot(row, atoms)) ?? atoms) : functionsOf(basis);
}

/** A line at any precision. The exact work is shared between the precisions. */
export type Lines = (precision: number) => Line;

/** These functions of the basis's distance, or else the basis's own. */
export function exactLines(basis: Basis, functions?: readonly Exact[]): Lines {
  const edges = functions ? [] : (basis.cells?.edges.slice(1, -1) ?? []);
  const onCells = new Map<number, ReturnType<typeof inShapes>>();
  const shapesOn = (cell: number): ReturnType<typeof inShapes> =>
    cached(onCells, cell, () =>
      !functions && !basis.cells && basis.coefficients
        ? { shapes: [...basis.atoms], coefficients: basis.coefficients }
        : inShapes(functions ?? functionsOn(basis, cell)),
    );
  const images = new Map<string, Exact[]>();
  return (p) => {
    const constants = new Point(p);
    const lowered = new Map<number, Matrix<Complex>>();
    const cuts = lazy(() => edges.map((edge) => constants.lower(edge).re));
    const rowsOn = (cell: number, operator: Operator, points: readonly Complex[]): Matrix<Complex> => {
      const { shapes, coefficients } = shapesOn(cell);
      const own = cached(images, `${cell} ${operatorKey(operator)}`, () =>
        shapes.map((shape) => applied(operator, shape, basis)),
      );
      const weights = cached(lowered, cell, () => mapMatrix(coefficients, (c) => C.midpoint(constants.lower(c))));
      return points.map((d) => {
        const point = constants.with(X, d);
        const values = rowOf(own.map((image) => point.lower(image)));
        return cached(prepared, weights, () => weights.map(rowOf)).map((row) => dotOf(row, values, p));
      });
    };
    const prepared = new Map<Matrix<Complex>, Row[]>();
    return {
      takes: (operator) => edges.length === 0 || operator.name === 'derivative',
      images: (operator, points) =>
        edges.length === 0
          ? rowsOn(0, operator, points)
          : points.flatMap((d) =>
              rowsOn(cuts().filter((cut) => R.sign(R.sub(d.re, cut, p)) >= 0).length, operator, [d]),
            ),
    };
  };
}

const lengthOf = (basis: Basis): Exact => basis.span.to as Exact;

/** The line on an infinite interval, of which the basis's interval is the image. */
export function mappedLines(inner: Lines, basis: Basis, map: LineMap): Lines {
  return (p) => {
    const line = inner(p);
    const length = new Point(p).lower(lengthOf(basis));
    return {
      takes: ({ name }) => name === 'derivative',
      images({ name, order }, points) {
        if (name !== 'derivative') throw new InputError('unsupported', `${name} needs a finite interval`);
        const y = mappedPoints(map.inward, points, p);
        const distances = y.map((part) => C.midpoint(C.mul(part, length, p)));
        const inY = (k: number): Matrix<Complex> => {
          const [rows, stretch] = [line.images(derivativeOf(k), distances), C.powInteger(length, k, p)];
          return k ? mapMatrix(rows, (z) => C.mul(z, stretch, p)) : rows;
        };
        return chainRule(map, order.toInteger() as number, y, inY, p);
      },
    };
  };
}

/** Op Phi is taken as M Phi, and the k-th derivative as the k-th power of the first one's matrix. */
function byMatrices(values: Lines, matrixOf: (operator: Operator) => MatrixChain): Lines {
  const known = new Map<string, MatrixChain>();
  return (p) => {
    const line = values(p);
    return {
      takes: () => true,
      images(operator, points) {
        let rows = line.images(IDENTITY, points);
        if (isIdentity(operator)) return rows;
        const count = operator.name === 'derivative' ? operator.order.toInteger() : undefined;
        const single = count ? derivativeOf(1) : operator;
        const matrix = transpose(
          cached(known, operatorKey(single), () => matrixOf(single)).lowered(p + 3 * rows[0].length),
        );
        for (let k = 0; k < (count ?? 1); k++) rows = multiplyMatrices(rows, matrix, p);
        return rows;
      },
    };
  };
}

/** The line of a basis as the method's equations see it, under `operators: matrix`. */
export function matrixLines({ problem }: Layout, method: Method, axis: 0 | 1): Lines {
  const [basis, map] = [method.bases[axis], axis ? undefined : method.map];
  const fitting = { fit: method.fits[axis] };
  const values = exactLines(basis);
  const stated = axis ? undefined : method.derivative;
  if (map && !stated) {
    const slope = substitute(map.slope, MAPPED, DISTANCE.div(lengthOf(basis)), basis.assumptions).mul(lengthOf(basis));
    return byMatrices(mappedLines(values, basis, map), (operator) => {
      if (operator.name !== 'derivative')
        throw new InputError('unsupported', `${operator.name} needs a finite interval`);
      return matrixOfAction(basis, (f) => applied(operator, f, basis).mul(slope), fitting);
    });
  }
  const request = { ...fitting, scope: problem.scope, directory: problem.directory };
  const own = byMatrices(values, (operator) =>
    stated && operator.name === 'derivative'
      ? operationalMatrix(basis, stated, request).chain
      : matrixOfAction(basis, (f) => applied(operator, f, basis), fitting),
  );
  return map ? mappedLines(own, basis, map) : own;
}
