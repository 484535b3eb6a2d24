/** What is asked of a solution besides the equations that it was made to satisfy. */
import { approximate } from '../../exact/lower.js';
import * as R from '../../numeric/ball.js';
import * as C from '../../numeric/complex.js';
import type { Approximation } from '../scheme.js';
import type { Mesh } from './mesh.js';
import type { Model } from './model.js';
import { pointText } from './obstacles.js';
import { endValue } from './series.js';
import { Site, System } from './sites.js';

/** A surplus condition must hold to all but this many of the bits sought. */
const SLACK_BITS = 20;

/** Throws where a condition beyond those that the orders need does not hold. */
export function checkSurplus(model: Model, mesh: Mesh): void {
  if (!model.surplus.length) return;
  const system = new System(model, [], model.surplus);
  const site = new Site(system, mesh, { scalars: true });
  const scale = Math.max(0, ...mesh.scalars.map(R.magnitude), ...mesh.references.map((mass) => mass + 8));
  for (const condition of system.conditions) {
    // A value of a highest derivative at a singular end has far fewer good bits than the integrals have.
    const isRough = condition.partials.some(({ symbol }) => {
      const { field, order } = model.atom(symbol);
      return field !== undefined && approximate(order) <= 0;
    });
    const allowed = scale - (isRough ? mesh.bits / 4 : mesh.bits - SLACK_BITS);
    if (site.residual(condition).some((r) => R.log2(r) > allowed))
      throw model.wrongCount(`, and the solution of the others does not meet ${condition.label}`);
  }
}

/** Warnings where the integral form has a solution that jumps at the left end. */
export function jumpWarnings(model: Model, mesh: Mesh, approximation: Approximation, start: C.Complex): string[] {
  const where = pointText(model, R.ZERO);
  const warnings: string[] = [];
  const isLarge = (name: string): boolean =>
    C.magnitude(C.midpoint(approximation.value(name, [0], [start]))) > -mesh.bits / 4;
  if (model.reduction.boundedDerivatives.some(isLarge))
    warnings.push(
      `A derivative with a bounded kernel vanishes at ${where}, and here the rest of its equation does not, so no continuous solution exists. This solves the integral form, and jumps at ${where}.`,
    );
  const leaves = mesh.top.leaves();
  const [near, far] = [leaves[4], leaves[12]];
  if (!far || R.log2(far.to) > mesh.top.logWidth - 24) return warnings;
  for (const { name, order, index, starts } of model.unknowns.slice(0, model.problem.unknowns.length)) {
    const last = starts.at(-1);
    if (!last || order.isZero || last.toInteger() === undefined) continue;
    // The field's integral must shrink towards the left end for the last initial value to be taken there.
    const power = approximate(order.sub(last));
    const [first, second] = [near, far].map(
      (cell) => R.log2(endValue(cell.series[index * model.lanes], 1)) + power * R.log2(cell.to),
    );
    if (first > second - 0.02 && first > -mesh.bits / 4)
      warnings.push(
        `${name} does not approach its initial values as far as it was followed towards ${where}. This solves the integral form, and may jump there.`,
      );
  }
  return warnings;
}
