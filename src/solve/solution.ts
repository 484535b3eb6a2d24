/** A solved problem as a function. A digit is printed only where two successive approximations agree on it. */
import { attempt, InputError, MathError } from '../errors.js';
import { isRunning } from '../exact/assumptions.js';
import { isFiniteEnd } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { type KnownFunctions, Point, toDecimals } from '../exact/lower.js';
import { substituteAll } from '../exact/substitute.js';
import { hasUnknown, UNKNOWN, UnknownValue } from '../exact/unknown.js';
import { type Expression, evaluateText, textOf } from '../language/declarations.js';
import { evaluateScalar } from '../language/evaluate.js';
import { parse } from '../language/parse.js';
import { print } from '../language/print.js';
import { type Definition, type Scope, scalar } from '../language/scope.js';
import { withSpelledNames } from '../language/spelling.js';
import { lazy, tabulate } from '../numeric/arrays.js';
import * as R from '../numeric/ball.js';
import type { Complex } from '../numeric/complex.js';
import * as C from '../numeric/complex.js';
import { bitsFor, digitsFor, type Rounded, roundFraction, roundMidpoint } from '../numeric/precision.js';
import { openScope, type Problem, residualOf, spelledOut, toRunning, valueOfTree } from '../problems/problem.js';
import type { Approximation, Scheme } from './scheme.js';

/** A number computed from a solution. */
export interface Estimate {
  /** The digits that hold; null where none does. */
  readonly value: Rounded | null;
  readonly digits: number;
  /** Whether all the requested digits hold. */
  readonly converged: boolean;
  /** An estimate of the absolute error, before rounding. */
  readonly error: string;
  /** The value is shown as 0 because it is below the error. */
  readonly isNegligible?: boolean;
  /** Why this one value could not be had, though the problem was solved. */
  readonly reason?: string;
  /** log2 of the value's size, before rounding. */
  readonly logSize?: number;
}

export const NOTHING: Estimate = { value: null, digits: 0, converged: false, error: 'inf' };

export type Quantity = (point: Point, approximation: Approximation, reference?: Approximation) => Complex;

export const usesReference = (value: Exact): boolean =>
  [...value.symbols].some((name) => name.startsWith(UNKNOWN + REFERENCE));

export type Place = Readonly<Record<string, Expression>>;

/** Two digits beyond those printed must agree, so that the last one is rounded the right way. */
const GUARD_BITS = 10;
const FAR_BELOW_BITS = 130;
const REFERENCE = 'reference ';

/** 2^bits as "3e-52", rounded up. */
export function errorText(bits: number): string {
  if (bits === Number.NEGATIVE_INFINITY) return '0';
  const exponent = Math.floor(bits * Math.log10(2));
  const mantissa = Math.ceil(10 ** (bits * Math.log10(2) - exponent));
  return mantissa < 10 ? `${mantissa}e${exponent}` : `1e${exponent + 1}`;
}

/** The digits on which the whole of z +- 2^error rounds alike, up to `most`; a tie within the error may go either way. */
function holding(z: Complex, error: number, most: number): Pick<Estimate, 'value' | 'digits'> {
  const cleaned = (x: R.Ball): R.Ball => (R.magnitude(x) <= error + 1 ? R.ZERO : x);
  const value = { re: cleaned(z.re), im: cleaned(z.im) };
  const sizes = [value.re, value.im].filter((x) => !R.isZero(x)).map(R.magnitude);
  const digits = sizes.length ? Math.min(most, digitsFor(Math.min(...sizes) - error - GUARD_BITS + 1)) : 0;
  return digits > 0 ? { value: roundMidpoint(value, digits), digits } : { value: null, digits: 0 };
}

const ZERO = roundFraction(Exact.ZERO.content, 1);

function unlessImprecise(compute: () => Complex): Complex | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof R.Imprecise) return undefined;
    throw error;
  }
}

export class Solution {
  /** Why there is no better approximation, once that is known. */
  obstacle: MathError | undefined;
  onProgress: ((step: string) => void) | undefined;
  private readonly found: Approximation[] = [];
  private readonly sequence: Iterator<Approximation>;

