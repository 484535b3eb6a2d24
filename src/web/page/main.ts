/** The page: three panes behind tabs, and the address that tells which is open and what it holds. */
import { PANES, readLink } from '../link.js';
import { element, optionsOf } from './dom.js';
import { FORMS } from './forms.js';
import { Panel } from './panel.js';
import { Runner } from './runner.js';

const shared = new Runner();
const panels = PANES.map((pane) => new Panel(pane, shared));
const tabs = PANES.map((pane) =>
  element('button', { id: `tab-${pane}`, role: 'tab', 'aria-controls': `pane-${pane}` }, FORMS[pane].title),
);

function select(chosen: number): Panel {
  for (const [k, tab] of tabs.entries()) {
    tab.setAttribute('aria-selected', `${k === chosen}`);
    tab.tabIndex = k === chosen ? 0 : -1;
    panels[k].node.hidden = k !== chosen;
  }
  document.title = `${FORMS[PANES[chosen]].title} · opmat`;
  return panels[chosen];
}

function switchTo(chosen: number): void {
  const panel = select(chosen);
  tabs[chosen].focus();
  panel.open();
  panel.showAddress();
}

function follow(): void {
  const { pane, fields, fault } = readLink(location.hash);
  const panel = select(PANES.indexOf(pane));
  const stray = fields && panel.editor.strayIn(fields);
  const message = stray === undefined ? fault : `the link sets "${stray}" in a way that this page does not know.`;
  if (message) panel.refuse({ message, status: 2 });
  else panel.open(fields);
}

for (const [k, tab] of tabs.entries()) {
  tab.addEventListener('click', () => switchTo(k));
  tab.addEventListener('keydown', (event) => {
    const target = { ArrowLeft: k - 1, ArrowRight: k + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    switchTo((target + tabs.length) % tabs.length);
  });
}
document.querySelector('[role=tablist]')?.append(...tabs);
document.querySelector('main')?.replaceChildren(...panels.map(({ node }) => node));
addEventListener('hashchange', follow);
follow();

shared.run('contents', null).then((outcome) => {
  // A library that does not start is reported by the open pane.
  if (!outcome || outcome.failure) return;
  const contents = outcome.answer;
  for (const id of ['bases', 'operators'] as const)
    document.body.append(element('datalist', { id }, ...optionsOf(contents[id])));
  for (const panel of panels) panel.offer(contents.papers);
});
