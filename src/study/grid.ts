/** The result of a study or a table: cells, laid out for a reader. */
import { version } from '../files.js';
import type { Rounded } from '../numeric/precision.js';
import { asData, groupedBy, plainJson } from './plan.js';
import type { Setting } from './sweep.js';

export interface Cell {
  readonly at: Setting;
  readonly quantity: string;
  /** Null where there is none; `reason` then says why. */
  readonly value: Rounded | null;
  /** The observed order of convergence, from the row before. */
  readonly order?: string;
  readonly reason?: string;
}

export interface TableResult {
  /** What made the table. */
  readonly provenance: {
    readonly version: string;
    readonly digits: number;
    readonly input: string;
    readonly options: Record<string, unknown>;
  };
  /** The first `keyCount` columns hold what was varied. */
  readonly columns: string[];
  readonly keyCount: number;
  readonly rows: string[][];
  readonly cells: Cell[];
  /** Whether every cell has the digits that were asked for. */
  readonly complete: boolean;
  readonly notes: string[];
}

export const settingText = (setting: Setting): string =>
  Object.entries(setting)
    .map(([name, value]) => `${name}=${value}`)
    .join(', ');

/** Each distinct remark once, with the first setting to which it applies and the number of others. */
function located(settings: readonly Setting[], remarks: readonly (string | undefined)[]): string[] {
  const given = remarks.flatMap((remark, k) => (remark ? [{ remark, at: settings[k] }] : []));
  return groupedBy(given, ({ remark }) => remark).map(
    ([{ remark, at }, ...others]) =>
      `At ${settingText(at)}${others.length ? ` and ${others.length} more` : ''}: ${remark}`,
  );
}

const MOST_PLACED = 8;

/** A remark for each setting. Where they are all alike it is said once, and else with its place. */
export function placed(settings: readonly Setting[], remarks: readonly (string | undefined)[]): string[] {
  const distinct = [...new Set(remarks.filter((remark) => remark !== undefined))];
  if (distinct.length < 2) return distinct;
  const all = located(settings, remarks);
  return all.length > MOST_PLACED ? [...all.slice(0, MOST_PLACED - 1), `And so on: ${all.length} kinds in all.`] : all;
}

export interface Layout {
  /** Names whose values run down the rows; those of the others run across. */
  readonly down: readonly string[];
  readonly withOrders: boolean;
}

export function tableOf(
  cells: readonly Cell[],
  { down, withOrders }: Layout,
  input: unknown,
  options: { digits: number },
  notes: readonly string[],
): TableResult {
  const quantities = new Set(cells.map(({ quantity }) => quantity));
  const headOf = ({ at, quantity }: Cell): string => {
    const across = Object.entries(at)
      .filter(([name]) => !down.includes(name))
      .map(([name, value]) => (/^[\d(.-]|^pi\b/.test(value) ? `${name}=${value}` : value));
    return [...across, ...(quantities.size > 1 || across.length === 0 ? [quantity] : [])].join(', ');
  };
  const keyOf = ({ at }: Cell): string => JSON.stringify(down.map((name) => at[name]));
  const heads = [...new Set(cells.map(headOf))];
  const found = new Map(cells.map((cell) => [keyOf(cell) + headOf(cell), cell]));
  const ordered = new Set(cells.filter(({ order }) => withOrders && order).map(headOf));
  const rows = [...new Set(cells.map(keyOf))].map((key) => [
    ...(JSON.parse(key) as string[]),
    ...heads.flatMap((head) => {
      const cell = found.get(key + head);
      return [cell?.value?.text ?? '-', ...(ordered.has(head) ? [cell?.order ?? '-'] : [])];
    }),
  ]);
  const failed = cells.filter(({ reason }) => reason);
  const reasons = located(
    failed.map(({ at }) => at),
    failed.map(({ reason }) => reason),
  );
  const { digits, ...rest } = options;
  const given = Object.entries(rest).filter(
    ([key, value]) =>
      key !== 'directory' && typeof value !== 'function' && !['{}', '[]', undefined].includes(plainJson(value)),
  );
  return {
    provenance: {
      version: version(),
      digits,
      input: typeof input === 'string' ? input : plainJson(input),
      options: asData(Object.fromEntries(given)),
    },
    columns: [...down, ...heads.flatMap((head) => [head, ...(ordered.has(head) ? ['order'] : [])])],
    keyCount: down.length,
    rows,
    cells: [...cells],
    complete: failed.length === 0,
    notes: [
      ...new Set([
        ...(quantities.size === 1 && heads.length > 1 ? [`Entries: ${[...quantities][0]}.`] : []),
        ...notes,
        ...reasons,
      ]),
    ],
  };
}
