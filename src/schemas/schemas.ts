/** JSON Schemas for editors, made from the definitions that check the files. */
import * as z from 'zod/mini';
import { schema as basis } from '../bases/family.js';
import { basisNames } from '../bases/specification.js';
import { record } from '../catalogue/claims.js';
import { citation } from '../catalogue/paper.js';
import { schema as table } from '../catalogue/tables.js';
import { InputError, suggestion } from '../errors.js';
import { text } from '../language/documents.js';
import { spelledWord } from '../language/spelling.js';
import { operatorNames } from '../operators/matrix.js';
import { schema as operator } from '../operators/operator.js';
import { schema as weights } from '../operators/weights.js';
import { loadPackage } from '../packages.js';
import { schema as problem } from '../problems/file.js';
import { schema as plane } from '../solve/plane/method.js';
import { schema as spectral } from '../solve/spectral/method.js';
import { schema as stepping } from '../solve/stepping/solver.js';
import { schema as stochastic } from '../solve/stochastic/solver.js';
import { schema as claim } from '../verify/claim.js';

type Shape = Record<string, z.ZodMiniType>;

/** Where keys are inherited, any of them may be left out. */
const anyOfKeys = (shape: Shape) => z.partial(z.strictObject(shape));

/** A key of a method takes what any solver takes for it. */
function method(): z.ZodMiniType {
  const entries = [spectral, plane, stepping, stochastic].flatMap(({ shape }) => Object.entries<z.ZodMiniType>(shape));
  const choices = (key: string) => z.union(entries.flatMap(([own, value]) => (own === key ? [value] : [])));
  return anyOfKeys(Object.fromEntries(entries.map(([key]) => [key, choices(key)])));
}

const problemFile = () => z.strictObject({ ...problem.shape, method: z.optional(method()) });

/** One claim, a list of them, or a list under "claims" that shares the keys beside it. */
function claimFile(shape: Shape) {
  const one = anyOfKeys(shape);
  return z.union([anyOfKeys({ ...shape, claims: z.array(one) }), z.array(one)]);
}

function tablesFile(): z.ZodMiniType {
  const shape = { ...table.shape, method: method() };
  return anyOfKeys({ ...shape, tables: z.array(anyOfKeys(shape)) });
}

const KINDS = {
  problem: { page: 'problems', definition: problemFile },
  claim: { page: 'claims', definition: () => claimFile(claim.shape) },
  basis: { page: 'rules', definition: () => basis },
  operator: { page: 'rules', definition: () => operator },
  weights: { page: 'rules', definition: () => weights },
  paper: { page: 'catalogue', definition: () => citation },
  'paper-claims': { page: 'catalogue', definition: () => claimFile({ ...claim.shape, ...record.shape }) },
  'paper-tables': { page: 'catalogue', definition: tablesFile },
};

export type SchemaKind = keyof typeof KINDS;

export const schemaKinds = (): SchemaKind[] => Object.keys(KINDS) as SchemaKind[];

/** The JSON Schema (draft 7) of one kind of file. */
export function jsonSchema(kind: SchemaKind): Record<string, unknown> {
  const name = schemaKinds().find((own) => own === spelledWord(kind));
  if (!name)
    throw new InputError(
      'unknown-schema',
      `"${kind}" is not a kind of file.${suggestion(kind, schemaKinds()) || ` Give one of: ${schemaKinds().join(', ')}.`}`,
    );
  const { page, definition } = KINDS[name];
  const offered = { basis: basisNames(), operator: operatorNames() };
  // A separate copy keeps the converter out of what every command loads.
  const converted = loadPackage<typeof z>('zod/mini').toJSONSchema(definition(), {
    target: 'draft-7',
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      if (zodSchema === text.def.in) {
        delete jsonSchema.anyOf;
        Object.assign(jsonSchema, { type: ['string', 'number', 'boolean'] });
      }
      const { properties = {} } = jsonSchema;
      for (const [key, examples] of Object.entries(offered))
        if (properties[key]) properties[key] = { ...(properties[key] as object), examples };
    },
  });
  return { title: `opmat ${name} file`, description: `The keys are described in docs/${page}.md.`, ...converted };
}
