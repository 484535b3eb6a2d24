/** The search for values of the symbols at which something is certainly not zero. Only a ball that excludes zero counts. */
import { attempt } from '../errors.js';
import * as R from '../numeric/ball.js';
import type { Complex } from '../numeric/complex.js';
import * as C from '../numeric/complex.js';
import { refine } from '../numeric/precision.js';
import { type Fraction, floorOf, ratio } from '../numeric/rational.js';
import { ALLOWED, type Assumptions } from './assumptions.js';
import { isFiniteEnd } from './deferred.js';
import { Exact } from './exact.js';
import { Point } from './lower.js';
import { switchesOf } from './pieces.js';
import { Series } from './series.js';
import { allKernels, substituteAll } from './substitute.js';
import { linearIn } from './terms.js';

export type Sample = ReadonlyMap<string, Exact>;

/** Parts of a bounded range, and distances from the end of an unbounded one: simple ones first, for the reader. */
const PARTS = [
  [1, 2],
  [1, 3],
  [3, 4],
  [2, 7],
  [10, 11],
  [1, 13],
  [23, 37],
  [999, 1009],
  [3, 1013],
  [41, 97],
  [67, 83],
  [17, 101],
].map(([n, d]) => ratio(n, d));
const DISTANCES = [
  [2, 1],
  [1, 2],
  [7, 3],
  [1, 5],
  [31, 7],
  [3, 2],
  [107, 11],
  [1, 103],
  [59, 41],
  [307, 13],
  [29, 37],
  [17, 5],
].map(([n, d]) => ratio(n, d));

const SAMPLE_COUNT = PARTS.length;

/** A short fraction near x, on the side asked for: the bounds that pi and its like give are long. */
const shortened = (x: Fraction, side: number): Fraction =>
  x.d < 1000n ? x : ratio(floorOf(x.mul(ratio(1000))) + BigInt(side > 0), 1000);

function candidate(name: string, turn: number, assumptions: Assumptions): Exact {
  const range = assumptions.range(Exact.symbol(name));
  const [low, high] = [range.low?.value, range.high?.value];
  if (low && high) {
    const [a, b] = high.sub(low).compare(ratio(1, 100)) > 0 ? [shortened(low, 1), shortened(high, -1)] : [low, high];
    return Exact.rational(a.add(b.sub(a).mul(PARTS[turn % SAMPLE_COUNT])));
  }
  const distance = DISTANCES[turn % SAMPLE_COUNT];
  if (low || high)
    return Exact.rational(low ? shortened(low, 1).add(distance) : shortened(high as Fraction, -1).sub(distance));
  return Exact.rational(turn % 3 === 2 ? distance.neg() : distance);
}

const admits = (sample: Sample, assumptions: Assumptions): boolean =>
  assumptions.facts.every(({ value, relation }) => {
    const signs = attempt(() => assumptions.signs(substituteAll(value, sample, assumptions)));
    const isOpen = [...value.symbols].some((name) => !sample.has(name));
    return signs !== undefined && (isOpen ? (signs & ALLOWED[relation]) !== 0 : !(signs & ~ALLOWED[relation]));
  });

/** Points on each side of every switch of x, and at it, so that a case that holds on a short stretch is visited. */
function switchPoints(switches: readonly Exact[], name: string, assumptions: Assumptions): Exact[] {
  const roots = switches.flatMap((argument) => {
    const line = linearIn(argument, name);
    return line && [line.offset, line.slope].every((part) => part.isConstant && assumptions.isReal(part))
      ? [line.offset.div(line.slope).neg()]
      : [];
  });
  return roots.slice(0, 40).flatMap((root) => [-1, 1, 0].map((side) => root.add(Exact.of(side, 997))));
}

/** Admissible values for the symbols of x. They are the same on every run. */
export function samplesFor(
  x: readonly Exact[],
  assumptions: Assumptions,
  except: { has(name: string): boolean } = new Set(),
  /** Further functions of a symbol, whose zeros are worth a visit. */
  edges: (name: string) => Exact[] = () => [],
): Sample[] {
  const names = new Set(x.flatMap((value) => [...value.symbols]).filter((name) => !except.has(name)));
  if (names.size === 0) return [new Map()];
  // A symbol that shares a fact with these needs a value too, or the fact could not be checked.
  for (const name of names)
    for (const { value } of assumptions.facts)
      if (value.dependsOn(name)) for (const other of value.symbols) names.add(other);
  const sums = x
    .flatMap((value) => [...allKernels(value)])
    .flatMap((kernel) => (kernel.kind === 'deferred' && kernel.deferred instanceof Series ? [kernel.deferred] : []));
  const counts = new Set(
    sums
      .flatMap(({ from, to }) => [from, to].filter(isFiniteEnd))
      .flatMap((end) => (end.kernels.every(({ kind }) => kind === 'symbol') ? [...end.symbols] : [])),
  );
  const drawn = (turn: number, fixed?: [string, Exact]): Sample[] => {
    const sample = new Map(fixed ? [fixed] : []);
    for (const [k, name] of [...names].sort().entries()) {
      const equalities = [...sample].flatMap(([other, value]) =>
        [1, -1].map((sign) => ({ value: Exact.symbol(other).sub(value).scale(ratio(sign)), relation: '>=' as const })),
      );
      const value =
        sample.get(name) ?? candidate(name, turn + k * (1 + Math.floor(turn / 4)), assumptions.with(...equalities));
      sample.set(name, counts.has(name) ? Exact.of(floorOf(value.content.abs())).add(turn % 3) : value);
    }
    return admits(sample, assumptions) ? [sample] : [];
  };
  const samples: Sample[] = [];
  for (let turn = 0; turn < 6 * SAMPLE_COUNT && samples.length < SAMPLE_COUNT; turn++) samples.push(...drawn(turn));
  const special = [...names].flatMap((name) =>
    switchPoints([...x.flatMap((value) => switchesOf(value, name)), ...edges(name)], name, assumptions).flatMap(
      (point, k) => drawn(k, [name, point]),
    ),
  );
  return [
    ...new Map(
      [...samples, ...special].map((sample) => [
        [...sample]
          .map(([name, value]) => `${name}=${value.key}`)
          .sort()
          .join(),
        sample,
      ]),
    ).values(),
  ];
}

/** A ball for x at the sample that excludes zero, or else the narrowest found. Undefined where x has no value there. */
export function enclosureAt(
  x: Exact,
  sample: Sample,
  cap: number,
  assumptions: Assumptions,
  balls?: ReadonlyMap<string, Complex>,
): Complex | undefined {
  return attempt(() => {
    const value = substituteAll(x, sample, assumptions);
    return refine(Math.min(cap, 96), cap, (precision, lastTry) => {
      const z = new Point(precision, balls).lower(value);
      return lastTry || C.excludesZero(z) || (R.isZero(z.re) && R.isZero(z.im)) ? z : undefined;
    });
  });
}

/** Values of the symbols at which x is certainly not zero. */
export function witnessAgainst(
  x: Exact,
  assumptions: Assumptions,
  cap = x.isClosedForm ? 1024 : 128,
): Sample | undefined {
  return samplesFor([x], assumptions).find((sample) => {
    const z = enclosureAt(x, sample, cap, assumptions);
    return z && C.excludesZero(z);
  });
}
