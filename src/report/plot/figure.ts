/** What a plot shows, before it is drawn. A figure is plain data, so a worker can pass it to a page. */
import { Decimal } from 'decimal.js';
import type { Rounded } from '../../numeric/precision.js';

/** A decimal as text, since errors may lie far below the range of doubles; null where no digit holds. */
export type Value = string | null;

export interface Axis {
  readonly label: string;
  readonly isLog?: boolean;
  /** The places to mark, where the data has its own. */
  readonly ticks?: readonly { readonly at: number; readonly text: string }[];
  readonly isWhole?: boolean;
}

export interface Series {
  readonly name: string;
  /** The curve has a gap where y is null. */
  readonly points: readonly { readonly x: number; readonly y: Value }[];
}

interface Frame {
  readonly title: string;
  readonly notes: readonly string[];
  readonly x: Axis;
  readonly y: Axis;
}

export interface Curves extends Frame {
  readonly kind: 'curves';
  readonly series: readonly Series[];
  readonly style: 'lines' | 'dots' | 'both';
}

export interface Tile {
  readonly x: number;
  readonly y: number;
  readonly mark?: string;
}

export interface HeatMap extends Frame {
  readonly kind: 'heat';
  /** Square cells, with the first row at the top. */
  readonly isMatrix: boolean;
  readonly colour: Axis;
  readonly tiles: readonly (Tile & { readonly value: Value })[];
}

export interface Category {
  readonly name: string;
  readonly colour: string;
  /** Tells the category apart in black and white. */
  readonly mark?: string;
}

export interface Pattern extends Frame {
  readonly kind: 'pattern';
  readonly tiles: readonly (Tile & { readonly category: Category })[];
}

export type Figure = Curves | HeatMap | Pattern;

export const Short = Decimal.clone({ defaults: true, precision: 17 });

const textOf = (x: Decimal): string => x.toExponential(16);

export const sizeOf = ({ value, imaginary }: Rounded): Decimal =>
  imaginary ? Short.hypot(value, imaginary) : value.abs();

/** log10 |x| from the digits and the exponent. NaN for 0, which has no place on a logarithmic axis. */
export const logarithm = (x: Decimal): number =>
  x.isZero() ? Number.NaN : x.e + Math.log10(Math.abs(Number(x.toExponential(16, Decimal.ROUND_DOWN).split('e')[0])));

export interface Sample {
  readonly x: number;
  readonly value: Rounded | null;
}

/** One curve; of complex values, their sizes on a logarithmic axis and otherwise their two parts. */
export function seriesOf(name: string, samples: readonly Sample[], isLog: boolean): Series[] {
  const part = (label: string, of: (value: Rounded) => Decimal): Series => ({
    name: label,
    points: samples.map(({ x, value }) => ({ x, y: value && textOf(of(value)) })),
  });
  if (isLog) return [part(name, sizeOf)];
  if (!samples.some(({ value }) => value?.imaginary)) return [part(name, ({ value }) => value)];
  return [part(`re ${name}`, ({ value }) => value), part(`im ${name}`, ({ imaginary }) => imaginary ?? new Short(0))];
}

/** Tiles coloured by value, or by size where the scale is logarithmic or a value is complex. */
export function coloured(
  samples: readonly (Tile & Sample)[],
  name: string,
  isLog: boolean,
): Pick<HeatMap, 'colour' | 'tiles'> {
  const hasSigns = samples.some(({ value }) => value?.imaginary || (isLog && value?.value.isNeg()));
  return {
    colour: { label: hasSigns ? `|${name}|` : name, isLog },
    tiles: samples.map(({ value, ...tile }) => ({
      ...tile,
      value: value && textOf(hasSigns ? sizeOf(value) : value.value),
    })),
  };
}
