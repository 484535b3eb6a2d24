/** LaTeX of text in the notation. mathjs sets the operators and brackets; names and special functions are ours. */
import { type ParsedNode, parseToNodes } from './parse.js';

const GREEK = new Set(
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega'.split(
    ' ',
  ),
);
const OPERATOR_NAMES = new Set('sin cos tan cot sec csc sinh cosh tanh coth log ln min max'.split(' '));

function nameLatex(name: string): string {
  if (name === 'inf') return '\\infty';
  const [, stem, index] = /^(.+?)(?:_(.+)|(\d+))?$/u.exec(name)?.filter((part) => part !== undefined) ?? [name, name];
  const escaped = (text: string): string => text.replaceAll('_', '\\_');
  const head = GREEK.has(stem) ? `\\${stem} ` : stem.length === 1 ? escaped(stem) : `\\mathit{${escaped(stem)}}`;
  return index ? `{${head}}_{${escaped(index)}}` : head;
}

const round = (text: string): string => `\\left(${text}\\right)`;

/** An operator's letter with its order above and its variable below, and then any further arguments. */
const operator =
  (letter: string) =>
  ([f, t, order = '', ...rest]: string[]): string =>
    `${letter}_{${t}}^{${order}}${round([f, ...rest].join('; '))}`;

const FORMS: Record<string, (args: string[]) => string> = {
  diff: operator('\\partial'),
  caputo: operator('{}^{C}\\!D'),
  rl: operator('{}^{RL}\\!D'),
  rlint: operator('I'),
  sqrt: ([x]) => `\\sqrt{${x}}`,
  exp: ([x]) => (x === '1' ? 'e' : `{e^{${x}}}`),
  abs: ([x]) => `\\left|${x}\\right|`,
  floor: ([x]) => `\\left\\lfloor ${x}\\right\\rfloor`,
  gamma: ([x]) => `\\Gamma${round(x)}`,
  binomial: ([n, k]) => `\\binom{${n}}{${k}}`,
  pochhammer: ([x, n]) => `${round(x)}_{${n}}`,
  mittag: (args) => `E_{${args.slice(0, -1).join(',')}}${round(args[args.length - 1])}`,
  besselj: ([n, z]) => `J_{${n}}${round(z)}`,
  bessely: ([n, z]) => `Y_{${n}}${round(z)}`,
  besseli: ([n, z]) => `I_{${n}}${round(z)}`,
  integral: ([f, s, from, to]) => `\\int_{${from}}^{${to}} ${round(f)}\\,d${s}`,
  sum: ([f, k, from, to]) => `\\sum_{${k}=${from}}^{${to}} ${round(f)}`,
};

export function toLatex(text: string): string {
  // A leading minus goes before the fraction bar. Before a bracket it stays, or -(a + b) would lose the bracket.
  if (/^-\s*[^-+(\s]/.test(text)) return `-${toLatex(text.slice(1))}`;
  const { root, leafOf } = parseToNodes(text);
  const handler = (node: ParsedNode, options: object): string | undefined => {
    if (node.type === 'OperatorNode' && (node.op === '^' || node.op === '!')) {
      let [base] = node.args;
      while (base.type === 'ParenthesisNode') base = base.content;
      // 1e-2 is set as a product, which needs brackets here.
      if (base.type === 'SymbolNode' && /^[\d.]+e/i.test(leafOf(base).text))
        return `${round(base.toTex(options))}${node.op === '!' ? '!' : `^{${node.args[1].toTex(options)}}`}`;
    }
    if (node.type !== 'SymbolNode' && node.type !== 'FunctionNode') return undefined;
    const leaf = leafOf(node);
    if ('value' in leaf) return leaf.text.replace(/e\+?(-?)0*(\d+)$/i, ' \\times 10^{$1$2}');
    if (node.type === 'SymbolNode') return nameLatex(leaf.text);
    const args = node.args.map((arg) => arg.toTex(options));
    if (Object.hasOwn(FORMS, leaf.text)) return FORMS[leaf.text](args);
    const head = OPERATOR_NAMES.has(leaf.text)
      ? `\\${leaf.text}`
      : leaf.text.length > 2
        ? `\\operatorname{${leaf.text.replaceAll('_', '\\_')}}`
        : nameLatex(leaf.text);
    return `${head}${"'".repeat(leaf.primes)}${round(args.join(', '))}`;
  };
  return root
    .toTex({ handler, parenthesis: 'auto' })
    .replace(/\s*\\cdot(?![\s{]*(?:[-\d]|\\frac\{\d))\s*/g, '\\,')
    .replace(/ +(?=[^a-zA-Z])/g, '')
    .trim();
}
