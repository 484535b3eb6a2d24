import { attempt } from '../errors.js';
import { problemFile, solutionOf } from '../solve/load.js';
import { type SolveOptions, type SolveResult, solve } from '../solve/solve.js';
import type { Source } from '../verify/files.js';
import { withSharedPaths } from './paths.js';
import { type JobOptions, jobCount } from './workers.js';

/** The result of `solve`, with Monte Carlo paths on several threads. Any other problem is solved in the calling thread. */
export async function solveAsync(
  source: Source,
  { jobs, ...options }: SolveOptions & JobOptions = {},
): Promise<SolveResult> {
  const threads = jobCount(jobs);
  const compute = (): SolveResult => solve(source, options);
  const isShared = threads > 1 && attempt(() => solutionOf(problemFile(source), options).scheme.hasManyPaths);
  return isShared ? withSharedPaths({ source, options }, threads, compute) : compute();
}
