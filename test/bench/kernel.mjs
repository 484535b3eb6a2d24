// One task on the numeric kernel, which peers.mjs bundles and runs. Prints the seconds, then the results.
import { grid, tabulate } from '../../src/numeric/arrays.ts';
import * as C from '../../src/numeric/complex.ts';
import { gamma } from '../../src/numeric/gamma.ts';
import { factor } from '../../src/numeric/linear.ts';
import { bitsFor, roundMidpoint } from '../../src/numeric/precision.ts';

const [task, digits, count] = process.argv.slice(2).map((arg) => Number(arg) || arg);
const bits = bitsFor(digits) + 32;

function timed(work) {
  const start = performance.now();
  const values = work();
  return { seconds: (performance.now() - start) / 1000, values };
}

let state = 1;
function draw() {
  state = (state * 48271) % 2147483647;
  return BigInt(state - 2 ** 30);
}

function solved(integers) {
  const matrix = integers.map((row) => row.map((m) => C.div(C.integer(m), C.integer(1073741827), bits)));
  return timed(() => factor(matrix, bitsFor(digits)).solve(matrix.map(() => C.ONE)));
}

/** Two random matrices round a diagonal one that spans 2^120: the condition number is about 1e40. */
function graded(n) {
  const [left, right] = [grid(n, n, draw), grid(n, n, draw)];
  const rows = right.map((row, k) => row.map((m) => m << BigInt(Math.floor(((n - 1 - k) * 120) / (n - 1)))));
  return grid(n, n, (i, j) => left[i].reduce((sum, m, k) => sum + m * rows[k][j], 0n));
}

/** The best of `count` rounds, so that tables and compiled code are at hand on both sides. */
function atPoints(f) {
  const p = bitsFor(digits) + 4;
  const points = tabulate(200, (k) => C.midpoint(C.div(C.sqrt(C.integer(2 * k * k + 3), p), C.integer(10), p)));
  const exponent = C.midpoint(C.scale(C.pi(p), -2));
  const rounds = tabulate(count, () => timed(() => points.map((x) => f(x, exponent, p))));
  return { seconds: Math.min(...rounds.map((round) => round.seconds)) / points.length, values: rounds[0].values };
}

const { seconds, values } = {
  dense: () => solved(grid(count, count, draw)),
  graded: () => solved(graded(count)),
  gamma: () => atPoints((x, _, p) => gamma(x, p)),
  power: () => atPoints(C.pow),
}[task]();
console.log([seconds, ...values.map((z) => roundMidpoint(z, digits + 5).text)].join('\n'));
