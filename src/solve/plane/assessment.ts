/** How good a collocation solution is: the decay of its coefficients, and its residual between the nodes. Sizes are in bits. */
import { numberOf } from '../../exact/lower.js';
import { logSum, type Matrix, tabulate, transpose } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { multiplyMatrices } from '../../numeric/linear.js';
import { logNorm } from '../../numeric/newton.js';
import type { GaussRule } from './axis.js';
import { both, isValue, type Pair } from './expression.js';
import { type Field, positions } from './field.js';
import type { Statement } from './layout.js';
import { gridOf, type Level, valuesTable } from './level.js';
import type { Plan } from './plan.js';
import { strengthOf } from './preconditioner.js';

const NONE = Number.NEGATIVE_INFINITY;

const logOf = (z: Complex): number => R.log2(z.re);

export interface Spectrum {
  /** The size of the solution. */
  readonly scale: number;
  /** For each axis and degree, the largest coefficient from there on, in the mean over the other axis. */
  readonly envelopes: Pair<readonly number[]>;
}

export function spectrumOf({ grid, rules, axes }: Level, a: Matrix<Complex>): Spectrum {
  const p = grid.precision;
  const [ex, et] = both((k) => valuesTable(grid, k).matrix);
  const lines = [multiplyMatrices(a, transpose(et), p), transpose(multiplyMatrices(ex, a, p))];
  const envelopes = both((k) => {
    const weights = rules[1 - k].weights.map(logOf);
    const sizes = lines[k]
      .slice(axes[k].shape.conditions)
      .map((line) => logSum(line.map((z, j) => logOf(z) + weights[j])));
    return sizes.map((_, degree) => Math.max(...sizes.slice(degree)));
  });
  return { scale: logNorm(multiplyMatrices(ex, lines[0], 32).flat()), envelopes };
}

export interface Residuals {
  /** The mean residual of the equation and the imposed conditions, in units of the solution. */
  readonly imposed: number;
  of(statement: Statement): number;
  /** Whether the data clash at a corner, or the residual is largest beside one. Then its moments in space are measured. */
  readonly isAtCorner: boolean;
}

const TEST_DEGREES = 4;

export function residualsOf(plan: Plan, level: Level, a: Matrix<Complex>): Residuals {
  const { axes } = level;
  const rules: Pair<GaussRule> = both((k) => axes[k].rule(axes[k].count + 2));
  const grid = gridOf(plan, axes, rules);
  const p = grid.precision;
  const lengths = axes.map(({ shape }) => Math.log2(numberOf(shape.length)));
  const meanOf = ({ indices, values }: Field): number => {
    const factors = indices.map((index) => ({
      weights: rules[grid.indices.indexOf(index)].weights.map(logOf),
      places: positions([index], indices),
    }));
    return logSum(
      values.map((z, k) => factors.reduce((size, { weights, places }) => size + weights[places[k]], logOf(z))),
    );
  };
  // A corner leaves a residual that oscillates in space, and only its moments act on the solution away from there.
  const weakMeanOf = (field: Field): number => {
    const [space, time] = grid.indices;
    if (field.indices[0] !== space) return meanOf(field);
    const tests = valuesTable(grid, 0).matrix.map((row, i) =>
      row.slice(0, TEST_DEGREES).map((z) => C.mul(z, rules[0].weights[i], p)),
    );
    const width = field.values.length / space.points.length;
    const rows = tabulate(space.points.length, (i) => field.values.slice(i * width, (i + 1) * width));
    const moments = multiplyMatrices(transpose(tests), rows, p);
    return logSum(moments.map((values) => meanOf({ indices: width > 1 ? [time] : [], values })));
  };
  const measured = (statement: Statement): { size: (isWeak: boolean) => number; field: Field } => {
    const { field, partials } = grid.sampler(statement)(a);
    // What the terms come to for a function of size 1 that varies across the domain.
    const gains = statement.slots.map((slot, k) => {
      const reach = isValue(slot)
        ? slot.readings.reduce((sum, own, axis) => sum - strengthOf(own) * lengths[axis], 0)
        : NONE;
      return meanOf(partials()[k]) + reach;
    });
    const gain = logSum(gains);
    return { size: (isWeak) => (isWeak ? weakMeanOf : meanOf)(field) - (Number.isFinite(gain) ? gain : 0), field };
  };
  const { size, field } = measured(plan.layout.equation);
  const peak = field.values.reduce((best, z, k) => (logOf(z) > logOf(field.values[best]) ? k : best), 0);
  const nt = rules[1].parts.length;
  const [x, t] = [rules[0].parts[Math.floor(peak / nt)], rules[1].parts[peak % nt]];
  const isAtCorner = plan.clash !== undefined || (plan.boundary.length > 0 && Math.min(x, 1 - x) < 0.05 && t < 0.05);
  const conditions = [...plan.boundary, ...plan.initial].map((own) => measured(own).size(plan.clash !== undefined));
  return { imposed: Math.max(size(isAtCorner), ...conditions), of: (own) => measured(own).size(false), isAtCorner };
}

/** The size of the part of the solution that jumps in at the start. */
export function jumpOf({ grid, axes }: Level, a: Matrix<Complex>): number {
  const p = grid.precision;
  // The Legendre polynomials are (-1)^k at the start.
  const signs = tabulate(axes[1].size, (j) => [j < 1 ? C.ZERO : C.integer(j % 2 ? 1 : -1)]);
  return logNorm(multiplyMatrices(valuesTable(grid, 0).matrix, multiplyMatrices(a, signs, p), p).flat());
}
