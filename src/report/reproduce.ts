import type { CatalogueClaim } from '../catalogue/claims.js';
import type { Citation } from '../catalogue/paper.js';
import type { PaperResult, ReproduceResult } from '../catalogue/reproduce.js';
import type { CatalogueCell, CatalogueTable } from '../catalogue/tables.js';
import { aligned } from './format.js';
import { claimText, witnessText } from './verify.js';

export const citationText = ({ authors, title, source, doi }: Citation): string =>
  [authors, title, source, doi && `doi:${doi}`].filter(Boolean).join('. ');

function claimLines(claims: readonly CatalogueClaim[]): string[] {
  const rows = aligned(
    claims.map(({ id, verdict, place = '', title = '', kind }) => [
      verdict,
      id,
      place,
      `${title}${kind === 'printed' ? '' : ` (${kind})`}`.trim(),
    ]),
  );
  return claims.flatMap(({ misprint, mismatches, asRecorded, expected, diagnosis }, k) => [
    rows[k],
    ...(misprint && asRecorded ? [`      printed ${misprint.printed}; correct ${misprint.correct}`] : []),
    ...(mismatches.length ? [`      witness: ${witnessText(mismatches[0])}`] : []),
    ...(asRecorded ? [] : [`      NOT AS RECORDED: the catalogue has ${expected}. ${diagnosis}`]),
  ]);
}

const MARKS = { reproduced: '=', differs: '!=', unpublished: '' };

function cellText({ published, computed, status, truth: value, trueDigits, asRecorded }: CatalogueCell): string {
  const truth = value === undefined ? '' : ` (true ${value}${trueDigits === undefined ? '' : `; ${trueDigits} right`})`;
  return `${published === null ? '' : `${published} ${MARKS[status]} `}${computed}${truth}${asRecorded ? '' : ' NOT AS RECORDED'}`;
}

function tableLines({ id, place, title, note, rows, columns, cells }: CatalogueTable): string[] {
  const grid = rows.map((label, row) => [label, ...cells.filter((cell) => cell.row === row).map(cellText)]);
  const isPublished = cells.some(({ published }) => published !== null);
  const legend = [
    isPublished ? 'published = computed, or != where they differ' : 'computed',
    ...(cells.some(({ truth }) => truth !== undefined)
      ? ['in brackets, the solution of the problem itself, and how many published digits are right']
      : []),
  ];
  return [
    '',
    `  ${[id, place, title].filter(Boolean).join(', ')}: ${tally(cells.map(({ status }) => status))} (${legend.join('; ')})`,
    ...aligned([['', ...columns], ...grid], 'left', '    '),
    ...[...new Set(cells.flatMap(({ why }) => (why ? [`Differs: ${why}`] : []))), ...(note ? [note] : [])].map(
      (line) => `    ${line}`,
    ),
  ];
}

function paperText(paper: PaperResult, inFull: boolean): string {
  const claims = inFull ? paper.claims.flatMap((claim) => [claimText(claim), '']) : claimLines(paper.claims);
  return [`${paper.key}: ${citationText(paper)}`, '', ...claims, ...paper.tables.flatMap(tableLines)]
    .join('\n')
    .trimEnd();
}

const tally = (words: readonly string[]): string =>
  [...new Set(words)]
    .sort()
    .map((word) => `${words.filter((other) => other === word).length} ${word}`)
    .join(', ');

export function reproduceText({ papers, asRecorded }: ReproduceResult, inFull = false): string {
  const verdicts = papers.flatMap(({ claims }) => claims.map(({ verdict }) => verdict));
  const statuses = papers.flatMap(({ tables }) => tables.flatMap(({ cells }) => cells.map(({ status }) => status)));
  const summary = [
    ...(verdicts.length ? [`Claims: ${tally(verdicts)}.`] : []),
    ...(statuses.length ? [`Table cells: ${tally(statuses)}.`] : []),
    asRecorded ? 'All is as the catalogue records.' : 'Some entries are NOT AS RECORDED.',
  ];
  return [...papers.map((paper) => paperText(paper, inFull)), summary.join(' ')].join('\n\n');
}
