/** An integrand as a sum of coefficient(x) * kernel(x, s) * density(s), with as little as possible left in the kernels. */
import { InputError } from '../../errors.js';
import type { Assumptions } from '../../exact/assumptions.js';
import { Exact } from '../../exact/exact.js';
import { partsOf } from '../../exact/form.js';
import { applyKernel } from '../../exact/functions.js';
import { approximate } from '../../exact/lower.js';
import { power } from '../../exact/power.js';
import { rewrite } from '../../exact/substitute.js';
import { termsIn } from '../../exact/terms.js';
import { hasUnknown } from '../../exact/unknown.js';

export const unsupported = (what: string, mend = 'Give a method, or restate the problem.'): InputError =>
  new InputError('unsupported', `the automatic solver does not take ${what}. ${mend}`);

/** Where the kernel is 1, the part has the further factor (to - s)^(order - 1). */
export interface Part {
  readonly coefficient: Exact;
  readonly kernel: Exact;
  readonly order: Exact;
  readonly density: Exact;
}

interface Variables {
  readonly source: string;
  readonly target: string;
  /** The upper limit, where the integral starts at the left end of the interval. */
  readonly to?: Exact;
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

/** value = (to - s)^exponent * rest. */
function abelFactor(value: Exact, { source, to }: Variables, facts: Assumptions): { exponent: Exact; rest: Exact } {
  const gap = to?.sub(Exact.symbol(source));
  const own = gap && partsOf(value).powers.filter(({ base }) => base.dependsOn(source) && base.div(gap).isConstant);
  const exponent = Exact.sum(own?.map((part) => part.exponent) ?? []);
  return gap && exponent.isConstant && !exponent.isZero
    ? { exponent, rest: value.div(power(gap, exponent, facts)) }
    : { exponent: Exact.ZERO, rest: value };
}

export function separated(body: Exact, variables: Variables, facts: Assumptions): Part[] {
  const { source, target, to } = variables;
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
    const gap = to && !exponent.isZero ? power(to.sub(Exact.symbol(source)), exponent, facts) : Exact.ONE;
    const part = mixed.dependsOn(source)
      ? { coefficient, kernel: mixed.mul(gap), order: Exact.ONE, density }
      : { coefficient: coefficient.mul(mixed), kernel: Exact.ONE, order: exponent.add(1), density };
    const k = parts.findIndex(
      (other) =>
        other.kernel.key === part.kernel.key &&
        other.order.key === part.order.key &&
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
