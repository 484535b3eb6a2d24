/**
 * LU with partial pivoting on fixed-point numbers that are lists of short signed digits in doubles. Sums of products of
 * digits are exact there, so that a whole dot product is carried once.
 */
import { type Matrix, tabulate } from './arrays.js';
import { readLimbs, writeLimbs } from './limbs.js';
import { type Convolver, convolver, DIAGONALS } from './simd.js';

/** L below the diagonal and U from it on, of the rows in this order. */
export interface Factors {
  readonly rows: Matrix<bigint>;
  readonly order: number[];
}

const MOST_DOUBLES = 2 ** 26;
/** Zeros before each number, which the last diagonals of a call reach. */
const PADDING = DIAGONALS - 1;

/** Lines of numbers. Digit p of a number is worth base^-p; the digits of two neighbouring numbers alternate. */
class Lines {
  private readonly base: number;
  /** Doubles to a pair of numbers, and to a line. */
  private readonly stride: number;
  private readonly span: number;
  private readonly data: Float64Array;
  /** The number being made, before its carries. */
  private readonly sums: Float64Array;
  private readonly unit: bigint;

  constructor(
    private readonly simd: Convolver,
    count: number,
    length: number,
    private readonly digits: number,
    private readonly digitBits: number,
  ) {
    this.base = 2 ** digitBits;
    this.stride = 2 * (digits + PADDING);
    this.span = this.stride * Math.ceil(length / 2);
    this.data = simd.doubles(2 * DIAGONALS + count * this.span);
    this.sums = new Float64Array(digits + 1);
    this.unit = BigInt(digitBits * (digits - 1));
  }

  place(line: number, k: number): number {
    return 2 * (DIAGONALS + PADDING) + line * this.span + (k >> 1) * this.stride + (k & 1);
  }

  clear(line: number): void {
    this.data.fill(0, this.place(line, 0), this.place(line + 1, 0) - 2 * PADDING);
  }

  /** Carries the sums into digits of at most base / 2. False where the whole part outgrows a digit. */
  private keep(place: number): boolean {
    const { data, sums, base } = this;
    const inverse = 1 / base;
    let carry = 0;
    for (let p = this.digits - 1; p >= 0; p--) {
      const total = sums[p] + carry;
      carry = Math.floor(total * inverse + 0.5);
      data[place + 2 * p] = total - carry * base;
    }
    return carry === 0;
  }

  write(place: number, x: bigint): void {
    const { sums, digits } = this;
    for (let p = 0; p < digits; p++) sums[p] = 0;
    writeLimbs(x, sums, this.digitBits, digits - 1, -1);
    this.keep(place);
  }

  read(place: number): bigint {
    const { data, sums, digits } = this;
    for (let p = 0; p < digits; p++) sums[digits - 1 - p] = data[place + 2 * p];
    return readLimbs(sums, digits, this.digitBits);
  }

  /** With its first `skipped` digits left out. */
  copy(target: number, source: number, skipped = 0): void {
    const { data, digits } = this;
    for (let p = 0; p < digits; p++) data[target + 2 * p] = p + skipped < digits ? data[source + 2 * (p + skipped)] : 0;
  }

  /** The number at `target` less the dot product of two lines; b is zero from `count` on. */
  subtractDot(target: number, a: number, b: number, count: number): boolean {
    const { data, sums, digits, simd } = this;
    for (let top = digits - 1; top >= 0; top -= DIAGONALS) {
      simd.convolve(8 * a, 8 * b + 16 * (top - PADDING), (count + 1) >> 1, 8 * this.stride, top + 1, 0);
      for (let t = 0; t < DIAGONALS && t <= top; t++)
        sums[top - t] = data[target + 2 * (top - t)] - data[2 * t] - data[2 * t + 1];
    }
    return this.keep(target);
  }

  /** The place of the first digit that is not zero. */
  lead(place: number): number {
    let p = 0;
    while (p < this.digits && this.data[place + 2 * p] === 0) p++;
    return p;
  }

  /** About log2 of the size. */
  size(place: number): number {
    const p = this.lead(place);
    if (p === this.digits) return -Infinity;
    const next = p + 1 < this.digits ? this.data[place + 2 * p + 2] / this.base : 0;
    return Math.log2(Math.abs(this.data[place + 2 * p] + next)) - p * this.digitBits;
  }

  negativeReciprocal(place: number): bigint {
    return -(1n << (2n * this.unit)) / this.read(place);
  }
}

/** For entries of at most 2^bits. Undefined at a zero pivot, and where the method is not available. */
export function limbLU(matrix: Matrix<bigint>, bits: number): Factors | undefined {
  const n = matrix.length;
  // The n (digits) products of a diagonal stay below 2^53. The last digit takes the error of those left out.
  const digitBits = Math.min(24, Math.floor((54.9 - Math.log2(n * (bits / 16 + 3))) / 2));
  const digits = Math.ceil(bits / digitBits) + 2;
  const simd = digitBits >= 16 && n * n * (digits + PADDING) <= MOST_DOUBLES ? convolver() : undefined;
  if (!simd) return undefined;
  const spare = BigInt(digitBits * (digits - 1) - bits);
  const [column, dividend, divisor] = [n, n + 1, n + 2];
  const lines = new Lines(simd, n + 3, n, digits, digitBits);
  const [ofColumn, ofDividend, ofDivisor] = [column, dividend, divisor].map((line) => lines.place(line, 0));
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) lines.write(lines.place(i, j), matrix[i][j] << spare);

  const order = tabulate(n, (i) => i);
  for (let j = 0; j < n; j++) {
    lines.clear(column);
    let [best, largest] = [j, -Infinity];
    for (let i = 0; i < n; i++) {
      const [entry, count] = [lines.place(order[i], j), Math.min(i, j)];
      if (count && !lines.subtractDot(entry, lines.place(order[i], 0), ofColumn, count)) return undefined;
      if (i < j) lines.copy(lines.place(column, i), entry);
      else if (lines.size(entry) > largest) [best, largest] = [i, lines.size(entry)];
    }
    if (largest === -Infinity) return undefined;
    [order[j], order[best]] = [order[best], order[j]];
    // Both sides of a division move up until the pivot has a whole part.
    const pivot = lines.place(order[j], j);
    const skipped = lines.lead(pivot);
    lines.copy(ofDivisor, pivot, skipped);
    lines.write(ofDivisor, lines.negativeReciprocal(ofDivisor));
    for (let i = j + 1; i < n; i++) {
      const entry = lines.place(order[i], j);
      if (lines.lead(entry) < skipped) return undefined;
      lines.copy(ofDividend, entry, skipped);
      lines.copy(entry, entry, digits);
      lines.subtractDot(entry, ofDividend, ofDivisor, 1);
    }
  }
  const rows = order.map((i) => tabulate(n, (j) => lines.read(lines.place(i, j)) >> spare));
  return rows.some((row, i) => row[i] === 0n) ? undefined : { rows, order };
}
