/** Sums whose length is infinite or not yet known. */

import { InputError, MathError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { tabulate } from '../numeric/arrays.js';
import type { Complex } from '../numeric/complex.js';
import * as C from '../numeric/complex.js';
import type { Assumptions } from './assumptions.js';
import {
  type Bound,
  deferredValue,
  freeSymbols,
  isFiniteEnd,
  standardised,
  substituteBound,
  substituteEnd,
} from './deferred.js';
import { derivative } from './derivative.js';
import { Exact } from './exact.js';
import { formOf } from './form.js';
import { mittag } from './functions.js';
import { gamma } from './gamma.js';
import type { Point } from './lower.js';
import type { Deferred, End } from './monomial.js';
import { substitute } from './substitute.js';
import { linearIn, termsIn } from './terms.js';

const QUIET_TERMS = 12;
const MOST_TERMS = 50_000;

/** The indices from `from` to `to`, where both are known. */
export function indexRange(from: Exact, to: End): number[] | undefined {
  const ends = [from, to].filter(isFiniteEnd).filter((end) => end.isConstant);
  if (ends.some((end) => end.toFraction()?.d === 1n && end.toInteger() === undefined))
    throw new InputError('too-large', 'an end of a sum, a product or a range is beyond 2^53');
  if (ends.some((end) => end.toInteger() === undefined) || to === '-inf')
    throw new InputError('domain', 'the limits of a sum or product must be whole numbers. Use floor or ceil.');
  if (ends.length < 2) return undefined;
  const [first, last] = ends.map((end) => end.toInteger() as number);
  if (last - first >= LIMITS.terms)
    throw new InputError('too-large', `a sum, a product or a range has more than ${LIMITS.terms} terms`);
  return tabulate(last - first + 1, (k) => first + k);
}

/** The sum of c z^k / Gamma(a k + b) from k = 0, for each term of that form. */
function mittagSeries({ body, variable }: Bound, assumptions: Assumptions): Exact | undefined {
  const form = formOf(body);
  const terms = (
    form.kind === 'sum' ? termsIn(body, variable).map(({ coefficient, shape }) => coefficient.mul(shape)) : [body]
  ).map((term) => {
    const own = formOf(term);
    const divisors = own.kind === 'product' ? own.powers.filter(({ exponent }) => exponent.toInteger() === -1) : [];
    const [argument] = divisors.flatMap(({ base }) =>
      base.kind === 'call' && base.name === 'gamma' && base.args[0].dependsOn(variable) ? base.args : [],
    );
    const line = argument && linearIn(argument, variable);
    if (!line || !assumptions.isPositive(line.slope)) return undefined;
    const geometric = term.mul(gamma(argument));
    const z = substitute(geometric, variable, Exact.symbol(variable).add(1), assumptions).div(geometric);
    return z.dependsOn(variable)
      ? undefined
      : substitute(geometric, variable, Exact.ZERO, assumptions).mul(mittag(line.slope, line.offset, z, assumptions));
  });
  return terms.every((term) => term !== undefined) ? Exact.sum(terms) : undefined;
}

export class Series implements Deferred, Bound {
  private constructor(
    readonly body: Exact,
    readonly variable: string,
    readonly from: Exact,
    readonly to: End,
  ) {}

  static of(term: Bound, from: Exact, to: End, assumptions: Assumptions): Exact {
    const indices = indexRange(from, to);
    if (indices) return Exact.sum(indices.map((k) => substitute(term.body, term.variable, Exact.of(k), assumptions)));
    if (term.body.isZero) return Exact.ZERO;
    const closed = to === 'inf' && from.isZero ? mittagSeries(term, assumptions) : undefined;
    if (closed) return closed;
    const bound = standardised(term, [from, to]);
    return deferredValue(new Series(bound.body, bound.variable, from, to), freeSymbols(bound, [from, to]));
  }

  get written(): Deferred['written'] {
    return { name: 'sum', args: [this.body, Exact.symbol(this.variable), this.from, this.to] };
  }

  /** An infinite sum stops where its terms have stayed negligible, and far terms are too: an estimate, not a bound. */
  lower(point: Point): Complex {
    const p = point.precision;
    const [first, last] = [this.from, this.to].map((end) =>
      isFiniteEnd(end) ? C.toInteger(point.lower(end)) : Number.POSITIVE_INFINITY,
    );
    if (first === undefined || last === undefined)
      throw new InputError('domain', 'the limits of a sum must be whole numbers');
    const term = (k: number): Complex => point.with(this.variable, C.integer(k)).lower(this.body);
    let [total, peak, quiet] = [C.ZERO, Number.NEGATIVE_INFINITY, 0];
    for (let k = first; k <= last; k++) {
      const value = term(k);
      total = C.add(total, value, p);
      peak = Math.max(peak, C.magnitude(value));
      const negligible = (z: Complex, index: number): boolean =>
        C.magnitude(z) + Math.log2(2 + Math.abs(index)) < peak - p;
      quiet = !isFiniteEnd(this.to) && negligible(value, k) ? quiet + 1 : 0;
      if (quiet >= QUIET_TERMS) {
        const far = (this.body.isClosedForm ? [2, 8, 64, 4096] : [2]).flatMap((n) =>
          [0, 1].map((d) => n * (Math.abs(k) + 1) + d),
        );
        if (far.every((index) => negligible(term(index), index)))
          return C.widen(total, peak - p + 4, C.isReal(total), p);
        quiet = -Math.abs(k);
      }
      if (k - first > MOST_TERMS) break;
      if (k === last) return total;
    }
    if (last < first) return C.ZERO;
    throw new MathError('series', 'a series diverges, or its terms fall too slowly for direct summation');
  }

  substitute(values: ReadonlyMap<string, Exact>, assumptions: Assumptions): Exact {
    const [from, to] = [this.from, this.to].map((end) => substituteEnd(end, values, assumptions));
    return Series.of(substituteBound(this, values, '-inf', 'inf', assumptions), from as Exact, to, assumptions);
  }

  derivative(name: string, assumptions: Assumptions): Exact {
    const body = derivative(this.body, name, assumptions);
    return Series.of({ body, variable: this.variable }, this.from, this.to, assumptions);
  }
}
