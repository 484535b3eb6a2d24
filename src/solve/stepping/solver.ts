/** The solver for a method with the key `time`: a rule in time, combined with a discretisation in space. */
import * as z from 'zod/mini';
import { at, InputError } from '../../errors.js';
import { Assumptions } from '../../exact/assumptions.js';
import { Exact } from '../../exact/exact.js';
import { power } from '../../exact/power.js';
import { evaluateText, withSettings } from '../../language/declarations.js';
import { checked, formulas, text } from '../../language/documents.js';
import { print } from '../../language/print.js';
import { type Definition, type Scope, scalar, type Value, wholeValue } from '../../language/scope.js';
import type { Problem } from '../../problems/problem.js';
import type { Scheme, Solver } from '../scheme.js';
import { ARITHMETICS, DOUBLE_DIGITS, inRisingPrecision } from './arithmetic.js';
import { Axis } from './axis.js';
import { central, compact, fitted, riesz, tailored } from './differences.js';
import { type Evolution, evolutionOf } from './evolution.js';
import { GridFunction } from './grid-function.js';
import { kernel } from './kernel.js';
import { march } from './march.js';
import { sinc } from './sinc.js';
import type { Space, SpaceSettings } from './space.js';
import { bandwidth, type Discretisation, isSteady, System, TIME_RULES, unknownCount } from './system.js';

interface SpaceMethod {
  readonly build: (evolution: Evolution, settings: SpaceSettings) => Space;
  readonly sizes: readonly [least: number, usual: number, most: number];
  readonly key?: 'spacing' | 'nodes' | 'split';
}

const SPACES = {
  central: { build: central, sizes: [2, 64, 1e6] },
  fitted: { build: fitted, sizes: [2, 64, 1e6] },
  compact: { build: compact, sizes: [2, 32, 1e5] },
  tailored: { build: tailored, sizes: [2, 64, 1e6], key: 'split' },
  riesz: { build: riesz, sizes: [2, 64, 4096] },
  sinc: { build: sinc, sizes: [3, 65, 1025], key: 'spacing' },
  kernel: { build: kernel, sizes: [1, 8, 256], key: 'nodes' },
} satisfies Record<string, SpaceMethod>;
type SpaceName = keyof typeof SPACES;

const keys = {
  time: z.enum(TIME_RULES),
  space: z.optional(z.enum(Object.keys(SPACES) as SpaceName[])),
  steps: z.optional(text),
  size: z.optional(text),
  grading: z.optional(text),
  spacing: z.optional(text),
  nodes: z.optional(z.union([text, formulas])),
  split: z.optional(text),
  compare: z.optional(z.enum(['automatic', 'finer', 'steps'])),
  arithmetic: z.optional(z.enum(ARITHMETICS)),
};
export const schema = z.strictObject(keys);
type Stated = z.output<typeof schema>;

const USUAL_STEPS = 128;
export const MOST_STEPS = 4_000_000;
const MOST_GRADED_STEPS = 50_000;
/** The numbers that a run may keep, in doubles and in the kernel. */
export const MOST_VALUES = { doubles: 5e7, high: 4e6 };

const RULE_TITLES = { l1: 'L1', 'l1-crank-nicolson': 'L1 with Crank-Nicolson', grunwald: 'Grunwald-Letnikov' };

/** The problem's scope with the numbers of a method, which may use the parameters and each other. */
export const withNumbers = (scope: Scope, numbers: Readonly<Record<string, string | undefined>>): Scope =>
  withSettings(
    scope,
    Object.fromEntries(Object.entries(numbers).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]]))),
  );

function usualSpace({ spatial }: Evolution): SpaceName {
  const fractional = spatial.find(({ kind }) => kind !== 'whole');
  return !fractional ? 'central' : fractional.kind === 'caputo' ? 'kernel' : 'riesz';
}

function positive(key: string, scope: Scope): Exact {
  const value = scalar(scope.values.get(key) as Exact);
  if (value.isConstant && scope.assumptions.isPositive(value)) return value;
  throw new InputError('out-of-range', `${key} must be a positive number, not ${print(value)}`);
}

function spaceOf(evolution: Evolution, stated: Stated, name: SpaceName, scope: Scope): { space: Space; size?: number } {
  const method: SpaceMethod = SPACES[name];
  if (evolution.space.length === 0) {
    const stray = (['space', 'size', 'spacing', 'nodes', 'split'] as const).find((key) => stated[key] !== undefined);
    if (stray)
      throw new InputError('format', `"${stray}" serves a variable of space, and there is none. Leave it out.`);
    return { space: { description: '', axes: [], interpolations: [], stiffness: [] } };
  }
  const stray = (['spacing', 'nodes', 'split'] as const).find((key) => stated[key] !== undefined && key !== method.key);
  if (stray) throw new InputError('format', `"${stray}" is not a key of the space method ${name}. Leave it out.`);
  const size = wholeValue(scope.values.get('size') as Exact, 'size', method.sizes[0], method.sizes[2]);
  const split = stated.split === undefined ? undefined : at('split', () => evaluateText(stated.split as string, scope));
  const free = [...(split?.symbols ?? [])].find(
    (symbol) => !evolution.problem.variables.some((own) => own.symbol === symbol),
  );
  if (free) throw new InputError('free-symbol', `split: "${free}" has no value. Check its spelling.`);
  const spacing = stated.spacing === undefined ? undefined : positive('spacing', scope);
  return { size, space: method.build(evolution, { size, nodes: stated.nodes, spacing, split }) };
}

