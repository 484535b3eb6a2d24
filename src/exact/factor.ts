/**
 * Trial division and the search for linear factors. Images modulo a prime only propose a factor or rule one out;
 * exact division has the last word, so a miss leaves a value less factored but never wrong.
 */
import { cached, tabulate } from '../numeric/arrays.js';
import { floorOf, fractionalPart, isInteger, ratio } from '../numeric/rational.js';
import { type Kernel, Monomial } from './monomial.js';
import { accumulate, Polynomial, type Terms } from './polynomial.js';

/** Below 2^26, so that a product of residues is exact in a double. */
const PRIME = 67_108_859;
const BIG_PRIME = BigInt(PRIME);
const HIGHEST_DEGREE = 5000;

/** For 0 <= x < 2^53. On doubles this is several times quicker than %. */
function reduced(x: number): number {
  const rest = x - Math.floor(x / PRIME) * PRIME;
  return rest < 0 ? rest + PRIME : rest;
}

const residue = (n: bigint): number => (Number(n % BIG_PRIME) + PRIME) % PRIME;

function powerModulo(base: number, exponent: number): number {
  let result = 1;
  for (let b = base, k = exponent; k > 0; k = Math.floor(k / 2), b = reduced(b * b))
    if (k % 2) result = reduced(result * b);
  return result;
}

const inverse = (x: number): number => powerModulo(x, PRIME - 2);
const scattered = (seed: number): number => powerModulo(7, 1_000_003 + ((seed * seed * 7919 + seed) % PRIME));

/** What each kernel is replaced by; a fractional power counts as a further kernel. */
const sample = (kernel: Kernel): number => scattered(kernel.id + 1);

function monomialValue(monomial: Monomial): number {
  return monomial.powers.reduce((value, [kernel, q]) => {
    const part = fractionalPart(q);
    const tag = isInteger(q) ? 1 : scattered((kernel.id + residue(part.n * 31n + part.d * 1009n)) % 100_000);
    const whole = Number(((floorOf(q) % (BIG_PRIME - 1n)) + BIG_PRIME - 1n) % (BIG_PRIME - 1n));
    return (((value * tag) % PRIME) * powerModulo(sample(kernel), whole)) % PRIME;
  }, 1);
}

const genericValues = new Map<Monomial, number>();

/** The coefficients in one kernel, the others sampled. Undefined where it is not a polynomial of modest degree. */
function image(polynomial: Polynomial, kernel: Kernel): number[] | undefined {
  const coefficients: number[] = [];
  for (const [monomial, c] of polynomial.terms) {
    const [exponent, rest] = monomial.split(kernel);
    const degree = Number(exponent.n);
    if (!isInteger(exponent) || exponent.s < 0n || degree > HIGHEST_DEGREE) return undefined;
    const value = cached(genericValues, rest, () => monomialValue(rest));
    while (coefficients.length <= degree) coefficients.push(0);
    coefficients[degree] = (coefficients[degree] + value * residue(c)) % PRIME;
  }
  return coefficients;
}

const images = new WeakMap<Polynomial, Map<Kernel, number[] | null>>();

const genericImage = (polynomial: Polynomial, kernel: Kernel): number[] | null =>
  cached(
    cached(images, polynomial, () => new Map()),
    kernel,
    () => image(polynomial, kernel) ?? null,
  );

/** The value at n/d, times d^degree. */
function valueAt(coefficients: number[], n: number, d = 1): number {
  let value = 0;
  for (let k = coefficients.length - 1, scale = 1; k >= 0; k--, scale = reduced(scale * d)) {
    value = reduced(reduced(value * n) + coefficients[k] * scale);
  }
  return value;
}

function mayDivide(divisor: Polynomial, polynomial: Polynomial): boolean {
  if (polynomial.terms.size < 2 || !divisor.kernels.every((kernel) => polynomial.kernels.includes(kernel)))
    return false;
  if (!divisor.isLinear) return true;
  const [line, whole] = [divisor, polynomial].map((p) => genericImage(p, divisor.kernels[0]));
  return !line || !whole || valueAt(whole, PRIME - line[0], line[1]) === 0;
}

/** Divides by `divisor` as often as it goes, up to `most` times. */
export function divideOut(polynomial: Polynomial, divisor: Polynomial, most: number): [Polynomial, number] {
  let [rest, count] = [polynomial, 0];
  for (; count < most && mayDivide(divisor, rest); count++) {
    const quotient = rest.dividedBy(divisor);
    if (!quotient) break;
    rest = quotient;
  }
  return [rest, count];
}

const derivativeOf = (coefficients: number[]): number[] => coefficients.slice(1).map((c, k) => (c * (k + 1)) % PRIME);

function partial(polynomial: Polynomial, kernel: Kernel): Polynomial {
  const terms: Terms = new Map();
  const lowered = Monomial.of([[kernel, ratio(-1)]]);
  for (const [monomial, c] of polynomial.terms) {
    const [exponent] = monomial.split(kernel);
    if (exponent.n !== 0n) accumulate(terms, lowered.times(monomial), c * exponent.n);
  }
  return new Polynomial(terms);
}

