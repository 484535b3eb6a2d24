/** An integrand as a sum of coefficient(x) * kernel(x, s) * density(s), with as little as possible left in the kernels. */
import { InputError } from '../../errors.js';
import type { Assumptions } from '../../exact/assumptions.js';
import { between, isFiniteEnd } from '../../exact/deferred.js';
import { Exact } from '../../exact/exact.js';
import { partsOf } from '../../exact/form.js';
import { applyKernel } from '../../exact/functions.js';
import type { Integral } from '../../exact/integral.js';
import { approximate } from '../../exact/lower.js';
import { decided, switchesOf } from '../../exact/pieces.js';
import { log, power } from '../../exact/power.js';
import { rewrite, substitute } from '../../exact/substitute.js';
import { termsIn } from '../../exact/terms.js';
import { hasUnknown } from '../../exact/unknown.js';
import { FAR } from '../../problems/problem.js';
import type { Kernel, Reduction } from './reduction.js';

/** The symbol of the point of integration in a kernel, measured from the left end. */
export const SOURCE = 'source#';

export const unsupported = (what: string, mend = 'Give a method, or restate the problem.'): InputError =>
  new InputError('unsupported', `the automatic solver does not take ${what}. ${mend}`);

/** The kernel gap^(order - 1), perhaps times log(gap). */
export interface AbelKernel {
  readonly order: Exact;
  readonly hasLogarithm: boolean;
  /** The side of the point on which the integral runs: 0 before it, 1 after it. */
  readonly side: 0 | 1;
}

/** Where the kernel is 1, the part has the further factor gap^(order - 1), and perhaps log(gap). */
interface Part {
  readonly coefficient: Exact;
  readonly kernel: Exact;
  readonly order: Exact;
  readonly hasLogarithm: boolean;
  readonly density: Exact;
}

interface Variables {
  readonly source: string;
  readonly target: string;
  /** The distance of the source from one limit, where the other limit is an end of the interval. */
  readonly gap?: Exact;
}

/** sin(a(x) + b(s)) and cos(a(x) + b(s)) by the addition theorems. */
function withWavesSplit(body: Exact, { source, target }: Variables, facts: Assumptions): Exact {
  const call = (name: string, [z]: Exact[]): Exact | undefined => {
    if (!['sin', 'cos', 'sinh', 'cosh'].includes(name) || !z.dependsOn(source) || !z.dependsOn(target))
      return undefined;
    const b = Exact.sum(z.addends().filter((addend) => addend.dependsOn(source)));
    if (b.dependsOn(target)) return undefined;
    const suffix = name.slice(3);
    const [[sinA, cosA], [sinB, cosB]] = [z.sub(b), b].map((angle) =>
      ['sin', 'cos'].map((own) => applyKernel(own + suffix, [angle], facts)),
    );
    if (name.startsWith('sin')) return sinA.mul(cosB).add(cosA.mul(sinB));
    return cosA.mul(cosB).add(suffix ? sinA.mul(sinB) : sinA.mul(sinB).neg());
  };
  return rewrite(body, { touches: ({ symbols }) => symbols.has(source) && symbols.has(target), call }, facts);
}

/** value = gap^exponent * rest. */
function abelFactor(value: Exact, { source, gap }: Variables, facts: Assumptions): { exponent: Exact; rest: Exact } {
  const own = gap && partsOf(value).powers.filter(({ base }) => base.dependsOn(source) && base.div(gap).isConstant);
  const exponent = Exact.sum(own?.map((part) => part.exponent) ?? []);
  return gap && exponent.isConstant && !exponent.isZero
    ? { exponent, rest: value.div(power(gap, exponent, facts)) }
    : { exponent: Exact.ZERO, rest: value };
}

