/** Powers, exp and log on their principal branches. A power is split only over factors known not to be negative. */
import { UndefinedError } from '../errors.js';
import { factorInteger } from '../numeric/integer.js';
import { type Fraction, ratio, signOf } from '../numeric/rational.js';
import type { Assumptions } from './assumptions.js';
import { Exact } from './exact.js';
import { baseAndExponent } from './form.js';
import { internKernel, isCall } from './monomial.js';
import { Polynomial } from './polynomial.js';

const MINUS_ONE = Exact.of(-1);

/** The prime powers of a positive rational. */
const primePowers = (x: Fraction): [bigint, number][] => [
  ...factorInteger(x.n),
  ...factorInteger(x.d).map(([p, k]): [bigint, number] => [p, -k]),
];

/** (-1)^r. Sixth and eighth roots of unity are written with square roots, as their users expect. */
function rootOfUnity(r: Fraction): Exact {
  const root = (n: number): Exact => Exact.radical(Polynomial.term(BigInt(n)), ratio(1, 2));
  const turns = Number((((r.s * r.n) % (2n * r.d)) + 2n * r.d) % (2n * r.d));
  if (r.d === 3n)
    return Exact.ONE.add(Exact.I.mul(root(3)))
      .scale(ratio(1, 2))
      .pow(turns);
  if (r.d === 4n) return Exact.ONE.add(Exact.I).div(root(2)).pow(turns);
  if (r.d === 6n) return root(3).add(Exact.I).scale(ratio(1, 2)).pow(turns);
  return Exact.radical(Polynomial.term(-1n), r.mod(ratio(2)));
}

/** base^exponent for a base that does not split: a prime, -1, a kernel or a sum. */
function powerOfAtom(base: Exact, exponent: Exact, assumptions: Assumptions): Exact {
  const kernel = base.toKernel();
  const rationalPower = (q: Fraction): Exact => {
    if (kernel) return Exact.fromKernel(kernel, q);
    if (base.toInteger() === -1) return rootOfUnity(q);
    return Exact.radical(
      base.expandedSide(1).times(Polynomial.term(base.content.s * base.content.n, base.monomial)),
      q,
    );
  };
  return Exact.product(
    exponent.addends().map((addend) => {
      if (addend.toFraction()) return rationalPower(addend.content);
      const unit = addend.shape;
      if (base === Exact.E) {
        const turns = unit.div(Exact.I.mul(Exact.PI));
        if (turns.toFraction()) return rootOfUnity(addend.content.mul(turns.content));
        const logarithm = unit.monomial.powers.find(([own, q]) => isCall(own, 'log') && q.equals(1))?.[0];
        if (logarithm?.kind === 'call')
          return power(logarithm.args[0], addend.div(Exact.fromKernel(logarithm)), assumptions);
      }
      const made = internKernel(`(${base.key})^(${unit.key})`, { kind: 'power', base, unit }, () => [
        ...base.kernels,
        ...unit.kernels,
      ]);
      return Exact.fromKernel(made, addend.content);
    }),
  );
}

export const exp = (x: Exact, assumptions: Assumptions): Exact => powerOfAtom(Exact.E, x, assumptions);

/** x = rest * the product of base^exponent, where each base is an atom that is not negative and each exponent real. */
function nonNegativeParts(
  x: Exact,
  assumptions: Assumptions,
): { parts: { base: Exact; exponent: Exact }[]; rest: Exact } {
  const parts = primePowers(x.content.abs()).map(([p, k]) => ({ base: Exact.of(p), exponent: Exact.of(k) }));
  let rest = Exact.of(signOf(x.content));
  const factored = x.shape.factored();
  const candidates = [
    ...factored.monomial.powers.map(([kernel, q]) => ({
      ...baseAndExponent(kernel, q),
      whole: Exact.fromKernel(kernel, q),
    })),
    ...[...factored.factors.values()].map((factor) => ({
      base: Exact.fromFactor({ ...factor, power: 1 }),
      exponent: Exact.of(factor.power),
      whole: Exact.fromFactor(factor),
    })),
  ];
  rest = rest.scale(factored.content);
  for (const { base, exponent, whole } of candidates) {
    const n = exponent.toInteger();
    if (assumptions.isNonNegative(base) && assumptions.isReal(exponent))
      parts.push({ base: base.key === Exact.E.key ? Exact.E : base, exponent });
    else if (n !== undefined && assumptions.isNonNegative(base.neg())) {
      parts.push({ base: base.neg(), exponent });
      if (n % 2) rest = rest.neg();
    } else if (n !== undefined && n % 2 === 0 && assumptions.isReal(base))
      parts.push({ base: Exact.call('abs', base), exponent });
    else rest = rest.mul(whole);
  }
  return { parts, rest };
}

