/** The largest value of a function on an interval: a search over a fine grid, with each high peak then climbed. */
import { attempt, MathError } from '../errors.js';
import { tabulate } from '../numeric/arrays.js';
import type { Ball } from '../numeric/ball.js';
import * as R from '../numeric/ball.js';
import type { Complex } from '../numeric/complex.js';
import * as C from '../numeric/complex.js';
import { realPart } from '../numeric/functions.js';
import { peakHeight, type Sampled } from '../numeric/maximum.js';
import type { Assumptions } from './assumptions.js';
import { type Bound, deferredValue, freeSymbols, standardised, substituteBound } from './deferred.js';
import { Exact } from './exact.js';
import type { Point } from './lower.js';
import type { Deferred } from './monomial.js';
import { substituteAll } from './substitute.js';

const SAMPLES_PER_OSCILLATION = 8;
const MOST_PEAKS = 24;

/** Parts of the interval: Chebyshev points, and powers of 2 towards each end, where a singular solution has its error. */
function gridOf(count: number, depth: number): Ball[] {
  const inner = tabulate(count - 1, (k) => R.fromNumber(Math.sin((Math.PI * (k + 1)) / (2 * count)) ** 2));
  const graded = tabulate(depth, (k) => R.scale(inner[0], -Math.ceil((k + 1) * (1 + k / 8)))).reverse();
  return [R.ZERO, ...graded, ...inner, ...graded.map((x) => R.sub(R.ONE, x, 400)).reverse(), R.ONE];
}

export class Maximum implements Deferred, Bound {
  private constructor(
    readonly body: Exact,
    readonly variable: string,
    readonly from: Exact,
    readonly to: Exact,
  ) {}

  static of(f: Bound, from: Exact, to: Exact): Exact {
    if (!f.body.dependsOn(f.variable)) return f.body;
    const bound = standardised(f, [from, to]);
    return deferredValue(new Maximum(bound.body, bound.variable, from, to), freeSymbols(bound, [from, to]));
  }

  get written(): Deferred['written'] {
    return { name: 'maximum', args: [this.body, Exact.symbol(this.variable), this.from, this.to] };
  }

  isReal(): boolean {
    return true;
  }

  lower(point: Point): Complex {
    const p = point.precision;
    const [from, to] = [this.from, this.to].map((end) => point.lower(end));
    const length = C.sub(to, from, p);
    const f = (part: Ball): Ball => {
      const x = R.isZero(part) ? from : part === R.ONE ? to : C.add(from, C.mul(length, C.real(part), p), p);
      return realPart(point.with(this.variable, x).lower(this.body), 'maximum');
    };
    const { breakpoints = [], resolution = 24 } = point.unknowns ?? {};
    const cuts = breakpoints
      .flat()
      .map((x) => R.midpoint(C.div(C.sub(x, from, p), length, p).re))
      .filter((x) => R.sign(x) > 0 && R.compare(x, R.ONE) < 0);
    const edges = [R.ZERO, ...cuts.sort(R.compare), R.ONE];
    const count = Math.max(8, Math.ceil((SAMPLES_PER_OSCILLATION * (resolution + 8)) / (cuts.length + 1)));
    const sliver = R.scale(R.ONE, -Math.floor(0.7 * p));

    // An end at which the function has no value, such as 0 for log(x), is approached by the graded points alone.
    const stretches = edges.slice(1).map((end, k): Sampled[] => {
      const [low, high] = [k ? R.add(edges[k], sliver, p) : R.ZERO, end === R.ONE ? end : R.sub(end, sliver, p)];
      const grid = gridOf(count, k === 0 || end === R.ONE ? 20 : 0);
      return grid.flatMap((part) => {
        const x = part === R.ONE ? high : R.midpoint(R.add(low, R.mul(R.sub(high, low, p), part, p), p));
        const y = x === R.ONE || R.isZero(x) ? attempt(() => f(x)) : f(x);
        return y ? [{ x, y }] : [];
      });
    });
    const all = stretches.flat();
    const highest = (values: readonly Ball[]): Ball =>
      values.reduce((a, b) => (R.compare(R.upperEnd(b), R.upperEnd(a)) > 0 ? b : a));
    const best = highest(all.map(({ y }) => y));
    const peaks = stretches
      .flatMap((own) => own.slice(1, -1).map((top, k): [Sampled, Sampled, Sampled] => [own[k], top, own[k + 2]]))
      .filter(([left, top, right]) => R.compare(top.y, left.y) > 0 && R.compare(top.y, right.y) >= 0)
      // A peak rises above its best sample by less than it falls to the next ones.
      .filter(([left, top, right]) =>
        [left, right].some((side) => R.compare(R.sub(R.scale(top.y, 1), side.y, p), best) >= 0),
      )
      .sort((a, b) => R.compare(b[1].y, a[1].y));
    const result = highest([
      best,
      ...peaks
        .slice(0, MOST_PEAKS)
        .map((bracket) => peakHeight(f, bracket, Math.min(point.unknowns?.goal ?? p, p - 16))),
    ]);
    const isOpenEnd = (sample: Sampled | undefined, end: Ball): boolean =>
      sample?.y === result && R.compare(sample.x, end) !== 0;
    if (isOpenEnd(all[0], R.ZERO) || isOpenEnd(all.at(-1), R.ONE))
      throw new MathError('no-maximum', 'the function rises towards an end at which it has no value');
    return C.real(cuts.length ? R.add(result, R.errorOfSize(R.scale(result, -Math.floor(0.5 * p))), p) : result);
  }

  substitute(values: ReadonlyMap<string, Exact>, assumptions: Assumptions): Exact {
    const [from, to] = [this.from, this.to].map((end) => substituteAll(end, values, assumptions));
    return Maximum.of(substituteBound(this, values, from, to, assumptions), from, to);
  }

  derivative(): Exact {
    throw new MathError('no-derivative', 'opmat cannot differentiate a maximum');
  }
}
