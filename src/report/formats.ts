/** The choices of plots and of code. What writes them is loaded on demand, so that it costs other commands nothing. */
import { InputError, suggestion } from '../errors.js';
import type { Expression } from '../language/declarations.js';
import type { Result } from './results.js';

export const PLOTS = {
  solution: ['solution', 'error', 'coefficients'],
  table: ['linear', 'semilog', 'loglog'],
} as const;

export const LANGUAGES = [
  'matlab',
  'octave',
  'numpy',
  'mpmath',
  'sympy',
  'mathematica',
  'maple',
  'julia',
  'pari',
] as const;
export const NUMBERS = ['exact', 'decimal', 'double'] as const;

export type Language = (typeof LANGUAGES)[number];
export type Numbers = (typeof NUMBERS)[number];

export interface CodeOptions {
  /** By default double for matlab, octave and numpy, and exact for the others. */
  readonly numbers?: Numbers;
  /** The digits wanted of exact values, in a language that turns them into decimals. */
  readonly digits?: number;
}

const WITH_DOUBLES: readonly Language[] = ['matlab', 'octave', 'numpy'];

/** The numbers that were asked for, if the language has them, or else its usual ones. */
export function numbersFor(language: Language, wanted?: Numbers, prefersDecimals = false): Numbers {
  if (!LANGUAGES.includes(language))
    throw new InputError(
      'format',
      `"${language}" is not one of ${LANGUAGES.join(', ')}.${suggestion(`${language}`, LANGUAGES)}`,
    );
  const hasDoubles = WITH_DOUBLES.includes(language);
  const numbers = wanted ?? (hasDoubles ? 'double' : prefersDecimals ? 'decimal' : 'exact');
  const own = NUMBERS.filter((kind) => hasDoubles || kind !== 'double');
  if (own.includes(numbers)) return numbers;
  throw new InputError('format', `the numbers of ${language} are ${own.join(' or ')}, not ${numbers}`);
}

export interface PlotOptions {
  /** What to draw of a solution, or the axes of a table or a study. */
  readonly plot?: (typeof PLOTS)[keyof typeof PLOTS][number];
  /** The one unknown to draw. By default all, or in a heat map the first. */
  readonly unknown?: string;
  /** The stretch over which a solution is drawn. */
  readonly window?: string | readonly Expression[];
}

/** The plot of a result, as an SVG file that stands alone. */
export const toSvg = async (result: Result, options?: PlotOptions): Promise<string> =>
  (await import('./plot/headless.js')).svgOf(result, options);
