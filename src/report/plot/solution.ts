/** Figures of a solved problem. Each point is a value whose digits hold, so a solution that is in doubt has gaps. */
import { InputError, MathError, UndefinedError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { approximate } from '../../exact/lower.js';
import { print } from '../../language/print.js';
import { tabulate } from '../../numeric/arrays.js';
import type { Rounded } from '../../numeric/precision.js';
import { legendreCoefficient, solutionBehind } from '../../solve/function.js';
import { measure, type Stretch, stretchesOf } from '../../solve/measures.js';
import type { Estimate, Place, Solution } from '../../solve/solution.js';
import type { SolveResult } from '../../solve/solve.js';
import type { PlotOptions } from '../formats.js';
import { decayFigure } from './entries.js';
import { coloured, type Figure, type Sample, Short, seriesOf } from './figure.js';
import { extent } from './scales.js';

const PLOT_DIGITS = 6;
const ERROR_DIGITS = 3;
/** A stretch is cut into this many steps. A curve starts with a point at every 64th, and adds more where it bends. */
const STEPS = 128 * 64;
const MOST_POINTS = 1500;
/** The part of a curve's height by which it may leave a chord: about half a pixel. */
const FLATNESS = 1 / 700;
const TILES = 40;
const LEGENDRE_COEFFICIENTS = 24;

type Field = (at: Place) => Rounded | null;

/** The point `part` of the way along a stretch, and where it is drawn. */
function pointOn({ name, from, to }: Stretch, part: Exact, isReal: boolean): { at: Place; x: number } {
  const value = from.add(to.sub(from).mul(part));
  return { at: { [name]: print(value) }, x: approximate(isReal ? value : part) };
}

function valueAt(field: Field, at: Place): Rounded | null {
  try {
    return field(at);
  } catch (error) {
    if (error instanceof UndefinedError || error instanceof MathError) return null;
    throw error;
  }
}

function curveOf(sampleAt: (step: number) => Sample, isAdaptive: boolean): Sample[] {
  let gap = STEPS / (isAdaptive ? 64 : 256);
  const samples = new Map(tabulate(STEPS / gap + 1, (k) => [k * gap, sampleAt(k * gap)]));
  const partsAt = (step: number): number[] => {
    const value = samples.get(step)?.value;
    return value ? [value.value.toNumber(), value.imaginary?.toNumber() ?? 0] : [];
  };
  let starts = isAdaptive ? [...samples.keys()].slice(0, -1) : [];
  for (; gap > 1 && starts.length && samples.size + starts.length <= MOST_POINTS; gap /= 2) {
    const half = gap / 2;
    for (const start of starts) samples.set(start + half, sampleAt(start + half));
    const tolerances = [0, 1].map((k) => {
      const [low, high] = extent([...samples.keys()].map((step) => partsAt(step)[k]));
      return FLATNESS * (high - low);
    });
    starts = starts.flatMap((start) => {
      const [a, b, c] = [start, start + half, start + 2 * half].map(partsAt);
      const bends = tolerances.some((tolerance, k) => Math.abs(b[k] - (a[k] + c[k]) / 2) > tolerance);
      return bends ? [start, start + half] : [];
    });
  }
  return [...samples].sort(([a], [b]) => a - b).map(([, sample]) => sample);
}

/** Against the stated solution or a better method; the automatic solver has only its own estimate. */
function errorField(solution: Solution, unknown: string): Field {
  if (solution.scheme.target === 'discretisation')
    return (at) => measure(solution, 'error', { unknown, at, digits: ERROR_DIGITS }).value;
  return (at) => {
    const { error } = solution.evaluate(unknown, at);
    return error === 'inf' ? null : { value: new Short(error), text: error };
  };
}

function errorNote({ problem, scheme, reference }: Solution): string {
  if (scheme.target === 'solution') return 'The error is estimated from two successive approximations.';
  if (problem.unknowns.every((name) => problem.exact?.has(name))) return 'The error is against the stated solution.';
  const isAutomatic = reference?.().scheme.target === 'solution';
  return `The error is against ${isAutomatic ? 'the automatic solution' : 'a finer run of the method, and so is an estimate'}.`;
}

function legendreOn([{ name, from, to }, other]: readonly Stretch[], solution: Solution, unknown: string): Estimate[] {
  if (other) throw new InputError('unsupported', 'a plot of coefficients needs a problem in one variable');
  return tabulate(LEGENDRE_COEFFICIENTS, (n) =>
    solution.evaluate(legendreCoefficient(n, unknown, name, [from, to].map(print)), {}, ERROR_DIGITS),
  );
}

export const hasOwnCoefficients = ({ scheme, problem }: Solution): boolean =>
  scheme.lists.includes(`c_${problem.unknowns[0]}`);

export function solutionFigure(result: SolveResult, { plot = 'solution', unknown, window }: PlotOptions): Figure {
  const solution = solutionBehind(result.solution);
  const { problem } = solution;
  const all = [...problem.unknowns, ...(plot === 'solution' ? (problem.dependents?.keys() ?? []) : [])];
  if (unknown !== undefined && !all.includes(unknown))
    throw new InputError('format', `"${unknown}" is not an unknown of the problem, which has ${all.join(', ')}`);
  if (!solution.approximation(0)) throw new MathError('unsolved', `there is no solution to plot: ${result.reason}`);
  const names = unknown === undefined ? all : [unknown];
  const heading = (what: string): string => (result.title ? `${result.title}: ${what}` : what);
  const method = `Method: ${result.method}.`;

  const stretches = stretchesOf(solution, { window });

  if (plot === 'coefficients') {
    const isOwn = hasOwnCoefficients(solution);
    const lists = names.map((name) => {
      const all = isOwn ? result.solution.coefficients(undefined, name) : legendreOn(stretches, solution, name);
      return [name, all.map(({ value }) => value)] as const;
    });
    const what = `${isOwn ? 'coefficients' : 'Legendre coefficients'} of ${names.join(', ')}`;
    return decayFigure(heading(what), [method], lists);
  }

  const isError = plot === 'error';
  const fieldOf = (name: string): Field =>
    isError
      ? errorField(solution, name)
      : (at) => solution.evaluate(name, at, Math.min(PLOT_DIGITS, solution.digits)).value;
  const isReal = problem.variables.map(({ segment }) => !segment);
  const [x, y] = stretches.map(({ name, from, to }, k) => ({
    label: isReal[k] ? name : `part of the way from ${name} = ${print(from)} to ${print(to)}`,
  }));
  const notes = [method, ...(isError ? [errorNote(solution)] : [])];
  const called = (shown: readonly string[]): string =>
    `${isError ? 'error of ' : ''}${shown.map((name) => `${name}(${stretches.map((own) => own.name).join(', ')})`).join(', ')}`;

  if (stretches.length === 1) {
    const series = names.flatMap((name) => {
      const field = fieldOf(name);
      const samples = curveOf((step) => {
        const point = pointOn(stretches[0], Exact.of(step, STEPS), isReal[0]);
        return { x: point.x, value: valueAt(field, point.at) };
      }, !isError);
      return seriesOf(name, samples, isError);
    });
    const label = isError ? 'absolute error' : names.join(', ');
    return {
      kind: 'curves',
      style: 'lines',
      title: heading(called(names)),
      notes,
      x,
      y: { label, isLog: isError },
      series,
    };
  }

  // With more variables than two, the map is of the first two, at the far end of the others.
  const fixed = Object.fromEntries(stretches.slice(2).map(({ name, to }) => [name, print(to)]));
  const [columns, rows] = [0, 1].map((n) =>
    tabulate(TILES, (k) => pointOn(stretches[n], Exact.of(2 * k + 1, 2 * TILES), isReal[n])),
  );
  const field = fieldOf(names[0]);
  const samples = rows.flatMap((row) =>
    columns.map((column) => ({ x: column.x, y: row.x, value: valueAt(field, { ...column.at, ...row.at, ...fixed }) })),
  );
  const slice = Object.entries(fixed).map(([name, value]) => ` at ${name} = ${value}`);
  return {
    kind: 'heat',
    isMatrix: false,
    title: heading(`${called([names[0]])}${slice.join(',')}`),
    notes,
    x,
    y,
    ...coloured(samples, isError ? 'absolute error' : names[0], isError),
  };
}
