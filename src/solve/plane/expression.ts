/** An equation or condition as a plain function of slots: the values, derivatives and integrals of the unknown in it. */
import { InputError } from '../../errors.js';
import type { Assumptions } from '../../exact/assumptions.js';
import { between, isFiniteEnd } from '../../exact/deferred.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { partsOf } from '../../exact/form.js';
import { type OperatorName, OperatorValue } from '../../exact/fractional.js';
import { gamma } from '../../exact/gamma.js';
import { Integral } from '../../exact/integral.js';
import type { Deferred, Kernel } from '../../exact/monomial.js';
import { power } from '../../exact/power.js';
import { allKernels, rewrite, substitute, unusedName } from '../../exact/substitute.js';
import { hasUnknown, UNKNOWN, UnknownValue } from '../../exact/unknown.js';
import { print } from '../../language/print.js';
import { cached } from '../../numeric/arrays.js';
import { FAR } from '../../problems/problem.js';

export type Pair<T> = readonly [T, T];
export const both = <T>(make: (axis: 0 | 1) => T): Pair<T> => [make(0), make(1)];

/** An operator in one variable, from the left end. */
export interface Operator {
  readonly name: OperatorName | 'derivative';
  readonly order: Exact;
}

export const derivativeOf = (order: number): Operator => ({ name: 'derivative', order: Exact.of(order) });
export const IDENTITY = derivativeOf(0);
export const isIdentity = ({ order }: Operator): boolean => order.isZero;
export const operatorKey = ({ name, order }: Operator): string => `${name} ${order.key}`;

/** What is done to the unknown in one variable, and at which distance from the left end. */
export interface Reading extends Operator {
  readonly at: Exact;
}

interface Named {
  readonly symbol: string;
  /** The term as messages show it. */
  readonly text: string;
  /** The derivative of the whole expression by this slot. */
  readonly partial: Exact;
}

export interface ValueSlot extends Named {
  readonly readings: Pair<Reading>;
}

/** The Riemann-Liouville integral of the body along an axis, taken at `to`, less the same at `from`. */
export interface IntegralSlot extends Named {
  readonly axis: 0 | 1;
  readonly variable: string;
  readonly order: Exact;
  readonly from: Exact;
  readonly to: Exact;
  readonly body: Expression;
}

export type Slot = ValueSlot | IntegralSlot;
export const isValue = (slot: Slot): slot is ValueSlot => 'readings' in slot;

export interface Expression {
  readonly value: Exact;
  readonly slots: readonly Slot[];
}

export const allSlots = ({ slots }: Expression): Slot[] =>
  slots.flatMap((slot) => (isValue(slot) ? [slot] : [slot, ...allSlots(slot.body)]));

export const holdsSlot = (x: Exact, { slots }: Expression): boolean => slots.some(({ symbol }) => x.dependsOn(symbol));

export const isLinear = (expression: Expression): boolean =>
  expression.slots.every((slot) => !holdsSlot(slot.partial, expression) && (isValue(slot) || isLinear(slot.body)));

/** The expression where the unknown is zero. */
export const sourceOf = ({ value, slots }: Expression, assumptions: Assumptions): Exact =>
  slots.reduce((rest, { symbol }) => substitute(rest, symbol, Exact.ZERO, assumptions), value);

/** What is left without the source and the slots that enter linearly. */
export function nonlinearPart(expression: Expression, assumptions: Assumptions): Expression {
  const slots = expression.slots.filter(({ partial }) => holdsSlot(partial, expression));
  const linear = { ...expression, slots: expression.slots.filter((slot) => !slots.includes(slot)) };
  return { value: sourceOf(linear, assumptions).sub(sourceOf(expression, assumptions)), slots };
}

/** The factors that are free of the unknown, and the rest. */
export function withoutKernel({ value, slots }: Expression): [Exact, Expression] {
  const isFree = ({ symbols }: Kernel): boolean => !slots.some(({ symbol }) => symbols.has(symbol));
  const kernel = Exact.fromMonomial(value.monomial.filter(isFree)).mul(
    value.factorsWhere(({ polynomial }) => polynomial.kernels.every(isFree)),
  );
  return [
    kernel,
    { value: value.div(kernel), slots: slots.map((slot) => ({ ...slot, partial: slot.partial.div(kernel) })) },
  ];
}

export const misfit = (text: string, why: string): InputError =>
  new InputError('unsupported', `the term ${text} does not fit: ${why}`);

/** The running variables that a place depends on. */
export const indicesOf = (...places: Exact[]): string[] =>
  [...new Set(places.flatMap((place) => [...place.symbols]))].filter((name) => name !== FAR);

const deferredIn = (x: Exact): Deferred[] =>
  [...allKernels(x)].flatMap((kernel) =>
    kernel.kind === 'deferred' && kernel.symbols.has(UNKNOWN) ? [kernel.deferred] : [],
  );

