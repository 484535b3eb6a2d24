/** A problem taken apart into the terms that a stepping scheme knows. Any other term is refused by name. */
import { at, InputError } from '../../errors.js';
import { BrownianValue, ItoIntegral } from '../../exact/brownian.js';
import { isFiniteEnd } from '../../exact/deferred.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { OperatorValue } from '../../exact/fractional.js';
import { reciprocalGamma } from '../../exact/gamma.js';
import type { Deferred } from '../../exact/monomial.js';
import { power } from '../../exact/power.js';
import { rewrite, substitute, substituteAll } from '../../exact/substitute.js';
import { hasUnknown, UNKNOWN, UnknownValue } from '../../exact/unknown.js';
import { print } from '../../language/print.js';
import { checkSolvable, openScope, type Problem, residualOf, type Variable } from '../../problems/problem.js';

/** Stands for the unknown in a nonlinear term. */
export const VALUE = 'value#';

export interface Span {
  readonly name: string;
  readonly symbol: string;
  readonly from: Exact;
  readonly to: Exact;
}

export interface Derivative {
  /** `left` and `right` are the Riemann-Liouville derivatives from the two ends. */
  readonly kind: 'whole' | 'caputo' | 'left' | 'right';
  readonly span: Span;
  readonly order: Exact;
  readonly coefficient: Exact;
  readonly text: string;
}

/** rate u_t + memory + spatial + reaction u + nonlinear = source, with u given at the start and on the boundary. */
export interface Evolution {
  readonly problem: Problem;
  readonly time: Span;
  readonly space: readonly Span[];
  readonly rate: Exact;
  readonly memory: readonly Derivative[];
  readonly spatial: readonly Derivative[];
  readonly reaction: Exact;
  readonly nonlinear: Exact;
  readonly source: Exact;
  readonly initial: Exact;
  /** For each variable of space, the values at its two ends. */
  readonly boundary: readonly (readonly Exact[])[];
}

export const misfit = (term: string, why: string): InputError =>
  new InputError('unsupported', `the term ${term} does not fit: ${why}`);

export function spanOf({ name, symbol, interval: { from, to }, segment }: Variable): Span {
  if (isFiniteEnd(from) && isFiniteEnd(to) && !segment) return { name, symbol, from, to };
  throw new InputError('unsupported', `this method needs a finite real interval for ${name}`);
}

/** x with a symbol in place of each value that holds an unknown or a Brownian path. */
export function withSymbols(x: Exact, problem: Problem, nameOf: (deferred: Deferred) => string): Exact {
  const deferred = (own: Deferred): Exact | undefined =>
    [UnknownValue, BrownianValue, ItoIntegral].some((kind) => own instanceof kind) ||
    own.written.args.filter(isFiniteEnd).some(hasUnknown)
      ? Exact.symbol(nameOf(own))
      : undefined;
  return rewrite(x, { touches: ({ symbols }) => symbols.has(UNKNOWN), deferred }, problem.scope.assumptions);
}

const areEqual = (a: Exact, b: Exact): boolean => a.sub(b).isZero;

/** A value as the user would write it. */
export function termText(deferred: Deferred, spans: readonly Span[]): string {
  if (deferred instanceof UnknownValue)
    return deferred.orders.reduce(
      (inner, order, k) => (order ? `diff(${inner}, ${spans[k].name}${order > 1 ? `, ${order}` : ''})` : inner),
      `${deferred.name}(${deferred.args.map(print).join(', ')})`,
    );
  const { name, args } = deferred.written;
  return `${name}(${args.map((arg) => (isFiniteEnd(arg) ? print(arg) : arg)).join(', ')})`;
}

