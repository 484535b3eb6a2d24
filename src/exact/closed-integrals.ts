/** Integrals in closed form, over an interval whose ends are in order. Each rule gives undefined where it does not fit. */

import { UndefinedError } from '../errors.js';
import { ratio } from '../numeric/rational.js';
import type { Assumptions } from './assumptions.js';
import { freshVariable, isFiniteEnd } from './deferred.js';
import { derivative } from './derivative.js';
import { Exact } from './exact.js';
import { partsOf } from './form.js';
import { hypergeometric, mittag } from './functions.js';
import { beta, gamma } from './gamma.js';
import { gaussianIntegral } from './gaussian.js';
import { type Integrand, type LinearPower, PLAIN_WAVE, takenApart, type Wave } from './integrand.js';
import { TooLargeToExpand } from './polynomial.js';
import { exp, log, power, realAndImaginary } from './power.js';
import { substitute } from './substitute.js';
import { linearIn, polynomialCoefficients } from './terms.js';
import { cos, sin } from './trigonometric.js';

export interface Span {
  readonly variable: string;
  readonly from: Exact;
  readonly to: Exact | 'inf';
  readonly assumptions: Assumptions;
}

export class Divergent extends UndefinedError {
  constructor() {
    super('an integral diverges', 'divergent');
  }
}

function requireConvergence(value: Exact, assumptions: Assumptions): void {
  if (!assumptions.requirePositive(realAndImaginary(value, assumptions)[0])) throw new Divergent();
}

/** The coefficients of p in powers of u, where the variable is origin + scale u. */
function inPowersOf(p: Exact, variable: string, origin: Exact, scale: Exact): Exact[] {
  const c = polynomialCoefficients(p, variable);
  if (!c) throw new TooLargeToExpand();
  for (let i = 0; i < c.length && !origin.isZero; i++) {
    for (let k = c.length - 2; k >= i; k--) c[k] = c[k].add(c[k + 1].mul(origin));
  }
  return c.map((coefficient, k) => (coefficient.isZero ? coefficient : coefficient.mul(scale.pow(k))));
}

const termwise = (coefficients: readonly Exact[], of: (k: number) => Exact): Exact =>
  Exact.sum(coefficients.map((c, k) => (c.isZero ? c : c.mul(of(k)))));

const valueAt = (line: Pick<LinearPower, 'offset' | 'slope'>, s: Exact): Exact => line.offset.add(line.slope.mul(s));
const slopeOf = (x: Exact, variable: string): Exact => linearIn(x, variable)?.slope ?? Exact.ZERO;

/** p(s) B^q log(B)^n for one linear B, by its antiderivative. */
function ofOnePower({ polynomial, powers, logarithm }: Integrand, span: Span): Exact | undefined {
  const { variable, from, to, assumptions } = span;
  const base = logarithm?.base ?? powers[0]?.base ?? Exact.symbol(variable);
  const exponent = powers[0]?.exponent ?? Exact.ZERO;
  if (powers.some((part) => part.base.key !== base.key)) return undefined;
  const line = linearIn(base, variable) as LinearPower;
  const [first, last] = [valueAt(line, from), isFiniteEnd(to) ? valueAt(line, to) : line.slope];
  const isSingular = logarithm !== undefined || powers.length > 0;
  const crosses = isSingular && assumptions.isReal(first) && assumptions.isPositive(first.mul(last).neg());
  const keepsSign = (sign: number): boolean =>
    [first, last].every((b) => assumptions.isNonNegative(b.scale(ratio(sign))));
  if (isSingular && !crosses && ![1, -1].some(keepsSign)) return undefined;
  // The integral of B^(q-1) log(B)^n is B^q log(B)^n / q less n/q times that with n - 1.
  const antiderivative = (b: Exact, q: Exact, n: number): Exact => {
    const logPower = (count: number): Exact => (count ? log(b, assumptions).pow(count) : Exact.ONE);
    if (q.isZero) return logPower(n + 1).scale(ratio(1, n + 1));
    const lower = n ? antiderivative(b, q, n - 1).scale(ratio(n)) : Exact.ZERO;
    return power(b, q, assumptions).mul(logPower(n)).sub(lower).div(q);
  };
  const atEnd = (b: Exact | undefined, q: Exact): Exact => {
    if (b && !b.isZero) return antiderivative(b, q, logarithm?.count ?? 0);
    requireConvergence(b ? q : q.neg(), assumptions);
    return Exact.ZERO;
  };
  const coefficients = inPowersOf(polynomial, variable, line.offset.div(line.slope).neg(), line.slope.inverse());
  return termwise(coefficients, (k) => {
    const q = exponent.add(k + 1);
    // Across a zero of B the principal antiderivative is continuous, where the integral converges.
    if (crosses) requireConvergence(q, assumptions);
    return atEnd(isFiniteEnd(to) ? last : undefined, q).sub(atEnd(first, q));
  }).div(line.slope);
}

