/** A value seen as a function of one variable. */
import { cached } from '../numeric/arrays.js';
import { ratio } from '../numeric/rational.js';
import { Exact } from './exact.js';
import { partsOf } from './form.js';
import type { Monomial } from './monomial.js';
import { Polynomial, type Terms } from './polynomial.js';

/** coefficient * shape, where only the shape depends on the variable. */
export interface Term {
  readonly coefficient: Exact;
  readonly shape: Exact;
}

/** Expands x in the variable, leaving the coefficients factored. The shapes are distinct. */
export function termsIn(x: Exact, variable: string): Term[] {
  if (x.isZero) return [];
  const varies = ({ polynomial }: { polynomial: Polynomial }): boolean =>
    polynomial.kernels.some((kernel) => kernel.symbols.has(variable));
  const varying = (monomial: Monomial): Monomial => monomial.filter((kernel) => kernel.symbols.has(variable));
  const fixed = (monomial: Monomial): Monomial => monomial.filter((kernel) => !kernel.symbols.has(variable));
  const outside = Exact.fromMonomial(fixed(x.monomial), x.content).mul(x.factorsWhere((factor) => !varies(factor)));
  const below = x.factorsWhere((factor) => factor.power < 0 && varies(factor));
  const above = x
    .factorsWhere(varies)
    .expandedSide(1)
    .times(Polynomial.term(1n, varying(x.monomial)))
    .reduced();
  const groups = new Map<Monomial, Terms>();
  for (const [monomial, c] of above.terms)
    cached(groups, varying(monomial), (): Terms => new Map()).set(fixed(monomial), c);
  return [...groups].map(([monomial, terms]) => ({
    coefficient: Exact.fromPolynomial(new Polynomial(terms)).mul(outside),
    shape: Exact.fromMonomial(monomial, ratio(1)).mul(below),
  }));
}

/** A shape as variable^exponent * rest. */
export function splitPower(shape: Exact, variable: string): { exponent: Exact; rest: Exact } {
  const [symbol] = Exact.symbol(variable).kernels;
  const own = shape.monomial.filter(
    (kernel) =>
      kernel === symbol ||
      (kernel.kind === 'power' && kernel.base.toKernel() === symbol && !kernel.unit.dependsOn(variable)),
  );
  const [part] = partsOf(Exact.fromMonomial(own)).powers;
  return { exponent: part?.exponent ?? Exact.ZERO, rest: shape.mul(Exact.fromMonomial(own.pow(-1))) };
}

export interface PowerTerm {
  readonly coefficient: Exact;
  readonly exponent: Exact;
}

/** x as a sum of powers of the variable, if it is one. */
export function powerTerms(x: Exact, variable: string): PowerTerm[] | undefined {
  const terms = termsIn(x, variable).map(({ coefficient, shape }) => ({ coefficient, ...splitPower(shape, variable) }));
  return terms.every(({ rest }) => rest.isOne) ? terms : undefined;
}

/** The coefficients from the constant term up, if x is a polynomial in the variable. */
export function polynomialCoefficients(x: Exact, variable: string): Exact[] | undefined {
  const terms = powerTerms(x, variable);
  const degrees = terms?.map(({ exponent }) => exponent.toInteger() ?? -1);
  if (!terms || !degrees || degrees.some((degree) => degree < 0 || degree > 100_000)) return undefined;
  const coefficients = new Array<Exact>(Math.max(-1, ...degrees) + 1).fill(Exact.ZERO);
  for (const [k, degree] of degrees.entries()) coefficients[degree] = terms[k].coefficient;
  return coefficients;
}

/** x = offset + slope * variable, with a slope that is not zero. */
export function linearIn(x: Exact, variable: string): { offset: Exact; slope: Exact } | undefined {
  if ([...x.factors.values()].some(({ power }) => power > 50)) return undefined;
  const coefficients = polynomialCoefficients(x, variable);
  return coefficients?.length === 2 ? { offset: coefficients[0], slope: coefficients[1] } : undefined;
}
