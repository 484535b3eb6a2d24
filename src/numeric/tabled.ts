/**
 * exp and log in fixed point, by a table of log(1 + 2^-k). A factor 1 + 2^-k costs a shift and an addition, and what the
 * factors leave is so small that its series is short. Errors are counted in units of the last bit.
 */
import { cached, tabulate } from './arrays.js';
import { lcm } from './gcd.js';
import { factorial } from './integer.js';

/** Beyond this the table costs more than a few values by the plain series. */
export const MOST_TABLED_BITS = 9000;

/** Few distinct precisions, so that tables are shared: 16 to an octave. */
function tabledBits(least: number): number {
  const grain = Math.max(32, 1 << (27 - Math.clz32(least)));
  return grain * Math.ceil(least / grain);
}

/** The sum of coefficients[k] x^k, for whole coefficients and powers[k] = x^k, with few long products (Smith, 1989). */
export function polynomialAt(coefficients: readonly bigint[], powers: readonly bigint[], width: bigint): bigint {
  const length = powers.length - 1;
  let sum = 0n;
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const place = k % length;
    sum += coefficients[k] * powers[place];
    if (place === 0 && k > 0) sum = (sum * powers[length]) >> width;
  }
  return sum;
}

export function powersOf(x: bigint, highest: number, width: bigint): bigint[] {
  const powers = [1n << width, x];
  for (let k = 2; k <= highest; k++) powers.push((powers[k >> 1] * powers[k - (k >> 1)]) >> width);
  return powers;
}

export class Tables {
  readonly width: bigint;
  readonly one: bigint;
  /** log(1 + 2^-k), from log 2 on, each within 2 units. */
  readonly logs: bigint[];
  /** A bound for the error of `exp` and of `log`. */
  readonly error: bigint;
  private readonly shifts: bigint[];
  /** 1 - 2^-k. */
  private readonly thresholds: bigint[];
  /** Whole coefficients of the two series; each is over that of x. */
  private readonly expSeries: bigint[];
  private readonly logSeries: bigint[];
  private readonly block: number;

  constructor(readonly bits: number) {
    const depth = Math.ceil(1.4 * Math.sqrt(bits));
    const terms = Math.ceil(bits / depth) + 1;
    this.width = BigInt(bits);
    this.one = 1n << this.width;
    this.shifts = tabulate(depth + 1, BigInt);
    this.thresholds = this.shifts.map((k) => this.one - (this.one >> k));
    this.error = BigInt(32 * (depth + terms));
    this.block = Math.ceil(Math.sqrt(terms));

    // log(1 + 2^-k) = 2 atanh(1/n) for n = 2^(k+1) + 1.
    this.logs = this.shifts.map((k) => {
      const n = (2n << k) + 1n;
      let sum = 0n;
      for (let power = (this.one << 21n) / n, j = 1n; power > 0n; power /= n * n, j += 2n) sum += power / j;
      return sum >> 20n;
    });
    const [top, multiple] = [factorial(terms), tabulate(terms, (k) => BigInt(k + 1)).reduce(lcm)];
    this.expSeries = tabulate(terms + 1, (k) => top / factorial(k));
    this.logSeries = tabulate(terms + 1, (k) => (k ? multiple / BigInt(k) : 0n));
  }

  private series(coefficients: bigint[], x: bigint): bigint {
    return polynomialAt(coefficients, powersOf(x, this.block, this.width), this.width) / coefficients[1];
  }

  /** For 0 <= x < log 2. */
  exp(x: bigint): bigint {
    const { logs, shifts } = this;
    const taken: bigint[] = [];
    let rest = x;
    for (let k = 1; k < logs.length; k++) {
      if (rest < logs[k]) continue;
      rest -= logs[k];
      taken.push(shifts[k]);
    }
    let value = this.series(this.expSeries, rest);
    for (const k of taken) value += value >> k;
    return value;
  }

  /** For 1/2 <= x < 1. */
  log(x: bigint): bigint {
    const { logs, shifts, thresholds } = this;
    let [rest, sum] = [x, 0n];
    for (let k = 1; k < logs.length; k++) {
      while (rest <= thresholds[k]) {
        rest += rest >> shifts[k];
        sum -= logs[k];
      }
    }
    return sum - this.series(this.logSeries, this.one - rest);
  }
}

const known = new Map<number, Tables>();

export function tablesFor(least: number): Tables {
  const bits = tabledBits(least);
  return cached(known, bits, () => new Tables(bits));
}
