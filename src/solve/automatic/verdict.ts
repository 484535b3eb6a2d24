/**
 * How well a cell holds the solution: by the last of its coefficients, and by the residual close to its ends, where
 * that of a Gauss collocation is largest. A small cell may err by as much more as it adds less to an integral.
 */

import { attempt } from '../../errors.js';
import { logSum, tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import type { Collocation } from './collocation.js';
import type { Cell, Mesh } from './mesh.js';
import type { Series } from './series.js';
import { Site } from './sites.js';

export interface Verdict {
  /** log2 of the relative error, as it counts in the solution. */
  readonly error: number;
  /** The bits to which the series holds the field on its own cell. */
  readonly resolved: number;
  /** The bits that a further coefficient would gain. */
  readonly rate: number;
  /** More coefficients would gain nothing at this precision. */
  readonly isRounding: boolean;
}

/** A field this many bits below another, or below the initial values, is judged by their size. */
export const CROSS_BITS = 30;
/** The solution is sought to full accuracy from 2^-START_BITS of the interval on. */
export const START_BITS = 8;
/** The residual is taken at 2^-k of a cell from its ends; at a mark for several k, to see a layer of any width. */
const [INNER_INSETS, MARK_INSETS] = [[40], [16, 32, 48, 64, 80]];

const logsOf = ({ m, e }: Series): number[] => m.map((x) => R.log2({ m: x, r: 0n, e }));

/** log2 of about the largest value of a series. */
function heightOf({ m, e, size }: Series): number {
  const dropped = size - e - 30;
  if (!m.length) return -Infinity;
  const shift = BigInt(dropped);
  return Math.log2(m.reduce((sum, x) => sum + Number(x >> shift) ** 2, 0)) / 2 + dropped + e;
}

/** For each field, log2 of about the integral of its size over the cells. */
export const masses = (cells: readonly Cell[], series: readonly (readonly Series[])[], fields: number): number[] =>
  tabulate(fields, (f) => logSum(cells.map((cell, k) => cell.logWidth + heightOf(series[k][f]))));

/** The size of the last coefficients of a series of this degree, and the rate at which they have fallen. */
export function decayOf(series: Series, degree: number): { tail: number; rate: number } {
  const logs = logsOf(series);
  const beyond = (k: number): number => Math.max(...logs.slice(k), series.size - 1e4);
  const [half, tail] = [degree >> 1, beyond(degree - 2)];
  return { tail, rate: (beyond(half) - tail) / (degree - 2 - half) || 0 };
}

/** log2 of the size by which each field's error on the cell is divided. */
function unitsOf(mesh: Mesh, cell: Cell, leastOrder: number): number[] {
  const sizes = cell.series.map(({ size }) => size);
  const floor = Math.max(...sizes, ...mesh.scalars.map((c) => R.log2(c) - mesh.top.logWidth)) - CROSS_BITS;
  // Just before a mark an error counts in the value there, through the integral of least order.
  const [start, end] = cell.marks.map((k) => mesh.mark(k));
  const isLate = R.compare(mesh.gap(cell.from, end), mesh.gap(start, cell.from)) < 0;
  const reach = R.log2(cell.to);
  const share = isLate ? reach - leastOrder * (reach - cell.logWidth) : cell.logWidth;
  return sizes.map((size, f) => Math.max(size, floor, (mesh.references[f] ?? -Infinity) - share, -1e15));
}

/** log2 of the relative change of the fields that the residual at a point of the cell stands for. */
function residualError(collocation: Collocation, cell: Cell, y: R.Ball, units: number[]): number {
  const { system, mesh, freedom } = collocation;
  const position = mesh.positionIn(cell, y);
  const site = new Site(system, mesh, freedom, position, true);
  const errors = system.equations.map((statement) => {
    const size = Math.max(...site.residual(statement).map((r) => (R.sign(r) ? R.log2(r) : -Infinity)));
    if (size === -Infinity) return size;
    const responses = site.partials(statement).flatMap(({ symbol, slopes }) => {
      const { field, shares } = site.functional(symbol);
      const own = shares.find((share) => share.cell === cell);
      if (!own) return [];
      // The response to a change over the whole cell, not only over the part before the point.
      const { order, kernel } = system.model.atom(symbol);
      const covered = R.log2(mesh.gap(cell.from, position.x)) - cell.logWidth;
      const integration = mesh.integration(order);
      const scale = kernel
        ? Math.max(R.log2(own.scale), Math.min(R.log2(own.scale) - covered, cell.logWidth))
        : integration.value * cell.logWidth + integration.logReciprocal;
      return [Math.max(...slopes.map(R.log2)) + scale + units[field]];
    });
    return responses.length ? size - Math.max(...responses) : -Infinity;
  });
  return Math.max(...errors);
}

export function verdictOf(collocation: Collocation, cell: Cell, noise: number): Verdict {
  const { mesh, system } = collocation;
  const units = unitsOf(mesh, cell, system.model.leastOrder);
  const fields = cell.series.map((series, f) => {
    const { tail, rate } = decayOf(series, cell.degree);
    return { error: tail - units[f], height: series.size - units[f], rate };
  });
  const worst = fields.reduce((a, b) => (b.error > a.error ? b : a));
  const residuals = cell.atMark.flatMap((isMark, side) =>
    (isMark ? MARK_INSETS : INNER_INSETS).map((bits, k, [first]) => {
      const inset = R.scale(R.ONE, -bits);
      const y = side ? R.sub(R.ONE, inset, 128) : inset;
      return (attempt(() => residualError(collocation, cell, y, units)) ?? (k ? -Infinity : 0)) - (bits - first);
    }),
  );
  const residual = Math.max(...residuals);
  const error = Math.max(worst.error, residual, -mesh.precision);
  const isHidden = residual > worst.error + 10;
  const height = isHidden ? Math.max(...fields.map((field) => field.height)) : worst.height;
  const resolved = Math.max(0, height - error);
  return {
    error: Math.max(error, noise),
    resolved,
    rate: isHidden ? resolved / cell.degree / 2 : worst.rate,
    isRounding: error <= Math.max(noise + 8, -mesh.bits - 20),
  };
}
