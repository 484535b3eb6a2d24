/** Reflection (DLMF 5.5.3) and Gauss's multiplication formula (DLMF 5.5.6), applied to all Gamma values at once. */
import { cached, tabulate } from '../numeric/arrays.js';
import { factorInteger } from '../numeric/integer.js';
import { commonDenominator, type Fraction, ratio, signOf } from '../numeric/rational.js';
import type { Assumptions } from './assumptions.js';
import { Exact } from './exact.js';
import { gamma } from './gamma.js';
import { isCall } from './monomial.js';
import { power } from './power.js';
import { allKernels, rewrite } from './substitute.js';
import { sin } from './trigonometric.js';

const LARGEST_MULTIPLE = 24;
const LARGEST_DENOMINATOR = 120n;
const TWO_PI = Exact.PI.scale(ratio(2));

/** Gamma(n z) divided by the product of Gamma(z + k/n). */
const gaussFactor = (n: number, z: Exact, assumptions: Assumptions): Exact =>
  power(TWO_PI, Exact.of(1 - n, 2), assumptions).mul(
    power(Exact.of(n), z.scale(ratio(n)).sub(Exact.HALF), assumptions),
  );

/** Gamma(z) Gamma(1 - z). */
const reflectionFactor = (z: Exact, assumptions: Assumptions): Exact => Exact.PI.div(sin(Exact.PI.mul(z), assumptions));

/** The product of Gamma(k/N)^exponents[k] equals `value`, which is positive. */
interface Relation {
  exponents: Fraction[];
  value: Exact;
}

const rationalTables = new Map<number, Map<number, Exact>>();

/** Gamma(k/N) in terms of a basis of such values: Gaussian elimination on the logarithms of the relations. */
function rationalTable(N: number, assumptions: Assumptions): Map<number, Exact> {
  const relation = (up: number[], down: number[], value: Exact): Relation => ({
    exponents: tabulate(N, (k) => ratio(up.filter((j) => j === k).length - down.filter((j) => j === k).length)),
    value,
  });
  const relations = tabulate(Math.floor(N / 2), (k) =>
    relation([k + 1, N - k - 1], [], reflectionFactor(Exact.of(k + 1, N), assumptions)),
  );
  for (const n of factorInteger(BigInt(N)).map(([p]) => Number(p))) {
    for (let k = 1; n * k < N; k++)
      relations.push(
        relation(
          [n * k],
          tabulate(n, (j) => k + (j * N) / n),
          gaussFactor(n, Exact.of(k, N), assumptions),
        ),
      );
  }
  // Values with large denominators are eliminated first, so that the simplest remain.
  const order = tabulate(N - 1, (k) => k + 1).sort((a, b) => Number(ratio(b, N).d - ratio(a, N).d) || b - a);
  const solved = new Map<number, Relation>();
  for (const k of order) {
    const index = relations.findIndex(({ exponents }) => exponents[k].n !== 0n);
    if (index < 0) continue;
    const [pivot] = relations.splice(index, 1);
    for (const other of [...relations, ...solved.values()]) {
      const multiple = other.exponents[k].div(pivot.exponents[k]).neg();
      if (multiple.n === 0n) continue;
      other.exponents = other.exponents.map((q, j) => q.add(multiple.mul(pivot.exponents[j])));
      other.value = other.value.mul(power(pivot.value, Exact.rational(multiple), assumptions));
    }
    solved.set(k, pivot);
  }
  return new Map(
    [...solved].map(([k, { exponents, value }]) => {
      const others = exponents.map((q, j) =>
        j === k || q.n === 0n ? Exact.ONE : power(gamma(Exact.of(j, N)), Exact.rational(q.neg()), assumptions),
      );
      return [k, power(Exact.product([value, ...others]), Exact.rational(exponents[k].inverse()), assumptions)];
    }),
  );
}

/** Gamma(n w + r) in terms of values Gamma(w + s), for a whole n. */
function inUnitsOf(n: number, z: Exact, assumptions: Assumptions): Exact {
  if (n < 0) return reflectionFactor(z, assumptions).div(inUnitsOf(-n, Exact.ONE.sub(z), assumptions));
  const part = z.scale(ratio(1, n));
  return Exact.product([gaussFactor(n, part, assumptions), ...tabulate(n, (k) => gamma(part.add(Exact.of(k, n))))]);
}

/** The same value, written with Gamma values between which no known relation is left. */
export function withIndependentGammas(x: Exact, assumptions: Assumptions): Exact {
  const args = [...allKernels(x)].flatMap((kernel) => (isCall(kernel, 'gamma') ? kernel.args : []));
  if (args.length === 0) return x;
  const varyingPart = (z: Exact): Exact => z.sub(Exact.rational(z.constantTerm));
  const slopes = new Map<string, Fraction[]>();
  for (const part of args.map(varyingPart))
    if (!part.isZero) cached(slopes, part.shape.key, (): Fraction[] => []).push(part.content);
  const units = new Map(
    [...slopes].map(([key, list]) => {
      const unit = list.reduce((a, b) => a.gcd(b)).abs();
      return [key, list.some((slope) => signOf(slope) > 0) ? unit : unit.neg()];
    }),
  );
  const N = commonDenominator(args.flatMap((z) => z.toFraction() ?? []));
  const table =
    N <= LARGEST_DENOMINATOR
      ? cached(rationalTables, Number(N), () => rationalTable(Number(N), assumptions))
      : undefined;

  const call = (name: string, [z]: Exact[]): Exact | undefined => {
    if (name !== 'gamma') return undefined;
    const r = z.toFraction();
    if (r && table) return table.get(r.mul(ratio(N)).valueOf());
    if (r) return r.compare(ratio(1, 2)) > 0 && r.n < r.d ? inUnitsOf(-1, z, assumptions) : undefined;
    const part = varyingPart(z);
    const n = part.content.div(units.get(part.shape.key) ?? part.content).valueOf();
    return n === 1 || !Number.isInteger(n)
      ? undefined
      : Math.abs(n) <= LARGEST_MULTIPLE
        ? inUnitsOf(n, z, assumptions)
        : undefined;
  };
  const related = N > 1n || [...slopes.values()].some((list) => list.some((slope) => !slope.equals(list[0])));
  return related ? rewrite(x, { touches: (kernel) => kernel.kind !== 'symbol', call }, assumptions) : x;
}
