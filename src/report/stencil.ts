import type { StencilResult } from '../derive/stencil.js';
import { assumptionLines } from './format.js';

export function stencilText({ consistent, limit, leading, order, size, assumptions }: StencilResult): string {
  const verdict =
    order === null
      ? 'The stencil is exact.'
      : consistent
        ? `Order ${order}: the error is O(${size}).`
        : `Not consistent: the error is O(${size}), and need not vanish with the steps.`;
  return [
    ...(limit === undefined ? [] : [`Limit: ${limit}`]),
    ...(order === null ? [] : [`Leading error: ${leading}`]),
    verdict,
    ...assumptionLines(assumptions),
  ].join('\n');
}
