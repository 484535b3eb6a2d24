/** A basis says nothing of an unknown outside its interval, so no value may be taken there. */
import { InputError } from '../../errors.js';
import { isFiniteEnd } from '../../exact/deferred.js';
import { Exact } from '../../exact/exact.js';
import { Integral } from '../../exact/integral.js';
import type { Point } from '../../exact/lower.js';
import type { Deferred } from '../../exact/monomial.js';
import { allKernels } from '../../exact/substitute.js';
import { hasUnknown } from '../../exact/unknown.js';
import * as R from '../../numeric/ball.js';
import { asDerivation, type Equations, slotsOf } from './equations.js';
import { type Discretisation, termsOf } from './sampler.js';

/** Whether a conditional may switch the slot off: one in its own term, or in a term with an integral that it may come from. */
function isGuarded(slot: Deferred, { equations, method }: Equations): boolean {
  return equations.flatMap(termsOf).some(({ coefficient, shape }) => {
    const kernels = [...allKernels(coefficient), ...allKernels(shape)];
    return (
      kernels.some((kernel) => kernel.kind === 'call' && kernel.name === 'if') &&
      slotsOf(shape).some((own) => own === slot || !asDerivation(own, method.basis.origin))
    );
  });
}

/** The distances at which the slot takes an unknown. An integral over the unknown's own argument reaches its limits. */
function reachOf(slot: Deferred, origin: Exact): Exact[] {
  const own = asDerivation(slot, origin);
  if (own || !(slot instanceof Integral)) return own ? [own.at] : [];
  const running = Exact.symbol(slot.variable).sub(origin);
  return slotsOf(slot.body).some((inner) => asDerivation(inner, origin)?.at.sub(running).isZero)
    ? [slot.from, slot.to].filter(isFiniteEnd).map((limit) => limit.sub(origin))
    : [];
}

export function checkWithin({ system, space }: Discretisation, slot: Deferred, sites: readonly Point[]): void {
  const { span, origin } = space.basis;
  if (system.problem.variables[0].segment || isGuarded(slot, system)) return;
  const end = isFiniteEnd(span.to) ? R.mul(space.point.lower(span.to).re, R.fromNumber(1 + 2 ** -40), 64) : undefined;
  const isOutside = (x: R.Ball): boolean =>
    R.sign(R.add(x, R.scale(R.ONE, -40), 64)) < 0 || (!!end && R.sign(R.sub(x, end, 64)) > 0);
  if (reachOf(slot, origin).some((at) => !hasUnknown(at) && sites.some((site) => isOutside(site.lower(at).re))))
    throw new InputError(
      'domain',
      slot instanceof Integral
        ? 'an integral takes an unknown outside its interval. Change its limits, or the domain.'
        : `${slot.written.name} is taken outside its interval. Give its values there by if(...).`,
    );
}
