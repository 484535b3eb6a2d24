/** A family of functions as a rule: the format of rules/bases/ and of users' own files. */

import * as z from 'zod/mini';
import { at, InputError } from '../errors.js';
import { Exact } from '../exact/exact.js';
import { taylorCoefficients } from '../exact/taylor.js';
import { checked, flag, formulas, interval, text } from '../language/documents.js';
import { evaluateScalar } from '../language/evaluate.js';
import { formula, ruleKeys } from '../language/rules.js';
import { type Scope, scalar, wholeValue } from '../language/scope.js';
import { respelled } from '../language/spelling.js';
import { namesIn } from '../language/tree.js';
import { LIMITS } from '../limits.js';
import { tabulate } from '../numeric/arrays.js';
import { FITS } from './basis.js';

export const schema = z.strictObject({
  ...ruleKeys,
  interval: z.optional(interval),
  requires: z.optional(text),
  mapped: z.optional(flag),
  first: z.optional(text),
  degree: z.optional(text),
  coefficient: z.optional(text),
  function: z.optional(text),
  start: z.optional(formulas),
  recurrence: z.optional(text),
  generating: z.optional(text),
  scale: z.optional(text),
  cells: z.optional(text),
  support: z.optional(formulas),
  piece: z.optional(text),
  weight: z.optional(text),
  integrable: z.optional(text),
  moment: z.optional(text),
  norm: z.optional(text),
  series: z.optional(text),
  node: z.optional(z.union([text, formulas])),
  cardinal: z.optional(flag),
  fit: z.optional(z.enum(FITS)),
  span: z.optional(formulas),
  index: z.optional(text),
});

export type Family = z.output<typeof schema>;

/** The ways to define the members. The first that a rule has is the definition, and the rest are checked against it. */
export const DEFINITIONS = ['coefficient', 'function', 'recurrence', 'generating'] as const;
export type DefinitionKey = (typeof DEFINITIONS)[number];

export function checkedFamily(contents: unknown): Family {
  const family = checked(schema, contents);
  if (!family.piece && !family.index && !DEFINITIONS.some((key) => family[key]))
    throw new InputError('format', `the family needs one of the keys ${DEFINITIONS.join(', ')} or piece`);
  for (const [key, partner] of [
    ['recurrence', 'start'],
    ['piece', 'cells'],
  ] as const) {
    if (!family[key] !== !family[partner])
      throw new InputError('format', `the keys ${key} and ${partner} go together. Give both.`);
  }
  const refuse = (condition: unknown, cause: string): void => {
    if (condition) throw new InputError('format', cause);
  };
  refuse(
    family.coefficient && namesIn(formula(family.coefficient)).has('x'),
    'coefficient: it multiplies x^k, and may not hold x. For the whole member use "function".',
  );
  refuse(family.cardinal && !family.node, 'the key cardinal needs the key node');
  refuse(
    family.span ? !family.function && !family.index : family.index,
    'a family in two variables has "span", with "function" or "index"',
  );
  return family;
}

/** The value of one of the rule's formulas, with whole numbers for its indices. */
export const ruleValue = (key: string, source: string, scope: Scope, indices: Record<string, number> = {}): Exact =>
  at(key, () =>
    evaluateScalar(formula(source), scope.with(Object.entries(indices).map(([name, k]) => [name, Exact.of(k)]))),
  );

export const firstIndex = (family: Family, scope: Scope): number =>
  wholeValue(ruleValue('first', family.first ?? '0', scope), 'first', -LIMITS.size, LIMITS.size);

/** The coefficients of x^0, x^1, ... in member n. */
export function coefficientsOf(family: Family, n: number, scope: Scope): Exact[] {
  const degree = wholeValue(ruleValue('degree', family.degree ?? 'n', scope, { n }), 'the degree', 0, 4 * LIMITS.size);
  return tabulate(degree + 1, (k) => ruleValue('coefficient', family.coefficient as string, scope, { n, k }));
}

/** The recurrence gives member n + 1; it writes the earlier ones phi(n), phi(n - 1), or phi(n, x). */
function byRecurrence(family: Family, first: number, size: number, scope: Scope): Exact[] {
  const members = (family.start as string[]).map((source) => ruleValue('start', source, scope));
  const earlier = scope.define([
    [
      'phi',
      {
        parameters: 1,
        evaluate: ([k]) => members[wholeValue(k, 'the index of phi', first, first + members.length - 1) - first],
      },
    ],
  ]);
  const source = respelled(family.recurrence as string).replace(/\bphi\(([^(),]*),\s*x\s*\)/g, 'phi($1)');
  while (members.length < size)
    members.push(ruleValue('recurrence', source, earlier, { n: first + members.length - 1 }));
  return members.slice(0, size);
}

/** Member n is the coefficient of z^n. An exponential generating function divides by n!, which `scale` undoes. */
function byGenerating(family: Family, first: number, size: number, outer: Scope): Exact[] {
  const { variable, symbol, scope } = outer.fresh('z');
  if (first < 0) throw new InputError('format', 'first: a generating function starts at z^0');
  const [source, factor = '1'] = [family.generating as string, family.scale];
  const f = ruleValue('generating', source, scope.bind('z', symbol));
  const terms = at('generating', () => taylorCoefficients(f, variable, first + size, scope.assumptions));
  return terms.slice(first).map((term, k) => term.mul(ruleValue('scale', factor, scope, { n: first + k })));
}

/** The members by one of the rule's definitions, as functions of the value that x has in the scope. */
export function membersBy(key: DefinitionKey, family: Family, size: number, scope: Scope): Exact[] {
  const first = firstIndex(family, scope);
  if (key === 'recurrence') return byRecurrence(family, first, size, scope);
  if (key === 'generating') return byGenerating(family, first, size, scope);
  const x = scalar(scope.values.get('x') as Exact);
  return tabulate(size, (i) =>
    key === 'function'
      ? ruleValue(key, family.function as string, scope, { n: first + i })
      : Exact.sum(coefficientsOf(family, first + i, scope).map((c, k) => c.mul(x.pow(k)))),
  );
}
