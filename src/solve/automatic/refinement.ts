/** What to do with a cell that falls short: raise its degree where its series falls fast, and otherwise divide it. */
import { MathError } from '../../errors.js';
import * as R from '../../numeric/ball.js';
import type { Cell, Mesh } from './mesh.js';
import { NEIGHBOUR_BITS } from './rows.js';
import { masses, START_BITS, type Verdict } from './verdict.js';

export const FIRST_DEGREE = 16;
const LEAST_DEGREE = 8;
/** A rate of decay is believed from this degree on, where the choice of a single cell hangs on it. */
const TELLING_DEGREE = 32;
/** A series with fewer good bits is no start for Newton's method. */
const USEFUL_BITS = 10;

/** Few distinct degrees, so that cells share their rules and rows. */
const rung = (degree: number): number =>
  Math.max(LEAST_DEGREE, degree <= 16 ? 4 * Math.ceil(degree / 4) : 8 * Math.ceil(degree / 8));

/** One cell of polynomials in a root does not hold the solution. */
export class RootFails extends MathError {
  constructor() {
    super('unsettled', 'polynomials in a root of the variable converge too slowly');
  }
}

export const deficitOf = (mesh: Mesh, { error, isRounding }: Verdict): number => (isRounding ? 0 : error + mesh.bits);

const degreeFor = (cell: Cell, { rate }: Verdict, deficit: number): number =>
  cell.degree + deficit / Math.max(rate, 1e-3) + 1;

export function raise(cell: Cell, degree = 0): void {
  cell.degree = rung(Math.max(degree, cell.degree + 1));
}

/** Halves the cell towards the mark at its end, as often as the gain of the last halvings suggests. */
function grade(mesh: Mesh, cell: Cell, side: 0 | 1, verdict: Verdict, deficit: number): void {
  const { grading } = cell;
  const gain = grading ? Math.min(4, Math.max(0.05, (grading.error - verdict.error) / grading.levels)) : 4;
  const isDeep = cell.logWidth < mesh.top.logWidth - 16 && gain > 0.05;
  const most = isDeep ? mesh.bits : 2 * (grading?.levels ?? 0) + 1;
  const levels = Math.max(1, Math.min(most, Math.ceil((deficit + 2) / gain)));
  const needed = verdict.resolved + deficit;
  let inner = cell;
  for (let level = 0; level < levels; level++) {
    const halves = mesh.split(inner);
    const bits = Math.min(mesh.bits, needed - level * Math.min(gain, 1.5) * (grading ? 1 : 0));
    halves[1 - side].degree = rung(bits / NEIGHBOUR_BITS + 3);
    inner = halves[side];
  }
  inner.degree = Math.min(cell.degree, FIRST_DEGREE);
  inner.grading = { levels, error: verdict.error };
}

/** Whether the series does not fall. An error that a stiff equation carries undamped through the cell looks so. */
export const isFlat = (verdict?: Verdict): boolean => verdict !== undefined && verdict.rate < 0.7;

/**
 * Refines the leaves of a mesh that is solved all at once. Beyond a layer the series are flat and small; there a higher
 * degree damps the error, and halving would not.
 */
export function refineAll(mesh: Mesh, deficits: ReadonlyMap<Cell, number>, finalBits: number): void {
  const isBeyondLayer = (cell: Cell): boolean =>
    !cell.atMark.includes(true) &&
    (cell.verdict as Verdict).error < -10 &&
    isFlat(cell.verdict) &&
    ([0, 1] as const).some((side) => isFlat(cell.neighbour(side)?.verdict)) &&
    cell.degree < 0.6 * mesh.bits + 24;
  const damped = new Set([...deficits.keys()].filter(isBeyondLayer));
  for (const [cell, deficit] of deficits) {
    if (damped.has(cell)) raise(cell, cell.degree + deficit / 4);
    else refine(mesh, cell, cell.verdict as Verdict, deficit, finalBits);
  }
}

/** Refines a leaf for `deficit` more bits. `finalBits` are those that will be sought in the end. */
export function refine(mesh: Mesh, cell: Cell, verdict: Verdict, deficit: number, finalBits: number): void {
  const degree = degreeFor(cell, verdict, deficit);
  cell.isGuessed = verdict.resolved >= USEFUL_BITS;
  cell.verdict = undefined;
  if (mesh.root) {
    const final = degreeFor(cell, verdict, deficit + Math.max(0, finalBits - mesh.bits));
    if (cell.degree >= TELLING_DEGREE && final > 1.1 * Math.max(finalBits, mesh.bits) + 32) throw new RootFails();
    raise(cell, Math.min(degree, cell.degree < TELLING_DEGREE ? TELLING_DEGREE : 3 * cell.degree));
    return;
  }
  const needed = verdict.resolved + deficit;
  const most = Math.min((cell === mesh.top ? 0.7 : 0.45) * needed + 12, 120 + needed / 6);
  const [atStart, atEnd] = cell.atMark;
  if (degree <= most && !(cell.grading && verdict.rate < 1)) raise(cell, degree);
  else if (atStart !== atEnd && verdict.rate < 1.5) grade(mesh, cell, atStart ? 0 : 1, verdict, deficit);
  else {
    const halved = rung(Math.min(most, needed / Math.max(verdict.rate + 0.7, NEIGHBOUR_BITS) + 4));
    for (const half of mesh.split(cell)) half.degree = halved;
  }
}

/**
 * The mesh on which to seek more bits. Every leaf becomes finer, so that no error is common to two approximations.
 * A march judges errors by the size of the solution near the start, as they may grow with it.
 */
export function finer(previous: Mesh, bits: number, finalBits: number, isMarched: boolean): Mesh {
  const mesh = previous.copy(bits);
  const leaves = mesh.top.leaves();
  if (isMarched) {
    const fields = leaves[0].series.length;
    const start = R.log2(mesh.top.to) - START_BITS;
    const massesOf = (cells: Cell[]): number[] =>
      masses(
        cells,
        cells.map((cell) => cell.series),
        fields,
      );
    const early = leaves.filter((cell) => R.log2(cell.from) < start);
    const excess = Math.max(0, R.log2((early.at(-1) as Cell).to) - start);
    const total = massesOf(leaves);
    mesh.references = massesOf(early).map((mass, f) => Math.max(mass - excess, Math.min(total[f], 0) - 30));
  }
  const deficits = new Map<Cell, number>();
  for (const cell of leaves) {
    const deficit = deficitOf(mesh, cell.verdict as Verdict);
    if (deficit <= 0) {
      raise(cell);
      cell.isGuessed = true;
    } else if (isMarched) refine(mesh, cell, cell.verdict as Verdict, deficit + 2, finalBits);
    else deficits.set(cell, deficit + 2);
  }
  refineAll(mesh, deficits, finalBits);
  return mesh;
}
