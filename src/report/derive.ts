/** Text and LaTeX for bases, matrices and values. */
import type { BasisResult, BasisSummary } from '../derive/basis.js';
import { type EvaluateMatrixResult, type EvaluateResult, isMatrixResult } from '../derive/evaluate.js';
import type { ExpandResult, MatrixResult } from '../derive/matrix.js';
import type { Column, Entries } from '../derive/values.js';
import type { WeightsResult } from '../derive/weights.js';
import { toLatex } from '../language/latex.js';
import { mapMatrix, tabulate } from '../numeric/arrays.js';
import { aligned, assumptionLines, commented } from './format.js';

const WIDEST_LINE = 160;

const heading = ({ basis, size, interval, weight }: BasisSummary): string =>
  `${basis}, ${size} functions on [${interval.join(', ')}], weight ${weight}`;

/** A grid where it fits, and otherwise one entry to a line. */
function matrixLines(entries: readonly (readonly string[])[]): string[] {
  const isWide = entries.some((row) => row.reduce((width, entry) => width + entry.length, 0) > WIDEST_LINE);
  const lines = isWide ? undefined : aligned(entries, 'right');
  if (lines?.every((line) => line.length <= WIDEST_LINE)) return lines;
  return entries.flatMap((row, i) => row.map((entry, j) => `  M(${i}, ${j}) = ${entry}`));
}

function entriesLines(entries: Entries, withDecimals: boolean): string[] {
  const { common, notes } = entries;
  const exact = common?.entries ?? entries.exact;
  const written = exact ?? entries.unevaluated;
  const decimal = withDecimals || !exact ? entries.decimal : undefined;
  const texts = decimal && mapMatrix(decimal, ({ text }) => text);
  return [
    written ? [common ? `M = ${common.factor} *` : 'M =', ...matrixLines(written)] : [],
    texts ? [written ? 'In decimals:' : 'M =', ...aligned(texts, 'right')] : [],
    notes,
  ].flat();
}

export function entriesLatex(own: Entries, withDecimals: boolean): string {
  const decimals = (): string[][] | undefined => own.decimal && mapMatrix(own.decimal, ({ text }) => text);
  const asked = withDecimals ? decimals() : undefined;
  const common = asked ? undefined : own.common;
  const entries = asked ?? common?.entries ?? own.exact ?? own.unevaluated ?? decimals() ?? [];
  const rows = entries.map((row) => `  ${row.map(toLatex).join(' & ')}`).join(' \\\\\n');
  // amsmath's pmatrix stops at ten columns.
  const body =
    entries[0].length > 10
      ? `\\left(\\begin{array}{*{${entries[0].length}}{c}}\n${rows}\n\\end{array}\\right)`
      : `\\begin{pmatrix}\n${rows}\n\\end{pmatrix}`;
  return `${common ? toLatex(common.factor) : ''}${body}`;
}

export const matrixHeader = (result: MatrixResult): string[] => [
  `${result.operator} in ${heading(result)}`,
  result.convention,
  ...assumptionLines(result.assumptions),
];

export const matrixText = (result: MatrixResult, withDecimals = false): string =>
  [...matrixHeader(result), '', ...entriesLines(result, withDecimals)].join('\n');

export const matrixLatex = (result: MatrixResult, withDecimals = false): string =>
  [...commented([...matrixHeader(result), ...result.notes]), entriesLatex(result, withDecimals)].join('\n');

export const basisHeader = (result: BasisResult): string[] => [
  ...(result.title ? [result.title] : []),
  heading(result),
  ...assumptionLines(result.assumptions),
];

export function basisText(result: BasisResult): string {
  const { functions, pieces, first } = result;
  const bodies =
    pieces?.map((own) => `${own.map(({ from, to, value }) => `${value} on [${from}, ${to})`).join(';  ')}`) ??
    functions;
  const notes = [
    ...(pieces ? ['Each is 0 elsewhere; the last cell holds its right end.'] : []),
    ...(first ? [`phi_0 is member ${first} of the family.`] : []),
  ];
  return [...basisHeader(result), '', ...bodies.map((body, k) => `  phi_${k} = ${body}`), ...notes].join('\n');
}

