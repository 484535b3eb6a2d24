/** The parts of a report. Each takes plain text unless its parameter is of the type Html, so nothing goes in unescaped. */
import type Katex from 'katex';
import { attempt } from '../../errors.js';
import { toLatex } from '../../language/latex.js';
import { loadPackage } from '../../packages.js';
import { escaped } from '../markup.js';

export interface Html {
  readonly markup: string;
}

export type Content = Html | string | readonly Content[];

export const markupOf = (content: Content): string =>
  typeof content === 'string'
    ? escaped(content)
    : 'markup' in content
      ? content.markup
      : content.map(markupOf).join('');

export const element = (tag: string, content: Content, kind?: string): Html => ({
  markup: `<${tag}${kind ? ` class="${kind}"` : ''}>${markupOf(content)}</${tag}>`,
});

export const paragraphs = (lines: readonly string[], kind?: string): Html[] =>
  lines.filter(Boolean).map((line) => element('p', line, kind));

export const preformatted = (lines: readonly string[]): Html =>
  element('pre', { markup: lines.map(escaped).join('\n') });

/** Typesetting makes a formula some hundred times longer, so a longer one than this stays text. */
export const LONGEST_FORMULA = 2000;

/** Undefined where KaTeX cannot set it. */
export function typeset(latex: string): Html | undefined {
  const katex = loadPackage<typeof Katex>('katex');
  try {
    return { markup: katex.renderToString(`\\displaystyle ${latex}`, { strict: 'ignore', trust: false }) };
  } catch (error) {
    if (error instanceof katex.ParseError) return undefined;
    throw error;
  }
}

/** Text in the notation, typeset where it can be. */
export function formula(text: string): Html {
  const latex = text.length <= LONGEST_FORMULA ? attempt(() => toLatex(text)) : undefined;
  return (latex && typeset(latex)) || element('code', text);
}

export const displayed = (content: Content): Html => element('div', content, 'wide');

export const table = (head: readonly Content[], rows: readonly (readonly Content[])[], kind?: string): Html =>
  displayed(
    element(
      'table',
      [
        head.length
          ? element(
              'thead',
              element(
                'tr',
                head.map((cell) => element('th', cell)),
              ),
            )
          : [],
        element(
          'tbody',
          rows.map((row) =>
            element(
              'tr',
              row.map((cell) => element('td', cell)),
            ),
          ),
        ),
      ],
      kind,
    ),
  );
