/** Fractional operators from the left end 0, applied to a function of a positive variable. */
import { InputError, MathError, UndefinedError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { lazy } from '../numeric/arrays.js';
import type { Complex } from '../numeric/complex.js';
import { Assumptions } from './assumptions.js';
import {
  type Bound,
  between,
  deferredValue,
  freeSymbols,
  freshVariable,
  standardised,
  substituteBound,
} from './deferred.js';
import { derivative } from './derivative.js';
import { Exact } from './exact.js';
import { conditional, mittag, step } from './functions.js';
import { gamma, reciprocalGamma } from './gamma.js';
import { integrate } from './integral.js';
import { similarTerms } from './integrand.js';
import type { Point } from './lower.js';
import { type Deferred, isCall } from './monomial.js';
import { orderCeiling } from './order.js';
import { firstJump, mayJump, piecesOf, switchesOf } from './pieces.js';
import { exp, power } from './power.js';
import { substitute, substituteAll } from './substitute.js';
import { powerTerms, splitPower, termsIn } from './terms.js';
import { hasUnknown } from './unknown.js';

/**
 * `abc`, `abr` and `cf` are without their normalisation: the Atangana-Baleanu derivatives in the senses of Caputo
 * and of Riemann and Liouville, and the Caputo-Fabrizio derivative.
 */
export type OperatorName = 'rlint' | 'caputo' | 'rl' | 'abc' | 'abr' | 'cf';

/** An operator on a function that holds an unknown, taken where the variable equals `at`. */
export class OperatorValue implements Deferred, Bound {
  private constructor(
    readonly name: OperatorName,
    readonly order: Exact,
    readonly body: Exact,
    readonly variable: string,
    readonly at: Exact,
  ) {}

  static of(name: OperatorName, order: Exact, operand: Bound, at: Exact): Exact {
    const bound = standardised(operand, [order, at]);
    return deferredValue(
      new OperatorValue(name, order, bound.body, bound.variable, at),
      freeSymbols(bound, [order, at]),
    );
  }

  get written(): Deferred['written'] {
    return { name: this.name, args: [this.body, Exact.symbol(this.variable), this.order, this.at] };
  }

  /** The same value as an integral of the unknown and its derivatives. */
  readonly asIntegral = lazy((): Exact => {
    const { name, order, body, variable, at } = this;
    const assumptions = new Assumptions().withPositive(Exact.symbol(variable));
    return substitute(byDefinition(name, body, { order, variable, assumptions }), variable, at, assumptions);
  });

  lower(point: Point): Complex {
    return point.unknowns?.operator?.(this, point) ?? point.lower(this.asIntegral());
  }

  substitute(values: ReadonlyMap<string, Exact>, assumptions: Assumptions): Exact {
    const [order, at] = [this.order, this.at].map((x) => substituteAll(x, values, assumptions));
    return OperatorValue.of(this.name, order, substituteBound(this, values, Exact.ZERO, 'inf', assumptions), at);
  }

  derivative(name: string, assumptions: Assumptions): Exact {
    const { order, at, variable } = this;
    if (!at.dependsOn(name) && !order.dependsOn(name)) {
      const body = derivative(this.body, name, assumptions);
      return applyOperatorAt(this.name, order, { body, variable }, at, assumptions);
    }
    throw new InputError(
      'unsupported',
      `opmat cannot differentiate ${this.name} of an unknown. Name it as a further unknown.`,
    );
  }
}

interface Setting {
  readonly order: Exact;
  readonly variable: string;
  readonly assumptions: Assumptions;
}

/** The integral of kernel(t - s) f(s) over (0, t). */
function convolve(
  f: Exact,
  kernel: (u: Exact, facts: Assumptions) => Exact,
  { variable, assumptions }: Setting,
): Exact {
  const t = Exact.symbol(variable);
  const name = freshVariable([f, t], assumptions);
  const inside = between(name, Exact.ZERO, t, assumptions);
  const s = Exact.symbol(name);
  return integrate(substitute(f, variable, s, inside).mul(kernel(t.sub(s), inside)), name, Exact.ZERO, t, assumptions);
}

/** A function by cases, where what is added at each breakpoint c is a sum of powers of t - c: the power rule serves. */
function byIncrements(f: Exact, setting: Setting): Exact | undefined {
  const { order, variable, assumptions } = setting;
  const t = Exact.symbol(variable);
  const pieces = switchesOf(f, variable).length ? piecesOf(f, variable, Exact.ZERO, 'inf', assumptions) : undefined;
  const beyond = new Assumptions(assumptions.conditions, assumptions.required).withPositive(t);
  const images = pieces?.map(({ from, value }, k) => {
    const start = from as Exact;
    const terms = powerTerms(
      substitute(k ? value.sub(pieces[k - 1].value) : value, variable, t.add(start), beyond),
      variable,
    );
    if (!terms?.every(({ exponent }) => beyond.isPositive(exponent.add(1)))) return undefined;
    const image = Exact.sum(
      terms.map(({ coefficient, exponent }) =>
        coefficient.mul(shiftedPower(exponent, order, { ...setting, assumptions: beyond })),
      ),
    );
    const moved = (): Exact => substitute(image, variable, t.sub(start), assumptions.withPositive(t.sub(start)));
    return k ? conditional(step(start.sub(t), assumptions), () => Exact.ZERO, moved) : image;
  });
  return images?.every((image) => image !== undefined) ? Exact.sum(images) : undefined;
}

function integralOf(f: Exact, setting: Setting): Exact {
  const { order } = setting;
  const stepwise = order.isZero ? undefined : byIncrements(f, setting);
  if (stepwise) return stepwise;
  return order.isZero ? f : convolve(f, (u, facts) => power(u, order.sub(1), facts), setting).div(gamma(order));
}

/** The m-th derivative, which a Caputo-type operator needs to be a function and not to hold a jump. */
function classicalDerivative(f: Exact, m: number, { variable, assumptions }: Setting): Exact {
  const pieces = piecesOf(f, variable, Exact.ZERO, 'inf', assumptions);
  const hidden = (x: Exact): boolean => (m > 1 && switchesOf(x, variable).length > 0) || mayJump(x, variable);
  if (!pieces || pieces.some(({ value }) => hidden(value)))
    throw new MathError(
      'no-derivative',
      'opmat cannot tell whether a function given by cases is smooth enough for this derivative',
    );
  const jump = firstJump(pieces, variable, m, assumptions);
  if (jump) {
    const what = jump.order ? `derivative ${jump.order} of the function` : 'the function';
    throw new UndefinedError(`${what} jumps, so this derivative holds a Dirac delta and is not a function`, 'jump');
  }
  return derivative(f, variable, assumptions, m);
}

function requireIntegrable(exponent: Exact, assumptions: Assumptions): void {
  if (!assumptions.requirePositive(exponent.add(1)))
    throw new UndefinedError('the integral that defines the operator diverges at the left end', 'divergent');
}

/** t^p goes to Gamma(p + 1) / Gamma(p + 1 + shift) t^(p + shift). */
const shiftedPower = (p: Exact, shift: Exact, { variable, assumptions }: Setting): Exact =>
  Exact.product([
    gamma(p.add(1)),
    reciprocalGamma(p.add(shift).add(1)),
    power(Exact.symbol(variable), p.add(shift), assumptions),
  ]);

function mittagKernel(u: Exact, b: Exact, { order }: Setting, facts: Assumptions): Exact {
  const rate = order.div(order.sub(1));
  return mittag(order, b, rate.mul(power(u, order, facts)), facts).div(Exact.ONE.sub(order));
}

function abrOfPower(p: Exact, setting: Setting): Exact {
  const { variable, assumptions } = setting;
  const t = Exact.symbol(variable);
  return Exact.product([gamma(p.add(1)), power(t, p, assumptions), mittagKernel(t, p.add(1), setting, assumptions)]);
}

/** The action on t^p. Undefined where the general definition serves as well. */
function onPower(name: OperatorName, p: Exact, setting: Setting): Exact | undefined {
  const { order, assumptions } = setting;
  if (name === 'cf') return undefined;
  if (name === 'caputo' || name === 'abc') {
    const m = name === 'abc' ? 1 : orderCeiling(order, assumptions);
    const degree = p.toInteger() ?? -1;
    if (degree >= 0 && degree < m) return Exact.ZERO;
    requireIntegrable(p.sub(m), assumptions);
  } else requireIntegrable(p, assumptions);
  if (name === 'abc' || name === 'abr') return abrOfPower(p, setting);
  return shiftedPower(p, name === 'rlint' ? order : order.neg(), setting);
}

const MOST_PEELED_TERMS = 400;

/** A derivative of t^(b-1) E(a, b, c t^a) lowers b, once the terms that a Caputo derivative treats apart are off. */
function onMittag(name: 'caputo' | 'rl', shape: Exact, setting: Setting): Exact | undefined {
  const { order, variable, assumptions } = setting;
  const { exponent, rest } = splitPower(shape, variable);
  const kernel = rest.toKernel();
  if (!kernel || !isCall(kernel, 'mittag')) return undefined;
  const [a, first, z] = kernel.args;
  const t = Exact.symbol(variable);
  const c = z.div(power(t, a, assumptions));
  if ([a, first, c].some((x) => x.dependsOn(variable)) || !exponent.add(1).sub(first).isZero) return undefined;
  const least = name === 'caputo' ? orderCeiling(order, assumptions) : 0;
  const terms: Exact[] = [];
  for (let k = 0, b = first; k < MOST_PEELED_TERMS; k++, b = b.add(a)) {
    if (assumptions.isPositive(b.sub(least))) {
      const tail = power(t, b.sub(order).sub(1), assumptions).mul(mittag(a, b.sub(order), z, assumptions));
      return Exact.sum([...terms, tail.mul(c.pow(k))]);
    }
    terms.push((onPower(name, b.sub(1), setting) as Exact).mul(reciprocalGamma(b)).mul(c.pow(k)));
  }
  return undefined;
}

function byDefinition(name: OperatorName, f: Exact, setting: Setting): Exact {
  const { order, variable, assumptions } = setting;
  if (name === 'rlint') return integralOf(f, setting);
  if (name === 'caputo' || name === 'rl') {
    const m = orderCeiling(order, assumptions);
    const rest = { ...setting, order: order.neg().add(m), assumptions: assumptions.withPositive(order.neg().add(m)) };
    if (name === 'caputo') return integralOf(classicalDerivative(f, m, setting), rest);
    return derivative(integralOf(f, rest), variable, assumptions, m);
  }
  const complement = Exact.ONE.sub(order);
  const kernel = (u: Exact, facts: Assumptions): Exact =>
    name === 'cf'
      ? exp(u.mul(order).div(complement).neg(), facts).div(complement)
      : mittagKernel(u, Exact.ONE, setting, facts);
  if (name === 'abr') return derivative(convolve(f, kernel, setting), variable, assumptions);
  return convolve(classicalDerivative(f, 1, setting), kernel, setting);
}

function checkOrder(name: OperatorName, order: Exact, assumptions: Assumptions): void {
  const atMostOne = name === 'abc' || name === 'abr' || name === 'cf';
  const holds = (gap: Exact): boolean => assumptions.isNonNegative(gap) || assumptions.requirePositive(gap);
  if (!holds(order) || (atMostOne && !holds(Exact.ONE.sub(order))))
    throw new InputError(
      'domain',
      `the order of ${name} must be ${atMostOne ? 'between 0 and 1' : 'real and not negative'}`,
    );
  if (!atMostOne && order.isConstant && !assumptions.isNonNegative(order.neg().add(LIMITS.derivativeOrder)))
    throw new InputError('out-of-range', `the order of ${name} must be at most ${LIMITS.derivativeOrder}`);
}

/** The image of f as a function of the same variable, which the assumptions must hold positive. */
export function applyOperator(name: OperatorName, order: Exact, f: Bound, assumptions: Assumptions): Exact {
  const { body, variable } = f;
  const setting = { order, variable, assumptions };
  checkOrder(name, order, assumptions);
  const whole = order.toInteger();
  if (whole === 0 && (name === 'rlint' || name === 'caputo' || name === 'rl')) return body;
  if (whole && name !== 'rlint') return classicalDerivative(body, whole, setting);
  if (whole === 0) return name === 'abr' ? body : body.sub(substitute(body, variable, Exact.ZERO, assumptions));
  if (switchesOf(body, variable).length && !hasUnknown(body)) return byDefinition(name, body, setting);

  const groups = similarTerms(body, variable);
  const isPole = (group: Exact): boolean =>
    !powerTerms(group, variable) &&
    termsIn(group, variable).some(({ shape }) =>
      assumptions.isNonNegative(splitPower(shape, variable).exponent.neg().sub(1)),
    );
  if (groups.length > 1 && groups.some(isPole) && !hasUnknown(body)) return byDefinition(name, body, setting);
  const images = groups.map((group) => {
    const terms = termsIn(group, variable);
    const known = terms.map(({ coefficient, shape }) => {
      if (hasUnknown(shape))
        return OperatorValue.of(name, order, { body: shape, variable }, Exact.symbol(variable)).mul(coefficient);
      const { exponent, rest } = splitPower(shape, variable);
      if (rest.isOne) return onPower(name, exponent, setting)?.mul(coefficient);
      return name === 'caputo' || name === 'rl' ? onMittag(name, shape, setting)?.mul(coefficient) : undefined;
    });
    return known.every((image) => image !== undefined) ? Exact.sum(known) : undefined;
  });
  const rest = Exact.sum(groups.filter((_, k) => !images[k]));
  return Exact.sum([
    ...images.filter((image) => image !== undefined),
    rest.isZero ? rest : byDefinition(name, rest, setting),
  ]);
}

/** The image of f where its variable equals `at`. */
export function applyOperatorAt(
  name: OperatorName,
  order: Exact,
  f: Bound,
  at: Exact,
  assumptions: Assumptions,
): Exact {
  const image = applyOperator(name, order, f, assumptions.withPositive(Exact.symbol(f.variable)));
  return substitute(image, f.variable, at, assumptions);
}
