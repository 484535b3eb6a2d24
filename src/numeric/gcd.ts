import { abs, bitLength } from './integer.js';
import { readLimbs, writeLimbs } from './limbs.js';

const LIMB_BITS = 24;
const LIMB = 0x1000000;
const MOST_IN_DOUBLES = 2n ** 52n;
const LEAST_IN_LIMBS = 2n ** 60n;

/** Below 2^52 each remainder is exact. */
function gcdOfDoubles(x: number, y: number): number {
  let a = x;
  let b = y;
  while (b !== 0) {
    const rest = a - Math.floor(a / b + 0.5) * b;
    a = b;
    b = rest;
  }
  return Math.abs(a);
}

let first = new Float64Array(64);
let second = new Float64Array(64);

function negate(limbs: Float64Array, count: number): void {
  for (let k = 0, borrow = 0; k < count; k++) {
    const rest = -limbs[k] - borrow;
    borrow = rest < 0 ? 1 : 0;
    limbs[k] = rest + borrow * LIMB;
  }
}

/**
 * Lehmer's algorithm: Euclid's steps run on the leading 52 bits, until the cofactors fill half of them. The steps have
 * determinant +-1, so they keep the gcd even where the last quotient is not the true one. Returns a smaller pair, at
 * the latest where a quotient is too long for this.
 */
function lehmerSteps(larger: bigint, smaller: bigint): [bigint, bigint] {
  let count = Math.ceil(bitLength(larger) / LIMB_BITS);
  if (first.length < count) [first, second] = [new Float64Array(2 * count), new Float64Array(2 * count)];
  const a = first;
  const b = second;
  writeLimbs(larger, a, LIMB_BITS);
  b.fill(0, writeLimbs(smaller, b, LIMB_BITS), count);
  while (count > 2) {
    const topA = (a[count - 1] * LIMB + a[count - 2]) * LIMB + a[count - 3];
    const topB = (b[count - 1] * LIMB + b[count - 2]) * LIMB + b[count - 3];
    const scale = 1 / (1 << Math.max(0, 28 - Math.clz32(a[count - 1] | b[count - 1])));
    let u = Math.floor(topA * scale);
    let v = Math.floor(topB * scale);
    if (Math.min(u, v) <= 2 ** 27) break;
    let p = 1;
    let q = 0;
    let r = 0;
    let s = 1;
    // The nearest quotient takes a third fewer steps than the floor.
    while (Math.abs(v) > 2 ** 27) {
      const quotient = Math.floor(u / v + 0.5);
      const nextR = p - quotient * r;
      const nextS = q - quotient * s;
      const nextV = u - quotient * v;
      p = r;
      q = s;
      u = v;
      r = nextR;
      s = nextS;
      v = nextV;
    }
    let carryA = 0;
    let carryB = 0;
    for (let k = 0; k < count; k++) {
      const x = p * a[k] + q * b[k] + carryA;
      const y = r * a[k] + s * b[k] + carryB;
      carryA = Math.floor(x / LIMB);
      carryB = Math.floor(y / LIMB);
      a[k] = x - carryA * LIMB;
      b[k] = y - carryB * LIMB;
    }
    if (carryA) negate(a, count);
    if (carryB) negate(b, count);
    while (count > 1 && a[count - 1] === 0 && b[count - 1] === 0) count--;
  }
  const x = readLimbs(a, count, LIMB_BITS);
  const y = readLimbs(b, count, LIMB_BITS);
  return x < y ? [y, x] : [x, y];
}

export function gcd(x: bigint, y: bigint): bigint {
  let a = abs(x);
  let b = abs(y);
  if (a < b) [a, b] = [b, a];
  while (b > MOST_IN_DOUBLES) {
    [a, b] = [b, a % b];
    if (b > LEAST_IN_LIMBS) [a, b] = lehmerSteps(a, b);
  }
  if (b < 2n) return b === 0n ? a : b;
  return BigInt(gcdOfDoubles(Number(b), Number(a % b)));
}

export const lcm = (a: bigint, b: bigint): bigint => a * (b / gcd(a, b));
