/**
 * Text as it comes from a PDF or a word processor, in the notation's own characters. Only what has one reading is
 * changed; the rest stays for the tokeniser to refuse.
 */
import { UNDECODED } from '../encoding.js';
import { InputError } from '../errors.js';

/** In the order of Unicode, which has the final sigma before the other. */
const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );

const SIGNS = new Map(
  Object.entries({
    '-': '−‐‑‒–—﹣',
    '*': '×·⋅∙•∗✕\u2062',
    '/': '÷∕⁄',
    '<=': '≤⩽≦',
    '>=': '≥⩾≧',
    '!=': '≠',
    "'": '′’‘´ʹʼ',
    "''": '″',
    "'''": '‴',
    "''''": '⁗',
    ' inf ': '∞',
    Δ: '∆',
  }).flatMap(([plain, signs]) => [...signs].map((sign) => [sign, plain] as const)),
);

/** Ligatures, wide forms, mathematical alphabets and variant Greek letters, each of which is a plain letter in Unicode. */
const STYLED = /[ﬀ-ﬆ！-～\u{1D400}-\u{1D7FF}ℎℓℯⅆⅇⅈⅉµ\u2126ϐϑϕϖϰϱϵ]/gu;
const SUPERSCRIPTS = /[⁰¹²³⁴-ⁿʰʲʳʷʸˡˢˣᵃᵇᵈᵉᵍᵏᵐᵒᵖᵗᵘᵛᵝᵞᵟᶜᶠᶻᶿᵅ]+/gu;
const SUBSCRIPTS = /(?<=\p{L})[₀-₉ₐ-ₜᵢ-ᵪⱼ]+/gu;
/** A root reaches over one number or name, where nothing follows that its bar could also cover. */
const ROOT = /√\s*(?:(?=\()|(\d+(?:\.\d+)?|[Α-ω]|[a-z]+)(?=\s*(?:$|[-+/),\]=<>]|\*(?!\*))))/giu;

/** A joiner between two characters beyond ASCII is part of a Persian word or an emoji, and is not among these. */
const INVISIBLE =
  /[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\u2061\uFEFF]|(?<![^\s!-~])\p{Join_C}|\p{Join_C}(?![^\s!-~])/gu;

/** Without invisible characters, and with each kind of space as a plain one. */
export const withPlainSpaces = (text: string): string => text.replace(INVISIBLE, '').replace(/\p{Zs}/gu, ' ');

/** Without the fences of a Markdown block that was copied whole. The lines keep their numbers. */
export const withoutFences = (text: string): string =>
  text.trimStart().startsWith('```') ? text.replace(/^```\w* *$/gm, '') : text;

export const withoutCurlyQuotes = (text: string): string => text.replace(/^\s*[“„‘](.*)[”“’]\s*$/s, '$1');

const plain = (text: string): string => text.normalize('NFKC').replace('ɑ', 'α');

function exponent(raised: string, place: number, text: string): string {
  const [power, rest] = [plain(raised), text.slice(place + raised.length, place + raised.length + 9)];
  if (/^\s*(?:[\^!]|\*\*)/.test(rest)) return raised;
  // A bracket marks a derivative, as in u⁽⁴⁾(t).
  const order = /^\((\d)\)$/.exec(power);
  if (power.startsWith('(')) return order && rest.startsWith('(') ? "'".repeat(Number(order[1])) : raised;
  return `^(${power})`.replace(/\((\d+)\)/, /^[\p{L}\d.]/u.test(rest) ? '$1 ' : '$1');
}

/** A Greek letter is a name by itself, so 2πi and λu(t) are products. tα may be a power that lost its height. */
function greek(letter: string, place: number, text: string): string {
  const [before, after] = [text[place - 1] ?? '', text.slice(place + 1, place + 9)];
  const lower = GREEK[letter.toLowerCase().charCodeAt(0) - 'α'.charCodeAt(0)];
  const isCall = /^\s*\(/.test(after);
  if (!lower || (letter === 'γ' && isCall)) return letter;
  if (/[a-z]/i.test(before) && letter !== 'π' && !(letter === 'Γ' && isCall)) return letter;
  const name = letter >= 'α' || (letter === 'Γ' && isCall) ? lower : lower[0].toUpperCase() + lower.slice(1);
  const joint = letter === 'Δ' && /^[a-z]/i.test(after) ? '_' : /^[a-z]/i.test(after) ? ' ' : '';
  return `${/\p{L}/u.test(before) ? ' ' : ''}${name}${joint}`;
}

export function respelled(text: string): string {
  if (!/[^\s -~]|["\u00A0\uFEFF]/.test(text) || text.includes(UNDECODED)) return text;
  return withoutCurlyQuotes(withPlainSpaces(text))
    .replace(STYLED, plain)
    .replace(/(?<=[\p{L}\d])["”“](?=\()/gu, "''")
    .replace(SUBSCRIPTS, (index) => `_${plain(index)}`)
    .replace(/ˆ/g, '^')
    .replace(SUPERSCRIPTS, exponent)
    .replace(
      /(?<![\p{L}\d.])(?:(\d+) ?)?([¼-¾⅐-⅞])/gu,
      (_, whole, part) => `(${whole ? `${whole}+` : ''}${plain(part)})`,
    )
    .replace(/[^ -~]/gu, (sign) => SIGNS.get(sign) ?? sign)
    .replace(ROOT, (_, operand) => (operand ? ` sqrt(${operand})` : ' sqrt'))
    .replace(/[Α-Ωα-ω]/g, greek);
}

/** Refuses a list such as "0,5, 1,5", which has two numbers or four. */
export function checkCommas(list: string): void {
  if (!/\d,\d/.test(list)) return;
  const items = list.trim().split(/[,;] +/);
  const isPair = (item: string): boolean => /^[-−]?\d+,\d+$/.test(item);
  if (items.length > 1 && items.every((item) => isPair(item) || /^[-−]?\d+$/.test(item)))
    throw new InputError(
      'syntax',
      `"${items.find(isPair)}" could be one number or two. A decimal takes a point; between two numbers put a space after the comma.`,
    );
}

/** A name that keys a table, such as α or \alpha under `parameters`. */
export const spelledName = (name: string): string =>
  respelled(name)
    .trim()
    .replace(
      /^\$?\\(?!Pi)(?:var(?!pi))?([a-zA-Z]+)(?:_\{?(\d+)\}?)?\$?$/,
      (_, stem, index) => `${stem === 'ell' ? 'l' : stem}${index ? `_${index}` : ''}`,
    );

export const withSpelledNames = <T>(table: Readonly<Record<string, T>> = {}): Record<string, T> =>
  Object.fromEntries(Object.entries(table).map(([name, value]) => [spelledName(name), value]));

/** A fixed word of ours, such as a key or the name of a basis: "Block Pulse" is block-pulse. */
export const spelledWord = (word: string): string =>
  spelledName(word)
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
