/** A claim as it was pasted, put into the notation: its LaTeX, its printed matrix, and the files that hold them. */
import { at, InputError } from '../errors.js';
import { pathFrom, readText } from '../files.js';
import type { Options } from '../language/context.js';
import { listOf } from '../language/declarations.js';
import type { Names } from '../language/latex-in/context.js';
import { readDefinitions, startOf, wordsIn } from '../language/latex-in/keys.js';
import * as P from '../language/latex-in/phrases.js';
import { Display, guarded, type Head, inNotation, report } from '../language/latex-in/read.js';
import { phraseOf } from '../language/latex-in/reader.js';
import { ambiguous, isLatex, unreadable } from '../language/latex-in/source.js';
import { splitAtCommas } from '../language/parse.js';
import { hasTwoVariables } from './cases.js';
import { type Claim, indicesOf } from './claim.js';
import { printedMatrix } from './printed-matrix.js';
import { cellsOf } from './rows.js';

const FILE_NAME = /^[^\n${}[\]]*\.(?:csv|tsv|txt|dat|tex|m|wl|py)$/i;

function contentsOf(text: string, directory?: string): string {
  const name = text.trim();
  if (!FILE_NAME.test(name)) return text;
  return at(name, () => {
    const contents = readText(pathFrom(directory, name));
    if (contents.trim()) return contents;
    throw new InputError('file', 'the file is empty');
  });
}

