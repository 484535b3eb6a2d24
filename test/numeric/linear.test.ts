import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { grid, mapMatrix, tabulate } from '../../src/numeric/arrays.js';
import * as R from '../../src/numeric/ball.js';
import * as C from '../../src/numeric/complex.js';
import { factor, multiplyEnclosures, multiplyMatrices } from '../../src/numeric/linear.js';
import { blockSolver, fixedPointLU, refinedDoubleLU } from '../../src/numeric/lu.js';
import { diagonalBlocks, equilibrate } from '../../src/numeric/matrix-structure.js';
import { ratio } from '../../src/numeric/rational.js';
import { ballOf, distanceBits, encloses, exactly, randomIntegers, SEEDED } from './support.js';

const P = 200;
const sum = (terms) => terms.reduce((all, x) => all.add(x), ratio(0));
const lowered = (matrix, precision = P) => mapMatrix(matrix, (x) => C.fromFraction(x, precision));
const hilbert = (n) => grid(n, n, (i, j) => ratio(1, i + j + 1));

describe('products', () => {
  const ball = fc.oneof(
    fc.constant(R.ZERO),
    fc.record({
      m: fc.bigInt(-(2n ** 150n), 2n ** 150n),
      r: fc.constantFrom(0n, 0n, 1n, 1000n),
      e: fc.integer({ min: -200, max: 50 }),
    }),
  );
  const entry = fc.oneof(ball.map(C.real), fc.record({ re: ball, im: ball }));
  const vector = fc.array(entry, { minLength: 4, maxLength: 4 });

  test('enclose the product of any points of the balls', () => {
    fc.assert(
      fc.property(vector, vector, fc.infiniteStream(fc.boolean()), (row, column, sides) => {
        const corner = (z) => [z.re, z.im].map((x) => exactly(sides.next().value ? R.upperEnd(x) : R.lowerEnd(x)));
        const [a, b] = [row.map(corner), column.map(corner)];
        const [[z]] = multiplyEnclosures(
          [row],
          column.map((x) => [x]),
          60,
        );
        expect(encloses(z.re, sum(a.map(([x, y], k) => x.mul(b[k][0]).sub(y.mul(b[k][1])))))).toBe(true);
        expect(encloses(z.im, sum(a.map(([x, y], k) => x.mul(b[k][1]).add(y.mul(b[k][0])))))).toBe(true);
      }),
      SEEDED,
    );
  });

  test('keep exact zeros, whole numbers and the real line', () => {
    const a = lowered([
      [ratio(1, 3), ratio(0)],
      [ratio(1, 7), ratio(2, 3)],
    ]);
    const square = multiplyEnclosures(a, a, P);
    expect(C.isZero(square[0][1])).toBe(true);
    expect(square.flat().every(C.isReal)).toBe(true);
    const whole = mapMatrix(
      [
        [1, 2],
        [3, 4],
      ],
      C.integer,
    );
    expect(mapMatrix(multiplyEnclosures(whole, whole, P), C.toInteger)).toEqual([
      [7, 10],
      [15, 22],
    ]);
  });

  test('keep the relative accuracy where large entries meet small ones', () => {
    const a = grid(5, 5, (i, k) => ratio(1n << BigInt(300 * k), i + k + 3));
    const b = grid(5, 5, (k, j) => ratio(j + 1, 7n << BigInt(300 * k)));
    mapMatrix(multiplyMatrices(lowered(a), lowered(b), P), (z, i, j) => {
      expect(z.re.r).toBe(0n);
      expect(distanceBits(z.re, ballOf(sum(a[i].map((x, k) => x.mul(b[k][j]))), 2 * P))).toBeLessThan(6 - P);
    });
  });
});

describe('structure', () => {
  test('equilibration bounds every entry and is tight on a transversal', () => {
    const size = fc.oneof(fc.constant(-Infinity), fc.integer({ min: -50, max: 50 }));
    const row = fc.array(size, { minLength: 5, maxLength: 5 });
    const hasTransversal = (rows, used = []) =>
      !rows.length ||
      rows[0].some((x, j) => x > -Infinity && !used.includes(j) && hasTransversal(rows.slice(1), [...used, j]));
    fc.assert(
      fc.property(fc.array(row, { minLength: 5, maxLength: 5 }), (sizes) => {
        const scales = equilibrate(sizes);
        expect(scales !== undefined).toBe(hasTransversal(sizes));
        if (!scales) return;
        const excess = mapMatrix(sizes, (x, i, j) => x - scales.rows[i] - scales.columns[j]);
        expect(excess.flat().every((x) => x <= 0)).toBe(true);
        expect(scales.pivotRow.every((i, j) => excess[i][j] === 0)).toBe(true);
        expect(new Set(scales.pivotRow).size).toBe(5);
      }),
      SEEDED,
    );
  });

  test('blocks come after the blocks that they need', () => {
    expect(diagonalBlocks([[3, 4], [2], [1], [0, 1], [], [5, 0]])).toEqual([[1, 2], [4], [0, 3], [5]]);
  });
});

