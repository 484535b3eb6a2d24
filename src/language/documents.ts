/** YAML files. Every scalar is kept as text, so that a decimal stays exact and no word turns into a boolean. */
import { LineCounter, parseAllDocuments } from 'yaml';
import * as z from 'zod/mini';
import { InputError, suggestion } from '../errors.js';

/** The documents of a YAML text; those that hold nothing are left out. */
export function parseDocuments(source: string): unknown[] {
  const lineCounter = new LineCounter();
  const documents = parseAllDocuments(source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
    logLevel: 'silent',
  });
  return documents.flatMap((document) => {
    const [error] = document.errors;
    if (error) {
      const { line } = lineCounter.linePos(error.pos[0]);
      const mend =
        error.code === 'DUPLICATE_KEY' ? 'Keep one.' : 'Indent with spaces, and put a formula in double quotes.';
      throw new InputError('yaml', `line ${line}: not valid YAML (${error.message.split('\n')[0]}). ${mend}`);
    }
    try {
      const value = document.toJS({ maxAliasCount: 1000 });
      return value === null || value === '' ? [] : [value];
    } catch (cause) {
      throw new InputError(
        'yaml',
        `not valid YAML (${(cause as Error).message}). Put a formula that starts with * or & in quotes.`,
      );
    }
  });
}

export function parseDocument(source: string): unknown {
  const documents = parseDocuments(source);
  if (documents.length === 1) return documents[0];
  throw new InputError('yaml', documents.length ? 'the file holds several documents. Keep one.' : 'the file is empty');
}

/** Text, or a number that a program passed in its place. */
export const text = z.pipe(
  z.union([z.string(), z.number(), z.bigint(), z.boolean()]),
  z.transform((value) => String(value)),
);
export const texts = z.union([text, z.array(text)]);
export const table = z.record(z.string(), text);
export const flag = z.pipe(
  z.union([z.boolean(), z.enum(['true', 'false', 'yes', 'no'])]),
  z.transform((value) => value === true || value === 'true' || value === 'yes'),
);

/** Keys that any file may carry. `format` is the version of the file format, which is 1. */
export const common = {
  format: z.optional(z.union([z.literal('1'), z.literal(1)])),
  title: z.optional(text),
  note: z.optional(text),
};

type Issue = z.core.$ZodIssue;

/** Of the failures of a union's branches, the one that got furthest. */
function deepest(issues: readonly Issue[]): Issue {
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return issue;
  const depth = ({ path, code }: Issue): number =>
    path.length + (code === 'invalid_type' || code === 'invalid_union' ? 0 : 0.5);
  const inner = issue.errors.map(deepest).reduce((a, b) => (depth(b) > depth(a) ? b : a));
  return { ...inner, path: [...issue.path, ...inner.path] };
}

/** The keys of every mapping in a schema, for "Did you mean". */
function keysOf(schema: unknown, found = new Set<string>(), seen = new Set<unknown>()): Set<string> {
  const definition = (schema as { _zod?: { def: Record<string, unknown> } } | undefined)?._zod?.def;
  if (!definition || seen.has(schema)) return found;
  seen.add(schema);
  const shape = (definition.shape ?? {}) as Record<string, unknown>;
  for (const key of Object.keys(shape)) found.add(key);
  for (const part of [...Object.values(shape), ...Object.values(definition).flat()]) keysOf(part, found, seen);
  return found;
}

const KINDS: Record<string, string> = {
  string: 'one value',
  array: 'a list',
  object: 'lines of "key: value"',
  record: 'lines of "key: value"',
};

/** The value in the schema's shape, or one message that names the key at fault. */
export function checked<Schema extends z.ZodMiniType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const issue = deepest(result.error.issues);
  const place = issue.path.map((key) => (typeof key === 'number' ? `item ${key + 1}` : String(key))).join(', ');
  const given = issue.path.reduce((part, key) => (part as Record<PropertyKey, unknown> | undefined)?.[key], value);
  const fail = (cause: string): InputError => new InputError('format', place ? `${place}: ${cause}` : cause);
  if (issue.code === 'unrecognized_keys')
    throw fail(
      `"${issue.keys[0]}" is not a key here.${suggestion(issue.keys[0], keysOf(schema)) || ' The docs list the keys.'}`,
    );
  if (given === undefined) throw fail('this key is missing. Add it.');
  if (place === 'format') throw fail(`the file has format ${given}, and this opmat reads format 1. Upgrade opmat.`);
  if (issue.code === 'invalid_value') throw fail(`"${given}" is not one of ${issue.values.join(', ')}.`);
  if (issue.code !== 'invalid_type') throw fail('the value has not the form that the docs give.');
  const mend =
    typeof given === 'object' && issue.expected === 'string'
      ? ' Put a formula that holds ": " or starts with [ in quotes.'
      : '';
  throw fail(`${KINDS[issue.expected] ?? 'one value'} expected.${mend}`);
}

/** YAML splits [gamma(a, b), 1] at every comma; this joins the parts of a call again. */
export function rejoined(items: readonly string[]): string[] {
  const open = (item: string): number => item.split('(').length - item.split(')').length;
  const whole: string[] = [];
  for (const item of items) whole.push(open(whole.at(-1) ?? '') > 0 ? `${whole.pop()}, ${item}` : item);
  return whole;
}

/** A list of formulas, on one line or several. */
export const formulas = z.pipe(
  z.array(text),
  z.transform((items) => rejoined(items)),
);
export const interval = z.union([text, formulas]);
