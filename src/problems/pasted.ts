/** A problem whose formulas may be LaTeX, put into the notation. */
import { at } from '../errors.js';
import { listOf } from '../language/declarations.js';
import { readDefinitions, readEquations, startOf, wordsIn } from '../language/latex-in/keys.js';
import { inNotation } from '../language/latex-in/read.js';
import { isLatex } from '../language/latex-in/source.js';
import type { ProblemFile } from './file.js';

export function unpasted(file: ProblemFile): ProblemFile {
  const variables = Object.keys(file.domain);
  const unknowns = wordsIn(listOf(file.unknowns).join()).filter((name) => !variables.includes(name));
  const varying = Object.entries(file.parameters ?? {}).filter(([, text]) =>
    wordsIn(text).some((name) => variables.includes(name)),
  );
  const { define, names } = readDefinitions<never>(file.define ?? {}, {
    variables,
    symbols: Object.keys(file.parameters ?? {}),
    functions: new Map([
      ...unknowns.map((name) => [name, undefined] as const),
      ...varying.map(([name]) => [name, 0] as const),
    ]),
    starts: Object.fromEntries(Object.entries(file.domain).map(([name, ends]) => [name, startOf(ends)])),
  });
  const one = (key: string, text: string): string => at(key, () => inNotation(text, names, key));
  const changes: Partial<ProblemFile> = file.define ? { define } : {};
  for (const key of ['equations', 'conditions'] as const)
    if (listOf(file[key]).some(isLatex))
      changes[key] = listOf(file[key]).flatMap((text, k) => readEquations(text, names, `${key.slice(0, -1)} ${k + 1}`));
  for (const key of ['exact', 'guess'] as const) {
    const given = file[key];
    if (typeof given === 'string' || Array.isArray(given)) {
      if (listOf(given).some(isLatex)) changes[key] = listOf(given).flatMap((text) => readEquations(text, names, key));
    } else if (given)
      changes[key] = Object.fromEntries(Object.entries(given).map(([name, text]) => [name, one(key, text)]));
  }
  if (listOf(file.assume).some(isLatex)) changes.assume = listOf(file.assume).map((text) => one('assume', text));
  if (file.minimize) changes.minimize = one('minimize', file.minimize);
  return { ...file, ...changes };
}
