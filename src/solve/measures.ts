/** The sizes of an error or of a residual. */
import { InputError } from '../errors.js';
import { isFiniteEnd } from '../exact/deferred.js';
import type { Exact } from '../exact/exact.js';
import { type Expression, parseInterval } from '../language/declarations.js';
import { print } from '../language/print.js';
import type { Scope } from '../language/scope.js';
import * as R from '../numeric/ball.js';
import type { Complex } from '../numeric/complex.js';
import * as C from '../numeric/complex.js';
import { type Estimate, type Place, type Solution, usesReference } from './solution.js';

export const MEASURES = ['max', 'l2', 'weighted', 'residual'] as const;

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
const DEFAULT_REACH = 10;

export interface Stretch {
  readonly name: string;
  readonly from: Exact;
  readonly to: Exact;
}

/** The variables that `at` leaves open, each with the finite stretch over which it is measured. */
export function stretchesOf({ problem }: Solution, { at = {}, window }: MeasureOptions): Stretch[] {
  const open = problem.variables.filter(({ name }) => !(name in at));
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

const over = (form: 'maximum' | 'integral', body: string, stretches: readonly Stretch[]): string =>
  stretches.reduce((inner, { name, from, to }) => `${form}(${inner}, ${name}, ${print(from)}, ${print(to)})`, body);

/** The largest size of an expression in the variables: at the points of the scheme's grid, or the true maximum. */
function largest(solution: Solution, body: string, options: MeasureOptions): Estimate {
  const { at = {}, digits, scope } = options;
  const { variables } = solution.problem;
  const stretches = stretchesOf(solution, options);
  if (!solution.approximation(0)?.grid)
    return solution.estimate(solution.quantity(over('maximum', `abs(${body})`, stretches), at, scope), digits);
  const symbols = variables.map(({ symbol }) => symbol);
  const value = solution.quantity(body, at, scope, symbols);
  return solution.settle(
    (point, { grid }) => {
      let best = R.ZERO;
      const seen = new Set<string>();
      for (const place of grid?.() ?? []) {
        const key =
          stretches.length < variables.length
            ? place.map((x, k) => (variables[k].name in at ? '' : R.toNumber(x.re))).join()
            : undefined;
        if (key !== undefined && seen.size === seen.add(key).size) continue;
        const here = symbols.reduce((all, symbol, k) => all.with(symbol, place[k] as Complex), point);
        const size = C.abs(here.lower(value), point.precision);
        if (R.compare(size, best) > 0) best = size;
      }
      return C.real(best);
    },
    digits,
    usesReference(value),
  );
}

/** One of the named measures, "error" at a point, or any expression about the solution. */
export function measure(solution: Solution, what: string, options: MeasureOptions = {}): Estimate {
  const { problem } = solution;
  const { unknown = problem.unknowns[0], at, digits, scope = solution.scope() } = options;
  const point = problem.variables.map(({ name }) => name).join(', ');
  const error = `${unknown}(${point}) - exact_${unknown}(${point})`;
  const of = (expression: string): Estimate => solution.estimate(solution.quantity(expression, at, scope), digits);
  if (what === 'residual')
    return largest(solution, `residual_${Math.max(0, problem.unknowns.indexOf(unknown)) + 1}(${point})`, options);
  if (!['max', 'l2', 'weighted', 'error'].includes(what)) return of(what);
  if (!scope.definitions.has(`exact_${unknown}`))
    throw new InputError(
      'format',
      `an error needs the solution for ${unknown} under "exact", or a method to compare with the automatic one`,
    );
  if (what === 'max') return largest(solution, error, options);
  if (what === 'error') return of(`abs(${error})`);
  if (what === 'weighted' && !scope.definitions.has('weight'))
    throw new InputError('format', 'the weighted error needs a method with a basis');
  const square = `(re(${error})^2 + im(${error})^2)${what === 'weighted' ? `*weight(${point})` : ''}`;
  return of(`sqrt(abs(${over('integral', square, stretchesOf(solution, options))}))`);
}
