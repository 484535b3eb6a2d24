/** A problem with conditions at infinity is cut off, and the cut is moved out until it no longer matters. */
import { MathError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Reach } from './approximation.js';
import { evaluated, integralShares, scalarWeights } from './functional.js';
import { solveGlobally } from './global.js';
import type { Setting } from './march.js';
import type { Mesh, Position } from './mesh.js';
import type { Model } from './model.js';
import { pointText } from './obstacles.js';
import { NO_SERIES } from './series.js';

/** Distances at which two cuts are compared, besides the earlier cut itself. */
const NEAR_POINTS = [0.3, 1.1, 2.7];
/** Doublings in a row that gain nothing, after which the cut is taken never to settle. */
const MOST_IDLE = 6;

function valuesAt(model: Model, mesh: Mesh, x: Ball): Ball[] {
  const position = mesh.locate(x) as Position;
  return model.problem.unknowns.flatMap((name) =>
    tabulate(model.lanes, (lane) => {
      const atom = model.atomOf({ name, order: Exact.ZERO, dropped: 0, at: model.reduction.x }, lane);
      const weights = scalarWeights(atom, position.x, mesh.precision, () => true);
      const shares = integralShares(mesh, atom.order, position);
      return evaluated({ field: atom.field as number, shares, weights, offset: R.ZERO }, mesh);
    }),
  );
}

function solveLonger(setting: Setting, mesh: Mesh): void {
  try {
    solveGlobally(setting, mesh);
  } catch (error) {
    if (error instanceof MathError)
      error.message = `the solution had not settled when the half line was cut off at ${pointText(setting.system.model, mesh.top.to)}, and then ${error.message}`;
    throw error;
  }
}

/** Doubles the mesh at least once, and until the solution near the start has stopped changing. */
export function lengthen(setting: Setting, mesh: Mesh): Reach {
  const { model } = setting.system;
  for (let idle = 0, best = Infinity; ; ) {
    const points = [...NEAR_POINTS.map(R.fromNumber), mesh.top.to];
    const before = points.map((x) => valuesAt(model, mesh, x));
    mesh.extend().series = tabulate(model.fields, () => NO_SERIES);
    solveLonger(setting, mesh);
    const size = Math.max(...before.slice(0, -1).flat().map(R.log2), -1e9);
    const changes = points.map(
      (x, k) => Math.max(...valuesAt(model, mesh, x).map((value, n) => R.log2(R.sub(value, before[k][n], 64)))) - size,
    );
    const [truncation, atCut] = [Math.max(...changes.slice(0, -1)), changes.at(-1) as number];
    if (truncation <= 10 - mesh.bits) {
      const beyond = (): 'flat' => {
        if (atCut <= -mesh.bits / 4) return 'flat';
        throw new MathError(
          'no-value',
          `the solution settles too slowly to be known beyond ${pointText(model, mesh.top.to)}`,
        );
      };
      return { truncation: Math.min(truncation, -mesh.bits), beyond };
    }
    idle = truncation < best - 0.5 ? 0 : idle + 1;
    best = Math.min(best, truncation);
    if (idle > MOST_IDLE)
      throw new MathError(
        'no-solution',
        `no solution was found: it does not settle as the conditions at infinity are moved out to ${pointText(model, mesh.top.to)}`,
      );
  }
}
