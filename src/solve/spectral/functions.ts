/** The computed unknowns as functions, with their derivatives and fractional images taken exactly. */
import { X } from '../../bases/basis.js';
import { derivative } from '../../exact/derivative.js';
import type { Exact } from '../../exact/exact.js';
import { applyOperator } from '../../exact/fractional.js';
import type { KnownFunctions } from '../../exact/lower.js';
import { powerTerms } from '../../exact/terms.js';
import { cached, mapMatrix } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { bareOperand, type Equations } from './equations.js';
import type { Space } from './space.js';
import type { Combination } from './trial.js';

/** The sum of weights[k] functions[k]; without functions, of the basis's atoms. */
export interface Weighted {
  readonly weights: readonly Complex[];
  readonly functions?: readonly Exact[];
}

export function weightedOf(combination: Combination, c: readonly Complex[], space: Space): Weighted[] {
  const { coefficients } = space.basis;
  return combination.map(({ offset, count, chain, functions }) => {
    const matrices = [
      chain && space.lowered(chain),
      !functions && coefficients && mapMatrix(coefficients, (x) => space.point.lower(x)),
    ];
    return {
      weights: matrices.reduce<Complex[][]>(
        (row, matrix) => (matrix ? space.times(row, matrix) : row),
        [c.slice(offset, offset + count)],
      )[0],
      functions,
    };
  });
}

export function knownFunctions(
  system: Equations,
  space: Space,
  unknowns: ReadonlyMap<string, readonly Weighted[]>,
): KnownFunctions {
  const { basis, precision: p } = space;
  const origin = space.point.lower(basis.origin);
  const images = new Map<string, Map<Exact, Exact>>();
  const imageOf = (key: string, action: (f: Exact) => Exact, f: Exact): Exact =>
    cached(
      cached(images, key, () => new Map<Exact, Exact>()),
      f,
      () => action(f),
    );
  const isPolynomial = basis.atoms.every(
    (atom, k) => powerTerms(atom, X)?.[0].exponent.toInteger() === k && atom.content.equals(1),
  );
  const sumAt = (name: string, x: Complex, key: string, action: (f: Exact) => Exact): Complex => {
    const site = space.site(x);
    const parts = (unknowns.get(name) ?? []).map(({ weights, functions }) => {
      if (!functions && isPolynomial && key === '0')
        return weights.reduceRight((sum, weight) => C.add(C.mul(sum, x, p), weight, p), C.ZERO);
      const local =
        !functions && basis.cells && /^\d+$/.test(key)
          ? space.byCell()[space.cellOf(x)]
          : [...(functions ?? basis.atoms).entries()];
      return C.dot(
        local.map(([k]) => weights[k]),
        local.map(([, f]) => site.lower(imageOf(key, action, f))),
        p,
      );
    });
    return C.sum(parts, p);
  };
  return {
    value: (name, [order], [t]) =>
      sumAt(name, C.sub(t, origin, p), `${order}`, (f) => derivative(f, X, system.assumptions, order)),
    operator(slot, point) {
      const operand = bareOperand(slot, basis.origin);
      if (!operand || !unknowns.has(operand.name)) return undefined;
      const action = (f: Exact): Exact =>
        applyOperator(
          slot.name,
          slot.order,
          { body: derivative(f, X, system.assumptions, operand.orders[0]), variable: X },
          system.assumptions,
        );
      return sumAt(operand.name, point.lower(slot.at), `${slot.name} ${slot.order.key} ${operand.orders}`, action);
    },
    breakpoints: [
      space
        .edges()
        .slice(1, -1)
        .map((edge) => C.add(edge, origin, p)),
    ],
    resolution: basis.size,
  };
}
