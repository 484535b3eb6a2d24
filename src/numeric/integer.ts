const float = new DataView(new ArrayBuffer(8));

export const abs = (x: bigint): bigint => (x < 0n ? -x : x);

/** The number of bits of |x|; 0 for 0. */
export function bitLength(x: bigint): number {
  const size = Math.abs(Number(x));
  if (size < 0x100000000) return 32 - Math.clz32(size);
  if (size === Number.POSITIVE_INFINITY) return longBitLength(abs(x));
  float.setFloat64(0, size);
  const high = float.getUint32(0);
  const bits = (high >>> 20) - 1022;
  const mayHaveRoundedUp = (high & 0xfffff) === 0 && float.getUint32(4) === 0;
  return mayHaveRoundedUp && abs(x) >> BigInt(bits - 1) === 0n ? bits - 1 : bits;
}

function longBitLength(x: bigint): number {
  let low = 1000;
  let high = 2000;
  while (x >> BigInt(high) !== 0n) [low, high] = [high, 2 * high];
  while (high - low > 1000) {
    const middle = (low + high) >>> 1;
    if (x >> BigInt(middle) === 0n) high = middle;
    else low = middle;
  }
  return low + bitLength(x >> BigInt(low));
}

/** x * 2^bits, rounded down. */
export const shift = (x: bigint, bits: number): bigint => (bits >= 0 ? x << BigInt(bits) : x >> BigInt(-bits));

/** Integers over 2^bits as doubles, to within 2^-80. */
export function fixedToDoubles(values: readonly bigint[], bits: number): Float64Array {
  const [dropped, doubles] = [BigInt(bits - 80), new Float64Array(values.length)];
  for (let k = 0; k < values.length; k++) doubles[k] = Number(values[k] >> dropped) * 2 ** -80;
  return doubles;
}

export function floorDivide(n: bigint, d: bigint): bigint {
  const quotient = n / d;
  return n < 0n !== d < 0n && quotient * d !== n ? quotient - 1n : quotient;
}

/** The floor of the k-th root of n >= 0, by Newton's method from the root of the leading half. */
export function integerRoot(n: bigint, k = 2): bigint {
  if (n < 2n) return n;
  const rootBits = Math.ceil(bitLength(n) / k);
  const half = rootBits >> 1;
  let x = rootBits <= 4 ? 1n << BigInt(rootBits) : (integerRoot(n >> BigInt(half * k), k) + 1n) << BigInt(half);
  const degree = BigInt(k);
  for (;;) {
    const next = ((degree - 1n) * x + n / x ** (degree - 1n)) / degree;
    if (next >= x) return x;
    x = next;
  }
}

/** first * (first + step) * ... with `count` factors, by halves so that the operands stay balanced. */
export function progressionProduct(first: bigint, step: bigint, count: number): bigint {
  if (count > 16) {
    const half = count >> 1;
    return progressionProduct(first, step, half) * progressionProduct(first + step * BigInt(half), step, count - half);
  }
  let product = 1n;
  for (let k = 0, factor = first; k < count; k++, factor += step) product *= factor;
  return product;
}

export const factorial = (n: number): bigint => progressionProduct(1n, 1n, n);

const TRIAL_LIMIT = 20_000n;

/** Prime powers of n >= 1. A cofactor with no small divisor stays whole, after its perfect powers are taken out. */
export function factorInteger(n: bigint): [bigint, number][] {
  const factors: [bigint, number][] = [];
  let rest = n;
  for (let p = 2n; p <= TRIAL_LIMIT && p * p <= rest; p += p === 2n ? 1n : 2n) {
    let count = 0;
    for (; rest % p === 0n; rest /= p) count++;
    if (count) factors.push([p, count]);
  }
  let power = 1;
  for (let k = 2; k <= 12 && rest > TRIAL_LIMIT; k++) {
    for (let root = integerRoot(rest, k); root ** BigInt(k) === rest; root = integerRoot(rest, k)) {
      rest = root;
      power *= k;
    }
  }
  return rest > 1n ? [...factors, [rest, power]] : factors;
}
