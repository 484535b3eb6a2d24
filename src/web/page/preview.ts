/** Pasted LaTeX as the paper would print it, to compare by eye with how it was read. */
import { typeset } from './blocks.js';
import { element, scrolling } from './dom.js';
import type { Runner } from './runner.js';

export class Preview {
  readonly node = element('div', { class: 'preview' });
  private source = '';
  private isWaiting = false;

  constructor(private readonly runner: Runner) {}

  async show(source: string): Promise<void> {
    if (source === this.source) return;
    this.source = source;
    if (this.isWaiting) return;
    // What is typed during a call is taken up by one call after it.
    this.isWaiting = true;
    for (let shown: string | undefined; shown !== this.source; ) {
      shown = this.source;
      const body = await this.bodyOf(shown);
      this.node.replaceChildren(...(body ? [element('h3', {}, 'As pasted'), body] : []));
    }
    this.isWaiting = false;
  }

  private async bodyOf(source: string): Promise<HTMLElement | undefined> {
    const outcome = await this.runner.run('preview', source);
    if (outcome?.failure) return element('p', { class: 'note' }, `Not typeset: ${outcome.failure.message}`);
    if (!outcome?.answer) return undefined;
    // The reader's macros also simplify signs that KaTeX has, so they are the second choice.
    const { latex, macros } = outcome.answer;
    const formula = typeset(latex, true) ?? typeset(latex, true, macros);
    return formula ? scrolling('As pasted', formula) : element('p', { class: 'note' }, 'This is too long to typeset.');
  }
}
