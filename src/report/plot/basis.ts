/** The functions of a basis. They are lowered with error bounds, since their expanded forms cancel in doubles. */
import type { BasisResult } from '../../derive/basis.js';
import { attempt, InputError } from '../../errors.js';
import { isFiniteEnd } from '../../exact/deferred.js';
import { Exact } from '../../exact/exact.js';
import { approximate, toDecimals } from '../../exact/lower.js';
import { substitute } from '../../exact/substitute.js';
import { evaluateText, parseInterval } from '../../language/declarations.js';
import { Scope } from '../../language/scope.js';
import { tabulate } from '../../numeric/arrays.js';
import { DEFAULT_REACH } from '../../solve/measures.js';
import { type Curves, seriesOf } from './figure.js';

const STEPS = 240;
const MOST_FUNCTIONS = 16;
const PLOT_DIGITS = 5;

export function basisFigure({ basis, functions, interval }: BasisResult): Curves {
  const scope = new Scope();
  const ends = parseInterval(interval, scope);
  const centre = [ends.from, ends.to].find(isFiniteEnd) ?? Exact.ZERO;
  const from = isFiniteEnd(ends.from) ? ends.from : centre.sub(DEFAULT_REACH);
  const to = isFiniteEnd(ends.to) ? ends.to : centre.add(DEFAULT_REACH);
  const shown = functions.slice(0, MOST_FUNCTIONS).map((text) => evaluateText(text, scope));
  const free = [from, to, ...shown].flatMap(({ symbols }) => [...symbols]).find((name) => name !== 'x');
  if (free)
    throw new InputError('free-symbol', `a plot of a basis needs functions of x alone, and these depend on ${free}`);
  const places = tabulate(STEPS + 1, (k) => from.add(to.sub(from).mul(Exact.of(k, STEPS))));
  const valueAt = (f: Exact, x: Exact) =>
    attempt(() => toDecimals([substitute(f, 'x', x, scope.assumptions)], PLOT_DIGITS)[0]) ?? null;
  return {
    kind: 'curves',
    style: 'lines',
    title: `Functions of ${basis}`,
    notes: shown.length < functions.length ? [`The first ${shown.length} of ${functions.length} functions.`] : [],
    x: { label: 'x' },
    y: { label: 'value' },
    series: shown.flatMap((f, k) =>
      seriesOf(
        `phi_${k}`,
        places.map((x) => ({ x: approximate(x), value: valueAt(f, x) })),
        false,
      ),
    ),
  };
}
