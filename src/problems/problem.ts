/** A problem as every solver and the verifier see it: variables, unknowns, and equations as exact residuals. */
import { at, InputError, suggestion } from '../errors.js';
import { isRunning } from '../exact/assumptions.js';
import { between, isFiniteEnd } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { UNKNOWN, UnknownValue } from '../exact/unknown.js';
import { builtInName, builtInNames, isBuiltIn, isFactor } from '../language/calls.js';
import type { Options } from '../language/context.js';
import { listOf, parseInterval, withAssumptions, withDefinitions, withSettings } from '../language/declarations.js';
import { evaluateScalar } from '../language/evaluate.js';
import { checkedName, parse, parseEquation, splitAtCommas } from '../language/parse.js';
import { type Definition, type Interval, Scope, scalar } from '../language/scope.js';
import { call, isCallOf, mapTree, named, namesIn, subtrees, type Tree, valueNamesIn } from '../language/tree.js';
import type { ProblemFile } from './file.js';

export interface Variable {
  readonly name: string;
  /** The running symbol that solvers work in, and its real range. */
  readonly symbol: string;
  readonly interval: Interval;
  /** On a segment of the complex plane the variable is start + step * symbol, with the symbol in (0, 1). */
  readonly segment?: { readonly start: Exact; readonly step: Exact };
}

export interface Relation {
  /** Names the place in messages: "equation 2". */
  readonly label: string;
  readonly text: string;
  readonly left: Tree;
  readonly right: Tree;
}

export interface OptimalityConditions {
  readonly hamiltonian: string;
  /** The optimal controls in terms of the states and costates, where they can be solved for. */
  readonly controls: string[];
  readonly equations: string[];
  readonly conditions: string[];
}

export interface Problem {
  readonly file: ProblemFile;
  readonly directory?: string;
  readonly variables: readonly Variable[];
  readonly unknowns: readonly string[];
  readonly equations: readonly Relation[];
  readonly conditions: readonly Relation[];
  /** The parameters and definitions, with each variable running over its interval. The unknowns are not in it. */
  readonly scope: Scope;
  readonly exact?: ReadonlyMap<string, Tree>;
  readonly guess?: ReadonlyMap<string, Tree>;
  /** For a control problem: the system that stands for it, and the controls as expressions in its unknowns. */
  readonly optimality?: OptimalityConditions;
  readonly dependents?: ReadonlyMap<string, Tree>;
}

/** Stands for the argument of u(inf); its negative for that of u(-inf). */
export const FAR = 'inf#';

const SLOT_OPERATORS = [
  'diff',
  'caputo',
  'rl',
  'rlint',
  'abc',
  'abr',
  'abint',
  'cf',
  'rightcaputo',
  'rightrl',
  'rightrlint',
  'riesz',
];

/**
 * Spells out the short forms: a bare u is u at the variables, and diff(u(x,0), t) differentiates in the place of t
 * before it takes the value 0.
 */
export function spelledOut(tree: Tree, variables: readonly string[], unknowns: readonly string[]): Tree {
  const isUnknown = (part: Tree): boolean => part.kind !== 'number' && unknowns.includes(part.name);
  for (const part of subtrees(tree))
    if (part.kind === 'call' && isUnknown(part) && part.args.flatMap(valueNamesIn).includes(part.name))
      throw new InputError(
        'syntax',
        `${part.name}(...) with a bare ${part.name} inside could be a product or a value. Write ${part.name}*(...), or give the inner one its argument.`,
      );
  return mapTree(tree, (part) => {
    if (part.kind === 'name' && isUnknown(part)) return call(part.name, ...variables.map(named));
    if (part.kind === 'call' && isUnknown(part))
      return {
        ...part,
        args: part.args.map((arg) =>
          mapTree(arg, (leaf) => (leaf.kind === 'name' && leaf.name === 'inf' ? named(FAR) : leaf)),
        ),
      };
    if (part.kind !== 'call' || !SLOT_OPERATORS.includes(builtInName(part.name) ?? '') || part.args[1]?.kind !== 'name')
      return part;
    const [operand, variable, ...rest] = part.args as [Tree, Tree & { name: string }, ...Tree[]];
    if (isCallOf(operand, 'at') && operand.args.length === 3) {
      const moved = spelledOut({ ...part, args: [operand.args[0], variable, ...rest] }, variables, []);
      return unknowns.some((name) => namesIn(operand).has(name))
        ? { ...operand, args: operand.args.with(0, spelledOut(moved, variables, unknowns)) }
        : part;
    }
    const place = variables.indexOf(variable.name);
    if (
      operand.kind !== 'call' ||
      !isUnknown(operand) ||
      !operand.args[place] ||
      valueNamesIn(operand).includes(variable.name)
    )
      return part;
    const freed = { ...operand, args: operand.args.with(place, variable) };
    return call('at', { ...part, args: [freed, variable, ...rest] }, variable, operand.args[place]);
  });
}

