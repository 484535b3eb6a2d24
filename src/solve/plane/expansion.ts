/** The function lift + Phi(x)^T A Psi(t), as the rest of opmat evaluates it. */
import { attempt } from '../../errors.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import type { OperatorValue } from '../../exact/fractional.js';
import { type KnownFunctions, Point } from '../../exact/lower.js';
import { UnknownValue } from '../../exact/unknown.js';
import { cached, type Matrix, transpose } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { both, derivativeOf, type Operator, operatorKey, type Pair } from './expression.js';
import type { Layout } from './layout.js';
import { dotOf, type Row, rowOf } from './rows.js';
import type { Line } from './sampling.js';

export interface Expansion {
  readonly lines: Pair<Line>;
  readonly coefficients: Matrix<Complex>;
  readonly precision: number;
  /** A function of the distances. */
  readonly lift?: Exact;
}

const MOST_REMEMBERED = 4000;

interface Remembered {
  readonly own: Row;
  applied?: Row;
  uses: number;
}

export function functionsOfExpansion(layout: Layout, expansion: Expansion): KnownFunctions {
  const { directions, assumptions, unknown } = layout;
  const { lines, coefficients, precision: p, lift = Exact.ZERO } = expansion;
  const constants = new Point(p);
  const against = [transpose(coefficients), coefficients].map((matrix) => matrix.map(rowOf));
  const known = both(() => new Map<string, Remembered>());
  const lifts = new Map<string, Exact>();

  /** Searches move along lines, so the product of A with the row of a coordinate that recurs is kept. */
  const valueAt = (operators: Pair<Operator>, distances: Pair<Complex>): Complex => {
    const rows = both((k) => {
      if (known[k].size > MOST_REMEMBERED) known[k].clear();
      const { m, e } = distances[k].re;
      const row = cached(
        known[k],
        `${operatorKey(operators[k])} ${m.toString(32)} ${e}`,
        (): Remembered => ({
          own: rowOf(lines[k].images(operators[k], [distances[k]])[0]),
          uses: 0,
        }),
      );
      row.uses++;
      return row;
    });
    const k = rows[1].applied ? 1 : rows[0].applied || rows[0].uses > rows[1].uses ? 0 : 1;
    rows[k].applied ??= rowOf(against[k].map((line) => dotOf(line, rows[k].own, p)));
    return dotOf(rows[k].applied, rows[1 - k].own, p);
  };
  /** A point within rounding of the left end is that end. */
  const distanceOf = (k: 0 | 1, z: Complex): Complex => {
    const d = directions[k].origin.isZero ? z : C.sub(z, constants.lower(directions[k].origin), p);
    return C.excludesZero(d) ? C.midpoint(d) : C.ZERO;
  };

  return {
    value(_, orders, at) {
      const own = both((k) => orders[directions[k].place]);
      const distances = both((k) => distanceOf(k, at[directions[k].place]));
      const value = valueAt(
        both((k) => derivativeOf(own[k])),
        distances,
      );
      if (lift.isZero) return value;
      const slope = cached(lifts, own.join(), () =>
        directions.reduce((f, { symbol }, k) => derivative(f, symbol, assumptions, own[k]), lift),
      );
      return C.add(
        value,
        new Point(p, new Map(directions.map(({ symbol }, k) => [symbol, distances[k]]))).lower(slope),
        p,
      );
    },
    operator({ name, order, body, variable, at }: OperatorValue, point) {
      const kernel = body.toKernel();
      const inner = kernel?.kind === 'deferred' ? kernel.deferred : undefined;
      if (!(inner instanceof UnknownValue) || inner.name !== unknown || !order.isConstant || !lift.isZero)
        return undefined;
      const isAlong = both((k) => inner.args[directions[k].place].dependsOn(variable));
      const axis = isAlong[0] ? 0 : 1;
      const { place, origin } = directions[axis];
      const isPlain = inner.args[place].sub(origin).key === Exact.symbol(variable).key && inner.orders[place] === 0;
      if (isAlong[0] === isAlong[1] || !isPlain || !attempt(() => lines[axis].takes({ name, order }))) return undefined;
      const value = valueAt(
        both((k) => (k === axis ? { name, order } : derivativeOf(inner.orders[directions[k].place]))),
        both((k) =>
          k === axis ? C.midpoint(point.lower(at)) : distanceOf(k, point.lower(inner.args[directions[k].place])),
        ),
      );
      return C.widen(value, C.magnitude(value) - p + 8, true, p);
    },
  };
}
