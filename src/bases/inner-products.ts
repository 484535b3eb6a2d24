import { UndefinedError } from '../errors.js';
import { provesZero } from '../exact/canonical.js';
import { Divergent } from '../exact/closed-integrals.js';
import { Exact } from '../exact/exact.js';
import { integrate } from '../exact/integral.js';
import { multiply } from '../exact/matrix.js';
import { MatrixChain } from '../exact/matrix-chain.js';
import { substitute } from '../exact/substitute.js';
import { splitPower } from '../exact/terms.js';
import { printExpanded } from '../language/print.js';
import { cached, grid, lazy, type Matrix, mapMatrix, tabulate, transpose } from '../numeric/arrays.js';
import { type Basis, type Cells, cellEnds, DISTANCE, inShapes, onCell, valueAtNode, X } from './basis.js';

function convergent<T>(basis: Basis, f: Exact, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof Divergent)) throw error;
    const term = basis.cells
      ? 'a function'
      : printExpanded(substitute(f, X, DISTANCE.sub(basis.origin), basis.assumptions), X);
    throw new UndefinedError(
      `there is no projection on ${basis.name}: the integral of ${term} against its weight diverges`,
      'divergent',
    );
  }
}

export const momentOfFunction = (basis: Basis, f: Exact): Exact => convergent(basis, f, () => basis.moment(f));

/** The inner products of one function, given cell by cell, with each atom. */
function overCells(basis: Basis, piece: (cell: number) => Exact | undefined): Exact[] {
  const cells = basis.cells as Cells;
  return cells.pieces.map((own) =>
    Exact.sum(
      [...own].map(([cell, value]) => {
        const f = piece(cell)?.mul(value).mul(basis.weight) ?? Exact.ZERO;
        return convergent(basis, f, () => integrate(f, X, ...cellEnds(cells, cell), basis.assumptions));
      }),
    ),
  );
}

/** Row i holds the inner products of function i with the atoms. */
export function momentsOf(basis: Basis, functions: readonly Exact[]): MatrixChain {
  if (basis.cells) {
    const pieces = (f: Exact): Exact[] =>
      tabulate((basis.cells as Cells).edges.length - 1, (cell) => onCell(basis, f, cell));
    return MatrixChain.of(functions.map(pieces).map((own) => overCells(basis, (cell) => own[cell])));
  }
  const moments = (shapes: readonly Exact[]): Matrix<Exact> =>
    shapes.map((shape) => convergent(basis, shape, () => basis.atoms.map((atom) => basis.moment(shape.mul(atom)))));
  const { shapes, coefficients } = inShapes(functions);
  // A shape with a denominator may have a pole that only the whole function cancels.
  const hasPole = (shape: Exact): boolean =>
    shape.factors.size > 0 || basis.assumptions.isNonNegative(splitPower(shape, X).exponent.add(1).neg());
  const isWhole = shapes.some(hasPole);
  return isWhole ? MatrixChain.of(moments(functions)) : MatrixChain.of(coefficients, moments(shapes));
}

function atomGram(basis: Basis): Matrix<Exact> {
  const { atoms, cells } = basis;
  if (cells) return cells.pieces.map((own) => overCells(basis, (cell) => own.get(cell)));
  return grid(atoms.length, atoms.length, (i, j) =>
    convergent(basis, atoms[i], () => basis.moment(atoms[i].mul(atoms[j]))),
  );
}

function derive(basis: Basis): {
  gram: () => Matrix<Exact>;
  dual: () => MatrixChain;
  inverse: () => MatrixChain | undefined;
} {
  const { coefficients, atoms, size, assumptions } = basis;
  const ofAtoms = lazy(() => atomGram(basis));
  const gram = lazy(() => {
    const raw = coefficients ? multiply(coefficients, multiply(ofAtoms(), transpose(coefficients))) : ofAtoms();
    return mapMatrix(raw, (x, i, j) => (i !== j && provesZero(x, assumptions) ? Exact.ZERO : x));
  });
  const inverse = lazy(() => {
    if (!coefficients || atoms.length !== size) return undefined;
    const nodes = basis.isCardinal ? basis.nodes?.() : undefined;
    return nodes
      ? MatrixChain.of(atoms.map((atom) => nodes.map((node) => valueAtNode(basis, atom, node))))
      : MatrixChain.inverseOf(coefficients);
  });
  // With square coefficients C and G = C H C^T, the matrix C^T G^-1 is also H^-1 C^-1, whose entries are simpler.
  const dual = lazy(() => {
    const viaAtoms = basis.isOrthogonal && !basis.isCardinal ? undefined : inverse();
    if (viaAtoms) return MatrixChain.of(MatrixChain.inverseOf(ofAtoms()), viaAtoms);
    return MatrixChain.of(...(coefficients ? [transpose(coefficients)] : []), MatrixChain.inverseOf(gram()));
  });
  return { gram, dual, inverse };
}

const derived = new WeakMap<Basis, ReturnType<typeof derive>>();
const of = (basis: Basis): ReturnType<typeof derive> => cached(derived, basis, () => derive(basis));

export const gramOf = (basis: Basis): Matrix<Exact> => of(basis).gram();
/** Takes the inner products of a function with the atoms to its coefficients. */
export const dualOf = (basis: Basis): MatrixChain => of(basis).dual();
/** The atoms in terms of the functions, where both span one space. */
export const atomsInBasis = (basis: Basis): MatrixChain | undefined => of(basis).inverse();
