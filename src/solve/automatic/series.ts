/** Series in the Legendre polynomials of (0, 1), in fixed point with one exponent for all coefficients. */

import { tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import { bitLength, fixedToDoubles, shift } from '../../numeric/integer.js';
import { fixedLegendre } from '../../numeric/legendre.js';
import { spend } from './work.js';

/** Coefficient k is m[k] * 2^e. Those beyond the list are zero. */
export interface Series {
  readonly m: readonly bigint[];
  readonly e: number;
  /** log2 of the largest coefficient, rounded up. */
  readonly size: number;
}

export const NO_SERIES: Series = { m: [], e: 0, size: -Infinity };

export function seriesOf(m: readonly bigint[], e: number, precision: number): Series {
  let bits = 0n;
  for (const x of m) bits |= x < 0n ? -x : x;
  if (bits === 0n) return NO_SERIES;
  const length = bitLength(bits);
  const excess = Math.abs(length - precision) > 4 ? length - precision : 0;
  return { m: excess ? m.map((x) => shift(x, -excess)) : m, e: e + excess, size: length + e };
}

export function addSeries(a: Series, b: Series, precision: number): Series {
  if (!b.m.length) return a;
  const e = Math.max(a.size, b.size) - precision;
  const [up, down] = [BigInt(a.m.length ? a.e - e : 0), BigInt(b.e - e)];
  const length = Math.max(a.m.length, b.m.length);
  spend(2 * length);
  return seriesOf(
    tabulate(length, (k) => ((a.m[k] ?? 0n) << up) + ((b.m[k] ?? 0n) << down)),
    e,
    precision,
  );
}

/** The series with the coefficients values[k] * 2^e. */
export function seriesOfDoubles(values: ArrayLike<number>, e: number): Series {
  let top = 0;
  for (let k = 0; k < values.length; k++) top = Math.max(top, Math.abs(values[k]));
  if (top < 2 ** -900) return NO_SERIES;
  const size = Math.floor(Math.log2(top)) + 1;
  const unit = 2 ** (60 - size);
  return { m: tabulate(values.length, (k) => BigInt(Math.round(values[k] * unit))), e: e + size - 60, size: e + size };
}

export function dot(a: readonly bigint[], b: readonly bigint[], length = Math.min(a.length, b.length)): bigint {
  spend(length);
  let sum = 0n;
  for (let k = 0; k < length; k++) sum += a[k] * b[k];
  return sum;
}

export function toDoubles(values: readonly bigint[], bits: number): Float64Array {
  spend(values.length);
  return fixedToDoubles(values, bits);
}

/** The value at y = 0 or y = 1. */
export const endValue = ({ m, e }: Series, y: 0 | 1): Ball =>
  R.fromFixed(
    m.reduce((sum, x, k) => (y || k % 2 === 0 ? sum + x : sum - x), 0n),
    -e,
  );

/** P_k(y) for k < count, in fixed point. */
export function legendreValues(y: Ball, count: number, bits: number): bigint[] {
  spend(3 * count);
  return fixedLegendre(y, count, bits);
}

/** The passage between the Legendre series of an interval and of its part (offset, offset + share). */
export class Subinterval {
  /** P_k(offset + share y) = sum of expansions[k][j] P_j(y). */
  private readonly expansions: bigint[][];
  private readonly projections: bigint[][] = [];
  private readonly doubles: Float64Array[] = [];
  private readonly slope: bigint;
  private readonly centre: bigint;

  constructor(
    offset: Ball,
    private readonly share: Ball,
    private readonly bits: number,
  ) {
    this.slope = R.toFixed(share, bits);
    this.centre = R.toFixed(offset, bits + 1) + this.slope - (1n << BigInt(bits));
    this.expansions = [[1n << BigInt(bits)]];
  }

  /** By the three-term recurrence, with z P_j = ((j + 1) P_(j+1) + j P_(j-1)) / (2j + 1). */
  private expansion(k: number): bigint[] {
    const { expansions, slope, centre } = this;
    const width = BigInt(this.bits);
    for (let n = expansions.length - 1; n < k; n++) {
      spend(8 * n);
      const [last, before] = [expansions[n], expansions[n - 1] ?? []];
      const next = tabulate(n + 2, (j) => {
        const below = j ? (last[j - 1] * BigInt(j)) / BigInt(2 * j - 1) : 0n;
        const above = ((last[j + 1] ?? 0n) * BigInt(j + 1)) / BigInt(2 * j + 3);
        const product = (slope * (below + above) + centre * (last[j] ?? 0n)) >> width;
        return (BigInt(2 * n + 1) * product - BigInt(n) * (before[j] ?? 0n)) / BigInt(n + 1);
      });
      expansions.push(next);
    }
    return expansions[k];
  }

  /** What each coefficient on the part adds to coefficient k on the whole, but for the factor `share`. */
  private projection(k: number): bigint[] {
    this.projections[k] ??= this.expansion(k).map((x, j) => (x * BigInt(2 * k + 1)) / BigInt(2 * j + 1));
    return this.projections[k];
  }

  restrict({ m, e }: Series): Series {
    spend(m.length ** 2 / 2);
    const part = m.map((_, j) => m.reduce((sum, x, k) => (k < j ? sum : sum + x * this.expansion(k)[j]), 0n));
    return seriesOf(part, e - this.bits, this.bits);
  }

  /** The first coefficients on the whole of the function that is zero outside the part. */
  project({ m, e }: Series, count: number): Series {
    if (!m.length) return NO_SERIES;
    const whole = tabulate(count, (k) => dot(this.projection(k), m) * this.share.m);
    return seriesOf(whole, e - this.bits + this.share.e, this.bits);
  }

  /** The transpose of `project` in doubles: a functional of the whole, as one of the part. */
  pull(row: Float64Array): Float64Array {
    const pulled = new Float64Array(row.length);
    const share = R.toNumber(this.share);
    for (let k = 0; k < row.length; k++) {
      this.doubles[k] ??= Float64Array.from(this.projection(k), (x) => R.toNumber(R.fromFixed(x, this.bits)) * share);
      const [weights, factor] = [this.doubles[k], row[k]];
      for (let j = 0; j <= k; j++) pulled[j] += factor * weights[j];
    }
    let length = row.length;
    while (length > 1 && Math.abs(pulled[length - 1]) < 2 ** -56 * Math.abs(pulled[0])) length--;
    spend(4 + row.length ** 2 / 80);
    return pulled.subarray(0, length);
  }
}
