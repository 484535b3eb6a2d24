/** What tells one sweep from another: the version, the request, and the files that it names. */
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { paperKeys, paperOf } from '../catalogue/paper.js';
import { attempt } from '../errors.js';
import { isFileName, pathFrom, readText, version } from '../files.js';
import { parseDocument } from '../language/documents.js';
import { asData } from '../study/plan.js';
import type { SweepRequest } from './request.js';

export interface Identity {
  readonly version: string;
  /** Without `directory`, so that a sweep can move to another machine. */
  readonly request: SweepRequest;
  /** The SHA-256 of each file, by the names that lead to it. */
  readonly files: Readonly<Record<string, string>>;
}

export const sha256 = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex');

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Free text names no file that is read. */
const stringsIn = (value: unknown): string[] =>
  typeof value === 'string'
    ? [value]
    : Object.entries(value ?? {}).flatMap(([key, own]) => (['title', 'note'].includes(key) ? [] : stringsIn(own)));

/** A name may be a whole value, one of a list, or stand in brackets, as in fractional(mine.yaml, 1/2). */
const namesIn = (text: string): string[] =>
  [text, ...text.split(/[,()]/), ...text.split(/[\s,()"']/)]
    .map((name) => name.trim())
    .filter((name) => /\p{L}/u.test(name));

/** Keys whose value is a file whatever its name. Elsewhere a name needs an ending, or u(t) would be the file "u". */
const FILE_KEYS = /^(method\.)?path$/i;

const hasEnding = (name: string): boolean => /\.[a-z]+$/i.test(name);

const pathsIn = (value: unknown): string[] =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, own]) => (FILE_KEYS.test(key) ? stringsIn(own) : pathsIn(own)))
    : [];

/** Adds the files that a document names, and those that they name in turn. */
function collect(document: unknown, directory: string | undefined, lead: string, found: Map<string, string[]>): void {
  const names = [...stringsIn(document).flatMap(namesIn).filter(hasEnding), ...pathsIn(document).flatMap(namesIn)];
  for (const name of new Set(names)) {
    const path = pathFrom(directory, name);
    if (found.has(path) || !isFile(path)) continue;
    found.set(path, [lead + name, sha256(readFileSync(path))]);
    if (isFileName(name))
      collect(
        attempt(() => parseDocument(readText(path))),
        dirname(path),
        `${lead}${name}: `,
        found,
      );
  }
}

export function filesOf({ kind, input, options }: SweepRequest): Identity['files'] {
  const found = new Map<string, string[]>();
  if (kind === 'reproduce')
    for (const key of input.length ? input : paperKeys())
      collect(['paper.yaml', 'claims.yaml', 'tables.yaml'], paperOf(key).folder, `${key}/`, found);
  else {
    const { directory, ...rest } = options;
    collect([kind !== 'table' && typeof input === 'string' ? parseDocument(input) : input, rest], directory, '', found);
  }
  return Object.fromEntries(found.values());
}

export function identityOf(request: SweepRequest): Identity {
  const options = { ...request.options, directory: undefined };
  return { version: version(), request: asData({ ...request, options } as SweepRequest), files: filesOf(request) };
}

export const idOf = ({ version, request, files }: Identity): string =>
  sha256(JSON.stringify([version, request, files]));

const differingKeys = (a: object, b: object): string[] => {
  const [first, second] = [a, b].map((own) => new Map(Object.entries(own)));
  return [...new Set([...first.keys(), ...second.keys()])].filter(
    (key) => JSON.stringify(first.get(key)) !== JSON.stringify(second.get(key)),
  );
};

/** How `other` differs from `own`, for a message. */
export function difference(own: Identity, other: Identity): string {
  const [a, b] = [own.request, other.request];
  const [option] = differingKeys(a.options, b.options);
  const [file] = differingKeys(own.files, other.files);
  if (a.kind !== b.kind) return `it is a ${b.kind === 'solutionTable' ? 'table of a solution' : `run of ${b.kind}`}`;
  if (JSON.stringify(a.input) !== JSON.stringify(b.input))
    return a.kind === 'reproduce'
      ? 'it has other papers'
      : `the ${a.kind === 'table' ? 'expression' : 'problem'} differs`;
  if (option) return `the option "${option}" differs`;
  if (own.version !== other.version) return `it is from opmat ${other.version}, not ${own.version}`;
  return file ? `the file ${file} differs` : 'the options are in another order';
}
