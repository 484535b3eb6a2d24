import { at, InputError } from '../errors.js';
import { cached, lazy } from '../numeric/arrays.js';
import { carriedOut, type Plan } from '../study/plan.js';
import { type CatalogueClaim, checkedAgainstRecord, type RecordedClaim, recordedClaims } from './claims.js';
import { type Citation, type Paper, paperKeys, paperOf } from './paper.js';
import { type CatalogueCell, type CatalogueTable, type CellPlace, PaperTables, recordedTables } from './tables.js';

export interface ReproduceOptions {
  /** Check the claims alone, or the tables alone. */
  readonly only?: 'claims' | 'tables';
  /** One claim, with its correction, or one table. */
  readonly id?: string;
  readonly onProgress?: (step: string) => void;
}

export interface PaperResult extends Citation {
  readonly key: string;
  readonly claims: CatalogueClaim[];
  readonly tables: CatalogueTable[];
  /** Whether every verdict and every cell is what the catalogue records. */
  readonly asRecorded: boolean;
}

export interface ReproduceResult {
  readonly papers: PaperResult[];
  readonly asRecorded: boolean;
}

/** One claim, or the cells that share a solution. */
type Task = { readonly paper: string } & ({ readonly claim: number } | { readonly cells: readonly CellPlace[] });
type Outcome = CatalogueClaim | CatalogueCell[];

interface Contents {
  readonly paper: Paper;
  readonly claims: RecordedClaim[];
  readonly tables: PaperTables;
}

function contentsOf(key: string, { only, id, onProgress }: ReproduceOptions): Contents {
  const paper = paperOf(key);
  const chosen = <T extends { id: string }>(part: 'claims' | 'tables', read: () => T[]): T[] =>
    (only ?? part) === part
      ? read().filter((item) => id === undefined || item.id === id || item.id === `${id}-corrected`)
      : [];
  return at(key, () => ({
    paper,
    claims: chosen('claims', () => recordedClaims(paper)),
    tables: new PaperTables(
      paper,
      chosen('tables', () => recordedTables(paper)),
      onProgress,
    ),
  }));
}

export function reproducePlan(
  given: readonly string[],
  options: ReproduceOptions,
): Plan<Task, Outcome, ReproduceResult> {
  const keys = given.length ? given : paperKeys();
  const known = new Map<string, Contents>();
  const read = (key: string): Contents => cached(known, key, () => contentsOf(key, options));
  const groups = lazy(() => keys.map(read).map(({ paper, tables }) => at(paper.key, () => tables.groups())));
  return {
    tasks: lazy(() => {
      const tasks = keys.flatMap((paper, k): Task[] => [
        ...read(paper).claims.map((_, claim) => ({ paper, claim })),
        ...groups()[k].map((cells) => ({ paper, cells })),
      ]);
      if (options.id !== undefined && tasks.length === 0)
        throw new InputError('format', `no claim or table has the id "${options.id}"`);
      return tasks;
    }),
    perform(task) {
      const { paper, claims, tables } = read(task.paper);
      return at(paper.key, () => {
        if ('cells' in task) return tables.computed(task.cells);
        options.onProgress?.(`${paper.key}, claim ${claims[task.claim].id}`);
        return checkedAgainstRecord(claims[task.claim], paper);
      });
    },
    assemble(outcomes) {
      const rest = [...outcomes];
      const papers = keys.map((key, k): PaperResult => {
        const own = read(key);
        const claims = rest.splice(0, own.claims.length) as CatalogueClaim[];
        const cells = rest.splice(0, groups()[k].length) as CatalogueCell[][];
        const tables = own.tables.assembled(groups()[k].flat(), cells.flat());
        const asRecorded = [...claims, ...tables].every((item) => item.asRecorded);
        return { key, ...own.paper.citation, claims, tables, asRecorded };
      });
      return { papers, asRecorded: papers.every((paper) => paper.asRecorded) };
    },
  };
}

/** Checks the papers with these keys, or all of the catalogue. */
export const reproduce = (keys: readonly string[] = [], options: ReproduceOptions = {}): ReproduceResult =>
  carriedOut(reproducePlan(keys, options));
