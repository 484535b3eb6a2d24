/** An evolution and its discretisation in space, in numbers: the matrices and the data of each level. */
import { derivative } from '../../exact/derivative.js';
import type { Exact } from '../../exact/exact.js';
import { tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import { type Arithmetic, type Vector, vectorOf } from './arithmetic.js';
import { type Axis, indicesOf, nodeCount } from './axis.js';
import { Band } from './band.js';
import { type Evolution, VALUE } from './evolution.js';
import { gradedMemory, type Memory, uniformMemory } from './history.js';
import { type Field, fieldOf, Sampler } from './sampling.js';
import type { Part, Space } from './space.js';

export const TIME_RULES = ['l1', 'l1-crank-nicolson', 'grunwald'] as const;

export interface Discretisation {
  readonly evolution: Evolution;
  readonly space: Space;
  readonly rule: (typeof TIME_RULES)[number];
  readonly time: Axis;
  readonly isUniform: boolean;
}

/** The errors of a source are followed into the solution, so it may be less accurate than a coefficient. */
const SOURCE_TOLERANCE = 2 ** -42;

export const unknownCount = ({ axes, extra }: Space): number => nodeCount(axes) + (extra ? 1 : 0);

export function bandwidth(space: Space, parts: readonly Part[]): number {
  const reaches = parts.filter(({ coefficient }) => !coefficient.isZero).flatMap(({ reach }) => reach.map(Math.abs));
  return Math.min(unknownCount(space) - 1, Math.max(space.extra ? 1 : 0, ...reaches));
}

export class System<T> {
  readonly size: number;
  /** The rows that hold the equation. The others hold a boundary value. */
  readonly rows: readonly number[];
  /** The nodes at which the terms without a derivative in space are needed. */
  readonly nodes: readonly number[];
  readonly lengths: Vector<T>;
  readonly mass: Band<T>;
  readonly stiffness: (level: number) => Band<T>;
  readonly memories: readonly { readonly coefficient: Field<T>; readonly memory: Memory<T> }[];
  readonly rate?: Field<T>;
  readonly reaction: Field<T>;
  readonly source: Field<T>;
  /** The nonlinear term and its slope in the unknown. */
  readonly nonlinear?: readonly Sampler<T>[];
  readonly edges: readonly { readonly nodes: readonly number[]; readonly values: Field<T> }[];
  /** Whether every step has the same matrix. */
  readonly isSteady: boolean;
  readonly isAveraged: boolean;

  constructor(
    readonly A: Arithmetic<T>,
    readonly discretisation: Discretisation,
  ) {
    const { evolution, space, rule, time, isUniform } = discretisation;
    const count = nodeCount(space.axes);
    this.size = unknownCount(space);
    this.isAveraged = rule === 'l1-crank-nicolson';
    const all = tabulate(count, (node) => node);
    const edgeOf = all.map((node) =>
      indicesOf(space.axes, node)
        .flatMap((index, k) => [index === 0, index === space.axes[k].count - 1])
        .indexOf(true),
    );
    this.rows = [...all.filter((node) => edgeOf[node] < 0), ...(space.extra ? [count] : [])];
    this.edges = evolution.boundary.flat().map((value, edge) => {
      const nodes = all.filter((node) => edgeOf[node] === edge);
      return { nodes, values: this.field(value, nodes) };
    });

    this.mass = space.mass ? this.matrixOf(space.mass, bandwidth(space, space.mass))(0) : this.identity();
    const reached = new Set<number>();
    for (const i of this.rows)
      for (let j = this.mass.from(i); j < this.mass.to(i); j++)
        if (!A.isZero(this.mass.entries[this.mass.origin(i) + j])) reached.add(j);
    this.nodes = all.filter((node) => reached.has(node));
    this.stiffness = this.matrixOf(
      space.stiffness,
      Math.max(this.mass.width, bandwidth(space, space.stiffness)),
      space.lifts?.(A),
    );

    const p = A.precision + 32;
    const lengthOf = (n: number): T => A.fromBall(R.sub(time.ball(n + 1, p), time.ball(n, p), p));
    const first = lengthOf(0);
    this.lengths = vectorOf(A, time.count - 1, isUniform ? () => first : lengthOf);
    this.memories = evolution.memory.map(({ coefficient, order }) => ({
      coefficient: this.field(coefficient),
      memory: isUniform
        ? uniformMemory(A, rule === 'grunwald' ? rule : 'l1', order, time)
        : gradedMemory(A, order, this.lengths),
    }));
    if (!evolution.rate.isZero) this.rate = this.field(evolution.rate);
    this.reaction = this.field(evolution.reaction);
    this.source = this.field(space.source ?? evolution.source, this.nodes, SOURCE_TOLERANCE);
    const { nonlinear, problem } = evolution;
    if (!nonlinear.isZero)
      this.nonlinear = [nonlinear, derivative(nonlinear, VALUE, problem.scope.assumptions)].map(
        (f) => new Sampler(A, f, [...space.axes, time], [VALUE], SOURCE_TOLERANCE),
      );
    this.isSteady = isSteady(discretisation);
  }

  field(f: Exact, nodes = this.nodes, tolerance?: number): Field<T> {
    const { space, time } = this.discretisation;
    return fieldOf(this.A, f, { space: space.axes, time }, nodes, tolerance);
  }

  initial(): Vector<T> {
    const { evolution, space } = this.discretisation;
    const count = nodeCount(space.axes);
    const values = this.field(
      evolution.initial,
      tabulate(count, (node) => node),
    ).at(0);
    return vectorOf(this.A, this.size, (k) =>
      k < count ? values[k] : new Sampler(this.A, space.extra as Exact, []).at([]),
    );
  }

  private nodeOf(row: number): number {
    return this.discretisation.space.extra && row === this.size - 1 ? row - 1 : row;
  }

  private identity(): Band<T> {
    const band = new Band(this.A, this.size, bandwidth(this.discretisation.space, []));
    for (const row of this.rows) band.add(row, this.nodeOf(row), this.A.one);
    return band;
  }

  private matrixOf(
    parts: readonly Part[],
    width: number,
    lifts: readonly Vector<T>[] = [],
  ): (level: number) => Band<T> {
    const { A, size, rows } = this;
    const nodes = rows.map((row) => this.nodeOf(row));
    const terms = parts
      .filter(({ coefficient }) => !coefficient.isZero)
      .map((part) => ({ ...part, entry: part.entries?.(A), field: this.field(part.coefficient, nodes) }));
    const assembled = (level: number): Band<T> => {
      const band = new Band(A, size, width);
      for (const { reach, scalesColumns, entry, field } of terms) {
        const factors = field.at(level);
        for (const [k, i] of rows.entries())
          for (let j = Math.max(0, i + reach[0]); j <= Math.min(size - 1, i + reach[1]); j++) {
            const factor = factors[scalesColumns ? j : nodes[k]];
            band.add(i, j, entry ? A.mul(factor, entry(i, j)) : factor);
          }
      }
      for (const [end, lift] of lifts.entries())
        for (const i of rows) band.add(i, end * (size - 1), A.sub(A.zero, band.times(i, lift)));
      return band;
    };
    const steady = terms.every(({ field }) => field.isSteady) && assembled(0);
    return steady ? () => steady : assembled;
  }
}

export function isSteady({ evolution, space, time, isUniform }: Discretisation): boolean {
  const { memory, rate, reaction, nonlinear } = evolution;
  const coefficients = [rate, reaction, ...[...memory, ...space.stiffness].map(({ coefficient }) => coefficient)];
  return isUniform && nonlinear.isZero && !coefficients.some((f) => f.dependsOn(time.symbol));
}
