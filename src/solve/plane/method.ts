/** The `method` of a problem in two variables. */
import * as z from 'zod/mini';
import { type Basis, FITS, type Fit } from '../../bases/basis.js';
import { basisOf, familyOf } from '../../bases/specification.js';
import { sizeValue } from '../../derive/settings.js';
import { at, InputError } from '../../errors.js';
import { isFiniteEnd } from '../../exact/deferred.js';
import { checked, formulas, text } from '../../language/documents.js';
import { splitAtCommas } from '../../language/parse.js';
import { splitSpecification } from '../../language/rules.js';
import { allSlots, both, isValue, type Pair } from './expression.js';
import type { Layout } from './layout.js';
import { type LineMap, lineMap, MAP_NAMES } from './maps.js';

const nodes = z.union([text, formulas]);

const keys = {
  basis: z.optional(text),
  size: z.union([text, formulas]),
  scheme: z.optional(z.enum(['tau', 'galerkin', 'collocation', 'matching'])),
  test: z.optional(text),
  nodes: z.optional(z.union([nodes, z.record(z.string(), nodes)])),
  map: z.optional(z.enum(MAP_NAMES)),
  operators: z.optional(z.enum(['exact', 'matrix'])),
  derivative: z.optional(text),
  expand: z.optional(z.enum(['solution', 'derivative'])),
  integration: z.optional(z.enum(['direct', 'repeated'])),
  fit: z.optional(z.enum(FITS)),
};

export const PLANE_KEYS = Object.keys(keys);

export const schema = z.strictObject(keys);
type Stated = z.output<typeof schema>;
type Defaulted = 'scheme' | 'operators' | 'expand' | 'integration';

export interface Method extends Required<Pick<Stated, Defaulted>>, Pick<Stated, 'nodes' | 'derivative'> {
  readonly bases: Pair<Basis>;
  /** Absent where the trial functions test. */
  readonly tests?: Pair<Basis>;
  readonly fits: Pair<Fit>;
  /** For an infinite interval in space. */
  readonly map?: LineMap;
  readonly text: string;
}

/** The keys that only some schemes read. */
const READ_BY: Partial<Record<keyof Stated, readonly string[]>> = {
  test: ['galerkin'],
  nodes: ['collocation'],
  map: ['collocation'],
  derivative: ['collocation'],
  integration: ['matching'],
};

/** One family serves both variables; a family in two variables stands for the products that span it. */
function basesOf(specification: string, sizes: readonly number[], { problem, directions }: Layout): Pair<Basis> {
  const { scope, directory } = problem;
  const { name, args } = splitSpecification(specification);
  const names =
    name === 'tensor'
      ? args
      : (familyOf(specification, { scope, directory })?.family.span ?? [specification, specification]);
  if (names.length !== 2)
    throw new InputError('arity', 'write tensor(legendre, chebyshev), with a family for each variable');
  return both((k) => {
    const { place, span } = directions[k];
    const interval = isFiniteEnd(span.to) ? span : undefined;
    const basis = basisOf(names[place], { size: sizes[place] ?? sizes[0], interval, scope, directory });
    if (!isFiniteEnd(basis.span.to)) throw new InputError('unsupported', `${basis.name} needs a finite interval here`);
    return basis;
  });
}

function mapOf(name: Stated['map'], { directions: [{ span, name: variable }] }: Layout): LineMap | undefined {
  const fitting: Stated['map'][] = isFiniteEnd(span.to)
    ? [undefined]
    : isFiniteEnd(span.from)
      ? ['rational']
      : ['algebraic', 'tanh'];
  if (fitting.includes(name)) return name && lineMap(name);
  throw new InputError(
    'format',
    fitting[0]
      ? `the interval of ${variable} is infinite. Give "map: ${fitting.at(-1)}", with collocation.`
      : 'a map serves an infinite interval. Leave it out.',
  );
}

export function methodOf(layout: Layout): Method {
  return at('method', () => {
    const { problem, equation } = layout;
    const stated = checked(schema, problem.file.method);
    const given =
      typeof stated.size === 'string' ? splitAtCommas(stated.size.replace(/^\s*\[(.*)\]\s*$/s, '$1')) : stated.size;
    if (given.length < 1 || given.length > 2)
      throw new InputError('format', 'size: give one number, or one for each variable');
    const sizes = given.map((size) => sizeValue(size, problem.scope));
    const bases = basesOf(stated.basis ?? 'legendre', sizes, layout);
    const isIntegral = !allSlots(equation).every(isValue);
    const scheme = stated.scheme ?? (isIntegral ? 'matching' : 'collocation');
    const idle = Object.entries(READ_BY).find(([key, schemes]) => key in stated && !schemes.includes(scheme));
    if (idle)
      throw new InputError('format', `${idle[0]} serves ${idle[1][0]}, not ${scheme}. Leave out one of the two.`);
    const isMatching = scheme === 'matching';
    const expand = isMatching && !isIntegral ? 'derivative' : 'solution';
    const operators = stated.operators ?? (isMatching || stated.derivative ? 'matrix' : 'exact');
    if ((stated.expand ?? expand) !== expand)
      throw new InputError('unsupported', `for this equation, ${scheme} takes "expand: ${expand}" only`);
    if (
      (operators === 'matrix') !== isMatching &&
      (scheme !== 'collocation' || (stated.derivative && operators === 'exact'))
    )
      throw new InputError('unsupported', `with these keys, ${scheme} does not take "operators: ${operators}"`);
    const tests = stated.test ? basesOf(stated.test, sizes, layout) : scheme === 'tau' ? bases : undefined;
    const fits = both((k) => stated.fit ?? (isIntegral || bases[k].isCardinal ? 'interpolation' : bases[k].defaultFit));
    const inOrder = <T>(pair: Pair<T>): T[] => layout.directions.map(({ place }) => pair[place]);
    const named = (pair: Pair<Basis>): string => [...new Set(inOrder(pair).map(({ name }) => name))].join(' times ');
    const parts = [
      `${scheme} in ${named(bases)}, ${inOrder(bases)
        .map(({ size }) => size)
        .join(' by ')} functions`,
      stated.test && tests && `tested with ${named(tests)}`,
      stated.map && `the interval mapped by ${stated.map}`,
      expand === 'derivative' &&
        `the highest derivative in space expanded, integration ${stated.integration ?? 'direct'}`,
      operators === 'matrix'
        ? `operational matrices by ${[...new Set(inOrder(fits))].join(' and ')}`
        : 'operators applied exactly',
      stated.derivative && `the matrix of ${stated.derivative} taken for the derivative`,
    ];
    return {
      integration: 'direct',
      ...stated,
      scheme,
      expand,
      operators,
      bases,
      tests,
      fits,
      map: mapOf(stated.map, layout),
      text: parts.filter(Boolean).join('; '),
    };
  });
}
