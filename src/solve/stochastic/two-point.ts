/**
 * Collocation in a polynomial basis with operational matrices. An integral of k(t, s) N(s, u) is Phi^T K hat(Z) P Phi,
 * where Z interpolates N, hat(Z) is its product matrix and P integrates. For the Ito integral, P comes from
 * ito(s^i) = t^i W(t) - i integral(s^(i-1) W(s)), by the trapezoidal rule on two panels, with W(t) frozen at the middle
 * of the interval and W(t/2) at its first quarter. The error of that freezing does not shrink with the size.
 */
import { type Basis, DISTANCE, type Fit, functionsOf, X } from '../../bases/basis.js';
import { fitted } from '../../bases/fit.js';
import { gramOf } from '../../bases/inner-products.js';
import { fittedInTwo, Y } from '../../bases/plane.js';
import { InputError, MathError } from '../../errors.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { dot, multiply } from '../../exact/matrix.js';
import { substituteAll } from '../../exact/substitute.js';
import { polynomialCoefficients } from '../../exact/terms.js';
import type { Scope } from '../../language/scope.js';
import { cached, type Matrix, mapMatrix, tabulate, transpose } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { type Factorization, factor } from '../../numeric/linear.js';
import { matrixOfAction, operationalMatrix } from '../../operators/matrix.js';
import { type Arithmetic, largest, type Vector, vectorOf } from '../stepping/arithmetic.js';
import { Axis } from '../stepping/axis.js';
import { Band } from '../stepping/band.js';
import { misfit } from '../stepping/evolution.js';
import { Sampler, separated } from '../stepping/sampling.js';
import type { PathMethod } from './ensemble.js';
import { type Functional, INNER, NOISE, unknownSymbol } from './functional.js';
import { tickOf } from './path.js';

const U = unknownSymbol(0);
const MOST_NEWTON_STEPS = 60;

interface Term {
  readonly nonlinearity: Exact;
  readonly kernel: Matrix<Exact>;
  /** The integrals of the basis functions, as functions of the distance. Absent for a Fredholm term. */
  readonly images?: readonly Exact[];
  /** The part of the interval at which W is taken as a factor. */
  readonly frozen?: number;
}

function termsOf({ span, values: [value], integrals }: Functional, basis: Basis, fit: Fit, scope: Scope): Term[] {
  const { assumptions } = basis;
  const functions = functionsOf(basis);
  const powers = functions.map((f) => polynomialCoefficients(f, X));
  if (basis.cells || !powers.every((row) => row !== undefined))
    throw new InputError('unsupported', `the two-point Ito matrix needs a basis of polynomials, not ${basis.name}`);
  const scaled = (weight: (i: number) => Exact): Exact[] =>
    powers.map((row) =>
      dot(
        row,
        row.map((_, i) => weight(i).mul(DISTANCE.pow(i))),
      ),
    );
  const P = operationalMatrix(basis, 'integral', { fit: 'truncation', scope }).chain.exact();
  const images = {
    fredholm: [{}],
    volterra: [{ images: P.map((row) => dot(row, functions)) }],
    ito: [
      { images: scaled((i) => Exact.of(4 - i, 4)), frozen: 1 / 2 },
      { images: scaled((i) => Exact.of(-i, 2n ** BigInt(i))), frozen: 1 / 4 },
    ],
  };
  const distances = new Map([
    [span.symbol, span.from.add(DISTANCE)],
    [INNER, span.from.add(Exact.symbol(Y))],
  ]);
  return integrals.flatMap(({ symbol, kind, body, text }) => {
    const outside = derivative(value, symbol, assumptions);
    return separated(body, U).flatMap(({ coefficient, shape }): Term[] => {
      const k = coefficient.mul(outside);
      if ([...k.symbols].some((name) => !distances.has(name)) || shape.dependsOn(span.symbol) || shape.dependsOn(NOISE))
        throw misfit(text, 'the two-point scheme takes a sum of integrals of k(t, s) N(s, u(s))');
      const K = fittedInTwo(basis, basis, substituteAll(k, distances, assumptions), { fit });
      const kernel = kind === 'fredholm' ? multiply(K, gramOf(basis)) : K;
      return images[kind].map((own) => ({ nonlinearity: shape, kernel, ...own }));
    });
  });
}

