/** A formula as it is seen on the page: letters, numbers and signs with their scripts, in nested brackets. */
import { unreadable } from './source.js';

export const GAP = { none: 0, thin: 1, wide: 2, line: 3 } as const;

export interface Scripts {
  sub?: Item[];
  sup?: Item[];
}

interface Marks extends Scripts {
  primes?: number;
  /** Scripts on the left, as in {}^C_0 D. */
  before?: Scripts;
  /** The space that was asked for in front. */
  gap?: number;
  /** Whether the source has nothing between this and the last item. */
  touches?: boolean;
}

export type Style = 'italic' | 'upright' | 'bold' | 'script' | 'double';

/** `spelling` tells apart the letters that share a name, such as the two forms of phi. */
export type Letter = Marks & { kind: 'letter'; text: string; style: Style; spelling: string };
/** An `open` of '' is a pair of braces that carries a script. */
export type Group = Marks & { kind: 'group'; open: string; close: string; body: Item[] };
export type Table = Marks & { kind: 'table'; rows: Item[][][] };
export type Fraction = Marks & { kind: 'fraction'; top: Item[]; bottom: Item[] };
export type Item =
  | Letter
  | Group
  | Table
  | Fraction
  | (Marks & { kind: 'number' | 'word' | 'sign'; text: string })
  | (Marks & { kind: 'root'; body: Item[]; index?: Item[] });

export const RELATIONS = ['=', '!=', '<', '<=', '>', '>=', '≈', '∈'];

export const sign = (text: string): Item => ({ kind: 'sign', text });
export const textOf = (item: Item | undefined): string => (item && 'text' in item ? item.text : '');
export const isSign = (item: Item | undefined, ...texts: string[]): boolean =>
  item?.kind === 'sign' && texts.includes(item.text);
export const isWord = (item: Item | undefined, ...texts: string[]): boolean =>
  item?.kind === 'word' && texts.includes(item.text.toLowerCase());
export const isRelation = (item: Item | undefined): boolean => isSign(item, ...RELATIONS);
export const hasScripts = (item: Item): boolean => Boolean(item.sub || item.sup || item.primes);
export const isPlainLetter = (item: Item | undefined): item is Letter => item?.kind === 'letter' && !hasScripts(item);
export const isRound = (item: Item | undefined): item is Group => item?.kind === 'group' && item.open === '(';
export const withoutScripts = <T extends Item>(item: T): T => ({ ...item, sub: undefined, sup: undefined, primes: 0 });

export const endsValue = (item: Item | undefined): boolean =>
  item !== undefined && (item.kind !== 'sign' || isSign(item, '!', '∞', '…'));

/** Whether a plus or a minus stands between two terms. */
export const isSum = (items: readonly Item[]): boolean =>
  items.some((item, k) => isSign(item, '+', '-') && endsValue(items[k - 1]));

export function splitAt(items: readonly Item[], isSeparator: (item: Item) => boolean): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (isSeparator(item)) parts.push([]);
    else parts[parts.length - 1].push(item);
  }
  return parts;
}

export const commaParts = (items: readonly Item[]): Item[][] => splitAt(items, (item) => isSign(item, ','));

export function withoutPunctuation(items: readonly Item[]): Item[] {
  return items.slice(0, items.findLastIndex((item) => !isSign(item, ',', '.', ';')) + 1);
}

/** The rows of a table that only lays out a formula, as one run. */
export const linesOf = ({ rows }: Table, cellGap: number = GAP.none): Item[] =>
  rows.flatMap((row, r) =>
    row
      .filter((cell) => cell.length)
      .flatMap(([first, ...rest], c) => {
        const gap = c ? cellGap : r ? GAP.line : GAP.none;
        return [{ ...first, gap: Math.max(gap, first.gap ?? 0) }, ...rest];
      }),
  );

/** The runs of items directly inside one. */
export const partsOf = (item: Item): Item[][] =>
  [
    ...(item.kind === 'table' ? item.rows.flat() : item.kind === 'fraction' ? [item.top, item.bottom] : []),
    'body' in item ? item.body : undefined,
    item.sub,
    item.sup,
  ].filter((part) => part !== undefined);