/** t_n = T (n / N)^grading. */
function meshOf({ time, rate }: Evolution, rule: Stated['time'], steps: number, grading: Exact): Axis {
  const { symbol, from, to, name } = time;
  if (rule === 'l1-crank-nicolson' && rate.isZero)
    throw new InputError('unsupported', `l1-crank-nicolson needs a first derivative in ${name}. Use l1.`);
  if (grading.isOne) return Axis.uniform(symbol, from, to, steps);
  if (rule === 'grunwald') throw new InputError('unsupported', 'grunwald needs a uniform mesh. Use l1, or no grading.');
  if (steps > MOST_GRADED_STEPS)
    throw new InputError('too-large', `a graded mesh may have up to ${MOST_GRADED_STEPS} steps, not ${steps}`);
  return Axis.ofFormula(symbol, from, to, steps, (n) =>
    from.add(to.sub(from).mul(power(n.div(Exact.of(steps)), grading, new Assumptions().withPositive(n)))),
  );
}

/** About the number of operations of a run. One that would not fit in memory is refused. */
function operationsOf(discretisation: Discretisation, arithmetic: Stated['arithmetic']): number {
  const { space, time, isUniform, evolution } = discretisation;
  const [size, steps, width] = [unknownCount(space), time.count - 1, bandwidth(space, space.stiffness) + 1];
  const values = size * Math.max(steps * Math.max(1, evolution.memory.length), Math.min(size, 3 * width));
  const most = MOST_VALUES[arithmetic === 'high' ? 'high' : 'doubles'];
  if (values > most)
    throw new InputError(
      'too-large',
      `this run would keep ${values} numbers, and the limit is ${most}. Take fewer steps, or a smaller size.`,
    );
  const factorings = isSteady(discretisation) ? 1 : steps * (evolution.nonlinear.isZero ? 1 : 6);
  const history = isUniform ? 60 * size + 200 : (steps * (size + 200)) / 2;
  return (factorings * size * (width ** 2 + 60)) / 2 + steps * (2 * size * width + history);
}

function schemeOf(problem: Problem, stated: Stated, evolution: Evolution): Scheme {
  const { time: rule, compare = 'automatic', arithmetic = 'auto' } = stated;
  const name = stated.space ?? usualSpace(evolution);
  const listed = Array.isArray(stated.nodes) ? stated.nodes.length : undefined;
  const scope = withNumbers(problem.scope, {
    steps: stated.steps ?? `${USUAL_STEPS}`,
    size: stated.size ?? `${listed ?? SPACES[name].sizes[1] >> Number(evolution.space.length > 1)}`,
    grading: stated.grading ?? '1',
    spacing: stated.spacing,
  });
  const steps = wholeValue(scope.values.get('steps') as Exact, 'steps', 1, MOST_STEPS);
  const grading = positive('grading', scope);
  const { space, size } = spaceOf(evolution, stated, name, scope);
  const time = meshOf(evolution, rule, steps, grading);
  const discretisation = { evolution, space, rule, time, isUniform: grading.isOne };
  const operations = operationsOf(discretisation, arithmetic);
  const mesh = grading.isOne ? 'equal steps' : `steps graded with the power ${print(grading)}`;
  const finerSize = size && (compare === 'steps' || listed ? size : 2 * size - Number(name === 'sinc'));
  return {
    description: [`${RULE_TITLES[rule]} in ${evolution.time.name}, ${steps} ${mesh}`, space.description]
      .filter(Boolean)
      .join('; '),
    target: 'discretisation',
    digits: arithmetic === 'high' ? undefined : DOUBLE_DIGITS,
    warnings: [...(space.warnings ?? [])],
    lists: [],
    definitions: new Map([
      ['steps', { parameters: 0, evaluate: () => Exact.of(steps) }],
      ...space.axes.slice(0, 1).flatMap((axis) => [
        ['size', { parameters: 0, evaluate: () => Exact.of(size as number) }] as const,
        [
          'node',
          {
            parameters: 1,
            evaluate: ([k]: readonly Value[]) => axis.exact(wholeValue(k, 'the index of a node', 0, axis.count - 1)),
          },
        ] as const,
      ]),
    ] as [string, Definition][]),
    finer: { steps: `${2 * steps}`, ...(finerSize ? { size: `${finerSize}` } : {}) },
    prefersFiner: compare !== 'automatic',
    approximations: (bits) =>
      inRisingPrecision(
        arithmetic,
        bits,
        operations,
        (A) => new GridFunction(A, discretisation, march(new System(A, discretisation))),
      ),
  };
}

export const steppingSolver: Solver = {
  keys: Object.keys(keys),
  schemeFor(problem) {
    const { method } = problem.file;
    if (!method || !['time', 'space', 'steps'].some((key) => key in method)) return undefined;
    const stated = at('method', () => checked(schema, method));
    const evolution = evolutionOf(problem);
    return at('method', () => schemeOf(problem, stated, evolution));
  },
};
