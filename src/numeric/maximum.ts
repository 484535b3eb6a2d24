import type { Ball } from './ball.js';
import * as R from './ball.js';

export interface Sampled {
  readonly x: Ball;
  readonly y: Ball;
}

const GOLDEN = R.fromNumber((3 - Math.sqrt(5)) / 2);

/**
 * The height of the peak between `left` and `right`, which are both below `top`. Steps go to the vertex of the
 * parabola through the three, or by the golden section where that stalls. The radius holds what the peak may still add.
 */
export function peakHeight(f: (x: Ball) => Ball, bracket: readonly [Sampled, Sampled, Sampled], bits: number): Ball {
  const p = 2 * bits + 64;
  const minus = (a: Ball, b: Ball): Ball => R.midpoint(R.sub(a, b, p));
  let [left, top, right] = bracket;
  for (let step = 0; ; step++) {
    const [a, b] = [minus(top.x, left.x), minus(right.x, top.x)];
    const [u, v] = [minus(top.y, left.y), minus(top.y, right.y)];
    // A concave function stays below the lines through its neighbouring points.
    const room = R.add(R.div(R.mul(u, b, p), a, 64), R.div(R.mul(v, a, p), b, 64), 64);
    const floor = Math.max(R.magnitude(top.y) - bits, R.magnitude(R.radius(top.y)) + 2);
    if (R.magnitude(room) <= floor || step > 3 * bits) return R.add(top.y, R.errorOfSize(room), p);
    const isLeftWider = R.compare(a, b) > 0;
    const [ub, va] = [R.mul(u, b, p), R.mul(v, a, p)];
    const vertex = R.midpoint(R.div(minus(R.mul(ub, b, p), R.mul(va, a, p)), R.scale(R.add(ub, va, p), 1), p));
    // Every other step closes in from the wider side, to a few times the narrower one.
    const [wide, narrow] = isLeftWider ? [R.neg(a), R.neg(b)] : [b, a];
    const closing =
      step % 6 < 5 && R.magnitude(narrow) + 3 < R.magnitude(wide) ? R.scale(narrow, 1) : R.mul(wide, GOLDEN, p);
    const offset = step % 2 === 0 && R.magnitude(vertex) > R.magnitude(narrow) - bits ? vertex : closing;
    const x = R.midpoint(R.add(top.x, offset, p));
    const next = { x, y: f(x) };
    const isRight = R.sign(R.midpoint(offset)) > 0;
    if (R.compare(next.y, top.y) > 0) [left, top, right] = isRight ? [top, next, right] : [left, next, top];
    else [left, right] = isRight ? [left, next] : [next, right];
  }
}
