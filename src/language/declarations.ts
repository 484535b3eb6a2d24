/** What stands beside an expression: values of symbols, assumptions, abbreviations and intervals. */
import { at, InputError } from '../errors.js';
import type { Assumptions, Fact } from '../exact/assumptions.js';
import { isFiniteEnd } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { cached } from '../numeric/arrays.js';
import { isBuiltIn } from './calls.js';
import { evaluate, evaluateEnd, evaluateScalar } from './evaluate.js';
import { inNotation } from './latex-in/read.js';
import { checkedName, parse, splitAtCommas } from './parse.js';
import { type Definition, type Interval, isMatrix, type Scope, type Value } from './scope.js';
import { spelledName } from './spelling.js';
import { conjuncts, isCallOf, namesIn, type Tree, valueNamesIn } from './tree.js';
import { apart, calling } from './work.js';

/** Text in the notation. A number is read as the decimal that JavaScript prints for it. */
export type Expression = string | number | bigint;
export type Settings = Readonly<Record<string, Expression>>;

export const textOf = (expression: Expression): string => String(expression);

export const listOf = <T>(items: T | readonly T[] | undefined): readonly T[] =>
  items === undefined ? [] : Array.isArray(items) ? items : [items as T];

/** "name=value" pairs, several to a flag where commas separate them. */
export function pairsOf(flag: string, items: readonly string[] = [], split = true): Record<string, string> {
  return Object.fromEntries(
    (split ? items.flatMap(splitAtCommas) : items).map((item) => {
      const place = item.indexOf('=');
      const mend = split && /^\d+$/.test(item) ? '. A decimal takes a point.' : '';
      if (place < 1)
        throw new InputError('syntax', `${flag} takes name=value, and "${item}" is not of that form${mend}`);
      return [spelledName(item.slice(0, place)), item.slice(place + 1)];
    }),
  );
}

/** Binds each name. A value may use the others, in any order, but not in a circle. */
export function withSettings(outer: Scope, settings: Settings = {}): Scope {
  const trees = new Map(
    Object.entries(settings).map(([name, text]) => [checkedName(name), at(name, () => parse(textOf(text)))]),
  );
  let scope = outer;
  const done = new Set<string>();
  const settle = (name: string, path: readonly string[]): void => {
    const tree = trees.get(name);
    if (!tree || done.has(name) || name === path.at(-1)) return;
    if (path.includes(name))
      throw new InputError('circular', `the values of ${path.join(' and ')} depend on each other`);
    for (const other of namesIn(tree))
      if (!isBuiltIn(other) || valueNamesIn(tree).includes(other)) settle(other, [...path, name]);
    scope = scope.bind(
      name,
      at(name, () => evaluate(tree, scope)),
    );
    done.add(name);
  };
  for (const name of trees.keys()) settle(name, []);
  return scope;
}

function factsOf(tree: Tree, scope: Scope): Fact[] {
  if (!isCallOf(tree, '<', '<=', '>', '>=', '!='))
    throw new InputError('syntax', 'an assumption is an inequality, as in "0 < nu < 1". To fix a value, set it.');
  const [low, high] = (tree.name.startsWith('<') ? tree.args : tree.args.toReversed()).map((side) =>
    evaluateEnd(side, scope),
  );
  if (!isFiniteEnd(low) || !isFiniteEnd(high))
    return low === '-inf' || high === 'inf' ? [] : [{ value: Exact.ZERO, relation: '>' }];
  return [{ value: high.sub(low), relation: tree.name === '!=' ? '!=' : tree.name.endsWith('=') ? '>=' : '>' }];
}

/** The facts that inequalities state. They may be joined by commas or by "and". */
export const parseFacts = (texts: string | readonly string[] | undefined, scope: Scope): Fact[] =>
  listOf(texts)
    .flatMap((text) => splitAtCommas(inNotation(text)))
    .flatMap((text) => conjuncts(parse(text)).flatMap((tree) => factsOf(tree, scope)));

