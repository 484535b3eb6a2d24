/** The solver for equations that hold ito(...) or W(t). */
import * as z from 'zod/mini';
import { basisOf } from '../../bases/specification.js';
import { at, InputError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { approximate } from '../../exact/lower.js';
import { UnknownValue } from '../../exact/unknown.js';
import { checked, table, text } from '../../language/documents.js';
import { parse } from '../../language/parse.js';
import { print } from '../../language/print.js';
import { type Definition, scalar, wholeValue } from '../../language/scope.js';
import { isCallOf, subtrees } from '../../language/tree.js';
import { tabulate } from '../../numeric/arrays.js';
import type { Problem } from '../../problems/problem.js';
import type { Scheme, Solver } from '../scheme.js';
import { ARITHMETICS, DOUBLE_DIGITS, inRisingPrecision } from '../stepping/arithmetic.js';
import { type Span, spanOf } from '../stepping/evolution.js';
import { MOST_STEPS, MOST_VALUES, withNumbers } from '../stepping/solver.js';
import { blockPulse, withRunningSums } from './block-pulse.js';
import { type Experiment, PathApproximation, STATISTICS, statisticName } from './ensemble.js';
import { equationsOf, type Functional, statedSolution } from './functional.js';
import { knotsOf, Path } from './path.js';
import { twoPoint } from './two-point.js';

const keys = {
  ito: z.optional(z.enum(['block-pulse', 'two-point'])),
  steps: z.optional(text),
  paths: z.optional(text),
  seed: z.optional(text),
  path: z.optional(z.union([text, table])),
  basis: z.optional(text),
  size: z.optional(text),
  fit: z.optional(z.enum(['projection', 'truncation'])),
  arithmetic: z.optional(z.enum(ARITHMETICS)),
};
export const schema = z.strictObject(keys);
type Stated = z.output<typeof schema>;

const USUAL_STEPS = { 'block-pulse': 1024, 'two-point': 64 };
/** What stands in for the true solution takes this many steps for each of the method's. */
const REFINEMENT = 16;
const MOST_PATHS = 200_000;
const MOST_POLYNOMIALS = 32;
const MOST_OPERATIONS = 1e11;
const FEW_PATHS = 30;
/** Below this many operations, starting threads takes longer than the paths do. */
const SHARED_OPERATIONS = 5e7;
const KERNEL_COST = 100;

/** The number of integrands that one path takes. */
function evaluationsOf(functional: Functional, steps: number): number {
  const { integrals, span } = withRunningSums(functional);
  return integrals.reduce((sum, { body }) => sum + (body.dependsOn(span.symbol) ? steps ** 2 / 2 : steps), steps);
}

/** margin_u(t) and the like; those of the first unknown need no suffix. */
function statisticsOf({ unknowns, paths, stated, span }: Experiment): Pick<Scheme, 'definitions' | 'columns'> {
  const offered = STATISTICS.filter(
    (name) => (stated || name === 'margin') && (paths.length > 1 || !name.endsWith('margin')),
  );
  const definitions = new Map<string, Definition>();
  const columns: Record<string, string> = {};
  for (const unknown of unknowns)
    for (const name of offered) {
      const evaluate: Definition['evaluate'] = ([t]) => UnknownValue.of(statisticName(name, unknown), [0], [scalar(t)]);
      for (const own of [`${name}_${unknown}`, ...(unknown === unknowns[0] ? [name] : [])])
        definitions.set(own, { parameters: 1, evaluate });
      columns[unknowns.length > 1 ? `${name}_${unknown}` : name] = `${name}_${unknown}(${span.name})`;
    }
  return { definitions, columns };
}

function warningsOf(
  equations: Functional,
  solution: Functional | undefined,
  ito: string,
  paths: number,
  steps: number,
): string[] {
  const { from, to } = equations.span;
  const frozen = [4, 2].map((n) => `W(${print(from.add(to.sub(from).div(Exact.of(n))))})`).join(' and ');
  const has = (kind: string): boolean => equations.integrals.some((integral) => integral.kind === kind);
  const warnings: [boolean | undefined, string][] = [
    [
      ito === 'two-point' && has('ito'),
      `The two-point Ito matrix sees only ${frozen}, and does not converge as the size grows. ito: block-pulse does.`,
    ],
    [
      has('fredholm') && has('ito'),
      'A Fredholm term makes the solution depend on the whole path. The Ito integral is then the limit of its sums at left ends.',
    ],
    [
      Boolean(solution?.integrals.length),
      `The integrals in the stated solution are sums over ${REFINEMENT * steps} steps of the same path.`,
    ],
    [paths > 1 && paths < FEW_PATHS, `With fewer than ${FEW_PATHS} paths, a margin covers less than 95%.`],
  ];
  return warnings.flatMap(([applies, warning]) => (applies ? [warning] : []));
}

function schemeOf(problem: Problem, stated: Stated, span: Span, equations: Functional, solution?: Functional): Scheme {
  const { ito = 'block-pulse', arithmetic = 'auto', fit = 'projection' } = stated;
  const hasCells = (stated.basis ?? ito) === 'block-pulse';
  if (!stated.ito && !hasCells)
    throw new InputError(
      'unsupported',
      `with the basis ${stated.basis} there is only ito: two-point, which does not converge. State it, or leave out the basis.`,
    );
  const knots = at('path', () => knotsOf(stated.path, span, problem));
  const scope = withNumbers(problem.scope, {
    steps: stated.steps ?? (hasCells && stated.size ? 'size' : `${USUAL_STEPS[ito]}`),
    size: stated.size ?? '6',
    paths: stated.paths ?? `${knots.paths.length}`,
    seed: stated.seed ?? '1',
  });
  const whole = (key: string, least: number, most: number): number =>
    wholeValue(scope.values.get(key) as Exact, key, least, most);
  const [steps, count, seed] = [
    whole('steps', 1, MOST_STEPS),
    whole('paths', 1, MOST_PATHS),
    whole('seed', 0, 2 ** 32 - 1),
  ];
  if (knots.paths.length > 1 && count > knots.paths.length)
    throw new InputError('out-of-range', `paths: the file holds ${knots.paths.length}, not ${count}`);
  const basis =
    ito === 'two-point'
      ? basisOf(stated.basis ?? 'bernoulli', {
          size: whole('size', 1, MOST_POLYNOMIALS),
          scope,
          directory: problem.directory,
          interval: span,
        })
      : undefined;
  const statedSteps = solution?.integrals.length ? REFINEMENT * steps : steps;
  const operations = 30 * count * ((basis ? basis.size ** 3 : evaluationsOf(equations, steps)) + statedSteps);
  if (count * steps > MOST_VALUES[arithmetic === 'high' ? 'high' : 'doubles'] || operations > MOST_OPERATIONS)
    throw new InputError('too-large', `${count} paths of ${steps} steps are too many for this equation. Take fewer.`);

  const length = approximate(span.to.sub(span.from));
  const experiment: Experiment = {
    span,
    unknowns: problem.unknowns,
    steps,
    paths: tabulate(count, (index) => new Path(length, seed, index, knots)),
    method: basis ? twoPoint(equations, basis, fit, steps, scope) : (A) => blockPulse(A, equations, steps),
    stated: solution && ((A) => blockPulse(A, solution, statedSteps)),
  };
  const origin = `${stated.path ? 'through the given values, and between them ' : ''}from seed ${seed}`;
  return {
    description: [
      basis
        ? `collocation in ${basis.name}, ${basis.size} functions, by ${fit}, with the two-point Ito matrix`
        : `block pulses with the Ito matrix of the increments, ${steps} steps`,
      count > 1
        ? `means over ${count} paths ${origin}, with the margins of 95% confidence intervals`
        : `one path ${origin}`,
    ].join('; '),
    target: 'discretisation',
    digits: arithmetic === 'high' ? undefined : DOUBLE_DIGITS,
    warnings: warningsOf(equations, solution, ito, count, steps),
    lists: [],
    ...statisticsOf(experiment),
    finer: { ...(basis ? { ito: 'block-pulse' } : {}), steps: `${REFINEMENT * steps}` },
    prefersFiner: true,
    hasManyPaths: count > 1 && operations * (arithmetic === 'high' ? KERNEL_COST : 1) > SHARED_OPERATIONS,
    approximations: (bits) =>
      inRisingPrecision(arithmetic, bits, operations, (A) => new PathApproximation(A, experiment)),
  };
}

/** A parameter may switch the noise off, and the problem is still meant for this solver. */
function isStochastic({ equations, file, unknowns, scope }: Problem): boolean {
  const trees = [
    ...equations.flatMap(({ left, right }) => [left, right]),
    ...Object.values(file.define ?? {}).map(parse),
  ];
  const isUsed = (name: string): boolean =>
    !unknowns.includes(name) &&
    !scope.definitions.has(name) &&
    trees.some((tree) => [...subtrees(tree)].some((part) => isCallOf(part, name)));
  return isUsed('ito') || isUsed('W') || 'ito' in (file.method ?? {});
}

export const stochasticSolver: Solver = {
  keys: Object.keys(keys),
  schemeFor(problem) {
    if (!isStochastic(problem)) return undefined;
    if (problem.variables.length > 1)
      throw new InputError('unsupported', 'a stochastic equation may have one variable only');
    const span = spanOf(problem.variables[0]);
    if (!span.from.isZero)
      throw new InputError('domain', `Brownian motion starts at 0, and so must the interval of ${span.name}`);
    const stated = at('method', () => checked(schema, problem.file.method ?? {}));
    const [equations, solution] = [equationsOf(problem, span), statedSolution(problem, span)];
    return at('method', () => schemeOf(problem, stated, span, equations, solution));
  },
};
