/** A paper is a folder of rules/papers: its citation, claims, problems and tables. */
import { join } from 'node:path';
import * as z from 'zod/mini';
import { at, InputError, suggestion } from '../errors.js';
import { namesInFolder, readText, rulesPath } from '../files.js';
import { checked, common, parseDocument, text } from '../language/documents.js';

export const citation = z.strictObject({
  ...common,
  title: text,
  authors: z.optional(text),
  source: z.optional(text),
  doi: z.optional(text),
});

export type Citation = z.output<typeof citation>;

export interface Paper {
  readonly key: string;
  readonly folder: string;
  readonly citation: Citation;
  /** The contents of one of its files; undefined where it has none. */
  read(file: string): unknown;
}

export const paperKeys = (): string[] => namesInFolder(rulesPath('papers'));

/** A paper of the catalogue by its key, or the user's own by the path of its folder. */
export function paperOf(key: string): Paper {
  const folder = paperKeys().includes(key) ? rulesPath('papers', key) : key;
  const files = /[\\/]/.test(folder) ? namesInFolder(folder) : [];
  if (!files.includes('paper.yaml'))
    throw new InputError(
      'unknown-paper',
      `"${key}" is not a paper.${suggestion(key, paperKeys()) || ` Give the path of a folder with a paper.yaml, or one of: ${paperKeys().join(', ')}.`}`,
    );
  const read = (file: string): unknown =>
    files.includes(file) ? at(file, () => parseDocument(readText(join(folder, file)))) : undefined;
  return { key, folder, citation: at(`${key}, paper.yaml`, () => checked(citation, read('paper.yaml'))), read };
}
