/** The lines of a sweep file: a header, and then one for each finished task, in any order. See docs/sweeps.md. */
import * as z from 'zod/mini';
import { InputError } from '../errors.js';
import { type Identity, idOf, sha256 } from './identity.js';
import { MOST_SHARDS, type Shard } from './shard.js';

const FORMAT = 1;
const CHECK_LENGTH = 16;
const MOST_TASKS = 10_000_000;

export interface Header extends Identity {
  readonly id: string;
  readonly shard: Shard;
  /** Of the whole sweep. */
  readonly tasks: number;
}

const count = z.int().check(z.minimum(1), z.maximum(MOST_SHARDS));
const headerSchema = z.object({
  id: z.string(),
  shard: z.tuple([count, count]).check(z.refine(([part, of]) => part <= of)),
  tasks: z.int().check(z.minimum(0), z.maximum(MOST_TASKS)),
  version: z.string(),
  request: z.object({ kind: z.string(), input: z.unknown(), options: z.object({}) }),
  files: z.record(z.string(), z.string()),
});

export const fileError = (path: string, message: string): InputError =>
  new InputError('sweep-file', `${path}: ${message}`);

/** In ASCII, which no change of encoding harms and no kill can cut inside a character. */
const lineOf = (value: object): string =>
  `${JSON.stringify(value).replace(/[\u0080-\uffff]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;

export const headerLine = (header: Header): string => lineOf({ opmat: 'sweep', format: FORMAT, ...header });

/** It ties a row to its sweep and its task, so that a damaged or misplaced one cannot pass as a result. */
const checkOf = (id: string, task: unknown, outcome: unknown): string =>
  sha256(JSON.stringify([id, task, outcome])).slice(0, CHECK_LENGTH);

export const rowLine = ({ id }: Header, task: number, outcome: unknown): string =>
  lineOf({ task, outcome, check: checkOf(id, task, outcome) });

function fieldsOf(line: string): Readonly<Record<string, unknown>> {
  try {
    return JSON.parse(line.trim()) ?? {};
  } catch {
    return {};
  }
}

function headerOf(fields: Readonly<Record<string, unknown>>, path: string): Header {
  if (fields.opmat !== 'sweep')
    throw fileError(path, 'this is not a sweep file, which starts with a line {"opmat":"sweep",...}.');
  if (typeof fields.format === 'number' && fields.format > FORMAT)
    throw fileError(path, `it is in format ${fields.format}, and this opmat reads format ${FORMAT}. Use a newer one.`);
  // The schema would drop what it does not list, so the fields are taken as they are.
  const header = fields as unknown as Header;
  if (fields.format === FORMAT && headerSchema.safeParse(fields).success && idOf(header) === header.id) return header;
  throw fileError(
    path,
    'its header is damaged. A sweep file must stay as it was written, with its keys in their order.',
  );
}

/** What has been read of one file. */
export class Contents {
  header: Header | undefined;
  readonly outcomes = new Map<number, unknown>();
  /** The numbers of the lines that are neither blank nor a sound row. */
  readonly damaged: number[] = [];
  private lines = 0;

  constructor(private readonly path: string) {}

  /** Whether the line is sound. */
  read(line: string): boolean {
    this.lines++;
    if (!line.trim()) return true;
    const fields = fieldsOf(line);
    if (!this.header || fields.opmat === 'sweep') {
      const own = headerOf(fields, this.path);
      this.header ??= own;
      // Two runs that start together may both write the header.
      if (own.id === this.header.id && `${own.shard}` === `${this.header.shard}`) return true;
      throw fileError(this.path, `line ${this.lines} starts another sweep file. Keep each in a file of its own.`);
    }
    const { task, outcome, check } = fields;
    const isSound = typeof task === 'number' && check === checkOf(this.header.id, task, outcome);
    if (!isSound) this.damaged.push(this.lines);
    else if (!this.outcomes.has(task)) this.outcomes.set(task, outcome);
    return isSound;
  }
}
