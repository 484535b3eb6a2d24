/** From KaTeX's tree to items. Braces, sizes and colours are not seen on the page, so they mean nothing here. */
import { spelledName } from '../spelling.js';
import {
  GAP,
  hasScripts,
  type Item,
  isRelation,
  isSign,
  type Letter,
  linesOf,
  nested,
  quoted,
  type Style,
  sign,
  type Table,
  textOf,
  withoutScripts,
} from './items.js';
import { ambiguous, type KatexNode, katexTree, unreadable } from './source.js';

const spellings = (table: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(table).flatMap(([ours, all]) => all.split(' ').map((one) => [one, ours] as const)));

const SIGNS = spellings({
  '-': '− – --',
  '*': '\\cdot \\times \\cdotp \\centerdot × · ⋅',
  star: '* \\ast \\star ∗',
  '/': '\\div ÷',
  '=': '\\equiv \\triangleq \\doteq ≔',
  '≈': '\\approx \\simeq \\cong ≃ ≅',
  '<': '\\lt',
  '>': '\\gt',
  '<=': '\\le \\leq \\leqslant \\leqq ≤ ⩽',
  '>=': '\\ge \\geq \\geqslant \\geqq ≥ ⩾',
  '!=': '≠',
  '∈': '\\in',
  '∀': '\\forall',
  '…': '\\ldots \\@cdots \\mathellipsis \\textellipsis ⋯ ⋮ ⋱',
  '∞': '\\infty',
  '∂': '\\partial',
  '∑': '\\sum',
  '∏': '\\prod',
  '∫': '\\int \\intop',
  '⊗': '\\otimes',
  '⊤': '\\top \\intercal',
  '%': '\\%',
  _: '\\_',
  "'": '\\prime ′ ’',
  '[': '\\lbrack',
  ']': '\\rbrack',
  '{': '\\{ \\lbrace',
  '}': '\\} \\rbrace',
  '⌊': '\\lfloor',
  '⌋': '\\rfloor',
  '⌈': '\\lceil',
  '⌉': '\\rceil',
  '|': '\\vert \\mid ∣',
  '<|': '\\lvert',
  '|>': '\\rvert',
});

const STYLES = spellings({
  upright: 'mathrm mathsf mathtt',
  bold: 'mathbf boldsymbol \\textbf',
  script: 'mathcal mathscr mathfrak',
  double: 'mathbb',
}) as Map<string, Style>;
const ACCENTS = spellings({ hat: '\\hat \\widehat', tilde: '\\tilde \\widetilde', bar: '\\bar', vec: '\\vec' });
const DOTS = ['\\dot', '\\ddot'];

export const GREEK =
  /^(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega)$/i;
const OPERATOR_TAG = /^(?:C|c|RL|ABC|ABR|AB|CF|FFM)$/;

/** Stands for a space, and for the nothing that carries a script on the left. */
const BLANK = ' ';
const blank = (gap: number): Item => ({ kind: 'sign', text: BLANK, gap });

type Placed = Item & { start?: number; end?: number };

function symbol({ text = '', loc }: KatexNode, style: Style): Placed {
  const place = { start: loc?.start, end: loc?.end };
  if (/^\d$/.test(text)) return { kind: 'number', text, ...place };
  const plain = /^\p{L}$/u.test(text) ? spelledName(text) : text;
  const name = text === '\\ell' ? 'l' : plain.replace(/^\\(?:var)?/, '');
  // The notation would take these for the number.
  if (/^(?:\\varpi|\\Pi|[ϖΠ])$/.test(text)) {
    const own = name === 'Pi' ? 'varPi' : 'varpi';
    return { kind: 'letter', text: own, style, spelling: own };
  }
  if (/^[a-z]$/i.test(name) || GREEK.test(name)) {
    const isVariant = /^\\(?:var[a-z]|ell)/.test(text);
    const face = style === 'italic' || style === 'upright' ? '' : `${style} `;
    return { kind: 'letter', text: name, style, spelling: `${face}${isVariant ? text.slice(1) : name}`, ...place };
  }
  return { kind: 'sign', text: SIGNS.get(text) ?? text, ...place };
}

