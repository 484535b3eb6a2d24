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
import { type Entry, entryOf, type Measurement, measurementOf, roundedFrom } from '../study/entry.js';
import { settingText } from '../study/grid.js';
import { groupedBy } from '../study/plan.js';
import { type Run, Runs } from '../study/runs.js';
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
  /** For a value of the solution: that of the problem itself, by the automatic solver. */
  readonly truth?: string;
  /** How many of the published digits agree with it. */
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

/** A cell as the paper has it. */
interface Given {
  readonly recorded: RecordedTable;
  readonly row: number;
  readonly column: number;
  readonly at: Setting;
  readonly value: string;
  readonly problem?: string;
  readonly unknown?: string;
  readonly setting: Setting;
  readonly printed: string | null;
}

function givenCells(recorded: RecordedTable): Given[] {
  const [rows, columns] = [recorded.rows, recorded.columns].map(settingsOf);
  const published = publishedRows(recorded, rows.length, columns.length);
  return rows.flatMap((ofRow, row) =>
    columns.map((ofColumn, column) => {
      const at = { ...ofRow, ...ofColumn };
      const {
        label,
        value = recorded.value,
        problem = recorded.problem,
        unknown,
        ...setting
      } = { ...recorded.set, ...at };
      if (!value) throw new InputError('format', 'give the key "value", for the table or for its rows or columns');
      return { recorded, row, column, at, value, problem, unknown, setting, printed: published?.[row][column] ?? null };
    }),
  );
}

/** The number of a table, and of a cell in it. */
export type CellPlace = readonly [table: number, cell: number];

export class PaperTables {
  private readonly given: Given[][];
  private readonly runs = new Map<string, Runs>();

  constructor(
    private readonly paper: Paper,
    private readonly tables: readonly RecordedTable[],
    private readonly onProgress?: (step: string) => void,
  ) {
    this.given = tables.map((recorded) => at(`table ${recorded.id}`, () => givenCells(recorded)));
  }

  private runsFor(problem: string, method: RecordedTable['method'] | 'auto'): Runs {
    return cached(this.runs, JSON.stringify([problem, method]), () => {
      const path = pathFrom(this.paper.folder, problem);
      return new Runs(
        at(problem, () => problemFile(readText(path))),
        { method, digits: digitsToCompare(null), directory: dirname(path) },
      );
    });
  }

  /** The cells that share a solution, in whichever table they stand. A cell without a problem is alone. */
  groups(): CellPlace[][] {
    const places = this.given.flatMap((cells, table) => cells.map((_, cell): CellPlace => [table, cell]));
    return groupedBy(places, ([table, cell]) => {
      const { recorded, problem, setting } = this.given[table][cell];
      const key = problem && at(`table ${recorded.id}`, () => this.runsFor(problem, recorded.method).keyOf(setting));
      return JSON.stringify(problem ? [problem, key] : [table, cell]);
    });
  }

  /** The cells of one group. */
  computed(places: readonly CellPlace[], leastDigits = 1): CatalogueCell[] {
    const started = new Map<boolean, Run>();
    return places.map(([table, cell]) => {
      const given = this.given[table][cell];
      const { recorded, value, problem, unknown, setting, printed } = given;
      const { id, define, window, method } = recorded;
      this.onProgress?.(`${this.paper.key}, table ${id}, ${settingText(setting)}`);
      const digits = Math.max(leastDigits, digitsToCompare(printed));
      const measured = (name: string, isTruth: boolean): Measurement =>
        measurementOf(() =>
          cached(started, isTruth, () => this.runsFor(name, isTruth ? 'auto' : method).start(setting)).measure(
            setting,
            value,
            { digits, window, unknown },
            define,
          ),
        );
      return at(`table ${id}`, () => {
        if (!problem) {
          const entry = entryOf(evaluate(value, { set: setting, define, digits }).decimal ?? null);
          return judged(given, { entry, notes: [] });
        }
        return judged(given, measured(problem, false), recorded.truth ? measured(problem, true).entry : undefined);
      });
    });
  }

  /** The tables, from the cells of all groups. */
  assembled(places: readonly CellPlace[], computed: readonly CatalogueCell[]): CatalogueTable[] {
    const byTable = this.tables.map((): CatalogueCell[] => []);
    for (const [k, [table, cell]] of places.entries()) byTable[table][cell] = computed[k];
    return this.tables.map(({ id, place, title, note, rows, columns, value = '' }, k) => ({
      id,
      place,
      title,
      note,
      rows: settingsOf(rows).map(labelOf),
      columns: settingsOf(columns).map((column) => labelOf(column) || value),
      cells: byTable[k],
      asRecorded: byTable[k].every((cell) => cell.asRecorded),
    }));
  }
}

function judged(
  { recorded, row, column, at, printed }: Given,
  { entry, measured }: Measurement,
  truth?: Entry,
): CatalogueCell {
  const [computed, trueValue] = [entry, truth ?? {}].map(roundedFrom);
  const scale = (): number => measured?.solution.scale() ?? 1;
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
      : recorded.differs?.find((own) => covers(own.rows, row) && covers(own.columns, column))?.why;
  const shown = (x: Rounded | null, reason = 'a symbol has no value'): string =>
    x ? (isSmall(x, printed) ? inExponentForm(x) : x).text : `none: ${reason}`;
  return {
    row,
    column,
    at,
    published: printed,
    computed: shown(computed, entry.reason),
    status,
    why: status === 'differs' ? why : undefined,
    truth: truth && shown(trueValue, truth.reason),
    trueDigits: trueValue && printed !== null ? trueDigits(printed, trueValue, truth?.digits) : undefined,
    asRecorded: (status === 'differs') === (why !== undefined) && (computed !== null || why !== undefined),
  };
}
