/** The catalogue's papers, as examples to load into a form. */
import type { Choice, Example, Fields, Pane } from '../protocol.js';
import { button, element, optionsOf } from './dom.js';
import type { Runner } from './runner.js';

export function examplePicker(
  pane: Pane,
  papers: readonly Choice[],
  catalogue: Runner,
  load: (fields: Fields) => void,
): HTMLElement {
  let examples: readonly Example[] = [];
  const paper = element(
    'select',
    { id: `${pane}-paper` },
    ...optionsOf([{ value: '', label: 'Choose a paper' }, ...papers]),
  );
  const item = element('select', { id: `${pane}-example`, disabled: '' });
  const loader = button('Load', () => load(examples[item.selectedIndex].fields));
  loader.className = 'span-2';
  const offer = (own: readonly Example[], otherwise: string): void => {
    examples = own;
    const labels = own.length ? own.map(({ label }) => label) : [otherwise];
    item.replaceChildren(...labels.map((label) => element('option', {}, label)));
    item.disabled = loader.disabled = own.length === 0;
  };
  offer([], '');
  paper.addEventListener('change', async () => {
    const key = paper.value;
    offer([], '');
    const outcome = key ? await catalogue.run('examples', { pane, paper: key }) : undefined;
    if (outcome && paper.value === key)
      offer(outcome.failure ? [] : outcome.answer, outcome.failure?.message ?? 'This paper has none for this pane');
  });
  const field = (label: string, control: HTMLElement, span: number): HTMLElement =>
    element('div', { class: `field span-${span}` }, element('label', { for: control.id }, label), control);
  return element(
    'details',
    { class: 'examples' },
    element('summary', {}, `Examples from ${papers.length} papers`),
    element('div', { class: 'fields' }, field('Paper', paper, 6), field('Example', item, 4), loader),
  );
}
