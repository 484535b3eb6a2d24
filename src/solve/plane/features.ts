/** Peaks and cases of the data that fall between the nodes. No residual at other nodes would show them either. */

import { attempt } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { partsOf } from '../../exact/form.js';
import { numberOf } from '../../exact/lower.js';
import { breakpoints, switchesOf } from '../../exact/pieces.js';
import { allKernels, operandsOf } from '../../exact/substitute.js';
import { tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import * as C from '../../numeric/complex.js';
import type { AxisShape } from './axis.js';
import { both, type Pair } from './expression.js';
import { FieldEvaluator, type Index, positions, spread } from './field.js';
import type { Layout } from './layout.js';
import { mappedPoints } from './maps.js';

const PRECISION = 64;
/** Samples on a line, and along each side of the plane. */
const SAMPLES = [0, 1500, 120];
/** The nodes must come this near to the top of a peak, in bits. */
const NEAR_BITS = 3;

/** For each axis, whether the nodes miss something. */
export type Lookout = (nodes: Pair<Index>) => Pair<boolean>;

const fieldOn = (indices: readonly Index[], x: Exact): R.Ball[] =>
  spread(new FieldEvaluator(indices, PRECISION).given()(x), indices).map(({ re }) => re);

export function lookoutFor(layout: Layout, shapes: Pair<AxisShape>): Lookout {
  const { directions, assumptions, equation, boundary, initial } = layout;
  const symbols = directions.map(({ symbol }) => symbol);
  const values = [equation, ...boundary, ...initial].map(({ value }) => value);
  const isData = (x: Exact): boolean => x.isClosedForm && [...x.symbols].every((name) => symbols.includes(name));
  const axesOf = (parts: readonly Exact[]): number[] =>
    [0, 1].filter((k) => parts.some((x) => x.dependsOn(symbols[k])));
  const samples = (axes: readonly number[], further: readonly number[] = []): Index[] =>
    axes.map((k) => {
      const { map, length } = shapes[k];
      const count = SAMPLES[axes.length];
      const even = tabulate(count, (i) => C.fromNumber((numberOf(length) * (i + 1 / Math.E)) / count));
      const points = map ? mappedPoints(map.outward, even, PRECISION) : even;
      return { symbol: symbols[k], points: [...points, ...further.map(C.fromNumber)] };
    });
  const checks: { axes: number[]; isSeen: (indices: Index[]) => boolean }[] = [];

  const factors = values
    .flatMap((value) => [value, ...[...allKernels(value)].flatMap(operandsOf)])
    .flatMap((value) => value.addends())
    .flatMap((addend) => partsOf(addend).powers)
    .filter(
      ({ base, exponent }) => isData(base) && isData(exponent) && (!exponent.isConstant || numberOf(exponent) < 0),
    );
  for (const { base, exponent } of new Map(factors.map((f) => [`${f.base.key}^${f.exponent.key}`, f])).values()) {
    const axes = axesOf([base, exponent]);
    const heights = (indices: Index[]): number[] => {
      const powers = fieldOn(indices, exponent);
      return fieldOn(indices, base).map((x, k) => R.log2(x) * R.toNumber(powers[k]));
    };
    const indices = samples(axes);
    const dense = axes.length ? attempt(() => heights(indices)) : undefined;
    if (!dense) continue;
    const top = dense.reduce((best, height, k) => (height > dense[best] ? k : best), 0);
    const isInner = (index: Index): boolean => positions([index], indices)[top] % (index.points.length - 1) !== 0;
    if (indices.some(isInner))
      checks.push({ axes, isSeen: (nodes) => heights(nodes).some((height) => height > dense[top] - NEAR_BITS) });
  }

  const switches = values.flatMap((value) => symbols.flatMap((symbol) => switchesOf(value, symbol))).filter(isData);
  for (const axes of [[0], [1], [0, 1]]) {
    const own = switches.filter((x) => axesOf([x]).join() === axes.join());
    if (own.length === 0) continue;
    const { symbol, span } = directions[axes[0]];
    const cuts = own
      .flatMap((x) =>
        axes.length > 1 ? [] : (breakpoints(Exact.call('step', x), symbol, span.from, span.to, assumptions) ?? []),
      )
      .map(numberOf)
      .sort((a, b) => a - b);
    const ends = cuts.length && !shapes[axes[0]].map ? [0, ...cuts, numberOf(shapes[axes[0]].length)] : cuts;
    const between = ends.slice(1).flatMap((end, k) => (end > ends[k] ? [(ends[k] + end) / 2] : []));
    const cases = (indices: Index[]): Set<string> => {
      const signs = own.map((x) => fieldOn(indices, x));
      return new Set(signs[0].map((_, k) => signs.map((line) => Number(line[k].m >= 0n)).join('')));
    };
    const dense = [...cases(samples(axes, between))];
    checks.push({
      axes,
      isSeen(nodes) {
        const seen = cases(nodes);
        return dense.every((key) => seen.has(key));
      },
    });
  }
  return (nodes) => {
    const missed = checks.filter(({ axes, isSeen }) => !isSeen(axes.map((k) => nodes[k])));
    return both((k) => missed.some(({ axes }) => axes.includes(k)));
  };
}
