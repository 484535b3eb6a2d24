import { UndefinedError } from '../errors.js';
import { checkedPower } from '../limits.js';
import { bitLength } from '../numeric/integer.js';
import {
  commonDenominator,
  type Fraction,
  floorOf,
  fractionalPart,
  fractionText,
  isInteger,
  multiplyRatios,
  numerator,
  powerOfRatio,
  ratio,
} from '../numeric/rational.js';
import { divideOut, linearFactors } from './factor.js';
import { internKernel, type Kernel, Monomial } from './monomial.js';
import { Polynomial, type Terms, TooLargeToExpand } from './polynomial.js';

export interface Factor {
  readonly polynomial: Polynomial;
  readonly power: number;
}

type Factors = ReadonlyMap<string, Factor>;

const NO_FACTORS: Factors = new Map();
const LONGEST_POWER_BITS = 4_000_000;

function include(factors: Map<string, Factor>, polynomial: Polynomial, power: number): void {
  const known = factors.get(polynomial.key);
  const total = checkedPower(power + (known?.power ?? 0));
  if (total === 0) factors.delete(polynomial.key);
  else factors.set(polynomial.key, { polynomial: known?.polynomial ?? polynomial, power: total });
}

/**
 * A rational function of kernels: content * monomial * product of polynomial^power.
 * Products stay factored. A sum expands only what its terms do not share, so it is zero exactly when they cancel.
 */
export class Exact {
  private knownKey: string | undefined;
  private knownKernels: Kernel[] | undefined;

  private constructor(
    readonly content: Fraction,
    readonly monomial: Monomial,
    readonly factors: Factors,
  ) {}

  static rational(value: Fraction): Exact {
    return new Exact(value, Monomial.ONE, NO_FACTORS);
  }

  static of(n: number | bigint, d: number | bigint = 1n): Exact {
    return Exact.rational(ratio(n, d));
  }

  static readonly ZERO = Exact.of(0);
  static readonly ONE = Exact.of(1);
  static readonly HALF = Exact.of(1, 2);

  static fromMonomial(monomial: Monomial, content = ratio(1)): Exact {
    if (content.n === 0n) return Exact.ZERO;
    if (!monomial.reducible) return new Exact(content, monomial, NO_FACTORS);
    const reduced = Monomial.of(monomial.powers.map(([k, q]) => [k, k.kind === 'radical' ? fractionalPart(q) : q]));
    return monomial.powers.reduce(
      (value, [kernel, q]) =>
        kernel.kind === 'radical' ? value.mul(Exact.fromPolynomial(kernel.base).pow(Number(floorOf(q)))) : value,
      new Exact(content, reduced, NO_FACTORS),
    );
  }

  static fromKernel(kernel: Kernel, exponent = ratio(1)): Exact {
    return Exact.fromMonomial(Monomial.of([[kernel, exponent]]));
  }

  static fromPolynomial(polynomial: Polynomial): Exact {
    const reduced = polynomial.reduced();
    if (reduced.terms.size === 0) return Exact.ZERO;
    const { content, monomial, primitive } = reduced.primitivePart();
    if (primitive.terms.size === 1) return new Exact(ratio(content), monomial, NO_FACTORS);
    return new Exact(ratio(content), monomial, new Map([[primitive.key, { polynomial: primitive, power: 1 }]]));
  }

  /** polynomial^power for a factor of some value, which is primitive already. */
  static fromFactor({ polynomial, power }: Factor): Exact {
    return new Exact(ratio(1), Monomial.ONE, power ? new Map([[polynomial.key, { polynomial, power }]]) : NO_FACTORS);
  }

  static symbol(name: string): Exact {
    return Exact.fromKernel(internKernel(`$${name}`, { kind: 'symbol', name }, () => []));
  }

  /** A function value that stays as it is written. */
  static call(name: string, ...args: Exact[]): Exact {
    const key = `${name}(${args.map((arg) => arg.key).join(';')})`;
    return Exact.fromKernel(internKernel(key, { kind: 'call', name, args }, () => args.flatMap((arg) => arg.kernels)));
  }

  static radical(base: Polynomial, exponent: Fraction): Exact {
    return Exact.fromKernel(
      internKernel(`root(${base.key})`, { kind: 'radical', base }, () => base.kernels),
      exponent,
    );
  }

