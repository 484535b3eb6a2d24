import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { OpmatError } from '../../src/index.js';
import { seeded } from '../support.js';
import { targets } from './targets.js';

const RUNS = Number(process.env.OPMAT_FUZZ_RUNS ?? 60);

const folder = mkdtempSync(join(tmpdir(), 'opmat-'));
afterAll(() => rmSync(folder, { recursive: true }));

it.each(Object.entries(targets(folder)))(
  'ends random %s in a result or a message of ours',
  (_, [texts, read]) => {
    const outcomes = new Set<string>();
    for (const text of fc.sample(texts, seeded(RUNS))) {
      try {
        read(text);
        outcomes.add('result');
      } catch (error) {
        expect(error, text).toBeInstanceOf(OpmatError);
        // An overflowed stack becomes our error too, but input this short has no right to one.
        expect(error.message, text).not.toMatch(/nested too deeply|\[object|undefined/);
        outcomes.add('refusal');
      }
    }
    expect([...outcomes].sort()).toEqual(['refusal', 'result']);
  },
  RUNS * 400,
);
