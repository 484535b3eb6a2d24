import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startWorkbench } from './server.js';

const run = (...args: string[]) => spawnSync(process.execPath, ['dist/cli.js', 'web', ...args], { encoding: 'utf8' });

describe('opmat web', () => {
  const folder = mkdtempSync(join(tmpdir(), 'opmat-web-'));
  let server: Awaited<ReturnType<typeof startWorkbench>>;
  const statusOf = (options: object) =>
    new Promise<IncomingMessage>((resolve) => get(server.address, options, resolve)).then(
      (response) => response.resume().statusCode,
    );
  beforeAll(async () => {
    server = await startWorkbench();
  });
  afterAll(() => {
    server.stop();
    rmSync(folder, { recursive: true });
  });

  it('serves its own files on loopback, and no others', async () => {
    expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const page = await fetch(server.address);
    expect(page.headers.get('content-type')).toMatch(/^text\/html/);
    expect(await page.text()).toBe(readFileSync('src/web/page/index.html', 'utf8'));
    const paths = ['/page.js?x', '/cli.js', '/../cli.js', '/%2e%2e/cli.js'];
    expect(await Promise.all(paths.map((path) => statusOf({ path })))).toEqual([200, 404, 404, 404]);
    expect(await statusOf({ method: 'POST' })).toBe(405);
    expect(await statusOf({ headers: { host: 'elsewhere.invalid' } })).toBe(403);
  });

  it('says when the port is taken', () => {
    expect(run('--port', new URL(server.address).port)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/port \d+ is taken/),
    });
  });

  it("exports over an earlier export, but not over someone else's page", () => {
    const site = join(folder, 'new', 'site');
    expect([run('--export', site).status, run('--export', site).status]).toEqual([0, 0]);
    expect(readdirSync(site).sort()).toEqual(['index.html', 'library.js', 'licences.txt', 'page.js', 'style.css']);
    expect(readFileSync(join(site, 'library.js')).equals(readFileSync('dist/web/library.js'))).toBe(true);
    writeFileSync(join(folder, 'index.html'), 'mine');
    expect(run('--export', folder)).toMatchObject({ status: 2, stderr: expect.stringMatching(/its own index.html/) });
    expect(readFileSync(join(folder, 'index.html'), 'utf8')).toBe('mine');
  });
});
