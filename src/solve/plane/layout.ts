/** A problem in two variables, restated in distances from the left ends, with space first and time second. */
import { at, InputError } from '../../errors.js';
import { Assumptions } from '../../exact/assumptions.js';
import { between, isFiniteEnd } from '../../exact/deferred.js';
import { Exact } from '../../exact/exact.js';
import { orderCeiling } from '../../exact/order.js';
import { substituteAll } from '../../exact/substitute.js';
import { UnknownValue } from '../../exact/unknown.js';
import type { Interval } from '../../language/scope.js';
import { checkSolvable, type Problem, type Relation, residualOf, withUnknowns } from '../../problems/problem.js';
import {
  allSlots,
  both,
  type Expression,
  expressionOf,
  isIdentity,
  isLinear,
  isValue,
  type Operator,
  type Pair,
  sourceOf,
} from './expression.js';

export interface Direction {
  readonly name: string;
  readonly symbol: string;
  /** The place of this variable among the unknown's arguments. */
  readonly place: number;
  readonly origin: Exact;
  /** The range of the distance from the origin. */
  readonly span: Interval;
}

export interface Statement extends Expression {
  readonly label: string;
  /** The same with the unknown in it. */
  readonly residual: Exact;
}

/** The derivative of this order in time has these values at the start. */
export interface InitialCondition extends Statement {
  readonly order: number;
  readonly data: Exact;
}

export interface Layout {
  readonly problem: Problem;
  readonly unknown: string;
  readonly directions: Pair<Direction>;
  readonly assumptions: Assumptions;
  readonly equation: Statement;
  readonly boundary: readonly Statement[];
  /** By rising order. */
  readonly initial: readonly InitialCondition[];
  /** The same problem for the rest of the unknown, after this function of the distances is taken off. */
  less(lift: Exact): Pick<Layout, 'equation' | 'boundary' | 'initial'>;
}

/** How many conditions an operator takes. */
export const conditionsOf = ({ name, order }: Operator): number =>
  name === 'rlint' || name === 'abr' ? 0 : orderCeiling(order, new Assumptions());

export const operatorsIn = (expression: Expression, axis: 0 | 1): Operator[] =>
  allSlots(expression).flatMap((slot): Operator[] =>
    isValue(slot) ? [slot.readings[axis]] : slot.axis === axis ? [{ name: 'rlint', order: slot.order }] : [],
  );

export const orderIn = (expression: Expression, axis: 0 | 1): number =>
  Math.max(0, ...operatorsIn(expression, axis).map(conditionsOf));

function directionOf({ variables }: Problem, place: number): Direction {
  const { name, symbol, interval, segment } = variables[place];
  const { from, to } = interval;
  if (segment || (!isFiniteEnd(from) && isFiniteEnd(to)))
    throw new InputError(
      'domain',
      `domain, ${name}: give a real interval, a half line to the right, or the whole line`,
    );
  const origin = isFiniteEnd(from) ? from : Exact.ZERO;
  const span = { from: isFiniteEnd(from) ? Exact.ZERO : from, to: isFiniteEnd(to) ? to.sub(origin) : to };
  return { name, symbol, place, origin, span };
}

function initialOf(
  statement: Statement,
  [space]: Pair<Direction>,
  assumptions: Assumptions,
): InitialCondition | undefined {
  const [slot, other] = statement.slots;
  if (other || !isValue(slot) || !isLinear(statement)) return undefined;
  const [x, t] = slot.readings;
  if (!isIdentity(x) || x.at.key !== Exact.symbol(space.symbol).key || t.name !== 'derivative' || !t.at.isZero)
    return undefined;
  const data = sourceOf(statement, assumptions).div(slot.partial).neg();
  return { ...statement, order: t.order.toInteger() as number, data };
}

