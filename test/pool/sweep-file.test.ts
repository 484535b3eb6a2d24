import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  formatTable,
  merge,
  reproduce,
  runShard,
  study,
  studyAsync,
  table,
  tableAsync,
  toJson,
} from '../../src/index.js';
import { tasksOfShard } from '../../src/pool/shard.js';
import { seeded } from '../support.js';
import { DECAY, scratch } from './support.js';

// Among its values are none, exact ones, and real, imaginary and complex ones.
const EXPRESSION = 'sqrt(x)/(x - 2) + (x == -1 ? 1 : 0)';
const options = { vary: { x: '-2..3' }, digits: 8 };
const expected = table(EXPRESSION, options);
const saved = (sweepFile, more = {}) => tableAsync(EXPRESSION, { ...options, jobs: 1, sweepFile, ...more });
const linesOf = (path) => readFileSync(path, 'utf8').trimEnd().split('\n');
const tasksIn = (path) =>
  linesOf(path)
    .slice(1)
    .map((line) => JSON.parse(line).task);

describe('a sweep file', () => {
  it('gives back the very numbers', async () => {
    const path = scratch()('a.jsonl');
    await saved(path);
    const parts = ({ value }) => value && [value.value.toNumber(), value.imaginary?.toNumber()];
    expect(merge([path]).cells.map(parts)).toEqual([
      [0, -0.35355339],
      [1, -0.33333333],
      [0, undefined],
      [-1, undefined],
      null,
      [1.7320508, undefined],
    ]);
  });

  it('resumes from a cut at any byte, computes only what is missing, and stays JSON Lines', async () => {
    const path = scratch()('a.jsonl');
    await saved(path);
    const whole = readFileSync(path, 'utf8');
    const ends = [...whole.matchAll(/\n/g)].map(({ index }) => index);
    for (const cut of [0, 1, 30, ...[0, 2, 6].flatMap((k) => [-9, -1, 0, 1].map((shift) => ends[k] + shift))]) {
      writeFileSync(path, whole.slice(0, cut));
      const steps = [];
      expect(await saved(path, { onProgress: (step) => steps.push(step) })).toEqual(expected);
      expect(steps).toHaveLength(ends.slice(1).filter((end) => end > cut).length);
      expect(tasksIn(path)).toEqual([0, 1, 2, 3, 4, 5]);
    }
  });

  it('never takes a changed digit for a result', async () => {
    const path = scratch()('a.jsonl');
    await saved(path);
    writeFileSync(path, readFileSync(path, 'utf8').replace('1.7320508', '1.7320509'));
    expect(() => merge([path])).toThrow(/5 of its 6 tasks \(damaged line: 7\)/);
    expect(await saved(path)).toEqual(expected);
    expect(merge([path])).toEqual(expected);
  });

  it('refuses any other file, and leaves it untouched', async () => {
    const path = scratch()('a.jsonl');
    await saved(path);
    const own = readFileSync(path, 'utf8');
    for (const [text, more, message] of [
      [own.slice(0, -5), { digits: 9 }, /another sweep: the option "digits" differs/],
      [own.replace('"format":1', '"format":2'), {}, /format 2/],
      [own.replace('-2..3', '-2..4'), { vary: { x: '-2..4' } }, /header is damaged/],
      [own.replace('[1,1]', '[1,2]'), {}, /holds shard 1\/2/],
      [DECAY, {}, /not a sweep file/],
      ['notes', {}, /not a sweep file/],
    ]) {
      writeFileSync(path, text);
      await expect(saved(path, more)).rejects.toMatchObject({ status: 2, message: expect.stringMatching(message) });
      expect(readFileSync(path, 'utf8')).toBe(text);
    }
  });

  it('notices a change in a file that the problem names', async () => {
    const path = scratch();
    const rule = readFileSync('rules/bases/monomial.yaml', 'utf8');
    const run = () =>
      studyAsync(DECAY, {
        vary: { basis: 'mine.yaml' },
        at: [{ t: 1 }],
        directory: path(),
        jobs: 1,
        sweepFile: path('a'),
      });
    writeFileSync(path('mine.yaml'), rule);
    await run();
    writeFileSync(path('mine.yaml'), `${rule}# changed\n`);
    await expect(run()).rejects.toThrow(/the file mine.yaml differs/);
  });

  it('stays free after a run that failed at once', async () => {
    const sweepFile = scratch()('a.jsonl');
    await expect(tableAsync('x + y', { ...options, jobs: 1, sweepFile })).rejects.toThrow(/has no value/);
    expect(await saved(sweepFile)).toEqual(expected);
  });

  it('serves a second run that starts in the middle of the first', async () => {
    const path = scratch()('a.jsonl');
    let second: unknown;
    const onProgress = (step) => {
      if (step === 'x=0') second = saved(path);
    };
    expect([await saved(path, { onProgress }), await second]).toEqual([expected, expected]);
    expect(tasksIn(path)).toEqual([0, 1, 2, 3, 4, 5]);
  });

  it('is read with other line ends and encodings', async () => {
    const path = scratch()('a.jsonl');
    await saved(path);
    const text = `\ufeff${linesOf(path).join('\r\n\r\n')}`;
    for (const encoding of ['utf8', 'utf16le']) {
      writeFileSync(path, text, encoding);
      expect(merge([path])).toEqual(expected);
    }
  });

  it('of format 1 keeps opening', () => {
    // Gauss collocation gives the Pade approximants 1/3 and 7/19 of exp(-1).
    const [first, second] = [Math.exp(-1) - 1 / 3, 7 / 19 - Math.exp(-1)];
    expect(merge(['test/fixtures/sweep-format-1.jsonl']).rows).toEqual([
      ['2', first.toExponential(3), '-'],
      ['3', second.toExponential(3), (Math.log(first / second) / Math.log(3 / 2)).toFixed(2)],
    ]);
  });
});

