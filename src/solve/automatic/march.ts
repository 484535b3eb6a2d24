/** A problem in which nothing depends on the future is solved cell by cell, each refined until it holds. */

import { MathError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { logSum } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import { Collocation } from './collocation.js';
import { type Cell, Mesh } from './mesh.js';
import { newton, type Outcome, type Patience } from './newton.js';
import { blowUp, obstacleOf, pointText } from './obstacles.js';
import { deficitOf, FIRST_DEGREE, RootFails, refine } from './refinement.js';
import { endValue, NO_SERIES, type Series, seriesOf } from './series.js';
import type { System } from './sites.js';
import { masses, START_BITS, type Verdict, verdictOf } from './verdict.js';

/** A smaller cell is the better remedy, so Newton's method is given little time. */
const ON_CELL: Patience = { renewals: 12, halvings: 3 };
const AT_START: Patience = { renewals: 40, halvings: 10 };
/** Halvings after which failures of Newton's method are final. */
const MOST_FAILURES = 48;
/** In units of the bits sought: how far cells may shrink at the left end, and at another mark. */
const [START_DEPTH, MARK_DEPTH] = [40, 7];
const MOST_STALLS = 4;
const DIVERGENCE_DEPTH = 90;
const POLE_CELLS = 24;

export interface Setting {
  readonly system: System;
  readonly starts: readonly (System | undefined)[];
  readonly finalBits: number;
  /** Told how far the work has come. */
  report(progress: () => string): void;
}

/** Tries each start in turn. A failure is that of the first. */
function fromStarts(setting: Setting, mesh: Mesh, cells: Cell[], own: Collocation): Outcome {
  const blank = own.state;
  let first: Outcome | undefined;
  for (const start of setting.starts) {
    own.state = blank;
    if (start && newton(new Collocation(start, mesh, cells, own.freedom.scalars), ON_CELL).kind !== 'converged')
      continue;
    own.state = { ...own.state };
    const outcome = newton(own, AT_START);
    if (outcome.kind === 'converged' || outcome.kind === 'steep') return outcome;
    first ??= outcome;
  }
  return first ?? { kind: 'failed' };
}

export function solveInitialValues(setting: Setting, mesh: Mesh, isFirst: boolean): void {
  const { system } = setting;
  if (!system.model.scalars) return;
  const own = new Collocation(system, mesh, [], true);
  const outcome = isFirst ? fromStarts(setting, mesh, [], own) : newton(own, AT_START);
  if (outcome.kind !== 'converged') throw obstacleOf(outcome, system.isLinear, ' in the initial conditions');
}

function solveCell(setting: Setting, own: Collocation, cell: Cell): Outcome {
  const { mesh } = own;
  if (cell.isGuessed) return newton(own, ON_CELL);
  const before = cell.neighbour(0);
  cell.series = (before ?? cell).series.map((series) => {
    const { m, e } = endValue(series, 1);
    return before ? seriesOf([m], e, mesh.precision) : NO_SERIES;
  });
  return before ? newton(own, ON_CELL) : fromStarts(setting, mesh, [cell], own);
}

/** The cells before this one, nearest first, with log2 of their largest field; none where there are too few to judge by. */
function approach(cell: Cell): { size: number; logWidth: number }[] {
  const found: { size: number; logWidth: number }[] = [];
  for (let own = cell.neighbour(0); own && found.length < POLE_CELLS; own = own.neighbour(0))
    found.push({ size: Math.max(...own.series.map(({ size }) => size)), logWidth: own.logWidth });
  return found.length === POLE_CELLS ? [found[0], found[POLE_CELLS / 2], found[POLE_CELLS - 1]] : [];
}

/** Whether a field has kept growing over the last cells, as it does on the way to a pole. */
function isGrowing(cell: Cell): boolean {
  const [latest, middle, earliest] = approach(cell).map(({ size }) => size);
  return latest > middle + 1 && middle > earliest + 1;
}

/** Whether the shrinking cells have kept adding as much to a field's integral. */
function diverges(cell: Cell): boolean {
  const [latest, , earliest] = approach(cell).map(({ size, logWidth }) => size + logWidth);
  return isGrowing(cell) && latest >= earliest - 1;
}

/** Whether the cell is about as wide as its distance from a mark. */
const isBesideMark = (mesh: Mesh, cell: Cell): boolean => distanceToMark(mesh, cell) < cell.logWidth + 3;

function distanceToMark(mesh: Mesh, cell: Cell): number {
  const [start, end] = cell.marks.map((k) => mesh.mark(k));
  return Math.min(R.log2(mesh.gap(start, cell.to)), R.log2(mesh.gap(cell.from, end)));
}

function isTooSmall(mesh: Mesh, cell: Cell): boolean {
  if (R.isZero(cell.from)) return cell.logWidth < mesh.top.logWidth - START_DEPTH * mesh.bits;
  // Towards a mark a field may grow, as long as its integral converges.
  if (cell.logWidth < R.log2(cell.to) - DIVERGENCE_DEPTH && diverges(cell)) return true;
  const depth = isGrowing(cell) ? mesh.bits + 16 : 3 * mesh.precision;
  return cell.logWidth < Math.max(distanceToMark(mesh, cell) - depth, R.log2(cell.to) - MARK_DEPTH * mesh.precision);
}

function stuck(setting: Setting, cell: Cell, outcome: Outcome): MathError {
  const { model, isLinear } = setting.system;
  const before = cell.neighbour(0);
  if (isGrowing(cell)) return blowUp(model, cell.from);
  const where = pointText(model, cell.from);
  if (outcome.kind !== 'converged') return obstacleOf(outcome, isLinear, ` ${before ? 'beyond' : 'at'} ${where}`);
  return new MathError('singular-point', `no solution was found: the equations are too singular at ${where}`);
}

/** Solves the leaves from `first` on. */
export function march(setting: Setting, mesh: Mesh, first = mesh.top.end(0)): void {
  const { system, finalBits } = setting;
  const { model } = system;
  let failures = 0;
  for (let cell: Cell | undefined = first; cell; ) {
    const here: Cell = cell;
    setting.report(() => `near ${pointText(model, here.from)}`);
    const own = new Collocation(system, mesh, [cell], false);
    const outcome = solveCell(setting, own, cell);
    if (outcome.kind === 'steep') throw stuck(setting, cell, outcome);
    // Over a cell on which errors grow by more than doubles resolve, the corrections stall as if they were rounding.
    const isSolved = outcome.kind === 'converged' && (outcome.noise <= -mesh.bits || failures >= MOST_STALLS);
    const verdict: Verdict | undefined = isSolved ? verdictOf(own, cell, outcome.noise) : undefined;
    // A pole of a weak order adds little to an integral, and must not be stepped over on that account.
    const isPole = verdict && verdict.resolved < 8 && !isBesideMark(mesh, cell) && isGrowing(cell);
    if (verdict && !isPole && deficitOf(mesh, verdict) <= 0) {
      cell.verdict = verdict;
      const gained = masses([cell], [cell.series], model.fields);
      mesh.references = gained.map((mass, f) => logSum([mesh.references[f], mass - START_BITS]));
      failures = 0;
      cell = cell.neighbour(1);
      continue;
    }
    if (isTooSmall(mesh, cell) || failures > MOST_FAILURES) throw stuck(setting, cell, outcome);
    if (verdict && !isPole) refine(mesh, cell, verdict, deficitOf(mesh, verdict), finalBits);
    else if (mesh.root) throw new RootFails();
    else {
      failures++;
      cell.isGuessed = false;
      cell.degree = Math.max(cell.degree, FIRST_DEGREE);
      mesh.split(cell);
    }
    cell = cell.end(0);
  }
}

/** The fields' limits at the left end, as constants on a cell so short that no power of x is left on it. */
export function fieldsAtStart({ system }: Setting, solved: Mesh): readonly Series[] | undefined {
  const { fields, scalars, leastOrder } = system.model;
  const depth = Math.ceil(solved.precision / Math.min(leastOrder, 1 / 8));
  const mesh = new Mesh(solved.bits, [Exact.ZERO, Exact.HALF.pow(depth)]).clear(fields, scalars, 1);
  mesh.scalars = solved.scalars;
  mesh.top.series = solved.top.end(0).series.map(({ m, e }) => seriesOf(m.slice(0, 1), e, mesh.precision));
  const outcome = newton(new Collocation(system, mesh, [mesh.top], false), AT_START);
  return outcome.kind === 'converged' ? mesh.top.series : undefined;
}
