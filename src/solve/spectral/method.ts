/** The `method` of a problem in one variable: parts that combine freely. */
import * as z from 'zod/mini';
import { type Basis, FITS, type Fit } from '../../bases/basis.js';
import { basisOf } from '../../bases/specification.js';
import { sizeValue } from '../../derive/settings.js';
import { at, attempt, InputError } from '../../errors.js';
import { isFiniteEnd } from '../../exact/deferred.js';
import { Exact } from '../../exact/exact.js';
import { checked, formulas, text } from '../../language/documents.js';
import type { Problem } from '../../problems/problem.js';

const nodes = z.union([text, formulas]);

const keys = {
  basis: z.optional(z.union([text, z.record(z.string(), z.unknown())])),
  size: text,
  scheme: z.optional(z.enum(['tau', 'galerkin', 'collocation', 'matching'])),
  nodes: z.optional(z.union([nodes, z.record(z.string(), nodes)])),
  replace: z.optional(z.union([text, formulas])),
  keep: z.optional(z.enum(['first', 'last'])),
  expand: z.optional(z.enum(['solution', 'derivative'])),
  integration: z.optional(z.enum(['direct', 'repeated', 'once'])),
  operators: z.optional(z.enum(['exact', 'matrix'])),
  fit: z.optional(z.enum(FITS)),
  data: z.optional(z.enum(['sampled', ...FITS])),
  products: z.optional(z.enum(['pointwise', 'matrix', 'interpolation'])),
  quadrature: z.optional(text),
  iteration: z.optional(z.enum(['newton', 'fixed-point'])),
  tolerance: z.optional(text),
  monitor: z.optional(text),
};

export const SPECTRAL_KEYS = Object.keys(keys);

export const schema = z.strictObject(keys);
type Stated = z.output<typeof schema>;
type Defaulted = 'scheme' | 'keep' | 'expand' | 'integration' | 'operators' | 'data' | 'products' | 'iteration';

export type Method = Omit<Stated, 'basis' | 'size' | Defaulted> &
  Required<Pick<Stated, Defaulted>> & { readonly basis: Basis; readonly fit: Fit };

/** A family of the half line keeps it, though the problem is posed on a part of it. */
function basisFor(
  { variables: [{ interval }], scope, directory }: Problem,
  { basis = 'legendre', size }: Stated,
): Basis {
  if (!isFiniteEnd(interval.from))
    throw new InputError('unsupported', 'a stated method needs an interval with a finite left end');
  const request = { size: sizeValue(size, scope), scope, directory, interval };
  const onHalfLine = attempt(() => basisOf(basis, { ...request, interval: { ...interval, to: 'inf' } }));
  if (
    !onHalfLine &&
    interval.to === 'inf' &&
    attempt(() => basisOf(basis, { ...request, interval: undefined }))?.span.to instanceof Exact
  )
    throw new InputError('domain', 'this basis needs a finite interval. On the half line use "basis: laguerre".');
  return onHalfLine ?? basisOf(basis, request);
}

export function methodOf(problem: Problem): Method {
  return at('method', () => {
    const stated = checked(schema, problem.file.method);
    const basis = basisFor(problem, stated);
    const isNodal = basis.cells !== undefined && basis.isCardinal && !basis.isOrthogonal;
    const scheme = stated.scheme ?? (basis.cells && !isNodal && !stated.nodes ? 'tau' : 'collocation');
    if (stated.nodes && scheme !== 'collocation' && stated.products !== 'interpolation')
      throw new InputError('format', `nodes serve collocation, not ${scheme}. Leave out one of the two.`);
    const fit = stated.fit ?? (isNodal ? 'interpolation' : basis.defaultFit);
    // Matching the terms of a series needs every part of the equation as a series.
    const isSeries = scheme === 'matching' && fit === 'truncation';
    return {
      keep: 'first',
      expand: basis.cells ? 'derivative' : 'solution',
      integration: 'direct',
      operators: basis.cells || isSeries ? 'matrix' : 'exact',
      data: isSeries ? 'truncation' : 'sampled',
      products: isSeries ? 'matrix' : 'pointwise',
      iteration: 'newton',
      ...stated,
      basis,
      scheme,
      fit,
    };
  });
}

export function methodText(method: Method): string {
  const { basis, scheme, nodes, expand, integration, operators, fit, data, products, iteration, tolerance } = method;
  return [
    `${scheme} in ${basis.name}, ${basis.size} functions`,
    ...(scheme === 'collocation'
      ? [
          `nodes ${nodes === undefined ? "the family's own" : typeof nodes === 'string' ? nodes : JSON.stringify(nodes)}`,
        ]
      : []),
    ...(expand === 'derivative' ? [`the highest derivative expanded, integration ${integration}`] : []),
    operators === 'matrix' ? `operational matrices by ${fit}` : 'operators applied exactly',
    ...(data === 'sampled' ? [] : [`data by ${data}`]),
    ...(products === 'pointwise' ? [] : [`products by ${products}`]),
    ...(iteration === 'newton' ? [] : [`fixed-point iteration${tolerance ? ` to ${tolerance}` : ''}`]),
  ].join('; ');
}
