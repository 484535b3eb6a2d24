/** A problem that looks ahead, through a condition or an integral, is solved on all cells at once. */
import { attempt, MathError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import { Collocation, type Linearisation, type State } from './collocation.js';
import type { Setting } from './march.js';
import type { Cell, Mesh } from './mesh.js';
import { newton, type Patience } from './newton.js';
import { obstacleOf, pointText } from './obstacles.js';
import { deficitOf, isFlat, raise, refineAll } from './refinement.js';
import type { System } from './sites.js';
import { homotopy } from './starts.js';
import { decayOf, masses, START_BITS, type Verdict, verdictOf } from './verdict.js';

const PATIENT: Patience = { renewals: 40, halvings: 10 };
const HASTY: Patience = { renewals: 10, halvings: 2 };
/** The factors of the Jacobian take 4 bytes for each pair of unknowns. */
const MOST_UNKNOWNS = 9000;
const FULL_ROUND = 6;
const [PROBE_BITS, PROBE_ROUNDS] = [24, 8];
/** Where one start fails on few cells, it is tried again with each halved this often. */
const RETRY_LEVELS = 3;

const massesOf = (cells: readonly Cell[], { series }: State, system: System): number[] =>
  masses(cells, series, system.model.fields);

/**
 * The response to a change of the far conditions, or else of the equations. A mesh that holds the solution need not
 * hold this, and would then hide that the problem is singular, as u'' + (20 pi)^2 u = 0 is with zero ends.
 */
function probe({ rows, system }: Collocation, linear: Linearisation): State {
  const isFar = system.conditions.some(({ isInitial }) => !isInitial);
  let count = 0;
  const right = rows.flatMap(({ site: { position }, statement }) =>
    tabulate(system.model.lanes, () => {
      if (position)
        return isFar ? R.ZERO : R.fromNumber(Math.exp(R.toNumber(position.x) / (1 + R.toNumber(position.x))));
      return statement.isInitial ? R.ZERO : R.fromNumber(Math.sqrt(++count + 1));
    }),
  );
  return linear.correction(right);
}

function unresolvedBy(own: Collocation, linear: Linearisation): Cell[] {
  const response = probe(own, linear);
  const total = Math.max(...massesOf(own.cells, response, own.system), ...response.scalars.map((c) => R.log2(c) - 20));
  return own.cells.filter((cell, k) =>
    response.series[k].some((series) => decayOf(series, cell.degree).tail + cell.logWidth > total - PROBE_BITS),
  );
}

/**
 * The cells to refine. An unresolved layer spoils every cell as far as the next resolved one, so most rounds leave out
 * the cells of such a run, apart from those at a mark and those where the error peaks.
 */
function deficitsOf(
  mesh: Mesh,
  cells: readonly Cell[],
  verdicts: readonly Verdict[],
  isFull: boolean,
): Map<Cell, number> {
  const isSpoilt = verdicts.map((verdict) => isFlat(verdict) && verdict.error >= -10);
  const peak = Math.max(...verdicts.map(({ error }) => error));
  return new Map(
    cells.flatMap((cell, k): [Cell, number][] => {
      const deficit = deficitOf(mesh, verdicts[k]);
      const isSuspect = cell.atMark.includes(true) || verdicts[k].error > peak - 0.5;
      const waits = !isFull && isSpoilt.includes(true) && isFlat(verdicts[k]) && !isSuspect;
      return deficit > 0 && !waits ? [[cell, deficit + 3]] : [];
    }),
  );
}

/** Solves and refines until every cell holds. */
export function solveGlobally(
  setting: Setting,
  mesh: Mesh,
  options: { probes?: number; patience?: Patience } = {},
): void {
  const { system, finalBits } = setting;
  for (let probes = options.probes ?? 0, round = 1; ; round++) {
    const cells = mesh.top.leaves();
    const own = new Collocation(system, mesh, cells, true);
    const smallest = cells.reduce((a, b) => (b.logWidth < a.logWidth ? b : a));
    const progress = (): string =>
      `with ${own.size} unknowns${cells.length > 1 ? `, most finely spaced near ${pointText(system.model, smallest.from)}` : ''}`;
    setting.report(progress);
    if (own.size > MOST_UNKNOWNS || smallest.logWidth < R.log2(smallest.from) - mesh.fine + mesh.precision)
      throw new MathError('too-slow', `the solver reached its limit of size ${progress()}`);
    mesh.references = [];
    const outcome = newton(own, options.patience ?? PATIENT);
    if (outcome.kind !== 'converged') throw obstacleOf(outcome, system.isLinear);
    mesh.references = massesOf(cells, own.state, system).map((mass) => mass - START_BITS);
    const verdicts = cells.map((cell) => verdictOf(own, cell, outcome.noise));
    const isDone = verdicts.every((verdict) => deficitOf(mesh, verdict) <= 0);
    const unresolved = isDone && probes-- > 0 ? unresolvedBy(own, outcome.linear) : [];
    for (const [k, cell] of cells.entries()) cell.verdict = verdicts[k];
    refineAll(mesh, deficitsOf(mesh, cells, verdicts, round % FULL_ROUND === 0), finalBits);
    for (const cell of unresolved) {
      if (cell.degree < 32) raise(cell, 32);
      else if (mesh.root) probes = 0;
      else mesh.split(cell);
    }
    if (isDone && !unresolved.length) return;
  }
}

/** From the polynomials that meet the conditions, by bringing in the rest of the equations step by step. */
function byContinuation(setting: Setting, blank: Mesh): Mesh | number | undefined {
  const { model } = setting.system;
  const step = (from: Mesh, share: number): Mesh | undefined =>
    attempt(() => {
      const mesh = from.copy(from.bits);
      const system = homotopy(model, Exact.of(Math.round(share * 2 ** 40), 2 ** 40));
      solveGlobally({ ...setting, system, finalBits: from.bits }, mesh, { patience: HASTY });
      return mesh;
    });
  let mesh = step(blank, 0);
  if (!mesh) return undefined;
  for (let share = 0, stride = 1 / 4; share < 1; ) {
    if (stride < Math.max(share / 256, 2 ** -30)) return share;
    const target = Math.min(1, share + stride);
    const next = step(mesh, target);
    stride *= next ? 2 : 1 / 4;
    if (next) [mesh, share] = [next, target];
  }
  return mesh;
}

/** The first solution, at few bits. The mesh is tried with each start, then finer, and then by continuation. */
export function findSolution(setting: Setting, blank: Mesh): Mesh {
  const { system, starts } = setting;
  let obstacle: MathError | undefined;
  for (const levels of blank.root || system.isLinear ? [0] : [0, RETRY_LEVELS]) {
    for (const start of blank.root ? starts.slice(0, 1) : starts) {
      const mesh = blank.copy(blank.bits);
      for (let level = 0; level < levels; level++) for (const cell of mesh.top.leaves()) mesh.split(cell);
      if (start && newton(new Collocation(start, mesh, mesh.top.leaves(), true), HASTY).kind !== 'converged') continue;
      try {
        solveGlobally(setting, mesh, { probes: PROBE_ROUNDS });
        return mesh;
      } catch (error) {
        if (!(error instanceof MathError) || ['not-unique', 'too-slow'].includes(error.code)) throw error;
        obstacle ??= error;
      }
    }
  }
  obstacle ??= obstacleOf({ kind: 'failed' }, false);
  const reached =
    blank.root || system.isLinear || system.model.problem.guess ? undefined : byContinuation(setting, blank);
  if (typeof reached === 'object') {
    solveGlobally(setting, reached, { probes: PROBE_ROUNDS });
    return reached;
  }
  if (!reached) throw obstacle;
  throw new MathError(
    'no-solution',
    `no solution was found: Newton's method failed, and as the terms of lower order are scaled up from zero, the solution ceases at about ${reached.toPrecision(2)} of their size. A guess may find another branch`,
  );
}
