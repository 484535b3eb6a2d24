/** What is asked of a solution besides the equations that it was made to satisfy. */
import { attempt, MathError } from '../../errors.js';
import { derivative } from '../../exact/derivative.js';
import type { Exact } from '../../exact/exact.js';
import { approximate, Point } from '../../exact/lower.js';
import { tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import * as C from '../../numeric/complex.js';
import { gamma } from '../../numeric/gamma.js';
import { FAR, openScope, type Relation, residualOf } from '../../problems/problem.js';
import type { Approximation } from '../scheme.js';
import type { Mesh } from './mesh.js';
import type { Model } from './model.js';
import { pointText } from './obstacles.js';
import { endValue } from './series.js';
import { Site, type System } from './sites.js';
import { START_BITS } from './verdict.js';

/** A surplus condition must hold to all but this many of the bits sought. */
const SLACK_BITS = 20;

/** Throws where a condition beyond those that the orders need does not hold. Returns a warning for each left unchecked. */
export function checkSurplus(model: Model, mesh: Mesh, approximation: Approximation): string[] {
  const { problem } = model;
  const scale = Math.max(0, ...mesh.scalars.map(R.magnitude), ...mesh.references.map((mass) => mass + START_BITS));
  const point = new Point(mesh.precision, undefined, approximation);
  return model.surplus.flatMap((statement) => {
    const { label } = statement;
    const atoms = model.atomsIn(statement);
    const relation = problem.conditions.find((own) => own.label === label) as Relation;
    const isFar = atoms.some(({ at }) => at.dependsOn(FAR));
    const residual = isFar ? undefined : attempt(() => point.lower(residualOf(relation, openScope(problem))));
    if (!residual) return [`The other conditions fix the solution, and ${label} could not be checked against it.`];
    // A value of a highest derivative at a singular end has far fewer good bits than the integrals have.
    const isRough = atoms.some(({ field, order }) => field !== undefined && approximate(order) <= 0);
    if (C.magnitude(C.midpoint(residual)) > scale - (isRough ? mesh.bits / 4 : mesh.bits - SLACK_BITS))
      throw model.wrongCount(`, and the solution of the others does not meet ${label}`);
    return [];
  });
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

/** The exponents that are tried for a free power, in steps that grow, and how close to the left end they are tried. */
const [EXPONENT_STEPS, INDICIAL_DEPTH] = [400, 1500];

/**
 * Throws where the initial values leave a power x^p of the field free, as in x u' = 3 u / 2 with u(0) = 0. No mesh holds
 * such a power, so the Jacobian is regular; but the indicial function, the linearised equation's response to x^p as x
 * tends to 0, changes sign. For one real field.
 */
export function checkIndices(system: System, mesh: Mesh): void {
  const { model } = system;
  if (model.fields > 1) return;
  const position = mesh.positionIn(mesh.top.end(0), R.scale(R.ONE, -INDICIAL_DEPTH));
  const site = new Site(system, mesh, { scalars: true }, position);
  const terms = attempt(() =>
    site.partials(system.equations[0]).map(({ symbol, slopes: [slope] }) => {
      const { field, order, at, kernel } = model.atom(symbol);
      const logPoint = kernel ? Number.NaN : R.log2(site.positionOf(at).x);
      const own = approximate(order);
      const logSize = field === undefined ? -Infinity : R.log2(slope) + own * logPoint;
      return { sign: R.sign(slope), logSize, order: own, logRatio: logPoint - R.log2(position.x) };
    }),
  )?.filter(({ logSize }) => logSize !== -Infinity);
  if (!terms || terms.some(({ logSize }) => Number.isNaN(logSize))) return;
  const largest = Math.max(...terms.map(({ logSize }) => logSize));
  const leading = terms.filter(({ logSize }) => logSize > largest - 60);
  if (leading.length < 2) return;
  const logGamma = (z: number): number => R.log2(gamma(C.fromNumber(z), 64).re);
  const [{ order, starts }] = model.unknowns;
  const least = starts.length ? Math.max(-1, approximate((starts.at(-1) as Exact).sub(order))) : 0;
  const signs = tabulate(EXPONENT_STEPS, (k) => {
    const p = least + Math.sinh((k + 0.3) / 64);
    const logs = leading.map((term) => term.logSize + p * term.logRatio - logGamma(p + 1 + term.order));
    return Math.sign(logs.reduce((sum, log, n) => sum + leading[n].sign * 2 ** (log - Math.max(...logs)), 0));
  });
  if (signs.includes(1) && signs.includes(-1))
    throw new MathError(
      'not-unique',
      `the problem has no unique solution: the equation is singular at ${pointText(model, R.ZERO)}, where the conditions leave a power free`,
    );
}

/** A warning where the equations may be solved for the highest derivatives in several ways. */
export function branchWarnings(model: Model): string[] {
  const { problem, reduction } = model;
  const highest = model.unknowns
    .slice(0, problem.unknowns.length)
    .flatMap((own) => model.symbolsIn(model.highest(own)));
  const isImplicit = model.equations
    .slice(0, problem.unknowns.length)
    .some(({ value }) =>
      highest.some((symbol) =>
        highest.some((other) => derivative(value, symbol, reduction.assumptions).dependsOn(other)),
      ),
    );
  return isImplicit && !problem.guess
    ? ['The equations are not linear in the highest derivatives, and may have other solutions. A guess selects one.']
    : [];
}