export function twoPoint(
  functional: Functional,
  basis: Basis,
  fit: Fit,
  steps: number,
  scope: Scope,
): <T>(A: Arithmetic<T>) => PathMethod<T> {
  const { span, values, integrals } = functional;
  const { size, assumptions } = basis;
  const free = substituteAll(values[0], new Map(integrals.map(({ symbol }) => [symbol, Exact.ZERO])), assumptions);
  if (values.length > 1 || free.dependsOn(NOISE))
    throw new InputError('unsupported', 'the two-point scheme takes one unknown, and W under ito(...) only');
  const terms = termsOf(functional, basis, fit, scope);
  const functions = functionsOf(basis);
  const products = functions.map((f) => matrixOfAction(basis, (g) => g.mul(f), { fit }));
  const inDistance = substituteAll(free, new Map([[span.symbol, span.from.add(DISTANCE)]]), assumptions);
  const fittedFree = dot(fitted(basis, [inDistance], { fit }).exact()[0], functions);
  const midpoints = tabulate(size, (j) => span.to.sub(span.from).mul(Exact.of(2 * j + 1, 2 * size)));
  const nodes = Axis.ofList(
    INNER,
    midpoints.map((x) => span.from.add(x)),
  );
  const grid = Axis.uniform(span.symbol, span.from, span.to, steps);

  /** For each term, the weights with which the values of N at the nodes give its value at a time. */
  const weightsIn = (p: number): ((t: Ball) => Complex[][]) => {
    const pointAt = (t: Ball): Point => new Point(p).with(X, C.real(R.sub(t, grid.ball(0, p), p)));
    const valuesAt = (list: readonly Exact[], point: Point): Complex[] => list.map((f) => point.lower(f));
    const interpolation = factor(
      transpose(tabulate(size, (j) => valuesAt(functions, pointAt(nodes.ball(j, p))))),
      p,
    ) as Factorization;
    const hats = products.map((chain) => chain.lowered(p));
    const kernels = terms.map(({ kernel }) => transpose(mapMatrix(kernel, (entry) => new Point(p).lower(entry))));
    const known = new Map<string, Complex[][]>();
    return (t) =>
      cached(known, `${t.m} ${t.e}`, () => {
        const point = pointAt(t);
        const phi = valuesAt(functions, point);
        return terms.map(({ images }, i) => {
          const left = kernels[i].map((column) => C.dot(column, phi, p));
          const right = images && valuesAt(images, point);
          const form = (hat: Matrix<Complex>): Complex =>
            C.dot(
              left,
              hat.map((row) => C.dot(row, right as Complex[], p)),
              p,
            );
          return interpolation.solve(right ? hats.map(form) : left);
        });
      });
  };
  const byPrecision = new Map<number, ReturnType<typeof weightsIn>>();

  return <T>(A: Arithmetic<T>): PathMethod<T> => {
    // The basis is ill conditioned, and the values at the nodes are not.
    const p = A.precision + 8 * size;
    const weightsAt = cached(byPrecision, p, () => weightsIn(p));
    const rows = new Map<string, { free: T; weights: Vector<T>[] }>();
    const rowAt = (t: Ball, isNode = false): { free: T; weights: Vector<T>[] } =>
      cached(rows, `${t.m} ${t.e} ${isNode}`, () => ({
        free: A.fromBall(
          new Point(p).with(X, C.real(R.sub(t, grid.ball(0, p), p))).lower(isNode ? fittedFree : inDistance).re,
        ),
        weights: weightsAt(t).map((row) => vectorOf(A, size, (j) => A.fromBall(row[j].re))),
      }));
    const equations = tabulate(size, (j) => rowAt(nodes.ball(j, p), true));
    const [nonlinearities, slopes] = [0, 1].map((order) =>
      terms.map(({ nonlinearity }) => new Sampler(A, derivative(nonlinearity, U, assumptions, order), [nodes], [U])),
    );

    return (path) => {
      const factors = terms.map(({ frozen }) => (frozen ? path.at(A, [tickOf(frozen)])[0] : A.one));
      const sampled = (samplers: readonly Sampler<T>[], v: Vector<T>): Vector<T>[] =>
        samplers.map((f, i) => vectorOf(A, size, (j) => A.mul(factors[i], f.at([j], [v[j]]))));
      const valueFrom = ({ free: start, weights }: ReturnType<typeof rowAt>, z: readonly Vector<T>[]): T =>
        weights.reduce((sum, row, i) => A.add(sum, A.dot(row, 0, z[i], 0, size)), start);
      const v = vectorOf(A, size, (j) => equations[j].free);
      for (let count = 0, last = 0, isNear = false; ; count++) {
        const [z, dz] = [nonlinearities, slopes].map((samplers) => sampled(samplers, v));
        const jacobian = new Band(A, size, size - 1);
        for (const [j, { weights }] of equations.entries()) {
          jacobian.add(j, j, A.of(-1));
          for (const [i, row] of weights.entries())
            for (let m = 0; m < size; m++) jacobian.add(j, m, A.mul(row[m], dz[i][m]));
        }
        const step = vectorOf(A, size, (j) => A.sub(v[j], valueFrom(equations[j], z)));
        jacobian.factored()(step);
        A.addMultiple(v, 0, A.one, step, 0, size);
        const change = A.logSize(largest(A, step)) - A.logSize(largest(A, v));
        // The system may be so ill conditioned that small steps stop shrinking early. They are then rounding.
        if (isNear || (last < -A.bits / 4 && change > last - 1)) break;
        [last, isNear] = [change, !(change > -A.bits / 2)];
        if (count === MOST_NEWTON_STEPS)
          throw new MathError(
            'newton',
            "Newton's method failed on one of the paths; the collocation equations may have no solution there",
          );
      }
      const z = sampled(nonlinearities, v);
      return {
        at: ({ ball }) => [valueFrom(rowAt(ball), z)],
        onGrid: (count) => [vectorOf(A, count + 1, (n) => valueFrom(rowAt(grid.ball((n * steps) / count, p)), z))],
      };
    };
  };
}