export function power(base: Exact, exponent: Exact, assumptions: Assumptions): Exact {
  const n = exponent.toInteger();
  if (n !== undefined) return base.pow(n);
  if (base.isZero) {
    if (assumptions.isPositive(exponent)) return Exact.ZERO;
    if (exponent.isConstant) throw new UndefinedError('zero is raised to a power that is not positive');
    return Exact.call('^', base, exponent);
  }
  if (base.key !== Exact.E.key && exponent.constantTerm.abs().compare(ratio(100_000)) > 0 && base.toInteger() !== -1)
    return Exact.call('^', base, exponent);
  const { parts, rest } = nonNegativeParts(base, assumptions);
  const raised = parts.map((part) => powerOfAtom(part.base, part.exponent.mul(exponent), assumptions));
  if (rest.isOne) return Exact.product(raised);
  const isPolynomial =
    !rest.monomial.hasNegativeExponent &&
    [...rest.factors.values()].every((factor) => factor.power > 0) &&
    rest.toKernel()?.kind !== 'power';
  const isAtom = isPolynomial && rest.content.d === 1n;
  const last =
    rest.key === Exact.I.key
      ? powerOfAtom(MINUS_ONE, exponent.scale(ratio(1, 2)), assumptions)
      : isAtom
        ? powerOfAtom(rest, exponent, assumptions)
        : Exact.call('^', rest, exponent);
  return Exact.product([...raised, last]);
}

export const sqrt = (x: Exact, assumptions: Assumptions): Exact => power(x, Exact.HALF, assumptions);

export function log(x: Exact, assumptions: Assumptions): Exact {
  if (x.isZero) throw new UndefinedError('log(0) is infinite');
  const { parts, rest } = nonNegativeParts(x, assumptions);
  const terms = parts.map(({ base, exponent }) =>
    base === Exact.E ? exponent : exponent.mul(Exact.call('log', base)),
  );
  if (rest.toInteger() === -1) terms.push(Exact.I.mul(Exact.PI));
  else if (rest.factors.size === 0 && rest.monomial === Exact.I.monomial)
    terms.push(rest.mul(Exact.PI).scale(ratio(1, 2)));
  else if (!rest.isOne) terms.push(Exact.call('log', rest));
  return Exact.sum(terms);
}

/** |x|, with every factor of known sign taken out. */
export function abs(x: Exact, assumptions: Assumptions): Exact {
  if (assumptions.isNonNegative(x)) return x;
  if (assumptions.isNonNegative(x.neg())) return x.neg();
  const [re, im] = realAndImaginary(x, assumptions);
  if (
    !im.isZero &&
    x.isConstant &&
    x.kernels.every((kernel) => kernel.kind === 'radical') &&
    !re.kernels.some((k) => isCall(k, 're'))
  ) {
    return sqrt(re.pow(2).add(im.pow(2)), assumptions);
  }
  return Exact.call('abs', x.shape).scale(x.content.abs());
}

/** Exact where x is a polynomial in i with real coefficients. */
export function realAndImaginary(x: Exact, assumptions: Assumptions): [Exact, Exact] {
  if (assumptions.isReal(x)) return [x, Exact.ZERO];
  const [[unit]] = Exact.I.monomial.powers;
  const plain = x.addends().filter(({ monomial }) => monomial.split(unit)[1] === monomial);
  const re = Exact.sum(plain);
  const im = x.sub(re).div(Exact.I);
  return assumptions.isReal(re) && assumptions.isReal(im) ? [re, im] : [Exact.call('re', x), Exact.call('im', x)];
}
