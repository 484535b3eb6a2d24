/** From a claim to its verdict. */
import { dirname } from 'node:path';
import { at, attempt, InputError, OpmatError } from '../errors.js';
import { ALLOWED, Assumptions } from '../exact/assumptions.js';
import { simplify } from '../exact/canonical.js';
import { Exact } from '../exact/exact.js';
import { toDecimals } from '../exact/lower.js';
import { UnplacedOrder } from '../exact/order.js';
import { substituteAll } from '../exact/substitute.js';
import type { Sample } from '../exact/witness.js';
import { pathFrom, readText } from '../files.js';
import type { Options } from '../language/context.js';
import { evaluateText, listOf, parseInterval, withAssumptions, withSettings } from '../language/declarations.js';
import { parseDocument } from '../language/documents.js';
import { type Reading, withReadings } from '../language/latex-in/read.js';
import { print, printFacts } from '../language/print.js';
import { ANY_VARIABLE, Scope } from '../language/scope.js';
import { checkedDigits } from '../limits.js';
import { roundFraction } from '../numeric/precision.js';
import { withOptimality } from '../problems/control.js';
import { checkedProblem } from '../problems/file.js';
import { problemOf } from '../problems/problem.js';
import { type Case, casesOf, rangesOf, withClaimDefinitions } from './cases.js';
import type { Claim } from './claim.js';
import { compare, compareWithZero, nominal, type Outcome, type Standard, type Verdict, weakest } from './compare.js';
import { diagnose, straySymbols } from './diagnose.js';
import { unpasted } from './pasted.js';
import { remaindersOf, stripsOf } from './regions.js';
import { solutionStatement } from './solution.js';
import { type Comparison, matrixStatement, printedRows, relationStatement, type Statement } from './statements.js';

export interface VerifyOptions extends Options {
  /** For a problem: also give the source terms with which its stated solution would be right. */
  readonly source?: boolean;
  /** Hears of each case before it is checked. */
  readonly onProgress?: (step: string) => void;
}

export interface Mismatch {
  /** In the claim's own index base and orientation. */
  readonly row?: number;
  readonly column?: number;
  /** Which statement, equation or condition. */
  readonly part?: string;
  /** The size and the indices of the case. */
  readonly at: Record<string, string>;
  /** For an identity or an equation: the right side and the left side. */
  readonly claimed: string;
  readonly actual: string;
  readonly difference: string;
  /** Values of the symbols at which the difference, actual - claimed, is certainly not zero. */
  readonly witness: {
    readonly at: Record<string, string>;
    readonly claimed: string;
    readonly actual: string;
    readonly difference: string;
  };
}

export interface ClaimResult {
  readonly id?: string;
  readonly title?: string;
  readonly verdict: Verdict;
  /** How LaTeX and pasted matrices were read, where the claim has any. */
  readonly readAs?: Omit<Reading, 'input'>[];
  /** What was checked: the sizes, the ranges and the number of comparisons. */
  readonly checked: string;
  readonly sizes: number[];
  readonly assumptions: string[];
  /** The first hundred, of `mismatchCount`. */
  readonly mismatches: Mismatch[];
  readonly mismatchCount: number;
  /** For a claim about a matrix, in its last deciding case: the verdict on each entry, or null where none is claimed. */
  readonly entries?: {
    readonly at: Record<string, string>;
    readonly base: number;
    readonly verdicts: (Verdict | null)[][];
  };
  readonly diagnosis: string;
  readonly sources?: (string | null)[];
}

interface Finding extends Outcome {
  readonly comparison: Comparison;
}

interface CaseFindings {
  readonly claim: Claim;
  readonly own: Case;
  readonly statement: Statement;
  readonly standard: Standard;
  readonly findings: Finding[];
}

const MOST_MISMATCHES = 100;

