/**
 * The stepping driver. With G = stiffness u + mass (memory + reaction u + nonlinear - source) and the difference
 * quotient Q = mass rate (u_new - u_old) / tau, a step solves Q + G_new = 0, or for Crank-Nicolson 2 Q + G_new + G_old = 0.
 */
import { MathError } from '../../errors.js';
import { print } from '../../language/print.js';
import { lazy } from '../../numeric/arrays.js';
import { isDoubles, largest, overflow, type Vector, vectorOf } from './arithmetic.js';
import { indicesOf } from './axis.js';
import type { Band } from './band.js';
import { ROUNDING } from './doubles.js';
import type { History } from './history.js';
import type { System } from './system.js';

/** The coefficients of one step, node by node. */
interface Step<T> {
  readonly factors: readonly Vector<T>[];
  /** Of u_new - u_old: in Q, and in Q and the memory together. */
  readonly rate: Vector<T>;
  readonly lead: Vector<T>;
}

interface Factored<T> {
  readonly solve: (right: Vector<T>) => void;
  readonly sizes: () => Band<T>;
}

/** One sequence of levels, with what it remembers. */
class Track<T> {
  /** G at the last level, for Crank-Nicolson. */
  readonly carried: Vector<T>;
  /** The terms under the mass matrix that the last level fixes, as they stand on the right side. */
  readonly known: Vector<T>;
  private readonly histories: History<T>[];
  private readonly scratch: Vector<T>;

  constructor(
    private readonly system: System<T>,
    readonly u: Vector<T>,
  ) {
    const { A, size, memories } = system;
    [this.carried, this.known, this.scratch] = [A.zeros(size), A.zeros(size), A.zeros(size)];
    this.histories = memories.map(({ memory }) => memory.start(size));
  }

  recall({ factors, lead }: Step<T>): void {
    const { known, scratch, u } = this;
    const { A, nodes } = this.system;
    for (const i of nodes) known[i] = A.mul(lead[i], u[i]);
    for (const [k, history] of this.histories.entries()) {
      history.past(scratch);
      for (const i of nodes) known[i] = A.sub(known[i], A.mul(factors[k][i], scratch[i]));
    }
  }

  /** Writes the rows of the equation, with `forcing` as further terms under the mass matrix. */
  rightSide(out: Vector<T>, forcing?: Vector<T>): void {
    const { known, scratch, carried } = this;
    const { A, nodes, rows, mass } = this.system;
    if (forcing) for (const i of nodes) scratch[i] = A.add(known[i], forcing[i]);
    for (const i of rows) out[i] = A.sub(mass.times(i, forcing ? scratch : known), carried[i]);
  }

  advance(next: Vector<T>, { rate }: Step<T>): void {
    const { scratch, carried, u } = this;
    const { A, size, nodes, rows, mass, isAveraged } = this.system;
    for (let i = 0; i < size; i++) {
      scratch[i] = A.sub(next[i], u[i]);
      u[i] = next[i];
    }
    for (const history of this.histories) history.push(scratch);
    if (!isAveraged) return;
    for (const i of nodes) scratch[i] = A.mul(rate[i], scratch[i]);
    for (const i of rows) carried[i] = A.sub(A.zero, A.add(mass.times(i, scratch), carried[i]));
  }
}

/** The roundings that an entry of a step's matrix and right side is taken to have gathered. */
const ROUNDINGS = 3;

/**
 * The rounding error of a run in doubles, to first order: the same steps, driven by the largest residual that rounding
 * can leave. Errors of one sign add up most in a monotone scheme, and others need not, so the driving has both kinds.
 */
class Rounding<T> {
  private readonly track: Track<T>;
  private readonly next: Vector<T>;
  private readonly sizes: Vector<T>;
  private readonly terms: Vector<T>;
  private readonly massSizes: Band<T>;
  private readonly signs: Vector<T>;
  private readonly slip = (x: T): T => this.system.A.of(ROUNDINGS * ROUNDING * Math.abs(this.system.A.toNumber(x)));
  error = 0;

  constructor(
    private readonly system: System<T>,
    initial: Vector<T>,
  ) {
    const { A, size, mass } = system;
    [this.next, this.sizes, this.terms] = [A.zeros(size), A.zeros(size), A.zeros(size)];
    this.massSizes = mass.mapped(A.abs);
    this.signs = vectorOf(A, size, (i) => A.of(size > 8 && Math.imul(i * i + i, 0x9e3779b1) < 0 ? -0.5 : 2.5));
    this.track = new Track(
      system,
      vectorOf(A, size, (i) => this.slip(initial[i])),
    );
  }

  follow(step: Step<T>, matrix: Factored<T>, own: Track<T>, forcingError: number): void {
    const { system, track, next, sizes, terms, massSizes, signs, slip } = this;
    const { A, size, nodes, rows, edges } = system;
    for (let i = 0; i < size; i++) sizes[i] = slip(own.u[i]);
    for (const i of nodes) terms[i] = A.add(slip(own.known[i]), A.of(forcingError));
    track.recall(step);
    track.rightSide(next);
    const entries = matrix.sizes();
    for (const i of rows) {
      const residual = A.add(A.add(entries.times(i, sizes), massSizes.times(i, terms)), slip(own.carried[i]));
      next[i] = A.add(next[i], A.mul(signs[i], residual));
    }
    for (const edge of edges) for (const i of edge.nodes) next[i] = A.of(edge.values.error);
    matrix.solve(next);
    track.advance(next, step);
    // The further unknown of a space is no value of the solution.
    if (system.discretisation.space.extra) next[size - 1] = sizes[size - 1] = A.zero;
    this.error = Math.max(this.error, A.toNumber(A.add(largest(A, next), largest(A, sizes))));
  }
}