  static readonly PI = Exact.call('pi');
  static readonly E = Exact.call('e');
  static readonly I = Exact.radical(Polynomial.term(-1n), ratio(1, 2));

  get isZero(): boolean {
    return this.content.n === 0n;
  }

  get isOne(): boolean {
    return this.toInteger() === 1;
  }

  toFraction(): Fraction | undefined {
    return this.monomial === Monomial.ONE && this.factors.size === 0 ? this.content : undefined;
  }

  /** The value of an integer that a double holds exactly. */
  toInteger(): number | undefined {
    const value = this.toFraction();
    return value && isInteger(value) && value.n <= Number.MAX_SAFE_INTEGER ? Number(numerator(value)) : undefined;
  }

  /** The kernel, where this is one kernel to the first power. */
  toKernel(): Kernel | undefined {
    const { powers } = this.monomial;
    return this.factors.size === 0 && this.content.equals(1) && powers.length === 1 && powers[0][1].equals(1)
      ? powers[0][0]
      : undefined;
  }

  /** The kernels at the top level. */
  get kernels(): Kernel[] {
    this.knownKernels ??= [
      ...new Set([
        ...this.monomial.powers.map(([kernel]) => kernel),
        ...[...this.factors.values()].flatMap((f) => f.polynomial.kernels),
      ]),
    ];
    return this.knownKernels;
  }

  get symbols(): Set<string> {
    return new Set(this.kernels.flatMap((kernel) => [...kernel.symbols]));
  }

  get isConstant(): boolean {
    return this.kernels.every((kernel) => kernel.symbols.size === 0);
  }

  /** False where an integral or a series is left for quadrature or summation. */
  get isClosedForm(): boolean {
    return !this.kernels.some((kernel) => kernel.open);
  }

  dependsOn(symbol: string): boolean {
    return this.kernels.some((kernel) => kernel.symbols.has(symbol));
  }

  /** Equal keys mean equal values. Short values are expanded first, so that their way of factoring does not matter. */
  get key(): string {
    if (this.knownKey === undefined) {
      const factors = [...this.factors.values()];
      const short = factors.reduce((size, f) => size * f.polynomial.terms.size ** Math.abs(f.power), 1) <= 5000;
      const parts =
        short && (factors.length > 1 || factors.some((f) => Math.abs(f.power) > 1)) ? this.multipliedOut() : this;
      const names = [...parts.factors].map(([key, { power }]) => `(${key})${power}`).sort();
      this.knownKey = `${fractionText(parts.content)}m${parts.monomial.id}${names.join('')}`;
    }
    return this.knownKey;
  }

  private multipliedOut(): Exact {
    const [above, below] = [1, -1].map((side) => Exact.fromPolynomial(this.expandedSide(side)));
    const factors = new Map(above.factors);
    for (const { polynomial } of below.factors.values()) include(factors, polynomial, -1);
    return new Exact(
      this.content.mul(above.content).div(below.content),
      this.monomial.times(above.monomial).times(below.monomial.pow(-1)),
      factors,
    );
  }

  /** The expanded product of the factors of the numerator (side 1) or of the denominator (side -1). */
  expandedSide(side: number): Polynomial {
    let product = Polynomial.term(1n);
    const factors = [...this.factors.values()].sort((a, b) => b.polynomial.terms.size - a.polynomial.terms.size);
    for (const { polynomial, power } of factors) product = product.timesPower(polynomial, Math.max(side * power, 0));
    return product;
  }

  /** The product of the polynomial factors that pass the test. */
  factorsWhere(keep: (factor: Factor) => boolean): Exact {
    return new Exact(ratio(1), Monomial.ONE, new Map([...this.factors].filter(([, factor]) => keep(factor))));
  }

  /** Addends whose sum is this value: one for each monomial of the expanded numerator, over the whole denominator. */
  addends(): Exact[] {
    if (this.isZero) return [];
    const below = this.factorsWhere(({ power }) => power < 0);
    const above = this.expandedSide(1).times(Polynomial.term(1n, this.monomial)).reduced();
    return [...above.terms].map(
      ([monomial, c]) => new Exact(multiplyRatios(this.content, ratio(c)), monomial, below.factors),
    );
  }

  /** The rational term of the expanded value. */
  get constantTerm(): Fraction {
    return this.addends().find((addend) => addend.toFraction())?.content ?? ratio(0);
  }

