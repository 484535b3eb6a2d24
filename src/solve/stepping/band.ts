/** Banded matrices, with a full one as the widest case. */
import { MathError } from '../../errors.js';
import { type Arithmetic, type Vector, vectorOf } from './arithmetic.js';

export class Band<T> {
  readonly entries: Vector<T>;
  private readonly stride: number;

  /** Entry (i, j) may differ from 0 for |i - j| <= width. Row exchanges need as much room again on the right. */
  constructor(
    private readonly A: Arithmetic<T>,
    readonly size: number,
    readonly width: number,
  ) {
    this.stride = Math.min(size, 3 * width + 1);
    this.entries = A.zeros(size * this.stride);
  }

  /** Entry (i, j) is entries[origin(i) + j]. */
  origin(i: number): number {
    return i * this.stride - Math.max(0, Math.min(i - this.width, this.size - this.stride));
  }

  from(i: number): number {
    return Math.max(0, i - this.width);
  }

  to(i: number): number {
    return Math.min(this.size, i + this.width + 1);
  }

  add(i: number, j: number, x: T): void {
    const place = this.origin(i) + j;
    this.entries[place] = this.A.add(this.entries[place], x);
  }

  /** Row i times x. */
  times(i: number, x: Vector<T>): T {
    const from = this.from(i);
    return this.A.dot(this.entries, this.origin(i) + from, x, from, this.to(i) - from);
  }

  mapped(f: (x: T) => T): Band<T> {
    const copy = new Band(this.A, this.size, this.width);
    for (let k = 0; k < this.entries.length; k++) copy.entries[k] = f(this.entries[k]);
    return copy;
  }

  /** Gaussian elimination with scaled partial pivoting. The function that it returns solves in place. */
  factored(): (right: Vector<T>) => void {
    const { A, size, width } = this;
    const upper = this.mapped((x) => x).entries;
    const lower = A.zeros(size * width);
    const pivots = new Int32Array(size);
    const ends = Int32Array.from(pivots, (_, i) => this.to(i));
    const scales = vectorOf(A, size, (i) => {
      let most = A.zero;
      for (let j = this.from(i); j < ends[i]; j++) {
        const entry = A.abs(upper[this.origin(i) + j]);
        if (A.exceeds(entry, most)) most = entry;
      }
      return A.isZero(most) ? A.one : most;
    });
    for (let k = 0; k < size; k++) {
      const [row, last] = [this.origin(k), this.to(k)];
      let [best, pivot] = [A.zero, -1];
      for (let i = k; i < last; i++) {
        const relative = A.div(A.abs(upper[this.origin(i) + k]), scales[i]);
        if (A.exceeds(relative, best)) [best, pivot] = [relative, i];
      }
      if (pivot < 0) throw new MathError('singular', 'the system of a step is singular. Take more steps.');
      pivots[k] = pivot;
      if (pivot !== k) {
        for (let j = k; j < Math.max(ends[k], ends[pivot]); j++) swap(upper, row + j, this.origin(pivot) + j);
        swap(ends, k, pivot);
        swap(scales, k, pivot);
      }
      for (let i = k + 1; i < last; i++) {
        const own = this.origin(i);
        if (A.isZero(upper[own + k])) continue;
        const factor = A.sub(A.zero, A.div(upper[own + k], upper[row + k]));
        lower[k * width + i - k - 1] = factor;
        A.addMultiple(upper, own + k + 1, factor, upper, row + k + 1, ends[k] - k - 1);
        ends[i] = Math.max(ends[i], ends[k]);
      }
    }
    return (x) => {
      for (let k = 0; k < size; k++) {
        if (pivots[k] !== k) swap(x, k, pivots[k]);
        A.addMultiple(x, k + 1, x[k], lower, k * width, this.to(k) - k - 1);
      }
      for (let k = size - 1; k >= 0; k--) {
        const diagonal = this.origin(k) + k;
        x[k] = A.div(A.sub(x[k], A.dot(upper, diagonal + 1, x, k + 1, ends[k] - k - 1)), upper[diagonal]);
      }
    };
  }
}

function swap<T>(x: Vector<T>, i: number, j: number): void {
  const kept = x[i];
  x[i] = x[j];
  x[j] = kept;
}
