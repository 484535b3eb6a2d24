import { attempt } from '../errors.js';
import { isFiniteEnd } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { substitute } from '../exact/substitute.js';
import { type Expression, listOf, textOf } from '../language/declarations.js';
import { print, printExpanded } from '../language/print.js';
import { mapMatrix } from '../numeric/arrays.js';
import type { Rounded } from '../numeric/precision.js';
import { fromRunning, type OptimalityConditions, type Problem, toRunning, type Variable } from '../problems/problem.js';
import type { Source } from '../verify/files.js';
import { functionOf, type SolutionFunction } from './function.js';
import { type ProblemOptions, problemFile, solutionOf } from './load.js';
import { type MeasureOptions, measure, stretchesOf } from './measures.js';
import { type Estimate, NOTHING, type Place, type Solution } from './solution.js';

export interface SolveOptions extends ProblemOptions, Pick<MeasureOptions, 'window'> {
  /** The points at which to give the unknowns: { t: "1/2" }, or a plain value in one variable. */
  readonly at?: readonly (Place | Expression)[];
  /** Further expressions in the unknowns, such as "u'(0)". */
  readonly evaluate?: string | readonly string[];
  /** Also give the points at which the first unknown changes sign. */
  readonly zeros?: boolean;
  /** Also give the assembled matrices and the coefficient vectors. */
  readonly matrices?: boolean;
  /** Hears of each approximation before it is made. */
  readonly onProgress?: (step: string) => void;
}

export interface SolveResult {
  readonly title?: string;
  /** Whether every value has the digits that were asked for. */
  readonly converged: boolean;
  /** The fewest digits that hold in a value. */
  readonly digits: number;
  /** An estimate of the largest absolute error of the values, before they were rounded. */
  readonly errorEstimate: string;
  /** What stood in the way, where the request is not met. */
  readonly reason?: string;
  readonly method: string;
  /** With a stated method the values are those of its discretisation; this tells how far that is from the solution. */
  readonly discretisationError?: { readonly value: string; readonly measure: string };
  /** For each point, a key for each unknown; null where no digit holds. */
  readonly values: ({ readonly at: Record<string, string> } & Record<
    string,
    Rounded | null | Record<string, string>
  >)[];
  readonly evaluations?: { readonly expression: string; readonly value: Rounded | null }[];
  readonly zeros?: (Rounded | null)[];
  /** The computed functions in closed form, where they have been proved. */
  readonly exact?: Record<string, string>;
  readonly optimality?: OptimalityConditions;
  readonly matrices?: Record<string, (Rounded | null)[][]>;
  readonly warnings: string[];
  /** The solution as a function. It is not part of the JSON. */
  readonly solution: SolutionFunction;
}

const DISTANCES = [0, 1, 2, 5, 10];

function defaultPoints(variable: Variable, parts: readonly number[]): string[] {
  const { from, to } = variable.interval;
  const start = isFiniteEnd(from) ? from : Exact.ZERO;
  const points = parts.map((k) =>
    isFiniteEnd(to)
      ? isFiniteEnd(from)
        ? start.add(to.sub(start).mul(Exact.of(k, 4)))
        : to.sub(DISTANCES[k])
      : start.add(DISTANCES[k]),
  );
  return points.map((x) => print(fromRunning(variable, x)));
}

/** Quarters of the interval; with more variables, inner points at the end of the last. */
function defaultPlaces({ variables }: Problem): Place[] {
  if (variables.length === 1)
    return defaultPoints(variables[0], [0, 1, 2, 3, 4]).map((x) => ({ [variables[0].name]: x }));
  return [1, 2, 3].map((k) =>
    Object.fromEntries(
      variables.map((variable, n) => [variable.name, defaultPoints(variable, [n + 1 < variables.length ? k : 4])[0]]),
    ),
  );
}

const ERROR_DIGITS = 3;

function discretisationError(solution: Solution, window: MeasureOptions['window']): SolveResult['discretisationError'] {
  const { problem, scheme } = solution;
  const isStated = problem.unknowns.every((name) => problem.exact?.has(name));
  if (scheme.target === 'solution' || !(isStated || scheme.finer)) return undefined;
  const errors = problem.unknowns.map((unknown) =>
    attempt(() => measure(solution, 'max', { unknown, window, digits: ERROR_DIGITS })),
  );
  if (!errors.every((error) => error?.value)) return { value: 'unknown', measure: 'it could not be estimated' };
  const worst = (errors as Estimate[]).reduce((a, b) => (b.value?.value.gt(a.value?.value ?? 0) ? b : a));
  const stretch = stretchesOf(solution, { window })
    .map(({ name, from, to }) => `${name} in [${print(from)}, ${print(to)}]`)
    .join(', ');
  const finer = Object.entries(scheme.finer ?? {})
    .map(([key, value]) => `${key} ${value}`)
    .join(', ');
  const against = isStated ? 'the stated solution' : `the same method with ${finer}, so an estimate`;
  return {
    value: worst.value?.text as string,
    measure: `the largest difference${solution.latest?.gridError ? ' on the grid' : ''}, for ${stretch}, from ${against}`,
  };
}

