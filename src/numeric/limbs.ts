/**
 * Integers as lists of digits of at most 24 bits in doubles, lowest first. Loops over them allocate nothing, as BigInt
 * always does. Hexadecimal text is the one quick way out of a BigInt and back.
 */

/** Writes the digits of x, each with its sign, and returns their number. */
export function writeLimbs(x: bigint, target: Float64Array, bits: number, start = 0, stride = 1): number {
  const text = x.toString(16);
  const first = text.charCodeAt(0) === 45 ? 1 : 0;
  const [sign, mask] = [1 - 2 * first, (1 << bits) - 1];
  let count = 0;
  let held = 0;
  let heldBits = 0;
  for (let k = text.length - 1; k >= first; k--) {
    const code = text.charCodeAt(k);
    held |= ((code & 15) + 9 * (code >> 6)) << heldBits;
    heldBits += 4;
    if (heldBits >= bits) {
      target[start + stride * count++] = sign * (held & mask);
      held >>= bits;
      heldBits -= bits;
    }
  }
  if (held) target[start + stride * count++] = sign * held;
  return count;
}

const decoder = new TextDecoder();
let codes = new Uint8Array(1024);

const hexCode = (digit: number): number => digit + 48 + (((9 - digit) >> 31) & 39);

/** The sum of limbs[k] 2^(k bits), for whole limbs of either sign below 2^bits. */
export function readLimbs(limbs: Float64Array, count: number, bits: number): bigint {
  let top = count - 1;
  while (top > 0 && limbs[top] === 0) top--;
  if (top < 2) return BigInt((top > 0 ? limbs[1] * (1 << bits) : 0) + (count ? limbs[0] : 0));
  const length = 3 + (((top + 1) * bits) >> 2);
  if (codes.length < length) codes = new Uint8Array(2 * length);
  const text = codes;
  const sign = limbs[top] < 0 ? -1 : 1;
  const mask = (1 << bits) - 1;
  let end = length;
  let carry = 0;
  let held = 0;
  let heldBits = 0;
  for (let k = 0; k <= top; k++) {
    const total = (sign * limbs[k] + carry) | 0;
    carry = total >> bits;
    held |= (total & mask) << heldBits;
    for (heldBits += bits; heldBits >= 4; heldBits -= 4, held >>= 4) text[--end] = hexCode(held & 15);
  }
  text[2] = hexCode(held);
  text[1] = 120;
  text[0] = 48;
  const size = BigInt(decoder.decode(text.subarray(0, length)));
  return sign < 0 ? -size : size;
}
