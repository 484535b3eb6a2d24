import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve, study, toJson } from '../../src/index.js';
import { Schedule } from '../../src/pool/schedule.js';
import { sharing } from '../../src/solve/stochastic/blocks.js';
import { seeded } from '../support.js';
import { DECAY, GROWTH } from './support.js';

// Threads, kills and the asynchronous library are tested in test/external/sweeps.test.ts.
const onTwoJobs = (args, input = '') =>
  spawnSync(process.execPath, ['dist/cli.js', ...args, '--jobs', '2'], { input, encoding: 'utf8' });

describe('several jobs', () => {
  it('give the result of one', () => {
    const { stdout } = onTwoJobs(['study', '-', '--vary', 'size=2..4', '--at', 't=1', '--format', 'json'], DECAY);
    expect(stdout).toBe(`${toJson(study(DECAY, { vary: { size: '2..4' }, at: [{ t: '1' }] }))}\n`);
  });

  it('fail with the error of the first task that has one, though a later one fails sooner', () => {
    const { status, stderr } = onTwoJobs(['table', 'x', '--vary', 'x=1,2,early,late,5,6']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('no value in early')]);
  });

  it('take every task once, in whatever order they ask', () => {
    const turns = fc.array(fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 9 }), fc.nat(3)));
    fc.assert(
      fc.property(fc.nat(40), turns, (count, steps) => {
        const tasks = [...Array(count).keys()];
        const schedule = new Schedule(tasks, 3);
        const done = [...steps, ...tasks.map(() => [0, 1, 1])].flatMap(([worker, most, finished]) => {
          const taken = schedule.take(worker, most);
          schedule.giveBack(worker, taken.slice(finished));
          return taken.slice(0, finished);
        });
        expect(done.sort((a, b) => a - b)).toEqual(tasks);
      }),
      seeded(50),
    );
  });

  it.each([
    ['block pulses', { steps: 8 }],
    ['the two-point matrix', { ito: 'two-point', size: 2, steps: 4 }],
  ])('give each block of paths the same bits in any order, with %s', (_, method) => {
    const answersInOrder = (arrange) => {
      const record = [];
      const sharer = (_question, blocks, answer) => {
        const answers = [];
        for (const block of arrange([...Array(blocks).keys()])) answers[block] = answer(block);
        record.push(answers);
        return answers;
      };
      sharing(sharer, () => solve(GROWTH, { method: { ...method, paths: 5 }, at: ['1/3', 1] }));
      return record;
    };
    const forwards = answersInOrder((blocks) => blocks);
    expect(forwards.length).toBeGreaterThan(8);
    expect(answersInOrder((blocks) => blocks.reverse())).toEqual(forwards);
  });
});
