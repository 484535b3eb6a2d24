import { type Basis, DISTANCE, functionsOf, X } from '../bases/basis.js';
import { planeFunctions, Y } from '../bases/plane.js';
import type { BasisSpecification } from '../bases/specification.js';
import { Assumptions } from '../exact/assumptions.js';
import { Exact } from '../exact/exact.js';
import { substituteAll } from '../exact/substitute.js';
import { polynomialCoefficients } from '../exact/terms.js';
import { type Options, scopeFor, statedAssumptions } from '../language/context.js';
import { print, printExpanded } from '../language/print.js';
import { tabulate } from '../numeric/arrays.js';
import { anyBasis, type BasisSettings, isPlane, sizeOf } from './settings.js';

export interface BasisOptions extends Options, BasisSettings {}

/** What every result about a basis says of it. */
export interface BasisSummary {
  readonly basis: string;
  readonly size: number;
  readonly interval: readonly [string, string];
  readonly weight: string;
  readonly assumptions: string[];
}

export interface BasisResult extends BasisSummary {
  readonly title?: string;
  /** The index of the first function in its family. */
  readonly first: number;
  /** In the variable x, or x and y. */
  readonly functions: string[];
  /** For polynomials: row i holds the coefficients of x^0, x^1, ... in function i. */
  readonly coefficients?: string[][];
  /** For functions given cell by cell: each function's values on the cells of its support. */
  readonly pieces?: { readonly from: string; readonly to: string; readonly value: string }[][];
}

/** A function of the distances from the left ends, in the true variables. */
export function inVariables(basis: Basis, f: Exact): Exact {
  if (basis.origin.isZero) return f;
  return substituteAll(
    f,
    new Map([X, Y].map((name) => [name, Exact.symbol(name).sub(basis.origin)])),
    new Assumptions(),
  );
}

export function summaryOf(basis: ReturnType<typeof anyBasis>, assumptions: string[]): BasisSummary {
  const first = isPlane(basis) ? basis.factors[0] : basis;
  const second = isPlane(basis)
    ? substituteAll(basis.factors[1].weight, new Map([[X, Exact.symbol(Y)]]), new Assumptions())
    : Exact.ONE;
  return {
    basis: basis.name,
    size: sizeOf(basis),
    interval: [print(first.interval.from), print(first.interval.to)],
    weight: print(inVariables(first, first.weight.mul(second))),
    assumptions,
  };
}

/** The functions of a basis. */
export function basis(specification: BasisSpecification, options: BasisOptions = {}): BasisResult {
  const scope = scopeFor(options);
  const own = anyBasis(specification, options, scope);
  const summary = summaryOf(own, statedAssumptions(scope));
  if (isPlane(own))
    return { ...summary, first: 0, functions: planeFunctions(own).map((f) => print(inVariables(own.factors[0], f))) };
  const functions = functionsOf(own).map((f) => inVariables(own, f));
  const rows = functions.map((f) => (own.cells ? undefined : polynomialCoefficients(f, X)));
  const width = Math.max(...rows.map((row) => row?.length ?? 0));
  const edge = (cell: number): string => print(own.origin.add(own.cells?.edges[cell] ?? DISTANCE));
  const isExpanded = own.atoms.every((atom) => atom.factors.size === 0) && !own.cells;
  return {
    ...summary,
    title: own.title,
    first: own.first,
    functions: functions.map((f) => (isExpanded ? printExpanded(f, X) : print(f))),
    coefficients: rows.every((row) => row !== undefined)
      ? rows.map((row) => tabulate(width, (k) => print(row[k] ?? Exact.ZERO)))
      : undefined,
    pieces: own.coefficients
      ? undefined
      : own.cells?.pieces.map((cells) =>
          [...cells].map(([cell, value]) => ({
            from: edge(cell),
            to: edge(cell + 1),
            value: printExpanded(inVariables(own, value), X),
          })),
        ),
  };
}
