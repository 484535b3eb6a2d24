/** A study or a table in each format. All record the version, the input and the precision that made them. */
import { attempt } from '../errors.js';
import { toLatex } from '../language/latex.js';
import type { TableResult } from '../study/grid.js';
import { aligned, commented, markdownTable, markdownText } from './format.js';

function provenanceLines({ provenance: { version, digits, input, options } }: TableResult): string[] {
  const lines = input.trim().split(/\r\n?|\n/);
  return [
    `opmat ${version}, ${digits} significant digits`,
    ...(lines.length > 1 ? ['Input:', ...lines.map((line) => `  ${line}`)] : [`Input: ${lines[0]}`]),
    `Options: ${JSON.stringify(options)}`,
  ];
}

const tableText = (result: TableResult): string =>
  [
    ...aligned([result.columns, ...result.rows], 'right', ''),
    '',
    ...result.notes,
    ...commented(provenanceLines(result), '#'),
  ].join('\n');

function tableCsv(result: TableResult): string {
  const field = (text: string): string =>
    /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text === '-' ? '' : text;
  return [
    ...commented([...provenanceLines(result), ...result.notes], '#'),
    ...[result.columns, ...result.rows].map((row) => row.map(field).join(',')),
  ].join('\n');
}

function tableMarkdown(result: TableResult): string {
  const provenance = provenanceLines(result).map((text) => text.replaceAll('-->', '-- >'));
  const [head, ...body] = [result.columns, ...result.rows].map((row) => row.map(markdownText));
  const notes = result.notes.flatMap((note) => [markdownText(note), '']);
  return [...markdownTable(head, body, '---:'), '', ...notes, '<!--', ...provenance, '-->'].join('\n');
}

const TEXT_ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\^{}',
  '~': '\\~{}',
  '<': '$<$',
  '>': '$>$',
  '|': '$|$',
};

/** Numbers and formulas are set as mathematics, and words as text. */
function cellLatex(text: string): string {
  const isWords =
    /^(?!alpha|beta|gamma|lambda|mittag)[a-zA-Z][a-zA-Z\d-]{2,}(?:$|[ (,])/.test(text) || text.startsWith('L2 ');
  const formula = isWords ? undefined : attempt(() => toLatex(text));
  return text === '-'
    ? '--'
    : formula
      ? `$${formula}$`
      : text.replace(/[\\^~<>|&%$#_{}]/g, (mark) => TEXT_ESCAPES[mark] ?? `\\${mark}`);
}

function tableLatex(result: TableResult): string {
  const line = (row: readonly string[]): string => `  ${row.map(cellLatex).join(' & ')} \\\\`;
  return [
    ...commented([...provenanceLines(result), ...result.notes, 'Needs \\usepackage{booktabs}.']),
    `\\begin{tabular}{${result.columns.map((_, k) => (k < result.keyCount ? 'l' : 'r')).join('')}}`,
    '  \\toprule',
    line(result.columns),
    '  \\midrule',
    ...result.rows.map(line),
    '  \\bottomrule',
    '\\end{tabular}',
  ].join('\n');
}

export const TABLE_WRITERS = { text: tableText, csv: tableCsv, markdown: tableMarkdown, latex: tableLatex };

/** A study or a table as the command prints it. */
export const formatTable = (result: TableResult, format: keyof typeof TABLE_WRITERS = 'text'): string =>
  TABLE_WRITERS[format](result);