  constructor(
    readonly problem: Problem,
    readonly scheme: Scheme,
    readonly digits: number,
    /** Stands in for the exact solution where the problem states none. */
    readonly reference?: () => Solution,
  ) {
    this.sequence = scheme.approximations(bitsFor(digits) + GUARD_BITS)[Symbol.iterator]();
  }

  /** Approximation k, made on demand. Undefined past the last. */
  approximation(k: number): Approximation | undefined {
    while (k >= this.found.length && !this.obstacle) {
      try {
        const after = this.latest?.description;
        this.onProgress?.(`approximation ${this.found.length + 1}${after ? `, after ${after}` : ''}`);
        const next = this.sequence.next();
        if (next.done)
          this.obstacle = new MathError(
            'unsettled',
            'the approximations did not settle within the limits of the solver',
          );
        else this.found.push(next.value);
      } catch (error) {
        if (!(error instanceof MathError)) throw error;
        this.obstacle = error;
      }
    }
    return this.found[k];
  }

  /** The best approximation so far. */
  get latest(): Approximation | undefined {
    return this.found.at(-1);
  }

  /** The names of the problem, its unknowns, the scheme's lists, and exact(t) and residual(t) or exact_u(t), residual_2(t). */
  readonly scope = lazy((): Scope => {
    const { problem, scheme } = this;
    const { variables, exact, equations, unknowns } = problem;
    const open = openScope(problem);
    const ofPoint = (value: (args: Exact[], scope: Scope) => Exact): Definition => ({
      parameters: variables.length,
      evaluate: (args, scope) =>
        value(
          args.map((arg, k) => toRunning(variables[k], scalar(arg))),
          scope,
        ),
    });
    const stated = [...(exact ?? [])].map(([name, tree]): [string, Definition] => [
      name,
      ofPoint((args, scope) => valueOfTree(problem, tree, args, scope)),
    ]);
    const standIns = unknowns
      .filter((name) => this.reference && !exact?.has(name))
      .map((name): [string, Definition] => [
        name,
        ofPoint((args) =>
          UnknownValue.of(
            REFERENCE + name,
            args.map(() => 0),
            args,
          ),
        ),
      ]);
    const residuals = equations.map((equation) =>
      ofPoint((args, { assumptions }) =>
        substituteAll(
          residualOf(equation, open),
          new Map(variables.map(({ symbol }, k) => [symbol, args[k]])),
          assumptions,
        ),
      ),
    );
    const named: [string, Definition][] = [
      ...scheme.lists.map((name): [string, Definition] => [
        name,
        { parameters: 1, evaluate: ([k]) => UnknownValue.of(name, [0], [scalar(k)]) },
      ]),
      ...[...stated, ...standIns].flatMap(([name, definition]): [string, Definition][] => [
        [`exact_${name}`, definition],
        ...(name === unknowns[0] ? [['exact', definition] as [string, Definition]] : []),
      ]),
      ...residuals.map((definition, k): [string, Definition] => [`residual_${k + 1}`, definition]),
      ['residual', residuals[0]],
      ...(scheme.definitions ?? []),
    ];
    return open.define(named.filter(([name]) => !open.definitions.has(name) && !open.values.has(name)));
  });

  /** A point at which the unknowns have the values of these approximations, widened by their rounding. */
  private pointOn(own: Approximation, reference: Approximation | undefined, goal: number): Point {
    const { precision, lists } = own;
    const value: KnownFunctions['value'] = (name, orders, at) => {
      if (lists && this.scheme.lists.includes(name) && !this.problem.unknowns.includes(name)) {
        const list = lists.get(name) ?? [];
        const entry = list[C.toInteger(at[0]) ?? -1];
        if (!entry)
          throw new InputError(
            'out-of-range',
            `an index of ${name} must be a whole number from 0 to ${list.length - 1}`,
          );
        return entry;
      }
      const source = reference && name.startsWith(REFERENCE) ? reference : own;
      const raw = source.value(name.replace(REFERENCE, ''), orders, at);
      const z = source.standsAlone ? raw : C.midpoint(raw);
      return C.widen(z, C.magnitude(z) - source.precision + 8, C.isReal(z), precision);
    };
    const operator = own.operator?.bind(own);
    return new Point(precision, undefined, {
      value,
      operator,
      goal: Math.min(goal, own.goal ?? goal, reference?.goal ?? goal),
      breakpoints: own.breakpoints,
      resolution: own.resolution,
    });
  }

