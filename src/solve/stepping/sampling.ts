/** Exact data at the nodes of a grid: in doubles where they are accurate, else by balls, else by the exact layer. */
import { at, attempt, InputError } from '../../errors.js';
import { Assumptions } from '../../exact/assumptions.js';
import { Exact } from '../../exact/exact.js';
import { limitAt } from '../../exact/limit.js';
import { Point } from '../../exact/lower.js';
import { TooLargeToExpand } from '../../exact/polynomial.js';
import { rewrite, substituteAll } from '../../exact/substitute.js';
import { type Term, termsIn } from '../../exact/terms.js';
import { print } from '../../language/print.js';
import { lazy, tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { accurately } from '../../numeric/precision.js';
import { type Arithmetic, isDoubles, largest, type Vector } from './arithmetic.js';
import { type Axis, indicesOf, nodeCount } from './axis.js';
import { type DoubleFunction, inDoubles, ROUNDING } from './doubles.js';

/** The relative error bound up to which a value in doubles is kept. */
const TOLERANCE = 2 ** -46;
const UNDERFLOW = 1e-300;
const NO_VALUES: readonly never[] = [];

/** A function of the axes' variables, and of further symbols whose values count as exact. */
export class Sampler<T> {
  /** In doubles, a bound on the error of the last value. */
  error = 0;
  private readonly quick?: DoubleFunction;
  private readonly nodes: Float64Array[];

  constructor(
    private readonly A: Arithmetic<T>,
    private readonly f: Exact,
    private readonly axes: readonly Axis[],
    private readonly symbols: readonly string[] = [],
    private readonly tolerance = TOLERANCE,
  ) {
    if (isDoubles(A)) this.quick = attempt(() => inDoubles(f, [...axes.map(({ symbol }) => symbol), ...symbols]));
    this.nodes = this.quick ? axes.map((axis) => axis.numbers()) : [];
  }

  at(indices: readonly number[], further: Vector<T> | readonly T[] = NO_VALUES): T {
    const { A, quick, nodes } = this;
    if (quick) {
      const { values, errors, result } = quick;
      for (let k = 0; k < nodes.length; k++) {
        values[k] = nodes[k][indices[k]];
        errors[k] = ROUNDING * Math.abs(values[k]);
      }
      for (let k = 0; k < this.symbols.length; k++) {
        values[nodes.length + k] = A.toNumber(further[k]);
        errors[nodes.length + k] = 0;
      }
      quick.run();
      this.error = errors[result];
      const size = Math.abs(values[result]);
      if (this.error <= this.tolerance * size + UNDERFLOW && size <= Number.MAX_VALUE) return A.of(values[result]);
    }
    const z = this.enclosure(indices, further);
    if (R.sign(z.im)) throw new InputError('unsupported', `the data are not real${this.place(indices)}`);
    const value = A.fromBall(z.re);
    if (quick) this.error = ROUNDING * Math.abs(A.toNumber(value)) + 2 ** C.errorMagnitude(z) + UNDERFLOW;
    return value;
  }

  private place(indices: readonly number[]): string {
    const parts = this.axes.map((axis, k) => `${axis.symbol.split('#')[0]} = ${print(axis.exact(indices[k]))}`);
    return parts.length ? ` at ${parts.join(', ')}` : '';
  }

  private enclosure(indices: readonly number[], further: Vector<T> | readonly T[]): Complex {
    const { A, f, axes, symbols } = this;
    const given = symbols.map((name, k) => [name, C.real(A.toBall(further[k]))] as const);
    const lowered = (x: Exact): Complex =>
      accurately((precision) => {
        const nodes = axes.map((axis, k) => [axis.symbol, C.real(axis.ball(indices[k], precision))] as const);
        return new Point(precision, new Map([...nodes, ...given])).lower(x);
      }, A.bits + 4);
    const atNode = (): Exact => {
      const assumptions = new Assumptions();
      const node = new Map(axes.map((axis, k) => [axis.symbol, axis.exact(indices[k])]));
      const call = (name: string, args: Exact[]): Exact | undefined =>
        name === 'step' || name === 'floor' ? substituteAll(Exact.call(name, ...args), node, assumptions) : undefined;
      const smooth = rewrite(f, { touches: () => true, call }, assumptions);
      return [...node].reduce((x, [symbol, value]) => limitAt(x, symbol, value, assumptions), smooth);
    };
    // A node may lie exactly on a jump or on a removable singularity, which no ball can tell.
    return attempt(() => lowered(f)) ?? at(`the data${this.place(indices)}`, () => lowered(atNode()));
  }
}

/** A function at some nodes of a grid in space, level by level. At the other nodes it is 0. */
export interface Field<T> {
  readonly isSteady: boolean;
  /** The vector is overwritten by the next call. */
  at(level: number): Vector<T>;
  /** In doubles, a bound on the errors in the last vector. */
  readonly error: number;
}

export interface Grid {
  readonly space: readonly Axis[];
  readonly time: Axis;
}

/** f as a sum of coefficient * shape, with the variable in the shapes alone. */
export function separated(f: Exact, variable: string): Term[] {
  try {
    return termsIn(f, variable);
  } catch (error) {
    if (error instanceof TooLargeToExpand) return [{ coefficient: Exact.ONE, shape: f }];
    throw error;
  }
}

/** A sum of products a(t) b(x) costs one evaluation for each level and one for each node, not one for each pair. */
export function fieldOf<T>(
  A: Arithmetic<T>,
  f: Exact,
  { space, time }: Grid,
  nodes: readonly number[] = tabulate(nodeCount(space), (k) => k),
  tolerance = TOLERANCE,
): Field<T> {
  const size = nodeCount(space);
  const points = nodes.map((node) => [...indicesOf(space, node), 0]);
  const samplerOf = (g: Exact): Sampler<T> => new Sampler(A, g, [...space, time], [], tolerance);
  const inSpace = (g: Exact): boolean => space.some(({ symbol }) => g.dependsOn(symbol));
  /** Fills the vector, and returns a bound on its errors. */
  const fill = (out: Vector<T>, sampler: Sampler<T>, level: number, isLevel = false): number => {
    let error = 0;
    for (let k = 0; k < nodes.length; k++) {
      points[k][space.length] = level;
      out[nodes[k]] = isLevel && k ? out[nodes[0]] : sampler.at(points[k]);
      error = Math.max(error, sampler.error);
    }
    return error;
  };
  const values = A.zeros(size);
  const whole = lazy(() => samplerOf(f));
  if (!f.dependsOn(time.symbol)) {
    const error = fill(values, whole(), 0, !inSpace(f));
    return { isSteady: true, at: () => values, error };
  }

  const terms = separated(f, time.symbol);
  const products = terms.some(({ shape }) => inSpace(shape))
    ? undefined
    : attempt(() =>
        terms.map(({ coefficient, shape }) => {
          const profile = A.zeros(size);
          const error = fill(profile, samplerOf(coefficient), 0, !inSpace(coefficient));
          return { profile, error, top: A.toNumber(largest(A, profile)), factor: new Sampler(A, shape, [time]) };
        }),
      );
  const summed = (level: number): number => {
    let error = 0;
    for (const node of nodes) values[node] = A.zero;
    for (const product of products ?? []) {
      const a = product.factor.at([level]);
      A.addMultiple(values, 0, a, product.profile, 0, size);
      error += Math.abs(A.toNumber(a)) * (product.error + 2 * ROUNDING * product.top);
      error += product.factor.error * product.top;
    }
    return error;
  };
  const field = {
    isSteady: false,
    error: 0,
    at(level: number): Vector<T> {
      const error = products && attempt(() => summed(level));
      // The products may cancel, overflow or be singular where their sum is not.
      const isGood = (bound: number): boolean =>
        Number.isFinite(bound) && bound <= 16 * tolerance * A.toNumber(largest(A, values)) + 1e10 * UNDERFLOW;
      field.error = error !== undefined && (!isDoubles(A) || isGood(error)) ? error : fill(values, whole(), level);
      return values;
    },
  };
  return field;
}
