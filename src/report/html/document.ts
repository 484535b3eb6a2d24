/** The page around a report, with the styles and the fonts that its mathematics needs. */
import { packageFile, version } from '../../files.js';
import { escaped } from '../markup.js';
import { type Content, markupOf } from './parts.js';

const STYLE = `
body { max-width: 62rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: white; }
h1 { font-size: 1.5rem; } h2 { font-size: 1.15rem; margin: 1.8rem 0 0.5rem; } h3 { font-size: 1rem; margin: 0.8rem 0 0; }
p { margin: 0.4rem 0; } h1, h2, p, code { overflow-wrap: anywhere; }
.wide { overflow-x: auto; padding: 0.5rem 0; }
.katex .base { margin-block: 0.15em; }
table { border-collapse: collapse; border-block: 1.5px solid #1a1a1a; }
th, td { padding: 0.3rem 0.7rem; text-align: left; } th { border-bottom: 1px solid #1a1a1a; }
tbody tr:nth-child(even) { background: #f5f5f5; }
.numbers :is(td, th) { text-align: right; white-space: nowrap; } .numbers td { font: 0.9rem ui-monospace, monospace; }
figure { margin: 1.2rem 0; break-inside: avoid; } figure > svg { max-width: 100%; height: auto; }
pre { padding: 0.7rem; background: #f5f5f5; font-size: 0.85rem; white-space: pre-wrap; overflow-wrap: anywhere; }
.proved, .agrees, .refuted, .undecided { padding: 0.4rem 0.7rem; border-left: 4px solid; }
.proved, .agrees { border-color: #0072b2; background: #e8f3fa; }
.refuted { border-color: #b2182b; background: #fbeaec; } .undecided { border-color: #8a6d00; background: #fbf5df; }
footer { margin-top: 2rem; color: #555; font-size: 0.85rem; }`;

/** KaTeX's fonts, each with the class that calls for it. Only those in use are embedded. */
const FONTS: Record<string, string> = {
  'Main-Regular': 'katex',
  'Main-Italic': 'mathit',
  'Math-Italic': 'mathnormal',
  'AMS-Regular': '(?:amsrm|mathbb)',
  'Size1-Regular': '(?:size1|small-op|delim-size1)',
  'Size2-Regular': '(?:size2|large-op)',
  'Size3-Regular': 'delimsizing size3',
  'Size4-Regular': '(?:size4|delim-size4)',
};

function mathStyle(body: string): string {
  const isUsed = (font = ''): boolean => font in FONTS && new RegExp(`class="[^"]*\\b${FONTS[font]}\\b`).test(body);
  if (!isUsed('Main-Regular')) return '';
  const style = `${packageFile('katex/dist/katex.min.css')}`.replace(/@font-face\{[^}]*\}/g, (face) => {
    const font = /KaTeX_([\w-]+)\.woff2/.exec(face)?.[1];
    if (!isUsed(font)) return '';
    const data = packageFile(`katex/dist/fonts/KaTeX_${font}.woff2`).toString('base64');
    return face.replace(/src:[^;}]*/, `src:url(data:font/woff2;base64,${data})`);
  });
  return `/* KaTeX's styles and fonts: copyright Khan Academy and other contributors, MIT licence. */\n${style}`;
}

export function documentOf(title: string, content: Content): string {
  const body = markupOf(content);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>${mathStyle(body)}${STYLE}
</style>
</head>
<body>
<h1>${escaped(title)}</h1>
${body}
<footer>Made by opmat ${version()}.</footer>
</body>
</html>`;
}
