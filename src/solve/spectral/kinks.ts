/** Where the residual is not smooth. A rule that straddles such a place may agree with the next and still be wrong. */
import { DISTANCE, X } from '../../bases/basis.js';
import { isFiniteEnd } from '../../exact/deferred.js';
import type { Exact } from '../../exact/exact.js';
import { Integral } from '../../exact/integral.js';
import { breakpoints, switchesOf } from '../../exact/pieces.js';
import { substitute } from '../../exact/substitute.js';
import { linearIn } from '../../exact/terms.js';
import { hasUnknown } from '../../exact/unknown.js';
import { asDerivation, type Equations, slotsOf } from './equations.js';

export interface Kinks {
  /** Distances from the left end. */
  readonly places: readonly Exact[];
  /** Whether there may be others, whose places are not known. */
  readonly hasHidden: boolean;
}

export const NO_KINKS: Kinks = { places: [], hasHidden: false };

/** The distances other than X itself at which x takes an unknown, with X also for the variable of an integral. */
function argumentsOf(x: Exact, system: Equations): Exact[] {
  const { origin } = system.method.basis;
  return slotsOf(x)
    .flatMap((slot) => {
      if (!(slot instanceof Integral)) return asDerivation(slot, origin)?.at ?? [];
      const inner = slotsOf(slot.body).flatMap((own) => asDerivation(own, origin)?.at ?? []);
      return [
        ...[slot.from, slot.to].filter(isFiniteEnd).map((limit) => limit.sub(origin)),
        ...inner.map((at) => substitute(at, slot.variable, origin.add(DISTANCE), system.assumptions)),
      ];
    })
    .filter((at) => at.dependsOn(X) && !at.sub(DISTANCE).isZero);
}

/** The data switch between cases, and the argument of a piecewise unknown, as in u(q t), crosses an edge. */
export function kinksOf(system: Equations): Kinks {
  const { equations, assumptions, method } = system;
  const { span, cells } = method.basis;
  const lineOf = (x: Exact): ReturnType<typeof linearIn> => (hasUnknown(x) ? undefined : linearIn(x, X));
  const moved = cells ? equations.flatMap((x) => argumentsOf(x, system)) : [];
  const crossings = moved
    .flatMap((at) => lineOf(at) ?? [])
    .flatMap(({ offset, slope }) => (cells?.edges ?? []).map((edge) => edge.sub(offset).div(slope)))
    .filter((x) => assumptions.isPositive(x) && assumptions.isPositive((span.to as Exact).sub(x)));
  const switches = equations.map((x) => breakpoints(x, X, span.from, span.to, assumptions));
  return {
    places: [...switches.flatMap((own) => own ?? []), ...crossings].filter((x) => !hasUnknown(x)),
    hasHidden:
      switches.includes(undefined) ||
      [...moved, ...equations.flatMap((x) => switchesOf(x, X))].some((x) => !lineOf(x)) ||
      equations.some((x) => switchesOf(x, X, ['floor']).length > 0),
  };
}
