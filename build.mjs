// Bundles the library and the command. Tree-shaking mathjs down to its parser saves over a second at each start.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** `node build.mjs <folder>` builds a private copy into another folder of the package. */
const outdir = process.argv[2] ?? 'dist';

for (const file of existsSync(outdir) ? readdirSync(outdir) : []) {
  if (file.endsWith('.js')) rmSync(`${outdir}/${file}`);
}

const { metafile } = await build({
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
chmodSync(`${outdir}/cli.js`, 0o755);

const { jsonSchema, schemaKinds } = await import(pathToFileURL(`${outdir}/index.js`));
mkdirSync(`${outdir}/schemas`, { recursive: true });
for (const kind of schemaKinds())
  writeFileSync(`${outdir}/schemas/${kind}.json`, `${JSON.stringify(jsonSchema(kind), null, 2)}\n`);

const bundled = new Set(
  Object.values(metafile.outputs)
    .flatMap((output) => Object.keys(output.inputs))
    .flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []),
);
const notices = [...bundled].sort().flatMap((folder) =>
  readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => `== ${folder.split('node_modules/').at(-1)} ==\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`),
);
writeFileSync(`${outdir}/THIRD-PARTY-NOTICES.txt`, notices.join('\n'));
