/** The L2 norm over a rectangle, by products of Gauss rules. */
import type { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { gaussLegendre } from '../../numeric/gauss.js';
import type { Side } from './maximum.js';

const MOST_POINTS = 60_000;

interface Node {
  readonly at: Complex;
  readonly weight: Complex;
}

/** A single panel is stretched by y = 10 s^3 - 15 s^4 + 6 s^5, which smooths a fractional power at either end. */
function ruleOn(edges: readonly Complex[], count: number, p: number): Node[] {
  const unit = gaussLegendre(count, p).map(({ fromLeft, fromRight, weight }): Node => {
    const [s, rest, w] = [fromLeft, fromRight, weight].map(C.real);
    if (edges.length > 2) return { at: s, weight: w };
    const cubed = C.sum([C.ONE, C.mul(C.integer(3), rest, p), C.product([C.integer(6), rest, rest], p)], p);
    return { at: C.product([s, s, s, cubed], p), weight: C.product([C.integer(30), s, s, rest, rest, w], p) };
  });
  return edges.slice(1).flatMap((end, k) => {
    const width = C.sub(end, edges[k], p);
    return unit.map(({ at, weight }) => ({
      at: C.midpoint(C.add(edges[k], C.mul(width, at, p), p)),
      weight: C.mul(width, weight, p),
    }));
  });
}

/** The radius holds the change from the rule before. */
export function normOverPlane(value: Exact, sides: readonly Side[], point: Point): Complex {
  const p = point.precision;
  const { resolution = 24, goal = p, breakpoints = [] } = point.unknowns ?? {};
  const edges = sides.map(({ from, to }, k) => {
    const [start, end] = [from, to].map((x) => point.lower(x));
    return [
      start,
      ...(breakpoints[k] ?? []).filter(({ re }) => R.compare(re, start.re) > 0 && R.compare(re, end.re) < 0),
      end,
    ];
  });
  let last: Ball | undefined;
  for (let density = 1; ; density *= 1.4) {
    const [xs, ys] = edges.map((own) => ruleOn(own, Math.ceil(density * (own.length > 2 ? 3 : resolution + 16)), p));
    const square = (x: Node, y: Node): Complex => {
      const place = new Map([x, y].map(({ at }, k) => [sides[k].symbol, at]));
      const size = C.real(C.abs(new Point(p, place, point.unknowns).lower(value), p));
      return C.product([size, size, y.weight], p);
    };
    const total = C.sum(
      xs.map((x) =>
        C.mul(
          x.weight,
          C.sum(
            ys.map((y) => square(x, y)),
            p,
          ),
          p,
        ),
      ),
      p,
    );
    const norm = R.sign(total.re) ? R.sqrt(total.re, p) : C.sqrt(total, p).re;
    const change = last && R.midpoint(R.sub(norm, last, p));
    const floor = Math.max(R.magnitude(norm) - goal, R.magnitude(R.radius(norm)) + 2);
    if (change && (R.magnitude(change) <= floor || 2 * xs.length * ys.length > MOST_POINTS))
      return C.real(R.add(norm, R.errorOfSize(change), p));
    last = norm;
  }
}
