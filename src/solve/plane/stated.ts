/** A stated method in two variables: one discretisation, at rising precision. */
import { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { UnknownValue } from '../../exact/unknown.js';
import { type Definition, wholeValue } from '../../language/scope.js';
import { lazy, type Matrix } from '../../numeric/arrays.js';
import { Imprecise } from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import { NewtonFailed, SingularSystem } from '../../numeric/newton.js';
import type { Approximation, Scheme } from '../scheme.js';
import type { Discrete, Discretisation } from './discretisation.js';
import { functionsOfExpansion } from './expansion.js';
import { allSlots, isLinear, isValue } from './expression.js';
import { MOST_FORMED } from './kronecker.js';
import { type Layout, orderIn } from './layout.js';
import { coefficientMatching } from './matching.js';
import { type Method, methodOf } from './method.js';
import { nodalMatching } from './nodal.js';
import { clashOf } from './plan.js';
import { weightedResiduals } from './weighted.js';

const LEVELS = 6;
/** An error is a small difference, so even a few digits of it need this many bits. */
const LEAST_ACCURACY = 64;
const MOST_FAILURES = 2;
const ENTRIES = 'system entries';

interface Run extends Approximation {
  matrices(): Map<string, Matrix<Complex>>;
}

function discretisationOf(layout: Layout, method: Method): Discretisation {
  if (method.scheme !== 'matching') return weightedResiduals(layout, method);
  return allSlots(layout.equation).every(isValue) ? coefficientMatching(layout, method) : nodalMatching(layout, method);
}

function runOf(layout: Layout, discrete: Discrete): Run {
  const { coefficients, unknowns = coefficients, precision } = discrete;
  const system = unknowns.length * unknowns[0].length <= MOST_FORMED ? discrete.system : undefined;
  const assembled = lazy(() => system?.());
  const name = `c_${layout.unknown}`;
  const entries = assembled()?.matrix.flat() ?? [];
  const right = assembled()?.right.flat() ?? [];
  return {
    ...functionsOfExpansion(layout, discrete),
    precision,
    lists: new Map([
      ['c', unknowns.flat()],
      [name, unknowns.flat()],
      [ENTRIES, entries],
      ['right', right],
    ]),
    matrices: () =>
      new Map([
        ...(system
          ? ([
              ['system', assembled()?.matrix ?? []],
              ['right side', right.map((z) => [z])],
            ] as [string, Matrix<Complex>][])
          : []),
        [name, unknowns],
      ]),
  };
}

/** The inner edges of the cells, for the variables in the problem's order. */
const jointsOf = ({ directions }: Layout, { bases }: Method, precision: number): Complex[][] =>
  directions.map(({ place }) =>
    (bases[place].cells?.edges.slice(1, -1) ?? []).map((edge) =>
      new Point(precision).lower(edge.add(directions[place].origin)),
    ),
  );

function warningsOf(layout: Layout, { scheme, derivative }: Method): string[] {
  const [given, taken] = [layout.initial.length, orderIn(layout.equation, 1)];
  const clash = clashOf(layout);
  return [
    ...(given === taken
      ? []
      : [`The equation takes ${taken} initial conditions, and the method imposes the ${given} that are given.`]),
    ...(clash && scheme !== 'matching'
      ? [`The data clash at a corner: the initial values do not meet ${clash.label}.`]
      : []),
    ...(derivative
      ? [
          `The matrix of ${derivative} stands for the derivative. If it is not that, the method does not converge to the solution.`,
        ]
      : []),
  ];
}

export function statedScheme(layout: Layout): Scheme {
  const method = methodOf(layout);
  const solveAt = discretisationOf(layout, method);
  const { bases } = method;
  const count = bases[0].size * bases[1].size;
  const index = (k: Parameters<Definition['evaluate']>[0][0]): number => wholeValue(k, 'the index', 0, count - 1);
  const system: Definition = {
    parameters: 2,
    evaluate: ([i, j]) => UnknownValue.of(ENTRIES, [0], [Exact.of(index(i) * count + index(j))]),
  };
  const isSmall = count <= MOST_FORMED && isLinear(layout.equation) && allSlots(layout.equation).every(isValue);
  const finer = layout.directions.map(({ place }) => {
    const { size, cells } = bases[place];
    return cells && cells.edges.length > 2
      ? 2 * size - Number(cells.edges.length === size)
      : size + Math.max(4, size >> 2);
  });
  // Powers cancel in a polynomial of high degree, and a basis that is not orthogonal loses as much again.
  const lost = Math.max(
    ...bases.map(({ cells, size, isOrthogonal }) =>
      cells && cells.edges.length > 2 ? 0 : (isOrthogonal ? 3 : 6) * size,
    ),
  );
  // A map crowds the oscillations into a part of the stretch that is measured.
  const resolution = Math.max(bases[0].size * (method.map ? 3 : 1), bases[1].size);
  return {
    description: method.text,
    meetsConditions: method.scheme !== 'matching' && method.scheme !== 'collocation' && !clashOf(layout),
    target: 'discretisation',
    warnings: warningsOf(layout, method),
    lists: ['c', `c_${layout.unknown}`, ...(isSmall ? [ENTRIES, 'right'] : [])],
    definitions: new Map(isSmall ? [['system', system]] : []),
    finer: { size: finer.join(', ') },
    *approximations(bits) {
      let last: Discrete | undefined;
      for (let level = 0, failures = 0, accuracy = Math.max(bits + 16, LEAST_ACCURACY); level < LEVELS; level++) {
        try {
          last = solveAt(accuracy + (32 + lost) * 2 ** failures, accuracy, last);
          yield { ...runOf(layout, last), resolution, breakpoints: jointsOf(layout, method, last.precision) };
        } catch (error) {
          if (error instanceof NewtonFailed)
            throw new NewtonFailed(`Newton's method failed: ${error.message}. There may be no solution at this size.`);
          if (!(error instanceof SingularSystem || error instanceof Imprecise) || ++failures > MOST_FAILURES)
            throw error;
        }
        accuracy = Math.ceil(level ? 1.4 * accuracy : accuracy + 12);
      }
    },
    assembled: (approximation) => (approximation as Run).matrices(),
  };
}
