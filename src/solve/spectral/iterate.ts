/** Solves the algebraic system at one precision. */
import { DISTANCE, X } from '../../bases/basis.js';
import { attempt, MathError } from '../../errors.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { OperatorValue } from '../../exact/fractional.js';
import { Integral } from '../../exact/integral.js';
import { approximate } from '../../exact/lower.js';
import { substitute } from '../../exact/substitute.js';
import { UnknownValue } from '../../exact/unknown.js';
import { evaluateText } from '../../language/declarations.js';
import { lazy, type Matrix, tabulate } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { factor } from '../../numeric/linear.js';
import {
  logNorm,
  NewtonFailed,
  newton,
  type Root,
  SingularSystem,
  type System,
  stepped,
} from '../../numeric/newton.js';
import { openScope, valueOfTree } from '../../problems/problem.js';
import type { Equations } from './equations.js';
import { withImages } from './nonlocal.js';
import { nodesFor, rowsSampler } from './rows.js';
import { Discretisation, type Sampler, termsOf } from './sampler.js';
import type { Space } from './space.js';
import type { Trial } from './trial.js';

export interface Solved extends Root {
  /** The Jacobian at the root, and the right side of the linear system that it is the matrix of. */
  assembled(): { matrix: Matrix<Complex>; right: Complex[] };
}

export const isLinear = (x: Exact): boolean =>
  termsOf(x).every(({ shape }) => {
    const kernel = shape.toKernel();
    const slot = kernel?.kind === 'deferred' ? kernel.deferred : undefined;
    return (
      shape.isOne ||
      slot instanceof UnknownValue ||
      ((slot instanceof Integral || slot instanceof OperatorValue) && isLinear(slot.body))
    );
  });

const systemOf = (rows: Sampler): System => ({
  residual: (c) => [...rows(c).values],
  jacobian: (c) => rows(c).jacobian(false),
});

/** x less its value for the guess, or for `fallback` where an unknown has none. */
function lessGuess({ problem, method, assumptions }: Equations, x: Exact, fallback: Exact): Exact {
  const { origin } = method.basis;
  const image = (slot: unknown, facts: typeof assumptions): Exact | undefined => {
    if (!(slot instanceof UnknownValue)) return undefined;
    const tree = problem.guess?.get(slot.name);
    const guess = tree
      ? valueOfTree(problem, tree, [origin.add(DISTANCE)], problem.scope.assuming(assumptions))
      : fallback;
    return substitute(derivative(guess, X, facts, slot.orders[0]), X, slot.args[0].sub(origin), facts);
  };
  return x.sub(withImages(x, image, assumptions));
}

/** The guess, with a polynomial of low degree added so that it meets the conditions. `pull` mends a singular choice. */
function startingEquations(system: Equations, fallback: Exact, pull: number): Exact[] {
  const { method, highest, assumptions } = system;
  const t = method.basis.origin.add(DISTANCE);
  return [...highest].map(([unknown, top]) => {
    const u = UnknownValue.of(unknown, [0], [t]);
    const y = Exact.symbol('#0');
    const operand = { body: UnknownValue.of(unknown, [0], [method.basis.origin.add(y)]), variable: '#0' };
    const isFractional = method.expand === 'derivative' && top.order.toInteger() === undefined;
    const leading = isFractional
      ? OperatorValue.of(top.name, top.order, operand, DISTANCE)
      : derivative(u, X, assumptions, top.count);
    return lessGuess(system, leading.add(u.mul(Exact.of(pull))), fallback);
  });
}

/** The system whose conditions are the guess's own initial values, for conditions that no added polynomial can meet. */
function withGuessedConditions(system: Equations, fallback: Exact): Equations {
  const { method, highest } = system;
  const { origin, size } = method.basis;
  const conditions = [...highest].flatMap(([unknown, { count }]) =>
    tabulate(count, (k) => lessGuess(system, UnknownValue.of(unknown, [k], [origin]), fallback)),
  );
  const rows = [...highest.values()].map(({ count }) => (method.expand === 'solution' ? size - count : size));
  return conditions.length === system.conditions.length ? { ...system, conditions, rows } : system;
}

const CONTINUATION_STEPS = 16;

