/** An expression in the unknowns at a list of sites: its values and its exact Jacobian, as the coefficients vary. */
import { X } from '../../bases/basis.js';
import { fitted } from '../../bases/fit.js';
import { InputError } from '../../errors.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import type { Point } from '../../exact/lower.js';
import type { Deferred } from '../../exact/monomial.js';
import { rewrite } from '../../exact/substitute.js';
import { type Term, termsIn } from '../../exact/terms.js';
import { hasUnknown, UNKNOWN } from '../../exact/unknown.js';
import { cached, type Matrix, mapMatrix, tabulate, transpose } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { asDerivation, type Equations, slotsOf } from './equations.js';
import { nonlocalSampler } from './nonlocal.js';
import type { Functional, Probe, Space } from './space.js';
import type { Combination, Trial } from './trial.js';
import { checkWithin } from './within.js';

export interface Samples {
  readonly values: readonly Complex[];
  /** With `lagged`, the integrals and the nonlinear terms count as known, as in fixed-point iteration. */
  jacobian(lagged: boolean): Matrix<Complex>;
}

export type Sampler = (c: readonly Complex[]) => Samples;
export type Sampling = (sites: readonly Point[]) => Sampler;

/** A term's factor with the unknowns, as a function of one symbol for each slot. */
export interface Shape {
  readonly slots: readonly Deferred[];
  readonly value: Exact;
  readonly slopes: readonly Exact[];
}

export const slotName = (k: number): string => `slot#${k}`;
export const column = (values: readonly Complex[]): Matrix<Complex> => values.map((z) => [z]);

const shapes = new WeakMap<Exact, Shape>();
const expansions = new WeakMap<Exact, Term[]>();

/** Each term is a known coefficient times a shape, which is 1 for the source. */
export const termsOf = (x: Exact): Term[] => cached(expansions, x, () => termsIn(x, UNKNOWN));

export function shapeOf(x: Exact, { assumptions }: Equations): Shape {
  return cached(shapes, x, () => {
    const slots = slotsOf(x);
    const deferred = (slot: Deferred): Exact | undefined =>
      slots.includes(slot) ? Exact.symbol(slotName(slots.indexOf(slot))) : undefined;
    const value = rewrite(x, { touches: (kernel) => kernel.symbols.has(UNKNOWN), deferred }, assumptions);
    return { slots, value, slopes: slots.map((_, k) => derivative(value, slotName(k), assumptions)) };
  });
}

export function sumOf(samplers: readonly Sampler[], precision: number): Sampler {
  return samplers.reduce((a, b) => (c) => {
    const [u, v] = [a(c), b(c)];
    const jacobian = (lagged: boolean): Matrix<Complex> => {
      const other = v.jacobian(lagged);
      return mapMatrix(u.jacobian(lagged), (z, i, j) => C.add(z, other[i][j], precision));
    };
    return { values: u.values.map((z, k) => C.add(z, v.values[k], precision)), jacobian };
  });
}

/** The factors of a product of whole powers, each as often as its power says. */
function factorsOf(shape: Exact): Exact[] | undefined {
  const { powers } = shape.monomial;
  const isProduct =
    shape.factors.size === 0 && powers.every(([kernel, q]) => kernel.kind === 'deferred' && q.d === 1n && q.s > 0n);
  return isProduct ? powers.flatMap(([kernel, q]) => tabulate(Number(q.n), () => Exact.fromKernel(kernel))) : undefined;
}

/** The discretisation at one precision. Rules of quadrature are settled for the coefficients `typical`. */
export class Discretisation {
  private readonly known = new WeakMap<readonly Point[], Map<unknown, Sampler>>();

  constructor(
    readonly system: Equations,
    readonly trial: Trial,
    readonly space: Space,
    private readonly typical: readonly Complex[],
    /** The functional for `products: interpolation`. */
    private readonly atNodes: () => Required<Functional>,
  ) {}

