import type { Ball } from './ball.js';
import * as R from './ball.js';

/**
 * The root of f between two points where its signs differ, to `precision` bits of the bracket's scale.
 * Secant steps through the last two points, with bisection wherever they leave the bracket or stall. Only a narrow
 * bracket ends the search, since a short secant step may also come from one steep end.
 */
export function bracketedRoot(f: (x: Ball) => Ball, from: Ball, to: Ball, precision: number): Ball {
  const p = precision + 16;
  const point = (x: Ball): { x: Ball; y: Ball } => ({ x, y: R.midpoint(f(x)) });
  let [low, high] = [point(R.midpoint(from)), point(R.midpoint(to))];
  if (R.isZero(low.y) || R.isZero(high.y)) return R.isZero(low.y) ? low.x : high.x;
  let [older, newer] = [low, high];
  const tolerance = Math.max(R.magnitude(from), R.magnitude(to)) - precision;
  const steps = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (;;) {
    let x = R.midpoint(R.scale(R.add(low.x, high.x, p), -1));
    if (R.magnitude(R.sub(high.x, low.x, p)) <= tolerance)
      return R.compare(R.abs(low.y), R.abs(high.y)) < 0 ? low.x : high.x;
    const rise = R.midpoint(R.sub(newer.y, older.y, p));
    if (!R.isZero(rise)) {
      let step = R.div(R.mul(newer.y, R.sub(newer.x, older.x, p), p), rise, p);
      // A step of half the tolerance passes a root that is nearer, and closes the bracket.
      if (R.magnitude(step) < tolerance) step = R.scale(R.integer(R.compare(newer.x, x)), tolerance - 1);
      const secant = R.midpoint(R.sub(newer.x, step, p));
      const inside = R.compare(secant, low.x) * R.compare(high.x, secant) > 0;
      if (inside && R.magnitude(step) < steps[steps.length - 2] - 1) x = secant;
    }
    steps.push(R.magnitude(R.sub(x, newer.x, p)));
    [older, newer] = [newer, point(x)];
    if (R.isZero(newer.y)) return x;
    if (R.sign(newer.y) === R.sign(low.y)) low = newer;
    else high = newer;
  }
}

/** The roots of f at which it changes sign between neighbouring sample points, in order. */
export function signChanges(f: (x: Ball) => Ball, samples: Ball[], precision: number): Ball[] {
  const signed = samples.map((x) => ({ x, sign: R.sign(f(x)) })).filter(({ sign }) => sign);
  return signed.flatMap(({ x, sign }, k) =>
    k && sign !== signed[k - 1].sign ? [bracketedRoot(f, signed[k - 1].x, x, precision)] : [],
  );
}
