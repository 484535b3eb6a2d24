/** A paper's tables: each published cell beside the value that opmat computes by the paper's method. */
import { dirname } from 'node:path';
import * as z from 'zod/mini';
import { evaluate } from '../derive/evaluate.js';
import { at, InputError } from '../errors.js';
import { pathFrom, readText } from '../files.js';
import { listOf } from '../language/declarations.js';
import { checked, flag, formulas, interval, table, text } from '../language/documents.js';
import { cached } from '../numeric/arrays.js';
import { inExponentForm, type Rounded } from '../numeric/precision.js';
import { problemFile } from '../solve/load.js';
import { settingText } from '../study/grid.js';
import { Runs } from '../study/runs.js';
import { cellOf } from '../study/study.js';
import { type Setting, valuesOf } from '../study/sweep.js';
import { inheriting } from '../verify/claim.js';
import type { Paper } from './paper.js';
import { digitsToCompare, isReproduced, trueDigits } from './published.js';

/** Lists of one length, taken side by side, or one mapping for each row or column. */
const axis = z.union([z.record(z.string(), z.union([text, formulas])), z.array(table)]);
const indices = z.optional(z.union([text, z.array(text)]));

export const schema = z.strictObject({
  id: text,
  place: z.optional(text),
  title: z.optional(text),
  note: z.optional(text),
  problem: z.optional(text),
  method: z.optional(z.record(z.string(), z.unknown())),
  set: z.optional(table),
  define: z.optional(table),
  window: z.optional(interval),
  value: z.optional(text),
  rows: z.optional(axis),
  columns: z.optional(axis),
  published: z.optional(z.array(z.union([formulas, text]))),
  unit: z.optional(text),
  doubles: z.optional(flag),
  truth: z.optional(flag),
  differs: z.optional(z.array(z.strictObject({ rows: indices, columns: indices, why: text }))),
});

export type RecordedTable = z.output<typeof schema>;

export interface CatalogueCell {
  readonly row: number;
  readonly column: number;
  readonly at: Setting;
  readonly published: string | null;
  readonly computed: string;
  readonly status: 'reproduced' | 'differs' | 'unpublished';
  /** What is known of why it differs. */
  readonly why?: string;
  /** For a value of the solution: how many of the published digits are true of the problem itself. */
  readonly trueDigits?: number;
  readonly asRecorded: boolean;
}

export interface CatalogueTable extends Pick<RecordedTable, 'id' | 'place' | 'title' | 'note'> {
  readonly rows: string[];
  readonly columns: string[];
  readonly cells: CatalogueCell[];
  readonly asRecorded: boolean;
}

/** The keys beside "tables" are shared by all of them. */
export function recordedTables(paper: Paper): RecordedTable[] {
  const { tables = [], ...shared } = at('tables.yaml', () =>
    checked(z.looseObject({ tables: z.optional(z.array(z.unknown())) }), paper.read('tables.yaml') ?? {}),
  );
  return tables.map((contents, k) =>
    at(`table ${(contents as { id?: string })?.id ?? k + 1}`, () => checked(schema, inheriting(shared, contents))),
  );
}

function settingsOf(given: RecordedTable['rows'] = [{}]): Setting[] {
  if (Array.isArray(given)) return given;
  const lists = Object.entries(given).map(
    ([name, values]) => [name, ['value', 'label'].includes(name) ? listOf(values) : valuesOf(name, values)] as const,
  );
  if (lists.some(([, values]) => values.length !== lists[0][1].length))
    throw new InputError('shape', 'the lists of the rows, or of the columns, differ in length');
  return lists[0][1].map((_, k) => Object.fromEntries(lists.map(([name, values]) => [name, values[k]])));
}

const labelOf = ({ label, value, problem, ...rest }: Setting): string =>
  label ?? [problem?.replace(/^.*\/|\.ya?ml$/g, ''), value, settingText(rest)].filter(Boolean).join(', ');

