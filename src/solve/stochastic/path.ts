/**
 * Brownian paths that do not depend on the grid. Each value is drawn from the bridge between its neighbours in a fixed
 * bisection (Levy's construction), with a random number that depends on the seed, the path and the place alone.
 */

import { at, InputError } from '../../errors.js';
import type { Exact } from '../../exact/exact.js';
import { numberOf, Point } from '../../exact/lower.js';
import { pathFrom, readText } from '../../files.js';
import { rowsOfNumbers } from '../../language/columns.js';
import { evaluateText } from '../../language/declarations.js';
import { tabulate } from '../../numeric/arrays.js';
import type { Problem } from '../../problems/problem.js';
import { type Arithmetic, DOUBLES, type Vector, vectorOf } from '../stepping/arithmetic.js';
import type { Span } from '../stepping/evolution.js';

/** A time is rounded to one of so many equal parts of the interval. */
const TICKS = 2 ** 30;
export const tickOf = (part: number): number => Math.round(part * TICKS);

/** A bijection of 32 bits in which each bit depends on all. */
export function scrambled(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  const second = Math.imul(first ^ (first >>> 15), 0x846ca68b);
  return second ^ (second >>> 16);
}

/** The given values of some paths, at rising ticks after 0. */
export interface Knots {
  readonly ticks: readonly number[];
  readonly paths: readonly (readonly Exact[])[];
}

export class Path {
  private readonly keys: readonly number[];
  private readonly given: readonly Exact[];
  private readonly ticks: number[];
  private readonly values: number[];

  constructor(
    private readonly length: number,
    seed: number,
    index: number,
    knots: Knots,
  ) {
    this.keys = [0x243f6a88, 0x13198a2e].map((salt) => scrambled(scrambled(scrambled(seed ^ salt) + index) ^ salt));
    this.given = knots.paths[index % knots.paths.length];
    this.ticks = [0, ...knots.ticks];
    this.values = [0, ...this.given.map(numberOf)];
    const last = this.ticks.length - 1;
    if (this.ticks[last] < TICKS) {
      this.values.push(this.values[last] + this.draw(TICKS, TICKS - this.ticks[last]));
      this.ticks.push(TICKS);
    }
  }

  /** A normal number with this variance in ticks, by the method of Box and Muller. */
  private draw(tick: number, variance: number): number {
    const first = this.keys[0];
    const second = this.keys[1];
    const radius = ((scrambled(scrambled(tick ^ first) + second) >>> 0) + 0.5) / 2 ** 32;
    const turn = scrambled(scrambled(tick ^ second) - first) / 2 ** 32;
    return Math.sqrt((-2 * Math.log(radius) * variance * this.length) / TICKS) * Math.cos(2 * Math.PI * turn);
  }

  /** W at these rising ticks. */
  at<T>(A: Arithmetic<T>, wanted: ArrayLike<number>): Vector<T> {
    const out = A.zeros(wanted.length);
    let next = 0;
    /** Fills in the wanted ticks that lie strictly between two known ones. */
    const bridge = (from: number, start: number, to: number, end: number): void => {
      if (next === wanted.length || wanted[next] >= to) return;
      const middle = Math.floor((from + to) / 2);
      const share = (middle - from) / (to - from);
      const value = start + share * (end - start) + this.draw(middle, share * (to - middle));
      bridge(from, start, middle, value);
      while (next < wanted.length && wanted[next] === middle) out[next++] = A.of(value);
      bridge(middle, value, to, end);
    };
    for (const [k, tick] of this.ticks.entries()) {
      if (k) bridge(this.ticks[k - 1], this.values[k - 1], tick, this.values[k]);
      const exact = this.given[k - 1];
      while (next < wanted.length && wanted[next] === tick)
        out[next++] = exact ? A.fromBall(new Point(A.precision).lower(exact).re) : A.of(this.values[k]);
    }
    return out;
  }

  /** W at the ends of equal steps. */
  onGrid<T>(A: Arithmetic<T>, steps: number): Vector<T> {
    return this.at(
      A,
      vectorOf(DOUBLES, steps + 1, (n) => tickOf(n / steps)),
    );
  }
}

/** From a mapping of times to values, or a file with a time and the values of one or more paths on each line. */
export function knotsOf(
  given: string | Readonly<Record<string, string>> | undefined,
  span: Span,
  problem: Problem,
): Knots {
  const lines =
    typeof given === 'string'
      ? rowsOfNumbers(readText(pathFrom(problem.directory, given)), [span.name.toLowerCase(), 't', 'time'])
      : Object.entries(given ?? {}).map((fields) => ({ place: fields[0], fields }));
  if (given !== undefined && lines.length === 0) throw new InputError('format', 'give at least one time and its value');
  const width = Math.max(2, lines[0]?.fields.length ?? 0);
  const length = span.to.sub(span.from);
  const seen = new Set<number>();
  const rows = lines.map(({ place, fields }) =>
    at(place, () => {
      if (fields.length !== width)
        throw new InputError('shape', `give ${width} numbers: a time, and a value for each path`);
      const [time, ...values] = fields.map((field) => {
        const value = evaluateText(field, problem.scope);
        if (value.isConstant && problem.scope.assumptions.isReal(value)) return value;
        throw new InputError('format', `"${field}" is not a real number`);
      });
      const tick = tickOf(numberOf(time.sub(span.from).div(length)));
      if (tick < 0 || tick > TICKS)
        throw new InputError('domain', `the time lies outside the interval of ${span.name}`);
      if (seen.size === seen.add(tick).size) throw new InputError('format', 'this time is given twice');
      if (tick === 0 && values.some((value) => !value.isZero)) throw new InputError('domain', 'a path starts at 0');
      return { tick, values };
    }),
  );
  const later = rows.filter(({ tick }) => tick > 0).sort((a, b) => a.tick - b.tick);
  return {
    ticks: later.map(({ tick }) => tick),
    paths: tabulate(width - 1, (k) => later.map(({ values }) => values[k])),
  };
}
