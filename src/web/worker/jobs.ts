/** What a worker does for the page. */
import { readingText, withReadings } from '../../language/latex-in/read.js';
import { isLatex, katexTree, MACROS } from '../../language/latex-in/source.js';
import type { Choice, Input, Jobs, Pane } from '../protocol.js';
import { deriveTask } from './derive.js';
import { contents, examples } from './examples.js';
import { solveTask } from './solve.js';
import { type Done, lines, type Task } from './task.js';
import { verifyTask } from './verify.js';

const TASKS: Record<Pane, Task> = { derive: deriveTask, verify: verifyTask, solve: solveTask };

const choicesOf = (makers: Record<string, [string, ...unknown[]]>): Choice[] =>
  Object.entries(makers).map(([value, [label]]) => ({ value, label }));

export function jobsWith(onProgress: (step: string) => void): Jobs {
  // Plots and files come from the last result. A worker that replaces a cancelled one has to compute it again.
  let last: { key: string; done: Done } | undefined;
  const doneFor = ({ pane, fields }: Input): Done => {
    const key = JSON.stringify([pane, fields]);
    if (last?.key !== key) {
      const [done, readings] = withReadings(() => TASKS[pane](fields, onProgress));
      last = { key, done: { ...done, blocks: [...done.blocks, ...lines('code', ...readings.map(readingText))] } };
    }
    return last.done;
  };
  return {
    contents,
    examples,
    preview: (text) => (isLatex(text) ? { latex: katexTree(text).latex, macros: MACROS } : null),
    view(input) {
      const { summary, blocks, plots, files } = doneFor(input);
      return { summary, blocks, plots: choicesOf(plots), formats: choicesOf(files) };
    },
    plot: (request) => doneFor(request).plots[request.choice][1](),
    async file(request) {
      const [, name, write] = doneFor(request).files[request.choice];
      return { name, text: `${await write()}\n` };
    },
  };
}
