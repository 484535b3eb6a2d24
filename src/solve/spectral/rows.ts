/** The rows of the algebraic system: each equation under the scheme's functional, and then the conditions. */

import type { Basis, Node } from '../../bases/basis.js';
import { functionsOf } from '../../bases/basis.js';
import { defaultNodes, nodesOf } from '../../bases/nodes.js';
import { at, attempt, InputError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import type { Point } from '../../exact/lower.js';
import { cached, grid } from '../../numeric/arrays.js';
import * as C from '../../numeric/complex.js';
import { toRunning } from '../../problems/problem.js';
import type { Equations } from './equations.js';
import { type Block, splitEquation } from './moments.js';
import { column, type Discretisation, type Sampler, type Sampling, sumOf } from './sampler.js';
import { type Functional, Space } from './space.js';

const knownNodes = new WeakMap<Equations, Map<string, Node[]>>();

/** `nodes` may be a mapping from the number of each equation, counted from 1, to its own. */
export function nodesFor(system: Equations, equation: number, count = system.rows[equation]): Node[] {
  const { method, problem } = system;
  const { nodes, basis } = method;
  const own = typeof nodes === 'object' && !Array.isArray(nodes) ? nodes[equation + 1] : nodes;
  if (nodes !== undefined && own === undefined)
    throw new InputError('format', `method, nodes: equation ${equation + 1} has none`);
  return cached(
    cached(knownNodes, system, () => new Map<string, Node[]>()),
    `${own} ${count}`,
    () =>
      count === 0
        ? []
        : at('method, nodes', () =>
            own === undefined
              ? defaultNodes(basis, count)
              : nodesOf(own, basis, count, problem.scope, problem.directory, (place) =>
                  toRunning(problem.variables[0], place).sub(basis.origin),
                ),
          ),
  );
}

export const kept = <T>({ method }: Equations, list: readonly T[], count: number): T[] =>
  method.keep === 'first' ? list.slice(0, count) : list.slice(list.length - count);

/** The family that tests the residual. One that changes with its size, as Bernstein's does, is taken at the smaller size. */
export function testBasis({ method: { basis, keep } }: Equations, count: number): Basis {
  const smaller =
    count < basis.size && keep === 'first' && !basis.cells && !basis.isCardinal
      ? attempt(() => basis.resized(count))
      : undefined;
  if (basis.isCardinal && !basis.cells && count < basis.size) return basis.resized(count);
  return smaller && !functionsOf(smaller).every((f, k) => f.sub(functionsOf(basis)[k]).isZero) ? smaller : basis;
}

export const testWeight = ({ method }: Equations): Exact =>
  method.scheme === 'galerkin' ? Exact.ONE : method.basis.weight;

function functionalFor(context: Discretisation, equation: number, sampling: Sampling): Functional {
  const { system, space } = context;
  const count = system.rows[equation];
  if (system.method.scheme === 'collocation') return { sites: space.sitesOf(nodesFor(system, equation)) };
  if (system.method.scheme === 'matching') {
    const { sites, matrix } = space.fit(system.method.fit, context.probe(sampling));
    return { sites, matrix: kept(system, matrix, count) };
  }
  const tests = testBasis(system, count);
  const own = tests === space.basis ? space : new Space(tests, space.precision);
  return space.tested(
    testWeight(system),
    (sites: readonly Point[]) => own.valuesAt(sites).map((row) => kept(system, row, count)),
    context.probe(sampling),
  );
}

function ofBlocks({ system, space, trial }: Discretisation, blocks: readonly Block[], count: number): Sampler {
  const rows = grid(count, trial.length + 1, () => C.ZERO);
  for (const { offset = trial.length, chain } of blocks) {
    for (const [j, tests] of space.lowered(chain).entries())
      for (const [i, value] of kept(system, tests, count).entries())
        rows[i][offset + j] = C.add(rows[i][offset + j], value, space.precision);
  }
  return (c) => ({
    values: space.times(rows, column([...c, C.ONE])).flat(),
    jacobian: () => rows.map((row) => row.slice(0, -1)),
  });
}

/** `equations` may be others than the system's, with the same rows. */
export function rowsSampler(context: Discretisation, equations: readonly Exact[]): Sampler {
  const { system, space, trial } = context;
  const here = [space.point];
  const parts = [
    ...equations.flatMap((x, k) => {
      if (system.rows[k] === 0) return [];
      return at(system.problem.equations[k].label, () => {
        const tests =
          system.method.scheme === 'tau' || system.method.scheme === 'galerkin'
            ? testBasis(system, system.rows[k])
            : space.basis;
        const { blocks, rest } = splitEquation(x, tests, system, trial);
        const sampling: Sampling = (sites) => context.sampler(rest, sites, true);
        const functional = rest.isZero ? [] : [functionalFor(context, k, sampling)];
        const sampled = functional.map(({ sites, matrix }) => context.mapped(matrix, sampling(sites)));
        return [
          sumOf([...(blocks.length ? [ofBlocks(context, blocks, system.rows[k])] : []), ...sampled], space.precision),
        ];
      });
    }),
    ...system.conditions.map((x, k) => at(system.problem.conditions[k].label, () => context.sampler(x, here))),
  ];
  return (c) => {
    const samples = parts.map((sampler) => sampler(c));
    return {
      values: samples.flatMap(({ values }) => values),
      jacobian: (lagged) => samples.flatMap(({ jacobian }) => jacobian(lagged)),
    };
  };
}
