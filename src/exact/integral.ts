/** Definite integrals: in closed form where a rule fits, and otherwise as a value that quadrature lowers. */
import { MathError } from '../errors.js';
import { lazy } from '../numeric/arrays.js';
import type { Complex } from '../numeric/complex.js';
import type { Assumptions } from './assumptions.js';
import { closedIntegral, Divergent, type Span } from './closed-integrals.js';
import {
  type Bound,
  between,
  deferredValue,
  freeSymbols,
  freshVariable,
  isFiniteEnd,
  standardised,
  substituteBound,
  substituteEnd,
} from './deferred.js';
import { derivative } from './derivative.js';
import { Exact } from './exact.js';
import { partsOf } from './form.js';
import { conditional, step } from './functions.js';
import { similarTerms, takenApart } from './integrand.js';
import { Point } from './lower.js';
import type { Deferred, End } from './monomial.js';
import { quadratureOf } from './numeric-integral.js';
import { breakpoints, decided, mayJump, switchesOf } from './pieces.js';
import { TooLargeToExpand } from './polynomial.js';
import { substitute, substituteAll } from './substitute.js';
import { termsIn } from './terms.js';
import { hasUnknown } from './unknown.js';

export class Integral implements Deferred, Bound {
  private readonly quadrature = lazy(() => quadratureOf(this));

  private constructor(
    readonly body: Exact,
    readonly variable: string,
    readonly from: Exact,
    readonly to: Exact | 'inf',
  ) {}

  /** The integral as it stands, but for the factors that do not depend on the variable. */
  static of(x: Exact, { variable, from, to }: Omit<Span, 'assumptions'>): Exact {
    const varies = ({ symbols }: { symbols: ReadonlySet<string> }): boolean => symbols.has(variable);
    const inside = Exact.fromMonomial(x.monomial.filter(varies)).mul(
      x.factorsWhere(({ polynomial }) => polynomial.kernels.some(varies)),
    );
    const bound = standardised({ body: inside, variable }, [from, to]);
    const value = deferredValue(new Integral(bound.body, bound.variable, from, to), freeSymbols(bound, [from, to]));
    return x.isZero ? x : value.mul(x.div(inside));
  }

  get written(): Deferred['written'] {
    return { name: 'integral', args: [this.body, Exact.symbol(this.variable), this.from, this.to] };
  }

  isReal(assumptions: Assumptions): boolean {
    const ends = [this.from, this.to].filter(isFiniteEnd);
    const inside = between(this.variable, this.from, this.to, assumptions);
    return ends.every((end) => assumptions.isReal(end)) && inside.isReal(this.body);
  }

  lower(point: Point): Complex {
    return this.quadrature()(point);
  }

  substitute(values: ReadonlyMap<string, Exact>, assumptions: Assumptions): Exact {
    const [from, to] = [this.from, this.to].map((end) => substituteEnd(end, values, assumptions));
    if (isFiniteEnd(from) && isFiniteEnd(to) && to.sub(from).isZero) return this.collapsed(values, assumptions);
    const { body, variable } = substituteBound(this, values, from, to, assumptions);
    return integrate(body, variable, from, to, assumptions);
  }

  /** The limit as the interval shrinks to a point, which a kernel that grows meanwhile can keep from being 0. */
  private collapsed(values: ReadonlyMap<string, Exact>, assumptions: Assumptions): Exact {
    if (hasUnknown(this.body) || ![...values.keys()].some((name) => this.body.dependsOn(name))) return Exact.ZERO;
    const length = (this.to as Exact).sub(this.from);
    const name = freshVariable([this.body, length, ...values.values()], assumptions);
    const unit = between(name, Exact.ZERO, Exact.ONE, assumptions);
    const mapped = substitute(
      this.body,
      this.variable,
      this.from.add(length.mul(Exact.symbol(name))),
      unit.withPositive(length),
    );
    return integrate(substituteAll(mapped.mul(length), values, unit), name, Exact.ZERO, Exact.ONE, assumptions);
  }

  /** Leibniz's rule. A kernel may be singular at a moving end, so such an integral is first mapped to (0, 1). */
  derivative(name: string, assumptions: Assumptions): Exact {
    const { from, to } = this;
    const { body, variable } = substituteBound(this, new Map(), from, to, assumptions);
    const moving = [from, to].filter((end): end is Exact => isFiniteEnd(end) && end.dependsOn(name));
    if (body.dependsOn(name) && mayJump(body, variable) && (moving.length || mayJump(body, name)))
      throw new MathError('no-derivative', 'opmat cannot differentiate this integral, as its integrand jumps');
    if (moving.length && body.dependsOn(name) && isFiniteEnd(to)) {
      const unit = between(variable, Exact.ZERO, Exact.ONE, assumptions);
      const mapped = substitute(body, variable, from.add(to.sub(from).mul(Exact.symbol(variable))), unit);
      const slope = derivative(mapped.mul(to.sub(from)), name, unit);
      return integrate(slope, variable, Exact.ZERO, Exact.ONE, assumptions);
    }
    const atEnds = moving.map((end) => {
      const term = substitute(body, variable, end, assumptions).mul(derivative(end, name, assumptions));
      return end === to ? term : term.neg();
    });
    const slope = derivative(body, name, between(variable, from, to, assumptions));
    return Exact.sum([...atEnds, integrate(slope, variable, from, to, assumptions)]);
  }
}