  /** A sampler is built once for its sites, and computes once for its coefficients. */
  private shared(key: unknown, sites: readonly Point[], build: () => Sampler): Sampler {
    return cached(
      cached(this.known, sites, () => new Map<unknown, Sampler>()),
      key,
      () => {
        const [sampler, results] = [build(), new WeakMap<readonly Complex[], Samples>()];
        return (c) => cached(results, c, () => sampler(c));
      },
    );
  }

  mapped(matrix: Matrix<Complex> | undefined, inner: Sampler): Sampler {
    if (!matrix) return inner;
    return (c) => {
      const { values, jacobian } = inner(c);
      return {
        values: this.space.times(matrix, column(values)).flat(),
        jacobian: (lagged) => this.space.times(matrix, jacobian(lagged)),
      };
    };
  }

  /** The values, and a mix of the Jacobian's columns, so that a rule sees every function that it will meet. */
  probe(sampling: Sampling): Probe {
    const mix = column(this.typical.map((_, k) => C.fromNumber(1 + Math.sin(k * k + 1) / 2)));
    return (sites) => {
      const { values, jacobian } = sampling(sites)(this.typical);
      return this.space.times(jacobian(false), mix).map(([slope], k) => [values[k], slope]);
    };
  }

  /** Without `at`, the functions are in the variables of the sites. */
  linear(combination: Combination, sites: readonly Point[], at?: Exact): Sampler {
    const { space, trial } = this;
    const places =
      !at || at.toKernel() === Exact.symbol(X).toKernel() ? sites : sites.map((site) => space.site(site.lower(at)));
    const rows = sites.map(() => tabulate(trial.length, () => C.ZERO));
    for (const { offset, chain, functions } of combination) {
      const values = functions ? places.map((place) => functions.map((f) => place.lower(f))) : space.valuesAt(places);
      for (const [k, row] of (chain ? space.times(values, transpose(space.lowered(chain))) : values).entries())
        for (const [j, value] of row.entries())
          rows[k][offset + j] = C.add(rows[k][offset + j], value, space.precision);
    }
    return (c) => ({ values: space.times(rows, column(c)).flat(), jacobian: () => rows });
  }

  private slot(slot: Deferred, sites: readonly Point[]): Sampler {
    return this.shared(slot, sites, () => {
      const wanted = asDerivation(slot, this.space.basis.origin);
      checkWithin(this, slot, sites);
      if (!wanted) return nonlocalSampler(this, slot, sites);
      if (hasUnknown(wanted.at))
        throw new InputError('unsupported', `the argument of ${wanted.unknown} holds an unknown`);
      return this.linear(this.trial.at(wanted), sites, wanted.at);
    });
  }

  private pointwise(x: Exact, sites: readonly Point[]): Sampler {
    const { slots, value, slopes } = shapeOf(x, this.system);
    const inner = slots.map((slot) => this.slot(slot, sites));
    const isLocal = slots.map((slot) => asDerivation(slot, this.space.basis.origin) !== undefined);
    const isKept = slopes.map(
      (slope, k) => isLocal[k] && !isLocal.some((local, n) => local && slope.dependsOn(slotName(n))),
    );
    return (c) => {
      const samples = inner.map((sampler) => sampler(c));
      const points = sites.map((site, k) =>
        samples.reduce((point, { values }, n) => point.with(slotName(n), C.midpoint(values[k])), site),
      );
      const jacobian = (lagged: boolean): Matrix<Complex> =>
        this.combined(
          sites.length,
          slopes.flatMap((slope, n) =>
            lagged && !isKept[n]
              ? []
              : [[points.map((point) => point.lower(slope)), samples[n].jacobian(lagged)] as const],
          ),
        );
      return { values: points.map((point) => point.lower(value)), jacobian };
    };
  }

  /** The sum of matrices, each with its rows scaled. */
  private combined(count: number, parts: readonly (readonly [readonly Complex[], Matrix<Complex>])[]): Matrix<Complex> {
    if (parts.length === 0) return tabulate(count, () => tabulate(this.trial.length, () => C.ZERO));
    if (parts.length === 1 && parts[0][0].every((z) => C.toInteger(z) === 1)) return parts[0][1];
    return tabulate(
      count,
      (k) =>
        this.space.times(
          [parts.map(([scales]) => scales[k])],
          parts.map(([, matrix]) => matrix[k]),
        )[0],
    );
  }

