/** One computed cell as plain JSON, which is how it leaves a worker and how a sweep file keeps it. */
import { MathError, UndefinedError } from '../errors.js';
import { listOf } from '../language/declarations.js';
import { decimalClass, type Rounded } from '../numeric/precision.js';
import type { Cell } from './grid.js';
import type { Measured } from './runs.js';
import type { Setting } from './sweep.js';

export interface Entry {
  /** As it is printed. Absent where there is none. */
  readonly value?: string;
  /** The digits to which it was rounded; an exact value may show fewer. */
  readonly digits?: number;
  /** Why it lacks digits that were asked for. */
  readonly reason?: string;
}

export const entryOf = (rounded: Rounded | null): Entry =>
  rounded
    ? { value: rounded.text, digits: (rounded.value.constructor as ReturnType<typeof decimalClass>).precision }
    : {};

export function roundedFrom({ value: text, digits = 1 }: Entry): Rounded | null {
  if (text === undefined) return null;
  const D = decimalClass(digits);
  if (!text.endsWith('*i')) return { value: new D(text), text };
  const parts = text.slice(0, -2).split(' ');
  const [real, imaginary] = parts.length === 1 ? ['0', parts[0]] : [parts[0], parts[1] + parts[2]];
  return { value: new D(real), imaginary: new D(imaginary), text };
}

export const cellOf = (at: Setting, quantity: string, entry: Entry): Cell => ({
  at,
  quantity,
  value: roundedFrom(entry),
  reason: entry.reason,
});

/** A failure of the mathematics empties one cell and no more. */
export function orReason<T>(compute: () => T): T | { readonly reason: string } {
  try {
    return compute();
  } catch (error) {
    if (error instanceof MathError || error instanceof UndefinedError) return { reason: error.message };
    throw error;
  }
}

export interface Measurement {
  readonly entry: Entry;
  /** What the reader should know of it. */
  readonly notes: string[];
  readonly measured?: Measured;
}

export function measurementOf(compute: () => Measured): Measurement {
  const measured = orReason(compute);
  if (!('solution' in measured)) return { entry: measured, notes: [] };
  const { solution, value, converged, isNegligible, reason = 'the digits did not settle' } = measured;
  return {
    entry: { ...entryOf(value), reason: converged ? undefined : reason },
    notes: [
      ...solution.scheme.warnings,
      ...listOf(solution.latest?.arithmetic).map((arithmetic) => `Computed in ${arithmetic}.`),
      ...(isNegligible ? ['An entry 0 is below the accuracy of the computation, and is not proved zero.'] : []),
    ],
    measured,
  };
}

export const notesOf = (measurements: readonly Measurement[]): string[] => [
  ...new Set(measurements.flatMap(({ notes }) => notes)),
];
