/** A basis at one precision: its values, and the linear maps from samples of a function to its coefficients. */
import { type Basis, DISTANCE, type Fit, type Node, X } from '../../bases/basis.js';
import { gramOf } from '../../bases/inner-products.js';
import { defaultNodes } from '../../bases/nodes.js';
import { InputError, UndefinedError } from '../../errors.js';
import { isFiniteEnd } from '../../exact/deferred.js';
import { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { MatrixChain } from '../../exact/matrix-chain.js';
import { substitute } from '../../exact/substitute.js';
import { print } from '../../language/print.js';
import { cached, lazy, type Matrix, mapMatrix, tabulate, transpose } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { factor, multiplyMatrices } from '../../numeric/linear.js';
import { SingularSystem } from '../../numeric/newton.js';
import { accurately } from '../../numeric/precision.js';
import { type Kinks, NO_KINKS } from './kinks.js';
import { endWeight, type Families, halfLineFamilies, type Rule, unitFamilies, withSettledRule } from './rules.js';

/** Takes the values of a function at the sites to a list of numbers. Without a matrix, to those values. */
export interface Functional {
  readonly sites: readonly Point[];
  readonly matrix?: Matrix<Complex>;
}

/** Columns of values at the sites, of functions that a rule must integrate. */
export type Probe = (sites: readonly Point[]) => Matrix<Complex>;

export const distanceOf = (site: Point): Complex => site.values.get(X) as Complex;

const NO_END_WEIGHT = { near: Exact.ZERO, far: Exact.ZERO, rest: Exact.ONE };

const inverseGrams = new WeakMap<Basis, MatrixChain>();

export class Space {
  readonly point: Point;
  /** The accuracy of quadrature, in bits. */
  readonly bits: number;
  private readonly chains = new WeakMap<MatrixChain, Matrix<Complex>>();
  private readonly samples = new WeakMap<readonly Point[], Matrix<Complex>>();

  constructor(
    readonly basis: Basis,
    readonly precision: number,
    /** A fixed number of Gauss points on each cell, in place of a settled rule. */
    private readonly fixedPoints?: number,
    private readonly kinks: Kinks = NO_KINKS,
  ) {
    this.point = new Point(precision);
    this.bits = precision - 24 - (basis.cells ? 0 : 3 * basis.size);
  }

  times(a: Matrix<Complex>, b: Matrix<Complex>): Matrix<Complex> {
    return multiplyMatrices(a, b, this.precision);
  }

  lowered(chain: MatrixChain): Matrix<Complex> {
    return cached(this.chains, chain, () =>
      chain.isCheap && chain.isClosedForm && chain.rows <= 24
        ? mapMatrix(chain.exact(), (x) => this.point.lower(x))
        : chain.lowered(this.precision + (this.basis.cells ? 16 : 8 * chain.rows)),
    );
  }

  readonly edges = lazy((): Complex[] => this.basis.cells?.edges.map((edge) => this.point.lower(edge)) ?? []);

  /** Cells are closed on the left, and the last also on the right. */
  cellOf(x: Complex): number {
    const count = this.edges().length - 1;
    const place = R.add(
      R.midpoint(C.div(x, this.edges()[1], this.precision).re),
      R.scale(R.ONE, 24 - this.precision),
      this.precision,
    );
    return Math.max(0, Math.min(count - 1, Number(R.toFixed(place, 0))));
  }

  /** For each cell, the atoms that live on it with their values. */
  readonly byCell = lazy(() => {
    const cells = tabulate(this.edges().length - 1, (): [number, Exact][] => []);
    for (const [atom, pieces] of (this.basis.cells?.pieces ?? []).entries())
      for (const [cell, value] of pieces) cells[cell].push([atom, value]);
    return cells;
  });

  private readonly coefficients = lazy(
    () => this.basis.coefficients && transpose(mapMatrix(this.basis.coefficients, (x) => this.point.lower(x))),
  );

  /** Row k holds the basis functions at site k. */
  valuesAt(sites: readonly Point[]): Matrix<Complex> {
    return cached(this.samples, sites, () => {
      const { atoms, cells } = this.basis;
      const ofAtoms = sites.map((site) => {
        if (!cells) return atoms.map((atom) => site.lower(atom));
        const row = atoms.map(() => C.ZERO);
        for (const [atom, value] of this.byCell()[this.cellOf(distanceOf(site))]) row[atom] = site.lower(value);
        return row;
      });
      const coefficients = this.coefficients();
      return coefficients && sites.length ? this.times(ofAtoms, coefficients) : ofAtoms;
    });
  }

  site(x: Complex): Point {
    return this.point.with(X, x);
  }

  /** A known function at a site. One that cancels there, as (1 - cos(t))/t^2 does near 0, gets more precision. */
  dataAt(f: Exact, site: Point): Complex {
    const p = this.precision;
    try {
      const z = site.lower(f);
      if (C.errorMagnitude(z) <= Math.max(C.magnitude(z), 0) - this.bits) return z;
      const exact = new Map([...site.values].map(([name, x]) => [name, C.midpoint(x)]));
      const better = accurately((bits) => new Point(bits, exact).lower(f), p, -p, 8 * p);
      // What is still lost lies so near an end that its weight is nothing.
      return C.excludesZero(better) ? better : C.ZERO;
    } catch (error) {
      if (!(error instanceof UndefinedError) || !site.values.has(X)) throw error;
      const place = R.toNumber(C.add(distanceOf(site), this.point.lower(this.basis.origin), 64).re);
      throw new UndefinedError(
        `${print(f).slice(0, 80)} has no value at the node ${place}. Choose other nodes, or multiply the pole away.`,
      );
    }
  }

  /** A node on an edge moves a hair into its cell. */
  sitesOf(nodes: readonly Node[]): Point[] {
    return nodes.map(({ at, cell }) => {
      const x = this.point.lower(at);
      const side =
        cell === undefined || at.isZero
          ? -1
          : [cell, cell + 1].findIndex((k) => this.basis.cells?.edges[k].sub(at).isZero);
      const hair = side < 0 ? undefined : C.scale(this.edges()[1], 32 - this.precision);
      return this.site(hair ? C.midpoint(C.add(x, side ? C.neg(hair) : hair, this.precision)) : x);
    });
  }

  private readonly kinkPlaces = lazy(() => this.kinks.places.map((kink) => this.point.lower(kink).re).sort(R.compare));

  /** A rule on (0, 1), laid on each stretch between the joints. With `isOpen`, no point rounds onto a joint. */
  private spread(rule: Rule, joints: readonly R.Ball[], isOpen: boolean): Rule {
    const p = this.precision;
    const hair = R.scale(R.ONE, 32 - p);
    const inner = rule.filter(
      ({ x }) => !isOpen || (R.compare(x, hair) > 0 && R.compare(R.sub(R.ONE, x, p), hair) > 0),
    );
    return joints.slice(1).flatMap((end, k) => {
      const width = C.real(R.sub(end, joints[k], p));
      return C.excludesZero(width)
        ? inner.map(({ x, weight }) => ({
            x: R.midpoint(R.add(joints[k], R.mul(x, width.re, p), p)),
            weight: C.mul(weight, width, p),
          }))
        : [];
    });
  }

  /** Gauss points keep away from the ends and may all miss a hidden kink there, so only the other family is left. */
  private over(unit: Families, edges: readonly R.Ball[], isOpen: boolean): Families {
    const [from, to] = [edges[0], edges[edges.length - 1]];
    const inside = this.kinkPlaces().filter((x) => R.compare(from, x) < 0 && R.compare(x, to) < 0);
    const joints = [...edges, ...inside].sort(R.compare);
    const gauss = this.kinks.hasHidden ? undefined : unit.gauss;
    return {
      gauss: gauss && ((count) => this.spread(gauss(count), joints, isOpen)),
      doubleExponential: (level) => this.spread(unit.doubleExponential(level), joints, isOpen),
    };
  }

  /** Rules for a plain integral over one cell. */
  onCell(cell: number): Families {
    const edges = [cell, cell + 1].map((k) => this.edges()[k].re);
    return this.over(unitFamilies(NO_END_WEIGHT, this.point), edges, cell > 0 || this.kinks.places.length > 0);
  }

  /** Rules for the integral of a function times the weight, less a factor that they leave to the caller. */
  private families(weight: Exact): { families: Families; rest: (x: Complex) => Complex } {
    const { span, cells, size, assumptions } = this.basis;
    const p = this.precision;
    const plain = (x: Complex): Complex => this.site(x).lower(weight);
    if (!isFiniteEnd(span.to)) {
      const isNegligible = (x: number): boolean => C.magnitude(plain(C.integer(x))) + 4 * size * Math.log2(x) < -2 * p;
      const reach = tabulate(40, (k) => 2 ** (k + 1)).find(isNegligible);
      if (!reach)
        throw new InputError(
          'domain',
          'on the half line the test functions need a weight that decays. Use tau or collocation.',
        );
      const tail = halfLineFamilies(reach, p);
      const last = this.kinkPlaces().at(-1);
      if (!last) return { families: tail, rest: plain };
      const head = this.over(unitFamilies(NO_END_WEIGHT, this.point), [R.ZERO, last], true);
      const doubleExponential = (level: number): Rule => [
        ...head.doubleExponential(level),
        ...tail
          .doubleExponential(level)
          .filter(({ x }) => R.compare(x, R.scale(last, 32 - p)) > 0)
          .map(({ x, weight: own }) => ({ x: R.midpoint(R.add(last, x, p)), weight: own })),
      ];
      return { families: { doubleExponential }, rest: plain };
    }
    const length = this.point.lower(span.to);
    const isSplit = cells !== undefined || this.kinks.places.length > 0;
    const ends = isSplit
      ? undefined
      : endWeight(substitute(weight, X, span.to.mul(DISTANCE), assumptions.withPositive(Exact.ONE.sub(DISTANCE))), X);
    const edges = (cells ? this.edges() : [C.ZERO, length]).map(({ re }) => re);
    return {
      families: this.over(unitFamilies(ends ?? NO_END_WEIGHT, this.point), edges, isSplit),
      rest: ends ? (x) => this.site(C.div(x, length, p)).lower(ends.rest) : plain,
    };
  }

  /** The integrals of a function against test functions, in a weight. */
  tested(weight: Exact, tests: (sites: readonly Point[]) => Matrix<Complex>, probe: Probe): Required<Functional> {
    const { families, rest } = this.families(weight);
    const of = (rule: Rule): Required<Functional> => {
      const sites = rule.map(({ x }) => this.site(C.real(x)));
      const weights = rule.map(({ x, weight: own }) => C.mul(own, rest(C.real(x)), this.precision));
      return {
        sites,
        matrix: transpose(mapMatrix(tests(sites), (value, k) => C.mul(value, weights[k], this.precision))),
      };
    };
    if (this.fixedPoints && families.gauss) return of(families.gauss(this.fixedPoints));
    const perCell = Math.ceil(this.basis.size / Math.max(1, this.edges().length - 1));
    return withSettledRule(families, 2 * perCell + 6, this.bits, (rule) => {
      const result = of(rule);
      return { result, sums: this.times(result.matrix, probe(result.sites)).flat() };
    });
  }

  interpolation(nodes: readonly Node[]): Required<Functional> {
    const sites = this.sitesOf(nodes);
    const factors = factor(this.valuesAt(sites), this.precision);
    if (!factors) throw new SingularSystem('the nodes do not tell the basis functions apart');
    return {
      sites,
      matrix: transpose(sites.map((_, k) => factors.solve(sites.map((__, j) => (j === k ? C.ONE : C.ZERO))))),
    };
  }

  private readonly ownInterpolation = lazy(() => this.interpolation(defaultNodes(this.basis, this.basis.size)));

  /** Exact for a product of two functions of the basis: it is interpolated in twice as many, and the rest are dropped. */
  private readonly truncation = lazy((): Required<Functional> => {
    const longer = this.basis.resized(2 * this.basis.size);
    const { sites, matrix } = new Space(longer, 2 * this.precision).interpolation(defaultNodes(longer, longer.size));
    return { sites, matrix: matrix.slice(0, this.basis.size) };
  });

  /** The coefficients of a function. */
  fit(fit: Fit, probe: Probe): Required<Functional> {
    if (fit === 'interpolation') return this.ownInterpolation();
    if (fit === 'truncation' && !this.basis.isOrthogonal) return this.truncation();
    const { sites, matrix } = this.tested(this.basis.weight, (own) => this.valuesAt(own), probe);
    const inverse = cached(inverseGrams, this.basis, () => MatrixChain.inverseOf(gramOf(this.basis)));
    return { sites, matrix: this.times(this.lowered(inverse), matrix) };
  }
}
