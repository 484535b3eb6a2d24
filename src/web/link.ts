/** A pane and its fields as the fragment of an address, "#solve?problem=...", which a browser sends to no server. */
import type { Fields, Pane } from './protocol.js';

export const PANES: readonly Pane[] = ['derive', 'verify', 'solve'];

/** The version marks a link that has fields, even if all are empty, and lets later pages read it. */
const VERSION = '1';

export function linkOf(pane: Pane, fields: Fields): string {
  const filled = Object.entries(fields).filter((entry): entry is [string, string] => Boolean(entry[1]));
  // The version comes last: a link that was cut short in a mail must not be taken for another formula.
  return `#${pane}?${new URLSearchParams([...filled, ['v', VERSION]])}`;
}

export interface Link {
  readonly pane: Pane;
  readonly fields?: Fields;
  /** Why the link cannot be used. */
  readonly fault?: string;
}

export function readLink(fragment: string): Link {
  const [, name, query] = /^#?([^?]*)\??(.*)$/s.exec(fragment) as RegExpExecArray;
  const pane = PANES.find((own) => own === (name || PANES[0]));
  if (!pane) return { pane: PANES[0], fault: `the link names no pane. It should start with #${PANES.join(', #')}.` };
  if (!query) return { pane };
  const { v, ...fields } = Object.fromEntries(new URLSearchParams(query));
  if (!v) return { pane, fault: `the link was cut short: it should end in "v=${VERSION}". Ask for all of it.` };
  if (v !== VERSION) return { pane, fault: `the link has version ${v}, and this page reads version ${VERSION}.` };
  return { pane, fields };
}
