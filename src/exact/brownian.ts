/** Brownian motion and the Ito integral. Like an unknown function, they have values only where a solver gives a path. */
import { InputError, MathError } from '../errors.js';
import type { Complex } from '../numeric/complex.js';
import type { Assumptions } from './assumptions.js';
import { type Bound, deferredValue, freeSymbols, standardised, substituteBound } from './deferred.js';
import { Exact } from './exact.js';
import type { Point } from './lower.js';
import type { Deferred } from './monomial.js';
import { substituteAll } from './substitute.js';
import { UNKNOWN } from './unknown.js';

/** The name under which a solver is asked for W(t). No unknown can have it. */
export const BROWNIAN = 'the path W';
const MARKS = [UNKNOWN, UNKNOWN + BROWNIAN];

export const isRandom = (x: Exact): boolean => x.dependsOn(UNKNOWN + BROWNIAN);

const noPath = (what: string): MathError =>
  new MathError(
    'no-path',
    `${what} has no value here. It may stand in the equations and the solution of a stochastic problem.`,
  );
const noDerivative = (what: string): InputError =>
  new InputError(
    'no-derivative',
    `${what} has no derivative. Write the equation in integral form, with ito(f, s, 0, t).`,
  );

export class BrownianValue implements Deferred {
  private constructor(readonly at: Exact) {}

  static of(at: Exact): Exact {
    return deferredValue(new BrownianValue(at), [...MARKS, ...at.symbols]);
  }

  get written(): Deferred['written'] {
    return { name: 'W', args: [this.at] };
  }

  isReal(): boolean {
    return true;
  }

  lower(point: Point): Complex {
    if (!point.unknowns) throw noPath('W');
    return point.unknowns.value(BROWNIAN, [], [point.lower(this.at)]);
  }

  substitute(values: ReadonlyMap<string, Exact>, assumptions: Assumptions): Exact {
    return brownian(substituteAll(this.at, values, assumptions));
  }

  derivative(): Exact {
    throw noDerivative('Brownian motion');
  }
}

export const brownian = (at: Exact): Exact => (at.isZero ? at : BrownianValue.of(at));

export class ItoIntegral implements Deferred, Bound {
  private constructor(
    readonly body: Exact,
    readonly variable: string,
    readonly from: Exact,
    readonly to: Exact,
  ) {}

  static of(integrand: Bound, from: Exact, to: Exact): Exact {
    if (integrand.body.isZero || to.sub(from).isZero) return Exact.ZERO;
    const bound = standardised({ ...integrand, body: integrand.body.shape }, [from, to]);
    const symbols = [...MARKS, ...freeSymbols(bound, [from, to])];
    return deferredValue(new ItoIntegral(bound.body, bound.variable, from, to), symbols).scale(integrand.body.content);
  }

  get written(): Deferred['written'] {
    return { name: 'ito', args: [this.body, Exact.symbol(this.variable), this.from, this.to] };
  }

  lower(): Complex {
    throw noPath('an Ito integral');
  }

  substitute(values: ReadonlyMap<string, Exact>, assumptions: Assumptions): Exact {
    const [from, to] = [this.from, this.to].map((end) => substituteAll(end, values, assumptions));
    return ItoIntegral.of(substituteBound(this, values, from, to, assumptions), from, to);
  }

  derivative(): Exact {
    throw noDerivative('an Ito integral');
  }
}