/** Letters that are set as text make words. A differential, such as an upright ds, stays two letters. */
function words(run: readonly Item[], isName = false): Item[] {
  const all: Item[] = [];
  for (const item of run) {
    const last = all.at(-1);
    const isLatin = (part: Item): boolean => part.kind === 'word' || (part.kind === 'letter' && part.text.length === 1);
    const goesOn = isLatin(item) || isSign(item, '_') || (item.kind === 'number' && last?.kind === 'word');
    if (last && isLatin(last) && !hasScripts(last) && goesOn)
      all[all.length - 1] = { ...item, kind: 'word', text: textOf(last) + textOf(item) };
    else all.push(item);
  }
  return all.flatMap((item): Item[] => {
    if (item.kind !== 'word' || isName || !/^d[a-zA-Z]$/.test(item.text)) return [item];
    const letter = (text: string): Letter => ({ kind: 'letter', text, style: 'upright', spelling: text });
    return [letter('d'), { ...item, ...letter(item.text[1]) }];
  });
}

function delimiter(text: string | null | undefined, side: string): Item[] {
  if (!text) return [];
  const ours = SIGNS.get(text) ?? text;
  const isSided = (ours === '|' || ours === '.') && side !== '';
  return [sign(!isSided ? ours : side === 'left' ? `<${ours}` : `${ours}>`)];
}

function scripted(node: KatexNode, style: Style): Item[] {
  const run = node.base ? runOf(node.base, style) : [];
  const [sub, raised] = [node.sub, node.sup].map((script) => script && itemsOf(script, style));
  const primes = raised?.findIndex((item) => !isSign(item, "'")) ?? 0;
  const sup = primes < 0 ? undefined : raised?.slice(primes);
  const scripts = {
    ...(sub?.length && { sub }),
    ...(sup?.length && { sup }),
    ...(primes && { primes: primes < 0 ? raised?.length : primes }),
  };
  const seen = run.filter((item) => !isSign(item, BLANK));
  const last = seen.at(-1);
  if (!last) return [...run, { ...blank(GAP.none), ...scripts }];
  if (isSign(last, '+', '-', '*', '(', '[', ',') || isRelation(last))
    return [...run, { ...blank(GAP.none), ...scripts }];
  if (last.kind === 'letter' && sup?.length === 1 && isSign(sup[0], 'star')) {
    const text = `${last.text}star`;
    return run.with(run.lastIndexOf(last), { ...last, ...scripts, sup: undefined, text, spelling: text });
  }
  const depth = seen.reduce((n, item) => n + Number(isSign(item, '(', '[')) - Number(isSign(item, ')', ']')), 0);
  const isWhole = seen.length > 1 && depth === 0 && !isSign(last, '|', '|>');
  if (isWhole || (last.sub && sub) || (last.sup && raised)) {
    const body = tidied(run);
    const [only] = body;
    if (body.length === 1 && !hasScripts(only)) return [{ ...only, ...scripts }];
    return [{ kind: 'group', open: '', close: '', body, ...scripts }];
  }
  const isBareDigit = node.sup?.type === 'textord' || node.sub?.type === 'textord';
  const end = Math.max(node.sup?.loc?.end ?? 0, node.sub?.loc?.end ?? 0);
  const placed: Placed = { ...last, ...scripts, end: isBareDigit ? end : undefined };
  return run.with(run.lastIndexOf(last), placed);
}

function accented(label: string, run: Item[]): Item[] {
  const [letter] = run;
  if (run.length !== 1 || letter.kind !== 'letter' || !(ACCENTS.has(label) || DOTS.includes(label)))
    throw unreadable(`${label} over ${quoted(...run)} has no reading`);
  if (DOTS.includes(label)) return [{ ...letter, primes: DOTS.indexOf(label) + 1 }];
  const text = letter.text + ACCENTS.get(label);
  return [{ ...letter, text, spelling: text }];
}

function tableOf(node: KatexNode, style: Style): Item[] {
  const cells = node.body as KatexNode[][];
  // A bracket may open in one line and close in the next.
  const lines = (): Item[] =>
    cells.flatMap((row, r) => [blank(r ? GAP.line : GAP.none), ...row.flatMap((cell) => runOf(cell, style))]);
  if (node.colSeparationType === 'align') return [sign('<lines'), ...lines(), sign('lines>')];
  const rows = cells.map((row) => row.map((cell) => itemsOf(cell, style)));
  return [{ kind: 'table', rows: rows.filter((row) => row.some((cell) => cell.length)) }];
}

