import { InputError } from '../errors.js';
import type { Problem } from '../problems/problem.js';
import { automaticSolver } from './automatic/solver.js';
import { planeSolver } from './plane/solver.js';
import type { Scheme, Solver } from './scheme.js';
import { spectralSolver } from './spectral/solver.js';
import { steppingSolver } from './stepping/solver.js';
import { stochasticSolver } from './stochastic/solver.js';

/** The first that takes the problem solves it. */
const SOLVERS: readonly Solver[] = [stochasticSolver, steppingSolver, automaticSolver, spectralSolver, planeSolver];

/** The keys that a method may have, so that --vary can tell them from parameters. */
export const METHOD_KEYS = new Set(SOLVERS.flatMap(({ keys }) => keys));

export function schemeFor(problem: Problem): Scheme {
  for (const solver of SOLVERS) {
    const scheme = solver.schemeFor(problem);
    if (scheme) return scheme;
  }
  const what = problem.file.method ? 'this method' : 'an automatic method';
  throw new InputError(
    'unsupported',
    `opmat cannot solve a problem in ${problem.variables.map(({ name }) => name).join(', ')} by ${what}. See docs/problems.md.`,
  );
}
