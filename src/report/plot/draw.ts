/** A figure as SVG. Observable Plot draws on the document that it is given: a browser's, or a stand-in for one. */
import * as Plot from '@observablehq/plot';
import { oneLine } from '../markup.js';
import {
  type Axis,
  type Curves,
  type Figure,
  type HeatMap,
  type Pattern,
  Short,
  type Tile,
  type Value,
} from './figure.js';
import { type Block, colourLegend, FONT_SIZE, keyLegend, LETTER_WIDTH, page, raised } from './page.js';
import { extent, type Scale, scaleOf } from './scales.js';

/** Okabe and Ito's colours, which stay apart for colour-blind readers; dashes do the same in black and white. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#000000', '#e69f00', '#56b4e9'];
const DASHES = ['none', '7 3', '2 3', '9 3 2 3'];
const MOST_CURVES = COLOURS.length * DASHES.length;
const MARGIN = { top: 14, right: 24, bottom: 46 };
const [WIDTH, HEIGHT] = [520, 340];
const LONGEST_LABEL = 50;
const MOST_MARKED_ROWS = 32;

function axisOptions({ label, domain, ticks, text }: Scale, labelOffset: number): Plot.ScaleOptions {
  const short = [...label].length > LONGEST_LABEL ? `${[...label].slice(0, LONGEST_LABEL).join('')}…` : label;
  return {
    type: 'linear',
    domain,
    ticks,
    tickFormat: (tick: number) => oneLine(text(tick)),
    label: oneLine(short),
    labelAnchor: 'center',
    labelArrow: 'none',
    labelOffset,
  };
}

function plotted(x: Scale, y: Scale, options: Plot.PlotOptions, width = WIDTH, height = HEIGHT): Block & Plot.Plot {
  const marginLeft = Math.ceil(40 + LETTER_WIDTH * Math.max(1, ...y.ticks.map((tick) => y.text(tick).length)));
  const size = { width: marginLeft + width + MARGIN.right, height: MARGIN.top + height + MARGIN.bottom };
  const plot = Plot.plot({
    ...options,
    ...size,
    marginLeft,
    marginTop: MARGIN.top,
    marginRight: MARGIN.right,
    marginBottom: MARGIN.bottom,
    x: { ...axisOptions(x, MARGIN.bottom - 4), ...options.x },
    y: { ...axisOptions(y, marginLeft - 8), ...options.y },
  });
  plot.querySelector('style')?.remove();
  // Hundredths of a pixel are enough, and halve the file.
  const svg = raised(plot.innerHTML.replaceAll('&nbsp;', ' ')).replace(/<[^>]*>/g, (tag) =>
    tag.replace(/(\.\d\d)\d+/g, '$1'),
  );
  return { ...size, svg, scale: plot.scale, legend: plot.legend };
}

function gapNotes(values: readonly Value[], { isLog }: Axis): string[] {
  const [missing, zeros] = [
    values.filter((y) => !y).length,
    isLog ? values.filter((y) => y && new Short(y).isZero()).length : 0,
  ];
  return [
    ...(missing ? [`Left out, since no digit holds there: ${missing} of ${values.length} values.`] : []),
    ...(zeros
      ? [`Left out of the logarithmic scale: ${zeros} of ${values.length} values, which are 0 to the accuracy reached.`]
      : []),
  ];
}

function curves(figure: Curves, document: Document): string {
  const { style } = figure;
  const series = figure.series.slice(0, MOST_CURVES);
  const all = series.flatMap(({ points }) => points);
  const values = all.map((point) => point.y);
  const x = scaleOf(
    figure.x,
    all.map((point) => point.x),
  );
  const y = scaleOf(figure.y, values);
  const pens = series.map((_, k) => ({ stroke: COLOURS[k % COLOURS.length], dashes: DASHES[k % DASHES.length] }));
  const marks = series.flatMap(({ points }, k) => {
    const { stroke, dashes } = pens[k];
    const data = points.map((point) => [x.place(point.x), y.place(point.y)]);
    const isDrawn = (n: number): boolean => Number.isFinite(data[n]?.[1]);
    // A point between two gaps has no line to show it.
    const dots = data.filter((_, n) => isDrawn(n) && (style !== 'lines' || !(isDrawn(n - 1) || isDrawn(n + 1))));
    return [
      style === 'dots' ? null : Plot.line(data, { stroke, strokeWidth: 1.6, strokeDasharray: dashes }),
      Plot.dot(dots, { fill: k % 2 ? 'white' : stroke, stroke, r: style === 'lines' ? 1 : 2.8 }),
    ];
  });
  const keys = series.map(({ name }, k) => {
    const { stroke, dashes } = pens[k];
    const line = style === 'dots' ? '' : `<path d="M-14,0H14" stroke-dasharray="${dashes}"/>`;
    const dot = style === 'lines' ? '' : `<circle r="2.8" fill="${k % 2 ? 'white' : stroke}"/>`;
    return { name, sample: `<g stroke="${stroke}" stroke-width="1.6">${line}${dot}</g>` };
  });
  const plot = plotted(x, y, {
    document,
    grid: true,
    x: { inset: 10 },
    y: { inset: 10 },
    marks: [Plot.frame(), ...marks],
  });
  const cut = figure.series.length > MOST_CURVES ? [`The first ${MOST_CURVES} of ${figure.series.length} curves.`] : [];
  const notes = [...figure.notes, ...cut, ...gapNotes(values, figure.y)];
  return page(figure.title, notes, plot, keyLegend(keys.length > 1 ? keys : []));
}

/** Each place has the stretch up to halfway to its neighbours. */
function bands(axis: Axis, all: readonly number[]): { scale: Scale; count: number; of(place: number): number[] } {
  const places = [...new Set(all)].sort((a, b) => a - b);
  const scale = scaleOf(axis, places);
  const centres = places.map((place) => scale.place(place));
  const edge = (k: number, side: number): number =>
    centres[k] + ((centres[k + side] ?? 2 * centres[k] - (centres[k - side] ?? centres[k] - side)) - centres[k]) / 2;
  const edges = new Map(places.map((place, k) => [place, [edge(k, -1), edge(k, 1), centres[k]]]));
  const domain = extent([...edges.values()].flat());
  return {
    scale: { ...scale, domain, ticks: scale.ticks.filter((tick) => tick >= domain[0] && tick <= domain[1]) },
    count: places.length,
    of: (place) => edges.get(place) as number[],
  };
}