function arranged(problem: Problem, timePlace: number): Layout | InputError {
  const directions = both((axis) => directionOf(problem, axis ? timePlace : 1 - timePlace));
  const [space, time] = directions;
  const [unknown] = problem.unknowns;
  const assumptions = directions.reduce(
    (all, { symbol, span }) => between(symbol, span.from, span.to, all),
    new Assumptions(),
  );
  const moved = new Map(
    directions
      .filter(({ origin }) => !origin.isZero)
      .map(({ symbol, origin }) => [symbol, origin.add(Exact.symbol(symbol))]),
  );
  const statementsFor = (lift: Exact): Statement[] => {
    const scope = withUnknowns(problem, (name, args, inner) => {
      const distances = directions.map(({ place, origin }) => args[place].sub(origin));
      const values = new Map(directions.map(({ symbol }, k) => [symbol, distances[k]]));
      return UnknownValue.of(name, [0, 0], distances).add(substituteAll(lift, values, inner.assumptions));
    });
    const relations: Relation[] = [...problem.equations, ...problem.conditions];
    const residuals = relations.map((relation) => residualOf(relation, scope));
    checkSolvable(problem, residuals);
    return relations.map(({ label }, k) =>
      at(label, () => {
        const residual = substituteAll(residuals[k], moved, assumptions);
        const expression = expressionOf(residual, assumptions);
        if (expression.slots.length === 0) throw new InputError('format', `it does not hold the unknown ${unknown}`);
        return { label, residual, ...expression };
      }),
    );
  };
  const sorted = (lift: Exact): ReturnType<Layout['less']> & { stray?: Statement } => {
    const [equation, ...conditions] = statementsFor(lift);
    const isBoundary = ({ residual }: Statement): boolean =>
      residual.dependsOn(time.symbol) && !residual.dependsOn(space.symbol);
    const others = conditions.filter((condition) => !isBoundary(condition));
    const starts = others.map((own) =>
      own.residual.dependsOn(time.symbol) ? undefined : initialOf(own, directions, assumptions),
    );
    const initial = starts.filter((own) => own !== undefined).sort((a, b) => a.order - b.order);
    return { equation, boundary: conditions.filter(isBoundary), initial, stray: others.find((_, k) => !starts[k]) };
  };
  const { stray, ...statements } = sorted(Exact.ZERO);
  if (stray)
    return new InputError(
      'unsupported',
      `${stray.label}: a condition must hold for all ${time.name} at fixed ${space.name}, or give ${unknown} or a derivative of it in ${time.name} where ${time.name} starts`,
    );
  if (!isFiniteEnd(time.span.to))
    return new InputError(
      'domain',
      `domain, ${time.name}: the variable of the initial conditions needs a finite interval`,
    );
  return { problem, unknown, directions, assumptions, ...statements, less: sorted };
}

/** Time is the variable whose conditions are all at its start; the second, where both would do. */
export function layoutOf(problem: Problem): Layout {
  if (problem.unknowns.length > 1) {
    checkSolvable(problem, []);
    throw new InputError('unsupported', 'in two variables, the spectral solvers take one equation for one unknown');
  }
  const usual = arranged(problem, 1);
  const layout = usual instanceof InputError ? arranged(problem, 0) : usual;
  if (layout instanceof InputError) throw usual;
  return layout;
}

export function requireConditions({ equation, boundary, initial, directions }: Layout, inTime: number): void {
  const [space, time] = directions;
  const inSpace = orderIn(equation, 0);
  if (boundary.length < inSpace)
    throw new InputError(
      'count',
      `the equation takes ${inSpace} conditions at fixed ${space.name}, and the problem has ${boundary.length}. Add the others.`,
    );
  for (let order = 0; order < inTime; order++) {
    if (initial[order]?.order !== order)
      throw new InputError(
        'count',
        `the equation needs ${order ? `derivative ${order} in ${time.name} of the unknown` : 'the unknown'} where ${time.name} starts, once. Give that condition.`,
      );
  }
}
