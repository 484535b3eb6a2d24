/** An atom at one point, as a linear functional of the cells' series and of the scalars. */
import { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { cached } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Cell, Mesh, Position } from './mesh.js';
import type { Atom } from './model.js';
import { type Integration, NEIGHBOUR_BITS, Row, realPower } from './rows.js';
import type { AbelKernel } from './separation.js';
import { spend } from './work.js';

/** scale * the row, applied to the cell's series. */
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

/**
 * An integral at a position: its own cell, and those on one side in blocks no wider than their distance.
 * The rows are those of the side before the point; the other side is their mirror image.
 */
function sharesOf(mesh: Mesh, integration: Integration, { x, y, cell }: Position, side: 0 | 1): Share[] {
  const { whole, precision: p } = integration;
  const moments = whole ?? Math.ceil(mesh.precision / NEIGHBOUR_BITS);
  const share = (source: Cell, row: Row): Share => ({
    cell: source,
    row: side ? row.mirrored : row,
    scale: R.midpoint(R.mul(row.factor, integration.scale(source.width), p)),
  });
  if (mesh.root) return [share(cell, integration.insideRoot(y, R.div(x, cell.width, p), mesh.root, cell.degree))];
  const shares = [share(cell, integration.inside(side ? mesh.gap(y, R.ONE) : y, cell.degree))];
  const include = (source: Cell): void => {
    spend(30);
    const distance = side ? mesh.gap(x, source.from) : mesh.gap(source.to, x);
    const gap = R.midpoint(R.div(distance, source.width, mesh.precision + 32));
    if (source.children && whole === undefined && R.magnitude(gap) < 1) source.children.forEach(include);
    else shares.push(share(source, integration.outside(gap, source.children ? moments : source.degree)));
  };
  if (whole === undefined || whole > 0)
    for (let own = cell; own.parent; own = own.parent) {
      const sibling = (own.parent.children as [Cell, Cell])[side];
      if (sibling !== own) include(sibling);
    }
  return shares;
}

/** The Riemann-Liouville integral. */
export function integralShares(mesh: Mesh, order: Exact, position: Position): Share[] {
  const integration = mesh.integration(order);
  return integration.value > 0 && R.isZero(position.x) ? [] : sharesOf(mesh, integration, position, 0);
}

/** A logarithm in the kernel is a derivative in the order, which a central difference gives at a higher precision. */
export function abelShares(mesh: Mesh, { order, hasLogarithm, side }: AbelKernel, position: Position): Share[] {
  const p = mesh.precision;
  const withGamma = (own: Exact, precision: number): Share[] => {
    const integration = mesh.integration(own, precision);
    return sharesOf(mesh, integration, position, side).map((share) => ({
      ...share,
      scale: R.midpoint(R.mul(share.scale, integration.gamma(), precision)),
    }));
  };
  if (!hasLogarithm) return withGamma(order, p);
  const stepBits = (p >> 1) + 8;
  const fine = p + stepBits + 16;
  const step = Exact.HALF.pow(stepBits);
  const [above, below] = [order.add(step), order.sub(step)].map((own) => withGamma(own, fine));
  return above.flatMap(({ cell, row, scale }, k) => {
    if (R.isZero(scale)) return [];
    const ratio = R.toFixed(R.div(below[k].scale, scale, fine), fine);
    const other = below[k].row.entries;
    spend(3 * other.length);
    const entries = row.entries
      .slice(0, other.length)
      .map((entry, j) => (entry - ((ratio * other[j]) >> BigInt(fine))) >> BigInt(fine - p - stepBits + 1));
    return [{ cell, row: new Row(entries, R.ONE, p, row.count), scale }];
  });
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
    const value = { m: row.applied(m) >> BigInt(size - e), r: 2n, e: size - p };
    sum = R.add(sum, R.mul(value, scale, p), p);
  }
  for (const { scalar, weight } of weights) sum = R.add(sum, R.mul(mesh.scalars[scalar], weight, p), p);
  return sum;
}
