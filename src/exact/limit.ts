import { attempt, UndefinedError } from '../errors.js';
import { ratio } from '../numeric/rational.js';
import type { Assumptions } from './assumptions.js';
import { freshVariable } from './deferred.js';
import { Exact } from './exact.js';
import { partsOf } from './form.js';
import { isCall, type Kernel } from './monomial.js';
import { exp, log } from './power.js';
import { rewrite, substitute } from './substitute.js';
import { taylorCoefficients } from './taylor.js';
import { polynomialCoefficients, termsIn } from './terms.js';

/** The value at a point, with a removable singularity removed. */
export function limitAt(x: Exact, variable: string, point: Exact, assumptions: Assumptions): Exact {
  try {
    return substitute(x, variable, point, assumptions);
  } catch (error) {
    if (!(error instanceof UndefinedError) || !x.isClosedForm) throw error;
    const moved = Exact.symbol(freshVariable([x, point], assumptions));
    const [name] = moved.symbols;
    const limit = attempt(() =>
      taylorCoefficients(substitute(x, variable, point.add(moved), assumptions), name, 1, assumptions),
    );
    if (!limit) throw error;
    return limit[0];
  }
}

/** The limit of a rational function of the variable and of exp(variable), where it has one that opmat can find. */
export function limitAtInfinity(x: Exact, variable: string, assumptions: Assumptions): Exact | undefined {
  const small = Exact.symbol(variable);
  const inside = assumptions.withPositive(small);
  const exponentials = (name: string, [z]: Exact[]): Exact | undefined =>
    name === 'cosh' || name === 'sinh'
      ? exp(z, inside)
          .add(exp(z.neg(), inside).scale(ratio(name === 'cosh' ? 1 : -1)))
          .mul(Exact.HALF)
      : undefined;
  const plain = rewrite(x, { touches: (kernel) => kernel.symbols.has(variable), call: exponentials }, inside);
  const decays = termsIn(plain, variable).map(({ coefficient, shape }) => {
    const { powers } = partsOf(shape);
    const growth = powers.find(({ base }) => base.key === Exact.E.key)?.exponent;
    const leading = growth && polynomialCoefficients(growth, variable)?.at(-1);
    const isSlow = (kernel?: Kernel): boolean =>
      kernel !== undefined && (kernel.kind === 'symbol' || isCall(kernel, 'sin') || isCall(kernel, 'cos'));
    const isTame = powers.every(
      ({ base, exponent }) => exponent === growth || (assumptions.isPositive(exponent) && isSlow(base.toKernel())),
    );
    return shape.isOne
      ? coefficient
      : leading && isTame && assumptions.isPositive(leading.neg())
        ? Exact.ZERO
        : undefined;
  });
  if (decays.every((term) => term !== undefined)) return Exact.sum(decays);
  for (const far of [small.inverse(), log(small, inside).neg()]) {
    const limit = attempt(() => taylorCoefficients(substitute(plain, variable, far, inside), variable, 1, inside));
    if (limit) return limit[0];
  }
  return undefined;
}
