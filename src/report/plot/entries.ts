/** Figures of matrices, of lists of coefficients, and of the verdicts on a claim's entries. */
import type { Entries } from '../../derive/values.js';
import { InputError } from '../../errors.js';
import { grid, mapMatrix } from '../../numeric/arrays.js';
import type { Rounded } from '../../numeric/precision.js';
import type { Verdict } from '../../verify/compare.js';
import { type ClaimResult, placeText } from '../../verify/verify.js';
import { type Category, type Curves, coloured, type Figure, type Pattern, seriesOf, sizeOf } from './figure.js';

const MOST_TILES = 128;
const AXES = { x: { label: 'column', isWhole: true }, y: { label: 'row', isWhole: true } };
const ZERO: Category = { name: 'zero', colour: '#ffffff' };
const OTHER: Category = { name: 'other entries', colour: '#0072b2' };

/** The entries as tiles. In a large matrix a tile stands for a block, and shows the entry of it that `larger` picks. */
function tilesOf<T>(matrix: readonly (readonly T[])[], larger: (a: T, b: T) => T, notes: string[]) {
  const side = Math.ceil(Math.max(matrix.length, matrix[0].length) / MOST_TILES);
  if (side > 1) notes.push(`Each tile shows the largest entry in a block of ${side} by ${side}.`);
  return grid(Math.ceil(matrix.length / side), Math.ceil(matrix[0].length / side), (i, j) => ({
    x: (j + 0.5) * side - 0.5,
    y: (i + 0.5) * side - 0.5,
    value: matrix
      .slice(i * side, (i + 1) * side)
      .flatMap((row) => row.slice(j * side, (j + 1) * side))
      .reduce(larger),
  })).flat();
}

/** The sizes of the entries; where a symbol is free, the places of the zeros. */
export function matrixFigure(title: string, entries: Entries): Figure {
  const { decimal } = entries;
  const notes = decimal ? [...entries.notes] : ['Give the symbols values to see the sizes.'];
  if (!decimal) {
    const tiles = tilesOf(entries.exact ?? entries.unevaluated ?? [], (a, b) => (a === '0' ? b : a), notes).map(
      ({ value, ...place }) => ({ ...place, category: value === '0' ? ZERO : OTHER }),
    );
    return { kind: 'pattern', title, notes, ...AXES, tiles };
  }
  const samples = tilesOf(decimal, (a, b) => (sizeOf(b).gt(sizeOf(a)) ? b : a), notes).map((tile) => ({
    ...tile,
    mark: !tile.value.imaginary && tile.value.value.lt(0) ? '−' : undefined,
  }));
  return { kind: 'heat', isMatrix: true, title, notes, ...AXES, ...coloured(samples, 'entry', true) };
}

export function decayFigure(
  title: string,
  notes: readonly string[],
  lists: readonly (readonly [string, readonly (Rounded | null)[] | undefined])[],
  label = '|coefficient|',
): Curves {
  const series = lists.flatMap(([name, values]) => {
    if (!values) throw new InputError('free-symbol', 'a plot needs numbers. Give each symbol a value with --set.');
    return seriesOf(
      name,
      values.map((value, x) => ({ x, value })),
      true,
    );
  });
  const axes = { x: { label: 'index', isWhole: true }, y: { label, isLog: true } };
  return { kind: 'curves', style: 'dots', title, notes, ...axes, series };
}

const VERDICTS: Record<Verdict | 'none', Category> = {
  proved: { name: 'proved', colour: '#bfe0f2' },
  agrees: { name: 'agrees', colour: '#d9efd0' },
  refuted: { name: 'wrong', colour: '#b2182b', mark: '×' },
  undecided: { name: 'undecided', colour: '#8a6d00', mark: '?' },
  none: { name: 'not claimed', colour: '#ffffff' },
};

export function claimFigure({ id, title, verdict, entries, diagnosis }: ClaimResult): Pattern {
  if (!entries) throw new InputError('unsupported', 'only a claim about a matrix has a plot. Use --format html.');
  const { at, base, verdicts } = entries;
  const tiles = mapMatrix(verdicts, (own, i, j) => ({ x: j + base, y: i + base, category: VERDICTS[own ?? 'none'] }));
  const name = [title ?? id, verdict].filter(Boolean).join(': ');
  const place = placeText({}, at);
  return {
    kind: 'pattern',
    title: place ? `${name} (${place})` : name,
    notes: diagnosis ? [diagnosis] : [],
    ...AXES,
    tiles: tiles.flat(),
  };
}