function closedForms({ problem, scheme }: Solution): Record<string, string> | undefined {
  const [variable] = problem.variables;
  const inVariable = (f: Exact): Exact =>
    substitute(f, variable.symbol, toRunning(variable, Exact.symbol(variable.symbol)), problem.scope.assumptions);
  const forms = scheme.closedForm?.();
  return (
    forms && Object.fromEntries([...forms].map(([name, f]) => [name, printExpanded(inVariable(f), variable.symbol)]))
  );
}

function assembled(solution: Solution): SolveResult['matrices'] {
  const { scheme, latest } = solution;
  const all = latest && scheme.assembled?.(latest);
  return Object.fromEntries(
    [...(all ?? [])].map(([name, matrix]) => [
      name,
      mapMatrix(
        matrix,
        (_, i, j) =>
          solution.settle((__, own) => scheme.assembled?.(own).get(name)?.[i][j] as (typeof matrix)[0][0]).value,
      ),
    ]),
  );
}

/** Solves a problem by its stated method, or by one that opmat chooses. */
export function solve(source: Source, options: SolveOptions = {}): SolveResult {
  const file = problemFile(source);
  const solution = solutionOf(file, options, 'finer');
  solution.onProgress = options.onProgress;
  const { problem, scheme } = solution;
  const own = functionOf(solution);
  const expressions = [...listOf(options.evaluate), ...listOf(file.minimize)];
  const isSilent = options.evaluate !== undefined || options.zeros;
  const places = options.at?.length
    ? options.at.map((at) => (typeof at === 'object' ? at : { [problem.variables[0].name]: at }))
    : isSilent
      ? []
      : defaultPlaces(problem);
  const functions = [...problem.unknowns, ...(problem.dependents?.keys() ?? [])];
  const names = [...functions, ...Object.keys(scheme.columns ?? {})];
  // Every request is read before anything is solved, so that a slip in one costs no time.
  const wanted = places.map((at) =>
    names.map((name) => solution.quantity(functions.includes(name) ? name : (scheme.columns?.[name] as string), at)),
  );
  const further = expressions.map((expression) => solution.quantity(expression));

  const isSolved = solution.approximation(0) !== undefined;
  const estimates: Estimate[] = [];
  const noted = (estimate: Estimate): Rounded | null => estimates[estimates.push(estimate) - 1].value;
  const settled = (quantity: Exact): Rounded | null => noted(isSolved ? solution.estimate(quantity) : NOTHING);
  const values = places.map((at, k) => ({
    at: Object.fromEntries(Object.entries(at).map(([name, value]) => [name, textOf(value).trim()])),
    ...Object.fromEntries(names.map((name, n) => [name, settled(wanted[k][n])])),
  }));
  const evaluations = further.map((quantity, k) => ({ expression: expressions[k], value: settled(quantity) }));
  const zeros = options.zeros && isSolved ? own.zeros(undefined, options.window).map(noted) : undefined;
  const converged = isSolved && estimates.every((estimate) => estimate.converged);
  const size = (error: string): number =>
    error === 'inf'
      ? Number.POSITIVE_INFINITY
      : error === '0'
        ? Number.NEGATIVE_INFINITY
        : Number(error.split('e')[1]) + Math.log10(Number(error[0]));
  const negligible = estimates
    .filter((estimate) => estimate.isNegligible)
    .map(({ error }) => error)
    .sort((a, b) => size(b) - size(a));

  const result = {
    title: file.title,
    converged,
    digits: isSolved ? Math.min(solution.digits, ...estimates.map(({ digits }) => digits)) : 0,
    errorEstimate: estimates
      .map(({ error }) => error)
      .reduce((a, b) => (size(b) > size(a) ? b : a), isSolved ? '0' : 'inf'),
    reason: converged ? undefined : (estimates.find(({ reason }) => reason)?.reason ?? solution.obstacle?.message),
    method: [
      scheme.description,
      solution.latest?.description,
      solution.latest?.arithmetic && `in ${solution.latest.arithmetic}`,
    ]
      .filter(Boolean)
      .join('; '),
    discretisationError: isSolved ? discretisationError(solution, options.window) : undefined,
    values,
    evaluations: evaluations.length ? evaluations : undefined,
    zeros,
    exact: converged ? closedForms(solution) : undefined,
    optimality: problem.optimality,
    matrices: options.matrices && isSolved ? assembled(solution) : undefined,
    warnings: [
      ...new Set(scheme.warnings),
      ...(negligible.length ? [`A value shown as 0 is below ${negligible[0]} in size, and is not proved zero.`] : []),
    ],
  };
  return Object.defineProperty(result, 'solution', { value: own }) as SolveResult;
}
