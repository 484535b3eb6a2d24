/**
 * Each integrand is replaced by the block-pulse function with its value at the start of each cell. Row j of the Ito
 * matrix then holds the increment of W over cell j in all later columns, and the system is triangular. A value from
 * inside the cell would anticipate the increment, and lead to the solution in the sense of Stratonovich.
 */
import { MathError } from '../../errors.js';
import { Assumptions } from '../../exact/assumptions.js';
import { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { substituteAll } from '../../exact/substitute.js';
import { lazy, tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import { type Arithmetic, largest, type Vector, vectorOf } from '../stepping/arithmetic.js';
import { Axis } from '../stepping/axis.js';
import { Sampler, separated } from '../stepping/sampling.js';
import type { PathMethod } from './ensemble.js';
import { type Functional, INNER, NOISE, type PathIntegral, unknownSymbol } from './functional.js';

/** Where an integrand is a sum of a(t) b(s), each b gets a running sum, and a march takes O(N) and not O(N^2). */
export function withRunningSums({ span, values, integrals }: Functional): Functional {
  const parts: PathIntegral[] = [];
  const sums = integrals.map((integral): [string, Exact] => {
    const terms = separated(integral.body, span.symbol);
    const isSeparable = terms.every(({ shape }) => [...shape.symbols].every((name) => name === span.symbol));
    const own = (isSeparable ? terms : [{ shape: Exact.ONE, coefficient: integral.body }]).map(
      ({ shape, coefficient }) => {
        const symbol = `sum#${parts.length}`;
        parts.push({ ...integral, symbol, body: coefficient });
        return shape.mul(Exact.symbol(symbol));
      },
    );
    return [integral.symbol, Exact.sum(own)];
  });
  return { span, integrals: parts, values: values.map((f) => substituteAll(f, new Map(sums), new Assumptions())) };
}

/** The shaken run shows what a looser bound lets through. */
const TOLERANCE = 2 ** -40;
const MOST_SWEEPS = 400;

/** A fixed point of g, by iteration with the secant acceleration of Irons and Tuck. */
function fixedPoint<T>(A: Arithmetic<T>, g: (x: Vector<T>) => Vector<T>, size: number): Vector<T> {
  const minus = (a: Vector<T>, b: Vector<T>): Vector<T> => vectorOf(A, size, (k) => A.sub(a[k], b[k]));
  let x = A.zeros(size);
  let last: { image: Vector<T>; residual: Vector<T>; change: number } | undefined;
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const image = g(x);
    const residual = minus(image, x);
    const gap = largest(A, residual);
    const change = A.logSize(gap) - A.logSize(largest(A, image));
    // Once the changes are small and no longer shrink, they are rounding.
    if (A.isZero(gap) || change < 2 - A.bits || (last && change < 14 - A.bits && change >= last.change)) return image;
    if (!(A.logSize(gap) < 300)) break;
    x = vectorOf(A, size, (k) => image[k]);
    const turn = last && minus(residual, last.residual);
    const norm = turn && A.dot(turn, 0, turn, 0, size);
    if (last && turn && norm !== undefined && !A.isZero(norm))
      A.addMultiple(x, 0, A.div(A.dot(turn, 0, residual, 0, size), norm), minus(last.image, image), 0, size);
    last = { image, residual, change };
  }
  throw new MathError(
    'no-fixed-point',
    'the iteration on the Fredholm terms did not converge; there may be no solution',
  );
}

export function blockPulse<T>(A: Arithmetic<T>, given: Functional, steps: number): PathMethod<T> {
  const { span, values, integrals } = withRunningSums(given);
  const [outer, inner] = [span.symbol, INNER].map((symbol) => Axis.uniform(symbol, span.from, span.to, steps));
  const unknowns = values.map((_, k) => unknownSymbol(k));
  const isImplicit = integrals.some(({ body }) => unknowns.some((name) => body.dependsOn(name)));
  const symbols = [NOISE, ...integrals.map(({ symbol }) => symbol)];
  const onNodes = lazy(() => values.map((f) => new Sampler(A, f, [outer], symbols, TOLERANCE)));
  const between = values.map((f) => new Sampler(A, f, [], [...symbols, span.symbol], TOLERANCE));
  const bodies = integrals.map(
    ({ body }) => new Sampler(A, body, [inner], [span.symbol, NOISE, ...unknowns], TOLERANCE),
  );
  const isRunning = integrals.map(({ body }) => !body.dependsOn(span.symbol));
  const h = A.fromBall(new Point(A.precision).lower(span.to.sub(span.from).div(Exact.of(steps))).re);
  const timeAt = (n: number): T => A.fromBall(outer.ball(n, A.precision));
  const [index, state, args] = [[0], A.zeros(2 + unknowns.length), A.zeros(symbols.length + 1)];

  return (path) => {
    const solution = tabulate(isImplicit ? values.length : 0, () => A.zeros(steps + 1));
    /** The integrand of integral i on cell j, for the time t. */
    const integrand = (i: number, j: number, t: T, W: Vector<T>): T => {
      [index[0], state[0], state[1]] = [j, t, W[j]];
      for (let k = 0; k < solution.length; k++) state[2 + k] = solution[k][j];
      return bodies[i].at(index, state);
    };
    const overCell = (i: number, j: number, t: T, W: Vector<T>): T =>
      A.mul(integrand(i, j, t, W), integrals[i].kind === 'ito' ? A.sub(W[j + 1], W[j]) : h);
    const overCells = (i: number, count: number, t: T, W: Vector<T>): T => {
      let sum = A.zero;
      for (let j = 0; j < count; j++) sum = A.add(sum, overCell(i, j, t, W));
      return sum;
    };
    const whole = integrals.flatMap(({ kind }, i) => (kind === 'fredholm' ? [i] : []));
    /** A Fredholm term has one value, or one for each node. */
    const counts = whole.map((i) => (isRunning[i] ? 1 : steps + 1));
    const fredholm = (W: Vector<T>): Vector<T> => {
      const all = whole.flatMap((i, k) => tabulate(counts[k], (n) => overCells(i, steps, timeAt(n), W)));
      return vectorOf(A, all.length, (k) => all[k]);
    };
    const march = (W: Vector<T>, fixed: Vector<T>, out: Vector<T>[], stride: number): void => {
      const samplers = onNodes();
      for (let i = 0; i < integrals.length; i++) args[1 + i] = A.zero;
      for (let n = 0; n <= steps; n++) {
        const isKept = n % stride === 0;
        for (let i = 0, place = 0; i < integrals.length; i++) {
          if (integrals[i].kind === 'fredholm') {
            args[1 + i] = fixed[isRunning[i] ? place : place + n];
            place += isRunning[i] ? 1 : steps + 1;
          } else if (isRunning[i] && n) args[1 + i] = A.add(args[1 + i], overCell(i, n - 1, A.zero, W));
          else if (isKept && n) args[1 + i] = overCells(i, n, timeAt(n), W);
        }
        [index[0], args[0]] = [n, W[n]];
        for (let k = 0; isKept && k < out.length; k++) out[k][n / stride] = samplers[k].at(index, args);
      }
    };
    if (isImplicit) {
      const W = path.onGrid(A, steps);
      const sweep = (fixed: Vector<T>): Vector<T> => {
        march(W, fixed, solution, 1);
        return fredholm(W);
      };
      const size = counts.reduce((a, b) => a + b, 0);
      march(W, size ? fixedPoint(A, sweep, size) : A.zeros(0), solution, 1);
    }

    return {
      onGrid(count) {
        const stride = steps / count;
        if (isImplicit) return solution.map((u) => vectorOf(A, count + 1, (n) => u[n * stride]));
        const [W, out] = [path.onGrid(A, steps), values.map(() => A.zeros(count + 1))];
        march(W, fredholm(W), out, stride);
        return out;
      },
      at({ ball, tick }) {
        const { cell, isNode } = outer.locate(ball, A.precision);
        if (isImplicit && isNode) return solution.map((u) => u[cell]);
        const [t, now, W] = [A.fromBall(ball), path.at(A, [tick])[0], path.onGrid(A, integrals.length ? steps : 1)];
        const rest = A.fromBall(R.sub(ball, outer.ball(cell, A.precision), A.precision));
        const sums = integrals.map(({ kind }, i) => {
          const sum = overCells(i, kind === 'fredholm' ? steps : cell, t, W);
          if (kind === 'fredholm' || isNode) return sum;
          return A.add(sum, A.mul(integrand(i, cell, t, W), kind === 'ito' ? A.sub(now, W[cell]) : rest));
        });
        return isNode
          ? onNodes().map((f) => f.at([cell], [now, ...sums]))
          : between.map((f) => f.at([], [now, ...sums, t]));
      },
    };
  };
}