  /**
   * Follows a quantity along the approximations, and those of the reference, until `digits` of it hold. An approximation
   * that stands alone is kept for as long as its own error is not the one in the way.
   */
  settle(quantity: Quantity, digits = this.digits, needsReference = false): Estimate {
    try {
      return this.followed(quantity, digits, needsReference);
    } catch (error) {
      if (error instanceof MathError) return { ...NOTHING, reason: error.message };
      throw error;
    }
  }

  private followed(quantity: Quantity, digits: number, needsReference: boolean): Estimate {
    const bits = bitsFor(digits);
    const sources = [this, ...(needsReference && this.reference ? [this.reference()] : [])];
    let places = sources.map(() => 0);
    let previous: Complex | undefined;
    let estimate = NOTHING;
    for (let turn = 1, quiet = 0; ; turn++) {
      const current = sources.map((source, k) => source.approximation(places[k]));
      if (!current.every((one) => one !== undefined)) {
        if (!estimate.isNegligible) return estimate;
        // An automatic solver that stalls just past the request has not told a small value from zero.
        return this.scheme.target === 'discretisation' || quiet > 1
          ? { ...estimate, value: ZERO, digits, converged: true }
          : {
              ...NOTHING,
              error: estimate.error,
              reason: `a value is below ${estimate.error} in size, and none of its digits could be found`,
            };
      }
      const [own, reference] = current;
      const z = unlessImprecise(() =>
        quantity(this.pointOn(own, reference, bits + GUARD_BITS + 12 * turn), own, reference),
      );
      const change = z && previous ? [C.magnitude(C.midpoint(C.sub(z, previous, own.precision)))] : [];
      const isAlone = current.every((one) => one.standsAlone);
      const stated = current.map((one) => one.error ?? Number.NEGATIVE_INFINITY);
      const error =
        z && (isAlone || change.length)
          ? Math.max(...(isAlone ? [] : change), ...stated, C.errorMagnitude(z), C.magnitude(z) - own.precision)
          : undefined;
      if (z && error !== undefined) {
        const held = holding(z, error, digits);
        const isSmall = C.magnitude(z) <= error + 2 && error < -bits;
        estimate = {
          ...held,
          converged: held.digits === digits,
          error: errorText(isSmall ? error + 2 : error),
          isNegligible: isSmall,
          logSize: R.log2(C.abs(z, 64)),
        };
        if (estimate.converged) return estimate;
        // A true zero shrinks with the error for ever; a value that is only small stops.
        quiet = isSmall ? quiet + 1 : 0;
        if (isSmall && (error < -bits - FAR_BELOW_BITS || quiet > 3 || (isAlone && C.isZero(z))))
          return {
            ...estimate,
            value: ZERO,
            digits,
            converged: true,
            isNegligible: Number.isFinite(error),
            logSize: undefined,
          };
      }
      previous = z;
      const isInTheWay = (k: number): boolean =>
        !z ||
        (error !== undefined && stated[k] >= error - 1) ||
        (isAlone && !stated.some((bound) => bound >= (error ?? 0) - 1));
      places = places.map((place, k) => place + Number(!current[k].standsAlone || isInTheWay(k)));
    }
  }

  /** About the largest size of an unknown, from a few points across the domain. */
  readonly scale = lazy((): number => {
    const { variables, unknowns } = this.problem;
    const point = new Point(64);
    const along = (part: number): Complex[] =>
      variables.map(({ interval: { from, to } }) => {
        const start = isFiniteEnd(from) ? from : Exact.ZERO;
        return point.lower(start.add((isFiniteEnd(to) ? to.sub(start) : Exact.ONE).mul(Exact.of(part, 8))));
      });
    const values = tabulate(9, along).flatMap((at) =>
      unknowns.map(
        (name) =>
          attempt(() =>
            this.latest?.value(
              name,
              at.map(() => 0),
              at,
            ),
          ) ?? C.ZERO,
      ),
    );
    return Math.max(...values.map((z) => R.toNumber(C.abs(z, 64))));
  });

