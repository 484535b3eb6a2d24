/** One pane: its form, its worker, and its result. */
import { linkOf } from '../link.js';
import type { Choice, Failure, Fields, Pane } from '../protocol.js';
import { failureNode } from './blocks.js';
import { button, copyButton, element } from './dom.js';
import { Editor } from './editor.js';
import { examplePicker } from './examples.js';
import { FORMS } from './forms.js';
import { Preview } from './preview.js';
import { resultNodes } from './result.js';
import { Runner } from './runner.js';

/** Browsers limit how often the address may change. */
const ADDRESS_MILLISECONDS = 400;

export class Panel {
  readonly node: HTMLElement;
  readonly editor: Editor;
  private readonly runner = new Runner((step) => this.showStep(step));
  private readonly preview: Preview;
  private readonly submit: HTMLButtonElement;
  private readonly cancel = button('Cancel', () => this.stop());
  private readonly status = element('span', { role: 'status' });
  private readonly clock = element('span', { class: 'clock', 'aria-hidden': 'true' });
  private readonly meter = element('progress', { 'aria-label': 'Working', hidden: '' });
  private readonly stale = element('p', { class: 'warning', hidden: '' });
  private readonly result = element('div', { class: 'result', 'aria-busy': 'false' });
  private readonly examples = element('div');
  /** The link of the input to which the result belongs. */
  private shown: string | undefined;
  private summary = '';
  private ticking: number | undefined;
  private typing: number | undefined;

  /** `shared` does the panes' short jobs, which must not wait for a computation. */
  constructor(
    readonly pane: Pane,
    private readonly shared: Runner,
  ) {
    const { title, purpose } = FORMS[pane];
    this.editor = new Editor(pane);
    this.preview = new Preview(shared);
    this.submit = element('button', { class: 'primary', title: 'Ctrl+Enter' }, title);
    this.cancel.disabled = true;
    this.stale.append(`The input has changed since this result. Press ${title}.`);
    const share = copyButton('Copy link', () => new URL(this.link, location.href).href);
    const form = element(
      'form',
      { 'aria-label': title },
      element('p', { class: 'purpose' }, purpose),
      this.examples,
      this.editor.node,
      element('div', { class: 'bar run' }, this.submit, this.cancel, element('span', { class: 'actions' }, share)),
    );
    const state = element('p', { class: 'state' }, this.meter, this.status, this.clock);
    this.node = element(
      'div',
      { id: `pane-${pane}`, class: 'pane', role: 'tabpanel', 'aria-labelledby': `tab-${pane}` },
      form,
      element(
        'section',
        { class: 'output', 'aria-label': 'Result' },
        state,
        this.preview.node,
        this.stale,
        this.result,
      ),
    );
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      this.run();
      // On a narrow screen the result lies below the form.
      if (state.getBoundingClientRect().top > form.getBoundingClientRect().bottom) state.scrollIntoView();
    });
    this.node.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') this.stop();
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      form.requestSubmit();
    });
    this.editor.node.addEventListener('replacing', () => this.keep());
    this.editor.node.addEventListener('input', () => {
      this.refresh();
      clearTimeout(this.typing);
      this.typing = window.setTimeout(() => this.showAddress(), ADDRESS_MILLISECONDS);
    });
  }

  get link(): string {
    return linkOf(this.pane, this.editor.fields);
  }

  showAddress(): void {
    if (!this.node.hidden) history.replaceState(null, '', this.link);
  }

  offer(papers: readonly Choice[]): void {
    const load = (fields: Fields): void => {
      this.keep();
      this.editor.fields = fields;
      this.run();
    };
    this.examples.append(examplePicker(this.pane, papers, this.shared, load));
  }

  /** A pane that is opened for the first time shows what its form gives. */
  open(fields?: Fields): void {
    if (fields) this.editor.fields = fields;
    if (this.shown === undefined || (fields && this.shown !== this.link)) this.run();
    this.refresh();
  }

  refuse(failure: Failure): void {
    this.runner.cancel();
    this.shown = undefined;
    this.finish('', [failureNode(failure)]);
  }

  /** Before the form is overwritten, what was typed gets a place in the history, so that Back restores it. */
  private keep(): void {
    this.showAddress();
    history.pushState(null, '', this.link);
  }

  private async run(): Promise<void> {
    this.runner.cancel();
    const input = { pane: this.pane, fields: this.editor.fields };
    this.shown = this.link;
    this.showAddress();
    this.finish('Cancelled.', []);
    const outcome = await this.runner.run('view', input, 'Working');
    if (outcome?.failure) this.finish('', [failureNode(outcome.failure)]);
    else if (outcome) this.finish(outcome.answer.summary, resultNodes(outcome.answer, input, this.runner));
  }

  private stop(): void {
    if (document.activeElement === this.cancel) this.submit.focus();
    this.runner.cancel();
  }

  private finish(summary: string, nodes: readonly Node[]): void {
    this.summary = summary;
    this.result.replaceChildren(...nodes);
    this.refresh();
  }

  private refresh(): void {
    this.preview.show(this.editor.fields.formula ?? '');
    // A verdict must never seem to be that of a formula which was edited since.
    this.stale.hidden = this.shown === undefined || this.shown === this.link || !this.result.hasChildNodes();
    this.result.classList.toggle('stale', !this.stale.hidden);
    if (!this.runner.isBusy) this.status.textContent = this.stale.hidden ? this.summary : '';
  }

  private showStep(step: string | undefined): void {
    const isBusy = step !== undefined;
    this.meter.hidden = this.cancel.disabled = !isBusy;
    this.result.setAttribute('aria-busy', `${isBusy}`);
    if (isBusy) {
      this.status.textContent = `${step}…`;
      const start = Date.now();
      this.ticking ??= window.setInterval(() => {
        this.clock.textContent = `${Math.round((Date.now() - start) / 1000)} s`;
      }, 1000);
    } else {
      clearInterval(this.ticking);
      this.ticking = undefined;
      this.clock.textContent = '';
      this.refresh();
    }
  }
}
