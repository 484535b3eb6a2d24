/** From pasted LaTeX to KaTeX's parse tree. What only arranges the page is taken out first. */
import { InputError } from '../../errors.js';
import { LIMITS } from '../../limits.js';
import { loadPackage } from '../../packages.js';
import { withPlainSpaces } from '../spelling.js';

/** The fields that we read of KaTeX's nodes. */
export interface KatexNode {
  readonly type: string;
  readonly loc?: { readonly start: number; readonly end: number };
  readonly text?: string;
  readonly name?: string;
  readonly font?: string;
  readonly label?: string;
  readonly body?: KatexNode | KatexNode[] | KatexNode[][];
  readonly base?: KatexNode | null;
  readonly sub?: KatexNode;
  readonly sup?: KatexNode;
  readonly numer?: KatexNode;
  readonly denom?: KatexNode;
  readonly index?: KatexNode | null;
  readonly hasBarLine?: boolean;
  readonly leftDelim?: string | null;
  readonly rightDelim?: string | null;
  readonly left?: string;
  readonly right?: string;
  readonly delim?: string;
  readonly mclass?: string;
  readonly mathml?: KatexNode[];
  readonly display?: KatexNode[];
  readonly dimension?: { readonly number: number; readonly unit: string };
  readonly colSeparationType?: string;
}

interface Katex {
  __parse(source: string, settings: object): KatexNode[];
}

