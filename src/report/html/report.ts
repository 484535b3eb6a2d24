/** What the report of each kind of result holds. */
import type { BasisResult } from '../../derive/basis.js';
import type { EvaluateResult } from '../../derive/evaluate.js';
import type { Column, Entries } from '../../derive/values.js';
import { InputError, OpmatError } from '../../errors.js';
import { readingText } from '../../language/latex-in/read.js';
import { print } from '../../language/print.js';
import { isMatrix } from '../../language/scope.js';
import { mapMatrix, tabulate } from '../../numeric/arrays.js';
import type { Problem } from '../../problems/problem.js';
import { solutionBehind } from '../../solve/function.js';
import type { SolveResult } from '../../solve/solve.js';
import type { TableResult } from '../../study/grid.js';
import { type ClaimResult, placeText } from '../../verify/verify.js';
import { basisHeader, entriesLatex, expandHeader, functionsLatex, matrixHeader, weightsHeader } from '../derive.js';
import { assumptionLines } from '../format.js';
import type { PlotOptions } from '../formats.js';
import type { HtmlOptions } from '../html.js';
import { svgOf } from '../plot/headless.js';
import { hasOwnCoefficients } from '../plot/solution.js';
import { type Result, tagged } from '../results.js';
import { accuracyLines, closedFormHeading, holdsDigits, shown, valueRows } from '../solve.js';
import { provenanceLines } from '../table.js';
import { sidesOf, witnessText } from '../verify.js';
import { documentOf } from './document.js';
import {
  type Content,
  displayed,
  element,
  formula,
  LONGEST_FORMULA,
  paragraphs,
  preformatted,
  table,
  typeset,
} from './parts.js';

/** A matrix or a list with more text than this is a table of text: typeset, it would take megabytes. */
const MOST_TYPESET = 8000;
const MOST_MISMATCHES = 10;

const isShort = (texts: readonly string[]): boolean =>
  texts.reduce((length, text) => length + text.length + 4, 0) <= MOST_TYPESET;
const plain = (text: string): Content => element('code', text);
const section = (heading: string, content: Content): Content => [element('h2', heading), content];

/** A plot that the user chose must be drawn. Any other gives way to the reason why it cannot. */
function plotted(result: Result, options: PlotOptions, isChosen = options.plot !== undefined): Content {
  try {
    return element('figure', { markup: svgOf(result, options) });
  } catch (error) {
    if (isChosen || !(error instanceof OpmatError)) throw error;
    return paragraphs([`No plot: ${error.message}`]);
  }
}

function indexed(rows: readonly (readonly string[])[], show: (text: string) => Content, kind?: string): Content {
  const head = ['', ...rows[0].map((_, j) => `${j}`)];
  return table(
    head,
    rows.map((row, i) => [`${i}`, ...row.map(show)]),
    kind,
  );
}

function entriesPart(entries: Entries, withDecimals = false): Content {
  const { common } = entries;
  const written = common?.entries ?? entries.exact ?? entries.unevaluated;
  const decimal = withDecimals || !written ? entries.decimal : undefined;
  const set =
    written && isShort(written.flat())
      ? typeset(`\\def\\arraystretch{1.8}M = ${entriesLatex(entries, false)}`)
      : undefined;
  const factor = common ? element('p', ['M is ', formula(common.factor), ' times']) : [];
  return [
    set ? displayed(set) : written ? [factor, indexed(written, plain)] : [],
    decimal ? section('Decimals', indexed(mapMatrix(decimal, shown), String, 'numbers')) : [],
    paragraphs(entries.notes),
  ];
}

function columnPart(names: readonly string[], { exact, unevaluated, decimal, notes }: Column): Content {
  const written = exact ?? unevaluated;
  const show = isShort([...names, ...(written ?? [])]) ? formula : plain;
  const rows = names.map((name, k) => [
    show(name),
    ...(decimal ? [plain(decimal[k].text)] : []),
    ...(written ? [show(written[k])] : []),
  ]);
  return [table(['', ...(decimal ? ['decimal'] : []), ...(written ? ['exact'] : [])], rows), paragraphs(notes)];
}

function basisPart(result: BasisResult): Content {
  const { functions } = result;
  const latex = isShort(functions) ? functionsLatex(result) : [];
  return functions.map((f, k) =>
    displayed((latex[k] && typeset(`\\phi_{${k}} = ${latex[k]}`)) || plain(`phi_${k} = ${f}`)),
  );
}

function valuePart({ exact, unevaluated, decimal, assumptions, notes }: EvaluateResult): Content {
  const written = exact ?? unevaluated;
  return [
    written ? displayed(formula(written)) : [],
    decimal ? element('p', plain(decimal.text)) : [],
    paragraphs([...assumptionLines(assumptions), ...notes]),
  ];
}

