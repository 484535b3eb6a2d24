import { at, InputError } from '../errors.js';
import { type CatalogueClaim, checkedAgainstRecord, recordedClaims } from './claims.js';
import { type Citation, paperKeys, paperOf } from './paper.js';
import { type CatalogueTable, recordedTables, tableComputer } from './tables.js';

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

function reproducePaper(key: string, { only, id, onProgress }: ReproduceOptions): PaperResult {
  const paper = paperOf(key);
  const chosen = <T extends { id: string }>(part: 'claims' | 'tables', read: () => T[]): T[] =>
    (only ?? part) === part
      ? read().filter((item) => id === undefined || item.id === id || item.id === `${id}-corrected`)
      : [];
  return at(key, () => {
    const claims = chosen('claims', () => recordedClaims(paper)).map((claim) => {
      onProgress?.(`${key}, claim ${claim.id}`);
      return checkedAgainstRecord(claim, paper);
    });
    const computed = tableComputer(paper, onProgress);
    const tables = chosen('tables', () => recordedTables(paper)).map((table) => computed(table));
    return {
      key,
      ...paper.citation,
      claims,
      tables,
      asRecorded: [...claims, ...tables].every((item) => item.asRecorded),
    };
  });
}

/** Checks the papers with these keys, or all of the catalogue. */
export function reproduce(keys: readonly string[] = [], options: ReproduceOptions = {}): ReproduceResult {
  for (const key of keys) paperOf(key);
  const papers = (keys.length ? keys : paperKeys()).map((key) => reproducePaper(key, options));
  if (options.id !== undefined && papers.every(({ claims, tables }) => claims.length + tables.length === 0))
    throw new InputError('format', `no claim or table has the id "${options.id}"`);
  return { papers, asRecorded: papers.every((paper) => paper.asRecorded) };
}