/** The notation has no backslash, dollar or brace. */
export const isLatex = (text: string): boolean => /[\\$]|[\^_]\s*\{/.test(text);

export const unreadable = (cause: string): InputError => new InputError('latex', `in the LaTeX, ${cause}`);
export const ambiguous = (what: string, mend: string): InputError =>
  new InputError('ambiguous', `in the LaTeX, ${what}. ${mend}`);

const LONGEST = 200_000;
const BRACED = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const pattern = (source: string): RegExp => new RegExp(source.replaceAll('BRACED', BRACED), 'g');
const LINES =
  '(?:equation|align|aligned|flalign|split|gather|gathered|multline|multlined|eqnarray|displaymath|math|dmath)';

const LAYOUT: [RegExp, string][] = [
  // An equation's number, after the formula has been closed.
  [/(\$|\\[\])]|\\end\{[a-z*]+\})[\s.,;]*\(\d+(?:\.\d+)*[a-z]?\)$/, '$1'],
  [pattern(String.raw`\\(?:label|tag\*?|vspace\*?|[vh]?phantom|cline|noalign)\s*BRACED|\\eqno\s*\(?[\w.]+\)?`), ' '],
  // A line break is matched first, so that its second backslash starts no command.
  [/(\\\\)\*?(?:\[[-\d. ]+[a-z]{2}\])?|\\[()[\]]|\$/g, '$1 '],
  [pattern(String.raw`\\(begin|end)\s*\{${LINES}\*?\}(?:\[[tbc]\])?`), '\\$1{aligned}'],
  [pattern(String.raw`\\begin\s*\{alignat\*?\}\s*BRACED|\\begin\s*\{alignedat\}\s*BRACED`), '\\begin{aligned}'],
  [/\\end\s*\{(?:alignat\*?|alignedat)\}/g, '\\end{aligned}'],
  [pattern(String.raw`\\begin\s*\{(?:array|subarray|tabular)\}\s*(?:\[[tbc]?\])?\s*BRACED`), '\\begin{matrix}'],
  [/\\end\s*\{(?:array|subarray|tabular)\}/g, '\\end{matrix}'],
  [/\\(?:begin|end)\s*\{subequations\}/g, ' '],
  [pattern(String.raw`\\underset\s*(BRACED)\s*\{\s*\\overset\s*(BRACED)\s*(BRACED)\s*\}`), '$3_$1^$2'],
  [/\\root\s*([^\\]{1,20})\\of(?![a-zA-Z])/g, '\\sqrt[$1]'],
  [/\^\s*\{\s*('+)\s*\}/g, '$1'],
  [/\\(?:no)?limits(?![a-zA-Z])/g, ' '],
];

const IGNORED = 'nonumber notag hfill hfil hline toprule midrule bottomrule displaybreak allowbreak ensuremath mathop';

/** Publishers' commands that KaTeX lacks, and those that it builds from parts of no meaning. */
export const MACROS = {
  ...Object.fromEntries(IGNORED.split(' ').map((name) => [`\\${name}`, ''])),
  ...Object.fromEntries(
    'alpha beta gamma delta lambda mu nu pi tau'.split(' ').map((name) => [`\\up${name}`, `\\${name}`]),
  ),
  ...Object.fromEntries(['vdots', 'ddots', 'dots', 'cdots', 'hdots'].map((name) => [`\\${name}`, '\\ldots'])),
  '\\varvec': '\\boldsymbol',
  '\\mbox': '\\text',
  '\\hbox': '\\text',
  '\\cr': '\\\\',
  '\\dd': '\\mathrm{d}',
  '\\bmod': '\\%',
  '\\nicefrac': '\\frac',
  '\\sfrac': '\\frac',
  '\\prescript': '{}^{#1}_{#2}#3',
  '\\coloneqq': '=',
  '\\eqqcolon': '=',
  '\\colon': ':',
  ...Object.fromEntries(
    'erf erfc erfi sech csch sgn sign Re Im'.split(' ').map((name) => [`\\${name}`, `\\operatorname{${name}}`]),
  ),
};

function withoutComments(text: string): string {
  const rest = text.replace(/(\\.)|%.*\n/g, '$1');
  if (rest.replace(/\\./g, '').includes('%'))
    throw unreadable('% starts a comment, and it is not clear where this one ends. Take it out.');
  return rest;
}

function checkSize(text: string): void {
  if (text.length > LONGEST)
    throw new InputError('too-large', `LaTeX may have ${LONGEST} characters, and this has more`);
  let depth = 0;
  for (const character of text) {
    depth = Math.max(0, depth + Number('({['.includes(character)) - Number(')}]'.includes(character)));
    if (depth > LIMITS.nesting)
      throw new InputError('too-large', `the LaTeX is nested more than ${LIMITS.nesting} deep`);
  }
}

const countOf = (text: string, mark: RegExp): number => text.match(mark)?.length ?? 0;

function causeOf(error: unknown, source: string): InputError {
  const { rawMessage, position } = error as { rawMessage?: string; position?: number };
  if (error instanceof RangeError) return new InputError('too-large', 'the LaTeX is nested too deeply');
  const command = /^Undefined control sequence: (.*)/.exec(rawMessage ?? '')?.[1];
  if (command) return unreadable(`the command ${command} is not known. If it is a macro of the paper, write it out.`);
  const near = source.slice(Math.max(0, (position ?? 0) - 25), (position ?? 0) + 15).replace(/[\s\p{C}]+/gu, ' ');
  if (/^Double/.test(rawMessage ?? ''))
    return unreadable(`two scripts stand on one letter, near "${near}". Add braces.`);
  const plain = source.replace(/\\[\\{}]/g, '');
  if (countOf(plain, /\{/g) !== countOf(plain, /\}/g) || /^(?:Expected (?:'|&)|Mismatch)/.test(rawMessage ?? ''))
    return unreadable('a brace or an environment is not closed, or closes nothing. Paste the whole formula.');
  return unreadable(`near "${near}": ${rawMessage ?? 'the text is not well formed'}`);
}

/** The tree, and the LaTeX from which KaTeX made it. */
export function katexTree(written: string): { latex: string; nodes: KatexNode[] } {
  checkSize(written);
  // A macro that doubles its argument could fill the memory.
  if (
    /\\(?:[gex]?def|let|futurelet|(?:re)?newcommand|providecommand|message|errmessage|show)(?![a-zA-Z])/.test(written)
  )
    throw unreadable('macros cannot be defined. Write them out.');
  const bare = withoutComments(withPlainSpaces(written).replace(/\r\n?/g, '\n').trim());
  if (/\s!=\s/.test(bare))
    throw ambiguous('!= could be "not equal" or a factorial', 'Write \\ne, or the ! with no space before it.');
  const source = LAYOUT.reduce((text, [from, to]) => text.replace(from, to), bare);
  const parse = (text: string): ReturnType<typeof katexTree> => {
    const latex = `\\begin{aligned}{}${text} \\end{aligned}`;
    const nodes = loadPackage<Katex>('katex').__parse(latex, {
      displayMode: true,
      strict: 'ignore',
      maxExpand: 1000 + 20 * text.length,
      macros: { ...MACROS },
    });
    return { latex, nodes };
  };
  try {
    return parse(source);
  } catch {
    // Text taken from a web page often has \left( closed by a plain bracket.
    const unsized = source.replace(/\\(?:left|right|middle)(?![a-zA-Z])\s*\.?/g, '');
    try {
      return parse(unsized);
    } catch (error) {
      throw causeOf(error, `${' '.repeat('\\begin{aligned}{}'.length)}${unsized}`);
    }
  }
}
