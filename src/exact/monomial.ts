/** Kernels, the indeterminates of the exact layer, and their products. Both are interned, so === is equality. */
import { cached } from '../numeric/arrays.js';
import type { Complex } from '../numeric/complex.js';
import { type Fraction, fractionText, ratio, signOf } from '../numeric/rational.js';
import type { Assumptions } from './assumptions.js';
import type { Exact } from './exact.js';
import type { Point } from './lower.js';
import type { Polynomial } from './polynomial.js';

/** An end of an interval or of a sum. */
export type End = Exact | 'inf' | '-inf';

/** A value with no closed form, such as an integral or a series, which knows how to compute itself. */
export interface Deferred {
  /** The call that stands for it in print. */
  readonly written: { readonly name: string; readonly args: readonly End[] };
  isReal?(assumptions: Assumptions): boolean;
  lower(point: Point): Complex;
  substitute(values: ReadonlyMap<string, Exact>, assumptions: Assumptions): Exact;
  derivative(variable: string, assumptions: Assumptions): Exact;
}

export type KernelShape =
  | { readonly kind: 'symbol'; readonly name: string }
  /** With exponent q it stands for base^q. The base is a prime, -1 or a sum, and q is kept in (0, 1). */
  | { readonly kind: 'radical'; readonly base: Polynomial }
  /** With exponent q it stands for base^(q unit), for a unit that is not rational. */
  | { readonly kind: 'power'; readonly base: Exact; readonly unit: Exact }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Exact[] }
  | { readonly kind: 'deferred'; readonly deferred: Deferred };

export type Kernel = KernelShape & {
  readonly id: number;
  readonly symbols: ReadonlySet<string>;
  /** Whether a deferred value lies anywhere inside. */
  readonly open: boolean;
};

const kernels = new Map<string, Kernel>();

/** The one kernel with this key. `inside` lists the kernels that it is built from. */
export function internKernel(
  key: string,
  shape: KernelShape,
  inside: () => Iterable<Pick<Kernel, 'symbols' | 'open'>>,
): Kernel {
  return cached(kernels, key, () => {
    const parts = [...inside()];
    const symbols = new Set(shape.kind === 'symbol' ? [shape.name] : parts.flatMap((part) => [...part.symbols]));
    return { ...shape, id: kernels.size, symbols, open: shape.kind === 'deferred' || parts.some((part) => part.open) };
  });
}

export const isCall = (kernel: Kernel, name: string): kernel is Kernel & { kind: 'call' } =>
  kernel.kind === 'call' && kernel.name === name;

/** A root of a prime, or of -1. */
export const isSurd = (kernel: Kernel): boolean => kernel.kind === 'radical' && kernel.base.isConstant;

export type KernelPower = readonly [Kernel, Fraction];

const monomials = new Map<string, Monomial>();

export class Monomial {
  readonly id = monomials.size;
  /** Whether the exponent of a radical has left (0, 1). */
  readonly reducible: boolean;
  private products: Map<Monomial, Monomial> | undefined;
  private splits: Map<Kernel, [Fraction, Monomial]> | undefined;

  private constructor(readonly powers: readonly KernelPower[]) {
    this.reducible = powers.some(([kernel, q]) => kernel.kind === 'radical' && (q.s < 0n || q.n >= q.d));
  }

  /** The product of powers of distinct kernels. */
  static of(powers: readonly KernelPower[]): Monomial {
    const sorted = powers.filter(([, q]) => q.n !== 0n).sort(([a], [b]) => a.id - b.id);
    const key = sorted.map(([kernel, q]) => `${kernel.id}^${fractionText(q)}`).join();
    return cached(monomials, key, () => new Monomial(sorted));
  }

  static readonly ONE = Monomial.of([]);

  /** `remember` pays where `this` comes from a short polynomial that multiplies many others. */
  times(other: Monomial, remember = true): Monomial {
    if (this === Monomial.ONE || other === Monomial.ONE) return this === Monomial.ONE ? other : this;
    const known = this.products?.get(other);
    if (known) return known;
    const exponents = new Map(this.powers);
    for (const [kernel, q] of other.powers) exponents.set(kernel, exponents.get(kernel)?.add(q) ?? q);
    const product = Monomial.of([...exponents]);
    if (remember) {
      this.products ??= new Map();
      this.products.set(other, product);
    }
    return product;
  }

  pow(n: number): Monomial {
    return n === 1 || this === Monomial.ONE
      ? this
      : Monomial.of(this.powers.map(([kernel, q]) => [kernel, q.mul(ratio(n))]));
  }

  /** The exponent of one kernel, and the monomial without it. */
  split(kernel: Kernel): [Fraction, Monomial] {
    this.splits ??= new Map();
    return cached(this.splits, kernel, () => [
      this.powers.find(([own]) => own === kernel)?.[1] ?? ratio(0),
      this.filter((own) => own !== kernel),
    ]);
  }

  filter(keep: (kernel: Kernel, exponent: Fraction) => boolean): Monomial {
    const kept = this.powers.filter(([kernel, q]) => keep(kernel, q));
    return kept.length === this.powers.length ? this : Monomial.of(kept);
  }

  /** Each kernel with the lesser of its two exponents. */
  lowest(other: Monomial): Monomial {
    const lesser = (own: Monomial, rival: Monomial, strict: boolean): KernelPower[] =>
      own.powers.filter(
        ([kernel, q]) => signOf(q.sub(rival.powers.find(([k]) => k === kernel)?.[1] ?? ratio(0))) < (strict ? 0 : 1),
      );
    return this === other ? this : Monomial.of([...lesser(this, other, false), ...lesser(other, this, true)]);
  }

  get hasNegativeExponent(): boolean {
    return this.powers.some(([, q]) => q.s < 0n);
  }
}
