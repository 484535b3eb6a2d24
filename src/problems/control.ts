/** Optimal control: Pontryagin's conditions turn a cost and the dynamics into a boundary value problem. */
import { at, InputError } from '../errors.js';
import { isRunning } from '../exact/assumptions.js';
import { isFiniteEnd } from '../exact/deferred.js';
import { derivative } from '../exact/derivative.js';
import { Exact } from '../exact/exact.js';
import { Integral } from '../exact/integral.js';
import { dot, inverse } from '../exact/matrix.js';
import type { Deferred } from '../exact/monomial.js';
import { allKernels, rewrite, substitute, substituteAll } from '../exact/substitute.js';
import { hasUnknown, UNKNOWN, UnknownValue } from '../exact/unknown.js';
import { listOf } from '../language/declarations.js';
import { evaluateScalar } from '../language/evaluate.js';
import { parse, splitAtCommas } from '../language/parse.js';
import { print } from '../language/print.js';
import { type OptimalityConditions, openScope, type Problem, residualOf, restated, spelledOut } from './problem.js';

const unsupported = (cause: string): InputError => new InputError('unsupported', `optimal control: ${cause}`);

/** The same problem as a boundary value problem, with a costate for each state. Others are returned as they are. */
export function withOptimality(problem: Problem): Problem {
  const { file, variables, unknowns } = problem;
  if (!file.minimize) return problem;
  const [{ name: time, symbol, interval }] = variables;
  if (variables.length > 1 || !isFiniteEnd(interval.to))
    throw unsupported('it needs one variable, on a finite interval');
  const end = interval.to;
  const scope = openScope(problem);
  const { assumptions } = scope;
  const t = Exact.symbol(symbol);
  const [value, rate, last] = ['', 'rate', 'last'].map(
    (kind) =>
      (name: string): string =>
        `${name}#is${kind}`,
  );

  // Values of the unknowns become plain symbols, so that the Hamiltonian can be differentiated in them.
  const running: Exact[] = [];
  const flattened = (x: Exact): Exact => rewrite(x, { touches: (kernel) => kernel.open, deferred }, assumptions);
  const deferred = (part: Deferred): Exact | undefined => {
    if (
      part instanceof Integral &&
      isFiniteEnd(part.to) &&
      part.to.sub(end).isZero &&
      part.from.sub(interval.from as Exact).isZero &&
      hasUnknown(part.body)
    )
      return Exact.symbol(`cost#${running.push(flattened(substitute(part.body, part.variable, t, assumptions))) - 1}`);
    if (!(part instanceof UnknownValue)) return undefined;
    const [[order], [argument]] = [part.orders, part.args];
    const kind = argument.sub(t).isZero
      ? [value, rate][order]
      : argument.sub(end).isZero && order === 0
        ? last
        : undefined;
    return kind && Exact.symbol(kind(part.name));
  };
  const dynamics = problem.equations.map((equation) => flattened(residualOf(equation, scope)));
  const isDynamic = !dynamics.some(hasUnknown) && running.length === 0;
  const cost = at('minimize', () =>
    flattened(evaluateScalar(spelledOut(parse(file.minimize as string), [time], unknowns), scope)),
  );
  const weights = running.map((_, k) => derivative(cost, `cost#${k}`, assumptions));
  if (!isDynamic) throw unsupported("the dynamics must be of first order, as in x'(t) = f(t, x(t), u(t))");
  const holds = (x: Exact, ...kinds: (typeof value)[]): boolean =>
    kinds.some((kind) => unknowns.some((name) => x.dependsOn(kind(name))));
  if ([...dynamics, ...running].some((x) => hasUnknown(x) || holds(x, last)))
    throw unsupported(`the dynamics and the integrand of the cost must take each unknown at ${time}`);
  if (
    hasUnknown(cost) ||
    holds(cost, value, rate) ||
    cost.dependsOn(symbol) ||
    weights.some((w) => [...w.symbols].some(isRunning))
  )
    throw unsupported('the cost must be an integral over the whole interval, plus a function of the final state');

  const states = unknowns.filter((name) => dynamics.some((x) => x.dependsOn(rate(name))));
  const controls = file.controls
    ? listOf(file.controls).flatMap(splitAtCommas)
    : unknowns.filter((name) => !states.includes(name));
  if (states.length !== dynamics.length || controls.length === 0 || controls.some((name) => states.includes(name)))
    throw unsupported(
      `give one equation for each state, and a control that is not differentiated. Write it with its argument, as in u(${time}).`,
    );
  if (running.some((x) => holds(x, rate)) || controls.some((name) => cost.dependsOn(last(name))))
    throw unsupported('the cost cannot hold a derivative, or the final value of a control');
  /** Solves equations that are linear in the named symbols. */
  const solved = (equations: readonly Exact[], names: readonly string[]): Exact[] | undefined => {
    const matrix = equations.map((x) => names.map((name) => derivative(x, name, assumptions)));
    const rest = equations.map((x) =>
      matrix.flat().some((entry) => names.some((name) => entry.dependsOn(name)))
        ? undefined
        : substituteAll(x, new Map(names.map((name) => [name, Exact.ZERO])), assumptions).neg(),
    );
    return rest.every((x) => x !== undefined) ? inverse(matrix)?.map((row) => dot(row, rest)) : undefined;
  };
  const rates = solved(dynamics, states.map(rate));
  if (!rates) throw unsupported('the dynamics must be linear in the derivatives of the states');

  const costates = states.map((name) =>
    states.length === 1 && !unknowns.includes('lambda') && !scope.values.has('lambda') ? 'lambda' : `lambda_${name}`,
  );
  const hamiltonian = dot(weights, running).add(
    dot(
      costates.map((name) => Exact.symbol(value(name))),
      rates,
    ),
  );
  const slope = (name: string): Exact => derivative(hamiltonian, value(name), assumptions);
  const optimal = solved(controls.map(slope), controls.map(value));
  const all = [...states, ...costates, ...controls];
  const asUnknowns = new Map(
    all.flatMap((name): [string, Exact][] => [
      [value(name), UnknownValue.of(name, [0], [t])],
      [last(name), UnknownValue.of(name, [0], [end])],
    ]),
  );
  const shown = (x: Exact): string => print(substituteAll(x, asUnknowns, assumptions));
  const eliminated = (x: Exact): string =>
    shown(substituteAll(x, new Map(optimal?.map((law, k) => [value(controls[k]), law])), assumptions));

  // Any other constraint would need a multiplier of its own. Where a state is free at an end, its costate is fixed.
  const ends = [interval.from as Exact, end].flatMap((place) =>
    states.map((name, k) => ({
      key: UnknownValue.of(name, [0], [place]).key,
      transversality: `${costates[k]}(${print(place)}) = ${place === end ? shown(derivative(cost, last(name), assumptions)) : 0}`,
    })),
  );
  const fixed = problem.conditions.map((condition) => {
    const [own, ...others] = [...allKernels(residualOf(condition, scope))]
      .filter((kernel) => kernel.kind === 'deferred' && kernel.symbols.has(UNKNOWN))
      .map((kernel) => Exact.fromKernel(kernel).key);
    if (others.length || !ends.some(({ key }) => key === own))
      throw unsupported(`${condition.label} must fix one state at one end of the interval`);
    return own;
  });
  const free = ends.filter(({ key }) => !fixed.includes(key)).map(({ transversality }) => transversality);
  const optimality: OptimalityConditions = {
    hamiltonian: shown(hamiltonian),
    controls: controls.map((name, k) =>
      optimal ? `${name}(${time}) = ${shown(optimal[k])}` : `${shown(slope(name))} = 0`,
    ),
    equations: [
      ...states.map((name, k) => `${name}'(${time}) = ${eliminated(rates[k])}`),
      ...states.map((name, k) => `${costates[k]}'(${time}) = ${eliminated(slope(name).neg())}`),
    ],
    conditions: [...listOf(file.conditions), ...free],
  };
  const laws = optimal && new Map(controls.map((name, k) => [name, parse(shown(optimal[k]))]));
  const system = restated(problem, {
    unknowns: laws ? [...states, ...costates] : all,
    equations: [...optimality.equations, ...(laws ? [] : optimality.controls)],
    conditions: optimality.conditions,
  });
  return { ...system, optimality, dependents: laws };
}
