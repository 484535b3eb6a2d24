/**
 * Block-pulse and hat functions are translates of each other, so an integration matrix is triangular and, from its
 * second row on, Toeplitz. An initial value problem is then solved one node at a time, with no matrix formed.
 */
import { type Basis, DISTANCE, valueAtNode, X } from '../../bases/basis.js';
import { Exact } from '../../exact/exact.js';
import type { Deferred } from '../../exact/monomial.js';
import { decided } from '../../exact/pieces.js';
import { UnknownValue } from '../../exact/unknown.js';
import { cached, tabulate } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { newton } from '../../numeric/newton.js';
import { asDerivation, type Derivation, type Equations, slotsOf } from './equations.js';
import { type Rule, withSettledRule } from './rules.js';
import { shapeOf, slotName, termsOf } from './sampler.js';
import type { Space } from './space.js';
import type { Trial } from './trial.js';

/** The value that a condition gives to u^(k) at the left end, by "u k". */
function initialValues({ conditions, method }: Equations): Map<string, Exact> | undefined {
  const entries = conditions.map((x) => {
    const [term, ...others] = termsOf(x).filter(({ shape }) => !shape.isOne);
    const [slot] = slotsOf(term.shape);
    if (
      others.length ||
      term.shape.toKernel()?.kind !== 'deferred' ||
      !(slot instanceof UnknownValue) ||
      !slot.args[0].sub(method.basis.origin).isZero
    )
      return undefined;
    return [`${slot.name} ${slot.orders[0]}`, term.shape.sub(x.div(term.coefficient))] as const;
  });
  return entries.every((entry) => entry !== undefined) ? new Map(entries) : undefined;
}

const isStep = ({ cells, size }: Basis): boolean =>
  cells?.edges.length === size + 1 && cells.pieces.every((own, k) => own.size === 1 && own.get(k)?.isOne);
const isHat = ({ cells, size, isCardinal }: Basis): boolean =>
  isCardinal &&
  cells?.edges.length === size &&
  cells.pieces.every((own, k) => [...own.keys()].every((cell) => cell === k || cell === k - 1));

export function canMarch(system: Equations): boolean {
  const { method, equations, highest } = system;
  const { basis, scheme, fit, data } = method;
  const initial = initialValues(system);
  const isLocal = (slot: Deferred): boolean => {
    const own = asDerivation(slot, basis.origin);
    return (
      !!own &&
      own.at.sub(DISTANCE).isZero &&
      (own.name === 'caputo' || own.name === 'rlint') &&
      highest.get(own.unknown)?.name === 'caputo'
    );
  };
  const fits = isStep(basis)
    ? fit === 'projection' &&
      data !== 'truncation' &&
      equations.every((x) => termsOf(x).every(({ shape }) => !shapeOf(shape, system).value.dependsOn(X)))
    : isHat(basis) &&
      fit === 'interpolation' &&
      (scheme === 'collocation' || scheme === 'matching') &&
      (data === 'sampled' || data === 'interpolation');
  const isStated = [...highest].every(([unknown, { count }]) =>
    tabulate(count, (k) => initial?.has(`${unknown} ${k}`)).every(Boolean),
  );
  const isPlain =
    method.expand === 'derivative' &&
    method.operators === 'matrix' &&
    method.integration !== 'once' &&
    method.iteration === 'newton' &&
    !method.nodes;
  return fits && isPlain && isStated && !basis.coefficients && equations.flatMap(slotsOf).every(isLocal);
}

/** A derivative of an unknown at the nodes so far: an integral of the level above, plus a known part. */
interface Level {
  readonly values: Complex[];
  /** At the node in hand, the value is base + gain * (the highest derivative there). */
  advance(node: number): { base: Complex; gain: Complex };
}

const images = new WeakMap<Equations, Map<string, Exact>>();