/** Undefined for anything but one derivative, in one variable, of the unknown at the point itself. */
function derivativeOf(
  deferred: Deferred,
  spans: readonly Span[],
  problem: Problem,
): Omit<Derivative, 'coefficient'> | undefined {
  const [unknown] = problem.unknowns;
  const here = spans.map(({ symbol }) => Exact.symbol(symbol));
  if (deferred instanceof UnknownValue) {
    const { orders, args } = deferred;
    const k = Math.max(0, orders.findIndex(Boolean));
    const isPlain = deferred.name === unknown && args.every((arg, j) => areEqual(arg, here[j]));
    return isPlain && orders.filter(Boolean).length < 2
      ? { kind: 'whole', span: spans[k], order: Exact.of(orders[k]), text: termText(deferred, spans) }
      : undefined;
  }
  if (!(deferred instanceof OperatorValue) || !deferred.order.isConstant) return undefined;
  const { name, order, body, variable } = deferred;
  const k = spans.findIndex(({ symbol }) => deferred.at.dependsOn(symbol));
  if (k < 0 || (name !== 'caputo' && name !== 'rl')) return undefined;
  const span = spans[k];
  const isFrom = (end: Exact, sign: number): boolean => {
    const args = here.with(k, end.add(Exact.symbol(variable).mul(Exact.of(sign))));
    const operand = UnknownValue.of(unknown, Array<number>(spans.length).fill(0), args);
    return areEqual(deferred.at, here[k].sub(end).mul(Exact.of(sign))) && areEqual(body, operand);
  };
  const text = (prefix: string): string =>
    `${prefix}${name}(${unknown}(${spans.map((own) => own.name).join(', ')}), ${span.name}, ${print(order)})`;
  if (isFrom(span.from, 1)) return { kind: name === 'rl' ? 'left' : 'caputo', span, order, text: text('') };
  return name === 'rl' && isFrom(span.to, -1) ? { kind: 'right', span, order, text: text('right') } : undefined;
}

/** For each variable, the values that the conditions give the unknown at its ends. */
function endValues(problem: Problem, residuals: readonly Exact[], spans: readonly Span[]): (Exact | undefined)[][] {
  const { assumptions } = problem.scope;
  const values = spans.map((): (Exact | undefined)[] => [undefined, undefined]);
  for (const [n, { label, text }] of problem.conditions.entries()) {
    const refusal = (why: string): InputError =>
      new InputError('unsupported', `${label}: ${text} does not fit: ${why}`);
    const found = new Set<Deferred>();
    const residual = withSymbols(residuals[n], problem, (deferred) => {
      found.add(deferred);
      return VALUE;
    });
    const [value] = found;
    const slope = derivative(residual, VALUE, assumptions);
    const isValue = found.size === 1 && value instanceof UnknownValue && !value.orders.some(Boolean);
    const held = isValue
      ? spans.flatMap(({ symbol }, k) => (areEqual(value.args[k], Exact.symbol(symbol)) ? [] : k))
      : [];
    const [k] = held;
    const side =
      isValue && held.length === 1 ? [spans[k].from, spans[k].to].findIndex((end) => areEqual(end, value.args[k])) : -1;
    if (side < 0 || slope.isZero || slope.dependsOn(VALUE) || residual.dependsOn(spans[k].symbol))
      throw refusal('a stepping method takes the value of the unknown at the start and at each end in space');
    if (values[k][side]) throw refusal('that value is given twice');
    values[k][side] = substitute(residual, VALUE, Exact.ZERO, assumptions).div(slope).neg();
  }
  return values;
}

function termsOf(
  problem: Problem,
  equation: Exact,
  spans: readonly Span[],
  time: Span,
): { derivatives: Derivative[]; rest: Exact } {
  const { assumptions } = problem.scope;
  const found = new Map<string, Omit<Derivative, 'coefficient'>>();
  const residual = withSymbols(equation, problem, (deferred) => {
    const term = derivativeOf(deferred, spans, problem);
    if (!term)
      throw misfit(
        termText(deferred, spans),
        'a stepping method takes the unknown and its whole, Caputo and Riemann-Liouville derivatives, each in one variable',
      );
    if (term.order.isZero) return VALUE;
    found.set(`${term.text}#`, term);
    return `${term.text}#`;
  });
  const derivatives = [...found].map(([symbol, term]) => {
    const coefficient = derivative(residual, symbol, assumptions);
    if (coefficient.isZero || [VALUE, ...found.keys()].some((name) => coefficient.dependsOn(name)))
      throw misfit(term.text, 'a stepping method needs an equation that is linear in the derivatives');
    return { ...term, coefficient };
  });
  const first =
    derivatives.find(({ span, kind }) => span === time && kind !== 'whole') ??
    derivatives.find(({ span }) => span === time);
  if (!first)
    throw new InputError('unsupported', `a stepping method needs a derivative in ${time.name}, and there is none`);
  const unit = first.coefficient.isConstant ? first.coefficient : Exact.ONE;
  const zeros = new Map([...found.keys()].map((name) => [name, Exact.ZERO]));
  return {
    derivatives: derivatives.map((term) => ({ ...term, coefficient: term.coefficient.div(unit) })),
    rest: substituteAll(residual, zeros, assumptions).div(unit),
  };
}

