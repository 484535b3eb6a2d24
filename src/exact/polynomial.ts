import { MathError } from '../errors.js';
import { cached } from '../numeric/arrays.js';
import { gcd } from '../numeric/gcd.js';
import { type Fraction, floorOf, fractionalPart, fractionText, ratio } from '../numeric/rational.js';
import { isSurd, type Kernel, Monomial } from './monomial.js';

/** A product would take too long to expand; the caller keeps the sum unexpanded. */
export class TooLargeToExpand extends MathError {
  constructor() {
    super('too-large', 'an expression is too large to expand. Give its symbols values, or lower the size.');
  }
}

const MOST_PRODUCTS = 3_000_000;
const MOST_TERMS = 60_000;
const MOST_DIVISION_STEPS = 5000;

export type Terms = Map<Monomial, bigint>;

export function accumulate(terms: Terms, monomial: Monomial, coefficient: bigint): void {
  const known = terms.get(monomial);
  const total = known === undefined ? coefficient : known + coefficient;
  if (total === 0n) terms.delete(monomial);
  else terms.set(monomial, total);
}

/** A sum of monomials with integer coefficients. Exponents may be any rationals. */
export class Polynomial {
  private knownKey: string | undefined;
  private knownKernels: Kernel[] | undefined;

  constructor(readonly terms: ReadonlyMap<Monomial, bigint>) {}

  static term(coefficient: bigint, monomial = Monomial.ONE): Polynomial {
    return new Polynomial(new Map(coefficient === 0n ? [] : [[monomial, coefficient]]));
  }

  get key(): string {
    this.knownKey ??= [...this.terms]
      .sort(([a], [b]) => a.id - b.id)
      .map(([monomial, c]) => `${c.toString(32)}m${monomial.id}`)
      .join('+');
    return this.knownKey;
  }

  get kernels(): Kernel[] {
    if (!this.knownKernels) {
      const found = new Set<Kernel>();
      for (const monomial of this.terms.keys()) for (const [kernel] of monomial.powers) found.add(kernel);
      this.knownKernels = [...found];
    }
    return this.knownKernels;
  }

  get isConstant(): boolean {
    return this.kernels.length === 0;
  }

  /** A sum of rational multiples of roots, such as 1 + sqrt(2). */
  get isSurdSum(): boolean {
    return this.kernels.every(isSurd);
  }

  get isLinear(): boolean {
    if (this.terms.size > this.kernels.length + 1) return false;
    return [...this.terms.keys()].every(
      ({ powers }) => powers.length === 0 || (powers.length === 1 && powers[0][1].equals(1)),
    );
  }

  /** Adds this * coefficient * monomial to `terms`. */
  addTo(terms: Terms, coefficient: bigint, monomial = Monomial.ONE, remember = true): void {
    for (const [own, c] of this.terms) accumulate(terms, monomial.times(own, remember), c * coefficient);
  }

  times(other: Polynomial): Polynomial {
    const [short, long] = this.terms.size <= other.terms.size ? [this, other] : [other, this];
    if (short.terms.size * long.terms.size > MOST_PRODUCTS) throw new TooLargeToExpand();
    const terms: Terms = new Map();
    for (const [monomial, c] of short.terms) {
      long.addTo(terms, c, monomial, short.terms.size <= 200);
      if (terms.size > MOST_TERMS) throw new TooLargeToExpand();
    }
    return new Polynomial(terms);
  }

  timesPower(factor: Polynomial, n: number): Polynomial {
    if (n * n * factor.terms.size > MOST_PRODUCTS) throw new TooLargeToExpand();
    let product: Polynomial = this;
    for (let k = 0; k < n; k++) product = product.times(factor);
    return product;
  }

