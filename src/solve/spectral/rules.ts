/** Quadrature rules, refined until the sums that they are wanted for have settled. */

import { MathError } from '../../errors.js';
import { Assumptions } from '../../exact/assumptions.js';
import { Exact } from '../../exact/exact.js';
import { partsOf } from '../../exact/form.js';
import type { Point } from '../../exact/lower.js';
import { power } from '../../exact/power.js';
import { tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { exp } from '../../numeric/elementary.js';
import { gaussJacobi } from '../../numeric/gauss.js';
import { logNorm } from '../../numeric/newton.js';
import { tanhSinhNode } from '../../numeric/quadrature.js';

export type Rule = readonly { readonly x: Ball; readonly weight: Complex }[];

/** A weight on (0, 1) as s^near (1 - s)^far times the rest. */
export interface EndWeight {
  readonly near: Exact;
  readonly far: Exact;
  readonly rest: Exact;
}

export function endWeight(weight: Exact, variable: string): EndWeight {
  const s = Exact.symbol(variable);
  const ends = [s, Exact.ONE.sub(s)];
  const unit = new Assumptions().withPositive(...ends);
  const [near, far] = ends.map((end) => {
    const exponent = partsOf(weight).powers.find(({ base }) => base.key === end.key)?.exponent;
    return exponent?.isConstant && exponent.toInteger() === undefined && unit.isPositive(exponent.add(1))
      ? exponent
      : Exact.ZERO;
  });
  return { near, far, rest: weight.div(power(ends[0], near, unit)).div(power(ends[1], far, unit)) };
}

/** The rules of one family, by their number of points or by the halvings of their step. */
export interface Families {
  readonly gauss?: (count: number) => Rule;
  readonly doubleExponential: (level: number) => Rule;
}

/** A power as weak as s^(1/12 - 1) is still followed to the working precision. */
const SINGULAR_REACH = 12;

export function unitFamilies({ near, far }: EndWeight, point: Point): Families {
  const p = point.precision;
  const [a, b] = [far.toFraction(), near.toFraction()];
  const raised = (x: Ball, exponent: Exact): Complex =>
    exponent.isZero ? C.ONE : C.pow(C.real(x), point.lower(exponent), p);
  const reach = (strength: number): number => Math.asinh((strength * p * Math.LN2) / Math.PI);
  const margin = R.scale(R.ONE, 16 - p);
  return {
    gauss:
      a && b
        ? (count) =>
            gaussJacobi(count, a, b, p).map(({ fromLeft, weight }) => ({ x: fromLeft, weight: C.real(weight) }))
        : undefined,
    doubleExponential(level) {
      const [left, right] = [SINGULAR_REACH, far.isZero ? 1 : SINGULAR_REACH].map((strength) =>
        Math.ceil(reach(strength) * 2 ** level),
      );
      return tabulate(left + right + 1, (k) => {
        const { fromLeft, fromRight, weight } = tanhSinhNode((k - left) / 2 ** level, p);
        const x = R.compare(fromRight, margin) < 0 ? R.sub(R.ONE, margin, p) : fromLeft;
        return {
          x,
          weight: C.product([C.real(R.scale(weight, -level)), raised(fromLeft, near), raised(fromRight, far)], p),
        };
      });
    },
  };
}

/** x = exp(t - exp(-t)), for a weight that decays exponentially. */
export function halfLineFamilies(reach: number, p: number): Families {
  return {
    doubleExponential(level) {
      const [left, right] = [Math.log(SINGULAR_REACH * p), Math.log(reach) + 0.25].map((t) =>
        Math.ceil(t * 2 ** level),
      );
      return tabulate(left + right + 1, (k) => {
        const t = R.fromNumber((k - left) / 2 ** level);
        const decay = exp(R.neg(t), p + 32);
        const x = R.midpoint(exp(R.sub(t, decay, p + 32), p));
        return { x, weight: C.real(R.scale(R.mul(x, R.add(R.ONE, decay, p), p), -level)) };
      });
    },
  };
}

interface Attempt<T> {
  readonly result: T;
  readonly sums: readonly Complex[];
}

const FINEST_LEVEL = 13;

/**
 * What `build` makes of the first rule whose sums agree with those of the next to `bits`. Gauss rules are given up
 * where their gain from one to the next shows a singularity.
 */
export function withSettledRule<T>(
  families: Families,
  least: number,
  bits: number,
  build: (rule: Rule) => Attempt<T>,
): T {
  const agreement = (a: Attempt<T>, b: Attempt<T>): number => {
    const gap = logNorm(a.sums.map((z, k) => C.midpoint(C.sub(z, b.sums[k], 2 * bits))));
    return gap === Number.NEGATIVE_INFINITY ? Number.POSITIVE_INFINITY : logNorm(b.sums) - gap;
  };
  const { gauss, doubleExponential } = families;
  if (gauss) {
    let [count, earlier] = [least, 0];
    for (let coarse = build(gauss(count)); count < 3 * bits + least; ) {
      count = Math.ceil(1.5 * count);
      const fine = build(gauss(count));
      const good = agreement(coarse, fine);
      if (good >= bits) return coarse.result;
      if (earlier && good < 1.3 * earlier) break;
      [coarse, earlier] = [fine, Math.max(good, 1)];
    }
  }
  let level = Math.max(2, Math.ceil(Math.log2(bits + least)) - 5);
  for (let coarse = build(doubleExponential(level)), earlier = 0; ; ) {
    const fine = build(doubleExponential(++level));
    // Each halving of the step nearly doubles the good bits, unless the integrand is singular inside or diverges.
    const good = agreement(coarse, fine);
    const hasStalled = 2 ** level > 4 * least && level > 4 && good < Math.max(1.25 * earlier, 8);
    if (1.7 * good >= bits || (hasStalled && good > bits / 3)) return fine.result;
    if (hasStalled || level > FINEST_LEVEL)
      throw new MathError(
        'quadrature',
        'an integral of the method diverges, or has a pole, a jump or a kink inside its interval. Use collocation, or multiply the pole away.',
      );
    [coarse, earlier] = [fine, good];
  }
}
