/** A study or a table in each format. All record the version, the input and the precision that made them. */
import type Papa from 'papaparse';
import { attempt } from '../errors.js';
import { toLatex } from '../language/latex.js';
import { loadPackage } from '../packages.js';
import type { TableResult } from '../study/grid.js';
import { aligned, commented, markdownTable, markdownText } from './format.js';
import { oneLine } from './markup.js';

export function provenanceLines({ provenance: { version, digits, input, options } }: TableResult): string[] {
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

/** A spreadsheet would run a field that starts like a formula. A number, real or complex, is left to be read as one. */
const FORMULA = /^(?![-+]?(?:[\d.]|pi)(?:[-+\d.e */i]|pi)*$)[-+=@]/;

function tableCsv(result: TableResult): string {
  const { unparse } = loadPackage<typeof Papa>('papaparse');
  const rows = [result.columns, ...result.rows].map((row) => row.map((text) => (text === '-' ? '' : oneLine(text))));
  // A spreadsheet splits comments into fields too; after a space none of them starts a formula or a quotation.
  const comments = commented([...provenanceLines(result), ...result.notes], '#').map((line) =>
    oneLine(line).replace(/([,;])(?=[-+=@"])/g, '$1 '),
  );
  return [...comments, unparse(rows, { newline: '\n', escapeFormulae: FORMULA, delimiter: ',' })].join('\n');
}

function tableMarkdown(result: TableResult): string {
  const provenance = provenanceLines(result).map((text) => text.replace(/(--!?)>/g, '$1 >'));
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
  // After the end of a row, these two would be read as its options.
  '[': '{[}',
  '*': '{*}',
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
      : oneLine(text).replace(/[\\^~<>|&%$#_{}[*]/g, (mark) => TEXT_ESCAPES[mark] ?? `\\${mark}`);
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
