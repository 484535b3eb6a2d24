/** The Riemann-Liouville integral of each Legendre polynomial of a cell, at a point inside the cell or beyond it. */
import { Exact } from '../../exact/exact.js';
import { approximate, Point } from '../../exact/lower.js';
import { cached, lazy, tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import * as C from '../../numeric/complex.js';
import { gamma, reciprocalGamma } from '../../numeric/gamma.js';
import { Multiplier } from './multiplier.js';
import { dot, legendreValues, toDoubles } from './series.js';
import { spend } from './work.js';

/** A linear functional of a series: factor * sum of entries[k] * coefficient k. The entries are in fixed point. */
export class Row {
  private rounded: Float64Array | undefined;
  private reflection: Row | undefined;

  constructor(
    readonly entries: readonly bigint[],
    readonly factor: Ball,
    private readonly bits: number,
    /** How many entries were asked for. Those that are not listed are negligible. */
    readonly count = entries.length,
  ) {}

  /** The same functional of the series read from right to left. */
  get mirrored(): Row {
    this.reflection ??= new Row(
      this.entries.map((x, k) => (k % 2 ? -x : x)),
      this.factor,
      this.bits,
      this.count,
    );
    return this.reflection;
  }

  /** The sum, in the units of the coefficients over 2^bits. */
  applied(m: readonly bigint[]): bigint {
    return dot(this.entries, m);
  }

  protected inDoubles(): Float64Array {
    return toDoubles(this.entries, this.bits);
  }

  get doubles(): Float64Array {
    if (!this.rounded) {
      const all = this.inDoubles();
      this.rounded = all.subarray(0, all.findLastIndex((x) => Math.abs(x) > 2 ** -60) + 1);
    }
    return this.rounded;
  }
}

/** A functional of the series' image under a multiplier. That image is made once for all points. */
class RowOfImage extends Row {
  constructor(
    entries: readonly bigint[],
    factor: Ball,
    bits: number,
    private readonly multiplier: Multiplier,
  ) {
    super(entries, factor, bits);
  }

  override applied(m: readonly bigint[]): bigint {
    return super.applied(this.multiplier.applied(m));
  }

  protected override inDoubles(): Float64Array {
    return this.multiplier.pull(super.inDoubles());
  }
}

/** Equal for equal numbers, but for rounding. */
export function keyOf(x: Ball, precision: number): bigint {
  const size = R.magnitude(x);
  return x.m === 0n ? 0n : (((R.toFixed(x, precision + 1 - size) + 1n) >> 1n) << 24n) + BigInt(size);
}

export function realPower(x: Ball, exponent: Ball, precision: number): Ball {
  spend(R.toInteger(R.scale(exponent, 1)) === undefined ? 4 * precision : 40);
  return R.midpoint(C.pow(C.real(x), C.real(exponent), precision).re);
}

/** The bits by which the Legendre series of a function falls with each term, if it is singular `gap` widths away. */
export function decayBits(gap: Ball): number {
  const size = R.log2(gap);
  const d = 2 ** size;
  return size > 40 ? size + 2 : Math.log2(1 + 2 * d + 2 * Math.sqrt(d * (d + 1)));
}

const GUARD_BITS = 24;
/** Rows up to this length are multiplied out. Their doubles are then right to the last bit, as singular coefficients need. */
const MOST_PULLED = 72;
const MOST_KEPT_ROWS = 40_000;
/** log2 (3 + sqrt 8): the growth of a Legendre polynomial's coefficients, and the decay one width from a singularity. */
export const NEIGHBOUR_BITS = 2.54;

/** The rows of one order at one precision. They depend on the position relative to the cell alone, and are kept. */
export class Integration {
  readonly value: number;
  readonly whole: number | undefined;

  private readonly values = new Map<number, Ball>();
  private readonly steps = new Map<number, [bigint, bigint][]>();
  private readonly within = new Map<bigint, Row>();
  private readonly beyond = new Map<bigint, Row>();
  private readonly widths = new Map<bigint, Ball>();
  private readonly ratios = new Map<string, Ball[]>();
  private readonly multipliers = new Map<string, { multiplier: Multiplier; unit: number }>();
  private readonly reciprocal: Ball;

  constructor(
    private readonly order: Exact,
    readonly precision: number,
  ) {
    this.value = approximate(order);
    this.whole = order.toInteger();

    const isDerivative = (this.whole ?? 0) < 0;
    this.reciprocal = isDerivative ? R.ONE : reciprocalGamma(new Point(precision).lower(order.add(1)), precision).re;
  }

  /** Gamma(order), by which the rows are divided. */
  readonly gamma = lazy(
    (): Ball => R.div(R.ONE, R.mul(this.reciprocal, this.orderAt(this.precision), this.precision), this.precision),
  );

  get logReciprocal(): number {
    return R.log2(this.reciprocal);
  }

  private orderAt(bits: number): Ball {
    return cached(this.values, bits, () => R.midpoint(new Point(bits + 64).lower(this.order).re));
  }

  /** The factor of every row of a cell of this width. */
  scale(width: Ball): Ball {
    const p = this.precision;
    return cached(this.widths, keyOf(width, p), () => realPower(width, this.orderAt(p), p));
  }

  /** (k + 1 + a) N_(k+1) = (2k + 1) z N_k - (k - a) N_(k-1), as for the Jacobi functions P_k^(-a, a)(z), DLMF 18.9.1. */
  private recur(z: bigint, first: bigint, count: number, bits: number): bigint[] {
    spend(6 * count);
    const width = BigInt(bits);
    const steps = cached(this.steps, bits, (): [bigint, bigint][] => []);
    const a = R.toFixed(this.orderAt(bits), bits);
    for (let k = BigInt(steps.length); steps.length < count; k++) {
      const divisor = ((k + 1n) << width) + a;
      steps.push([((2n * k + 1n) << (2n * width)) / divisor, (((k << width) - a) << width) / divisor]);
    }
    const values = [1n << width, first];
    for (let k = 1; k + 1 < count; k++)
      values.push((steps[k][0] * ((z * values[k]) >> width) - steps[k][1] * values[k - 1]) >> width);
    const dropped = BigInt(bits - this.precision);
    return values.slice(0, count).map((x) => x >> dropped);
  }

  private workingBits(count: number, lost: number): number {
    return 64 * Math.ceil((this.precision + lost + GUARD_BITS + 2 * Math.abs(this.value) * Math.log2(count + 1)) / 64);
  }

  private keptRow(rows: Map<bigint, Row>, position: Ball, count: number, make: () => Row): Row {
    const key = keyOf(position, this.precision + 8);
    let row = rows.get(key);
    if (!row || row.count < count) {
      if (rows.size > MOST_KEPT_ROWS) rows.clear();
      row = make();
      rows.set(key, row);
    }
    return row;
  }

  /** At the point y of the cell (0, 1). */
  inside(y: Ball, count: number): Row {
    const p = this.precision;
    return this.keptRow(this.within, y, count, () => {
      if (this.whole !== undefined && this.whole <= 0) return new Row(derivatives(y, count, -this.whole, p), R.ONE, p);
      const bits = this.workingBits(count, 0);
      const [one, a] = [1n << BigInt(bits), R.toFixed(this.orderAt(bits), bits)];
      const z = R.toFixed(y, bits + 1) - one;
      const entries = this.recur(z, ((z - a) << BigInt(bits)) / (one + a), count, bits);
      return new Row(entries, R.midpoint(R.mul(realPower(y, this.orderAt(p), p), this.reciprocal, p)), p);
    });
  }

  /** At the point 1 + gap. The row is the recurrence's minimal solution, so the bits that it loses are added first. */
  outside(gap: Ball, count: number): Row {
    const p = this.precision;
    return this.keptRow(this.beyond, gap, count, () => {
      const decay = decayBits(gap);
      const length = Math.min(count, this.whole ?? Math.ceil(p / decay + Math.abs(this.value)));
      const bits = this.workingBits(length, (length + 1) * decay);
      const a = this.orderAt(bits);
      const far = R.add(gap, R.ONE, bits);
      const z = R.add(far, gap, bits);
      const ratio = realPower(R.div(gap, far, bits), a, bits);
      const mass = R.sub(R.ONE, ratio, bits);
      const spread = R.div(R.mul(a, R.add(R.ONE, ratio, bits), bits), mass, bits);
      const first = R.div(R.sub(z, spread, bits), R.add(R.ONE, a, bits), bits);
      const entries = this.recur(R.toFixed(z, bits), R.toFixed(first, bits), length, bits);
      const factor = R.mul(R.mul(realPower(far, this.orderAt(p), p), mass, p), this.reciprocal, p);
      return new Row(entries, R.midpoint(factor), p, count);
    });
  }

  /** Gamma(j root + 1) / Gamma(j root + 1 + order), the factor that the integral gives to x^(j root). */
  gammaRatios(root: Exact, count: number, bits: number): Ball[] {
    const ratios = cached(this.ratios, `${root.key} ${bits}`, (): Ball[] => []);
    const point = new Point(bits);
    const period = root.toFraction();
    for (let j = ratios.length; j < count; j++) {
      const z = root.mul(Exact.of(j)).add(1);
      const earlier = period && ratios[j - Number(period.d)];
      if (period && earlier && earlier.m !== 0n) {
        const shifts = tabulate(Number(period.n), (k) => z.sub(k + 1));
        const step = Exact.product(shifts.map((x) => x.div(x.add(this.order))));
        ratios.push(R.midpoint(R.mul(earlier, point.lower(step).re, bits)));
      } else {
        spend(60 * bits);
        const below = reciprocalGamma(point.lower(z.add(this.order)), bits);
        ratios.push(R.midpoint(C.mul(gamma(point.lower(z), bits), below, bits).re));
      }
    }
    return ratios;
  }

  /** For polynomials in y = x^root on the cell (0, 1): the integral is x^order times a multiplier of their monomials. */
  insideRoot(y: Ball, x: Ball, root: Exact, count: number): Row {
    const p = this.precision;
    if (this.whole === 0) return this.inside(y, count);
    const { multiplier, unit } = cached(this.multipliers, `${root.key} ${count}`, () => {
      const kept = p + GUARD_BITS + 3 * Math.ceil(Math.log2(count + 1));
      const bits = this.workingBits(count, kept - p + count * NEIGHBOUR_BITS);
      const ratios = this.gammaRatios(root, count, bits).slice(0, count);
      const unit = Math.max(...ratios.map(R.magnitude));
      const factors = ratios.map((ratio) => R.toFixed(ratio, bits - unit));
      return { multiplier: new Multiplier(factors, bits, kept), unit };
    });
    const factor = R.scale(realPower(x, this.orderAt(p), p), unit);
    if (count > MOST_PULLED) return new RowOfImage(legendreValues(y, count, p), factor, p, multiplier);
    const entries = multiplier.pullExactly(legendreValues(y, count, p + GUARD_BITS));
    return new Row(
      entries.map((entry) => entry >> BigInt(GUARD_BITS)),
      factor,
      p,
    );
  }
}

/** The derivatives of this order of the P_k, from P'_(k+1) = P'_(k-1) + 2 (2k + 1) P_k. */
function derivatives(y: Ball, count: number, order: number, bits: number): bigint[] {
  let values = legendreValues(y, count, bits);
  for (let m = 0; m < order; m++) {
    const next = [0n];
    for (let k = 0; k + 1 < count; k++) next.push((next[k - 1] ?? 0n) + BigInt(4 * k + 2) * values[k]);
    values = next;
  }
  return values;
}
