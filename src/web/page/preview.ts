/** Pasted LaTeX as the paper would print it, to compare by eye with how it was read. */
import { typeset } from './blocks.js';
import { element, scrolling } from './dom.js';

/** What surrounds a formula in a paper's source. */
const WRAPPING =
  /\\(?:begin|end)\{(?:equation|align|eqnarray|gather|multline|split|displaymath)\*?\}|\\(?:label|tag\*?)\{[^}]*\}|\\(?:nonumber|notag)\b|(?<!\\)(?:\\[[\]()]|\$)/g;

export class Preview {
  readonly node = element('div', { class: 'preview' });
  private source = '';

  show(source: string): void {
    if (source === this.source) return;
    this.source = source;
    this.node.hidden = !/\\|[_^]\{/.test(source);
    const formula = typeset(`\\begin{aligned}${source.replace(WRAPPING, ' ')}\n\\end{aligned}`, true);
    this.node.replaceChildren(
      formula
        ? scrolling('As pasted', formula)
        : element('p', { class: 'note' }, 'This cannot be typeset as it stands.'),
    );
  }
}
