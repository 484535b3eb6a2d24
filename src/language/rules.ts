/** What the rules for families and for operators share: how they are named, found and given their parameters. */
import * as z from 'zod/mini';
import { at, InputError, suggestion } from '../errors.js';
import type { Assumptions } from '../exact/assumptions.js';
import type { Exact } from '../exact/exact.js';
import { isFileName, namesInFolder, pathFrom, readText, rulesPath } from '../files.js';
import { cached } from '../numeric/arrays.js';
import { evaluateText, listOf, parseFacts, withDefinitions } from './declarations.js';
import { common, formulas, parseDocument, table, text, texts } from './documents.js';
import { parse, splitAtCommas } from './parse.js';
import { Scope } from './scope.js';
import { spelledName, spelledWord } from './spelling.js';

export const ruleKeys = {
  ...common,
  name: z.optional(text),
  parameters: z.optional(z.union([formulas, z.pipe(text, z.transform(splitAtCommas))])),
  assume: z.optional(texts),
  define: z.optional(table),
};

/** "name(a, b)" taken apart. The name may hold hyphens, or be the path of a file. */
export function splitSpecification(specification: string): { name: string; args: string[] } {
  const whole = specification.trim();
  const match =
    /^(.*?\.(?:ya?ml|json))\s*(?:\((.*)\))?$/is.exec(/^[\w-]+\(/.test(whole) ? '' : whole) ??
    /^([^(]*)(?:\((.*)\))?$/s.exec(whole);
  if (!match)
    throw new InputError('syntax', `"${whole}" is not a name with its arguments in brackets, as in jacobi(1, 1/2)`);
  return {
    name: isFileName(match[1]) || match[1].includes('/') ? match[1].trimEnd() : spelledWord(match[1]),
    args: match[2]?.trim() ? splitAtCommas(match[2]) : [],
  };
}

export const ruleNames = (folder: string): string[] =>
  namesInFolder(rulesPath(folder)).map((file) => file.replace(/\.yaml$/, ''));

const KINDS = { bases: 'basis', operators: 'operator', weights: 'scheme' };
const builtIn = new Map<string, unknown>();

/** The contents of a built-in rule, or of the user's file. `others` are names that the caller serves by itself. */
export function readRule(
  folder: keyof typeof KINDS,
  name: string,
  others: readonly string[],
  directory?: string,
): unknown {
  if (isFileName(name)) return at(name, () => parseDocument(readText(pathFrom(directory, name))));
  const names = ruleNames(folder);
  if (names.includes(name))
    return cached(builtIn, `${folder}/${name}`, () => parseDocument(readText(rulesPath(folder, `${name}.yaml`))));
  const all = [...names, ...others].sort();
  const kind = KINDS[folder];
  throw new InputError(
    `unknown-${kind}`,
    `"${name}" is not a known ${kind}.${suggestion(name, all) || ` Give a .yaml file, or one of: ${all.join(', ')}.`}`,
  );
}

interface Rule {
  readonly parameters?: readonly string[];
  readonly define?: Readonly<Record<string, string>>;
}

/** The parameters as declared, "a" or "b = 1", each with its argument or its default. */
export function parameterValues(
  name: string,
  rule: Rule,
  args: readonly Exact[],
  assumptions: Assumptions,
): [string, Exact][] {
  const declared = (rule.parameters ?? []).map((entry) => entry.split('=').map(spelledName));
  const usage = declared.length ? `${name}(${declared.map(([head]) => head).join(', ')})` : name;
  const isSplit = declared.length > 0 && args.length > declared.length && args.at(-1)?.toInteger();
  if (args.length > declared.length || declared.slice(args.length).some(([, fallback]) => !fallback))
    throw new InputError(
      'arity',
      `${name} has the wrong number of arguments. Write ${usage}.${isSplit ? ' A decimal takes a point.' : ''}`,
    );
  const values: [string, Exact][] = [];
  for (const [k, [head, fallback]] of declared.entries())
    values.push([head, args[k] ?? evaluateText(fallback, new Scope(assumptions).with(values))]);
  return values;
}

export const ruleScope = (rule: Rule, values: Iterable<readonly [string, Exact]>, assumptions: Assumptions): Scope =>
  withDefinitions(new Scope(assumptions).with(values), rule.define);

/** Takes on the conditions of a rule, or says which one fails. */
export function requireAll(
  conditions: string | readonly string[] | undefined,
  scope: Scope,
  failure: (condition: string) => string,
): void {
  for (const condition of listOf(conditions).flatMap(splitAtCommas)) {
    if (!parseFacts(condition, scope).every((fact) => scope.assumptions.require(fact)))
      throw new InputError('domain', failure(condition));
  }
}

const parsed = new Map<string, ReturnType<typeof parse>>();

/** A rule's formula is evaluated for many indices, and parsed once. */
export const formula = (source: string): ReturnType<typeof parse> => cached(parsed, source, () => parse(source));