function statementOf(claim: Claim, own: Case, options: VerifyOptions): { statement: Statement; scope: Scope } {
  const { problem: source } = claim;
  if (source === undefined)
    return {
      statement:
        (claim.identity ?? claim.inequality) === undefined
          ? matrixStatement(claim, own.scope)
          : relationStatement(claim, own.scope),
      scope: own.scope,
    };
  const path = typeof source === 'string' ? pathFrom(options.directory, source) : undefined;
  const read = (): ReturnType<typeof checkedProblem> => checkedProblem(path ? parseDocument(readText(path)) : source);
  const file = path ? at(source as string, read) : read();
  const set = {
    ...claim.parameters,
    ...options.set,
    ...Object.fromEntries([...own.indices].map(([name, value]) => [name, print(value)])),
  };
  const assume = [...listOf(claim.assume), ...listOf(options.assume)];
  const problem = withOptimality(problemOf(file, { set, assume, directory: path ? dirname(path) : options.directory }));
  return { statement: solutionStatement(problem), scope: problem.scope };
}

function scopeOf(claim: Claim, options: VerifyOptions): Scope {
  const defined = (scope: Scope): Scope => withClaimDefinitions(claim, scope, options.directory);
  const set = at('parameters', () => withSettings(defined(new Scope()), { ...claim.parameters, ...options.set }));
  return defined(withAssumptions(set, [...listOf(claim.assume), ...listOf(options.assume)]));
}

function examine(claim: Claim, options: VerifyOptions): CaseFindings[] {
  const digits = checkedDigits(options.digits);
  return casesOf(rangesOf(claim, printedRows(claim)?.length), scopeOf(claim, options)).map((bare) => {
    options.onProgress?.(placeText({ part: claim.id }, valuesText(bare.indices)) || 'the claim');
    const { interval } = claim;
    const own = interval
      ? {
          ...bare,
          scope: bare.scope.on(
            ANY_VARIABLE,
            at('interval', () => parseInterval(interval, bare.scope)),
          ),
        }
      : bare;
    const { statement, scope } = statementOf(claim, own, options);
    const tolerance =
      claim.tolerance === undefined
        ? undefined
        : at('tolerance', () => evaluateText(claim.tolerance as string, scope)).toFraction();
    if (claim.tolerance !== undefined && !(tolerance && tolerance.s > 0n))
      throw new InputError('format', 'tolerance: give a positive number');
    const standard = { assumptions: scope.assumptions, digits, roundings: statement.roundings, tolerance };
    const findings = statement.comparisons.map((comparison): Finding => {
      const { claimed, actual, fact } = comparison;
      if (claimed instanceof OpmatError)
        return { comparison, verdict: 'undecided', reason: `the claim has no value there: ${claimed.message}` };
      return { comparison, ...(fact ? compareWithZero(fact, standard) : compare(claimed, actual, standard)) };
    });
    return { claim, own, statement, standard, findings };
  });
}

const DEEPEST_SPLIT = 6;

/** Examines the claim over its whole range, in as many regions as that takes. */
function inRegions(claim: Claim, options: VerifyOptions, gaps: string[], depth = 0): CaseFindings[] {
  const inEach = (parts: readonly Claim[], examined: (part: Claim) => CaseFindings[]): CaseFindings[] =>
    parts.filter((part) => attempt(() => scopeOf(part, options))).flatMap(examined);
  try {
    const found = examine(claim, options);
    // Beyond a condition of the derivation a side mostly has no value, and then nothing is claimed there.
    const valued = (part: Claim): CaseFindings[] =>
      (attempt(() => inRegions(part, options, gaps, depth + 1)) ?? [])
        .map((own) => ({ ...own, findings: own.findings.filter(({ verdict }) => verdict !== 'undecided') }))
        .filter(({ findings }) => findings.length);
    const remainders =
      found.length && depth < 2 ? remaindersOf(claim, found[found.length - 1].standard.assumptions) : [];
    return [...found, ...inEach(remainders, valued)];
  } catch (error) {
    if (!(error instanceof UnplacedOrder) || depth > DEEPEST_SPLIT) throw error;
    return inEach(stripsOf(claim, error, gaps), (part) => inRegions(part, options, gaps, depth + 1));
  }
}