function separated(body: Exact, variables: Variables, facts: Assumptions): Part[] {
  const { source, target, gap } = variables;
  const outer = abelFactor(withWavesSplit(body, variables, facts), variables, facts);
  const moves = ({ symbols }: { symbols: ReadonlySet<string> }): boolean => symbols.has(target);
  const parts: Part[] = [];
  for (const { coefficient, shape } of termsIn(outer.rest, source)) {
    const inner = abelFactor(shape, variables, facts);
    const exponent = outer.exponent.add(inner.exponent);
    if (approximate(exponent) <= -1) throw unsupported('a kernel that is not integrable');
    const mixed = Exact.fromMonomial(inner.rest.monomial.filter(moves)).mul(
      inner.rest.factorsWhere(({ polynomial }) => polynomial.kernels.some(moves)),
    );
    if (hasUnknown(mixed))
      throw unsupported('an integrand in which the unknown cannot be parted from the variable, as in exp(t*u(s))');
    const density = inner.rest.div(mixed);
    const unlogged = gap?.dependsOn(target) ? mixed.div(log(gap, facts)) : mixed;
    const hasLogarithm = mixed.dependsOn(source) && !unlogged.dependsOn(source);
    const factor = hasLogarithm ? unlogged : mixed;
    const kernel = gap && !exponent.isZero ? mixed.mul(power(gap, exponent, facts)) : mixed;
    const part = factor.dependsOn(source)
      ? { coefficient, kernel, order: Exact.ONE, hasLogarithm, density }
      : { coefficient: coefficient.mul(factor), kernel: Exact.ONE, order: exponent.add(1), hasLogarithm, density };
    const k = parts.findIndex(
      (other) =>
        other.kernel.key === part.kernel.key &&
        other.order.key === part.order.key &&
        other.hasLogarithm === hasLogarithm &&
        part.coefficient.div(other.coefficient).isConstant,
    );
    if (k < 0) parts.push(part);
    else
      parts[k] = {
        ...parts[k],
        density: parts[k].density.add(density.mul(part.coefficient.div(parts[k].coefficient))),
      };
  }
  return parts;
}

/** coefficient times the integral of the density, a function of the running point, with a kernel or to an order. */
export interface IntegralPart {
  readonly coefficient: Exact;
  readonly density: Exact;
  readonly kernel?: Pick<Kernel, 'value' | 'abel'>;
  readonly order: Exact;
  readonly from: Exact;
  readonly to: Exact;
}

/** The limits are distances from the left end. A kernel with cases on the diagonal is taken on each side of it. */
export function integralParts(integral: Integral, first: Exact, last: Exact, setting: Reduction): IntegralPart[] {
  const { x, symbol, start, length, assumptions } = setting;
  const source = Exact.symbol(SOURCE);
  const factsOn = (from: Exact, to: Exact): Assumptions =>
    between(SOURCE, from, to.dependsOn(FAR) ? 'inf' : to, assumptions);
  const isLast = (to: Exact): boolean => (isFiniteEnd(length) ? to.sub(length).isZero : to.dependsOn(FAR));
  const body = substitute(integral.body, integral.variable, start.add(source), factsOn(first, last));
  const isCut =
    first.isZero && isLast(last) && switchesOf(body, SOURCE).some((own) => own.div(x.sub(source)).isConstant);
  const ends = isCut ? [first, x, last] : [first, last];
  return ends.slice(1).flatMap((to, k) => {
    const from = ends[k];
    const facts = factsOn(from, to);
    const side = from.isZero ? 0 : 1;
    const gap = from.isZero
      ? to.dependsOn(FAR)
        ? undefined
        : to.sub(source)
      : isLast(to)
        ? source.sub(from)
        : undefined;
    const parts = separated(
      isCut ? decided(body, SOURCE, facts) : body,
      { source: SOURCE, target: symbol, gap },
      facts,
    );
    return parts.map(({ coefficient, kernel, order, hasLogarithm, density }): IntegralPart => {
      const common = { coefficient, order, from, to, density: substitute(density, SOURCE, x, assumptions) };
      if (!kernel.isOne) return { ...common, kernel: { value: kernel } };
      if (!gap || !(hasLogarithm || (side && !order.isOne))) return common;
      const value = power(gap, order.sub(1), facts).mul(hasLogarithm ? log(gap, facts) : Exact.ONE);
      return { ...common, kernel: { value, abel: { order, hasLogarithm, side } } };
    });
  });
}
