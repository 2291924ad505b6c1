// Bundles the workbench, GraphiQL and the manual into dist/web, so that none needs the network; and the sandbox.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { marked } from 'marked';

const root = new URL('..', import.meta.url);
rmSync(new URL('dist/web', root), { recursive: true, force: true });
await build({
  absWorkingDir: fileURLToPath(root),
  entryPoints: [
    'web/workbench.tsx',
    'web/graphiql.tsx',
    'web/workbench.html',
    'web/graphiql.html',
    'web/icon.svg',
    'web/styles/manual.css',
  ],
  outdir: 'dist/web',
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  // Every browser that runs the page takes the first of KaTeX's three font formats.
  loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file', '.woff': 'empty', '.ttf': 'empty' },
  logLevel: 'warning',
});

// The workbench links to the notation, and that to the other pages.
mkdirSync(new URL('dist/web/manual', root));
for (const name of readdirSync(new URL('docs', root)).filter((file) => file.endsWith('.md'))) {
  const text = readFileSync(new URL(`docs/${name}`, root), 'utf8');
  const anchorOf = (html) =>
    html
      .toLowerCase()
      .replace(/<.*?>|&.*?;|[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-');
  const body = marked(text)
    .replace(/<(h\d)>(.*?)<\/h\d>/g, (_, tag, html) => `<${tag} id="${anchorOf(html)}">${html}</${tag}>`)
    .replace(/(?<=href="[\w-]+)\.md/g, '.html');
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${/^# (.*)/.exec(text)?.[1] ?? 'Relator'}</title>
<link rel="icon" href="../icon.svg"><link rel="stylesheet" href="../styles/manual.css">`;
  writeFileSync(
    new URL(`dist/web/manual/${name.replace(/md$/, 'html')}`, root),
    `<!doctype html><html lang="en">${head}\n${body}`,
  );
}

// Node loads one file six times as fast as the hundreds of modules in it, and a local query waits for that.
await build({
  absWorkingDir: fileURLToPath(root),
  entryPoints: ['workers/sandbox.ts'],
  outfile: 'dist/workers/sandbox.bundle.js',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  logLevel: 'warning',
});