  /** Applies sqrt(b)^2 = b and its like, until the exponent of each radical is in (0, 1). */
  reduced(): Polynomial {
    if (![...this.terms.keys()].some((monomial) => monomial.reducible)) return this;
    const terms: Terms = new Map();
    for (const [monomial, c] of this.terms) {
      let part = Polynomial.term(
        c,
        Monomial.of(monomial.powers.map(([k, q]) => [k, k.kind === 'radical' ? fractionalPart(q) : q])),
      );
      for (const [kernel, q] of monomial.powers) {
        if (kernel.kind === 'radical') part = part.timesPower(kernel.base, Number(floorOf(q)));
      }
      part.addTo(terms, 1n);
    }
    return new Polynomial(terms).reduced();
  }

  /** this = content * monomial * primitive, where the primitive part's oldest monomial has a positive coefficient. */
  primitivePart(): { content: bigint; monomial: Monomial; primitive: Polynomial } {
    let [common] = this.terms.keys();
    let content = 0n;
    for (const [monomial, c] of this.terms) {
      if (content !== 1n) content = gcd(content, c);
      if (common !== Monomial.ONE || monomial.hasNegativeExponent) common = common.lowest(monomial);
    }
    const inverse = common.pow(-1);
    const entries = [...this.terms].map(([monomial, c]): [Monomial, bigint] => [inverse.times(monomial), c]);
    const [, leading] = entries.reduce((oldest, entry) => (entry[0].id < oldest[0].id ? entry : oldest));
    if (leading < 0n) content = -content;
    if (content === 1n && common === Monomial.ONE) return { content, monomial: common, primitive: this };
    return { content, monomial: common, primitive: new Polynomial(new Map(entries.map(([m, c]) => [m, c / content]))) };
  }

  /** With the sign of a square root changed. */
  conjugateIn(root: Kernel): Polynomial {
    return new Polynomial(new Map([...this.terms].map(([m, c]) => [m, m.split(root)[0].n === 0n ? c : -c])));
  }

  /** The coefficient of each power of one kernel. */
  private byPowersOf(kernel: Kernel): Map<string, { exponent: Fraction; terms: Terms }> {
    const groups = new Map<string, { exponent: Fraction; terms: Terms }>();
    for (const [monomial, c] of this.terms) {
      const [exponent, rest] = monomial.split(kernel);
      cached(groups, fractionText(exponent), () => ({ exponent, terms: new Map() })).terms.set(rest, c);
    }
    return groups;
  }

  /** The exact quotient, or undefined. Long division in one kernel, with the coefficients divided the same way. */
  dividedBy(divisor: Polynomial): Polynomial | undefined {
    const quotient: Terms = new Map();
    if (divisor.isConstant) {
      const d = divisor.terms.get(Monomial.ONE) as bigint;
      for (const [monomial, c] of this.terms) {
        if (c % d !== 0n) return undefined;
        quotient.set(monomial, c / d);
      }
      return new Polynomial(quotient);
    }
    const [kernel] = divisor.kernels;
    const [leading, ...lower] = [...divisor.byPowersOf(kernel).values()].sort((a, b) => b.exponent.compare(a.exponent));
    const leadingCoefficient = new Polynomial(leading.terms);
    const remainder = this.byPowersOf(kernel);
    for (let step = 0; remainder.size > 0; step++) {
      const top = [...remainder.values()].reduce((a, b) => (a.exponent.compare(b.exponent) >= 0 ? a : b));
      remainder.delete(fractionText(top.exponent));
      if (top.terms.size === 0) continue;
      const exponent = top.exponent.sub(leading.exponent);
      const part =
        exponent.compare(ratio(0)) >= 0 &&
        step < MOST_DIVISION_STEPS &&
        new Polynomial(top.terms).dividedBy(leadingCoefficient);
      if (!part) return undefined;
      part.addTo(quotient, 1n, Monomial.of([[kernel, exponent]]));
      for (const group of lower) {
        const sum = exponent.add(group.exponent);
        const target = cached(remainder, fractionText(sum), () => ({ exponent: sum, terms: new Map() }));
        for (const [monomial, c] of group.terms) part.addTo(target.terms, -c, monomial);
      }
    }
    return new Polynomial(quotient);
  }
}
