/** The reasons for which there is no answer, in the user's terms. */
import { MathError } from '../../errors.js';
import { approximate } from '../../exact/lower.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Model } from './model.js';
import type { Outcome } from './newton.js';

/** "t = 1.5708", for a distance from the left end. */
export function pointText({ problem, reduction }: Model, x: Ball): string {
  const [{ name, segment }] = problem.variables;
  const value = Number((approximate(reduction.start) + R.toNumber(x)).toPrecision(6));
  const shown = Math.abs(value) < 1e-12 ? 0 : value;
  return segment ? `${shown} of the way along the segment` : `${name} = ${shown}`;
}

export const blowUp = (model: Model, x: Ball): MathError =>
  new MathError('blow-up', `the solution or its highest derivative blows up near ${pointText(model, x)}`);

export function obstacleOf(outcome: Outcome, isLinear: boolean, where = ''): MathError {
  if (outcome.kind === 'steep')
    return new MathError(
      'not-unique',
      `the problem may have no unique solution: the equations are not Lipschitz at a solution${where}. A guess selects one`,
    );
  if (outcome.kind === 'singular') {
    const cause = `${outcome.label} ${outcome.isConsistent ? 'adds nothing to' : 'contradicts'} the rest${where}, to 13 digits`;
    if (!isLinear)
      return new MathError(
        'singular',
        `no isolated solution was found: the Jacobian is singular${where}. A guess may help`,
      );
    return outcome.isConsistent
      ? new MathError('not-unique', `the problem has no unique solution, or is too ill-conditioned: ${cause}`)
      : new MathError('no-solution', `the problem has no solution, or is too ill-conditioned: ${cause}`);
  }
  const cause = outcome.kind === 'failed' && outcome.cause ? `: ${outcome.cause.message}` : '';
  if (isLinear)
    return new MathError(
      'no-solution',
      `no solution was found${where}${cause || ': the equations are too ill-conditioned'}`,
    );
  return new MathError(
    'newton',
    `Newton's method found no solution${where}${cause}. There may be none; a guess may help`,
  );
}
