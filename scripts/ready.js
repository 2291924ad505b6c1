// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work in a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const run = (command) => execSync(command, { cwd: root, stdio: ['ignore', 2, 2] });
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name));

// An installed package comes built, and without its sources.
if (existsSync(join(root, 'src'))) {
  if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json'))
    run('npm ci --include=dev --ignore-scripts');
  const builtAt = changedAt('dist/src/cli.js');
  if (
    ['schema', 'kernels', 'src', 'workers', 'web', 'docs', 'bench']
      .flatMap(filesIn)
      .some((path) => changedAt(path) > builtAt)
  )
    run('npm run build');
}
