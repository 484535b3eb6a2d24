/** Gamma of a positive real number in fixed point: Stirling's series at x + n (DLMF 5.11.1), brought back by the recurrence. */
import { cached, tabulate } from './arrays.js';
import type { Ball } from './ball.js';
import * as R from './ball.js';
import { evenBernoulli } from './bernoulli.js';
import { exp, log, pi } from './elementary.js';
import { bitLength } from './integer.js';
import { MOST_TABLED_BITS, polynomialAt, powersOf, tablesFor } from './tabled.js';

/** The argument's range, in bits. */
const [LEAST_SIZE, MOST_SIZE] = [-8, 20];
const GUARD_BITS = 32;

/** Terms of the series that are summed with the same leading bits of the variable. */
interface Group {
  readonly coefficients: bigint[];
  readonly kept: bigint;
}

class Series {
  /** The least argument at which the series is used. */
  readonly start: number;
  readonly halfLogTurn: bigint;
  readonly count: number;
  private readonly groups: Group[];
  private readonly blocks = new Map<number, bigint[][]>();
  private readonly width: bigint;

  constructor(readonly bits: number) {
    this.width = BigInt(bits);
    this.start = Math.ceil(bits / 5) + 4;
    this.halfLogTurn = R.toFixed(log(R.scale(pi(bits + 16), 1), bits + 16), bits - 1);
    // B_2k / (2k (2k - 1) start^(2k - 2)), until they vanish. The rest is below the first term left out.
    const coefficients: bigint[] = [];
    for (let k = 1, power = 1n; coefficients.at(-1) !== 0n; k++, power *= BigInt(this.start ** 2)) {
      const [above, below] = evenBernoulli(2 * k);
      coefficients.push((above << this.width) / (below * BigInt(2 * k * (2 * k - 1)) * power));
    }
    this.count = coefficients.length;
    this.groups = tabulate(Math.ceil(this.count / 8), (k) => ({
      coefficients: coefficients.slice(8 * k, 8 * k + 8).reverse(),
      kept: BigInt(Math.min(bits, bitLength(coefficients[8 * k]) + 2)),
    })).reverse();
  }

  /** The sum of B_2k / (2k (2k - 1) w^(2k - 1)), within `count` units. */
  tail(w: bigint): bigint {
    const { width } = this;
    const ratio = (BigInt(this.start) << (2n * width)) / w;
    const square = (ratio * ratio) >> width;
    let sum = 0n;
    for (const { coefficients, kept } of this.groups) {
      const short = square >> (width - kept);
      for (let k = 0; k < coefficients.length; k++) sum = ((sum * short) >> kept) + coefficients[k];
    }
    return ((sum * ratio) >> width) / BigInt(this.start);
  }

  /**
   * x (x + 1) ... (x + n - 1) for an even n. Factors from both ends pair up as q + k (n - 1 - k) with q = x (x + n - 1),
   * and blocks of these are polynomials in q with short coefficients. All terms are positive, so nothing cancels.
   */
  rising(x: bigint, n: number): Ball {
    const { width, bits } = this;
    const length = Math.min(10, Math.ceil(Math.sqrt(n / 2)));
    if (this.blocks.size > 16) this.blocks.clear();
    const blocks = cached(this.blocks, n, () =>
      tabulate(Math.ceil(n / 2 / length), (block) => {
        let product = [1n];
        for (let k = block * length; k < Math.min(n / 2, (block + 1) * length); k++) {
          const last = product;
          product = [...last, 0n].map((c, j) => c * BigInt(k * (n - 1 - k)) + (last[j - 1] ?? 0n));
        }
        return product;
      }),
    );
    const powers = [...powersOf((x * (x + (BigInt(n - 1) << width))) >> width, length, width), 0n];
    let [m, e] = [1n << width, -bits];
    for (const block of blocks) {
      const factor = polynomialAt(block, powers, width);
      const dropped = bitLength(factor >> width) + bits - 1;
      m = (m * factor) >> BigInt(dropped);
      e += dropped - bits;
    }
    return { m, r: ((m >> width) + 1n) * BigInt(n * 2 ** (3 - LEAST_SIZE)), e };
  }
}

const known = new Map<number, Series>();

/** Gamma(x)^sign; undefined where x is not a narrow ball of ordinary size. */
export function realGamma(x: Ball, sign: 1 | -1, precision: number): Ball | undefined {
  const size = R.magnitude(x);
  const spread = R.magnitude(R.radius(x));
  if (size <= LEAST_SIZE || size > MOST_SIZE || spread > -24 || precision > MOST_TABLED_BITS) return undefined;
  const tables = tablesFor(precision + GUARD_BITS + Math.max(0, size - 8));
  const { bits, width, one } = tables;
  const series = cached(known, bits, () => new Series(bits));
  const fixed = R.toFixed(x, bits);
  const n = 2 * Math.max(0, Math.ceil((series.start - Number(fixed >> width)) / 2));
  const w = fixed + (BigInt(n) << width);
  const twos = bitLength(w >> width);
  const logarithm = tables.log(w >> BigInt(twos)) + BigInt(twos) * tables.logs[0];
  const m = (((w - (one >> 1n)) * logarithm) >> width) - w + series.halfLogTurn + series.tail(w);
  // The radius of x, and its rounding, count with |digamma(x)| < 1/x + log(1 + x).
  const moved = (R.toFixed(R.radius(x), bits) + 2n) << BigInt(Math.max(5, 3 - size));
  const r = ((tables.error + BigInt(2 * twos + series.count)) << BigInt(twos)) + moved;
  const shifted = exp({ m: sign > 0 ? m : -m, r, e: -bits }, precision + 8);
  if (n === 0) return R.round(shifted, precision);
  return (sign > 0 ? R.div : R.mul)(shifted, series.rising(fixed, n), precision);
}
