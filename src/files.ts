/** The one place where the library reads and writes files: its own rules, and those that users name. */
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from './errors.js';
import { LIMITS } from './limits.js';
import { loadPackage } from './packages.js';

/** Both src/ and dist/ lie directly in the package's folder. */
const PACKAGE = join(dirname(fileURLToPath(import.meta.url)), '..');

export const rulesPath = (...parts: string[]): string => join(PACKAGE, 'rules', ...parts);
export const version = (): string => JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8')).version;
export const namesInFolder = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder).sort() : []);
export const isFileName = (name: string): boolean => /\.(ya?ml|json)$/i.test(name);
export const pathFrom = (directory: string | undefined, name: string): string => resolve(directory ?? '.', name);

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path.',
  EISDIR: 'this is a folder. Name a file in it.',
  EACCES: 'the file may not be read. Check its permissions.',
};

/** UTF-8, or UTF-16 with a byte order mark. The path 0 is standard input. */
export function readText(path: string | 0): string {
  let bytes: Buffer;
  try {
    if (path !== 0 && statSync(path).size > LIMITS.fileBytes)
      throw new Error(`it is larger than ${LIMITS.fileBytes} bytes`);
    bytes = readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError('file', CAUSES[code ?? ''] ?? `the file cannot be read: ${message}`);
  }
  const mark = bytes.subarray(0, 2).toString('hex');
  try {
    const text = new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8', {
      fatal: true,
    }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below.
  }
  throw new InputError('file', 'the file is not text in UTF-8 or UTF-16. Save it as UTF-8.');
}

/** Replaces a file whole or not at all. A device or a pipe, which cannot be replaced, is written to. */
export function writeText(path: string, text: string): void {
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) writeFileSync(path, text);
    else loadPackage<{ sync(path: string, text: string): void }>('write-file-atomic').sync(path, text);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOENT' ? 'its folder does not exist' : code === 'EISDIR' ? 'it is a folder' : message;
    throw new InputError('file', `the file cannot be written: ${cause}`);
  }
}
