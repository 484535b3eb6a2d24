import { cached } from '../numeric/arrays.js';
import type { Assumptions } from './assumptions.js';
import { Exact } from './exact.js';
import { type Form, formOf, type Power } from './form.js';
import { applyKernel, conditional } from './functions.js';
import { isPole } from './gamma.js';
import type { Deferred, Kernel } from './monomial.js';
import { power } from './power.js';

export interface Rewriting {
  /** Values for symbols. */
  readonly values?: ReadonlyMap<string, Exact>;
  /** Whether a kernel may change; a value with none such is kept as it is. */
  readonly touches: (kernel: Kernel) => boolean;
  /** Another value for a function whose arguments are rewritten already. */
  readonly call?: (name: string, args: Exact[]) => Exact | undefined;
  readonly deferred?: (deferred: Deferred) => Exact | undefined;
  readonly power?: (base: Exact, exponent: Exact) => Exact | undefined;
}

/** Builds a value anew from the inside out, so that each function simplifies under the given assumptions. */
export function rewrite(x: Exact, rewriting: Rewriting, assumptions: Assumptions): Exact {
  const done = new Map<string, Exact>();
  const ofExact = (value: Exact): Exact => (value.kernels.some(rewriting.touches) ? ofForm(formOf(value)) : value);
  const ofPower = ({ base, exponent }: Power): Exact => {
    const raised = ofExact(exponent);
    if (base.kind === 'call' && base.name === 'gamma' && (raised.toInteger() ?? 0) < 0 && isPole(ofExact(base.args[0])))
      return Exact.ZERO;
    const value = cached(done, base.key as string, () => ofForm(base));
    return rewriting.power?.(value, raised) ?? power(value, raised, assumptions);
  };
  const ofForm = (form: Form): Exact => {
    switch (form.kind) {
      case 'symbol':
        return rewriting.values?.get(form.name) ?? Exact.symbol(form.name);
      case 'deferred':
        return (
          rewriting.deferred?.(form.deferred) ??
          ([...form.kernel.symbols].some((name) => rewriting.values?.has(name))
            ? form.deferred.substitute(rewriting.values as ReadonlyMap<string, Exact>, assumptions)
            : Exact.fromKernel(form.kernel))
        );
      case 'sum':
        return Exact.sum(form.terms.map(ofForm));
      case 'product':
        return Exact.product(form.powers.map(ofPower)).scale(form.coefficient);
      case 'call': {
        if (form.name === 'if')
          return conditional(
            ofExact(form.args[0]),
            () => ofExact(form.args[1]),
            () => ofExact(form.args[2]),
          );
        const args = form.args.map(ofExact);
        return rewriting.call?.(form.name, args) ?? applyKernel(form.name, args, assumptions);
      }
    }
  };
  return ofExact(x);
}

export function substituteAll(x: Exact, values: ReadonlyMap<string, Exact>, assumptions: Assumptions): Exact {
  return rewrite(x, { values, touches: (kernel) => [...kernel.symbols].some((name) => values.has(name)) }, assumptions);
}

export const substitute = (x: Exact, name: string, value: Exact, assumptions: Assumptions): Exact =>
  substituteAll(x, new Map([[name, value]]), assumptions);

/** The values that a kernel is built from. */
export function operandsOf(kernel: Kernel): readonly Exact[] {
  if (kernel.kind === 'call') return kernel.args;
  if (kernel.kind === 'power') return [kernel.base, kernel.unit];
  return kernel.kind === 'radical' ? [Exact.fromPolynomial(kernel.base)] : [];
}

/** Every kernel in x, at any depth. */
export function allKernels(x: Exact, found = new Set<Kernel>()): Set<Kernel> {
  for (const kernel of x.kernels) {
    if (found.has(kernel)) continue;
    found.add(kernel);
    for (const operand of operandsOf(kernel)) allKernels(operand, found);
  }
  return found;
}

/** A name for a bound variable that no user can type, and that none of the values uses. */
export function unusedName(stem: string, values: Iterable<Exact>): string {
  const list = [...values];
  let k = 0;
  while (list.some((value) => value.dependsOn(`${stem}#${k}`))) k++;
  return `${stem}#${k}`;
}
