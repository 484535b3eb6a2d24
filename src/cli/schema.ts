import type { Command } from 'commander';
import { jsonSchema, type SchemaKind, schemaKinds } from '../schemas/schemas.js';
import { emit } from './options.js';

export function addSchemaCommand(program: Command): void {
  program
    .command('schema')
    .description('print the JSON Schema of a kind of file, which gives an editor completion')
    .argument('<kind>', schemaKinds().join(', '))
    .option('--output <file>', 'write the schema to a file')
    .addHelpText('after', '\nExamples:\n  opmat schema problem\n  opmat schema claim --output claim.schema.json')
    .action((kind: SchemaKind, { output }: { output?: string }) =>
      emit(jsonSchema(kind), { format: 'json', output }, { json: (schema) => JSON.stringify(schema, null, 2) }),
    );
}