/** p(s) exp(growth) cos(phase), by parts. */
function ofWave(polynomial: Exact, { growth, phase }: Wave, span: Span): Exact | undefined {
  const { variable, from, to, assumptions } = span;
  const [rate, frequency] = [slopeOf(growth, variable), slopeOf(phase, variable)];
  const modulus = rate.pow(2).add(frequency.pow(2));
  if (modulus.isZero) {
    const plain = rate.isZero ? ofOnePower({ polynomial, powers: [] }, span) : undefined;
    return plain?.mul(exp(growth, assumptions)).mul(cos(phase, assumptions));
  }
  if (!isFiniteEnd(to)) {
    if (!assumptions.isReal(rate) || !assumptions.isReal(frequency)) return undefined;
    requireConvergence(rate.neg(), assumptions);
  }
  const terms: Exact[] = [];
  let [a, b] = [Exact.ONE, Exact.ZERO];
  for (let p = polynomial; !p.isZero; p = derivative(p, variable, assumptions).neg()) {
    [a, b] = [rate.mul(a).sub(frequency.mul(b)).div(modulus), frequency.mul(a).add(rate.mul(b)).div(modulus)];
    terms.push(p.mul(a.mul(cos(phase, assumptions)).add(b.mul(sin(phase, assumptions)))));
  }
  const antiderivative = Exact.sum(terms).mul(exp(growth, assumptions));
  const at = (s: Exact): Exact => substitute(antiderivative, variable, s, assumptions);
  return (isFiniteEnd(to) ? at(to) : Exact.ZERO).sub(at(from));
}

/** The powers as factor * (s - from)^near * (to - s)^far, where each base vanishes at an end. */
function endPowers(powers: readonly LinearPower[], span: Span): { factor: Exact; near: Exact; far: Exact } | undefined {
  let [factor, near, far] = [Exact.ONE, Exact.ZERO, Exact.ZERO];
  for (const part of powers) {
    const atStart = valueAt(part, span.from).isZero;
    if (!atStart && !(isFiniteEnd(span.to) && valueAt(part, span.to).isZero)) return undefined;
    factor = factor.mul(power(atStart ? part.slope : part.slope.neg(), part.exponent, span.assumptions));
    [near, far] = atStart ? [near.add(part.exponent), far] : [near, far.add(part.exponent)];
  }
  return { factor, near, far };
}

/**
 * The integral of u^q g(h - u) over (0, h), for g a wave with one of growth and phase: g(w) is a sum of terms
 * w^(b-1) E(a, b, c w^a), and convolution with u^q adds q + 1 to b.
 */
function convolvedWave(
  q: Exact,
  h: Exact,
  rate: Exact,
  frequency: Exact,
  phase: Exact,
  assumptions: Assumptions,
): Exact {
  const shifted = (a: number, b: number, c: Exact): Exact =>
    power(h, q.add(b), assumptions).mul(mittag(Exact.of(a), q.add(b + 1), c.mul(h.pow(a)), assumptions));
  const square = frequency.pow(2).neg();
  const [even, odd] = frequency.isZero
    ? [shifted(1, 1, rate), Exact.ZERO]
    : [shifted(2, 1, square), shifted(2, 2, square).mul(frequency)];
  return gamma(q.add(1)).mul(even.mul(cos(phase, assumptions)).sub(odd.mul(sin(phase, assumptions))));
}

/** Euler's integrals for Gamma, Beta and 1F1 (DLMF 5.2.1, 5.12.1, 13.4.1), and convolutions of a power with a wave. */
function ofEndPowers({ polynomial, powers }: Integrand, wave: Wave, span: Span): Exact | undefined {
  const { variable, from, to, assumptions } = span;
  const ends = endPowers(powers, span);
  const [rate, frequency] = [slopeOf(wave.growth, variable), slopeOf(wave.phase, variable)];
  if (!ends || (!rate.isZero && !frequency.isZero)) return undefined;
  const { factor, near, far } = ends;
  const at = (x: Exact, s: Exact): Exact => substitute(x, variable, s, assumptions);
  const convergent = (q: Exact): Exact => {
    requireConvergence(q.add(1), assumptions);
    return q;
  };
  if (isFiniteEnd(to) && (near.isZero || far.isZero) && !(rate.isZero && frequency.isZero)) {
    const [root, other, sign, exponent] = far.isZero ? [from, to, -1, near] : [to, from, 1, far];
    const [c, w] = [rate, frequency].map((slope) => slope.scale(ratio(sign)));
    return termwise(inPowersOf(polynomial, variable, root, Exact.of(-sign)), (k) =>
      convolvedWave(convergent(exponent.add(k)), to.sub(from), c, w, at(wave.phase, other), assumptions),
    ).mul(factor.mul(exp(at(wave.growth, other), assumptions)));
  }
  if (!frequency.isZero || (!isFiniteEnd(to) && !assumptions.isReal(rate))) return undefined;
  if (!isFiniteEnd(to)) requireConvergence(rate.neg(), assumptions);
  return termwise(inPowersOf(polynomial, variable, from, Exact.ONE), (k) => {
    const p = convergent(near.add(k)).add(1);
    if (!isFiniteEnd(to)) return gamma(p).mul(power(rate.neg(), p.neg(), assumptions));
    const [q, h] = [convergent(far).add(1), to.sub(from)];
    const confluent = hypergeometric([p], [p.add(q)], rate.mul(h), assumptions);
    return Exact.product([beta(p, q), power(h, p.add(far), assumptions), confluent]);
  }).mul(Exact.product([factor, exp(at(wave.growth, from), assumptions), cos(wave.phase, assumptions)]));
}