function stepOf<T>({ A, size, nodes, memories, rate: field, lengths, isAveraged }: System<T>, n: number): Step<T> {
  const rate = A.zeros(size);
  for (const level of field ? (isAveraged ? [n, n + 1] : [n + 1]) : []) {
    const values = (field as NonNullable<typeof field>).at(level);
    for (const i of nodes) rate[i] = A.add(rate[i], A.div(values[i], lengths[n]));
  }
  const lead = vectorOf(A, size, (i) => rate[i]);
  const factors = memories.map(({ coefficient, memory }) => {
    const values = coefficient.at(n + 1);
    A.addMultiple(lead, 0, memory.lead(n), values, 0, values.length);
    return values;
  });
  return { factors, rate, lead };
}

/** stiffness + mass diag(lead + slope), with rows of the identity for the boundary. */
function factored<T>(system: System<T>, stiffness: Band<T>, lead: Vector<T>, slope: Vector<T>): Factored<T> {
  const { A, mass, rows, edges } = system;
  const matrix = stiffness.mapped((x) => x);
  for (const i of rows)
    for (let j = mass.from(i); j < Math.min(mass.to(i), slope.length); j++)
      matrix.add(i, j, A.mul(mass.entries[mass.origin(i) + j], A.add(lead[j], slope[j])));
  for (const { nodes } of edges) for (const i of nodes) matrix.add(i, i, A.one);
  return { solve: matrix.factored(), sizes: lazy(() => matrix.mapped(A.abs)) };
}

/** The terms without a derivative, as slope * u - forcing: exactly, or by their tangent at u. */
interface Tangent<T> {
  readonly slope: Vector<T>;
  readonly forcing: Vector<T>;
  readonly error: number;
}

function tangents<T>(system: System<T>): (level: number, u: Vector<T>) => Tangent<T> {
  const { A, size, nodes, reaction, source, nonlinear } = system;
  const points = nodes.map((node) => indicesOf(system.discretisation.space.axes, node));
  return (level, u) => {
    const given = source.at(level);
    if (!nonlinear) return { slope: reaction.at(level), forcing: given, error: source.error };
    const [slope, forcing] = [A.zeros(size), A.zeros(size)];
    let error = 0;
    for (const [k, i] of nodes.entries()) {
      const place = [...points[k], level];
      const value = nonlinear[0].at(place, [u[i]]);
      slope[i] = nonlinear[1].at(place, [u[i]]);
      forcing[i] = A.add(A.sub(given[i], value), A.mul(slope[i], u[i]));
      error = Math.max(error, nonlinear[0].error);
    }
    return { slope, forcing, error: error + source.error };
  };
}

const MOST_NEWTON_STEPS = 50;

export interface Marched<T> {
  /** Level after level. */
  readonly values: Vector<T>;
  /** In doubles, an estimate from above of the largest rounding error. */
  readonly error?: number;
}

export function march<T>(system: System<T>): Marched<T> {
  const { A, size, nodes, rows, edges, mass, nonlinear, isSteady } = system;
  const { time, evolution } = system.discretisation;
  const track = new Track(system, system.initial());
  const rounding = isDoubles(A) ? new Rounding(system, track.u) : undefined;
  const tangentAt = tangents(system);
  const values = A.zeros(size * time.count);
  A.addMultiple(values, 0, A.one, track.u, 0, size);
  if (system.isAveraged) {
    // A Caputo derivative is 0 at the start.
    const [{ slope, forcing }, stiffness, terms] = [tangentAt(0, track.u), system.stiffness(0), A.zeros(size)];
    for (const i of nodes) terms[i] = A.sub(A.mul(slope[i], track.u[i]), forcing[i]);
    for (const i of rows) track.carried[i] = A.add(stiffness.times(i, track.u), mass.times(i, terms));
  }

  const next = A.zeros(size);
  let step: Step<T> | undefined;
  let matrix: Factored<T> | undefined;
  for (let level = 1; level < time.count; level++) {
    if (!step || !isSteady) step = stepOf(system, level - 1);
    track.recall(step);
    const stiffness = system.stiffness(level);
    const boundary = edges.map((edge) => edge.values.at(level));
    const setBoundary = (): void => {
      for (const [k, edge] of edges.entries()) for (const i of edge.nodes) next[i] = boundary[k][i];
    };
    let tangent: Tangent<T>;
    // Newton's method doubles the digits, so one iteration follows that which reaches half of them.
    for (let count = 0, guess = track.u, isNear = false; ; count++) {
      tangent = tangentAt(level, guess);
      if (!matrix || !isSteady) matrix = factored(system, stiffness, step.lead, tangent.slope);
      track.rightSide(next, tangent.forcing);
      setBoundary();
      matrix.solve(next);
      setBoundary();
      if (!nonlinear || isNear) break;
      const change = A.logSize(
        largest(
          A,
          vectorOf(A, size, (i) => A.sub(next[i], guess[i])),
        ),
      );
      isNear = change <= A.logSize(A.add(largest(A, next), largest(A, track.u))) - A.bits / 2 - 2;
      guess = vectorOf(A, size, (i) => next[i]);
      if (count === MOST_NEWTON_STEPS || Number.isNaN(change))
        throw new MathError(
          'newton',
          `Newton's method failed at ${evolution.time.name} = ${print(time.exact(level))}. Take more steps; the solution may also blow up there.`,
        );
    }
    track.advance(next, step);
    A.addMultiple(values, level * size, A.one, next, 0, size);
    rounding?.follow(step, matrix, track, tangent.error);
    if (rounding && !Number.isFinite(rounding.error)) throw overflow();
  }
  return { values, error: rounding?.error };
}
