/**
 * Newton's method with the residual at full precision and the Jacobian in doubles, so that each step gains up to 50
 * bits. A step is halved until the next correction, with the same Jacobian, is smaller.
 */
import { OpmatError } from '../../errors.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Collocation, Linearisation, State } from './collocation.js';
import { Outside } from './sites.js';
import { CROSS_BITS, masses } from './verdict.js';

export type Outcome =
  /** `noise` is log2 of the relative size of the corrections that rounding would still make. */
  | { readonly kind: 'converged'; readonly noise: number; readonly linear: Linearisation }
  | { readonly kind: 'singular'; readonly label: string; readonly isConsistent: boolean }
  /** The start solves the equations, but they have no derivative there. */
  | { readonly kind: 'steep' }
  | { readonly kind: 'failed'; readonly cause?: OpmatError };

export interface Patience {
  /** Of the Jacobian. */
  readonly renewals: number;
  readonly halvings: number;
}

const EXTRA_BITS = 14;
/** A Jacobian is kept while it gains this many bits a step. */
const GOOD_GAIN = 20;
/** A correction below this that does not shrink is rounding. */
const ROUNDING_BITS = -26;

/** The size of a change relative to the state, in the mean over the cells, for the worst of the fields and the scalars. */
function normFor({ cells, mesh, system }: Collocation, state: State, first: State): (change: State) => number {
  const sizes = ({ series, scalars }: State): number[] => [
    ...masses(cells, series, system.model.fields),
    Math.max(...scalars.map(R.log2)),
  ];
  const [own, step] = [state, first].map(sizes);
  const span = cells.length === 1 ? cells[0].logWidth - mesh.top.logWidth : 0;
  const floor = Math.max(...own, ...step, ...mesh.scalars.map((c) => R.log2(c) + span)) - CROSS_BITS;
  const units = own.map((size, f) => Math.max(size, step[f], floor, mesh.references[f] ?? -Infinity, -1e15));
  return (change) => Math.max(...sizes(change).map((size, f) => size - units[f]));
}

/**
 * The size of a change of the problem's own unknowns, on one scale. A field that starts at zero, such as that of u'^2,
 * first changes by more than its size, and the relative norm alone would forbid that.
 */
function plainSize({ cells, system: { model } }: Collocation, { series, scalars }: State): number {
  const own = scalars.slice(model.lanes * model.reduction.constants);
  return Math.max(...masses(cells, series, model.lanes * model.problem.unknowns.length), ...own.map(R.log2));
}

function tried<T>(action: () => T): T | OpmatError {
  try {
    return action();
  } catch (error) {
    if (error instanceof OpmatError && !(error instanceof Outside)) return error;
    throw error;
  }
}

const isRounding = (residual: readonly Ball[]): boolean => residual.every((r) => R.sign(r) === 0);

function iterate(collocation: Collocation, patience: Patience): Outcome {
  const goal = -collocation.mesh.bits - EXTRA_BITS;
  let residual = collocation.residual();
  for (let renewal = 0; renewal < patience.renewals; renewal++) {
    const linear = collocation.linearised();
    if (isRounding(residual) && collocation.rows.some(({ site }) => site.isSteep)) return { kind: 'steep' };
    if ('label' in linear)
      return { kind: 'singular', label: linear.label, isConsistent: linear.isConsistent(residual) };
    let step = linear.correction(residual);
    for (let isFresh = true; ; isFresh = false) {
      const from = collocation.state;
      const norm = normFor(collocation, from, step);
      const size = norm(step);
      if (size <= goal || isRounding(residual)) {
        collocation.move(from, step);
        return { kind: 'converged', noise: size > goal ? size : -Infinity, linear };
      }
      let found: { residual: Ball[]; step: State; gain: number } | undefined;
      let cause: OpmatError | undefined;
      const most = isFresh && size > ROUNDING_BITS ? patience.halvings : 0;
      for (let halvings = 0; !found && halvings <= most; halvings++) {
        collocation.move(from, step, halvings);
        const next = tried(() => {
          const own = collocation.residual();
          return { residual: own, step: linear.correction(own) };
        });
        if (next instanceof OpmatError) {
          cause = next;
          continue;
        }
        const gain = size - norm(next.step);
        const progress = plainSize(collocation, step) - plainSize(collocation, next.step);
        const least = -Math.log2(1 - 2 ** -halvings / 4);
        if (size > ROUNDING_BITS ? gain > least || progress > least : gain > 1) found = { ...next, gain };
      }
      if (!found) {
        collocation.state = from;
        if (!isFresh) break;
        return size <= ROUNDING_BITS ? { kind: 'converged', noise: size, linear } : { kind: 'failed', cause };
      }
      ({ residual, step } = found);
      if (size - found.gain - Math.min(found.gain, 40) <= goal - 8 && size < -8) {
        collocation.move(collocation.state, step);
        return { kind: 'converged', noise: -Infinity, linear };
      }
      if (found.gain < (collocation.system.isLinear ? 2 : size < -40 ? GOOD_GAIN / 2 : GOOD_GAIN)) break;
    }
  }
  return { kind: 'failed' };
}

export function newton(collocation: Collocation, patience: Patience): Outcome {
  const outcome = tried(() => iterate(collocation, patience));
  return outcome instanceof OpmatError ? { kind: 'failed', cause: outcome } : outcome;
}