function sketchOf(item: Item): string {
  const script = (mark: string, items?: Item[]): string =>
    !items ? '' : items.length === 1 ? `${mark}${sketch(items)}` : `${mark}{${sketch(items)}}`;
  const core = (): string => {
    if (item.kind === 'group') return `${item.open || '{'}${sketch(item.body)}${item.open ? item.close : '}'}`;
    if (item.kind === 'fraction') return `\\frac{${sketch(item.top)}}{${sketch(item.bottom)}}`;
    if (item.kind === 'root') return `\\sqrt{${sketch(item.body)}}`;
    return item.kind === 'table' ? '…' : item.text;
  };
  return `${core()}${"'".repeat(item.primes ?? 0)}${script('_', item.sub)}${script('^', item.sup)}`;
}

const LONGEST_SKETCH = 60;

/** Enough of the items to find them in the source. */
export function sketch(items: readonly Item[]): string {
  const text = items
    .slice(0, LONGEST_SKETCH)
    .map(sketchOf)
    .reduce((all, next) => all + (/\w$/.test(all) && /^\w/.test(next) ? ' ' : '') + next, '');
  return text.length > LONGEST_SKETCH ? `${text.slice(0, LONGEST_SKETCH)}…` : text;
}

export const quoted = (...items: (Item | undefined)[]): string =>
  `"${sketch(items.filter((item) => item !== undefined))}"`;

const CLOSERS: Record<string, string> = { '(': ')]', '[': '])', '{': '}', '⌊': '⌋', '⌈': '⌉', '|': '|' };

/** Pairs the brackets. `<|` and `|>` are bars that are known to open and to close; `<.` is an invisible \left. */
export function nested(run: readonly Item[]): Item[] {
  const levels: { opener?: Item; open: string; body: Item[] }[] = [{ open: '', body: [] }];
  const close = (closer: Item, text: string): void => {
    const { opener, open, body } = levels.pop() as (typeof levels)[number];
    const { sub, sup, primes } = closer;
    const inner = body.filter((item) => !isSign(item, '<.'));
    levels[levels.length - 1].body.push({ ...opener, kind: 'group', open, close: text, body: inner, sub, sup, primes });
  };
  for (const item of run) {
    const { open, body } = levels[levels.length - 1];
    const text = item.kind === 'sign' ? item.text : '';
    const isBar = text === '|' || text === '|>';
    if (isBar && item.sub?.some((part) => isSign(part, '='))) {
      const start = body.findLastIndex((part) => isSign(part, '<.'));
      if (start >= 0)
        body.push({
          kind: 'group',
          open: '(',
          close: ')',
          body: body.splice(start).slice(1),
          sub: item.sub,
          sup: item.sup,
        });
      else body.push({ ...item, kind: 'sign', text: 'at' });
    } else if (isBar && open === '|' && (text === '|>' || endsValue(body.at(-1)))) close(item, '|');
    else if (text === '|' && body[0]?.kind === 'table') body.push(sign(';'));
    else if (text === '<|' || Object.hasOwn(CLOSERS, text)) {
      if (hasScripts(item)) throw unreadable(`a script stands on the opening bracket ${quoted(item)}`);
      levels.push({ opener: item, open: text.at(-1) as string, body: [] });
    } else if (/^(?:[)\]}⌋⌉]|\|>)$/.test(text)) {
      if (!CLOSERS[open]?.includes(text))
        throw unreadable(
          `the bracket at the end of ${quoted(...body.slice(-6), sign(text[0]))} closes none of its kind`,
        );
      close(item, text);
    } else if (text === '.>') {
      if (open === '{' && body.length === 1 && body[0].kind === 'table') close(item, '');
    } else body.push(item);
  }
  // The brace of cases has no partner.
  while (levels.length > 1) {
    const { open, body } = levels[levels.length - 1];
    if (open !== '{' || body[0]?.kind !== 'table')
      throw unreadable(`the bracket at the start of ${quoted(sign(open), ...body)} is never closed`);
    const rest = body.splice(1);
    close(sign(''), '');
    levels[levels.length - 1].body.push(...rest);
  }
  // What follows the cases stands apart from them, as a condition does.
  const isCases = (item?: Item): boolean => item?.kind === 'group' && item.open === '{' && item.close === '';
  return levels[0].body
    .filter((item) => !isSign(item, '<.'))
    .map((item, k, all) => (isCases(all[k - 1]) ? { ...item, gap: GAP.wide } : item));
}
