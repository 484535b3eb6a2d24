import { type Fraction, floorOf, ratio, signOf } from '../numeric/rational.js';
import type { Assumptions } from './assumptions.js';
import { Exact } from './exact.js';
import { isCall } from './monomial.js';
import { sqrt } from './power.js';

/** Of x and -x, exactly one counts as negated: a function with a parity keeps only the other as its argument. */
export function looksNegated(x: Exact): boolean {
  const varying = x.addends().filter((addend) => !addend.isConstant);
  const addends = varying.length ? varying : x.addends();
  const balance = addends.reduce((sum, addend) => sum + signOf(addend.content), 0);
  return balance
    ? balance < 0
    : addends.length > 0 && addends.reduce((a, b) => (a.monomial.id < b.monomial.id ? a : b)).content.s < 0n;
}

export const odd = (name: string, x: Exact): Exact =>
  x.isZero ? x : looksNegated(x) ? Exact.call(name, x.neg()).neg() : Exact.call(name, x);
export const even = (name: string, x: Exact): Exact =>
  x.isZero ? Exact.ONE : Exact.call(name, looksNegated(x) ? x.neg() : x);

/** sin(pi r) for the r in [0, 1/2] at which it is a sum of square roots. */
function sineTable(assumptions: Assumptions): [Fraction, () => Exact][] {
  const root = (n: number): Exact => sqrt(Exact.of(n), assumptions);
  const quarter = (x: Exact): Exact => x.scale(ratio(1, 4));
  return [
    [ratio(0), () => Exact.ZERO],
    [ratio(1, 12), () => quarter(root(6).sub(root(2)))],
    [ratio(1, 10), () => quarter(root(5).sub(1))],
    [ratio(1, 6), () => Exact.HALF],
    [ratio(1, 4), () => quarter(root(8))],
    [ratio(3, 10), () => quarter(root(5).add(1))],
    [ratio(1, 3), () => quarter(root(12))],
    [ratio(5, 12), () => quarter(root(6).add(root(2)))],
    [ratio(1, 2), () => Exact.ONE],
  ];
}

/** The argument of f where x is f(argument). */
const argumentOf = (x: Exact, name: string): Exact | undefined => {
  const kernel = x.toKernel();
  return kernel && isCall(kernel, name) ? kernel.args[0] : undefined;
};

/** sin(x + quarters pi/2), with the whole quarter turns taken out of x. */
function shiftedSine(x: Exact, quarters: number, assumptions: Assumptions): Exact {
  if (looksNegated(x)) return shiftedSine(x.neg(), 2 - quarters, assumptions);
  const turns = x.div(Exact.PI).constantTerm;
  const whole = floorOf(turns.mul(ratio(2)));
  const rest = x.sub(Exact.PI.scale(ratio(whole, 2)));
  const quadrant = Number((((whole + BigInt(quarters)) % 4n) + 4n) % 4n);
  const isCosine = quadrant % 2 === 1;
  const r = rest.div(Exact.PI).toFraction();
  const [inverse, tangent] = ['asin', 'atan'].map((name) => argumentOf(rest, name));
  let value: Exact;
  if (r) {
    const angle = isCosine ? ratio(1, 2).sub(r) : r;
    value =
      sineTable(assumptions).find(([known]) => known.equals(angle))?.[1]() ?? Exact.call('sin', Exact.PI.scale(angle));
  } else if (inverse) value = isCosine ? sqrt(Exact.ONE.sub(inverse.pow(2)), assumptions) : inverse;
  else if (tangent && assumptions.isReal(tangent))
    value = (isCosine ? Exact.ONE : tangent).div(sqrt(tangent.pow(2).add(1), assumptions));
  else value = Exact.call(isCosine ? 'cos' : 'sin', rest);
  return quadrant < 2 ? value : value.neg();
}

export const sin = (x: Exact, assumptions: Assumptions): Exact => shiftedSine(x, 0, assumptions);
export const cos = (x: Exact, assumptions: Assumptions): Exact => shiftedSine(x, 1, assumptions);

/** asin or atan, exact at the angles of the table. */
export function inverseTrigonometric(name: 'asin' | 'atan', x: Exact, assumptions: Assumptions): Exact {
  if (x.isConstant && x.kernels.every((kernel) => kernel.kind === 'radical')) {
    for (const [r, sine] of sineTable(assumptions)) {
      const angle = Exact.PI.scale(r);
      const scaled = name === 'asin' ? x : x.mul(cos(angle, assumptions));
      if (scaled.sub(sine()).isZero) return angle;
      if (scaled.add(sine()).isZero) return angle.neg();
    }
  }
  // The angle whose sine or tangent x is, where the assumptions place it within a quarter turn of a multiple of pi.
  for (const kernel of x.kernels.filter((own) => isCall(own, 'sin'))) {
    for (const [sign, quarters] of [1, -1].flatMap((own) => [0, 1, -1, 2, -2].map((k) => [own, k]))) {
      const angle = kernel.args[0].scale(ratio(sign)).add(Exact.PI.scale(ratio(quarters, 2)));
      const cosine = cos(angle, assumptions);
      const isPrincipal = [angle, angle.neg()].every((side) =>
        assumptions.isPositive(Exact.PI.mul(Exact.HALF).sub(side)),
      );
      if (isPrincipal && sin(angle, assumptions).sub(name === 'asin' ? x : x.mul(cosine)).isZero) return angle;
    }
  }
  return odd(name, x);
}
