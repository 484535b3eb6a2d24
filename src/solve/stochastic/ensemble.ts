/** A method on many paths: means, their margins, and errors on the same path. */
import { InputError } from '../../errors.js';
import { BROWNIAN } from '../../exact/brownian.js';
import { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { cached } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { realPart } from '../../numeric/functions.js';
import type { Approximation } from '../scheme.js';
import { type Arithmetic, DOUBLES, isDoubles, largest, type Vector, vectorOf } from '../stepping/arithmetic.js';
import { Axis } from '../stepping/axis.js';
import type { Span } from '../stepping/evolution.js';
import { inBlocks } from './blocks.js';
import { type Path, scrambled, tickOf } from './path.js';

export interface Time {
  readonly ball: Ball;
  readonly tick: number;
}

/** The unknowns on one path. */
export interface Trajectory<T> {
  at(time: Time): T[];
  /** At the ends of `count` equal steps, which must divide the method's own. */
  onGrid(count: number): Vector<T>[];
}

export type PathMethod<T> = (path: Path) => Trajectory<T>;
export type MethodIn = <T>(A: Arithmetic<T>) => PathMethod<T>;

export interface Experiment {
  readonly span: Span;
  readonly unknowns: readonly string[];
  readonly steps: number;
  readonly paths: readonly Path[];
  readonly method: MethodIn;
  readonly stated?: MethodIn;
}

/** What can be asked of an unknown u, beside its mean, as margin_u(t) and so on. */
export const STATISTICS = ['margin', 'exact', 'error', 'error_margin'] as const;
export const statisticName = (statistic: string, unknown: string): string => `${statistic} of ${unknown}`;

interface Shaken extends Arithmetic<number> {
  /** Starts the disturbances anew, so that those of a path do not depend on which other paths this thread has run. */
  restart(seed: number): void;
}

/** Doubles whose results are disturbed by several roundings each. How far a result moves shows its rounding error. */
function shaken(): Shaken {
  let count = 0;
  const shake = (x: number, size = 2 ** -50, word = ++count): number =>
    x + x * size * (0.25 + scrambled(word) / 2 ** 31);
  return {
    ...DOUBLES,
    of: (x) => shake(x, 2 ** -48),
    // Data are made once, by whichever path needs them first, so their disturbance depends on their value alone.
    fromBall: (x) => shake(R.toNumber(x), 2 ** -48, Number(x.m % LARGE_PRIME) + x.e),
    add: (x, y) => shake(x + y),
    sub: (x, y) => shake(x - y),
    restart(seed) {
      count = scrambled(seed);
    },
  };
}

const LARGE_PRIME = 2n ** 31n - 1n;
const SOURCES = ['method', 'stated'] as const;
type Source = (typeof SOURCES)[number];

class Ensemble<T> {
  private readonly methods = new Map<Source, PathMethod<T>>();
  private readonly trajectories: Record<Source, Trajectory<T>[]> = { method: [], stated: [] };
  private readonly samples = new Map<string, T[][]>();

  constructor(
    readonly A: Arithmetic<T> & Partial<Pick<Shaken, 'restart'>>,
    private readonly experiment: Experiment,
  ) {
    // A path that cannot be solved is to fail the approximation, and not the first value that is asked of it.
    this.inBlocks('solve', (indices) => indices.map((n) => this.trajectory('method', n)).length);
  }

  private inBlocks<V>(question: string, answer: (indices: number[]) => V): V[] {
    const { paths, steps } = this.experiment;
    const answers = inBlocks(`${question}, ${steps} steps, ${this.A.bits} bits`, paths.length, answer);
    this.A.restart?.(0);
    return answers;
  }

  /** Made when first needed, since another thread may answer for this path. */
  private trajectory(source: Source, n: number): Trajectory<T> {
    const { A, experiment } = this;
    const seed = 4 * n + SOURCES.indexOf(source);
    if (!this.trajectories[source][n]) {
      const method = cached(this.methods, source, () => {
        A.restart?.(0);
        return (experiment[source] as MethodIn)(A);
      });
      A.restart?.(seed);
      this.trajectories[source][n] = method(experiment.paths[n]);
    }
    A.restart?.(seed + 2);
    return this.trajectories[source][n];
  }

  private mean(sample: readonly T[]): T {
    return this.A.div(
      sample.reduce((a, b) => this.A.add(a, b)),
      this.A.of(sample.length),
    );
  }

  /** 1.96 standard errors of the mean. */
  private margin(sample: readonly T[]): T {
    const { A } = this;
    const mean = this.mean(sample);
    const variance = this.mean(sample.map((x) => A.mul(A.sub(x, mean), A.sub(x, mean))));
    return A.mul(A.div(A.of(49), A.of(25)), A.sqrt(A.div(variance, A.of(sample.length - 1))));
  }

  private sampleAt(source: Source, time: Time, k: number): T[] {
    const key = `${source} at ${time.ball.m} ${time.ball.e}`;
    return cached(this.samples, key, () =>
      this.inBlocks(key, (indices) => indices.map((n) => this.trajectory(source, n).at(time))).flat(),
    ).map((values) => values[k]);
  }

  statistic(name: string, time: Time): Ball {
    const { A } = this;
    const { unknowns, paths } = this.experiment;
    if (name === BROWNIAN) return A.toBall(this.mean(paths.map((path) => path.at(A, [time.tick])[0])));
    const statistic = STATISTICS.find((own) => name.startsWith(statisticName(own, '')));
    const k = unknowns.indexOf(statistic ? name.slice(statisticName(statistic, '').length) : name);
    const own = this.sampleAt(statistic === 'exact' ? 'stated' : 'method', time, k);
    const sample = statistic?.startsWith('error')
      ? this.sampleAt('stated', time, k).map((x, n) => A.abs(A.sub(own[n], x)))
      : own;
    return A.toBall(statistic?.endsWith('margin') ? this.margin(sample) : this.mean(sample));
  }

  /** The mean error at a time, its largest value on the grid, or the root of the mean integral of the squared error. */
  error<Other>(norm: 'max' | 'l2', k: number, time: Time | undefined, against: Ensemble<Other>, source: Source): Ball {
    const { A } = this;
    const { steps, span, paths } = this.experiment;
    const other = against.A;
    const valuesOf = <V>(trajectory: Trajectory<V>): Vector<V> =>
      time ? [trajectory.at(time)[k]] : trajectory.onGrid(steps)[k];
    const taken = (x: Other): T => (isDoubles(other) ? A.of(other.toNumber(x)) : A.fromBall(other.toBall(x)));
    const length = time ? 1 : steps + 1;
    const parts = this.inBlocks(`${norm} error of ${k} at ${time?.tick} against ${source}`, (indices) => {
      const part = A.zeros(length);
      for (const n of indices) {
        const own = valuesOf(this.trajectory('method', n));
        const theirs = valuesOf(against.trajectory(source, n));
        for (let j = 0; j < length; j++) {
          const gap = A.abs(A.sub(own[j], taken(theirs[j])));
          part[j] = A.add(part[j], norm === 'l2' ? A.mul(gap, gap) : gap);
        }
      }
      return part;
    });
    const sums = vectorOf(A, length, (j) => parts.reduce((sum, part) => A.add(sum, part[j]), A.zero));
    const count = A.of(paths.length);
    if (norm === 'max') return A.toBall(A.div(largest(A, sums), count));
    if (time) return A.toBall(A.sqrt(A.div(sums[0], count)));
    let total = A.div(A.add(sums[0], sums[steps]), A.of(2));
    for (let j = 1; j < steps; j++) total = A.add(total, sums[j]);
    const h = A.fromBall(new Point(A.precision).lower(span.to.sub(span.from).div(Exact.of(steps))).re);
    return A.toBall(A.sqrt(A.div(A.mul(total, h), count)));
  }
}

/** The error of a value in doubles is taken as this many bits above its distance from the shaken one. */
const SAFETY_BITS = 2;

export class PathApproximation<T> implements Approximation {
  readonly precision: number;
  readonly arithmetic: string;
  readonly standsAlone: boolean;
  private readonly own: Ensemble<T>;
  private readonly twin?: Ensemble<number>;
  private readonly interval: Axis;

  constructor(
    A: Arithmetic<T>,
    private readonly experiment: Experiment,
  ) {
    this.precision = A.precision;
    this.arithmetic = A.name;
    this.standsAlone = isDoubles(A);
    this.own = new Ensemble(A, experiment);
    if (this.standsAlone) this.twin = new Ensemble(shaken(), experiment);
    const { symbol, from, to } = experiment.span;
    this.interval = Axis.ofList(symbol, [from, to]);
  }

  private timeOf(ball: Ball): Time {
    const p = this.precision;
    this.interval.locate(ball, p);
    const [from, to] = [0, 1].map((k) => this.interval.ball(k, p));
    return { ball, tick: tickOf(R.toNumber(R.div(R.sub(ball, from, p), R.sub(to, from, p), p))) };
  }

  private withRounding(value: Ball, other: Ball | undefined): Complex {
    const spread = other && Math.max(R.magnitude(R.sub(value, other, 64)) + SAFETY_BITS, R.magnitude(value) - 48);
    return spread === undefined || !Number.isFinite(spread)
      ? C.real(value)
      : C.widen(C.real(value), spread, true, this.precision);
  }

  value(name: string, orders: readonly number[], [t]: readonly Complex[]): Complex {
    if (orders.some(Boolean))
      throw new InputError('no-derivative', 'the solution of a stochastic equation has no derivative');
    const time = this.timeOf(realPart(t, name));
    return this.withRounding(this.own.statistic(name, time), this.twin?.statistic(name, time));
  }

  gridError(
    norm: 'max' | 'l2',
    unknown: string,
    against: Exact | Approximation,
    [fixed]: readonly (Exact | undefined)[],
  ): Complex {
    const { own, twin, experiment } = this;
    const k = experiment.unknowns.indexOf(unknown);
    const time = fixed && this.timeOf(new Point(this.precision).lower(fixed).re);
    if (against instanceof PathApproximation) {
      const errorOf = <A, B>(first: Ensemble<A>, second: Ensemble<B>): Ball =>
        first.error(norm, k, time, second, 'method');
      return this.withRounding(
        errorOf(own, against.own),
        twin ? errorOf(twin, against.twin ?? against.own) : against.twin && errorOf(own, against.twin),
      );
    }
    if (!experiment.stated) throw new InputError('format', 'exact: state the solution for each unknown, or for none');
    return this.withRounding(own.error(norm, k, time, own, 'stated'), twin?.error(norm, k, time, twin, 'stated'));
  }
}