function publishedRows(
  { published, unit }: RecordedTable,
  rows: number,
  columns: number,
): (string | null)[][] | undefined {
  const split = published?.map((row) => (typeof row === 'string' ? row.trim().split(/\s+/) : row));
  const shaped =
    split && columns === 1 ? split.flat().map((entry) => [entry]) : split && rows === 1 ? [split.flat()] : split;
  if (shaped && (shaped.length !== rows || shaped.some((row) => row.length !== columns)))
    throw new InputError('shape', `published: give ${rows} rows of ${columns} entries, with - for one that is lost`);
  return shaped?.map((row) =>
    row.map((entry) => (entry === '-' ? null : unit && entry !== '0' ? entry + unit.replace(/^1/, '') : entry)),
  );
}

const isSmall = ({ value }: Rounded, published: string | null): boolean =>
  published === null ? value.e < -2 : /\de/i.test(published);

/** Solves each problem of a paper once for all the tables that use it in the same way. */
export function tableComputer(
  paper: Paper,
  onProgress?: (step: string) => void,
): (
  recorded: RecordedTable,
  wanted?: (row: number, column: number) => boolean,
  leastDigits?: number,
) => CatalogueTable {
  const known = new Map<string, Runs>();
  const runsFor = (problem: string, method: RecordedTable['method'] | 'auto'): Runs =>
    cached(known, JSON.stringify([problem, method]), () => {
      const path = pathFrom(paper.folder, problem);
      return new Runs(
        at(problem, () => problemFile(readText(path))),
        { method, digits: digitsToCompare(null), directory: dirname(path) },
      );
    });

  return (recorded, wanted = () => true, leastDigits = 1) =>
    at(`table ${recorded.id}`, () => {
      const { id, place, title, note, define, window } = recorded;
      const [rows, columns] = [recorded.rows, recorded.columns].map(settingsOf);
      const published = publishedRows(recorded, rows.length, columns.length);
      const cellAt = (row: number, column: number): CatalogueCell => {
        const {
          label,
          value = recorded.value,
          problem = recorded.problem,
          unknown,
          ...own
        } = { ...recorded.set, ...rows[row], ...columns[column] };
        if (!value) throw new InputError('format', 'give the key "value", for the table or for its rows or columns');
        onProgress?.(`${paper.key}, table ${id}, ${settingText(own)}`);
        const printed = published?.[row][column] ?? null;
        const digits = Math.max(leastDigits, digitsToCompare(printed));
        const measured = (method: RecordedTable['method'] | 'auto'): ReturnType<typeof cellOf> =>
          cellOf(own, value, [], () =>
            runsFor(problem as string, method).measure(own, value, { digits, window, unknown }, define),
          );
        const cell = problem ? measured(recorded.method) : undefined;
        const computed: Rounded | null = cell
          ? cell.value
          : (evaluate(value, { set: own, define, digits }).decimal ?? null);
        const scale = (): number => (cell?.measured ? cell.measured.solution.scale() : 1);
        const status =
          printed === null
            ? 'unpublished'
            : computed && isReproduced(printed, computed, recorded.doubles ? scale : undefined)
              ? 'reproduced'
              : 'differs';
        const covers = (given: string | string[] | undefined, k: number): boolean =>
          given === undefined || valuesOf('differs', given).includes(`${k}`);
        const why =
          printed === null
            ? undefined
            : recorded.differs?.find((entry) => covers(entry.rows, row) && covers(entry.columns, column))?.why;
        const truth = recorded.truth && printed !== null ? measured('auto').value : null;
        return {
          row,
          column,
          at: { ...rows[row], ...columns[column] },
          published: printed,
          computed: computed
            ? (isSmall(computed, printed) ? inExponentForm(computed) : computed).text
            : `none: ${cell?.reason}`,
          status,
          why: status === 'differs' ? why : undefined,
          trueDigits: truth ? trueDigits(printed as string, truth) : undefined,
          asRecorded: (status === 'differs') === (why !== undefined) && (computed !== null || why !== undefined),
        };
      };
      const cells = rows.flatMap((_, row) =>
        columns.flatMap((__, column) => (wanted(row, column) ? [cellAt(row, column)] : [])),
      );
      return {
        id,
        place,
        title,
        note,
        rows: rows.map(labelOf),
        columns: columns.map((column) => labelOf(column) || (recorded.value ?? '')),
        cells,
        asRecorded: cells.every((cell) => cell.asRecorded),
      };
    });
}