/** The unknown's place that the variable runs through, and what stands there. */
function placeOf(body: Exact, variable: string): { axis: 0 | 1; argument: Exact } | undefined {
  for (const part of deferredIn(body)) {
    const axis = part instanceof UnknownValue ? part.args.findIndex((arg) => arg.dependsOn(variable)) : -1;
    if (axis >= 0) return { axis: axis as 0 | 1, argument: (part as UnknownValue).args[axis] };
    const inner = part instanceof Integral || part instanceof OperatorValue ? part : undefined;
    const found = inner && inner.variable !== variable ? placeOf(inner.body, variable) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** Undefined unless the term is the unknown under at most one operator in each variable. */
function readingsOf(term: Deferred | undefined): Pair<Reading> | undefined {
  if (term instanceof UnknownValue) return both((k) => ({ ...derivativeOf(term.orders[k]), at: term.args[k] }));
  if (!(term instanceof OperatorValue) || !term.order.isConstant) return undefined;
  const kernel = term.body.toKernel();
  const inner = readingsOf(kernel?.kind === 'deferred' ? kernel.deferred : undefined);
  const own = inner?.findIndex(({ at }) => at.key === Exact.symbol(term.variable).key) ?? -1;
  if (!inner || own < 0 || inner[1 - own].at.dependsOn(term.variable)) return undefined;
  // A Caputo derivative of the k-th derivative is the Caputo derivative whose order is higher by k.
  if (!isIdentity(inner[own]) && (term.name !== 'caputo' || inner[own].name !== 'derivative')) return undefined;
  return both((k) => (k === own ? { name: term.name, order: term.order.add(inner[k].order), at: term.at } : inner[k]));
}

type Unnamed<T> = Omit<T, keyof Named>;

function integralOf(term: Deferred, text: string, outer: Assumptions): [Unnamed<IntegralSlot>, factor: Exact] {
  if (term instanceof OperatorValue && !term.order.isConstant) throw misfit(text, 'an order must be constant.');
  const isOperator = term instanceof OperatorValue && term.name === 'rlint';
  if (!isOperator && !(term instanceof Integral))
    throw misfit(text, 'a fractional derivative must act on the unknown itself.');
  const [start, end] = term instanceof Integral ? [term.from, term.to] : [Exact.ZERO, term.at];
  const place = placeOf(term.body, term.variable);
  const offset = place?.argument.sub(Exact.symbol(term.variable));
  if (!place || !offset?.isConstant || !isFiniteEnd(end) || indicesOf(start, end).length > 1)
    throw misfit(text, 'an integral must run through one place of the unknown, between limits in one variable.');
  const [from, to] = [start.add(offset), end.add(offset)];
  const variable = unusedName('w', [term.body, from, to, ...outer.given.map(({ value }) => value)]);
  const inside = between(variable, from, to, outer);
  const body = substitute(term.body, term.variable, Exact.symbol(variable).sub(offset), inside);
  // A factor (to - v)^p goes into the weights.
  const gap = to.sub(Exact.symbol(variable));
  const weak = partsOf(body).powers.find(
    ({ base, exponent }) => base.key === gap.key && exponent.isConstant && exponent.toInteger() === undefined,
  )?.exponent;
  if (weak && (isOperator || !from.isZero)) throw misfit(text, 'a singular kernel must start at the left end.');
  const order = isOperator ? term.order : (weak?.add(1) ?? Exact.ONE);
  const smooth = weak ? body.mul(power(gap, weak.neg(), inside)) : body;
  return [
    { axis: place.axis, variable, order, from, to, body: expressionOf(smooth, inside) },
    weak ? gamma(order) : Exact.ONE,
  ];
}

export function expressionOf(residual: Exact, assumptions: Assumptions): Expression {
  const found: Omit<ValueSlot, 'partial'>[] = [];
  const integrals: Omit<IntegralSlot, 'partial'>[] = [];
  const known = new Map<Deferred, Exact>();
  const slotFor = (term: Deferred, written: Exact): Exact => {
    const named = { symbol: `slot#${known.size}`, text: print(written).replace(/#(\d*)/g, (_, k) => k && `v${k}`) };
    const readings = readingsOf(term);
    if (!readings) {
      const [integral, factor] = integralOf(term, named.text, assumptions);
      integrals.push({ ...named, ...integral });
      return Exact.symbol(named.symbol).mul(factor);
    }
    const [first, second] = readings.map(({ at }) => indicesOf(at));
    if (
      readings.some(({ at }) => hasUnknown(at)) ||
      first.length > 1 ||
      second.length > 1 ||
      (first[0] ?? 0) === second[0]
    )
      throw misfit(named.text, 'each place of the unknown must depend on one variable of its own.');
    found.push({ ...named, readings });
    return Exact.symbol(named.symbol);
  };
  const written = new Map(
    [...allKernels(residual)].flatMap((kernel) =>
      kernel.kind === 'deferred' && kernel.symbols.has(UNKNOWN) ? [[kernel.deferred, Exact.fromKernel(kernel)]] : [],
    ),
  );
  const value = rewrite(
    residual,
    {
      touches: (kernel) => kernel.symbols.has(UNKNOWN),
      deferred: (term) => written.get(term) && cached(known, term, () => slotFor(term, written.get(term) as Exact)),
    },
    assumptions,
  );
  const slots = [...found, ...integrals].map((slot) => ({
    ...slot,
    partial: derivative(value, slot.symbol, assumptions),
  }));
  return { value, slots };
}
