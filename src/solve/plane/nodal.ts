/**
 * Coefficient matching for an integral equation in a cardinal basis, whose coefficients are values at nodes. Along a
 * Volterra variable the whole integrand is interpolated. Along a Fredholm variable the kernel and the function of the
 * unknown are interpolated apart, and the Gram matrix integrates their product.
 */

import type { Basis } from '../../bases/basis.js';
import { gramOf } from '../../bases/inner-products.js';
import { InputError } from '../../errors.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { numberOf, Point } from '../../exact/lower.js';
import { substitute } from '../../exact/substitute.js';
import { termsIn } from '../../exact/terms.js';
import { cached, grid, type Matrix, mapMatrix, tabulate, transpose } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { multiplyMatrices } from '../../numeric/linear.js';
import { newton } from '../../numeric/newton.js';
import { matrixOfAction } from '../../operators/matrix.js';
import type { Discretisation } from './discretisation.js';
import {
  both,
  type Expression,
  holdsSlot,
  type IntegralSlot,
  isIdentity,
  isValue,
  misfit,
  type Pair,
  sourceOf,
} from './expression.js';
import { type Field, FieldEvaluator, type Index, positions, realValues, spread } from './field.js';
import { requireDenseSize, reshaped, sumOf } from './kronecker.js';
import type { Layout } from './layout.js';
import { applied, exactLines } from './lines.js';
import type { Method } from './method.js';

/** The product of the kernel's factors and of a function of the unknown, integrated along none, one or both axes. */
interface Term {
  readonly factors: readonly Exact[];
  readonly shape: Exact;
  readonly slope: Exact;
  /** The symbol of the unknown's value in the shape. */
  readonly symbol: string;
  readonly integrals: Pair<IntegralSlot | undefined>;
}

function termsOf(layout: Layout, expression: Expression, factors: Exact[], integrals: Term['integrals']): Term[] {
  const { directions, assumptions } = layout;
  const places = both((k) => integrals[k]?.variable ?? directions[k].symbol);
  const pointwise = expression.slots.reduce(
    (rest, slot) => (isValue(slot) ? rest : substitute(rest, slot.symbol, Exact.ZERO, assumptions)),
    expression.value,
  );
  return expression.slots.flatMap((slot) => {
    if (isValue(slot)) {
      const terms = termsIn(pointwise, slot.symbol).filter(({ shape }) => !shape.isOne);
      const isOwn = (name: string): boolean => name === slot.symbol || places.includes(name);
      if (
        slot.readings.some((own, k) => !isIdentity(own) || own.at.key !== Exact.symbol(places[k]).key) ||
        terms.some(({ shape }) => ![...shape.symbols].every(isOwn))
      )
        throw misfit(
          slot.text,
          'with integrals, matching takes a kernel times a function of the unknown at the variables of integration.',
        );
      return terms.map(({ coefficient, shape }) => ({
        factors: [...factors, coefficient],
        shape,
        slope: derivative(shape, slot.symbol, assumptions),
        symbol: slot.symbol,
        integrals,
      }));
    }
    const { axis, from, to, order, partial, body } = slot;
    const isVolterra = to.key === Exact.symbol(directions[axis].symbol).key;
    const isFredholm = order.isOne && to.key === (directions[axis].span.to as Exact).key;
    if (!from.isZero || !(isVolterra || isFredholm) || integrals[axis] || holdsSlot(partial, expression))
      throw misfit(
        slot.text,
        'matching takes integrals that enter linearly, from the left end to the variable or to the right end.',
      );
    return termsOf(
      layout,
      body,
      [...factors, partial],
      both((k) => (k === axis ? slot : integrals[k])),
    );
  });
}

/** Functions that share a node share their coefficient, as the data are continuous. */
function distinctNodes(basis: Basis): { nodes: Exact[]; placeOf: number[] } {
  const own = basis.isCardinal ? basis.nodes?.() : undefined;
  if (!own)
    throw new InputError(
      'unsupported',
      `method: with integrals, matching needs a cardinal basis such as triangular or hat, and ${basis.name} is none`,
    );
  const nodes = [...new Map(own.map(({ at }) => [at.key, at])).values()].sort((a, b) => numberOf(a.sub(b)));
  return { nodes, placeOf: own.map(({ at }) => nodes.findIndex(({ key }) => key === at.key)) };
}

