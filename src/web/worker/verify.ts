/** The pane that checks a claim. */
import { at, InputError } from '../../errors.js';
import { parseDocuments } from '../../language/documents.js';
import { readingText } from '../../language/latex-in/read.js';
import { assumptionLines, toJson } from '../../report/format.js';
import { toSvg } from '../../report/formats.js';
import { claimText, sidesOf, witnessText } from '../../report/verify.js';
import { STATEMENTS } from '../../verify/claim.js';
import { type Verdict, weakest } from '../../verify/compare.js';
import { type Source, verifyAll } from '../../verify/files.js';
import { type ClaimResult, placeText } from '../../verify/verify.js';
import type { Block, Fields } from '../protocol.js';
import { cellOf, commonOptions, type Done, formulaBlock, lines, section, type Task } from './task.js';

const MOST_SHOWN = 5;
const MEANINGS: Record<Verdict, string> = {
  proved: 'The difference is exactly zero in every case checked.',
  agrees: 'Equal to the digits compared, with no exact proof.',
  refuted: 'At the witness the difference is certainly not zero.',
  undecided: 'Neither a proof nor a witness was found.',
};

function sourceOf({ statement = 'entry', formula, file = '', keys = '', set, digits, ...settings }: Fields): Source {
  if (statement === 'file') return file;
  if (!formula) throw new InputError('format', 'the formula is missing. Paste or type it.');
  const own = { ...settings, [statement]: formula };
  const others = at('Other keys', () => {
    const [given = {}, ...more] = parseDocuments(keys);
    if (more.length || typeof given !== 'object' || Array.isArray(given))
      throw new InputError('format', 'lines of "key: value" expected.');
    const twice = Object.keys(given as object).find((key) => Object.hasOwn(own, key));
    if (twice) throw new InputError('format', `"${twice}" is also given in its own field. Keep one.`);
    return given;
  });
  return { ...others, ...own };
}

/** The statement as it was read, typeset; then every reading in the notation, which leaves no doubt. */
function readingBlocks({ readAs = [] }: ClaimResult): Block[] {
  const statements = readAs.filter(({ key }) => STATEMENTS.some((own) => own === key));
  const formulas = statements.map(({ notation }) => formulaBlock(notation)).filter(({ kind }) => kind === 'formula');
  return section('As read', [...formulas, ...lines('code', ...readAs.map(readingText))]);
}

function claimBlocks(result: ClaimResult): Block[] {
  const { id, title, verdict, assumptions, diagnosis, mismatches, mismatchCount } = result;
  const isRefuted = verdict === 'refuted';
  const rows = mismatches
    .slice(0, MOST_SHOWN)
    .map((own) => [placeText(own, own.at) || 'the statement', cellOf(own.claimed), cellOf(own.actual)]);
  return [
    ...lines('title', [id, title].filter(Boolean).join(': ')),
    ...readingBlocks(result),
    { kind: 'verdict', verdict, text: MEANINGS[verdict] },
    ...lines('note', [`Checked: ${result.checked}.`, ...assumptionLines(assumptions)].join(' ')),
    ...section(isRefuted ? 'Diagnosis' : 'Why', lines('text', diagnosis)),
    ...section('Witness', lines('code', ...mismatches.slice(0, 1).map(witnessText))),
    ...section(
      `Wrong in ${mismatchCount}${mismatchCount > rows.length ? `: the first ${rows.length}` : ''}`,
      isRefuted ? [{ kind: 'table', head: ['where', ...sidesOf(mismatches[0])], rows }] : [],
    ),
  ];
}

export const verifyTask: Task = (fields, onProgress) => {
  const claims = verifyAll(sourceOf(fields), {
    ...commonOptions(fields),
    onProgress: (step) => onProgress(`Checking ${step}`),
  });
  const [first] = claims;
  const verdict = weakest(claims.map((claim) => claim.verdict));
  const isOne = claims.length === 1;
  const plots: Done['plots'] = {};
  if (isOne && first.entries && verdict !== 'proved') plots.entries = ['Entries', () => toSvg(first)];
  return {
    summary: isOne ? `Verdict: ${verdict}` : `Weakest verdict of ${claims.length} claims: ${verdict}`,
    blocks: claims.flatMap(claimBlocks),
    plots,
    files: {
      text: ['Text', 'verdict.txt', () => claims.map(claimText).join('\n\n')],
      json: ['JSON', 'verdict.json', () => toJson(isOne ? first : { verdict, claims })],
    },
  };
};
