/** The way to the HTML report, which is loaded on demand. It stands apart from formats.ts since it reads fonts from files. */
import type { PlotOptions } from './formats.js';
import type { Result } from './results.js';

export interface HtmlOptions extends PlotOptions {
  /** Show a matrix's decimals beside its exact entries. */
  readonly decimals?: boolean;
}

/** A report of a result, with its plots: one file that needs no other, no network and no scripts. */
export const toHtml = async (result: Result, options: HtmlOptions = {}): Promise<string> =>
  (await import('./html/report.js')).htmlOf(result, options);
