/** W(t) and ito(f, s, from, to). */
import { InputError } from '../errors.js';
import { brownian, ItoIntegral } from '../exact/brownian.js';
import { between } from '../exact/deferred.js';
import { evaluate, evaluateScalar } from './evaluate.js';
import { entrywise, type Scope, type Value } from './scope.js';
import type { Tree } from './tree.js';

export function ofBrownianMotion([time]: readonly Tree[], scope: Scope): Value {
  return brownian(evaluateScalar(time, scope));
}

export function ofIto([body, name, ...limits]: readonly Tree[], outer: Scope): Value {
  if (name.kind !== 'name')
    throw new InputError('syntax', 'the second argument must be the name of the variable, as in ito(u(s), s, 0, t)');
  const [from, to] = limits.map((limit) => evaluateScalar(limit, outer));
  const { variable, symbol, scope } = outer.fresh(name.name);
  const inside = scope.bind(name.name, symbol).assuming(between(variable, from, to, outer.assumptions));
  return entrywise(evaluate(body, inside), (x) => ItoIntegral.of({ body: x, variable }, from, to));
}
