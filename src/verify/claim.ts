/** The format of claim files. */
import * as z from 'zod/mini';
import { FITS } from '../bases/basis.js';
import { InputError } from '../errors.js';
import { listOf } from '../language/declarations.js';
import { byName, checked, common, formulas, interval, table, text, texts } from '../language/documents.js';
import { checkedName, splitAtCommas } from '../language/parse.js';

const rule = z.union([text, z.record(z.string(), z.unknown())]);

const matrixKeys = {
  operator: z.optional(rule),
  interval: z.optional(interval),
  fit: z.optional(z.enum(FITS)),
  nodes: z.optional(z.union([text, formulas])),
  variable: z.optional(z.enum(['x', 'y'])),
};

const derived = z.strictObject({ basis: rule, size: z.optional(text), ...matrixKeys });

export const schema = z.strictObject({
  ...common,
  id: z.optional(text),
  basis: z.optional(rule),
  size: z.optional(z.union([text, formulas])),
  ...matrixKeys,
  of: z.optional(text),
  entry: z.optional(text),
  matrix: z.optional(z.union([text, z.array(z.union([formulas, text]))])),
  value: z.optional(z.union([text, formulas])),
  identity: z.optional(z.union([text, formulas])),
  inequality: z.optional(z.union([text, formulas])),
  problem: z.optional(rule),
  factor: z.optional(text),
  indices: z.optional(texts),
  base: z.optional(text),
  orientation: z.optional(z.enum(['rows', 'columns'])),
  tolerance: z.optional(text),
  assume: z.optional(texts),
  parameters: z.optional(table),
  define: z.optional(z.record(z.string(), z.union([text, derived, z.strictObject({ weights: text })]))),
  for: z.optional(byName(z.union([text, formulas]))),
  where: z.optional(text),
});

export type Claim = z.output<typeof schema>;
export type Derived = z.output<typeof derived>;

export const STATEMENTS = ['entry', 'matrix', 'value', 'identity', 'inequality', 'problem'] as const;

export function checkedClaim(contents: unknown): Claim {
  const claim = checked(schema, contents);
  const stated = STATEMENTS.filter((key) => claim[key] !== undefined);
  if (stated.length !== 1)
    throw new InputError(
      'format',
      `a claim has exactly one of the keys ${STATEMENTS.join(', ')}; this has ${stated.join(' and ') || 'none'}`,
    );
  if (String(claim[stated[0]]).trim() === '') throw new InputError('format', `${stated[0]}: the value is missing`);
  const needsSubject = claim.entry !== undefined || claim.matrix !== undefined || claim.value !== undefined;
  if (needsSubject && !claim.of && !(claim.basis && claim.operator))
    throw new InputError(
      'format',
      `say what "${stated[0]}" is compared with: give "basis" and "operator", or an expression under "of"`,
    );
  return claim;
}

/** The names of the row and the column in `entry` and `where`. */
export function indicesOf({ indices = ['i', 'j'] }: Claim): string[] {
  const names = listOf(indices).flatMap(splitAtCommas).map(checkedName);
  if (names.length === 2 && names[0] !== names[1]) return names;
  throw new InputError('format', 'indices: give two names, that of the row and that of the column');
}

const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The inner keys win. Definitions, parameters and ranges are merged line by line. */
export function inheriting(outer: Record<string, unknown>, inner: unknown): unknown {
  if (!isMapping(inner)) return inner;
  const merged = ['define', 'parameters', 'for', 'set', 'method'].flatMap((key) =>
    isMapping(outer[key]) && isMapping(inner[key]) ? [[key, { ...outer[key], ...inner[key] }]] : [],
  );
  return { ...outer, ...inner, ...Object.fromEntries(merged) };
}

/** The claims of a file: one, a list, or a list under "claims" that shares the keys beside it. */
export function claimsIn(document: unknown): unknown[] {
  if (Array.isArray(document)) return document;
  if (!isMapping(document) || !Array.isArray(document.claims)) return [document];
  const { claims, title, note, ...shared } = document;
  return claims.map((claim) => inheriting(shared, claim));
}
