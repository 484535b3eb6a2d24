/** Every example of the manual and of --help, run as a reader would run it. */
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const top = mkdtempSync(join(tmpdir(), 'opmat-manual-'));
afterAll(() => rmSync(top, { recursive: true }));
mkdirSync(join(top, 'node_modules'));
symlinkSync(resolve('.'), join(top, 'node_modules/opmat'));
symlinkSync(resolve('node_modules/mathjs'), join(top, 'node_modules/mathjs'));
symlinkSync(resolve('dist/cli.js'), join(top, 'opmat'));

function workFolder() {
  const folder = mkdtempSync(join(top, 'page-'));
  cpSync('test/cases', join(folder, 'test/cases'), { recursive: true });
  symlinkSync(resolve('rules'), join(folder, 'rules'));
  return folder;
}

const shell = (command, cwd) =>
  spawnSync('bash', ['-c', command], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, PATH: top + delimiter + process.env.PATH },
  });

const blocksOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, kind, body]) => ({
    kind,
    body,
    file: kind === 'yaml' ? body.match(/^# (\S+\.yaml)\n/)?.[1] : undefined,
  }));

function writeFiles(blocks, folder) {
  for (const { file, body } of blocks.filter((block) => block.file)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), body);
  }
}

/** The commands of a block; one goes on while a single quote is open outside double ones. */
const commandsOf = (body) => body.match(/(?:"[^"\n]*"|#.*|'[^']*'|\\\n|[^\n'"])+/g) ?? [];

function expectStatus(command, folder) {
  const { status, stderr } = shell(command, folder);
  expect(status, `${command}\n${stderr}`).toBe(Number(command.match(/# exits with (\d)/)?.[1] ?? 0));
}

const RUNNERS = {
  // CI has itself run npm to come this far.
  sh(body, folder) {
    for (const command of commandsOf(body).filter((line) => !line.startsWith('npm '))) expectStatus(command, folder);
  },
  console(body, folder) {
    for (const [, command, shown] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const { stdout, stderr } = shell(command, folder);
      // The manual leaves out the record of version and input.
      expect((stdout || stderr).replace(/^# .*\n/gm, '').trim(), command).toBe(shown.trim());
    }
  },
  js(body, folder) {
    const asserted = body.replace(/^(.*); \/\/ ('[^']*'|\[.*\])$/gm, 'deepStrictEqual($1, $2);');
    writeFileSync(join(folder, 'example.mjs'), `import { deepStrictEqual } from 'node:assert';\n${asserted}`);
    expectStatus('node example.mjs', folder);
  },
  /** A file with no name is a whole problem or claim. */
  yaml(body, folder) {
    writeFileSync(join(folder, 'unnamed.yaml'), body);
    expectStatus(`opmat ${parse(body).domain ? 'solve' : 'verify'} unnamed.yaml`, folder);
  },
  text: () => undefined,
};

describe.each(PAGES)('%s', (page) => {
  const blocks = blocksOf(page);
  if (blocks.length)
    it('has examples that run', () => {
      const folder = workFolder();
      writeFiles(blocks, folder);
      for (const { kind, body, file } of blocks) {
        expect(Object.keys(RUNNERS), body).toContain(kind);
        if (!file) RUNNERS[kind](body, folder);
      }
    });

  it('links to pages and headings that exist', () => {
    const anchors = (path) =>
      [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\p{L}\d -]/gu, '')
          .replaceAll(' ', '-'),
      );
    const prose = readFileSync(page, 'utf8').replace(/```.*?```|`[^`\n]*`/gs, '');
    const broken = [...prose.matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return !existsSync(path) || (anchor && !anchors(path).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

const commands = [...shell('opmat --help', top).stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);

it.each(commands)('opmat %s --help has examples that run', (name) => {
  const folder = workFolder();
  const examples = shell(`opmat ${name} --help`, folder).stdout.match(/^ {2}opmat .*/gm) ?? [];
  expect(examples.length).toBeGreaterThan(0);
  writeFiles(blocksOf('docs/problems.md'), folder);
  // The server itself waits for ever, and has a test of its own.
  for (const example of examples.filter((line) => !/^ +opmat web {2}/.test(line)))
    expectStatus(example.trim().split('  ')[0], folder);
});
