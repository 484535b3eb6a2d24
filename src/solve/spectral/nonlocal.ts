/** Integrals, and operators on more than a bare unknown: exactly, by quadrature, or through operational matrices. */

import { DISTANCE, X } from '../../bases/basis.js';
import { fittedInTwo, Y } from '../../bases/plane.js';
import { attempt, InputError } from '../../errors.js';
import type { Assumptions } from '../../exact/assumptions.js';
import { between, isFiniteEnd, substituteBound } from '../../exact/deferred.js';
import { Exact } from '../../exact/exact.js';
import { partsOf } from '../../exact/form.js';
import { applyOperatorAt, OperatorValue } from '../../exact/fractional.js';
import { Integral, integrate } from '../../exact/integral.js';
import type { Point } from '../../exact/lower.js';
import type { Deferred } from '../../exact/monomial.js';
import { switchesOf } from '../../exact/pieces.js';
import { rewrite, substitute, substituteAll, unusedName } from '../../exact/substitute.js';
import { splitPower, termsIn } from '../../exact/terms.js';
import { UNKNOWN, UnknownValue } from '../../exact/unknown.js';
import { print } from '../../language/print.js';
import { cached, type Matrix, mapMatrix, tabulate, transpose } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { asDerivation, slotsOf } from './equations.js';
import { endWeight, unitFamilies, withSettledRule } from './rules.js';
import { type Discretisation, type Sampler, sumOf, termsOf } from './sampler.js';
import { distanceOf } from './space.js';
import type { Combination, Trial } from './trial.js';

/** x with each slot that `image` knows replaced, also inside integrals and operators, which are then worked out. */
export function withImages(
  x: Exact,
  image: (slot: Deferred, assumptions: Assumptions) => Exact | undefined,
  assumptions: Assumptions,
): Exact {
  const slots = slotsOf(x);
  const deferred = (slot: Deferred): Exact | undefined =>
    slots.includes(slot) ? slotWithImages(slot, image, assumptions) : undefined;
  return rewrite(x, { touches: (kernel) => kernel.symbols.has(UNKNOWN), deferred }, assumptions);
}

function slotWithImages(
  slot: Deferred,
  image: Parameters<typeof withImages>[1],
  assumptions: Assumptions,
): Exact | undefined {
  const own = image(slot, assumptions);
  if (own || !(slot instanceof Integral || slot instanceof OperatorValue)) return own;
  const [from, to] = slot instanceof Integral ? [slot.from, slot.to] : [Exact.ZERO, 'inf' as const];
  const bound = substituteBound(slot, new Map(), from, to, assumptions);
  const body = withImages(bound.body, image, between(bound.variable, from, to, assumptions));
  return slot instanceof Integral
    ? integrate(body, bound.variable, from, to, assumptions)
    : applyOperatorAt(slot.name, slot.order, { ...bound, body }, slot.at, assumptions);
}

const closedImages = new WeakMap<Trial, Map<Deferred, Combination | null>>();

/** Where the slot is linear in one derivative of one unknown, its images of the atoms, if they have closed forms. */
function closedCombination({ trial, system }: Discretisation, slot: Integral | OperatorValue): Combination | undefined {
  const { assumptions, method } = system;
  const [inner, ...others] = slotsOf(slot.body);
  const wanted = asDerivation(inner, method.basis.origin);
  const isLinear = termsOf(slot.body).every(({ shape }) => shape.toKernel()?.kind === 'deferred');
  if (!wanted || others.length || !isLinear) return undefined;
  const compute = (): Combination | undefined =>
    attempt(() =>
      trial.mapped(trial.of(wanted), (f) => {
        const image = (part: Deferred, facts: Assumptions): Exact | undefined => {
          const at = part === slot ? undefined : asDerivation(part, method.basis.origin)?.at;
          return at && substitute(f, X, at, facts);
        };
        const value = slotWithImages(slot, image, assumptions) as Exact;
        // A closed form such as (exp(t) - 1 - t)/t^2 cancels ruinously near 0; quadrature serves better.
        const hasPole = termsIn(value, X).some(({ shape }) =>
          assumptions.isPositive(splitPower(shape, X).exponent.neg()),
        );
        const hasChoice =
          slot instanceof Integral && !method.basis.cells && !switchesOf(slot.body, slot.variable).length;
        if (hasChoice && (hasPole || !value.isClosedForm)) throw new InputError('open', 'no useful closed form');
        return value;
      }),
    );
  return (
    cached(
      cached(closedImages, trial, () => new Map()),
      slot,
      () => compute() ?? null,
    ) ?? undefined
  );
}

