import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { recordedClaims } from '../../src/catalogue/claims.js';
import { paperOf } from '../../src/catalogue/paper.js';
import { linkOf, readLink } from '../../src/web/link.js';
import { FORMS } from '../../src/web/page/forms.js';
import { jobsWith } from '../../src/web/worker/jobs.js';
import { expectRefusal, seeded } from '../support.js';

const jobs = jobsWith(() => {});

describe('a link', () => {
  const fields = fc.record({ formula: fc.string({ unit: 'binary', minLength: 1 }), size: fc.constant('1+2 & #3%') });

  it('carries any text', () => {
    fc.assert(
      fc.property(fields, (own) => {
        expect(readLink(new URL(linkOf('verify', own), 'http://localhost/').hash)).toEqual({
          pane: 'verify',
          fields: { ...own },
        });
      }),
      seeded(100),
    );
  });

  it('gives no fields once it is cut short, wherever that is', () => {
    const link = linkOf('verify', { formula: 'a &v=1 + b', size: '12' });
    expect([...link].filter((_, k) => readLink(link.slice(0, k)).fields)).toEqual([]);
    expect(readLink(link.slice(0, -5)).fault).toMatch(/cut short/);
    expect(readLink(link.replace(/1$/, '2')).fault).toMatch(/version 2/);
  });
});

describe("the workbench's jobs", () => {
  it("offers a paper's examples in fields that the forms have", () => {
    for (const paper of ['genocchi-fractional', 'legendre-pantograph-abc'])
      for (const pane of ['derive', 'verify', 'solve'] as const) {
        const examples = jobs.examples({ pane, paper });
        expect(examples, `${paper}, ${pane}`).not.toEqual([]);
        const names = FORMS[pane].fields.map(({ name }) => name);
        expect(names).toEqual(expect.arrayContaining(examples.flatMap(({ fields }) => Object.keys(fields))));
      }
  });

  it("gives a paper's first claims, loaded as forms, their recorded verdicts", () => {
    const paper = 'genocchi-fractional';
    const verdicts = jobs
      .examples({ pane: 'verify', paper })
      .slice(0, 10)
      .map(({ fields }) => jobs.view({ pane: 'verify', fields }).summary);
    expect(verdicts).toEqual(
      recordedClaims(paperOf(paper))
        .slice(0, 10)
        .map(({ expected }) => `Verdict: ${expected}`),
    );
  });

  it('places an order that a claim leaves open, so that its matrix can be derived', () => {
    const examples = jobs.examples({ pane: 'derive', paper: 'genocchi-fractional' });
    const { fields } = examples.find(({ label }) => label === 'caputo(alpha) in genocchi');
    expect(jobs.view({ pane: 'derive', fields }).blocks).toContainEqual({
      kind: 'text',
      text: 'Assuming 0 < alpha < 1.',
    });
  });

  it('writes a matrix and a solution in every format that it offers', async () => {
    const problem = "domain: {t: [0, 1]}\nequations: u'(t) = 7\nconditions: u(0) = 0\nmethod: {size: 2, scheme: tau}";
    const inputs = [
      { pane: 'derive', fields: { basis: 'monomial', operator: 'multiply(7)', size: '1' } },
      { pane: 'solve', fields: { problem, at: '1' } },
    ] as const;
    for (const input of inputs)
      for (const { value: choice } of jobs.view(input).formats)
        expect((await jobs.file({ ...input, choice })).text, choice).toMatch(/\b7\b/);
    expect(jobs.view(inputs[1]).summary).toMatch(/^The discretisation is solved/);
  });

  it('refuses a key that contradicts a field', () => {
    const fields = { formula: '0', basis: 'legendre', operator: 'derivative', size: '1' };
    expectRefusal(() => jobs.view({ pane: 'verify', fields: { ...fields, keys: 'size: 3' } }), /"size" is also given/);
    expectRefusal(() => jobs.view({ pane: 'verify', fields: { ...fields, keys: '- 1' } }), /Other keys: lines of/);
  });

  it('tells of each approximation, and computes once for a view and its files', async () => {
    const steps: string[] = [];
    const own = jobsWith((step) => steps.push(step));
    const problem = "domain: {t: [0, 1]}\nequations: u'(t) = u(t)\nconditions: u(0) = 1";
    const input = { pane: 'solve', fields: { problem, at: '1', digits: '12' } } as const;
    expect(own.view(input).blocks).toContainEqual({
      kind: 'table',
      head: ['t', 'u'],
      rows: [['1', Math.E.toFixed(11)]],
    });
    expect(steps.at(-1)).toMatch(/approximation \d/);
    steps.length = 0;
    expect(JSON.parse((await own.file({ ...input, choice: 'json' })).text).converged).toBe(true);
    expect(steps).toEqual([]);
  });
});
