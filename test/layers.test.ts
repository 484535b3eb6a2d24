import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const LAYERS = [
  'numeric',
  'exact',
  'language',
  'bases',
  'operators',
  'derive',
  'problems',
  'verify',
  'solve',
  'study',
  'catalogue',
  'pool',
  'schemas',
  'report',
  'web',
  'cli',
];

it('lets a folder of src import only from those before it', () => {
  const files = readdirSync('src', { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\/.*\.ts$/.test(path));
  const upward = files.flatMap((path) => {
    const imported = [...readFileSync(`src/${path}`, 'utf8').matchAll(/(?:from |import\()'(?:\.\.\/)+(\w+)\//g)].map(
      (match) => match[1],
    );
    return imported
      .filter((folder) => LAYERS.indexOf(folder) > LAYERS.indexOf(path.split('/')[0]))
      .map((folder) => `${path} imports ${folder}`);
  });
  expect(files.filter((path) => !LAYERS.includes(path.split('/')[0]))).toEqual([]);
  expect(upward).toEqual([]);
});

it('keeps the modules that every layer uses free of all layers', () => {
  const shared = readdirSync('src').filter((name) => name.endsWith('.ts') && name !== 'index.ts');
  expect(shared.filter((name) => /from '\.\/\w+\//.test(readFileSync(`src/${name}`, 'utf8')))).toEqual([]);
});
