/** From the bytes of a file to its text. */
import { InputError } from './errors.js';

/**
 * Stands before each character that was read from a legacy code page, where Windows-1252 is only a guess. Free text
 * drops the mark, and a formula that holds it is refused.
 */
export const UNDECODED = '\uFFFD';

/** Bytes 0x80 to 0x9F of Windows-1252. Some versions of Node decode them as Latin-1. */
const WINDOWS_1252 = '€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ';

/** Without a byte order mark, UTF-16 shows in the zero byte of each ASCII character. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 4096);
  const [even, odd] = [0, 1].map((parity) => start.filter((byte, k) => byte === 0 && k % 2 === parity).length);
  return Math.max(even, odd) <= start.length / 8 ? 'utf-8' : odd > even ? 'utf-16le' : 'utf-16be';
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const guessed = (bytes: Uint8Array): string =>
  new TextDecoder('latin1')
    .decode(bytes)
    .replace(/^ï»¿/, '')
    .replace(/[\u0080-\uFFFF]/g, (sign) => UNDECODED + (WINDOWS_1252[sign.charCodeAt(0) - 0x80] ?? sign));

export function decoded(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const text = strictly(bytes, encoding) ?? (encoding === 'utf-8' && !bytes.includes(0) ? guessed(bytes) : '\0');
  if (text.includes('\0'))
    throw new InputError('file', 'the file is not text in UTF-8 or UTF-16. Save it as plain text, in UTF-8.');
  // DOS ends a file with Ctrl-Z.
  return text.endsWith('\x1A') ? text.slice(0, -1) : text;
}
