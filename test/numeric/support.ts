import * as R from '../../src/numeric/ball.js';
import { settleAll } from '../../src/numeric/precision.js';
import { type Fraction, ratio } from '../../src/numeric/rational.js';

export const SEEDED = { seed: 20_240_607, numRuns: 300 };

/** The midpoint as a rational. */
export const exactly = ({ m, e }: R.Ball) => (e >= 0 ? ratio(m << BigInt(e)) : ratio(m, 1n << BigInt(-e)));

export const encloses = (x: R.Ball, value: Fraction) =>
  exactly(R.lowerEnd(x)).compare(value) <= 0 && value.compare(exactly(R.upperEnd(x))) <= 0;

/** log2 of the distance between two midpoints, rounded up. */
export const distanceBits = (x: R.Ball, y: R.Ball) => R.magnitude(R.sub(R.midpoint(x), R.midpoint(y), 64));

export const ballOf = (x: Fraction, precision: number) => R.fromRatio(x.s * x.n, x.d, precision);

/** A repeatable source of whole numbers from -limit to limit. */
export function randomIntegers(seed: number) {
  let state = BigInt(seed);
  return (limit: number) => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return (Number(state >> 33n) % (2 * limit + 1)) - limit;
  };
}

export const settle = (compute, digits, options) => settleAll(1, (p) => () => compute(p), digits, options)[0];
