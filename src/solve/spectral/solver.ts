/** The solver for a stated method in one variable: one discretisation, at rising precision. */

import { functionsOf, X } from '../../bases/basis.js';
import { InputError, type MathError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { limitAt } from '../../exact/limit.js';
import { UnknownValue } from '../../exact/unknown.js';
import { evaluateText } from '../../language/declarations.js';
import { type Definition, scalar, type Value, wholeValue } from '../../language/scope.js';
import { lazy, type Matrix } from '../../numeric/arrays.js';
import { Imprecise } from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { logNorm, NewtonFailed, SingularSystem, stepped } from '../../numeric/newton.js';
import { fromRunning, type Problem, toRunning } from '../../problems/problem.js';
import type { Approximation, Scheme, Solver } from '../scheme.js';
import { inRunning, recognised, solvedExactly } from './closed-form.js';
import { type Equations, equationsOf } from './equations.js';
import { knownFunctions, type Weighted, weightedOf } from './functions.js';
import { solvedAt } from './iterate.js';
import { kinksOf } from './kinks.js';
import { canMarch, marched } from './marching.js';
import { methodOf, methodText, SPECTRAL_KEYS } from './method.js';
import { nodesFor } from './rows.js';
import { column } from './sampler.js';
import { Space } from './space.js';
import { Trial } from './trial.js';

interface Run extends Approximation {
  readonly unknowns: ReadonlyMap<string, readonly Weighted[]>;
  readonly x: readonly Complex[];
  matrices(): Map<string, Matrix<Complex>>;
}

const COUNTS = 'iteration count';
const LEVELS = 7;

const singular = (): MathError =>
  new SingularSystem(
    'the discrete system is singular: the problem has no solution or many, the conditions do not fix it, or the nodes do not suit the basis',
  );

function runAt(system: Equations, trial: Trial, precision: number, previous?: Run): Run {
  const { method, problem } = system;
  const { size } = method.basis;
  const points =
    method.quadrature === undefined
      ? undefined
      : wholeValue(evaluateText(method.quadrature, problem.scope), 'method, quadrature', 1, 2000);
  const space = new Space(method.basis, precision, points, points ? undefined : kinksOf(system));
  const steps = canMarch(system) ? marched(system, trial, space, points) : undefined;
  const solved = steps ? undefined : solvedAt(system, trial, space, previous?.x);
  const x = solved?.x ?? [...(steps?.values() ?? [])].flatMap(({ top }) => top);
  const coefficients = problem.unknowns.map((name): [string, Complex[]] => [
    `c_${name}`,
    steps?.get(name)?.top ?? x.slice(trial.offsets.get(name)).slice(0, size),
  ]);
  const unknowns = new Map(
    problem.unknowns.map((name) => [
      name,
      steps ? [{ weights: steps.get(name)?.solution ?? [] }] : weightedOf(trial.solution(name), x, space),
    ]),
  );
  const matrices = lazy(() => {
    const { matrix, right } = solved?.assembled() ?? {};
    return new Map<string, Matrix<Complex>>([
      ...[...trial.matrices].map(([name, chain]) => [name, space.lowered(chain)] as const),
      ...(matrix && right
        ? ([
            ['system', matrix],
            ['right side', column(right)],
          ] as const)
        : []),
      ...coefficients.map(([name, list]) => [name, column(list)] as const),
    ]);
  });
  const lists = new Map([...coefficients, ['c', coefficients[0][1]], [COUNTS, [C.integer(solved?.iterations ?? 0)]]]);
  return { ...knownFunctions(system, space, unknowns), precision, lists, unknowns, x, matrices };
}

function* runs(system: Equations, trial: Trial, bits: number): Generator<Run> {
  const { cells, size } = system.method.basis;
  // Powers cancel in a polynomial of high degree, and a basis that is not orthogonal loses as much again.
  let precision = bits + 56 + (cells ? 0 : (system.method.basis.isOrthogonal ? 4 : 7) * size);
  let previous: Run | undefined;
  for (
    let level = 0, failures = 0, apart = 0;
    level < LEVELS;
    level++, precision = Math.ceil(level < 2 ? precision + 32 : 1.5 * precision)
  ) {
    try {
      const run = runAt(system, trial, precision, previous);
      // The solution of a singular system is made of rounding, and changes whole with the precision.
      apart =
        previous && logNorm(stepped(run.x, previous.x, precision)) > logNorm(run.x) - 4 && logNorm(run.x) > -bits
          ? apart + 1
          : 0;
      if (apart > 2) throw singular();
      previous = run;
      yield run;
    } catch (error) {
      if (error instanceof NewtonFailed)
        throw new NewtonFailed(
          `Newton's method failed: ${error.message}. Give a "guess" nearer to the solution; there may also be none.`,
        );
      if (!(error instanceof SingularSystem || error instanceof Imprecise)) throw error;
      if (++failures > 2 || apart > 2) throw error instanceof SingularSystem ? singular() : error;
      precision *= 2;
    }
  }
}

function definitionsOf(system: Equations): Map<string, Definition> {
  const { basis } = system.method;
  const [variable] = system.problem.variables;
  const at = (f: Exact, t: Value): Exact =>
    limitAt(f, X, toRunning(variable, scalar(t)).sub(basis.origin), system.problem.scope.assumptions);
  const index = (k: Value, first: number, count: number): number =>
    wholeValue(k, 'the index', first, first + count - 1) - first;
  const node = (k: Value): Exact => {
    if (system.method.scheme !== 'collocation') throw new InputError('format', 'only collocation has nodes');
    return fromRunning(variable, basis.origin.add(nodesFor(system, 0)[index(k, 0, system.rows[0])].at));
  };
  return new Map<string, Definition>([
    ['phi', { parameters: 2, evaluate: ([n, t]) => at(functionsOf(basis)[index(n, basis.first, basis.size)], t) }],
    ['weight', { parameters: 1, evaluate: ([t]) => at(basis.weight, t) }],
    ['node', { parameters: 1, evaluate: ([k]) => node(k) }],
    ['size', { parameters: 0, evaluate: () => Exact.of(basis.size) }],
    ['iterations', { parameters: 0, evaluate: () => UnknownValue.of(COUNTS, [0], [Exact.ZERO]) }],
  ]);
}

function schemeFor(problem: Problem): Scheme | undefined {
  const stated = problem.file.method;
  if (!stated || problem.variables.length > 1 || 'time' in stated) return undefined;
  const method = methodOf(problem);
  const system = equationsOf(problem, method);
  const trial = new Trial(system);
  const { size, cells } = method.basis;
  const hasJump =
    method.expand === 'derivative' && [...system.highest.values()].some(({ name }) => name === 'abc' || name === 'cf');
  let last: Run | undefined;
  return {
    description: methodText(method),
    target: 'discretisation',
    meetsConditions: method.expand === 'solution' && method.operators === 'exact',
    warnings: hasJump
      ? [
          'This derivative of a continuous function is 0 at the start. The integral form is solved, whose solution jumps there unless the right side is 0 too.',
        ]
      : [],
    lists: ['c', COUNTS, ...problem.unknowns.map((name) => `c_${name}`)],
    definitions: definitionsOf(system),
    finer: { size: `${cells ? 2 * size - Number(cells.edges.length === size) : size + Math.max(4, size >> 1)}` },
    *approximations(bits) {
      for (last of runs(system, trial, bits)) yield last;
    },
    closedForm() {
      const forms =
        (last && recognised(system, last.unknowns, Math.floor(last.precision / 2))) ?? solvedExactly(system, trial);
      return forms && new Map([...forms].map(([name, f]) => [name, inRunning(system, f)]));
    },
    assembled: (approximation) => (approximation as Run).matrices(),
  };
}

export const spectralSolver: Solver = { keys: SPECTRAL_KEYS, schemeFor };
