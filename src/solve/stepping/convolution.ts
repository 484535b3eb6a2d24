/** Block convolutions in O(n log n): by the Fourier transform in doubles, and by one long product in the kernel. */
import { tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Convolver, Vector } from './arithmetic.js';

/** The transform leaves its result in bit-reversed order and the inverse starts from it, so nothing is permuted. */
function fourierPair(size: number): Record<'forward' | 'inverse', (re: Float64Array, im: Float64Array) => void> {
  // Entry half + j is exp(-i pi j / half), for each power of two `half`.
  const [cosines, sines] = [Math.cos, Math.sin].map((f) =>
    Float64Array.from({ length: size }, (_, k) => f(-Math.PI * (k / 2 ** (31 - Math.clz32(k)) - 1))),
  );
  return {
    forward(re, im) {
      for (let half = size >> 1; half >= 1; half >>= 1)
        for (let start = 0; start < size; start += 2 * half)
          for (let a = start, b = start + half, w = half; w < 2 * half; a++, b++, w++) {
            const x = re[a] - re[b];
            const y = im[a] - im[b];
            re[a] += re[b];
            im[a] += im[b];
            re[b] = x * cosines[w] - y * sines[w];
            im[b] = x * sines[w] + y * cosines[w];
          }
    },
    inverse(re, im) {
      for (let half = 1; half < size; half <<= 1)
        for (let start = 0; start < size; start += 2 * half)
          for (let a = start, b = start + half, w = half; w < 2 * half; a++, b++, w++) {
            const x = re[b] * cosines[w] + im[b] * sines[w];
            const y = im[b] * cosines[w] - re[b] * sines[w];
            re[b] = re[a] - x;
            im[b] = im[a] - y;
            re[a] += x;
            im[a] += y;
          }
    },
  };
}

/** The weights are real, so two columns go through one complex transform. Their number is a power of two. */
export function byFourier(weights: Vector<number>): Convolver<number> {
  const size = weights.length;
  const n = size / 2;
  const { forward, inverse } = fourierPair(size);
  const [weightsRe, weightsIm, re, im] = tabulate(4, () => new Float64Array(size));
  for (let k = 0; k < size; k++) weightsRe[k] = weights[k] / size;
  forward(weightsRe, weightsIm);
  return (rows, width, end) => {
    const count = Math.min(n, rows.length / width - end);
    for (let column = 0; column < width; column += 2) {
      const isPair = column + 1 < width;
      for (let i = 0, place = (end - n) * width + column; i < n; i++, place += width) {
        re[i] = rows[place];
        im[i] = isPair ? rows[place + 1] : 0;
      }
      forward(re.fill(0, n), im.fill(0, n));
      for (let k = 0; k < size; k++) {
        const x = re[k] * weightsRe[k] - im[k] * weightsIm[k];
        im[k] = re[k] * weightsIm[k] + im[k] * weightsRe[k];
        re[k] = x;
      }
      inverse(re, im);
      for (let j = 0, place = end * width + column; j < count; j++, place += width) {
        rows[place] += re[n + j];
        if (isPair) rows[place + 1] += im[n + j];
      }
    }
  };
}

/** The sum of digits[k] 2^(k slot). */
function packed(digits: readonly bigint[], slot: number): bigint {
  if (digits.length === 1) return digits[0];
  const half = digits.length >> 1;
  return packed(digits.slice(0, half), slot) + (packed(digits.slice(half), slot) << BigInt(half * slot));
}

/** The lowest signed digits of such a sum. */
function unpacked(sum: bigint, count: number, slot: number): bigint[] {
  if (count === 1) return [BigInt.asIntN(slot, sum)];
  const half = count >> 1;
  const low = BigInt.asIntN(half * slot, sum);
  return [...unpacked(low, half, slot), ...unpacked((sum - low) >> BigInt(half * slot), count - half, slot)];
}

/** Kronecker's substitution: sequences become the digits of two integers, whose product holds the convolution. */
export function byPacking(weights: Vector<Ball>, bits: number): Convolver<Ball> {
  const n = weights.length / 2;
  const slot = 2 * bits + 40;
  const inFixedPoint = (values: readonly Ball[]): { sum: bigint; places: number } => {
    const top = values.reduce((most, x) => Math.max(most, R.magnitude(x)), Number.NEGATIVE_INFINITY);
    const places = Number.isFinite(top) ? bits - top : 0;
    const digits = values.map((x) => R.toFixed(x, places));
    return { sum: packed(digits, slot), places };
  };
  const kernel = inFixedPoint(Array.from(weights));
  return (rows, width, end) => {
    const count = Math.min(n, rows.length / width - end);
    for (let column = 0; column < width; column++) {
      const { sum, places } = inFixedPoint(tabulate(n, (i) => rows[(end - n + i) * width + column]));
      const digits = unpacked((sum * kernel.sum) >> BigInt(n * slot), count, slot);
      for (const [j, digit] of digits.entries()) {
        const place = (end + j) * width + column;
        rows[place] = R.midpoint(R.add(rows[place], R.fromFixed(digit, places + kernel.places), bits));
      }
    }
  };
}
