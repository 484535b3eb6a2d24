/**
 * A mesh as a binary tree of cells. A leaf holds a Legendre series for each field. An inner cell holds the projection
 * of its leaves, so that the distant past enters an integral through a few blocks.
 */
import { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { cached, tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import { Integration, realPower } from './rows.js';
import { addSeries, NO_SERIES, type Series, Subinterval } from './series.js';
import type { Verdict } from './verdict.js';

export class Cell {
  parent: Cell | undefined;
  children: readonly [Cell, Cell] | undefined;
  /** How an inner cell lies in its parent. */
  within: Subinterval | undefined;
  /** The number of coefficients of a leaf. */
  degree = 0;
  /** Whether the series are close to the solution, and so a start for Newton's method. */
  isGuessed = false;
  verdict: Verdict | undefined;
  /** For a cell at a singular point: how many halvings made it, and the error before them. */
  grading: { readonly levels: number; readonly error: number } | undefined;
  readonly logWidth: number;
  private own: readonly Series[] = [];
  private projections: { series: Series; count: number }[] = [];

  constructor(
    readonly from: Ball,
    readonly to: Ball,
    readonly width: Ball,
    /** The marks between which it lies. */
    readonly marks: readonly [number, number],
    readonly atMark: readonly [boolean, boolean],
  ) {
    this.logWidth = R.log2(width);
  }

  get series(): readonly Series[] {
    return this.own;
  }

  set series(series: readonly Series[]) {
    this.own = series;
    for (let above = this.parent; above; above = above.parent) above.projections.length = 0;
  }

  /** At least `count` coefficients of a field, where the cell has so many. */
  coefficients(field: number, count: number, precision: number): Series {
    if (!this.children) return this.own[field] ?? NO_SERIES;
    if (!(this.projections[field]?.count >= count)) {
      const [left, right] = this.children.map((child) =>
        (child.within as Subinterval).project(child.coefficients(field, count, precision), count),
      );
      this.projections[field] = { series: addSeries(left, right, precision), count };
    }
    return this.projections[field].series;
  }

  leaves(found: Cell[] = []): Cell[] {
    if (!this.children) found.push(this);
    for (const child of this.children ?? []) child.leaves(found);
    return found;
  }

  /** The first leaf, or the last. */
  end(side: 0 | 1): Cell {
    return this.children ? this.children[side].end(side) : this;
  }

  /** The leaf before this one, or after it. */
  neighbour(side: 0 | 1): Cell | undefined {
    const sibling = this.parent?.children?.[side];
    return sibling === this ? this.parent?.neighbour(side) : sibling?.end(side ? 0 : 1);
  }
}

/** A point, with its leaf and its coordinate y in (0, 1) there. */
export interface Position {
  readonly x: Ball;
  readonly y: Ball;
  readonly cell: Cell;
}

/** The bits that are carried beyond those sought. */
export const SPARE_BITS = 56;

export class Mesh {
  readonly precision: number;
  /** The precision of positions, which must tell apart the points of tiny cells. */
  readonly fine: number;
  top: Cell;
  scalars: readonly Ball[] = [];
  /** log2 of the integral of each field against which errors are judged. */
  references: readonly number[] = [];
  private readonly integrations = new Map<string, Integration>();
  private readonly halves: readonly Subinterval[];
  private readonly points = new Map<number, Ball>();

  constructor(
    readonly bits: number,
    /** The ends, and the points between at which the solution may be singular, as distances from the left end. */
    readonly marks: Exact[],
    /** Where given, the mesh is one cell, with polynomials in x^root. */
    readonly root?: Exact,
  ) {
    this.precision = bits + SPARE_BITS;
    this.fine = 8 * this.precision;
    const half = R.scale(R.ONE, -1);
    this.halves = [R.ZERO, half].map((offset) => new Subinterval(offset, half, this.precision));
    this.top = this.spanning(0, marks.length - 1);
  }

  mark(k: number): Ball {
    return cached(this.points, k, () => R.midpoint(new Point(this.fine).lower(this.marks[k]).re));
  }

  gap(from: Ball, to: Ball): Ball {
    return R.midpoint(R.sub(to, from, this.fine));
  }

  private cell(from: Ball, to: Ball, marks: Cell['marks'], atMark: Cell['atMark']): Cell {
    return new Cell(from, to, R.midpoint(R.round(this.gap(from, to), this.precision + 32)), marks, atMark);
  }

  private spanning(first: number, last: number): Cell {
    if (last === first + 1) return this.cell(this.mark(first), this.mark(last), [first, last], [true, true]);
    const middle = (first + last) >> 1;
    return this.joined(this.spanning(first, middle), this.spanning(middle, last));
  }

  private joined(left: Cell, right: Cell): Cell {
    const whole = this.cell(left.from, right.to, [left.marks[0], right.marks[1]], [true, true]);
    const [first, second] = [left, right].map(({ width }) => R.midpoint(R.div(width, whole.width, this.precision)));
    left.within = new Subinterval(R.ZERO, first, this.precision);
    right.within = new Subinterval(first, second, this.precision);
    whole.children = [left, right];
    left.parent = whole;
    right.parent = whole;
    return whole;
  }

  /** Doubles the interval, and returns the new leaf. */
  extend(): Cell {
    const last = this.marks.length - 1;
    this.marks.push(this.marks[last].mul(Exact.of(2)));
    const added = this.spanning(last, last + 1);
    added.degree = Math.max(16, this.top.end(1).degree);
    this.top = this.joined(this.top, added);
    return added;
  }

  /** Undoes `extend`. */
  retract(): void {
    [this.top] = this.top.children as [Cell, Cell];
    this.top.parent = undefined;
    this.marks.pop();
  }

  /** Halves a leaf. The halves take over its series. */
  split(cell: Cell): readonly [Cell, Cell] {
    const middle = R.midpoint(R.scale(R.add(cell.from, cell.to, this.fine), -1));
    const [half, { marks, atMark }] = [R.scale(cell.width, -1), cell];
    const children = [
      new Cell(cell.from, middle, half, marks, [atMark[0], false]),
      new Cell(middle, cell.to, half, marks, [false, atMark[1]]),
    ] as const;
    for (const [side, child] of children.entries()) {
      Object.assign(child, { parent: cell, within: this.halves[side], degree: cell.degree, isGuessed: cell.isGuessed });
      child.series = cell.series.map((series) => this.halves[side].restrict(series));
    }
    cell.children = children;
    return children;
  }

  /** The same cells and series, for another number of bits. */
  copy(bits: number): Mesh {
    const mesh = new Mesh(bits, [...this.marks], this.root);
    const fill = (own: Cell, model: Cell): void => {
      if (model.children) for (const [side, child] of mesh.split(own).entries()) fill(child, model.children[side]);
      else {
        const { degree, isGuessed, verdict, grading, series } = model;
        Object.assign(own, { degree, isGuessed, verdict, grading, series });
      }
    };
    const segments = (cell: Cell): Cell[] =>
      cell.marks[1] > cell.marks[0] + 1 ? (cell.children ?? []).flatMap(segments) : [cell];
    const models = segments(this.top);
    for (const [k, own] of segments(mesh.top).entries()) fill(own, models[k]);
    mesh.scalars = this.scalars;
    mesh.references = this.references;
    return mesh;
  }

  /** Sets every field and scalar to zero. */
  clear(fields: number, scalars: number, degree: number): this {
    for (const cell of this.top.leaves()) Object.assign(cell, { degree, series: tabulate(fields, () => NO_SERIES) });
    this.scalars = tabulate(scalars, () => R.ZERO);
    return this;
  }

  integration(order: Exact, precision = this.precision): Integration {
    return cached(this.integrations, `${order.key} ${precision}`, () => new Integration(order, precision));
  }

  private rootPower(x: Ball, exponent: Exact): Ball {
    const p = this.precision + 32;
    return realPower(x, new Point(p).lower(exponent).re, p);
  }

  positionIn(cell: Cell, y: Ball): Position {
    const share = this.root ? this.rootPower(y, this.root.inverse()) : y;
    return { cell, y, x: R.midpoint(R.add(cell.from, R.mul(cell.width, share, this.fine), this.fine)) };
  }

  /** The coordinate in a leaf of the point that lies this far from its left end. */
  coordinate(cell: Cell, offset: Ball): Ball {
    const share = R.midpoint(R.div(offset, cell.width, this.precision + 16));
    return this.root ? this.rootPower(share, this.root) : share;
  }

  /** A point within rounding of a cell's right end is that end. Undefined outside the interval. */
  locate(point: Ball): Position | undefined {
    if (!R.sign(point)) return { x: R.ZERO, y: R.ZERO, cell: this.top.end(0) };
    const x = R.midpoint(point);
    const slack = Math.max(R.magnitude(R.radius(point)) + 1, R.magnitude(x) - this.precision + 4);
    const side = (end: Ball): number => {
      const gap = this.gap(end, x);
      return R.magnitude(gap) <= slack ? 0 : R.sign(gap);
    };
    let cell = this.top;
    if (R.sign(x) < 0 || side(cell.to) > 0) return undefined;
    while (cell.children) {
      const isAtEnd = side(cell.to) === 0;
      cell = cell.children[isAtEnd || side(cell.children[0].to) > 0 ? 1 : 0];
    }
    return side(cell.to) === 0
      ? { x: cell.to, y: R.ONE, cell }
      : { x, y: this.coordinate(cell, this.gap(cell.from, x)), cell };
  }
}
