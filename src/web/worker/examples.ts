/** The catalogue as the page offers it: names for the fields, and each paper's matrices, claims and problems as forms. */
import { stringify } from 'yaml';
import { basisNames } from '../../bases/specification.js';
import { type RecordedClaim, recordedClaims } from '../../catalogue/claims.js';
import { type Paper, paperKeys, paperOf } from '../../catalogue/paper.js';
import { matrix } from '../../derive/matrix.js';
import { OpmatError } from '../../errors.js';
import { UnplacedOrder } from '../../exact/order.js';
import { namesInFolder, pathFrom, readText } from '../../files.js';
import { listOf, pairsOf } from '../../language/declarations.js';
import { parseDocument } from '../../language/documents.js';
import { readRule, ruleNames } from '../../language/rules.js';
import { operatorNames } from '../../operators/matrix.js';
import { wordsOf } from '../../solve/load.js';
import type { Claim } from '../../verify/claim.js';
import { stripsOf } from '../../verify/regions.js';
import type { Choice, Contents, Example, Fields, Pane } from '../protocol.js';

function usages(folder: 'bases' | 'operators', names: readonly string[]): Choice[] {
  const ruled = ruleNames(folder);
  return names.map((name) => {
    const rule = ruled.includes(name) ? readRule(folder, name, []) : {};
    const { title = '', parameters } = rule as { title?: string; parameters?: string | string[] };
    const needed = listOf(parameters).filter((parameter) => !parameter.includes('='));
    return { value: needed.length ? `${name}(${needed.join(', ')})` : name, label: title };
  });
}

export const contents = (): Contents => ({
  papers: paperKeys().map((key) => ({ value: key, label: `${key}: ${paperOf(key).citation.title}` })),
  bases: usages('bases', basisNames()),
  operators: usages('operators', operatorNames()),
});

const yamlOf = (value: object): string => stringify(value, { schema: 'failsafe', lineWidth: 0 });

/** A paper's claims share all its definitions. An example keeps those that it reaches. */
function withOwnDefinitions({ define = {}, ...claim }: Claim): Claim {
  for (let kept: Claim['define'] = {}; ; ) {
    const words = wordsOf({ ...claim, kept });
    const reached = Object.entries(define).filter(([head]) => words.has(head.split('(')[0].trim()));
    if (reached.length === Object.keys(kept).length) return reached.length ? { ...claim, define: kept } : claim;
    kept = Object.fromEntries(reached);
  }
}

const joined = (items: string | readonly string[] | undefined): string | undefined =>
  listOf(items).join(', ') || undefined;

function claimFields(claim: Claim, paper: Paper): Fields {
  const { id, ...own } = withOwnDefinitions(claim);
  const { basis, operator, size, interval, assume, ...rest } = own;
  const statement = (['entry', 'matrix', 'identity', 'inequality'] as const).find(
    (key) => typeof own[key] === 'string',
  );
  if (statement && typeof basis !== 'object' && typeof operator !== 'object' && typeof size !== 'object') {
    const { [statement]: formula, ...keys } = rest;
    const settings = { basis, operator, size, interval: joined(interval), assume: joined(assume) };
    return { statement, formula: formula as string, ...settings, keys: yamlOf(keys).replace(/^\{\}\n/, '') };
  }
  const problem =
    typeof own.problem === 'string' ? parseDocument(readText(pathFrom(paper.folder, own.problem))) : own.problem;
  return { statement: 'file', file: yamlOf({ ...own, problem }) };
}

const labelOf = ({ id, place, kind, claim, misprint }: RecordedClaim): string =>
  `${[id, place].filter(Boolean).join(' ')}: ${claim.title ?? kind}${misprint ? ' (misprinted)' : ''}`;

/** A claim may span several whole orders, and a matrix may not: it is taken between the first two. */
function placed({ basis = '', operator = '', assume, ...rest }: Fields): Fields {
  const set = pairsOf('parameters', listOf(rest.set));
  try {
    if (assume) matrix(basis, operator, { size: 1, assume, set });
  } catch (error) {
    if (error instanceof UnplacedOrder) assume = joined(stripsOf({ assume }, error, [])[0].assume);
    else if (!(error instanceof OpmatError)) throw error;
  }
  return { basis, operator, assume, ...rest };
}

/** Those of the claims' matrices that stand without the claim's own names. */
function matrices(paper: Paper): Example[] {
  const all = recordedClaims(paper).flatMap(({ claim }): [string, Fields][] => {
    const { basis, operator, fit, variable, define, for: ranges, parameters = {} } = claim;
    if (typeof basis !== 'string' || typeof operator !== 'string') return [];
    const [interval, assume, nodes] = [claim.interval, claim.assume, claim.nodes].map(joined);
    const words = wordsOf({ basis, operator, interval, assume, nodes, values: Object.values(parameters) });
    const names = ['size', ...Object.keys({ ...define, ...ranges })];
    if (names.some((name) => words.has(name.split('(')[0]))) return [];
    const set = Object.entries(parameters).flatMap(([name, value]) => (words.has(name) ? `${name} = ${value}` : []));
    const size = /^[\dx]+/.exec(listOf(claim.size).at(-1) ?? '')?.[0];
    const label = [`${operator} in ${basis}`, interval && `on [${interval}]`, fit && `by ${fit}`].filter(Boolean);
    return [[label.join(' '), { basis, operator, size, interval, assume, fit, nodes, variable, set: joined(set) }]];
  });
  return [...new Map(all)].map(([label, fields]) => ({ label, fields: placed(fields) }));
}

function problems({ folder }: Paper): Example[] {
  const names = namesInFolder(pathFrom(folder, 'problems')).map((name) => name.replace(/\.yaml$/, ''));
  return names
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((name) => {
      const problem = readText(pathFrom(folder, `problems/${name}.yaml`));
      const { title } = parseDocument(problem) as { title?: string };
      return { label: [name, title].filter(Boolean).join(': '), fields: { problem } };
    });
}

export function examples({ pane, paper: key }: { pane: Pane; paper: string }): Example[] {
  const paper = paperOf(key);
  if (pane !== 'verify') return pane === 'derive' ? matrices(paper) : problems(paper);
  return recordedClaims(paper).map((own) => ({ label: labelOf(own), fields: claimFields(own.claim, paper) }));
}
