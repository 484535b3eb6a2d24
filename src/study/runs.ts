import { attempt, InputError } from '../errors.js';
import { withDefinitions, withSettings } from '../language/declarations.js';
import { LIMITS } from '../limits.js';
import { cached, lazy } from '../numeric/arrays.js';
import type { ProblemFile } from '../problems/file.js';
import { type ProblemOptions, solutionOf, wordsOf } from '../solve/load.js';
import { isErrorMeasure, type MeasureOptions, measure } from '../solve/measures.js';
import { type Estimate, NOTHING, type Solution } from '../solve/solution.js';
import { groupedBy, type Plan } from './plan.js';
import { type Setting, sorted } from './sweep.js';

export interface Measured extends Estimate {
  readonly solution: Solution;
}

/** One solution of a problem, for the settings that share it. */
export interface Run {
  readonly solution: Solution;
  measure(setting: Setting, what: string, options?: MeasureOptions, define?: ProblemOptions['define']): Measured;
}

const KEPT_REFERENCES = 16;
/** By the kind of solution that errors are taken against. The automatic one grows dear with its digits. */
const FURTHER_DIGITS = { stated: [120, 480], automatic: [70] };

const among = (setting: Setting, isWanted: (name: string) => boolean): Setting =>
  Object.fromEntries(Object.entries(setting).filter(([name]) => isWanted(name)));

/** One problem under many settings. */
export class Runs {
  private readonly words = new Map<string, Set<string>>();
  private readonly references = new Map<string, Solution>();

  constructor(
    private readonly file: ProblemFile,
    private readonly options: ProblemOptions,
  ) {}

  /** Names that the problem does not use, such as the index in c(k), do not make a new solution. */
  private split(setting: Setting): { method: ProblemOptions['method']; used: Setting; unused: Setting; at: Setting } {
    const { file, options } = this;
    const { at, method: changes, set } = sorted(setting, file);
    const method =
      options.method === 'auto'
        ? 'auto'
        : options.method || Object.keys(changes).length
          ? { ...options.method, ...changes }
          : undefined;
    const words = cached(this.words, JSON.stringify([method]), () =>
      wordsOf({ ...file, changes: [method, options.set, options.define] }),
    );
    return { method, at, used: among(set, (name) => words.has(name)), unused: among(set, (name) => !words.has(name)) };
  }

  /** Settings with one key have one solution. */
  keyOf(setting: Setting): string {
    const { method, used } = this.split(setting);
    return JSON.stringify([method, used]);
  }

  /** A parameter such as N in `size: N + 1` is not among these, and leaves the true solution as it is. */
  private readonly wordsBesideMethod = lazy(() => {
    const { file, options } = this;
    const values = [file.parameters, options.set].map((given) => Object.values(given ?? {}));
    return wordsOf({ ...file, method: undefined, parameters: values, changes: options.define });
  });

  /** The automatic solution serves every method, and often costs more than they do. */
  private sharedReference(used: Setting, digits: number | undefined, make: () => Solution): Solution {
    const { references } = this;
    // A varied value may itself name a parameter.
    const named = wordsOf({ values: Object.values(used) });
    const key = JSON.stringify([digits, among(used, (name) => this.wordsBesideMethod().has(name) || named.has(name))]);
    const reference = cached(references, key, make);
    if (references.size > KEPT_REFERENCES) references.delete([...references.keys()][0]);
    return reference;
  }

  /** Nothing is solved until it is measured. */
  start(first: Setting, deeper?: number): Run {
    const { file } = this;
    const options = { ...this.options, digits: deeper ?? this.options.digits };
    const { method, used } = this.split(first);
    const solution = solutionOf(file, { ...options, method, set: { ...options.set, ...used } }, 'automatic', (make) =>
      this.sharedReference(used, deeper, () => make(deeper)),
    );
    return {
      solution,
      measure: (setting, what, own = {}, define = {}) => {
        const { at, unused } = this.split(setting);
        const scope = withSettings(withDefinitions(solution.scope(), define), unused);
        const estimate = solution.approximation(0)
          ? measure(solution, what, { ...own, scope, at: { ...own.at, ...at } })
          : NOTHING;
        const reason = estimate.converged
          ? undefined
          : (estimate.reason ?? (solution.obstacle ?? solution.reference?.().obstacle)?.message);
        return { ...estimate, reason, solution };
      },
    };
  }

  /** An error that seems to be zero may only be tiny, so it is measured again on solutions with more digits. */
  private deepening(first: Setting): Run {
    const run = this.start(first);
    const { problem, scheme, digits } = run.solution;
    if (scheme.target === 'solution') return run;
    const isStated = problem.unknowns.every((name) => problem.exact?.has(name));
    const deeper = FURTHER_DIGITS[isStated ? 'stated' : 'automatic'].map((more) =>
      lazy(() => this.start(first, Math.min(LIMITS.digits, digits + more))),
    );
    return {
      solution: run.solution,
      measure(setting, what, own) {
        let measured = run.measure(setting, what, own);
        const isError = isErrorMeasure(what) && !run.solution.latest?.gridError;
        for (const next of deeper) {
          if (!isError || !measured.isNegligible) break;
          const again = attempt(() => next().measure(setting, what, { ...own, digits }));
          if (!again?.converged) break;
          measured = again;
        }
        return measured;
      },
    };
  }

  /** A task for each solution, which gives a row for each of its settings. `assemble` gets them in the settings' order. */
  plan<Row, Result>(
    settings: readonly Setting[],
    rowsOf: (run: Run, settings: readonly Setting[]) => Row[],
    assemble: (rows: Row[]) => Result,
  ): Plan<Setting[], Row[], Result> {
    const [key] = Object.keys(sorted(settings[0], this.file).method);
    if (key && this.options.method === 'auto')
      throw new InputError(
        'format',
        `${key} is a key of the method, and the automatic one has none. Leave out one of the two.`,
      );
    const tasks = lazy(() => groupedBy(settings, (setting) => this.keyOf(setting)));
    return {
      tasks,
      perform: (task) => rowsOf(this.deepening(task[0]), task),
      assemble(outcomes) {
        const rows = new Map(tasks().flatMap((task, k) => task.map((setting, n) => [setting, outcomes[k][n]])));
        return assemble(settings.map((setting) => rows.get(setting) as Row));
      },
      hasManyPaths: ([first]) => attempt(() => this.start(first).solution.scheme.hasManyPaths) === true,
    };
  }
}
