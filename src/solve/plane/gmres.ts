import { largestOf } from './doubles.js';

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

function subtract(from: Float64Array, multiple: number, v: Float64Array): void {
  for (let k = 0; k < from.length; k++) from[k] -= multiple * v[k];
}

export function normOf(v: Float64Array): number {
  const size = largestOf(v);
  const unit = v.map((x) => x / size);
  return size && size * Math.sqrt(dot(unit, unit));
}

/** Past this reduction, steps that gain nothing are taken for rounding. */
const ROUNDING_LEVEL = 1e-6;
const STALLED_STEPS = 4;

/** The x of the Krylov space with the least |apply(x) - right| (Saad and Schultz), once that is below tolerance |right|. */
export function gmres(
  apply: (x: Float64Array) => Float64Array,
  right: Float64Array,
  tolerance: number,
  mostSteps: number,
): Float64Array {
  const size = normOf(right);
  const x = new Float64Array(right.length);
  const basis: Float64Array[] = [right.map((entry) => entry / size)];
  const columns: number[][] = [];
  const rotations: [number, number][] = [];
  const reduced = [1];
  const history: number[] = [];
  for (let k = 0; k < mostSteps && size > 0; k++) {
    const w = apply(basis[k]);
    const column = basis.map((v) => {
      const h = dot(w, v);
      subtract(w, h, v);
      return h;
    });
    const below = normOf(w);
    for (const [i, [c, s]] of rotations.entries())
      [column[i], column[i + 1]] = [c * column[i] + s * column[i + 1], c * column[i + 1] - s * column[i]];
    const pivot = Math.hypot(column[k], below);
    if (!(pivot > 0)) break;
    rotations.push([column[k] / pivot, below / pivot]);
    [reduced[k], reduced[k + 1]] = [(reduced[k] * column[k]) / pivot, (-reduced[k] * below) / pivot];
    columns.push(column.with(k, pivot));
    const left = Math.abs(reduced[k + 1]);
    history.push(left);
    if (left <= tolerance || (left < ROUNDING_LEVEL && left > 0.8 * history[k - STALLED_STEPS])) break;
    basis.push(w.map((entry) => entry / below));
  }
  for (let k = columns.length - 1; k >= 0; k--) {
    const y = reduced[k] / columns[k][k];
    for (let i = 0; i < k; i++) reduced[i] -= y * columns[k][i];
    subtract(x, -y * size, basis[k]);
  }
  return x;
}
