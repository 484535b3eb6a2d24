/** An atom at one point, as a linear functional of the cells' series and of the scalars. */
import type { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { cached } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Cell, Mesh, Position } from './mesh.js';
import type { Atom } from './model.js';
import { type Row, realPower } from './rows.js';
import { dot } from './series.js';
import { spend } from './work.js';

/** scale * sum of row.entries[k] * coefficient k of the cell. */
export interface Share {
  readonly cell: Cell;
  readonly row: Row;
  readonly scale: Ball;
}

export interface Functional {
  readonly field: number;
  readonly shares: readonly Share[];
  readonly weights: readonly { readonly scalar: number; readonly weight: Ball }[];
  /** The part that does not change. */
  readonly offset: Ball;
}

/** The Riemann-Liouville integral at a position: its own cell, and the past in blocks no wider than their distance. */
export function integralShares(mesh: Mesh, order: Exact, { x, y, cell }: Position): Share[] {
  const [integration, p] = [mesh.integration(order), mesh.precision];
  const { whole, moments, value } = integration;
  if (value > 0 && R.isZero(x)) return [];
  const share = (source: Cell, row: Row): Share => ({
    cell: source,
    row,
    scale: R.midpoint(R.mul(row.factor, integration.scale(source.width), p)),
  });
  if (mesh.root) return [share(cell, integration.insideRoot(y, R.div(x, cell.width, p), mesh.root, cell.degree))];
  const shares = [share(cell, integration.inside(y, cell.degree))];
  const include = (source: Cell): void => {
    spend(30);
    const gap = R.midpoint(R.div(mesh.gap(source.to, x), source.width, p + 32));
    if (source.children && whole === undefined && R.magnitude(gap) < 1) source.children.forEach(include);
    else shares.push(share(source, integration.outside(gap, source.children ? moments : source.degree)));
  };
  if (whole === undefined || whole > 0)
    for (let own = cell; own.parent; own = own.parent) {
      const [left] = own.parent.children as [Cell, Cell];
      if (left !== own) include(left);
    }
  return shares;
}

const lowered = new WeakMap<Atom, Map<number, Ball[][]>>();

/** The factors of the atom's scalars, apart from those that `isNeeded` rejects. */
export function scalarWeights(
  atom: Atom,
  x: Ball,
  p: number,
  isNeeded: (scalar: number) => boolean,
): Functional['weights'] {
  const constants = cached(
    cached(lowered, atom, () => new Map<number, Ball[][]>()),
    p,
    () => atom.powers.map((power) => [power.coefficient, power.exponent].map((c) => new Point(p + 16).lower(c).re)),
  );
  return atom.powers.flatMap(({ scalar }, k) => {
    const [coefficient, exponent] = constants[k];
    return isNeeded(scalar) ? [{ scalar, weight: R.midpoint(R.mul(coefficient, realPower(x, exponent, p), p)) }] : [];
  });
}

/** The value, with a radius that tells how much of it is rounding. */
export function evaluated({ field, shares, weights, offset }: Functional, mesh: Mesh): Ball {
  const p = mesh.precision;
  let sum = offset;
  for (const { cell, row, scale } of shares) {
    const { m, e, size } = cell.coefficients(field, row.count, p);
    if (!m.length) continue;
    spend(10);
    const value = { m: dot(row.entries, m) >> BigInt(size - e), r: 2n, e: size - p };
    sum = R.add(sum, R.mul(value, scale, p), p);
  }
  for (const { scalar, weight } of weights) sum = R.add(sum, R.mul(mesh.scalars[scalar], weight, p), p);
  return sum;
}