const valuesText = (values: Sample): Record<string, string> =>
  Object.fromEntries([...values].map(([name, value]) => [name.split('#')[0], print(value)]));

function mismatchOf({ comparison, witness = new Map() }: Finding, { own, standard }: CaseFindings): Mismatch {
  const { row, column, part, printed } = comparison;
  const [claimed, actual] = [comparison.claimed as Exact, comparison.actual].map((x) =>
    simplify(nominal(x, standard), standard.assumptions),
  );
  const difference = simplify(actual.sub(claimed), standard.assumptions);
  const there = (x: Exact): string =>
    attempt(
      () =>
        toDecimals([substituteAll(x, witness, standard.assumptions)], 10, {
          cap: x.isClosedForm ? 8192 : 200,
          nearZero: () => roundFraction(Exact.ZERO.content, 1),
        })[0].text,
    ) ?? 'undefined';
  return {
    ...(row === undefined ? {} : { row, column }),
    part,
    at: valuesText(own.indices),
    claimed: printed ?? print(claimed),
    actual: print(actual),
    difference: print(difference),
    witness: { at: valuesText(witness), claimed: there(claimed), actual: there(actual), difference: there(difference) },
  };
}

export function placeText(
  { row, column, part }: Pick<Mismatch, 'row' | 'column' | 'part'>,
  indices: Record<string, string>,
): string {
  const parts = [
    part,
    row === undefined ? undefined : `entry (${row}, ${column})`,
    ...Object.entries(indices).map(([name, value]) => `${name} = ${value}`),
  ];
  return parts.filter(Boolean).join(', ');
}

function diagnosisOf({ claim, own, statement, standard, findings }: CaseFindings, options: VerifyOptions): string {
  const failed = findings.filter(({ verdict }) => verdict === 'refuted');
  if (claim.problem)
    return `The stated solution does not satisfy ${failed.map(({ comparison }) => comparison.part).join(', ')}.`;
  if (failed[0].comparison.fact) return 'The inequality fails at the witness.';
  const base = statement.matrix ? (evaluateText(claim.base ?? '0', own.scope).toInteger() as number) : 0;
  const mine = findings.filter(
    ({ comparison }) => comparison.part === failed[0].comparison.part && comparison.claimed instanceof Exact,
  );
  const placeOf = ({ comparison: { row = 0, column = 0 } }: Finding): [number, number] => [row - base, column - base];
  if (mine.length === 1) {
    const { claimed, actual } = failed[0].comparison;
    const quotient = actual.isZero ? undefined : simplify((claimed as Exact).div(actual), standard.assumptions);
    const isShort =
      quotient?.isClosedForm &&
      quotient.kernels.every((kernel) => kernel.kind !== 'call' || kernel.args.length === 0) &&
      !claim.value &&
      quotient.factors.size === 0 &&
      !quotient.isZero &&
      print(quotient).length < 40;
    return isShort ? `The right side is ${print(quotient)} times the left side.` : 'The two sides differ.';
  }
  const laidOut = (pick: (comparison: Comparison) => Exact): Exact[][] =>
    [...new Set(mine.map((finding) => placeOf(finding)[0]))].map((i) =>
      mine.filter((finding) => placeOf(finding)[0] === i).map(({ comparison }) => pick(comparison)),
    );
  const { actual, claimed } = statement.matrix ?? {
    actual: laidOut((c) => c.actual),
    claimed: (i: number, j: number) => laidOut((c) => c.claimed as Exact)[i]?.[j],
  };
  const unit = { ...claim, interval: undefined, size: `${actual.length}` };
  const onUnitInterval =
    claim.interval && !claim.of && statement.matrix
      ? () => examine(unit, options)[0].statement.matrix?.actual as Exact[][]
      : undefined;
  return diagnose({
    actual,
    claimed,
    places: mine.map(placeOf),
    wrong: mine.filter(({ verdict }) => verdict === 'refuted').map(placeOf),
    base,
    standard,
    onUnitInterval,
  });
}

