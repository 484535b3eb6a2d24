/** The library. What is exported here is public, and stays. */
export type { Fit } from './bases/basis.js';
export { type BasisSpecification, basisNames } from './bases/specification.js';
export { paperKeys } from './catalogue/paper.js';
export { type PaperResult, type ReproduceOptions, type ReproduceResult, reproduce } from './catalogue/reproduce.js';
export { type BasisOptions, type BasisResult, basis } from './derive/basis.js';
export {
  type EvaluateMatrixResult,
  type EvaluateOptions,
  type EvaluateResult,
  evaluate,
  evaluateMatrix,
} from './derive/evaluate.js';
export {
  type ExpandOptions,
  type ExpandResult,
  expand,
  type MatrixOptions,
  type MatrixResult,
  matrix,
} from './derive/matrix.js';
export { type StencilOptions, type StencilResult, stencil } from './derive/stencil.js';
export { type WeightsOptions, type WeightsResult, weights } from './derive/weights.js';
export { InputError, MathError, OpmatError } from './errors.js';
export type { Options } from './language/context.js';
export type { Expression } from './language/declarations.js';
export { toLatex } from './language/latex.js';
export { fromLatex, type LatexOptions } from './language/latex-in/read.js';
export type { Rounded } from './numeric/precision.js';
export { type OperatorSpecification, operatorNames } from './operators/matrix.js';
export { merge } from './pool/merge.js';
export type { SweepRequest } from './pool/request.js';
export {
  type PoolOptions,
  reproduceAsync,
  runShard,
  type ShardOptions,
  solutionTableAsync,
  studyAsync,
  tableAsync,
} from './pool/run.js';
export { solveAsync } from './pool/solve.js';
export { toCode } from './report/code/code.js';
export { toJson } from './report/format.js';
export { type CodeOptions, type Language, type PlotOptions, toSvg } from './report/formats.js';
export { type HtmlOptions, toHtml } from './report/html.js';
export { fromMathjs, toMathjs } from './report/mathjs.js';
export { formatTable } from './report/table.js';
export { jsonSchema, type SchemaKind, schemaKinds } from './schemas/schemas.js';
export type { SolutionFunction } from './solve/function.js';
export type { Estimate, Place } from './solve/solution.js';
export { type SolveOptions, type SolveResult, solve } from './solve/solve.js';
export type { TableResult } from './study/grid.js';
export { type StudyOptions, type SweepOptions, study } from './study/study.js';
export { type SolutionTableOptions, solutionTable, table } from './study/table.js';
export type { Verdict } from './verify/compare.js';
export { type Source, verify, verifyAll } from './verify/files.js';
export { type PrintedMatrix, readMatrix } from './verify/printed-matrix.js';
export type { ClaimResult, Mismatch, VerifyOptions } from './verify/verify.js';