/** The sites on which a rule is tried: all nodes of a collocation, and of the many points of a quadrature a spread. */
function tellingSites(sites: readonly Point[], size: number): readonly Point[] {
  if (sites.length <= size) return sites;
  const last = sites[sites.length - 1];
  const isClear = (site: Point): boolean =>
    !site.values.has(X) || C.magnitude(distanceOf(site)) > C.magnitude(distanceOf(last)) - 12;
  const clear = sites.filter(isClear);
  return [...new Set([...tabulate(4, (k) => clear[(k * clear.length) >> 2] ?? last), sites[sites.length >> 1], last])];
}

/** Each term on (0, 1), where the powers that its kernel has at the two ends go into the rule. */
function byQuadrature(context: Discretisation, integral: Integral, sites: readonly Point[]): Sampler {
  const { space, system } = context;
  const { body, variable, from, to } = integral;
  if (!isFiniteEnd(to) || space.basis.cells)
    throw new InputError(
      'unsupported',
      `the integral of ${print(body)} needs ${isFiniteEnd(to) ? '"operators: matrix" in a piecewise basis' : 'a finite interval'}`,
    );
  const name = unusedName('part', [body, from, to]);
  const unit = between(name, Exact.ZERO, Exact.ONE, system.assumptions);
  const mapped = substitute(body, variable, from.add(to.sub(from).mul(Exact.symbol(name))), unit).mul(to.sub(from));
  const telling = tellingSites(sites, space.basis.size);
  // Each precision starts from another rule, so that two runs cannot agree on its error at a site that was not tried.
  const least = space.basis.size + (space.precision >> 5);
  const terms = termsOf(mapped).map(({ coefficient, shape }) => {
    const ends = endWeight(coefficient, name);
    const integrand = ends.rest.mul(shape);
    const over = (rule: Parameters<Parameters<typeof withSettledRule>[3]>[0], own: readonly Point[]): Sampler => {
      const weights = [rule.map(({ weight }) => weight)];
      const each = own.map((site) =>
        context.mapped(
          weights,
          context.sampler(
            integrand,
            rule.map(({ x }) => site.with(name, C.real(x))),
          ),
        ),
      );
      return (c) => {
        const samples = each.map((sampler) => sampler(c));
        return {
          values: samples.map(({ values }) => values[0]),
          jacobian: (lagged) => samples.map(({ jacobian }) => jacobian(lagged)[0]),
        };
      };
    };
    // Gauss points may all miss a kink near an end.
    const families = {
      ...unitFamilies(ends, space.point),
      ...(switchesOf(integrand, name).length ? { gauss: undefined } : {}),
    };
    const rule = withSettledRule(families, least, space.bits, (own) => ({
      result: own,
      sums: context
        .probe((at) => over(own, at))(telling)
        .flat(),
    }));
    return over(rule, sites);
  });
  return sumOf(terms, space.precision);
}

/**
 * Phi(t)^T K hat(z) P Phi(t): the kernel is expanded in both variables, its product with the integrand is fitted,
 * and that is integrated by the operational matrix. On the sites s of the fit this is one weight for each z(s).
 */
function byKernelMatrix(
  context: Discretisation,
  kernel: Exact,
  integration: Matrix<Complex>,
  z: Sampler,
  sites: readonly Point[],
): Sampler {
  const { space, system } = context;
  const { basis, fit } = system.method;
  const p = space.precision;
  const at = (t: Complex, s: Complex): Complex => space.site(t).with(Y, s).lower(kernel);
  const tellingOf = (own: readonly Point[]): Complex[] =>
    [1, 3]
      .map((k) =>
        C.scale(C.mul(C.integer(k), space.point.lower(isFiniteEnd(basis.span.to) ? basis.span.to : Exact.ONE), p), -2),
      )
      .slice(0, own.length);
  const functional = space.fit(fit, (own) =>
    own.map((site) => tellingOf(own).flatMap((x) => [at(x, distanceOf(site)), at(distanceOf(site), x)])),
  );
  const nodes = functional.sites.map(distanceOf);
  const matrix =
    fit === 'truncation' && !basis.isOrthogonal
      ? mapMatrix(fittedInTwo(basis, basis, kernel, { fit }), (x) => space.point.lower(x))
      : space.times(
          space.times(
            functional.matrix,
            nodes.map((t) => nodes.map((s) => at(t, s))),
          ),
          transpose(functional.matrix),
        );
  const [outer, inner] = [space.valuesAt(sites), space.valuesAt(functional.sites)];
  const expanded = space.times(space.times(outer, matrix), transpose(inner));
  const integrated = space.times(space.times(outer, transpose(integration)), functional.matrix);
  return context.mapped(
    space.times(
      mapMatrix(expanded, (value, i, j) => C.mul(value, integrated[i][j], p)),
      inner,
    ),
    z,
  );
}

