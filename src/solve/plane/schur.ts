/** The Sylvester equation in doubles, by the complex Schur forms of its two matrices (Bartels and Stewart). */
import { type Dense, dense, largestOf, plus, times, transposed } from './doubles.js';

interface ComplexDense {
  readonly re: Dense;
  readonly im: Dense;
}

const MOST_SWEEPS = 60;

/** a = Q^H triangle Q, with Q unitary. */
function schur(a: Dense): { triangle: ComplexDense; unitary: ComplexDense } {
  const n = a.rows;
  const triangle = { re: { ...a, entries: a.entries.slice() }, im: dense(n, n) };
  const unitary = { re: dense(n, n, (i, j) => Number(i === j)), im: dense(n, n) };
  const [re, im] = [triangle.re.entries, triangle.im.entries];

  /** The similarity in the rows p and p + 1 that takes the column (x, y) to (r, 0). */
  const rotate = (p: number, xr: number, xi: number, yr: number, yi: number, first: number, last: number): void => {
    const size = Math.hypot(xr, xi, yr, yi);
    if (size === 0) return;
    const [cr, ci, sr, si] = [xr / size, xi / size, yr / size, yi / size];
    const turn = (m: ComplexDense, start: number, gap: number, stride: number, count: number, sign: number): void => {
      const [r, i, c, s] = [m.re.entries, m.im.entries, sign * ci, sign * si];
      for (let k = 0, u = start; k < count; k++, u += stride) {
        const ar = r[u];
        const ai = i[u];
        const br = r[u + gap];
        const bi = i[u + gap];
        r[u] = cr * ar + c * ai + sr * br + s * bi;
        i[u] = cr * ai - c * ar + sr * bi - s * br;
        r[u + gap] = cr * br - c * bi - sr * ar + s * ai;
        i[u + gap] = cr * bi + c * br - sr * ai - s * ar;
      }
    };
    turn(triangle, p * n + first, n, 1, n - first, 1);
    turn(triangle, p, 1, n, last + 1, -1);
    turn(unitary, p * n, n, 1, n, 1);
  };
  const clear = (row: number, column: number, last: number): void => {
    const [x, y] = [(row - 1) * n + column, row * n + column];
    rotate(row - 1, re[x], im[x], re[y], im[y], column, last);
    re[y] = im[y] = 0;
  };
  for (let column = 0; column < n - 2; column++)
    for (let row = n - 1; row > column + 1; row--) clear(row, column, n - 1);

  const sizeAt = (i: number, j: number): number => Math.abs(re[i * n + j]) + Math.abs(im[i * n + j]);
  const negligible = Number.EPSILON ** 2 * largestOf(a.entries);
  for (let end = n - 1, sweeps = 0; end > 0; ) {
    let start = end;
    while (
      start > 0 &&
      sizeAt(start, start - 1) > negligible + Number.EPSILON * (sizeAt(start, start) + sizeAt(start - 1, start - 1))
    )
      start--;
    if (start === end || ++sweeps > MOST_SWEEPS) {
      [end, sweeps] = [end - 1, 0];
      continue;
    }
    // Wilkinson's shift: the eigenvalue d + h - sqrt(h^2 + b c) of the last block [a b; c d], with h = (a - d) / 2.
    const d = end * n + end;
    const [b, c] = [d - n, d - 1];
    const [hr, hi] = [(re[b - 1] - re[d]) / 2, (im[b - 1] - im[d]) / 2];
    const [zr, zi] = [hr * hr - hi * hi + re[b] * re[c] - im[b] * im[c], 2 * hr * hi + re[b] * im[c] + im[b] * re[c]];
    const [modulus, angle] = [Math.sqrt(Math.hypot(zr, zi)), Math.atan2(zi, zr) / 2];
    const root = hr * Math.cos(angle) + hi * Math.sin(angle) < 0 ? -modulus : modulus;
    const shiftRe = re[d] + hr - root * Math.cos(angle) + (sweeps % 10 ? 0 : sizeAt(end, end - 1));
    const shiftIm = im[d] + hi - root * Math.sin(angle);
    const top = start * n + start;
    rotate(start, re[top] - shiftRe, im[top] - shiftIm, re[top + n], im[top + n], start, Math.min(start + 2, end));
    for (let row = start + 2; row <= end; row++) clear(row, row - 2, Math.min(row + 1, end));
  }
  return { triangle, unitary };
}

const product = (a: ComplexDense, b: ComplexDense): ComplexDense => ({
  re: plus(times(a.re, b.re), times(a.im, b.im), -1),
  im: plus(times(a.re, b.im), times(a.im, b.re)),
});

const flipped = ({ re, im }: ComplexDense): ComplexDense => ({ re: transposed(re), im: transposed(im) });
const conjugated = ({ re, im }: ComplexDense): ComplexDense => ({ re, im: plus(im, im, -2) });

/** Solves a Y + Y b^T = F for any F. */
export function sylvesterSolver(a: Dense, b: Dense): (right: Dense) => Dense {
  const [first, second] = [schur(a), schur(b)];
  const [m, n] = [a.rows, b.rows];
  const [inLeft, inRight] = [first.unitary, flipped(second.unitary)];
  const [outLeft, outRight] = [conjugated(flipped(first.unitary)), conjugated(second.unitary)];
  const [ar, ai, br, bi] = [first, second].flatMap(({ triangle }) => [triangle.re.entries, triangle.im.entries]);
  // Eigenvalues that rounding has made meaningless must not divide.
  const least = Number.EPSILON * Math.min(largestOf(a.entries), largestOf(b.entries));
  return (right) => {
    const y = product({ re: times(inLeft.re, right), im: times(inLeft.im, right) }, inRight);
    const [yr, yi] = [y.re.entries, y.im.entries];
    for (let i = m - 1; i >= 0; i--) {
      for (let j = n - 1; j >= 0; j--) {
        let sr = yr[i * n + j];
        let si = yi[i * n + j];
        for (let k = i + 1; k < m; k++) {
          sr -= ar[i * m + k] * yr[k * n + j] - ai[i * m + k] * yi[k * n + j];
          si -= ar[i * m + k] * yi[k * n + j] + ai[i * m + k] * yr[k * n + j];
        }
        for (let k = j + 1; k < n; k++) {
          sr -= br[j * n + k] * yr[i * n + k] - bi[j * n + k] * yi[i * n + k];
          si -= br[j * n + k] * yi[i * n + k] + bi[j * n + k] * yr[i * n + k];
        }
        const di = ai[i * m + i] + bi[j * n + j];
        const sum = ar[i * m + i] + br[j * n + j];
        const dr = Math.abs(sum) + Math.abs(di) < least ? least : sum;
        yr[i * n + j] = (sr * dr + si * di) / (dr * dr + di * di);
        yi[i * n + j] = (si * dr - sr * di) / (dr * dr + di * di);
      }
    }
    const half = product(outLeft, y);
    return plus(times(half.re, outRight.re), times(half.im, outRight.im), -1);
  };
}
