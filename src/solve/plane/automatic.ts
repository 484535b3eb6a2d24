/** The automatic method in two variables: collocation in spaces and at sizes that the solution's own coefficients choose. */
import { attempt, MathError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { print } from '../../language/print.js';
import { grid, lazy, type Matrix } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { NewtonFailed } from '../../numeric/newton.js';
import { valueOfTree } from '../../problems/problem.js';
import type { Approximation, Scheme } from '../scheme.js';
import { jumpOf, type Residuals, residualsOf, spectrumOf } from './assessment.js';
import { Axis } from './axis.js';
import { functionsOfExpansion } from './expansion.js';
import { both, type Pair } from './expression.js';
import { lookoutFor } from './features.js';
import { FieldEvaluator, spread } from './field.js';
import type { Layout } from './layout.js';
import { Level } from './level.js';
import { type Plan, planOf } from './plan.js';
import { Refinement } from './refinement.js';

const MOST_FUNCTIONS = 280;
/** In products of long numbers: about 20 s. */
const MOST_WORK = 2.2e8;
const GUARD_BITS = 48;
/** Each approximation aims this far beyond the last. */
const FURTHER_BITS = 12;
const MOST_FAILURES = 3;
const LEAST_GAIN = 2;

function describe({ directions }: Layout, axes: Pair<Axis>): string {
  const parts = directions.map(({ name, origin }, k) => {
    const { map, unit } = axes[k].shape;
    const distance = origin.isZero ? name : `(${print(Exact.symbol(name).sub(origin))})`;
    return `${axes[k].size} ${map ? `rational functions of ${name}` : `polynomials in ${unit.isOne ? name : `${distance}^(${print(unit)})`}`}`;
  });
  return parts.join(' times ');
}

interface Solved {
  readonly level: Level;
  readonly coefficients: Matrix<Complex>;
  /** log2 of the last correction, and of the solution. */
  readonly step: number;
  readonly scale: number;
  /** The bits that the coefficients show. */
  readonly reached: number;
  readonly residuals: () => Residuals;
}

/** The last solution, or else the user's guess, or else the initial values for all time, or 1 where that has failed. */
function startFor({ layout }: Plan, level: Level, last: Solved | undefined, hasFailed: boolean): Matrix<Complex> {
  const { axes } = level;
  const isSame = last?.level.axes.every(({ shape }, k) => shape === axes[k].shape);
  const padded = grid(axes[0].size, axes[1].size, (i, j) => (isSame && last?.coefficients[i]?.[j]) || C.ZERO);
  const { problem, directions, unknown } = layout;
  const guess = problem.guess?.get(unknown);
  const { indices, precision } = level.grid;
  if (isSame || !(guess || hasFailed)) return padded;
  const places = directions
    .toSorted((a, b) => a.place - b.place)
    .map(({ symbol, origin }) => origin.add(Exact.symbol(symbol)));
  const f = guess ? valueOfTree(problem, guess, places, problem.scope.assuming(layout.assumptions)) : Exact.ONE;
  return level.fitted(padded, spread(new FieldEvaluator(indices, precision).given()(f), indices));
}

function obstacle({ clash, layout }: Plan, axes: Pair<Axis>, residuals: Residuals, slower: number): MathError {
  const cause = clash
    ? `the data clash at a corner, as the initial values do not meet ${clash.label}`
    : residuals.isAtCorner
      ? 'the residual is largest at a corner, where the initial and boundary data seem to clash with the equation'
      : `the coefficients in ${layout.directions[slower].name} fall too slowly: the solution may have a kink, a thin layer or a singularity`;
  return new MathError('unsettled', `the solver reached its limit at ${describe(layout, axes)}; ${cause}`);
}

/** The solution of one level with its error, or the reason why it is none of the problem. */
function judged(plan: Plan, solved: Solved, warnings: string[]): Approximation {
  const { layout } = plan;
  const { level, coefficients, scale, step } = solved;
  const { axes } = level;
  const { precision } = level.grid;

  const residuals = solved.residuals();
  const own = Math.max(residuals.imposed, step, scale - (residuals.isAtCorner ? solved.reached : precision));
  const surplus = plan.surplus.map((condition) => {
    const size = attempt(() => residuals.of(condition));
    if (size !== undefined && size <= (2 * own + scale) / 3) return size;
    throw new MathError(
      'no-solution',
      `${condition.label} is more than the equation takes, and the solution that the others determine could not be shown to meet it`,
    );
  });
  if (axes[1].shape.jumps && jumpOf(level, coefficients) > (own + 3 * scale) / 4)
    warnings.push(
      `No continuous solution exists, as a derivative with a bounded kernel vanishes at the start and the other terms do not. This is the solution of the integral form, which jumps where ${layout.directions[1].name} starts.`,
    );
  return {
    ...functionsOfExpansion(layout, { lines: axes, coefficients, precision }),
    precision,
    error: Math.max(own, ...surplus),
    description: describe(layout, axes),
    resolution: Math.max(axes[0].count, axes[1].count),
  };
}

/** Solutions at rising resolution, for the goal in bits that the caller holds at each step. It ends with the obstacle. */
function* levels(plan: Plan, bits: number, goal: () => number): Generator<Solved> {
  const shapes = plan.shapes(bits);
  const sizes = both((k) => new Refinement(shapes[k], plan.isFractional[k]));
  const lookout = lookoutFor(
    plan.layout,
    both((k) => shapes[k][0]),
  );
  let last: Solved | undefined;
  for (let work = 0, failures = 0; ; ) {
    const accuracy = Math.ceil(Math.min(goal() + FURTHER_BITS, 2 * Math.max(last?.reached ?? 0, 0) + 56));
    const precision =
      accuracy + GUARD_BITS + Math.max(...sizes.map(({ shape, count }) => Axis.hiddenBits(shape, count)));
    const axes = both((k) => new Axis(sizes[k].shape, sizes[k].count, precision));
    const missed = lookout(both((k) => ({ symbol: plan.layout.directions[k].symbol, points: axes[k].rule().nodes })));
    if (missed.includes(true)) {
      for (const k of [0, 1]) if (missed[k]) sizes[k].count = 2 * Math.ceil(0.7 * sizes[k].count);
      if (sizes.every(({ count }) => count <= MOST_FUNCTIONS)) continue;
      const { name } = plan.layout.directions[missed.indexOf(true)];
      throw new MathError(
        'unsettled',
        `the data have a peak or a case in ${name} that is too narrow for the solver's nodes`,
      );
    }
    const level = new Level(plan, axes);
    let root: ReturnType<Level['solve']>;
    try {
      root = level.solve(startFor(plan, level, last, failures === 1), accuracy, MOST_WORK - work / 2);
    } catch (error) {
      // A coarse system can lack a solution that the problem has.
      work += level.work;
      const isRetried = error instanceof NewtonFailed || (error instanceof MathError && error.code === 'singular');
      if (!isRetried || ++failures === MOST_FAILURES || work > MOST_WORK / 4) throw error;
      last = undefined;
      for (const size of sizes) size.count += 6;
      continue;
    }
    const { coefficients, step } = root;
    if (plan.initial.length === 0 && (!last || axes[0].count < 40)) level.requireDetermined(coefficients);
    const { scale, envelopes } = spectrumOf(level, coefficients);
    for (const [k, size] of sizes.entries()) size.record(envelopes[k], scale, accuracy);
    const reached = Math.min(sizes[0].reached, sizes[1].reached, Number.isFinite(step) ? scale - step : accuracy);
    last = { level, coefficients, step, scale, reached, residuals: lazy(() => residualsOf(plan, level, coefficients)) };
    yield last;

    const slower = sizes[0].reached < sizes[1].reached ? 0 : 1;
    for (const [k, size] of sizes.entries()) size.advance(goal(), sizes[1 - k].reached);
    const growth = ((sizes[0].count * sizes[1].count) / (axes[0].count * axes[1].count)) ** 1.5;
    work += level.work;
    if (sizes.some(({ count }) => count > MOST_FUNCTIONS) || work + growth * level.work > MOST_WORK)
      throw obstacle(plan, axes, last.residuals(), slower);
  }
}

function* approximations(plan: Plan, bits: number, warnings: string[]): Generator<Approximation> {
  let goal = bits;
  let best = Number.NEGATIVE_INFINITY;
  /** Those that fall short of the goal are given only if nothing better comes. */
  let held: Solved[] = [];
  try {
    for (const solved of levels(plan, bits, () => goal)) {
      if (solved.reached < best + LEAST_GAIN) continue;
      best = solved.reached;
      held = best < goal ? [...held.slice(-1), solved] : [];
      if (best < goal) continue;
      yield judged(plan, solved, warnings);
      // The steps double, for a value that is far below the solution's size.
      goal = Math.max(2 * goal - bits + FURTHER_BITS, best + 2 * LEAST_GAIN);
    }
  } catch (error) {
    if (error instanceof MathError) for (const solved of held) yield judged(plan, solved, warnings);
    if (!(error instanceof NewtonFailed)) throw error;
    throw new NewtonFailed(`${error.message}. The solution may blow up or not exist; a "guess" may help`);
  }
}

export function automaticScheme(layout: Layout): Scheme {
  const plan = planOf(layout);
  const warnings = plan.clash
    ? [`The data clash at a corner: the initial values do not meet ${plan.clash.label}. The solution jumps there.`]
    : [];
  return {
    description: 'automatic: collocation at Gauss nodes',
    target: 'solution',
    warnings,
    lists: [],
    approximations: (bits) => approximations(plan, bits, warnings),
  };
}