function byMatrices(context: Discretisation, integral: Integral, given: readonly Point[]): Sampler {
  const { space, system, trial } = context;
  const { assumptions } = system;
  const { origin } = space.basis;
  const { from, to } = integral;
  const sites = given.every((site) => site.values.has(X)) ? given : given.map(() => space.site(C.ZERO));
  const s = Exact.symbol(Y);
  const [low, high] = [from.sub(origin), isFiniteEnd(to) ? to.sub(origin) : to];
  const inside = between(Y, low, high, assumptions);
  const body = substitute(integral.body, integral.variable, origin.add(s), inside);
  const terms = termsOf(body).map(({ coefficient: kernel, shape }) => {
    if (shape.dependsOn(X) || [...body.symbols].some((name) => name !== X && name !== Y && !name.startsWith(UNKNOWN)))
      throw new InputError(
        'unsupported',
        `with operational matrices an integrand must be k(t, s) times a function of the unknowns at s, and ${print(integral.body)} is not`,
      );
    const z = context.expansion(substituteAll(shape, new Map([[Y, DISTANCE]]), assumptions));
    // A kernel that is not smooth on the diagonal has no useful expansion, and goes into the operator.
    const isRough =
      switchesOf(kernel, Y).length > 0 ||
      [kernel, ...kernel.addends()].some((part) =>
        partsOf(part).powers.some(
          ({ base, exponent }) =>
            base.dependsOn(X) &&
            base.dependsOn(Y) &&
            (exponent.toInteger() === undefined ||
              base.kernels.some((own) => own.kind === 'call' && own.name === 'log')),
        ),
      );
    const own = isRough || kernel.isConstant ? kernel : Exact.ONE;
    const name = `integral(${own.isOne ? '' : `${print(own)}*`}f, ${print(from)}, ${print(to)})`;
    const action = (f: Exact): Exact => integrate(substitute(f, X, s, inside).mul(own), Y, low, high, assumptions);
    const integration = space.lowered(trial.matrix({ name, action }));
    return own === kernel
      ? context.mapped(space.times(space.valuesAt(sites), transpose(integration)), z)
      : byKernelMatrix(context, kernel, integration, z, sites);
  });
  return sumOf(terms, space.precision);
}

export function nonlocalSampler(context: Discretisation, slot: Deferred, sites: readonly Point[]): Sampler {
  const { space, system, trial } = context;
  if (slot instanceof UnknownValue || !(slot instanceof Integral || slot instanceof OperatorValue))
    throw new InputError('unsupported', `a stated method cannot take ${slot.written.name} of an unknown`);
  if (system.method.operators === 'matrix') {
    if (slot instanceof Integral) return byMatrices(context, slot, sites);
    const operand = context.expansion(substitute(slot.body, slot.variable, DISTANCE, system.assumptions));
    const places = sites.map((site) => space.site(site.lower(slot.at)));
    return context.mapped(
      space.times(
        space.valuesAt(places),
        transpose(space.lowered(trial.matrix(trial.operator(slot.name, slot.order)))),
      ),
      operand,
    );
  }
  const closed = closedCombination(context, slot);
  if (closed) return context.linear(closed, sites);
  if (slot instanceof OperatorValue) return context.sampler(slot.asIntegral(), sites);
  if (
    slot.written.args.some((arg) => isFiniteEnd(arg) && [...sites[0].values.keys()].some((name) => arg.dependsOn(name)))
  )
    return byQuadrature(context, slot, sites);
  const once = byQuadrature(context, slot, [space.point]);
  return context.mapped(
    tabulate(sites.length, () => [C.ONE]),
    once,
  );
}
