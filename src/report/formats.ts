/** The formats that any result may take. Each is loaded on demand, so that it costs other commands nothing. */
import type { Expression } from '../language/declarations.js';
import type { Result } from './results.js';

export const PLOTS = {
  solution: ['solution', 'error', 'coefficients'],
  table: ['linear', 'semilog', 'loglog'],
} as const;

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