function variableOf(name: string, ends: string | readonly string[], scope: Scope): Variable {
  const interval = parseInterval(ends, scope);
  const { from, to } = interval;
  const symbol = `${checkedName(name)}#`;
  if (
    isFiniteEnd(from) &&
    isFiniteEnd(to) &&
    ![from, to].every((end) => scope.assumptions.isReal(end)) &&
    !to.sub(from).isZero
  )
    return {
      name,
      symbol,
      interval: { from: Exact.ZERO, to: Exact.ONE },
      segment: { start: from, step: to.sub(from) },
    };
  if (
    from === 'inf' ||
    to === '-inf' ||
    (isFiniteEnd(from) && isFiniteEnd(to) && !scope.assumptions.requirePositive(to.sub(from)))
  )
    throw new InputError('domain', 'the interval must run from left to right');
  return { name, symbol, interval };
}

/** The value of the variable where its running symbol has this one, and the reverse. */
export const fromRunning = ({ segment }: Variable, x: Exact): Exact =>
  segment ? segment.start.add(segment.step.mul(x)) : x;
export const toRunning = ({ segment }: Variable, x: Exact): Exact =>
  segment ? x.sub(segment.start).div(segment.step) : x;

function unknownsOf(file: ProblemFile, trees: readonly Tree[], scope: Scope): string[] {
  if (file.unknowns)
    return listOf(file.unknowns)
      .flatMap(splitAtCommas)
      .map((name) => checkedName(name.replace(/\(.*\)$/, '')));
  const calls = trees
    .flatMap((tree) => [...subtrees(tree)])
    .flatMap((part) => (part.kind === 'call' && !isFactor(part, scope) ? [part.name] : []));
  return [...new Set([...calls, ...listOf(file.controls).flatMap(splitAtCommas)])].filter(
    (name) => !isBuiltIn(name) && !scope.definitions.has(name) && !scope.values.has(name),
  );
}

function functionsOf(
  key: string,
  given: ProblemFile['exact'],
  unknowns: readonly string[],
  strict: boolean,
): Map<string, Tree> | undefined {
  if (given === undefined) return undefined;
  const entry = (source: string, k: number): [string, Tree] => {
    const tree = parse(source);
    const [head, body] = isCallOf(tree, '=') ? tree.args : [named(unknowns[k] ?? '?'), tree];
    return [head.kind === 'number' ? head.text : head.name, body];
  };
  return at(key, () => {
    const lines =
      typeof given === 'string' || Array.isArray(given)
        ? listOf(given)
        : Object.entries(given).map(([name, body]) => `${name} = ${body}`);
    const entries = lines.map(entry);
    const stray = entries.find(([name]) => !unknowns.includes(name));
    if (stray && strict)
      throw new InputError('format', `"${stray[0]}" is not one of the unknowns, which are ${unknowns.join(', ')}`);
    return new Map(entries);
  });
}

export function problemOf(file: ProblemFile, options: Options = {}): Problem {
  const outer = withAssumptions(
    at('parameters', () =>
      withSettings(withDefinitions(new Scope(), { ...file.define, ...options.define }), {
        ...file.parameters,
        ...options.set,
      }),
    ),
    [...listOf(file.assume), ...listOf(options.assume)],
  );
  const variables = Object.entries(file.domain).map(([name, ends]) =>
    at(`domain, ${name}`, () => variableOf(name, ends, outer)),
  );
  if (variables.length === 0)
    throw new InputError('format', 'domain: give a variable and its interval, as in "t: [0, 1]"');
  const clash = variables.find(({ name }) => outer.values.has(name));
  if (clash)
    throw new InputError(
      'format',
      `${clash.name} is a variable, and cannot be given a value. For a point of the solution use --at.`,
    );
  const scope = variables.reduce(
    (all, variable) => {
      const { name, symbol, interval, segment } = variable;
      const ends = segment ? { from: segment.start, to: segment.start.add(segment.step) } : interval;
      return all
        .bind(name, fromRunning(variable, Exact.symbol(symbol)))
        .on(name, ends)
        .assuming(between(symbol, interval.from, interval.to, all.assumptions));
    },
    outer.bind(FAR, Exact.symbol(FAR)),
  );

  const statements = (['equations', 'conditions'] as const).flatMap((key) =>
    relationsOf(key, listOf(file[key]), variables),
  );
  const others = [...Object.values(file.define ?? {}), ...listOf(file.minimize)].map(parse);
  const unknowns = unknownsOf(file, [...statements.flatMap(({ left, right }) => [left, right]), ...others], scope);
  if (unknowns.length === 0)
    throw new InputError('format', 'the equations hold no unknown function. Write it with its argument, as in u(t).');
  const system = { unknowns, equations: listOf(file.equations), conditions: listOf(file.conditions) };
  return restated({ file, directory: options.directory, variables, scope }, system);
}

