/** Integers as lists of 24-bit digits in doubles, lowest first. Loops over them allocate nothing, as BigInt always does. */

export const LIMB_BITS = 24;
export const LIMB = 0x1000000;

/** Writes the digits of x, each with its sign, and returns their number. Hexadecimal is the one quick way out of a BigInt. */
export function writeLimbs(x: bigint, target: Float64Array, start = 0, stride = 1): number {
  const text = x.toString(16);
  const first = x < 0n ? 1 : 0;
  let count = 0;
  for (let end = text.length; end > first; end -= 6) {
    let limb = 0;
    for (let k = Math.max(first, end - 6); k < end; k++) {
      const code = text.charCodeAt(k);
      limb = (limb << 4) | ((code & 15) + 9 * (code >> 6));
    }
    target[start + stride * count++] = first ? -limb : limb;
  }
  return count;
}

const decoder = new TextDecoder();
let bytes = new Uint8Array(1024);

/** The sum of limbs[start + k] LIMB^k, for whole limbs of either sign below 2^52. They are carried in place. */
export function readLimbs(limbs: Float64Array, start: number, count: number): bigint {
  let carry = 0;
  for (let k = start; k < start + count; k++) {
    const total = limbs[k] + carry;
    carry = Math.floor(total / LIMB);
    limbs[k] = total - carry * LIMB;
  }
  const length = 6 * count;
  if (bytes.length < length) bytes = new Uint8Array(2 * length);
  const codes = bytes;
  for (let k = start, end = length; end > 0; k++) {
    for (let place = 0, limb = limbs[k] | 0; place < 24; place += 4) {
      const digit = (limb >> place) & 15;
      codes[--end] = digit + 48 + (((9 - digit) >> 31) & 39);
    }
  }
  const text = `0x${decoder.decode(codes.subarray(0, length))}`;
  return carry ? BigInt(text) + (BigInt(carry) << BigInt(LIMB_BITS * count)) : BigInt(text);
}