/** Time is the variable t, or else the last one. */
export function evolutionOf(problem: Problem): Evolution {
  const { assumptions } = problem.scope;
  const open = openScope(problem);
  const [equation, ...conditions] = [problem.equations[0], ...problem.conditions].map((own) => residualOf(own, open));
  checkSolvable(problem, [equation, ...conditions]);
  if (problem.unknowns.length > 1)
    throw new InputError('unsupported', `a stepping method takes one unknown, not ${problem.unknowns.join(', ')}`);
  const spans = problem.variables.map(spanOf);
  const time = spans.find(({ name }) => name === 't') ?? spans[spans.length - 1];
  const space = spans.filter((span) => span !== time);

  const { derivatives, rest } = at('equation 1', () => termsOf(problem, equation, spans, time));
  const inTime = derivatives.filter(({ span }) => span === time);
  const stray = inTime.find(({ kind, order }) => kind === 'right' || !assumptions.isNonNegative(Exact.ONE.sub(order)));
  if (stray)
    throw misfit(stray.text, `a derivative in ${time.name} must start from the left and have an order up to 1`);

  const ends = endValues(problem, conditions, spans);
  const valueAt = (span: Span, side: number): Exact => {
    const value = ends[spans.indexOf(span)][side];
    if (value) return value;
    const point = spans.map((own) => (own === span ? print(side ? span.to : span.from) : own.name)).join(', ');
    throw new InputError('count', `conditions: a stepping method needs ${problem.unknowns[0]}(${point}). Add it.`);
  };
  if (ends[spans.indexOf(time)][1])
    throw new InputError('unsupported', `conditions: a stepping method takes no value at the end of ${time.name}`);
  const initial = valueAt(time, 0);

  // rl(u) = caputo(u) + u(0) t^(-a) / Gamma(1 - a).
  const elapsed = Exact.symbol(time.symbol).sub(time.from);
  const starts = inTime
    .filter(({ kind }) => kind === 'left')
    .map(({ coefficient, order }) =>
      Exact.product([
        coefficient,
        initial,
        power(elapsed, order.neg(), assumptions),
        reciprocalGamma(Exact.ONE.sub(order)),
      ]),
    );
  const slope = derivative(rest, VALUE, assumptions);
  const isLinear = !slope.dependsOn(VALUE) && !rest.sub(slope.mul(Exact.symbol(VALUE))).dependsOn(VALUE);
  const parts = isLinear ? [] : rest.addends();
  const nonlinear = Exact.sum(parts.filter((part) => part.dependsOn(VALUE)));
  const free = isLinear
    ? substitute(rest, VALUE, Exact.ZERO, assumptions)
    : Exact.sum(parts.filter((part) => !part.dependsOn(VALUE)));
  return {
    problem,
    time,
    space,
    rate: inTime.find(({ kind }) => kind === 'whole')?.coefficient ?? Exact.ZERO,
    memory: inTime.filter(({ kind }) => kind !== 'whole'),
    spatial: derivatives.filter(({ span }) => span !== time),
    reaction: isLinear ? slope : Exact.ZERO,
    nonlinear,
    source: Exact.sum([free, ...starts]).neg(),
    initial,
    boundary: space.map((span) => [valueAt(span, 0), valueAt(span, 1)]),
  };
}
