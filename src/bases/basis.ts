import { UndefinedError } from '../errors.js';
import type { Assumptions } from '../exact/assumptions.js';
import { between } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { limitAt } from '../exact/limit.js';
import { dot } from '../exact/matrix.js';
import type { End } from '../exact/monomial.js';
import { decided } from '../exact/pieces.js';
import { termsIn } from '../exact/terms.js';
import { print } from '../language/print.js';
import type { Interval } from '../language/scope.js';
import { cached, type Matrix, tabulate } from '../numeric/arrays.js';

/** Basis functions are written in the distance from the left end of their interval, where operators start. */
export const X = 'x#';
export const DISTANCE = Exact.symbol(X);

export const FITS = ['projection', 'truncation', 'interpolation'] as const;
export type Fit = (typeof FITS)[number];

/** A distance from the left end. Where functions jump, `cell` tells on which side the value is taken. */
export interface Node {
  readonly at: Exact;
  readonly cell?: number;
}

export interface Cells {
  readonly edges: readonly Exact[];
  /** For each atom, its value on each cell of its support. */
  readonly pieces: readonly ReadonlyMap<number, Exact>[];
}

/** The parameters of Jacobi polynomials, or without `s` of Laguerre polynomials; see classical.ts. */
export interface Classical {
  readonly b: Exact;
  readonly s?: Exact;
  readonly rate: Exact;
}

/** The functions are coefficients * atoms. Operators act on atoms, which for polynomials are the powers. */
export interface Basis {
  readonly name: string;
  readonly title?: string;
  readonly size: number;
  /** The index that the first function has in its family. */
  readonly first: number;
  readonly interval: Interval;
  /** The point from which the distance is measured, and the range of the distance. */
  readonly origin: Exact;
  readonly span: Interval;
  /** The facts about the parameters, and that the distance lies in its range. */
  readonly assumptions: Assumptions;
  readonly atoms: readonly Exact[];
  /** Absent where the atoms are the functions. */
  readonly coefficients?: Matrix<Exact>;
  readonly cells?: Cells;
  readonly classical?: Classical;
  readonly weight: Exact;
  readonly isOrthogonal: boolean;
  /** Whether function i is 1 at node i and 0 at the others. */
  readonly isCardinal: boolean;
  readonly defaultFit: Fit;
  /** The integral of f times the weight. */
  moment(f: Exact): Exact;
  /** The leading coefficients of f in the family's infinite series, where a formula gives them. */
  series?(f: Exact): Exact[];
  nodes?(): Node[];
  /** For a family in a power of the variable: the family itself, and the distance that its own variable stands for. */
  readonly inner?: { readonly basis: Basis; distanceOf(u: Exact): Exact };
  resized(size: number): Basis;
}

const knownFunctions = new WeakMap<Basis, readonly Exact[]>();

export const functionsOf = (basis: Basis): readonly Exact[] =>
  cached(knownFunctions, basis, () => basis.coefficients?.map((row) => dot(row, basis.atoms)) ?? basis.atoms);

/** Functions as coefficients * shapes. The given shapes come first, and any others follow. */
export function inShapes(
  functions: readonly Exact[],
  given: readonly Exact[] = [],
): { shapes: Exact[]; coefficients: Matrix<Exact> } {
  const shapes = [...given];
  const places = new Map(shapes.map((shape, k) => [shape.key, k]));
  const rows = functions.map(
    (f) =>
      new Map(
        termsIn(f, X).map(({ coefficient, shape }) => [
          cached(places, shape.key, () => shapes.push(shape) - 1),
          coefficient,
        ]),
      ),
  );
  if (shapes.length === 0) shapes.push(Exact.ONE);
  return { shapes, coefficients: rows.map((row) => tabulate(shapes.length, (k) => row.get(k) ?? Exact.ZERO)) };
}

export function cellEnds({ edges }: Cells, cell: number): [End, End] {
  return [edges[cell], edges[cell + 1]];
}

/** What f is on one cell. */
export const onCell = (basis: Basis, f: Exact, cell: number): Exact =>
  decided(f, X, between(X, ...cellEnds(basis.cells as Cells, cell), basis.assumptions));

export function valueAtNode(basis: Basis, f: Exact, { at, cell }: Node): Exact {
  try {
    return limitAt(cell === undefined || !basis.cells ? f : onCell(basis, f, cell), X, at, basis.assumptions);
  } catch (error) {
    if (!(error instanceof UndefinedError)) throw error;
    throw new UndefinedError(
      `a function to be interpolated has no value at the node ${print(basis.origin.add(at))} (${error.message})`,
    );
  }
}
