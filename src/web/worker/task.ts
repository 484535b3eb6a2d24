/** What a pane's computation gives, and what the panes share in reading their fields. */

import { attempt } from '../../errors.js';
import type { Options } from '../../language/context.js';
import { pairsOf } from '../../language/declarations.js';
import { toLatex } from '../../language/latex.js';
import { checkedDigits } from '../../limits.js';
import type { Block, Cell, Fields } from '../protocol.js';

export interface Done {
  readonly summary: string;
  readonly blocks: Block[];
  /** Labels and makers, by name. */
  readonly plots: Record<string, [label: string, draw: () => Promise<string>]>;
  readonly files: Record<string, [label: string, name: string, write: () => string | Promise<string>]>;
}

export type Task = (fields: Fields, onProgress: (step: string) => void) => Done;

export const itemsOf = (text = ''): string[] => text.split(';').flatMap((item) => item.trim() || []);

export const commonOptions = ({ set, digits }: Fields): Options => ({
  set: pairsOf('Values', itemsOf(set)),
  digits: digits === undefined ? undefined : checkedDigits(digits),
});

export function cellOf(text: string): Cell {
  const latex = attempt(() => toLatex(text));
  return latex === undefined ? text : { latex, text };
}

export function formulaBlock(text: string): Block {
  const formula = cellOf(text);
  return typeof formula === 'string' ? { kind: 'code', text } : { kind: 'formula', formula };
}

export const lines = (
  kind: 'title' | 'text' | 'note' | 'warning' | 'code',
  ...texts: (string | undefined)[]
): Block[] => texts.flatMap((text) => (text ? [{ kind, text }] : []));

/** A heading over its blocks, or nothing where there are none. */
export const section = (text: string, blocks: readonly Block[]): Block[] =>
  blocks.length ? [{ kind: 'heading', text }, ...blocks] : [];
