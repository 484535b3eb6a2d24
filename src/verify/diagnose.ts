/** Guesses at how a refuted matrix went wrong. Each guess is tested on every entry before it is reported. */
import { attempt } from '../errors.js';
import { Assumptions } from '../exact/assumptions.js';
import { provesZero, simplify } from '../exact/canonical.js';
import { Exact } from '../exact/exact.js';
import { toDecimals } from '../exact/lower.js';
import { substitute } from '../exact/substitute.js';
import { print } from '../language/print.js';
import { cached, type Matrix, tabulate } from '../numeric/arrays.js';
import { compare, nominal, type Standard } from './compare.js';
import type { Statement } from './statements.js';

export interface Evidence {
  readonly actual: Matrix<Exact>;
  claimed(i: number, j: number): Exact | undefined;
  /** The entries that were compared, and those that are wrong, counted from 0. */
  readonly places: readonly Place[];
  readonly wrong: readonly Place[];
  readonly base: number;
  readonly standard: Standard;
  /** The true matrix on [0, 1], where the claim has another interval. */
  readonly onUnitInterval?: () => Matrix<Exact>;
}

type Place = readonly [number, number];

function equal(a: Exact | undefined, b: Exact | undefined, standard: Standard): boolean {
  return !!a && !!b && ['proved', 'agrees'].includes(attempt(() => compare(a, b, standard).verdict) ?? '');
}

function factorText(x: Exact, standard: Standard): string {
  const value = simplify(nominal(x, standard), standard.assumptions);
  const isRounded = [...x.symbols].some((name) => standard.roundings?.has(name));
  return isRounded && value.isConstant ? `about ${toDecimals([value], 3)[0].text}` : print(value);
}

function moved({ places, claimed, actual, standard }: Evidence): string | undefined {
  if (places.every(([i, j]) => equal(claimed(i, j), actual[j]?.[i], standard)))
    return 'The claim is the transpose of the true matrix. If the source writes its basis as a row, add "orientation: columns".';
  for (const [down, across] of [
    [1, 1],
    [-1, -1],
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ]) {
    const inside = places.filter(([i, j]) => claimed(i + down, j + across));
    const isTelling = 2 * inside.length >= places.length && inside.filter(([i, j]) => !actual[i][j].isZero).length > 1;
    if (!isTelling || !inside.every(([i, j]) => equal(claimed(i + down, j + across), actual[i][j], standard))) continue;
    const index = (name: string, by: number): string => (by ? `${name}${by > 0 ? '+' : '-'}1` : name);
    const mend = down === across ? ` If the source counts from ${down}, add "base: ${down}".` : '';
    return `The index base is shifted: the claim's entry (${index('i', down)}, ${index('j', across)}) is the true entry (i, j).${mend}`;
  }
  return undefined;
}

/** Tests claimed = actual * u(first) / u(second), spreading the unknown factors u along the entries that are not zero. */
function scalesOf(
  evidence: Evidence,
  ends: (place: Place) => readonly [string, string],
): Map<string, Exact> | undefined {
  const { places, claimed, actual, standard } = evidence;
  const isZero = ([i, j]: Place): boolean => provesZero(actual[i][j], standard.assumptions);
  const links = places.filter((place) => !isZero(place));
  if (!places.every(([i, j]) => isZero([i, j]) === equal(claimed(i, j), Exact.ZERO, standard))) return undefined;
  const scales = new Map([['', Exact.ONE]]);
  let tested = 0;
  while (links.length) {
    const next = Math.max(
      0,
      links.findIndex((place) => ends(place).some((end) => scales.has(end))),
    );
    const [[i, j]] = links.splice(next, 1);
    const [first, second] = ends([i, j]);
    const value = claimed(i, j);
    if (!value) return undefined;
    if (!scales.has(first) && !scales.has(second)) scales.set(second, Exact.ONE);
    const [above, below] = [scales.get(first), scales.get(second)];
    if (above && below && !equal(value.mul(below), actual[i][j].mul(above), standard)) return undefined;
    if (above && below) tested++;
    else if (below) scales.set(first, value.div(actual[i][j]).mul(below));
    else scales.set(second, actual[i][j].div(value).mul(above as Exact));
  }
  return tested ? scales : undefined;
}

function rescaled(evidence: Evidence): string | undefined {
  const { actual, standard } = evidence;
  const list = (scales: Map<string, Exact>, prefix: string): string =>
    tabulate(Math.min(actual.length, 8), (k) => scales.get(prefix + k))
      .map((x) => (x ? factorText(x, standard) : 'any'))
      .join(', ') + (actual.length > 8 ? ', ...' : '');
  const constant = scalesOf(evidence, () => ['all', ''])?.get('all');
  if (constant && equal(constant, Exact.of(-1), standard))
    return 'The sign is wrong: the claim is -1 times the true matrix.';
  if (constant)
    return `A constant factor is wrong: the claim is ${factorText(constant, standard)} times the true matrix.`;
  const similar = scalesOf(evidence, ([i, j]) => [`u${i}`, `u${j}`]);
  if (similar)
    return `Rows and columns are rescaled, as by another normalisation: the claim is the matrix of the functions r_i phi_i, with r = ${list(similar, 'u')}.`;
  for (const [axis, name] of ['rows', 'columns'].entries()) {
    const scales = scalesOf(evidence, (place) => [`u${place[axis]}`, '']);
    if (scales)
      return `The ${name} are rescaled, as by another normalisation: the claim's are the true ones times ${list(scales, 'u')}.`;
  }
  return (
    scalesOf(evidence, ([i, j]) => [`row${i}`, `column${j}`]) &&
    'Rows and columns are rescaled: each entry is off by a factor of its row times a factor of its column.'
  );
}

