import { withDefinitions, withSettings } from '../language/declarations.js';
import { cached } from '../numeric/arrays.js';
import type { ProblemFile } from '../problems/file.js';
import { type ProblemOptions, solutionOf, wordsOf } from '../solve/load.js';
import { type MeasureOptions, measure } from '../solve/measures.js';
import { type Estimate, NOTHING, type Solution } from '../solve/solution.js';
import { type Setting, sorted } from './sweep.js';

export interface Measured extends Estimate {
  readonly solution: Solution;
}

/** Measures one problem under many settings, and solves it once for each that matters. */
export class Runs {
  private readonly solutions = new Map<string, Solution>();

  constructor(
    private readonly file: ProblemFile,
    private readonly options: ProblemOptions,
  ) {}

  /** Names that the problem does not use, such as the index in c(k), do not make a new solution. */
  private split(setting: Setting): { solution: Solution; at: Setting; unused: Setting } {
    const { file, options } = this;
    const { at, method: changes, set } = sorted(setting, file);
    const method =
      options.method === 'auto'
        ? 'auto'
        : options.method || Object.keys(changes).length
          ? { ...options.method, ...changes }
          : undefined;
    const words = wordsOf({ ...file, changes: [method, options.set] });
    const [used, unused] = [true, false].map((wanted) =>
      Object.fromEntries(Object.entries(set).filter(([name]) => words.has(name) === wanted)),
    );
    const solution = cached(this.solutions, JSON.stringify([method, used]), () =>
      solutionOf(file, { ...options, method, set: { ...options.set, ...used } }),
    );
    return { solution, at, unused };
  }

  solution(setting: Setting): Solution {
    return this.split(setting).solution;
  }

  measure(
    setting: Setting,
    what: string,
    options: MeasureOptions = {},
    define: Readonly<Record<string, string>> = {},
  ): Measured {
    const { solution, at, unused } = this.split(setting);
    const scope = withSettings(withDefinitions(solution.scope(), define), unused);
    const estimate = solution.approximation(0)
      ? measure(solution, what, { ...options, scope, at: { ...options.at, ...at } })
      : NOTHING;
    const reason = estimate.converged
      ? undefined
      : (estimate.reason ?? (solution.obstacle ?? solution.reference?.().obstacle)?.message);
    return { ...estimate, reason, solution };
  }
}
