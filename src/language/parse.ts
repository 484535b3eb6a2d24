import type { MathNode } from 'mathjs';
import { InputError } from '../errors.js';
import { inNotation } from './latex-in/read.js';
import { isLatex } from './latex-in/source.js';
import { parser } from './parser.js';
import { checkCommas, spelledName } from './spelling.js';
import { type Leaf, prepare, syntaxError } from './tokens.js';
import { call, isCallOf, LIST, type Tree } from './tree.js';

/** The fields of the mathjs nodes that prepared text can give. */
export interface ParsedNode extends MathNode {
  name: string;
  op: string;
  args: ParsedNode[];
  items: ParsedNode[];
  params: ParsedNode[];
  content: ParsedNode;
  condition: ParsedNode;
  trueExpr: ParsedNode;
  falseExpr: ParsedNode;
  conditionals: string[];
}

export function parseToNodes(text: string): { root: ParsedNode; leafOf: (node: ParsedNode) => Leaf } {
  const { source, leaves } = prepare(inNotation(text));
  try {
    return { root: parser()(source) as ParsedNode, leafOf: (node) => leaves[Number(node.name.slice(1))] };
  } catch {
    throw syntaxError(text, 0, 'the expression is not well formed. Check its commas, rows and conditionals.');
  }
}

const COMPARISONS: Record<string, string> = {
  equal: '=',
  unequal: '!=',
  smaller: '<',
  smallerEq: '<=',
  larger: '>',
  largerEq: '>=',
};
const CHAINS: Record<string, [string, string]> = { '+': ['+', '-'], '-': ['+', '-'], '*': ['*', '/'], '/': ['*', '/'] };

export function parse(text: string): Tree {
  if (typeof text !== 'string') throw new InputError('syntax', 'an expression must be given as text');
  const { root, leafOf } = parseToNodes(text);
  /** A long sum or product becomes one call, so that its length costs no stack. */
  const chain = (top: ParsedNode, [name, inverse]: [string, string]): Tree => {
    const terms: Tree[] = [];
    let node = top;
    for (
      ;
      node.type === 'OperatorNode' && node.args.length === 2 && CHAINS[node.op]?.[0] === name;
      node = node.args[0]
    ) {
      const term = convert(node.args[1]);
      terms.push(node.op === inverse ? call(inverse, term) : term);
    }
    return { kind: 'call', name, args: [convert(node), ...terms.reverse()] };
  };
  const convert = (node: ParsedNode): Tree => {
    switch (node.type) {
      case 'ParenthesisNode':
        return convert(node.content);
      case 'SymbolNode': {
        const leaf = leafOf(node);
        return 'value' in leaf ? { kind: 'number', ...leaf } : { kind: 'name', name: leaf.text };
      }
      case 'FunctionNode': {
        const leaf = leafOf(node);
        return {
          kind: 'call',
          name: leaf.text,
          args: node.args.map(convert),
          ...('primes' in leaf && { primes: leaf.primes, bond: leaf.bond }),
        };
      }
      case 'ArrayNode':
        return { kind: 'call', name: LIST, args: node.items.map(convert) };
      case 'ConditionalNode':
        return call('if', ...[node.condition, node.trueExpr, node.falseExpr].map(convert));
      case 'RelationalNode': {
        const sides = node.params.map(convert);
        return call('and', ...node.conditionals.map((name, k) => call(COMPARISONS[name], sides[k], sides[k + 1])));
      }
      case 'OperatorNode':
        if (node.args.length === 2 && CHAINS[node.op]) return chain(node, CHAINS[node.op]);
        if (node.op === '+') return convert(node.args[0]);
        return call(node.op === '==' ? '=' : node.op, ...node.args.map(convert));
      default:
        throw syntaxError(text, Math.max(0, text.indexOf(':')), '":" belongs to a conditional, as in c ? a : b');
    }
  };
  return convert(root);
}

/** The parts of a text that are separated by commas outside all brackets. */
export function splitAtCommas(text: string): string[] {
  // A display of LaTeX is read whole, and its \, is a space.
  if (/^\s*(?:\$[^$]+\$\s*$|\$\$|\\[([]|\\begin)/.test(text)) return [text.trim()];
  checkCommas(text);
  const parts = [''];
  let depth = 0;
  for (const character of isLatex(text) ? (text.match(/\\.|./gs) ?? []) : text) {
    depth += Number('([{'.includes(character.slice(-1))) - Number(')]}'.includes(character.slice(-1)));
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

export function parseEquation(text: string): [Tree, Tree] {
  const tree = parse(text);
  if (isCallOf(tree, '=')) return [tree.args[0], tree.args[1]];
  throw new InputError('syntax', `"${text}" is not an equation. Write it with one "=", as in u(0) = 1.`);
}

export function checkedName(text: string): string {
  const name = spelledName(text);
  if (/^[\p{L}_][\p{L}\d_]*$/u.test(name) && !['and', 'or', 'not'].includes(name)) return name;
  throw new InputError(
    'syntax',
    `"${text}" is not a name. A name has letters, digits and _, and starts with a letter.`,
  );
}
