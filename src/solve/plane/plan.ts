/** What the automatic solver reads from a problem before it computes. */

import { at, attempt, InputError } from '../../errors.js';
import { isFiniteEnd } from '../../exact/deferred.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { limitAt } from '../../exact/limit.js';
import { numberOf, Point } from '../../exact/lower.js';
import { tabulate } from '../../numeric/arrays.js';
import * as C from '../../numeric/complex.js';
import { FAR } from '../../problems/problem.js';
import type { AxisShape } from './axis.js';
import { commonUnit, exponentsOf } from './exponents.js';
import {
  allSlots,
  both,
  type Expression,
  expressionOf,
  isIdentity,
  isValue,
  misfit,
  type Pair,
  sourceOf,
} from './expression.js';
import {
  type InitialCondition,
  type Layout,
  operatorsIn,
  orderIn,
  requireConditions,
  type Statement,
} from './layout.js';
import { lineMap } from './maps.js';
import { strengthOf } from './preconditioner.js';

export interface Plan {
  readonly layout: Layout;
  /** The conditions that are imposed. */
  readonly boundary: readonly Statement[];
  readonly initial: readonly InitialCondition[];
  /** Those beyond what the equation takes, which are only checked. */
  readonly surplus: readonly Statement[];
  /** For each initial condition, the same derivative in time of each boundary condition, at the start. */
  readonly corners: readonly (readonly Expression[])[];
  /** A boundary condition that the initial values do not meet. */
  readonly clash?: Statement;
  /** Whether an order or a power in the data is not whole. */
  readonly isFractional: Pair<boolean>;
  /** For each axis, the spaces to try in turn. */
  shapes(bits: number): Pair<readonly AxisShape[]>;
}

/** In s = y^(1/q), a power s^p leaves an error near (p / (e n))^(2p) with n functions, so p grows with the bits. */
const gradingFor = (bits: number): number => Math.min(18, Math.max(4, bits / 8));
/** Beyond these the first node, (1.4 / n^2)^q, leaves the range of doubles. */
const STEEPEST = [64, 64, 32, 16];

const exponentsAlong = ({ equation, boundary, initial, directions }: Layout, axis: 0 | 1): Exact[] =>
  exponentsOf([equation, ...boundary, ...initial], axis, directions[axis].symbol);

const areWhole = (exponents: readonly Exact[]): boolean => exponents.every((x) => x.toInteger() !== undefined);

function shapesOf(layout: Layout, axis: 0 | 1, bits: number): AxisShape[] {
  const { equation, directions } = layout;
  const { span } = directions[axis];
  const conditions = orderIn(equation, axis);
  const jumps = conditions > 0 && operatorsIn(equation, axis).every((operator) => strengthOf(operator) <= 0);
  const plain = { length: isFiniteEnd(span.to) ? span.to : Exact.ONE, conditions, unit: Exact.ONE, jumps };
  if (!isFiniteEnd(span.to)) return [{ ...plain, map: lineMap(isFiniteEnd(span.from) ? 'rational' : 'algebraic') }];

  const exponents = exponentsAlong(layout, axis);
  const isWhole = areWhole(exponents);
  if (isWhole && axis === 0 && conditions > 0) return [plain];
  const top = Math.max(0, ...operatorsIn(equation, axis).map(strengthOf));
  const fractional = exponents.map(numberOf).filter((exponent) => !Number.isInteger(exponent));
  // The first power beyond those that the conditions fix.
  const lowest = top > 0 ? top - conditions + 1 : Math.min(1, ...fractional.map(Math.abs));
  const steepest = STEEPEST[Math.min(conditions, STEEPEST.length - 1)];
  const graded = Math.min(steepest, Math.ceil(gradingFor(bits) / lowest));
  const common = isWhole ? undefined : commonUnit(conditions > 1 || axis === 0 ? [Exact.ONE, ...exponents] : exponents);
  const root = common && numberOf(common) < 0 ? common.neg() : common;
  const q = root ? 1 / numberOf(root) : Number.POSITIVE_INFINITY;
  const units =
    !root || q > Math.min(steepest, 2 * graded)
      ? [Exact.of(1, graded)]
      : q > graded / 2
        ? [root]
        : [root, root.div(Exact.of(Math.round(graded / q)))];
  return [plain, ...units.map((unit) => ({ ...plain, unit }))];
}

/** Whether the initial values fail a boundary condition at the start. */
function clashes(layout: Layout, index: number): boolean {
  const { assumptions, directions, initial } = layout;
  const gap = attempt(() => {
    const rest = sourceOf(layout.less(initial[0].data).boundary[index], assumptions);
    return new Point(200).lower(limitAt(rest, directions[1].symbol, Exact.ZERO, assumptions));
  });
  return gap !== undefined && C.excludesZero(gap);
}

/** A boundary condition that the initial values do not meet. */
export const clashOf = (layout: Layout): Statement | undefined =>
  layout.initial[0]?.order === 0 ? layout.boundary.find((_, k) => clashes(layout, k)) : undefined;

export function planOf(layout: Layout): Plan {
  const { equation, assumptions, directions, unknown } = layout;
  const orders = both((axis) => orderIn(equation, axis));
  if (
    !equation.slots.some(
      (slot) => isValue(slot) && slot.readings.every(({ at }, k) => at.dependsOn(directions[k].symbol)),
    )
  )
    throw new InputError('unsupported', `equation 1: ${unknown} must also stand outside the integrals`);
  requireConditions(layout, orders[1]);
  const [boundary, initial] = [layout.boundary.slice(0, orders[0]), layout.initial.slice(0, orders[1])];
  const far = boundary
    .flatMap(({ slots }) => slots.filter(isValue))
    .find(({ readings: [x] }) => x.at.dependsOn(FAR) && !isIdentity(x));
  if (far) throw misfit(far.text, 'a condition at infinity must give the value of the unknown.');
  // Gauss nodes determine an integral over the interval already, so such a condition would add nothing.
  const nonlocal = boundary.flatMap(allSlots).find((slot) => !isValue(slot) && slot.axis === 0);
  if (nonlocal) throw misfit(nonlocal.text, `a condition must hold at fixed ${directions[0].name}.`);
  const time = directions[1].symbol;
  const corners = tabulate(orders[1], (order) =>
    boundary.map(({ label, residual }) =>
      at(`${label}, where ${directions[1].name} starts`, () =>
        expressionOf(
          limitAt(derivative(residual, time, assumptions, order), time, Exact.ZERO, assumptions),
          assumptions,
        ),
      ),
    ),
  );
  return {
    layout,
    boundary,
    initial,
    surplus: [...layout.boundary.slice(orders[0]), ...layout.initial.slice(orders[1])],
    corners,
    clash: initial.length ? clashOf(layout) : undefined,
    isFractional: both((axis) => !areWhole(exponentsAlong(layout, axis))),
    shapes: (bits) => both((axis) => shapesOf(layout, axis, bits)),
  };
}
