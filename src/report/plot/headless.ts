/** Plots where there is no browser. With its packages this is large, so it is reached by import() alone. */
import { parseHTML } from 'linkedom';
import type { PlotOptions } from '../formats.js';
import type { Result } from '../results.js';
import { drawn } from './draw.js';
import { figureOf } from './plot.js';

export const svgOf = (result: Result, options?: PlotOptions): string =>
  drawn(figureOf(result, options), parseHTML('<html></html>').document);
