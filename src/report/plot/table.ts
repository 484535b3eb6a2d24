/** The curves of a table or a study. */
import { attempt } from '../../errors.js';
import { approximate } from '../../exact/lower.js';
import { evaluateText } from '../../language/declarations.js';
import { Scope } from '../../language/scope.js';
import { cached } from '../../numeric/arrays.js';
import { type Cell, settingText, type TableResult } from '../../study/grid.js';
import { type Axis, coloured, type Figure, logarithm, seriesOf } from './figure.js';
import { extent } from './scales.js';

/** With more curves than this, a table in two names is a heat map. */
const MOST_CURVES = 8;
const MOST_DOTS = 30;
/** Positive values that span more powers of ten than this go on a logarithmic axis. */
const WIDEST_LINEAR = 6;

interface Varied {
  readonly name: string;
  /** The values as numbers; where one is a word, such as a basis, their ranks. */
  readonly places: ReadonlyMap<string, number>;
  readonly isNumeric: boolean;
}

function variedOf(name: string, cells: readonly Cell[]): Varied {
  const texts = [...new Set(cells.map(({ at }) => at[name]))];
  const numbers = texts.map((text) => {
    const value = attempt(() => evaluateText(text, new Scope()));
    return value?.isConstant && new Scope().assumptions.isReal(value) ? approximate(value) : Number.NaN;
  });
  const isNumeric = numbers.every(Number.isFinite) && new Set(numbers).size === texts.length;
  return { name, isNumeric, places: new Map(texts.map((text, k) => [text, isNumeric ? numbers[k] : k])) };
}

const axisOf = ({ name, places, isNumeric }: Varied, isLog = false): Axis => ({
  label: name,
  isLog,
  ticks:
    !isNumeric || (isLog && places.size <= MOST_DOTS) ? [...places].map(([text, at]) => ({ at, text })) : undefined,
  isWhole: [...places.values()].every(Number.isInteger),
});

const placeOf = ({ name, places }: Varied, { at }: Cell): number => places.get(at[name]) as number;

export function tableFigure({ cells, columns, keyCount, notes }: TableResult, plot?: string): Figure {
  const quantities = [...new Set(cells.map(({ quantity }) => quantity))];
  const isError = quantities.every((quantity) => /^((max|L2|weighted) (error|residual)|error at )/.test(quantity));
  const varied = Object.keys(cells[0].at).map((name) => variedOf(name, cells));
  // A study puts its resolution last among the keys; a table runs along its longest list.
  const rank = ({ name, isNumeric, places }: Varied): number =>
    places.size === 1 ? 0 : !isNumeric ? 1 : isError && name === columns[keyCount - 1] ? Infinity : places.size;
  const along = varied.reduce((a, b) => (rank(b) >= rank(a) ? b : a));
  const others = varied.filter((other) => other !== along);

  const values = cells.flatMap(({ value }) => (value ? [value.value] : []));
  const [least, most] = extent(values.map(logarithm));
  const isLog = plot ? plot !== 'linear' : isError || (values.every((x) => x.gt(0)) && most - least > WIDEST_LINEAR);
  const isLogAlong = (plot ? plot === 'loglog' : isError) && [...along.places.values()].every((x) => x > 0);
  const label = quantities.length === 1 ? quantities[0] : isError ? 'error' : 'value';
  const frame = {
    title: `${quantities.join('; ')} against ${along.name}`,
    notes: notes.filter((note) => !note.startsWith('Entries:')),
    x: axisOf(along, isLogAlong),
  };
  if (others.length === 1 && quantities.length === 1 && others[0].places.size > MOST_CURVES) {
    const samples = cells.map((cell) => ({ x: placeOf(along, cell), y: placeOf(others[0], cell), value: cell.value }));
    const title = `${frame.title} and ${others[0].name}`;
    return { kind: 'heat', isMatrix: false, ...frame, title, y: axisOf(others[0]), ...coloured(samples, label, isLog) };
  }

  const groups = new Map<string, Cell[]>();
  for (const cell of cells) {
    const setting = settingText(Object.fromEntries(others.map(({ name }) => [name, cell.at[name]])));
    const name = [setting, quantities.length > 1 || !setting ? cell.quantity : ''].filter(Boolean).join(', ');
    cached(groups, name, () => []).push(cell);
  }
  const hasSigns = cells.some(({ value }) => value?.imaginary || value?.value.lt(0));
  return {
    kind: 'curves',
    ...frame,
    title: groups.size === 1 && others.length ? `${frame.title}, ${[...groups.keys()][0]}` : frame.title,
    y: { label: isLog && hasSigns ? `|${label}|` : label, isLog },
    style: !along.isNumeric ? 'dots' : along.places.size > MOST_DOTS ? 'lines' : 'both',
    series: [...groups].flatMap(([name, own]) => {
      const samples = own.map((cell) => ({ x: placeOf(along, cell), value: cell.value }));
      return seriesOf(
        name,
        samples.sort((a, b) => a.x - b.x),
        isLog,
      );
    }),
  };
}
