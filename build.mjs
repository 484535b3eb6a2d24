// Bundles the library, the command and the workbench. Tree-shaking mathjs to its parser saves a second at each start.
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** `node build.mjs <folder>` builds a private copy into another folder of the package. */
const outdir = process.argv[2] ?? 'dist';

for (const file of existsSync(outdir) ? readdirSync(outdir) : []) {
  if (file.endsWith('.js')) rmSync(`${outdir}/${file}`);
}

const forNode = build({
  entryPoints: { index: 'src/index.ts', cli: 'src/cli/main.ts', worker: 'src/pool/worker.ts' },
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // Users receive values of these two types, so they must share the classes with us. tinypool finds its own files.
  external: ['decimal.js', 'fraction.js', 'tinypool'],
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  // Less text is compiled sooner. Names stay, for stack traces and profiles.
  minifyWhitespace: true,
  minifySyntax: true,
  metafile: true,
  logLevel: 'warning',
});

// The workbench: plain scripts and a style sheet with its fonts inside, which run from any host or from a disk.
const forBrowser = { bundle: true, minify: true, target: 'es2023', metafile: true, logLevel: 'warning' };
/** Published tables are only for `reproduce`, which the page does not run. */
const rules = readdirSync('rules', { recursive: true })
  .map((path) => `rules/${path.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.yaml') && !path.endsWith('/tables.yaml'))
  .sort();
const STAND_INS = new Map(['files', 'packages'].map((name) => [resolve(`src/${name}.js`), `src/web/host/${name}.ts`]));

const standIns = (bundler) =>
  bundler.onResolve({ filter: /^node:path$|\/(files|packages)\.js$/ }, ({ path, resolveDir }) => {
    const own = path === 'node:path' ? 'src/web/host/path.ts' : STAND_INS.get(resolve(resolveDir, path));
    return own && { path: resolve(own) };
  });

const forWorker = build({
  ...forBrowser,
  entryPoints: ['src/web/worker/main.ts'],
  outfile: `${outdir}/web/library.js`,
  plugins: [{ name: 'stand-ins', setup: standIns }],
  define: {
    EMBEDDED_RULES: JSON.stringify(Object.fromEntries(rules.map((path) => [path, readFileSync(path, 'utf8')]))),
    EMBEDDED_VERSION: JSON.stringify(JSON.parse(readFileSync('package.json', 'utf8')).version),
  },
  // The page makes its workers from the text of this function.
  banner: { js: 'function opmatWorker() {' },
  footer: { js: '}' },
});

/** KaTeX offers each font in three formats, and every browser that runs the page reads the first. */
const oneFontFormat = (bundler) =>
  bundler.onLoad({ filter: /katex\.css$/ }, ({ path }) => ({
    contents: readFileSync(path, 'utf8').replace(/(format\("woff2"\))[^;]*/g, '$1'),
    loader: 'css',
  }));

const forPage = build({
  ...forBrowser,
  entryPoints: { page: 'src/web/page/main.ts', style: 'src/web/page/style.css' },
  outdir: `${outdir}/web`,
  loader: { '.woff2': 'dataurl' },
  plugins: [{ name: 'one-font-format', setup: oneFontFormat }],
});

/** The licences of the packages that these builds hold. */
function notices(...builds) {
  const bundled = builds
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap((output) => Object.keys(output.inputs))
    .flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const texts = [...new Set(bundled)].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => `== ${folder.split('node_modules/').at(-1)} ==\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`),
  );
  return texts.join('\n');
}

const [library, ...workbench] = await Promise.all([forNode, forWorker, forPage]);
chmodSync(`${outdir}/cli.js`, 0o755);
writeFileSync(`${outdir}/THIRD-PARTY-NOTICES.txt`, notices(library));
writeFileSync(
  `${outdir}/web/licences.txt`,
  `== opmat ==\n\n${readFileSync('LICENSE', 'utf8')}\n${notices(...workbench)}`,
);
copyFileSync('src/web/page/index.html', `${outdir}/web/index.html`);

const { jsonSchema, schemaKinds } = await import(pathToFileURL(`${outdir}/index.js`));
mkdirSync(`${outdir}/schemas`, { recursive: true });
for (const kind of schemaKinds())
  writeFileSync(`${outdir}/schemas/${kind}.json`, `${JSON.stringify(jsonSchema(kind), null, 2)}\n`);
