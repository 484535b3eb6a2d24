/** A problem's equations in the distance from the left end, with the order of each unknown and the rows left to each. */
import { DISTANCE } from '../../bases/basis.js';
import { InputError } from '../../errors.js';
import type { Assumptions } from '../../exact/assumptions.js';
import { Exact } from '../../exact/exact.js';
import { type OperatorName, OperatorValue } from '../../exact/fractional.js';
import { Integral } from '../../exact/integral.js';
import type { Deferred } from '../../exact/monomial.js';
import { orderCeiling } from '../../exact/order.js';
import { allKernels, substitute } from '../../exact/substitute.js';
import { hasUnknown, UNKNOWN, UnknownValue } from '../../exact/unknown.js';
import { evaluateText, listOf } from '../../language/declarations.js';
import { splitAtCommas } from '../../language/parse.js';
import { wholeValue } from '../../language/scope.js';
import { checkSolvable, FAR, openScope, type Problem, residualOf } from '../../problems/problem.js';
import type { Method } from './method.js';

/** An operator on one unknown. A derivative of whole order is a Caputo derivative. */
export interface Derivation {
  readonly unknown: string;
  readonly name: OperatorName;
  readonly order: Exact;
}

export interface Equations {
  readonly problem: Problem;
  readonly method: Method;
  readonly assumptions: Assumptions;
  readonly equations: readonly Exact[];
  readonly conditions: readonly Exact[];
  /** For each unknown, its highest derivative and the number of initial values that this has. */
  readonly highest: ReadonlyMap<string, Derivation & { readonly count: number }>;
  /** For each equation, the number of its rows that remain. */
  readonly rows: readonly number[];
}

/** The values with an unknown in x that lie in no other such value. */
export const slotsOf = (x: Exact): Deferred[] =>
  [...allKernels(x)].flatMap((kernel) =>
    kernel.kind === 'deferred' && kernel.symbols.has(UNKNOWN) ? [kernel.deferred] : [],
  );

/** The unknown that an operator acts on, where its operand is nothing else. */
export function bareOperand({ body, variable }: OperatorValue, origin: Exact): UnknownValue | undefined {
  const kernel = body.toKernel();
  const operand = kernel?.kind === 'deferred' && kernel.deferred instanceof UnknownValue ? kernel.deferred : undefined;
  return operand?.args[0].sub(origin).sub(Exact.symbol(variable)).isZero ? operand : undefined;
}

/** The slot as one operator on an unknown, and the distance from the left end at which it is taken. */
export function asDerivation(slot: Deferred, origin: Exact): (Derivation & { readonly at: Exact }) | undefined {
  if (slot instanceof UnknownValue)
    return { unknown: slot.name, name: 'caputo', order: Exact.of(slot.orders[0]), at: slot.args[0].sub(origin) };
  const operand = slot instanceof OperatorValue ? bareOperand(slot, origin) : undefined;
  if (!operand || !(slot instanceof OperatorValue) || (operand.orders[0] > 0 && slot.name !== 'caputo'))
    return undefined;
  return { unknown: operand.name, name: slot.name, order: slot.order.add(operand.orders[0]), at: slot.at };
}

function derivationsIn(x: Exact, origin: Exact): Derivation[] {
  return slotsOf(x).flatMap((slot): Derivation[] => {
    const own = asDerivation(slot, origin);
    if (own) return [own.name === 'rlint' ? { ...own, name: 'caputo', order: Exact.ZERO } : own];
    const inner = slot instanceof Integral || slot instanceof OperatorValue ? derivationsIn(slot.body, origin) : [];
    return slot instanceof OperatorValue && slot.name !== 'rlint'
      ? inner.map((part) => ({ ...part, name: 'caputo', order: part.order.add(slot.order) }))
      : inner;
  });
}

function rowsOf({ problem, method, equations, conditions, highest, assumptions }: Omit<Equations, 'rows'>): number[] {
  const { size, origin } = method.basis;
  const total = (counts: readonly number[]): number => counts.reduce((a, b) => a + b, 0);
  const orders = [...highest.values()].map(({ count }) => count);
  const stated = method.expand === 'solution' ? method.replace : undefined;
  if (stated === undefined && conditions.length !== total(orders)) {
    const mend =
      method.expand === 'solution'
        ? ', or say under "replace" in the method how many rows of each equation give way to conditions'
        : '';
    throw new InputError(
      'count',
      `the orders of the equations call for ${total(orders)} conditions, and there are ${conditions.length}. Give that many${mend}.`,
    );
  }
  if (method.expand === 'derivative') return equations.map(() => size);
  const own = equations.map((x) =>
    Math.max(0, ...derivationsIn(x, origin).map(({ order }) => orderCeiling(order, assumptions))),
  );
  const given =
    stated === undefined
      ? undefined
      : listOf(stated)
          .flatMap(splitAtCommas)
          .map((count) => wholeValue(evaluateText(count, problem.scope), 'replace', 0, size));
  const replaced = given ?? (total(own) === conditions.length ? own : orders);
  if (replaced.length !== equations.length || total(replaced) !== conditions.length)
    throw new InputError(
      'count',
      `method, replace: give one number for each equation, ${conditions.length} in all, as there are that many conditions`,
    );
  if (replaced.some((count) => count > size))
    throw new InputError(
      'count',
      `method, size: ${size} functions are too few for ${Math.max(...replaced)} conditions. Raise it.`,
    );
  return replaced.map((count) => size - count);
}

export function equationsOf(problem: Problem, method: Method): Equations {
  const scope = openScope(problem);
  const [{ name, symbol }] = problem.variables;
  const { origin, assumptions } = method.basis;
  const [raw, conditions] = [problem.equations, problem.conditions].map((list) =>
    list.map((relation) => residualOf(relation, scope)),
  );
  checkSolvable(problem, [...raw, ...conditions]);
  for (const [k, x] of [...raw, ...conditions].entries()) {
    const { label } = [...problem.equations, ...problem.conditions][k];
    if (!hasUnknown(x)) throw new InputError('format', `${label} holds no unknown`);
    if (x.dependsOn(FAR))
      throw new InputError(
        'unsupported',
        `${label}: a basis cannot take a value at infinity. Leave out the method, and opmat chooses one.`,
      );
    if (k >= raw.length && x.dependsOn(symbol))
      throw new InputError('format', `${label} holds the variable ${name}. A condition is at a point, as in u(0) = 1.`);
  }
  const equations = raw.map((x) => substitute(x, symbol, origin.add(DISTANCE), assumptions));
  const all = equations.flatMap((x) => derivationsIn(x, origin));
  const highest = new Map(
    problem.unknowns.map((unknown) => {
      const none: Derivation = { unknown, name: 'caputo', order: Exact.ZERO };
      const top = all.reduce(
        (best, other) =>
          other.unknown === unknown && assumptions.isPositive(other.order.sub(best.order)) ? other : best,
        none,
      );
      return [unknown, { ...top, count: orderCeiling(top.order, assumptions) }];
    }),
  );
  const known = { problem, method, assumptions, equations, conditions, highest };
  return { ...known, rows: rowsOf(known) };
}
