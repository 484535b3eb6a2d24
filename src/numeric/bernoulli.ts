/** The Bernoulli numbers of even index, made in batches because Stirling's series asks for them in order. */
import * as R from './ball.js';
import { pi } from './elementary.js';
import { factorial } from './integer.js';

/** The indices 2 to SMALL come from tangent numbers, whose cost grows as the cube of the index. */
const SMALL = 256;
const BATCH = 128;

const known = new Map<number, [bigint, bigint]>([[0, [1n, 1n]]]);

function isPrime(n: number): boolean {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return false;
  return true;
}

/** The sum of 1/p over the primes with p - 1 dividing n. Added to B_n it gives a whole number (DLMF 24.10.1). */
function staudtFraction(n: number): [bigint, bigint] {
  let [above, below] = [0n, 1n];
  for (let d = 1; d <= n; d++) {
    if (n % d === 0 && isPrime(d + 1)) [above, below] = [above * BigInt(d + 1) + below, below * BigInt(d + 1)];
  }
  return [above, below];
}

/** Brent and Harvey, arXiv 1108.0286. */
function byTangentNumbers(): void {
  const count = SMALL / 2;
  const tangent = [0n, 1n];
  for (let k = 2; k <= count; k++) tangent[k] = BigInt(k - 1) * tangent[k - 1];
  for (let k = 2; k <= count; k++) {
    for (let j = k; j <= count; j++) tangent[j] = BigInt(j - k) * tangent[j - 1] + BigInt(j - k + 2) * tangent[j];
  }
  for (let k = 1; k <= count; k++) {
    const [four, [, below]] = [1n << BigInt(2 * k), staudtFraction(2 * k)];
    known.set(2 * k, [(BigInt(k % 2 ? 2 * k : -2 * k) * tangent[k] * below) / (four * (four - 1n)), below]);
  }
}

/**
 * |B_n| = 2 n! zeta(n) / (2 pi)^n (DLMF 25.6.2), to the nearest unit. Going down from `top`, each k^-n is multiplied
 * by k^2, and so is its error; B_n shrinks faster, since k stays below n / (2 pi).
 */
function byZeta(top: number): void {
  const size = R.log2(R.integer(factorial(top))) - top * Math.log2(2 * Math.PI);
  const bits = Math.ceil(size) + 48;
  const turn = R.scale(pi(bits), 1);
  const turnSquared = R.mul(turn, turn, bits);
  let front = R.ONE;
  for (const digit of top.toString(2)) front = R.mul(R.mul(front, front, bits), digit === '1' ? turn : R.ONE, bits);
  front = R.div(R.integer(2n * factorial(top)), front, bits);
  const one = 1n << BigInt(bits);
  let powers: bigint[] = [];
  for (let k = 1n; powers.at(-1) !== 0n; k += 2n) powers.push(one / k ** BigInt(top));
  for (let n = top; n > top - BATCH; n -= 2) {
    // The odd terms are zeta(n) (1 - 2^-n).
    let zeta = 0n;
    for (let part = powers.reduce((sum, x) => sum + x); part > 0n; part >>= BigInt(n)) zeta += part;
    const value = R.toFixed(R.mul(front, R.fromFixed(n % 4 ? zeta : -zeta, bits), bits), 8);
    const [above, below] = staudtFraction(n);
    const whole = (value + (above << 8n) / below + 128n) >> 8n;
    known.set(n, [whole * below - above, below]);
    powers = powers.map((x, k) => x * BigInt((2 * k + 1) ** 2));
    front = R.div(R.mul(front, turnSquared, bits), R.integer(n * (n - 1)), bits);
  }
}

/** The numerator and denominator of B_n in lowest terms, for an even n >= 0. */
export function evenBernoulli(n: number): [bigint, bigint] {
  if (!known.has(n)) {
    if (n <= SMALL) byTangentNumbers();
    else byZeta(BATCH * Math.ceil(n / BATCH));
  }
  return known.get(n) as [bigint, bigint];
}
