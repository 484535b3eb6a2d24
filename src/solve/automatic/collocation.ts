/** The equations at the Gauss points of one cell, or of all cells with the conditions. The Jacobian is in doubles. */
import { tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import { gaussLegendre } from '../../numeric/gauss.js';
import { Elimination } from './elimination.js';
import type { Cell, Mesh } from './mesh.js';
import { addSeries, type Series, type Subinterval, seriesOfDoubles } from './series.js';
import { type Compiled, type Freedom, Site, type System } from './sites.js';
import { spend } from './work.js';

/** The series of the free cells and the free scalars, or a change of them. */
export interface State {
  readonly series: readonly (readonly Series[])[];
  readonly scalars: readonly Ball[];
}

export interface Linearisation {
  /** The change that removes this residual. */
  correction(residual: readonly Ball[]): State;
}

export interface Dependence {
  readonly label: string;
  isConsistent(residual: readonly Ball[]): boolean;
}

export class Collocation {
  readonly size: number;
  /** Each stands for one row in each lane. */
  readonly rows: readonly { readonly site: Site; readonly statement: Compiled }[];
  readonly freedom: Freedom;
  private readonly offsets = new Map<Cell, number>();
  private readonly firstScalar: number;

  /** With the scalars free, the conditions are imposed too; with them fixed, `cells` is a single cell. */
  constructor(
    readonly system: System,
    readonly mesh: Mesh,
    readonly cells: readonly Cell[],
    scalars: boolean,
  ) {
    const freedom = { cell: scalars ? undefined : cells[0], scalars };
    this.freedom = freedom;
    let columns = 0;
    const inner = cells.flatMap((cell) => {
      this.offsets.set(cell, columns);
      columns += system.model.fields * cell.degree;
      spend(100 * cell.degree);
      return gaussLegendre(cell.degree, mesh.precision).flatMap(({ fromLeft }) => {
        const site = new Site(system, mesh, freedom, mesh.positionIn(cell, fromLeft));
        return system.equations.map((statement) => ({ site, statement }));
      });
    });
    const site = new Site(system, mesh, freedom);
    const conditions = (isInitial: boolean): Collocation['rows'] =>
      system.conditions
        .filter((own) => scalars && own.isInitial === isInitial)
        .map((statement) => ({ site, statement }));
    this.rows = [...conditions(true), ...inner, ...conditions(false)];
    this.firstScalar = columns;
    this.size = columns + (scalars ? system.model.scalars : 0);
  }

  get state(): State {
    return { series: this.cells.map((cell) => cell.series), scalars: this.freedom.scalars ? this.mesh.scalars : [] };
  }

  set state({ series, scalars }: State) {
    for (const [k, cell] of this.cells.entries()) cell.series = series[k];
    if (this.freedom.scalars) this.mesh.scalars = scalars;
    for (const { site } of this.rows) site.forget();
  }

  /** Moves to from + 2^-halvings change. */
  move(from: State, change: State, halvings = 0): void {
    const p = this.mesh.precision;
    const part = ({ m, e, size }: Series): Series => ({ m, e: e - halvings, size: size - halvings });
    this.state = {
      series: from.series.map((own, k) => own.map((series, f) => addSeries(series, part(change.series[k][f]), p))),
      scalars: from.scalars.map((c, k) => R.midpoint(R.add(c, R.scale(change.scalars[k], -halvings), p))),
    };
  }

  residual(): Ball[] {
    return this.rows.flatMap(({ site, statement }) => site.residual(statement));
  }

  private enter(matrix: Elimination, cell: Cell, field: number, row: Float64Array, factor: number): void {
    if (cell.children) {
      for (const child of cell.children)
        this.enter(matrix, child, field, (child.within as Subinterval).pull(row), factor);
      return;
    }
    const first = (this.offsets.get(cell) as number) + field * cell.degree;
    for (let k = Math.min(row.length, cell.degree) - 1; k >= 0; k--) matrix.add(first + k, factor * row[k]);
  }

  /** The Jacobian at the present state, factored, or the first row that depends on those before it. */
  linearised(): Linearisation | Dependence {
    const matrix = new Elimination(this.size);
    const units: number[] = [];
    const scaled = (residual: readonly Ball[]): { right: Float64Array; unit: number } => {
      const unit = units.reduce((top, own, i) => Math.max(top, R.magnitude(R.midpoint(residual[i])) - own), -1e15);
      return { unit, right: Float64Array.from(units, (own, i) => -R.toNumber(R.scale(residual[i], -own - unit))) };
    };
    for (const { site, statement } of this.rows) {
      const partials = site.partials(statement).map((own) => ({ ...own, ...site.functional(own.symbol) }));
      for (let lane = 0; lane < this.system.model.lanes; lane++) {
        let unit = -1e15;
        const factors = partials.map(({ slopes, shares, weights }) => {
          const all = [...shares.map(({ scale }) => scale), ...weights.map(({ weight }) => weight)];
          const products = all.map((x) => R.mul(R.midpoint(slopes[lane]), x, 64));
          spend(8 * all.length);
          unit = Math.max(unit, ...products.map(R.magnitude));
          return products;
        });
        for (const [a, { field, shares, weights }] of partials.entries()) {
          const doubles = factors[a].map((x) => R.toNumber(R.scale(x, -unit)));
          for (const [k, { cell, row }] of shares.entries())
            if (doubles[k]) this.enter(matrix, cell, field, row.doubles, doubles[k]);
          for (const [k, { scalar }] of weights.entries())
            matrix.add(this.firstScalar + scalar, doubles[shares.length + k]);
        }
        units.push(unit === -1e15 ? 0 : unit);
        if (!matrix.eliminate())
          return { label: statement.label, isConsistent: (residual) => matrix.isConsistent(scaled(residual).right) };
      }
    }
    return {
      correction: (residual) => {
        const { right, unit } = scaled(residual);
        const x = matrix.solve(right);
        if (!x.every(Number.isFinite)) throw R.overflow();
        spend(8 * x.length);
        const series = this.cells.map((cell) => {
          const first = this.offsets.get(cell) as number;
          return tabulate(this.system.model.fields, (f) =>
            seriesOfDoubles(x.subarray(first + f * cell.degree, first + (f + 1) * cell.degree), unit),
          );
        });
        return {
          series,
          scalars: [...x.subarray(this.firstScalar)].map((c) => (c ? R.scale(R.fromNumber(c), unit) : R.ZERO)),
        };
      },
    };
  }
}