function claimPart(claim: ClaimResult, heading: string): Content {
  const { verdict, checked, assumptions, mismatches, mismatchCount, diagnosis, sources = [], entries } = claim;
  const listed = mismatches.slice(0, MOST_MISMATCHES).map((own) => [
    element('h3', placeText(own, own.at) || 'the statement'),
    table(
      [],
      sidesOf(own).map((side, k) => [side, formula(k ? own.actual : own.claimed)]),
    ),
  ]);
  const more = mismatchCount > listed.length ? [`And ${mismatchCount - listed.length} more.`] : [];
  return [
    heading ? element('h2', heading) : [],
    (claim.readAs ?? []).map((reading) => [paragraphs([readingText(reading)]), displayed(formula(reading.notation))]),
    element('p', [element('strong', verdict), ` (${checked})`], verdict),
    paragraphs([...assumptionLines(assumptions), diagnosis]),
    paragraphs(mismatches.slice(0, 1).map((own) => `Witness: ${witnessText(own)}`)),
    entries ? plotted(claim, {}) : [],
    listed.length ? [element('p', element('strong', `Wrong in ${mismatchCount}:`)), listed, paragraphs(more)] : [],
    sources.map((source, k) => [
      element('p', `Equation ${k + 1} holds, with the terms in the unknowns moved to the left, for the right side`),
      displayed(source ? formula(source) : '(none found)'),
    ]),
  ];
}

/** The intervals, and the values that the parameters had in this run. */
function settingsOf({ file, variables, scope }: Problem): string {
  const ends = (name: string): string =>
    Object.values(scope.intervals.get(name) ?? {})
      .map(print)
      .join(', ');
  const values = Object.keys(file.parameters ?? {}).flatMap((name) => {
    const value = scope.values.get(name);
    return value && !isMatrix(value) ? [`${name} = ${print(value)}`] : [];
  });
  return [...variables.map(({ name }) => `${name} in [${ends(name)}]`), ...values].join('; ');
}

function solutionPart(result: SolveResult, options: PlotOptions): Content {
  const { converged, method, evaluations = [], zeros, exact = {}, matrices = {}, optimality, warnings } = result;
  const solution = solutionBehind(result.solution);
  const { file, equations, conditions } = solution.problem;
  const lines = (texts: readonly string[]): Content => texts.map((text) => displayed(formula(text)));
  const [head, ...rows] = holdsDigits(result) ? valueRows(result) : [];
  const forms = Object.entries(exact).map(([name, form]) => `${name} = ${form}`);
  const isStated = solution.scheme.target === 'discretisation' && solution.problem.variables.length === 1;
  const plots: PlotOptions['plot'][] = options.plot
    ? [options.plot]
    : [
        'solution',
        ...(isStated && file.exact ? ['error' as const] : []),
        ...(isStated && hasOwnCoefficients(solution) ? ['coefficients' as const] : []),
      ];
  return [
    section(optimality ? "Pontryagin's conditions" : 'Problem', [
      lines(optimality ? [`H = ${optimality.hamiltonian}`, ...optimality.controls] : []),
      lines([...equations, ...conditions].map(({ text }) => text)),
      paragraphs([settingsOf(solution.problem)]),
    ]),
    section('Solution', [
      paragraphs([`Method: ${method}`]),
      element('div', paragraphs([...accuracyLines(result), ...warnings]), converged ? 'agrees' : 'undecided'),
      forms.length && forms.every((form) => form.length <= LONGEST_FORMULA)
        ? [paragraphs([closedFormHeading(result)]), lines(forms)]
        : [],
      head ? table(head, rows, 'numbers') : [],
      evaluations.map(({ expression, value }) => displayed([formula(expression), ' = ', plain(shown(value))])),
      paragraphs(zeros ? [`Zeros: ${zeros.map(shown).join(', ') || 'no change of sign was found'}`] : []),
    ]),
    plots.map((plot) =>
      plotted(result, { ...options, plot }, (options.plot ?? options.unknown) !== undefined && converged),
    ),
    Object.entries(matrices).map(([name, matrix]) =>
      section(name, indexed(mapMatrix(matrix, shown), String, 'numbers')),
    ),
  ];
}

const tablePart = (result: TableResult, options: PlotOptions): Content => [
  plotted(result, options),
  table(result.columns, result.rows, 'numbers'),
  paragraphs(result.notes),
  section('Input', preformatted(provenanceLines(result))),
];

export function htmlOf(given: Result, options: HtmlOptions): string {
  const { kind, result } = tagged(given);
  const headed = ([title, ...lines]: readonly string[], content: Content): string =>
    documentOf(title, [paragraphs(lines), content, plotted(given, options)]);
  switch (kind) {
    case 'basis':
      return headed(basisHeader(result), basisPart(result));
    case 'matrix':
      return headed(matrixHeader(result), entriesPart(result, options.decimals));
    case 'values':
      return headed(['Matrix', ...assumptionLines(result.assumptions)], entriesPart(result, !result.rational));
    case 'expansion':
      return headed(
        expandHeader(result),
        columnPart(
          tabulate(result.size, (k) => `c_${k}`),
          result,
        ),
      );
    case 'weights':
      return headed(weightsHeader(result), columnPart(result.names, result));
    case 'value':
      return documentOf('Value', valuePart(result));
    case 'claims': {
      const names = result.map(({ id, title }, k) => [id, title].filter(Boolean).join(': ') || `Claim ${k + 1}`);
      return result.length === 1
        ? documentOf(result[0].title ?? result[0].id ?? 'Claim', claimPart(result[0], ''))
        : documentOf(
            'Claims',
            result.map((claim, k) => claimPart(claim, names[k])),
          );
    }
    case 'solution':
      return documentOf(result.title ?? 'Solution', solutionPart(result, options));
    case 'table':
      return documentOf(
        [...new Set(result.cells.map(({ quantity }) => quantity))].join('; '),
        tablePart(result, options),
      );
    default:
      throw new InputError('unsupported', 'there is no HTML report of a stencil or of the catalogue');
  }
}
