/** Real roots of polynomials with constant coefficients, as exact values that lower to any precision. */
import { MathError } from '../errors.js';
import { tabulate } from '../numeric/arrays.js';
import type { Ball } from '../numeric/ball.js';
import * as R from '../numeric/ball.js';
import type { Complex } from '../numeric/complex.js';
import * as C from '../numeric/complex.js';
import { bracketedRoot } from '../numeric/roots.js';
import { Assumptions } from './assumptions.js';
import { deferredValue } from './deferred.js';
import { Exact } from './exact.js';
import { approximate, Point } from './lower.js';
import type { Deferred } from './monomial.js';
import { substitute } from './substitute.js';
import { linearIn, polynomialCoefficients } from './terms.js';

/** Horner's rule, with bits to spare for the cancellation of alternating coefficients. */
function evaluator(coefficients: readonly Exact[], precision: number): (x: Ball) => Ball {
  const working = precision + 6 * coefficients.length + 64;
  const point = new Point(working);
  const balls = coefficients.map((c) => point.lower(c).re);
  return (x) => balls.reduceRight((value, c) => R.add(R.mul(value, x, working), c, working), R.ZERO);
}

class Root implements Deferred {
  constructor(
    readonly written: Deferred['written'],
    private readonly coefficients: readonly Exact[],
    private readonly bracket: readonly [Ball, Ball],
  ) {}

  isReal(): boolean {
    return true;
  }

  /** The ball is proved by a change of sign across it. */
  lower({ precision }: Point): Complex {
    const f = evaluator(this.coefficients, precision + 32);
    const x = bracketedRoot(f, ...this.bracket, precision + 32);
    const ball = R.add(
      x,
      { m: 0n, r: 1n, e: Math.max(...this.bracket.map(R.magnitude)) - precision - 8 },
      precision + 32,
    );
    if (R.sign(f(R.lowerEnd(ball))) * R.sign(f(R.upperEnd(ball))) >= 0)
      throw new R.Imprecise('a root could not be enclosed');
    return C.real(ball);
  }

  substitute(): Exact {
    return deferredValue(this, []);
  }

  derivative(): Exact {
    return Exact.ZERO;
  }
}

/** The roots in order, of a polynomial whose roots are all simple and lie strictly between 0 and `end`. */
export function simpleRoots(polynomial: Exact, variable: string, end: Exact | 'inf'): Exact[] {
  const coefficients = polynomialCoefficients(polynomial, variable);
  const fail = (): MathError =>
    new MathError('no-nodes', 'this family has no full set of simple zeros in its interval. Give the nodes.');
  if (!coefficients?.every((c) => c.isConstant)) throw fail();
  const degree = coefficients.length - 1;
  if (degree < 2) return degree ? [coefficients[0].div(coefficients[1]).neg()] : [];
  // Positive roots are each below their sum.
  const reach = approximate(end === 'inf' ? coefficients[degree - 1].div(coefficients[degree]).neg() : end);
  const f = evaluator(coefficients, 64);
  const standard = substitute(polynomial, variable, Exact.symbol('#0'), new Assumptions());
  const rational = [...polynomial.factored().factors.values()].flatMap((factor) => {
    const line = linearIn(Exact.fromFactor(factor), variable);
    return line ? [line.offset.div(line.slope).neg()] : [];
  });
  for (let count = 8 * degree + 1; count < 1000 * degree; count = 4 * count + 1) {
    const samples = tabulate(count + 1, (k) => R.fromNumber(reach * Math.sin((Math.PI * k) / (2 * count)) ** 2));
    const signed = samples.map((x) => ({ x, sign: R.sign(f(x)) })).filter(({ sign }) => sign);
    const brackets = signed.flatMap(({ x, sign }, k): [Ball, Ball][] =>
      k && sign !== signed[k - 1].sign ? [[signed[k - 1].x, x]] : [],
    );
    if (brackets.length < degree) continue;
    return brackets.map((bracket, k) => {
      const known = rational.find(
        (x) => approximate(x) > R.toNumber(bracket[0]) && approximate(x) < R.toNumber(bracket[1]),
      );
      return (
        known ?? deferredValue(new Root({ name: 'root', args: [standard, Exact.of(k)] }, coefficients, bracket), [])
      );
    });
  }
  throw fail();
}