function runOf(node: KatexNode | readonly KatexNode[], style: Style): Item[] {
  if (!('type' in node)) return node.flatMap((part) => runOf(part, style));
  const inner = (own = style): Item[] => runOf((node.body ?? []) as KatexNode[], own);
  switch (node.type) {
    case 'mathord':
    case 'textord':
    case 'atom':
      return [symbol(node, style)];
    case 'spacing':
      return /break$/.test(node.text ?? '') ? [] : [blank(GAP.thin)];
    case 'kern': {
      const { number = 0, unit = '' } = node.dimension ?? {};
      const ems = number * ({ mu: 1 / 18, pt: 0.1, mm: 0.3, ex: 0.45, cm: 3, in: 7 }[unit] ?? 1);
      return ems > 0 ? [blank(ems >= 1 ? GAP.wide : GAP.thin)] : [];
    }
    case 'cr':
      return [blank(GAP.line)];
    case 'ordgroup':
    case 'styling':
    case 'sizing':
    case 'color':
    case 'mclass':
      return inner();
    case 'font':
      return node.font === 'mathit' || node.font === 'mathrm'
        ? words(inner(STYLES.get(node.font)), node.font === 'mathit')
        : inner(STYLES.get(node.font ?? '') ?? style);
    case 'text':
      return words(inner(STYLES.get(node.font ?? '') ?? 'upright'));
    case 'operatorname':
      return words(inner('upright'), true);
    case 'op':
      if (node.name === '\\iint') return [sign('∬')];
      return [
        SIGNS.has(node.name ?? '')
          ? symbol({ type: '', text: node.name }, style)
          : { kind: 'word', text: node.name?.slice(1) ?? '' },
      ];
    case 'htmlmathml':
      return runOf(node.mathml ?? [], style);
    case 'mathchoice':
      return runOf(node.display ?? [], style);
    case 'supsub':
      return scripted(node, style);
    case 'accent':
      return accented(node.label ?? '', runOf(node.base ?? [], style));
    case 'overline':
      return accented('\\bar', inner());
    case 'sqrt':
      return [{ kind: 'root', body: tidied(inner()), index: node.index ? itemsOf(node.index, style) : undefined }];
    case 'genfrac': {
      const [top, bottom] = [node.numer, node.denom].map((part) => itemsOf(part ?? [], style));
      const core: Item = node.hasBarLine
        ? { kind: 'fraction', top, bottom }
        : { kind: 'table', rows: [[top], [bottom]] };
      return [...delimiter(node.leftDelim, 'left'), core, ...delimiter(node.rightDelim, 'right')];
    }
    case 'leftright':
      return [...delimiter(node.left, 'left'), ...inner(), ...delimiter(node.right, 'right')];
    case 'middle':
    case 'delimsizing':
      return node.delim === '.'
        ? []
        : delimiter(node.delim, { mopen: 'left', mclose: 'right' }[node.mclass ?? ''] ?? '');
    case 'array':
      return tableOf(node, style);
    default:
      throw unreadable(`${node.label ?? `a construction of the kind "${node.type}"`} has no reading`);
  }
}

/** Whether the item goes on with the number that ends `all`, and if so with what text. */
function digitsAfter(all: readonly Item[], item: Item, next: readonly Item[]): string | undefined {
  const last = all.at(-1);
  if (last?.kind !== 'number' || hasScripts(last)) return undefined;
  const following = /^\d*/.exec(next.map((part) => (part.kind === 'number' ? part.text : '?')).join(''))?.[0] ?? '';
  if (isSign(item, '.')) return !item.gap && following && !last.text.includes('.') ? '.' : undefined;
  if (item.kind !== 'number') return undefined;
  // A thin space parts groups of three digits.
  const isGrouped = item.gap === GAP.thin && (following.length === 2 || /\.(?:\d{3})+$/.test(last.text));
  return !item.gap || isGrouped ? item.text : undefined;
}

