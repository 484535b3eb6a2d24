/**
 * A sweep file on disk. It has no lock, which a killed run would leave behind: it is only appended to, each row has a
 * checksum, and a task has one outcome whoever computes it. So two runs on one file do no harm.
 */
import { appendFileSync, closeSync, constants, fdatasyncSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { decoded } from '../encoding.js';
import { OpmatError } from '../errors.js';
import { difference } from './identity.js';
import { shardText } from './shard.js';
import { Contents, fileError, type Header, headerLine, rowLine } from './sweep-format.js';

/** A kill loses nothing that was written. A power cut loses the rows of about this long. */
const SYNC_MILLISECONDS = 1000;
const NEWLINE = 10;
const UNTOUCHED = 'It is left as it is. Name another file, or delete this one to start anew.';

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder. Check the path.'],
  ['EISDIR', 'this is a folder. Name a file in it.'],
  ['EACCES', 'permission is denied.'],
  ['ENOSPC', 'the disk is full. Make room, and run the same command again.'],
]);

function onDisk<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof OpmatError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw fileError(path, CAUSES.get(code) ?? message);
  }
}

function opened(path: string, flags: number): number {
  // Opening a pipe would wait for its other end.
  const descriptor = openSync(path, flags | constants.O_NONBLOCK);
  if (fstatSync(descriptor).isFile()) return descriptor;
  closeSync(descriptor);
  throw fileError(path, 'a sweep file must be an ordinary file, not a folder, a pipe or a device.');
}

function bytesFrom(descriptor: number, start: number): Buffer {
  const bytes = Buffer.allocUnsafe(Math.max(0, fstatSync(descriptor).size - start));
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
}

const isUtf16 = (bytes: Buffer): boolean => ['fffe', 'feff'].includes(bytes.toString('hex', 0, 2));

/** For reading alone, the file may have been saved again in another encoding or with other line ends. */
export function readSweepFile(path: string): Contents {
  return onDisk(path, () => {
    const descriptor = opened(path, constants.O_RDONLY);
    try {
      const bytes = bytesFrom(descriptor, 0);
      const contents = new Contents(path);
      for (const line of (isUtf16(bytes) ? decoded(bytes) : bytes.toString()).split(/\r\n?|\n/)) contents.read(line);
      return contents;
    } finally {
      closeSync(descriptor);
    }
  });
}

export class SweepFile {
  private readonly contents: Contents;
  private readonly descriptor: number;
  /** The end of the last whole line that has been read. */
  private offset = 0;
  private synced = Date.now();

  /** Writes no header yet: a run that stops at a slip in the problem leaves the file free for the mended one. */
  constructor(
    private readonly path: string,
    private readonly header: Header,
  ) {
    this.contents = new Contents(path);
    this.descriptor = onDisk(path, () => opened(path, constants.O_RDWR | constants.O_APPEND | constants.O_CREAT));
    try {
      onDisk(path, () => this.catchUp());
    } catch (error) {
      closeSync(this.descriptor);
      (error as Error).message += ` ${UNTOUCHED}`;
      throw error;
    }
    // The last row may lack only its line end.
    if (this.contents.header) this.append([]);
  }

  /** The finished tasks, those of another run on this file included. */
  get outcomes(): ReadonlyMap<number, unknown> {
    return this.contents.outcomes;
  }

  private requireOwn(found: Header | undefined): void {
    const { path, header } = this;
    if (!found) return;
    if (found.id !== header.id) throw fileError(path, `it belongs to another sweep: ${difference(header, found)}.`);
    if (`${found.shard}` !== `${header.shard}`)
      throw fileError(path, `it holds shard ${shardText(found.shard)} of this sweep, not ${shardText(header.shard)}.`);
  }

  /** Reads the lines that are new. Gives what follows the last of them, and whether the first was sound. */
  private catchUp(): { tail: string; isSound: boolean } {
    const { contents } = this;
    const bytes = bytesFrom(this.descriptor, this.offset);
    if (this.offset === 0 && isUtf16(bytes))
      throw fileError(this.path, 'it is in UTF-16, and only UTF-8 can be resumed.');
    const end = bytes.lastIndexOf(NEWLINE) + 1;
    const [isSound = true] = bytes
      .toString('utf8', 0, end)
      .split('\n')
      .slice(0, -1)
      .map((line) => contents.read(line));
    this.offset += end;
    const tail = bytes.toString('latin1', end);
    // Without a whole line, only the start of our own header may be there.
    if (!contents.header && !headerLine(this.header).startsWith(tail)) contents.read(tail);
    this.requireOwn(contents.header);
    return { tail, isSound };
  }

  /** Turns a torn line into spaces before the next one, so that the file stays JSON Lines. */
  private endTornLine(length: number): void {
    const start = this.offset;
    // This waits for a write of another run, and so a line that was only unfinished reads as sound.
    appendFileSync(this.descriptor, '\n');
    if (this.catchUp().isSound) return;
    const descriptor = openSync(this.path, 'r+');
    try {
      const isAlone = bytesFrom(descriptor, start)[length] === NEWLINE;
      if (isAlone) writeSync(descriptor, ' '.repeat(length + 1), start);
    } finally {
      closeSync(descriptor);
    }
  }

  /** Saves finished tasks, and the header before the first of them. */
  append(finished: readonly (readonly [task: number, outcome: unknown])[]): void {
    onDisk(this.path, () => {
      const { tail } = this.catchUp();
      if (!this.contents.header) appendFileSync(this.descriptor, headerLine(this.header).slice(tail.length));
      else if (tail.trim()) this.endTornLine(tail.length);
      const fresh = finished.filter(([task]) => !this.outcomes.has(task));
      appendFileSync(this.descriptor, fresh.map(([task, outcome]) => rowLine(this.header, task, outcome)).join(''));
      this.catchUp();
      if (Date.now() - this.synced < SYNC_MILLISECONDS) return;
      fdatasyncSync(this.descriptor);
      this.synced = Date.now();
    });
  }

  close(): void {
    onDisk(this.path, () => {
      fdatasyncSync(this.descriptor);
      closeSync(this.descriptor);
    });
  }
}
