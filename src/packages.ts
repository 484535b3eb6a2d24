/** Large packages, loaded when first needed so that they cost other commands nothing. */
import { createRequire } from 'node:module';

export type PackageName =
  'nerdamer' | 'nerdamer/Algebra' | 'nerdamer/Calculus' | 'katex' | 'papaparse' | 'write-file-atomic' | 'zod/mini';

export const loadPackage = <T>(name: PackageName): T => createRequire(import.meta.url)(name);
