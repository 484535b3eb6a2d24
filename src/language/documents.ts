/** The contents of files, and the check of their keys. */
import * as z from 'zod/mini';
import { InputError, suggestion } from '../errors.js';
import { splitAtCommas } from './parse.js';
import { spelledWord, withSpelledNames } from './spelling.js';
import { openBrackets, readYaml } from './yaml.js';

/** The mappings whose keys are ours. In all others they are the user's names, and case matters. */
const KEYED = ['method', 'claims', 'problem', 'basis', 'operator'];
const KEY_ALIASES = new Map(
  Object.entries({
    equation: 'equations',
    condition: 'conditions',
    parameter: 'parameters',
    unknown: 'unknowns',
    assumptions: 'assume',
    minimise: 'minimize',
  }),
);

/** The same contents with our keys as we spell them: "Equation" is equations. */
export function withOurKeys<T>(contents: T): T {
  if (Array.isArray(contents)) return contents.map(withOurKeys) as T;
  if (typeof contents !== 'object' || contents === null) return contents;
  const entries = new Map<string, unknown>();
  for (const [written, value] of Object.entries(contents)) {
    const word = /^[a-z]+$/i.test(written.trim()) ? spelledWord(written) : written;
    const key = KEY_ALIASES.get(word) ?? word;
    if (entries.has(key)) throw new InputError('format', `the key "${key}" is given twice. Keep one.`);
    entries.set(key, KEYED.includes(key) ? withOurKeys(value) : value);
  }
  return Object.fromEntries(entries) as T;
}

/** The documents of a YAML text; those that hold nothing are left out. */
export const parseDocuments = (source: string): unknown[] => withOurKeys(readYaml(source));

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

/** A line for each of the user's names. */
export const byName = <Value extends z.ZodMiniType>(value: Value) =>
  z.pipe(
    z.record(z.string(), value),
    z.transform((lines) => withSpelledNames(lines as Record<string, z.output<Value>>)),
  );
export const table = byName(text);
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

/** The keys that a schema allows in the mapping at this path. */
function keysAt(schema: z.core.$ZodType | undefined, path: readonly PropertyKey[]): string[] {
  const definition = (schema as z.core.$ZodTypes | undefined)?._zod?.def;
  const [key, ...rest] = path;
  switch (definition?.type) {
    case 'object':
      return key === undefined ? Object.keys(definition.shape) : keysAt(definition.shape[String(key)], rest);
    case 'union':
      return definition.options.flatMap((option) => keysAt(option, path));
    case 'optional':
      return keysAt(definition.innerType, path);
    case 'pipe':
      return keysAt(definition.in, path);
    case 'array':
      return keysAt(definition.element, rest);
    case 'record':
      return key === undefined ? [] : keysAt(definition.valueType, rest);
    default:
      return [];
  }
}

/** What was most likely meant where a value has the wrong shape. */
function mendOf(given: unknown, expected: string): string {
  if (expected === 'string')
    return typeof given === 'object'
      ? ' An equation takes "=". Put a formula that holds ": " or starts with [ or { in single quotes.'
      : '';
  if (expected === 'array') return ' Write it as [a, b].';
  if (typeof given === 'string') return given.includes('=') ? ' Write a colon in place of "=".' : '';
  if (!Array.isArray(given)) return '';
  return typeof given[0] === 'object' ? ' Leave out the dashes.' : ' Put the name first, as in "t: [0, 1]".';
}

const KINDS: Record<string, string> = {
  string: 'one value',
  array: 'a list',
  object: 'lines of "key: value"',
  record: 'lines of "key: value"',
};

function replaced(whole: unknown, [key, ...rest]: readonly PropertyKey[], part: unknown): unknown {
  if (key === undefined) return part;
  const inner = replaced((whole as Record<PropertyKey, unknown>)[key], rest, part);
  return Array.isArray(whole) ? whole.with(key as number, inner) : { ...(whole as object), [key]: inner };
}

/** zod drops a key named __proto__. It keeps one with a space after it, which goes when the name is read. */
function withKeptNames(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(withKeptNames);
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key === '__proto__' ? `${key} ` : key, withKeptNames(part)]),
  );
}

/** The value in the schema's shape, or one message that names the key at fault. */
export function checked<Schema extends z.ZodMiniType>(schema: Schema, contents: unknown): z.output<Schema> {
  const value = withKeptNames(contents);
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const issue = deepest(result.error.issues);
  const place = issue.path.map((key) => (typeof key === 'number' ? `item ${key + 1}` : String(key))).join(', ');
  const given = issue.path.reduce((part, key) => (part as Record<PropertyKey, unknown> | undefined)?.[key], value);
  const fail = (cause: string): InputError => new InputError('format', place ? `${place}: ${cause}` : cause);
  const word = issue.code === 'invalid_value' && typeof given === 'string' ? spelledWord(given) : undefined;
  if (word && word !== given && issue.code === 'invalid_value' && issue.values.includes(word))
    return checked(schema, replaced(value, issue.path, word));
  if (issue.code === 'unrecognized_keys') {
    const [stray, keys] = [issue.keys[0].trim(), keysAt(schema, issue.path)];
    throw fail(`"${stray}" is not a key here.${suggestion(stray, keys) || ` The keys are ${keys.join(', ')}.`}`);
  }
  if (given === undefined) throw fail('this key is missing. Add it.');
  if (place === 'format' && typeof given !== 'object')
    throw fail(`the file has format ${given}, and this opmat reads format 1. Upgrade opmat.`);
  if (issue.code === 'invalid_value')
    throw fail(
      `${JSON.stringify(given)} is not one of ${issue.values.join(', ')}.${suggestion(word ?? '', issue.values.map(String))}`,
    );
  if (issue.code !== 'invalid_type') throw fail('the value has not the form that the docs give.');
  throw fail(`${KINDS[issue.expected] ?? 'one value'} expected.${mendOf(given, issue.expected)}`);
}

/** YAML splits [gamma(a, b), 1] at every comma; this joins the parts of a call again. */
export function rejoined(items: readonly string[]): string[] {
  const whole: string[] = [];
  let open = 0;
  for (const item of items) {
    whole.push(open > 0 ? `${whole.pop()}, ${item}` : item);
    open = Math.max(0, open + openBrackets(item));
  }
  return whole;
}

/** A list of formulas, on one line or several. */
export const formulas = z.pipe(
  z.array(text),
  z.transform((items) => rejoined(items)),
);
export const texts = z.union([text, formulas]);

/** A list, or one line of equations with commas between them. */
export const equations = z.union([
  z.pipe(
    text,
    z.transform((line): string | string[] => {
      const parts = line.trim() ? splitAtCommas(line) : [];
      return parts.length !== 1 && parts.every((part) => part.includes('=')) ? parts : line;
    }),
  ),
  formulas,
]);
export const interval = z.union([text, formulas]);
