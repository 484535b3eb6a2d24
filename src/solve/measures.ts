/** The sizes of an error or of a residual. */

import { InputError } from '../errors.js';
import { Assumptions } from '../exact/assumptions.js';
import { isFiniteEnd } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { type Expression, parseInterval } from '../language/declarations.js';
import { print } from '../language/print.js';
import { type Scope, scalar } from '../language/scope.js';
import type { Complex } from '../numeric/complex.js';
import { valueOfTree } from '../problems/problem.js';
import { largestOverPlane } from './plane/maximum.js';
import { normOverPlane } from './plane/norm.js';
import type { Approximation } from './scheme.js';
import { type Estimate, type Place, type Solution, usesReference } from './solution.js';

/** Whether this names a measure of the error, and is not an expression of the user's. */
export const isErrorMeasure = (what: string): boolean => ['max', 'l2', 'weighted', 'residual', 'error'].includes(what);

export interface MeasureOptions {
  readonly unknown?: string;
  /** Values of some or all variables; a measure runs over the others. */
  readonly at?: Place;
  /** The stretch over which a variable with an infinite interval is measured. */
  readonly window?: string | readonly Expression[];
  readonly digits?: number;
  /** The solution's scope with further names. */
  readonly scope?: Scope;
}

/** How far an infinite interval is followed, where no window is given. */
export const DEFAULT_REACH = 10;

export interface Stretch {
  readonly name: string;
  readonly from: Exact;
  readonly to: Exact;
}

/** The variables that `at` leaves open, each with the finite stretch over which it is measured. */
export function stretchesOf({ problem }: Solution, { at = {}, window }: MeasureOptions): Stretch[] {
  const open = problem.variables.filter(({ name }) => !Object.hasOwn(at, name));
  return open.map(({ name }) => {
    const own = problem.scope.intervals.get(name) as NonNullable<ReturnType<Scope['intervals']['get']>>;
    const isBounded = isFiniteEnd(own.from) && isFiniteEnd(own.to);
    const { from, to } = window && (open.length === 1 || !isBounded) ? parseInterval(window, problem.scope) : own;
    const centre = [from, to].find(isFiniteEnd) ?? (parseInterval('0,0', problem.scope).from as Exact);
    return {
      name,
      from: isFiniteEnd(from) ? from : centre.sub(DEFAULT_REACH),
      to: isFiniteEnd(to) ? to : centre.add(DEFAULT_REACH),
    };
  });
}

/** A segment of the complex plane is run through by a real part of its length. */
const over = (form: 'maximum' | 'integral', body: string, stretches: readonly Stretch[]): string =>
  stretches.reduce((inner, { name, from, to }) => {
    const [start, step] = [from, to.sub(from)].map((x) => `(${print(x)})`);
    if (new Assumptions().isReal(to) && new Assumptions().isReal(from))
      return `${form}(${inner}, ${name}, ${start}, ${print(to)})`;
    return `${form === 'integral' ? `abs${step}*` : ''}${form}(at(${inner}, ${name}, ${start} + ${step}*${name}_part), ${name}_part, 0, 1)`;
  }, body);

/** A measure that runs over both variables of a problem in two; undefined for any other. */
function overPlane(
  solution: Solution,
  body: string,
  options: MeasureOptions,
  rule: typeof largestOverPlane,
): Estimate | undefined {
  const symbols = solution.problem.variables.map(({ symbol }) => symbol);
  const sides = stretchesOf(solution, options).map((stretch, k) => ({ ...stretch, symbol: symbols[k] }));
  if (sides.length !== 2 || symbols.length !== 2) return undefined;
  const value = solution.quantity(body, options.at, options.scope, symbols);
  return solution.settle((point) => rule(value, sides, point), options.digits, usesReference(value));
}

/** The true maximum of an expression's size. */
const largest = (solution: Solution, body: string, options: MeasureOptions): Estimate =>
  overPlane(solution, body, options, largestOverPlane) ??
  solution.estimate(
    solution.quantity(over('maximum', `abs(${body})`, stretchesOf(solution, options)), options.at, options.scope),
    options.digits,
  );

/** A scheme on a grid has values at its own points alone, and measures its error there. */
function onGrid(
  solution: Solution,
  norm: 'max' | 'l2',
  unknown: string,
  { at = {}, digits, scope = solution.scope() }: MeasureOptions,
): Estimate {
  const { problem } = solution;
  const placed = solution.placed(at, scope);
  const fixed = problem.variables.map(({ name }) =>
    Object.hasOwn(at, name) ? scalar(placed.values.get(name) as Exact) : undefined,
  );
  const tree = problem.exact?.get(unknown);
  const stated =
    tree &&
    valueOfTree(
      problem,
      tree,
      problem.variables.map(({ symbol }) => Exact.symbol(symbol)),
      problem.scope,
    );
  return solution.settle(
    (_, own, reference) => own.gridError?.(norm, unknown, stated ?? (reference as Approximation), fixed) as Complex,
    digits,
    !stated,
  );
}

/** One of the named measures, "error" at a point, or any expression about the solution. */
export function measure(solution: Solution, what: string, options: MeasureOptions = {}): Estimate {
  const { problem } = solution;
  const { unknown = problem.unknowns[0], at, digits, scope = solution.scope() } = options;
  const point = problem.variables.map(({ name }) => name).join(', ');
  const error = `${unknown}(${point}) - exact_${unknown}(${point})`;
  const of = (expression: string): Estimate => solution.estimate(solution.quantity(expression, at, scope), digits);
  if (what === 'residual' && solution.approximation(0)?.gridError)
    throw new InputError('unsupported', 'a scheme on a grid has no residual. Use max or l2.');
  if (what === 'residual')
    return largest(solution, `residual_${Math.max(0, problem.unknowns.indexOf(unknown)) + 1}(${point})`, options);
  if (!['max', 'l2', 'weighted', 'error'].includes(what)) return of(what);
  if (!scope.definitions.has(`exact_${unknown}`))
    throw new InputError(
      'format',
      `an error needs the solution for ${unknown} under "exact", or a method to compare with the automatic one`,
    );
  if (what !== 'weighted' && solution.approximation(0)?.gridError)
    return onGrid(solution, what === 'l2' ? 'l2' : 'max', unknown, options);
  if (what === 'max') return largest(solution, error, options);
  if (what === 'error') return of(`abs(${error})`);
  if (what === 'weighted' && !scope.definitions.has('weight'))
    throw new InputError('format', 'the weighted error needs a method with a basis');
  const inPlane = what === 'l2' ? overPlane(solution, error, options, normOverPlane) : undefined;
  if (inPlane) return inPlane;
  const square = `(re(${error})^2 + im(${error})^2)${what === 'weighted' ? `*weight(${point})` : ''}`;
  return of(`sqrt(abs(${over('integral', square, stretchesOf(solution, options))}))`);
}
