import type { Exact } from '../exact/exact.js';
import { type Options, scopeFor, statedAssumptions } from '../language/context.js';
import type { Expression } from '../language/declarations.js';
import { checkedDigits } from '../limits.js';
import { tabulate } from '../numeric/arrays.js';
import { weightsOf } from '../operators/weights.js';
import { DEFAULT_SIZE, sizeValue } from './settings.js';
import { type Column, entriesOf, firstRow } from './values.js';

export interface WeightsOptions extends Options {
  /** The number of weights of an endless sequence. */
  readonly size?: Expression;
}

export interface WeightsResult extends Column {
  readonly scheme: string;
  readonly title?: string;
  readonly convention?: string;
  readonly names: readonly string[];
  readonly assumptions: string[];
}

/** The weights of a stepping scheme, such as "l1(alpha)", or of a stencil, such as "compact". */
export function weights(scheme: string, options: WeightsOptions = {}): WeightsResult {
  const scope = scopeFor(options);
  const { name, title, convention, weight, ...own } = weightsOf(scheme, scope, options.directory);
  const names = own.names ?? tabulate(sizeValue(options.size ?? DEFAULT_SIZE, scope), (k) => `w_${k}`);
  // The last weight is asked for first, so that a series is expanded once.
  const values = names.map((_, k) => weight(names.length - 1 - k) as Exact).reverse();
  const column = firstRow(entriesOf([values], checkedDigits(options.digits), scope.assumptions));
  return { scheme: name, title, convention, names, assumptions: statedAssumptions(scope), ...column };
}
