/** The workbench in Chromium. WORKBENCH_SHOTS=<folder> keeps a picture of each test's last page. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { linkOf } from '../../src/web/link.js';
import { fixture } from '../support.js';
import { startWorkbench } from '../web/server.js';
import { programPath } from './programs.js';

const DECAY = "domain:\n  t: [0, 1]\nequations:\n  - u'(t) = -u(t)\nconditions:\n  - u(0) = 1\n";

let browser: Browser;
let server: Awaited<ReturnType<typeof startWorkbench>>;
let page: Page;
let complaints: string[];
let requests: string[];

const pane = () => page.getByRole('tabpanel');
const field = (label: string) => pane().getByLabel(new RegExp(`^${label}`));
const press = (name: string) => pane().getByRole('button', { name, exact: true }).click();
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
const opmat = (...args: string[]) => execFileSync(process.execPath, ['dist/cli.js', ...args], { encoding: 'utf8' });

/** The text of the result, once nothing is being worked on. */
async function result(): Promise<string> {
  await pane().locator('.result[aria-busy=false] > *').first().waitFor();
  return pane().locator('.result').innerText();
}

async function open(link = '', address = server.address): Promise<string> {
  await page.goto('about:blank');
  await page.goto(address + link);
  return result();
}

async function exported(format: string): Promise<string> {
  await pane().getByRole('combobox', { name: 'Export' }).selectOption(format);
  await press('Copy');
  await pane().getByRole('button', { name: 'Copied' }).waitFor();
  return clipboard();
}

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: programPath('chromium') });
  server = await startWorkbench();
});

afterAll(async () => {
  server?.stop();
  await browser?.close();
});

beforeEach(async () => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  page = await browser.newPage({ viewport: { width: 1280, height: 800 }, permissions });
  page.setDefaultTimeout(90_000);
  [complaints, requests] = [[], []];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => requests.push(request.url()));
});

