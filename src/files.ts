/** The one place where the library reads and writes files: its own rules, and those that users name. */
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decoded } from './encoding.js';
import { InputError } from './errors.js';
import { LIMITS } from './limits.js';
import { loadPackage } from './packages.js';

/** Both src/ and dist/ lie directly in the package's folder. */
const PACKAGE = join(dirname(fileURLToPath(import.meta.url)), '..');

export const rulesPath = (...parts: string[]): string => join(PACKAGE, 'rules', ...parts);
/** A file of a package that opmat depends on, such as a font. */
export const packageFile = (path: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(path));
export const version = (): string => JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8')).version;
export const namesInFolder = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder).sort() : []);
export const isFileName = (name: string): boolean => /\.(ya?ml|json)$/i.test(name);
export const pathFrom = (directory: string | undefined, name: string): string => resolve(directory ?? '.', name);

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path.',
  EISDIR: 'this is a folder. Name a file in it.',
  EACCES: 'the file may not be read. Check its permissions.',
};

const CHUNK_BYTES = 1 << 16;

/** Reads in pieces, since a pipe or a device tells no size and may have no end. */
function readBytes(descriptor: number): Buffer {
  const chunks: Buffer[] = [];
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let total = 0; total <= LIMITS.fileBytes; ) {
    try {
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, count)));
      total += count;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows ends a pipe with an error, and a pipe that does not block has one while it is empty.
      if (code === 'EOF') return Buffer.concat(chunks);
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
  throw new Error(`it is larger than ${LIMITS.fileBytes / 1e6} MB`);
}

/** The path 0 is standard input. */
export function readText(path: string | 0): string {
  let bytes: Buffer;
  try {
    const descriptor = path === 0 ? 0 : openSync(path, 'r');
    try {
      bytes = readBytes(descriptor);
    } finally {
      if (path !== 0) closeSync(descriptor);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError('file', CAUSES[code ?? ''] ?? `the file cannot be read: ${message}`);
  }
  return decoded(bytes);
}

function unwritable(error: unknown): InputError {
  const { code, message } = error as NodeJS.ErrnoException;
  const cause = code === 'ENOENT' ? 'its folder does not exist' : code === 'EISDIR' ? 'it is a folder' : message;
  return new InputError('file', `the file cannot be written: ${cause}`);
}

/** Tells before a long run that its result could not be saved. */
export function checkWritable(path: string): void {
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    if (found?.isDirectory()) throw { code: 'EISDIR' };
    accessSync(found ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw unwritable(error);
  }
}

/** Replaces a file whole or not at all. A device or a pipe, which cannot be replaced, is written to. */
export function writeText(path: string, text: string): void {
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) writeFileSync(path, text);
    // The package takes a short write, as on a full disk, for a whole one. So we fill its temporary file ourselves.
    else
      loadPackage<{ sync(path: string, text: string, options: object): void }>('write-file-atomic').sync(path, '', {
        tmpfileCreated: (temporary: string) => writeFileSync(temporary, text),
      });
  } catch (error) {
    throw unwritable(error);
  }
}