/** Joins digits and two-part signs, and hands each space and each left script to the item after it. */
function joined(run: readonly Placed[]): Item[] {
  const all: Placed[] = [];
  let gap: number = GAP.none;
  let left: Item | undefined;
  for (const [k, own] of run.entries()) {
    if (isSign(own, BLANK)) {
      gap = Math.max(gap, own.gap ?? 0);
      if (hasScripts(own)) left = { ...left, ...own };
      continue;
    }
    let last = all.at(-1);
    const item: Placed = {
      ...own,
      gap: Math.max(gap, own.gap ?? 0),
      touches: own.start !== undefined && own.start === last?.end,
    };
    const isOperator = item.kind === 'letter' && /^[DIJF]$/.test(item.text);
    if (!left && isOperator && item.sup && last?.sup && OPERATOR_TAG.test(last.sup.map(textOf).join(''))) {
      left = last;
      last = all[all.length - 1] = withoutScripts(last);
    }
    if (left && isOperator) item.before = { sub: left.sub, sup: left.sup };
    else if (left) all.push(withRightScripts(all.pop(), left));
    [gap, left, last] = [GAP.none, undefined, all.at(-1)];
    if (item.kind === 'number' && item.touches && last && hasScripts(last))
      throw ambiguous(`only one digit is in the script of ${quoted(last, item)}`, 'Put the script in braces.');
    const digits = digitsAfter(all, item, run.slice(k + 1, k + 4));
    const pair = last?.kind === 'sign' && item.kind === 'sign' ? PAIRS.get(last.text + item.text) : undefined;
    if (digits) all[all.length - 1] = { ...item, kind: 'number', text: textOf(last) + digits, gap: last?.gap };
    else if (pair) all[all.length - 1] = { ...sign(pair), gap: last?.gap };
    else if (item.kind === 'number' && isSign(last, '.') && !item.gap && !isValue(all.at(-2)))
      all[all.length - 1] = { ...item, text: `0.${item.text}`, gap: last?.gap };
    else all.push(item);
  }
  if (left) all.push(withRightScripts(all.pop(), left));
  return all;
}

const PAIRS = spellings({ '=': ':= =: ==', '<=': '<=', '>=': '>=', '!=': '\u0338=', '…': '.. ….' });
const isValue = (item: Item | undefined): boolean =>
  item !== undefined && (item.kind !== 'sign' || /[)\]!]/.test(item.text));

function withRightScripts(item: Item | undefined, { sub, sup, primes }: Item): Item {
  if (!item || !isValue(item) || (item.sub && sub) || (item.sup && sup))
    throw unreadable(`the script of ${quoted({ kind: 'sign', text: '{}', sub, sup, primes })} belongs to nothing`);
  return { ...item, sub: item.sub ?? sub, sup: item.sup ?? sup, primes: item.primes ?? primes };
}

/** Aligned lines are one run, but after a lone brace they are the rows of cases or of a system. */
function withLines(run: readonly Item[]): Item[] {
  const all: Item[] = [];
  const starts: number[] = [];
  for (const item of run) {
    if (isSign(item, '<lines')) starts.push(all.length);
    else if (!isSign(item, 'lines>')) all.push(item);
    else {
      const start = starts.pop() ?? 0;
      if (
        !isSign(
          all.slice(0, start).findLast((part) => !isSign(part, BLANK)),
          '{',
        )
      )
        continue;
      const rows: Item[][] = [[]];
      for (const part of all.splice(start)) {
        if (part.gap === GAP.line) rows.push([]);
        rows[rows.length - 1].push(part);
      }
      all.push({
        kind: 'table',
        rows: rows.map((row) => [tidied(row)]).filter(([row]) => row.length),
      });
    }
  }
  return all;
}

/** An array with a relation in it, and no bracket before it, only lays out lines. */
const isLayout = (item: Item, before: Item | undefined): item is Table =>
  item.kind === 'table' && !isSign(before, '{', '(', '[') && item.rows.flat(2).some(isRelation);

function tidied(run: readonly Item[]): Item[] {
  const items = joined(withLines(run));
  return nested(items.flatMap((item, k) => (isLayout(item, items[k - 1]) ? linesOf(item) : [item])));
}

const itemsOf = (node: KatexNode | readonly KatexNode[], style: Style): Item[] => tidied(runOf(node, style));

/** 0{,}5 has a decimal comma, and 1{,}000 may have one. */
const withDecimalPoints = (latex: string): string =>
  latex.replace(/(?<!\d)(\d+)\{,\}(\d+)/g, (all, whole, places) => {
    if (places.length !== 3 || whole.startsWith('0')) return `${whole}.${places}`;
    throw ambiguous(`the comma of ${all} could mark decimals or thousands`, 'Write a point, or no mark.');
  });

export const pageOf = (latex: string): Item[] => itemsOf(katexTree(withDecimalPoints(latex)).nodes, 'italic');