/** Whether the terms of x each converge where x does: none has a pole that another could cancel. */
const isTame = (x: Exact, { variable, to, assumptions }: Span): boolean =>
  isFiniteEnd(to) &&
  partsOf(x).powers.every(
    ({ base, exponent }) =>
      !base.dependsOn(variable) || assumptions.isPositive(exponent.add(1)) || exponent.dependsOn(variable),
  );

function ofSmooth(x: Exact, span: Span, ordered: boolean): Exact {
  let groups: Exact[];
  try {
    groups = similarTerms(x, span.variable);
  } catch (error) {
    if (error instanceof TooLargeToExpand) return Integral.of(x, span);
    throw error;
  }
  const [unknown, known] = [groups.filter(hasUnknown), groups.filter((group) => !hasUnknown(group))];
  let closed: (Exact | undefined)[];
  try {
    closed = known.map((group) => closedIntegral(group, span, ordered));
  } catch (error) {
    // The poles of several terms may cancel, as in (1 - cos(s))/s^2; quadrature tells.
    const isPurePower = (group: Exact): boolean => {
      const parts = takenApart(group, span.variable);
      return parts !== undefined && parts.powers.length < 2 && !parts.waves && !parts.logarithm && !parts.mittag;
    };
    if (error instanceof Divergent && groups.length > 1 && !(isFiniteEnd(span.to) && groups.every(isPurePower)))
      return Integral.of(x, span);
    throw error;
  }
  const open = known.filter((_, k) => !closed[k]);
  // One integral for each shape lets the rows of a matrix share their quadratures, and equal ones cancel.
  const deferred = open.every((group) => termsIn(group, span.variable).every(({ shape }) => isTame(shape, span)))
    ? open.flatMap((group) =>
        termsIn(group, span.variable).map((term) => Integral.of(term.shape, span).mul(term.coefficient)),
      )
    : (open.every((group) => isTame(group, span)) ? open : [Exact.sum(open)]).map((group) => Integral.of(group, span));
  const rest = unknown.length ? [Integral.of(Exact.sum(unknown), span)] : [];
  return Exact.sum([...closed.filter((value) => value !== undefined), ...deferred, ...rest]);
}

/** The cases of x in turn. Where the upper end may lie on either side of a breakpoint, the result has cases too. */
function ofCases(x: Exact, span: Span, points: readonly Exact[]): Exact {
  const { variable, from, to, assumptions } = span;
  const upTo = (end: Exact | 'inf', facts: Assumptions): Exact => {
    const value = decided(x, variable, between(variable, from, end, facts));
    return value.isZero ? value : ofSmooth(value, { variable, from, to: end, assumptions: facts }, true);
  };
  const [next, ...later] = points;
  if (!next) return upTo(to, assumptions);
  const beyond = (facts: Assumptions): Exact =>
    upTo(next, facts).add(ofCases(x, { variable, from: next, to, assumptions: facts }, later));
  if (!isFiniteEnd(to) || assumptions.isNonNegative(to.sub(next))) return beyond(assumptions);
  return conditional(
    step(next.sub(to), assumptions),
    () => upTo(to, assumptions.withPositive(next.sub(to))),
    () => beyond(assumptions.withPositive(to.sub(next))),
  );
}

export function integrate(x: Exact, variable: string, from: End, to: End, assumptions: Assumptions): Exact {
  if (x.isZero || from === to) return Exact.ZERO;
  if (from === 'inf' || to === '-inf') return integrate(x, variable, to, from, assumptions).neg();
  if (from === '-inf') {
    const cut = isFiniteEnd(to) ? to : Exact.ZERO;
    const mirror = freshVariable([x, cut], assumptions);
    const reflected = substitute(x, variable, Exact.symbol(mirror).neg(), assumptions);
    const halves = [
      integrate(reflected, mirror, cut.neg(), 'inf', assumptions),
      integrate(x, variable, cut, to, assumptions),
    ];
    // Two divergent halves must not cancel, so quadrature is tried on one.
    if (halves[0].isConstant && !halves[0].isClosedForm) new Point(32).lower(halves[0]);
    return Exact.sum(halves);
  }
  const span = { variable, from, to, assumptions };
  if (isFiniteEnd(to)) {
    const length = to.sub(from);
    if (length.isZero || !x.dependsOn(variable)) return x.mul(length);
    if (assumptions.isNonNegative(length.neg())) return integrate(x, variable, to, from, assumptions).neg();
    if (!assumptions.isNonNegative(length)) {
      const entire = ofSmooth(x, span, false);
      const settled = entire.isClosedForm || hasUnknown(x) || !assumptions.isReal(length);
      if (!settled && switchesOf(x, variable).length) {
        const [forwards, backwards] = [length, length.neg()].map(
          (gap) => () => integrate(x, variable, from, to, assumptions.withPositive(gap)),
        );
        if (!length.isConstant && assumptions.withPositive(length).isPositive(length))
          return conditional(step(length, assumptions), forwards, backwards);
      }
      if (settled || !assumptions.requirePositive(length)) return entire;
    }
  }
  if (switchesOf(x, variable).length === 0) return ofSmooth(x, span, true);
  const points = breakpoints(x, variable, from, to, assumptions);
  return points ? ofCases(x, span, points) : Integral.of(x, span);
}
