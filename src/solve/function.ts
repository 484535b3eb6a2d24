/** What the library's users get to compute with: a solution as a function. */
import { InputError } from '../errors.js';
import { Exact } from '../exact/exact.js';
import type { Point } from '../exact/lower.js';
import type { Expression } from '../language/declarations.js';
import { print } from '../language/print.js';
import { tabulate } from '../numeric/arrays.js';
import type { Ball } from '../numeric/ball.js';
import * as R from '../numeric/ball.js';
import * as C from '../numeric/complex.js';
import { realPart } from '../numeric/functions.js';
import { bracketedRoot } from '../numeric/roots.js';
import { type MeasureOptions, stretchesOf } from './measures.js';
import type { Estimate, Place, Solution } from './solution.js';

/** `unknown` is the first one by default. A place is a value of the one variable, or { x: "1/2", t: 1 }. */
export interface SolutionFunction {
  value(at: Expression | Place, unknown?: string): Estimate;
  /** In the first variable. */
  derivative(at: Expression | Place, order?: number, unknown?: string): Estimate;
  /** In one variable; over the whole interval by default. */
  integral(from?: Expression, to?: Expression, unknown?: string): Estimate;
  /** The points inside the interval at which an expression, by default the first unknown, changes sign. */
  zeros(expression?: string, window?: MeasureOptions['window']): Estimate[];
  /**
   * With a stated method and no `count`, the coefficients that it solved for. Otherwise the first `count`
   * coefficients in the shifted Legendre polynomials of the interval.
   */
  coefficients(count?: number, unknown?: string): Estimate[];
  /** Any expression in the unknowns, such as "u'(0)" or "integral(u(t)^2, t, 0, 1)". */
  evaluate(expression: Expression, at?: Place): Estimate;
}

const SAMPLES_PER_OSCILLATION = 6;
const DEFAULT_COEFFICIENTS = 8;

function zerosOf(solution: Solution, expression: string, window: MeasureOptions['window']): Estimate[] {
  const [{ symbol, segment }] = solution.problem.variables;
  if (segment) throw new InputError('domain', 'zeros are found on a real interval only');
  const value = solution.quantity(expression, {}, undefined, [symbol]);
  const [{ from, to }] = stretchesOf(solution, { window });
  const f = (point: Point, x: Ball): Ball => realPart(point.with(symbol, C.real(x)).lower(value), 'zeros');
  let brackets: [Ball, Ball][] = [];
  // A sample counts where two approximations agree on its sign, so that rounding beside a zero at an end adds none.
  let earlier: Map<number, Ball> | undefined;
  const count = SAMPLES_PER_OSCILLATION * ((solution.approximation(0)?.resolution ?? 32) + 16);
  solution.settle((point) => {
    const [p, start, length] = [point.precision, point.lower(from).re, point.lower(to.sub(from)).re];
    const xs = tabulate(count + 1, (k) =>
      R.midpoint(R.add(start, R.mul(length, R.fromNumber(Math.sin((Math.PI * k) / (2 * count)) ** 2), p), p)),
    );
    const ys = xs.map((x) => f(point, x));
    const signed = ys.flatMap((y, k) =>
      earlier && R.sign(y) && R.magnitude(R.sub(y, earlier.get(k) as Ball, p)) < R.magnitude(y) - 4 ? [k] : [],
    );
    brackets = signed.flatMap((k, n): [Ball, Ball][] =>
      n && R.sign(ys[k]) !== R.sign(ys[signed[n - 1]]) ? [[xs[signed[n - 1]], xs[k]]] : [],
    );
    earlier = new Map(ys.entries());
    return C.integer(brackets.length + 1);
  }, 2);
  return brackets.map(([low, high]) =>
    solution.settle((point) => C.real(bracketedRoot((x) => f(point, x), low, high, point.precision - 16))),
  );
}

/** The coefficient of an unknown in the shifted Legendre polynomial n of an interval, as an expression. */
export function legendreCoefficient(n: number, unknown: string, name: string, interval: readonly string[]): string {
  const [a, b] = interval.map((end) => `(${end})`);
  const legendre = `hyp2f1(${-n}, ${n + 1}, 1, (${b} - ${name})/(${b} - ${a}))`;
  return `${2 * n + 1}/(${b} - ${a})*integral(${unknown}(${name})*${legendre}, ${name}, ${a}, ${b})`;
}

const solutions = new WeakMap<SolutionFunction, Solution>();

/** For reports, which need the domain and the unknowns as well. It is not public. */
export const solutionBehind = (own: SolutionFunction): Solution => solutions.get(own) as Solution;

export function functionOf(solution: Solution): SolutionFunction {
  const { variables, unknowns, scope } = solution.problem;
  const [{ name }] = variables;
  const point = variables.map((variable) => variable.name).join(', ');
  const placeOf = (at: Expression | Place): Place => (typeof at === 'object' ? at : { [name]: at });
  const ends = (what: string): string[] => {
    if (variables.length > 1)
      throw new InputError('unsupported', `${what} needs a problem in one variable. Use evaluate.`);
    return Object.values(scope.intervals.get(name) ?? { from: Exact.ZERO }).map(print);
  };
  const result: SolutionFunction = {
    value: (at, unknown = unknowns[0]) => solution.evaluate(`${unknown}(${point})`, placeOf(at)),
    derivative: (at, order = 1, unknown = unknowns[0]) =>
      solution.evaluate(`diff(${unknown}(${point}), ${name}, ${order})`, placeOf(at)),
    integral(from, to, unknown = unknowns[0]) {
      const [start, end] = ends('integral');
      return solution.evaluate(`integral(${unknown}(${name}), ${name}, ${from ?? start}, ${to ?? end})`);
    },
    zeros: (expression = `${unknowns[0]}(${name})`, window = undefined) =>
      ends('zeros') && zerosOf(solution, expression, window),
    coefficients(count, unknown = unknowns[0]) {
      const own =
        count === undefined && solution.scheme.target === 'discretisation'
          ? solution.approximation(0)?.lists?.get(`c_${unknown}`)
          : undefined;
      if (own) return own.map((_, k) => solution.evaluate(`c_${unknown}(${k})`));
      const interval = ends('coefficients');
      return tabulate(count ?? DEFAULT_COEFFICIENTS, (n) =>
        solution.evaluate(legendreCoefficient(n, unknown, name, interval)),
      );
    },
    evaluate: (expression, at) => solution.evaluate(expression, at),
  };
  solutions.set(result, solution);
  return result;
}
