/** A result on the page. Its plots and files are asked of the worker as they are chosen. */
import type { Choice, Input, View } from '../protocol.js';
import { failureNode, nodeOf } from './blocks.js';
import { button, copyButton, element, optionsOf, save } from './dom.js';
import type { Runner } from './runner.js';

const LONGEST_SHOWN = 20_000;

interface Shown {
  readonly body: Node;
  readonly actions?: readonly Node[];
}

/** A heading with a choice, and under it what `fetch` gives for that choice; undefined stands for a cancelled call. */
function chooser(title: string, choices: readonly Choice[], fetch: (choice: string) => Promise<Shown | undefined>) {
  const select = element('select', { 'aria-label': title }, ...optionsOf(choices));
  select.hidden = choices.length < 2;
  const [actions, body] = [element('span', { class: 'actions' }), element('div')];
  const show = async (): Promise<void> => {
    const choice = select.value;
    actions.replaceChildren();
    body.replaceChildren(element('p', { class: 'note' }, 'Working…'));
    const shown = await fetch(choice);
    if (select.value !== choice) return;
    actions.replaceChildren(...(shown ? (shown.actions ?? []) : [button('Try again', show)]));
    body.replaceChildren(shown?.body ?? element('p', { class: 'note' }, 'Cancelled.'));
  };
  select.addEventListener('change', show);
  show();
  return element('section', {}, element('div', { class: 'bar' }, element('h3', {}, title), select, actions), body);
}

async function fileOf(runner: Runner, input: Input, choice: string): Promise<Shown | undefined> {
  const outcome = await runner.run('file', { ...input, choice }, 'Writing');
  if (!outcome || outcome.failure) return outcome && { body: failureNode(outcome.failure) };
  const { name, text } = outcome.answer;
  const shown = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}\n… Copy and Save take all of it.` : text;
  return {
    body: element('pre', { class: 'file', tabindex: '0', role: 'group', 'aria-label': name }, shown),
    actions: [copyButton('Copy', () => text), button('Save', () => save(name, text))],
  };
}

async function plotOf(runner: Runner, input: Input, choice: string): Promise<Shown | undefined> {
  const outcome = await runner.run('plot', { ...input, choice }, 'Drawing the plot');
  if (!outcome || outcome.failure) return outcome && { body: failureNode(outcome.failure) };
  const svg = outcome.answer;
  const title = new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('title')?.textContent;
  return {
    // As a picture, an SVG can run nothing and load nothing.
    body: element('img', { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: `Plot: ${title}` }),
    actions: [button('Save SVG', () => save(`${choice}.svg`, svg))],
  };
}

export function resultNodes({ blocks, plots, formats }: View, input: Input, runner: Runner): Node[] {
  // The file is asked for first, since a plot may take long.
  const file = chooser('Export', formats, (choice) => fileOf(runner, input, choice));
  const plot = plots.length ? [chooser('Plot', plots, (choice) => plotOf(runner, input, choice))] : [];
  return [...blocks.map(nodeOf), ...plot, file];
}