function namesOf(claim: Claim, options: Options): Names {
  const { basis, operator, interval } = claim;
  const argumentsOf = (rule: unknown): string => (typeof rule === 'string' ? rule.replace(/^[^(]*/, '') : '');
  const stated = [
    argumentsOf(basis),
    argumentsOf(operator),
    ...listOf(interval),
    ...listOf(claim.assume),
    ...listOf(options.assume),
  ];
  const symbols = [
    ...wordsIn(
      stated
        .join(' ')
        .replace(/\\(?:var)?/g, ' ')
        .replace(/_\{(\w+)\}/g, '_$1'),
    ).filter((name) => !/^(?:and|in|le|ge)$/.test(name)),
    ...Object.keys({ ...claim.parameters, ...options.set }),
    'size',
  ];
  const functions = new Map<string, number>();
  if (basis)
    functions
      .set('phi', hasTwoVariables({ basis }) ? 3 : 2)
      .set('weight', 1)
      .set('derived', 0);
  const ranges = Object.entries(claim.for ?? {});
  const isWhole = (range: string | readonly string[]): boolean =>
    String(range).includes('..') || !/[./\\]/.test(String(range));
  return {
    functions,
    symbols: [...symbols, ...ranges.map(([name]) => name)],
    indices: ranges.flatMap(([name, range]) => (isWhole(range) ? [name] : [])),
    starts: interval ? { '*': startOf(interval) } : undefined,
  };
}

/** The row and the column that a left side such as S(i, j) or d_{nm} names. */
function indicesIn(heads: readonly Head[], names: Names): string[] | undefined {
  const isFree = (name?: string): name is string => name?.length === 1 && !names.symbols?.includes(name);
  for (const { lower, args, sketch } of heads) {
    const places = args.length > 1 ? args : [...lower, ...args];
    if (places.length < 2) continue;
    const free = places.filter(isFree);
    if (places.includes(undefined) || free.length < 2 || free[0] === free[1])
      throw unreadable(`${sketch} is not the general entry. Give the formula for a row i and a column j.`);
    return free;
  }
  return undefined;
}

/** The conditions after a formula: those on indices leave cases out, and the others are assumed. */
function withConditions(
  claim: Claim,
  display: Display,
  formulas: readonly P.Phrase[],
): { claim: Claim; note?: string } {
  const { context } = display;
  const used = P.namesOf(formulas);
  const isRanged = (name: string): boolean => context.isIndex(name) || Object.hasOwn(claim.for ?? {}, name);
  // A bound such as N stands for the size, which the claim gives in its own way.
  const links = display
    .links()
    .filter(({ names }) => [...names].every((name) => used.has(name) || context.isDeclared(name) || name === 'pi'));
  const open = links.find(({ enumerates }) => enumerates && !isRanged(enumerates));
  if (open)
    throw unreadable(
      `${open.enumerates} runs over whole numbers. Give those to check, as in --for ${open.enumerates}=1..6.`,
    );
  const where = links
    .filter(({ names }) => [...names].some(isRanged))
    .map(({ text, level }) => (level === P.LEVEL.logic ? `(${text})` : text));
  const assume = links.filter(({ names }) => ![...names].some(isRanged)).map(({ text }) => text);
  const note = [where.length && `where ${where.join(' and ')}`, assume.length && `assuming ${assume.join(', ')}`]
    .filter(Boolean)
    .join('; ');
  return {
    claim: {
      ...claim,
      where:
        [...(claim.where ? [where.length ? `(${claim.where})` : claim.where] : []), ...where].join(' and ') ||
        undefined,
      assume: [...listOf(claim.assume), ...assume],
    },
    note: note || undefined,
  };
}

function withEntry(claim: Claim, input: string, names: Names): Claim {
  const { heads } = new Display(input, names).definition();
  const [row, column, ...others] = (claim.indices ? undefined : indicesIn(heads, names)) ?? indicesOf(claim);
  const display = new Display(input, { ...names, indices: [...(names.indices ?? []), row, column] });
  const formula = phraseOf(display.definition().body, display.context);
  const third = others.find((name) => formula.names.has(name) && !display.context.isDeclared(name));
  if (third)
    throw ambiguous(
      `${heads[0].sketch} has a third index, ${third}, so it is not an entry`,
      'Put it under "define", and give the sum over it as the entry.',
    );
  const read = withConditions({ ...claim, entry: formula.text, indices: [row, column] }, display, [formula]);
  const place = row === 'i' && column === 'j' ? [] : [`row ${row}, column ${column}`];
  report({
    key: 'entry',
    input,
    notation: formula.text,
    note: [...place, ...listOf(read.note)].join('; ') || undefined,
  });
  return read.claim;
}

function withRelations(claim: Claim, key: 'identity' | 'inequality', names: Names, directory?: string): Claim {
  const texts = listOf(claim[key]).map((text) => contentsOf(text, directory));
  let restricted = claim;
  const relations = texts.map((input) => {
    if (!isLatex(input)) return input;
    const display = new Display(input, names);
    if (display.restrictions.length && texts.length > 1)
      throw unreadable(
        'a condition follows one of several statements, and would hold for all. Give it a claim of its own.',
      );
    const formulas = display.formulas();
    const named = formulas
      .slice(1)
      .find(({ text }) => /^\w+ = /.test(text) && formulas[0].names.has(text.split(' ')[0]));
    if (named)
      throw ambiguous(`"${named.text}" could be a statement or a definition`, 'Put a definition under "define".');
    const read = withConditions(claim, display, formulas);
    const notation = P.connected('and', formulas).text;
    report({ key, input, notation, note: read.note });
    restricted = read.claim;
    return notation;
  });
  return { ...restricted, [key]: relations };
}

function withMatrix(claim: Claim, names: Names, directory?: string): Claim {
  const { matrix } = claim;
  if (typeof matrix !== 'string') {
    const rows = matrix?.map((row) => (typeof row === 'string' ? cellsOf(row) : row));
    return {
      ...claim,
      matrix: rows?.map((row, i) => row.map((entry, j) => inNotation(entry, names, `matrix, row ${i}, column ${j}`))),
    };
  }
  const input = contentsOf(matrix, directory);
  const printed = printedMatrix(input, names);
  if (!printed) return { ...claim, matrix: inNotation(input, names, 'matrix') };
  const { rows, factor, note } = printed;
  const notation = `${factor ? `(${factor})*` : ''}[${rows.map((row) => `[${row.join(', ')}]`).join(', ')}]`;
  report({ key: 'matrix', input, notation, note });
  return {
    ...claim,
    matrix: rows,
    factor: factor && claim.factor ? `(${factor})*(${claim.factor})` : (factor ?? claim.factor),
  };
}

/** The same claim in the notation, with the definitions of the options among its own. */
export function unpasted(given: Claim, options: Options): Claim {
  const outer = namesOf(given, options);
  const indices = [...(outer.indices ?? []), ...(given.entry === undefined ? [] : indicesOf(given))];
  const { define, names: inner } = readDefinitions(
    { ...given.define, ...options.define },
    { ...outer, indices },
    (rule) => ('weights' in rule ? 1 : rule.operator ? 0 : hasTwoVariables(rule) ? 3 : 2),
  );
  const names = { ...inner, indices: outer.indices };
  const read = (key: 'of' | 'factor' | 'where'): string | undefined => {
    const text = given[key];
    return text && at(key, () => inNotation(text, key === 'where' ? inner : names, key));
  };
  const assume = listOf(given.assume).flatMap((text) =>
    at('assume', () => splitAtCommas(inNotation(text, names, 'assume'))),
  );
  const claim = { ...given, define, assume, of: read('of'), factor: read('factor'), where: read('where') };
  const key = (['entry', 'matrix', 'identity', 'inequality'] as const).find((own) => claim[own] !== undefined);
  if (!key) return claim;
  return at(key, () =>
    guarded(() => {
      if (key === 'matrix') return withMatrix(claim, names, options.directory);
      if (key !== 'entry') return withRelations(claim, key, names, options.directory);
      const entry = contentsOf(claim.entry as string, options.directory);
      return isLatex(entry) ? withEntry(claim, entry, names) : { ...claim, entry };
    }),
  );
}
