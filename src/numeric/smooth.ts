/** Sums of fractions whose denominators have only small primes. Kept factored, they need no gcd of long numbers. */
import { tabulate } from './arrays.js';
import { abs, factorInteger } from './integer.js';
import { coprimeRatio, type Fraction, numerator } from './rational.js';

/** In lowest terms. The denominator is the product of primes[k]^powers[k]. */
export interface Smooth {
  readonly value: Fraction;
  readonly powers: number[];
}

/** A denominator has a prime that is too large. */
export class NotSmooth extends Error {}

/** The square of a prime is exact in a double. */
const LARGEST_PRIME = 2 ** 26;

const divides = (p: number, n: number): boolean => Math.floor(n / p) * p === n;

/** A product of many short factors, which are gathered in a double first. */
class Product {
  private long = 1n;
  private short = 1;

  times(factor: number, count: number): void {
    for (let k = 0; k < count; k++) {
      if (this.short * factor >= 2 ** 53) {
        this.long *= BigInt(this.short);
        this.short = 1;
      }
      this.short *= factor;
    }
  }

  get value(): bigint {
    return this.long === 1n ? BigInt(this.short) : this.long * BigInt(this.short);
  }
}

export class SmoothSums {
  private readonly primes: number[] = [];
  /** Room for the places of one denominator's primes. */
  private readonly present: number[] = [];

  /** Adds the exponents of n > 0 to `powers`, and learns the primes that are new. */
  private factor(n: bigint, powers: number[]): void {
    const { primes } = this;
    let rest = n;
    if (n < 2n ** 52n) {
      let short = Number(n);
      for (let k = 0; k < primes.length && short > 1; k++)
        for (; divides(primes[k], short); short /= primes[k]) powers[k]++;
      rest = BigInt(short);
    }
    for (const [prime, count] of rest > 1n ? factorInteger(rest) : []) {
      if (prime >= LARGEST_PRIME) throw new NotSmooth();
      const known = primes.indexOf(Number(prime));
      const k = known < 0 ? primes.push(Number(prime)) - 1 : known;
      powers[k] = (powers[k] ?? 0) + count;
    }
  }

  of(value: Fraction): Smooth {
    const powers = tabulate(this.primes.length, () => 0);
    this.factor(value.d, powers);
    return { value, powers };
  }

  /** The part of the denominator with these powers that divides `sum`. It is taken off the powers. */
  private cancelled(sum: bigint, powers: number[]): bigint {
    const { primes } = this;
    const common = new Product();
    const { present } = this;
    let length = 0;
    for (let k = 0; k < powers.length; k++) if (powers[k] > 0) present[length++] = k;
    const partOf = (k: number): number => (powers[k] > 1 ? primes[k] * primes[k] : primes[k]);
    for (let from = 0, to = 0; from < length; from = to) {
      // One remainder of the long number tells of several primes, and of their squares.
      let modulus = 1;
      for (; to < length && modulus * partOf(present[to]) < 2 ** 52; to++) modulus *= partOf(present[to]);
      const rest = Number(sum % BigInt(modulus));
      for (let place = from; place < to; place++) {
        const k = present[place];
        if (!divides(primes[k], rest)) continue;
        let count = powers[k] > 1 && divides(partOf(k), rest) ? 2 : 1;
        while (count > 1 && count < powers[k] && sum % BigInt(primes[k]) ** BigInt(count + 1) === 0n) count++;
        powers[k] -= count;
        common.times(primes[k], count);
      }
    }
    return common.value;
  }

  /** The sum of three weights[k] terms[k], over the divisor. The last term is used up: its powers become the result's. */
  combination(weights: readonly bigint[], [a, b, c]: readonly Smooth[], divisor: bigint): Smooth {
    const { primes } = this;
    const [forA, forB, forC] = [new Product(), new Product(), new Product()];
    const x = a.powers;
    const y = b.powers;
    const z = c.powers;
    // An entry may be older than the last primes.
    for (const own of [x, y, z]) while (own.length < primes.length) own.push(0);
    const powers = z;
    for (let k = 0; k < powers.length; k++) {
      if (x[k] === y[k] && y[k] === z[k]) continue;
      const most = Math.max(x[k], y[k], z[k]);
      forA.times(primes[k], most - x[k]);
      forB.times(primes[k], most - y[k]);
      forC.times(primes[k], most - z[k]);
      powers[k] = most;
    }
    const multiple = forA.value;
    const sum =
      weights[0] * multiple * numerator(a.value) +
      weights[1] * forB.value * numerator(b.value) +
      weights[2] * forC.value * numerator(c.value);
    if (sum === 0n) return { value: coprimeRatio(0n, 1n), powers: [] };
    this.factor(abs(divisor), powers);
    const common = this.cancelled(sum, powers);
    return {
      value: coprimeRatio((divisor < 0n ? -sum : sum) / common, (multiple * abs(divisor) * a.value.d) / common),
      powers,
    };
  }
}
