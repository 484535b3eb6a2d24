import { ratio } from '../numeric/rational.js';
import type { Span } from './closed-integrals.js';
import { isFiniteEnd } from './deferred.js';
import { Exact } from './exact.js';
import { partsOf } from './form.js';
import { SQRT_PI } from './gamma.js';
import { exp, sqrt } from './power.js';
import { substitute } from './substitute.js';
import { polynomialCoefficients } from './terms.js';
import { odd } from './trigonometric.js';

/** The integral of p(s) exp(a s^2 + b s + c): a polynomial times the exponential, plus a multiple of erf or erfi. */
export function gaussianIntegral(x: Exact, { variable, from, to, assumptions }: Span): Exact | undefined {
  const growth = partsOf(x).powers.find(({ base }) => base.key === Exact.E.key)?.exponent;
  const [c, b, a, ...higher] = (growth && polynomialCoefficients(growth, variable)) ?? [];
  if (!growth || !a || higher.length) return undefined;
  const p = polynomialCoefficients(x.div(exp(growth, assumptions)), variable);
  const decays = assumptions.isPositive(a.neg());
  if (!p || !(decays || (assumptions.isPositive(a) && isFiniteEnd(to)))) return undefined;
  // (s^(k-1) e^g)' = (2 a s^k + b s^(k-1) + (k-1) s^(k-2)) e^g removes the powers from the top down.
  const s = Exact.symbol(variable);
  const terms: Exact[] = [];
  for (let k = p.length - 1; k > 0; k--) {
    const q = p[k].div(a.scale(ratio(2)));
    terms.push(q.mul(s.pow(k - 1)));
    p[k - 1] = p[k - 1].sub(q.mul(b));
    if (k > 1) p[k - 2] = p[k - 2].sub(q.scale(ratio(k - 1)));
  }
  const root = sqrt(decays ? a.neg() : a, assumptions);
  const shift = b.div(a).mul(Exact.HALF);
  const height = Exact.product([p[0], exp(c.sub(a.mul(shift.pow(2))), assumptions), SQRT_PI, Exact.HALF]).div(root);
  const at = (end: Exact): Exact =>
    substitute(Exact.sum(terms).mul(exp(growth, assumptions)), variable, end, assumptions).add(
      height.mul(odd(decays ? 'erf' : 'erfi', root.mul(end.add(shift)))),
    );
  return (isFiniteEnd(to) ? at(to) : height).sub(at(from));
}
