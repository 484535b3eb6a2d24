/** Functions given by cases: where they switch, and what they are between. */
import type { Assumptions } from './assumptions.js';
import { provesZero } from './canonical.js';
import { between, isFiniteEnd } from './deferred.js';
import { derivative } from './derivative.js';
import type { Exact } from './exact.js';
import { type End, isCall } from './monomial.js';
import { allKernels, rewrite, substitute } from './substitute.js';
import { linearIn } from './terms.js';

export interface Piece {
  readonly from: End;
  readonly to: End;
  readonly value: Exact;
}

/** The arguments, of the named functions, that depend on the variable. */
export const switchesOf = (x: Exact, variable: string, names = ['step', 'abs']): Exact[] =>
  [...allKernels(x)].flatMap((kernel) =>
    kernel.symbols.has(variable) && names.some((name) => isCall(kernel, name)) && kernel.kind === 'call'
      ? kernel.args
      : [],
  );

export const mayJump = (x: Exact, variable: string): boolean => switchesOf(x, variable, ['step', 'floor']).length > 0;

/** The zeros of the linear switches that may lie strictly between the ends, in order. Undefined if it is not known. */
export function breakpoints(
  x: Exact,
  variable: string,
  from: End,
  to: End,
  assumptions: Assumptions,
): Exact[] | undefined {
  const roots = switchesOf(x, variable).flatMap((argument) => {
    const line = linearIn(argument, variable);
    return line ? [line.offset.div(line.slope).neg()] : [];
  });
  const inside = [...new Map(roots.map((root) => [root.key, root])).values()].filter(
    (root) =>
      !(isFiniteEnd(from) && assumptions.isNonNegative(from.sub(root))) &&
      !(isFiniteEnd(to) && assumptions.isNonNegative(root.sub(to))),
  );
  const precedes = (a: Exact, b: Exact): boolean => assumptions.isNonNegative(b.sub(a));
  inside.sort((a, b) => (precedes(a, b) ? -1 : 1));
  const chain = isFiniteEnd(from) ? [from, ...inside] : inside;
  return chain.every((point, k) => k === 0 || precedes(chain[k - 1], point)) ? inside : undefined;
}

/** x with every case decided that the assumptions decide. */
export const decided = (x: Exact, variable: string, assumptions: Assumptions): Exact =>
  rewrite(x, { touches: (kernel) => kernel.kind !== 'symbol' && kernel.symbols.has(variable) }, assumptions);

/** Undefined where the breakpoints cannot be placed among themselves and the ends. */
export function piecesOf(
  x: Exact,
  variable: string,
  from: End,
  to: End,
  assumptions: Assumptions,
): Piece[] | undefined {
  if (switchesOf(x, variable).length === 0) return [{ from, to, value: x }];
  const points = breakpoints(x, variable, from, to, assumptions);
  const last = points?.at(-1);
  if (!points || (last && isFiniteEnd(to) && !assumptions.isNonNegative(to.sub(last)))) return undefined;
  const ends = [from, ...points, to];
  return ends.slice(1).map((end, k) => ({
    from: ends[k],
    to: end,
    value: decided(x, variable, between(variable, ends[k], end, assumptions)),
  }));
}

/** The first point at which one of the derivatives of order below `count` is not shown to be continuous. */
export function firstJump(
  pieces: readonly Piece[],
  variable: string,
  count: number,
  assumptions: Assumptions,
): { at: Exact; order: number } | undefined {
  for (let k = 1; k < pieces.length; k++) {
    const at = pieces[k].from as Exact;
    let gap = pieces[k].value.sub(pieces[k - 1].value);
    for (let order = 0; order < count; order++, gap = derivative(gap, variable, assumptions)) {
      if (!provesZero(substitute(gap, variable, at, assumptions), assumptions)) return { at, order };
    }
  }
  return undefined;
}