/** Newton's method, and where that fails, along the path on which the residual at the start fades out. */
function rootFrom(system: System, start: readonly Complex[], precision: number): Root {
  try {
    return newton(system, start, precision);
  } catch (error) {
    if (!(error instanceof NewtonFailed)) throw error;
    const initial = system.residual(start);
    const followed = attempt(() =>
      tabulate(CONTINUATION_STEPS, (k) => C.fromNumber(1 - (k + 1) / CONTINUATION_STEPS)).reduce<Root>(
        ({ x }, part) =>
          newton(
            {
              ...system,
              residual: (c) =>
                system.residual(c).map((z, k) => C.sub(z, C.mul(part, initial[k], precision), precision)),
            },
            x,
            precision,
          ),
        { x: [...start], iterations: 0 },
      ),
    );
    if (!followed) throw error;
    return followed;
  }
}

const MOST_SWEEPS = 2000;

function fixedPoint(context: Discretisation, rows: Sampler, start: readonly Complex[]): Root {
  const { method, problem } = context.system;
  const p = context.space.precision;
  const monitor = method.monitor
    ? context.sampler(evaluateText(method.monitor, openScope(problem)), [context.space.point])
    : undefined;
  const watched = (c: readonly Complex[]): readonly Complex[] => monitor?.(c).values ?? c;
  const tolerance = method.tolerance
    ? Math.log2(approximate(evaluateText(method.tolerance, problem.scope)))
    : undefined;
  let [x, first] = [[...start], Number.NaN];
  for (let iterations = 1; iterations <= MOST_SWEEPS; iterations++) {
    const { values, jacobian } = rows(x);
    const factors = factor(jacobian(true), p);
    if (!factors) throw new SingularSystem();
    const next = stepped(x, factors.solve(values), p);
    const change = logNorm(stepped(watched(next), watched(x), p));
    x = next;
    if (change < (tolerance ?? logNorm(watched(x)) - p + 24 + factors.lostBits) || change === Number.NEGATIVE_INFINITY)
      return { x, iterations };
    if (iterations === 1) first = change;
    if (change > first + 200) break;
  }
  throw new MathError('fixed-point', 'fixed-point iteration does not converge. Use "iteration: newton".');
}

export function solvedAt(system: Equations, trial: Trial, space: Space, previous?: readonly Complex[]): Solved {
  const { method, problem } = system;
  const p = space.precision;
  const zero = tabulate(trial.length, () => C.ZERO);
  const atNodes = lazy(() => space.interpolation(nodesFor(system, 0, method.basis.size)));
  const contextFor = (typical: readonly Complex[], own = system): Discretisation =>
    new Discretisation(own, trial, space, typical, atNodes);
  const startFrom = (fallback: Exact): Complex[] => {
    const solved = (pull: number, own = () => system): Complex[] | undefined =>
      attempt(
        () =>
          newton(systemOf(rowsSampler(contextFor(zero, own()), startingEquations(system, fallback, pull))), zero, p).x,
      );
    return solved(0) ?? solved(1) ?? solved(0, () => withGuessedConditions(system, fallback)) ?? zero;
  };
  const from = (start: readonly Complex[], typical = start): Solved => {
    const context = contextFor(typical);
    const rows = rowsSampler(context, system.equations);
    const root = method.iteration === 'newton' ? rootFrom(systemOf(rows), start, p) : fixedPoint(context, rows, start);
    const assembled = lazy(() => {
      const { values, jacobian } = rows(root.x);
      const matrix = jacobian(false);
      return { matrix, right: matrix.map((row, k) => C.sub(C.dot(row, root.x, p), values[k], p)) };
    });
    return { ...root, assembled };
  };
  if (method.iteration === 'fixed-point') return from(problem.guess ? startFrom(Exact.ZERO) : zero, previous);
  if ([...system.equations, ...system.conditions].every(isLinear)) return from(zero);
  if (previous) return from(previous);
  try {
    return from(startFrom(Exact.ZERO));
  } catch (error) {
    // A term such as u u' or log(u) has no use for the start 0.
    const second = problem.guess
      ? undefined
      : attempt(() => from(startFrom(Exact.ONE.add(DISTANCE.mul(DISTANCE.add(1)).mul(Exact.of(1, 4))))));
    if (second) return second;
    throw error instanceof SingularSystem ? new NewtonFailed('the Jacobian is singular at the start') : error;
  }
}
