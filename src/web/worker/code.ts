/** A result's scripts in other languages, as files to choose from. */
import { toCode } from '../../report/code/code.js';
import { LANGUAGES, type Language } from '../../report/formats.js';
import type { Result } from '../../report/results.js';
import type { Done } from './task.js';

const TARGETS: Record<Language, readonly [label: string, extension: string, hasDoubles?: true]> = {
  matlab: ['MATLAB', 'm', true],
  octave: ['Octave', 'm', true],
  numpy: ['NumPy', 'py', true],
  mpmath: ['mpmath', 'py'],
  sympy: ['SymPy', 'py'],
  mathematica: ['Mathematica', 'wl'],
  maple: ['Maple', 'mpl'],
  julia: ['Julia', 'jl'],
  pari: ['PARI/GP', 'gp'],
};

export function codeFiles(result: Result, stem: string, inDecimals: boolean, digits?: number): Done['files'] {
  const files: Done['files'] = {};
  const numbers = inDecimals ? 'decimal' : 'exact';
  for (const language of LANGUAGES) {
    const [label, extension, hasDoubles] = TARGETS[language];
    const name = `${stem}.${extension}`;
    if (hasDoubles)
      files[`${language}-double`] = [`${label}, doubles`, name, () => toCode(result, language, { numbers: 'double' })];
    files[language] = [
      hasDoubles ? `${label}, every digit` : label,
      name,
      () => toCode(result, language, { numbers, digits }),
    ];
  }
  return files;
}
