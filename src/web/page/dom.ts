/** Elements are built, never parsed from text, so that nothing a user types can become markup. */
import type { Choice } from '../protocol.js';

type Child = Node | string | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string | undefined>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) node.setAttribute(name, value);
  node.append(...children.filter((child) => child !== undefined));
  return node;
}

export function button(label: string, action: () => void): HTMLButtonElement {
  const node = element('button', { type: 'button' }, label);
  node.addEventListener('click', action);
  return node;
}

export const optionsOf = (choices: readonly Choice[]): HTMLOptionElement[] =>
  choices.map(({ value, label }) => element('option', { value }, label));

/** What may be wider than the screen scrolls by itself, and so must be within reach of the keyboard. */
export const scrolling = (label: string, ...children: Child[]): HTMLElement =>
  element('div', { class: 'scroll', tabindex: '0', role: 'group', 'aria-label': label }, ...children);

async function copied(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page that came by plain HTTP from another machine has no navigator.clipboard; the older way serves there.
    document.oncopy = (event) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    const isCopied = document.execCommand('copy');
    document.oncopy = null;
    return isCopied;
  }
}

const NOTICE_MILLISECONDS = 2500;

/** Tells on the button itself whether the text reached the clipboard. */
export function copyButton(label: string, text: () => string): HTMLButtonElement {
  const node = button(label, async () => {
    node.textContent = (await copied(text())) ? 'Copied' : 'The browser refused';
    setTimeout(() => node.replaceChildren(label), NOTICE_MILLISECONDS);
  });
  node.setAttribute('aria-live', 'polite');
  return node;
}

export function save(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}
