/** Long runs of weights, from the formulas in rules/weights/. */
import { ruleValue } from '../../bases/family.js';
import { Assumptions } from '../../exact/assumptions.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { substitute } from '../../exact/substitute.js';
import { polynomialCoefficients } from '../../exact/terms.js';
import { parameterValues, readRule, ruleScope } from '../../language/rules.js';
import { tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import * as C from '../../numeric/complex.js';

interface SequenceRule {
  readonly parameters: readonly string[];
  readonly weight?: string;
  readonly generating?: string;
}

const VARIABLE = 'sequence#';

/** For f with a rational f'/f = N/D, the equation D f' = N f is a recurrence for the Taylor coefficients. */
function seriesOf(f: Exact, count: number, p: number): Ball[] {
  const assumptions = new Assumptions();
  const slope = derivative(f, VARIABLE, assumptions).div(f);
  const denominator = Exact.fromPolynomial(slope.expandedSide(-1));
  const point = new Point(p);
  const [N, D] = [slope.mul(denominator), denominator].map((side) =>
    (polynomialCoefficients(side, VARIABLE) as Exact[]).map((c) => point.lower(c).re),
  );
  const terms = [point.lower(substitute(f, VARIABLE, Exact.ZERO, assumptions)).re];
  for (let n = 1; n < count; n++) {
    let sum = R.ZERO;
    for (let j = 1; j <= Math.min(n, Math.max(N.length, D.length - 1)); j++) {
      const factor = R.sub(N[j - 1] ?? R.ZERO, R.mul(D[j] ?? R.ZERO, R.integer(n - j), p), p);
      sum = R.add(sum, R.mul(factor, terms[n - j], p), p);
    }
    terms.push(R.midpoint(R.div(sum, R.mul(D[0], R.integer(n), p), p)));
  }
  return terms;
}

/** The first weights of a rule, which has a formula for weight k or a generating function, to about these bits. */
export function sequenceOf(name: 'l1' | 'grunwald' | 'riesz', order: Exact, count: number, bits: number): Ball[] {
  const rule = readRule('weights', name, []) as SequenceRule;
  const symbol = Exact.symbol(VARIABLE);
  const assumptions = rule.weight ? new Assumptions().withPositive(symbol) : new Assumptions();
  const scope = ruleScope(rule, parameterValues(name, rule, [order], assumptions), assumptions);
  // Neighbouring terms cancel in both forms.
  const p = bits + 12 + Math.ceil(Math.log2(count + 1));
  if (!rule.weight)
    return seriesOf(ruleValue('generating', rule.generating as string, scope.bind('z', symbol)), count, p);
  const weight = ruleValue('weight', rule.weight, scope.bind('k', symbol));
  return tabulate(count, (k) => new Point(p, new Map([[VARIABLE, C.integer(k)]])).lower(weight).re);
}