function tiled<T extends Tile>(
  figure: Pick<Figure, 'x' | 'y'> & { tiles: readonly T[] },
  isMatrix: boolean,
  fill: (tile: T) => number | string,
  options: Pick<Plot.PlotOptions, 'color' | 'document'>,
): Block & Plot.Plot {
  const { tiles } = figure;
  const [x, y] = (['x', 'y'] as const).map((name) =>
    bands(
      figure[name],
      tiles.map((tile) => tile[name]),
    ),
  );
  const count = Math.max(x.count, y.count);
  const side = Math.min(64, 420 / count);
  const isMarked = isMatrix && count <= MOST_MARKED_ROWS;
  const [across, down] = [(k: number) => (tile: T) => x.of(tile.x)[k], (k: number) => (tile: T) => y.of(tile.y)[k]];
  const marks = [
    Plot.rect(tiles, {
      x1: across(0),
      x2: across(1),
      y1: down(0),
      y2: down(1),
      fill,
      // Tiles overlap a little, or seams would show between them.
      ...(isMarked ? { stroke: 'white' } : { shapeRendering: 'crispEdges', inset: -0.25 }),
    }),
    Plot.text(isMarked ? tiles.filter(({ mark }) => mark) : [], {
      x: across(2),
      y: down(2),
      text: (tile: T) => tile.mark,
      fill: 'white',
      stroke: 'black',
      strokeOpacity: 0.5,
      strokeWidth: 2,
      fontSize: Math.min(1.5 * FONT_SIZE, side),
    }),
    Plot.frame(),
  ];
  const size = isMatrix ? [x, y].map((axis) => Math.max(40, Math.round(side * axis.count))) : [];
  return plotted(x.scale, y.scale, { ...options, y: { reverse: isMatrix }, marks }, ...size);
}

function heatMap(figure: HeatMap, document: Document): string {
  const values = figure.tiles.map(({ value }) => value);
  const scale = scaleOf(figure.colour, values);
  const plot = tiled(figure, figure.isMatrix, ({ value }) => scale.place(value), {
    document,
    color: { type: 'linear', scheme: 'viridis', domain: scale.domain },
  });
  const legend = colourLegend(scale, (place) => plot.scale('color')?.apply(place));
  return page(figure.title, [...figure.notes, ...gapNotes(values, figure.colour)], plot, legend);
}

function pattern(figure: Pattern, document: Document): string {
  const tiles = figure.tiles.map((tile) => ({ ...tile, mark: tile.category.mark }));
  const plot = tiled({ ...figure, tiles }, true, ({ category }) => category.colour, {
    document,
    color: { type: 'identity' },
  });
  const keys = [...new Map(tiles.map(({ category }) => [category.name, category])).values()].map(
    ({ name, colour, mark = '' }) => ({
      name,
      sample: `<rect x="-7" y="-7" width="14" height="14" fill="${colour}" stroke="#888"/><text y="4.5" text-anchor="middle" fill="white">${mark}</text>`,
    }),
  );
  return page(figure.title, figure.notes, plot, keyLegend(keys));
}

/** The text of an SVG file that stands alone. */
export const drawn = (figure: Figure, document: Document): string =>
  figure.kind === 'curves'
    ? curves(figure, document)
    : figure.kind === 'heat'
      ? heatMap(figure, document)
      : pattern(figure, document);