describe('shards', () => {
  const shards = async (request, count, path, stem = '') => {
    const paths = Array.from({ length: count }, (_, k) => path(`${stem}${k + 1}`));
    for (const [k, sweepFile] of paths.entries())
      await runShard(request, { shard: `${k + 1}/${count}`, sweepFile, jobs: 1 });
    return paths;
  };

  it('share out every task once, and evenly', () => {
    fc.assert(
      fc.property(fc.nat(200), fc.integer({ min: 1, max: 30 }), (count, of) => {
        const parts = Array.from({ length: of }, (_, k) => tasksOfShard([k + 1, of], count));
        expect(parts.flat().sort((a, b) => a - b)).toEqual([...Array(count).keys()]);
        expect(parts.filter(({ length }) => Math.abs(length - count / of) >= 1)).toEqual([]);
      }),
      seeded(40),
    );
  });

  it('merge into the single run, with orders across their edges', async () => {
    const own = { vary: { size: [2, 3, 4], k: [1n, 2n], t: '1/2,1' } };
    const paths = await shards({ kind: 'study', input: DECAY, options: own }, 7, scratch());
    const [merged, single] = [merge(paths.reverse()), study(DECAY, own)];
    expect(single.cells.filter(({ order }) => order)).toHaveLength(8);
    expect(toJson(merged)).toBe(toJson(single));
    expect(formatTable(merged)).toBe(formatTable(single));
  });

  it('merge the checks of a paper, unless it has changed', async () => {
    const path = scratch();
    writeFileSync(path('paper.yaml'), 'title: Roots');
    writeFileSync(path('claims.yaml'), 'claims: [{id: a, identity: sqrt(4) = 2}]');
    writeFileSync(path('tables.yaml'), 'tables: [{id: b, value: sqrt(n), rows: {n: 2..3}, published: [1.414, 1.752]}]');
    const paths = await shards({ kind: 'reproduce', input: [path()], options: {} }, 2, path);
    expect(toJson(merge(paths))).toBe(toJson(reproduce([path()])));
    writeFileSync(path('tables.yaml'), 'tables: []');
    expect(() => merge(paths)).toThrow(/have changed/);
  });

  it('are named where they are missing, twice there, foreign or unfinished', async () => {
    const path = scratch();
    const request = { kind: 'table', input: EXPRESSION, options };
    const [a, b] = await shards(request, 5, path, 'own');
    const [c] = await shards(request, 1, path, 'whole');
    const [d] = await shards({ ...request, input: 'x' }, 1, path, 'other');
    writeFileSync(b, linesOf(b)[0]);
    const lines = [
      'the files cannot be merged:',
      `${d}: it belongs to another sweep than ${a}: the expression differs.`,
      `${c}: it is shard 1/1, but ${a} is one of 5.`,
      `shard 1/5 is given more than once: ${a}, ${a}.`,
      'shards 3-5 of 5 are missing.',
      `${b}: shard 2/5 has 0 of its 1 tasks. Run it again to resume.`,
    ];
    expect(() => merge([d, a, b, a, c])).toThrow(lines.join('\n  '));
  });

  it.each(['0/4', '5/4', '2', '1/0'])('refuse %s', async (shard) => {
    const request = { kind: 'table', input: EXPRESSION, options };
    await expect(runShard(request, { shard, sweepFile: scratch()('a') })).rejects.toThrow(/k from 1 to n/);
  });
});