function entryVerdicts({ claim, own, statement, findings }: CaseFindings): ClaimResult['entries'] {
  if (!statement.matrix) return undefined;
  const base = evaluateText(claim.base ?? '0', own.scope).toInteger() as number;
  const verdicts = statement.matrix.actual.map((row) => row.map((): Verdict | null => null));
  for (const { comparison, verdict } of findings)
    verdicts[(comparison.row as number) - base][(comparison.column as number) - base] = verdict;
  return { at: valuesText(own.indices), base, verdicts };
}

function judged(claim: Claim, options: VerifyOptions): ClaimResult {
  const cut: string[] = [];
  const cases = inRegions(claim, options, cut);
  const all = cases.flatMap((found) => found.findings.map((finding) => ({ finding, found })));
  if (all.length === 0) throw new InputError('empty', 'the ranges and "where" leave nothing to check');
  const verdict = weakest([...all.map(({ finding }) => finding.verdict), cut.length ? 'agrees' : 'proved']);
  const deciding = all.filter(({ finding }) => finding.verdict === verdict);
  const sizes = [...new Set(cases.flatMap(({ own }) => own.indices.get('size')?.toInteger() ?? []))];
  const ranges = Object.entries(claim.for ?? {}).map(([name, range]) => `${name} = ${listOf(range).join(', ')}`);
  const facts = cases.map(({ standard }) => standard.assumptions.conditions);
  const fixed = new Set(cases.flatMap(({ own }) => [...own.indices.keys()]));
  const shared = facts[0].filter(
    (fact) =>
      ![...fact.value.symbols].some((name) => fixed.has(name)) &&
      facts.every(
        (own) =>
          !(new Assumptions(own).signs(fact.value) & ~ALLOWED[fact.relation]) ||
          [...fact.value.symbols].some((name) => !own.some(({ value }) => value.dependsOn(name))),
      ),
  );

  const [first] = deciding;
  const place = first && placeText(first.finding.comparison, valuesText(first.found.own.indices));
  const explanations: Record<Verdict, () => string> = {
    proved: () => '',
    agrees: () => `No exact proof: ${[...new Set([first?.finding.reason, ...cut])].filter(Boolean).join('; ')}.`,
    undecided: () =>
      `${place ? `At ${place}: ` : ''}${first.finding.reason}.${first.finding.comparison.claimed instanceof OpmatError && !claim.problem ? ' The key "where" can leave such cases out.' : ''}`,
    refuted: () => {
      const { found } = deciding.findLast((own) => own.found.statement.matrix) ?? first;
      return `${diagnosisOf(found, options)}${straySymbols(found.statement)}`;
    },
  };
  const refuted = verdict === 'refuted' ? deciding : [];
  return {
    id: claim.id,
    title: claim.title ?? cases[0].statement.title,
    verdict,
    checked: [
      `${all.length} ${all.length === 1 ? 'comparison' : 'comparisons'}`,
      ...(sizes.length ? [`size ${sizes.join(', ')}`] : []),
      ...ranges,
      ...(claim.where ? [`where ${claim.where}`] : []),
    ].join('; '),
    sizes,
    assumptions: printFacts(
      cases.length > 1 && !claim.problem ? scopeOf(claim, options).assumptions.with(...shared).conditions : shared,
    ),
    mismatches: refuted.slice(0, MOST_MISMATCHES).map(({ finding, found }) => mismatchOf(finding, found)),
    mismatchCount: refuted.length,
    entries: entryVerdicts((deciding.at(-1) ?? all[all.length - 1]).found),
    diagnosis: explanations[verdict](),
    sources: options.source ? cases[0].statement.sources?.() : undefined,
  };
}

export function verifyClaim(claim: Claim, options: VerifyOptions = {}): ClaimResult {
  const [result, readings] = withReadings(() => judged(unpasted(claim, options), options));
  const readAs = readings.map(({ input, key = input.trim(), notation, note }) => ({ key, notation, note }));
  return readAs.length ? { ...result, readAs } : result;
}
