/** From decimals to the doubles that are drawn. A logarithmic axis is a linear one of the logarithms. */
import type { Decimal } from 'decimal.js';
import { tabulate } from '../../numeric/arrays.js';
import { type Axis, logarithm, Short, type Value } from './figure.js';

export interface Scale {
  readonly label: string;
  readonly domain: [number, number];
  readonly ticks: number[];
  text(tick: number): string;
  /** NaN for a value that has no place on the scale. */
  place(value: Value | number): number;
}

const TICKS = 7;
const MOST_OWN_TICKS = 14;

export const extent = (values: readonly number[]): [number, number] =>
  values.some(Number.isFinite)
    ? values
        .filter(Number.isFinite)
        .reduce<[number, number]>(([low, high], x) => [Math.min(low, x), Math.max(high, x)], [Infinity, -Infinity])
    : [0, 1];

/** The multiples of 1, 2 or 5 times a power of ten that lie in the range. */
function roundNumbers([low, high]: readonly number[], leastStep = 0): number[] {
  const rough = (high - low) / TICKS;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(leastStep, unit * ([1, 2, 5].find((k) => k * unit >= rough) ?? 10));
  const first = Math.ceil(low / step - 1e-9);
  return tabulate(Math.floor(high / step + 1e-9) - first + 1, (k) => (first + k) * step);
}

const numberText = (x: number): string => `${Number(x.toPrecision(12))}`.replace(/^-/, '−');

function logScale(label: string, values: readonly Decimal[]): Scale {
  const [low, high] = extent(values.map(logarithm));
  const domain: [number, number] = [Math.floor(low), Math.max(Math.ceil(high), Math.floor(low) + 1)];
  return {
    label,
    domain,
    // Where every value is 0, a tick would suggest a size.
    ticks: values.every((value) => value.isZero()) ? [] : roundNumbers(domain, 1),
    text: (tick) => `10^${numberText(tick)}`,
    place: (value) => (value === null ? Number.NaN : logarithm(new Short(value))),
  };
}

/** Very large or small values are drawn in units of a power of ten. */
function linearScale({ label, isWhole }: Axis, values: readonly Decimal[]): Scale {
  const exponent = Math.floor(extent(values.map(logarithm))[1]);
  const shift = exponent < -3 || exponent > 5 ? exponent : 0;
  const place = (value: Decimal.Value | null): number =>
    value === null ? Number.NaN : Short.mul(value, `1e${-shift}`).toNumber();
  const [low, high] = extent(values.map(place));
  const margin = high - low > 1e-9 * Math.abs(high) ? 0 : Math.abs(high) / 2 || 1;
  const domain: [number, number] = [low - margin, high + margin];
  return {
    label: shift ? `${label}, in units of 1e${shift}` : label,
    domain,
    ticks: roundNumbers(domain, isWhole ? 1 : 0),
    text: numberText,
    place,
  };
}

export function scaleOf(axis: Axis, all: readonly (Value | number)[]): Scale {
  const values = all.flatMap((value) => (value === null ? [] : [new Short(value)]));
  const scale = axis.isLog ? logScale(axis.label, values) : linearScale(axis, values);
  if (!axis.ticks) return scale;
  const places = axis.ticks.map(({ at, text }) => [scale.place(at), text] as const);
  const [low, high] = extent(places.map(([place]) => place));
  const texts = new Map<number, string>();
  let last = -Infinity;
  for (const [place, text] of places.sort(([a], [b]) => a - b)) {
    if (!(place - last >= (high - low) / MOST_OWN_TICKS)) continue;
    texts.set(place, text);
    last = place;
  }
  return {
    ...scale,
    domain: low < high ? [low, high] : [low - 1, high + 1],
    ticks: [...texts.keys()],
    text: (tick) => texts.get(tick) ?? '',
  };
}
