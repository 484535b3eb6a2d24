/** Observed orders of convergence: log(e1/e2) / log(n2/n1), for a resolution n. */
import { attempt } from '../errors.js';
import { Exact } from '../exact/exact.js';
import { approximate } from '../exact/lower.js';
import { substitute } from '../exact/substitute.js';
import { termsIn } from '../exact/terms.js';
import { evaluateText } from '../language/declarations.js';
import { splitAtCommas } from '../language/parse.js';
import { print } from '../language/print.js';
import { Scope } from '../language/scope.js';
import type { ProblemFile } from '../problems/file.js';
import { type ProblemOptions, wordsOf } from '../solve/load.js';
import type { Estimate } from '../solve/solution.js';
import { sorted } from './sweep.js';

const RESOLUTIONS = ['size', 'steps', 'spacing', 'paths', 'quadrature'];

export interface Resolution {
  readonly name: string;
  /** log2 n for a value of the name. */
  logOf(value: string): number;
  /** n in terms of the name, where it is not the name itself. */
  readonly formula?: string;
}

/** What grows in a key's expression: N in N + 1, 2^k in 2^k + 1, and 1/h in T/h. */
function growingPart(expression: unknown, name: string): Exact | undefined {
  const texts = [expression].flat().flatMap((item) => splitAtCommas(String(item).replace(/^\s*\[(.*)\]\s*$/s, '$1')));
  const shapes = texts
    .flatMap((text) => attempt(() => termsIn(evaluateText(text, new Scope()), name)) ?? [])
    .map(({ shape }) => shape)
    .filter((shape) => shape.dependsOn(name));
  // Rounding to a whole number, as in ceil(1/h), changes no order.
  const [shape] = shapes.map((own) => {
    const kernel = own.toKernel();
    return kernel?.kind === 'call' && kernel.name === 'floor' ? growingPart(print(kernel.args[0]), name) : own;
  });
  return shape?.symbols.size === 1 && shapes.every(({ key }) => key === shapes[0].key) ? shape : undefined;
}

/** The first varied name that sets the resolution, and whose values are numbers. */
export function resolutionOf(
  lists: readonly (readonly [string, readonly string[]])[],
  file: ProblemFile,
  changes: ProblemOptions['method'],
): Resolution | undefined {
  const method = changes === 'auto' ? {} : { ...file.method, ...changes };
  const scope = new Scope();
  const numberOf = (text: string): Exact | undefined => {
    const value = attempt(() => evaluateText(text, scope));
    return value?.isConstant && scope.assumptions.isReal(value) ? value : undefined;
  };
  for (const [name, values] of lists) {
    const [direct] = Object.keys(sorted({ [name]: '' }, file).method);
    const key = RESOLUTIONS.find((own) => own === direct || wordsOf({ value: method[own] }).has(name));
    if (!key || !values.every(numberOf)) continue;
    const symbol = Exact.symbol(direct ?? name);
    const part = key === direct ? symbol : growingPart(method[key], name);
    const isLength = part ? key === 'spacing' : values.some((value) => approximate(numberOf(value) as Exact) < 1);
    const n = (part ?? symbol).pow(isLength ? -1 : 1);
    const at = (value: string): Exact => substitute(n, direct ?? name, numberOf(value) as Exact, scope.assumptions);
    return {
      name,
      logOf: (value) => Math.log2(attempt(() => approximate(at(value))) ?? Number.NaN),
      formula: n.key === symbol.key ? undefined : print(n),
    };
  }
  return undefined;
}

/** An error before its rounding, so that few printed digits do not spoil an order. */
export interface Size {
  readonly log2: number;
  /** A bound on the error of log2. */
  readonly doubt: number;
}

export function sizeOf({ converged, isNegligible, logSize, error }: Estimate): Size | undefined {
  if (!converged || isNegligible || logSize === undefined || !Number.isFinite(logSize)) return undefined;
  const [mantissa, exponent = 0] = error.split('e').map(Number);
  return { log2: logSize, doubt: 2 ** (Math.log2(mantissa) + exponent * Math.log2(10) - logSize) / Math.LN2 };
}

/** Two decimals, or as many as the errors' own accuracy leaves. `gain` is log2(n2/n1). */
export function orderOf(before: Size | undefined, now: Size | undefined, gain: number): string | undefined {
  if (!before || !now) return undefined;
  const order = (before.log2 - now.log2) / gain;
  const doubt = (before.doubt + now.doubt) / Math.abs(gain);
  const places = [2, 1, 0].find((count) => doubt < 0.1 * 10 ** -count);
  return places === undefined || !Number.isFinite(order)
    ? undefined
    : order.toFixed(places).replace(/^-(?=[0.]+$)/, '');
}