  private product(a: Sampler, b: Sampler): Sampler {
    return (c) => {
      const [u, v] = [a(c), b(c)];
      return {
        values: u.values.map((z, k) => C.mul(z, v.values[k], this.space.precision)),
        jacobian: (lagged) =>
          this.combined(
            u.values.length,
            lagged
              ? []
              : [
                  [v.values, u.jacobian(false)],
                  [u.values, v.jacobian(false)],
                ],
          ),
      };
    };
  }

  /** The coefficients in the basis of what is sampled. */
  coefficients(sampling: Sampling, functional = this.space.fit(this.system.method.fit, this.probe(sampling))): Sampler {
    return this.mapped(functional.matrix, sampling(functional.sites));
  }

  inBasis(coefficients: Sampler): Sampling {
    return (sites) => this.mapped(this.space.valuesAt(sites), coefficients);
  }

  /** The coefficients of a shape in the distance X, with its products taken as the method says. */
  expansion(shape: Exact): Sampler {
    return this.shared(`expansion ${shape.key}`, NOWHERE, () => {
      const { products } = this.system.method;
      const plain =
        (x: Exact): Sampling =>
        (sites) =>
          this.shared(x.key, sites, () => this.pointwise(x, sites));
      const factors = products === 'matrix' ? factorsOf(shape) : undefined;
      if (!factors || factors.length < 3)
        return this.coefficients(plain(shape), products === 'interpolation' ? this.atNodes() : undefined);
      const earlier = this.inBasis(this.expansion(Exact.product(factors.slice(0, -1))));
      return this.coefficients((sites) => this.product(earlier(sites), plain(factors[factors.length - 1])(sites)));
    });
  }

  private readonly fittedData = new Map<string, Matrix<Complex>>();

  /** A known function at the sites: as it is, or by its expansion where the method says so. */
  data(f: Exact, sites: readonly Point[], mayFit: boolean): Complex[] {
    const { space } = this;
    const { data, basis } = this.system.method;
    const sampled = (own: readonly Point[]): Complex[] => own.map((site) => space.dataAt(f, site));
    if (data === 'sampled' || !mayFit || !f.dependsOn(X)) return sampled(sites);
    const coefficients = cached(this.fittedData, f.key, () => {
      if (data === 'truncation') return transpose(space.lowered(fitted(basis, [f], { fit: data })));
      const functional = space.fit(data, (own) => column(sampled(own)));
      return space.times(functional.matrix, column(sampled(functional.sites)));
    });
    return space.times(space.valuesAt(sites), coefficients).flat();
  }

  /** `isEquation` applies the method's treatment of data and products, which conditions and integrands do not get. */
  sampler(x: Exact, sites: readonly Point[], isEquation = false): Sampler {
    return this.shared(x, sites, () => {
      const p = this.space.precision;
      const terms = termsOf(x).map(({ coefficient, shape }) => {
        const isExpanded =
          isEquation &&
          this.system.method.products !== 'pointwise' &&
          shape.dependsOn(X) &&
          factorsOf(shape)?.length !== 1;
        const sampler = isExpanded
          ? this.inBasis(this.expansion(shape))(sites)
          : this.shared(shape.key, sites, () => this.pointwise(shape, sites));
        return { scales: this.data(coefficient, sites, isEquation), sampler, isSource: shape.isOne };
      });
      return (c) => {
        const samples = terms.map(({ sampler }) => sampler(c));
        return {
          values: sites.map((_, k) =>
            C.dot(
              terms.map(({ scales }) => scales[k]),
              samples.map(({ values }) => values[k]),
              p,
            ),
          ),
          jacobian: (lagged) =>
            this.combined(
              sites.length,
              terms.flatMap(({ scales, isSource }, n) =>
                isSource ? [] : [[scales, samples[n].jacobian(lagged)] as const],
              ),
            ),
        };
      };
    });
  }
}

const NOWHERE: readonly Point[] = [];
