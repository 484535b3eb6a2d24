/** What surrounds a plot and makes it a file that stands alone: the title, the legend and the notes. */
import { tabulate } from '../../numeric/arrays.js';
import { escaped } from '../markup.js';
import type { Scale } from './scales.js';

export const FONT_SIZE = 13;
/** No text can be measured without a browser, so its width is taken from this generous mean. */
export const LETTER_WIDTH = 7.2;
const LINE_HEIGHT = 18;
const PADDING = 14;
const LEGEND_LETTERS = 36;
const MOST_LINES = 4;

export interface Block {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** A tick's 10^-30 with a raised exponent. */
export const raised = (markup: string): string =>
  markup.replace(/>10\^(−?\d+)</g, '>10<tspan dy="-0.5em" font-size="10">$1</tspan><');

const textAt = (x: number, y: number, text: string, attributes = ''): string =>
  `<text x="${x}" y="${y}"${attributes}>${escaped(text)}</text>`;

function wrapped(text: string, letters: number): string[] {
  const lines = text.trim().match(new RegExp(`\\S.{0,${letters - 1}}(?=\\s|$)|\\S{${letters}}`, 'gsu')) ?? [];
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), `${lines[MOST_LINES - 1]}…`] : lines;
}

/** Names beside their samples, each of which is drawn in a box of 28 by 14 about the origin. */
export function keyLegend(keys: readonly { name: string; sample: string }[]): Block {
  let [height, letters] = [LINE_HEIGHT, 0];
  const items = keys.map(({ name, sample }) => {
    const lines = wrapped(name, LEGEND_LETTERS);
    const top = height;
    height += LINE_HEIGHT * lines.length + 2;
    letters = Math.max(letters, ...lines.map((line) => line.length));
    const label = lines.map((line, k) => textAt(20, 4 + LINE_HEIGHT * k, line));
    return `<g transform="translate(14,${top})">${sample}${label.join('')}</g>`;
  });
  return { svg: items.join(''), width: keys.length ? Math.ceil(34 + LETTER_WIDTH * letters) : 0, height };
}

const BAR = { top: 14, height: 256, steps: 64 };

export function colourLegend({ domain: [low, high], ticks, text, label }: Scale, colour: (x: number) => string): Block {
  const yOf = (x: number): number => Math.round(BAR.top + (BAR.height * (high - x)) / (high - low));
  const step = BAR.height / BAR.steps;
  const bar = tabulate(BAR.steps, (k) => {
    const fill = colour(high - ((k + 0.5) * (high - low)) / BAR.steps);
    return `<rect y="${BAR.top + k * step}" width="16" height="${step}" fill="${fill}"/>`;
  });
  const marks = ticks.map(
    (tick) => `<path d="M16,${yOf(tick)}h4" stroke="black"/>${raised(textAt(24, yOf(tick) + 4, text(tick)))}`,
  );
  const right = Math.ceil(44 + LETTER_WIDTH * Math.max(0, ...ticks.map((tick) => text(tick).length)));
  const turned = ` text-anchor="middle" transform="translate(${right},${BAR.top + BAR.height / 2}) rotate(-90)"`;
  return {
    svg: `<g shape-rendering="crispEdges">${bar.join('')}</g>${marks.join('')}${textAt(0, 0, wrapped(label, 40)[0], turned)}`,
    width: right + 4,
    height: BAR.top + BAR.height,
  };
}

export function page(title: string, notes: readonly string[], plot: Block, legend: Block): string {
  const width = plot.width + legend.width + PADDING;
  const heading = wrapped(title, Math.floor((width - 2 * PADDING) / (1.2 * LETTER_WIDTH)));
  const footer = notes.flatMap((note) => wrapped(note, Math.floor((width - 2 * PADDING) / (0.92 * LETTER_WIDTH))));
  const top = PADDING + LINE_HEIGHT * heading.length;
  const bottom = top + Math.max(plot.height, legend.height);
  const height = bottom + LINE_HEIGHT * footer.length + PADDING;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}" color="black">`,
    `<title>${escaped(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    ...heading.map((line, k) => textAt(PADDING, LINE_HEIGHT * (k + 1) + 6, line, ' font-size="14" font-weight="bold"')),
    `<g transform="translate(0,${top})" text-anchor="middle">${plot.svg}</g>`,
    `<g aria-label="legend" transform="translate(${plot.width},${top})">${legend.svg}</g>`,
    ...footer.map((line, k) => textAt(PADDING, bottom + LINE_HEIGHT * (k + 1), line, ' font-size="12" fill="#444"')),
    '</svg>',
  ].join('\n');
}