afterEach(async ({ task }) => {
  const folder = process.env.WORKBENCH_SHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${task.name.replace(/\W+/g, '-')}.png`), fullPage: true });
  await page.close();
  expect(complaints).toEqual([]);
  expect(requests.filter((url) => !/^(http:\/\/127\.0\.0\.1:|blob:|data:|file:)/.test(url))).toEqual([]);
});

describe('derive', () => {
  it('typesets a matrix, and copies what the command prints', async () => {
    await open();
    await field('Operator').fill('rlint(1/2)');
    await field('Assumptions').fill('');
    await field('Size').fill('2');
    await field('Size').press('Enter');
    expect(await result()).toMatch(/rlint\(1\/2\) in legendre/);
    // 1/sqrt(pi) times the first row of [4/3 4/5; -4/15 4/7].
    expect(await pane().locator('annotation').textContent()).toMatch(/\\pi.*\\frac\{4\}\{3\} &.*\\frac\{4\}\{5\}/);
    for (const format of ['latex', 'mathematica', 'json'])
      expect(await exported(format)).toBe(opmat('matrix', 'legendre', 'rlint(1/2)', '--size', '2', '--format', format));
    const [download] = await Promise.all([page.waitForEvent('download'), press('Save SVG')]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/^<svg /);
  });

  it('finds a closed form that needs the bundled integrator', async () => {
    await open(linkOf('derive', { basis: 'legendre', operator: 'multiply(log(1 + x))', size: '1' }));
    expect(JSON.parse(await exported('json')).exact).toEqual([['2*log(2) - 1']]);
  });

  it('names the cause of bad input, and of a file that it cannot have', async () => {
    await open(linkOf('derive', { basis: 'legender', operator: 'integral' }));
    expect(await pane().getByRole('alert').innerText()).toMatch(/Check the input.*Did you mean "legendre"/);
    expect(await open(linkOf('derive', { basis: 'mine.yaml', operator: 'integral' }))).toMatch(
      /cannot read your files/,
    );
  });
});

describe('verify', () => {
  it("gives a survey's closed forms their verdicts, pasted as it prints them", async () => {
    await open('#verify');
    await pane().getByText('More options').click();
    const { claims } = fixture('latex-claims');
    expect(claims.length).toBeGreaterThanOrEqual(5);
    for (const { id, verdict, claim } of claims) {
      const { entry, identity, basis = '', operator = '', size = '', interval = '', assume = '', ...keys } = claim;
      await field('The claim is').selectOption(entry ? 'entry' : 'identity');
      const typed = { Formula: entry ?? identity, Basis: basis, Operator: operator, Size: size, Interval: interval };
      for (const [label, text] of Object.entries({ ...typed, Assumptions: assume, Other: stringify(keys) }))
        await field(label).fill(text);
      await press('Verify');
      expect(await result(), id).toMatch(/Read (entry|identity) as: /);
      expect(await pane().getByRole('status').innerText(), id).toBe(`Verdict: ${verdict}`);
      expect(await pane().locator('.result > .scroll .katex-display').count(), id).toBeGreaterThan(0);
      await pane().getByRole('group', { name: 'As pasted' }).waitFor();
    }
  });

  it('typesets LaTeX as it is typed, and says what it cannot read', async () => {
    await open('#verify');
    await field('Formula').fill('\\[ \\binom{i}{j} \\label{mine} \\]');
    await pane()
      .getByRole('group', { name: 'As pasted' })
      .locator('annotation', { hasText: 'binom' })
      .waitFor({ state: 'attached' });
    await field('Formula').fill('\\mine{i}');
    await pane().getByText('the command \\mine is not known').waitFor();
  });

  it('gives a witness and a diagnosis, and marks a verdict as stale once the claim is edited', async () => {
    const claim = { statement: 'matrix', formula: '[0 2; 0 0]', basis: 'legendre', operator: 'derivative' };
    expect(await open(linkOf('verify', claim))).toMatch(
      /Refuted.*transpose.*entry \(0, 1\), size = 2: claimed 2, actual 0/s,
    );
    await field('Formula').fill('[0 0; 2 0]');
    expect(await pane().getByText('The input has changed').isVisible()).toBe(true);
    expect(await pane().getByRole('status').innerText()).toBe('');
    await field('Formula').press('Control+Enter');
    expect(await result()).toMatch(/Proved/);
    expect(await pane().getByText('The input has changed').isVisible()).toBe(false);
  });

  it("loads a paper's misprint, and gives back what was typed on Back", async () => {
    await open('#verify');
    await field('Formula').fill('my own formula');
    await pane().getByText('Examples from 24 papers').click();
    await field('Paper').selectOption('spectral-survey');
    const misprint = pane().getByRole('option', { name: '(misprinted)' }).first();
    await field('Example').selectOption(await misprint.innerText());
    await press('Load');
    expect(await result()).toMatch(/Refuted/);
    await page.goBack();
    await expect.poll(() => field('Formula').inputValue()).toBe('my own formula');
  });
});

describe('solve', () => {
  it('gives values and plots, from a file in UTF-16', async () => {
    await open('#solve');
    const buffer = Buffer.from(`\uFEFF${DECAY}`, 'utf16le');
    await pane().locator('[type=file]').setInputFiles({ name: 'decay.yaml', mimeType: 'text/yaml', buffer });
    await expect.poll(() => field('Problem').inputValue()).toBe(DECAY);
    await field('Digits').fill('40');
    await press('Solve');
    expect(await result()).toContain('0.3678794411714423215955237701614608674458');
    await pane().getByRole('combobox', { name: 'Plot' }).selectOption('error');
    const plot = pane().getByRole('img', { name: /error of u/ });
    await expect.poll(() => plot.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(400);
  });

  it('shows progress, leaves the other panes free, and works again after Cancel', async () => {
    const problem = DECAY.replace("u'(t) = -u(t)", 'caputo(u(t), t, 1/2) = 1 - u(t)^3');
    await page.goto(server.address + linkOf('solve', { problem, digits: '3000' }));
    await pane()
      .getByRole('status')
      .getByText(/^Solving: approximation/)
      .waitFor();
    await page.getByRole('tab', { name: 'Derive' }).click();
    expect(await result()).toMatch(/caputo\(nu\) in legendre/);
    await page.getByRole('tab', { name: 'Solve' }).click();
    expect(await pane().getByRole('progressbar').isVisible()).toBe(true);
    await press('Cancel');
    expect(await pane().getByRole('status').innerText()).toBe('Cancelled.');
    await field('Problem').fill(DECAY);
    await field('Digits').fill('10');
    await press('Solve');
    expect(await result()).toContain('0.3678794412');
  });
});

describe('the page', () => {
  it('shares its state in a link, and refuses one that was cut short', async () => {
    await open('#solve');
    await field('Problem').fill(`title: ν & "more" #1 = 100%\n${DECAY}`);
    await press('Copy link');
    const link = await clipboard();
    await expect.poll(() => page.url()).toBe(link);
    expect(await open('', link)).toMatch(/^ν & "more" #1 = 100%.*0\.367879/s);
    expect(await open('', link.slice(0, -10))).toMatch(/cut short/);
    expect(await open(linkOf('derive', { fit: 'other' }))).toMatch(/sets "fit"/);
  });

  it("keeps users' text as text", async () => {
    const title = '</title><b id="mine">a & b</b>';
    expect(await open(linkOf('solve', { problem: `title: ${title}\n${DECAY}` }))).toContain(title);
    expect(await pane().getByRole('img').getAttribute('alt')).toContain(title);
    expect(await page.locator('#mine').count()).toBe(0);
    await open(linkOf('verify', { statement: 'identity', formula: `\\href{#mine}{x} = \\text{${title}}` }));
    expect(await page.locator('#mine, main a').count()).toBe(0);
  });

  it('lets its workers compile WebAssembly, without which the solvers are silently slower', async () => {
    await open();
    // The browser lifts the policy for code that a debugger runs, but not for that code's timers.
    const exports = await page.workers()[0].evaluate(async () => {
      await new Promise((resolve) => setTimeout(resolve));
      const empty = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
      return WebAssembly.Module.exports(new WebAssembly.Module(empty));
    });
    expect(exports).toEqual([]);
  });

  it('can be worked by keyboard, labels every control, and fits a narrow screen', async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    await open();
    await page.keyboard.press('Tab');
    for (const name of ['Verify', 'Solve', 'Derive']) {
      await page.keyboard.press('ArrowRight');
      expect(await page.getByRole('tab', { selected: true }).innerText()).toBe(name);
      await result();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    }
    const unlabelled = await page
      .locator('input:not([hidden]), select, textarea')
      .evaluateAll((all: HTMLInputElement[]) => all.filter((one) => !one.labels.length && !one.ariaLabel).length);
    expect(unlabelled).toBe(0);
  });

  it('runs from an export: under a sub-path of a plain host, and from the disk', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'opmat-site-'));
    opmat('web', '--export', join(folder, 'group', 'tools'));
    const host = createServer(({ url }, response) => {
      const path = join(folder, url.replace(/\/$/, '/index.html'));
      response.writeHead(existsSync(path) ? 200 : 404).end(existsSync(path) ? readFileSync(path) : '');
    }).listen(0, '127.0.0.1');
    await once(host, 'listening');
    try {
      const hosted = `http://127.0.0.1:${(host.address() as AddressInfo).port}/group/tools/`;
      for (const address of [hosted, pathToFileURL(join(folder, 'group/tools/index.html')).href]) {
        expect(await open(linkOf('solve', { problem: DECAY }), address)).toContain('0.36787944117');
        expect(await page.evaluate(() => document.fonts.load('1em KaTeX_Math'))).toHaveLength(1);
      }
    } finally {
      host.close();
      rmSync(folder, { recursive: true });
    }
  });
});
