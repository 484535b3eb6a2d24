/** What the page and its workers say to each other. It is plain data: no markup crosses, so users' text stays text. */
import type { Verdict } from '../verify/compare.js';

export type Pane = 'derive' | 'verify' | 'solve';

/** A form as it was typed. An empty field is absent. */
export type Fields = Readonly<Partial<Record<string, string>>>;

export interface Input {
  readonly pane: Pane;
  readonly fields: Fields;
}

/** `text` is the same in the notation, for where the LaTeX cannot be set. */
export interface Formula {
  readonly latex: string;
  readonly text: string;
}

export type Cell = string | Formula;

export type Block =
  | { readonly kind: 'title' | 'heading' | 'text' | 'note' | 'warning' | 'code'; readonly text: string }
  | { readonly kind: 'formula'; readonly formula: Formula }
  | { readonly kind: 'verdict'; readonly verdict: Verdict; readonly text: string }
  | { readonly kind: 'table'; readonly head: readonly string[]; readonly rows: readonly (readonly Cell[])[] };

export interface Choice {
  readonly value: string;
  readonly label: string;
}

export interface View {
  /** One line, for the status and for screen readers. */
  readonly summary: string;
  readonly blocks: readonly Block[];
  readonly plots: readonly Choice[];
  readonly formats: readonly Choice[];
}

export interface Example {
  readonly label: string;
  readonly fields: Fields;
}

export interface Contents {
  readonly papers: readonly Choice[];
  readonly bases: readonly Choice[];
  readonly operators: readonly Choice[];
}

export interface Jobs {
  contents(request: null): Contents;
  examples(request: { readonly pane: Pane; readonly paper: string }): Example[];
  /** Null where the text is not LaTeX. */
  preview(text: string): { readonly latex: string; readonly macros: Record<string, string> } | null;
  view(request: Input): View;
  /** As SVG. */
  plot(request: Input & { readonly choice: string }): Promise<string>;
  file(request: Input & { readonly choice: string }): Promise<{ readonly name: string; readonly text: string }>;
}

export interface Call<Job extends keyof Jobs = keyof Jobs> {
  readonly job: Job;
  readonly request: Parameters<Jobs[Job]>[0];
}

export interface Failure {
  readonly message: string;
  /** As the command's: 1 where the mathematics says no, 2 for bad input. */
  readonly status: 1 | 2;
}

export type Reply = { readonly progress: string } | { readonly answer: unknown } | { readonly failure: Failure };
