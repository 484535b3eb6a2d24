import { MathError } from '../errors.js';
import { ratio } from '../numeric/rational.js';
import type { Assumptions } from './assumptions.js';
import { Exact } from './exact.js';
import { baseAndExponent } from './form.js';
import { applyKernel, conditional, FUNCTIONS, hypergeometric, mittag, TWO_OVER_SQRT_PI } from './functions.js';
import type { Kernel, Monomial } from './monomial.js';
import { exp, log, power, sqrt } from './power.js';

/** The derivative of a function in its last argument. */
function slope(name: string, args: readonly Exact[], assumptions: Assumptions): Exact | undefined {
  const z = args[args.length - 1];
  const of = (other: string, ...values: Exact[]): Exact => FUNCTIONS[other].apply(values, assumptions);
  const overRoot = (x: Exact): Exact => sqrt(x, assumptions).inverse();
  const bell = (sign: number): Exact => TWO_OVER_SQRT_PI.mul(exp(z.pow(2).scale(ratio(sign)), assumptions));
  const neighbours = (sign: number): Exact =>
    of(name, args[0].sub(1), z)
      .add(of(name, args[0].add(1), z).scale(ratio(sign)))
      .scale(ratio(1, 2));
  const rules: Record<string, () => Exact | undefined> = {
    log: () => z.inverse(),
    sin: () => of('cos', z),
    cos: () => of('sin', z).neg(),
    sinh: () => of('cosh', z),
    cosh: () => of('sinh', z),
    asin: () => overRoot(Exact.ONE.sub(z.pow(2))),
    atan: () => z.pow(2).add(1).inverse(),
    asinh: () => overRoot(z.pow(2).add(1)),
    acosh: () => overRoot(z.add(1)).mul(overRoot(z.sub(1))),
    atanh: () => Exact.ONE.sub(z.pow(2)).inverse(),
    abs: () => (z.kernels.includes(Exact.I.kernels[0]) ? undefined : of('sign', z)),
    floor: () => Exact.ZERO,
    step: () => Exact.ZERO,
    gamma: () => Exact.call('gamma', z).mul(of('digamma', z)),
    erf: () => bell(-1),
    erfc: () => bell(-1).neg(),
    erfi: () => bell(1),
    besselj: () => neighbours(-1),
    bessely: () => neighbours(-1),
    besseli: () => neighbours(1),
    // a E'(a, b, z) = E(a, a + b - 1, z) + (1 - b) E(a, a + b, z), which has no pole at z = 0.
    mittag: () => {
      const [a, b] = args;
      return mittag(a, a.add(b).sub(1), z, assumptions)
        .add(Exact.ONE.sub(b).mul(mittag(a, a.add(b), z, assumptions)))
        .div(a);
    },
    hyper: () => {
      const count = (args[0].toInteger() as number) + 1;
      const [upper, lower] = [args.slice(1, count), args.slice(count, -1)];
      const next = hypergeometric(
        upper.map((a) => a.add(1)),
        lower.map((b) => b.add(1)),
        z,
        assumptions,
      );
      return next.mul(Exact.product(upper)).div(Exact.product(lower));
    },
  };
  return rules[name]?.();
}

function ofCall(name: string, args: readonly Exact[], variable: string, assumptions: Assumptions): Exact {
  const of = (x: Exact): Exact => derivative(x, variable, assumptions);
  if (name === 'if')
    return conditional(
      args[0],
      () => of(args[1]),
      () => of(args[2]),
    );
  if (name === '+' || name === 're' || name === 'im') return applyKernel(name, args.map(of), assumptions);
  if (name === '^') {
    const [base, exponent] = args;
    const byBase = exponent.mul(of(base)).mul(power(base, exponent.sub(1), assumptions));
    return exponent.dependsOn(variable)
      ? byBase.add(Exact.product([Exact.call('^', base, exponent), of(exponent), log(base, assumptions)]))
      : byBase;
  }
  const outer = args.slice(0, -1).some((arg) => arg.dependsOn(variable)) ? undefined : slope(name, args, assumptions);
  if (!outer) throw new MathError('no-derivative', `opmat has no rule for this derivative of ${name}`);
  return outer.mul(of(args[args.length - 1]));
}

function ofKernel(kernel: Kernel, variable: string, assumptions: Assumptions): Exact {
  if (kernel.kind === 'deferred') return kernel.deferred.derivative(variable, assumptions);
  return kernel.kind === 'call' ? ofCall(kernel.name, kernel.args, variable, assumptions) : Exact.ONE;
}

/** The derivative of a monomial, divided by it. */
function logarithmicDerivative(monomial: Monomial, variable: string, assumptions: Assumptions): Exact[] {
  return monomial.powers.flatMap(([kernel, q]) => {
    if (!kernel.symbols.has(variable)) return [];
    if (kernel.kind !== 'power' && kernel.kind !== 'radical')
      return [
        ofKernel(kernel, variable, assumptions)
          .mul(Exact.fromKernel(kernel, ratio(-1)))
          .scale(q),
      ];
    const { base, exponent } = baseAndExponent(kernel, q);
    const byBase = derivative(base, variable, assumptions).mul(exponent).div(base);
    return exponent.dependsOn(variable)
      ? [byBase, derivative(exponent, variable, assumptions).mul(log(base, assumptions))]
      : [byBase];
  });
}

/** The derivative wherever it exists: a jump adds nothing. */
export function derivative(x: Exact, variable: string, assumptions: Assumptions, order = 1): Exact {
  if (order === 0) return x;
  if (!x.dependsOn(variable)) return Exact.ZERO;
  const parts = logarithmicDerivative(x.monomial, variable, assumptions).map((part) => part.mul(x));
  for (const { polynomial, power: n } of x.factors.values()) {
    const terms = [...polynomial.terms].flatMap(([monomial, c]) =>
      logarithmicDerivative(monomial, variable, assumptions).map((part) =>
        part.mul(Exact.fromMonomial(monomial, ratio(c))),
      ),
    );
    parts.push(
      Exact.sum(terms)
        .mul(x.mul(Exact.fromFactor({ polynomial, power: -1 })))
        .scale(ratio(n)),
    );
  }
  return derivative(Exact.sum(parts), variable, assumptions, order - 1);
}
