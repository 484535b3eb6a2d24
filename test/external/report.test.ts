/** Reports and plots in a real browser. */
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, expect, it } from 'vitest';
import { matrix, solve, toHtml, toSvg } from '../../src/index.js';
import { figureOf } from '../../src/report/plot/plot.js';
import { programPath } from './programs.js';

const browser = await chromium.launch({ executablePath: programPath('chromium') });
afterAll(() => browser.close());

const title = '<b>a</b> & \u00a0\u0001 "b"';
const solved = solve(
  { title, domain: { t: [0, 1] }, equations: ["u'(t) = u(t)"], conditions: ['u(0) = 1'] },
  { digits: 8 },
);

it('shows a report in its own fonts, with no request and no complaint', async () => {
  const page = await browser.newPage();
  const events = [];
  page.on('request', (request) => request.url().startsWith('data:') || events.push(request.url()));
  page.on('console', (message) => events.push(message.text()));
  await page.setContent(await toHtml(matrix('legendre', 'rlint(nu)', { size: 3 })));
  const { loaded, wanted } = await page.evaluate(async () => {
    const leaves = [...document.querySelectorAll('.katex-html *')].filter(
      (node) => !node.children.length && node.textContent,
    );
    const wanted = leaves.map((node) => getComputedStyle(node).fontFamily.split(',')[0]);
    return {
      wanted,
      loaded: [...(await document.fonts.ready)].filter((font) => font.status === 'loaded').map((font) => font.family),
    };
  });
  expect(wanted).toContain('KaTeX_Math');
  expect(new Set(loaded)).toEqual(new Set(wanted));
  expect(events).toEqual([]);
});

it("draws well-formed SVG, and the same on the browser's own document", async () => {
  const { outputFiles } = await build({
    entryPoints: ['src/report/plot/draw.ts'],
    bundle: true,
    globalName: 'plots',
    write: false,
  });
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  const [own, headless] = await page.evaluate(
    ([figure, svg]) =>
      [plots.drawn(figure, document), svg].map((text) => {
        const parsed = new DOMParser().parseFromString(text, 'image/svg+xml');
        const curve = parsed.querySelector('[aria-label="line"] path')?.getAttribute('d');
        return {
          fault: parsed.querySelector('parsererror')?.textContent,
          curve,
          text: parsed.documentElement.textContent,
        };
      }),
    [figureOf(solved), await toSvg(solved)],
  );
  expect(headless).toEqual({
    fault: undefined,
    curve: expect.stringMatching(/^M/),
    text: expect.stringContaining('<b>a</b> &'),
  });
  expect(own).toEqual(headless);
});
