/** A function that meets the conditions, and trial functions that meet them with zero data. */
import { type Basis, DISTANCE, X } from '../../bases/basis.js';
import { at, InputError } from '../../errors.js';
import { provesZero } from '../../exact/canonical.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { limitAt } from '../../exact/limit.js';
import { substitute } from '../../exact/substitute.js';
import { tabulate } from '../../numeric/arrays.js';
import { factorial } from '../../numeric/integer.js';
import { FAR } from '../../problems/problem.js';
import { isIdentity, isValue, misfit, type Reading, sourceOf } from './expression.js';
import type { Layout } from './layout.js';
import { applied, functionsOn } from './lines.js';

/** The sum of factor times reading equals the data, a function of time. */
export interface EndCondition {
  readonly terms: readonly { readonly factor: Exact; readonly reading: Reading; readonly text: string }[];
  readonly data: Exact;
}

export function endConditions({ boundary, directions, assumptions }: Layout): EndCondition[] {
  const time = Exact.symbol(directions[1].symbol);
  return boundary.map((condition) =>
    at(condition.label, () => ({
      terms: condition.slots.map((slot) => {
        const isPlain = isValue(slot) && isIdentity(slot.readings[1]) && slot.readings[1].at.key === time.key;
        if (!isPlain || !slot.partial.isConstant || slot.readings[0].at.dependsOn(FAR))
          throw misfit(slot.text, 'this method takes linear conditions at finite points, with constant coefficients.');
        return { factor: slot.partial, reading: slot.readings[0], text: slot.text };
      }),
      data: sourceOf(condition, assumptions).neg(),
    })),
  );
}

const tested = ({ terms }: EndCondition, f: Exact, basis: Basis): Exact =>
  Exact.sum(
    terms.map(({ factor, reading }) =>
      factor.mul(limitAt(applied(reading, f, basis), X, reading.at, basis.assumptions)),
    ),
  );

/** Gauss-Jordan elimination on functions: for each condition one that gives 1 there and 0 at the others, and the rest. */
function separated(
  conditions: readonly EndCondition[],
  functions: readonly Exact[],
  basis: Basis,
): { blending: Exact[]; rest: Exact[] } {
  let blending: Exact[] = [];
  let rest = [...functions];
  for (const condition of conditions) {
    const place = rest.findIndex((f) => !provesZero(tested(condition, f, basis), basis.assumptions));
    if (place < 0) throw new InputError('count', 'the boundary conditions are not independent');
    const pivot = rest[place].div(tested(condition, rest[place], basis));
    const cleared = (f: Exact): Exact => f.sub(pivot.mul(tested(condition, f, basis)));
    [blending, rest] = [[...blending.map(cleared), pivot], rest.toSpliced(place, 1).map(cleared)];
  }
  return { blending, rest };
}

/** Polynomials of low degree in space, times the data of the boundary conditions. */
export function boundaryLift(
  { directions, assumptions }: Layout,
  conditions: readonly EndCondition[],
  basis: Basis,
): Exact {
  const powers = tabulate(2 * conditions.length + 4, (k) => DISTANCE.pow(k));
  const x = Exact.symbol(directions[0].symbol);
  const { blending } = separated(conditions, powers, basis);
  return Exact.sum(blending.map((f, k) => substitute(f, X, x, assumptions).mul(conditions[k].data)));
}

/** The Boolean sum: the lift, plus t^j / j! times what it leaves of each initial condition. */
export function withInitialValues({ initial, directions, assumptions }: Layout, lift: Exact): Exact {
  const { symbol } = directions[1];
  const missing = initial.map(({ order, data }) =>
    data
      .sub(limitAt(derivative(lift, symbol, assumptions, order), symbol, Exact.ZERO, assumptions))
      .mul(Exact.symbol(symbol).pow(order))
      .div(Exact.of(factorial(order))),
  );
  return Exact.sum([lift, ...missing]);
}

/** The basis times x^a (x - L)^b, where the conditions give the first a and b derivatives at the ends. Else combinations. */
export function vanishing(conditions: readonly EndCondition[], basis: Basis): Exact[] {
  const readings = conditions.flatMap(({ terms }) => (terms.length === 1 ? [terms[0].reading] : []));
  const ends = [Exact.ZERO, basis.span.to as Exact].map((end) => {
    const has = (order: number): boolean =>
      readings.some((own) => own.name === 'derivative' && own.at.key === end.key && own.order.toInteger() === order);
    let count = 0;
    while (has(count)) count++;
    return { end, count };
  });
  if (ends[0].count + ends[1].count < conditions.length)
    return separated(conditions, functionsOn(basis.resized(basis.size + conditions.length)), basis).rest;
  const factor = Exact.product(ends.map(({ end, count }) => DISTANCE.sub(end).pow(count)));
  return functionsOn(basis).map((f) => f.mul(factor));
}
