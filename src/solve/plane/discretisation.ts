import type { Matrix } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import type { Expansion } from './expansion.js';

export interface Discrete extends Expansion {
  /** What the system is solved for, where that is not the solution's coefficients. */
  readonly unknowns?: Matrix<Complex>;
  /** The matrix and the right side of a linear system. */
  readonly system?: () => { matrix: Matrix<Complex>; right: Matrix<Complex> };
}

/** Solves one stated method with this working precision, and with any quadrature good to `accuracy` bits. */
export type Discretisation = (precision: number, accuracy: number, last?: Discrete) => Discrete;
