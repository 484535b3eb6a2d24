/** Damped Newton iteration on midpoints. */
import { attempt, MathError } from '../errors.js';
import type { Matrix } from './arrays.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';
import { type Factorization, factor } from './linear.js';

export interface System {
  residual(x: readonly Complex[]): Complex[];
  jacobian(x: readonly Complex[]): Matrix<Complex>;
}

export interface Root {
  readonly x: Complex[];
  readonly iterations: number;
}

export class SingularSystem extends MathError {
  constructor(message = 'the system is singular') {
    super('singular', message);
  }
}

export class NewtonFailed extends MathError {
  constructor(message: string) {
    super('newton', message);
  }
}

const MOST_ITERATIONS = 80;
const MOST_HALVINGS = 24;

/** log2 of the largest entry. */
export const logNorm = (x: readonly Complex[]): number =>
  x.reduce((largest, z) => Math.max(largest, R.log2(z.re), R.log2(z.im)), Number.NEGATIVE_INFINITY);

/** x - 2^-halvings step. */
export const stepped = (x: readonly Complex[], step: readonly Complex[], precision: number, halvings = 0): Complex[] =>
  x.map((z, k) => C.midpoint(C.sub(z, C.scale(step[k], -halvings), precision)));

/**
 * A root near `start`. A step is halved until the next correction, with the same Jacobian, is smaller (Deuflhard's
 * natural monotonicity test, which no scaling of the equations affects). A Jacobian is kept while it gains many bits a step.
 */
export function newton(system: System, start: readonly Complex[], precision: number): Root {
  let x = [...start];
  let residual = system.residual(x);
  let kept: Factorization | undefined;
  for (let iterations = 0; iterations < MOST_ITERATIONS; iterations++) {
    if (logNorm(residual) === Number.NEGATIVE_INFINITY && iterations) return { x, iterations };
    const isFresh = !kept;
    const factors: Factorization | undefined = kept ?? factor(system.jacobian(x), precision);
    if (!factors) throw iterations ? new NewtonFailed('the Jacobian became singular') : new SingularSystem();
    const step = factors.solve(residual);
    const [size, scale] = [logNorm(step), logNorm(x)];
    if (size <= scale - precision + 8) return { x: stepped(x, step, precision), iterations };

    kept = undefined;
    for (let halvings = 0; ; halvings++) {
      const trial = stepped(x, step, precision, halvings);
      const next = attempt(() => system.residual(trial));
      const correction = next && factors.solve(next);
      const gain = correction ? size - logNorm(correction) : Number.NEGATIVE_INFINITY;
      if (next && correction && gain > -Math.log2(1 - 2 ** -halvings / 4)) {
        if (size - gain <= logNorm(trial) - precision + 8)
          return { x: stepped(trial, correction, precision), iterations: iterations + 1 };
        [x, residual] = [trial, next];
        if (gain > precision / 8) kept = factors;
        break;
      }
      // A step that no longer shrinks is rounding, if it is as small as the condition number allows. The root may be 0.
      if (size <= Math.max(scale, 0) - Math.max(precision / 3, precision - 2 * factors.lostBits - 48))
        return { x, iterations };
      if (!isFresh) break;
      if (halvings === MOST_HALVINGS)
        throw new NewtonFailed('no step along the Newton direction brings it nearer to a root');
    }
  }
  throw new NewtonFailed(`it had not converged after ${MOST_ITERATIONS} steps`);
}
