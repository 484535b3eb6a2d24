/** Every kind of result, told apart by its fields, so that one function can take them all. */
import type { ReproduceResult } from '../catalogue/reproduce.js';
import type { BasisResult } from '../derive/basis.js';
import { type EvaluateMatrixResult, type EvaluateResult, isMatrixResult } from '../derive/evaluate.js';
import type { ExpandResult, MatrixResult } from '../derive/matrix.js';
import type { StencilResult } from '../derive/stencil.js';
import type { WeightsResult } from '../derive/weights.js';
import { InputError } from '../errors.js';
import type { SolveResult } from '../solve/solve.js';
import type { TableResult } from '../study/grid.js';
import type { ClaimResult } from '../verify/verify.js';

interface Results {
  basis: BasisResult;
  matrix: MatrixResult;
  expansion: ExpandResult;
  weights: WeightsResult;
  value: EvaluateResult;
  values: EvaluateMatrixResult;
  stencil: StencilResult;
  claims: readonly ClaimResult[];
  solution: SolveResult;
  table: TableResult;
  papers: ReproduceResult;
}

export type Result = Results[keyof Results] | ClaimResult;
export type Tagged = {
  [Kind in keyof Results]: { readonly kind: Kind; readonly result: Results[Kind] };
}[keyof Results];

export function tagged(result: Result): Tagged {
  if (typeof result === 'object' && result !== null) {
    if ('length' in result) return { kind: 'claims', result };
    if ('verdict' in result) return { kind: 'claims', result: [result] };
    if ('solution' in result) return { kind: 'solution', result };
    if ('cells' in result) return { kind: 'table', result };
    if ('papers' in result) return { kind: 'papers', result };
    if ('consistent' in result) return { kind: 'stencil', result };
    if ('functions' in result) return { kind: 'basis', result };
    if ('operator' in result) return { kind: 'matrix', result };
    if ('function' in result) return { kind: 'expansion', result };
    if ('scheme' in result) return { kind: 'weights', result };
    if ('exact' in result && 'notes' in result)
      return isMatrixResult(result) ? { kind: 'values', result } : { kind: 'value', result };
  }
  throw new InputError(
    'format',
    'this is not a result of opmat. Pass what a function returned, not a copy or its JSON.',
  );
}
