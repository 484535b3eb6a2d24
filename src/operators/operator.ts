/** An operator as a rule: the format of rules/operators/ and of users' own files. */
import * as z from 'zod/mini';
import { type Basis, DISTANCE, X } from '../bases/basis.js';
import { ruleValue } from '../bases/family.js';
import { at, InputError } from '../errors.js';
import { isFiniteEnd } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { orderCeiling } from '../exact/order.js';
import { substituteAll } from '../exact/substitute.js';
import { powerTerms } from '../exact/terms.js';
import { evaluateText } from '../language/declarations.js';
import { checked, text, texts } from '../language/documents.js';
import { evaluateScalar } from '../language/evaluate.js';
import { print } from '../language/print.js';
import { formula, parameterValues, requireAll, ruleKeys, ruleScope } from '../language/rules.js';
import { type Definition, type Scope, scalar, wholeValue } from '../language/scope.js';
import { LIMITS } from '../limits.js';

export const schema = z.strictObject({
  ...ruleKeys,
  order: z.optional(text),
  annihilates: z.optional(text),
  power: z.optional(text),
  valid: z.optional(texts),
  definition: z.optional(text),
});

export type OperatorRule = z.output<typeof schema>;

/** Takes a function of the distance from the left end to its image. */
export type Action = (f: Exact) => Exact;

/** The second variable of a kernel, as a distance from the left end. */
export const T = 't#';

export function checkedOperator(contents: unknown): OperatorRule {
  const rule = checked(schema, contents);
  if (rule.power || rule.definition) return rule;
  throw new InputError('format', 'the operator needs the key power, its action on x^p, or the key definition');
}

/** The scope of an operator's arguments, in which x and t are the variables. */
export const argumentScope = (basis: Basis, scope: Scope): Scope =>
  scope
    .assuming(basis.assumptions)
    .with([
      ['x', basis.origin.add(DISTANCE)],
      ['t', basis.origin.add(Exact.symbol(T))],
    ])
    .on('x', basis.interval);

/** A value in the distances X and T, as a function of the true variables. */
export const asFunction = (basis: Basis, value: Exact, parameters: number): Definition => ({
  parameters,
  evaluate: (args, { assumptions }) =>
    substituteAll(value, new Map(args.map((arg, k) => [[X, T][k], scalar(arg).sub(basis.origin)])), assumptions),
});

export const shownInVariable = (basis: Basis, value: Exact): Exact =>
  substituteAll(value, new Map([X, T].map((name) => [name, Exact.symbol(name).sub(basis.origin)])), basis.assumptions);

/** A parameter is a number, or a function where it is declared as one: g(x) or k(x, t). */
function scopeOf(name: string, rule: OperatorRule, args: readonly Exact[], basis: Basis): Scope {
  const values = parameterValues(name, rule, args, basis.assumptions);
  const [functions, numbers] = [true, false].map((wanted) => values.filter(([head]) => head.includes('(') === wanted));
  const varying = [
    ...numbers.filter(([, value]) => value.dependsOn(X)),
    ...values.filter(([head, value]) => !head.includes(',') && value.dependsOn(T)),
  ];
  if (varying.length)
    throw new InputError(
      'domain',
      `the argument ${varying[0][0]} of ${name} may not hold ${varying[0][1].dependsOn(T) ? 't' : 'x'}. The variable is x.`,
    );
  const { from, to } = basis.interval;
  const ends = Object.entries({ left: from, right: to }).filter((entry): entry is [string, Exact] =>
    isFiniteEnd(entry[1]),
  );
  return ruleScope(rule, [...ends, ...numbers], basis.assumptions)
    .define(
      functions.map(([head, value]) => [head.split('(')[0].trim(), asFunction(basis, value, head.split(',').length)]),
    )
    .on('x', basis.interval);
}

/** By the action on powers where the function is a sum of them, and otherwise by the definition. */
export function actionOf(
  name: string,
  rule: OperatorRule,
  args: readonly Exact[],
  basis: Basis,
  outer?: Scope,
): Action {
  const own = scopeOf(name, rule, args, basis);
  const scope = outer ? own.with(outer.values).define(outer.definitions) : own;
  requireAll(rule.assume, scope, (condition) => `${name} needs ${condition}`);
  if (rule.order) orderCeiling(evaluateText(rule.order, scope), scope.assumptions);
  const annihilated = wholeValue(
    evaluateText(rule.annihilates ?? '0', scope),
    `the order of ${name}`,
    0,
    LIMITS.derivativeOrder,
  );
  const withEnds = (source: string): string =>
    source.replace(/\b(left|right)\b/g, (end) => (scope.values.has(end) ? end : end === 'left' ? '-inf' : 'inf'));
  const onPower = (p: Exact): Exact => {
    const degree = p.toInteger() ?? -1;
    if (degree >= 0 && degree < annihilated) return Exact.ZERO;
    const inner = scope.with([
      ['p', p],
      ['x', DISTANCE],
    ]);
    requireAll(
      rule.valid,
      inner,
      (condition) => `${name} of x^p needs ${condition}, and ${basis.name} holds p = ${print(p)}`,
    );
    return ruleValue('power', rule.power as string, inner);
  };
  return (f) => {
    const terms = rule.power && isFiniteEnd(basis.span.from) ? powerTerms(f, X) : undefined;
    if (terms) return Exact.sum(terms.map(({ coefficient, exponent }) => coefficient.mul(onPower(exponent))));
    if (!rule.definition)
      throw new InputError(
        'unsupported',
        `${name} is given by its action on powers, and ${basis.name} is not made of powers. Add a definition.`,
      );
    const inner = scope.bind('x', basis.origin.add(DISTANCE)).define([['f', asFunction(basis, f, 1)]]);
    return at(`${name} of ${basis.name}`, () => evaluateScalar(formula(withEnds(rule.definition as string)), inner));
  };
}
