/** Stands in for src/files.ts in the browser: the rules are embedded, and there is no other file. */
import { InputError } from '../../errors.js';
import { join } from './path.js';

/** Both are put in by the build. The rules are texts by their paths, which start with "rules/". */
declare const EMBEDDED_RULES: Readonly<Record<string, string>>;
declare const EMBEDDED_VERSION: string;

const RULES = new Map(Object.entries(EMBEDDED_RULES));

export const rulesPath = (...parts: string[]): string => join('rules', ...parts);
export const version = (): string => EMBEDDED_VERSION;
export const isFileName = (name: string): boolean => /\.(ya?ml|json)$/i.test(name);
export const pathFrom = (directory: string | undefined, name: string): string =>
  directory ? join(directory, name) : name;

export function namesInFolder(folder: string): string[] {
  const inside = [...RULES.keys()].filter((path) => path.startsWith(`${folder}/`));
  return [...new Set(inside.map((path) => path.slice(folder.length + 1).split('/')[0]))].sort();
}

export function readText(path: string): string {
  const text = RULES.get(path);
  if (text !== undefined) return text;
  throw new InputError('file', 'a page cannot read your files. Paste the contents, or use the command line.');
}
