/** The Legendre polynomials of (0, 1). */
import type { Ball } from './ball.js';
import * as R from './ball.js';

const monomials: bigint[][] = [];

/** P_k(y) = sum of (-1)^(k+j) C(k, j) C(k + j, j) y^j. */
export function legendreCoefficients(k: number): bigint[] {
  if (!monomials[k]) {
    const row = [k % 2 ? -1n : 1n];
    for (let j = 0; j < k; j++) row.push((-row[j] * BigInt((k - j) * (k + j + 1))) / BigInt((j + 1) ** 2));
    monomials[k] = row;
  }
  return monomials[k];
}

/** P_k(y) for k < count in fixed point, by Bonnet's recurrence. */
export function fixedLegendre(y: Ball, count: number, bits: number): bigint[] {
  const width = BigInt(bits);
  const z = R.toFixed(y, bits + 1) - (1n << width);
  const values = [1n << width, z];
  for (let k = 1n, i = 1; i + 1 < count; k++, i++) {
    const product = (z * values[i]) >> width;
    values.push(product + (k * (product - values[i - 1])) / (k + 1n));
  }
  return values.slice(0, count);
}