/** The integral of u^(b-1) E(a, b, c u^a) (h - u)^q over (0, h) is Gamma(q + 1) h^(b+q) E(a, b + q + 1, c h^a). */
function ofMittag(integrand: Integrand, span: Span): Exact | undefined {
  const { variable, from, to, assumptions } = span;
  const [a, b, z] = integrand.mittag as Exact[];
  const ends = endPowers(integrand.powers, span);
  if (!ends || !isFiniteEnd(to) || a.dependsOn(variable) || b.dependsOn(variable)) return undefined;
  const u = Exact.symbol(freshVariable([z, from, to], assumptions));
  const inside = assumptions.withPositive(u);
  for (const [root, other, sign, own, opposite] of [
    [from, to, 1, ends.near, ends.far],
    [to, from, -1, ends.far, ends.near],
  ] as const) {
    const c = substitute(z, variable, root.add(u.scale(ratio(sign))), inside).div(power(u, a, inside));
    const missing = b.sub(1).sub(own).toInteger() ?? -1;
    if ([...u.symbols].some((name) => c.dependsOn(name)) || missing < 0) continue;
    const distance = Exact.symbol(variable).sub(root).scale(ratio(sign));
    const rest = integrand.polynomial.div(distance.pow(missing));
    if (!polynomialCoefficients(rest, variable)) continue;
    const h = to.sub(from);
    requireConvergence(b, assumptions);
    return termwise(inPowersOf(rest, variable, other, Exact.of(-sign)), (k) => {
      const q = opposite.add(k + 1);
      requireConvergence(q, assumptions);
      const shifted = mittag(a, b.add(q), c.mul(power(h, a, assumptions)), assumptions);
      return Exact.product([gamma(q), power(h, b.add(q).sub(1), assumptions), shifted]);
    }).mul(ends.factor);
  }
  return undefined;
}

/** Where the argument vanishes beyond the interval, as a kernel's does, it is the difference of two integrals up to there. */
function ofMittagBeyond(integrand: Integrand, span: Span): Exact | undefined {
  const { variable, from, to, assumptions } = span;
  const [line] = partsOf((integrand.mittag as Exact[])[2]).powers.flatMap(({ base }) => linearIn(base, variable) ?? []);
  const root = line?.offset.div(line.slope).neg();
  if (!root || !isFiniteEnd(to) || !assumptions.isPositive(root.sub(to))) return undefined;
  const [whole, beyond] = [from, to].map((start) => ofMittag(integrand, { ...span, from: start, to: root }));
  return whole && beyond && whole.sub(beyond);
}

/** `ordered` tells whether from <= to is known; without it only entire functions are integrated. */
export function closedIntegral(x: Exact, span: Span, ordered: boolean): Exact | undefined {
  const integrand = takenApart(x, span.variable);
  if (!integrand) return gaussianIntegral(x, span);
  const { polynomial, powers, waves, logarithm } = integrand;
  if (!ordered && (powers.length || logarithm || integrand.mittag)) return undefined;
  if (integrand.mittag)
    return waves || logarithm ? undefined : (ofMittag(integrand, span) ?? ofMittagBeyond(integrand, span));
  if (!waves && powers.length < 2) return ofOnePower(integrand, span);
  if (logarithm) return undefined;
  const parts = (waves ?? [PLAIN_WAVE]).map((wave) =>
    (powers.length ? ofEndPowers(integrand, wave, span) : ofWave(polynomial, wave, span))?.mul(wave.amplitude),
  );
  return parts.every((part) => part !== undefined) ? Exact.sum(parts) : undefined;
}