describe('block solvers', () => {
  const random = randomIntegers(1);
  const n = 30;
  const whole = grid(n, n, () => BigInt(random(1000)));
  const matrix = mapMatrix(whole, (x) => x << BigInt(P - 10));
  // The solution of whole . x = right is k / 7.
  const solution = tabulate(n, () => BigInt(random(100)));
  const right = whole.map((row) =>
    R.fromRatio(
      row.reduce((all, x, j) => all + x * solution[j], 0n),
      7n << 10n,
      2 * P,
    ),
  );

  test('refinement and the integer LU agree with each other and with the exact solution', () => {
    const [refined, plain] = [refinedDoubleLU(matrix, P)(right, P), fixedPointLU(matrix, P)(right, P)];
    solution.forEach((k, j) => {
      expect(distanceBits(refined[j], plain[j])).toBeLessThan(20 - P);
      expect(distanceBits(refined[j], R.fromRatio(k, 7n, 2 * P))).toBeLessThan(20 - P);
    });
  });

  test('refinement declines an ill-conditioned block, which then goes to the integer LU', () => {
    const bad = mapMatrix(hilbert(n), (x) => (1n << BigInt(P)) / x.d);
    expect(refinedDoubleLU(bad, P)(right, P)).toBeUndefined();
    expect(blockSolver(bad, P)(right, P)).toEqual(fixedPointLU(bad, P)(right, P));
  });
});

describe('factor', () => {
  const random = randomIntegers(2);
  const entry = () => ratio(2 * random(50) + 1, 6 + random(4));
  const patterns = {
    'a small dense': grid(6, 6, entry),
    'a large dense': grid(40, 40, entry),
    'a triangular': grid(30, 30, (i, j) => (j >= i ? entry() : ratio(0))),
    'a shuffled block triangular': grid(60, 60, (i, j) =>
      Math.floor(((7 * j) % 60) / 25) <= Math.floor(((11 * i) % 60) / 25) ? entry() : ratio(0),
    ),
    'a banded': grid(40, 40, (i, j) => (Math.abs(i - j) < 3 ? entry() : ratio(0))),
    "Hilbert's": hilbert(26),
  };

  test.each(Object.entries(patterns))('solves %s system to the bits that it claims', (_, matrix) => {
    const factors = factor(lowered(matrix), P);
    // Enough right sides that refinement hands over to the integer LU.
    for (let round = 0; round < 8; round++) {
      const x = matrix.map(() => ratio(random(20), 21));
      const right = matrix.map((row) => C.fromFraction(sum(row.map((a, j) => a.mul(x[j]))), P));
      const worst = Math.max(...factors.solve(right).map((z, j) => distanceBits(z.re, ballOf(x[j], 2 * P))));
      expect(worst).toBeLessThan(factors.lostBits + 10 - P);
    }
  });

  test('estimates the condition number', () => {
    // The Hilbert matrix of size 20 has a condition number of 2^94, and about 2^90 when it is scaled.
    expect(Math.abs(factor(lowered(hilbert(20)), P).lostBits - 90)).toBeLessThan(6);
    expect(factor(lowered(grid(9, 9, (i, j) => ratio(Number(i === j), 3))), P).lostBits).toBeLessThan(3);
  });

  test('solves a sparse system whatever the scales of its rows and columns', () => {
    const matrix = grid(12, 12, (i, j) => (Math.abs(i - j) < 2 ? ratio(i === j ? 4 : 1) : ratio(0)));
    const [rows, columns] = [0, 1].map(() => matrix.map(() => random(2000)));
    const factors = factor(
      mapMatrix(lowered(matrix), (z, i, j) => C.scale(z, rows[i] + columns[j])),
      P,
    );
    const x = factors.solve(matrix.map((row, i) => C.scale(C.fromFraction(sum(row), P), rows[i])));
    expect(Math.max(...x.map((z, j) => distanceBits(R.scale(z.re, columns[j]), R.ONE)))).toBeLessThan(16 - P);
  });

  test.each([true, false])('solves for a complex right side, with a real matrix: %s', (isReal) => {
    const complex = () => ({ re: R.integer(random(9)), im: R.integer(random(9)) });
    const matrix = grid(15, 15, () => (isReal ? C.integer(random(9)) : complex()));
    const x = matrix.map(complex);
    const found = factor(matrix, P).solve(matrix.map((row) => C.dot(row, x, P)));
    expect(Math.max(...found.map((z, j) => C.magnitude(C.sub(z, x[j], P))))).toBeLessThan(12 - P);
  });

  test('refuses singular matrices', () => {
    const dependent = grid(39, 40, entry);
    dependent.push(dependent[3].map((x, j) => x.div(ratio(3)).add(dependent[7][j])));
    expect(factor(lowered(dependent), P)).toBeUndefined();
    expect(factor(lowered(hilbert(30), 100), 100)).toBeUndefined();
    expect(
      factor(
        mapMatrix(
          [
            [1, 2],
            [2, 4],
          ],
          C.integer,
        ),
        P,
      ),
    ).toBeUndefined();
    expect(
      factor(
        mapMatrix(
          [
            [1, 2, 3],
            [4, 0, 0],
            [5, 0, 0],
          ],
          C.integer,
        ),
        P,
      ),
    ).toBeUndefined();
  });

  test('takes an empty matrix and a zero right side', () => {
    expect(factor([], P).solve([])).toEqual([]);
    const matrix = patterns['a large dense'];
    expect(
      factor(lowered(matrix), P)
        .solve(matrix.map(() => C.ZERO))
        .every(C.isZero),
    ).toBe(true);
  });
});
