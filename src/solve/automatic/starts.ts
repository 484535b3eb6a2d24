/** Where Newton's method starts. A start is itself a system, whose solution on any mesh is the first iterate. */
import { at as placed } from '../../errors.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { applyOperator } from '../../exact/fractional.js';
import { limitAt } from '../../exact/limit.js';
import { substituteAll } from '../../exact/substitute.js';
import { valueOfTree } from '../../problems/problem.js';
import type { Model, Unknown } from './model.js';
import type { Statement } from './reduction.js';
import { System } from './sites.js';

const stated = (model: Model): readonly Unknown[] => model.unknowns.slice(0, model.problem.unknowns.length);

/** The equations of the unknowns that the reduction added, after those that set each highest derivative. */
const withHighest = (model: Model, value: (unknown: Unknown) => Exact): Statement[] => [
  ...stated(model).map((unknown) => ({ label: 'the guess', value: model.highest(unknown).sub(value(unknown)) })),
  ...model.equations.slice(model.problem.unknowns.length),
];

/** The system that these functions of the distance from the left end solve. */
function through(model: Model, guess: (name: string) => Exact): System {
  const { symbol, assumptions, links } = model.reduction;
  const equations = withHighest(model, ({ name, order }) =>
    applyOperator('caputo', order, { body: guess(name), variable: symbol }, assumptions),
  );
  const initial = stated(model).flatMap((unknown) =>
    unknown.starts.map((start, k) => {
      const whole = start.toInteger();
      const slope = whole === undefined ? Exact.ZERO : derivative(guess(unknown.name), symbol, assumptions, whole);
      return {
        label: 'the guess',
        value: model.scalarOf(unknown, k).sub(limitAt(slope, symbol, Exact.ZERO, assumptions)),
      };
    }),
  );
  return new System(model, equations, [...initial, ...links]);
}

/** The user's guess alone, or else the polynomials that meet the conditions, and then some constants. */
export function startsOf(system: System): (System | undefined)[] {
  const { model } = system;
  const { problem, reduction } = model;
  const { guess } = problem;
  if (system.isLinear) return [undefined];
  if (guess)
    return placed('guess', () => [
      through(model, (name) => {
        const tree = guess.get(name);
        return tree ? reduction.shifted(valueOfTree(problem, tree, [reduction.x], problem.scope)) : Exact.ZERO;
      }),
    ]);
  const level = (value: Exact): System =>
    new System(
      model,
      withHighest(model, () => value),
    );
  return [level(Exact.ZERO), undefined, through(model, () => Exact.ONE), level(Exact.ONE)];
}

/** The problem with all but the highest derivatives' terms scaled by `share`: F - (1 - share) F(w = 0). */
export function homotopy(model: Model, share: Exact): System {
  const symbols = stated(model).flatMap((unknown) => model.symbolsIn(model.highest(unknown)));
  const zeros = new Map(symbols.map((symbol) => [symbol, Exact.ZERO]));
  const count = model.problem.unknowns.length;
  const equations = model.equations.map(({ label, value }, k) => ({
    label,
    value: k < count ? value.add(substituteAll(value, zeros, model.reduction.assumptions).mul(share.sub(1))) : value,
  }));
  return new System(model, equations);
}
