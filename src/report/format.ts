/** What all reports share: JSON, and tables of text. */
import type { Rounded } from '../numeric/precision.js';
import { Fraction, fractionText } from '../numeric/rational.js';

const isRounded = (value: unknown): value is Rounded =>
  typeof value === 'object' && value !== null && 'text' in value && 'value' in value;

/** A result as the command prints it: every mathematical value is a string. */
export function toJson(result: unknown): string {
  const replacer = (key: string, value: unknown): unknown =>
    key === 'rational' || key === 'common'
      ? undefined
      : isRounded(value)
        ? value.text
        : value instanceof Fraction
          ? fractionText(value)
          : value;
  // A list of plain values stays on one line, so that a matrix looks like one.
  return JSON.stringify(result, replacer, 2).replace(
    /\[\n(?: +(?:"(?:[^"\\]|\\.)*"|[\w.-]+),?\n)+ *\]/g,
    (list) =>
      `[${list
        .split('\n')
        .slice(1, -1)
        .map((line) => line.trim())
        .join(' ')}]`,
  );
}

/** Rows with their columns padded to one width. */
export function aligned(
  rows: readonly (readonly string[])[],
  side: 'left' | 'right' = 'left',
  indent = '  ',
): string[] {
  const widths = rows.reduce<number[]>(
    (all, row) =>
      Object.assign(
        all,
        row.map((cell, j) => Math.max(cell.length, all[j] ?? 0)),
      ),
    [],
  );
  return rows.map((row) =>
    (
      indent + row.map((cell, j) => (side === 'left' ? cell.padEnd(widths[j]) : cell.padStart(widths[j]))).join('  ')
    ).trimEnd(),
  );
}

export const assumptionLines = (assumptions: readonly string[]): string[] =>
  assumptions.length ? [`Assuming ${assumptions.join(', ')}.`] : [];

/** Lines as LaTeX comments; a line break in them cannot start LaTeX of its own. */
export const commented = (lines: readonly string[], mark = '%'): string[] =>
  lines.flatMap((line) => line.split(/[\r\n]+/)).map((line) => `${mark} ${line}`);

export const markdownText = (text: string): string => text.replace(/[\\|*_<>[\]`&$~#]/g, '\\$&').replace(/\s+/g, ' ');

export const markdownTable = (head: readonly string[], rows: readonly (readonly string[])[], rule: string): string[] =>
  [head, head.map(() => rule), ...rows].map((row) => `| ${row.join(' | ')} |`);

/** Whether the double nearest to a decimal has all its 53 bits: it neither overflows nor underflows. */
export const isInDoubleRange = (text: string): boolean =>
  /^-?[0.]+$/.test(text) || (Number.isFinite(Number(text)) && Math.abs(Number(text)) >= 2 ** -1022);
