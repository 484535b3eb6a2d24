/** The equations of a model, compiled, and the points at which they are evaluated. */
import { attempt, InputError, MathError } from '../../errors.js';
import { derivative } from '../../exact/derivative.js';
import type { Exact } from '../../exact/exact.js';
import { cached } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { FAR } from '../../problems/problem.js';
import { Compiler, type Formula, noAtoms, Place } from './formula.js';
import { abelShares, evaluated, type Functional, integralShares, type Share, scalarWeights } from './functional.js';
import { KernelIntegral } from './kernels.js';
import type { Cell, Mesh, Position } from './mesh.js';
import type { Model } from './model.js';
import type { Kernel, Statement } from './reduction.js';

export interface Compiled {
  readonly label: string;
  readonly isInitial: boolean;
  readonly value: Formula;
  readonly partials: readonly { readonly symbol: string; readonly formula: Formula }[];
}

export class System {
  readonly equations: readonly Compiled[];
  readonly conditions: readonly Compiled[];
  isLinear = true;
  private readonly compiler: Compiler;
  private readonly points = new Map<string, Formula>();
  private readonly kernels = new Map<Kernel, KernelIntegral>();

  constructor(
    readonly model: Model,
    equations = model.equations,
    conditions = model.conditions,
  ) {
    this.compiler = new Compiler((symbol) => model.reduction.terms.has(symbol));
    this.equations = equations.map((statement) => this.compiled(statement));
    this.conditions = conditions.map((statement) => this.compiled(statement));
  }

  private compiled(statement: Statement): Compiled {
    const { model, compiler } = this;
    const { label, value } = statement;
    const partials = model.symbolsIn(value).map((symbol) => {
      const slope = derivative(value, symbol, model.reduction.assumptions);
      if (model.symbolsIn(slope).length) this.isLinear = false;
      return { symbol, formula: compiler.compile(slope) };
    });
    if (
      value.kernels.some(
        (kernel) => kernel.kind !== 'symbol' && [...kernel.symbols].some((name) => model.reduction.terms.has(name)),
      )
    )
      this.isLinear = false;
    return { label, isInitial: model.isInitial(statement), value: compiler.compile(value), partials };
  }

  formulaOf(point: Exact): Formula {
    return cached(this.points, point.key, () => this.compiler.compile(point));
  }

  integralOf(kernel: Kernel): KernelIntegral {
    return cached(this.kernels, kernel, () => new KernelIntegral(kernel, this.model.reduction.symbol));
  }
}

/** An argument that leaves the interval is the fault of the problem, whatever the iterate. */
export class Outside extends InputError {
  constructor() {
    super(
      'domain',
      'an unknown is needed outside its interval. Give its history there by cases, as in if(t < 1, 1, u(t - 1)).',
    );
  }
}

/** What is free to change: one cell, or everything. */
export interface Freedom {
  readonly cell?: Cell;
  readonly scalars: boolean;
}

const JACOBIAN_BITS = 96;
const NUDGE_BITS = 80;

export class Site {
  /** Whether a partial derivative was infinite. */
  isSteep = false;
  private readonly place: Place;
  private readonly functionals = new Map<string, Functional>();
  private readonly values = new Map<string, Ball>();

  /** A condition has no position. */
  constructor(
    private readonly system: System,
    private readonly mesh: Mesh,
    private readonly freedom: Freedom,
    readonly position?: Position,
    private readonly isTest = false,
  ) {
    const variables = new Map([
      [system.model.reduction.symbol, C.real(position?.x ?? R.ZERO)],
      [FAR, C.real(mesh.top.to)],
    ]);
    this.place = new Place(mesh.precision, variables);
  }

  positionOf(point: Exact): Position {
    if (this.position && point.key === this.system.model.reduction.x.key) return this.position;
    const z = this.system.formulaOf(point)(this.place, this.mesh.precision, noAtoms);
    const position = R.sign(z.im) ? undefined : this.mesh.locate(z.re);
    if (!position) throw new Outside();
    return position;
  }

  private sharesOf(symbol: string, at: Position): Share[] {
    const { system, mesh } = this;
    const { field, order, kernel } = system.model.atom(symbol);
    if (!kernel) return field === undefined ? [] : integralShares(mesh, order, at);
    const from = this.positionOf(kernel.from);
    if (kernel.abel) return abelShares(mesh, kernel.abel, kernel.abel.side ? from : at);
    return system.integralOf(kernel).shares(mesh, this.position?.x ?? R.ZERO, from.x, at.x, this.isTest);
  }

  functional(symbol: string): Functional {
    return cached(this.functionals, symbol, () => {
      const { system, mesh, freedom } = this;
      const atom = system.model.atom(symbol);
      const at = this.positionOf(atom.at);
      const shares = this.sharesOf(symbol, at);
      const weights = scalarWeights(atom, at.x, mesh.precision, (k) => freedom.scalars || mesh.scalars[k].m !== 0n);
      const whole = { field: atom.field ?? 0, shares, weights, offset: R.ZERO };
      if (freedom.scalars) return whole;
      const offset = evaluated({ ...whole, shares: shares.filter(({ cell }) => cell !== freedom.cell) }, mesh);
      return { ...whole, shares: shares.filter(({ cell }) => cell === freedom.cell), weights: [], offset };
    });
  }

  /** To be called when the series or the scalars have changed. */
  forget(): void {
    this.values.clear();
  }

  private readonly atoms = (symbol: string): Ball =>
    cached(this.values, symbol, () => evaluated(this.functional(symbol), this.mesh));

  /** One number for each lane. */
  private lanes(z: Complex, label: string): Ball[] {
    if (this.system.model.lanes === 2) return [z.re, z.im];
    if (R.sign(z.im)) throw new MathError('complex', `${label} takes a value that is not real`);
    return [z.re];
  }

  residual({ value, label }: Compiled): Ball[] {
    const { place, mesh } = this;
    const z = attempt(() => value(place, mesh.precision, this.atoms));
    return this.lanes(z ?? value(place, mesh.precision, (symbol) => R.midpoint(this.atoms(symbol))), label);
  }

  /** The partial derivatives that are not zero. One without a value is taken close by, and left out if it is huge there. */
  partials({ partials, label }: Compiled): { symbol: string; slopes: Ball[] }[] {
    const centre = (symbol: string): Ball => R.midpoint(this.atoms(symbol));
    const nudged = (symbol: string): Ball => R.add(centre(symbol), R.scale(R.ONE, -NUDGE_BITS), this.mesh.precision);
    return partials.flatMap(({ symbol, formula }) => {
      let z = attempt(() => formula(this.place, JACOBIAN_BITS, centre));
      if (!z) {
        z = formula(this.place, this.mesh.precision, nudged);
        if (C.magnitude(z) > NUDGE_BITS / 16) {
          this.isSteep = true;
          return [];
        }
      }
      return C.excludesZero(z) ? [{ symbol, slopes: this.lanes(z, label) }] : [];
    });
  }
}