/** The right side of each function's definition. */
export function functionsLatex(result: BasisResult): string[] {
  const cases = (own: NonNullable<BasisResult['pieces']>[number]): string =>
    `\\begin{cases} ${own.map(({ from, to, value }) => `${toLatex(value)} & ${toLatex(from)} \\le x < ${toLatex(to)}`).join(' \\\\ ')} \\\\ 0 & \\text{otherwise} \\end{cases}`;
  return result.pieces?.map(cases) ?? result.functions.map(toLatex);
}

export function basisLatex(result: BasisResult): string {
  const rows = functionsLatex(result).map((body, k) => `  \\phi_{${k}} &= ${body}`);
  return [...commented(basisHeader(result)), '\\begin{aligned}', rows.join(' \\\\\n'), '\\end{aligned}'].join('\n');
}

export const expandHeader = (result: ExpandResult): string[] => [
  `${result.function} in ${heading(result)}`,
  result.convention,
  ...assumptionLines(result.assumptions),
];

function columnText(
  header: readonly string[],
  names: readonly string[],
  { exact, decimal, unevaluated, notes }: Column,
): string {
  const forms = (k: number): string[] =>
    [decimal?.[k].text, (exact ?? unevaluated)?.[k]].flatMap((text) => (text ? [`= ${text}`] : []));
  return [...header, '', ...aligned(names.map((name, k) => [name, ...new Set(forms(k))])), ...notes].join('\n');
}

/** A list as a matrix of one column. */
export function upright({ exact, decimal, unevaluated, notes }: Column): Entries {
  const rows = <T>(list?: T[] | null): T[][] | undefined => list?.map((entry) => [entry]);
  return { exact: rows(exact) ?? null, decimal: rows(decimal), unevaluated: rows(unevaluated), notes };
}

/** A value as a matrix of one entry. */
export function asEntries({ exact, decimal, rational, unevaluated, notes }: EvaluateResult): Entries {
  const one = <T>(entry?: T | null): T[][] | undefined => (entry ? [[entry]] : undefined);
  return {
    exact: one(exact) ?? null,
    decimal: one(decimal),
    rational: one(rational),
    unevaluated: one(unevaluated),
    notes,
  };
}

const columnLatex = (header: readonly string[], column: Column): string =>
  [...commented([...header, ...column.notes]), entriesLatex(upright(column), false)].join('\n');

export const expandText = (result: ExpandResult): string =>
  columnText(
    expandHeader(result),
    tabulate(result.size, (k) => `c_${k}`),
    result,
  );
export const expandLatex = (result: ExpandResult): string => columnLatex(expandHeader(result), result);

export const weightsHeader = ({ scheme, title, convention, assumptions }: WeightsResult): string[] => [
  title ? `${scheme}: ${title}` : scheme,
  ...(convention ? [convention] : []),
  ...assumptionLines(assumptions),
];

export const weightsText = (result: WeightsResult): string => columnText(weightsHeader(result), result.names, result);
export const weightsLatex = (result: WeightsResult): string => columnLatex(weightsHeader(result), result);

export function valueText(result: EvaluateResult | EvaluateMatrixResult): string {
  if (isMatrixResult(result))
    return [...entriesLines(result, !result.rational), ...assumptionLines(result.assumptions)].join('\n');
  const forms = new Set([result.exact ?? result.unevaluated, result.decimal?.text].filter(Boolean));
  return [[...forms].join('\n= '), ...assumptionLines(result.assumptions), ...result.notes].join('\n');
}

export function valueLatex(result: EvaluateResult | EvaluateMatrixResult): string {
  const header = commented([...assumptionLines(result.assumptions), ...result.notes]);
  if (isMatrixResult(result)) return [...header, entriesLatex(result, false)].join('\n');
  const forms = new Set(
    [result.exact ?? result.unevaluated, result.decimal?.text].flatMap((text) => (text ? [toLatex(text)] : [])),
  );
  return [...header, [...forms].join(' \\approx ')].join('\n');
}