/** The fraction with small numerator and denominator that has this residue (Wang's reconstruction). */
function smallFraction(x: number): [number, number] {
  let [r0, r1, t0, t1] = [PRIME, x, 0, 1];
  while (r1 > 5792) {
    const q = Math.floor(r0 / r1);
    [r0, r1, t0, t1] = [r1, r0 - q * r1, t1, t0 - q * t1];
  }
  return t1 < 0 ? [-r1, -t1] : [r1, t1];
}

/** The roots of a polynomial modulo the prime, by gcd with x^p - x and random splitting (Cantor and Zassenhaus). */
function rootsOf(coefficients: number[]): number[] {
  const trimmed = (a: number[]): number[] => a.slice(0, a.findLastIndex((c) => c !== 0) + 1);
  const remainder = (a: number[], b: number[]): number[] => {
    const rest = [...a];
    const unit = b[b.length - 1] === 1 ? 1 : inverse(b[b.length - 1]);
    for (let top = rest.length - 1; top >= b.length - 1; top--) {
      const q = PRIME - reduced(rest[top] * unit);
      for (let k = 0, at = top - b.length + 1; k < b.length; k++, at++) rest[at] = reduced(rest[at] + q * b[k]);
    }
    return trimmed(rest);
  };
  const common = (a: number[], b: number[]): number[] => (b.length ? common(b, remainder(a, b)) : a);
  const times = (a: number[], b: number[]): number[] => {
    const product = new Array<number>(a.length + b.length).fill(0);
    for (let i = 0; i < a.length; i++)
      for (let j = 0; j < b.length; j++) product[i + j] = reduced(product[i + j] + a[i] * b[j]);
    return product;
  };
  const search = (scaled: number[], shift: number): number[] => {
    if (scaled.length < 2) return [];
    const unit = inverse(scaled[scaled.length - 1]);
    const f = scaled.map((c) => reduced(c * unit));
    if (f.length === 2) return [reduced(PRIME - f[0])];
    const line = [scattered(shift), 1];
    let power = [1];
    for (const bit of ((PRIME - 1) / 2).toString(2)) {
      power = remainder(times(power, power), f);
      if (bit === '1') power = remainder(times(power, line), f);
    }
    // (x + s)^((p-1)/2) is 1 or -1 at each root.
    return [1, PRIME - 1].flatMap((sign) =>
      search(common(f, trimmed([((power[0] ?? 0) + sign) % PRIME, ...power.slice(1)])), shift + 1),
    );
  };
  return search(trimmed(coefficients), 1);
}

/** The plane through a root on which the polynomial would vanish: its normal is the gradient there. */
function candidate(polynomial: Polynomial, main: Kernel, root: number): Polynomial | undefined {
  let simple = polynomial;
  let slope = valueAt(derivativeOf(genericImage(simple, main) ?? []), root);
  while (slope === 0) {
    simple = partial(simple, main);
    if (simple.terms.size === 0) return undefined;
    slope = valueAt(derivativeOf(genericImage(simple, main) ?? []), root);
  }
  const others = polynomial.kernels.filter((kernel) => kernel !== main);
  const normal = others.map(
    (kernel) => (valueAt(image(partial(simple, kernel), main) ?? [], root) * inverse(slope)) % PRIME,
  );
  const offset = others.reduce((sum, kernel, k) => (sum + normal[k] * sample(kernel)) % PRIME, root);
  const fractions = [1, ...normal, (PRIME - offset) % PRIME].map(smallFraction);
  if (fractions.some(([, d]) => d > 1000)) return undefined;
  const scale = fractions.reduce((all, [, d]) => all * BigInt(d), 1n);
  const monomials = [...[main, ...others].map((kernel) => Monomial.of([[kernel, ratio(1)]])), Monomial.ONE];
  const terms: Terms = new Map();
  for (const [k, [n, d]] of fractions.entries()) accumulate(terms, monomials[k], (scale * BigInt(n)) / BigInt(d));
  return terms.size > 1 ? new Polynomial(terms).primitivePart().primitive : undefined;
}

const factorizations = new WeakMap<Polynomial, Polynomial[]>();

/** Polynomials whose product is the given one: its linear factors with short coefficients, and what is left. */
export function linearFactors(polynomial: Polynomial): Polynomial[] {
  return cached(factorizations, polynomial, () => {
    const plain =
      polynomial.kernels.length <= 8 &&
      polynomial.kernels.every((kernel) => (genericImage(polynomial, kernel)?.length ?? 999) <= 300);
    if (polynomial.isLinear || !plain) return [polynomial];
    const found: Polynomial[] = [];
    let rest = polynomial;
    for (const main of polynomial.kernels) {
      for (const root of rootsOf(genericImage(rest, main) ?? [])) {
        const line = candidate(rest, main, root);
        if (!line) continue;
        const [quotient, count] = divideOut(rest, line, Number.POSITIVE_INFINITY);
        found.push(...tabulate(count, () => line));
        rest = quotient;
      }
    }
    return [...found, rest];
  });
}