/** In one variable a bare u' is u'(t). */
const withArguments = (text: string, [{ name }, ...others]: readonly Variable[]): string =>
  others.length ? text : text.replace(/(?<=[\p{L}\d_])['′″‴]+(?!['′″‴]|\s*\()/gu, `$&(${name})`);

const relationsOf = (
  key: 'equations' | 'conditions',
  texts: readonly string[],
  variables: readonly Variable[],
): Relation[] =>
  texts.map((text, k) => {
    const label = `${key.slice(0, -1)} ${k + 1}`;
    const [left, right] = at(label, () => parseEquation(withArguments(text, variables)));
    return { label, text, left, right };
  });

/** A problem on the same domain, with these unknowns, equations and conditions. */
export function restated(
  setting: Pick<Problem, 'file' | 'directory' | 'variables' | 'scope'>,
  system: Record<'unknowns' | 'equations' | 'conditions', readonly string[]>,
): Problem {
  const { file, directory, variables, scope } = setting;
  const { unknowns } = system;
  if (system.equations.length === 0) throw new InputError('format', 'equations: give at least one');
  const spelled = (tree: Tree): Tree =>
    spelledOut(
      tree,
      variables.map(({ name }) => name),
      unknowns,
    );
  const [equations, conditions] = (['equations', 'conditions'] as const).map((key) =>
    relationsOf(key, system[key], variables).map((relation) => ({
      ...relation,
      left: spelled(relation.left),
      right: spelled(relation.right),
    })),
  );
  // A control problem may also state its costates, which are not among the unknowns yet.
  const [exact, guess] = (['exact', 'guess'] as const).map((key) =>
    functionsOf(key, file[key], unknowns, !file.minimize),
  );
  return { file, directory, variables, scope, unknowns, equations, conditions, exact, guess };
}

/** The problem's scope, with each unknown defined by a function of the running symbols' values. */
export function withUnknowns(problem: Problem, value: (name: string, args: Exact[], scope: Scope) => Exact): Scope {
  const { variables, unknowns, scope } = problem;
  const definition = (name: string): Definition => ({
    parameters: variables.length,
    evaluate: (args, inner) =>
      value(
        name,
        args.map((arg, k) => toRunning(variables[k], scalar(arg))),
        inner,
      ),
  });
  const dependent = (tree: Tree): Definition => ({
    parameters: variables.length,
    evaluate: (args, inner) => evaluateScalar(tree, inner.with(variables.map(({ name }, k) => [name, args[k]]))),
  });
  // Definitions remember their values for each set of assumptions, so other unknowns need a set of their own.
  return scope
    .assuming(scope.assumptions.with())
    .define([
      ...unknowns.map((name) => [name, definition(name)] as const),
      ...[...(problem.dependents ?? [])].map(([name, tree]) => [name, dependent(tree)] as const),
    ]);
}

export const openScope = (problem: Problem): Scope =>
  withUnknowns(problem, (name, args) =>
    UnknownValue.of(
      name,
      args.map(() => 0),
      args,
    ),
  );

/** A function given as an expression in the variables, at these values of the running symbols. */
export const valueOfTree = ({ variables }: Problem, tree: Tree, args: readonly Exact[], scope: Scope): Exact =>
  evaluateScalar(tree, scope.with(variables.map((variable, k) => [variable.name, fromRunning(variable, args[k])])));

export const residualOf = ({ label, left, right }: Relation, scope: Scope): Exact =>
  at(label, () => evaluateScalar(left, scope).sub(evaluateScalar(right, scope)));

/** A solver needs a value for every parameter, and as many equations as unknowns. */
export function checkSolvable({ unknowns, equations, variables, scope }: Problem, residuals: readonly Exact[]): void {
  const ends = variables.flatMap(({ interval }) => [interval.from, interval.to].filter(isFiniteEnd));
  const free = [...residuals, ...ends]
    .flatMap((x) => [...x.symbols])
    .find((name) => !isRunning(name) && !name.startsWith(UNKNOWN));
  const differentials = [...unknowns, ...variables.map(({ name }) => name)].flatMap((name) => [
    `d${name}`,
    `d2${name}`,
  ]);
  if (free && differentials.includes(free))
    throw new InputError(
      'free-symbol',
      `"${free}" has no value. For a derivative write diff(${unknowns[0]}, ${variables[0].name}); a parameter goes under "parameters".`,
    );
  if (free) {
    const mend = suggestion(
      free,
      [...scope.values.keys()].filter((name) => name.length > 2),
    );
    throw new InputError(
      'free-symbol',
      `"${free}" has no value.${mend} List it under "parameters", or give --set ${free}=1/2.`,
    );
  }
  if (unknowns.length === equations.length) return;
  const slip = unknowns.map((name) => (name.length > 2 ? suggestion(name, builtInNames()) : '')).find(Boolean) ?? '';
  throw new InputError(
    'count',
    `the unknowns are ${unknowns.join(', ')}, but the number of equations is ${equations.length}. Give one equation for each.${slip}`,
  );
}
