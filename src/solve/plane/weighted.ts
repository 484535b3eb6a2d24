/** Weighted residuals: Galerkin, Petrov-Galerkin and collocation, in a space that has the boundary conditions built in. */

import { type Basis, DISTANCE, X } from '../../bases/basis.js';
import { defaultNodes, nodesOf } from '../../bases/nodes.js';
import { at, attempt, InputError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { limitAt } from '../../exact/limit.js';
import { numberOf, Point } from '../../exact/lower.js';
import { grid, mapMatrix, transpose } from '../../numeric/arrays.js';
import * as C from '../../numeric/complex.js';
import { FAR } from '../../problems/problem.js';
import { gradedRule } from './axis.js';
import type { Discretisation } from './discretisation.js';
import { commonUnit, exponentsOf } from './exponents.js';
import { both, IDENTITY, isIdentity, isLinear, isValue, misfit, type Pair, sourceOf } from './expression.js';
import { diagonal, scaled } from './kronecker.js';
import { type Layout, orderIn, requireConditions, type Statement } from './layout.js';
import { boundaryLift, endConditions, vanishing, withInitialValues } from './lift.js';
import { exactLines, functionsOn, type Lines, mappedLines, matrixLines } from './lines.js';
import { mappedPoints } from './maps.js';
import type { Method } from './method.js';
import { Grid, type Rule } from './sampling.js';
import { type Tested, WeightedSystem } from './weighted-system.js';

/** Without a common root of the powers, the rule is graded this steeply. */
const STEEPEST = 20;
const COARSE_BITS = 24;

/** The root of the variable in which all integrands are smooth, as far as the exponents tell. */
function unitFor(statement: Statement, axis: 0 | 1, { directions }: Layout, functions: readonly Exact[]): Exact {
  const own = exponentsOf(
    functions.map((value) => ({ value, slots: [] })),
    axis,
    X,
  );
  const unit = commonUnit([Exact.ONE, ...own, ...exponentsOf([statement], axis, directions[axis].symbol)]);
  return unit && numberOf(unit) * STEEPEST > 0.999 ? unit : Exact.of(1, STEEPEST);
}

function collocationNodes({ problem, directions }: Layout, { bases, nodes, map }: Method, axis: 0 | 1): Exact[] {
  const basis = bases[axis];
  const { name, origin } = directions[axis];
  const stated = typeof nodes === 'object' && !Array.isArray(nodes) ? nodes[name] : nodes;
  // Stated points are in the variable itself, or in the basis's own interval where that is mapped.
  const placed = map && axis === 0 ? basis : { ...basis, origin };
  const own = at('method, nodes', () =>
    stated ? nodesOf(stated, placed, basis.size, problem.scope, problem.directory) : defaultNodes(basis, basis.size),
  );
  return own.map(({ at }) => at);
}

export function weightedResiduals(layout: Layout, method: Method): Discretisation {
  const { bases, map, scheme, tests } = method;
  const isCollocation = scheme === 'collocation';
  const piecewise = [...bases, ...(tests ?? [])].find(({ cells }) => cells && cells.edges.length > 2);
  if (piecewise)
    throw new InputError(
      'unsupported',
      `method: ${scheme} in two variables needs smooth functions, and ${piecewise.name} has several cells`,
    );
  for (const slot of layout.equation.slots)
    if (!isValue(slot)) throw misfit(slot.text, `${scheme} takes no integrals. Use matching, or no method.`);
  requireConditions(layout, Math.max(layout.initial.length, Math.min(1, orderIn(layout.equation, 1))));

  const conditions = map ? [] : endConditions(layout);
  if (map) requireDecay(layout, bases[0]);
  if (conditions.length && method.operators === 'matrix')
    throw new InputError(
      'unsupported',
      'method: with conditions at finite ends, collocation takes "operators: exact" only',
    );
  const inSpace = boundaryLift(layout, conditions, bases[0]);
  const lift = isCollocation ? inSpace : withInitialValues(layout, inSpace);
  const { equation, initial } = lift.isZero ? layout : layout.less(lift);
  const trials = [
    conditions.length ? vanishing(conditions, bases[0]) : undefined,
    isCollocation ? undefined : functionsOn(bases[1]).map((f) => f.mul(DISTANCE.pow(initial.length))),
  ];
  const exact = both((k): Lines => {
    const own = exactLines(bases[k], trials[k]);
    return map && k === 0 ? mappedLines(own, bases[0], map) : own;
  });
  const acting = method.operators === 'matrix' ? both((k) => matrixLines(layout, method, k)) : exact;
  const testing = tests ? both((k) => exactLines(tests[k])) : exact;
  const nodes = isCollocation ? both((k) => collocationNodes(layout, method, k)) : undefined;
  const units = both((k) =>
    unitFor(
      equation,
      k,
      layout,
      [bases[k], tests?.[k] ?? bases[k]].flatMap(({ atoms }) => atoms),
    ),
  );
  if (initial.length >= bases[1].size && isCollocation)
    throw new InputError('out-of-range', 'method, size: the initial conditions leave no node in time for the equation');

  /** The initial conditions take the place of the first nodes in time. */
  const collocated = (own: Pair<Exact[]>, p: number): [Pair<Rule>, Tested[]] => {
    const point = new Point(p);
    const rules = both((k) => {
      const isMapped = map && k === 0;
      const points = own[k].map((node) =>
        C.midpoint(point.lower(isMapped ? node.div(bases[0].span.to as Exact) : node)),
      );
      return { nodes: isMapped ? mappedPoints(map.outward, points, p) : points };
    });
    const all = diagonal(bases[0].size);
    const only = (keep: (j: number) => boolean): Tested['weights'] => [
      all,
      mapMatrix(diagonal(bases[1].size), (z, j) => (keep(j) ? z : C.ZERO)),
    ];
    const starts = initial.map((statement, k) => ({ statement, weights: only((j) => j === k) }));
    return [rules, [{ statement: equation, weights: only((j) => j >= initial.length) }, ...starts]];
  };
  const integrated = (p: number, accuracy: number): [Pair<Rule>, Tested[]] => {
    const rules = both((k) => {
      // A power s^n needs about sqrt(n bits) / 2 nodes.
      const count = Math.ceil(
        accuracy / 4 + bases[k].size + Math.sqrt(((2 * bases[k].size + 8) * accuracy) / numberOf(units[k])) / 2,
      );
      return gradedRule(count + (count % 2), units[k], bases[k].span.to as Exact, p);
    });
    const weights = both((k) => {
      const length = new Point(p).lower(bases[k].span.to as Exact);
      const values = testing[k](p).images(IDENTITY, rules[k].nodes);
      return scaled(transpose(mapMatrix(values, (z, i) => C.mul(z, rules[k].weights[i], p))), length, p);
    });
    return [rules, [{ statement: equation, weights }]];
  };

  const solveAt: Discretisation = (precision, accuracy, last) => {
    const [rules, parts] = nodes ? collocated(nodes, precision) : integrated(precision, accuracy);
    const symbols = layout.directions.map(({ symbol }) => symbol);
    const system = new WeightedSystem(
      layout,
      new Grid(
        both((k) => acting[k](precision)),
        rules,
        symbols,
        precision,
        accuracy,
      ),
      parts,
    );
    const solved = isLinear(equation)
      ? system.solveLinear()
      : system.solveNonlinear(last?.coefficients ?? grid(bases[0].size, bases[1].size, () => C.ZERO));
    return { ...solved, lines: both((k) => exact[k](precision)), precision, lift };
  };
  // Newton's first steps are taken on a coarse rule.
  const isCostly = !nodes && !isLinear(equation);
  return (precision, accuracy, last) =>
    solveAt(
      precision,
      accuracy,
      last ?? (isCostly ? solveAt(precision - accuracy + COARSE_BITS, COARSE_BITS) : undefined),
    );
}

/** On a mapped interval no condition is imposed, so each must be a decay that the basis has already. */
function requireDecay({ boundary, assumptions }: Layout, basis: Basis): void {
  for (const condition of boundary) {
    const [slot, other] = condition.slots;
    const reading = !other && isValue(slot) ? slot.readings[0] : undefined;
    const isFar = reading?.at.dependsOn(FAR);
    const end = isFar && reading?.at.sub(Exact.symbol(FAR)).isConstant ? (basis.span.to as Exact) : Exact.ZERO;
    const vanishes = (f: Exact): boolean => attempt(() => limitAt(f, X, end, basis.assumptions).isZero) === true;
    const isPlain = reading && isIdentity(reading) && (isFar || reading.at.isZero);
    if (!isPlain || !sourceOf(condition, assumptions).isZero || !functionsOn(basis).every(vanishes))
      throw misfit(
        slot.text,
        'on a mapped interval the unknown must be 0 at the ends, and the basis too, as mapped-legendre is.',
      );
  }
}
