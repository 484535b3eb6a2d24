/** What a discretisation in space gives the stepping driver: mass * (the terms without a derivative in space) + stiffness * u = 0. */
import { InputError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import type { Arithmetic, Vector } from './arithmetic.js';
import type { Axis, Interpolation } from './axis.js';
import { type Derivative, type Evolution, misfit, type Span } from './evolution.js';

/** A constant matrix, with each row, or else each inner column, multiplied by a function of its node and of time. */
export interface Part {
  readonly coefficient: Exact;
  /** Row i reaches from column i + reach[0] to column i + reach[1], as far as there are columns. */
  readonly reach: readonly [number, number];
  readonly scalesColumns?: boolean;
  /** Without it, the entries are 1. */
  entries?<T>(A: Arithmetic<T>): (i: number, j: number) => T;
}

export interface Space {
  readonly description: string;
  readonly warnings?: readonly string[];
  /** The unknowns are the values at the nodes of their product, with the ends. */
  readonly axes: readonly Axis[];
  readonly interpolations: readonly Interpolation[];
  readonly stiffness: readonly Part[];
  /** The identity where absent. It does not change with time. */
  readonly mass?: readonly Part[];
  /** For each end, a function that is 1 there and 0 at the other. The inner columns act on u less the multiples of these. */
  lifts?<T>(A: Arithmetic<T>): readonly Vector<T>[];
  /** In place of the equation's source. */
  readonly source?: Exact;
  /** Where the equation is also imposed at the last node: the first value of the further unknown that this takes. */
  readonly extra?: Exact;
}

export interface SpaceSettings {
  readonly size: number;
  readonly spacing?: Exact;
  readonly nodes?: string | readonly string[];
  readonly split?: Exact;
}

export const shifted = (offset: number, coefficient: Exact): Part => ({ coefficient, reach: [offset, offset] });

export const isClassical = ({ kind, order }: Derivative): boolean => kind === 'whole' && (order.toInteger() ?? 0) <= 2;

export function requireTerms({ spatial }: Evolution, name: string, takes: string, fits = isClassical): void {
  const stray = spatial.find((term) => !fits(term));
  if (stray) throw misfit(stray.text, `the space method ${name} takes ${takes}`);
}

export const CLASSICAL = 'first and second derivatives';

export function onlySpan({ space }: Evolution, name: string): Span {
  if (space.length === 1) return space[0];
  throw new InputError('unsupported', `the space method ${name} takes one variable beside time, not ${space.length}`);
}

/** The coefficients of the first and of the second derivative in one variable. */
export const classicalIn = ({ spatial }: Evolution, span: Span): Exact[] =>
  [1, 2].map(
    (n) =>
      spatial.find((term) => term.span === span && term.kind === 'whole' && term.order.toInteger() === n)
        ?.coefficient ?? Exact.ZERO,
  );

export function requireDiffusion(evolution: Evolution, span: Span, name: string): void {
  if (classicalIn(evolution, span)[1].isZero)
    throw new InputError('unsupported', `the space method ${name} needs a second derivative in ${span.name}`);
}

export function requireValues(order: number, name: string): void {
  if (order) throw new InputError('unsupported', `the space method ${name} gives values, and no derivatives in space`);
}
