/** Real vectors that are ready for many dot products. */
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { alignedDot } from '../../numeric/matrix-product.js';

export interface Row {
  readonly values: readonly Ball[];
  readonly sizes: readonly number[];
  readonly support: readonly number[];
}

export function rowOf(entries: readonly Complex[]): Row {
  const values = entries.map(({ re }) => re);
  return { values, sizes: values.map(R.magnitude), support: [...values.keys()].filter((k) => values[k].m !== 0n) };
}

/** Good to `precision` bits of the largest term. */
export function dotOf(a: Row, b: Row, precision: number): Complex {
  let top = Number.NEGATIVE_INFINITY;
  for (const k of a.support) top = Math.max(top, a.sizes[k] + b.sizes[k]);
  const unit = top - precision - 8;
  return Number.isFinite(unit) ? C.real(R.fromFixed(alignedDot(a.values, b.values, a.support, unit), -unit)) : C.ZERO;
}
