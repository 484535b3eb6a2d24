/** Serves the workbench on loopback, or writes its files for another host. */
import { mkdirSync } from 'node:fs';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Command, Option } from 'commander';
import { at, InputError } from '../errors.js';
import { namesInFolder, readText, writeText } from '../files.js';
import { wholeNumber } from '../limits.js';

const LOOPBACK = '127.0.0.1';
const DEFAULT_PORT = '8140';
const PAGE = 'index.html';
/** By this the page of an earlier export is told from someone else's. */
const SIGNATURE = '<meta name="generator" content="opmat">';
const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

type Site = ReadonlyMap<string, string>;

/** The files are read once, so that no request ever names a path on the disk. */
function builtSite(): Site {
  const folder = fileURLToPath(new URL('web', import.meta.url));
  const names = namesInFolder(folder);
  if (!names.includes(PAGE)) throw new InputError('file', 'the workbench has not been built. Run "npm run build".');
  return new Map(names.map((name) => [name, readText(join(folder, name))]));
}

function answer(site: Site, { method, url = '', headers }: IncomingMessage): [number, string, OutgoingHttpHeaders?] {
  // A foreign name that resolves to loopback must not make the page part of that site. A tunnel may change the port.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? '')) return [403, `Open this page at ${LOOPBACK}.\n`];
  if (method !== 'GET' && method !== 'HEAD') return [405, 'Only GET and HEAD are served.\n', { allow: 'GET, HEAD' }];
  const name = url.split('?')[0].slice(1) || PAGE;
  const text = site.get(name);
  if (text === undefined) return [404, 'There is no such file.\n'];
  return [200, text, { 'content-type': `${TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8` }];
}

/** Gives the port, which the system chooses for 0. */
function serve(site: Site, port: number): Promise<number> {
  const server = createServer((request, response) => {
    const [status, text, headers] = answer(site, request);
    response.writeHead(status, {
      'content-type': 'text/plain; charset=utf-8',
      'content-length': Buffer.byteLength(text),
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-cache',
      ...headers,
    });
    response.end(text);
  });
  return new Promise((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) => {
      const cause = code === 'EADDRINUSE' ? 'is taken by another program' : `cannot be opened (${message})`;
      reject(
        new InputError('port', `port ${port} ${cause}. Choose another with --port, or any free one with --port 0.`),
      );
    });
    server.listen(port, LOOPBACK, () => resolve((server.address() as AddressInfo).port));
  });
}

function exportSite(site: Site, folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EEXIST' ? 'this is a file' : `the folder cannot be made (${message})`;
    throw new InputError('file', `${cause}. Name another folder.`);
  }
  const present = namesInFolder(folder).filter((name) => site.has(name));
  const isOurs = present.includes(PAGE) && readText(join(folder, PAGE)).includes(SIGNATURE);
  if (present.length && !isOurs)
    throw new InputError('file', `the folder has its own ${present[0]}, which would be lost. Name a new folder.`);
  for (const [name, text] of site) at(name, () => writeText(join(folder, name), text));
}

const EXAMPLES = `
Examples:
  opmat web                  then open the address that it prints
  opmat web --export site    then copy the folder to any static host`;

export function addWebCommand(program: Command): void {
  program
    .command('web')
    .description('open a workbench for the browser: derive, verify and solve')
    .option('--port <n>', `the port on ${LOOPBACK}, or 0 for any free one`, DEFAULT_PORT)
    .addOption(
      new Option('--export <folder>', 'write the files for a static host, and serve nothing').conflicts('port'),
    )
    .addHelpText('after', EXAMPLES)
    .action(async ({ port, export: folder }: { port: string; export?: string }) => {
      if (folder === undefined) {
        const own = await serve(builtSite(), wholeNumber('port', port, 0, 65_535));
        process.stdout.write(`The workbench is at http://${LOOPBACK}:${own}/ (Ctrl+C stops it)\n`);
      } else {
        at(folder, () => exportSite(builtSite(), folder));
        process.stdout.write(
          `The workbench is in ${folder}. Open its ${PAGE}, or copy the folder to any static host.\n`,
        );
      }
    });
}