  /** The conditions that fix a value of an unknown, such as u(0) or u(x, 0). */
  private readonly fixing = lazy(() =>
    this.problem.conditions.flatMap(({ left, right }) => {
      const [a, b] = [left, right].map((side) => attempt(() => evaluateScalar(side, this.scope())));
      return a?.toKernel() && b && !hasUnknown(b) ? [[a, b]] : [];
    }),
  );

  /** What the conditions say that this value is, unless they clash there. */
  private fixed(value: Exact): Exact | undefined {
    const kernel = value.toKernel();
    const isAutomatic = this.scheme.target === 'solution';
    if (kernel?.kind !== 'deferred' || !(kernel.deferred instanceof UnknownValue)) return undefined;
    if (!isAutomatic && !this.scheme.meetsConditions) return undefined;
    const { variables, scope } = this.problem;
    const point = new Map(kernel.deferred.args.slice(0, variables.length).map((arg, k) => [variables[k].symbol, arg]));
    const there = (x: Exact): Exact | undefined =>
      isAutomatic && variables.length > 1 ? attempt(() => substituteAll(x, point, scope.assumptions)) : x;
    const stated = this.fixing().flatMap(([a, b]) => (there(a)?.key === value.key ? [there(b)] : []));
    return stated.every((other) => other?.key === stated[0]?.key) ? stated[0] : undefined;
  }

  /** The variables at a point, which must lie in the domain. */
  placed(at: Place, scope: Scope): Scope {
    return scope.with(
      Object.entries(withSpelledNames(at)).map(([name, text]) => {
        const variable = this.problem.variables.find((own) => own.name === name);
        if (!variable)
          throw new InputError(
            'domain',
            `"${name}" is not a variable of the problem, which has ${this.problem.variables.map((own) => own.name).join(', ')}`,
          );
        const value = evaluateText(text, scope);
        const { from, to } = variable.interval;
        const gaps = [isFiniteEnd(from) ? [value.sub(from)] : [], isFiniteEnd(to) ? [to.sub(value)] : []].flat();
        if (!value.isConstant || (!variable.segment && !gaps.every((gap) => scope.assumptions.isNonNegative(gap))))
          throw new InputError(
            'domain',
            `${name} = ${print(value)} is not a point of the interval from ${print(from)} to ${print(to)}`,
          );
        return [name, value];
      }),
    );
  }

  /** An expression in the unknowns as an exact value, with the variables at a point. */
  quantity(expression: Expression, at: Place = {}, scope = this.scope(), free: readonly string[] = []): Exact {
    const { variables, unknowns, dependents } = this.problem;
    const tree = spelledOut(
      parse(textOf(expression)),
      variables.map(({ name }) => name),
      [...unknowns, ...(dependents?.keys() ?? [])],
    );
    const value = evaluateScalar(tree, this.placed(at, scope));
    const stray = [...value.symbols].find((name) => !name.startsWith(UNKNOWN) && !free.includes(name));
    if (stray)
      throw new InputError(
        'free-symbol',
        `"${stray.split('#')[0]}" has no value. ${isRunning(stray) ? 'Give the point.' : 'Check its spelling.'}`,
      );
    return value;
  }

  estimate(value: Exact, digits = this.digits): Estimate {
    const known = this.fixed(value) ?? value;
    if (hasUnknown(known)) return this.settle((point) => point.lower(known), digits, usesReference(known));
    return { value: toDecimals([known], digits, { nearZero: () => ZERO })[0], digits, converged: true, error: '0' };
  }

  /** Any expression in the unknowns: "u(1/2)", "u'(0)", "integral(u(t)^2, t, 0, 1)", or "u(t)" with t given. */
  evaluate(expression: Expression, at: Place = {}, digits = this.digits): Estimate {
    return this.estimate(this.quantity(expression, at), digits);
  }
}
