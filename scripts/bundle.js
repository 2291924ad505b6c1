// Bundles the workbench and GraphiQL into dist/web, fonts and all, so that neither needs the network; and the sandbox.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = new URL('..', import.meta.url);
rmSync(new URL('dist/web', root), { recursive: true, force: true });
await build({
  absWorkingDir: fileURLToPath(root),
  entryPoints: ['web/workbench.tsx', 'web/graphiql.tsx', 'web/workbench.html', 'web/graphiql.html', 'web/icon.svg'],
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