  /** This value divided by its rational content. */
  get shape(): Exact {
    return new Exact(ratio(1), this.monomial, this.factors);
  }

  scale(factor: Fraction): Exact {
    return factor.n === 0n || this.isZero
      ? Exact.ZERO
      : new Exact(multiplyRatios(this.content, factor), this.monomial, this.factors);
  }

  neg(): Exact {
    return this.scale(ratio(-1));
  }

  add(other: Exact | number): Exact {
    return Exact.sum([this, typeof other === 'number' ? Exact.of(other) : other]);
  }

  sub(other: Exact | number): Exact {
    return this.add(typeof other === 'number' ? -other : other.neg());
  }

  mul(other: Exact): Exact {
    if (other.toFraction()) return this.scale(other.content);
    if (this.toFraction()) return other.scale(this.content);
    const front = Exact.fromMonomial(other.monomial.times(this.monomial), multiplyRatios(this.content, other.content));
    if (this.factors.size + other.factors.size === 0) return front;
    const factors = new Map(this.factors);
    for (const side of [other, front])
      for (const { polynomial, power } of side.factors.values()) include(factors, polynomial, power);
    const isNew = (above: Polynomial, below: Polynomial): boolean =>
      ![this, other].some(
        (side) => (side.factors.get(above.key)?.power ?? 0) > 0 && (side.factors.get(below.key)?.power ?? 0) < 0,
      );
    return new Exact(front.content, front.monomial, factors).cancelled(isNew).withSurdsExpanded();
  }

  div(other: Exact): Exact {
    return this.mul(other.inverse());
  }

  /** Divides the factors of the numerator by those of the denominator, for the pairs not yet tried. */
  private cancelled(isNew: (above: Polynomial, below: Polynomial) => boolean): Exact {
    const all = [...this.factors.values()];
    for (const above of all) {
      if (above.power < 0 || above.polynomial.isLinear) continue;
      let rest = above.polynomial;
      const factors = new Map(this.factors);
      for (const below of all) {
        if (below.power > 0 || !isNew(above.polynomial, below.polynomial)) continue;
        const [quotient, count] = divideOut(rest, below.polynomial, -below.power);
        rest = quotient;
        if (count) include(factors, below.polynomial, count * above.power);
      }
      if (rest === above.polynomial) continue;
      include(factors, above.polynomial, -above.power);
      const part = Exact.fromPolynomial(rest).pow(above.power);
      for (const { polynomial, power } of part.factors.values()) include(factors, polynomial, power);
      return new Exact(
        multiplyRatios(this.content, part.content),
        this.monomial.times(part.monomial),
        factors,
      ).cancelled(isNew);
    }
    return this;
  }

  /** Multiplies out numbers such as 1 + sqrt(2), whose products obey relations that factors would hide. */
  private withSurdsExpanded(): Exact {
    const isSurdFactor = ({ polynomial, power }: Factor): boolean => power > 0 && power <= 1000 && polynomial.isSurdSum;
    let count = 0;
    for (const factor of this.factors.values()) if (isSurdFactor(factor)) count += factor.power;
    if (count < 2) return this;
    let product = Polynomial.term(1n);
    for (const { polynomial, power } of this.factorsWhere(isSurdFactor).factors.values()) {
      for (let k = 0; k < power; k++) product = product.times(polynomial).reduced();
    }
    const rest = new Exact(this.content, this.monomial, this.factorsWhere((factor) => !isSurdFactor(factor)).factors);
    return rest.mul(Exact.fromPolynomial(product));
  }

  inverse(): Exact {
    if (this.isZero) throw new UndefinedError('division by zero');
    let result = Exact.fromMonomial(this.monomial.pow(-1), powerOfRatio(this.content, -1));
    if (this.factors.size === 0) return result;
    const factors = new Map<string, Factor>();
    for (const { polynomial, power } of this.factors.values()) {
      const rationalised = power > 0 ? inverseOfSquareRoots(polynomial) : undefined;
      if (rationalised) result = result.mul(rationalised.pow(power));
      else if (power < 0) include(factors, polynomial, -power);
      else {
        // Denominators are split, so that a later sum finds their common multiple.
        for (const part of linearFactors(polynomial).map(Exact.fromPolynomial)) {
          result = result.mul(Exact.fromMonomial(part.monomial.pow(-power), powerOfRatio(part.content, -power)));
          for (const factor of part.factors.values()) include(factors, factor.polynomial, -power);
        }
      }
    }
    return result.mul(new Exact(ratio(1), Monomial.ONE, factors));
  }

