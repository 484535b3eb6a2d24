/** Stands in for src/packages.ts in the browser. The packages are in the bundle, and each runs when first asked for. */
import type { PackageName } from '../../packages.js';

/** The page writes no files and no schemas. */
type ForBrowser = Exclude<PackageName, 'write-file-atomic' | 'zod/mini'>;

const PACKAGES: Record<ForBrowser, () => unknown> = {
  nerdamer: () => require('nerdamer'),
  'nerdamer/Algebra': () => require('nerdamer/Algebra'),
  'nerdamer/Calculus': () => require('nerdamer/Calculus'),
  katex: () => require('katex'),
  papaparse: () => require('papaparse'),
};

export const loadPackage = <T>(name: ForBrowser): T => PACKAGES[name]() as T;
