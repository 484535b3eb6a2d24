/**
 * The written shape of an exact value: a tree of sums, products and powers, with equal bases merged and linear
 * factors drawn back into their Gamma functions. Printing, lowering and substitution all start from it, so none of
 * them meets the removable singularities of the canonical form, such as t * t^(-a) at t = 0.
 */
import { cached } from '../numeric/arrays.js';
import { type Fraction, isInteger, ratio } from '../numeric/rational.js';
import { Exact, type Factor } from './exact.js';
import { type Deferred, isCall, isSurd, type Kernel, Monomial } from './monomial.js';
import { Polynomial, type Terms } from './polynomial.js';

/**
 * `factored` searches for linear factors, which is worth its cost only for a reader. `pole-free` also keeps
 * a (a - 1) / Gamma(a + 1) from becoming 1 / Gamma(a - 1), which other systems cannot evaluate at a = 1.
 */
export type Style = 'plain' | 'factored' | 'pole-free';

export interface Power {
  readonly base: Form;
  readonly exponent: Exact;
}

export type Form = { readonly key?: string; readonly constant: boolean } & (
  | { readonly kind: 'symbol'; readonly name: string }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Exact[] }
  | { readonly kind: 'deferred'; readonly deferred: Deferred; readonly kernel: Kernel }
  | { readonly kind: 'sum'; readonly terms: readonly Form[] }
  | { readonly kind: 'product'; readonly coefficient: Fraction; readonly powers: readonly Power[] }
);

/** A value as base^exponent factors, before any base is looked into. */
export interface Parts {
  coefficient: Fraction;
  powers: { base: Exact; exponent: Exact }[];
}

/** What a kernel with this exponent stands for. */
export function baseAndExponent(kernel: Kernel, q: Fraction): { base: Exact; exponent: Exact } {
  if (kernel.kind === 'power') return { base: kernel.base, exponent: kernel.unit.scale(q) };
  return {
    base: kernel.kind === 'radical' ? Exact.fromPolynomial(kernel.base) : Exact.fromKernel(kernel),
    exponent: Exact.rational(q),
  };
}

/** Merges the powers of each base: (1 - x) * (1 - x)^(-a) becomes (1 - x)^(1 - a). */
export function partsOf(x: Exact): Parts {
  const merged = new Map<string, { base: Exact; exponent: Exact }>();
  const merge = (base: Exact, exponent: Exact): void => {
    merged.set(base.key, { base, exponent: exponent.add(merged.get(base.key)?.exponent ?? Exact.ZERO) });
  };
  let coefficient = x.content;
  for (const [kernel, q] of x.monomial.powers) {
    const { base, exponent } = baseAndExponent(kernel, q);
    merge(base, exponent);
  }
  for (const { polynomial, power } of x.factors.values()) {
    const base = Exact.fromFactor({ polynomial, power: 1 });
    const flip = x.monomial !== Monomial.ONE && merged.has(base.neg().key);
    if (flip && power % 2) coefficient = coefficient.neg();
    merge(flip ? base.neg() : base, Exact.of(power));
  }
  return { coefficient, powers: [...merged.values()].filter(({ exponent }) => !exponent.isZero) };
}

const knownShifts = new WeakMap<Exact, Map<number, Exact>>();

/** z + n. The entries of a matrix ask for the same ones again and again. */
const plus = (z: Exact, n: number): Exact =>
  cached(
    cached(knownShifts, z, () => new Map()),
    n,
    () => z.add(n),
  );

/**
 * Moves one Gamma factor, Gamma(z)^side, to the Gamma(z + n) that leaves the fewest linear factors.
 * Returns n and the factor by which the rest changes.
 */
function bestShift(x: Exact, z: Exact, side: number, directions: readonly number[]): [number, Exact] {
  let best = { n: 0, cost: 0 };
  for (const direction of directions) {
    for (let n = direction, cost = 0; cost < best.cost + 3; n += direction) {
      const crossed = plus(z, direction > 0 ? n - 1 : n);
      const [key] = crossed.factors.keys();
      const [lone] = crossed.monomial.powers;
      const own = key ? (x.factors.get(key)?.power ?? 0) : lone ? x.monomial.split(lone[0])[0].valueOf() : 0;
      // A factor of the denominator counts a little more, as it hides a removable pole.
      const weight = (power: number): number => (power < 0 ? -1.01 * power : power);
      cost += weight(own - direction * side) - weight(own);
      if (cost < best.cost) best = { n, cost };
    }
  }
  const crossed = Array.from({ length: Math.abs(best.n) }, (_, k) => plus(z, best.n > 0 ? k : -1 - k));
  return [best.n, Exact.product(crossed).pow(-Math.sign(best.n) * side)];
}

