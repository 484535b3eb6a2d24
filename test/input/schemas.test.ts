import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { jsonSchema, schemaKinds } from '../../src/index.js';
import { expectRefusal } from '../support.js';

const ajv = new Ajv({ allowUnionTypes: true, code: { optimize: false } });
for (const kind of schemaKinds()) ajv.addSchema(jsonSchema(kind), kind);

/** As an editor reads a file: with numbers and booleans, and none of our leniency. */
const faultsOf = (kind: string, source: string) => (ajv.validate(kind, parse(source)) ? '' : ajv.errorsText());

const KINDS = Object.entries({
  basis: /bases\//,
  operator: /operators\//,
  weights: /weights\//,
  problem: /(problems|cases)\//,
  paper: /paper\.yaml/,
  'paper-claims': /claims\.yaml/,
  'paper-tables': /tables\.yaml/,
});

describe('the JSON Schemas', () => {
  it('accept every file of rules/ and test/cases', () => {
    const paths = ['rules', 'test/cases'].flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
        .filter((path) => path.endsWith('.yaml')),
    );
    const faults = paths.flatMap((path) => {
      const [kind] = KINDS.find(([, pattern]) => pattern.test(path));
      const fault = faultsOf(kind, readFileSync(path, 'utf8'));
      return fault ? `${path}: ${fault}` : [];
    });
    expect(paths.length).toBeGreaterThan(150);
    expect(faults).toEqual([]);
  });

  it.each([
    'identity: 1 = 1',
    '- {basis: legendre, operator: integral, matrix: [[0.5, 1/2], [-1/6, 0]]}',
    'basis: legendre\nclaims: [{operator: derivative, entry: 0}]',
  ])('accept the claims %j', (source) => expect(faultsOf('claim', source)).toBe(''));

  it.each([
    ['problem', 'domain: {t: [0, 1]}', /required property 'equations'/],
    ['problem', 'domain: {t: [0, 1]}\nequations: u = 1\nmethod: {sceme: tau}', /method must NOT have additional/],
    ['problem', 'domain: {t: [0, 1]}\nequations: u = 1\nmethod: {scheme: tao}', /scheme must be equal to one/],
    ['claim', 'entry: [1, 2]', /entry must be string/],
    ['claim', 'claims: [{identty: 1 = 1}]', /claims\/0 must NOT have additional/],
    ['basis', 'weigth: 1', /additional/],
  ])('reject the %s file %j', (kind, source, fault) => expect(faultsOf(kind, source)).toMatch(fault));

  it('offer the names of the bases', () =>
    expect(jsonSchema('problem').properties.method.properties.basis.examples).toContain('legendre'));

  it('are what the command prints and the package holds', () => {
    const printed = execFileSync(process.execPath, ['dist/cli.js', 'schema', 'claim'], { encoding: 'utf8' });
    expect(JSON.parse(printed)).toEqual(jsonSchema('claim'));
    expect(readFileSync('dist/schemas/claim.json', 'utf8')).toBe(printed);
    expectRefusal(() => jsonSchema('claims'), /Did you mean "claim"/);
  });
});