export function withAssumptions(scope: Scope, texts: string | readonly string[] | undefined): Scope {
  if (listOf(texts).length === 0) return scope;
  const assumptions = scope.assumptions.with(...at('assume', () => parseFacts(texts, scope)));
  if (!assumptions.isConsistent)
    throw new InputError(
      'inconsistent',
      `"${listOf(texts).join(', ')}" cannot hold, with the values and assumptions given`,
    );
  return scope.assuming(assumptions);
}

export const valueKey = (value: Value | undefined): string =>
  !value ? '' : isMatrix(value) ? value.map((row) => row.map((x) => x.key).join()).join(';') : value.key;

/** A definition that remembers its values, so that a recurrence takes linear time. `names` are those it reads. */
function remembered(parameters: number, names: Iterable<string>, compute: Definition['evaluate']): Definition {
  const known = new WeakMap<Assumptions, Map<string, Value>>();
  return {
    parameters,
    evaluate(args, scope) {
      const key = [...args, ...[...names].map((name) => scope.values.get(name))].map(valueKey).join('|');
      return cached(
        cached(known, scope.assumptions, () => new Map<string, Value>()),
        key,
        () => calling(() => compute(args, scope)),
      );
    },
  };
}

/** A definition that is not an expression, such as a basis, with the names that it reads. */
export interface OuterDefinition {
  readonly parameters: number;
  readonly names: ReadonlySet<string>;
  evaluate: Definition['evaluate'];
}

function ofExpression(head: string, body: string): [string, OuterDefinition] {
  const tree = parse(head);
  const parameters = tree.kind === 'call' ? tree.args.map((arg) => (arg.kind === 'name' ? arg.name : '')) : [];
  if (tree.kind === 'number' || parameters.includes(''))
    throw new InputError('syntax', 'a definition starts with a name, or with a function of names such as f(n, x)');
  const expression = parse(body);
  const names = new Set([...namesIn(expression)].filter((name) => !parameters.includes(name)));
  const compute: Definition['evaluate'] = (args, scope) =>
    evaluate(expression, scope.with(parameters.map((name, k) => [name, args[k]])));
  return [checkedName(tree.name), { parameters: parameters.length, names, evaluate: compute }];
}

/** Adds definitions, which may use each other and themselves. Their free names are read where they are used. */
export function withDefinitions(scope: Scope, entries: Readonly<Record<string, string | OuterDefinition>> = {}): Scope {
  const all = new Map(
    Object.entries(entries).map(([head, body]) =>
      at(`define ${head}`, (): [string, OuterDefinition] =>
        typeof body === 'string'
          ? ofExpression(head, body)
          : [checkedName(head), { ...body, evaluate: (args, inner) => apart(() => body.evaluate(args, inner)) }],
      ),
    ),
  );
  return scope.define(
    [...all].map(([name, { parameters, names, evaluate }]) => {
      const reached = new Set(names);
      for (const other of reached) for (const further of all.get(other)?.names ?? []) reached.add(further);
      return [name, remembered(parameters, reached, evaluate)];
    }),
  );
}

function endsOf(text: string): string[] {
  const parts = splitAtCommas(text);
  return parts.length === 1 && /^[[(].*[\])]$/s.test(text) ? splitAtCommas(text.slice(1, -1)) : parts;
}

/** "a,b", the same in brackets of either kind, or a list of two ends. */
export function parseInterval(ends: string | readonly Expression[], scope: Scope): Interval {
  const texts = typeof ends === 'string' ? endsOf(ends.trim()) : ends.map(textOf);
  if (texts.length !== 2)
    throw new InputError('syntax', `an interval has two ends, as in 0,1 or [0, 2.5]; "${texts.join(',')}" does not`);
  const [from, to] = texts.map((text) => evaluateEnd(parse(text), scope));
  if (isFiniteEnd(from) && isFiniteEnd(to) && scope.assumptions.isPositive(from.sub(to)))
    throw new InputError('domain', 'an interval must run from left to right');
  return { from, to };
}

export const evaluateText = (expression: Expression, scope: Scope): Exact =>
  evaluateScalar(parse(textOf(expression)), scope);