function withGammasShifted(x: Exact, style: Style): Exact {
  let rest = x;
  const shifted: Exact[] = [];
  for (const [kernel, q] of x.monomial.powers) {
    if (!isCall(kernel, 'gamma') || kernel.args[0].toFraction() || !isInteger(q) || q.n > 20n) continue;
    const [z] = kernel.args;
    if (z.factors.size > 1 || [...z.factors.values()].some(({ power }) => power !== 1)) continue;
    const side = Number(q.s);
    for (let k = 0; k < q.n; k++) {
      const [n, change] = bestShift(rest, z, side, style === 'pole-free' && side < 0 ? [1] : [1, -1]);
      if (n === 0) break;
      rest = rest.mul(change).mul(Exact.fromKernel(kernel, ratio(-side)));
      shifted.push(Exact.call('gamma', plus(z, n)).pow(side));
    }
  }
  return Exact.product([rest, ...shifted]);
}

/**
 * Splits the one sum in the numerator by its transcendental parts, so that each keeps its own coefficient:
 * (a t^2 + b sqrt(t)) / c gives two values, but a polynomial stays whole.
 */
function transcendentalTerms(x: Exact): Exact[] {
  const isPlain = (kernel: Kernel, whole: Monomial): boolean => {
    if (kernel.kind !== 'symbol') return isSurd(kernel) || isCall(kernel, 'pi');
    return (
      isInteger(whole.split(kernel)[0]) &&
      !whole.powers.some(([other]) => other.kind === 'power' && other.base.toKernel() === kernel)
    );
  };
  const groupsOf = ({ polynomial }: Factor): Terms[] => {
    const groups = new Map<Monomial, Terms>();
    for (const [monomial, c] of polynomial.terms) {
      const whole = x.monomial.times(monomial, false);
      cached(
        groups,
        whole.filter((kernel) => !isPlain(kernel, whole)),
        (): Terms => new Map(),
      ).set(monomial, c);
    }
    return [...groups.values()];
  };
  const isPolynomial = ({ polynomial }: Factor): boolean =>
    [...polynomial.terms.keys()].every((m) => m.powers.every(([k]) => isPlain(k, m)));
  const mixed = [...x.factors.values()].filter((factor) => !isPolynomial(factor));
  if (mixed.length !== 1 || mixed[0].power !== 1) return [x];
  const groups = groupsOf(mixed[0]);
  const rest = x.mul(Exact.fromFactor({ polynomial: mixed[0].polynomial, power: -1 }));
  return groups.length < 2 ? [x] : groups.map((terms) => Exact.fromPolynomial(new Polynomial(terms)).mul(rest));
}

const baseForms = new Map<string, Form>();

function baseForm(base: Exact, style: Style): Form {
  if (baseForms.size > 20_000) baseForms.clear();
  const [factor] = base.factors.values();
  // Only a linear factor is sure to be written alike wherever its key is the same.
  return base.factors.size === 1 && factor.power === 1 && factor.polynomial.isLinear
    ? cached(baseForms, `${style} ${base.key}`, () => newBaseForm(base, style))
    : newBaseForm(base, style);
}

function newBaseForm(base: Exact, style: Style): Form {
  const kernel = base.toKernel();
  const common = { key: base.key, constant: base.isConstant };
  if (kernel?.kind === 'symbol') return { ...common, kind: 'symbol', name: kernel.name };
  if (kernel?.kind === 'call') return { ...common, kind: 'call', name: kernel.name, args: kernel.args };
  if (kernel?.kind === 'deferred') return { ...common, kind: 'deferred', deferred: kernel.deferred, kernel };
  const [factor] = base.factors.values();
  if (base.factors.size !== 1 || factor.power !== 1) return { ...productForm(base, style), ...common };
  return { ...common, kind: 'sum', terms: base.addends().map((addend) => productForm(addend, style)) };
}

function productForm(x: Exact, style: Style): Form {
  const { coefficient, powers } = partsOf(withGammasShifted(style === 'plain' ? x : x.factored(), style));
  return {
    kind: 'product',
    constant: x.isConstant,
    coefficient,
    powers: powers.map(({ base, exponent }) => ({ base: baseForm(base, style), exponent })),
  };
}

const forms = new WeakMap<Exact, Form>();

export function formOf(x: Exact, style: Style = 'plain'): Form {
  const make = (): Form => {
    const terms = x.factors.size ? transcendentalTerms(x) : [x];
    return terms.length === 1
      ? productForm(x, style)
      : { kind: 'sum', constant: x.isConstant, terms: terms.map((term) => productForm(term, style)) };
  };
  return style === 'plain' ? cached(forms, x, make) : make();
}
