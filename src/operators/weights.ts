/** Weights of stepping schemes and stencils, derived from the rules in rules/weights/ or from a user's file. */
import * as z from 'zod/mini';
import { ruleValue } from '../bases/family.js';
import { at, InputError } from '../errors.js';
import { derivative } from '../exact/derivative.js';
import { Exact } from '../exact/exact.js';
import { dot } from '../exact/matrix.js';
import { substituteAll } from '../exact/substitute.js';
import { taylorCoefficients } from '../exact/taylor.js';
import { evaluateText, withDefinitions } from '../language/declarations.js';
import { checked, formulas, text } from '../language/documents.js';
import { evaluateScalar } from '../language/evaluate.js';
import { inverseOfMatrix } from '../language/matrix-functions.js';
import { checkedName, parseEquation } from '../language/parse.js';
import { print } from '../language/print.js';
import {
  parameterValues,
  readRule,
  requireAll,
  ruleKeys,
  ruleNames,
  ruleScope,
  splitSpecification,
} from '../language/rules.js';
import type { Scope } from '../language/scope.js';
import { subtrees } from '../language/tree.js';
import { cached } from '../numeric/arrays.js';

export const schema = z.strictObject({
  ...ruleKeys,
  weight: z.optional(text),
  generating: z.optional(text),
  unknowns: z.optional(formulas),
  identity: z.optional(text),
  exact: z.optional(formulas),
});

type Rule = z.output<typeof schema>;

export interface Weights {
  readonly name: string;
  readonly title?: string;
  readonly convention?: string;
  /** The names of a stencil's weights. A sequence has none, and no end. */
  readonly names?: readonly string[];
  weight(k: number): Exact | undefined;
}

export const weightNames = (): string[] => ruleNames('weights');

/** The weights with which the identity holds for each of the functions under `exact`. */
function stencilOf({ unknowns = [], identity = '', exact = [] }: Rule, outer: Scope): Exact[] {
  if (unknowns.length !== exact.length || !identity || exact.length === 0)
    throw new InputError(
      'format',
      'give "weight", "generating", or an "identity" with as many functions under "exact" as "unknowns"',
    );
  const { assumptions } = outer;
  const names = unknowns.map((name) => `${name}#weight`);
  const scope = outer.with(unknowns.map((name, k) => [checkedName(name), Exact.symbol(names[k])]));
  const [left, right] = parseEquation(identity);
  const isPlane = [...subtrees(left)].some(
    (part) => part.kind === 'call' && part.name === 'f' && part.args.length === 2,
  );
  const residuals = exact.map((f) => {
    const inner = withDefinitions(scope, { [isPlane ? 'f(x, y)' : 'f(x)']: f });
    return evaluateScalar(left, inner).sub(evaluateScalar(right, inner));
  });
  const known = residuals.map((x) =>
    substituteAll(x, new Map(names.map((name) => [name, Exact.ZERO])), assumptions).neg(),
  );
  const matrix = residuals.map((x) => names.map((name) => derivative(x, name, assumptions)));
  return inverseOfMatrix(matrix, assumptions).map((row) => dot(row, known).factored());
}

const sequences = new Map<string, Exact[]>();

export function weightsOf(specification: string, outer: Scope, directory?: string): Weights {
  const { name, args } = splitSpecification(specification);
  const contents = readRule('weights', name, [], directory);
  const rule = at(name, () => checked(schema, contents));
  const values = args.map((arg) => at(name, () => evaluateText(arg, outer)));
  const scope = ruleScope(rule, parameterValues(name, rule, values, outer.assumptions), outer.assumptions);
  requireAll(rule.assume, scope, (condition) => `${name} needs ${condition}`);
  const about = {
    name: values.length ? `${name}(${values.map(print).join(', ')})` : name,
    title: rule.title,
    convention: rule.note ?? rule.identity,
  };
  const { weight, generating } = rule;
  if (weight) return { ...about, weight: (k) => ruleValue('weight', weight, scope, { k }) };
  if (!generating) {
    const stencil = at(name, () => stencilOf(rule, scope));
    return { ...about, names: rule.unknowns, weight: (k) => stencil[k] };
  }
  const f = ruleValue('generating', generating, scope.bind('z', Exact.symbol('z#')));
  const known = cached(sequences, f.key, (): Exact[] => []);
  const term = (k: number): Exact => {
    if (k >= known.length)
      Object.assign(
        known,
        taylorCoefficients(f, 'z#', Math.max(k + 1, Math.ceil(1.5 * known.length)), scope.assumptions),
      );
    return known[k];
  };
  return { ...about, weight: term };
}
