/**
 * The separable part of a linearised equation, X A M^T + E A T^T = F with the boundary rows B A E^T = G, solved as a
 * Sylvester equation. Coefficients that are not products of a function of x and one of t are averaged.
 */

import { MathError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { numberOf } from '../../exact/lower.js';
import { tabulate } from '../../numeric/arrays.js';
import {
  type Dense,
  dense,
  entryOf,
  inverted,
  largestOf,
  plus,
  SINGULAR_PIVOT,
  times,
  toDoubles,
  transposed,
} from './doubles.js';
import { type Expression, IDENTITY, isIdentity, isValue, type Operator, operatorKey } from './expression.js';
import { spread } from './field.js';
import { hasMemoryKernel } from './powers.js';
import type { Grid, State } from './sampling.js';
import { sylvesterSolver } from './schur.js';

/** The order that an operator has at small scales. */
export const strengthOf = (operator: Operator): number =>
  hasMemoryKernel(operator) ? 0 : numberOf(operator.order) * (operator.name === 'rlint' ? -1 : 1);

export const undetermined = (): MathError =>
  new MathError('singular', 'the equation and its conditions do not determine one solution, or only very weakly');

function required(matrix: Dense | undefined): Dense {
  if (!matrix) throw undetermined();
  return matrix;
}

/** Right inverse and null space of the boundary rows. The leading powers are eliminated where they can be. */
function eliminated(rows: Dense): { lift: Dense; free: Dense } {
  const { rows: m, columns: n } = rows;
  const work = tabulate(m, (i) => rows.entries.slice(i * n, (i + 1) * n));
  const pivots = work.map((row, i) => {
    const size = largestOf(row.subarray(0, 2 * m + 2));
    const pivot = row.findIndex((x) => Math.abs(x) > size / 64);
    if (pivot < 0) throw undetermined();
    for (let k = i + 1; k < m; k++) work[k] = work[k].map((x, j) => x - (work[k][pivot] / row[pivot]) * row[j]);
    return pivot;
  });
  const inverse = required(inverted(dense(m, m, (i, j) => entryOf(rows, i, pivots[j]))));
  const lift = dense(n, m, (i, j) => (pivots.includes(i) ? entryOf(inverse, pivots.indexOf(i), j) : 0));
  const others = tabulate(n, (j) => j).filter((j) => !pivots.includes(j));
  const chosen = dense(n, n - m, (i, j) => Number(i === others[j]));
  return { lift, free: plus(chosen, times(lift, times(rows, chosen)), -1) };
}

const mean = (count: number, entry: (k: number) => number): number =>
  tabulate(count, entry).reduce((a, b) => a + b, 0) / count;

/** A shift keeps the space part regular under Neumann conditions. No eigenvalue should have this ratio to another. */
const SHIFT = 0.2718;

/** Takes the interior rows and the boundary rows to the coefficients of all but the first `skipped` functions of time. */
export function separableSolver(
  grid: Grid,
  equation: Expression,
  state: State,
  boundary: Dense,
  skipped: number,
): (interior: Dense, edges: Dense) => Dense {
  const [nx, nt] = grid.indices.map(({ points }) => points.length);
  const matrixOf = (axis: 0 | 1, operator: Operator): Dense => {
    const all = grid.table(axis, { ...operator, at: Exact.symbol(grid.indices[axis].symbol) }).doubles();
    return axis ? dense(nt, all.columns - skipped, (i, j) => entryOf(all, i, j + skipped)) : all;
  };
  const terms = equation.slots.flatMap((slot, k) => {
    if (!isValue(slot) || slot.readings.some(({ at }, axis) => at.key !== Exact.symbol(grid.indices[axis].symbol).key))
      return [];
    const factor = { rows: nx, columns: nt, entries: toDoubles(spread(state.partials()[k], grid.indices)) };
    return largestOf(factor.entries) ? [{ x: slot.readings[0], t: slot.readings[1], factor }] : [];
  });
  type Term = (typeof terms)[number];
  const strongest = (list: Term[], axis: 'x' | 't'): Term | undefined =>
    list.toSorted((a, b) => strengthOf(b[axis]) - strengthOf(a[axis]))[0];
  const inTime = terms.filter(({ x, t }) => isIdentity(x) && !isIdentity(t));
  const topInSpace =
    strongest(
      terms.filter(({ x }) => !isIdentity(x)),
      'x',
    ) ?? terms.find(({ t }) => isIdentity(t));
  const mixed = terms.filter(({ x }) => topInSpace && !isIdentity(x) && operatorKey(x) === operatorKey(topInSpace.x));
  const leadX = mixed.find(({ t }) => isIdentity(t)) ?? topInSpace;
  const leadT = strongest(inTime, 't');
  const inSpace = terms.filter((term) => isIdentity(term.t) || term === leadX);

  // Rows are divided by ofX(i) ofT(j), so that the leading terms depend on their own variable alone.
  const ofX = tabulate(nx, (i) => (leadT && mean(nt, (j) => Math.abs(entryOf(leadT.factor, i, j)))) || 1);
  const ofT = tabulate(nt, (j) => (leadX && mean(nx, (i) => Math.abs(entryOf(leadX.factor, i, j)) / ofX[i])) || 1);
  const scaled = (values: Dense, i: number, j: number): number => entryOf(values, i, j) / ofX[i] / ofT[j];
  const [ex, et] = [matrixOf(0, IDENTITY), matrixOf(1, IDENTITY)];
  const sumOf = (list: Term[], axis: 0 | 1, weight: (term: Term, row: number) => number): Dense =>
    list.reduce(
      (sum, term) => {
        const own = matrixOf(axis, axis ? term.t : term.x);
        const weights = tabulate(own.rows, (row) => weight(term, row));
        return plus(
          sum,
          dense(own.rows, own.columns, (i, j) => weights[i] * entryOf(own, i, j)),
        );
      },
      axis ? dense(nt, et.columns) : dense(nx, ex.columns),
    );
  const overX = ({ factor }: Term, j: number): number => mean(nx, (i) => scaled(factor, i, j));
  const space = sumOf(inSpace, 0, ({ factor }, i) => mean(nt, (j) => scaled(factor, i, j)));
  const time = sumOf(inTime, 1, overX);
  const isMixed = leadX && mixed.some(({ t }) => !isIdentity(t));
  const mass = isMixed ? sumOf(mixed, 1, (term, j) => overX(term, j) / overX(leadX, j)) : et;

  const { lift, free } = eliminated(boundary);
  const unshifted = inverted(time, SINGULAR_PIVOT);
  const shift = SHIFT / (unshifted ? nt * largestOf(times(unshifted, mass).entries) : 1);
  const [x, t] = [plus(space, ex, shift), plus(time, mass, -shift)];
  const [fromX, fromT] = [times(x, free), t].map((matrix) => required(inverted(matrix)));
  const solve = sylvesterSolver(times(fromX, times(ex, free)), times(fromT, mass));
  const [fromValues, byT, byMass, afterT] = [required(inverted(et)), t, mass, fromT].map(transposed);
  const [xLift, exLift] = [times(x, lift), times(ex, lift)];
  return (interior, edges) => {
    const data = times(edges, fromValues);
    const known = plus(times(xLift, times(data, byMass)), times(exLift, times(data, byT)));
    const right = plus(
      dense(nx, nt, (i, j) => scaled(interior, i, j)),
      known,
      -1,
    );
    return plus(times(lift, data), times(free, solve(times(times(fromX, right), afterT))));
  };
}