/** The coefficients of each unknown in the basis, and those of its highest derivative. */
export function marched(
  system: Equations,
  trial: Trial,
  space: Space,
  fixedPoints?: number,
): Map<string, { solution: Complex[]; top: Complex[] }> {
  const { method, highest, assumptions, problem } = system;
  const { basis } = method;
  const { size, origin } = basis;
  const p = space.precision;
  const initial = initialValues(system) as Map<string, Exact>;
  const edges = basis.cells?.edges as Exact[];

  /** At the edges, for a function that has one form beyond the first two cells. */
  const atEdges = (f: Exact): Complex[] => {
    const tail = decided(f, X, assumptions.withPositive(DISTANCE.sub(edges[Math.min(2, edges.length - 2)])));
    const early = (k: number): Exact => valueAtNode(basis, f, { at: edges[k], cell: Math.min(k, edges.length - 2) });
    return space.edges().map((x, k) => (k > 2 ? space.site(x).lower(tail) : space.point.lower(early(k))));
  };
  const exactlyFitted = (f: Exact): Complex[] => {
    if (!isStep(basis)) return atEdges(f);
    const sums = atEdges(imageOf(f, 'rlint', Exact.ONE));
    return tabulate(size, (k) => C.div(C.sub(sums[k + 1], sums[k], p), space.edges()[1], p));
  };
  const imageOf = (f: Exact, name: Derivation['name'], order: Exact): Exact =>
    cached(
      cached(images, system, () => new Map<string, Exact>()),
      `${name} ${order.key} ${f.key}`,
      () => trial.operator(name, order).action(f),
    );
  const meanOn = (f: Exact, cell: number): Complex => {
    const meanBy = (rule: Rule): Complex => {
      const values = rule.map(({ x }) => space.dataAt(f, space.site(C.real(x))));
      return C.div(
        C.dot(
          values,
          rule.map(({ weight }) => weight),
          p,
        ),
        space.edges()[1],
        p,
      );
    };
    const families = space.onCell(cell);
    if (fixedPoints && families.gauss) return meanBy(families.gauss(fixedPoints));
    return withSettledRule(families, Math.ceil(space.bits / (2 * Math.log2(size) + 4)), space.bits, (rule) => {
      const mean = meanBy(rule);
      return { result: mean, sums: [mean] };
    });
  };
  const usesMeans =
    isStep(basis) && (method.data === 'projection' || (method.data === 'sampled' && method.scheme !== 'collocation'));
  const dataOf = (f: Exact): Complex[] =>
    f.isConstant
      ? tabulate(size, () => space.point.lower(f))
      : usesMeans
        ? tabulate(size, (cell) => meanOn(f, cell))
        : (basis.nodes?.() ?? []).map(({ at }) => space.dataAt(f, space.site(space.point.lower(at))));

  const all: { level: Level; unknown: string; now: { base: Complex; gain: Complex } }[] = [];
  const levels = new Map<string, (typeof all)[number]>();
  const levelOf = ({ unknown, name, order }: Derivation): (typeof all)[number] =>
    cached(levels, `${unknown} ${name} ${order.key}`, () => {
      const top = highest.get(unknown) as Derivation & { count: number };
      const gap = name === 'rlint' ? top.order.add(order) : top.order.sub(order);
      const register = (advance: Level['advance']): (typeof all)[number] =>
        all[all.push({ level: { values: [], advance }, unknown, now: { base: C.ZERO, gain: C.ONE } }) - 1];
      if (gap.isZero) return register(() => ({ base: C.ZERO, gain: C.ONE }));
      const whole = method.integration === 'repeated' && name === 'caputo' ? order.toInteger() : undefined;
      const isChained = whole !== undefined && whole + 1 < top.count;
      const source = levelOf(isChained ? { unknown, name, order: order.add(1) } : top);
      const [first, later] = [0, 1].map((k) =>
        exactlyFitted(imageOf(basis.atoms[Math.min(k, size - 1)], 'rlint', isChained ? Exact.ONE : gap)),
      );
      const taylor = Exact.sum(
        trial.initialPowers(unknown).map((f, k) => f.mul(initial.get(`${unknown} ${k}`) as Exact)),
      );
      const polynomial =
        whole === undefined
          ? trial.operator(name, order).action(taylor)
          : (initial.get(`${unknown} ${whole}`) as Exact);
      const known = polynomial.isConstant ? dataOf(polynomial) : exactlyFitted(polynomial);
      // A first integral has equal weights beyond the diagonal, so a running sum stands for the whole history.
      const isRunning = isChained || gap.isOne;
      let running = C.ZERO;
      return register((node) => {
        const { values } = source.level;
        if (node > 1) running = C.add(running, values[node - 1], p);
        const middle =
          node < 2
            ? C.ZERO
            : isRunning
              ? C.mul(running, later[2], p)
              : C.dot(values.slice(1), later.slice(2, node + 1).reverse(), p);
        const history = node ? C.add(middle, C.mul(values[0], first[node], p), p) : C.ZERO;
        const diagonal = node ? later[1] : first[0];
        return {
          base: C.sum([history, known[node], C.mul(diagonal, source.now.base, p)], p),
          gain: C.mul(diagonal, source.now.gain, p),
        };
      });
    });

  const equations = system.equations.map((x) =>
    termsOf(x).map(({ coefficient, shape }) => {
      const own = shapeOf(shape, system);
      return {
        ...own,
        data: dataOf(coefficient),
        levels: own.slots.map((slot) => levelOf(asDerivation(slot, origin) as Derivation)),
      };
    }),
  );
  const results = problem.unknowns.map((unknown) => [
    levelOf({ unknown, name: 'caputo', order: Exact.ZERO }),
    levelOf(highest.get(unknown) as Derivation),
  ]);
  const nodes = basis.nodes?.() ?? [];
  let w = problem.unknowns.map(() => C.ZERO);
  for (let node = 0; node < size; node++) {
    for (const entry of all) entry.now = entry.level.advance(node);
    const site = space.site(space.point.lower(nodes[node].at));
    const valueAt = ({ now, unknown }: (typeof all)[number], x: readonly Complex[]): Complex =>
      C.midpoint(C.add(now.base, C.mul(now.gain, x[problem.unknowns.indexOf(unknown)], p), p));
    const over = (
      x: readonly Complex[],
      of: (term: (typeof equations)[0][0], point: typeof site) => Complex,
    ): Complex[] =>
      equations.map((terms) =>
        C.sum(
          terms.map((term) =>
            C.mul(
              term.data[node],
              of(
                term,
                term.levels.reduce((point, entry, k) => point.with(slotName(k), valueAt(entry, x)), site),
              ),
              p,
            ),
          ),
          p,
        ),
      );
    const jacobian = (x: readonly Complex[]): Complex[][] => {
      const columns = problem.unknowns.map((unknown) =>
        over(x, ({ slopes, levels: own }, point) =>
          C.sum(
            slopes.map((slope, k) =>
              own[k].unknown === unknown ? C.mul(point.lower(slope), own[k].now.gain, p) : C.ZERO,
            ),
            p,
          ),
        ),
      );
      return equations.map((_, i) => columns.map((own) => own[i]));
    };
    w = newton({ residual: (x) => over(x, ({ value }, point) => point.lower(value)), jacobian }, w, p).x;
    for (const entry of all) entry.level.values.push(valueAt(entry, w));
  }
  return new Map(
    problem.unknowns.map((unknown, k) => [
      unknown,
      { solution: results[k][0].level.values, top: results[k][1].level.values },
    ]),
  );
}
