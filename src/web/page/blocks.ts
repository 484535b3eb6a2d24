/** The parts of a result, as elements. */
import katex from 'katex';
import type { Block, Cell, Failure } from '../protocol.js';
import { element, scrolling } from './dom.js';

/** Setting more than this would hold up the page for seconds. */
const LONGEST_LATEX = 40_000;

/** Undefined where KaTeX cannot set it. Commands that make links or load pictures stay off, as by default. */
export function typeset(latex: string, displayMode: boolean, macros = {}): HTMLElement | undefined {
  if (latex.length > LONGEST_LATEX) return undefined;
  const node = element('span');
  try {
    katex.render(latex, node, { displayMode, macros, fleqn: true, strict: 'ignore', maxSize: 20 });
    return node;
  } catch {
    return undefined;
  }
}

const cellOf = (cell: Cell): Node | string =>
  typeof cell === 'string'
    ? cell
    : (typeset(`\\displaystyle ${cell.latex}`, false) ?? element('code', { class: 'wrap' }, cell.text));

export function nodeOf(block: Block): HTMLElement {
  switch (block.kind) {
    case 'title':
      return element('h2', {}, block.text);
    case 'heading':
      return element('h3', {}, block.text);
    case 'code':
      return element('p', {}, element('code', { class: 'wrap' }, block.text));
    case 'formula':
      return scrolling('Typeset formula', typeset(block.formula.latex, true) ?? element('pre', {}, block.formula.text));
    case 'verdict':
      return element(
        'p',
        { class: `verdict ${block.verdict}` },
        element('strong', {}, block.verdict),
        ' ',
        element('span', {}, block.text),
      );
    case 'table': {
      const head = element('tr', {}, ...block.head.map((name) => element('th', { scope: 'col' }, name)));
      const rows = block.rows.map((row) => element('tr', {}, ...row.map((cell) => element('td', {}, cellOf(cell)))));
      return scrolling('Table', element('table', {}, element('thead', {}, head), element('tbody', {}, ...rows)));
    }
    default:
      return element('p', { class: block.kind }, block.text);
  }
}

export const failureNode = ({ message, status }: Failure): HTMLElement =>
  element(
    'p',
    { class: 'failure', role: 'alert' },
    element('strong', {}, status === 2 ? 'Check the input: ' : 'No result: '),
    message,
  );
