import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grid } from '../../src/numeric/arrays.js';
import * as R from '../../src/numeric/ball.js';
import * as C from '../../src/numeric/complex.js';
import { exp, expByHalving, log, logByCorrection } from '../../src/numeric/elementary.js';
import { byStirling } from '../../src/numeric/gamma.js';
import { bitLength } from '../../src/numeric/integer.js';
import { limbLU } from '../../src/numeric/limb-lu.js';
import { integerLU } from '../../src/numeric/lu.js';
import { realGamma } from '../../src/numeric/stirling.js';
import { SEEDED } from './support.js';

const precisions = fc.oneof(fc.integer({ min: 8, max: 500 }), fc.constantFrom(53, 100, 333, 1100, 3400));
const sized = (least, most) =>
  fc
    .tuple(
      fc.oneof(fc.bigInt(2n ** 299n, 2n ** 300n), fc.constantFrom(2n ** 299n, 2n ** 300n - 1n)),
      fc.integer({ min: least, max: most }),
    )
    .map(([m, size]) => ({ m, r: 0n, e: size - 300 }));

/** The quick ball holds the plain value at both ends of the argument, and is as narrow as was asked. */
function holds(quick, plain, values) {
  fc.assert(
    fc.property(values, precisions, fc.bigInt(0n, 2n ** 200n), (x, precision, r) => {
      const exact = quick(x, precision);
      expect(R.magnitude(R.radius(exact))).toBeLessThanOrEqual(R.magnitude(exact) - precision + 4);
      const wide = { ...x, r };
      for (const [ball, at] of [
        [exact, x],
        [quick(wide, precision), R.lowerEnd(wide)],
        [quick(wide, precision), R.upperEnd(wide)],
      ])
        expect(R.sign(R.sub(ball, plain(at, precision + 120), precision + 400))).toBe(0);
    }),
    { ...SEEDED, numRuns: 120 },
  );
}

test('exp by the table holds exp by halving', () => {
  holds(exp, expByHalving, fc.oneof(sized(-80, 30), sized(-3, 3), sized(-80, 30).map(R.neg)));
});

test('log by the table holds log by correction', () => {
  const nearOne = fc
    .tuple(sized(-90, -1), fc.boolean())
    .map(([x, isAbove]) => (isAbove ? R.add : R.sub)(R.ONE, x, 999));
  holds(log, logByCorrection, fc.oneof(sized(-3000, 3000), sized(-2, 3), nearOne));
});

test.each([1, -1])('gamma^%i in fixed point holds that on complex balls', (sign) => {
  holds(
    (x, precision) => realGamma(x, sign, precision),
    (x, precision) => byStirling(C.real(x), sign, precision).re,
    sized(-7, 19),
  );
});

test('LU on digits in doubles gives the factors of the integer LU', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 30 }),
      fc.integer({ min: 150, max: 700 }),
      fc.boolean(),
      (n, bits, isGraded) => {
        let state = BigInt(bits);
        const random = () => {
          state = (state * 6364136223846793005n + 1442695040888963407n) % 2n ** 64n;
          return BigInt.asIntN(bits, ((state | 1n) ** 13n) >> 8n);
        };
        const fall = (j) => BigInt(isGraded ? 3 * j : 0);
        const matrix = grid(n, n, (_, j) => random() >> fall(j));
        const [quick, plain] = [limbLU(matrix, bits), integerLU(matrix, bits)];
        expect(quick.order).toEqual(plain.order);
        // An entry of L is a quotient by the pivot of its column.
        const gaps = grid(n, n, (i, j) => bitLength((quick.rows[i][j] - plain.rows[i][j]) >> (i > j ? fall(j) : 0n)));
        expect(Math.max(...gaps.flat())).toBeLessThan(24);
      },
    ),
    { ...SEEDED, numRuns: 40 },
  );
  expect(
    limbLU(
      grid(4, 4, () => 1n << 99n),
      100,
    ),
  ).toBeUndefined();
});
