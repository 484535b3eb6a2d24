/** The keys of files that may hold LaTeX, read with what the rest of the file declares. */
import { at } from '../../errors.js';
import { mapMatrix } from '../../numeric/arrays.js';
import type { Expression } from '../declarations.js';
import { splitAtCommas } from '../parse.js';
import type { Names } from './context.js';
import { hasScripts, type Item, isSign, isSum } from './items.js';
import { pageOf } from './page.js';
import * as P from './phrases.js';
import { Display, guarded, type Head, headOf, report, signatureOf } from './read.js';
import { phraseOf } from './reader.js';
import { isLatex, unreadable } from './source.js';
import { sidesOf } from './statements.js';
import { entriesOf } from './tables.js';

/** The words of texts in the notation or in LaTeX, among which are the names that they declare. */
export const wordsIn = (text: string): string[] => text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];

/** h_k is h(k), and S_nu(i, j) is S(nu, i, j). A number in the subscript is part of the name. */
function headText({ name, upper, lower, args, label, sketch }: Head): string {
  const isLabel = lower.includes(undefined);
  const parameters = [...upper, ...(isLabel ? [] : lower), ...args];
  if (parameters.includes(undefined) || (isLabel && !label))
    throw unreadable(`${sketch} cannot be defined. The scripts and arguments of a definition are plain names.`);
  const stem = isLabel ? label : name;
  return parameters.length ? `${stem}(${parameters.join(', ')})` : `${stem}`;
}

function definedHead(latex: string): string {
  const head = headOf(
    latex.includes('=') ? sidesOf(new Display(latex, {}).statements[0].items).sides[0] : pageOf(latex),
  );
  if (head) return headText(head);
  throw unreadable('a definition starts with a name, such as h_k or f(x)');
}

/**
 * Definitions with their heads and bodies in the notation, and the names with these functions among them.
 * `arityOf` gives the number of arguments of a definition that is not a formula.
 */
export function readDefinitions<Other>(
  define: Readonly<Record<string, string | Other>>,
  outer: Names,
  arityOf: (body: Other) => number = () => 0,
): { define: Record<string, string | Other>; names: Names } {
  const entries = Object.entries(define).map(([written, given]) =>
    at(`define ${written}`, () => {
      // A flag is cut at its first "=", which may lie within the dollars or the environment.
      const isCut = typeof given === 'string' && isLatex(written) && isLatex(given);
      const body = isCut ? `${written}=${given}` : given;
      const head = isLatex(written) ? guarded(() => definedHead(isCut ? (body as string) : written)) : written;
      return { written, head: typeof body === 'string' ? head : signatureOf(head)[0], body };
    }),
  );
  const own = entries.map(({ head, body }) =>
    typeof body === 'string' ? signatureOf(head) : ([head, arityOf(body)] as const),
  );
  const names = { ...outer, functions: new Map([...(outer.functions ?? []), ...own]) };
  const read = entries.map(({ written, head, body }): [string, string | Other] => {
    if (typeof body !== 'string' || !isLatex(body)) {
      if (written !== head) report({ key: 'define', input: written, notation: head });
      return [head, body];
    }
    const parameters = wordsIn(head).slice(1);
    const isVariable = (name: string): boolean => names.variables?.includes(name) || /^[xyzt]$/.test(name);
    const inner = {
      ...names,
      symbols: [...(names.symbols ?? []), ...parameters],
      indices: [
        ...(names.indices ?? []),
        ...parameters.filter((name) => name.length === 1 && !isVariable(name) && !names.symbols?.includes(name)),
      ],
    };
    return at(`define ${head}`, () =>
      guarded(() => {
        const display = new Display(body, inner);
        const { text } = phraseOf(display.definition().body, display.context);
        report({ key: `define ${head}`, input: body, notation: text, note: display.omission });
        return [head, text];
      }),
    );
  });
  return { define: Object.fromEntries(read), names };
}

/** The equations in a text. LaTeX may hold several, and u(0) = u(1) = 0 is two. */
export function readEquations(text: string, names: Names, key: string): string[] {
  if (!isLatex(text)) return [text];
  return at(key, () =>
    guarded(() => {
      const display = new Display(text, names);
      const single = display.statements.flatMap((clause) => {
        const { sides, relations } = sidesOf(clause.items);
        if (relations.length < 2 || relations.some((relation) => relation !== '=')) return [clause];
        const last = sides[sides.length - 1];
        return sides
          .slice(0, -1)
          .map((side) => ({ ...clause, items: [...side, { kind: 'sign', text: '=' } as const, ...last] }));
      });
      const equations = display.formulas(single);
      report({ key, input: text, notation: P.list(equations).text.slice(1, -1), note: display.omission });
      return equations.map((equation) => equation.text);
    }),
  );
}

/** The left end of an interval, as it is written. */
export const startOf = (ends: string | readonly Expression[]): string =>
  typeof ends === 'string' ? splitAtCommas(ends.trim().replace(/^\[/, ''))[0] : String(ends[0] ?? 0);

/** The entries of a matrix that ends a formula, with the factor before it. Undefined for any other formula. */
export function latexMatrix(latex: string, names: Names): { rows: string[][]; factor?: string } | undefined {
  return guarded(() => {
    const display = new Display(latex, names);
    const { body } = display.definition();
    const [last, front] = [body.at(-1), body.slice(0, -1)];
    const [table, ...others] = last?.kind === 'group' && ['(', '['].includes(last.open) ? last.body : [last];
    const holdsTable = (item: Item): boolean =>
      item.kind === 'table' || (item.kind === 'group' && item.open === '[' && item.body.some(holdsTable));
    if (
      table?.kind !== 'table' ||
      others.length ||
      (last && hasScripts(last)) ||
      isSum([...front, table]) ||
      front.some(holdsTable)
    )
      return undefined;
    const rows = mapMatrix(entriesOf(table, display.context), ({ text }) => text);
    if (front.length === 0) return { rows };
    const one: Item[] = isSign(front.at(-1), '+', '-', '*') ? [{ kind: 'number', text: '1' }] : [];
    return { rows, factor: phraseOf([...front, ...one], display.context).text.replace(/\*1$/, '') };
  });
}