  pow(n: number): Exact {
    if (n < 0) return this.inverse().pow(-n);
    if (n < 2) return n ? this : Exact.ONE;
    if ((bitLength(this.content.n) + bitLength(this.content.d) - 2) * n > LONGEST_POWER_BITS)
      return Exact.call('^', this, Exact.of(n));
    const front = Exact.fromMonomial(this.monomial.pow(n), powerOfRatio(this.content, n));
    const factors = new Map<string, Factor>();
    for (const { polynomial, power } of this.factors.values()) include(factors, polynomial, power * n);
    return front.mul(new Exact(ratio(1), Monomial.ONE, factors).withSurdsExpanded());
  }

  /** The same value with the linear factors of its numerator split off. */
  factored(): Exact {
    const splits = (factor: Factor): boolean => factor.power > 0 && linearFactors(factor.polynomial).length > 1;
    const parts = [...this.factors.values()]
      .filter(splits)
      .flatMap(({ polynomial, power }) =>
        linearFactors(polynomial).map((part) => Exact.fromPolynomial(part).pow(power)),
      );
    return parts.length
      ? Exact.product([new Exact(this.content, this.monomial, this.factorsWhere((f) => !splits(f)).factors), ...parts])
      : this;
  }

  static product(values: readonly Exact[]): Exact {
    if (values.length < 2) return values[0] ?? Exact.ONE;
    const half = values.length >> 1;
    return Exact.product(values.slice(0, half)).mul(Exact.product(values.slice(half)));
  }

  static sum(values: readonly Exact[]): Exact {
    const terms = values.filter((value) => !value.isZero);
    if (terms.length < 2) return terms[0] ?? Exact.ZERO;
    if (terms.length > 64 || (terms.length > 2 && terms.some((term) => term.factors.size > 0))) {
      const half = terms.length >> 1;
      return Exact.sum([Exact.sum(terms.slice(0, half)), Exact.sum(terms.slice(half))]);
    }
    try {
      return Exact.expandedSum(terms);
    } catch (error) {
      if (error instanceof TooLargeToExpand) return Exact.call('+', ...terms);
      throw error;
    }
  }

  private static expandedSum(terms: Exact[]): Exact {
    const denominator = commonDenominator(terms.map((term) => term.content));
    const weights = terms.map(({ content }) => numerator(content) * (denominator / content.d));
    if (terms.every((term) => term.factors.size === 0 && term.monomial === terms[0].monomial)) {
      return Exact.fromMonomial(
        terms[0].monomial,
        ratio(
          weights.reduce((a, b) => a + b),
          denominator,
        ),
      );
    }
    const shared = new Map<string, Factor>();
    for (const [key, { polynomial }] of terms.flatMap((term) => [...term.factors])) {
      const power = Math.min(...terms.map((term) => term.factors.get(key)?.power ?? 0));
      if (power) shared.set(key, { polynomial, power });
    }
    const total: Terms = new Map();
    for (const [k, term] of terms.entries()) {
      const own = new Map(term.factors);
      for (const { polynomial, power } of shared.values()) include(own, polynomial, -power);
      new Exact(term.content, Monomial.ONE, own).expandedSide(1).addTo(total, weights[k], term.monomial);
    }
    return Exact.fromPolynomial(new Polynomial(total)).mul(new Exact(ratio(1, denominator), Monomial.ONE, shared));
  }
}

/** 1 / (a + b sqrt(p)) = (a - b sqrt(p)) / (a^2 - p b^2), one root at a time. Undefined for any other kind of sum. */
function inverseOfSquareRoots(polynomial: Polynomial): Exact | undefined {
  const squareRootsOnly =
    polynomial.isSurdSum && [...polynomial.terms.keys()].every(({ powers }) => powers.every(([, q]) => q.d === 2n));
  if (!squareRootsOnly || polynomial.kernels.length > 4) return undefined;
  const [root] = polynomial.kernels;
  const conjugate = polynomial.conjugateIn(root);
  return Exact.fromPolynomial(conjugate).div(Exact.fromPolynomial(conjugate.times(polynomial)));
}