export function nodalMatching(layout: Layout, method: Method): Discretisation {
  const { equation, directions, assumptions, boundary, initial } = layout;
  const { bases } = method;
  const terms = termsOf(layout, equation, [], [undefined, undefined]);
  if (boundary.length + initial.length || method.fits.some((fit) => fit !== 'interpolation'))
    throw new InputError(
      'unsupported',
      'method: with integrals, matching takes no conditions, and fits by interpolation',
    );
  const meshes = both((k) => distinctNodes(bases[k]));
  const counts = both((k) => meshes[k].nodes.length);
  /** Entry (a, b) is the weight of node b: in the integral up to node a, or against the kernel's value at node a. */
  const weightsOf = ({ axis, to, order }: IntegralSlot): Matrix<Exact> => {
    const [basis, { placeOf }] = [bases[axis], meshes[axis]];
    const sharing = tabulate(counts[axis], (node) => placeOf.flatMap((place, k) => (place === node ? [k] : [])));
    const whole = to.isConstant
      ? gramOf(basis)
      : matrixOfAction(basis, (f) => applied({ name: 'rlint', order }, f, basis), { fit: 'interpolation' }).exact();
    return sharing.map((rows) =>
      sharing.map((columns) =>
        Exact.sum(rows.slice(0, to.isConstant ? undefined : 1).flatMap((i) => columns.map((j) => whole[j][i]))),
      ),
    );
  };
  const known = new Map<string, Matrix<Exact>>();
  const weights = terms.map(({ integrals }) =>
    integrals.map(
      (slot) => slot && cached(known, `${slot.axis} ${slot.to.key} ${slot.order.key}`, () => weightsOf(slot)),
    ),
  );
  // Along an axis where no node needs a later one, the system is solved node by node.
  const isCausal = both((k) =>
    terms.every(
      ({ integrals }, n) =>
        !integrals[k]?.to.isConstant &&
        (weights[n][k] ?? []).every((row, a) => row.slice(a + 1).every((w) => w.isZero)),
    ),
  );
  const cells = grid(counts[0], counts[1], (i, j): Pair<number> => [i, j]);
  const blocks = isCausal[0]
    ? isCausal[1]
      ? cells.flat().map((cell) => [cell])
      : cells
    : isCausal[1]
      ? transpose(cells)
      : [cells.flat()];
  requireDenseSize(blocks[0].length);
  const lines = both((k) => exactLines(bases[k]));

  return (p, _, last) => {
    const point = new Point(p);
    const points = meshes.map(({ nodes }) => nodes.map((node) => C.midpoint(point.lower(node))));
    const outer = both((k): Index => ({ symbol: directions[k].symbol, points: points[k] }));
    const source = realValues(spread(new FieldEvaluator(outer, p).given()(sourceOf(equation, assumptions)), outer));
    const lowered = terms.map((term, n) => {
      const inner = both((k): Index => ({ symbol: term.integrals[k]?.variable ?? '', points: points[k] }));
      const rules = weights[n].map((own) => own && mapMatrix(own, (w) => point.lower(w)));
      const fieldOf = new FieldEvaluator([...outer, ...inner], p).given();
      const isInner = (f: Exact): boolean => inner.some(({ symbol }) => f.dependsOn(symbol));
      const [within, front] = [true, false].map((wanted) =>
        fieldOf(Exact.product(term.factors.filter((f) => isInner(f) === wanted))),
      );
      const kernel = inner.reduce(
        (field, index, k) =>
          term.integrals[k]?.to.isConstant ? against(field, index, rules[k] as Matrix<Complex>, p) : field,
        within,
      );
      const [ofRow, ofColumn] = [outer, inner].map((indices) => positions(kernel.indices, indices));
      const fronts = spread(front, outer);
      const along = (k: 0 | 1, a: number, b: number): Complex =>
        term.integrals[k]?.to.isConstant ? C.ONE : (rules[k]?.[a][b] ?? (a === b ? C.ONE : C.ZERO));
      return {
        weight([i, j]: Pair<number>, [a, b]: Pair<number>): Complex {
          const [x, t, row] = [along(0, i, a), along(1, j, b), i * counts[1] + j];
          if (C.isZero(x) || C.isZero(t)) return C.ZERO;
          return C.mul(
            C.mul(C.mul(x, t, p), fronts[row], p),
            kernel.values[ofRow[row] + ofColumn[a * counts[1] + b]],
            p,
          );
        },
        at: (f: Exact, cell: Pair<number>, value: Complex): Complex =>
          new Point(
            p,
            new Map([
              [term.symbol, value],
              ...both((k) => [inner[k].symbol || outer[k].symbol, points[k][cell[k]]] as const),
            ]),
          ).lower(f),
      };
    });
    const values = grid(counts[0], counts[1], () => C.ZERO);
    const done: Pair<number>[] = [];
    const images: Complex[][] = terms.map(() => []);
    let start = blocks[0].map(() => C.ZERO);
    for (const block of blocks) {
      const imagesOf = (n: number, f: Exact, x: readonly Complex[]): Complex[] =>
        block.map((cell, k) => lowered[n].at(f, cell, x[k]));
      const history = block.map((cell) =>
        C.sum(
          [
            source[cell[0] * counts[1] + cell[1]],
            ...lowered.map(({ weight }, n) =>
              C.dot(
                done.map((other) => weight(cell, other)),
                images[n],
                p,
              ),
            ),
          ],
          p,
        ),
      );
      const local = lowered.map(({ weight }) => block.map((cell) => block.map((other) => weight(cell, other))));
      const residual = (x: readonly Complex[]): Complex[] => {
        const own = terms.map(({ shape }, n) => imagesOf(n, shape, x));
        return realValues(
          history.map((past, k) => C.sum([past, ...local.map((rows, n) => C.dot(rows[k], own[n], p))], p)),
        );
      };
      const jacobian = (x: readonly Complex[]): Matrix<Complex> => {
        const slopes = terms.map(({ slope }, n) => imagesOf(n, slope, x));
        return sumOf(
          local.map((rows, n) => mapMatrix(rows, (w, __, k) => C.mul(w, slopes[n][k], p))),
          p,
        );
      };
      const earlier =
        last &&
        block.map((cell) => last.coefficients[meshes[0].placeOf.indexOf(cell[0])][meshes[1].placeOf.indexOf(cell[1])]);
      start = newton({ residual, jacobian }, earlier ?? start, p).x;
      for (const [k, [i, j]] of block.entries()) values[i][j] = start[k];
      for (const [n, { shape }] of terms.entries()) images[n].push(...imagesOf(n, shape, start));
      done.push(...block);
    }
    const coefficients = meshes[0].placeOf.map((i) => meshes[1].placeOf.map((j) => values[i][j]));
    return { lines: both((k) => lines[k](p)), coefficients, precision: p };
  };
}

/** The field times a matrix, along one index. */
function against(field: Field, index: Index, matrix: Matrix<Complex>, precision: number): Field {
  const indices = [...field.indices.filter((other) => other !== index), index];
  const rows = reshaped(spread(field, indices), index.points.length);
  return { indices, values: multiplyMatrices(rows, matrix, precision).flat() };
}