const SPECIAL_VALUES = [
  [1, 1],
  [0, 1],
  [2, 1],
  [1, 2],
  [-1, 2],
].map(([n, d]) => Exact.of(n, d));

function specialValues({ wrong, places, claimed, actual, standard, onUnitInterval }: Evidence): string | undefined {
  const names = [...new Set(wrong.flatMap(([i, j]) => [...(claimed(i, j)?.sub(actual[i][j]).symbols ?? [])]))]
    .filter((name) => !standard.roundings?.has(name))
    .sort();
  const related = (name: string): Exact[] =>
    names
      .filter((other) => other > name)
      .flatMap((other) => [Exact.symbol(other), Exact.symbol(other).neg(), Exact.symbol(other).add(1).neg()]);
  const holding = names.flatMap((name) =>
    [...SPECIAL_VALUES, ...related(name)].flatMap((value) => {
      // A formula is often right at the classical order 1, which a fractional range leaves out.
      const facts = standard.assumptions.facts.map(
        (fact) =>
          ({
            value: substitute(fact.value, name, value, new Assumptions()),
            relation: value.isOne && fact.relation === '>' ? '>=' : fact.relation,
          }) as const,
      );
      const assumptions = new Assumptions(facts);
      const at = (x?: Exact): Exact | undefined => x && attempt(() => substitute(x, name, value, assumptions));
      const isTrivial = wrong.every(([i, j]) => at(actual[i][j])?.isZero);
      const holds =
        assumptions.isConsistent &&
        !isTrivial &&
        wrong.every(([i, j]) => equal(at(claimed(i, j)), at(actual[i][j]), { ...standard, assumptions }));
      return holds ? [`${name} = ${print(value)}`] : [];
    }),
  );
  if (holding.length) return `It is right only at a special value: ${holding.join(', or ')}.`;
  const unit = onUnitInterval && attempt(onUnitInterval);
  return unit && places.every(([i, j]) => equal(claimed(i, j), unit[i][j], standard))
    ? 'It is right only at a special value: on the interval [0, 1], where L = 1.'
    : undefined;
}

function slip({ wrong: [[i, j]], claimed, actual, base, standard }: Evidence): string {
  const times = (factor: Exact): boolean => equal(claimed(i, j), actual[i][j].mul(factor), standard);
  const decade = [1, -1, 2, -2, 3, -3].find((k) => times(Exact.of(10).pow(k)));
  const kind = times(Exact.of(-1)) ? ': its sign is wrong' : decade ? `: it is 10^${decade} times the true value` : '';
  return `One isolated slip, in entry (${i + base}, ${j + base})${kind}. Every other entry is right.`;
}

function confined({ wrong, places, base }: Evidence): string {
  const axis = [0, 1].find((k) => wrong.every((place) => place[k] === wrong[0][k]));
  if (axis !== undefined) return `Only ${['row', 'column'][axis]} ${wrong[0][axis] + base} is wrong.`;
  return `${wrong.length} of ${places.length} entries are wrong, in no pattern that opmat knows.`;
}

export function diagnose(given: Evidence): string {
  const known = new Map<string, Exact | null>();
  const evidence: Evidence = {
    ...given,
    claimed: (i, j) => cached(known, `${i},${j}`, () => given.claimed(i, j) ?? null) ?? undefined,
  };
  const isLone = evidence.wrong.length === 1 && evidence.places.length > 1;
  const pattern = isLone ? slip(evidence) : (moved(evidence) ?? rescaled(evidence));
  return [pattern, specialValues(evidence)].filter(Boolean).join(' ') || confined(evidence);
}

/** Where a paper's alpha is the user's a, the claim is refuted by the names alone. */
export function straySymbols({ matrix, comparisons, roundings }: Statement): string {
  const known = new Set(matrix?.actual.flat().flatMap((entry) => [...entry.symbols]));
  const claimed = comparisons.flatMap(({ claimed }) =>
    matrix && claimed instanceof Exact ? [...claimed.symbols] : [],
  );
  const stray = [...new Set(claimed)].filter((name) => !known.has(name) && !roundings?.has(name));
  if (stray.length === 0) return '';
  return ` The claim depends on ${stray.join(', ')}, and the true matrix does not: check the names, or define them.`;
}
