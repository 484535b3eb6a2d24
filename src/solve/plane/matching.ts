/**
 * Coefficient matching for a linear equation. The highest derivative in space is Phi(x)^T Z Psi(t); operational
 * matrices integrate it to the lower ones, and undo the derivative in time.
 */
import { type Basis, DISTANCE } from '../../bases/basis.js';
import { fitted } from '../../bases/fit.js';
import { InputError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { MatrixChain } from '../../exact/matrix-chain.js';
import { substitute } from '../../exact/substitute.js';
import { termsIn } from '../../exact/terms.js';
import { print } from '../../language/print.js';
import { cached, grid, type Matrix, mapMatrix, tabulate, transpose } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { factorial } from '../../numeric/integer.js';
import { multiplyMatrices } from '../../numeric/linear.js';
import { SingularSystem } from '../../numeric/newton.js';
import { matrixOfAction } from '../../operators/matrix.js';
import type { Discretisation } from './discretisation.js';
import {
  both,
  holdsSlot,
  IDENTITY,
  isIdentity,
  isValue,
  misfit,
  type Operator,
  type Pair,
  sourceOf,
  type ValueSlot,
} from './expression.js';
import { diagonal, divider, formed, type Product, sandwich, scaled, solveProducts, sumOf } from './kronecker.js';
import { conditionsOf, type Layout, orderIn, requireConditions } from './layout.js';
import { endConditions } from './lift.js';
import { applied, exactLines } from './lines.js';
import type { Method } from './method.js';

/** The integral that takes the operator's image of f back to f, less its Taylor polynomial at the start. */
function undone({ name, order }: Operator, f: Exact, basis: Basis): Exact {
  const integral = applied({ name: 'rlint', order: name === 'cf' ? Exact.ONE : order }, f, basis);
  return name === 'abc' || name === 'cf' ? f.mul(Exact.ONE.sub(order)).add(integral.mul(order)) : integral;
}

const taylorTerm = (degree: number): Exact => DISTANCE.pow(degree).div(Exact.of(factorial(degree)));

function termsOf({ equation, directions }: Layout): { lead: ValueSlot; others: ValueSlot[] } {
  const slots = equation.slots.map((slot) => {
    if (
      !isValue(slot) ||
      holdsSlot(slot.partial, equation) ||
      slot.readings.some(({ at }, k) => at.key !== Exact.symbol(directions[k].symbol).key)
    )
      throw misfit(slot.text, 'matching takes a linear equation, with the unknown at the variables themselves.');
    if (slot.readings[0].name !== 'derivative')
      throw misfit(slot.text, 'matching takes whole derivatives in space. Use galerkin.');
    return slot;
  });
  const [lead, second] = slots.filter(({ readings }) => !isIdentity(readings[1]));
  if (!lead)
    throw new InputError('unsupported', `matching needs a derivative in ${directions[1].name}, or an integral`);
  const [x, t] = lead.readings;
  if (second || !isIdentity(x) || !lead.partial.isConstant || t.name === 'rl' || conditionsOf(t) === 0)
    throw misfit(
      (second ?? lead).text,
      'matching takes one derivative in time, of Caputo type and with a constant coefficient. Use galerkin.',
    );
  return { lead, others: slots.filter((slot) => slot !== lead) };
}

export function coefficientMatching(layout: Layout, method: Method): Discretisation {
  const { equation, directions, assumptions, initial } = layout;
  const { bases, fits } = method;
  const { lead, others } = termsOf(layout);
  const orders = both((k) => orderIn(equation, k));
  requireConditions(layout, orders[1]);
  const conditions = endConditions(layout);
  if (conditions.length > orders[0] || initial.length > orders[1])
    throw new InputError(
      'count',
      `matching takes ${orders[0]} boundary and ${orders[1]} initial conditions for this equation. Leave out the others.`,
    );
  const stray = conditions
    .flatMap(({ terms }) => terms)
    .find(({ reading }) => reading.name !== 'derivative' || conditionsOf(reading) >= orders[0]);
  if (stray) throw misfit(stray.text, 'matching takes conditions on whole derivatives below the highest.');

  const inBasis = (k: 0 | 1, f: Exact): Exact => substitute(f, directions[k].symbol, DISTANCE, bases[k].assumptions);
  const known = new Map<string, MatrixChain>();
  const row = (k: 0 | 1, f: Exact): MatrixChain =>
    cached(known, `row ${k} ${f.key}`, () => fitted(bases[k], [f], { fit: fits[k] }));
  const matrix = (k: 0 | 1, key: string, action: (f: Exact) => Exact): MatrixChain =>
    cached(known, `${k} ${key}`, () => matrixOfAction(bases[k], action, { fit: fits[k] }));
  const integral = (order: number): MatrixChain =>
    method.integration === 'repeated' && order > 1
      ? MatrixChain.of(...tabulate(order, () => integral(1)))
      : matrix(0, `integral ${order}`, (f) => applied({ name: 'rlint', order: Exact.of(order) }, f, bases[0]));
  /** A function as a sum of products, each factor in its basis's distance. */
  const separated = (f: Exact): Pair<Exact>[] =>
    termsIn(f.div(lead.partial), directions[1].symbol).map(({ coefficient, shape }) => {
      if (shape.dependsOn(directions[0].symbol))
        throw misfit(
          print(shape).replaceAll('#', ''),
          'matching needs data that are sums of products of functions of one variable.',
        );
      return [inBasis(0, coefficient), inBasis(1, shape)];
    });
  const sources = separated(sourceOf(equation, assumptions));
  const factors = others.map(({ partial }) => separated(partial));
  const lines = both((k) => exactLines(bases[k]));

  return (p) => {
    const [m, n] = bases.map(({ size }) => size);
    const point = new Point(p);
    // The product that derives a matrix cancels twice what the basis's coefficients do.
    const lower = (chain: MatrixChain): Matrix<Complex> => mapMatrix(chain.lowered(p + 3 * Math.max(m, n)), C.midpoint);
    const times = (a: Matrix<Complex>, b: Matrix<Complex>): Matrix<Complex> => multiplyMatrices(a, b, p);
    const outer = ([f, g]: Pair<Exact>): Matrix<Complex> => times(transpose(lower(row(0, f))), lower(row(1, g)));
    const zeros = (rows: number, columns: number): Matrix<Complex> => grid(rows, columns, () => C.ZERO);
    // Derivative r is integrals[r] Z + taylor[r] c, where c holds the derivatives at the left end, as functions of time.
    const integrals = tabulate(orders[0] + 1, (r) =>
      r < orders[0] ? transpose(lower(integral(orders[0] - r))) : diagonal(m),
    );
    const taylor = integrals.map((_, r) =>
      transpose(tabulate(orders[0], (j) => lower(row(0, j < r ? Exact.ZERO : taylorTerm(j - r)))[0])),
    );
    const space = lines[0](p);
    const onEnds = conditions.map(
      ({ terms }) =>
        sumOf(
          terms.map(({ factor, reading: { order, at } }) => {
            const r = order.toInteger() as number;
            const values = space.images(IDENTITY, [C.midpoint(point.lower(at))]);
            const [own] = at.isZero
              ? [tabulate(m + orders[0], (k) => (k === m + r ? C.ONE : C.ZERO))]
              : times(
                  values,
                  integrals[r].map((entries, i) => [...entries, ...taylor[r][i]]),
                );
            return scaled([own], point.lower(factor), p);
          }),
          p,
        )[0],
    );
    const byEnds = orders[0]
      ? divider(
          onEnds.map((own) => own.slice(m)),
          p,
        )
      : undefined;
    if (orders[0] && !byEnds)
      throw new SingularSystem('the boundary conditions leave a constant free that matching cannot fix. Use galerkin');
    const ofUnknown = byEnds?.(onEnds.map((own) => own.slice(0, m).map(C.neg)));
    const ofData = byEnds?.(conditions.map(({ data }) => lower(row(1, inBasis(1, data)))[0]));
    const slopes = integrals.map((own, r) => (ofUnknown ? sumOf([own, times(taylor[r], ofUnknown)], p) : own));
    const offsets = integrals.map((_, r) => (ofData ? times(taylor[r], ofData) : zeros(m, n)));

    const inverse = transpose(lower(matrix(1, 'inverse', (f) => undone(lead.readings[1], f, bases[1]))));
    const multiplier = (k: 0 | 1, g: Exact): Matrix<Complex> =>
      g.isConstant
        ? diagonal(bases[k].size, point.lower(g))
        : transpose(lower(matrix(k, `times ${g.key}`, (f) => f.mul(g))));
    const terms: Product[] = [{ x: slopes[0], t: diagonal(n) }];
    const given = [
      offsets[0],
      ...initial.map(({ order, data }) => outer([inBasis(0, data).neg(), taylorTerm(order)])),
      ...sources.map((source) => times(outer(source), transpose(inverse))),
    ];
    for (const [k, { readings }] of others.entries()) {
      const r = readings[0].order.toInteger() as number;
      for (const [f, g] of factors[k]) {
        const [x, t] = [multiplier(0, f), g.isOne ? inverse : times(inverse, multiplier(1, g))];
        terms.push({ x: times(x, slopes[r]), t });
        given.push(sandwich({ x, t }, offsets[r], p));
      }
    }
    const right = scaled(sumOf(given, p), C.integer(-1), p);
    const unknowns = solveProducts(terms, right, p);
    return {
      lines: [space, lines[1](p)],
      coefficients: sumOf([times(slopes[0], unknowns), offsets[0]], p),
      precision: p,
      unknowns,
      system: () => ({ matrix: formed(terms, p), right }),
    };
  };
}
