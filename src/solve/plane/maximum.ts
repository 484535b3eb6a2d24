/** The largest size of a function on a rectangle: a grid through the peaks of a few lines, then a climb from its high points. */
import { attempt } from '../../errors.js';
import type { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { both, type Pair } from './expression.js';

/** Its arguments are parts of the sides, from 0 to 1. */
export type Surface = (x: Ball, y: Ball) => Ball;

const SAMPLES_PER_OSCILLATION = 3;
/** A sample may rise this part of the line's height above the chord of its neighbours. */
const MOST_BEND = 0.1;
const MOST_SPLITS = 7;
const SPLIT = 0.44;
const FRAME = 16;
/** Where the lines lie on the other side. No symmetry should make them nodal lines. */
const PROBES = [0.0313, 0.4142, 0.7321, 1];
const MOST_LINE_PEAKS = 14;
const MOST_CLIMBS = 12;
/** A peak is climbed if its sample has this part of the best one. */
const WORTH_CLIMBING = 0.6;
const MOST_STEPS = 400;
/** Peaks are first compared to this many bits. */
const ROUGH_BITS = 8;

const clustered = (count: number): number[] => tabulate(count + 1, (k) => Math.sin((Math.PI * k) / (2 * count)) ** 2);

/** A place on a side, and how far a peak may lie from it. */
interface Sample {
  readonly at: number;
  readonly reach: number;
}

/** The highest peaks of a line. Gaps are split where the line is high and bends between its samples. */
function peaksOf(height: (x: number) => number, count: number): Sample[] {
  const first = clustered(count).map((at) => ({ at, log: height(at) }));
  const top = Math.max(...first.map(({ log }) => log));
  const size = ({ log }: (typeof first)[0]): number => 2 ** (log - top);
  let line = first;
  for (let round = 0; round < MOST_SPLITS && line.length < 4 * count; round++) {
    const bends = line.map((own, k) => {
      const [left, right] = [line[k - 1] ?? own, line[k + 1] ?? own];
      const chord = size(left) + ((size(right) - size(left)) * (own.at - left.at)) / (right.at - left.at);
      // Samples can fall in step with an oscillation and look flat, so at first every high gap is split.
      return round ? size(own) - chord > MOST_BEND : size(own) > MOST_BEND;
    });
    line = line.flatMap((own, k, all) => {
      const at = k && (bends[k] || bends[k - 1]) && all[k - 1].at + SPLIT * (own.at - all[k - 1].at);
      return at ? [{ at, log: height(at) }, own] : [own];
    });
  }
  return [...line.keys()]
    .filter((k) => !(line[k].log <= line[k - 1]?.log) && !(line[k].log < line[k + 1]?.log))
    .sort((a, b) => line[b].log - line[a].log)
    .slice(0, MOST_LINE_PEAKS)
    .map((k) => ({ at: line[k].at, reach: ((line[k + 1] ?? line[k]).at - (line[k - 1] ?? line[k]).at) / 2 }));
}

/** Samples along each side: a frame, and the peaks of the probing lines. */
function sidesOf(height: (x: number, y: number) => number, resolution: number): Pair<Sample[]> {
  const count = SAMPLES_PER_OSCILLATION * (resolution + 8);
  return both((axis) => {
    const peaks = PROBES.flatMap((other) => peaksOf((own) => (axis ? height(other, own) : height(own, other)), count));
    const frame = clustered(FRAME).map((at) => ({ at, reach: 1 / FRAME }));
    return [...new Map([...frame, ...peaks].map((sample) => [sample.at, sample])).values()].sort((a, b) => a.at - b.at);
  });
}

/**
 * The height of the peak near a point. Each step tries the eight neighbours at the current reach, and the vertex of the
 * quadratic through them; the reach shrinks to the length of that step. The radius holds what the peak may still add.
 */
function climbed(f: Surface, start: Pair<number>, firstReach: Pair<number>, bits: number): Ball {
  const p = 2 * bits + 64;
  const clamped = (x: Ball): Ball => (x.m < 0n ? R.ZERO : R.compare(x, R.ONE) > 0 ? R.ONE : R.midpoint(x));
  let centre = both((k) => R.fromNumber(start[k]));
  let top = f(...centre);
  let zoom = 0;
  for (let step = 0; ; step++) {
    const reach = both((k) => R.scale(R.fromNumber(firstReach[k]), -zoom));
    const moved = (by: Pair<number>): Pair<Ball> =>
      both((k) => clamped(R.add(centre[k], R.mul(reach[k], R.fromNumber(by[k]), p), p)));
    const tried = [-1, 0, 1]
      .flatMap((i) => [-1, 0, 1].map((j) => moved([i, j])))
      .map((at, k) => ({ at, y: k === 4 ? top : f(...at) }));
    const gaps = tried.map(({ y }) => R.midpoint(R.sub(y, top, p)));
    const unit = Math.max(...gaps.map(R.magnitude));
    const g = gaps.map((gap) => R.toNumber(R.scale(gap, -unit)));
    const isHighest = g.every((gap) => gap <= 0);
    const isFree = both((k) => [-1, 1].every((side) => R.compare(moved([side, side])[k], centre[k]) !== 0));
    const floor = Math.max(R.magnitude(top) - bits, R.magnitude(R.radius(top)) + 2);
    if (unit <= floor || step === MOST_STEPS)
      return R.add(top, R.errorOfSize(R.scale(R.ONE, Math.max(unit, floor))), p);

    const slope = [isFree[0] ? (g[7] - g[1]) / 2 : 0, isFree[1] ? (g[5] - g[3]) / 2 : 0];
    const [a, c] = [isFree[0] ? g[7] + g[1] : -1, isFree[1] ? g[5] + g[3] : -1];
    const b = isFree[0] && isFree[1] ? (g[8] - g[6] - g[2] + g[0]) / 4 : 0;
    const determinant = a * c - b * b;
    const vertex: Pair<number> = [
      (b * slope[1] - c * slope[0]) / determinant,
      (b * slope[0] - a * slope[1]) / determinant,
    ];
    const length = Math.max(...vertex.map(Math.abs));
    const isConcave = a < 0 && determinant > 0 && length < 8;
    if (isConcave && length > 0) tried.push({ at: moved(vertex), y: f(...moved(vertex)) });
    const best = tried.reduce((high, own) => (R.compare(own.y, high.y) > 0 ? own : high), tried[4]);
    if (isConcave && (best === tried[9] || isHighest))
      zoom += Math.max(isHighest ? 1 : 0, Math.min(4, Math.floor(-Math.log2(length))));
    else if (isHighest) zoom++;
    else if (zoom > 0 && step % 2) zoom--;
    [centre, top] = [best.at, best.y];
  }
}

/** `resolution` is about the most oscillations along a side. The function may lack a value on an edge. */
export function largestOnSquare(given: Surface, resolution: number, bits: number): Ball {
  const isEdge = (x: Ball): boolean => R.isZero(x) || R.compare(x, R.ONE) === 0;
  const f: Surface = (x, y) => (isEdge(x) || isEdge(y) ? (attempt(() => given(x, y)) ?? R.ZERO) : given(x, y));
  const at = (x: number, y: number): Ball => f(R.fromNumber(x), R.fromNumber(y));
  const [xs, ys] = sidesOf((x, y) => R.log2(at(x, y)), resolution);
  const values = xs.map((x) => ys.map((y) => at(x.at, y.at)));
  const heights = values.map((row) => row.map(R.log2));
  // Neighbours on the grid may be different peaks, so only a near sample that is higher rules one out.
  const near = (side: readonly Sample[], k: number): number[] =>
    [k - 1, k, k + 1].filter((n) => Math.abs(side[n]?.at - side[k].at) <= 2 * side[k].reach);
  const isPeak = (i: number, j: number): boolean =>
    near(xs, i).every((a) => near(ys, j).every((b) => heights[a][b] <= heights[i][j]));
  const peaks = xs
    .flatMap((_, i) => ys.flatMap((__, j): Pair<number>[] => (isPeak(i, j) ? [[i, j]] : [])))
    .sort(([i, j], [a, b]) => heights[a][b] - heights[i][j] || 0);
  const best = values[peaks[0][0]][peaks[0][1]];
  if (!R.sign(best)) return best;

  const climb = ([i, j]: Pair<number>, goal: number): Ball =>
    climbed(f, [xs[i].at, ys[j].at], [xs[i].reach, ys[j].reach], goal);
  const rough = peaks
    .filter(([i, j]) => heights[i][j] >= R.log2(best) + Math.log2(WORTH_CLIMBING))
    .slice(0, MOST_CLIMBS)
    .map((peak) => ({ peak, height: climb(peak, Math.min(bits, ROUGH_BITS)) }));
  const highest = (list: readonly Ball[]): Ball => list.reduce((a, b) => (R.compare(b, a) > 0 ? b : a));
  const bar = R.lowerEnd(highest(rough.map(({ height }) => height)));
  return highest(
    rough.filter(({ height }) => R.compare(R.upperEnd(height), bar) >= 0).map(({ peak }) => climb(peak, bits)),
  );
}

/** A running symbol and its stretch. */
export interface Side {
  readonly symbol: string;
  readonly from: Exact;
  readonly to: Exact;
}

export function largestOverPlane(value: Exact, sides: readonly Side[], point: Point): Complex {
  const p = point.precision;
  const [starts, lengths] = [
    sides.map(({ from }) => point.lower(from)),
    sides.map(({ from, to }) => point.lower(to.sub(from))),
  ];
  const surface: Surface = (...parts) => {
    const place = sides.map(
      ({ symbol }, k) => [symbol, C.add(starts[k], C.mul(lengths[k], C.real(parts[k]), p), p)] as const,
    );
    return C.abs(new Point(p, new Map(place), point.unknowns).lower(value), p);
  };
  const { resolution = 24, goal = p } = point.unknowns ?? {};
  return C.real(largestOnSquare(surface, resolution, Math.min(goal, p - 16)));
}
