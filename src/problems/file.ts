/** The format of problem files. */
import * as z from 'zod/mini';
import { byName, checked, common, equations, formulas, interval, table, text, texts } from '../language/documents.js';
import { unpasted } from './pasted.js';

/** One expression, a line for each unknown, or a list of "u(t) = ...". */
const functions = z.union([text, table, formulas]);

export const problemKeys = {
  ...common,
  domain: byName(interval),
  parameters: z.optional(table),
  assume: z.optional(texts),
  define: z.optional(table),
  unknowns: z.optional(texts),
  equations,
  conditions: z.optional(equations),
  minimize: z.optional(text),
  controls: z.optional(texts),
  exact: z.optional(functions),
  guess: z.optional(functions),
  /** Each solver checks its own keys. */
  method: z.optional(z.record(z.string(), z.unknown())),
};

export const schema = z.strictObject(problemKeys);

export type ProblemFile = z.output<typeof schema>;

export const checkedProblem = (contents: unknown): ProblemFile => unpasted(checked(schema, contents));

export const isProblem = (contents: unknown): boolean =>
  typeof contents === 'object' && contents !== null && ('equations' in contents || 'domain' in contents);
